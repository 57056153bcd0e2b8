"""A result as a file, of the kind that the file's extension names."""

import errno
import io
import json
import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from vestgate.model.problems import InputError
from vestgate.model.result import Result
from vestgate.model.where import Where
from vestgate.reports.layout import lay_out
from vestgate.reports.report import UserSheet
from vestgate.text import Lang, say

EXTENSIONS = ("xlsx", "docx", "html", "csv", "ics", "json", "txt")
LONGEST_INDENTED = 300_000  # characters of JSON
BATCH = 500  # items of a result's `long_lists` that are put into JSON together


def extension_of(path: str | os.PathLike[str]) -> str:
    """The kind of report that a file name asks for."""
    extension = Path(path).suffix.lower().lstrip(".")
    extension = "html" if extension == "htm" else extension
    if extension not in EXTENSIONS:
        kinds = [f".{known}" for known in EXTENSIONS]
        raise InputError.at(Where(os.fspath(path)), say("reports.bad-extension", kinds=kinds))
    return extension


def render(
    result: Result, extension: str, lang: Lang = "zh", sheets: Sequence[UserSheet] = (), replaced: bytes = b""
) -> bytes:
    """The report's bytes. A workbook also holds a marked copy of each of `sheets`; a calendar updates `replaced`."""
    extension = extension_of(f"report.{extension.lstrip('.')}")
    if extension == "json":
        return _json(result, lang)
    report = lay_out(result)
    match extension:
        case "xlsx":
            from vestgate.reports.excel import workbook

            return workbook(report, result, lang, sheets)
        case "docx":
            from vestgate.reports.memo import memo

            return memo(report, result.provenance, lang)
        case "html":
            from vestgate.reports.html import document

            return document(report, result.provenance, lang).encode()
        case "csv":
            from vestgate.reports.delimited import csv_file

            return csv_file(report, result.findings, lang)
        case "ics":
            from vestgate.reports.ics import calendar_file

            return calendar_file(report, result.provenance, lang, replaced)
    from vestgate.reports.terminal import Terminal

    return Terminal(lang, show_months=True).render(report, result.provenance).encode("utf-8-sig")


def _json(result: Result, lang: Lang) -> bytes:
    """Indented while a person might read it. Indenting takes Python's slow encoder, so a large result is one line."""
    lists: Sequence[str] = getattr(result, "long_lists", ())
    if sum(len(getattr(result, name)) for name in lists) > BATCH:
        return _in_batches(result, lists, lang)
    data = result.to_dict(lang)
    text = json.dumps(data, ensure_ascii=False, check_circular=False)
    if len(text) < LONGEST_INDENTED:
        text = json.dumps(data, ensure_ascii=False, indent=2)
    return text.encode(errors="replace") + b"\n"


def _in_batches(result: Result, lists: Sequence[str], lang: Lang) -> bytes:
    """The same line, without ever holding all of it as plain data or as text, which take several times its size."""
    emptied: dict[str, Any] = dict.fromkeys(lists, ())
    head, out = replace(result, **emptied), io.BytesIO()
    bare = replace(head, provenance=None)

    for number, (key, value) in enumerate(head.to_dict(lang).items()):
        out.write((b", " if number else b"{") + _line(key) + b": ")
        if key not in lists:
            out.write(_line(value))
            continue
        items = getattr(result, key)
        out.write(b"[")
        for start in range(0, len(items), BATCH):
            batch = replace(bare, **{key: items[start : start + BATCH]}).to_dict(lang)[key]
            out.write(b", " * bool(start) + _line(batch)[1:-1])
        out.write(b"]")
    out.write(b"}\n")
    return out.getvalue()


def _line(data: object) -> bytes:
    """What `json` would write, four times as fast. The import would cost a short result more than it saves."""
    import msgspec

    try:
        return msgspec.json.format(msgspec.json.encode(data), indent=0)
    except UnicodeEncodeError:  # a file's name may hold bytes that are no text
        return json.dumps(data, ensure_ascii=False).encode(errors="replace")


def refuse_input(result: Result, path: str | os.PathLike[str]) -> None:
    """Raise if writing here would replace a file that the result was worked out from, under any name."""
    target = Path(path)
    if result.provenance and os.path.isfile(target):  # noqa: PTH113 (Path.is_file raises on a name that is too long)
        for source in result.provenance.inputs:
            if os.path.isfile(source.file) and target.samefile(source.file):  # noqa: PTH113
                raise InputError.at(Where(os.fspath(path)), say("reports.output-is-input"))


def write_atomically(path: str | os.PathLike[str], data: bytes, like: Path | None = None) -> None:
    """The file is replaced whole or not at all. It keeps its permissions, or takes those of `like`."""
    target = Path(path)
    like = like or target
    draft = target.parent / f".vestgate-{os.urandom(6).hex()}.tmp"
    created = False
    try:
        with draft.open("xb") as file:
            created = True
            if like.is_file():
                draft.chmod(like.stat().st_mode | 0o200)
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(target)
    except OSError as error:
        if created:
            draft.unlink(missing_ok=True)
        key = _cause(error, target, replacing=created)
        raise InputError.at(Where(os.fspath(path)), say(key, reason=error.strerror)) from error


def _cause(error: OSError, target: Path, replacing: bool) -> str:
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return "reports.no-folder"
    if os.path.isdir(target):  # noqa: PTH112
        return "reports.is-folder"
    if isinstance(error, PermissionError):
        # Windows refuses to replace a file that Excel, Word or WPS has open.
        return "reports.locked" if replacing else "reports.read-only"
    return "reports.disk-full" if error.errno == errno.ENOSPC else "reports.cannot-write"
