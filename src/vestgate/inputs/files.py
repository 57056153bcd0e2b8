"""Where a job's files come from: the disk, or a set that was uploaded together."""

import codecs
import io
import os
import stat
import unicodedata
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import lru_cache
from pathlib import Path, PureWindowsPath
from typing import NamedTuple, Protocol, TypeVar

from vestgate.model.problems import InputError
from vestgate.model.where import Where
from vestgate.text import say

T = TypeVar("T")

MAX_FILE_BYTES = 256 * 2**20
_LOCK_BYTES = 165
_PIECE_BYTES = 2**15  # small enough for the work on a piece to stay in the processor's cache

ZIP_STARTS = (b"PK\x03\x04", b"PK\x05\x06")  # .xlsx, .ods and .docx
OLE_START = b"\xd0\xcf\x11\xe0"  # .xls, .et, .doc and .wps, and any Office file that is encrypted

_MARKS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class Source(NamedTuple):
    name: str  # as the user will know it
    data: bytes


class Files(Protocol):
    def read(self, path: str, beside: str = "") -> Source:
        """A file, by a path relative to the file named `beside`. Raises InputError."""


class DiskFiles:
    def read(self, path: str, beside: str = "") -> Source:
        name = _beside(path, beside) if beside else path
        try:
            name, status = _first_found(_saved_as(name))
            if status and stat.S_ISDIR(status.st_mode):
                raise _refusal(name, "is-folder")
            if not (status and stat.S_ISREG(status.st_mode)):
                raise _missing(name, "no-file")
            _check_size(name, status.st_size)
            with io.FileIO(name) as file:
                return Source(name, file.readall())
        except OSError as error:
            raise _refusal(name, "unreadable", cause=error.strerror) from None


def _first_found(names: list[str]) -> tuple[str, os.stat_result | None]:
    for name in names:
        with suppress(FileNotFoundError, NotADirectoryError, ValueError):
            return name, os.stat(name)
    return names[0], None


class MemoryFiles:
    """Files held in memory. No path, however written, leads anywhere else."""

    def __init__(self, files: Mapping[str, bytes]) -> None:
        self._files = dict(files)

    def read(self, path: str, beside: str = "") -> Source:
        exact = names_for(path, beside)
        # A browser sends loose files without their folders, so a name that only one file has also finds it.
        alike = ([name for name in self._files if _may_be(name, wanted)] for wanted in exact)
        names = [name for name in exact if name in self._files][:1] or next(filter(None, alike), [])
        if len(names) != 1:
            raise _missing(path, "not-uploaded")
        _check_size(names[0], len(self._files[names[0]]))
        return Source(names[0], self._files[names[0]])


def names_for(path: str, beside: str = "") -> list[str]:
    """The names, with forward slashes, under which the file may have been saved."""
    return _saved_as(_beside(path, beside).replace("\\", "/"))


def is_lock(path: str) -> bool:
    """Whether this is the few bytes that Word or Excel keeps beside an open file, and not a user's file so named."""
    try:
        return PureWindowsPath(path).name.startswith("~$") and Path(path).stat().st_size <= _LOCK_BYTES
    except OSError:
        return False


def decode(source: Source) -> str:
    return read_text(source, "".join)


def read_text(source: Source, read: Callable[[Iterator[str]], T]) -> T:
    """Text by its byte-order mark; without one, strict UTF-8 and then GB18030, which covers rare names.

    `read` takes it in pieces, so that a long file is not held twice, and starts again if an encoding fails midway.
    """
    marked = [encoding for mark, encoding in _MARKS if source.data.startswith(mark)][:1]
    for encoding in marked or _unmarked(source.data[:4096]):
        with suppress(UnicodeError):
            return read(_pieces(source.data, encoding))
    raise _refusal(source.name, "not-text")


def _pieces(data: bytes, encoding: str) -> Iterator[str]:
    decoder = codecs.getincrementaldecoder(encoding)()
    for start in range(0, len(data), _PIECE_BYTES):
        raw = data[start : start + _PIECE_BYTES]
        piece = decoder.decode(raw, final=start + len(raw) == len(data))
        if b"\0" in raw and "\0" in piece:
            raise UnicodeError(encoding)
        yield piece if start else piece.lstrip("\ufeff")


def _unmarked(head: bytes) -> list[str]:
    if b"\0" not in head:
        return ["utf-8", "gb18030"]
    return ["utf-16-le" if head[1::2].count(0) >= head[::2].count(0) else "utf-16-be"]


def _beside(path: str, beside: str) -> str:
    """A plan written on Windows names its tables with backslashes, and a pasted path may bring marks with it."""
    path = path.strip("\u202a\u202c")
    path = path[1:-1] if path[:1] + path[-1:] in ('""', "“”") else path
    return os.path.normpath(os.path.join(os.path.dirname(beside), path.replace("\\", "/")))


def _saved_as(name: str) -> list[str]:
    """Notepad adds .txt to a name, and Explorer hides that it did."""
    return [name, f"{name}.txt"] if name.lower().endswith((".yaml", ".yml", ".csv")) else [name]


def _missing(name: str, key: str) -> InputError:
    if any(char < " " or char in "\x85\u2028\u2029" for char in name):
        return InputError.at(Where(""), say("files.escaped"))
    return _refusal(name, key)


def _may_be(name: str, wanted: str) -> bool:
    """The same file name, unless it lies outside the folder that is wanted: each client may have a 名单.xlsx."""
    (*folders, file), (*sought, bare) = _parts(name), _parts(wanted)
    return file == bare and (not folders or not sought or sought[-1] in folders)


@lru_cache(maxsize=4096)
def _parts(path: str) -> tuple[str, ...]:
    *folders, file = unicodedata.normalize("NFC", path).lower().replace("\\", "/").split("/")
    return *(folder for folder in folders if folder.strip(".")), file


def _check_size(name: str, size: int) -> None:
    if size > MAX_FILE_BYTES:
        raise _refusal(name, "file-too-large", most=MAX_FILE_BYTES >> 20)


def _refusal(name: str, key: str, **args: object) -> InputError:
    return InputError.at(Where(name), say(f"inputs.{key}", **args))
