"""The 1% cap on what one person holds under all live plans."""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date
from fractions import Fraction
from functools import cache, cached_property
from itertools import chain, compress, count
from typing import NamedTuple

from vestgate.law.provision import law
from vestgate.model.finding import Need, Status
from vestgate.model.plan import Grant, Plan
from vestgate.model.roster import Roster
from vestgate.objections.footing import Scale, as_announced, cap_of, reserve_rows, scale_of
from vestgate.objections.objection import Objection, against, lacking
from vestgate.people.identity import Place, all_differ, buckets, people_among, possible_people

RULE = "person-cap"


class Holder(NamedTuple):
    """Rows that are one person's or, if not `certain`, that may be. This plan's come first."""

    rows: list[Place]
    own: int
    elsewhere: int
    most: int  # in all, if the other plans' figures are still to be adjusted
    certain: bool

    @property
    def total(self) -> int:
        return self.own + self.elsewhere


class Holdings:
    def __init__(self, plan: Plan, as_of: date) -> None:
        self.plan, self.unrestored, self.note = as_announced(plan)
        self.rule = law(RULE, plan.law_date(as_of), plan.company.board)
        self.cap = cap_of(self.plan, self.rule.ratio("cap"))
        self.grants = [grant for grant in self.plan.grants if grant.roster]
        self._others = [(other, scale_of(plan, other, as_of)) for other in plan.other_plans or ()]
        self.rosters = [grant.roster for grant in self.grants if grant.roster]
        self.rosters += [other.roster for other, _ in self._others if other.roster]
        self._scales = [Scale()] * len(self.grants) + [scale for other, scale in self._others if other.roster]

    def against(self, grant: str, rows: Sequence[int] | None) -> Iterator[tuple[int | None, Objection]]:
        """For the whole list, those who are over the cap. For some rows, also what is not known of them."""
        if self.cap is None or self.unrestored:
            yield None, lacking(RULE, *(need.fact for need in self.unrestored or [Need("company.share_capital")]))
            return
        number = [each.name for each in self.grants].index(grant)
        asked = None if rows is None else set(rows)
        for places, found in self.objections:
            yield from ((row, found) for at, row in places if at == number and (asked is None or row in asked))
        for row in rows or ():
            used = max((holder.most for holder in self._holders_of(self._keys[number][row])), default=0)
            if used <= self.cap.surely and (needs := self.unsettled_by(used)):
                yield row, lacking(RULE, *(need.fact for need in needs), grant=grant)

    @cached_property
    def objections(self) -> list[tuple[list[Place], Objection]]:
        """Each person or group that does not pass, by their rows."""
        found: list[tuple[list[Place], Objection]] = []
        told: set[Place] = set()
        for holder in sorted(self.large, key=lambda holder: not holder.certain):
            if (holder.certain or told.isdisjoint(holder.rows)) and (objection := self._of_holder(holder)):
                found.append((holder.rows, objection))
                told.update(holder.rows)
        found.sort(key=lambda pair: pair[0])
        found += [([place], objection) for place in self.groups if (objection := self._of_group(place))]
        return [(rows, one._replace(column="shares", message=one.message.then(self.note))) for rows, one in found]

    def _of_holder(self, holder: Holder) -> Objection | None:
        rule, cap, used = self.rule, self.cap, holder.total
        if cap is None or holder.most <= cap.surely:
            return None
        figures = {"used": used, "limit": cap.at_most, "cap": cap.ratio, "basis": cap.basis, "over": used - cap.at_most}
        if used <= cap.surely:
            needs = dict.fromkeys(need for at, _ in holder.rows if (need := self._scales[at].need))
            return against(rule, Status.UNKNOWN, "unadjusted", *needs, adjusted=holder.most, **figures)
        if not holder.certain:
            return against(rule, Status.WARNING, "namesakes", **figures)
        if any(self._resolved(place) for place in holder.rows):
            return against(rule, Status.WARNING, "resolved", **figures)
        if used <= cap.at_most:
            return against(rule, Status.UNKNOWN, "unsettled", cap.need, **figures)
        most = max(cap.surely - (holder.most - holder.own), 0)
        key = "over-together" if holder.elsewhere else "over"
        found = against(rule, Status.BREACH, key, most=most, elsewhere=holder.elsewhere, **figures)
        return found._replace(excess=holder.own - most)

    def _resolved(self, place: Place) -> bool:
        column = self.rosters[place[0]].special_resolution
        return place[0] < len(self.grants) and bool(column and column[place[1]])

    @cached_property
    def groups(self) -> dict[Place, int]:
        """Each group row's shares. Under the same label in two lists, a group may be the same people."""
        labels = {
            (number, row): re.sub(r"[\W\d]|共计?|合计|人$", "", roster.name[row])
            for number, roster in enumerate(self.rosters[: len(self.grants)])
            for row in roster.groups
        }
        totals: Counter[str] = Counter()
        for (number, row), label in labels.items():
            totals[label] += self.rosters[number].shares[row]
        return {place: totals[label] for place, label in labels.items()}

    def _of_group(self, place: Place) -> Objection | None:
        roster, row, cap = self.rosters[place[0]], place[1], self.cap
        if cap is None or self.groups[place] <= cap.surely:
            return None
        shares, people = roster.shares[row], roster.groups[row]
        figures = {"limit": cap.surely, "cap": cap.ratio, "basis": cap.basis}
        if people and shares > cap.at_most * people:
            status, most = Status.WARNING if self._resolved(place) else Status.BREACH, cap.surely * people
            found = against(self.rule, status, "group-over", shares=shares, most=most, **figures)
            return found._replace(excess=shares - most)
        need = Need("roster.name", self.grants[place[0]].name)
        return against(self.rule, Status.UNKNOWN, "group-unsplit", need, shares=self.groups[place], **figures)

    def unsettled_by(self, used: int) -> list[Need]:
        """What is missing, if shares that no list shows could take someone who holds this many over the cap."""
        unseen, needs = self._unseen
        return needs if self.cap and (unseen is None or used + unseen > self.cap.surely) else []

    @cached_property
    def _unseen(self) -> tuple[int | None, list[Need]]:
        """The most that one person could hold beyond the lists (None if unbounded), and what would show it."""
        unlisted = {grant.name: rest for grant in self.plan.grants if grant.is_due and (rest := _unlisted(grant)) != 0}
        amounts, needs = list(unlisted.values()), [Need("grant.roster", name) for name in unlisted]
        lists = zip(self.grants, self.rosters, strict=False)
        if undeclared := [grant for grant, roster in lists if not roster.other_shares or None in roster.other_shares]:
            if self.plan.other_plans is None:
                return None, [*needs, Need("plan.other_plans")]
            hidden: list[int | None] = []
            for other, scale in self._others:
                rest = 0 if other.itemised else other.size
                if roster := other.roster:
                    rest = max((rest or 0) - roster.total, 0) + sum(roster.shares[row] for row in roster.groups)
                hidden.append(rest and math.floor(rest * scale.high))
            if any(rest != 0 for rest in hidden):
                needs += [Need("roster.other_shares", grant.name) for grant in undeclared]
            amounts += hidden
        return None if None in amounts else sum(filter(None, amounts)), needs

    @cached_property
    def _keys(self) -> list[Sequence[str | None]]:
        return buckets(self.rosters)

    @cached_property
    def large(self) -> list[Holder]:
        """This plan's grantees who may be over the cap, and its largest one.

        Rows are first summed in buckets that no person spans, so that only the few large buckets are looked into.
        """
        if self.cap is None or not self.grants:
            return []
        keys, sums = self._sums()
        most = max(sums)
        fullest = sums.index(most)

        def over(least: int) -> list[Holder]:
            found = list(compress(count(), map(least.__lt__, sums))) if least < most else [fullest]
            if keys is None:
                return self._holders_at((0, row) for row in found)
            return self._holders_in({keys[at] for at in found})

        holders = over(self.cap.surely)
        largest = max((holder.total for holder in holders if holder.certain), default=0)
        # If the fullest bucket held several people, the largest person may be in another.
        return holders if largest >= min(most, self.cap.surely) else over(largest)

    def _sums(self) -> tuple[Sequence[str | None] | None, Sequence[int]]:
        """The buckets that have a row in this plan (None if each row is one), and the most shares in each."""
        own, keys = len(self.grants), self._keys
        amounts = [_upper(roster, self._scales[at].high, at < own) for at, roster in enumerate(self.rosters)]
        if len(keys) == 1 and all_differ(keys[0]):
            return None, amounts[0]
        sums = dict(zip(chain(*keys[:own]), chain(*amounts[:own]), strict=True))
        if len(sums) == sum(map(len, keys[:own])):
            keys, amounts = keys[own:], amounts[own:]
        else:
            sums = dict.fromkeys(sums, 0)
        for key, amount in zip(chain(*keys), chain(*amounts), strict=True):
            if key in sums:
                sums[key] += amount
        return list(sums), list(sums.values())

    def _holders_in(self, wanted: set[str | None]) -> list[Holder]:
        lists = enumerate(self._keys)
        return self._holders_at(
            (number, row) for number, keys in lists for row in compress(count(), map(wanted.__contains__, keys))
        )

    def _holders_at(self, places: Iterable[Place]) -> list[Holder]:
        people = people_among(self.rosters, [(at, row) for at, row in places if row not in self.rosters[at].groups])
        found = [(person.rows, True) for person in people]
        found += [(rows, False) for rows in possible_people(self.rosters, people)]
        return [self._holder(rows, certain) for rows, certain in found if rows[0][0] < len(self.grants)]

    @cached_property
    def _holders_of(self) -> Callable[[str | None], list[Holder]]:
        return cache(lambda key: self._holders_in({key}))

    def _holder(self, rows: list[Place], certain: bool) -> Holder:
        """Other plans' lists and the figure that a row declares describe the same shares, so the larger counts."""
        own = [(self.rosters[at], row) for at, row in rows if at < len(self.grants)]
        listed = [(self.rosters[at].shares[row], self._scales[at]) for at, row in rows if at >= len(self.grants)]
        declared = max((roster.other_shares[row] or 0 for roster, row in own if roster.other_shares), default=0)
        low = max(declared, sum(math.floor(shares * scale.low) for shares, scale in listed))
        high = max(declared, sum(math.floor(shares * scale.high) for shares, scale in listed))
        shares = sum(roster.shares[row] for roster, row in own)
        return Holder(rows, shares, low, shares + high, certain)


def _unlisted(grant: Grant) -> int | None:
    """The grant's shares that its list does not account for, beyond its rounding."""
    if not (roster := grant.roster):
        return grant.shares
    rest = (grant.shares or 0) - (grant.waived or 0) - roster.total
    return (
        rest
        if rest != sum(row.shares or 0 for row in reserve_rows(roster))
        and 2 * rest > roster.precision * len(roster) * (roster.precision > 1)
        else 0
    )


def _upper(roster: Roster, factor: Fraction, own: bool) -> Sequence[int]:
    amounts = roster.shares if factor == 1 else [math.floor(shares * factor) for shares in roster.shares]
    if own and roster.other_shares:
        amounts = [shares + (other or 0) for shares, other in zip(amounts, roster.other_shares, strict=True)]
    return [0 if row in roster.groups else shares for row, shares in enumerate(amounts)] if roster.groups else amounts
