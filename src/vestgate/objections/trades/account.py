"""One person's books, run forward in time, and the rules that depend on them."""

from copy import copy
from datetime import date
from typing import Self

from vestgate.model.insiders import Trade
from vestgate.model.terms import Method, Side
from vestgate.objections.objection import Objection
from vestgate.objections.trades import swings
from vestgate.objections.trades.caps import CapBook
from vestgate.objections.trades.notice import PlanBook
from vestgate.objections.trades.periods import period_objections
from vestgate.objections.trades.person import Person
from vestgate.objections.trades.shares import ShareBook
from vestgate.objections.trades.stakes import concert_of


class Account:
    """Takes its `trades` in turn: the person's own in shares, and their concert parties', which touch only the caps.

    With `owing`, or once the person has bought shares back, it also keeps count of the shares sold in breach.
    """

    def __init__(self, person: Person, ledger_year: int | None = None, owing: bool = False) -> None:
        concert = concert_of(person)
        self.person, self.trades = person, concert.trades if concert else person.own
        self.shares, self.caps = ShareBook(person, ledger_year), CapBook(concert) if concert else None
        self.plans = PlanBook(person, self.caps)
        self._owing, self._owed = owing or person.buys_back, 0
        self._day = date.min

    def copy(self) -> Self:
        other = copy(self)
        other.shares, other.caps = copy(self.shares), self.caps.copy() if self.caps else None
        other.plans = self.plans.copy(other.caps)
        return other

    def advance(self, day: date) -> None:
        if day >= self.shares.next_change:  # which every issue is
            for issue in self.person.setting.issued(self._day, day):
                self._owed = issue.scaled(self._owed)
                self.plans.scale(issue)
            self.shares.advance(day)
        self._day = day
        if self.caps:
            self.caps.advance(day)

    def is_own(self, trade: Trade) -> bool:
        return not (self.caps and self.caps.concert.owner(trade))

    def bought_back(self, trade: Trade) -> int:
        """How many of a purchase's shares only undo sales in breach."""
        if not self._owed or trade.method is not Method.BUY_BACK:
            return 0
        exempt = self.person.setting.law(swings.RULE, trade.date).word("bought-back") == swings.Weight.EXEMPT
        return min(trade.shares, self._owed) if exempt else 0

    def post(self, trade: Trade) -> None:
        """`judge`, for a caller who wants no answer."""
        if self.caps or self._owing:
            self.judge(trade)
        else:
            self.advance(trade.date)
            self.shares.post(trade)
            self.plans.post(trade)

    def judge(self, trade: Trade) -> list[Objection]:
        """Post a trade, and give what the holding, the quotas and the plans had against it."""
        self.advance(trade.date)
        if self.caps and not self.is_own(trade):
            return self.caps.judge(trade)
        found: list[Objection] = []
        if trade.side is Side.SELL:
            found += filter(None, (self.shares.oversold(trade), self.shares.over_cap(trade), *self.plans.judge(trade)))
        if self.caps:
            found += self.caps.judge(trade)
        self.shares.post(trade, self._settle(trade, found) if self._owing else 0)
        return found

    def _settle(self, trade: Trade, found: list[Objection]) -> int:
        if trade.side is Side.SELL:
            breaches = [one for one in (*found, *period_objections(self.person, trade)) if one.bars]
            self._owed += max((one.excess or trade.shares for one in breaches), default=0)
        covered = self.bought_back(trade)
        self._owed -= covered
        return covered
