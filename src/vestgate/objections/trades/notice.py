"""Sale plans: whether one was announced in time for a sale, and how much of it is left."""

from copy import copy
from datetime import date
from functools import lru_cache
from typing import NamedTuple, Self

from vestgate.calendar.dates import DAY, add_months
from vestgate.law.provision import law
from vestgate.model.finding import Finding, Need, Status
from vestgate.model.insiders import Proposed, SalePlan, Standing, Trade
from vestgate.model.terms import Method, Side
from vestgate.objections.objection import Objection, lacking
from vestgate.objections.trades.caps import CapBook
from vestgate.objections.trades.person import Issue, Person, Setting
from vestgate.objections.trades.stakes import CAPITAL, concert_of
from vestgate.objections.trades.swings import describe

NOTICE, SIZE = "sale-notice", "sale-plan-size"

# How a plan can stand to a day, the best first.
_FITS = {
    "": Status.PASS,
    "last-day": Status.WARNING,
    "expiring": Status.WARNING,
    "reported": Status.WARNING,
    "missing": Status.UNKNOWN,
    "no-capital": Status.UNKNOWN,
    "too-soon": Status.BREACH,
    "expired": Status.BREACH,
    "outside": Status.BREACH,
    "no-plan": Status.BREACH,
}
_EARLY = ("too-soon", "last-day")
_ORDER = tuple(_FITS)
_RANK = {fit: rank for rank, fit in enumerate(_ORDER)}
_BARRED = _RANK["too-soon"]


@lru_cache(maxsize=16384)
def _needs_notice(day: date, method: Method) -> bool:
    return method.value in law(NOTICE, day, None).word("methods").split()


def notice_days(setting: Setting, day: date, shares: int | None = None, method: Method = Method.AUCTION) -> int:
    """Beijing wants longer notice of a large plan to sell by auction."""
    capital = setting.capital(day)
    large = capital and shares and method is Method.AUCTION and _is_large(setting, day, shares, capital)
    return setting.number(NOTICE, day, "large-trading-days" if large else "trading-days")


def _is_large(setting: Setting, day: date, shares: int, capital: int) -> bool:
    top, bottom = setting.law(NOTICE, day).ratio("large").as_integer_ratio()
    return shares * bottom > capital * top


def first_sale(setting: Setting, announced: date, shares: int | None = None, method: Method = Method.AUCTION) -> date:
    """The first day that is beyond dispute under a plan announced on this day."""
    return setting.shift(announced, notice_days(setting, announced, shares, method) + 1)


def announce_by(setting: Setting, trade: Trade) -> date:
    """The last trading day on which to announce this sale."""
    return setting.shift(trade.date, -notice_days(setting, trade.date, trade.shares, trade.method) - 1)


