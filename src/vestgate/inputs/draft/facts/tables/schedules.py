"""Vesting, unlocking and exercise schedules."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from vestgate.inputs.draft.paper.sections import discussed
from vestgate.inputs.draft.pieces.numbers import COUNT, NUMBER, count, decimal, percent
from vestgate.inputs.draft.pieces.records import Found, build
from vestgate.inputs.draft.pieces.terms import implied, named, reserve_only
from vestgate.model.document import CELL, Document, without_tables
from vestgate.model.terms import CountsFrom, Instrument, ReportKind, SameDay
from vestgate.model.tranche import LateSchedule, Tranche
from vestgate.model.where import Where

_YEARS = r"周年|(?<=满.)年"
_WINDOW = (
    rf"({COUNT})(?:个?(?:自然)?月|{_YEARS})(?:(?:（[^（）]{{1,8}}）)?[^。\d|至]{{0,8}}?(?:后|[首第]\w?个交易日|次日|届满|起)"
    rf"(?:(?!个月)[^。]){{0,110}}?)?[至到](?:(?!个月)[^。]){{0,70}}?({COUNT})(?:(?:[|\n][^。]{{0,24}}?)?个[|\n]*(?:自然)?月|{_YEARS})"
)
_RATIO = rf"({NUMBER})%|(?<![\d.])([1-9]\d?/[1-9]\d?)(?!\d)|([二三四五六])分之([一二三])"
_RATIO_CELL = re.compile(rf"(?<=\|)(?:{_RATIO})[。；]?(?=\|)")
_ORDINAL = re.compile(rf"第({COUNT})(?:个|[期次批])")
_LATE = re.compile(
    r"(?:披露|公告|公布|日|报告?)\w{0,3}(?:（[^（）]*）)?[之以]?后\w{0,3}(?:（[^（）]*）)?\w{0,2}授[予出]"
)
_REPORTS = {
    ReportKind.Q3: "度?的?第?[三3]季度?",
    ReportKind.Q1: "度?的?第?[一1]季度?",
    ReportKind.HALF_YEAR: "度?的?半年度?",
    ReportKind.ANNUAL: "年?度?",
}
_FARTHEST = 450  # characters between two periods of one schedule


class Schedule(NamedTuple):
    instruments: list[Instrument]
    tranches: tuple[Tranche, ...]
    counts_from: Found[CountsFrom] | None
    lead: str  # the words that introduce it
    reserve: bool
    late: bool  # it applies only if the reserve is granted after some report or day
    sure: bool
    labels: list[int]  # the number by which each row calls its period
    start: int
    end: int

    @property
    def complete(self) -> bool:
        """False if it plainly lacks a ratio or a period, as when a page break has cut its table."""
        numbered = len(self.labels) == len(self.tranches)
        short = sum(tranche.ratio or 0 for tranche in self.tranches) < 1
        lone = len(self.tranches) == 1 and bool(self.where.page)
        skips = numbered and self.labels[-1] > len(self.labels)
        return all(tranche.ratio for tranche in self.tranches) and not (short and (skips or lone))

    @property
    def where(self) -> Where:
        return self.tranches[0].origin.at()


def read_schedules(document: Document, instruments: Sequence[Instrument]) -> list[Schedule]:
    schedules: list[Schedule] = []
    for run in _runs(document):
        floor = schedules[-1].end if schedules else 0
        schedule = _schedule(document, run, floor, instruments)
        if any(tranche.ratio for tranche in schedule.tranches):
            schedules.append(schedule)
    return schedules


def _runs(document: Document) -> Iterator[list[re.Match[str]]]:
    """Periods that follow one another. A new schedule begins where the months start again."""
    run: list[re.Match[str]] = []
    for window in document.matches(_WINDOW):
        if (
            "交易日" not in document.text[window.start() : window.end() + 30]
            and CELL not in document.line(window.start()).text
        ):
            continue
        if run:
            between = document.text[run[-1].end() : window.start()]
            label = _ORDINAL.findall(between)
            restarts = _months(window, 1) <= _months(run[-1], 1) and not (label and count(label[-1]) == len(run) + 1)
            if restarts or len(between) > _FARTHEST or re.search(r"如下|下表", between):
                yield run
                run = []
        run.append(window)
    if run:
        yield run


def _schedule(document: Document, run: list[re.Match[str]], floor: int, instruments: Sequence[Instrument]) -> Schedule:
    text = document.text
    first, last = document.line(run[0].start()), document.line(run[-1].end() - 1)
    start, end = max(first.start, floor), last.start + len(last.text)
    tranches, labels, sure = _periods(document, run, end)
    header = CELL.join(document.header(start))
    if "累计" in header:
        tranches = _uncumulated(tranches)
    head, body, lead = text[start : run[0].start()], text[start:end], _lead(document, floor, start)
    about, reserve = _subject(head, lead)
    kinds = implied(header + body, instruments) or named(body + lead, instruments)
    kinds = kinds or [kind for kind in [discussed(text, start, instruments)] if kind]
    base = CountsFrom.REGISTRATION if re.search("登记|上市之?日", head[-30:]) else CountsFrom.GRANT
    counts_from = Found(base, tranches[0].origin.at()) if re.search("授|登记|上市", head[-30:]) else None
    late = reserve and bool(_LATE.search(about) or (re.search(r"20\d\d年(?:度|内)?授[予出]", about) and floor))
    return Schedule(kinds, tuple(tranches), counts_from, about, reserve, late, sure, labels, start, end)


def _subject(head: str, lead: str) -> tuple[str, bool]:
    """The words that say whose schedule it is, and whether that is the reserve. They may be in its first column."""
    cells = head.rpartition(CELL)[0]
    conditional = reserve_only(lead) and reserve_only(cells) and not re.search(r"20\d\d", cells)
    about = cells if re.search("预留|首次授", cells) and not conditional else lead
    return about, reserve_only(about) or (reserve_only(head) and not re.search("首次|相应", about + head))


def _periods(document: Document, run: list[re.Match[str]], end: int) -> tuple[list[Tranche], list[int], bool]:
    """The tranches, the numbers that their rows give them, and whether the layout was regular."""
    text = document.text
    stops = [*(window.start() for window in run[1:]), end + 8]
    # With a column for each class of grantees, where one is blank the other's ratio is not taken.
    columns = [len(_RATIO_CELL.findall(document.line(window.start()).text)) for window in run]
    tranches, labels, sure = [], [], True
    for window, stop, filled in zip(run, stops, columns, strict=True):
        row = document.line(window.start())
        sure &= len(_RATIO_CELL.findall(text, window.start(), stop)) == 1 and CELL not in window[0]
        share = None if filled < max(columns) > 1 else _share(document, window.start(), stop)
        share = _share_below(document, window, run) or share
        where = document.where(*window.span())._replace(quote=row.text.strip(CELL).replace(CELL, " | ")[:160])
        tranches.append(build(Tranche, where, start=_months(window, 1), end=_months(window, 2), ratio=share))
        labels += [count(label) for label in _ORDINAL.findall(text, row.start, window.start())[-1:]]
    return tranches, labels, sure and labels == list(range(1, len(run) + 1))


def _share(document: Document, start: int, stop: int) -> Fraction | None:
    """The ratio of the period at `start`: in a cell after it, else in one before it, else in the prose."""
    text, row = document.text, document.line(start)
    ratio = _RATIO_CELL.search(text, start, stop)
    if row.text.startswith(CELL) and not _RATIO_CELL.search(text, start, row.start + len(row.text)):
        ratio = _RATIO_CELL.search(text, row.start, start) or ratio
    if not ratio and not re.search("增长|收入|利润", row.text):  # a table of targets may name its periods too
        ratio = re.compile(_RATIO).search(text, start, stop)
    return _ratio(ratio) if ratio else _bare_ratio(document, row.start, row.text)


def _share_below(document: Document, window: re.Match[str], run: list[re.Match[str]]) -> Fraction | None:
    """With the periods across the page, the next row has a ratio for each."""
    row = document.line(window.start())
    end = row.start + len(row.text) + 1
    if len(run) < 2 or run[0].start() < row.start or run[-1].end() > end or end >= len(document.text):
        return None
    ratios = list(_RATIO_CELL.finditer(document.line(end).text))
    return _ratio(ratios[run.index(window)]) if len(ratios) == len(run) else None


def _uncumulated(tranches: list[Tranche]) -> list[Tranche]:
    """Each period's own ratio, from a column that rises to 100%."""
    totals = [Fraction(0), *(tranche.ratio or Fraction(0) for tranche in tranches)]
    steps = [after - before for before, after in pairwise(totals)]
    if totals[-1] != 1 or min(steps) <= 0:
        return tranches
    return [replace(tranche, ratio=step) for tranche, step in zip(tranches, steps, strict=True)]


