"""What has to be reported and by when: a trade, a sale plan's outcome, and a stake that passes a round figure."""

from collections.abc import Iterator
from datetime import date
from fractions import Fraction
from typing import NamedTuple

from vestgate.model.finding import Need, Status
from vestgate.model.insiders import INVOLUNTARY_METHODS, Proposed, SalePlan, Standing, Trade
from vestgate.model.terms import Side
from vestgate.objections.objection import Objection, against, lacking
from vestgate.objections.trades.account import Account
from vestgate.objections.trades.person import Due, Person, Setting, per_person
from vestgate.objections.trades.stakes import CAPITAL, HOLDING, Concert, concert_of, concert_with
from vestgate.objections.trades.swings import describe

TRADE, PLAN, STAKE = "trade-report", "sale-plan-report", "stake-report"


def _after(setting: Setting, rule: str, day: date, limit: str = "trading-days") -> date:
    return setting.shift(day, setting.number(rule, day, limit))


def trade_report(person: Person, trade: Trade) -> Due | None:
    """The last day on which to report a trade, if it is a director's or an officer's own."""
    if not trade.moves_holding or person.standing(trade.date) is Standing.OUT:
        return None
    return Due(_after(person.setting, TRADE, trade.date), TRADE, person.name, trade.date, bool(trade.reported))


def late_report(person: Person, trade: Trade) -> Objection | None:
    due = trade_report(person, trade)
    if due is None or (trade.reported and trade.reported <= due.day):
        return None
    rule, words = person.setting.law(TRADE, trade.date), {"trade": describe(trade), "due": due.day}
    if trade.reported is None:
        return against(rule, Status.UNKNOWN, "undated", Need("trade.reported"), **words)._replace(column="reported")
    found = against(rule, Status.BREACH, "late", reported=trade.reported, **words)
    return person.if_in_office(found._replace(column="reported"), trade.date)


def plan_reports(person: Person) -> list[tuple[SalePlan, Due | None]]:
    """Each plan with the last day for its outcome: after the sale that completes it, else after its end."""
    account = Account(person)
    for trade in account.trades if person.plans else ():
        account.post(trade)
    days = [(plan, done or plan.end) for plan, done in zip(person.plans, account.plans.completed, strict=True)]
    return [
        (plan, Due(_after(person.setting, PLAN, day), PLAN, person.name, day, bool(plan.reported)) if day else None)
        for plan, day in days
    ]


def late_outcome(setting: Setting, plan: SalePlan, due: Due | None) -> Objection | None:
    """A plan that is still running has nothing to report yet."""
    if due is None:
        return lacking(PLAN, "sale_plan.end")
    rule = setting.law(PLAN, due.since)
    words = {"event": rule.say("ended" if due.since == plan.end else "completed", day=due.since), "due": due.day}
    if plan.reported and plan.reported > due.day:
        return against(rule, Status.BREACH, "late", reported=plan.reported, **words)
    if plan.reported:
        return None if plan.shares else lacking(PLAN, "sale_plan.shares")
    undated = against(rule, Status.UNKNOWN, "undated", Need("sale_plan.reported"), **words)
    return undated if due.since <= setting.as_of else None


class Crossing(NamedTuple):
    trade: Trade
    mark: Fraction
    due: date
    quiet_until: date  # no dealing through this day


def _mark(concert: Concert, trade: Trade, step: str) -> Fraction | None:
    """The multiple of a step, from 5% up, that a trade takes the concert's stake to or past."""
    rule = concert.setting.law(STAKE, trade.date)
    capital = concert.setting.capital(trade.date)
    if not (capital and rule.encoded) or (before := concert.pooled(trade)) is None:
        return None
    if concert.owner(trade) not in concert.pool(0, trade.date):
        return None
    size = rule.ratio(step)
    unit, before, moved = capital * size.numerator, before * size.denominator, trade.shares * size.denominator
    if trade.side is Side.BUY:
        old, new = before // unit, (before + moved) // unit
    else:
        old, new = -(-before // unit), -((moved - before) // unit)
    if old == new:
        return None
    least = rule.ratio("step")
    return max(new * size, least) if max(new, old - 1) * size >= least else None


def _crossing(concert: Concert, trade: Trade) -> Crossing | None:
    if (mark := _mark(concert, trade, "step")) is None:
        return None
    setting, day = concert.setting, trade.date
    due = setting.shift(setting.market.on_or_after(day), setting.number(STAKE, day, "trading-days") - 1)
    first = trade.side is Side.BUY and mark == setting.law(STAKE, day).ratio("step")
    announced = trade.reported or due
    return Crossing(trade, mark, due, announced if first else _after(setting, STAKE, announced, "quiet-days"))


@per_person
def _crossings(person: Person) -> list[Crossing]:
    concert = concert_of(person)
    if not (concert and person.setting.company.share_capital):
        return []
    return [crossing for trade in concert.trades if (crossing := _crossing(concert, trade))]


def _unmeasured(concert: Concert, trade: Trade) -> str:
    """The fact without which a large holder's stake cannot be followed."""
    stake = concert.stake(trade)
    if not stake.holder(trade.date):
        return ""
    if concert.setting.company.share_capital is None:
        return "" if stake.lacks else CAPITAL
    return HOLDING if concert.pooled(trade) is None else stake.lacks


def stake_objections(person: Person, trade: Trade) -> Iterator[Objection]:
    """A trade that reaches or crosses a multiple of 5%, or that is made while dealing has to stop after one."""
    concert = concert_with(person, trade) if isinstance(trade, Proposed) else concert_of(person)
    rule = person.setting.law(STAKE, trade.date)
    if not (concert and trade.moves_holding and rule.encoded):
        return
    if fact := _unmeasured(concert, trade):
        yield lacking(STAKE, fact)
    if own := _crossing(concert, trade):
        key = "late" if trade.reported and trade.reported > own.due else "crossed"
        words = {"mark": own.mark, "due": own.due, "until": own.quiet_until, "reported": trade.reported}
        yield against(rule, Status.WARNING, key, trade=describe(trade), **words)
    for earlier in () if trade.method in INVOLUNTARY_METHODS else reversed(_crossings(person)):
        if trade.date <= earlier.quiet_until and concert.precedes(earlier.trade, trade):
            words = {"mark": earlier.mark, "day": earlier.trade.date, "until": earlier.quiet_until}
            yield against(rule, Status.WARNING, "quiet", trade=describe(trade), **words)._replace(passing=True)
            return


def stake_notices(person: Person) -> list[tuple[Fraction, Due]]:
    """Each whole 1% and each 5% that the person's own trades reach or cross, with the last day to announce it."""
    if (concert := concert_of(person)) is None:
        return []
    found = []
    for trade in person.own:
        if crossing := _crossing(concert, trade):
            mark, day = crossing.mark, crossing.due
        elif whole := _mark(concert, trade, "notice-step"):
            mark, day = whole, _after(person.setting, STAKE, trade.date, "notice-days")
        else:
            continue
        found.append((mark, Due(day, STAKE, person.name, trade.date, bool(trade.reported))))
    return found
