"""One tranche of one grant, from the company test to the announcement's table."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from vestgate.calendar.schedule import schedule
from vestgate.law.provision import law
from vestgate.model.assessment import Assessments
from vestgate.model.figures import Figures
from vestgate.model.finding import Finding, Need
from vestgate.model.plan import Grant, Plan
from vestgate.model.problems import InputError
from vestgate.model.register import Booking, EntryKind
from vestgate.model.tranche import Tranche
from vestgate.objections.acts import Award, Case
from vestgate.text import say
from vestgate.vesting.announcement import announcement
from vestgate.vesting.deadlines import deadlines
from vestgate.vesting.ledger import Flow, Ledger, Stage
from vestgate.vesting.payout import Payout
from vestgate.vesting.replay import replay, to_first_delivery
from vestgate.vesting.result import VestResult
from vestgate.vesting.settle import Settlement
from vestgate.vesting.standing import Standing
from vestgate.vesting.timeline import before_settling, place_of


def pick_tranche(plan: Plan, grant: Grant, number: int, as_of: date) -> Tranche | None:
    """The tranche with this number, counting from 1; None while the grant's schedule cannot be told."""
    tranches = schedule(plan, grant, as_of).tranches
    if tranches and not 1 <= number <= len(tranches):
        message = say("vesting.no-such-tranche", grant=grant.name, number=number, count=len(tranches))
        raise InputError.at(grant.origin.at("tranches"), message)
    return tranches[number - 1] if tranches else None


def recorded_settlement(plan: Plan, grant: Grant, number: int, until: date = date.max) -> Booking | None:
    """The register's first settlement of a tranche, through a day."""
    own = (one for one in plan.bookings if one.entry.kind is EntryKind.SETTLE and one.entry.tranche == number)
    return min((one for one in own if grant.name in one.rows and one.entry.date <= until), key=place_of, default=None)


def vest(
    plan: Plan,
    grant: Grant,
    number: int,
    table: Assessments | None,
    *,
    on: date | None,
    as_of: date,
    figures: Figures | None = None,
) -> VestResult:
    """A tranche that the register has settled by `on` has the figures of that settlement.

    `on` is the day judged: by default that on which the register has the tranche first delivered, or else `as_of`.
    """
    case, later = Case(plan, as_of), None
    if on is None and recorded_settlement(plan, grant, number, as_of):
        on, later = to_first_delivery(case, as_of, grant.name, number)
    on = on or as_of
    result = VestResult(plan=plan.name, grant=grant.name, instrument=grant.instrument, tranche=number, on=on)
    tranches, note, needs = schedule(plan, grant, as_of)
    notes = [note] if note else []
    if pick_tranche(plan, grant, number, as_of) is None or tranches is None:
        missing = law("vesting-day", on, plan.company.board).missing(grant.name, grant.origin.at(), *needs)
        return replace(result, findings=(*notes, missing))

    award, recorded = case.award(grant), recorded_settlement(plan, grant, number, on)
    entry = recorded.entry if recorded else None
    day, table = entry.date if entry else on, table or (recorded.table if recorded else None)
    ledger, past = _before(award, number, day, table)
    standing = Standing(ledger.award.vesting(on, number), explain=bool(grant.roster))
    then = standing if day == on else Standing(ledger.award.vesting(day, number), explain=False)
    settlement = Settlement(ledger, number, then, table, entry, figures)
    for line in settlement.lines if then is not standing else ():
        standing.of_person(ledger.roster, line.row, table.people.get(line.row) if table else None)
    result = _of_tranche(result, settlement, standing)
    findings = [*notes, *result.findings, *past, *_since(settlement, on, later)]
    if not grant.roster:
        rule = law("individual-condition", on, plan.company.board)
        missing = rule.missing(grant.name, grant.origin.at(), Need("grant.roster", grant.name))
        return replace(result, findings=(*findings, *standing.findings, missing))
    return _of_people(replace(result, findings=tuple(findings)), settlement, standing, as_of)


def _before(award: Award, number: int, day: date, table: Assessments | None) -> tuple[Ledger, list[Finding]]:
    """The lots just before the settlement, and what is amiss in the register. Without one, only actions count."""
    name = award.grant.name
    if award.plan.register is None:
        ledger = Ledger(award, day)
        for issue in ledger.issues():
            ledger.scale(*issue)
        return ledger, []
    history = replay(award.case, day, before_settling(day, name, number), {name: table})
    return history.ledgers[name], [finding for finding in history.of_the_register() if finding.is_open]


def _of_tranche(result: VestResult, settlement: Settlement, standing: Standing) -> VestResult:
    ledger, tranche, name = settlement.ledger, settlement.tranche, settlement.grant.name
    rule, where = standing.act.law("vesting-day"), tranche.origin.at()
    moot = settlement.ratio == 0 or not settlement.lines
    company, *restated = settlement.of_company()
    findings = [rule.not_applicable("moot", name, where) if moot else standing.of_day(where), company]
    findings += [*ledger.terms.findings, *([ledger.fault] if ledger.fault else []), *restated]
    if ledger.grant.instrument is None:
        findings.append(rule.missing(name, ledger.grant.origin.at(), Need("grant.instrument", name)))
    if window := standing.act.window:
        result = replace(result, day=standing.day, opens=window.opens, closes=window.closes)
    return replace(
        result,
        year=tranche.year,
        ratio=tranche.ratio,
        price=ledger.terms.price,
        adjustments=ledger.terms.steps,
        company_ratio=settlement.ratio,
        company_test=settlement.outcome.working,
        settled=settlement.entry.date if settlement.entry else None,
        findings=tuple(findings),
    )


def _of_people(result: VestResult, settlement: Settlement, standing: Standing, as_of: date) -> VestResult:
    ledger, table, payout = settlement.ledger, settlement.table, Payout(settlement, result.on)
    findings = [*result.findings, *settlement.of_individuals(), *standing.findings, *standing.of_list(ledger.roster)]
    findings += [*ledger.roster_total(), *payout.prices.findings()]
    due, late = deadlines(ledger.plan, settlement.tranche.year, ledger.roster, table, as_of) if table else ([], [])
    return replace(
        result,
        totals=payout.totals(),
        people=payout.people,
        forfeitures=payout.forfeitures(),
        lapsed_before=None if ledger.plan.register is None else ledger.total(Flow.LAPSED, result.tranche),
        announcement=announcement(ledger.roster, payout.people, ledger.award.insiders),
        deadlines=tuple(due),
        findings=(*findings, *late),
    )


def _since(settlement: Settlement, on: date, later: Ledger | None) -> Iterator[Finding]:
    """That the figures are a recorded settlement's, and whether they still hold in `later`, the lots on `on`."""
    if settlement.entry is None:
        return
    ledger, number, day, name = settlement.ledger, settlement.number, settlement.on, settlement.grant.name
    rule, where = law("register-entry", on, ledger.plan.company.board), settlement.entry.origin.at()
    if on > day:
        later = later or replay(ledger.award.case, on).ledgers[name]
        earned = later.at_stage(number, Stage.EARNED) if later.divided else ()
        now = later.total(Flow.DELIVERED, number) + sum(later.shares[number - 1][row] for row in earned)
        then = sum((line.shares.vested or 0) + (line.shares.waiting or 0) for line in settlement.lines)
        if (now, price := later.price_on(on)) != (then, ledger.terms.price):
            yield rule.warning("changed-since", name, where, day=day, on=on, now=now, price=price)
            return
    yield rule.passed("recorded", name, where, day=day)
