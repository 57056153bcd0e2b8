"""Sorts a grant list's rows into people, groups, headings and sums. Only rows that look odd are examined."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import compress
from typing import NamedTuple

from vestgate.inputs.tables.cells import holding, is_figure, text_of, texts_of
from vestgate.inputs.tables.headers import row_texts
from vestgate.inputs.tables.labels import Label, classify, headcount, is_count, is_heading, of_officers, telling
from vestgate.inputs.tables.table import Table
from vestgate.inputs.values import is_blank, normal
from vestgate.model.roster import SumKind, matching
from vestgate.text import say

_SUMS = {
    Label.SUBTOTAL: SumKind.SUBTOTAL,
    Label.FIRST_TOTAL: SumKind.FIRST_TOTAL,
    Label.RESERVE: SumKind.RESERVE,
    Label.TOTAL: SumKind.TOTAL,
}
_WORDS = ("name", "role", "nationality", "unit")


@dataclass
class Line:
    """A row that is not one named person."""

    row: int
    label: str
    says: Label
    count: int | None
    figured: bool  # it has a quantity
    kind: SumKind | None = None  # None for a group

    def relabel(self, label: str) -> None:
        self.label, self.says, self.count = label, classify(label), headcount(label)


def odd_lines(table: Table) -> list[Line]:
    """The groups, headings and sums, with their figures moved back under their headers and wrapped labels joined."""
    lines: list[Line] = []
    dropped = []
    counts = dict(zip(table.rows, table.parse("count", _count), strict=True)) if table.has("count") else {}
    for row in _suspects(table, counts):
        cells = row_texts(table.sheet, row)
        _realign(table, row, cells)
        label, figured = _label(table, row, cells), not is_blank(table.texts["shares"][row])
        line = Line(row, label, classify(label), counts.get(row) or headcount(label), figured)
        above = lines[-1] if lines and lines[-1].row == row - 1 else None
        if line.says is Label.PERSON and not _is_group(line):
            table.places.moved.pop((row, "name"), None)
            if not figured and _is_caption(table, line, cells, lines):
                dropped.append(row)
            elif figured and not label and row == table.rows[-1]:
                line.says = Label.TOTAL  # a bare sum under the last row; `settle` checks that it is one
                lines.append(line)
        elif line.says is Label.BREAKDOWN:
            table.notes.append(say("tables.breakdown", label=label))
            dropped.append(row)
        elif above and _continues(above, line):
            above.relabel(above.label + label)
            dropped.append(row)
        else:
            lines.append(line)
    table.drop(dropped)
    return lines


def _count(text: str) -> int | None:
    return headcount(text if text.endswith(("人", "名")) else f"{text}人")


def _suspects(table: Table, counts: dict[int, int | None]) -> list[int]:
    names, rows = table.column("name"), table.rows
    found = set(telling(names))
    found.update(matching(table.column("shares"), lambda text: not text.isdigit() and ("%" in text or is_blank(text))))
    if table.has("role"):
        found.update(matching(table.column("role"), lambda text: is_figure(normal(text)) or is_count(text)))
    suspects = {rows[index] for index in found} | {row for row, count in counts.items() if count and count > 1}
    if table.places.columns["name"] > 0:
        labelled = set(holding(texts_of(table.sheet.column(0)), "计", "预留"))
        suspects.update(compress(rows, map(labelled.__contains__, rows)) if labelled else ())
    return sorted(suspects)


def _realign(table: Table, row: int, cells: list[str]) -> None:
    """A label merged over several columns is sometimes saved as one cell, which moves the figures left."""
    columns = table.places.columns
    target = columns["shares"]
    worded = sorted(columns[key] for key in _WORDS if key in columns and 0 < columns[key] < target)
    start = next((index for index in worded if index < len(cells) and is_figure(cells[index])), None)
    if start is None or all(is_figure(text) or not text for text in cells[:start]):
        return
    shift = target - start
    if any(cells[len(table.head.texts) - shift :]):
        return
    for key, index in ((key, columns[key]) for key in table.texts):
        if index >= target:
            table.rewrite(key, row, cells[index - shift] if index - shift < len(cells) else "")
            table.places.moved[row, key] = index - shift
        elif index >= start:
            table.rewrite(key, row, "")
    del cells[start:]


def _label(table: Table, row: int, cells: Sequence[str]) -> str:
    """The name cell, or the words before the quantity where the name cell does not tell what the row is."""
    columns = table.places.columns
    name = table.texts["name"][row].strip()
    words = {
        index: text
        for index, text in enumerate(cells[: columns["shares"]])
        if not is_blank(text) and not is_figure(text)
    }
    typed = {normal(text): text.strip() for text in map(text_of, table.sheet.rows[row])}
    if is_blank(name) and _is_nameless_person(columns, words):
        return ""
    if is_blank(name) or is_count(name):
        words = words or {index: text for index, text in enumerate(cells) if classify(text) in _SUMS}
        return _label_from_words(table, row, words, typed, "" if is_blank(name) else name)
    return name + typed.get(_count_beside(name, words, columns["name"]), "")


def _is_nameless_person(columns: Mapping[str, int], words: Mapping[int, str]) -> bool:
    own = (columns.get(key, 0) for key in ("staff_id", "card_id", "nationality"))
    return any(index > 0 and index in words and not is_count(words[index]) for index in own)


def _label_from_words(table: Table, row: int, words: Mapping[int, str], typed: Mapping[str, str], name: str) -> str:
    if words:
        table.places.moved[row, "name"] = min(words)
    if list(words) == [table.places.columns.get("role")] and classify(role := words[min(words)]) is Label.GROUP:
        usual = headcount(role) is None and table.texts["role"].count(table.texts["role"][row]) > 1
        return "" if usual else typed[role]
    return "".join(typed[text] for text in dict.fromkeys(words.values())) or name


def _count_beside(name: str, words: Mapping[int, str], column: int) -> str:
    """The headcount, or the word 小计, that stands to the right of a name."""
    after = [text for index, text in words.items() if index > column and text != normal(name)]
    counted = next((text for text in after if is_count(text) or classify(text) is Label.SUBTOTAL), "")
    if not counted and headcount(name) is None and classify(name) is not Label.PERSON:
        counted = next((text for text in after if headcount(text)), "")
    return counted


def _is_group(line: Line) -> bool:
    if (line.count or 0) > 1:
        line.says = Label.GROUP
    return line.says is Label.GROUP


def _is_caption(table: Table, line: Line, cells: Sequence[str], lines: Sequence[Line]) -> bool:
    """Words alone on a row, which cannot be a person whose quantity was left out."""
    if sum(not is_blank(text) for text in cells) > 1:
        return False
    if not any(texts[line.row].strip() for texts in table.texts.values()):
        return True
    closed = any(earlier.says is Label.TOTAL for earlier in lines[-1:]) and line.row > table.rows[-1] - 20
    return (
        not line.label
        or (len(line.label) > 10 and not line.label.isascii() and "·" not in line.label)
        or (closed and len(line.label) > 4)
    )


def _continues(above: Line, line: Line) -> bool:
    """The rest of the label above, wrapped onto a row of its own."""
    if line.figured or not above.figured or above.count is not None or is_heading(line.label):
        return False
    return is_count(line.label) or (
        above.says is Label.GROUP and line.count is not None and not is_heading(above.label)
    )


class _Quantities(NamedTuple):
    shares: Sequence[int | None]
    precision: int

    def add_up(self, index: int, first: int, stop: int) -> bool:
        """Whether one row is the sum of a run of rows, as nearly as they are printed."""
        parts = sum(filter(None, self.shares[first:stop]))
        slack = (self.precision > 1) * self.precision * (stop - first)
        return stop > first and 2 * abs(parts - (self.shares[index] or 0)) <= slack


def settle(table: Table, lines: list[Line], shares: Sequence[int | None], precision: int) -> list[Line]:
    """Decide each line's kind from its words and its figure. `shares` runs parallel to the table's rows."""
    placed = [(line, bisect_left(table.rows, line.row)) for line in lines]
    quantities = _Quantities(shares, precision)
    start, extra = 0, 0  # the run of grantee rows since the last heading or sum, and its people beyond one a row
    settled: list[Line] = []
    for number, (line, index) in enumerate(placed):
        people = index - start + extra
        above = settled[-1] if settled and start == index else None
        if not line.label and shares[index] != sum(filter(None, shares[:index])):
            continue
        if not line.figured:
            line.kind = _SUMS.get(line.says, SumKind.SECTION)
        elif above and _is_only_figure(above, line):
            line.label, line.count = above.label, line.count or above.count
        elif line.says in _SUMS:
            line.kind = _SUMS[line.says]
        elif line.says is Label.STAFF_SUM:
            line.kind = _staff_sum(line, above, quantities, range(start, index), people)
        elif line.count == people > 1 and of_officers(line.label) and quantities.add_up(index, start, index):
            line.kind = SumKind.SUBTOTAL
        elif _opens_section(line, index, placed[number + 1 : number + 50], quantities):
            line.kind = SumKind.SECTION
        if line.kind is None:
            extra += (line.count or 1) - 1
        else:
            start, extra = index + 1, 0
        settled.append(line)
    _rank_totals(settled, table.rows)
    return settled


def _is_only_figure(heading: Line, line: Line) -> bool:
    """A 小计 straight under a heading stands for the whole section."""
    return line.says is Label.SUBTOTAL and heading.kind is SumKind.SECTION and not heading.figured


def _staff_sum(line: Line, above: Line | None, quantities: _Quantities, run: range, people: int) -> SumKind | None:
    """The kind of sum that the line is of the run of rows above it, or None where it is a group."""
    worded = of_officers(line.label) or "小计" in line.label
    if run and line.count in (None, people) and (worded or quantities.add_up(run.stop, run.start, run.stop)):
        return SumKind.SUBTOTAL
    if above and above.kind is SumKind.SUBTOTAL and "首次" in line.label and line.count is None:
        return SumKind.FIRST_TOTAL
    return None


def _opens_section(line: Line, index: int, following: Sequence[tuple[Line, int]], quantities: _Quantities) -> bool:
    stop = next((at for later, at in following if _ends(line, later)), len(quantities.shares))
    below, heading = stop - index - 1, is_heading(line.label)
    if heading and below and line.count in (None, below):
        return True
    return (heading or line.count == below > 1) and quantities.add_up(index, index + 1, stop)


def _ends(heading: Line, later: Line) -> bool:
    """Whether a later line closes the section that this one would open."""
    if later.says is not Label.GROUP or not later.figured or not is_heading(heading.label):
        return True
    return is_heading(later.label) and later.label[0].isdigit() == heading.label[0].isdigit()


def _rank_totals(lines: Sequence[Line], rows: Sequence[int]) -> None:
    """合计 is the grand total only where nothing but notes follows it."""
    sums = {line.row for line in lines if line.kind}
    last_grantee = next((row for row in reversed(rows) if row not in sums), -1)
    last_reserve = max(
        (line.row for line in lines if line.kind is SumKind.RESERVE and "其中" not in line.label), default=-1
    )
    totals = [line for line in lines if line.kind is SumKind.TOTAL]
    for line in totals:
        if line.row < last_grantee and line.row > rows[0]:
            line.kind = SumKind.SUBTOTAL
        elif line.row < last_reserve or line is not totals[-1]:
            partial = totals[0] is not line and _closes_section(line, lines)
            line.kind = SumKind.SUBTOTAL if partial else SumKind.FIRST_TOTAL


def _closes_section(line: Line, lines: Sequence[Line]) -> bool:
    sectioned = sum(other.kind is SumKind.SECTION and other.row < line.row for other in lines) > 1
    return sectioned and any(other.kind is SumKind.SUBTOTAL for other in lines)
