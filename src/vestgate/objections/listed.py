"""Every rule about a grant or a vesting, listed once. The rules about trades are in `trades/listed.py`."""

from collections.abc import Iterable, Iterator, Sequence

from vestgate.model.day import Day
from vestgate.model.finding import Status
from vestgate.model.insiders import Trade
from vestgate.objections import (
    amending,
    eligibility,
    granting,
    lapsed,
    officers,
    service,
    standing,
    state,
    vesting,
    voting,
)
from vestgate.objections.acts import Act, Case, DayRule, Hit, PeopleRule
from vestgate.objections.objection import Objection, day_with
from vestgate.text import say


def over_the_cap(act: Act) -> Iterator[Hit]:
    return act.award.case.holdings.against(act.award.grant.name, act.rows)


def flawed_grant(act: Act) -> Iterator[Hit]:
    """What the list shows against the grant itself. What it does not show was for the check before the grant."""
    award = act.award
    if flawed_grant not in award.memos:
        flaws: dict[int, list[Objection]] = {}
        rules = [rule for rule in GRANT_PEOPLE if rule not in VEST_PEOPLE and rule not in OFFICERS]
        for row, found in against_people(award.granting(award.granted), rules):
            if row is None or (found.passing and award.grant.date is None and not found.cause):
                continue
            if found.cause:
                flaws.setdefault(row, []).append(found._replace(advice=None, passing=False))
            elif found.bars:
                flaw = found.softened(say("people.flawed"))._replace(advice=say("people.flawed-mend"), passing=False)
                flaws.setdefault(row, []).append(flaw)
        award.memos[flawed_grant] = flaws
    flaws = award.memos[flawed_grant]
    return ((row, found) for row in act.among(flaws) for found in flaws[row])


GRANT_DAY: tuple[DayRule, ...] = (
    standing.trading_day,
    voting.carried,
    state.consented,
    granting.in_time,
    granting.blackout,
    granting.within_the_plans_life,
    standing.company_barred,
    standing.plan_ended,
)
GRANT_PEOPLE: tuple[PeopleRule, ...] = (
    eligibility.excluded_role,
    eligibility.recorded_posts,
    eligibility.major_holder,
    state.outsiders,
    state.recorded_outsiders,
    state.pay_share,
    eligibility.foreigner,
    eligibility.penalised,
    eligibility.traded_on_the_plan,
    service.joined,
    service.stayed,
    over_the_cap,
    officers.sold_before_the_grant,
    officers.as_a_purchase,
)
VEST_DAY: tuple[DayRule, ...] = (
    standing.trading_day,
    vesting.in_window,
    vesting.blackout,
    standing.company_barred,
    standing.plan_ended,
    vesting.not_cancelled,
    lapsed.tranche_lost,
    amending.not_hastened,
    state.locked,
)
VEST_PEOPLE: tuple[PeopleRule, ...] = (
    eligibility.excluded_role,
    eligibility.recorded_posts,
    eligibility.penalised_since,
    state.outsiders,
    state.recorded_outsiders,
    flawed_grant,
    service.stayed,
    service.served,
    lapsed.lot_lost,
    officers.as_a_purchase,
)
# Their answers can change from day to day and back. Any other rule that answers alike on two days does so between.
OFFICERS = frozenset(
    {officers.sold_before_the_grant, officers.as_a_purchase, eligibility.recorded_posts, state.recorded_outsiders}
)


def against_day(act: Act) -> list[Objection]:
    """What stands against the act, whoever it is for."""
    return [found for rule in (VEST_DAY if act.vests else GRANT_DAY) for found in rule(act)]


def people_rules(act: Act) -> Sequence[PeopleRule]:
    return VEST_PEOPLE if act.vests else GRANT_PEOPLE


def against_people(act: Act, rules: Iterable[PeopleRule] | None = None) -> Iterator[Hit]:
    """What stands against the act for each person asked about."""
    if act.award.people:
        for rule in people_rules(act) if rules is None else rules:
            yield from rule(act)


def against_person(act: Act, people: Sequence[Sequence[int]]) -> list[Objection]:
    """The same for one person, given the rows of each namesake who may be meant. Where they differ, it only warns."""
    answers = [[found for _, found in against_people(act._replace(rows=rows))] for rows in people]
    common = set.intersection(*({(found.rule, found.status) for found in own} for own in answers)) if answers else ()
    doubt = say("people.if-that-one")
    return [one if (one.rule, one.status) in common else one.softened(doubt) for own in answers for one in own]


def against_act(act: Act, people: Sequence[Sequence[int]] = ()) -> list[Objection]:
    """What stands against the act, for everyone or for one person. A closed day needs no reasons."""
    return against_day(act) + against_person(act, people) if act.award.case.market.is_open(act.day) else []


def day_of(act: Act, people: Sequence[Sequence[int]] = ()) -> Day:
    return day_with(act.award.case.market.day(act.day), against_act(act, people))


def under_the_plan(case: Case, trade: Trade) -> list[Objection]:
    """What a plan has against a purchase that is a grant, vesting or exercise under it, on its best grant."""
    answers = []
    for award in map(case.award, case.plan.grants):
        kinds = [
            vests for vests in (False, True) if officers.METHODS.get((vests, award.grant.instrument)) is trade.method
        ]
        if kinds and award.people and (people := award.people.find(trade.person)):
            for act in award.vestings(trade.date) if kinds[0] else [award.granting(trade.date)]:
                answers.append(against_day(act) + against_person(act, people))
    return max(answers, key=lambda found: min((one.gravity for one in found), default=len(Status)), default=[])