def _months(window: re.Match[str], group: int) -> int:
    return count(window[group]) * (12 if window.string.startswith(("周年", "年"), window.end(group)) else 1)


def _lead(document: Document, floor: int, start: int) -> str:
    """The last clause before the table that announces a schedule."""
    prose = without_tables(document.text[max(floor, start - 500) : start])
    clauses = [clause for clause in re.split(r"[。；\n]", prose) if clause]
    announcing = [clause for clause in clauses if re.search(r"如下|下表|如表|安排|：$", clause)]
    headings = [clause for clause in clauses[-1:] if not re.search(r"\d[万股份]", clause)]
    return (announcing or headings or [""])[-1]


def _ratio(match: re.Match[str]) -> Fraction | None:
    if match[1]:
        ratio = percent(match[1])
    else:
        ratio = Fraction(match[2]) if match[2] else Fraction(count(match[4]), count(match[3]))
    return ratio if 0 < ratio <= 1 else None


def _bare_ratio(document: Document, position: int, row: str) -> Fraction | None:
    """A number in the last column, under a header that carries the percent sign."""
    cell = re.search(rf"\|({NUMBER})\|$", row)
    if cell and "%" in "".join(document.header(position)) and 0 < decimal(cell[1]) <= 100:
        return percent(cell[1])
    return None


def late_schedule(schedule: Schedule) -> LateSchedule | None:
    """The schedule as one that applies after a periodic report; None if it turns on anything else."""
    for kind, words in _REPORTS.items():
        if report := re.search(rf"(20\d\d)年?{words}报", schedule.lead):
            own_day = re.search(r"（(不?)(?:含|包[含括])[^（）]{0,8}）", schedule.lead[report.end() :])
            side = SameDay.OPEN if not own_day else SameDay.BEFORE if own_day[1] else SameDay.AFTER
            terms = {"report": kind, "year": int(report[1]), "same_day": side, "tranches": schedule.tranches}
            return build(LateSchedule, schedule.where, **terms)
    return None
