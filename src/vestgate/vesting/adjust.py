"""Price and quantity through dividends, bonus issues, rights issues and consolidations."""

import datetime as dt
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from fractions import Fraction
from operator import itemgetter
from typing import ClassVar

from vestgate.law.provision import Provision, law
from vestgate.model.actions import Action, award_factor, by_date, ex_price
from vestgate.model.finding import Finding, Need
from vestgate.model.governance import Amendment, amendments_in_force
from vestgate.model.plan import Floor, Grant, Plan
from vestgate.model.record import INTERNAL
from vestgate.model.result import Result
from vestgate.model.where import Where
from vestgate.text import Message, round_half_up, say
from vestgate.vesting.measure import as_figure

USUAL_PAR = Decimal(1)  # a price that stays this high needs no par value to be judged


@dataclass(frozen=True, kw_only=True)
class Step:
    """One ex-date, and the terms after it."""

    date: dt.date
    action: Message
    cash: Decimal
    factor: Fraction  # what one share of the award becomes
    price_working: str
    price: Decimal | None
    shares: int | None
    where: Where = field(metadata=INTERNAL)
    floored: bool = field(default=False, metadata=INTERNAL)  # the plan's floor held the price up


@dataclass(frozen=True, kw_only=True)
class Adjusted:
    name: str
    original_price: Decimal | None
    original_shares: int | None
    price: Decimal | None
    shares: int | None
    steps: tuple[Step, ...] = ()
    known: bool = field(default=True, metadata=INTERNAL)  # whether it can be told which actions count
    findings: tuple[Finding, ...] = field(default=(), metadata=INTERNAL)

    def quantity(self, shares: int) -> int:
        """What a part of the award has become, rounded down after each date."""
        for step in self.steps:
            shares = part_of(shares, step.factor)
        return shares


@dataclass(frozen=True, kw_only=True)
class Holding:
    grant: str
    name: str
    original_shares: int
    shares: int


@dataclass(frozen=True, kw_only=True)
class AdjustResult(Result):
    kind: ClassVar[str] = "adjust"

    plan: str | None
    until: dt.date
    grants: tuple[Adjusted, ...]
    people: tuple[Holding, ...]
    outstanding: bool = False  # the quantities are what the register shows as outstanding, not the whole award


def part_of(shares: int, ratio: Fraction) -> int:
    """Whole shares, rounded down."""
    top, bottom = ratio.as_integer_ratio()
    return shares * top // bottom


def adjust(plan: Plan, until: dt.date) -> AdjustResult:
    grants = [adjusted(plan, grant, until) for grant in plan.grants]
    findings = [finding for terms in grants for finding in terms.findings]
    people: list[Holding] = []
    provision = law("adjustment", until, plan.company.board)
    for grant, terms in zip(plan.grants, grants, strict=True):
        if grant.shares is None:
            findings.append(provision.missing(grant.name, grant.origin.at(), Need("grant.shares", grant.name)))
        if grant.roster and terms.known:
            rows = zip(grant.roster.name, grant.roster.shares, strict=True)
            people += (Holding(grant=grant.name, name=n, original_shares=s, shares=terms.quantity(s)) for n, s in rows)
    if not grants:
        findings.append(provision.missing("", plan.origin.at(), Need("plan.grants")))
    return AdjustResult(
        plan=plan.name, until=until, grants=tuple(grants), people=tuple(people), findings=tuple(findings)
    )


def adjusted(plan: Plan, grant: Grant, until: dt.date) -> Adjusted:
    """The grant's terms after every action and amendment up to and including `until`."""
    provision = law("adjustment", until, plan.company.board)
    terms = Adjusted(name=grant.name, original_price=grant.price, original_shares=grant.shares, price=None, shares=None)
    actions = sorted((a for a in plan.company.actions or () if a.date <= until), key=lambda action: action.date)
    if grant.terms_as_of:
        actions = [action for action in actions if action.date > grant.terms_as_of]
    elif plan.announced:
        actions = [action for action in actions if action.date >= plan.announced]
    elif actions and actions[0].date < (plan.approved or grant.date or dt.date.max):
        unknown = provision.missing(grant.name, actions[0].origin.at(), Need("plan.announced"))
        return replace(terms, known=False, findings=(unknown,))
    steps = tuple(_steps(plan, grant, actions, until))
    last = steps[-1] if steps else grant
    findings = (*_price_findings(plan, grant, steps), *_findings(plan, grant, steps, provision))
    return replace(terms, price=last.price, shares=last.shares, steps=steps, findings=findings)


def _findings(plan: Plan, grant: Grant, steps: Sequence[Step], provision: Provision) -> Iterator[Finding]:
    until, actions = provision.day, plan.company.actions
    if actions is None:
        yield provision.unknown("no-actions", grant.name, plan.company.origin.at(), Need("company.actions"))
    elif grant.price is not None:
        key = "applied" if steps else "unchanged"
        yield provision.passed(key, grant.name, grant.origin.at("price"), count=len(steps), until=until)
    if grant.price is None:
        yield provision.missing(grant.name, grant.origin.at(), Need("grant.price", grant.name))
    if grant.terms_as_of and (
        later := [action for action in actions or () if until < action.date <= grant.terms_as_of]
    ):
        yield provision.warning(
            "later-terms", grant.name, grant.origin.at("terms_as_of"), until=until, day=later[0].date
        )


