"""Tries a trade that has not been made: the audit's own rules, run as if it were on record."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from datetime import date
from functools import cached_property

from vestgate.calendar.dates import each_day
from vestgate.model.day import Day, State
from vestgate.model.finding import Status
from vestgate.model.insiders import Proposed, Trade
from vestgate.model.terms import Side
from vestgate.objections.objection import Objection, day_with
from vestgate.objections.trades.account import Account
from vestgate.objections.trades.listed import by_date
from vestgate.objections.trades.notice import NOTICE, SIZE
from vestgate.objections.trades.person import Person
from vestgate.objections.trades.records import Comparison, comparisons, of_unclear_method
from vestgate.objections.trades.reporting import stake_objections
from vestgate.objections.trades.swings import last_day
from vestgate.people.insiders import in_turn
from vestgate.text import say

Terms = Callable[[Trade], Iterable[Objection]]


class Trial:
    """Fastest when asked about days in order. `terms` gives what a plan has against an award made under it."""

    def __init__(self, person: Person, terms: Terms | None = None) -> None:
        self.person, self._terms = person, terms
        self._account, self._posted, self._reached = Account(person), 0, (date.min, False)

    def day(self, trade: Proposed, announced: bool = False, brief: bool = False) -> Day:
        """The state of the trade's day.

        With `announced`, a sale plan is taken to cover it. With `brief`, a day that its date bars gets no more reasons.
        """
        day = self.person.setting.market.day(trade.date)
        return day if day.state is State.CLOSED else day_with(day, self.objections(trade, announced, brief))

    def objections(self, trade: Proposed, announced: bool = False, brief: bool = False) -> list[Objection]:
        found = [*by_date(self.person, trade), *stake_objections(self.person, trade)]
        found += self._terms(trade) if self._terms else ()
        unclear = [one for day, one in self._unclear if day <= trade.date <= max(last_day(day), date(day.year, 12, 31))]
        found += unclear[-1:]
        if brief and any(objection.bars for objection in found):
            return found
        return found + self.by_quantity(trade, announced, brief)

    def usable_days(self, trade: Proposed, first: date, last: date, announced: bool = False) -> Iterator[Day]:
        days = (self.day(replace(trade, date=day), announced, brief=True) for day in each_day(first, last))
        return (day for day in days if day.state.usable)

    def by_quantity(self, trade: Proposed, announced: bool = False, brief: bool = False) -> list[Objection]:
        """What the books have against the trade itself, and against later trades because of it."""
        if not trade.moves_holding:
            return []
        account, waived = self.account(trade).copy(), (NOTICE, SIZE) if announced else ()
        found = [objection for objection in account.judge(trade) if objection.rule not in waived]
        if brief and any(objection.bars for objection in found):
            return found
        if trade.side is Side.SELL:
            found += filter(None, [one.objection for one in self._compared if one.trade.date <= trade.date][-1:])
        settled = {*waived, *(objection.rule for objection in found if objection.bars)}
        harms: dict[tuple[str, Status], Objection] = {}
        for index in range(self._posted, len(account.trades)):
            for objection in account.judge(self._account.trades[index]):
                if objection.rule not in settled and objection.excess > self._excess.get((index, objection.rule), 0):
                    harms.setdefault((objection.rule, objection.status), objection)
        return found + [harm._replace(message=say("dealings.later", text=harm.message)) for harm in harms.values()]

    def account(self, trade: Trade) -> Account:
        """The books just before the trade, which comes after those already recorded for its day and side."""
        if in_turn(trade) < self._reached:
            self._account, self._posted = Account(self.person), 0
        self._reached = in_turn(trade)
        stop = bisect_right(self._account.trades, self._reached, key=in_turn)
        for earlier in self._account.trades[self._posted : stop]:
            self._account.post(earlier)
        self._posted = stop
        self._account.advance(trade.date)
        return self._account

    def most(self, trade: Proposed, ceiling: int) -> int:
        """The most shares, up to a ceiling that the day's own limits set, that leave room for the later trades."""

        def over(shares: int) -> bool:
            return any(objection.excess for objection in self.by_quantity(replace(trade, shares=shares)))

        if not ceiling or not over(ceiling):
            return ceiling
        return bisect_right(range(1, ceiling), False, key=over)

    @cached_property
    def _unclear(self) -> list[tuple[date, Objection]]:
        """A trade whose method is a guess leaves its year's quota, and the short swings that it opens, in doubt."""
        return [(one.date, of_unclear_method(self.person, one)) for one in self.person.trades if one.unclear_method]

    @cached_property
    def _compared(self) -> list[Comparison]:
        return list(comparisons(self.person))

    @cached_property
    def _excess(self) -> dict[tuple[int, str], int]:
        """How far the recorded trades are over a limit as things stand."""
        account = Account(self.person)
        return {
            (index, objection.rule): objection.excess
            for index, trade in enumerate(account.trades)
            for objection in account.judge(trade)
            if objection.excess
        }
