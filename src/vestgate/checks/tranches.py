"""The tranches and the plan's life."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from vestgate.calendar.dates import add_months
from vestgate.calendar.deadline import Timing
from vestgate.calendar.schedule import schedule
from vestgate.calendar.seasons import disclosure_day, periodic_season
from vestgate.checks.facts import Facts, Findings
from vestgate.law.provision import Provision
from vestgate.model.finding import Evidence, Finding, Need
from vestgate.model.plan import Grant
from vestgate.model.terms import Instrument
from vestgate.model.tranche import Tranche, are_rounded_equal_parts
from vestgate.model.where import Where
from vestgate.objections.amending import tranches_around
from vestgate.objections.granting import life_begins
from vestgate.text import Message, say


class Terms(NamedTuple):
    """One set of tranches. A reserve that may take either of two has both checked, and so has an amended grant."""

    grant: Grant
    tranches: tuple[Tranche, ...]
    where: Where
    note: Message | None = None  # tells them from the grant's other terms

    @property
    def numbered(self) -> list[tuple[int, Tranche]]:
        return list(enumerate(self.tranches, 1))


def all_terms(facts: Facts) -> Iterator[Terms]:
    for grant in facts.plan.grants:
        found = [Terms(grant, grant.tranches or (), grant.origin.at("tranches"))]
        if grant.late_schedule:
            late = grant.late_schedule
            found.append(Terms(grant, late.tranches, late.origin.at("tranches"), say("check.late-schedule")))
        for change in sorted(facts.plan.amendments or (), key=lambda one: one.date):
            if change.tranches and change.reaches(grant):
                if not change.needs_the_meeting(facts.plan):  # what it replaced was never put to the meeting
                    found.clear()
                found.append(Terms(grant, tranches_around(facts.plan, grant, change)[1], change.origin.at("tranches")))
        yield from found


def judge_terms(
    facts: Facts,
    name: str,
    keys: tuple[str, ...],
    faults: Callable[[Provision, Terms], Findings],
    passed: Callable[[Provision, Terms], Finding],
) -> Findings:
    """Faults among the tranches that are given; a pass only if every tranche has these `keys`."""
    rule = facts.law(name)
    for terms in all_terms(facts):
        if found := list(faults(rule, terms)):
            yield from found
        elif terms.tranches and all(getattr(tranche, key) is not None for tranche in terms.tranches for key in keys):
            kept = passed(rule, terms)
            yield kept._replace(message=kept.message.then(terms.note))
        else:
            yield rule.missing(terms.grant.name, terms.where, Need("grant.tranches", terms.grant.name))


def opening_before(terms: Terms, least: int) -> list[tuple[int, Tranche]]:
    """The tranches that open under so many months from the grant. Counted from a later registration, fewer may do."""
    granted, base = terms.grant.date, terms.grant.base_date
    return [
        (number, tranche)
        for number, tranche in terms.numbered
        if tranche.start is not None
        and tranche.start < least
        and not (granted and base and add_months(base, tranche.start) >= add_months(granted, least))
    ]


def first_vesting(facts: Facts) -> Findings:
    def faults(rule: Provision, terms: Terms) -> Findings:
        least = rule.number("months")
        for number, tranche in opening_before(terms, least):
            where = tranche.origin.at("from")
            yield rule.breach("early", terms.grant.name, where, number=number, months=tranche.start, least=least)

    def passed(rule: Provision, terms: Terms) -> Finding:
        months = min(tranche.start or 0 for tranche in terms.tranches)
        key = "kept" if months >= rule.number("months") else "from-registration"
        return rule.passed(key, terms.grant.name, terms.where, months=months, least=rule.number("months"))

    type2 = {grant.name for grant in facts.plan.grants if grant.instrument is Instrument.TYPE2}
    for finding in judge_terms(facts, "first-vesting", ("start",), faults, passed):
        # The articles name type I and options; type II follows them by practice.
        yield finding._replace(evidence=Evidence.FILINGS) if finding.subject in type2 else finding


def tranche_size(facts: Facts) -> Findings:
    def faults(rule: Provision, terms: Terms) -> Findings:
        for period in _periods(terms):
            if (ratio := sum(tranche.ratio or Fraction(0) for _, tranche in period)) > (cap := rule.ratio("cap")):
                numbers, where = [number for number, _ in period], period[-1][1].origin.at("ratio")
                key = "over" if len(period) == 1 else "over-together"
                yield rule.breach(
                    key, terms.grant.name, where, number=numbers[0], numbers=numbers, ratio=ratio, cap=cap
                )

    def largest(terms: Terms) -> Fraction:
        return max(
            sum((tranche.ratio or Fraction(0) for _, tranche in period), Fraction(0)) for period in _periods(terms)
        )

    def passed(rule: Provision, terms: Terms) -> Finding:
        return rule.passed("within", terms.grant.name, terms.where, ratio=largest(terms), cap=rule.ratio("cap"))

    return judge_terms(facts, "tranche-size", ("ratio", "start"), faults, passed)


def _periods(terms: Terms) -> list[list[tuple[int, Tranche]]]:
    """The tranches, with those that open in the same month together."""
    periods: dict[int, list[tuple[int, Tranche]]] = {}
    for number, tranche in terms.numbered:
        periods.setdefault(-number if tranche.start is None else tranche.start, []).append((number, tranche))
    return list(periods.values())


def tranche_length(facts: Facts) -> Findings:
    def faults(rule: Provision, terms: Terms) -> Findings:
        least, name = rule.number("months"), terms.grant.name
        for number, tranche in terms.numbered:
            if tranche.start is not None and tranche.end is not None and tranche.end - tranche.start < least:
                figures = {"months": tranche.end - tranche.start, "least": least, "end": tranche.start + least}
                yield rule.breach("short", name, tranche.origin.at("to"), number=number, **figures)
        if terms.grant.instrument in (Instrument.OPTION, None):
            for (_, earlier), (number, later) in pairwise(sorted(terms.numbered, key=lambda pair: pair[1].start or 0)):
                if earlier.end is not None and later.start is not None and later.start < earlier.end:
                    where, figures = (
                        later.origin.at("from"),
                        {"number": number, "start": later.start, "end": earlier.end},
                    )
                    if terms.grant.instrument:
                        yield rule.breach("overlap", name, where, **figures)
                    else:
                        yield rule.unknown("overlap-if-options", name, where, Need("grant.instrument", name), **figures)

    def passed(rule: Provision, terms: Terms) -> Finding:
        return rule.passed("kept", terms.grant.name, terms.where, least=rule.number("months"))

    return judge_terms(facts, "tranche-length", ("start", "end"), faults, passed)


def tranche_sum(facts: Facts) -> Findings:
    def faults(rule: Provision, terms: Terms) -> Findings:
        ratios = [tranche.ratio for tranche in terms.tranches if tranche.ratio is not None]
        total = sum(ratios, Fraction(0))
        if total > 1 or (ratios and len(ratios) == len(terms.tranches) and total < 1):
            figures = {"total": total, "gap": abs(1 - total), "count": len(ratios)}
            if are_rounded_equal_parts(ratios):
                yield rule.warning("rounded", terms.grant.name, terms.where, **figures)
            else:
                yield rule.breach("over" if total > 1 else "under", terms.grant.name, terms.where, **figures)

    def passed(rule: Provision, terms: Terms) -> Finding:
        return rule.passed("whole", terms.grant.name, terms.where, ratios=[t.ratio for t in terms.tranches])

    return judge_terms(facts, "tranche-sum", ("ratio",), faults, passed)


def reserve_schedule(facts: Facts) -> Findings:
    for grant in facts.plan.grants:
        if grant.date and (note := schedule(facts.plan, grant, facts.as_of).note):
            yield note


def validity(facts: Facts) -> Findings:
    rule, life, where = facts.law("validity"), facts.plan.validity_months, facts.at("validity_months")
    most = rule.number("months")
    found = []
    if life is not None and life > most:
        found.append(rule.breach("too-long", facts.subject, where, months=life, most=most))
    found += _outliving(facts, rule, most if life is None else life)
    needs = [] if life is not None else [Need("plan.validity_months")]
    for terms in all_terms(facts):
        stated = terms.tranches or not (terms.grant.reserve and terms.grant.date is None)
        if stated and not (terms.tranches and all(tranche.end for tranche in terms.tranches)):
            needs.append(Need("grant.tranches", terms.grant.name))
    if found:
        yield from found
    elif needs:
        yield rule.missing(facts.subject, where, *needs)
    else:
        yield rule.passed("kept", facts.subject, where, months=life, most=most)


def _outliving(facts: Facts, rule: Provision, life: int) -> Findings:
    for terms in all_terms(facts):
        for number, tranche in terms.numbered:
            if tranche.end and tranche.end > life:
                where = tranche.origin.at("to")
                yield rule.breach("outlives", terms.grant.name, where, number=number, end=tranche.end, months=life)
        if terms.grant.reserve and terms.grant.date is None and facts.plan.validity_months:
            yield from _if_granted_late(facts, rule, terms, life)
    later = (grant for grant in facts.plan.grants if not grant.is_first)
    yield from filter(None, (facts.judged(grant).of_day(rule.rule.id) for grant in later))


def _if_granted_late(facts: Facts, rule: Provision, terms: Terms, life: int) -> Findings:
    """A reserve that is still to be granted may come so late that its last window outlasts the plan."""
    grant, period = terms.grant, facts.award(terms.grant).period
    end = max((tranche.end or 0 for tranche in terms.tranches), default=0)
    room, wait = life - end, period.rule.number("months")
    if not (end and 0 <= room < wait) or period.timing(facts.as_of) is Timing.LATE or facts.plan.ended:
        return
    start, undated = life_begins(facts)
    limits = [period.deadline]
    if grant.late_schedule and terms.tranches is grant.tranches:  # these apply only until a report is out
        season = periodic_season(grant.late_schedule.report, grant.late_schedule.year)
        limits.append(disclosure_day(facts.company, season.key) or season.last)
    soonest = start or facts.plan.announced
    if soonest and any(add_months(soonest, room) >= limit for limit in limits if limit):
        return
    if start and not undated:
        fits = rule.say("by-day", latest=facts.market.on_or_before(add_months(start, room)))
    else:
        fits = rule.say("by-months" if room else "together", room=room)
    act = rule.say("registered" if grant.from_registration else "granted")
    figures = {"end": end, "months": life, "wait": wait, "enough": end + wait, "act": act}
    found = rule.warning("reserve-may-outlive", grant.name, terms.where, **figures)
    yield found._replace(message=found.message.then(fits))
