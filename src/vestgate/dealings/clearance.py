"""May this person trade on this day? And the same question for every day of a year."""

from collections.abc import Iterator
from dataclasses import fields, replace
from datetime import date
from decimal import Decimal

from vestgate.calendar.dates import add_months, each_day
from vestgate.dealings.audit import audit
from vestgate.dealings.person_audit import PersonAudit
from vestgate.dealings.register import Register
from vestgate.dealings.results import Limit, TradeAnswer, TradingYear
from vestgate.dealings.rolling import holder_quotas
from vestgate.law.book import rule as rule_of
from vestgate.model.day import Day, State
from vestgate.model.finding import Status
from vestgate.model.insiders import INCENTIVE_METHODS, Proposed
from vestgate.model.terms import Method, Relation, Security, Side
from vestgate.objections.objection import HOLDING, Objection
from vestgate.objections.trades import caps, control, notice, periods, shares
from vestgate.objections.trades.person import Person
from vestgate.objections.trades.reporting import trade_report
from vestgate.objections.trades.trial import Terms, Trial

HORIZON_MONTHS = 24  # how far to look for a day that works, past the last ban that has an end
FARTHEST_MONTHS = 120
SAFE_MONTHS = 12  # how far past the first day that works to look for one in no doubt


def clear(
    person: Person,
    day: date,
    side: Side,
    quantity: int | None,
    method: Method,
    relation: Relation = Relation.SELF,
    terms: Terms | None = None,
    security: Security = Security.SHARE,
    price: Decimal | None = None,
) -> TradeAnswer:
    """Without a quantity, the answer is whether any shares at all may be traded."""
    trade = Proposed(date=day, person=person.name, relation=relation, side=side, shares=quantity or 1, method=method)
    trade = replace(trade, security=security, price=price)
    trial, setting = Trial(person, terms), person.setting
    asked = trial.day(trade)
    objections = trial.objections(trade)
    rules = {found.message: found.rule for found in objections if found.rule != HOLDING}
    following = asked if asked.state.usable else _first_usable(trial, trade, day)
    report = trade_report(person, trade)
    answer = TradeAnswer(
        person=person.name,
        relation=relation,
        side=side,
        method=method,
        day=day,
        shares=quantity,
        security=security,
        price=price,
        state=asked.state,
        basis=asked.basis,
        reasons=asked.reasons,
        citations=tuple(setting.law(rules[r.text], day).citation if r.text in rules else "" for r in asked.reasons),
        next=following.date if following else None,
        next_state=following.state if following else None,
        next_open=_first_open(trial, trade, following.date) if following else None,
        report_by=report.day if report else None,
        lenient=setting.market.day(day).state is State.OPEN and all(map(_is_lenient, objections)),
    )
    return _with_quantities(answer, trial, trade) if side is Side.SELL and trade.moves_holding else answer


def _is_lenient(objection: Objection) -> bool:
    return objection.status is Status.UNKNOWN and (objection.lenient or rule_of(objection.rule).lenient)


def _with_quantities(answer: TradeAnswer, trial: Trial, trade: Proposed) -> TradeAnswer:
    person, setting, day = trial.person, trial.person.setting, trade.date
    limits = tuple(_limits(trial, trade))
    most, limited_by = _most(trial, trade, limits)
    answer = replace(
        answer,
        max_shares=most,
        limited_by=limited_by,
        limits=limits,
        quota=PersonAudit(person, day.year).quota,
        holder_quotas=tuple(holder_quotas(person, day)),
        lowest_price=periods.lowest_price(person, day),
    )
    wanted = _wants_plan(trial, trade)
    # A rolling quota may come back only after the plan has run out.
    if not (wanted or (answer.next is None and answer.holder_quotas)):
        return answer
    start = notice.first_sale(setting, setting.as_of, trade.shares, trade.method)
    earliest = _first_usable(trial, trade, start, announced=True)
    helps = wanted and not any(found.bars for found in trial.objections(replace(trade, shares=1), announced=True))
    return replace(
        answer,
        announce_by=notice.announce_by(setting, trade) if helps else None,
        earliest_if_announced=earliest.date if earliest else None,
        state_if_announced=earliest.state if earliest else None,
    )


