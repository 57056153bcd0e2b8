"""Tranches whose company target the results show to be missed, before any settlement records it."""

from collections.abc import Iterator
from dataclasses import replace

from vestgate.model.assessment import Cause
from vestgate.model.figures import Figures
from vestgate.model.plan import Plan
from vestgate.model.register import EntryKind, Loss
from vestgate.objections.acts import Award, Case
from vestgate.objections.lapsed import UNRECORDED
from vestgate.vesting.company import company_test


def with_missed_targets(case: Case) -> Plan:
    losses = dict(case.plan.losses or {})
    for grant in case.plan.grants:
        for number, loss in _missed(case.award(grant)):
            losses[grant.name, number] = {None: loss, **losses.get((grant.name, number), {})}
    return replace(case.plan, losses=losses)


def _missed(award: Award) -> Iterator[tuple[int, Loss]]:
    """A settlement outranks the results: it has the board's ratio, and a restatement does not undo it."""
    entries = (booking.entry for booking in award.plan.bookings if award.grant.name in booking.rows)
    settled = {one.tranche for one in entries if one.kind is EntryKind.SETTLE and one.date <= award.case.as_of}
    figures = Figures.restated(award.plan.company)
    for number, tranche in enumerate(award.windows.tranches, 1):
        if number not in settled and (test := tranche.condition) and not company_test(test, tranche.year, figures).high:
            yield number, Loss(UNRECORDED, Cause.COMPANY, tranche.origin.at("condition"))
