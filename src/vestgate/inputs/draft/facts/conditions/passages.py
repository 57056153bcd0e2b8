"""Where a paper sets out its company targets."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from vestgate.inputs.draft.facts.conditions.periods import Line, Loose, lines_in_prose, lines_of, sets_targets
from vestgate.inputs.draft.paper.sections import chapter
from vestgate.inputs.draft.pieces.terms import VERB, implied, named, reserve_only
from vestgate.model.document import Document, Table, without_tables
from vestgate.model.terms import Instrument

_NUMBERING = r"(?:[（(]?[\d一二三四五六七八九十]{1,2}[）、.]|[①-⑨])"
_HEADING = re.compile(
    rf"\n{_NUMBERING}[^\n，。|]{{0,12}}(?:公司|集团|业绩|{VERB})[^\n，。|]{{0,8}}(?:考核|业绩指标|业绩条件)"
)
_NEXT = re.compile(
    rf"\n(?:{_NUMBERING}?[^\n，。|]{{0,14}}(?:个人|单元|部门|板块|子企业|激励对象(?!公司))[^\n，。|]{{0,8}}(?:考核|绩效)"
    rf"|{_NUMBERING}[^\n，。|]{{0,12}}(?:对标|科学性|合理性|子公司层面|公司不存在|承诺)|第.{{1,3}}[章节条]|[一二三四五六七八九十]+、)"
)
_BEFORE, _AFTER = 700, 4000  # the most characters that are read on either side of the first target
_STRAY = 1500  # and after the passage, for a payout table


class Run(NamedTuple):
    """The targets of one grant, from its first period to its last."""

    lines: list[Line]
    lead: str  # the words that say whose they are

    @property
    def reserve(self) -> bool:
        return reserve_only(self.lead) and not self.lead.startswith("首次")


class Passage(NamedTuple):
    runs: list[Run]
    lead: str  # from the heading to the first target
    prose: str  # all that is in no table
    loose: list[Loose]  # the rows that are no period's
    start: int
    in_terms: bool  # it stands among the plan's terms, and not in the notice at the front


def passage_for(
    passages: Sequence[Passage], document: Document, kind: Instrument | None, instruments: Sequence[Instrument]
) -> Passage | None:
    """The notice at the front of a draft may leave out the notes and the payouts, so the terms come first."""
    own = [item for item in passages if _is_about(document, item, kind, instruments)]
    return max(own, key=lambda item: (not item.runs[0].reserve, item.in_terms), default=None)


def _is_about(document: Document, passage: Passage, kind: Instrument | None, instruments: Sequence[Instrument]) -> bool:
    if not kind or len(instruments) < 2:
        return True
    labels = "".join(line.label + line.headers[0] for line in passage.runs[0].lines if line.headers)
    about = {*implied(labels, instruments), *named(passage.lead, instruments)}
    return kind in about if about else chapter(document.text, passage.start, instruments) in (kind, None)


def read_passages(document: Document) -> Iterator[Passage]:
    text, reached = document.text, 0
    prose = lines_in_prose(document)
    starts = [table.start for table in document.tables if sets_targets(document, table)]
    for first in sorted([*starts, *(line.start for line in prose)]):
        if first < reached:
            continue
        headings = list(_HEADING.finditer(text, max(first - _BEFORE, reached, 0), first))
        start = headings[-1].start() if headings else text.rfind("\n", 0, max(first - 1, 0)) + 1
        following = _NEXT.search(text, first, first + _AFTER)
        reached = following.start() if following else min(first + _AFTER, len(text))
        passage = _passage(document, start, reached, [line for line in prose if first <= line.start < reached])
        if passage:
            yield passage


def _passage(document: Document, start: int, end: int, in_prose: list[Line]) -> Passage | None:
    text = document.text
    tables = [table for table in document.tables if start <= table.start < end]
    lines, loose = lines_of([*tables, *_stray_payouts(document, end)])
    lines = lines or in_prose
    if not lines:
        return None
    prose = without_tables(text[start:end])
    for line in in_prose if lines is in_prose else ():
        prose = prose.replace(line.cells[0], "")
    runs: list[Run] = []
    for before, line in zip([None, *lines], lines, strict=False):
        lead = _last_lead(text[before.start if before else start : line.start])
        if not before or line.number < before.number or (line.number == before.number and reserve_only(lead)):
            runs.append(Run([], line.label if re.search("首次|预留", line.label) else lead))
        runs[-1].lines.append(line)
    in_terms = "不适当人选" in document.before(start, 1200) and "目录" not in text[end : end + 3000]
    return Passage(runs, without_tables(text[start : lines[0].start]), prose, loose, start, in_terms)


def _stray_payouts(document: Document, end: int) -> Iterator[Table]:
    """The company's payout table may stand under a later heading, and a target without it is half the truth."""
    for table in document.tables:
        text = document.text[table.start : table.end] if end <= table.start < end + _STRAY else ""
        if re.search(r"公司层面\w{0,8}(?:比例|系数)(?s:.*)[≥≤]", text) and not re.search("个人|第.个", text):
            yield table


def _last_lead(between: str) -> str:
    """The last clause before a table that speaks of a grant."""
    clauses = re.split("[。；\n]", re.sub(r"(?m)^\|.*|^注.*", "", between))
    return next((clause for clause in reversed(clauses) if re.search("首次|预留", clause)), "")
