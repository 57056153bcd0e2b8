"""The plan file."""

import datetime as dt
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import field, replace
from decimal import Decimal
from itertools import count
from typing import Annotated

from vestgate.model.actions import Action, dividend
from vestgate.model.assessment import AssessmentDeadlines, Buyback, Change
from vestgate.model.company import Company
from vestgate.model.conditions import Individual
from vestgate.model.confirmation import Confirmation
from vestgate.model.disclosure import BlackoutDays
from vestgate.model.governance import Amendment, Disclosed, Peers, Votes, naming_faults
from vestgate.model.record import INTERNAL, Faults, Key, Places, Portion, Price, Record, Shares
from vestgate.model.register import Booking, Effect, Entry, Losses
from vestgate.model.roster import Roster
from vestgate.model.terms import Bound, Counting, CountsFrom, Exclusion, Instrument
from vestgate.model.tranche import LateSchedule, Months, Tranche
from vestgate.model.valuation import Valuation
from vestgate.text import Term, say

AVERAGE_SPANS = (1, 20, 60, 120)
Averages = Annotated[Mapping[int, Price] | None, Key("交易均价")]


class Floor(Term):
    PAR = "par", "面值", "par value", "股票面值"


class Grant(Record):
    name: Annotated[str, Key("名称")] = ""
    instrument: Annotated[Instrument | None, Key("激励工具")] = None
    reserve: Annotated[bool, Key("预留")] = False
    shares: Annotated[Shares | None, Key("数量", "授予数量")] = None  # the draft's figure, like `price`
    shares_precision: Annotated[Shares | None, Key("列示精度")] = None  # shares in the last digit of a draft's 万
    waived: Annotated[Shares | None, Key("放弃数量")] = None  # before the grant
    price: Annotated[Price | None, Key("价格", "授予价格", "行权价格")] = None
    # if `shares` and `price` include the actions to this day
    terms_as_of: Annotated[dt.date | None, Key("已调整至")] = None
    averages: Averages = None  # for a reserve that is priced later
    reference: Annotated[int | None, Key("定价基准")] = None
    date: Annotated[dt.date | None, Key("授予日", "授权日")] = None
    registered: Annotated[dt.date | None, Key("登记日")] = None
    disclosed: Annotated[dt.date | None, Key("授予公告日")] = None
    # the grant that it was split from, whose `shares` leave it out
    deferred_from: Annotated[str | None, Key("暂缓自")] = None
    # by default the registration for type I, and otherwise the grant
    counts_from: Annotated[CountsFrom | None, Key("起算日")] = None
    headcount: Annotated[int | None, Key("人数")] = None
    roster: Annotated[Roster | None, Key("名单")] = None
    tranches: Annotated[tuple[Tranche, ...] | None, Key("分期安排")] = None
    late_schedule: Annotated[LateSchedule | None, Key("报告披露后授予的安排")] = None
    # for when the conditions themselves are not typed in
    company_condition: Annotated[bool | None, Key("设有公司层面考核")] = None
    individual_condition: Annotated[bool | None, Key("设有个人层面考核")] = None
    individual: Annotated[Individual | None, Key("个人层面考核")] = None
    buyback: Annotated[Buyback | None, Key("回购")] = None
    valuation: Annotated[Valuation | None, Key("估值参数")] = None

    @property
    def is_due(self) -> bool:
        """A first grant, or a reserve that has a date. An ungranted reserve has no people or day yet."""
        return self.date is not None or not self.reserve

    @property
    def size(self) -> int | None:
        """The shares as stated, else the list's total."""
        return self.roster.total if self.shares is None and self.roster else self.shares

    @property
    def net_shares(self) -> int:
        """The shares as stated, less those waived before the grant."""
        return max(0, (self.shares or 0) - (self.waived or 0))

    @property
    def from_registration(self) -> bool:
        if self.counts_from:
            return self.counts_from is CountsFrom.REGISTRATION
        return self.instrument is Instrument.TYPE1

    @property
    def is_first(self) -> bool:
        """Made in the first round: neither a reserve nor a part that was put off."""
        return not (self.reserve or self.deferred_from)

    @property
    def base_date(self) -> dt.date | None:
        """The day that tranches count from; the grant date while a registration date is missing."""
        return (self.registered if self.from_registration else None) or self.date

    def priced_before(self, day: dt.date) -> bool:
        """A reserve with its own averages is priced when it is granted, so earlier actions change only its quantity."""
        return not (self.reserve and self.averages) or day > (self.date or dt.date.max)

    def dividend(self, day: dt.date, actions: Sequence[Action]) -> Decimal:
        """What comes off the price. Registered type I shares were paid in full, unless the company holds the money."""
        registered = self.instrument is Instrument.TYPE1 and day > (self.registered or self.date or dt.date.max)
        held = registered and self.buyback and self.buyback.dividends_held
        return Decimal(0) if held else dividend(actions, in_full=registered)

    def faults(self) -> Faults:
        yield from self.in_order("date", "registered")
        yield from _average_faults(self.averages, self.reference)


