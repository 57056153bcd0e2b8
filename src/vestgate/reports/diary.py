"""Calendar entries, each named for what it is, so that a later file updates it wherever its days have moved.

Barred and doubtful days have an entry for each cause. Usable days have no cause, and are named for the one that they
follow. A name that these causes could give and do not, as when two blackouts meet, is listed as void.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from itertools import groupby
from typing import NamedTuple

from vestgate.calendar.blackouts import UNSCHEDULED
from vestgate.calendar.seasons import seasons_around
from vestgate.model.day import Day, Reason, State
from vestgate.model.terms import ReportKind
from vestgate.reports.days import because
from vestgate.reports.report import Event, Report
from vestgate.text import Message, Text, compact, say

Name = tuple[str, ...]
Runs = Sequence[list[Day]]  # trading days in a row with one state

_HOLIDAY = "possible-holiday"
_FORESEEN = (UNSCHEDULED, _HOLIDAY)
_LONGEST_BLACKOUT = timedelta(30)
_REPORT = "a report"  # sorts before every code, so that days after several causes are named for a report


class Entry(NamedTuple):
    name: Name
    event: Event
    void: bool = False


class Diary(Report, kw_only=False):
    """A report whose events have names."""

    subject: Name = ()  # whose calendar this is: two that differ here share no entry
    selection: Name = ()  # which part of it was asked for, if not all
    entries: Sequence[Entry] = ()
    span: tuple[date, date] = (date.min, date.max)  # an earlier file's entries outside it still hold


def diary(report: Report, subject: Iterable[object], entries: Sequence[Entry], selection: Name = ()) -> Diary:
    events = [entry.event for entry in entries if not entry.void]
    return Diary(
        report.title, report.subtitle, report.verdict, report.blocks, events, named(*subject), selection, entries
    )


def named(*parts: object) -> Name:
    return tuple(compact(str(part or "")) for part in parts)


@dataclass
class _Stretch:
    """The days of a run that one cause gives their state."""

    name: Name
    days: list[Day] = field(default_factory=list)
    reasons: dict[Reason, None] = field(default_factory=dict)

    @property
    def dated(self) -> bool:
        """Whether a date in the user's files put it here, so that an earlier file may have had usable days instead."""
        facts = (fact for reason in self.reasons if reason.code not in _FORESEEN for fact in _facts(reason.text))
        return self.days[0].state is State.BLOCKED or any(isinstance(fact, date) for fact in facts)


def day_entries(matter: Name, label: Text, days: Iterable[Day]) -> list[Entry]:
    """The entries for one matter, such as a tranche."""
    trading = (day for day in days if day.state is not State.CLOSED)
    runs = [list(run) for _, run in groupby(trading, lambda day: day.state)]
    if not runs:
        return []
    caused = [_stretches(run, run[0].state) for run in runs]
    resumed = [_take_resumed(caused, runs, at) for at in range(len(runs))]
    own = [stretch for stretches in caused for stretch in stretches]
    possible = {**_tell_apart(own), **dict(_hidden(runs)), **dict(_displaced(runs, caused))}
    live = sorted([*own, *_following(runs, caused, resumed)], key=lambda stretch: stretch.days[0].date)
    names = {stretch.name for stretch in live}
    return [
        *(Entry((*matter, *stretch.name), _event(label, stretch)) for stretch in live),
        *(Entry((*matter, *name), Event(day, day, label), True) for name, day in possible.items() if name not in names),
    ]


def _following(runs: Runs, caused: list[list[_Stretch]], resumed: list[_Stretch | None]) -> Iterator[_Stretch]:
    """The days that are named for what they follow."""
    for at, run in enumerate(runs):
        if rest := _Stretch((), run) if run[0].state is State.OPEN else resumed[at]:
            before = [*caused[at - 1], *filter(None, [resumed[at - 1]])] if at else []
            ended = [stretch.name for stretch in before if stretch.days[-1] is runs[at - 1][-1]]
            name = ("after", *min(ended, default=(str(run[0].date),))) if at else ("start",)
            yield _Stretch(name, rest.days, rest.reasons)


def _displaced(runs: Runs, caused: list[list[_Stretch]]) -> Iterator[tuple[Name, date]]:
    """The names that usable days may have had before a dated cause took their place."""
    if any(stretch.dated for stretch in caused[0]):
        yield ("start",), runs[0][0].date
    for stretches, following in zip(caused, [*caused[1:], []], strict=True):
        for stretch in stretches:
            if stretch.dated or any(other.dated for other in following):
                yield ("after", *stretch.name), stretch.days[-1].date


