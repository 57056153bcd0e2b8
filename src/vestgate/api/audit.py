"""Checks a batch of plans."""

import os
from collections.abc import Callable, Iterable, Sequence
from datetime import date
from functools import partial

from vestgate.api.audit_items import Item, found_manifests, items_of, key_of
from vestgate.api.audit_steps import PlanFile, Read, check_step, read_step
from vestgate.api.common import Job, StrPath
from vestgate.api.workers import Workers, cores, with_workers
from vestgate.audit.link import by_company
from vestgate.audit.result import AuditResult, PassedOver, PlanAudit
from vestgate.audit.summary import summarise
from vestgate.inputs.files import Files
from vestgate.inputs.folders import Unopened, why_unread
from vestgate.inputs.kinds import has_yaml_name
from vestgate.inputs.manifest import Listed
from vestgate.inputs.tables.table import without_collection
from vestgate.model.problems import InputError, Problem
from vestgate.model.where import Where
from vestgate.text import say

Progress = Callable[[int, int], object]

_PLANS_FOR_A_WORKER = 100  # fewer are checked sooner than a process starts
_PLANS_IN_A_DRAFT = 50


def audit_plans(
    paths: StrPath | Iterable[StrPath],
    *,
    as_of: date | None = None,
    files: Files | None = None,
    workers: int | None = 1,
    progress: Progress | None = None,
) -> AuditResult:
    """Check folders, plan files, drafts and manifests as one batch, adding up each company's live plans.

    An unusable file is reported in the result, and the rest go on. With `files`, the paths are a loose set that is
    sifted as a folder is. `workers=None` uses every core that the batch is large enough for; on Windows and macOS
    the calling script then needs an `if __name__ == "__main__"` guard. `progress(done, total)` counts steps.
    """
    job = Job(as_of, files)
    names = [os.fspath(path) for path in ([paths] if isinstance(paths, str | os.PathLike) else paths)]
    met = list(items_of(job.as_of, names, files))
    given = [item for item in met if not isinstance(item, Unopened)]
    tell = progress or (lambda done, total: None)

    def audit(crew: Workers) -> tuple[list[Read], dict[int, PlanAudit], set[str]]:
        items, reads = given, _read(job, files, given, crew, tell)
        used = _used(reads, items)
        if not files and not any(isinstance(item, Listed) for item in items):
            listed = list(found_manifests(job.as_of, _left_over(met, used)))
            more = _read(job, files, listed, crew, lambda done, total: tell(len(given) + done, 2 * len(given) + total))
            items, reads, used = [*items, *listed], [*reads, *more], used | _used(more, listed)
        reads = [Read() if _is_used(item, read, used) else read for read, item in zip(reads, items, strict=True)]
        reads = _without_copies(reads)
        return reads, _checked(job, reads, crew, tell), used

    with without_collection():
        reads, checked, used = with_workers(1 if files else workers or _workers_for(met), audit)
        result = _result(job, reads, checked, _left_over(met, used))
    if not result.plans:
        nothing = Problem(Where(names[0] if len(names) == 1 else ""), say("audit.nothing"))
        raise InputError([nothing, *(Problem(Where(other.file), other.reason) for other in result.passed_over)])
    return result


def _read(job: Job, files: Files | None, items: Sequence[Item], crew: Workers, tell: Progress) -> list[Read]:
    reads = [Read()] * len(items)
    for done, (index, read) in enumerate(crew.map(partial(read_step, job.as_of, files), items), 1):
        reads[index] = read
        tell(done, 2 * len(items))
    return reads


def _checked(job: Job, reads: Sequence[Read], crew: Workers, tell: Progress) -> dict[int, PlanAudit]:
    planned = [(index, read.member, read) for index, read in enumerate(reads) if read.member]
    companies = [(key, [planned[i] for i in own]) for key, own in by_company([read.issuer for *_, read in planned])]
    work = [(key, [(member, read.usable) for _, member, read in plans]) for key, plans in companies]
    checked: dict[int, PlanAudit] = {}
    done = 2 * len(reads) - len(planned)
    for at, audits in crew.map(partial(check_step, job.as_of), work, lambda own: [parcel for parcel, _ in own[1]]):
        plans = companies[at][1]
        checked.update((index, audit) for (index, *_), audit in zip(plans, audits, strict=True) if audit)
        tell(done := done + len(plans), 2 * len(reads))
    return checked


