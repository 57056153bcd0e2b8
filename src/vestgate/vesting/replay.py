"""Replays a plan's register, with the events that its other facts imply, over the lots."""

from collections.abc import Callable, Iterator
from datetime import date
from functools import partial
from itertools import groupby, takewhile
from operator import itemgetter

from vestgate.calendar.dates import DAY
from vestgate.model.assessment import Assessments, Cause, Change, Treatment
from vestgate.model.finding import Need
from vestgate.model.register import Effect
from vestgate.model.terms import Instrument
from vestgate.model.where import Where
from vestgate.objections.acts import Case
from vestgate.objections.standing import barring_events
from vestgate.objections.status import PLANS_DIFFER, Shift, shifts
from vestgate.vesting.entries import Clerk
from vestgate.vesting.history import History
from vestgate.vesting.ledger import UNSETTLED, Flow, Ledger
from vestgate.vesting.timeline import Place, Turn, place_of

_Event = tuple[Place, Callable[[], object]]


def replay(
    case: Case, until: date, stop: Place | None = None, tables: dict[str, Assessments | None] | None = None
) -> History:
    """Everything through `until`, or up to the place `stop`. `tables` has assessments that are not yet recorded."""
    clerk, events = _prepared(case, until, tables or {})
    end = stop or (until + DAY,)
    for _, happen in takewhile(lambda event: event[0] < end, events):
        happen()
    clerk.history.findings += clerk.closing_findings()
    return clerk.history


def to_first_delivery(case: Case, until: date, grant: str, number: int) -> tuple[date, Ledger]:
    """The day on which a tranche was first delivered, or else `until`, with the grant's lots at the end of it."""
    clerk, events = _prepared(case, until, {})
    ledger = clerk.history.ledgers[grant]
    for day, own in groupby(takewhile(lambda event: event[0][0] <= until, events), lambda event: event[0][0]):
        for _, happen in own:
            happen()
        if ledger.total(Flow.DELIVERED, number):
            return day, ledger
    return until, ledger


def _prepared(case: Case, until: date, tables: dict[str, Assessments | None]) -> tuple[Clerk, list[_Event]]:
    """A clerk with nothing booked yet, and every event in its order."""
    plan = case.plan
    clerk = Clerk(History(plan, until, {grant.name: Ledger(case.award(grant), until) for grant in plan.grants}))
    events: list[_Event] = [
        (place_of(booking), partial(clerk.enter, booking)) for booking in plan.bookings if clerk.takes(booking.entry)
    ]
    for name, ledger in clerk.history.ledgers.items():
        if ledger.known:
            events += _Implied(clerk.history, ledger, tables.get(name)).events()
    return clerk, sorted(events, key=itemgetter(0))


class _Implied:
    """The events of one grant other than settlements, waivers, deliveries, cancellations and balances."""

    def __init__(self, history: History, ledger: Ledger, table: Assessments | None) -> None:
        self.history, self.ledger, self.grant, self.plan = history, ledger, ledger.grant, ledger.plan
        tables = [table, *(booking.table for booking in self.plan.bookings if self.grant.name in booking.rows)]
        # For a leaver whom the assessments keep, each settlement's own table decides.
        self._kept = {
            row
            for each in filter(None, tables)
            for row, marks in each.people.items()
            if marks.treatment in (Treatment.KEEPS, Treatment.EXEMPT)
        }

    def events(self) -> Iterator[_Event]:
        ledger, granted = self.ledger, self.grant.date
        for day, factor in ledger.issues():
            yield (day, Turn.ACTION), partial(ledger.scale, day, factor)
        if granted is None:
            return
        yield (granted, Turn.GRANT), partial(ledger.open, granted)
        for row, own in shifts(ledger.award).items():
            for shift in own if row not in self._kept else (shift for shift in own if shift.entered):
                day = max(shift.date, granted)
                yield (day, Turn.STATUS), partial(self._shift, row, day, shift)
        for number, tranche in enumerate(ledger.tranches if ledger.divided else (), 1):
            if tranche.cancelled:
                day, where = max(tranche.cancelled.date, granted), tranche.origin.at("cancelled")
                yield (day, Turn.CALLED_OFF), partial(self._lose, number, day, where, Cause.CANCELLED)
            if window := ledger.award.windows.placed.get(number):
                yield (window.closes + DAY, Turn.EXPIRY), partial(self._expire, number, window.closes)
        for day, turn, where, cause in self._endings(granted):
            yield from (((day, turn), partial(self._lose, number, day, where, cause)) for number in ledger.numbers)

    def _endings(self, granted: date) -> Iterator[tuple[date, Turn, Where, Cause]]:
        """An event that bars the company and has no date takes effect at the next settlement."""
        if self.plan.ended:
            yield max(self.plan.ended, granted), Turn.END, self.plan.origin.at("ended"), Cause.ENDED
        for event in self.plan.company.disqualifications or ():
            day, where = max(event.date or granted, granted), event.origin.at()
            raised = barring_events(self.ledger.award.case, granted, day) if event.date else ()
            if any(found.bars and found.where == where for found in raised):
                yield day, Turn.CALLED_OFF, where, Cause.BARRED

    def _lose(self, number: int, day: date, where: Where, cause: Cause) -> int:
        column = self.ledger.shares[number - 1]
        return sum(self.ledger.lapse(row, number, day, where, cause) for row in self.ledger.rows if column[row])

    def _expire(self, number: int, closes: date) -> None:
        ledger, name, where = self.ledger, self.grant.name, self.ledger.tranches[number - 1].origin.at()
        unsettled = sum(ledger.shares[number - 1][row] for row in ledger.at_stage(number, *UNSETTLED))
        if not (lost := self._lose(number, closes + DAY, where, Cause.EXPIRED)):
            return
        rule, figures = ledger.award.case.law("register-gap", closes), {"number": number, "closes": closes}
        if self.grant.from_registration and self.grant.registered is None:
            need = Need("grant.registered", name)
            self.history.findings.append(rule.unknown("unregistered", name, where, need, **figures))
        elif unsettled:
            self.history.findings.append(rule.warning("never-settled", name, where, shares=unsettled, **figures))
        elif self.grant.instrument is not Instrument.OPTION:
            self.history.findings.append(rule.warning("never-delivered", name, where, shares=lost, **figures))

    def _shift(self, row: int, day: date, shift: Shift) -> None:
        ledger, change, terms = self.ledger, shift.change, self.plan.on_status or {}
        held = ledger.outstanding(row)
        if shift.effect is Effect.LAPSE:
            ledger.lapse_all(row, day, shift.where, change.cause, change)
        overruled = change is Change.BARRED and terms.get(change, Effect.LAPSE) is not Effect.LAPSE
        if held and (overruled or (change in PLANS_DIFFER and change not in terms)):
            rule, figures = ledger.award.case.law("register-status", day), {"change": change, "key": change.value}
            key = "overruled" if overruled else "silent"
            found = rule.warning(key, ledger.roster.name[row], shift.where, effect=shift.effect, **figures)
            self.history.findings.append(found)
