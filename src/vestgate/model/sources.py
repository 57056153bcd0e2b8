"""The facts read from a draft, each with the words that it came from."""

from collections.abc import Iterator, Mapping
from dataclasses import field

from vestgate.model.frozen import Frozen
from vestgate.model.plan import Grant, Plan
from vestgate.model.record import INTERNAL, Record, given
from vestgate.model.roster import Roster
from vestgate.model.tranche import Tranche
from vestgate.model.where import Where
from vestgate.text import Text, say

LAST_YEAR = 2099  # up to here a number may be a year, which takes no separator


class SourcedFact(Frozen, kw_only=False):
    key: str  # a dotted path in the plan, such as grants.0.price
    label: Text
    value: Text = field(metadata=INTERNAL)
    where: Where
    quote: str


def sourced_facts(plan: Plan, file: str) -> tuple[SourcedFact, ...]:
    """Those of the plan's facts that were read from this file."""
    return tuple(fact for fact in _walk(plan, "", "") if fact.where.file == file and fact.quote)


def _walk(record: Record, path: str, owner: Text) -> Iterator[SourcedFact]:
    for slot, value in given(record):
        key, where = path + slot.key, record.origin.at(slot.key)
        if slot.key == "company":
            yield from _walk(value, f"{key}.", "")
        elif slot.key == "grants":
            for index, grant in enumerate(value):
                yield from _walk(grant, f"{key}.{index}.", grant.name)
        elif slot.key == "tranches":
            for index, tranche in enumerate(value):
                yield from _tranche(tranche, f"{key}.{index}", _owned(owner, say("check.tranche", number=index + 1)))
        elif slot.key == "late_schedule":
            yield from _walk(value, f"{key}.", say("common.aside", text=owner, aside=slot.label))
        elif slot.key != "trades" and not (
            isinstance(record, Grant) and slot.key in ("name", "reserve", "shares_precision")
        ):  # no draft holds trades, and wording thousands of them is slow
            yield SourcedFact(key, _owned(owner, slot.label), brief(value), where, where.quote)


def _tranche(tranche: Tranche, key: str, label: Text) -> Iterator[SourcedFact]:
    terms = say("check.tranche-brief", start=tranche.start, end=tranche.end, ratio=tranche.ratio)
    if tranche.start is not None or tranche.ratio:  # assessment rules give a period only its target
        yield SourcedFact(key, label, terms, tranche.origin.at(), tranche.origin.at().quote)
    if tranche.condition:
        where, label = tranche.origin.at("condition"), say("check.condition-of", tranche=label, year=tranche.year)
        yield SourcedFact(f"{key}.condition", label, brief(tranche.condition), where, where.quote)


def _owned(owner: Text, label: Text) -> Text:
    return say("common.placed", place=owner, text=label) if owner else label


def brief(value: object) -> Text:
    """A value in one line."""
    if isinstance(value, bool):
        return say("check.yes" if value else "check.no")
    if value == "score":  # a band that pays the score itself
        return say("reports.by-score")
    if isinstance(value, Roster):
        return say("check.roster-brief", rows=len(value), shares=value.total)
    if isinstance(value, Record):
        pairs = [say("check.pair", label=slot.label, value=brief(item)) for slot, item in given(value)]
        return say("common.items", parts=pairs)
    if isinstance(value, Mapping):
        return say("common.items", parts=[say("check.pair", label=k, value=brief(v)) for k, v in value.items()])
    if isinstance(value, tuple):
        return say("common.clauses", parts=[brief(item) for item in value]) if value else say("check.none")
    return (
        say("check.figure", value=value)
        if isinstance(value, int) and value > LAST_YEAR
        else say("check.value-as", value=value)
    )
