"""A large holder's two rolling quotas, with a ledger of each through a year."""

from collections.abc import Iterator
from datetime import date, timedelta
from itertools import chain
from operator import itemgetter

from vestgate.calendar.dates import DAY, add_months
from vestgate.dealings.results import HolderQuota, Movement, RollingLine
from vestgate.model.insiders import Trade
from vestgate.model.terms import Method, Side
from vestgate.objections.trades.caps import ON_THE_MARKET, RULES, CapBook, cap_on
from vestgate.objections.trades.person import Person
from vestgate.objections.trades.stakes import Concert, concert_of

_START, _TRADE, _CLOSE = range(3)


def holder_quotas(person: Person, day: date) -> Iterator[HolderQuota]:
    """The quotas at the close of a day, for someone who is a large holder at some time in its year."""
    concert, setting = concert_of(person), person.setting
    if not (concert and concert.followed and concert.holder_during(date(day.year, 1, 1), date(day.year, 12, 31))):
        return
    for method in ON_THE_MARKET:
        if cap := cap_on(setting, RULES[method], day):
            rule, stake = setting.law(RULES[method], day), concert.stake_on(day)
            known = cap.limit is not None and setting.recorded and not stake.lacks
            ledger = _Ledger(concert, method, day) if known else None
            pool = concert.pool(0, day, rule.number("months-after"))
            yield HolderQuota(
                person=person.name,
                concert=tuple(sorted(concert.members[member].name for member in pool)),
                rule=rule.rule.id,
                method=method,
                cap=rule.ratio("cap"),
                day=day,
                limit=cap.limit,
                used=ledger.used if ledger else None,
                left=max((cap.limit or 0) - ledger.used, 0) if ledger else None,
                market_shares=ledger.market if ledger else None,
                ledger=tuple(ledger.lines) if ledger else (),
            )


class _Ledger:
    """Runs the caps' own book through the year. `used` and `market` are those at the close of the day asked about."""

    def __init__(self, concert: Concert, method: Method, asked: date) -> None:
        self._concert, self._method, self._book = concert, method, CapBook(concert)
        self._rule, self._year = concert.setting.law(RULES[method], asked), asked.year
        self.lines: list[RollingLine] = []
        self.used = self.market = 0
        for day, moment, trade in self._moments(asked):
            self._book.advance(day)
            if trade:
                self._post(trade)
            elif moment == _START:
                self._start(day)
            else:
                self.used, self.market = self._figures(day)[0], self._book.books[0].market

    def _moments(self, asked: date) -> list[tuple[date, int, Trade | None]]:
        """The trades, and each day on which the quota can move without one."""
        concert, days, months = self._concert, self._rule.number("days"), self._rule.number("months-after")
        starts = {date(self._year, 1, 1), *(issue.date for issue in concert.setting.issues)}
        starts |= {trade.date + timedelta(days) for trade in concert.trades}
        starts |= {add_months(day, months) + gap for day in concert.partings for gap in (timedelta(), DAY)}
        moments = chain(
            ((day, _START, None) for day in starts if day.year == self._year),
            ((trade.date, _TRADE, trade) for trade in concert.trades if trade.date.year <= self._year),
            [(asked, _CLOSE, None)],
        )
        return sorted(moments, key=itemgetter(0, 1))

    def _figures(self, day: date) -> tuple[int, int]:
        cap = cap_on(self._concert.setting, self._rule.rule.id, day)
        used = self._book.used(self._method, cap) if cap else 0
        return used, ((cap and cap.limit) or 0) - used

    def _start(self, day: date) -> None:
        figures = self._figures(day)
        if not self.lines or figures != self.lines[-1][-2:]:
            issued = self._concert.setting.issued(day - DAY, day)
            entry = Movement.OPENING if not self.lines else Movement.ISSUE if issued else Movement.LAPSE
            self.lines.append(RollingLine(day, entry, None, None, None, *figures))

    def _post(self, trade: Trade) -> None:
        concert, day = self._concert, trade.date
        member = concert.owner(trade)
        market = self._book.books[member].market
        self._book.judge(trade)
        if day.year != self._year or trade.side is Side.BUY or trade.method is not self._method:
            return
        pooled = member in concert.pool(0, day, self._rule.number("months-after"))
        if pooled and concert.stake(trade, member).holder(day):
            spent, seller = market - self._book.books[member].market, concert.members[member].name
            self.lines.append(RollingLine(day, Movement.SALE, seller, trade.shares, spent, *self._figures(day)))