def _steps(plan: Plan, grant: Grant, actions: Sequence[Action], until: dt.date) -> Iterator[Step]:
    """An amendment's price follows the actions of its own date."""
    price, shares = grant.price, grant.shares
    amended = (one for one in amendments_in_force(plan, grant, until) if one.date > (grant.terms_as_of or dt.date.min))
    changes: list[tuple[dt.date, list[Action] | Amendment]] = [*by_date(actions)]
    changes += [(one.date, one) for one in amended if one.price is not None]
    for day, change in sorted(changes, key=itemgetter(0)):
        if isinstance(change, Amendment):
            step = Step(
                date=day,
                action=say("adjust.amendment"),
                cash=Decimal(0),
                factor=Fraction(1),
                price_working="",
                price=change.price,
                shares=shares,
                where=change.origin.at("price"),
            )
        else:
            step = _ex_date(plan, grant, day, change, price, shares)
        price, shares = step.price, step.shares
        yield step


def _ex_date(
    plan: Plan, grant: Grant, day: dt.date, actions: Sequence[Action], price: Decimal | None, shares: int | None
) -> Step:
    cash, factor, divisors = grant.dividend(day, actions), award_factor(actions), _divisors(actions)
    working, floored = "", False
    if price is not None and grant.priced_before(day) and (cash or divisors):
        working = f"{price} − {cash}" if cash else f"{price}"
        working = (f"({working})" if cash and divisors else working) + divisors
        floor, lowest = _floor(plan), price
        price = ex_price(price, actions, plan.price_decimals, cash)
        if floored := plan.adjusted_price_floor is not None and price < (floor or USUAL_PAR):
            price = floor and max(price, round_half_up(min(floor, lowest), plan.price_decimals))
            working = f"max({working}, {floor or '?'})"
    return Step(
        date=day,
        action=say("common.clauses", parts=[part for action in actions for part in _describe(action)]),
        cash=cash,
        factor=factor,
        price_working=working,
        price=price,
        shares=None if shares is None else part_of(shares, factor),
        where=actions[0].origin.at(),
        floored=floored,
    )


def _floor(plan: Plan) -> Decimal | None:
    floor = plan.adjusted_price_floor
    return plan.company.par_value if isinstance(floor, Floor) else floor


def _divisors(actions: Sequence[Action]) -> str:
    """`award_factor`, written as operations on the price."""
    bonus = sum((action.bonus or Fraction(0) for action in actions), Fraction(0))
    working = f" ÷ (1 + {as_figure(bonus)})" if bonus else ""
    for action in actions:
        if rights := action.rights:
            shown = as_figure(rights.ratio)
            working += f" × ({rights.close} + {rights.price} × {shown}) ÷ [{rights.close} × (1 + {shown})]"
        if action.consolidation:
            working += f" ÷ {as_figure(action.consolidation)}"
    return working


def _describe(action: Action) -> Iterator[Message]:
    if action.cash:
        key = "adjust.cash" if action.cash_diluted is None else "adjust.cash-diluted"
        yield say(key, cash=action.cash, diluted=action.cash_diluted)
    if action.bonus:
        yield say("adjust.bonus", bonus=as_figure(action.bonus))
    if action.rights:
        yield say("adjust.rights", ratio=as_figure(action.rights.ratio), price=action.rights.price)
    if action.consolidation:
        yield say("adjust.consolidation", ratio=as_figure(action.consolidation))


def _price_findings(plan: Plan, grant: Grant, steps: Sequence[Step]) -> Iterator[Finding]:
    if not (changed := [step for step in steps if step.price_working]):
        return
    provision, above = law("adjusted-price", changed[-1].date, plan.company.board), plan.adjusted_price_above
    if changed[-1].price is None:
        yield provision.missing(grant.name, changed[-1].where, Need("company.par_value"))
    elif plan.adjusted_price_floor is not None and above is None:
        held = next((step for step in changed if step.floored), None)
        key, step = ("held", held) if held else ("over-floor", changed[-1])
        yield provision.passed(key, grant.name, plan.origin.at("adjusted_price_floor"), day=step.date, price=step.price)
    else:
        yield _against_limit(provision, grant, changed, Decimal(provision.word("above")) if above is None else above)


def _against_limit(provision: Provision, grant: Grant, steps: Sequence[Step], limit: Decimal) -> Finding:
    priced = [(step, step.price) for step in steps if step.price is not None]
    low = [(step, price) for step, price in priced if price <= limit]
    if not low:
        lowest = min(price for _, price in priced)
        return provision.passed("above", grant.name, grant.origin.at("price"), price=lowest, above=limit)
    step, price = next(((step, price) for step, price in low if step.cash), low[0])
    report, key = (provision.breach, "after-dividend") if step.cash else (provision.warning, "after-issue")
    return report(key, grant.name, step.where, day=step.date, price=price, above=limit)
