"""Gives each plan the batch's other live plans of its company, so that the ordinary checks add them up."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from typing import NamedTuple

from vestgate.audit.sameness import Issuer, company_keys, declares, may_declare, names_issue, same_plan, total
from vestgate.calendar.dates import DAY, add_months
from vestgate.calendar.windows import expiry
from vestgate.model.company import Company
from vestgate.model.draft import Draft
from vestgate.model.plan import Grant, OtherPlan, Plan

MOST_LIVE_PLANS = 200  # more under one name are not one company's, and adding them up would take hours
_MONTHS_TO_GRANT = 6  # allowed between a plan's last known date and a first grant whose date is not given


class Member(NamedTuple):
    """A plan in the batch."""

    file: str
    plan: Plan
    draft: Draft | None = None
    declares_outside: bool = False  # its `other_plans` are only those that the batch does not hold


class Linked(NamedTuple):
    member: Member  # with `other_plans` completed
    company: str
    counted: tuple[str, ...] = ()  # the files whose plans were added to it
    same_as: str | None = None  # the file that stands for this plan in other plans' sums


def by_company(issuers: Sequence[Issuer]) -> list[tuple[str, list[int]]]:
    """Each company's key, with the places of its plans. A plan that names no company stands alone."""
    companies: dict[str | int, tuple[str, list[int]]] = {}
    for index, key in enumerate(company_keys(issuers)):
        companies.setdefault(key or index, (key, []))[1].append(index)
    return list(companies.values())


def link(members: Sequence[Member], company: str, as_of: date) -> list[Linked]:
    """For all the plans of one company."""
    copies = _copies(members)
    stands_for = {id(member): twins[0] for twins in copies for member in twins}
    lives = {id(twins[0]): _life([member.plan for member in twins]) for twins in copies}
    distinct = [(member, lives[id(member)]) for member in members if id(member) in lives]
    linked = []
    for member in members:
        own = stands_for[id(member)]
        live = [other for other, life in distinct if other is not own and _overlaps(lives[id(own)], life, as_of)]
        others: tuple[OtherPlan, ...] | None
        if member.plan.company.plans is not None:  # the company lists its own, and they are counted already
            others, live = member.plan.other_plans, []
        elif len(live) > MOST_LIVE_PLANS:
            others = (*(member.plan.other_plans or ()), OtherPlan())
            live = []
        else:
            others = _completed(member, [other.plan for other in live])
        issuer = _with_actions(member.plan.company, [other.plan.company for other in live])
        completed = member._replace(plan=replace(member.plan, other_plans=others, company=issuer))
        counted = tuple(other.file for other in live)
        linked.append(Linked(completed, company, counted, None if own is member else own.file))
    return linked


def _overlaps(own: tuple[date | None, date], other: tuple[date | None, date], as_of: date) -> bool:
    """A plan with no date is taken to be live now, which says nothing of the time of one that has ended."""
    (start, end), (first, last) = own, other
    day = start or min(as_of, end - DAY)
    return day < last and (first <= day if first else as_of < end)


def _copies(members: Sequence[Member]) -> list[list[Member]]:
    """The files on each plan, the fullest first."""
    copies: list[list[Member]] = []
    for member in sorted(members, key=_fullness, reverse=True):
        twins = next((twins for twins in copies[:MOST_LIVE_PLANS] if same_plan(twins[0].plan, member.plan)), None)
        if twins is None:
            copies.append([member])
        else:
            twins.append(member)
    return copies


def _completed(member: Member, live: Sequence[Plan]) -> tuple[OtherPlan, ...] | None:
    if member.declares_outside and member.plan.other_plans is not None:
        return (*member.plan.other_plans, *(entry for plan in live for entry in _entries(plan)))
    return _other_plans(member.plan.other_plans, live)


def _with_actions(company: Company, others: Sequence[Company]) -> Company:
    """The company with the share issues that only its other plans' files record."""
    known = {action.date for action in company.actions or ()}
    added = {
        action.date: other.actions for other in others for action in other.actions or () if action.date not in known
    }
    more = [action for day, actions in added.items() for action in actions or () if action.date == day]
    return replace(company, actions=(*(company.actions or ()), *more)) if more else company


