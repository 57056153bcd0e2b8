"""A plan that the page keeps is checked as the page checks it: with the draft that it came from."""

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from vestgate.api.common import Job
from vestgate.inputs.changes import Overlay
from vestgate.inputs.files import Source
from vestgate.inputs.kept import kept_plan
from vestgate.model.plan import Plan
from vestgate.model.problems import InputError
from vestgate.model.record import Record, slots
from vestgate.model.result import Reading
from vestgate.text import say

if TYPE_CHECKING:
    from vestgate.model.draft import Draft


def read_kept(job: Job, path: Source, first_roster: bool = True) -> "tuple[Source, Plan, Draft | None, list[str]]":
    """The document that is checked, its facts, its text if it is a draft, and the papers that are kept with it."""
    plan, draft = job.read(path, first_roster)
    if draft:
        return path, plan, draft, []
    kept = kept_plan(job.reader.files, path.name)
    if kept.unfinished:
        job.reader.readings.append(Reading(file=path.name, notes=(say("inputs.unfinished-on-page"),)))
    if kept.draft:
        try:
            source = job.open(kept.draft)
            read, draft = job.read(source)
            return source, placed(plan, read), draft, list(kept.papers)
        except InputError:
            job.reader.problems.clear()
            job.reader.readings.append(Reading(file=path.name, notes=(say("page.draft-gone", name=kept.draft),)))
    return path, plan, None, list(kept.papers)


def placed(kept: Any, read: Any) -> Any:
    """The kept facts. Those that are still as the draft has them are placed in the draft."""
    from vestgate.inputs.dump import to_data

    if to_data(kept) == to_data(read):
        return read
    if isinstance(kept, tuple) and isinstance(read, tuple):
        return (*map(placed, kept, read), *kept[len(read) :])
    if not (isinstance(kept, Record) and isinstance(read, Record)):
        return kept
    values, places = {}, {}
    for slot in slots(type(kept)):
        mine, theirs = getattr(kept, slot.attribute), getattr(read, slot.attribute)
        values[slot.attribute] = value = placed(mine, theirs)
        if value is theirs and theirs != slot.default:
            places[slot.key] = read.origin.at(slot.key)
    return replace(kept, origin=Overlay(kept.origin, places), **values)
