"""A draft beside other papers: its companions, or its own revision."""

import os
from collections.abc import Iterable
from dataclasses import replace
from datetime import date

from vestgate.api.beside import supplement
from vestgate.api.common import Changes, Job, StrPath
from vestgate.api.confirming import confirm, confirmations
from vestgate.api.plans import judge
from vestgate.checks.papers.agree import agreement
from vestgate.checks.papers.changes import CompareResult, turnover, unmatched
from vestgate.checks.papers.changes import changes as changes_between
from vestgate.inputs.changes import carried_over
from vestgate.inputs.files import Files, Source
from vestgate.inputs.kinds import Kind, kind_of
from vestgate.inputs.plans import read_plan
from vestgate.inputs.reader import Reader
from vestgate.inputs.tables.roster import read_roster
from vestgate.model.draft import Draft
from vestgate.model.finding import Finding
from vestgate.model.papers import Account
from vestgate.model.plan import Grant, Plan
from vestgate.model.problems import InputError
from vestgate.model.where import KeyOrigin, Where


def compare_plans(
    old: StrPath,
    new: StrPath,
    *,
    company: StrPath | None = None,
    as_of: date | None = None,
    files: Files | None = None,
    changes: Changes | None = None,
) -> CompareResult:
    """What changed between two drafts or plan files, or two grant lists, and which findings came or went.

    `company` adds a company file's facts to both. `changes` is laid over the new one.
    """
    job = Job(as_of, files, changes)
    accounts, findings = [], []
    sources = job.open(old), job.open(new)
    lists = all(kind_of(source) is Kind.TABLE for source in sources)
    for source, ready in ((sources[0], job.booked), (sources[1], job.changed)):
        own, draft = (_listed(job.reader, source, Plan()), None) if lists else job.read(source)
        whole = supplement(job, own, None, company)
        plan = ready(whole)
        stated = carried_over(whole.company, plan.company, own.company)  # the company file is no part of a version
        accounts.append(account_of(source.name, replace(plan, company=stated), draft))
        findings.append(confirm(judge(job.among_others(plan), draft, job.as_of), confirmations(plan))[0])
    changed_facts, unchanged = changes_between(*accounts)
    came, went, stayed = turnover(*findings)
    result = CompareResult(
        old=accounts[0].file,
        new=accounts[1].file,
        changes=tuple(changed_facts),
        unchanged=unchanged,
        unmatched=tuple(unmatched(accounts[0], accounts[1], changed_facts)),
        resolved=tuple(went),
        remaining=tuple(stayed),
        plan=plan,
    )
    return replace(job.done(result), findings=tuple(came))


def account_of(file: str, plan: Plan, draft: Draft | None) -> Account:
    if not draft:
        return Account(file, plan)
    from vestgate.inputs.draft.claims.passages import read_passages

    return Account(file, plan, draft, read_passages(draft.document))


def check_companions(job: Job, main: Account, paths: Iterable[StrPath]) -> list[Finding]:
    """A paper that cannot be used is named in a finding, and leaves no problem behind."""
    papers, unread = [], []
    for path in dict.fromkeys(os.fspath(path) for path in paths):
        reader = Reader(job.reader.files)
        try:
            source = reader.open(path)
            if os.path.normpath(source.name) == os.path.normpath(main.file):
                continue  # a pattern such as *.pdf names the draft too
            paper = _companion(reader, source, main.plan)
            reader.finish()
            papers.append(paper)
            job.reader.readings += reader.readings
        except InputError as error:
            unread.append((path, error.problems[0]))
        job.reader.inputs |= reader.inputs
    return agreement(main, papers, unread, job.as_of)


def _companion(reader: Reader, source: Source, main: Plan) -> Account:
    kind = kind_of(source)
    if kind is Kind.DRAFT:
        from vestgate.inputs.draft.read import read_paper

        draft = read_paper(reader, source)
        return account_of(source.name, draft.plan, draft)
    return Account(source.name, _listed(reader, source, main) if kind is Kind.TABLE else read_plan(reader, source))


def _listed(reader: Reader, source: Source, main: Plan) -> Plan:
    """A spreadsheet as the list of the first grant; in a mixed plan, of the instrument nearest to it in size."""
    firsts = [grant for grant in main.grants if not grant.reserve] or [Grant()]
    roster = read_roster(reader, source, firsts[0].shares if len(firsts) == 1 else None)
    reader.finish()
    nearest = min(firsts, key=lambda grant: abs((grant.size or 0) - roster.total))
    origin = KeyOrigin(Where(source.name), {})
    grant = Grant(origin=origin, name=nearest.name, instrument=nearest.instrument, roster=roster, shares=roster.total)
    return Plan(origin=origin, grants=(grant,), headcount=roster.headcount() if len(firsts) == 1 else None)