def _stretches(run: Sequence[Day], state: State) -> list[_Stretch]:
    """One for each cause, though another may stand in for it on some days; but one for each possible holiday."""
    found: list[_Stretch] = []
    current: dict[Name, tuple[int, _Stretch]] = {}  # each with the place of its first day
    for at, day in enumerate(run if state is not State.OPEN else ()):
        reasons = {reason: _cause(reason, day.date) for reason in day.reasons if reason.state is state}
        if (_HOLIDAY,) not in reasons.values():
            current.pop((_HOLIDAY,), None)
        for reason, name in reasons.items():
            if name not in current:
                found.append(_Stretch(name))
                current[name] = at, found[-1]
            first, stretch = current[name]
            stretch.days += run[first + len(stretch.days) : at + 1]
            stretch.reasons[reason] = None
    return found


def _take_resumed(caused: list[list[_Stretch]], runs: Runs, at: int) -> _Stretch | None:
    """The doubts that go on after a bar cut them short. They are named as usable days would be."""
    if at < 2 or [run[0].state for run in runs[at - 2 : at + 1]] != [State.TENTATIVE, State.BLOCKED, State.TENTATIVE]:
        return None
    last = runs[at - 2][-1]
    cut = {_cause(reason, last.date) for reason in last.reasons}
    going_on = [stretch for stretch in caused[at] if stretch.name in cut and stretch.days[0] is runs[at][0]]
    caused[at] = [stretch for stretch in caused[at] if stretch not in going_on]
    if not going_on:
        return None
    longest = max(going_on, key=lambda stretch: len(stretch.days))
    return _Stretch(longest.name, longest.days, {k: r for stretch in going_on for k, r in stretch.reasons.items()})


def _tell_apart(stretches: Sequence[_Stretch]) -> dict[Name, date]:
    """Add its first day to the name of each cause that comes more than once, and give the names so left free."""
    counts = Counter(stretch.name for stretch in stretches)
    freed: dict[Name, date] = {}
    for stretch in stretches:
        name, first = stretch.name, stretch.days[0].date
        if counts[name] > 1 or name[0] == _HOLIDAY:
            stretch.name = (*name, str(first))
            freed |= {} if name[0] == _HOLIDAY else {name: first, ("after", *name): first}
    return freed


def _hidden(runs: Runs) -> Iterator[tuple[Name, date]]:
    """A long bar, such as an undisclosed event, hides doubts that had entries and gave their names to usable days."""
    for run in (run for run in runs if run[0].state is State.BLOCKED):
        first, last = run[0].date, run[-1].date
        hidden = {
            _report(season.kind, season.last): min(season.last, last)
            for year in range(first.year, last.year + 1)
            for season in seasons_around(year)
            if season.kind is not ReportKind.FLASH
            if first <= season.first and (season.first - _LONGEST_BLACKOUT if run is runs[-1] else season.last) <= last
        }
        for doubt in _stretches(run, State.TENTATIVE) if run is runs[-1] else ():
            if doubt.name[0] == _HOLIDAY:
                hidden[*doubt.name, str(doubt.days[0].date)] = doubt.days[0].date
        for name, day in hidden.items():
            yield from ((name, day), (("after", *name), day))


def _cause(reason: Reason, day: date) -> Name:
    """What a reason is about, without the dates and figures that can move. An undated report is the dated one."""
    facts = list(_facts(reason.text))
    blackout = reason.code in ("blackout", UNSCHEDULED)
    if kind := next((fact for fact in facts if isinstance(fact, ReportKind)), None):
        report = _report(kind, max((fact for fact in facts if isinstance(fact, date)), default=day))
        return report if blackout else (reason.code, *report)
    return named(reason.code, *(fact for fact in facts if isinstance(fact, str)))


def _report(kind: ReportKind, out: date) -> Name:
    """By when it comes out, as its financial year may not be given. A forecast may come in each half of the year."""
    twice = kind in (ReportKind.FORECAST, ReportKind.FLASH)
    return _REPORT, kind.value, str(out.year), "later" if twice and out.month > 5 else ""


def _facts(value: object) -> Iterator[object]:
    if isinstance(value, Message | list | tuple):
        for part in value.args.values() if isinstance(value, Message) else value:
            yield from _facts(part)
    else:
        yield value


def _event(label: Text, stretch: _Stretch) -> Event:
    days = stretch.days
    why = because(list({reason.text.render(): reason for reason in stretch.reasons}.values())) or say(
        "diary.unless-barred"
    )
    description = say("common.clauses", parts=[say("reports.run-length", count=len(days)), why])
    return Event(days[0].date, days[-1].date, say("common.placed", place=label, text=days[0].state), description)
