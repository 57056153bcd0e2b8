"""The share-based expense that each year bears."""

import datetime as dt
from calendar import monthrange
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from fractions import Fraction
from typing import ClassVar

from vestgate.calendar.schedule import schedule
from vestgate.law.provision import Provision, law
from vestgate.model.finding import Finding, Need
from vestgate.model.plan import Grant, Plan
from vestgate.model.problems import InputError
from vestgate.model.record import INTERNAL
from vestgate.model.result import Result
from vestgate.model.terms import Instrument
from vestgate.model.tranche import Tranche
from vestgate.model.valuation import Spreading, Valuation
from vestgate.text import round_half_up, say
from vestgate.vesting.adjust import adjusted
from vestgate.vesting.fair_value import LISTS, for_tranche, lacking_inputs, term, unit_value
from vestgate.vesting.measure import as_figure
from vestgate.vesting.tranches import ratio_fault

Charges = Mapping[int, Fraction]


@dataclass(frozen=True, kw_only=True)
class YearEnd:
    """A tranche's true-up, in grant-day shares: cumulative = unit value × (expected × served + brought forward)."""

    year: int
    closed: bool  # else it is a forecast
    granted: int
    lost: int
    brought_forward: int  # given up or called off, and so charged in full
    future_leavers: int
    expected: int
    served: Fraction
    cumulative: Decimal


@dataclass(frozen=True, kw_only=True)
class TrancheCost:
    number: int
    ratio: Fraction
    months: int
    term_years: Decimal | None
    volatility: Fraction | None
    rate: Fraction | None
    dividend_yield: Fraction | None
    unit_value: Decimal
    total: Decimal
    years: Mapping[int, Decimal]
    exact: Charges = field(metadata=INTERNAL)
    working: tuple[YearEnd, ...] = ()


@dataclass(frozen=True, kw_only=True)
class GrantCost:
    name: str
    instrument: Instrument | None
    date: dt.date | None
    shares: int | None = None
    price: Decimal | None = None
    spot: Decimal | None = None
    spreading: Spreading | None = None
    total: Decimal | None = None
    years: Mapping[int, Decimal] | None = None
    tranches: tuple[TrancheCost, ...] = ()


@dataclass(frozen=True, kw_only=True)
class ExpenseResult(Result):
    kind: ClassVar[str] = "expense"

    plan: str | None
    total: Decimal | None = None
    years: Mapping[int, Decimal] | None = None
    grants: tuple[GrantCost, ...] = ()
    actual_through: dt.date | None = None  # None for the forecast at grant

    def with_grants(self, costs: Sequence[GrantCost]) -> "ExpenseResult":
        complete = bool(costs) and all(cost.total is not None for cost in costs)
        years = in_fen(tranche.exact for cost in costs for tranche in cost.tranches)
        dated = complete and all(cost.date for cost in costs)
        return replace(
            self, total=_total(years) if complete else None, years=years if dated else None, grants=tuple(costs)
        )


def summed(grant: GrantCost, tranches: Sequence[TrancheCost]) -> GrantCost:
    years = in_fen(cost.exact for cost in tranches)
    return replace(grant, total=_total(years), years=years if grant.date else None, tranches=tuple(tranches))


def expense(plan: Plan, as_of: dt.date, final: bool = True) -> ExpenseResult:
    """The forecast at grant. Unless it is `final`, a true-up follows, and says for itself what it assumes."""
    provision = law("expense", as_of, plan.company.board)
    findings: list[Finding] = []
    costs = []
    for grant in plan.grants:
        if grant.reserve and (grant.date is None or (grant.valuation is None and grant.date > as_of)):
            findings.append(provision.not_applicable("reserve", grant.name, grant.origin.at()))
        else:
            costs.append(_grant_cost(plan, grant, provision, findings))
            if costs[-1].tranches:
                findings += _remarks(plan, grant, costs[-1], provision, final or (grant.date or as_of) > as_of)
    if not plan.grants:
        findings.append(provision.missing("", plan.origin.at(), Need("plan.grants")))
    return ExpenseResult(plan=plan.name, findings=tuple(findings)).with_grants(costs)


def spread(amount: Fraction, granted: dt.date, months: int, spreading: Spreading) -> Charges:
    """An amount spread evenly over the months that follow a grant."""
    if not months:
        return {granted.year: amount}
    charges, year, left, room = {}, granted.year, Fraction(months), _first_year_months(granted, spreading)
    while left:
        if used := min(left, room):
            charges[year] = amount * used / months
        year, left, room = year + 1, left - used, Fraction(12)
    return charges


def _first_year_months(day: dt.date, spreading: Spreading) -> Fraction:
    if spreading is Spreading.DAYS:
        return Fraction(12 * (dt.date(day.year, 12, 31) - day).days, 365)
    length = monthrange(day.year, day.month)[1]
    grant_month = {
        Spreading.PRORATED: Fraction(length - day.day, length),
        Spreading.FROM_GRANT_MONTH: Fraction(1),
        Spreading.FROM_NEXT_MONTH: Fraction(0),
    }
    return 12 - day.month + grant_month[spreading]


