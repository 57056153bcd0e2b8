"""What a large holder and their concert parties may sell in any 90 days, by auction and by block trade."""

from collections import Counter
from collections.abc import Collection
from copy import copy
from datetime import date, timedelta
from functools import cache
from typing import NamedTuple, Self

from vestgate.calendar.dates import DAY, add_months
from vestgate.model.finding import Status
from vestgate.model.insiders import Proposed, Trade
from vestgate.model.terms import Method, Side
from vestgate.objections.objection import Objection, against, lacking
from vestgate.objections.trades import control
from vestgate.objections.trades.person import Setting
from vestgate.objections.trades.shares import ShareBook
from vestgate.objections.trades.stakes import CAPITAL, PARTNERS, Concert, Stake, strays
from vestgate.objections.trades.swings import describe

AUCTION, BLOCK = "holder-auction-cap", "holder-block-cap"
RULES = {Method.AUCTION: AUCTION, Method.BLOCK: BLOCK, Method.COURT: AUCTION}  # a court may have sold by auction
ON_THE_MARKET = (Method.AUCTION, Method.BLOCK)


class Cap(NamedTuple):
    """One cap on one day."""

    limit: int | None  # None without the share capital
    first: date  # the first of the 90 days
    widest: date  # the first day of the 3 months, or of the 90 days if that is earlier


def cap_on(setting: Setting, name: str, day: date) -> Cap | None:
    """None where the rule does not bind the board or the day."""
    if day not in (known := setting.memos[name]):
        rule, capital = setting.law(name, day), setting.capital(day)
        known[day] = None
        if rule.encoded and rule.word("cap") != "none":
            first = day - timedelta(rule.number("days") - 1)
            widest = min(first, add_months(day, -rule.number("months")))
            known[day] = Cap(capital and int(capital * rule.ratio("cap")), first, widest)
    cap: Cap | None = known[day]
    return cap


