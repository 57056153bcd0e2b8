"""The lots that `can` and `calendar` must know to be gone. Leavers and closed windows have rules of their own."""

from collections.abc import Iterator
from dataclasses import replace

from vestgate.model.assessment import Cause
from vestgate.model.plan import Plan
from vestgate.model.register import Loss
from vestgate.objections.acts import Case
from vestgate.vesting.ledger import Flow, Ledger
from vestgate.vesting.replay import replay

_TOLD_ONLY_HERE = (Cause.COMPANY, Cause.INDIVIDUAL, Cause.WAIVED)


def with_losses(case: Case) -> Plan:
    ledgers = replay(case, case.as_of).ledgers
    losses = {(name, n): dict(_of_tranche(ledger, n)) for name, ledger in ledgers.items() for n in ledger.numbers}
    completed = frozenset((name, number) for name, number in losses if _is_completed(ledgers[name], number))
    return replace(case.plan, losses=losses, completed=completed)


def _is_completed(ledger: Ledger, number: int) -> bool:
    delivered = (move.tranche == number and move.flow is Flow.DELIVERED for own in ledger.moves for move in own)
    return not any(ledger.shares[number - 1]) and any(delivered)


def _of_tranche(ledger: Ledger, number: int) -> Iterator[tuple[int | None, Loss]]:
    """By row and, under None, the last loss of a tranche from which nobody got anything."""
    moves = [(row, move) for row, own in enumerate(ledger.moves) for move in own if move.tranche == number]
    delivered = {row for row, move in moves if move.flow is Flow.DELIVERED}
    last = {row: move for row, move in moves if move.shares == move.lot and row not in delivered}
    losses = {row: Loss(m.date, m.cause, m.where) for row, m in last.items() if m.cause and m.cause in _TOLD_ONLY_HERE}
    yield from losses.items()
    if losses and not (delivered or any(ledger.shares[number - 1])):
        latest = max(losses.values())
        if all(move.date <= latest.date for move in last.values()):
            yield None, latest
