"""One person's part of a year's audit. Each trade is judged on the facts and the law of its own date."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from datetime import date
from functools import cached_property
from itertools import chain, compress, takewhile
from operator import attrgetter

from vestgate.dealings.episodes import Episode, episodes
from vestgate.dealings.results import Judged, PlanUse, Quota, ShortSwing
from vestgate.dealings.swing_audit import figures, shown_pair, swing_findings
from vestgate.dealings.tally import MOST_IN_FULL, Tally
from vestgate.model.finding import Finding, Status
from vestgate.model.insiders import Trade
from vestgate.model.terms import Method, Side
from vestgate.objections.objection import Objection
from vestgate.objections.trades import periods, records, reporting, shares
from vestgate.objections.trades.account import Account
from vestgate.objections.trades.family import Family
from vestgate.objections.trades.person import Bound, Person, in_year
from vestgate.objections.trades.swings import RULE as SWING
from vestgate.objections.trades.swings import Pair

_BATCH = 50
_STEPS = ("_family", "_episodes", "swings", "_swing_findings", "_books", "_judged", "_tallied", "quota", "findings")


def audited(people: Sequence[Person], year: int) -> Iterator["PersonAudit"]:
    """Only for speed, a batch of people takes each step together: code that repeats runs a quarter faster."""
    for start in range(0, len(people), _BATCH):
        parts = [PersonAudit(person, year) for person in people[start : start + _BATCH]]
        for step in _STEPS:
            for part in parts:
                getattr(part, step)
        yield from parts


class PersonAudit:
    """Each part is worked out when it is first asked for."""

    def __init__(self, person: Person, year: int) -> None:
        self.person, self.year = person, year
        self._first, self._last = date(year, 1, 1), date(year, 12, 31)
        self._trades = in_year(person.trades, year)

    @cached_property
    def findings(self) -> list[Finding]:
        too_long = (window.too_long() for window in self._books[0].plans.windows if window.touches(self.year))
        found = [*chain.from_iterable(self._swing_findings), *self._with_base(self._tallied), *filter(None, too_long)]
        return [*found, *self._outside_the_cap(), *self._balances()]

    @property
    def trades(self) -> list[Judged]:
        return self._judged[0]

    @cached_property
    def swings(self) -> list[ShortSwing]:
        return [figures(self.person, episode, pair) for episode, pair in self._episodes]

    @cached_property
    def quota(self) -> Quota:
        person, book, binds = self.person, self._books[0].shares, self._is_bound()
        recorded, closing = person.setting.recorded, date(self.year - 1, 12, 31)
        # Without the trades, only a balance of the very end of last year gives the base.
        base = book.base if recorded or any(term.holding_date == closing for term in person.rows) else None
        known = binds and base is not None
        return Quota(
            person=person.name,
            role=person.record.role,
            base=base,
            cap=book.cap if binds else None,
            quota=book.used + book.left if known else None,
            used=book.used if recorded else None,
            left=max(book.left, 0) if known and recorded else None,
            over=max(-book.left, 0) if known and recorded else None,
            holding=book.holding if recorded else None,
            until=person.released(),
            ledger=tuple(book.ledger) if binds and (recorded or known) else (),
            banned_until=self._banned_until(),
        )

    @property
    def plans(self) -> list[PlanUse]:
        book = self._books[0].plans
        return [
            PlanUse(
                person=window.plan.person,
                announced=window.plan.announced,
                start=window.plan.start,
                end=window.plan.end,
                earliest=window.earliest,
                shares=window.plan.shares,
                sold=sold,
                left=left,
            )
            for window, sold, left in zip(book.windows, book.sold, book.left, strict=True)
            if window.touches(self.year)
        ]

    @cached_property
    def _family(self) -> Family:
        return Family(self.person)

    @cached_property
    def _episodes(self) -> list[tuple[Episode, Pair]]:
        found = chain.from_iterable(map(episodes, self._family.swings.values()))
        return [(episode, pair) for episode in found if (pair := shown_pair(episode, self.year))]

    @cached_property
    def _swing_findings(self) -> list[list[Finding]]:
        shown = zip(self._episodes, self.swings, strict=True)
        return [list(swing_findings(self.person, episode, pair, swing, self.year)) for (episode, pair), swing in shown]

    @cached_property
    def _books(self) -> tuple[Account, list[list[Objection]]]:
        """The books at the end of the year, and what they had against each of the person's own trades in it."""
        account = Account(self.person, ledger_year=self.year)
        for trade in takewhile(lambda trade: trade.date < self._first, account.trades):
            account.post(trade)
        account.advance(self._first)
        trades = in_year(account.trades, self.year)
        answers = list(map(account.judge, trades))
        account.advance(self._last)
        return account, list(compress(answers, map(account.is_own, trades))) if account.caps else answers

    @cached_property
    def _judged(self) -> tuple[list[Judged], Tally]:
        person, family, (account, answers) = self.person, self._family, self._books
        tally, swung, by_quantity = Tally(person), self._swung(), iter(answers)
        large, auction = account.caps and account.caps.concert.followed, Method.AUCTION
        judged, unusual = [], person.setting.reported or large or person.buys_back or len(family.swings) > 1
        kinds: dict[object, tuple[tuple[str, Status], ...]] = person.setting.memos[Judged]  # one copy of each
        for trade in self._trades:
            objections, part = periods.period_objections(person, trade), id(trade)
            if trade.moves_holding:
                objections += tuple(next(by_quantity))
            if unusual or trade.unclear_method or trade.method is not auction:
                objections += tuple(filter(None, self._rarer(trade)))
                part = id(family.ordinary(trade))
            marks: tuple[tuple[str, Status], ...] = ()
            for objection in objections:
                tally.add(trade, objection)
                marks += ((objection.rule, objection.status),)
            marks += swung.get(part, ())
            judged.append(Judged(trade, kinds.setdefault(marks, marks)))
        return judged, tally

    @cached_property
    def _tallied(self) -> list[Finding]:
        return list(self._judged[1].findings())

    def _swung(self) -> dict[int, tuple[tuple[str, Status]]]:
        """The mark of each trade that is part of a short swing, by its identity. Its first episode gives it."""
        marks: dict[int, tuple[tuple[str, Status]]] = {}
        for (episode, _), found in zip(reversed(self._episodes), reversed(self._swing_findings), strict=True):
            marks |= dict.fromkeys(episode.trades, ((SWING, found[0].status),))
        return marks

    def _rarer(self, trade: Trade) -> Iterator[Objection | None]:
        """The rules that have nothing to say of a director's ordinary auction."""
        yield records.on_a_closed_day(self.person, trade)
        if trade.unclear_method:
            yield records.of_unclear_method(self.person, trade)
        if self.person.setting.reported:
            yield reporting.late_report(self.person, trade)
        yield from reporting.stake_objections(self.person, trade)
        yield from self._family.asides(trade)

    def _is_bound(self) -> bool:
        starts = (day for term in self.person.office.terms if (day := term.term_start) and day.year == self.year)
        return any(self.person.bound(day) is not Bound.NO for day in (self._first, *starts))

    def _banned_until(self) -> date | None:
        bans = periods.ban_ends(self.person) if any(term.left for term in self.person.office.terms) else ()
        ends = [
            ban.day for ban in bans if ban.rule == periods.LEAVER and ban.since <= self._last and self._first <= ban.day
        ]
        return max(ends, default=None)

    def _with_base(self, findings: list[Finding]) -> list[Finding]:
        """A missing base gets one finding, at the person's own row, in place of one at their sales."""
        person, book = self.person, self._books[0].shares
        if book.base is not None or not self._is_bound():
            return findings
        missing, where = book.no_base(), person.record.origin.at("holding")
        others = [finding for finding in findings if finding.message != missing.message]
        return [*others, missing.finding(self._last, person.setting.company.board, person.name, where)]

    def _balances(self) -> Iterator[Finding]:
        """Each new difference from a printed balance. One from an earlier year still spoils this year's quota."""
        person = self.person
        if not (compared := list(records.comparisons(person))):
            return
        earlier = [one._replace(new=True) for one in compared if one.trade.date.year < self.year][-1:]
        own = [one for one in compared if one.trade.date.year == self.year]
        differing = [(one.trade, one.objection) for one in (*earlier, *own) if one.new and one.objection]
        for trade, found in differing[:MOST_IN_FULL]:
            yield found.finding(trade.date, person.setting.company.board, person.name, trade.origin.at("holding_after"))
        if own and not any(one.objection for one in (*earlier, *own)):
            rule, where = person.setting.law(records.RULE, own[-1].trade.date), own[-1].trade.origin.at("holding_after")
            yield rule.passed("agrees", person.name, where, count=len(own))

    def _outside_the_cap(self) -> Iterator[Finding]:
        """Says which trades were not held to the cap because of the person's dates, which may be mistyped."""
        if not self.person.office.terms:
            return
        person, first, trades = self.person, self.person.office.terms[0], self._trades
        rule, until = person.setting.law(shares.RULE, self._last), person.released()
        if first.term_start and (count := bisect_left(trades, first.term_start, key=attrgetter("date"))):
            where = first.origin.at("term_start")
            yield rule.not_applicable("before-office", person.name, where, count=count, start=first.term_start)
        if until and (until.year < self.year or any(t.date > until and t.side is Side.SELL for t in trades)):
            yield rule.not_applicable("released", person.name, person.record.origin.at("term_end"), until=until)
