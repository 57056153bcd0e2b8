"""Dividends and share issues."""

import math
from collections.abc import Iterable, Sequence
from datetime import date
from decimal import Decimal
from fractions import Fraction
from itertools import groupby
from typing import Annotated

from vestgate.model.record import Faults, Key, Price, Record
from vestgate.text import round_half_up, say


class Rights(Record):
    ratio: Annotated[Fraction, Key("配股比例")]
    price: Annotated[Price, Key("配股价格")]
    close: Annotated[Price, Key("登记日收盘价")]

    def faults(self) -> Faults:
        for key in ("ratio", "close"):
            if getattr(self, key) <= 0:
                yield key, say("inputs.not-positive", key=key)


class Action(Record):
    """What one share received on an ex-date."""

    date: Annotated[date, Key("除权除息日", "日期")]
    cash: Annotated[Price | None, Key("每股派息", "每股现金红利", "派息")] = None
    cash_diluted: Annotated[Price | None, Key("摊薄后每股派息", "虚拟分派的现金红利")] = (
        None  # over treasury shares too
    )
    bonus: Annotated[Fraction | None, Key("每股送转", "每股送转股数", "送转")] = None
    rights: Annotated[Rights | None, Key("配股")] = None
    consolidation: Annotated[Fraction | None, Key("缩股比例", "缩股")] = None

    @property
    def holding_factor(self) -> Fraction:
        return holding_factor([self])

    def faults(self) -> Faults:
        if self.cash_diluted is not None and self.cash_diluted > (self.cash or 0):
            yield "cash_diluted", say("adjust.diluted-over", diluted=self.cash_diluted, cash=self.cash or 0)
        if self.bonus is not None and self.bonus < 0:
            yield "bonus", say("inputs.not-positive", key="bonus")
        if self.consolidation is not None and self.consolidation <= 0:
            yield "consolidation", say("inputs.not-positive", key="consolidation")


def by_date(actions: Iterable[Action]) -> list[tuple[date, list[Action]]]:
    ordered = sorted(actions, key=lambda action: action.date)
    return [(day, list(group)) for day, group in groupby(ordered, lambda action: action.date)]


def holding_factor(actions: Sequence[Action]) -> Fraction:
    """What a held share becomes through one date's actions. Rights shares are bought, so they are not in it."""
    bonus = sum((action.bonus or Fraction(0) for action in actions), Fraction(0))
    return math.prod((action.consolidation for action in actions if action.consolidation), start=1 + bonus)


def award_factor(actions: Sequence[Action]) -> Fraction:
    """What one share of an award becomes through one date's actions. Its price changes by the inverse."""
    factor = holding_factor(actions)
    for action in actions:
        if rights := action.rights:
            close = Fraction(rights.close)
            factor *= close * (1 + rights.ratio) / (close + Fraction(rights.price) * rights.ratio)
    return factor


def dividend(actions: Iterable[Action], in_full: bool = False) -> Decimal:
    """What one date's dividends take off a price: as spread over treasury shares too, unless it was paid `in_full`."""
    amounts = (one.cash if in_full or one.cash_diluted is None else one.cash_diluted for one in actions)
    return sum(filter(None, amounts), Decimal(0))


def ex_price(price: Decimal, actions: Sequence[Action], places: int = 2, cash: Decimal | None = None) -> Decimal:
    """A price after one date's actions. `cash` comes off in place of their `dividend`."""
    cash = dividend(actions) if cash is None else cash
    return round_half_up(Fraction(price - cash) / award_factor(actions), places)


def overall_factor(actions: Iterable[Action]) -> Fraction:
    """`award_factor` through several dates."""
    return math.prod((award_factor(each) for _, each in by_date(actions)), start=Fraction(1))
