"""One grant's lots, and every movement in them. A lot is one person's part of one tranche."""

import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from enum import Enum, auto
from fractions import Fraction
from functools import cache, cached_property
from typing import NamedTuple

from vestgate.model.actions import award_factor, by_date
from vestgate.model.assessment import Cause, Change
from vestgate.model.finding import Finding, Need, Status
from vestgate.model.roster import Roster
from vestgate.model.terms import Instrument
from vestgate.model.where import Origin, Where
from vestgate.objections.acts import Award, Case
from vestgate.text import Term, say
from vestgate.vesting.adjust import adjusted
from vestgate.vesting.tranches import ratio_fault, splitter


class Flow(Term):
    GRANTED = "granted", "授予", "granted"
    ADJUSTED = "adjustment", "除权调整", "adjusted"
    EARNED = "earned", "条件成就", "earned"
    DELIVERED = "delivered", "归属/行权/解除限售", "delivered"
    LAPSED = "lapsed", "失效", "lapsed"
    CANCELLED = "cancelled", "完成注销", "cancelled"


_SIGNS = {Flow.GRANTED: 1, Flow.ADJUSTED: 1, Flow.DELIVERED: -1, Flow.LAPSED: -1}


class Stage(Enum):
    UNVESTED = auto()
    REDUCED = auto()  # unvested, but part of it was given up, so it no longer follows the tranche's ratio
    EARNED = auto()
    CLOSED = auto()


UNSETTLED = (Stage.UNVESTED, Stage.REDUCED)


class Move(NamedTuple):
    """In the shares of its own day."""

    date: date
    flow: Flow
    tranche: int  # 0 for the whole award
    shares: int
    where: Where
    cause: Cause | None = None
    change: Change | None = None  # how a leaver left
    lot: int = 0  # of a lapse: what the lot held before it
    earned: bool = False  # and whether the lot was earned

    @property
    def why(self) -> Cause | Change | None:
        return self.change or self.cause

    @property
    def change_in_outstanding(self) -> int:
        return self.shares * _SIGNS.get(self.flow, 0)


@dataclass(slots=True)
class Lapse:
    """Shares that are lost, and that no `cancel` entry has taken yet."""

    date: date
    tranche: int
    shares: int
    cause: Cause
    change: Change | None


class _Unlisted(NamedTuple):
    origin: Origin

    def where(self, row: int | None = None, key: str = "") -> Where:
        return self.origin.at("shares")


def _with_a_list(award: Award) -> Award:
    """A grant without a list is one nameless group."""
    grant, plan = award.grant, award.plan
    everyone = Roster(cells=_Unlisted(grant.origin), rows=[0], name=[""], shares=[grant.net_shares], groups={0: None})
    listed = replace(grant, roster=everyone)
    grants = tuple(listed if other is grant else other for other in plan.grants)
    return Case(replace(plan, grants=grants), award.case.as_of).award(listed)