class OtherPlan(Record):
    name: Annotated[str, Key("计划名称", "名称")] = ""
    shares: Annotated[Shares | None, Key("数量", "有效权益数量")] = None
    roster: Annotated[Roster | None, Key("名单")] = None
    terms_as_of: Annotated[dt.date | None, Key("已调整至")] = None  # its quantities include the actions to this day
    capital: int | None = field(default=None, metadata=INTERNAL)  # the share capital that they belong to
    itemised: bool = field(default=False, metadata=INTERNAL)  # other entries list who holds these shares

    @property
    def size(self) -> int | None:
        return self.roster.total if self.shares is None and self.roster else self.shares


class Posting(Record):
    start: Annotated[dt.date | None, Key("开始日期")] = None
    end: Annotated[dt.date | None, Key("结束日期")] = None
    opinion: Annotated[dt.date | None, Key("核查意见披露日")] = None

    def faults(self) -> Faults:
        return self.in_order("start", "end")


class CapitalRange(Record):
    """The share capital as far as a draft's printed percentages bound it."""

    low: Annotated[Shares, Key("下限")]
    high: Annotated[Shares, Key("上限")]

    def faults(self) -> Faults:
        if not self.low:
            yield "low", say("inputs.not-positive", key="low")
        yield from self.in_order("low", "high")