def _workers_for(met: Sequence[Item | Unopened]) -> int:
    unopened = sum(isinstance(item, Unopened) for item in met)  # the plans' lists, or those of a manifest among them
    drafts = sum(isinstance(item, PlanFile) and not has_yaml_name(item.path) for item in met)
    plans = max(unopened, len(met) - unopened) + drafts * _PLANS_IN_A_DRAFT
    return max(1, min(cores(), plans // _PLANS_FOR_A_WORKER))


def _used(reads: Sequence[Read], items: Sequence[Item]) -> set[str]:
    """The manifests, and the files that they or the plans name."""
    names = {
        source.file
        for read, item in zip(reads, items, strict=True)
        for source in read.inputs[isinstance(item, PlanFile) :]
    }
    failed = {
        name for read, item in zip(reads, items, strict=True) if isinstance(item, Read) for name, _ in read.failures
    }
    return set(map(key_of, names | failed))


def _is_used(item: Item, read: Read, used: set[str]) -> bool:
    """A file that some plan names as its list or its company is not a draft as well, and was not passed over.

    A plan file that its company lists is still a plan.
    """
    if not isinstance(item, PlanFile) or (read.member and has_yaml_name(item.path)):
        return False
    return bool(item.found or read.passed_over) and key_of(item.path) in used


def _left_over(met: Sequence[Item | Unopened], used: set[str]) -> list[Unopened]:
    return [item for item in met if isinstance(item, Unopened) and key_of(item.path) not in used]


def _without_copies(reads: Sequence[Read]) -> list[Read]:
    """Of documents with the same bytes, the one with the shortest name is checked."""
    documents = [(at, read.inputs[0]) for at, read in enumerate(reads) if read.is_document]
    kept: dict[str, str] = {}
    sifted = list(reads)
    for at, source in sorted(documents, key=lambda pair: len(pair[1].file)):
        if (first := kept.setdefault(source.sha256, source.file)) != source.file:
            sifted[at] = Read(passed_over=PassedOver(source.file, say("files.copy", file=first)))
    return sifted


def _settled(read: Read, attached: set[str]) -> Read:
    """A companion paper that found its draft was neither passed over nor unusable."""
    if read.member and read.inputs and read.inputs[0].file in attached:
        return read._replace(passed_over=None, failures=())
    return read._replace(inputs=()) if read.passed_over else read


def _result(
    job: Job, reads: Sequence[Read], checked: dict[int, PlanAudit], unopened: Sequence[Unopened]
) -> AuditResult:
    plans = []
    attached = {file for plan in checked.values() for file in plan.papers}
    reads = [_settled(read, attached) for read in reads]
    for index, read in enumerate(reads):
        plans += [checked[index]] if index in checked else []
        code, company = read.issuer
        plans += [PlanAudit(file=file, code=code, company=company, problems=why) for file, why in read.failures]
        job.reader.inputs.update((source.file, source) for source in read.inputs)
    readings = {(r.file, r.sheet, r.header_row, r.rows): r for read in reads for r in read.readings}
    job.reader.readings = list(readings.values())
    findings = tuple(finding for plan in plans for finding in plan.findings)
    opened = {read.passed_over.file: read.passed_over for read in reads if read.passed_over}
    others = {
        key_of(item.path): PassedOver(item.path, item.reason or why_unread(item.path, job.reader.files))
        for item in unopened
    }
    return job.done(
        AuditResult(
            plans=tuple(plans),
            findings=findings,
            summary=summarise(plans),
            skipped=tuple(opened),
            passed_over=(*opened.values(), *others.values()),
        ),
        (key for plan in plans for key in plan.assumptions),
    )
