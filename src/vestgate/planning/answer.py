"""The verdict on one proposed grant or vesting date, with its reasons and the next usable date."""

import datetime as dt
from dataclasses import dataclass, field
from typing import ClassVar, Literal

from vestgate.calendar.dates import add_months, each_day
from vestgate.model.day import Basis, Day, Reason, State
from vestgate.model.finding import Need
from vestgate.model.plan import Grant
from vestgate.model.record import INTERNAL
from vestgate.model.result import Result
from vestgate.model.terms import Instrument
from vestgate.objections.acts import Act, Case
from vestgate.objections.listed import against_people, day_of
from vestgate.objections.remedies import first_day
from vestgate.planning.deadline import deadline_in_words
from vestgate.planning.notes import PersonNote, notes
from vestgate.text import Message

Kind = Literal["grant", "vest"]


@dataclass(frozen=True, kw_only=True)
class DayAnswer(Result):
    kind: ClassVar[str] = "can"

    act: Kind
    date: dt.date
    grant: str
    instrument: Instrument | None
    person: str | None
    tranche: int | None
    state: State
    basis: Basis
    reasons: tuple[Reason, ...]
    next: dt.date | None  # the earliest open or tentative day, `date` itself included
    next_open: dt.date | None
    last_day: dt.date | None  # the grant's deadline, or the close of the tranche
    people: tuple[PersonNote, ...]
    granted: dt.date | None = None  # the day that the plan already gives this grant
    deadline: Message | None = field(default=None, metadata=INTERNAL)  # a grant's `last_day`, explained
    unchecked: tuple[Need, ...] = field(default=(), metadata=INTERNAL)  # what `people` lacks to be complete

    def exit_code(self, strict: bool = False) -> int:
        return int(not self.state.usable or (strict and self.state is State.TENTATIVE))


def answer(case: Case, grant: Grant, act: Kind, day: dt.date, name: str | None = None) -> DayAnswer:
    award = case.award(grant)
    people = award.people.find(name) if award.people and name else []
    ahead: dict[int | None, tuple[dt.date, dt.date]] = {}  # where to look for a better day, by tranche
    if act == "grant":
        asked, last_day = award.granting(day), award.period.deadline
        ahead[None] = award.period.opens or day, add_months(last_day or day, 12)
    else:
        # Where windows overlap, the day is as good as its best tranche.
        asked = max(award.vestings(day), key=lambda option: list(State).index(day_of(option, people).state))
        last_day = asked.window.closes if asked.window else None
        ahead = {window.number: (window.opens, window.closes) for window in award.windows.placed.values()}
        if award.windows.needs:
            ahead[None] = day, add_months(day, 12)

    def following(*states: State) -> dt.date | None:
        spans = ((asked._replace(tranche=number), each_day(max(day, a), b)) for number, (a, b) in ahead.items())
        return min(filter(None, (first_day(one, days, *states, people=people) for one, days in spans)), default=None)

    state = day_of(asked, people)
    return DayAnswer(
        act=act,
        date=day,
        grant=grant.name,
        instrument=grant.instrument,
        person=name,
        tranche=asked.tranche,
        state=state.state,
        basis=state.basis,
        reasons=state.reasons,
        next=following(State.OPEN, State.TENTATIVE),
        next_open=following(State.OPEN),
        last_day=last_day,
        people=() if people else _held_up(asked, state, last_day),
        granted=grant.date,
        deadline=deadline_in_words(award.period) if act == "grant" else None,
        unchecked=() if people else _gaps(asked),
    )


def _held_up(asked: Act, day: Day, last: dt.date | None) -> tuple[PersonNote, ...]:
    """Those who have something against this day, each with their own first day from then on."""
    if not notes(asked, [day]):
        return ()
    days = each_day(day.date, max(day.date, last or day.date))
    return notes(asked, (day_of(asked._replace(day=later)) for later in days), of_first=True)


def _gaps(asked: Act) -> tuple[Need, ...]:
    if asked.award.people is None:
        return (Need("grant.roster"),)
    return tuple(dict.fromkeys(need for _, one in against_people(asked) if one.only_lacks for need in one.needs))