class Ledger:
    """`shares` and `stages` hold a column for each tranche, by row of the list. Tranches are numbered from 1."""

    def __init__(self, award: Award, until: date) -> None:
        self.plan, self.grant, self.until = award.plan, award.grant, until
        self.award = award if award.grant.roster else _with_a_list(award)
        assert self.award.grant.roster is not None
        self.roster: Roster = self.award.grant.roster
        self.terms = adjusted(self.plan, self.grant, until)
        self.known = self.terms.known and self.grant.size is not None
        self.tranches = award.windows.tranches
        self.fault = ratio_fault(self.grant, self.tranches, until, self.plan.company.board) if self.tranches else None
        self.divided = bool(self.tranches) and not self.fault  # else each award is kept whole, as its first lot
        ratios = [each.ratio or Fraction(0) for each in self.tranches] if self.divided else [Fraction(1)]
        self.numbers = range(1, len(ratios) + 1)
        self.rows = range(len(self.roster))
        self.granted = False
        self.at_grant: Sequence[Sequence[int]] = ()  # the lots in the grant day's shares
        self.moves: list[list[Move]] = [[] for _ in self.rows]
        self.waiting: dict[int, list[Lapse]] = {}
        self._totals: dict[tuple[date, Flow, int], int] = defaultdict(int)
        self._cancelled: list[tuple[int, date, Where, list[Lapse]]] = []
        self._prices: dict[int, Decimal | None] = {}
        self._splitter = cache(lambda *numbers: splitter([ratios[number - 1] for number in numbers]))
        self._typed_ahead = self._issues_already_in()
        divisions = list(map(self._splitter(*self.numbers), map(self._as_granted, self.roster.shares)))
        self.shares = [[parts[number - 1] for parts, _ in divisions] for number in self.numbers]
        self.stages = [[Stage.UNVESTED] * len(self.rows) for _ in self.numbers]
        self.dropped = [dropped for _, dropped in divisions]  # how many fractions of a share, by row

    def _issues_already_in(self) -> list[tuple[date, Fraction]]:
        """A register begins at the grant, so the issues since then are taken out of figures typed in adjusted."""
        first, last = self.grant.date, self.grant.terms_as_of
        if self.plan.register is None or not (first and last):
            return []
        days = by_date(action for action in self.plan.company.actions or () if first < action.date <= last)
        return [(day, award_factor(actions)) for day, actions in days]

    def _as_granted(self, shares: int) -> int:
        for _, factor in reversed(self._typed_ahead):
            shares = math.ceil(shares / factor)
        return shares

    def issues(self) -> list[tuple[date, Fraction]]:
        """The days on which the lots are to be scaled, each with its factor."""
        steps = [(step.date, step.factor) for step in self.terms.steps]
        return [(day, factor) for day, factor in (*self._typed_ahead, *steps) if factor != 1]

    def needs(self, by_tranche: bool) -> Iterator[Need]:
        """What keeps the lots from being followed at all, or tranche by tranche."""
        if not self.known:
            yield Need("grant.shares", self.grant.name) if self.terms.known else Need("plan.announced")
        if by_tranche and not self.divided:
            yield from self.award.windows.schedule.needs or [Need("grant.tranches", self.grant.name)]

    def roster_total(self) -> Iterator[Finding]:
        """A warning if the list, which the lots follow, does not add up to the grant."""
        grant, total = self.grant, self.roster.total
        if grant.shares is not None and total not in (grant.shares, grant.net_shares):
            message = say("vesting.roster-total", total=total, expected=grant.net_shares)
            rule = self.award.case.law("roster-total", self.until)
            yield rule.finding(Status.WARNING, message, grant.name, grant.origin.at("shares"))

    def price_on(self, day: date) -> Decimal | None:
        if (spell := bisect_right(self._price_days, day)) not in self._prices:
            self._prices[spell] = adjusted(self.plan, self.grant, day).price
        return self._prices[spell]

    @cached_property
    def _price_days(self) -> list[date]:
        """The only days on which the price can change."""
        amended = (change.takes_effect(self.plan) for change in self.plan.amendments or ())
        return sorted((*(action.date for action in self.plan.company.actions or ()), *filter(None, amended)))

    def outstanding(self, row: int) -> int:
        return sum(column[row] for column in self.shares)

    def outstanding_on(self, day: date) -> int:
        """Everyone's, at the end of a day."""
        return sum(shares * _SIGNS.get(flow, 0) for (on, flow, _), shares in self._totals.items() if on <= day)

    def total(self, flow: Flow, number: int | None = None) -> int:
        """Everyone's so far, in one tranche or all."""
        return sum(shares for (_, own, at), shares in self._totals.items() if own is flow and number in (None, at))

    def at_stage(self, number: int, *stages: Stage, among: Iterable[int] | None = None) -> list[int]:
        column = self.stages[number - 1]
        return [row for row in (self.rows if among is None else among) if column[row] in stages]

    def _book(self, row: int, move: Move) -> None:
        if move.shares and self.granted:
            self.moves[row].append(move)
            self._totals[move[:3]] += move.shares

    def open(self, day: date) -> None:
        """The grant itself."""
        self.granted, self.at_grant = True, [list(column) for column in self.shares]
        where = self.grant.origin.at("date")
        for row, parts in enumerate(zip(*self.shares, strict=True)):
            self._book(row, Move(day, Flow.GRANTED, 0, sum(parts), where))

    def scale(self, day: date, factor: Fraction) -> None:
        """A person's unvested shares are scaled as one figure and divided again; any other lot by itself."""
        (top, bottom), where = factor.as_integer_ratio(), self.plan.company.origin.at("actions")
        columns = list(zip(self.numbers, self.shares, self.stages, strict=True))
        for row in self.rows:
            pooled, pool, change = [], 0, 0
            for number, shares, stages in columns:
                if stages[row] is Stage.UNVESTED:
                    pooled.append(number)
                    pool += shares[row]
                elif before := shares[row]:
                    shares[row], rest = divmod(before * top, bottom)
                    change += shares[row] - before
                    self.dropped[row] += bool(rest)
            if pool:
                scaled, rest = divmod(pool * top, bottom)
                parts, dropped = self._splitter(*pooled)(scaled)
                for number, part in zip(pooled, parts, strict=True):
                    self.shares[number - 1][row] = part
                change += scaled - pool
                self.dropped[row] += dropped + bool(rest)
            self._book(row, Move(day, Flow.ADJUSTED, 0, change, where))
        for row, lapses in self.waiting.items() if self.grant.instrument is Instrument.TYPE1 else ():
            for lapse in lapses:
                lapse.shares, rest = divmod(lapse.shares * top, bottom)
                self.dropped[row] += bool(rest)

    def lapse(
        self,
        row: int,
        number: int,
        day: date,
        where: Where,
        cause: Cause,
        change: Change | None = None,
        shares: int | None = None,
    ) -> int:
        """Lose a lot, or this many shares of it. Gives the shares lost."""
        lot, stages = self.shares[number - 1][row], self.stages[number - 1]
        lost, earned = lot if shares is None else shares, stages[row] is Stage.EARNED
        self.shares[number - 1][row] = lot - lost
        stages[row] = Stage.CLOSED if lost == lot else Stage.EARNED if earned else Stage.REDUCED
        self._book(row, Move(day, Flow.LAPSED, number, lost, where, cause, change, lot, earned))
        if lost and day > (self.grant.registered or date.min):  # what was never registered needs no cancelling
            self.waiting.setdefault(row, []).append(Lapse(day, number, lost, cause, change))
        return lost

    def lapse_all(self, row: int, day: date, where: Where, cause: Cause, change: Change | None = None) -> int:
        return sum(self.lapse(row, number, day, where, cause, change) for number in self.numbers)

    def earn(self, row: int, number: int, day: date, where: Where) -> None:
        shares = self.shares[number - 1][row]
        self.stages[number - 1][row] = Stage.EARNED if shares else Stage.CLOSED
        self._book(row, Move(day, Flow.EARNED, number, shares, where))

    def deliver(self, row: int, number: int, day: date, where: Where, shares: int) -> None:
        self.shares[number - 1][row] -= shares
        if not self.shares[number - 1][row]:
            self.stages[number - 1][row] = Stage.CLOSED
        self._book(row, Move(day, Flow.DELIVERED, number, shares, where))

    def cancel(self, row: int, number: int | None, day: date, where: Where) -> list[Lapse]:
        """Take a person's lapsed shares, of one tranche or all, off the registrar's books."""
        lapses = self.waiting.pop(row, [])
        if number and (kept := [lapse for lapse in lapses if lapse.tranche != number]):
            self.waiting[row], lapses = kept, [lapse for lapse in lapses if lapse.tranche == number]
        self._cancelled.append((row, day, where, lapses))
        return lapses

    def cancellations(self, row: int) -> Iterator[Move]:
        """They are not among `moves`, as they change nothing that is outstanding."""
        for _, day, where, lapses in (batch for batch in self._cancelled if batch[0] == row):
            yield from (
                Move(day, Flow.CANCELLED, one.tranche, one.shares, where, one.cause, one.change) for one in lapses
            )
