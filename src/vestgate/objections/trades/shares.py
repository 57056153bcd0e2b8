"""One person's holding and annual quota, rolled forward through trades, share issues and year ends."""

from collections.abc import Iterator
from datetime import date
from fractions import Fraction
from functools import lru_cache
from operator import itemgetter
from typing import NamedTuple

from vestgate.calendar.dates import DAY
from vestgate.law.provision import fact_name, law
from vestgate.model.finding import Evidence, Need, Status
from vestgate.model.insiders import INVOLUNTARY_METHODS, Insider, Proposed, Trade
from vestgate.model.register import Repurchase
from vestgate.model.terms import Board, Method, Side
from vestgate.objections.objection import HOLDING, NEED_LEFT, Objection
from vestgate.objections.trades.person import Bound, Issue, Person
from vestgate.objections.trades.swings import describe
from vestgate.text import Lang, Term, iso_date, say

RULE = "annual-cap"


class Entry(Term):
    """The kinds of line in a ledger."""

    OPENING = "opening", "上年末持股", "closing holding of last year"
    NEW = "new", "新增无限售股份", "new unrestricted shares"
    RESTRICTED = "restricted", "新增限售股份（计入次年基数）", "new restricted shares (count from next year)"
    BOUGHT_BACK = "bought-back", "购回违规减持的股份（不增加额度）", "shares sold in breach, bought back (no new quota)"
    ISSUE = "issue", "送转股或缩股", "bonus issue or consolidation"
    SALE = "sale", "转让", "transfer"
    EXEMPT = "exempt", "转让（不占额度）", "transfer that uses no quota"
    REPURCHASED = "repurchased", "限制性股票回购注销（不占额度）", "restricted shares cancelled (uses no quota)"
    SMALL = "small-holding", "小额持股可全部转让", "a small holding may all go"
    BALANCE = "balance", "按所填持股数量更新", "holding as stated"


class Line(NamedTuple):
    date: date
    entry: Entry
    method: Method | None
    shares: int | None  # the change in the holding
    holding: int | None
    change: int | None  # the change in what is left of the quota
    left: int | None

    def to_dict(self, lang: Lang = "zh") -> dict[str, object]:
        """Written out, as a ledger has a line for each trade and the general conversion is several times slower."""
        day, entry, method, shares, holding, change, left = self
        return {
            "date": iso_date(day),
            "entry": entry._value_,
            "method": method and method._value_,
            "shares": shares,
            "holding": holding,
            "change": change,
            "left": left,
        }


class _Terms(NamedTuple):
    """The cap as it stands in one year."""

    cap: Fraction
    parts: tuple[int, int]
    by_articles: bool
    small: int
    half_up: bool


_NO_TERMS = _Terms(Fraction(0), (0, 1), False, 0, False)


@lru_cache(maxsize=256)
def _terms(day: date, board: Board | None, articles: Fraction | None) -> _Terms:
    rule = law(RULE, day, board or Board.SZSE_MAIN)  # a company whose board is not given may be in Shenzhen
    cap = rule.ratio("cap") if articles is None else min(rule.ratio("cap"), articles)
    half_up = rule.word("registrar-rounding") == "half-up"
    return _Terms(cap, cap.as_integer_ratio(), cap < rule.ratio("cap"), rule.number("small-holding"), half_up)


class _Event(NamedTuple):
    """A stated balance, which holds at the end of its day, or an issue or a buy-back, which precede its trades."""

    takes_effect: date
    turn: int
    day: date
    value: Issue | Insider | Repurchase


def _events(person: Person) -> Iterator[_Event]:
    for term in person.rows:
        if (day := term.holding_date) and term.holding is not None:
            # A balance dated in the New Year holiday is the closing holding, as nothing has moved since.
            new_year = date(day.year, 1, 1)
            quiet = day < person.setting.shift(new_year - DAY, 1)
            if quiet and not any(new_year <= trade.date <= day for trade in person.own):
                day = new_year - DAY
            yield _Event(day + DAY, 0, day, term)
    for issue in person.setting.issues:
        yield _Event(issue.date, 1, issue.date, issue)
    for repurchase in person.dossier.repurchases:
        yield _Event(repurchase.date, 2, repurchase.date, repurchase)


