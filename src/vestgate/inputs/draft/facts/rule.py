"""What a rule is: a name, a pattern, a function that reads a match, and examples.

An example maps a passage to what the rule reads in it: each value, after its instrument (in a plan with several) and
its part, as in "option reserve 400000", with "; " between them. "" is a passage to leave alone.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from vestgate.inputs.draft.paper.cover import Paper
from vestgate.inputs.draft.pieces.dates import day
from vestgate.inputs.draft.pieces.terms import last_clause
from vestgate.model.document import Document
from vestgate.model.draft import Candidate, Figure

Examples = Mapping[str, str]
Read = Candidate | Iterable[Candidate] | None


@dataclass(frozen=True)
class Hit:
    """A match, and the words around it."""

    paper: Paper
    match: re.Match[str]
    fact: str

    def __getitem__(self, group: int) -> str:
        return self.match[group] or ""

    @property
    def document(self) -> Document:
        return self.paper.document

    @property
    def start(self) -> int:
        return self.match.start()

    @property
    def end(self) -> int:
        return self.match.end()

    @property
    def sentence(self) -> str:
        return self.document.sentence(self.start).text

    @property
    def before(self) -> str:
        """Its sentence, up to the match."""
        return self.document.lead(self.start)

    @property
    def clause(self) -> str:
        """Its clause, up to the match."""
        return last_clause(self.before)

    def around(self, before: int, after: int) -> str:
        return self.document.text[max(self.start - before, 0) : self.end + after]

    def says(self, value: object, span: tuple[int, int] | None = None, **about: Any) -> Candidate:
        """`span` is the stretch to quote, if not the match; `about` are further fields of a `Candidate`."""
        return Candidate(
            self.fact, value, self.document.where(*span or self.match.span()), self.start, self.end, **about
        )

    def dates(self, group: int = 1, **about: Any) -> Candidate | None:
        return self.says(value, self.match.span(group), **about) if (value := day(self[group])) else None


class Rule(NamedTuple):
    name: str
    fact: str
    pattern: str
    read: Callable[[Hit], Read]
    examples: Examples


def rule(fact: str, pattern: str, examples: Examples) -> Callable[[Callable[[Hit], Read]], Rule]:
    """Makes a function a rule, which is asked about each match."""
    return lambda read: Rule(read.__name__, fact, pattern, read, examples)


def clause(fact: str, pattern: str, examples: Examples) -> Rule:
    """A rule for a fact that is true wherever the words are found."""
    return Rule(fact, fact, pattern, lambda hit: hit.says(True), examples)


def survey(fact: str, examples: Examples) -> Callable[[Callable[[Paper], Read]], Rule]:
    """Makes a function a rule that is asked once, about the whole paper."""
    return lambda read: Rule(read.__name__, fact, r"\A", lambda hit: read(hit.paper), examples)


def stated(fact: str, figure: Figure, start: int, end: int, **about: Any) -> Candidate:
    return Candidate(fact, figure.value, figure.where, start, end, step=figure.step, firm=figure.firm, **about)


def apply(rules: Sequence[Rule], paper: Paper) -> Iterator[Candidate]:
    """Where the matches of one fact's rules overlap, only the first is read."""
    hits = [(match, item) for item in rules for match in paper.document.matches(item.pattern)]
    reached: dict[str, int] = {}
    for match, item in sorted(hits, key=lambda pair: pair[0].start()):
        if match.start() >= reached.get(item.fact, 0):
            reached[item.fact] = match.end()
            read = item.read(Hit(paper, match, item.fact))
            for candidate in [read] if isinstance(read, Candidate) else read or ():
                yield candidate._replace(rule=item.name)
