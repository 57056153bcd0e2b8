"""What each format yields, and how the pieces become a `Document`."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from vestgate.model.document import CELL, Document, Row, Table
from vestgate.model.where import Where

_MOST_COLUMNS = 64


class Paragraph(NamedTuple):
    text: str
    where: Where


class Cell(NamedTuple):
    text: str
    row: int
    column: int
    height: int = 1
    width: int = 1


class Grid(NamedTuple):
    cells: Sequence[Cell]
    places: Sequence[Where]  # one for each row


Block = Paragraph | Grid

_WIDE = "０１２３４５６７８９％．／＋－＝＜＞" + "".join(map(chr, [*range(0xFF21, 0xFF3B), *range(0xFF41, 0xFF5B)]))
_RADICALS = "".join(map(chr, range(0x2F00, 0x2FD6)))  # look-alikes that some PDF fonts give for common characters
_FORMS = str.maketrans(
    {char: unicodedata.normalize("NFKC", char) for char in _WIDE + _RADICALS}
    | dict(zip("();:|", "（）；：｜", strict=True))
    | dict.fromkeys("\u200b\u200c\u200d\ufeff\ufffe\u00ad\x00\x02", "")
)
# Each begins with the character that it replaces, which `re` finds far sooner than a look behind.
_SPACE = re.compile(r" (?:(?<![0-9A-Za-z%] )|(?![0-9A-Za-z]))")
_SPLIT_NUMBER = re.compile(r" (?:(?<=\d )(?=[.,]\d)|(?<=\d\. )(?=\d{1,4} ?[万元%])|(?<=\d, )(?=\d{3}(?!\d)))")
_COMMA = re.compile(r",(?:(?<!\d,)|(?!\d{3}|\d{0,2}$))")
_WIDE_THOUSANDS = re.compile(r"，(?<=\d，)(?=\d{3}(?:，\d{3})*(?:\.\d+)?(?:万?[股份]|万元))")

_CUT_FIGURE = re.compile(r"\d,(?:\d\n\d\d|\d\d\n\d)(?!\d)|\d\.\d\n\d[%万元]|\d\.\d{1,3}\n\d{1,3}万")
_FILLED_BLANK = re.compile(r"【([\d,.]+%?)】")
_TICKS = "☑☒√✓✔■\uf052\uf0fe"
_TICKED, _UNTICKED = re.compile(f"[{_TICKS}]"), re.compile(f"[□☐](?![{_TICKS}])[^□☐{_TICKS}。]*")
_NUMBERED = re.compile(
    r"第[一二三四五六七八九十\d]+[章节条]|[一二三四五六七八九十]+、|（[一二三四五六七八九十\d]{1,3}）"
    r"|\d{1,2}(?:、|\.(?!\d))|[①-⑳●•]|注\d?："
)
_SHORTEST_FULL_LINE = 18
_LONGEST_HEADING = 26
_LONGEST_LINE = 2000  # a longer paragraph is cut, at a full stop if it has one, so that reading stays linear in time
_PIECE = re.compile(rf".{{1,{_LONGEST_LINE}}}(?:$|(?<=。))|.{{1,{_LONGEST_LINE}}}")


def tidy(text: str) -> str:
    """One spelling for digits and punctuation; a space survives only between Latin words or numbers."""
    text = _SPACE.sub("", _SPLIT_NUMBER.sub("", " ".join(text.translate(_FORMS).split())))
    if _TICKED.search(text):  # a form's choices that were not made say nothing about the plan
        text = _UNTICKED.sub("", text)
    return _WIDE_THOUSANDS.sub(",", _COMMA.sub("，", _FILLED_BLANK.sub(r"\1", text)))


def assemble(file: str, blocks: Iterable[Block], exact: bool = False) -> Document:
    """Rejoin what line ends and page breaks split, and index the result."""
    pieces: list[str] = []
    starts: list[int] = []
    places: list[Where] = []
    tables: list[Table] = []
    size, line_start, previous = 0, 0, ""

    def add(text: str, where: Where) -> None:
        nonlocal size
        starts.append(size)
        places.append(where)
        pieces.append(text)
        size += len(text)

    for block in blocks:
        if isinstance(block, Grid):
            rows = []
            for row in _rows(block):
                rows.append(row._replace(start=size))
                add(_row_text(row) + "\n", row.where)
            if rows:
                tables.append(Table(tuple(rows), rows[0].start, size))
                previous = ""
            continue
        for text in _PIECE.findall(tidy(block.text)):
            if size - line_start < _LONGEST_LINE and _runs_on(previous, text, exact):
                pieces[-1] = previous + " " * _two_figures(previous, text)
                size += len(pieces[-1]) - len(previous) - 1
            else:
                line_start = size
            add(text + "\n", block.where)
            previous = text
    return Document(file, "".join(pieces), starts, places, tables, exact)


def _two_figures(previous: str, text: str) -> bool:
    """Whether digits on both sides of a line's end are two figures, and not one that it cut."""
    return (
        previous[-1] in "0123456789%" and text[0].isdigit() and not _CUT_FIGURE.search(f"{previous[-9:]}\n{text[:9]}")
    )


def _runs_on(previous: str, text: str, exact: bool) -> bool:
    """Even a Word file has broken lines if its text was pasted from a PDF, but its short paragraphs are whole."""
    if re.search(r"(?:代码|简称|编号)：", previous) or (previous.endswith("（草案）") and text[0] not in "》”及的"):
        return False
    if (
        len(previous) < (_LONGEST_HEADING if exact else _SHORTEST_FULL_LINE)
        or previous[-1] in "。："
        or _NUMBERED.match(text)
    ):
        return False
    heading = _NUMBERED.match(previous) and len(previous) < _LONGEST_HEADING and not re.search(r"，|\d{2}", previous)
    return not heading and not re.match(r"第.{1,3}章", previous)


def _rows(grid: Grid) -> list[Row]:
    width = min(max((cell.column + cell.width for cell in grid.cells), default=0), _MOST_COLUMNS)
    own = [[""] * width for _ in grid.places]
    filled = [[""] * width for _ in grid.places]
    for cell in grid.cells:
        text = tidy(cell.text)
        if text and cell.column < width:
            own[cell.row][cell.column] = text
            for row in filled[cell.row : cell.row + cell.height]:
                for column in range(cell.column, min(cell.column + cell.width, width)):
                    row[column] = text
    return [
        Row(tuple(cells), tuple(full), where._replace(quote=" | ".join(filter(None, cells))))
        for cells, full, where in zip(own, filled, grid.places, strict=True)
        if any(cells)
    ]


def _row_text(row: Row) -> str:
    """A cell merged downwards speaks for each of its rows; one merged across is said once."""
    said = [
        text
        for column, text in enumerate(row.filled)
        if text and (row.cells[column] or not column or text != row.filled[column - 1])
    ]
    return CELL + CELL.join(said) + CELL
