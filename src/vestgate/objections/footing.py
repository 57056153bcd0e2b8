"""Puts quantities, prices and the share capital on one footing: that of the day on which the plan was announced."""

import math
import re
from dataclasses import replace
from datetime import date
from fractions import Fraction
from typing import NamedTuple

from vestgate.calendar.dates import DAY, add_months
from vestgate.model.actions import Action, award_factor, by_date, overall_factor
from vestgate.model.finding import Need
from vestgate.model.plan import Grant, OtherPlan, Plan
from vestgate.model.roster import Roster, SumKind, SumRow
from vestgate.text import Message, Text, round_half_up, say

_ONE = Fraction(1)
_MONTHS_TO_MEETING = 6  # the longest that a draft is taken to wait for its meeting, where one of the dates is missing


class Announced(NamedTuple):
    plan: Plan
    needs: tuple[Need, ...] = ()  # what is missing before adjusted terms can be put back
    note: Message | None = None  # says that they were


def as_announced(plan: Plan) -> Announced:
    """The plan with any terms that were typed in already adjusted put back."""
    adjusted = [grant for grant in plan.grants if grant.terms_as_of and grant.terms_as_of != plan.announced]
    known = (("company.actions", plan.company.actions), ("plan.announced", plan.announced))
    if adjusted and (needs := tuple(Need(fact) for fact, value in known if value is None)):
        return Announced(plan, needs)
    if not any(_actions(plan, plan.announced, grant.terms_as_of) for grant in adjusted):
        return Announced(plan)
    return Announced(
        replace(plan, grants=tuple(_restored(plan, grant) for grant in plan.grants)), (), say("check.restored")
    )


def _actions(plan: Plan, first: date | None, last: date | None) -> list[Action]:
    return [action for action in plan.company.actions or () if first and last and first <= action.date <= last]


def _factor(plan: Plan, first: date | None, last: date | None) -> Fraction:
    """What one share of an award becomes through the actions of these days."""
    return overall_factor(_actions(plan, first, last))


def _restored(plan: Plan, grant: Grant) -> Grant:
    """Quantities were rounded down, so the smallest that fits is taken. A price may come back a fen off."""
    for day, actions in reversed(by_date(_actions(plan, plan.announced, grant.terms_as_of))):
        factor, roster, price = award_factor(actions), grant.roster, grant.price
        if price is not None and grant.priced_before(day):
            cash = Fraction(grant.dividend(day, actions))
            price = round_half_up(Fraction(price) * factor + cash, plan.price_decimals)
        grant = replace(
            grant,
            shares=grant.shares and math.ceil(grant.shares / factor),
            price=price,
            roster=roster and replace(roster, shares=[math.ceil(shares / factor) for shares in roster.shares]),
        )
    return grant


class Cap(NamedTuple):
    """The most whole shares allowed, as announced. The two figures differ where the capital is only bounded."""

    ratio: Fraction
    surely: int  # this many comply
    at_most: int  # more do not
    basis: Text  # says how the capital was bounded or brought back, if it was
    need: Need = Need("company.share_capital")  # what would make the two figures one


def cap_of(plan: Plan, ratio: Fraction) -> Cap | None:
    if plan.capital is None:
        if (bounds := plan.share_capital_range) is None:
            return None
        basis = say("check.bounded", low=bounds.low, high=bounds.high)
        return Cap(ratio, math.floor(bounds.low * ratio), math.floor(bounds.high * ratio), basis)
    limit = math.floor(plan.capital * ratio)
    first = plan.announced or (plan.approved and add_months(plan.approved, -_MONTHS_TO_MEETING))
    last = plan.approved or (first and add_months(first, _MONTHS_TO_MEETING))
    if (factor := _factor(plan, first, last)) == 1:
        return Cap(ratio, limit, limit, "")
    before = math.ceil((limit + 1) / factor) - 1
    given = (("announced", plan.announced), ("approved", plan.approved), ("share_capital", plan.share_capital))
    if (lacking := next((key for key, value in given if not value), None)) is None:
        return Cap(ratio, before, before, say("check.issue-before-approval"))
    return Cap(ratio, min(limit, before), max(limit, before), say("check.issue-near-approval"), Need(f"plan.{lacking}"))


class Scale(NamedTuple):
    """The least and the most that one share of another plan may be on this plan's footing."""

    low: Fraction = _ONE
    high: Fraction = _ONE
    need: Need | None = None  # what would tell


def scale_of(plan: Plan, other: OtherPlan, as_of: date) -> Scale:
    eve = plan.law_date(as_of) - DAY
    if plan.company.actions is None:
        # A capital that has grown since the other plan may have grown by a bonus issue.
        grown = Fraction(plan.capital, other.capital) if plan.capital and other.capital else _ONE
        return Scale(high=grown, need=Need("company.actions")) if grown > 1 else Scale()
    if day := other.terms_as_of:
        factor = _factor(plan, day + DAY, eve) / _factor(plan, eve + DAY, day)
        return Scale(factor, factor)
    year = re.search(r"20\d\d", other.name)
    factor = _factor(plan, date(int(year[0]), 1, 1) if year else add_months(eve, -120), eve)
    return Scale(min(factor, _ONE), max(factor, _ONE), Need("other_plan.terms_as_of")) if factor != 1 else Scale()


def reserve_rows(roster: Roster) -> list[SumRow]:
    """The reserve that a list prints below its grantees. A heading and its row may both give the figure."""
    return [row for row in roster.sums if row.kind is SumKind.RESERVE and row.shares][:1]
