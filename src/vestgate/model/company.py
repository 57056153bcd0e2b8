"""The company file."""

import datetime as dt
from collections.abc import Mapping
from dataclasses import field
from decimal import Decimal
from typing import Annotated, ClassVar

from vestgate.model.actions import Action
from vestgate.model.confirmation import Confirmation
from vestgate.model.disclosure import BlackoutDays, Event, Period, Report
from vestgate.model.insiders import Ban, Insider, SalePlan, Trade
from vestgate.model.pay import PayPolicy
from vestgate.model.record import INTERNAL, Faults, Key, Portion, Price, Record, Shares, StockCode, Year
from vestgate.model.register import FileName, Repurchase
from vestgate.model.sanctions import Sanction
from vestgate.model.terms import Board, StateOwner, board_of
from vestgate.text import say

Figure = Annotated[Decimal, "figure"]  # an amount, or a percentage such as a return on equity


class Disqualification(Record):
    """An event under article 7 of the Measures. Without dates it holds on every day."""

    shorthand: ClassVar[str] = "name"

    name: Annotated[str, Key("情形", "事项", "kind")]
    year: Annotated[Year | None, Key("会计年度")] = None
    date: Annotated[dt.date | None, Key("发生日")] = None
    until: Annotated[dt.date | None, Key("消除日")] = None

    def faults(self) -> Faults:
        return self.in_order("date", "until")


class Termination(Record):
    """A plan that was ended early, was voted down, or missed its 60 days."""

    name: Annotated[str, Key("计划名称")] = ""
    announced: Annotated[dt.date | None, Key("公告日期")] = None


class Close(Record):
    """As traded on its day, not adjusted for later dividends or issues."""

    date: Annotated[dt.date, Key("日期")]
    close: Annotated[Price, Key("收盘价")]

    def faults(self) -> Faults:
        if not self.close:
            yield "close", say("inputs.not-positive", key="close")


class Company(Record):
    name: Annotated[str | None, Key("公司名称", "名称")] = None
    code: Annotated[StockCode | None, Key("证券代码", "股票代码")] = None  # it also gives the board
    board: Annotated[Board | None, Key("板块")] = None
    share_capital: Annotated[Shares | None, Key("总股本", "股本总额")] = None
    par_value: Annotated[Price | None, Key("每股面值", "面值")] = None
    listed: Annotated[dt.date | None, Key("上市日期")] = None
    # a qualified opinion (保留意见) does not bar
    disqualifications: Annotated[tuple[Disqualification, ...] | None, Key("不得实行股权激励的情形")] = None
    reports: Annotated[tuple[Report, ...] | None, Key("定期报告")] = None
    events: Annotated[tuple[Event, ...] | None, Key("重大事件")] = None
    # they bar grants, vesting and insiders' trades
    blackouts: Annotated[tuple[Period, ...] | None, Key("自定窗口期")] = None
    closures: Annotated[tuple[dt.date, ...] | None, Key("临时休市")] = None
    actions: Annotated[tuple[Action, ...] | None, Key("权益分派")] = None
    results: Annotated[Mapping[Year, Mapping[str, Figure]] | None, Key("业绩")] = None
    # only the figures that changed
    restated: Annotated[Mapping[Year, Mapping[str, Figure]] | None, Key("追溯重述后业绩")] = None
    pay_policy: Annotated[PayPolicy | None, Key("薪酬制度")] = None
    # the articles' own, never looser than the law
    annual_cap: Annotated[Portion | None, Key("每年转让比例上限")] = None
    blackout_days: Annotated[BlackoutDays | None, Key("窗口期天数")] = None
    insiders: Annotated[tuple[Insider, ...] | None, Key("董事高管")] = None
    trades: Annotated[tuple[Trade, ...] | None, Key("交易记录")] = None  # without the key, the rules answer unknown
    sale_plans: Annotated[tuple[SalePlan, ...] | None, Key("减持计划")] = None
    ipo_price: Annotated[Price | None, Key("首发价格", "发行价")] = None
    sanctions: Annotated[tuple[Sanction, ...] | None, Key("立案与处罚")] = None
    state_controlled: Annotated[StateOwner | None, Key("国有控股")] = None
    small_or_tech: Annotated[bool | None, Key("中小市值或科技创新型")] = None
    terminations: Annotated[tuple[Termination, ...] | None, Key("已终止的计划")] = None
    confirmed: Annotated[tuple[Confirmation, ...] | None, Key("已确认事项")] = None
    bans: Annotated[tuple[Ban, ...] | None, Key("禁售期间")] = None
    closes: Annotated[tuple[Close, ...] | None, Key("收盘价")] = None
    plans: Annotated[tuple[FileName, ...] | None, Key("激励计划文件", "激励计划")] = None
    # `trades` has the registers' alone: none were given
    only_deliveries: bool = field(default=False, metadata=INTERNAL)
    repurchases: tuple[Repurchase, ...] = field(default=(), metadata=INTERNAL)  # from the registers

    def __post_init__(self) -> None:
        if self.board is None and self.code:
            object.__setattr__(self, "board", board_of(self.code))

    def faults(self) -> Faults:
        if self.share_capital == 0:
            yield "share_capital", say("inputs.not-positive", key="share_capital")
