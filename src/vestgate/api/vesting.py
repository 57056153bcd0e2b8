"""Who vests how much, at what price, and at what cost to the company."""

from datetime import date

from vestgate.api.common import Changes, Job, StrPath, pick_grant
from vestgate.inputs.assessments import read_assessments
from vestgate.inputs.files import Files
from vestgate.model.plan import Plan
from vestgate.register.outstanding import outstanding
from vestgate.register.trueup import true_up
from vestgate.vesting.adjust import AdjustResult, adjust
from vestgate.vesting.expense import ExpenseResult, expense
from vestgate.vesting.result import VestResult
from vestgate.vesting.run import pick_tranche, vest


def vest_tranche(
    plan: StrPath,
    *,
    tranche: int,
    assessments: StrPath | None = None,
    grant: str | None = None,
    on: date | None = None,
    as_of: date | None = None,
    files: Files | None = None,
    changes: Changes | None = None,
) -> VestResult:
    """Each person's shares in one tranche, counted from 1, on the day `on`.

    That is by default the day on which the register has the tranche first delivered, or else `as_of`.
    """
    job = Job(as_of, files, changes)
    return vest_job(job, job.plan(plan), tranche, assessments, grant, on)


def vest_job(
    job: Job, plan: Plan, tranche: int, assessments: StrPath | None, grant: str | None, on: date | None
) -> VestResult:
    facts = job.among_others(plan)
    chosen = pick_grant(facts, grant)
    period = pick_tranche(facts, chosen, tranche, job.as_of)
    table = None
    if assessments is not None:
        table = read_assessments(job.reader, job.open(assessments), facts, chosen, period.year if period else None)
    return job.done(vest(facts, chosen, tranche, table, on=on, as_of=job.as_of))


def adjust_plan(
    plan: StrPath, *, as_of: date | None = None, files: Files | None = None, changes: Changes | None = None
) -> AdjustResult:
    """Applies the company's actions through `as_of` to every grant's price and quantity.

    With a register, the quantities are those still outstanding.
    """
    job = Job(as_of, files, changes)
    facts = job.plan(plan)
    result = adjust(facts, job.as_of)
    return job.done(result if facts.register is None else outstanding(result, job.history(facts)))


def plan_expense(
    plan: StrPath,
    *,
    actual: bool = False,
    as_of: date | None = None,
    files: Files | None = None,
    changes: Changes | None = None,
) -> ExpenseResult:
    """Each tranche's fair value and each year's charge, in yuan: as forecast at grant or, if `actual`, trued up."""
    job = Job(as_of, files, changes)
    facts = job.plan(plan)
    result = expense(facts, job.as_of, final=not actual)
    return job.done(true_up(result, job.history(facts)) if actual else result)
