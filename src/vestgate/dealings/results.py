"""What the audit and the clearance return."""

from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Annotated, ClassVar, NamedTuple

from vestgate.model.day import Basis, Day, Reason, State
from vestgate.model.finding import Status
from vestgate.model.insiders import Trade
from vestgate.model.record import INTERNAL, Key
from vestgate.model.result import Result
from vestgate.model.terms import Method, Relation, Security, Side
from vestgate.objections.trades.shares import Line
from vestgate.text import Term, Text


@dataclass(frozen=True, kw_only=True)
class Quota:
    person: str
    role: str
    base: int | None  # last year's closing holding
    cap: Fraction | None  # None if the cap binds on no day of the year
    quota: int | None
    used: int | None
    left: int | None
    over: int | None
    holding: int | None  # at the end of the year, on the trades recorded
    until: date | None  # the cap's last day, for someone who has left
    ledger: tuple[Line, ...]
    banned_until: date | None = field(default=None, metadata=INTERNAL)  # a leaver's ban that touches the year


class Movement(Term):
    """The kinds of line in the ledger of a rolling quota."""

    OPENING = "opening", "年初", "start of the year"
    SALE = "sale", "减持", "sale"
    LAPSE = "lapse", "此前的减持不再计入", "earlier sales no longer count"
    ISSUE = "issue", "送转股或缩股", "bonus issue or consolidation"


class RollingLine(NamedTuple):
    date: date
    entry: Movement
    seller: str | None
    shares: int | None
    from_market: int | None  # the part of the sale that came out of shares bought by auction
    used: int
    left: int  # negative when overdrawn


@dataclass(frozen=True, kw_only=True)
class HolderQuota:
    """One of a large holder's caps in the 90 days that end on `day`, with its course through that year."""

    person: str
    concert: tuple[str, ...]  # everyone who shares it
    rule: str
    method: Method
    cap: Fraction
    day: Annotated[date, Key(name="date")]
    limit: int | None
    used: int | None
    left: int | None
    market_shares: int | None  # the person's own, which may go as well
    ledger: tuple[RollingLine, ...]


@dataclass(frozen=True, kw_only=True)
class ShortSwing:
    person: str
    security: Security = Security.SHARE
    status: Status
    first: Annotated[date, Key(name="from")]
    last: Annotated[date, Key(name="to")]
    trades: int
    bought: int
    sold: int
    matched: int | None
    average_purchase: Decimal | None
    average_sale: Decimal | None
    gain_average: Decimal | None
    gain_highest_lowest: Decimal | None


@dataclass(frozen=True, kw_only=True)
class PlanUse:
    person: str
    announced: date | None
    start: date | None
    end: date | None
    earliest: date | None  # the first day on which the notice has run and the plan has started
    shares: int | None
    sold: int
    left: int | None


class Judged(NamedTuple):
    """A trade of the year, with the status under each rule that it does not pass."""

    trade: Trade
    marks: tuple[tuple[str, Status], ...]


@dataclass(frozen=True, kw_only=True)
class Dealings(Result):
    kind: ClassVar[str] = "dealings"
    long_lists: ClassVar[tuple[str, ...]] = ("findings", "quotas", "short_swings", "sale_plans")

    company: str | None
    code: str | None = None
    year: int
    quotas: tuple[Quota, ...]
    holder_quotas: tuple[HolderQuota, ...] = ()
    short_swings: tuple[ShortSwing, ...]
    sale_plans: tuple[PlanUse, ...]
    trades: tuple[Judged, ...] = field(metadata=INTERNAL)


@dataclass(frozen=True, kw_only=True)
class TradingYear(Dealings):
    """The audit of one person, with their days."""

    kind: ClassVar[str] = "trading_year"

    person: str
    buy_method: Method
    sell_method: Method
    buy: tuple[Day, ...]
    sell: tuple[Day, ...]
    sell_if_announced: tuple[Day, ...]  # from the first day that a plan announced today could cover


class Limit(NamedTuple):
    rule: str  # a rule's id, or `holding`
    shares: int | None


@dataclass(frozen=True, kw_only=True)
class TradeAnswer(Result):
    kind: ClassVar[str] = "can_trade"

    person: str
    relation: Relation
    side: Side
    method: Method
    day: Annotated[date, Key(name="date")]
    shares: int | None
    state: State
    basis: Basis
    reasons: tuple[Reason, ...]
    citations: tuple[Text, ...]  # for each reason, the article that it rests on, if any
    next: date | None
    next_state: State | None
    report_by: date | None
    max_shares: int | None = None
    limited_by: str | None = None
    limits: tuple[Limit, ...] = ()
    quota: Quota | None = None  # for the year of the day, on the trades recorded
    announce_by: date | None = None
    earliest_if_announced: date | None = None
    security: Security = Security.SHARE
    price: Decimal | None = None
    lowest_price: Decimal | None = None  # under a promise
    holder_quotas: tuple[HolderQuota, ...] = ()
    next_open: date | None = None  # the first day from `day` on that is in no doubt
    state_if_announced: State | None = None  # of `earliest_if_announced`
    lenient: bool = field(default=False, metadata=INTERNAL)  # it is tentative only for facts that newer rules lack

    def exit_code(self, strict: bool = False) -> int:
        return int(self.state is not State.OPEN if strict and not self.lenient else not self.state.usable)
