"""The period in which a grant must be made."""

from datetime import date
from functools import cached_property

from vestgate.calendar.blackouts import Blackouts
from vestgate.calendar.dates import add_months, each_day
from vestgate.calendar.deadline import Deadline, Timing
from vestgate.calendar.trading import market
from vestgate.law.provision import law
from vestgate.model.plan import Grant, Plan
from vestgate.model.terms import Instrument


class GrantPeriod:
    def __init__(self, plan: Plan, grant: Grant, as_of: date, blackouts: Blackouts) -> None:
        self.plan, self.grant, self._blackouts = plan, grant, blackouts
        self.opens = plan.approved if grant.reserve else plan.conditions_met or plan.approved
        self.deferred = bool(grant.deferred_from) and not grant.reserve  # put off, and so outside the 60 days
        name = "reserve-deadline" if grant.reserve else "grant-deadline"
        self.rule = law(name, grant.date or self.opens or as_of, plan.company.board)

    @cached_property
    def count(self) -> Deadline | None:
        """A first grant's 60 days."""
        return self._days_from(self.opens) if self.opens and not (self.grant.reserve or self.deferred) else None

    def _days_from(self, start: date) -> Deadline:
        days = law("grant-deadline", self.rule.day, self.plan.company.board).number("days")
        return Deadline(start, days, self._blackouts, market(self.plan.company))

    def needs_deferring(self, day: date) -> bool:
        """Whether this day is, or may be, past the 60 days that a deferred part would otherwise have had."""
        timing = self._days_from(self.opens).timing(day) if self.opens else None
        return not (timing is Timing.PLAIN or (timing is Timing.SKIPPING and self.may_skip))

    @property
    def deadline_plain(self) -> date | None:
        if self.opens and self.grant.reserve:
            return add_months(self.opens, self.rule.number("months"))
        return self.count.plain if self.count else None

    @property
    def deadline(self) -> date | None:
        return self.count.skipping if self.count else self.deadline_plain

    @property
    def last_trading_day(self) -> date | None:
        """The last day on which the grant can be made, as the deadline may be a closed day."""
        return self.deadline and market(self.plan.company).on_or_before(self.deadline)

    @property
    def may_skip(self) -> bool:
        """Whether it is settled that blackout days do not count towards this grant's 60."""
        return self.grant.instrument is Instrument.TYPE1 or bool(self.plan.deadline_skips_blackouts)

    def days(self) -> list[date]:
        last = self.deadline or self.deadline_plain
        if self.deferred and self.opens:  # no text gives it a last day, so a year is shown
            last = max(add_months(self.opens, 12), self.grant.date or self.opens)
        return list(each_day(self.opens, last)) if self.opens and last else []

    def timing(self, day: date) -> Timing:
        if self.count:
            return self.count.timing(day)
        return Timing.PLAIN if day <= (self.deadline or day) else Timing.LATE

    def is_past(self, day: date) -> bool:
        return self.count.is_past(day) if self.count else self.timing(day) is Timing.LATE

    @cached_property
    def latest_registration(self) -> date | None:
        """How late a registration that the tranches count from, and that is not given, could have been."""
        granted = self.grant.date
        if granted is None or self.grant.registered or not self.grant.from_registration:
            return None
        count = self._days_from((None if self.grant.reserve or self.deferred else self.opens) or granted)
        return max(count.likely_latest or self._days_from(granted).plain, granted)
