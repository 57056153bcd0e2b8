"""Puts each instrument's size, price, schedule and list together as its first grant and its reserve."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from vestgate.inputs.draft.choice.evidence import Evidence
from vestgate.inputs.draft.choice.granted import as_granted, current_tables
from vestgate.inputs.draft.facts.conditions.company import first_targets, reserve_targets, targets_alone, with_targets
from vestgate.inputs.draft.facts.conditions.individual import read_individual
from vestgate.inputs.draft.facts.conditions.passages import passage_for
from vestgate.inputs.draft.facts.tables.schedules import Schedule, late_schedule
from vestgate.inputs.draft.facts.valuation import read_valuation
from vestgate.inputs.draft.pieces.numbers import adds_up
from vestgate.inputs.draft.pieces.records import Found, build, whole
from vestgate.model.draft import DraftKind, Figure, Part
from vestgate.model.plan import Grant
from vestgate.model.terms import Instrument
from vestgate.model.tranche import Tranche


def read_grants(found: Evidence) -> Iterator[Grant]:
    paper, sizes = found.paper, found.sizes
    kinds: list[Instrument | None] = [*paper.kinds] or [None]
    unsized = not sizes.reserve and found.choice.first("reserve_unsized")
    for kind in kinds:
        if not _only_reserved(found, kind):
            yield _grant(found, kind, False, _first(found, kind))
        if kind in sizes.reserve or (not paper.mixed and (paper.grants_reserve or unsized)):
            yield _grant(found, kind, True, {"price": _reserve_price(found, kind), **_reserve_schedule(found, kind)})
    if None not in kinds and (None in sizes.reserve or (paper.mixed and unsized)):
        yield _grant(found, None, True, {})


def _only_reserved(found: Evidence, kind: Instrument | None) -> bool:
    """An instrument with no first grant, as opposed to one whose first grant could not be read."""
    sizes = found.sizes
    if not found.paper.mixed or not sizes.reserve or kind in sizes.first or _schedules(found, kind, reserve=False):
        return False
    return None not in sizes.totals or adds_up([*sizes.first.values(), *sizes.reserve.values()], sizes.totals[None])


def other_schedules(found: Evidence, grants: Sequence[Grant]) -> Iterator[Grant]:
    """Schedules that no grant took, so that they are checked all the same."""

    def terms(tranches: Sequence[Tranche]) -> list[object]:
        return [(tranche.start, tranche.end, tranche.ratio) for tranche in tranches]

    taken = [terms(grant.tranches or ()) for grant in grants]
    taken += [terms(grant.late_schedule.tranches) for grant in grants if grant.late_schedule]
    for schedule in found.schedules:
        if schedule.complete and terms(schedule.tranches) not in taken:
            taken.append(terms(schedule.tranches))
            kind = next(iter(schedule.instruments), None)
            alike = (
                item.name
                for item in grants
                if item.reserve == schedule.reserve and item.instrument in (None, kind or item.instrument)
            )
            people = re.search(r"(?:第?[一二三四]|[A-D])类(?:激励对象|人员)", schedule.lead)
            name = next(alike, "") + (f"（{people[0]}）" if people else "")
            yield build(
                Grant, schedule.where, name=name, instrument=kind, reserve=schedule.reserve, tranches=schedule.tranches
            )


def _schedules(found: Evidence, kind: Instrument | None, reserve: bool) -> list[Schedule]:
    return [item for item in found.schedules if (kind in item.instruments or not kind) and item.reserve == reserve]


def _price(found: Evidence, kind: Instrument | None, part: Part = Part.TOTAL) -> Figure | None:
    return next(iter(found.prices.get((kind, part), ())), None)


def _first(found: Evidence, kind: Instrument | None) -> dict[str, Any]:
    paper, document = found.paper, found.paper.document
    facts: dict[str, Any] = {
        "price": _price(found, kind),
        "headcount": next(iter(found.headcounts.get(kind if paper.mixed else None, ())), None),
        "individual": read_individual(document, kind, paper.kinds),
    }
    schedule = next(iter(_schedules(found, kind, reserve=False)), None)
    targets = first_targets(passage_for(found.passages, document, kind, paper.kinds))
    if schedule and schedule.complete:
        tranches = with_targets(schedule.tranches, targets)
        facts |= {"tranches": Found(tranches, schedule.where), "counts_from": schedule.counts_from}
    elif targets and not schedule and paper.kind not in (DraftKind.DRAFT, DraftKind.SUMMARY):
        facts["tranches"] = Found(targets_alone(targets), targets[0].where)
    if kind and not paper.grants_reserve:
        facts["valuation"] = read_valuation(document, kind, paper.kinds, len(schedule.tranches) if schedule else 1)
    return facts


def _reserve_price(found: Evidence, kind: Instrument | None) -> Figure | None:
    alike = found.choice.first("reserve_priced_alike") and not found.choice.first("reserve_priced_later")
    return _price(found, kind, Part.RESERVE) or (_price(found, kind) if alike else None)


def _reserve_schedule(found: Evidence, kind: Instrument | None) -> dict[str, Any]:
    own, first = _schedules(found, kind, reserve=True), _schedules(found, kind, reserve=False)
    late, early = [item for item in own if item.late], [item for item in own if not item.late]
    if (
        not early
        and first
        and (found.choice.first("reserve_vests_alike") or not re.search("首次(?!.*预留)", first[0].lead))
    ):
        early = first[:1]
    after_report = late_schedule(late[0]) if late else None
    complete = all(item.complete for item in (*early, *late))
    if not complete or len({item.tranches for item in early}) != 1 or (late and not after_report):
        return {}
    passage = passage_for(found.passages, found.paper.document, kind, found.paper.kinds)
    targets, late_targets = reserve_targets(passage, divided=bool(after_report))
    if after_report:
        after_report = replace(after_report, tranches=with_targets(after_report.tranches, late_targets))
    tranches = Found(with_targets(early[0].tranches, targets), early[0].where)
    return {"tranches": tranches, "counts_from": early[0].counts_from, "late_schedule": after_report}


def _grant(found: Evidence, kind: Instrument | None, reserve: bool, facts: dict[str, Any]) -> Grant:
    paper = found.paper
    facts["shares"] = (found.sizes.reserve if reserve else found.sizes.first).get(kind)
    tables = [item for item in found.allocations if item.instrument is kind and item.reserve == reserve]
    if paper.kind is DraftKind.NOTICE:
        facts |= as_granted(found.choice, kind, reserve, facts)
        tables = current_tables(found.choice, tables[::-1] if reserve == paper.grants_reserve else tables)
    size = facts.pop("shares")
    if tables and tables[0].roster and (size or not tables[0].partial):  # else its total would pass for the grant's
        facts["roster"] = Found(tables[0].roster, tables[0].where)
    if size:
        facts |= {"shares": whole([size]), "shares_precision": int(size.step) or None}
    named_at = paper.instruments[kind] if kind else paper.document.where(0)
    facts["headcount"] = whole([people]) if (people := facts.get("headcount")) else None
    facts |= {"instrument": Found(kind, named_at) if kind else None, "reserve": reserve}
    return build(Grant, size.where if size else named_at, **facts, **found.condition_flags)
