"""The layouts of a table of targets, each brought to one: a line for a period, with a header over each cell."""

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from vestgate.inputs.draft.pieces.numbers import COUNT, count
from vestgate.inputs.draft.pieces.terms import VERB
from vestgate.model.document import Document, Table
from vestgate.model.where import Where

_PERIOD = re.compile(
    rf"(?:第(?!.类)|{VERB}期(?={COUNT}$))({COUNT})(?:[个次批]?[\w/]{{0,12}}?(?:期|批次)|[个次批]{VERB}?$|(?<=期.)$)"
)
_YEAR = re.compile(r"(20\d\d)(?:年度?)?(?:目标值|触发值)?")
_IN_PROSE = re.compile(
    rf"(第({COUNT})个{VERB}期)[：，]?((?:(?!第.个|本激励计划|注\d?：)[^|\n]){{0,50}}?20\d\d(?:(?!第.个|本激励计划|注\d?：)[^|\n])+)"
)
_AIM = re.compile(r"(?:不[低少]于|达到|≥)\d")


class Line(NamedTuple):
    number: int
    label: str  # the period, and what stands to the left of it
    cells: tuple[str, ...]
    headers: tuple[str, ...]  # the rows of each cell's header, with a line break between them
    where: Where
    start: int


class Loose(NamedTuple):
    cells: tuple[str, ...]
    where: Where
    start: int


def sets_targets(document: Document, table: Table) -> bool:
    text = document.text[table.start : table.end]
    if not re.search(r"第.[个次批期]|期[一1]|20\d\d", text) or re.search(
        "波动率|公允价值|摊销(?![前后])|姓名|董事会", text
    ):
        return False
    if not re.search("考核|目标|业绩(?![预快])|不低于", text):
        return False
    return any(re.search(r"\d|扭亏|为正", cell) for line in lines_of([table])[0] for cell in aims(line).values())


def aims(line: Line) -> dict[int, str]:
    """The cells that may hold a target: a table may give the period's months, its share and its year too."""
    return {
        at: cell
        for at, (cell, header) in enumerate(zip(line.cells, line.headers, strict=True))
        if cell
        and not is_waived(cell)
        and not (at and (cell, header) == (line.cells[at - 1], line.headers[at - 1]))
        and not (
            is_year(cell, header) or is_share(cell, header) or re.search("个(?:自然)?月", cell) or _PERIOD.search(cell)
        )
    }


def is_waived(cell: str) -> bool:
    """The table says that the period has no such level."""
    return bool(re.fullmatch(r"[-—–/\\]+|不适用|不设置?|无", cell))


def is_year(cell: str, header: str) -> bool:
    dated = re.fullmatch(r"(?:20\d\d(?:年度?|会计年度)?[-—~至、和及]?)+", cell)
    return bool(dated and ("年" in cell or not re.search("目标|触发|[万亿]", header.split("\n")[-1])))


def is_share(cell: str, header: str) -> bool:
    named = re.search(rf"{VERB}\w{{0,12}}(?:比例|系数)|^比例|层面系数", re.sub("（.*?）", "", header))
    return bool(named and re.fullmatch(r"(?:[A-Z]=)?(?:[\d.]+%?|\d/\d)", cell))


def lines_in_prose(document: Document) -> list[Line]:
    return [
        Line(count(found[2]), found[1], (found[3],), ("",), document.where(*found.span()), found.start())
        for found in _IN_PROSE.finditer(document.text)
        if _AIM.search(found[3]) and "个月" not in found[3] and document.line(found.start()).text[0] != "|"
    ]


def lines_of(tables: Sequence[Table]) -> tuple[list[Line], list[Loose]]:
    """A header holds until the next, even past a page break."""
    lines: list[Line] = []
    loose: list[Loose] = []
    head: list[Loose] = []
    caption = ""  # a row of its own that names the grant of the rows below it
    for table in tables:
        above: list[Loose] = []
        for row in _upright(_aligned(table)):
            at, number = _period(row, above or head, lines, bool(above))
            if number:
                begins = next((n for n, item in enumerate(above) if _is_header(item)), len(above))
                loose += above[:begins]
                head, above = above[begins:] or head, []
                line = _line(row, at, number, head)
                lines.append(line._replace(label=caption + line.label))
                caption = ""
            elif len({*row.cells} - {""}) == 1 and re.match(r"\w{0,8}(?:首次|预留)[^≥%]*$", max(row.cells)):
                caption = max(row.cells)
            elif lines and lines[-1].cells and not above and _runs_on(row):
                lines[-1] = _continued(lines[-1], row)
            else:
                above.append(row)
        loose += above
    return lines, loose


