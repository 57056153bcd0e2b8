"""The routes to the company's folder. They answer only the browser that the server opened."""

import secrets
from pathlib import Path
from threading import Lock

from flask import abort, request

from vestgate.inputs.kept import NOTE, read_note
from vestgate.model.problems import InputError
from vestgate.model.where import Where
from vestgate.text import say
from vestgate.web import keeping
from vestgate.web.answers import Answer
from vestgate.web.folder import Folder, digest
from vestgate.web.saving import encoded
from vestgate.web.upload import Upload, malformed

TOKEN_HEADER = "X-Vestgate-Token"


class Keeper:
    """A server serves one folder: the one that it was started with, or else the first in which the page keeps work."""

    def __init__(self, root: str | None = None) -> None:
        self.token = secrets.token_hex(20)
        self.folder: Folder | None = None
        if root:
            self.folder = self._named(str(Path(root).expanduser().absolute()))
        self._choosing = Lock()

    def admit(self) -> None:
        if not secrets.compare_digest(request.headers.get(TOKEN_HEADER, "").encode(), self.token.encode()):
            abort(401)

    def answer(self, action: str, upload: Upload) -> Answer:
        if action == "which":
            home = Path.home() / "Documents"
            return {"path": self.folder and str(self.folder.root), "usual": str(home if home.is_dir() else home.parent)}
        if action not in _ACTIONS:
            abort(404)
        with self._choosing:
            folder = self._named(upload.text("path"))
            answer = _ACTIONS[action](folder, upload)
            if action == "save" or answer.get("holds"):
                self.folder = folder
            return {"path": str(folder.root), **answer}

    def _named(self, text: str) -> Folder:
        try:
            path = Path(text.strip().strip('"')).expanduser()
            folder = Folder(path)
            fit = path.is_absolute() and not folder.root.is_file()
        except (ValueError, RuntimeError, OSError):
            fit = False
        if not fit:
            raise InputError.at(Where(""), say("web.not-a-folder", folder=text))
        if self.folder and folder.root != self.folder.root:
            raise InputError.at(Where(""), say("web.other-folder", folder=str(self.folder.root)))
        return folder


def _open(folder: Folder, _: Upload) -> Answer:
    with folder.held():
        names = folder.names()
        note, asked = keeping.contents(names, folder.read)
    files = {name: data for name, data in asked.items() if data is not None and name != NOTE}
    return {
        "holds": bool(note["company"] or note["plans"]),
        "note": note,
        "files": encoded(files),
        "seen": {name: digest(data) for name, data in asked.items()},
        "taken": names,
    }


def _changed(folder: Folder, upload: Upload) -> Answer:
    with folder.held():
        return {"changed": folder.changed(upload.mapping("seen"), upload.text("tab"))}


def _save(folder: Folder, upload: Upload) -> Answer:
    made, seen = keeping.kept(upload), upload.mapping("seen")
    files = {name: data for name, data in made.files.items() if not (name in made.failed and seen.get(name))}
    return {"seen": folder.save(files, seen, upload.text("tab")), "facts": made.facts}


def _restore(folder: Folder, upload: Upload) -> Answer:
    """The restored files are a new version. A clearance that was given stays given."""
    if not isinstance(number := upload.fields.get("number"), int):
        raise malformed()
    files = folder.version(number)
    with folder.held():
        present = {name: folder.read(name) for name in (*files, NOTE)}
    note = read_note(files.get(NOTE))
    files[NOTE] = keeping.note_bytes(note | {"clearances": read_note(present[NOTE])["clearances"]})
    folder.save(files, {name: digest(data) for name, data in present.items()}, "")
    return {}


_ACTIONS = {
    "open": _open,
    "changed": _changed,
    "save": _save,
    "versions": lambda folder, _: {"versions": folder.versions()},
    "restore": _restore,
}
