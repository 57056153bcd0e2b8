"""What the rules about acts have against one grant, and against its tranches to come, as findings."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from vestgate.calendar.dates import add_months
from vestgate.model.day import State
from vestgate.model.finding import Finding, Status
from vestgate.objections import eligibility, service, state
from vestgate.objections.acts import Act, Award, Hit
from vestgate.objections.listed import against_day, against_people, day_of
from vestgate.objections.objection import Objection, gravest
from vestgate.objections.remedies import Moves
from vestgate.text import Message, say

# The rules by which someone who was rightly granted an award may yet lose it, or have to wait.
_AFTERWARDS = (
    eligibility.penalised_since,
    eligibility.recorded_posts,
    state.recorded_outsiders,
    service.stayed,
    service.served,
)


class Judged:
    def __init__(self, award: Award) -> None:
        self.award, self.grant = award, award.grant
        self.act = award.granting(award.granted)
        self._board = award.plan.company.board

    @cached_property
    def day(self) -> list[Objection]:
        return against_day(self.act) if self.grant.date else []

    @cached_property
    def people(self) -> dict[str, list[Hit]]:
        """By rule, in the list's order. What a later tranche meets is a warning, unless the grant met it already."""
        hits = [(row, self._if_dated(found)) for row, found in against_people(self.act)]
        told = {(row, found.rule) for row, found in hits if not found.only_lacks}
        for act in self._vestings():
            for row, found in against_people(act, _AFTERWARDS):
                dealt_with = found.rule == "register-status"
                if not (found.only_lacks or dealt_with) and (row, found.rule) not in told:
                    told.add((row, found.rule))
                    hits.append((row, found._replace(status=Status.WARNING, passing=False, advice=None)))
        by_rule: dict[str, list[Hit]] = {}
        for row, found in sorted(hits, key=lambda hit: (hit[0] is None, hit[0])):
            if not (found.only_lacks and row is not None and (row, found.rule) in told):
                by_rule.setdefault(found.rule, []).append((row, found))
        return by_rule

    def _if_dated(self, found: Objection) -> Objection:
        if self.grant.date or not found.passing:
            return found
        undated = found.softened(say("check.if-granted", day=self.act.day))
        return undated._replace(status=Status.UNKNOWN, needs=(self.act.need("grant.date"),))

    def _vestings(self) -> Iterator[Act]:
        """The first day on which anything can vest, and the last."""
        award = self.award
        if windows := sorted(award.windows.placed.values(), key=lambda window: window.opens):
            yield award.vesting(windows[0].opens, windows[0].number)
            yield award.vesting(max(window.closes for window in windows))
        else:
            for rule in ("first-vesting", "validity") if self.grant.date else ("validity",):
                yield award.vesting(add_months(award.granted, award.case.law(rule).number("months")))

    def of_day(self, rule: str, later: Sequence[Objection] = (), step: str = "registered") -> Finding | None:
        """One finding for all that a rule has against the grant's day, or against that of a later step."""
        own = [found for found in self.day if found.rule == rule]
        key, day, raised = "date", self.grant.date, own
        if later and not any(found.bars for found in own):
            key, day, raised = step, getattr(self.grant, step), list(later)
        if (worst := gravest(raised)) is None:
            return None
        if not worst.only_lacks:
            why = [found.message for found in raised if (found.status, found.code) == (worst.status, worst.code)]
            framed = say(f"check.on-{key}", day=day, why=why)
            needs = tuple(dict.fromkeys(need for found in raised for need in found.needs))
            worst = worst._replace(message=Message(framed.forms, {**worst.message.args, **framed.args}), needs=needs)
        if worst.passing and key == "date":
            worst = worst._replace(message=worst.message.then(worst.advice), advice=self._other_days(None, rule))
        return worst.finding(self.act.day, self._board, self.grant.name, self.grant.origin.at(key))

    def of_people(self, rule: str) -> Iterator[tuple[Finding, int]]:
        """Each finding under a rule, with the shares that go if its advice is to take the person off the list."""
        if (roster := self.grant.roster) is None:
            return
        for row, found in self.people.get(rule, ()):
            if row is None:
                yield found.finding(self.act.day, self._board, self.grant.name, roster.where()), 0
                continue
            cut = roster.shares[row] if found.bars and found.advice else 0
            if found.passing:
                found = found._replace(message=found.message.then(found.advice), advice=self._other_days(row, rule))
            where = roster.where(row, found.column or "name")
            yield found.finding(self.act.day, self._board, roster.name[row], where), cut

    @cached_property
    def _moves(self) -> Moves:
        return Moves(self.act)

    def _other_days(self, row: int | None, rule: str) -> Message:
        before, after = self._moves.nearest(row, rule)
        if row is not None and after:
            offer = say("check.grant-from", earliest=after)
        elif before or after:
            offer = say("check.grant-on", before=before, after=after, days=[day for day in (before, after) if day])
        else:
            return say("check.no-other-day")
        sure = all(day_of(self.award.granting(day)).state is State.OPEN for day in (before, after) if day)
        return offer if sure else offer.then(say("check.still-tentative"))
