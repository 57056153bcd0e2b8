"""Checking a plan."""

import os
from collections.abc import Iterable
from datetime import date
from typing import TYPE_CHECKING

from vestgate.api.beside import supplement
from vestgate.api.common import Changes, Job, StrPath
from vestgate.api.kept import read_kept
from vestgate.checks.facts import Facts
from vestgate.checks.result import CheckResult
from vestgate.checks.run import run_checks
from vestgate.checks.steps import Steps
from vestgate.inputs.files import Files
from vestgate.model.finding import Finding
from vestgate.model.plan import Plan
from vestgate.model.sources import sourced_facts
from vestgate.objections.acts import Case

if TYPE_CHECKING:
    import pandas as pd

    from vestgate.model.draft import Draft


def check_plan(
    plan: StrPath,
    *,
    roster: "StrPath | pd.DataFrame | None" = None,
    company: StrPath | None = None,
    papers: StrPath | Iterable[StrPath] = (),
    as_of: date | None = None,
    files: Files | None = None,
    changes: Changes | None = None,
) -> CheckResult:
    """Run every rule on a plan file or a draft.

    `roster` replaces the first grant's list. `company` is a company file whose facts are added to the plan's own.
    `papers` are companion papers, such as the summary and the legal opinion, which are compared with it.
    A plan that the page keeps is checked with the draft and the papers that are kept beside it.
    `changes` sets single facts by their dotted keys, such as `{"grants.0.price": "13.42"}`.
    """
    job = Job(as_of, files, changes)
    source, facts, draft, kept = read_kept(job, job.open(plan), first_roster=roster is None)
    facts = job.changed(supplement(job, facts, roster, company))
    findings = judge(job.among_others(facts), draft, job.as_of)
    if others := [*kept, *([papers] if isinstance(papers, str | os.PathLike) else papers)]:
        from vestgate.api.papers import account_of, check_companions

        findings += check_companions(job, account_of(source.name, facts, draft), others)
    if draft and any(grant.roster and grant.roster.where().file != source.name for grant in facts.grants):
        from vestgate.checks.papers.agree import replaced_lists

        findings += replaced_lists(draft, facts, job.as_of, findings)
    sources = sourced_facts(facts, source.name) if draft else ()
    steps = tuple(Steps(Case(facts, job.as_of)).next())
    return job.done(CheckResult(plan=facts, findings=tuple(findings), sources=sources, steps=steps))


def judge(plan: Plan, draft: "Draft | None", as_of: date) -> list[Finding]:
    """The findings on a plan, with the proofreading of the draft that it was read from."""
    facts = Facts(plan, as_of)
    findings = run_checks(facts)
    if plan.register:
        from vestgate.vesting.replay import replay

        findings = [*findings, *replay(Case(plan, as_of), as_of).of_the_register()]
    if draft:
        from vestgate.checks.drafts.run import proofread, temper

        findings = [*temper(draft, findings), *proofread(draft, as_of, plan)]
    return Steps(facts).marked(findings)
