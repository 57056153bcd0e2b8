"""What an audit's paths lead to: plan files, drafts, a manifest's plans, and files that are not opened."""

import os
from collections.abc import Iterator, Sequence
from datetime import date
from pathlib import PurePath

from vestgate.api.audit_steps import PlanFile, Read
from vestgate.api.common import Job
from vestgate.inputs.files import Files, is_lock, names_for
from vestgate.inputs.folders import Unopened, contents
from vestgate.inputs.kinds import TABLE_SUFFIXES, WORD_SUFFIXES, has_yaml_name, may_be_plan
from vestgate.inputs.manifest import Listed, is_manifest, read_manifest
from vestgate.inputs.own import own_output
from vestgate.model.problems import InputError
from vestgate.text import say

Item = PlanFile | Listed | Read


def items_of(as_of: date, names: Sequence[str], files: Files | None) -> Iterator[Item | Unopened]:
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
                yield from [PlanFile(path, found=True)] if folder else _named(Job(as_of, files), path, bool(files))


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


def key_of(path: str) -> str:
    return os.path.normcase(os.path.abspath(path))  # noqa: PTH100


def found_manifests(as_of: date, unnamed: Sequence[Unopened]) -> Iterator[Item]:
    """The plans of the manifests among files that no plan names. The likeliest go first, to spare their lists."""
    tables = [item.path for item in unnamed if not item.reason and item.path.lower().endswith(TABLE_SUFFIXES)]
    named: set[str] = set()
    seen: set[object] = set()
    for path in sorted(tables, key=_unlikeliness):
        for item in () if key_of(path) in named else _named(Job(as_of), path, loose=True):
            if isinstance(item, Listed):
                if (plan := (PurePath(path).parent, item.rows)) in seen:  # a copy of the manifest
                    continue
                seen.add(plan)
                named.update(key_of(names_for(row.roster, path)[0]) for row in item.rows)
            if not isinstance(item, Unopened):
                yield item


def _unlikeliness(path: str) -> tuple[bool, int, int]:
    name = PurePath(path)
    return not any(word in name.name.lower() for word in ("清单", "manifest")), len(name.parts), len(name.name)
