"""The grant or exercise price."""

import math
from collections.abc import Mapping
from dataclasses import replace
from datetime import date
from decimal import Decimal
from fractions import Fraction

from vestgate.checks.facts import Facts, Findings, lacking
from vestgate.law.provision import Provision
from vestgate.model.finding import Finding, Need
from vestgate.model.governance import amendments_in_force
from vestgate.model.plan import Grant, Plan
from vestgate.model.terms import Instrument


def priced(facts: Facts) -> list[Grant]:
    """Each grant at the price that is put to the meeting. A reserve may be priced when it is granted."""
    grants = (_as_revised(facts.plan, grant) for grant in facts.plan.grants)
    return [grant for grant in grants if grant.price is not None or grant.is_due]


def _as_revised(plan: Plan, grant: Grant) -> Grant:
    for change in reversed(amendments_in_force(plan, grant, date.max)):
        if change.price is not None and not change.needs_the_meeting(plan):
            return replace(grant, price=change.price, origin=change.origin)
    return grant


def price_par(facts: Facts) -> Findings:
    rule, par = facts.law("price-par"), facts.company.par_value
    for grant in priced(facts):
        where = grant.origin.at("price")
        if grant.price is None or par is None:
            needs = lacking(grant, price=grant.price) + ([Need("company.par_value")] if par is None else [])
            yield rule.missing(grant.name, where, *needs)
        elif grant.price < par:
            yield rule.breach("below", grant.name, where, price=grant.price, par=par)
        else:
            yield rule.passed("kept", grant.name, where, price=grant.price, par=par)


def price_floor(facts: Facts) -> Findings:
    return (against_the_floor(facts, grant) for grant in priced(facts))


def against_the_floor(facts: Facts, grant: Grant, share: Fraction | None = None) -> Finding:
    """The price against its instrument's share of the benchmark, or against this one."""
    rule = facts.law("price-floor", grant.date if grant.reserve and grant.averages else None)
    averages = grant.averages or facts.plan.averages
    if grant.price is None or grant.instrument is None or not averages:
        needs = lacking(grant, price=grant.price, instrument=grant.instrument)
        return rule.missing(grant.name, grant.origin.at("price"), *needs, *([] if averages else [_AVERAGES]))
    share = share or rule.ratio("option" if grant.instrument is Instrument.OPTION else "stock")
    return _floor(facts, rule, grant, grant.price, averages, share)


_AVERAGES = Need("plan.averages")


def _floor(
    facts: Facts, rule: Provision, grant: Grant, price: Decimal, averages: Mapping[int, Decimal], share: Fraction
) -> Finding:
    where = grant.origin.at("price")
    longer = [days for days in averages if days != 1]
    chosen = grant.reference or (None if grant.averages else facts.plan.reference)
    if chosen is None and longer:
        chosen = (max if rule.word("unchosen") == "highest" else min)(longer, key=averages.__getitem__)
    spans = [days for days in (1, chosen) if days is not None and days in averages]
    if not spans:
        return rule.missing(grant.name, where, _AVERAGES)
    days = max(spans, key=averages.__getitem__)
    floor = _up_to_the_fen(Fraction(averages[days]) * share)
    figures = {"price": price, "floor": floor, "share": share, "days": days, "average": averages[days]}
    if price < floor:
        return rule.warning("below", grant.name, where, **figures)
    if len(spans) < 2:
        return rule.missing(grant.name, where, Need("grant.averages", grant.name) if grant.averages else _AVERAGES)
    strictest = _up_to_the_fen(Fraction(max(averages.values())) * share)
    if facts.company.board is None and price < strictest and not (grant.reference or facts.plan.reference):
        return rule.missing(grant.name, where, Need("company.board"))  # the BSE takes the highest average
    return rule.passed("kept" if price > floor else "at-floor", grant.name, where, room=price - floor, **figures)


def _up_to_the_fen(yuan: Fraction) -> Decimal:
    return Decimal(math.ceil(yuan * 100)).scaleb(-2)