def in_fen(parts: Iterable[Charges]) -> dict[int, Decimal]:
    """Sum by year. The running total is what is rounded, so that the years add up to the whole."""
    charges = list(parts)
    years, exact, booked = {}, Fraction(0), Decimal(0)
    for year in sorted({year for part in charges for year in part}):
        exact += sum(part.get(year, 0) for part in charges)
        years[year] = round_half_up(exact, 2) - booked
        booked += years[year]
    return years


def _total(years: Mapping[int, Decimal]) -> Decimal:
    return sum(years.values(), Decimal(0))


def _grant_cost(plan: Plan, grant: Grant, provision: Provision, findings: list[Finding]) -> GrantCost:
    blank = GrantCost(name=grant.name, instrument=grant.instrument, date=grant.date)
    day = grant.date or provision.day  # only the years depend on it
    # A lawful amendment is never in the grantee's favour, and the standard ignores any other.
    tranches, note, needs = schedule(plan, grant, day)
    findings += [note] if note else []
    gaps = list(_gaps(grant, tranches, provision))
    findings += gaps
    valuation = grant.valuation
    if not tranches and not gaps:
        findings.append(provision.missing(grant.name, grant.origin.at(), *needs))
    if grant.date is None:
        findings.append(provision.missing(grant.name, grant.origin.at(), Need("grant.date", grant.name)))
    if gaps or not tranches or valuation is None or grant.shares is None:
        return blank
    _check_lengths(valuation, len(tranches))
    terms = adjusted(plan, grant, day)
    if terms.steps or not terms.known or grant.terms_as_of:
        findings += terms.findings
    if not terms.known:
        return blank

    shares = terms.quantity(grant.net_shares)
    price = max(Decimal(0), terms.price or Decimal(0))
    costs = tuple(
        _tranche_cost(grant, day, valuation, shares, price, index, tranche) for index, tranche in enumerate(tranches)
    )
    valued = replace(blank, shares=shares, price=terms.price, spot=valuation.spot, spreading=valuation.spreading)
    return summed(valued, costs)


def _tranche_cost(
    grant: Grant, day: dt.date, valuation: Valuation, shares: int, price: Decimal, index: int, tranche: Tranche
) -> TrancheCost:
    months, ratio = tranche.start or 0, tranche.ratio or Fraction(0)
    value = unit_value(valuation, grant.instrument, price, index, months)
    exact = spread(shares * ratio * Fraction(value), day, months, valuation.spreading)
    years = in_fen([exact])
    modelled = grant.instrument is not Instrument.TYPE1 and not valuation.unit_value
    return TrancheCost(
        number=index + 1,
        ratio=ratio,
        months=months,
        term_years=as_figure(term(valuation, index, months)) if modelled else None,
        volatility=for_tranche(valuation.volatility, index) if modelled else None,
        rate=for_tranche(valuation.rate, index) if modelled else None,
        dividend_yield=(for_tranche(valuation.dividend_yield, index) or Fraction(0)) if modelled else None,
        unit_value=value,
        total=_total(years),
        years=years if grant.date else {},
        exact=exact,
    )


def _gaps(grant: Grant, tranches: Sequence[Tranche] | None, provision: Provision) -> Iterator[Finding]:
    valued = grant.valuation is not None and bool(grant.valuation.unit_value)
    keys = ("shares", "valuation", *(() if valued else ("instrument", "price")))
    absent = [key for key in keys if getattr(grant, key) is None]
    if not (tranches or grant.tranches) or any(each.start is None or each.ratio is None for each in tranches or ()):
        absent.append("tranches")
    elif tranches and (fault := ratio_fault(grant, tranches, provision.day, provision.board)):
        yield fault
    if absent:
        yield provision.missing(grant.name, grant.origin.at(), *(Need(f"grant.{key}", grant.name) for key in absent))
    if grant.valuation and (inputs := lacking_inputs(grant.valuation, grant.instrument)):
        names = [say(f"expense.{key}") for key in inputs]
        need = Need("grant.valuation", grant.name)
        yield provision.unknown("inputs", grant.name, grant.valuation.origin.at(), need, names=names, keys=inputs)


def _check_lengths(valuation: Valuation, tranches: int) -> None:
    for key in LISTS:
        if (count := len(getattr(valuation, key) or ())) not in (0, 1, tranches):
            raise InputError.at(valuation.origin.at(key), say("expense.length", key=key, count=count, wanted=tranches))


def _remarks(plan: Plan, grant: Grant, cost: GrantCost, provision: Provision, forecast: bool) -> Iterator[Finding]:
    valuation, price = grant.valuation or Valuation(), max(Decimal(0), cost.price or Decimal(0))
    where = valuation.origin.at()
    if grant.instrument is Instrument.TYPE1 and not valuation.unit_value and (valuation.spot or 0) <= price:
        yield provision.warning("under-water", grant.name, where, spot=valuation.spot, price=price)
    elif grant.date and forecast:
        yield provision.passed("valued", grant.name, where, day=grant.date, spreading=valuation.spreading)
    for number, tranche in enumerate(schedule(plan, grant, provision.day).tranches or (), 1):
        if tranche.cancelled and forecast:
            yield provision.warning("cancelled", grant.name, tranche.origin.at("cancelled"), number=number)
