"""Days gathered for someone who is choosing a date: runs, tables and months."""

from collections.abc import Iterable, Sequence
from datetime import date
from itertools import groupby
from typing import NamedTuple

from vestgate.calendar.blackouts import UNSCHEDULED
from vestgate.model.day import Day, Reason, State
from vestgate.reports.report import Grid, Note
from vestgate.text import Message, Text, say, say_each

# Shapes that tell the states apart without colour, one column wide on every console.
MARKS = {State.OPEN: "+", State.TENTATIVE: "?", State.BLOCKED: "x", State.CLOSED: "-"}
WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
MOST_REASONS = 3


class Run(NamedTuple):
    """Consecutive trading days in one state."""

    first: date
    last: date
    state: State
    trading_days: int
    reasons: tuple[Reason, ...]


class Month(NamedTuple):
    first: date
    weeks: list[list[Day | date | None]]  # Monday first; a bare date lies outside the span

    @property
    def title(self) -> Message:
        return say("reports.month", year=self.first.year, month=self.first.month)


def weekday(number: int) -> Message:
    """The short name of a weekday; Monday is 0."""
    return say(f"reports.{WEEKDAYS[number]}")


def runs(days: Iterable[Day]) -> list[Run]:
    """Closed days do not break a run. Its reasons are the distinct ones that gave its days their state."""
    found = []
    for state, group in groupby((day for day in days if day.state is not State.CLOSED), lambda day: day.state):
        members = list(group)
        reasons = {reason.text.render(): reason for day in members for reason in day.reasons if reason.state is state}
        found.append(Run(members[0].date, members[-1].date, state, len(members), tuple(reasons.values())))
    return found


def because(reasons: Sequence[Reason], most: int | None = None) -> Text:
    """Reasons as clauses, the first `most` of them."""
    parts = [reason.text for reason in reasons[:most]]
    if len(parts) < len(reasons):
        parts.append(say("reports.more-reasons", count=len(reasons) - len(parts)))
    return say("common.clauses", parts=parts) if parts else ""


def dating_advice(reasons: Iterable[Reason]) -> list[Note]:
    """How to settle the days that wait on a report's date."""
    return [Note(say("calendar.date-reports"))] if any(reason.code == UNSCHEDULED for reason in reasons) else []


def runs_grid(title: Text, days: Iterable[Day]) -> Grid:
    headers = say_each("reports", "first", "last", "state", "trading-days", "reasons")
    rows = [
        (run.first, run.last, run.state, run.trading_days, because(run.reasons, MOST_REASONS)) for run in runs(days)
    ]
    return Grid(title, headers, rows)


def days_grid(title: Text, labelled: Sequence[tuple[Text, Sequence[Day]]]) -> Grid:
    """Every day of every span, for a spreadsheet."""
    headers = say_each("reports", "matter", "date", "weekday", "state", "reasons", "basis")
    rows = [
        (label, day.date, weekday(day.date.weekday()), day.state, because(day.reasons), day.basis)
        for label, days in labelled
        for day in days
    ]
    return Grid(title, headers, rows, export=True, detail=True, spreadsheet_only=True)


def months(days: Iterable[Day]) -> list[Month]:
    """The months that the days touch, in weeks."""
    from calendar import Calendar

    by_date = {day.date: day for day in days}
    found = []
    for first in sorted({day.replace(day=1) for day in by_date}):
        weeks: list[list[Day | date | None]] = [
            [by_date.get(day := first.replace(day=number), day) if number else None for number in week]
            for week in Calendar().monthdayscalendar(first.year, first.month)
        ]
        found.append(Month(first, weeks))
    return found
