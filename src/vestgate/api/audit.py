"""Checks a batch of plans."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from datetime import date
from functools import partial

from vestgate.api.audit_steps import PlanFile, Read, check_step, read_step
from vestgate.api.common import Job, StrPath
from vestgate.api.workers import Workers, cores, with_workers
from vestgate.audit.link import by_company
from vestgate.audit.result import AuditResult, PassedOver, PlanAudit
from vestgate.audit.summary import summarise
from vestgate.inputs.files import Files, is_lock
from vestgate.inputs.folders import Unopened, contents
from vestgate.inputs.kinds import TABLE_SUFFIXES, WORD_SUFFIXES, has_yaml_name, may_be_plan
from vestgate.inputs.manifest import Listed, is_manifest, read_manifest
from vestgate.inputs.own import own_output
from vestgate.inputs.tables.table import without_collection
from vestgate.model.problems import InputError, Problem
from vestgate.model.where import Where
from vestgate.text import Message, say

Item = PlanFile | Listed | Read
Progress = Callable[[int, int], object]

_PLANS_FOR_A_WORKER = 100  # fewer are checked sooner than a process starts
_PLANS_IN_A_DRAFT = 50
_OUTPUT_SUFFIXES = (".xlsx", ".csv", ".html", ".htm", ".json", ".ics")  # besides those that a draft may have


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
    met = list(_items(job, names, files))
    items = [item for item in met if not isinstance(item, Unopened)]
    tell = progress or (lambda done, total: None)

    def audit(crew: Workers) -> tuple[list[Read], dict[int, PlanAudit], set[str]]:
        reads = [Read()] * len(items)
        for done, (index, read) in enumerate(crew.map(partial(read_step, job.as_of, files), items), 1):
            reads[index] = read
            tell(done, 2 * len(items))
        used = _used(reads, items)
        reads = [Read() if _is_used(item, read, used) else read for read, item in zip(reads, items, strict=True)]
        return reads, _checked(job, reads, crew, tell), used

    with without_collection():
        reads, checked, used = with_workers(1 if files else workers or _workers_for(items), audit)
        result = _result(job, reads, checked, _left_over(met, used))
    if not result.plans:
        nothing = Problem(Where(names[0] if len(names) == 1 else ""), say("audit.nothing"))
        raise InputError([nothing, *(Problem(Where(other.file), other.reason) for other in result.passed_over)])
    return result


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


def _workers_for(items: Sequence[Item]) -> int:
    drafts = sum(isinstance(item, PlanFile) and not has_yaml_name(item.path) for item in items)
    return max(1, min(cores(), (len(items) + drafts * _PLANS_IN_A_DRAFT) // _PLANS_FOR_A_WORKER))


def _items(job: Job, names: Sequence[str], files: Files | None) -> Iterator[Item | Unopened]:
    """Each file once, however many of the paths lead to it. Naming a file counts for more than naming its folder."""

    def identity(path: str) -> str:
        return path if files else os.path.normcase(os.path.realpath(path))

    seen, given = set(), set(map(identity, names))
    for name in names:
        folder = files is None and os.path.isdir(name)  # noqa: PTH112 (Path.is_dir raises on a name that is too long)
        for path in contents(name) if folder else [name]:
            if isinstance(path, Unopened):
                yield from [] if identity(path.path) in given else [path]
            elif not isinstance(path, str):
                yield Read(failures=(path,))
            elif folder and not may_be_plan(path):
                yield Unopened(path)
            elif (key := identity(path)) not in seen:
                seen.add(key)
                yield from [PlanFile(path, found=True)] if folder else _named(Job(job.as_of, files), path, bool(files))


def _named(job: Job, path: str, loose: bool) -> Iterator[Item | Unopened]:
    """A file that the user named: a plan, a draft or a manifest."""
    if not loose and is_lock(path):
        yield Unopened(path, say("files.hidden"))
        return
    if has_yaml_name(path) or (may_be_plan(path) and not path.lower().endswith((".txt", *WORD_SUFFIXES))):
        yield PlanFile(path, loose)
        return
    try:
        source = job.open(path)
        reason = own_output(source)
        if reason or ((loose or may_be_plan(path)) and not is_manifest(source)):
            yield PlanFile(path, loose) if may_be_plan(path) else Unopened(path, reason)
            return
        entries = read_manifest(job.reader, source)
    except InputError as error:
        yield Read(failures=((path, error.problems),))
        return
    yield Read(inputs=tuple(job.reader.inputs.values()), readings=tuple(job.reader.readings))
    yield from (entry if isinstance(entry, Listed) else Read(failures=(entry,)) for entry in entries)


def _key(path: str) -> str:
    return os.path.normcase(os.path.abspath(path))  # noqa: PTH100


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
    return set(map(_key, names | failed))


def _is_used(item: Item, read: Read, used: set[str]) -> bool:
    """A file that some plan names as its list or its company is not a draft as well, and was not passed over.

    A plan file that its company lists is still a plan.
    """
    if not isinstance(item, PlanFile) or (read.member and has_yaml_name(item.path)):
        return False
    return bool(item.found or read.passed_over) and _key(item.path) in used


def _left_over(met: Sequence[Item | Unopened], used: set[str]) -> list[Unopened]:
    return [item for item in met if isinstance(item, Unopened) and _key(item.path) not in used]


def _reason(job: Job, item: Unopened) -> Message:
    if item.reason:
        return item.reason
    if item.path.lower().endswith(_OUTPUT_SUFFIXES):
        with suppress(InputError):
            if own := own_output(job.reader.files.read(item.path)):
                return own
    return say("files.table" if item.path.lower().endswith(TABLE_SUFFIXES) else "files.other")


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
        plans += [PlanAudit(file=file, problems=problems) for file, problems in read.failures]
        job.reader.inputs.update((source.file, source) for source in read.inputs)
    readings = {(r.file, r.sheet, r.header_row, r.rows): r for read in reads for r in read.readings}
    job.reader.readings = list(readings.values())
    findings = tuple(finding for plan in plans for finding in plan.findings)
    opened = {read.passed_over.file: read.passed_over for read in reads if read.passed_over}
    others = {_key(item.path): PassedOver(item.path, _reason(job, item)) for item in unopened}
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
