"""Which of a workbook's cells are struck through. Few workbooks have any, and only those pay for the search."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from defusedxml.ElementTree import iterparse

from vestgate.inputs.tables.forms.grid import how_struck

_STRINGS = "xl/sharedStrings.xml"
_LINE = re.compile(rb"""strike(?:\s*/?>|\s+val=["'][1t])""")
_RUN = re.compile(rb"<r>(.*?)</r>", re.DOTALL)
_TEXT = re.compile(rb"<t(?: [^<>]*)?>([^<]*)")
_CELL = re.compile(rb'<c r="([A-Z]{1,7})(\d{1,10})"([^<>]*+)(?<!/)>((?:[^<]++|<(?!/c>|c ))*+)</c>')
_STYLE = re.compile(rb' s="(\d{1,9})"')
_INDEX = re.compile(rb"<v>(\d{1,10})<")

Runs = list[tuple[str | None, bool | None]]  # None where a run has the cell's own font


def _has_line(font: Element) -> bool:
    return any(line.get("val", "1") in ("1", "true") for line in font.findall("{*}strike"))


class Strikes:
    def __init__(self, archive: ZipFile, styles: Element | None) -> None:
        fonts = [] if styles is None else styles.findall("{*}fonts/{*}font")
        lined = {str(index) for index, font in enumerate(fonts) if _has_line(font)}
        formats = styles.findall("{*}cellXfs/*") if lined and styles is not None else []
        self._styles = {b"%d" % index for index, style in enumerate(formats) if style.get("fontId") in lined}
        self._strings = dict(_rich_strings(archive)) if _mentions_line(archive) or self._styles else {}

    def may_be_in(self, xml: bytes) -> bool:
        return bool(self._styles or self._strings or b"<strike" in xml)

    def cells(self, xml: bytes) -> Iterator[tuple[bytes, bytes, bool]]:
        """The letters and row of each cell with a line, and whether it runs through all the text."""
        for letters, line, attributes, content in _CELL.findall(xml):
            style = _STYLE.search(attributes)
            whole = (style[1] if style else b"0") in self._styles
            index = _INDEX.search(content) if self._strings and b' t="s"' in attributes else None
            runs = self._strings.get(int(index[1])) if index else _inline(content) if b"<r>" in content else None
            how = how_struck((text, whole if own is None else own) for text, own in runs) if runs else whole or None
            if how is not None:
                yield letters, line, how


def _inline(content: bytes) -> Runs:
    return [
        (b"".join(_TEXT.findall(run)).decode(errors="replace"), bool(_LINE.search(run)) if b"<rPr" in run else None)
        for run in _RUN.findall(content)
    ]


def _mentions_line(archive: ZipFile) -> bool:
    if _STRINGS not in archive.namelist():
        return False
    with archive.open(_STRINGS) as part:
        rest = b""
        while block := part.read(2**20):
            if _LINE.search(rest + block):
                return True
            rest = block[-32:]
    return False


def _rich_strings(archive: ZipFile) -> Iterator[tuple[int, Runs]]:
    if _STRINGS not in archive.namelist():
        return
    with archive.open(_STRINGS) as part:
        strings = (element for _, element in iterparse(part) if element.tag.rpartition("}")[2] == "si")
        for index, string in enumerate(strings):
            runs = [(run.findtext("{*}t"), run.find("{*}rPr")) for run in string.findall("{*}r")]
            if runs:
                yield index, [(text, None if font is None else _has_line(font)) for text, font in runs]
            string.clear()
