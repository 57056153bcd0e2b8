"""What a worksheet's XML says beyond its values. Patterns find it many times faster than an XML parser would."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import IO, NamedTuple

from vestgate.inputs.tables.cells import FORMULA, NumberFormat
from vestgate.inputs.tables.forms.xlsx_struck import Strikes
from vestgate.inputs.tables.sheet import Span

_BLOCK = 2**20
_MAX_ROW_BYTES = 2**24
_DIGITS_ALIKE, _NOT_ASCII = bytes.maketrans(b"123456789", b"0" * 9), bytes(range(128, 256))
_PLACE = rb'<c r="([A-Z]{1,7})(\d{1,10})"'
_VALUED = rb"[^<>]*+(?<!/)>(?!\s*</c>)"  # a cell that is only formatted takes no room
_CELL = re.compile(_PLACE + _VALUED)
_STYLED = re.compile(_PLACE + rb'[^<>]*? s="(\d{1,9})"[^<>]*+(?<!/)>')
_ERROR = re.compile(_PLACE + rb'[^<>]*? t="e"[^<>]*+>\s*(?:<f[^<]*+(?:</f>)?\s*)?(?:<v>(#[A-Z/0!?]+)<)?')
_UNCOMPUTED = re.compile(_PLACE + rb"([^<>]*+)>\s*<f[^<]*+(?:</f>)?\s*(<v\s*/>|<v></v>)?\s*</c>")
_ZERO = re.compile(_PLACE + rb"[^<>]*+>\s*<f[^<]*+(?:</f>)?\s*<v>0</v>")
_HIDDEN = re.compile(rb'<row r="(\d{1,10})"[^<>]*? hidden="(?:1|true)"')
_MERGE = re.compile(rb'<mergeCell ref="([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})"')
_OPENING = re.compile(rb"<(row|c)(?=[\s/>])([^<>]*+)>")
_IRREGULAR = re.compile(rb'<(?:c(?! r=")[\s/>]|row(?! r=")[\s/>]|\w+:(?:row|c|mergeCell)\b)')


@lru_cache(maxsize=4096)
def _column(letters: bytes) -> int:
    return sum((letter - ord("@")) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def _letters(column: int) -> bytes:
    return (_letters(column // 26 - 1) if column >= 26 else b"") + bytes([ord("A") + column % 26])


class _Outline(NamedTuple):
    shapes: bytes
    cells: int


def _outline(xml: bytes) -> _Outline:
    """Rows are alike but for their digits and Chinese. What none of their few shapes holds is not in the XML."""
    shapes = Counter(xml.translate(_DIGITS_ALIKE, _NOT_ASCII).split(b"</row>"))
    return _Outline(b"</row>".join(shapes), sum(shape.count(b"</c>") * rows for shape, rows in shapes.items()))


class Marks:
    """The sheet's extent, percentages, error cells, uncomputed formulas, hidden rows, and merged or struck cells."""

    def __init__(self, part: IO[bytes], styles: Sequence[NumberFormat], never_computed: bool, strikes: Strikes) -> None:
        """In a workbook that was `never_computed`, a formula's 0 only holds the place of its result."""
        self.height = self.width = self.filled = 0
        self.formatted: list[tuple[int, int, NumberFormat]] = []
        self.unreadable: list[tuple[int, int, str]] = []
        self.struck: dict[tuple[int, int], bool] = {}
        self.hidden_rows: list[int] = []
        self.spans: list[Span] = []
        self.decimals: dict[int, int] = {}
        self._styles, self._never_computed = styles, never_computed
        self._row = self._next_column = 0
        rewriting = b"|".join(b"%d" % index for index, style in enumerate(styles) if style.rewrites)
        self._rewritten = re.compile(_PLACE + rb'[^<>]*? s="(%b)"[^<>]*+(?<!/)>' % rewriting) if rewriting else None
        irregular = False
        for number, xml in enumerate(_blocks(part)):
            outline = _outline(xml)
            if irregular := irregular or bool(_IRREGULAR.search(outline.shapes)):
                xml = self._regular(xml)
                outline = _outline(xml)
            self.filled += outline.cells
            self._measure(xml, outline.shapes)
            self._scan(xml, outline.shapes)
            if strikes.may_be_in(outline.shapes):
                self.struck.update({(int(line) - 1, _column(at)): whole for at, line, whole in strikes.cells(xml)})
            if number == 0 and any(style.decimals for style in styles):
                self._note_decimals(xml)

    def _regular(self, xml: bytes) -> bytes:
        """Rewrite other programs' XML as Excel writes it: no prefixes, and every row and cell led by its address."""
        return _OPENING.sub(self._addressed, re.sub(rb"<(/?)\w+:", rb"<\1", xml))

    def _addressed(self, tag: re.Match[bytes]) -> bytes:
        attributes = tag[2].replace(b"'", b'"')
        given = re.search(rb'\sr\s*=\s*"([A-Z]{0,7})(\d{1,10})"', attributes, re.IGNORECASE)
        if tag[1] == b"row":
            self._row, self._next_column = int(given[2]) if given else self._row + 1, 0
            return b'<row r="%d"%b>' % (self._row, attributes)
        column = _column(given[1].upper()) if given and given[1] else self._next_column
        self._next_column = column + 1
        return b'<c r="%b%d"%b>' % (_letters(column), int(given[2]) if given else self._row, attributes)

    def _measure(self, xml: bytes, shapes: bytes) -> None:
        """Start from the last cell, then look only for cells that lie further out."""
        last = _CELL.match(xml, max(0, xml.rfind(b"<c ", 0, max(0, xml.rfind(b"</c>")))))
        cell, position = last or _CELL.search(xml), 0
        for _ in range(8):
            if cell is None:
                return
            self._reach(cell[1], cell[2])
            beyond = _beyond(self.width, len(str(self.height)))
            cell = beyond.search(shapes) and beyond.search(xml, position)
            position = cell.end() if cell else 0
            if last is None:
                break
        for letters, line in _CELL.findall(xml):
            self._reach(letters, line)

    def _reach(self, letters: bytes, line: bytes) -> None:
        self.width, self.height = max(self.width, _column(letters) + 1), max(self.height, int(line))

    def _scan(self, xml: bytes, shapes: bytes) -> None:
        if self._rewritten:
            found = self._rewritten.findall(xml)
            self.formatted += [(int(line) - 1, _column(at), self._styles[int(style)]) for at, line, style in found]
        if b' t="e"' in shapes:
            for at, line, text in _ERROR.findall(xml):
                self._mark(at, line, text.decode() or "#N/A")
        if b"<f" in shapes:
            for at, line, attributes, empty in _UNCOMPUTED.findall(xml):
                if not (empty and b't="str"' in attributes):  # that is a formula whose result is ""
                    self._mark(at, line, FORMULA)
            for at, line in _ZERO.findall(xml) if self._never_computed else ():
                self._mark(at, line, FORMULA)
        if b" hidden=" in shapes:
            self.hidden_rows += [int(line) - 1 for line in _HIDDEN.findall(xml)]
        if b"<mergeCell " in shapes:
            for left, top, right, bottom in _MERGE.findall(xml):
                self.spans.append(Span(int(top) - 1, _column(left), int(bottom) - 1, _column(right)))

    def _mark(self, letters: bytes, line: bytes, text: str) -> None:
        self._reach(letters, line)
        self.unreadable.append((int(line) - 1, _column(letters), text))

    def _note_decimals(self, xml: bytes) -> None:
        for letters, style in {(at, int(style)) for at, _, style in _STYLED.findall(xml)}:
            if style < len(self._styles):
                column = _column(letters)
                self.decimals[column] = max(self._styles[style].decimals, self.decimals.get(column, 0))


@lru_cache(maxsize=256)
def _beyond(width: int, digits: int) -> re.Pattern[bytes]:
    """Finds a cell with a value outside the first `width` columns, or in a row with more than `digits` digits."""
    inside = rb'[A-%c]\d{1,%d}+"' % (ord("@") + min(width, 26), digits)
    return re.compile(rb'<c r="(?!%b)([A-Z]{1,7})(\d{1,10})"' % inside + _VALUED)


def _blocks(part: IO[bytes]) -> Iterator[bytes]:
    """The XML in pieces that end between rows."""
    rest = b""
    while block := part.read(_BLOCK):
        whole, end, rest = (rest + block).rpartition(b"row>")
        if len(rest) > _MAX_ROW_BYTES:  # a long run of empty rows, or what follows the last row
            whole, end, rest = (whole + end + rest).rpartition(b"/>")
            if len(rest) > _MAX_ROW_BYTES:
                raise ValueError("a row without an end")
        if end:
            yield whole + end
    yield rest
