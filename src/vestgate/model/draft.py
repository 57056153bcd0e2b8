"""A plan as read from its own text, with everything that proofreading compares."""

import datetime as dt
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from enum import Enum
from typing import Any, NamedTuple

from vestgate.model.document import Document
from vestgate.model.plan import Grant, Plan
from vestgate.model.problems import Problem
from vestgate.model.terms import Instrument
from vestgate.model.where import Where
from vestgate.text import Message, Term


class DraftKind(Term):
    DRAFT = "draft", "草案", "draft"
    SUMMARY = "summary", "草案摘要", "summary of a draft"
    NOTICE = "notice", "授予公告", "grant notice"
    LIST = "list", "激励对象名单", "list of grantees"
    RULES = "rules", "考核管理办法", "assessment rules"
    OPINION = "opinion", "法律意见书", "legal opinion"
    ADVISER = "adviser", "独立财务顾问报告", "independent financial adviser's report"
    OTHER = "other", "其他配套文件", "other paper"


class Fact(Term):
    """What a draft says more than once."""

    CAPITAL = "capital", "股本总额（股）", "share capital"
    SHARES = "shares", "数量（股）", "number of shares"
    PRICE = "price", "价格（元）", "price (yuan)"
    AVERAGE = "average", "交易均价（元）", "average price (yuan)"
    HEADCOUNT = "headcount", "激励对象人数", "headcount"
    VALIDITY = "validity", "有效期（月）", "validity (months)"
    START = "start", "起始月数", "opening month"
    RATIO = "ratio", "比例（%）", "ratio (%)"
    EXPENSE = "expense", "费用总额", "total expense"


class Figure(NamedTuple):
    """A printed number, in shares, yuan, months or percent."""

    value: Decimal
    where: Where
    step: Decimal = Decimal(0)  # what its last digit is worth, if it may have been rounded
    firm: bool = True  # its wording leaves no doubt about what it is the figure for

    def agrees(self, other: "Figure") -> bool:
        """Equal, or one is a rounding of the other."""
        return self.value == other.value or (
            self.step != other.step and abs(self.value - other.value) < max(self.step, other.step)
        )


def places(number: str | Decimal) -> int:
    """The decimals that it is printed with."""
    return len(str(number).partition(".")[2])


def shortfall(parts: Sequence[Figure], total: Figure) -> Decimal:
    """By how much the parts miss their total; nothing if rounding explains it."""
    difference = abs(sum((part.value for part in parts), -total.value))
    return difference if difference * 2 > sum(figure.step for figure in (*parts, total)) else Decimal(0)


class Part(Enum):
    """Which part of a plan a statement is about."""

    TOTAL = "total"  # the whole, or no part in particular
    FIRST = "first"
    RESERVE = "reserve"
    OTHER = "other"  # another plan's, a person's, a buy-back's


class Candidate(NamedTuple):
    """One statement of a fact, as one rule read it."""

    fact: str  # its key in a plan file, where it has one
    value: Any
    where: Where
    start: int  # its position in the document's text
    end: int
    instrument: Instrument | None = None  # None for all of a plan's instruments together
    part: Part = Part.TOTAL
    step: Decimal = Decimal(0)  # this and `firm` are as in a `Figure`
    firm: bool = True
    weak: bool = False  # to be used only where the paper has nothing better
    rule: str = ""

    @property
    def figure(self) -> Figure:
        return Figure(Decimal(self.value), self.where, self.step, self.firm)


class Repeat(NamedTuple):
    """Every statement of one fact. The first is the one that the plan was given."""

    fact: Fact
    subject: str
    figures: tuple[Figure, ...]


class Percentage(NamedTuple):
    """A sentence's claim that one figure is a percentage of another. Loose wording leaves several candidates."""

    printed: Figure
    parts: tuple[Figure, ...]
    wholes: tuple[Figure, ...]


class Sum(NamedTuple):
    fact: Fact
    subject: str
    parts: tuple[Figure, ...]
    total: Figure


class Slip(NamedTuple):
    """Two passages that cannot both be meant."""

    message: Message
    where: Where
    also: tuple[Where, ...] = ()
    plain: bool = False  # no misreading could explain it


@dataclass(frozen=True, kw_only=True)
class Draft:
    plan: Plan
    kind: DraftKind
    document: Document = field(repr=False)
    refusal: Problem | None = None  # why it cannot be checked on its own
    dated: dt.date | None = None  # the day it is signed, else the first of the month on its cover
    candidates: tuple[Candidate, ...] = field(default=(), repr=False)  # every statement about this plan
    repeats: tuple[Repeat, ...] = ()
    percentages: tuple[Percentage, ...] = ()
    sums: tuple[Sum, ...] = ()
    slips: tuple[Slip, ...] = ()
    wording: tuple[Slip, ...] = ()  # slips that are in words and not in figures
    other_schedules: tuple[Grant, ...] = ()  # those that a plan has no key for, such as a second class of grantees'
    gaps: tuple[Slip, ...] = ()  # what could not be read
    ceilings: Mapping[Fact, Where] = field(default_factory=dict)  # facts given as "at most"
    partial_list: Where | None = None  # an allocation table that lists only a few of the grantees
    unsure_schedules: tuple[Where, ...] = ()  # the tranches of schedules that may have been read wrongly