class Plan(Record):
    company: Annotated[Company, Key("公司")] = field(default=Company())  # or its file's path
    name: Annotated[str | None, Key("计划名称", "名称")] = None
    announced: Annotated[dt.date | None, Key("草案公告日")] = None
    posting: Annotated[Posting | None, Key("公示")] = None
    approved: Annotated[dt.date | None, Key("股东会日期")] = None
    # where the plan sets grant conditions; the 60 days run from it
    conditions_met: Annotated[dt.date | None, Key("授予条件成就日")] = None
    ended: Annotated[dt.date | None, Key("计划终止日")] = None
    share_capital: Annotated[Shares | None, Key("总股本")] = None  # at the approval; the company's when left out
    share_capital_range: Annotated[CapitalRange | None, Key("推算股本区间")] = None
    validity_months: Annotated[Months | None, Key("有效期月数")] = None
    headcount: Annotated[int | None, Key("激励对象人数")] = None  # in the first grants
    averages: Averages = None  # over 1, 20, 60 or 120 trading days before `announced`
    reference: Annotated[int | None, Key("定价基准")] = None  # the average that the plan chose
    other_plans: Annotated[tuple[OtherPlan, ...] | None, Key("其他有效计划")] = None
    excludes: Annotated[tuple[Exclusion, ...] | None, Key("计划排除的人员")] = None
    financial_assistance: Annotated[bool | None, Key("提供财务资助")] = None
    self_check: Annotated[bool | None, Key("已完成内幕交易自查")] = None
    ineligible: Annotated[tuple[str, ...] | None, Key("自查发现的内幕交易人员")] = None
    tenure_months: Annotated[Months | None, Key("任职期限月数")] = None  # 12 when left out
    counting: Annotated[Counting, Key("期间算法")] = Counting.ANNIVERSARY
    blackout_days: Annotated[BlackoutDays | None, Key("窗口期天数")] = None
    blackout_binds: Annotated[Bound, Key("窗口期适用对象")] = Bound.EVERYONE
    deadline_skips_blackouts: Annotated[bool | None, Key("窗口期不计入60日")] = None
    price_decimals: Annotated[Places, Key("价格小数位")] = 2
    adjusted_price_above: Annotated[Price | None, Key("调整后价格须高于")] = None
    adjusted_price_floor: Annotated[Price | Floor | None, Key("调整后价格下限")] = None
    assessment: Annotated[AssessmentDeadlines | None, Key("考核时限")] = None
    board_date: Annotated[dt.date | None, Key("董事会审议日")] = None
    votes: Annotated[Votes | None, Key("表决情况")] = None
    disclosed: Annotated[Disclosed | None, Key("披露日期")] = None
    amendments: Annotated[tuple[Amendment, ...] | None, Key("计划变更")] = None  # `grants` stays as first approved
    peers: Annotated[Peers | None, Key("对标企业")] = None
    first_plan: Annotated[bool | None, Key("首次实施股权激励")] = None  # else by `other_plans` or `plans`
    # under other plans, in the draft's year and the one before; else by the company's `plans`
    granted_recently: Annotated[Shares | None, Key("近两年其他计划授予数量")] = None
    state_approved: Annotated[dt.date | None, Key("国资批复日")] = None
    book_value: Annotated[Price | None, Key("每股净资产")] = None
    retention: Annotated[Portion | None, Key("保留至任期考核的比例")] = None
    confirmed: Annotated[tuple[Confirmation, ...] | None, Key("已确认事项")] = None
    grants: Annotated[tuple[Grant, ...], Key("授予")] = ()  # each first grant and reserve, by instrument
    on_status: Annotated[Mapping[Change, Effect] | None, Key("异动处理")] = None
    register: Annotated[tuple[Entry, ...] | None, Key("台账")] = None
    bookings: tuple[Booking, ...] = field(default=(), compare=False, repr=False, metadata=INTERNAL)
    losses: Losses | None = field(default=None, compare=False, repr=False, metadata=INTERNAL)
    # each grant's name and tranche's number, where the register shows a delivery and nothing left
    completed: frozenset[tuple[str, int]] = field(default=frozenset(), compare=False, repr=False, metadata=INTERNAL)

    def __post_init__(self) -> None:
        if len({grant.name for grant in self.grants} - {""}) < len(self.grants):
            object.__setattr__(self, "grants", _named(self.grants))

    @property
    def capital(self) -> int | None:
        return self.share_capital or self.company.share_capital

    def law_date(self, as_of: dt.date) -> dt.date:
        """The day whose law judges the plan's terms."""
        return self.announced or self.approved or self.first_granted or as_of

    @property
    def first_granted(self) -> dt.date | None:
        return min((grant.date for grant in self.grants if grant.date), default=None)

    def faults(self) -> Faults:
        yield from self.in_order("approved", "conditions_met")
        yield from naming_faults(self)
        yield from _average_faults(self.averages, self.reference)
        if self.share_capital == 0:
            yield "share_capital", say("inputs.not-positive", key="share_capital")


def _average_faults(averages: Mapping[int, object] | None, reference: int | None) -> Faults:
    for days in averages or ():
        if days not in AVERAGE_SPANS:
            yield "averages", say("inputs.bad-span", days=days, spans=AVERAGE_SPANS)
    if reference is not None and reference not in AVERAGE_SPANS[1:]:
        yield "reference", say("inputs.bad-span", days=reference, spans=AVERAGE_SPANS[1:])


def _named(grants: tuple[Grant, ...]) -> tuple[Grant, ...]:
    """Give each grant a name of its own, as a filing would, so that findings and `--grant` can refer to it."""
    mixed = len({grant.instrument for grant in grants if grant.instrument}) > 1
    given = Counter(grant.name for grant in grants)
    taken = {name for name, times in given.items() if times == 1}
    named = []
    for grant in grants:
        if not grant.name or given[grant.name] > 1:
            stem = grant.instrument.zh if mixed and grant.instrument else ""
            stem += grant.name or ("预留授予" if grant.reserve else "首次授予")
            name = next(name for n in count(1) if (name := stem if n == 1 else f"{stem}{n}") not in taken)
            taken.add(name)
            grant = replace(grant, name=name)
        named.append(grant)
    return tuple(named)
