"""Lots that are lost whole, to a missed target or a waiver. Nothing is left of them to vest."""

from collections.abc import Iterator, Mapping
from datetime import date

from vestgate.model.register import Loss
from vestgate.objections.acts import BREACH, Act, Hit
from vestgate.objections.objection import Objection, against
from vestgate.text import say

UNRECORDED = date.min  # the day of a loss that the results show, and the register does not yet


def _losses(act: Act) -> Mapping[int | None, Loss]:
    return (act.award.plan.losses or {}).get((act.award.grant.name, act.tranche or 0), {})


def _objection(act: Act, loss: Loss | None) -> Iterator[Objection]:
    if loss and loss.date == UNRECORDED:
        yield Objection("company-condition", BREACH, say("days.target-missed", number=act.tranche), where=loss.where)
    elif loss and loss.date <= act.day:
        found = against(act.law("register-entry"), BREACH, "lost", number=act.tranche, day=loss.date, cause=loss.cause)
        yield found._replace(where=loss.where)


def tranche_lost(act: Act) -> Iterator[Objection]:
    return _objection(act, _losses(act).get(None))


def lot_lost(act: Act) -> Iterator[Hit]:
    losses = _losses(act)
    for row in act.among(row for row in losses if row is not None):
        yield from ((row, found) for found in _objection(act, losses[row]))