class Window:
    """The days that one plan allows for one method, by the law on the day of its announcement."""

    def __init__(self, person: Person, plan: SalePlan, method: Method) -> None:
        setting, concert, self.plan = person.setting, concert_of(person), plan
        self.dated = plan.announced or plan.start or plan.end or setting.as_of
        self.law = setting.law(NOTICE, self.dated)
        controls = concert and concert.stake_on(self.dated).controller(self.dated)
        self.months = setting.number(NOTICE, self.dated, "controller-months" if controls else "months")
        self.days = notice_days(setting, self.dated, plan.shares, method)
        self.safe = plan.announced and setting.shift(plan.announced, self.days + 1)
        self.disputed = self.safe and setting.shift(self.safe, -1)
        self.earliest = self.safe and max(self.safe, plan.start or self.safe)
        self.latest = plan.start and add_months(plan.start, self.months) - DAY
        self.missing = [f"sale_plan.{key}" for key in ("announced", "start", "end") if getattr(plan, key) is None]
        self.if_large = self._if_large(setting) if method is Method.AUCTION else None
        self.key = plan.announced, plan.start, plan.end, plan.reported, self.days, self.months, self.if_large

    def _if_large(self, setting: Setting) -> date | None:
        """Without the share capital, the first safe day of a plan that may need the longer notice."""
        days, plan = setting.number(NOTICE, self.dated, "large-trading-days"), self.plan
        if days == self.days or setting.company.share_capital or not (plan.announced and plan.shares):
            return None
        possible = plan.shares > self.law.number("possibly-large")
        return setting.shift(plan.announced, days + 1) if possible else None

    def fit(self, day: date) -> str:
        plan = self.plan
        if plan.announced and self.disputed and day < self.disputed:
            return "too-soon" if plan.announced <= day else "no-plan"
        # A plan that starts as soon as the notice has run shares the doubt over when that is.
        early = plan.start and day < plan.start and not (day == self.disputed and self.earliest == self.safe)
        if early or (plan.end and day > plan.end):
            return "outside"
        return self._fit_inside(day)

    def _fit_inside(self, day: date) -> str:
        if self.latest and day > self.latest:
            return "expiring" if day == self.latest + DAY else "expired"
        if self.plan.reported and day > self.plan.reported:
            return "reported"
        if self.missing:
            return "missing"
        if self.safe and day < self.safe:
            return "last-day"
        return "no-capital" if self.if_large and day < self.if_large else ""

    def distance(self, day: date) -> int:
        return abs(((self.plan.end or self.dated) - day).days)

    def touches(self, year: int) -> bool:
        return self.dated.year <= year <= (self.plan.end or self.latest or self.dated).year

    def too_long(self) -> Finding | None:
        plan = self.plan
        if not (plan.end and self.latest and plan.end > self.latest and self.law.encoded):
            return None
        verdict, key = (
            (self.law.warning, "day-long") if plan.end == self.latest + DAY else (self.law.breach, "too-long")
        )
        where = plan.origin.at("end")
        return verdict(key, plan.person, where, start=plan.start, end=plan.end, months=self.months, latest=self.latest)


class _Cover(NamedTuple):
    fit: str
    nearest: Window | None
    drawn_on: tuple[int, ...]  # the plans that allow the day, the one that ends soonest first


