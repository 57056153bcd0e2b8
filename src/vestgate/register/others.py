"""The company's other plans, as the caps count them: without what has lapsed, and with what was delivered."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import date
from fractions import Fraction
from functools import cache

from vestgate.calendar.windows import runs_on
from vestgate.model.actions import overall_factor
from vestgate.model.assessment import Cause
from vestgate.model.plan import OtherPlan, Plan
from vestgate.objections.acts import Case
from vestgate.vesting.adjust import part_of
from vestgate.vesting.history import History
from vestgate.vesting.ledger import Flow, Ledger, Move
from vestgate.vesting.replay import replay


def other_plans(plan: Plan, listed: Iterable[Plan], as_of: date) -> tuple[OtherPlan, ...]:
    """Those that are live on the day of this plan's approval, or today while it awaits that."""
    day = plan.approved or min(plan.first_granted or as_of, as_of)
    live = (replay(Case(other, day), day) for other in listed if _is_live(other, day))
    return tuple(entry for history in live for entry in _entries(history))


def _is_live(plan: Plan, day: date) -> bool:
    approved = plan.approved or plan.first_granted
    return approved is not None and approved <= day and runs_on(plan, day)


def _entries(history: History) -> Iterator[OtherPlan]:
    plan, day = history.plan, history.until
    blank = OtherPlan(origin=plan.origin, name=plan.name or "", terms_as_of=day, capital=plan.capital)
    if not plan.grants:
        yield blank
    for ledger in history.ledgers.values():
        grant = ledger.grant
        if grant.reserve and (grant.date or date.max) > day > (ledger.award.period.deadline or date.max):
            continue
        if not ledger.known:
            yield blank
            continue
        counted = _counted(history, ledger)
        unlisted = ledger.terms.quantity(max(0, grant.net_shares - ledger.roster.total))
        roster = grant.roster and replace(grant.roster, shares=counted, sums=())
        ahead = (grant.terms_as_of or day) > day and not ledger.granted
        yield replace(
            blank, shares=sum(counted) + unlisted, roster=roster, terms_as_of=grant.terms_as_of if ahead else day
        )


def _counted(history: History, ledger: Ledger) -> list[int]:
    """Each row's shares on the day. What was delivered has grown with the issues since."""
    actions = [action for action in history.plan.company.actions or () if action.date <= history.until]

    @cache
    def growth(since: date) -> Fraction:
        return overall_factor(action for action in actions if action.date > since)

    def counts(move: Move) -> bool:
        """A window that closed on lots with no known result may well have been delivered."""
        return move.flow is Flow.DELIVERED or (
            move.flow is Flow.LAPSED and move.cause is Cause.EXPIRED and unsure(move)
        )

    def unsure(move: Move) -> bool:
        return history.plan.register is None or (
            not move.earned and (ledger.grant.name, move.tranche) in history.settled
        )

    return [
        ledger.outstanding(row) + sum(part_of(move.shares, growth(move.date)) for move in moves if counts(move))
        for row, moves in enumerate(ledger.moves)
    ]
