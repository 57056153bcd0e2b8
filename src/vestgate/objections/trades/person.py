"""One insider as the rules about trades see them, and what all of a company's insiders have in common."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from datetime import date
from enum import IntEnum
from fractions import Fraction
from functools import cache, cached_property, partial, wraps
from typing import Any, NamedTuple, TypeVar

from vestgate.calendar.blackouts import Blackouts
from vestgate.calendar.dates import add_months
from vestgate.calendar.trading import market
from vestgate.law.provision import Provision, law
from vestgate.model.actions import by_date, holding_factor
from vestgate.model.company import Company
from vestgate.model.finding import Status
from vestgate.model.insiders import Insider, Office, Standing, Trade
from vestgate.model.terms import Method, Side
from vestgate.objections.objection import NEED_LEFT, Objection
from vestgate.people.insiders import Dossier, Insiders
from vestgate.text import say
from vestgate.words.roles import parse_role

T = TypeVar("T")


class Bound(IntEnum):
    """Whether the annual cap binds on a day."""

    NO = 0
    LAST_DAY = 1
    UNKNOWN = 2
    YES = 3


class Issue(NamedTuple):
    """A bonus issue or a consolidation."""

    date: date
    factor: Fraction

    def scaled(self, shares: int) -> int:
        """Rounded towards zero."""
        top, bottom = self.factor.as_integer_ratio()
        return shares * top // bottom if shares > 0 else -(-shares * top // bottom)


class Due(NamedTuple):
    """A day to put in a diary."""

    day: date
    rule: str
    person: str
    since: date  # the day of the event that it follows from
    done: bool = False  # the file records that it was reported


class Setting:
    """What all of a company's insiders have in common."""

    def __init__(self, company: Company, as_of: date) -> None:
        self.company, self.as_of = company, as_of
        self.recorded = company.trades is not None and not company.only_deliveries  # the user gave the trades
        self.market = market(company)
        self.shift = cache(self.market.shift)
        self.insiders = Insiders(company)
        self.person = cache(partial(Person, self))
        issues = (Issue(day, holding_factor(actions)) for day, actions in by_date(company.actions or ()))
        self.issues = [issue for issue in issues if issue.factor != 1]
        self.consolidated = any(issue.factor < 1 for issue in self.issues)
        self.number = cache(self._number)
        self.capital = cache(self._capital)
        self.memos: defaultdict[object, dict[Any, Any]] = defaultdict(dict)  # answers that hold for several people

    @cached_property
    def blackouts(self) -> Blackouts:
        return Blackouts(self.company, self.as_of, self.company.blackout_days)

    @cached_property
    def reported(self) -> bool:
        """Whether the file says when trades were reported."""
        return any(trade.reported for trade in self.company.trades or ())

    def law(self, rule: str, day: date) -> Provision:
        return law(rule, day, self.company.board)

    def _number(self, rule: str, day: date, limit: str) -> int:
        return self.law(rule, day).number(limit)

    def issued(self, since: date, day: date) -> list[Issue]:
        """The issues after one day, up to another."""
        return [issue for issue in self.issues if since < issue.date <= day]

    def _factor(self, since: date, day: date) -> Fraction | int:
        return math.prod(issue.factor for issue in self.issued(since, day))

    def grown(self, shares: int, since: date, day: date) -> int:
        """So many shares of one day, after the bonus issues up to another."""
        return math.floor(shares * self._factor(since, day))

    def _capital(self, day: date) -> int | None:
        """The company's figure is taken to be that of the as-of date, and follows bonus issues to other days."""
        if self.company.share_capital is None:
            return None
        since, undone = self._factor(self.as_of, day), self._factor(day, self.as_of)
        return max(round(Fraction(self.company.share_capital * since, undone)), 1)


class Person:
    def __init__(self, setting: Setting, dossier: Dossier) -> None:
        self.setting, self.dossier = setting, dossier
        self.trades, self.plans, self.bans = dossier.trades, dossier.plans, dossier.bans
        self.own = [trade for trade in self.trades if trade.moves_holding]
        self.buys_back = Method.BUY_BACK in [trade.method for trade in self.own]
        self.bought, self.sold = bought_and_sold(self.own)
        self.rows = dossier.terms or [Insider(name=dossier.name)]
        self.office = Office([row for row in self.rows if not parse_role(row.role).only_holds], setting.as_of)
        self.record = (self.office.terms or self.rows)[-1]
        self.name = self.record.name
        self.standing = self.office.standing
        self.memos: dict[object, Any] = {}

    def if_in_office(self, objection: Objection, day: date) -> Objection:
        """For a duty that ends on leaving: no breach can be stated while it is unknown whether the person left."""
        if objection.bars and self.standing(day) is Standing.TERM_OVER:
            return objection.softened(say("dealings.if-in-office"), Status.UNKNOWN, NEED_LEFT)
        return objection

    def released(self) -> date | None:
        """The cap's last day, for someone who has left."""
        return self._cap_ends(self.record) if self.office.terms and self.record.left and self.record.term_end else None

    def _cap_ends(self, term: Insider) -> date | None:
        end = max(filter(None, (term.left, term.term_end)), default=None)
        return end and add_months(end, self.setting.number("annual-cap", end, "months-after-term"))

    def bound(self, day: date) -> Bound:
        if self.office.unbroken(day):
            return Bound.YES
        return max(self._bound_by(self.office.begun(day), day), default=Bound.NO)

    def _bound_by(self, terms: list[Insider], day: date) -> Iterator[Bound]:
        for term in terms:
            end = self._cap_ends(term)
            running = not term.left and (term.term_end or date.max) >= self.setting.as_of
            if running or end is None or day < end:
                yield Bound.YES
            elif term is terms[-1] and not (term.left and term.term_end):
                yield Bound.UNKNOWN
            elif day == end:
                yield Bound.LAST_DAY


def per_person(work: Callable[[Person], T]) -> Callable[[Person], T]:
    """Works something out once for each person, and keeps it as long as they are kept."""

    @wraps(work)
    def known(person: Person) -> T:
        if work not in person.memos:
            person.memos[work] = work(person)
        found: T = person.memos[work]
        return found

    return known


def bought_and_sold(trades: Iterable[Trade]) -> tuple[int, int]:
    shares = {Side.BUY: 0, Side.SELL: 0}
    for trade in trades:
        shares[trade.side] += trade.shares
    bought, sold = shares.values()
    return bought, sold


def in_year(trades: Iterable[Trade], year: int) -> list[Trade]:
    return [trade for trade in trades if trade.date.year == year]
