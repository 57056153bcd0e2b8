"""Saved work: the ordinary files, and a note of what they cannot hold, which is the questions and a draft's text."""

import hashlib
import json
from base64 import b64encode
from collections.abc import Mapping
from pathlib import PureWindowsPath
from typing import Any

from vestgate.api.starter import saved_files
from vestgate.inputs.files import MemoryFiles
from vestgate.inputs.kept import NOTE
from vestgate.model.plain import FORMAT
from vestgate.web.upload import Upload
from vestgate.web.work import Work


def saved(upload: Upload) -> tuple[str, dict[str, bytes]]:
    """A name for the work, and its files."""
    work = Work(upload)
    plan, used = work.plan()
    files = dict(saved_files(plan, upload.lang))
    asked = dict(upload.mapping("asked"))
    if name := upload.answer("assessments", str):
        asked["assessments"] = f"assessments{PureWindowsPath(name).suffix}"
        files[asked["assessments"]] = MemoryFiles(upload.files).read(name).data
    note: dict[str, Any] = {"format": FORMAT, "asked": asked}
    if work.kind == "draft":
        originals = {name: upload.files[name] for name in used if name in upload.files}
        # Corrections find a grant by its position, so the order of a draft's grants is part of the format.
        draft = {"main": work.path, "changes": work.changes, "files": encoded(originals)}
        note |= {"draft": draft, "seal": _seal(files)}
    stem = " ".join(filter(None, [plan.company.name, plan.name])) or "vestgate"
    return stem, files | {NOTE: json.dumps(note).encode()}


def take_note(files: dict[str, bytes]) -> dict[str, Any] | None:
    """Remove the note from unpacked work. If the ordinary files have been edited, they count, not the draft."""
    try:
        note = json.loads(files.pop(NOTE))
        return {"asked": dict(note["asked"]), "draft": note["draft"] if note.get("seal") == _seal(files) else None}
    except (LookupError, ValueError, TypeError, RecursionError):
        return None


def encoded(files: Mapping[str, bytes]) -> list[tuple[str, str]]:
    return [(name, b64encode(data).decode()) for name, data in files.items()]


def _seal(files: Mapping[str, bytes]) -> str:
    return hashlib.sha256(b"".join(files[name] for name in sorted(files))).hexdigest()
