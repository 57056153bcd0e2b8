"""The two steps of an audit: read each plan, then check each company's plans together."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from functools import cache
from typing import NamedTuple

from vestgate.api.common import Job
from vestgate.api.confirming import confirm, confirmations
from vestgate.api.plans import judge
from vestgate.api.workers import Parcel
from vestgate.audit.link import Linked, Member, link
from vestgate.audit.result import PassedOver, PlanAudit
from vestgate.audit.sameness import Issuer
from vestgate.inputs.files import Files, Source
from vestgate.inputs.kinds import Kind, is_document, kind_of
from vestgate.inputs.manifest import Failure, Listed, listed_plan
from vestgate.inputs.own import own_output
from vestgate.model.draft import Draft, DraftKind
from vestgate.model.finding import Finding, Status
from vestgate.model.problems import InputError, Problem
from vestgate.model.result import InputFile, Reading
from vestgate.model.where import Where
from vestgate.objections.defaults import leaned_on
from vestgate.text import Message, say

_FAULTS = (Status.BREACH, Status.WARNING)


class PlanFile(NamedTuple):
    path: str
    found: bool  # met in a folder, so it may be something else


class Read(NamedTuple):
    """What came of one file, or of one plan's rows in a manifest."""

    member: Parcel[Member] | None = None
    issuer: Issuer = Issuer()
    failures: tuple[Failure, ...] = ()
    passed_over: PassedOver | None = None
    usable: bool = True  # else the plan only counts towards its company's others
    is_document: bool = False
    inputs: tuple[InputFile, ...] = ()
    readings: tuple[Reading, ...] = ()


def read_step(as_of: date, files: Files | None, item: PlanFile | Listed | Read) -> Read:
    if isinstance(item, Read):
        return item
    job = Job(as_of, files)
    try:
        read = _read_listed(job, item) if isinstance(item, Listed) else _read_file(job, item)
    except Exception as error:  # one file must not cost the auditor the whole batch
        name = item.rows[0].roster if isinstance(item, Listed) else item.path
        read = Read(failures=((name, _problems(name, error)),))
    if read.passed_over and not read.member:
        return read
    readings = () if read.member is None or not read.usable else tuple(job.reader.readings)
    return read._replace(inputs=tuple(job.reader.inputs.values()), readings=readings)


def _problems(name: str, error: Exception) -> tuple[Problem, ...]:
    if isinstance(error, InputError):
        return error.problems
    return (Problem(Where(name), say("audit.internal", cause=repr(error)[:200])),)


def _read_listed(job: Job, listed: Listed) -> Read:
    file, plan, failures = listed_plan(job.reader, listed)
    read = _packed(Member(file or failures[0][0], plan, declares_outside=True))
    return read._replace(failures=tuple(failures), usable=file is not None)


def _packed(member: Member) -> Read:
    return Read(
        Parcel(member), Issuer(member.plan.company.code, member.plan.company.name), is_document=bool(member.draft)
    )


def _read_file(job: Job, item: PlanFile) -> Read:
    source = job.open(item.path)
    if reason := own_output(source):
        return Read(passed_over=PassedOver(source.name, reason))
    paper = None
    try:
        if is_document(source):
            from vestgate.inputs.draft.read import read_paper

            paper = read_paper(job.reader, source)
            _refuse(paper, item.found)
        plan, draft = (paper.plan, paper) if paper else job.read(source)
        job.reader.finish()
        plan = job.among_others(job.booked(plan))
    except InputError as error:
        # It is still of use if the batch has its draft.
        read = _packed(Member(source.name, paper.plan, paper))._replace(usable=False) if paper else Read()
        if reason := _why_no_plan(source, error.problems[0].message, item.found):
            return read._replace(passed_over=PassedOver(source.name, reason))
        return read._replace(failures=((source.name, error.problems),))
    return _packed(Member(source.name, plan, draft))


def _refuse(paper: Draft, found: bool) -> None:
    """In a folder, assessment rules are a companion and no plan of their own."""
    if paper.refusal:
        raise InputError([paper.refusal])
    if found and paper.kind is DraftKind.RULES:
        raise InputError.at(paper.plan.origin.at(), say("draft.other-paper", word=paper.kind))