class CapBook:
    """Takes every member's trades in turn. Call `advance` to a trade's day, ask about the trade, then `judge` it."""

    def __init__(self, concert: Concert) -> None:
        self.concert, self.setting = concert, concert.setting
        self.books = [ShareBook(member) for member in concert.members]
        self._sold: Counter[tuple[date, int, Method]] = Counter()  # what counts towards a cap, by day and member
        self._day = date.min
        self._pools = cache(self._pooled)

    def copy(self) -> Self:
        other = copy(self)
        other.books, other._sold = list(map(copy, self.books)), self._sold.copy()
        return other

    def advance(self, day: date) -> None:
        if day == self._day:
            return
        for book in self.books:
            book.advance(day)
        if self._sold and (cap := cap_on(self.setting, AUCTION, day)):
            self._sold = Counter({key: shares for key, shares in self._sold.items() if key[0] >= cap.widest})
            for issue in self.setting.issued(self._day, day):
                self._sold = Counter({key: issue.scaled(shares) for key, shares in self._sold.items()})
        self._day = day

    def used(self, method: Method, cap: Cap, member: int = 0) -> int:
        """What surely counts."""
        return self._sum((method,), cap.first, self._pools(member, self._day)[0])

    def room(self, trade: Trade) -> int | None:
        """The most that the person may sell on every reading, shares bought by auction included."""
        cap = cap_on(self.setting, RULES[trade.method], trade.date)
        if cap is None or cap.limit is None or self.concert.stake(trade).lacks:
            return None
        most = self._at_most(trade.method, cap, 0) + self._strayed(trade, cap, 0)
        return max(cap.limit - most, 0) + self.books[0].market

    def limits(self, trade: Trade) -> bool:
        """Whether a cap is a limit on the person's sale."""
        capped = trade.method in ON_THE_MARKET and cap_on(self.setting, RULES[trade.method], trade.date)
        return bool(capped) and self.concert.stake(trade).holder(trade.date)

    def bar(self, trade: Trade, member: int = 0) -> Objection | None:
        binds = self.concert.in_control and trade.method in ON_THE_MARKET
        return control.barred(self.concert, member, trade) if binds else None

    def wants_notice(self, trade: Trade) -> bool:
        """Whether the person sells as a large holder, and holds more than they bought by auction."""
        return self.concert.stake(trade).holder(trade.date) and self.books[0].holding != self.books[0].market

    def judge(self, trade: Trade) -> list[Objection]:
        """Post a trade, and give what the caps and the bar on controllers had against it."""
        member = self.concert.owner(trade)
        book = self.books[member]
        found: list[Objection] = []
        if trade.side is Side.SELL:
            spent = self._sale(trade, member, found)
            book.market -= min(spent, book.market)
        elif trade.method is Method.AUCTION and book.holding is not None:
            book.market += trade.shares
        book.move(trade)
        return found

    def _sale(self, trade: Trade, member: int, found: list[Objection]) -> int:
        """Gives how many of the shares are taken to be those bought by auction."""
        if trade.method not in RULES:
            return trade.shares
        book, stake = self.books[member], self.concert.stake(trade, member)
        if (bar := self.bar(trade, member)) and trade.shares > book.market:
            found.append(bar._replace(excess=trade.shares - book.market) if bar.bars else bar)
        cap = cap_on(self.setting, RULES[trade.method], trade.date)
        if cap is None or not stake.holder(trade.date):
            return trade.shares
        if cap.limit is None or stake.lacks:
            if trade.shares > book.market:
                found.append(lacking(RULES[trade.method], CAPITAL if cap.limit is None else stake.lacks))
            return trade.shares
        used = self.used(Method.AUCTION if trade.method is Method.COURT else trade.method, cap, member)
        found += filter(None, [self._over(trade, member, stake, cap, used)])
        # A sale fills the cap first, unless only the shares bought by auction may go, or only they are left.
        others = trade.shares if book.holding is None else book.holding - book.market
        within = 0 if bar else min(trade.shares, max(cap.limit - used, 0), others)
        spent = min(trade.shares - within, book.market)
        self._sold[trade.date, member, trade.method] += trade.shares - spent
        return spent

    def _over(self, trade: Trade, member: int, stake: Stake, cap: Cap, used: int) -> Objection | None:
        market, limit = self.books[member].market, cap.limit or 0
        most = self._at_most(trade.method, cap, member)
        if trade.shares <= max(limit - most, 0) + market:
            tipped = trade.shares > max(limit - most - self._strayed(trade, cap, member), 0) + market
            return lacking(RULES[trade.method], PARTNERS) if tipped else None
        rule = self.setting.law(RULES[trade.method], trade.date)
        if trade.method is Method.COURT or trade.shares <= max(limit - used, 0) + market:
            key, status, first = "court" if trade.method is Method.COURT else "perhaps", Status.WARNING, cap.widest
            used = most
        else:
            key, status, first = "over", Status.BREACH, cap.first
        room = max(limit - used, 0) + market
        names = [self.concert.members[other].name for other in self._pools(member, trade.date)[1]]
        basis = rule.say(
            "basis",
            who=rule.say("together", names=names) if len(names) > 1 else names[0],
            first=first,
            sold=used,
            most=limit,
            cap=rule.ratio("cap"),
            capital=self.setting.capital(trade.date),
            market=rule.say("market", shares=market) if market else "",
        )
        key = "used-up" if key == "over" and not room and isinstance(trade, Proposed) else key
        figures = {"used": trade.shares, "limit": room, "excess": trade.shares - room}
        found = against(rule, status, key, trade=describe(trade), basis=basis, **figures)
        return stake.doubted(found._replace(excess=trade.shares - room), trade.date)

    def _strayed(self, trade: Trade, cap: Cap, member: int) -> int:
        """What would count too, if the concert parties that have no label were this member's."""
        sales = (one for one in strays(self.concert.members[member]) if one.side is Side.SELL)
        alike = (one for one in sales if RULES.get(one.method) == RULES[trade.method])
        return sum(
            self.setting.grown(one.shares, one.date, trade.date)
            for one in alike
            if cap.widest <= one.date <= trade.date
        )

    def _at_most(self, method: Method, cap: Cap, member: int) -> int:
        """What counts on the strictest reading."""
        methods = [other for other, rule in RULES.items() if rule == RULES[method]]
        return self._sum(methods, cap.widest, self._pools(member, self._day)[1])

    def _sum(self, methods: Collection[Method], first: date, pool: Collection[int]) -> int:
        sales = self._sold.items()
        return sum(
            [shares for (day, seller, way), shares in sales if day >= first and way in methods and seller in pool]
        )

    def _pooled(self, member: int, day: date) -> tuple[set[int], list[int]]:
        """Who surely shares the member's caps, and who may. Parties stay together for some months after they part."""
        months = self.setting.number(AUCTION, day, "months-after")
        return set(self.concert.pool(member, day + DAY, months)), self.concert.pool(member, day, months)
