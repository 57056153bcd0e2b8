"""Directors, officers and large holders, and their dealings in the company's shares."""

import datetime as dt
from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from enum import StrEnum
from typing import Annotated

from vestgate.model.record import Faults, Key, Money, Price, Record, Shares
from vestgate.model.terms import Method, Relation, Security, Side
from vestgate.text import say

_PERSON = Key("姓名")
INCENTIVE_METHODS = frozenset({Method.VESTING, Method.EXERCISE, Method.RESTRICTED_GRANT})
INVOLUNTARY_METHODS = frozenset({Method.COURT, Method.INHERITANCE, Method.PROPERTY_DIVISION})
_ONLY_FOR_SHARES = INCENTIVE_METHODS | {Method.BUY_BACK}
_SELF, _SHARE = Relation.SELF, Security.SHARE  # looking a member up is slow for what every trade is asked
_FEN = Decimal("0.01")


class Insider(Record):
    """One term of office, or a large holder. Rows with the same name are one person's."""

    name: Annotated[str, _PERSON]
    role: Annotated[str, Key("职务")] = ""
    term_start: Annotated[date | None, Key("任期起始日")] = None
    term_end: Annotated[date | None, Key("任期届满日")] = None
    left: Annotated[date | None, Key("离任日期")] = None  # this day is still in office
    # at the close of `holding_date`, restricted shares included; it only rolls forward
    holding: Annotated[Shares | None, Key("持股数量")] = None
    holding_date: Annotated[date | None, Key("持股日期")] = None
    market_shares: Annotated[Shares | None, Key("竞价买入股数")] = None  # the part of `holding` bought by auction
    concert: Annotated[str | None, Key("一致行动关系")] = None  # any label; those who share it act in concert
    concert_until: Annotated[date | None, Key("一致行动解除日")] = None
    ipo_controller: Annotated[bool | None, Key("首发时为控制人")] = None

    def faults(self) -> Faults:
        yield from self.in_order("term_start", "term_end")
        yield from self.in_order("term_start", "left")
        if self.market_shares and self.market_shares > (self.holding or 0):
            yield "market_shares", say("dealings.market-over-holding")
        if self.concert_until and not self.concert:
            yield "concert_until", say("inputs.missing-key", key="concert")


class Standing(StrEnum):
    IN_OFFICE = "in-office"
    TERM_OVER = "term-over"  # the term has run out, and neither a leaving date nor a new term is recorded
    OUT = "out"


class Office:
    """When a person holds office. The day of leaving still counts, and a term still running is taken to be renewed."""

    def __init__(self, terms: Iterable[Insider], today: date = date.max) -> None:
        self.terms = sorted(terms, key=lambda term: term.term_start or date.min)
        self.today = today
        # Most days asked about lie well inside the latest term, where there is nothing to work out.
        latest = self.terms[-1] if self.terms else Insider(name="", term_start=date.max)
        ended = [day for term in self.terms if (day := term.left)]
        if latest.term_end and latest.term_end < today:
            ended.append(latest.term_end)
        self._since, self._until = latest.term_start or date.min, min(ended, default=date.max)

    def begun(self, day: date) -> list[Insider]:
        return [term for term in self.terms if not term.term_start or term.term_start <= day]

    def unbroken(self, day: date) -> bool:
        """Whether the day is in the latest term, and the person has never left."""
        return self._since <= day < self._until

    def standing(self, day: date) -> Standing:
        if self._since <= day < self._until:
            return Standing.IN_OFFICE
        found = Standing.OUT
        for term in self.begun(day):
            if term.left and term.left < day:
                found = Standing.OUT
            elif not term.left and term.term_end and term.term_end < min(day, self.today):
                found = Standing.TERM_OVER
            else:
                return Standing.IN_OFFICE
        return found