class PlanBook:
    """One person's plans, and what is left of each. Plans that overlap are pooled."""

    def __init__(self, person: Person, caps: CapBook | None) -> None:
        self.person, self._caps = person, caps
        self.windows = [Window(person, plan, Method.AUCTION) for plan in person.plans]
        self.left = [plan.shares for plan in person.plans]
        self.sold = [0] * len(person.plans)
        self.completed: list[date | None] = [None] * len(person.plans)
        # People often announce together, or not at all, and then the same days are covered.
        terms = tuple(window.key for window in self.windows)
        self._covers: dict[tuple[date, Method], _Cover] = person.setting.memos[SIZE, terms]
        self._notices: dict[object, Objection] = person.setting.memos[NOTICE, terms]

    def copy(self, caps: CapBook | None) -> Self:
        other = copy(self)
        other.left, other.sold, other.completed = list(self.left), list(self.sold), list(self.completed)
        other._caps = caps
        return other

    def scale(self, issue: Issue) -> None:
        for index, window in enumerate(self.windows):
            if (left := self.left[index]) and window.dated < issue.date <= (window.plan.end or date.max):
                self.left[index] = issue.scaled(left)

    def applies(self, trade: Trade) -> bool:
        if trade.side is Side.BUY or not _needs_notice(trade.date, trade.method):
            return False
        in_office = self.person.standing(trade.date) is not Standing.OUT
        return in_office or bool(self._caps and self._caps.wants_notice(trade))

    def lacks_plan(self, trade: Trade) -> bool:
        return not self._cover(trade).drawn_on

    def room(self, trade: Trade) -> int | None:
        """What the plans that cover this sale still hold, if there are such plans and that is known."""
        left = [self.left[index] for index in self._cover(trade).drawn_on]
        return None if not left or None in left else sum(filter(None, left))

    def judge(self, trade: Trade) -> list[Objection]:
        """Post a trade, and give what the plans had against it."""
        if not self.applies(trade):
            return []
        if self.person.setting.company.sale_plans is None:
            return [self._as_bound(lacking(rule, "company.sale_plans"), trade) for rule in (NOTICE, SIZE)]
        cover = self._cover(trade)
        found = [self._as_bound(self._notice(trade, cover), trade)] if cover.fit else []
        if cover.drawn_on:
            if over := self._size(trade):
                found.append(self._as_bound(over, trade))
            self._draw(trade, cover.drawn_on)
        return found

    def post(self, trade: Trade) -> None:
        if self.windows and self.applies(trade):
            self._draw(trade, self._cover(trade).drawn_on)

    def _as_bound(self, objection: Objection, trade: Trade) -> Objection:
        """As far as it is sure that the seller is in office or a large holder."""
        standing = self.person.standing(trade.date)
        if standing is Standing.IN_OFFICE:
            return objection
        if self._caps and self._caps.wants_notice(trade):
            as_holder = self._caps.concert.stake(trade).doubted(objection, trade.date)
            if standing is Standing.OUT or as_holder.bars:
                return as_holder
        return self.person.if_in_office(objection, trade.date)

    def _draw(self, trade: Trade, indices: tuple[int, ...]) -> None:
        shares = trade.shares
        for index in indices:
            left = self.left[index]
            taken = shares if left is None or index == indices[-1] else min(shares, left)
            self.left[index] = left and max(left - taken, 0)
            self.sold[index] += taken
            shares -= taken
            if left and taken >= left:
                self.completed[index] = trade.date

    def _cover(self, trade: Trade) -> _Cover:
        day, method = key = trade.date, trade.method
        if key not in self._covers:
            windows = self.windows
            if method is not Method.AUCTION:
                windows = [Window(self.person, window.plan, method) for window in windows]
            fits = sorted([(_RANK[w.fit(day)], w.distance(day), index) for index, w in enumerate(windows)])
            rank, _, nearest = fits[0] if fits else (_RANK["no-plan"], 0, None)
            drawn_on = tuple([index for other, _, index in fits if other == rank]) if rank < _BARRED else ()
            self._covers[key] = _Cover(_ORDER[rank], None if nearest is None else windows[nearest], drawn_on)
        return self._covers[key]

    def _notice(self, trade: Trade, cover: _Cover) -> Objection:
        """The same for every sale on that day by that method that needs the same notice."""
        days = notice_days(self.person.setting, trade.date, trade.shares, trade.method)
        key = trade.date, trade.method, type(trade), days
        if key not in self._notices:
            self._notices[key] = self._worded(trade, cover, days)
        return self._notices[key]

    def _worded(self, trade: Trade, cover: _Cover, days: int) -> Objection:
        setting, fit = self.person.setting, cover.fit
        rule = setting.law(NOTICE, trade.date)
        figures: dict[str, object] = {}
        if fit in ("no-plan", "outside"):
            ahead = isinstance(trade, Proposed)
            by = announce_by(setting, trade)
            figures["remedy"] = rule.say("announce", days=days) if ahead else rule.say("announce-by", day=by)
        if window := cover.nearest:
            plan = window.plan
            if fit == "missing":
                return lacking(NOTICE, *window.missing)
            if fit == "no-capital":
                message = rule.say(fit, trade=describe(trade), day=window.if_large)
                return Objection(NOTICE, Status.UNKNOWN, message, (Need(CAPITAL),), lenient=True)
            figures |= {"announced": plan.announced, "start": plan.start, "end": plan.end, "days": window.days}
            figures |= {"latest": window.latest, "months": window.months, "reported": plan.reported}
        return Objection(NOTICE, _FITS[fit], rule.say(fit, trade=describe(trade), **figures), passing=fit in _EARLY)

    def _size(self, trade: Trade) -> Objection | None:
        room = self.room(trade)
        if room is None:
            return lacking(SIZE, "sale_plan.shares")
        if (excess := trade.shares - room) <= 0:
            return None
        rule = self.person.setting.law(SIZE, trade.date)
        key = "used-up" if not room and isinstance(trade, Proposed) else "over"
        message = rule.say(key, trade=describe(trade), used=trade.shares, limit=room, excess=excess)
        return Objection(SIZE, Status.BREACH, message, excess=excess)
