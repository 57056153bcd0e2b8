"""The income from one delivered share."""

import math
from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from vestgate.law.provision import Provision, law
from vestgate.model.finding import Evidence, Finding, Need, Status
from vestgate.model.terms import Instrument
from vestgate.model.where import Where
from vestgate.text import Message, round_half_up
from vestgate.vesting.ledger import Ledger


class Closes:
    """The closing price on each day, wherever it was given."""

    def __init__(self, given: Iterable[tuple[date, Decimal | None]]) -> None:
        self._prices: dict[date, set[Decimal]] = {}
        for day, price in given:
            if price is not None:
                self._prices.setdefault(day, set()).add(price)

    def on(self, day: date, rule: Provision, where: Where, lacking: str = "no-close") -> Decimal | Finding:
        prices = sorted(self._prices.get(day, ()))
        if len(prices) == 1:
            return prices[0]
        key = "two-closes" if prices else lacking
        return rule.unknown(key, "", where, Need("company.closes"), day=day, prices=prices)


class Gain(NamedTuple):
    """On each share that one grant delivers on one day."""

    each: Fraction | None
    formula: Message | None  # it lacks only the shares
    findings: list[Finding]

    def income(self, shares: int) -> Decimal | None:
        return None if self.each is None else round_half_up(max(self.each, Fraction(0)) * shares, 2)

    def working(self, shares: int) -> Message | None:
        return self.formula and Message(self.formula.forms, {**self.formula.args, "shares": shares})


def gain(ledger: Ledger, day: date, closes: Closes, where: Where) -> Gain:
    grant, rule = ledger.grant, law("taxable-income", day, None)
    type1 = grant.instrument is Instrument.TYPE1
    priced_on = grant.registered if type1 else day  # later dividends do not change what was paid for type I
    price = ledger.price_on(priced_on or day)
    lacking = {"grant.instrument": grant.instrument, "grant.registered": priced_on, "grant.price": price}
    if needs := [Need(fact, grant.name) for fact, value in lacking.items() if value is None]:
        return Gain(None, None, [rule.missing(grant.name, grant.origin.at(), *needs)])
    assert price is not None
    assert priced_on is not None
    close = closes.on(day, rule, where)
    first = closes.on(priced_on, rule, grant.origin.at("registered"), "no-first-close")
    if isinstance(close, Finding) or isinstance(first, Finding):
        return Gain(None, None, [one for one in (close, first)[: 1 + type1] if isinstance(one, Finding)])
    each, formula, doubt = _by_formula(ledger, rule, priced_on, close, first, price)
    findings = [one for one in ledger.terms.findings if one.status is Status.UNKNOWN]
    if doubt:
        findings.append(rule.warning(doubt, grant.name, grant.origin.at())._replace(evidence=Evidence.UNCONFIRMED))
    return Gain(each, formula, findings)


def _by_formula(
    ledger: Ledger, rule: Provision, priced_on: date, close: Decimal, first: Decimal, price: Decimal
) -> tuple[Fraction, Message, str]:
    """The gain on a share, its formula, and the key of what is unconfirmed about it."""
    instrument, figures = ledger.grant.instrument, {"close": close, "first": first, "price": price}
    if instrument is not Instrument.TYPE1:
        return Fraction(close - price), rule.say("spread", **figures), "type2" if instrument is Instrument.TYPE2 else ""
    factor = math.prod((by for on, by in ledger.issues() if priced_on < on <= rule.day), start=Fraction(1))
    each = (Fraction(first) / factor + Fraction(close)) / 2 - Fraction(price) / factor
    if factor == 1:
        return each, rule.say("mean", **figures), ""
    return each, rule.say("mean-scaled", factor=round_half_up(factor, 6).normalize(), **figures), "scaled"
