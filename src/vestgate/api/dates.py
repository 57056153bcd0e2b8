"""Picking a plan's dates."""

from datetime import date

from vestgate.api.beside import supplement
from vestgate.api.common import Changes, Job, StrPath, pick_grant
from vestgate.inputs.files import Files
from vestgate.inputs.values import parse_name
from vestgate.model.plan import Grant, Plan
from vestgate.model.problems import InputError
from vestgate.objections.acts import Case
from vestgate.planning.answer import DayAnswer, Kind, answer
from vestgate.planning.planner import CalendarResult, lay_out
from vestgate.text import say


def plan_calendar(
    plan: StrPath,
    *,
    grant: str | None = None,
    person: str | None = None,
    company: StrPath | None = None,
    as_of: date | None = None,
    files: Files | None = None,
    changes: Changes | None = None,
) -> CalendarResult:
    """The days for granting and for each tranche: of every grant or one, for everyone or one person."""
    job = Job(as_of, files, changes)
    case = _read(job, plan, company)
    return job.done(lay_out(case, _chosen(case, grant, person), person and parse_name(person)))


def can_grant(
    plan: StrPath,
    day: date,
    *,
    grant: str | None = None,
    person: str | None = None,
    company: StrPath | None = None,
    as_of: date | None = None,
    files: Files | None = None,
    changes: Changes | None = None,
) -> DayAnswer:
    """Whether the board may make a grant, the first one unless named, on this day."""
    return _can(Job(as_of, files, changes), "grant", plan, company, day, grant, person)


def can_vest(
    plan: StrPath,
    day: date,
    *,
    grant: str | None = None,
    person: str | None = None,
    company: StrPath | None = None,
    as_of: date | None = None,
    files: Files | None = None,
    changes: Changes | None = None,
) -> DayAnswer:
    """Whether a grant, the first one unless named, may vest, unlock or be exercised on this day."""
    return _can(Job(as_of, files, changes), "vest", plan, company, day, grant, person)


def judged(plan: Plan, as_of: date) -> Case:
    """The plan as a question about a day must see it: with the lots that its register or its results have lost."""
    if plan.register:
        from vestgate.register.losses import with_losses

        plan = with_losses(Case(plan, as_of))
    if plan.company.results or plan.company.restated:
        from vestgate.planning.targets import with_missed_targets

        plan = with_missed_targets(Case(plan, as_of))
    return Case(plan, as_of)


def _read(job: Job, plan: StrPath, company: StrPath | None) -> Case:
    facts = job.changed(supplement(job, job.read(job.open(plan))[0], None, company))
    return judged(job.among_others(facts), job.as_of)


def _can(
    job: Job, act: Kind, plan: StrPath, company: StrPath | None, day: date, grant: str | None, person: str | None
) -> DayAnswer:
    case = _read(job, plan, company)
    return job.done(answer(case, _chosen(case, grant, person)[0], act, day, person and parse_name(person)))


def _chosen(case: Case, name: str | None, person: str | None) -> list[Grant]:
    """The grant with this name, or else all; of those, the ones that list the person, if one is named."""
    plan = case.plan
    named = pick_grant(plan, name)
    grants = [named] if name else list(plan.grants)
    if not person:
        return grants
    if listing := [
        grant for grant in grants if (people := case.award(grant).people) and people.find(parse_name(person))
    ]:
        return listing
    key = "inputs.no-such-grantee" if any(grant.roster for grant in grants) else "calendar.no-list"
    message = say(key, name=person, grant=[grant.name for grant in grants])
    raise InputError.at(plan.origin.at("grants"), message)
