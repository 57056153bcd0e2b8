"""A kept company, in a folder or an archive: ordinary files, and a note of what only the page has a use for."""

import json
from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import Any

from vestgate.api.common import Job
from vestgate.inputs.kept import NOTE, listed_plans, read_note
from vestgate.inputs.kinds import has_yaml_name
from vestgate.inputs.plans import read_either
from vestgate.model.plain import FORMAT
from vestgate.model.plan import Plan
from vestgate.model.problems import InputError
from vestgate.web.ordinary import ExactFiles, Ordinary, ordinary
from vestgate.web.upload import Upload
from vestgate.web.work import kind_of, tables_of


def kept(upload: Upload) -> Ordinary:
    """All the files. A part with a mistake in it keeps its last good file, and the note holds what was typed since."""
    made = ordinary(upload)
    pending = {part["file"]: part.get("since") for part in upload.fields["parts"] if part["file"] in made.failed}
    pending = {file: since for file, since in pending.items() if since}
    made.files[NOTE] = note_bytes({**upload.mapping("note"), "files": sorted(upload.files), "pending": pending})
    return made


def note_bytes(note: dict[str, Any]) -> bytes:
    return json.dumps({"format": FORMAT, **note}, ensure_ascii=False).encode(errors="replace")


def is_company_note(data: bytes | None) -> bool:
    """An archive of a single plan has a note too, with no company in it."""
    with suppress(InputError):
        return bool(read_note(data)["company"])
    return False


def contents(
    names: Iterable[str], fetch: Callable[[str], bytes | None]
) -> tuple[dict[str, Any], dict[str, bytes | None]]:
    """The note, with the company's file and its plans as they now stand; and the files that these lead to."""
    files = ExactFiles(fetch)
    note = read_note(files.asked.setdefault(NOTE, fetch(NOTE)))
    kinds = _kinds(ExactFiles(fetch), filter(has_yaml_name, names))
    companies = [name for name, kind in kinds.items() if kind == "company" and "/" not in name]
    company = note["company"] or min(companies, key=lambda name: name != "company.yaml", default="")
    found = [name for name, kind in kinds.items() if kind == "plan"]
    unwritten = [name for name in note["pending"] if name in note["plans"]]
    listed = listed_plans(files, company)
    known = [name for name in note["plans"] if name in kinds] if note["company"] else found
    plans = {name: note["plans"].get(name, {}) for name in (*(listed or known), *unwritten)}
    for name in filter(None, (company, *plans)):
        _follow(files, name)
    for name in {*map(str, note["files"])} - files.asked.keys():
        with suppress(InputError):
            files.asked[name] = fetch(name)
    return {**note, "company": company, "plans": plans, "listed": bool(listed)}, files.asked


def _kinds(files: ExactFiles, names: Iterable[str]) -> dict[str, str]:
    kinds = {}
    for name in names:
        with suppress(InputError):
            kinds[name] = kind_of(files.read(name))
    return kinds


def _follow(files: ExactFiles, name: str) -> None:
    """Open all that a file names. What is wrong with it is told when the page reads it."""
    with suppress(InputError):
        facts = read_either(Job(files=files).reader, files.read(name))
        for table in tables_of(facts) if isinstance(facts, Plan) else ():
            with suppress(InputError):
                files.read(table)
