"""The price at which the company buys forfeited type I shares back."""

from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction
from typing import NamedTuple

from vestgate.calendar.dates import add_months
from vestgate.law.provision import law
from vestgate.model.assessment import Buyback, Cause, Change
from vestgate.model.finding import Finding, Need, Status
from vestgate.model.problems import InputError
from vestgate.model.terms import StateOwner
from vestgate.objections.acts import Award
from vestgate.objections.state import earns_no_interest
from vestgate.text import Message, Term, round_half_up, say

DAYS_IN_YEAR = 365
FEN = Decimal("0.01")


def cost(shares: int | None, price: Decimal | None) -> Decimal | None:
    if shares is None or (shares and price is None):
        return None
    return (shares * (price or FEN)).quantize(FEN, ROUND_HALF_UP)


class Quote(NamedTuple):
    price: Decimal | None
    finding: Finding

    @property
    def working(self) -> Message:
        return self.finding.message


class Prices:
    """The prices of one buy-back on one day. `until` and `market` outrank those in the grant's terms."""

    def __init__(
        self, award: Award, price: Decimal | None, on: date, until: date | None = None, market: Decimal | None = None
    ) -> None:
        self._award, self._grant, self._price, self._on = award, award.grant, price, on
        self._terms = award.grant.buyback or Buyback()
        self._until, self._market = until or self._terms.until or on, market or self._terms.market
        self._rule, self._where = law("buyback-price", on, award.plan.company.board), award.grant.origin.at("buyback")
        self._quotes: dict[tuple[Cause, Change | None, bool], Quote] = {}

    def quote(self, row: int, cause: Cause, change: Change | None = None) -> Quote:
        ground = cause, change, cause is Cause.BARRED and row in _responsible(self._award)
        if ground not in self._quotes:
            self._quotes[ground] = self._quote(*ground)
        return self._quotes[ground]

    def findings(self) -> list[Finding]:
        """On the prices quoted so far. Terms that are missing are asked for once, whatever the causes."""
        found = list(dict.fromkeys(quote.finding for quote in self._quotes.values()))
        unstated = [one for one in found if self._grant.buyback is None and one.status is Status.WARNING]
        if len(unstated) < 2:
            return found
        figures = {"cause": [one.values["cause"] for one in unstated], "price": self._price}
        merged = self._rule.warning("no-terms", self._grant.name, self._where, **figures)
        return [merged, *(one for one in found if one not in unstated)]

    def _quote(self, cause: Cause, change: Change | None, responsible: bool) -> Quote:
        rule, name, where, price, why = self._rule, self._grant.name, self._where, self._price, change or cause
        if price is None:
            return Quote(None, rule.missing(name, where, Need("grant.price", name)))
        interest = self._terms.bears_interest(cause, change or (Change.RESIGNED if cause is Cause.LEFT else None))
        plan = self._award.plan
        own_clause = self._market and not interest and plan.company.state_controlled is not StateOwner.CENTRAL
        if own_clause or earns_no_interest(plan, cause, change, self._on):
            return self._lower(price, why)
        if self._grant.buyback is None:
            return Quote(price, rule.warning("no-terms", name, where, cause=why, price=price))
        if responsible or not interest:
            key = "responsible" if responsible else "plain"
            return Quote(price, rule.passed(key, name, where, cause=why, price=price))
        return self._with_interest(price, why, unasked=cause is Cause.BARRED and self._terms.responsible is None)

    def _lower(self, price: Decimal, why: Term) -> Quote:
        name, market = self._grant.name, self._market
        if market is None:
            need = Need("grant.buyback.market", name)
            found = self._rule.unknown("no-market", name, self._where, need, cause=why, price=price)
            return Quote(None, found._replace(lenient=True))
        due = min(price, market)
        return Quote(due, self._rule.passed("lower", name, self._where, cause=why, price=price, market=market, due=due))

    def _with_interest(self, price: Decimal, why: Term, unasked: bool) -> Quote:
        """Simple interest from the first day held up to, but not including, the last."""
        rule, name, where, rates, on = self._rule, self._grant.name, self._where, self._terms.interest, self._until
        if not rates:
            return Quote(None, rule.unknown("no-rate", name, where, Need("grant.buyback", name), cause=why))
        start = self._terms.paid or self._grant.registered
        if start is None:
            return Quote(None, rule.unknown("no-start", name, where, Need("grant.registered", name), cause=why))
        # The 1-year rate serves until two full years have been held, the 2-year rate until three, and so on.
        rate = rates[sum(add_months(start, 12 * years) <= on for years in range(2, len(rates) + 1))]
        days = max(0, (on - start).days)
        due = round_half_up(Fraction(price) * (1 + rate * days / DAYS_IN_YEAR), self._award.plan.price_decimals)
        figures = {"price": price, "rate": rate, "days": days, "start": start, "on": on, "due": due}
        found = rule.passed("with-interest", name, where, cause=why, **figures)
        if unasked:
            message, need = found.message.then(rule.say("who-is-responsible")), Need("grant.buyback.responsible", name)
            found = rule.finding(Status.UNKNOWN, message, name, where, need)._replace(lenient=True)
        elif why is Change.BARRED:
            found = rule.finding(Status.WARNING, found.message.then(rule.say("if-not-disqualified")), name, where)
        return Quote(due, found)


def _responsible(award: Award) -> set[int]:
    """The rows of those who are responsible for the company's being barred."""
    if _responsible not in award.memos:
        terms, rows = award.grant.buyback or Buyback(), set()
        for name in terms.responsible or ():
            found = award.people.find(name) if award.people else []
            if len(found) != 1:
                unknown = say("inputs.no-such-grantee", name=name, grant=award.grant.name)
                message = say("register.namesakes", name=name) if found else unknown
                raise InputError.at(terms.origin.at("responsible"), message)
            rows.update(found[0])
        award.memos[_responsible] = rows
    known: set[int] = award.memos[_responsible]
    return known
