"""The folder that a company is kept in. A save changes all of its files or none, and every version can be had back.

A save first writes everything that takes room, inside `.vestgate`, and then a journal. Only renames remain, and if they
are cut short, whoever opens the folder next finishes them.
"""

import errno
import hashlib
import json
import os
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import Any

from filelock import FileLock

from vestgate.inputs.kept import DEEPEST
from vestgate.model.problems import InputError
from vestgate.model.where import Where
from vestgate.text import say
from vestgate.web.upload import MOST_BYTES

OWN = ".vestgate"
RECENT = 100  # versions kept in full; of older ones, each day's last
_UNFIT = re.compile(r'[\\:*?"<>|\x00-\x1f\ud800-\udfff]|[. ]$|^$|^(?i:con|prn|aux|nul|com\d|lpt\d)(\.|$)')
_DIGEST = re.compile("[0-9a-f]{64}")

Digests = dict[str, str]  # by name; empty for a file that is not there


class Changed(Exception):
    """These files are no longer as the page last saw them."""


def digest(data: bytes | None) -> str:
    return "" if data is None else hashlib.sha256(data).hexdigest()


class Folder:
    def __init__(self, root: Path) -> None:
        self.root = root.resolve()

    def path(self, name: str) -> Path:
        """The place of a user's file. Neither a name nor a link leads out of the folder."""
        parts = name.split("/")
        if any(map(_UNFIT.search, parts)) or parts[0].lower() == OWN:
            raise InputError.at(Where(name), say("web.outside"))
        return self._inside(name)

    def _inside(self, name: str) -> Path:
        path = (self.root / name).resolve()
        if not path.is_relative_to(self.root):
            raise InputError.at(Where(name), say("web.outside"))
        return path

    def _own(self, name: str) -> Path:
        return self._inside(f"{OWN}/{name}")

    def read(self, name: str) -> bytes | None:
        path = self.path(name)
        if not path.is_file():
            return None
        if path.stat().st_size > MOST_BYTES:
            raise InputError.at(Where(name), say("page.too-large", most=MOST_BYTES >> 20))
        return path.read_bytes()

    def names(self, depth: int = DEEPEST) -> list[str]:
        """The files near the top. Links to other folders are not followed."""
        found: list[str] = []
        for where, folders, files in os.walk(self.root):
            parts = Path(where).relative_to(self.root).parts
            folders[:] = [name for name in folders if not name.startswith(".") and len(parts) + 1 < depth]
            found += ("/".join((*parts, name)) for name in files)
        return sorted(found)

    @contextmanager
    def held(self, writing: bool = False) -> Iterator[None]:
        """Shuts out other tabs and other servers. Merely reading a folder leaves nothing in it."""
        try:
            if writing:
                for name in ("objects", "versions", "staged"):
                    self._own(name).mkdir(parents=True, exist_ok=True)
            if writing or self._own("lock").exists() or self._own("journal").exists():
                with FileLock(self._own("lock"), timeout=20):
                    self._finish()
                    yield
            else:
                yield
        except OSError as error:
            key = "disk-full" if error.errno in (errno.ENOSPC, errno.EDQUOT) else "not-writable"
            raise InputError.at(Where(""), say(f"web.{key}", folder=str(self.root), cause=error.strerror)) from error

    def changed(self, seen: Mapping[str, str], by: str) -> list[str]:
        """The files that somebody else has changed. A save of this tab's own may have gone unanswered."""
        differing = {name: now for name, known in seen.items() if (now := digest(self.read(name))) != known}
        last = self._versions()[-1:] if differing else []
        own = version["wrote"] if last and (version := self._load(last[0])).get("by") == by else {}
        return [name for name, now in differing.items() if own.get(name) != now]

    def save(self, files: Mapping[str, bytes], seen: Mapping[str, str], by: str) -> Digests:
        """Write the files, unless one that the tab knows, or that is in the way, is not as the tab believes."""
        with self.held(writing=True):
            present = {name: self.read(name) for name in (*seen, *files)}
            before = {name: digest(data) for name, data in present.items()}
            wrote = {name: new for name, data in files.items() if (new := digest(data)) != before[name]}
            if changed := self.changed({**dict.fromkeys(wrote, ""), **seen}, by):
                raise Changed(*changed)
            if wrote:
                self._remember({name: data for name, data in present.items() if data is not None})
                self._commit({name: files[name] for name in wrote}, before, by)
            return before | wrote

    def _remember(self, files: Mapping[str, bytes]) -> None:
        """What was edited outside becomes a version of its own before it is changed."""
        digests = {name: self._store(data) for name, data in files.items()}
        last = self._versions()[-1:]
        if digests and not (last and digests.items() <= self._load(last[0]).get("files", {}).items()):
            self._put(self._next(), _record(files=digests, wrote={}, by=""))

    def _commit(self, files: Mapping[str, bytes], before: Digests, by: str) -> None:
        wrote = {name: self._store(data) for name, data in files.items()}
        for number, (name, data) in enumerate(files.items()):
            self.path(name).parent.mkdir(parents=True, exist_ok=True)
            _write(self._own(f"staged/{number}"), data)
        after = {name: known for name, known in (before | wrote).items() if known}
        self._put(self._own("journal"), _record(files=after, wrote=wrote, before=before, by=by))
        self._finish()
        self._prune()

    def _finish(self) -> None:
        """Move the journal's files into place. One that was edited meanwhile stays as it is."""
        if (journal := self._own("journal")).exists():
            entry = self._load(journal)
            for number, name in enumerate(entry.get("wrote", ())):
                staged, path = self._own(f"staged/{number}"), self.path(name)
                if staged.exists() and digest(self.read(name)) == entry["before"][name]:
                    if path.exists():
                        staged.chmod(path.stat().st_mode | 0o200)
                    staged.replace(path)
            journal.replace(self._next())
        for litter in self._own("staged").glob("*"):
            litter.unlink()

    def _store(self, data: bytes) -> str:
        if not (path := self._own(f"objects/{digest(data)}")).exists():
            self._put(path, data)
        return path.name

    def _put(self, path: Path, data: bytes) -> None:
        _write(staged := self._own("staged/next"), data)
        staged.replace(path)

    def _versions(self) -> list[Path]:
        return sorted(self._own("versions").glob("[0-9]" * 8))

    def _next(self) -> Path:
        return self._own(f"versions/{max((int(path.name) for path in self._versions()), default=0) + 1:08}")

    def _load(self, path: Path) -> dict[str, Any]:
        """A damaged version is lost, and stops nothing else."""
        try:
            return dict(json.loads(self._own(path.relative_to(self._own("")).as_posix()).read_bytes()))
        except (ValueError, TypeError):
            return {}

    def _prune(self) -> None:
        paths = self._versions()
        if int(paths[-1].name) % RECENT > 1:  # a save adds at most two versions
            return
        versions = {path: self._load(path) for path in paths}
        daily = {version.get("time", "")[:10]: path for path, version in versions.items()}
        kept = {paths[0], *daily.values(), *paths[-RECENT:]}
        needed = {known for path in kept for known in versions[path].get("files", {}).values()}
        spare = (path for path in self._own("objects").iterdir() if path.name not in needed)
        for path in (*(versions.keys() - kept), *spare):
            path.unlink()

    def versions(self) -> list[dict[str, Any]]:
        """The latest first."""
        with self.held():
            loaded = ((int(path.name), self._load(path)) for path in reversed(self._versions()))
            return [{"number": n, "time": v["time"], "wrote": list(v["wrote"])} for n, v in loaded if "time" in v]

    def version(self, number: int) -> dict[str, bytes]:
        with self.held():
            path = self._own(f"versions/{number:08}")
            listed: Digests = self._load(path).get("files", {}) if path.exists() else {}
            stored = {name: self._own(f"objects/{known}") for name, known in listed.items() if _DIGEST.fullmatch(known)}
            files = {name: path.read_bytes() for name, path in stored.items() if path.exists()}
            if not files or {name: digest(data) for name, data in files.items()} != listed:
                raise InputError.at(Where(""), say("web.no-version"))
            return files


def _record(**fields: object) -> bytes:
    return json.dumps({"time": datetime.now().isoformat(" ", "seconds"), **fields}).encode()


def _write(path: Path, data: bytes) -> None:
    with path.open("wb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())
