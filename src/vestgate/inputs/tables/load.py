"""Tells a table's form from its content, as names lie: many an `.xls` is a web page or plain text."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import chain

from vestgate.inputs.files import OLE_START, ZIP_STARTS, Source, read_text
from vestgate.inputs.tables.forms.delimited import delimited_sheet
from vestgate.inputs.tables.limits import check_sheets
from vestgate.inputs.tables.sheet import Sheet
from vestgate.model.problems import InputError
from vestgate.model.where import Where
from vestgate.text import say

_NOT_TABLES = (b"%PDF", b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"{\\rtf", b"Rar!", b"7z\xbc\xaf", b"\x1f\x8b")


def load_sheets(source: Source) -> list[Sheet]:
    """Every sheet of a workbook, or every table of a page or a Word file."""
    if source.data.startswith(ZIP_STARTS):
        sheets = _from_archive(source)
    elif source.data.startswith(OLE_START):
        from vestgate.inputs.tables.forms.xls import xls_sheets

        sheets = xls_sheets(source)
    elif source.data.startswith(_NOT_TABLES):
        raise InputError.at(Where(source.name), say("tables.not-a-table"))
    else:
        sheets = read_text(source, partial(_from_text, source))
    check_sheets(source.name, len(sheets))
    return sheets


def _from_archive(source: Source) -> list[Sheet]:
    from vestgate.inputs.archive import guarded, open_archive

    with open_archive(source) as archive, guarded(source):
        parts = archive.namelist()
        if "xl/workbook.xml" in parts:
            from vestgate.inputs.tables.forms.xlsx import xlsx_sheets

            return xlsx_sheets(source, archive)
        if "word/document.xml" in parts:
            from vestgate.inputs.tables.forms.word import word_sheets

            return word_sheets(source, archive)
        if "content.xml" in parts or "encrypted-package" in parts:
            from vestgate.inputs.tables.forms.ods import ods_sheets

            return ods_sheets(source, archive)
    raise InputError.at(Where(source.name), say("tables.not-a-table"))


def _from_text(source: Source, pieces: Iterator[str]) -> list[Sheet]:
    head = next(pieces, "")
    if re.match(r"(?i)\s*(?:<[!?a-z]|mime-version:)", head):
        from vestgate.inputs.tables.forms.markup import markup_sheets

        return markup_sheets(source, head + "".join(pieces))
    return [delimited_sheet(source.name, chain([head], pieces))]
