"""Short swings: which purchases and sales of one family fall within six months of each other."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

from vestgate.calendar.dates import add_months
from vestgate.law.provision import law
from vestgate.model.finding import Evidence, Need, Status
from vestgate.model.insiders import Proposed, Trade
from vestgate.model.terms import Method, Relation, Security, Side
from vestgate.objections.objection import NEED_LEFT, Objection
from vestgate.text import Message, say

RULE = "short-swing"


class Weight(StrEnum):
    """Whether a change in holdings is a purchase or sale for this rule."""

    COUNTS = "counts"
    UNSETTLED = "unsettled"
    EXEMPT = "exempt"


class Capacity(StrEnum):
    """Whether the rule binds whoever trades. Each value in doubt is also the key of its message."""

    BOUND = ""  # in office, or a holder of 5% in their own right
    TERM_OVER = "term-over"
    NO_CAPITAL = "no-capital"  # the holding may be 5%
    CONCERT = "concert"  # a large holder only together with others
    OUT = "out"


_PLAIN = Weight.COUNTS, Capacity.BOUND
_NEEDS = {"term-over": (NEED_LEFT,), "no-capital": (Need("company.share_capital"),)}
_UNCONFIRMED = ("unsettled", "before-office", "concert", "mixed")


@lru_cache(maxsize=16384)
def weight(day: date, relation: Relation, method: Method, security: Security) -> Weight:
    """How a trade counts towards a short swing, under the rule in force on `day`."""
    rule = law(RULE, day, None)
    if relation.value not in rule.word("family").split() or security.value not in rule.word("securities").split():
        return Weight.EXEMPT
    return Weight(rule.word(method.value)) if method.value in rule.rule.limits else Weight.COUNTS


@lru_cache(maxsize=16384)
def last_day(day: date) -> date:
    """The end of the period that a trade opens. Whether this day is still inside it is disputed."""
    return add_months(day, months_on(day))


@lru_cache(maxsize=16384)
def months_on(day: date) -> int:
    return law(RULE, day, None).number("months")


def describe(trade: Trade) -> Message:
    """A trade in a sentence, such as "the spouse's purchase (auction) on 2026-03-02"."""
    day = None if isinstance(trade, Proposed) else trade.date
    return _described(day, trade.relation, trade.side, trade.method, trade.security)


@lru_cache(maxsize=4096)
def _described(day: date | None, relation: Relation, side: Side, method: Method, security: Security) -> Message:
    act = say(f"dealings.{side}-{security}", method=method)
    act = say("dealings.dated", day=day, act=act) if day else say("dealings.proposed", act=act)
    return act if relation is Relation.SELF else say("dealings.by-relative", relation=relation, act=act)


class Pair(NamedTuple):
    """Two opposite trades within the period. `doubt` is the message key of what keeps it from being a breach."""

    first: Trade
    second: Trade
    doubt: str

    @property
    def status(self) -> Status:
        return Status.UNKNOWN if self.doubt in _NEEDS else Status.WARNING if self.doubt else Status.BREACH

    @property
    def message(self) -> Message:
        rule = law(RULE, self.second.date, None)
        key = self.doubt or "pair"
        if isinstance(self.first, Proposed):
            key = "later-doubtful" if self.doubt else "later"
        return rule.say(
            key,
            person=self.second.person,
            first=describe(self.first),
            second=describe(self.second),
            months=months_on(self.second.date),
            until=None if isinstance(self.first, Proposed) else last_day(self.first.date),
        )

    @property
    def objection(self) -> Objection:
        return self.told(self.status, self.message)

    def told(self, status: Status, message: Message) -> Objection:
        evidence = Evidence.UNCONFIRMED if self.doubt in _UNCONFIRMED else None
        needs = _NEEDS.get(self.doubt, ()) if status is Status.UNKNOWN else ()
        return Objection(RULE, status, message, needs, evidence=evidence, lenient=self.doubt == Capacity.NO_CAPITAL)


@dataclass(eq=False)
class Legs:
    """Trades on one side that the law treats alike, by date."""

    plain: bool  # they count, and the rule bound whoever made them
    trades: list[Trade] = field(default_factory=list)
    dates: list[date] = field(default_factory=list)
    ends: list[date] = field(default_factory=list)

    def reaching(self, day: date, disputed: bool = True) -> range:
        """The positions of the trades whose period covers this day, with or without its disputed last day."""
        return range((bisect_left if disputed else bisect_right)(self.ends, day), bisect_right(self.dates, day))


class Swings:
    """One family's trades in one security, given by date and indexed so that a trade finds its counterpart."""

    def __init__(self, trades: Iterable[Trade], capacity: Callable[[Trade], Capacity]) -> None:
        self.capacity = capacity
        self.trades: list[tuple[Trade, Legs]] = []  # those that are not exempt, each with its kind
        self._legs: dict[Side, dict[tuple[Weight, Capacity], Legs]] = {Side.BUY: {}, Side.SELL: {}}
        self._opposite = {Side.BUY: self._legs[Side.SELL].values(), Side.SELL: self._legs[Side.BUY].values()}
        exempt = Weight.EXEMPT
        for trade in trades:
            day = trade.date
            if (counted := weight(day, trade.relation, trade.method, trade.security)) is not exempt:
                side, key = self._legs[trade.side], (counted, capacity(trade))
                legs = side.get(key) or side.setdefault(key, Legs(key == _PLAIN))
                legs.trades.append(trade)
                legs.dates.append(day)
                legs.ends.append(last_day(day))
                self.trades.append((trade, legs))

    def opposite(self, trade: Trade) -> Iterable[Legs]:
        return self._opposite[trade.side]

    def could_pair(self, trade: Trade) -> bool:
        return _weight(trade) is not Weight.EXEMPT and self.capacity(trade) is not Capacity.OUT

    def pair(self, first: Trade, second: Trade) -> Pair | None:
        """What two opposite trades amount to, the earlier one first."""
        capacity, until = self.capacity(second), last_day(first.date)
        weights = _weight(first), _weight(second)
        if capacity is Capacity.OUT or second.date > until or Weight.EXEMPT in weights:
            return None
        if first.security is not second.security:
            return Pair(first, second, "mixed")
        if capacity in (Capacity.NO_CAPITAL, Capacity.CONCERT):
            return Pair(first, second, capacity.value)
        if Weight.UNSETTLED in weights:
            return Pair(first, second, "unsettled")
        if second.date == until:
            return Pair(first, second, "last-day")
        if self.capacity(first) not in (Capacity.BOUND, Capacity.TERM_OVER):
            covered = law(RULE, second.date, None).word("purchase-before-office") == Weight.COUNTS.value
            if not (covered and first.side is Side.BUY):
                return Pair(first, second, "before-office")
        return Pair(first, second, capacity.value)

    def with_earlier(self, trade: Trade) -> Pair | None:
        """The gravest pair that this trade would complete."""
        reached = ((legs, legs.reaching(trade.date)) for legs in self.opposite(trade))
        return _gravest(self.pair(legs.trades[span[-1]], trade) for legs, span in reached if span)

    def with_later(self, trade: Trade) -> Pair | None:
        """The gravest pair that a later trade on record would complete."""
        following = ((legs, bisect_right(legs.dates, trade.date)) for legs in self.opposite(trade))
        return _gravest(self.pair(trade, legs.trades[index]) for legs, index in following if index < len(legs.trades))


def _weight(trade: Trade) -> Weight:
    return weight(trade.date, trade.relation, trade.method, trade.security)


def _gravest(pairs: Iterator[Pair | None]) -> Pair | None:
    return min(filter(None, pairs), key=lambda pair: (bool(pair.doubt), date.max - pair.first.date), default=None)