class ShareBook:
    """Call `advance` to a trade's day, ask about the trade, then `post` it. A shallow copy is independent."""

    def __init__(self, person: Person, ledger_year: int | None = None) -> None:
        self.person = person
        self.ledger: list[Line] = []
        self.holding: int | None = None
        self.market = 0  # the part bought by auction, as stated; `caps.CapBook` takes it through the trades
        self.year = 0
        self.base: int | None = None  # the quota's figures mean nothing while this is None
        self.used = self.left = 0
        self._lenient = 0  # what is left if the registrar rounds half up
        self._counted = 0  # the shares whose quota is rounded together
        self._locked = 0  # restricted shares received this year
        self._terms = _NO_TERMS
        self._ledger_year = ledger_year
        self._events, self._next = sorted(_events(person), key=itemgetter(0, 1)), 0
        self.next_change = date.min  # until this day, `advance` has nothing to do

    @property
    def cap(self) -> Fraction:
        return self._terms.cap

    @property
    def event_days(self) -> list[date]:
        """The days on which the holding can change without a trade."""
        return [event.takes_effect for event in self._events]

    def advance(self, day: date) -> None:
        if day < self.next_change:
            return
        while self._next < len(self._events) and (event := self._events[self._next]).takes_effect <= day:
            self._next += 1
            self._turn(event.day.year)
            if isinstance(event.value, Issue):
                self._scale(event.value)
            elif isinstance(event.value, Repurchase):
                self._give_back(event.value)
            else:
                self._restate(event.day, event.value)
        self._turn(day.year)
        year_end = date(day.year, 12, 31)
        self.next_change = (
            min(self._events[self._next].takes_effect, year_end) if self._next < len(self._events) else year_end
        )

    def uses_quota(self, trade: Trade) -> bool:
        if trade.side is Side.BUY or trade.method in INVOLUNTARY_METHODS:
            return False
        return self.person.bound(trade.date) is not Bound.NO

    def room(self) -> int | None:
        """The most that the cap lets go now."""
        if self.holding is not None and self.holding <= self._terms.small:
            return max(self.holding - self._locked, self.left, 0)
        return None if self.base is None else max(self.left, 0)

    def oversold(self, trade: Trade) -> Objection | None:
        if self.holding is None or trade.shares <= self.holding or trade.side is Side.BUY:
            return None
        key = "dealings.no-holding" if not self.holding and isinstance(trade, Proposed) else "dealings.oversold"
        message = say(key, trade=describe(trade), used=trade.shares, limit=self.holding)
        return Objection(HOLDING, Status.BREACH, message, excess=trade.shares - self.holding)

    def over_cap(self, trade: Trade) -> Objection | None:
        room = self.room()
        if (room is not None and trade.shares <= room) or not self.uses_quota(trade):
            return None
        if room is None or self.base is None:
            return self.no_base()
        rule, bound = self.person.setting.law(RULE, trade.date), self.person.bound(trade.date)
        excess = trade.shares - room
        figures = {"trade": describe(trade), "used": trade.shares, "limit": room, "excess": excess}
        if bound is Bound.UNKNOWN:
            need = Need("insider.term_end") if self.person.record.left else NEED_LEFT
            message = rule.say("term-unknown", facts=fact_name(need), **figures)
            return Objection(RULE, Status.UNKNOWN, message, (need,), excess)
        if bound is Bound.LAST_DAY or trade.shares <= self._lenient:
            key = "last-day" if bound is Bound.LAST_DAY else "rounding"
            return Objection(RULE, Status.WARNING, rule.say(key, **figures), (), excess, evidence=Evidence.FILINGS)
        basis = rule.say("basis-articles" if self._terms.by_articles else "basis", base=self.base, cap=self.cap)
        key = "used-up" if not room and isinstance(trade, Proposed) else "over"
        return Objection(RULE, Status.BREACH, rule.say(key, year=self.year, basis=basis, **figures), (), excess)

    def no_base(self) -> Objection:
        need = Need("insider.holding" if self.person.record.holding is None else "insider.holding_date")
        message = self.person.setting.law(RULE, date(self.year, 1, 1)).say("no-base", year=self.year - 1)
        return Objection(RULE, Status.UNKNOWN, message, (need,))

    def move(self, trade: Trade) -> None:
        """Post a trade to the holding alone."""
        if self.holding is not None:
            self.holding += trade.change

    def post(self, trade: Trade, bought_back: int = 0) -> None:
        """`bought_back` is the part of a purchase that only undoes a sale in breach."""
        shares, change = trade.shares, 0
        if trade.side is Side.BUY:
            if trade.method is Method.RESTRICTED_GRANT:
                entry = Entry.RESTRICTED
                self._locked += shares
            else:
                entry = Entry.BOUGHT_BACK if bought_back == shares else Entry.NEW
                change = self._count(shares - bought_back)
        elif self.uses_quota(trade):
            if self.left < shares <= (self.room() or 0):
                self._note(trade.date, Entry.SMALL, None, None, self._add(shares - max(self.left, 0)))
            entry, change, shares = Entry.SALE, self._add(-shares), -shares
            self.used += trade.shares
        else:
            entry, shares = Entry.EXEMPT, -shares
        if self.holding is not None:
            self.holding += shares
        self._note(trade.date, entry, trade.method, shares, change)

    def _restate(self, day: date, row: Insider) -> None:
        stated = row.holding or 0
        self.market = min(self.market, stated) if row.market_shares is None else row.market_shares
        if stated != self.holding:
            change = None if self.holding is None else stated - self.holding
            self.holding = stated
            self._note(day, Entry.BALANCE, None, change, 0)

    def _give_back(self, repurchase: Repurchase) -> None:
        """This year's quota stays, and next year's base is the smaller."""
        self.holding = self.holding and max(self.holding - repurchase.shares, 0)
        self._note(repurchase.date, Entry.REPURCHASED, None, -repurchase.shares, 0)

    def _turn(self, year: int) -> None:
        if year == self.year:
            return
        setting, first = self.person.setting, date(year, 1, 1)
        self._terms = _terms(first, setting.company.board, setting.company.annual_cap)
        self.year, self.base = year, self.holding
        self.used = self.left = self._lenient = self._counted = self._locked = 0
        base = self.base or 0
        self._note(
            first, Entry.OPENING, None, None, self._add(base) if base <= self._terms.small else self._count(base)
        )

    def _add(self, shares: int) -> int:
        self.left += shares
        self._lenient += shares
        return shares

    def _count(self, shares: int) -> int:
        """Add the cap's part of new shares. Rounding the running total loses nothing on many small lots."""
        per, whole = self._terms.parts
        before, after = self._counted * per, (self._counted + shares) * per
        half = whole // 2 if self._terms.half_up else 0
        self._counted += shares
        self._lenient += (after + half) // whole - (before + half) // whole
        added = after // whole - before // whole
        self.left += added
        return added

    def _scale(self, issue: Issue) -> None:
        held, left = self.holding, self.left
        self.left, self._locked, self._counted = issue.scaled(left), issue.scaled(self._locked), 0
        self._lenient = (issue.scaled(2 * self._lenient) + 1) // 2 if self._terms.half_up else self.left
        self.holding, self.market = held and issue.scaled(held), issue.scaled(self.market)
        gained = None if held is None else issue.scaled(held) - held
        self._note(issue.date, Entry.ISSUE, None, gained, self.left - left)

    def _note(self, day: date, entry: Entry, method: Method | None, shares: int | None, change: int) -> None:
        if self.year == self._ledger_year:
            added, left = (None, None) if self.base is None else (change, self.left)
            self.ledger.append(Line(day, entry, method, shares, self.holding, added, left))
