"""The grant lists that a manifest names, as they come from clients: on several sheets, copied, and in versions."""

import re
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from typing import cast

from vestgate.inputs.files import Source
from vestgate.inputs.kinds import TABLE_SUFFIXES
from vestgate.inputs.reader import Reader
from vestgate.inputs.tables.headers import Header, find_header
from vestgate.inputs.tables.load import load_sheets
from vestgate.inputs.tables.roster import read_roster, roster_columns, roster_from_sheet
from vestgate.model.plan import Grant
from vestgate.model.problems import InputError
from vestgate.model.result import Reading
from vestgate.model.roster import Roster
from vestgate.model.where import Where
from vestgate.text import say

_SHEET = re.compile(r"(.+\.\w+) ?[\[［【](.+)[\]］】]")


def list_headers(source: Source) -> list[Header]:
    """Those of the sheets that hold a grant list."""
    headers = (find_header(sheet, roster_columns()) for sheet in load_sheets(source))
    return [header for header in headers if header and not header.missing(roster_columns())]


def open_list(reader: Reader, cell: str, manifest: str) -> tuple[Source, str]:
    """The file that a manifest's cell names, and its sheet if it names one. Windows hides a name's extension."""
    path, sheet = match.groups() if (match := _SHEET.fullmatch(cell)) else (cell, "")
    try:
        return reader.open(path, manifest), sheet
    except InputError:
        found = set()
        for suffix in TABLE_SUFFIXES:
            with suppress(InputError):
                found.add(reader.files.read(cell + suffix, manifest).name)
                whole = cell + suffix
        if len(found) != 1:
            raise
    return reader.open(whole, manifest), ""


def read_list(reader: Reader, source: Source, sheet: str, expected: int | None) -> Roster:
    roster = _from_sheet(reader, source, sheet, expected) if sheet else _from_file(reader, source, expected)
    reader.finish()
    return roster


def rival_sheets(error: InputError) -> list[str]:
    """The sheets that a list could not be told among, if that was the error."""
    message = error.problems[0].message
    return cast(list[str], message.args["sheets"]) if message.forms == say("tables.rival-sheets").forms else []


def _from_file(reader: Reader, source: Source, expected: int | None) -> Roster:
    try:
        return read_roster(reader, source, expected)
    except InputError as error:
        if not (sheets := rival_sheets(error)):
            raise
        advice = say("audit.row-for-a-sheet", file=re.split(r"[\\/]", source.name)[-1], sheet=sheets[0])
        raise InputError.at(Where(source.name), error.problems[0].message.then(advice)) from None


def _from_sheet(reader: Reader, source: Source, name: str, expected: int | None) -> Roster:
    sheets = {sheet.name.strip(): sheet for sheet in load_sheets(source)}
    if (sheet := sheets.pop(name.strip(), None)) is None:
        raise InputError.at(Where(source.name), say("audit.no-sheet", sheet=name, sheets=list(sheets)))
    if sheets:
        note = say("audit.one-sheet", sheets=list(sheets))
        reader.readings.append(Reading(file=source.name, sheet=sheet.name, notes=(note,)))
    return roster_from_sheet(reader, sheet, expected, own=True)


def is_copy(reader: Reader, grant: Grant, earlier: Sequence[Grant]) -> bool:
    """Whether the list is that of an earlier row for the same grant. Another version of that list is refused."""
    for other in earlier:
        alike = (grant.instrument, grant.reserve, grant.date) == (other.instrument, other.reserve, other.date)
        if not (alike and grant.roster and other.roster):
            continue
        own, first = (Where(at.file, sheet=at.sheet) for at in (grant.roster.where(), other.roster.where()))
        if (reader.inputs[own.file].sha256, own.sheet) == (reader.inputs[first.file].sha256, first.sheet):
            reader.readings.append(Reading(file=own.file, notes=(say("audit.list-copy", file=first.file),)))
            return True
        rows = [Counter(zip(each.name, each.shares, strict=True)) for each in (grant.roster, other.roster)]
        shared = (rows[0] & rows[1]).total()
        if shared > 1 and 2 * shared > max(len(grant.roster), len(other.roster)):
            raise InputError.at(own, say("audit.list-version", file=first, count=shared))
    return False
