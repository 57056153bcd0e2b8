"""Where each tranche's window lies."""

from datetime import date
from typing import NamedTuple

from vestgate.calendar.dates import DAY, add_months
from vestgate.calendar.schedule import schedule
from vestgate.calendar.trading import market
from vestgate.model.finding import Need
from vestgate.model.plan import Grant, Plan
from vestgate.model.terms import Counting
from vestgate.model.tranche import Tranche


class Window(NamedTuple):
    number: int
    opens: date
    closes: date


class Windows:
    def __init__(self, plan: Plan, grant: Grant, as_of: date) -> None:
        self._plan, self._grant = plan, grant
        self.schedule = schedule(plan, grant, as_of)
        self.tranches = self.schedule.tranches or ()
        found = (self._window(number, tranche) for number, tranche in enumerate(self.tranches, 1))
        self.placed = {window.number: window for window in found if window}

    @property
    def needs(self) -> tuple[Need, ...]:
        """What keeps some window from being placed."""
        if self._grant.base_date is None:
            return tuple(dict.fromkeys((Need("grant.date", self._grant.name), *self.schedule.needs)))
        unplaced = len(self.placed) < len(self.tranches)
        return (Need("grant.tranches", self._grant.name),) if unplaced else self.schedule.needs

    def on(self, day: date) -> list[int]:
        """The tranches whose windows hold this day."""
        return [window.number for window in self.placed.values() if window.opens <= day <= window.closes]

    def _window(self, number: int, tranche: Tranche) -> Window | None:
        base, calendar = self._grant.base_date, market(self._plan.company)
        if base is None or tranche.start is None or tranche.end is None:
            return None
        shift = DAY * (self._plan.counting is Counting.NEXT_DAY)
        opens = calendar.on_or_after(add_months(base, tranche.start) + shift)
        return Window(number, opens, closing(self._plan, base, tranche.end))


def closing(plan: Plan, base: date, months: int) -> date:
    """The last trading day of a window that ends so many months after `base`."""
    return market(plan.company).on_or_before(add_months(base, months) - DAY * (plan.counting is not Counting.NEXT_DAY))


def expiry(plan: Plan) -> date | None:
    """The first day after the plan's life, which runs from its first grant: the latest, if its instruments differ."""
    days = [(grant.base_date, grant.is_first) for grant in plan.grants if grant.base_date]
    first = max((day for day, is_first in days if is_first), default=min(days)[0] if days else None)
    return add_months(first, plan.validity_months) if first and plan.validity_months else None


def runs_on(plan: Plan, day: date) -> bool:
    """Whether the plan has neither been ended nor run out by this day."""
    return day < min(plan.ended or date.max, expiry(plan) or date.max)