def _why_no_plan(source: Source, refusal: Message, found: bool) -> Message | None:
    """For a readable file that is no plan. One that cannot be read might be, and is reported as unusable."""
    kind = kind_of(source)
    if kind is Kind.COMPANY:  # `audit *.yaml` names it with the plans
        return say("files.company")
    if refusal == say("files.own-report"):
        return refusal
    if not found:
        return None
    if kind is Kind.OTHER_YAML:
        return say("files.other-yaml")
    about_else = refusal.forms in (say("draft.no-plan").forms, say("draft.other-paper").forms)
    return refusal if kind is Kind.DRAFT and (about_else or source.name.lower().endswith((".txt", ".md"))) else None


def check_step(as_of: date, company: tuple[str, Sequence[tuple[Parcel[Member], bool]]]) -> list[PlanAudit | None]:
    """A company's key and its plans, each with whether it is usable. One that is not only counts towards the others."""
    key, plans = company
    members = [parcel.open() for parcel, _ in plans]
    usable = [usable for _, usable in plans]
    try:
        packs = _packs(as_of, members, usable)
    except Exception as error:  # one company must not cost the auditor the whole batch
        return [PlanAudit(file=member.file, problems=_problems(member.file, error)) for member in members]
    attached = {at for pack in packs.values() for at in pack[0]}
    own = [at for at, member in enumerate(members) if at not in attached and (usable[at] or not member.draft)]
    audits: list[PlanAudit | None] = [None] * len(members)
    for at, linked in zip(own, link([members[at] for at in own], key, as_of), strict=True):
        audit = _check(as_of, linked) if usable[at] else None
        if audit and at in packs and not audit.problems:
            audit = _with_papers(audit, [members[paper].file for paper in packs[at][0]], packs[at][1])
        audits[at] = audit
    return audits


def _packs(
    as_of: date, members: Sequence[Member], usable: Sequence[bool]
) -> dict[int, tuple[list[int], list[Finding]]]:
    """For each draft that has companions, their places and the findings on them."""
    if sum(bool(member.draft) for member in members) < 2:
        return {}
    from vestgate.api.papers import account_of
    from vestgate.audit.packs import drafts_for
    from vestgate.checks.papers.agree import agreement, compare_papers

    account = cache(lambda at: account_of(members[at].file, members[at].plan, members[at].draft))
    packs: dict[int, tuple[list[int], list[Finding]]] = {}
    for at, main in drafts_for(members, lambda main, at: len(compare_papers([account(main)], account(at))[0])).items():
        packs.setdefault(main, ([], []))[0].append(at)
    for main, (papers, findings) in packs.items():
        findings += agreement(account(main), [account(at) for at in papers], [], as_of)
        for paper in (members[at] for at in papers if usable[at]):  # a list may name people whom the draft does not
            judged = judge(paper.plan, paper.draft, as_of)
            findings += [each for each in judged if each.status in _FAULTS and each.rule != "draft-text"]
    return packs


def _with_papers(audit: PlanAudit, files: Sequence[str], findings: Sequence[Finding]) -> PlanAudit:
    """A fault that a summary only repeats from its draft is told once."""
    known = {(each.rule, each.status, each.subject) for each in audit.findings}
    added = [each for each in findings if (each.rule, each.status, each.subject) not in known]
    return replace(audit, papers=tuple(files), findings=(*audit.findings, *added))


def _check(as_of: date, linked: Linked) -> PlanAudit:
    file, plan, draft = linked.member.file, linked.member.plan, linked.member.draft
    try:
        findings, _ = confirm(judge(plan, draft, as_of), confirmations(plan))
    except Exception as error:
        return PlanAudit(file=file, problems=_problems(file, error))
    return PlanAudit(
        file=file,
        code=plan.company.code,
        company=plan.company.name,
        name=plan.name,
        counted=linked.counted,
        same_as=linked.same_as,
        findings=findings,
        assumptions=tuple(leaned_on("check", plan)),
        company_key=linked.company,
    )