def _line(row: Loose, at: int, number: int, head: Sequence[Loose]) -> Line:
    fitting = [
        [f"权重{cell}" if "权重" in item.cells[0] else cell for cell in item.cells]
        for item in head
        if len(item.cells) == len(row.cells)
    ]
    headers = ["\n".join(dict.fromkeys(cells[n] for cells in fitting)) for n in range(len(row.cells))]
    return Line(number, "".join(row.cells[: at + 1]), row.cells[at + 1 :], (*headers[at + 1 :],), row.where, row.start)


def _period(row: Loose, head: Sequence[Loose], lines: Sequence[Line], fresh: bool) -> tuple[int, int]:
    """The cell that names the row's period, and the period's number. A table may name the years instead."""
    for at, cell in enumerate(row.cells[:-1]):
        if len(cell) < 60 and (label := _PERIOD.search(cell)):
            return at, count(label[1])
    if not (year := _YEAR.fullmatch(row.cells[0])) or not head or "年" not in head[0].cells[0] + year[0]:
        return 0, 0
    before = _YEAR.fullmatch(lines[-1].label) if lines and not fresh else None
    return 0, lines[-1].number + (year[1] != before[1]) if before else 1


def _is_header(row: Loose) -> bool:
    return not any(re.search("[≥≤<>]|(?<!比例)=|不低于|^[\\d.]+%?$", cell) for cell in row.cells)


def _runs_on(row: Loose) -> bool:
    """The rest of a row that a page break cut."""
    worded = re.search(r"不低于\D*\d|\d%[；。]|\d[万亿]元", row.cells[-1] or max(row.cells))
    return bool(worded) and not re.search(f"[A-Z][≥≤<=]|{VERB}比例", "".join(row.cells))


def _continued(line: Line, row: Loose) -> Line:
    rest = [max(row.cells)] if len({*row.cells} - {""}) == 1 else row.cells[-len(line.cells) :]
    padded = [""] * (len(line.cells) - len(rest)) + [*rest]
    return line._replace(
        cells=tuple(cell + more * (more != cell) for cell, more in zip(line.cells, padded, strict=True))
    )


def _aligned(table: Table) -> list[Loose]:
    """Text that was copied from a table loses its merged cells, and what is left belongs on the right."""
    rows = [Loose(row.filled, row.where, row.start) for row in table.rows]
    if rows[0].cells[-1]:
        return rows
    if rows[1:] and rows[1].cells[-1] and not rows[1].cells[0]:  # merged cells were undone, each in its own place
        return [rows[0]._replace(cells=tuple(accumulate(rows[0].cells, lambda left, cell: cell or left))), *rows[1:]]
    blanks = [next((at for at, cell in enumerate(reversed(row.cells)) if cell), 0) for row in rows]
    return [
        row._replace(cells=("",) * blank + row.cells[: len(row.cells) - blank])
        for row, blank in zip(rows, blanks, strict=True)
    ]


def _upright(rows: list[Loose]) -> Iterator[Loose]:
    """A table with its periods or its payouts across the page is turned."""
    periods = max(
        len({*filter(_YEAR.fullmatch, rows[0].cells)}), *(len({*filter(_PERIOD.search, row.cells)}) for row in rows[:2])
    )
    payouts = re.search(f"{VERB}(?:比例|系数)", rows[-1].cells[0]) and len({*rows[-1].cells}) > 2
    payouts = payouts and (len(rows) == 2 or (len(rows) == 3 and "完成" in rows[1].cells[0]))
    if periods < 2 and not payouts:
        yield from rows
        return
    for cells in zip(*(row.cells for row in rows), strict=True):
        yield Loose(cells, rows[0].where._replace(quote=" | ".join(cells)), rows[0].start)
