"""Cells as text. Every form of file ends in the same text, so every form gives the same result."""

import re
from collections.abc import Callable, Sequence
from datetime import date, datetime
from decimal import Decimal
from functools import lru_cache
from itertools import repeat
from typing import NamedTuple, cast

from vestgate.inputs.tables.sheet import Cell, Texts
from vestgate.inputs.values import BadValue
from vestgate.text import round_half_up, say

FORMULA = "=…"  # stands for a formula that was saved without its result
EXCEL_DIGITS = 15
_RUNS = (4096, 256, 16, 1)

_ERROR = re.compile(r"#(?:DIV/0!|N/A|NAME\?|NULL!|NUM!|REF!|VALUE!|SPILL!|CALC!|ERROR!?|#+)|Err:\d+")
_FIGURE = re.compile(r"[-+]?\d[\d, ]*(?:\.\d*)?\s*(?:%|[万亿]?[股份手]?)")
_DATE = re.compile(r"""[\s='"]*(?:19|20)\d\d(?: ?[-/.年] ?\d\d? ?[-/.月]|[01]\d[0-3]\d(?!\d))""")
_NOT_PLAIN = re.compile(r"[^\u4e00-\u9fff0-9A-Za-z]")
_LITERAL = re.compile(r'"[^"]*"|\\.|\[[^\]]*\]|[_*].')


class Percent(str):
    """A percent-formatted number: its exact value as text, and the rounded text that the sheet shows."""

    shown: str


class NumberFormat(NamedTuple):
    """What a spreadsheet's number format does to the meaning of a number."""

    decimals: int = 0
    percent_scale: int = 0  # 100 for a true percentage, 1 for a percent sign that is only printed after the number
    padding: int = 0  # the width to which zeros are put in front, as for staff numbers

    @property
    def rewrites(self) -> bool:
        return bool(self.percent_scale or self.padding)

    def apply(self, cell: Cell) -> Cell:
        if isinstance(cell, bool) or not isinstance(cell, int | float) or not abs(cell) < 10**EXCEL_DIGITS:
            return cell
        if not self.percent_scale:
            return text_of(cell).zfill(self.padding)
        exact = (Decimal(text_of(cell)) * self.percent_scale).normalize()
        percent = Percent(f"{exact:f}%")
        percent.shown = f"{round_half_up(exact, self.decimals):f}%"
        return percent


@lru_cache(maxsize=1024)
def number_format(code: str) -> NumberFormat:
    positive = code.split(";")[0]
    bare = _LITERAL.sub("", positive)
    decimals = re.search(r"[0#]\.(0{1,15})", bare)
    scale = 100 if "%" in bare else int("%" in positive)
    return NumberFormat(len(decimals[1]) if decimals else 0, scale, len(bare) if re.fullmatch("0{2,20}", bare) else 0)


def text_of(cell: Cell) -> str:
    """The cell as a person would type it. A float keeps the 15 digits that a spreadsheet does."""
    if isinstance(cell, str):
        return cell
    if cell is None or cell != cell:
        return ""
    if isinstance(cell, bool):
        return "是" if cell else "否"
    if isinstance(cell, float):
        if abs(cell) >= 10**EXCEL_DIGITS:
            return f"{cell:.5E}"
        return str(int(cell)) if cell.is_integer() else format(Decimal(f"{cell:.{EXCEL_DIGITS}g}"), "f")
    if isinstance(cell, date):
        return (cell.date() if isinstance(cell, datetime) else cell).isoformat()
    return format(cell, "f") if isinstance(cell, Decimal) else str(cell)


def texts_of(cells: Sequence[Cell]) -> Sequence[str]:
    if isinstance(cells, Texts) or all(map(isinstance, cells, repeat(str))):
        return cast("Sequence[str]", cells)
    texts = {cell: text_of(cell) for cell in set(cells)}
    return list(map(texts.__getitem__, cells))


def readable(text: str) -> str:
    """The cell's trimmed text, without the marks that keep a spreadsheet from taking digits for a number."""
    text = text.strip()
    if text.startswith('="') and text.endswith('"'):
        return text[2:-1].strip()
    if text.startswith("="):
        raise BadValue(say("tables.formula"))
    if _ERROR.fullmatch(text):
        raise BadValue(say("tables.error-cell", text=text))
    return text.removeprefix("'")


def is_figure(text: str) -> bool:
    return len(text) < 40 and bool(_FIGURE.fullmatch(text))


def is_date(text: str) -> bool:
    """Whether the text begins as a date does."""
    return bool(_DATE.match(text))


def sift(texts: Sequence[str], test: Callable[[Sequence[str]], object], rows: range | None = None) -> list[int]:
    """The indexes of the texts that pass a test alone. It passes any run with one of them, so runs are ruled out."""
    rows = range(len(texts)) if rows is None else rows
    size = next((size for size in _RUNS if size < len(rows)), 1)
    found: list[int] = []
    if len(rows) > _RUNS[0] or test(texts[rows.start : rows.stop]):
        if len(rows) == 1:
            return [rows.start]
        for start in range(0, len(rows), size):
            found += sift(texts, test, rows[start : start + size])
    return found


def holding(texts: Sequence[str], *words: str) -> list[int]:
    return sift(texts, lambda run: any(map("".join(run).__contains__, words)))


def is_plain(text: str) -> bool:
    """Nothing but Chinese characters, Latin letters and digits."""
    return text.encode().isalnum() if text.isascii() else not _NOT_PLAIN.search(text)
