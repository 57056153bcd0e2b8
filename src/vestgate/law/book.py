"""Loads `rules/`."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from functools import cache
from typing import Any, NamedTuple

from vestgate.model.finding import Evidence
from vestgate.model.problems import InputError
from vestgate.model.terms import Board
from vestgate.model.where import Where
from vestgate.resources import data_dir, load_yaml
from vestgate.text import LANGUAGES, Forms, Message, compact, say


class Dated(NamedTuple):
    """One version of a limit or a citation: in force from a day, on some boards or all."""

    since: date
    boards: tuple[Board, ...]
    value: Any
    evidence: Evidence | None


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    group: str
    title: Message
    summary: Message
    citations: tuple[Dated, ...]
    limits: Mapping[str, tuple[Dated, ...]]
    messages: Mapping[str, Forms]
    facts: Mapping[str, Forms]  # the names of the facts that only it and its neighbours ask for
    lenient: bool  # files were in use before the rule was, so its `unknown` does not fail --strict


def in_force(versions: tuple[Dated, ...], day: date, board: Board | None) -> Dated | None:
    """The last version that has begun by this day and covers this board."""
    return next((v for v in reversed(versions) if v.since <= day and (not v.boards or board in v.boards)), None)


@cache
def _index() -> Mapping[str, Any]:
    index: Mapping[str, Any] = load_yaml(data_dir("rules") / "index.yaml")
    return index


def rules_version() -> str:
    """The day up to which the law is encoded."""
    return str(_index()["version"])


def group_title(group: str) -> Message:
    return Message(_index()["groups"][group])


@cache
def _group(group: str) -> Mapping[str, Rule]:
    entries = load_yaml(data_dir("rules") / f"{group}.yaml")
    return {name: _rule(name, group, entry) for name, entry in entries.items()}


def each_rule() -> Iterator[Rule]:
    return (rule for group in _index()["groups"] for rule in _group(group).values())


def all_rules() -> list[Rule]:
    return list(each_rule())


@cache
def rule(name: str) -> Rule:
    """A rule by its id. Files are loaded in the index's order, and only until it is found."""
    for group in _index()["groups"]:
        if name in _group(group):
            return _group(group)[name]
    raise KeyError(name)


@cache
def _by_name() -> Mapping[str, Rule]:
    titles = {compact(one.title.render(lang)).lower(): one for one in each_rule() for lang in LANGUAGES}
    return titles | {one.id: one for one in each_rule()}


def rule_called(text: str, where: Where) -> Rule:
    """The rule that a user means by its id, or its title in either language."""
    names = _by_name()
    if (wanted := compact(text).lower()) not in names:
        from difflib import get_close_matches

        (near,) = get_close_matches(wanted, names, n=1, cutoff=0)
        raise InputError.at(where, say("inputs.no-such-rule", name=text, near=near))
    return names[wanted]


def _rule(name: str, group: str, entry: Mapping[str, Any]) -> Rule:
    def dated(version: Mapping[str, Any], value: Any) -> Dated:
        since = date.fromisoformat(version["from"]) if "from" in version else date.min
        evidence = Evidence(version["evidence"]) if "evidence" in version else None
        return Dated(since, tuple(map(Board, version.get("boards", ()))), value, evidence)

    return Rule(
        id=name,
        group=group,
        title=Message(entry["title"]),
        summary=Message(entry["summary"]),
        citations=tuple(dated(version, _citation(version["cite"])) for version in entry["citations"]),
        limits={
            limit: tuple(dated(version, version["value"]) for version in versions)
            for limit, versions in entry.get("limits", {}).items()
        },
        messages=entry["messages"],
        facts=entry.get("facts", {}),
        lenient=entry.get("lenient") == "true",
    )


def _citation(references: list[str]) -> Message:
    """Spell out references such as `measures 14`."""
    parts = []
    for reference in references:
        source, _, article = reference.partition(" ")
        title = Message(_index()["sources"][source])
        parts.append(say("common.article", source=title, article=article.split()) if article else title)
    # Worded here, once, because every finding repeats it.
    return Message({lang: say("common.clauses", parts=parts).render(lang) for lang in LANGUAGES})