def _fullness(member: Member) -> tuple[bool, int, int]:
    """Of several files on one plan, the one that tells most speaks for it."""
    named = sum(len(grant.roster) for grant in member.plan.grants if grant.roster)
    return member.draft is None, total(member.plan) or 0, named


def _life(copies: Sequence[Plan]) -> tuple[date | None, date]:
    """The day on which the caps judge a plan, and the first day on which it is no longer live."""
    first_grant = min(filter(None, (plan.first_granted for plan in copies)), default=None)
    days = [*(plan.approved for plan in copies), *(plan.announced for plan in copies), first_grant]
    start = next(filter(None, days), None)
    if ended := next((plan.ended for plan in copies if plan.ended), None):
        return start, ended + DAY
    # A draft gives the months, and a list of the same plan the day of its grant.
    months = max(plan.validity_months or 0 for plan in copies)
    grants = [grant for plan in copies for grant in plan.grants if grant.base_date]
    if not (start and months):
        return start, date.max
    presumed = Grant(date=add_months(start, _MONTHS_TO_GRANT))
    return start, expiry(Plan(validity_months=months, grants=tuple(grants or [presumed]))) or date.max


def _other_plans(declared: tuple[OtherPlan, ...] | None, live: Sequence[Plan]) -> tuple[OtherPlan, ...] | None:
    """What the plan declares and what the batch holds, each plan once."""
    if not live:
        return declared
    # A batch need not hold every plan, so where nothing is declared, an entry of unknown size keeps the question open.
    rest = [OtherPlan()] if declared is None else list(declared)
    entries: list[OtherPlan] = []
    undeclared = []
    for plan in live:
        matches = _declaring(rest, plan, live)
        rest = [entry for entry in rest if not any(entry is match for match in matches)]
        if any(entry.roster for entry in matches):
            entries += matches
        elif matches and all(entry.shares is not None for entry in matches):
            entries += _entries(plan, sum(entry.shares or 0 for entry in matches))
        else:
            entries += _entries(plan)
            undeclared += [] if matches else [plan]
    return (*entries, *_less(rest, undeclared))


def _declaring(entries: Sequence[OtherPlan], plan: Plan, live: Sequence[Plan]) -> list[OtherPlan]:
    """The entries that stand for a plan: surely, or as the only one that can and that fits no other live plan."""
    if matches := [entry for entry in entries if declares(entry, plan)]:
        return matches
    named = [entry for entry in entries if names_issue(entry) and not entry.roster and may_declare(entry, plan)]
    alone = len(named) == 1 and sum(may_declare(named[0], other) for other in live) == 1
    return named if alone and (plan.name or plan.announced or plan.approved) else []


def _entries(plan: Plan, outstanding: int | None = None) -> list[OtherPlan]:
    """An entry for each grant. A declared figure is what is still outstanding, and replaces the plan's own size."""
    name = plan.name or ""
    begun = plan.announced or plan.approved or plan.first_granted
    entries = [
        OtherPlan(
            name=name,
            shares=grant.size,
            roster=grant.roster,
            terms_as_of=grant.terms_as_of or (begun and begun - DAY),
            capital=plan.capital,
        )
        for grant in plan.grants
    ]
    if outstanding is None:
        return entries or [OtherPlan(name=name)]
    listed = [replace(entry, shares=0) for entry in entries if entry.roster]
    sizes = [entry.shares for entry in entries if not entry.roster]
    unlisted = outstanding if not listed or None in sizes else min(outstanding, sum(filter(None, sizes)))
    return [
        *listed,
        OtherPlan(name=name, shares=outstanding - unlisted, itemised=True),
        OtherPlan(name=name, shares=unlisted),
    ]


def _less(declared: Sequence[OtherPlan], plans: Sequence[Plan]) -> list[OtherPlan]:
    """A declared figure that may include some of these plans counts only for what it exceeds them by."""
    uncovered = [total(plan) or 0 for plan in plans]
    entries = []
    for entry in declared:
        for index, plan in enumerate(plans):
            if entry.shares and not entry.roster and may_declare(entry, plan):
                overlap = min(entry.shares, uncovered[index])
                uncovered[index] -= overlap
                entry = replace(entry, shares=entry.shares - overlap)
        entries.append(entry)
    return entries