def _first_usable(trial: Trial, trade: Proposed, start: date, announced: bool = False) -> Day | None:
    ends = [start, *(due.day for due in periods.ban_ends(trial.person))]
    last = add_months(min(max(ends), add_months(start, FARTHEST_MONTHS)), HORIZON_MONTHS)
    return next(trial.usable_days(trade, start, last, announced), None)


def _first_open(trial: Trial, trade: Proposed, start: date) -> date | None:
    """Waiting supplies no missing fact, so the search ends at one."""
    for day in trial.usable_days(trade, start, add_months(start, SAFE_MONTHS)):
        if day.state is State.OPEN:
            return day.date
        if any(reason.code == "missing-fact" for reason in day.reasons):
            break
    return None


def _limits(trial: Trial, trade: Proposed) -> Iterator[Limit]:
    """Each limit on the quantity that applies to the sale, whether or not its figure is known."""
    account, recorded = trial.account(trade), trial.person.setting.recorded
    if account.shares.uses_quota(trade):
        yield Limit(shares.RULE, account.shares.room() if recorded else None)
    if (book := account.caps) and book.limits(trade):
        yield Limit(caps.RULES[trade.method], book.room(trade) if recorded else None)
    if book and (bar := book.bar(trade)) and bar.bars:
        yield Limit(control.RULE, book.books[0].market if recorded else None)
    if account.plans.applies(trade) and not account.plans.lacks_plan(trade):
        yield Limit(notice.SIZE, account.plans.room(trade) if recorded else None)
    yield Limit(HOLDING, account.shares.holding if recorded else None)


def _most(trial: Trial, trade: Proposed, limits: tuple[Limit, ...]) -> tuple[int | None, str | None]:
    """The most that may be sold, and the rule that stops one share more."""
    if not trial.person.setting.market.is_open(trade.date):
        return 0, State.CLOSED.value
    for objection in trial.objections(replace(trade, shares=1)):
        if objection.status is Status.BREACH:
            return 0, objection.rule
    known = [(limit.shares, limit.rule) for limit in limits if limit.shares is not None]
    if len(known) < len(limits):
        return None, None
    ceiling, rule = min(known)
    most = trial.most(trade, ceiling)
    if most < ceiling:
        rule = next(found.rule for found in trial.by_quantity(replace(trade, shares=most + 1)) if found.excess)
    return most, rule


def _wants_plan(trial: Trial, trade: Proposed) -> bool:
    """Whether the sale needs a plan that is not known to have been announced."""
    plans = trial.account(trade).plans
    if not plans.applies(trade):
        return False
    room = plans.room(trade)
    return plans.lacks_plan(trade) or (room is not None and room < trade.shares)


def trading_year(register: Register, person: Person, year: int, method: Method) -> TradingYear:
    trial, setting = Trial(person), person.setting
    first, last = date(year, 1, 1), date(year, 12, 31)
    methods = {
        Side.BUY: method,
        Side.SELL: Method.AUCTION if method in (*INCENTIVE_METHODS, Method.BUY_BACK) else method,
    }

    def days(side: Side, start: date, announced: bool = False) -> tuple[Day, ...]:
        trade = Proposed(date=start, person=person.name, side=side, shares=1, method=methods[side])
        return tuple(trial.day(replace(trade, date=day), announced, brief=True) for day in each_day(start, last))

    sell = days(Side.SELL, first)
    with_plan = days(Side.SELL, max(first, notice.first_sale(setting, setting.as_of)), announced=True)
    states = {day.date: day.state for day in sell}
    audited = audit(register, year, person)
    return TradingYear(
        **{item.name: getattr(audited, item.name) for item in fields(audited)},
        person=person.name,
        buy_method=method,
        sell_method=methods[Side.SELL],
        buy=days(Side.BUY, first),
        sell=sell,
        sell_if_announced=with_plan if any(day.state is not states[day.date] for day in with_plan) else (),
    )