class Trade(Record):
    date: Annotated[date, Key("交易日期")]
    person: Annotated[str, _PERSON]  # the insider, also for a relative's trade
    relation: Annotated[Relation, Key("与本人关系")] = Relation.SELF
    side: Annotated[Side, Key("买卖方向")]
    shares: Annotated[Shares, Key("数量")]
    price: Annotated[Price | None, Key("成交价格")] = None
    amount: Annotated[Price | None, Key("成交金额")] = None
    method: Annotated[Method, Key("交易方式")] = Method.AUCTION
    security: Annotated[Security, Key("证券类别")] = Security.SHARE  # bonds are counted in 张
    reported: Annotated[dt.date | None, Key("报告日期")] = None
    # the table's own words, where `method` is only a guess
    unclear_method: Annotated[str | None, Key("待确认的变动原因")] = None
    account: Annotated[str | None, Key("证券账户")] = None
    holding_after: Annotated[Shares | None, Key("变动后持股数")] = None  # of whoever traded, as printed
    holding_precision: Annotated[Shares | None, Key("持股数精度")] = None  # 100 for 万股 to two decimals
    holding_at_close: Annotated[bool | None, Key("持股数为日终数")] = None  # true if after all of that day's trades
    holding_of_account: Annotated[bool | None, Key("持股数仅含单个账户")] = None  # true if only one account's balance

    @property
    def moves_holding(self) -> bool:
        return self.relation is _SELF and self.security is _SHARE

    @property
    def change(self) -> int:
        """The shares, with a minus for a sale."""
        return self.shares if self.side is Side.BUY else -self.shares

    @property
    def unit_price(self) -> Decimal | None:
        """The price of one share. An amount that agrees with a rounded price gives it more exactly."""
        if self.amount is None:
            return self.price
        exact = self.amount / self.shares
        return exact if self.price is None or abs(exact - self.price) < _FEN else self.price

    def faults(self) -> Faults:
        if not self.shares:
            yield "shares", say("inputs.not-positive", key="shares")
        if self.method in _ONLY_FOR_SHARES:
            if self.side is Side.SELL and self.method is Method.BUY_BACK:
                yield "side", say("dealings.buy-back-sale")
            elif self.side is Side.SELL:
                yield "side", say("inputs.incentive-sale", method=self.method)
            if self.security is Security.CONVERTIBLE:
                yield "method", say("dealings.not-for-bonds", method=self.method)
        if self.reported:
            yield from self.in_order("date", "reported")


class Proposed(Trade):
    """A trade that is asked about and not on record."""


class SalePlan(Record):
    person: Annotated[str, _PERSON]
    announced: Annotated[date | None, Key("公告日期")] = None
    start: Annotated[date | None, Key("开始日期")] = None
    end: Annotated[date | None, Key("结束日期")] = None
    shares: Annotated[Shares | None, Key("计划减持数量")] = None  # as announced; plans that overlap are pooled
    # in the 20 trading days before `announced`, adjusted back to the accounts' date
    lowest_close: Annotated[Price | None, Key("最低收盘价")] = None
    book_value: Annotated[Money | None, Key("每股净资产")] = None  # of two, the higher
    # the same close, adjusted back to the IPO
    lowest_close_ipo: Annotated[Price | None, Key("首发复权最低收盘价")] = None
    reported: Annotated[date | None, Key("结果公告日期")] = None

    def faults(self) -> Faults:
        yield from self.in_order("start", "end")
        yield from self.in_order("announced", "end")
        yield from self.in_order("announced", "reported")


class Ban(Record):
    """A period in which a person may not sell, or not below a price: an undertaking, a lock-up."""

    person: Annotated[str | None, _PERSON] = None  # every insider when left out
    name: Annotated[str, Key("原因")] = ""
    start: Annotated[date, Key("开始日期")]
    end: Annotated[date | None, Key("结束日期")] = None  # still running when left out
    below_price: Annotated[Price | None, Key("最低减持价格")] = None
    terms_as_of: Annotated[date | None, Key("价格基准日")] = None  # later actions adjust the price; `start` by default

    def faults(self) -> Faults:
        return self.in_order("start", "end")
