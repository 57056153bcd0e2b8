"""`vest --record`: the one job that writes to a user's own file."""

import hashlib
import os
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from datetime import date
from itertools import count
from pathlib import Path
from typing import NamedTuple

from filelock import BaseFileLock, FileLock

from vestgate.api.common import Job, StrPath, pick_grant
from vestgate.api.vesting import vest_job
from vestgate.inputs.appending.table import in_table
from vestgate.inputs.appending.text import in_plan
from vestgate.inputs.bind import names_table
from vestgate.inputs.dump import to_yaml
from vestgate.inputs.files import DiskFiles, Files, Source
from vestgate.inputs.kinds import is_document
from vestgate.inputs.plans import under
from vestgate.inputs.tree import Scalar, read_tree
from vestgate.model.plan import Plan
from vestgate.model.problems import InputError
from vestgate.model.register import Entry, EntryKind
from vestgate.model.result import InputFile
from vestgate.model.where import Where
from vestgate.reports.output import write_atomically
from vestgate.text import Message, say
from vestgate.vesting.result import Recorded, VestResult
from vestgate.vesting.run import recorded_settlement


def record_settlement(
    plan: StrPath,
    *,
    tranche: int,
    assessments: StrPath | None = None,
    grant: str | None = None,
    on: date | None = None,
    as_of: date | None = None,
    show: Callable[[Message], object] = lambda _: None,
) -> VestResult:
    """`vest_tranche`, and then its `settle` entry is added to the register, in the plan file or the table it names.

    `show` is given the entry before anything is written. The file is replaced whole, with a backup beside it.
    """
    job = Job(as_of, _Once())
    if is_document(source := job.open(plan)):
        raise InputError.at(Where(source.name), say("register.record-draft"))
    facts = job.plan(plan)
    result = vest_job(job, facts, tranche, assessments, grant, on)
    target = _register_file(job, source)
    entry = settlement_entry(facts, result, _relative(assessments, target.name) if assessments else None)
    line = to_yaml(Plan(register=(entry,)), "zh", lambda _: None).splitlines()[-1].removeprefix("  - ")
    proposals = in_plan(target, line) if target.name == source.name else in_table(target, entry)
    data = next((one for one in proposals if _adds_only(job, facts, Source(target.name, one), entry)), None)
    if data is None:
        raise InputError.at(Where(target.name), say("register.record-by-hand", entry=line))
    show(say("register.recording", file=target.name, entry=line))
    with _one_at_a_time():
        backup = _write(target, data)
    assert result.provenance is not None
    written = InputFile(target.name, hashlib.sha256(data).hexdigest())
    inputs = tuple(written if one.file == target.name else one for one in result.provenance.inputs)
    recorded = Recorded(file=target.name, backup=backup, entry=line)
    return replace(result, recorded=recorded, provenance=replace(result.provenance, inputs=inputs))


def settlement_entry(plan: Plan, result: VestResult, assessments: str | None) -> Entry:
    """The entry that records this result. It is refused if the tranche has one, or the result settles nobody."""
    grant = pick_grant(plan, result.grant)
    if earlier := recorded_settlement(plan, grant, result.tranche):
        message = say("register.record-twice", grant=grant.name, number=result.tranche, day=earlier.entry.date)
        raise InputError.at(earlier.entry.origin.at(), message)
    if grant.date is None or grant.date > result.on:
        raise InputError.at(grant.origin.at("date"), say("register.record-ungranted", on=result.on))
    if all(person.vested is None for person in result.people):
        raise InputError.at(grant.origin.at(), say("register.record-nothing"))
    return Entry(
        date=result.on,
        kind=EntryKind.SETTLE,
        grant=grant.name,
        tranche=result.tranche,
        assessments=assessments,
        company_ratio=result.company_ratio if plan.company.restated else None,
    )


class _Once:
    """Each file as it was when first read, so that the whole job sees one version of it."""

    def __init__(self) -> None:
        self._read: dict[str, Source] = {}

    def read(self, path: str, beside: str = "") -> Source:
        source = DiskFiles().read(path, beside)
        return self._read.setdefault(source.name, source)


class _Proposed(NamedTuple):
    files: Files
    source: Source

    def read(self, path: str, beside: str = "") -> Source:
        found = self.files.read(path, beside)
        return self.source if found.name == self.source.name else found


def _register_file(job: Job, plan: Source) -> Source:
    """The table that the register is, or else the plan file."""
    for _, node in under(Plan, read_tree(plan), "register"):
        if isinstance(node, Scalar) and names_table(Entry, node):
            return job.reader.open((node.text or "").strip(), plan.name)
    return plan


def _relative(path: StrPath, beside: str) -> str:
    try:
        name = Path(os.path.relpath(path, Path(beside).absolute().parent)).as_posix()
    except ValueError:  # on another drive
        return Path(path).absolute().as_posix()
    return f"./{name}" if name.startswith(("=", "+", "-", "@")) else name


def _adds_only(job: Job, plan: Plan, proposal: Source, entry: Entry) -> bool:
    try:
        read = Job(job.as_of, _Proposed(job.reader.files, proposal)).plan(plan.origin.at().file)
    except InputError:
        return False
    entries = Counter(read.register or ()) == Counter((*(plan.register or ()), entry))
    return entries and replace(read, register=None) == replace(plan, register=None)


def _one_at_a_time() -> BaseFileLock:
    """Two runs at once would each add to the same old content. The system frees the lock of a run that is killed.

    A lock's file stays behind, so all of a user's runs share one.
    """
    key = hashlib.sha256(os.fsencode(Path.home())).hexdigest()[:16]
    return FileLock(Path(tempfile.gettempdir(), f"vestgate-{key}.lock"))


def _write(old: Source, data: bytes) -> str:
    """Gives the backup's name. An earlier backup is never overwritten."""
    path = Path(old.name).resolve()
    if lock := next((one for one in _locks(path) if one.exists()), None):
        raise InputError.at(Where(old.name), say("register.record-open", lock=lock.name))
    if not (os.access(path, os.W_OK) and path.stat().st_mode & 0o200):
        raise InputError.at(Where(old.name), say("register.record-read-only"))
    names = (f"{old.name}.{number}.bak" for number in count(1))
    backup = next(name for name in names if not os.path.lexists(name))
    write_atomically(backup, old.data, like=path)
    try:
        if DiskFiles().read(old.name).data != old.data:
            raise InputError.at(Where(old.name), say("register.record-changed"))
        write_atomically(path, data)
    except InputError:
        Path(backup).unlink(missing_ok=True)
        raise
    return backup


def _locks(path: Path) -> Iterator[Path]:
    """What Excel, WPS and LibreOffice keep beside an open file. Saving it there would undo the entry."""
    yield from (path.with_name(name) for name in (f"~${path.name}", f".~{path.name}", f".~lock.{path.name}#"))
