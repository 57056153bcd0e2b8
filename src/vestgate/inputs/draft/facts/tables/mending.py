"""Mends what page breaks and conversion did to an allocation table."""

import re
from collections.abc import Sequence
from itertools import pairwise, takewhile
from typing import NamedTuple

from vestgate.inputs.draft.pieces.numbers import NUMBER
from vestgate.inputs.values import is_blank
from vestgate.model.document import Document, Row, Table
from vestgate.model.where import Where

WHO = re.compile("姓名|职[务位]|激励对象|人员|类[别型]|岗位")
AMOUNT = re.compile(r"数量|份额|额度|股数|份数|获授|（万?[股份]）")
_FIGURE = re.compile(rf"(?:{NUMBER})(?:%|万?[股份]|万)?")
_FARTHEST = 700  # characters of notes that a converter may put between two halves of a table


class Mended(NamedTuple):
    headers: list[str]
    where: Where  # of the headers
    rows: list[tuple[list[str], Row]]  # each row's cells under the headers, and the row as it was


def mend(document: Document, index: int) -> Mended:
    """The table with this index, and those that carry it on."""
    head = header_rows(document.tables[index])
    slots, headers = columns(head)
    rows = [(_align(row, slots, len(head[0].cells)), row) for row in _body(document, index, head)]
    rows = [(cells, row) for cells, row in rows if any(not is_blank(cell) for cell in cells[cells[0].isdigit() :])]
    _name_the_groups(headers, [cells for cells, _ in rows])
    return Mended(headers, head[0].where, rows)


def _name_the_groups(headers: list[str], rows: Sequence[list[str]]) -> None:
    """A table of groups may have no column of names, and a heading may have only its figures or its 小计 below it."""
    if not any(re.search("姓名|激励对象|人员|类别", header) for header in headers):
        headers[next(at for at, header in enumerate(headers) if WHO.search(header))] = "激励对象"
    for above, row in pairwise(rows):
        if re.search("（[^）]*$", above[0]) and (rest := re.match("[^（]*）", row[0])):  # cut inside its brackets
            above[0], row[0] = above[0] + rest[0], row[0][rest.end() :]
        heading, label = set(filter(None, above)), next(filter(None, row), "")
        if len(heading) == 1 and not re.search(r"\d[人名]", title := re.sub("^.{1,2}、", "", heading.pop())):
            if "预留" not in title and (
                people := re.fullmatch(r"(?:[小共合]计)?（?(?:共计?|合计)?([\d,]+)[人名]）?", label)
            ):
                row[row.index(label)] = f"{title}（{people[1]}人）"
            elif not row[0] and _FIGURE.fullmatch(label):
                row[0], above[:] = title, [""] * len(above)


def header_rows(table: Table) -> list[Row]:
    """The first row, and those below it into which its cells are merged."""
    first = table.rows[0]
    return [first, *takewhile(lambda row: row.filled[0] == first.filled[0] != row.cells[0], table.rows[1:3])]


def columns(head: Sequence[Row]) -> tuple[list[int], list[str]]:
    """Where each column begins, and its header. A header merged across several slots is one column."""
    width = len(head[0].cells)
    slots = [at for at in range(width) if not at or any(row.cells[at] for row in head)]
    first, *rest = ("".join(dict.fromkeys(row.filled[at] for row in head)) for at in slots)
    return slots, [first or ("" if "姓名" in rest else "激励对象"), *rest]


def _body(document: Document, index: int, head: Sequence[Row]) -> list[Row]:
    """The table's rows, with those of the tables that carry it on, until its grand total."""
    rows = list(document.tables[index].rows[len(head) :])
    titles = {"".join(row.cells) for row in head}
    for before, table in pairwise(document.tables[index:]):
        between = document.text[before.end : table.start]
        more = [row for row in table.rows if "".join(row.cells) not in titles]
        if (rows and _ends(rows[-1], table)) or not _carries_on(document, table, more, between):
            break
        if rows and not _trailing(more[0]) and not between and _is_tail(more[0], rows[-1]):
            joined = tuple(a + b for a, b in zip(rows[-1].cells, more.pop(0).cells, strict=True))
            rows[-1] = rows[-1]._replace(cells=joined, filled=joined)
        rows += [row for row in more if not _is_header(row)]
    return rows


def _ends(row: Row, following: Table) -> bool:
    return bool(re.match(r"\d*[合总]计(?:（.*）)?\d", "".join(row.cells))) and "预留" not in "".join(
        following.rows[0].cells
    )


def _carries_on(document: Document, table: Table, rows: Sequence[Row], between: str) -> bool:
    figured = any(len(_trailing(row)) > 1 or (_trailing(row) and not between) for row in rows)
    foreign = re.search(r"个月|20\d\d年|考核|摊销", document.text[table.start : table.end])
    return figured and not foreign and len(between) <= _FARTHEST and not re.search("分配情况|下表", between)


def _is_header(row: Row) -> bool:
    return not _trailing(row) and (any(map(AMOUNT.search, row.cells)) or "比例" in "".join(row.cells))


def _is_tail(row: Row, above: Row) -> bool:
    """Whether a row is the rest of the one that a page break cut."""
    heading = re.match(r"[一二三四\d]、|（[一二三四]）", "".join(row.cells))
    return len(row.cells) == len(above.cells) and bool(_trailing(above)) and not heading


def _trailing(row: Row) -> list[str]:
    """The figures with which a row ends."""
    cells = [cell for cell in row.cells if cell]
    figures = list(takewhile(lambda cell: _FIGURE.fullmatch(cell) or is_blank(cell), reversed(cells)))[::-1]
    return figures if any(not is_blank(cell) for cell in figures) else []


def _align(row: Row, slots: Sequence[int], width: int) -> list[str]:
    """A row's cells under the header's columns. Where the grids differ, words go left and figures right."""
    if len(row.cells) == width:
        cells = [" ".join(filter(None, row.cells[a:b])) for a, b in zip(slots, [*slots[1:], width], strict=True)]
        merged_down = [row.filled[at] if at and row.filled[at] != row.filled[at - 1] else "" for at in slots]
        cells = [
            cell or ("" if _FIGURE.fullmatch(above) else above) for cell, above in zip(cells, merged_down, strict=True)
        ]
        if not any(" " in cell and _FIGURE.fullmatch(cell.rpartition(" ")[2]) for cell in cells):
            return cells
    figures = _trailing(row)[-len(slots) :]
    words = [cell for cell in row.cells if cell][: -len(figures) or None]
    room = len(slots) - len(figures)
    return [*words, *[""] * room][:room] + figures
