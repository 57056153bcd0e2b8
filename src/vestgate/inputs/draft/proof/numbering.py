"""The numbers of chapters and clauses, and references to them."""

import re
from collections.abc import Iterator

from vestgate.inputs.draft.paper.cover import Paper
from vestgate.inputs.draft.paper.sections import in_contents
from vestgate.inputs.draft.pieces.numbers import NUMERAL, count
from vestgate.inputs.draft.pieces.terms import THIS_PLAN
from vestgate.model.document import Document
from vestgate.model.draft import DraftKind, Slip
from vestgate.model.plan import Plan
from vestgate.text import say

_CHAPTER = re.compile(rf"(?m)^第({NUMERAL})章[、：]?([^。，；\n]{{0,40}})")
_REFERENCE = re.compile(
    rf"(?:{THIS_PLAN}(?:草案|（草案）)?|本草案|[详参]?见)的?[“\"]?第({NUMERAL})章(?:[“\"《]?(\w{{4,30}}))?"
)
_ARTICLE = re.compile(rf"(?m)^第({NUMERAL})条(?![之第的规、和及至])")
_ARTICLE_REFERENCE = re.compile(rf"本(?:激励)?(?:计划|草案)的?第({NUMERAL})条")
_LEVELS = (
    rf"第({NUMERAL})章",
    rf"第({NUMERAL})节",
    rf"({NUMERAL})、",
    rf"（({NUMERAL})）",
    r"(\d\d?)、",
    r"(\d\d?)\.(?!\d(?!\d{3}年))",
    r"（(\d\d?)）",
)
_MARK = re.compile(
    rf"(?m)(?:^|(?<=[：注。])(?=（?1\D))(?:{'|'.join(_LEVELS)})(?![、，）]（?[一二三四五六七八九十\d])(?=.)"
)
_FEWEST_ARTICLES = 10
_DEEPEST = 40  # lists that are remembered


def _chapters(document: Document) -> dict[int, str]:
    return {count(match[1]): match[2] for match in _CHAPTER.finditer(document.text) if not in_contents(match[2])}


def missing_chapters(paper: Paper, plan: Plan) -> Iterator[Slip]:
    """A summary refers to the chapters of the full draft, so only a draft is held to its own."""
    document = paper.document
    chapters = _chapters(document) if paper.kind is DraftKind.DRAFT else {}
    for match in _REFERENCE.finditer(document.text) if len(chapters) > 1 else ():
        number, where = count(match[1]), document.where(*match.span())
        titled = [at for at, title in chapters.items() if len(title) > 3 and (match[2] or "").startswith(title)]
        if titled and number not in titled:
            yield Slip(say("proof.wrong-chapter", number=match[1], title=chapters[titled[0]], right=titled[0]), where)
        elif number not in chapters and not re.search(rf"[\n。|]第{match[1]}章", document.text):
            yield Slip(say("proof.not-there", part=f"第{match[1]}章"), where)


def missing_articles(paper: Paper, plan: Plan) -> Iterator[Slip]:
    document = paper.document
    articles = [count(number) for number in _ARTICLE.findall(document.text)] if paper.kind is DraftKind.DRAFT else []
    for match in _ARTICLE_REFERENCE.finditer(document.text) if len(articles) >= _FEWEST_ARTICLES else ():
        if count(match[1]) > max(articles):
            yield Slip(say("proof.not-there", part=f"第{match[1]}条"), document.where(*match.span()))


def broken_numbering(paper: Paper, plan: Plan) -> Iterator[Slip]:
    """A number that is missing from its list, or given twice. A notice, which quotes out of order, is spared."""
    document = paper.document
    lists: list[re.Match[str]] = []  # the last mark of each list that is open, the outermost first
    excused = None  # after a number that is given twice, the next may make up for it
    for mark in _MARK.finditer(document.text) if paper.kind is not DraftKind.OTHER else ():
        if in_contents(document.line(mark.start()).text):
            continue
        alike = [at for at, last in enumerate(lists) if last.lastindex == mark.lastindex]
        fitting = [at for at in alike if _number(lists[at]) + 1 == _number(mark)]
        if _number(mark) > 1 and alike:
            at = (fitting or alike)[-1]
            if not fitting and lists[at] is not excused and (slip := _break(document, lists[at], mark)):
                excused = mark
                yield slip
            del lists[at:]
        lists.append(mark)
        del lists[:-_DEEPEST]


def _number(mark: re.Match[str]) -> int:
    return count(mark[mark.lastindex or 0])


def _break(document: Document, before: re.Match[str], after: re.Match[str]) -> Slip | None:
    """A number that a lost line break hides in the text between is not missing."""
    last, number = _number(before), _number(after)
    hidden = re.findall(_LEVELS[(after.lastindex or 1) - 1], document.text[before.end() : after.start()])
    lines = [document.line(mark.start()).text for mark in (before, after)]
    if number - last not in (0, 2) or number - 1 in map(count, hidden) or lines[0] == lines[1]:
        return None
    message = say(
        "proof.number-repeated" if number == last else "proof.number-skipped", before=before[0], after=after[0]
    )
    return Slip(message, document.where(*after.span()), (document.where(*before.span()),))
