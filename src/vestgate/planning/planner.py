"""A plan's calendar."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction
from typing import Any, ClassVar

from vestgate.calendar.blackouts import Blackout
from vestgate.calendar.dates import each_day
from vestgate.model.day import Day, State
from vestgate.model.finding import Finding, Need, Status
from vestgate.model.frozen import Frozen
from vestgate.model.plan import Grant, Plan
from vestgate.model.record import INTERNAL
from vestgate.model.result import Result
from vestgate.model.terms import Instrument
from vestgate.objections.acts import Act, Award, Case
from vestgate.objections.listed import against_act
from vestgate.objections.objection import day_with
from vestgate.planning.deadline import deadline_in_words
from vestgate.planning.notes import PersonNote, notes
from vestgate.text import Message

_Wanted = dict[Need, str]  # the facts that keep a grant's days tentative, each with a rule that lacks it


class Span(Frozen):
    """The days for one act."""

    instrument: Instrument | None
    earliest_safe: date | None  # the first day that is open, whatever is still unscheduled
    next_safe: date | None  # the same, from the as-of date on
    people: tuple[PersonNote, ...]
    days: tuple[Day, ...]


class GrantSpan(Span):
    name: str
    reserve: bool
    granted: date | None
    deadline: date | None
    deadline_plain: date | None
    undated: bool  # an undated report may move `deadline`
    deferred: bool = False  # a part that was put off, and has no deadline
    explained: Message | None = field(default=None, metadata=INTERNAL)  # the deadline in words


class TrancheSpan(Span):
    grant: str
    number: int
    ratio: Fraction | None
    opens: date | None
    closes: date | None
    completed: bool = False  # the register shows it delivered, with nothing left


@dataclass(frozen=True, kw_only=True)
class CalendarResult(Result):
    kind: ClassVar[str] = "calendar"

    plan: Plan = field(metadata=INTERNAL)
    person: str | None
    blackouts: tuple[Blackout, ...]
    grants: tuple[GrantSpan, ...]
    tranches: tuple[TrancheSpan, ...]

    def exit_code(self, strict: bool = False) -> int:
        days = (day for span in (*self.grants, *self.tranches) for day in span.days)
        return super().exit_code(strict) or int(strict and any(day.state is State.TENTATIVE for day in days))


def lay_out(case: Case, grants: Sequence[Grant], person: str | None = None) -> CalendarResult:
    """The calendar of these grants, for everyone or for one person."""
    awards: dict[Award, _Wanted] = {case.award(grant): {} for grant in grants}
    return CalendarResult(
        plan=case.plan,
        person=person,
        blackouts=tuple(case.blackouts.between(date.min, date.max)),
        grants=tuple(_grant_span(award, person, wanted) for award, wanted in awards.items()),
        tranches=tuple(span for award, wanted in awards.items() for span in _tranche_spans(award, person, wanted)),
        findings=tuple(finding for award, wanted in awards.items() for finding in _findings(award, wanted)),
    )


def _grant_span(award: Award, person: str | None, wanted: _Wanted) -> GrantSpan:
    grant, period = award.grant, award.period
    return GrantSpan(
        name=grant.name,
        reserve=grant.reserve,
        granted=grant.date,
        deadline=period.deadline,
        deadline_plain=period.deadline_plain,
        deferred=period.deferred,
        undated=bool(period.count and period.count.undated),
        explained=deadline_in_words(period),
        **_span(award.granting(award.granted), period.days(), person, wanted),
    )


def _tranche_spans(award: Award, person: str | None, wanted: _Wanted) -> Iterator[TrancheSpan]:
    for number, tranche in enumerate(award.windows.tranches, 1):
        window = award.windows.placed.get(number)
        dates = each_day(window.opens, window.closes) if window else ()
        yield TrancheSpan(
            grant=award.grant.name,
            number=number,
            ratio=tranche.ratio,
            opens=window.opens if window else None,
            closes=window.closes if window else None,
            completed=(award.grant.name, number) in award.plan.completed,
            **_span(award.vesting(award.granted, number), dates, person, wanted),
        )


def _span(act: Act, dates: Iterable[date], person: str | None, wanted: _Wanted) -> dict[str, Any]:
    """The fields of a `Span`."""
    award = act.award
    people = award.people.find(person) if award.people and person else []
    days = tuple(_day(act._replace(day=day), people, wanted) for day in dates)
    safe = [day.date for day in days if day.state is State.OPEN]
    return {
        "instrument": award.grant.instrument,
        "earliest_safe": next(iter(safe), None),
        "next_safe": next((day for day in safe if day >= award.case.as_of), None),
        "people": () if people else notes(act, days),
        "days": days,
    }


def _day(act: Act, people: Sequence[Sequence[int]], wanted: _Wanted) -> Day:
    found = against_act(act, people)
    day = day_with(act.award.case.market.day(act.day), found)
    for one in found if day.state is State.TENTATIVE else ():
        # Some report is always undated, so that is no gap in the file.
        wanted.update((need, one.rule) for need in one.needs if need not in wanted and need.fact != "company.reports")
    return day


def _findings(award: Award, wanted: _Wanted) -> Iterator[Finding]:
    name, windows = award.grant.name, award.windows
    for rule in dict.fromkeys(wanted.values()):
        if needs := [need for need, its in wanted.items() if its == rule and need not in windows.needs]:
            yield award.case.law(rule, award.case.as_of).missing(name, award.grant.origin.at(), *needs)
    if award.period.opens is None:
        yield award.period.rule.missing(name, award.plan.origin.at("approved"), Need("plan.approved"))
    if windows.needs:
        yield award.case.law("vesting-window", award.case.as_of).missing(name, award.grant.origin.at(), *windows.needs)
    if (note := windows.schedule.note) and note.status is not Status.UNKNOWN:
        yield note
