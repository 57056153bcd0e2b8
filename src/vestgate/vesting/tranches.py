"""How an award divides into tranches."""

from collections.abc import Callable, Sequence
from datetime import date
from fractions import Fraction

from vestgate.law.provision import law
from vestgate.model.finding import Finding, Need, Status
from vestgate.model.plan import Grant
from vestgate.model.terms import Board
from vestgate.model.tranche import Tranche, are_rounded_equal_parts
from vestgate.text import say


def splitter(ratios: Sequence[Fraction]) -> Callable[[int], tuple[list[int], int]]:
    """Gives whole shares for each tranche, and how many fractions were dropped. Those end up in the final one.

    The ratios may be those of only some tranches.
    """
    whole = sum(ratios) or 1
    earlier = [(ratio / whole).as_integer_ratio() for ratio in ratios[:-1]]

    def divide(shares: int) -> tuple[list[int], int]:
        parts, dropped = [], 0
        for top, bottom in earlier:
            parts.append(shares * top // bottom)
            dropped += shares * top % bottom > 0
        parts.append(shares - sum(parts))
        return parts, dropped

    return divide


def ratio_fault(grant: Grant, tranches: Sequence[Tranche], day: date, board: Board | None) -> Finding | None:
    """Why the tranches cannot divide the award, if they cannot."""
    provision = law("tranche-sum", day, board)
    ratios = [tranche.ratio for tranche in tranches if tranche.ratio is not None]
    need, where = Need("grant.tranches", grant.name), tranches[0].origin.at()
    if len(ratios) < len(tranches):
        return provision.missing(grant.name, grant.origin.at("tranches"), need)
    if (total := sum(ratios, Fraction(0))) == 1:
        return None
    if are_rounded_equal_parts(ratios):  # no breach, but which tranche takes the odd shares is not said
        return provision.unknown("rounded", grant.name, where, need, total=total, gap=abs(1 - total), count=len(ratios))
    return provision.finding(Status.BREACH, say("vesting.sum", total=total), grant.name, where)
