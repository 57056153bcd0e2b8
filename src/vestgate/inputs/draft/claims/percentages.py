"""The percentages in the prose, each with the figures that it should follow from."""

import math
import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import pairwise

from vestgate.inputs.draft.choice.sizes import Sizes
from vestgate.inputs.draft.pieces.numbers import NUMBER, added, decimal, printed
from vestgate.inputs.draft.pieces.records import build
from vestgate.inputs.draft.pieces.terms import CAPITAL, last_clause
from vestgate.model.document import CELL, Document
from vestgate.model.draft import Candidate, Figure, Part, Percentage, Slip, places
from vestgate.model.plan import CapitalRange
from vestgate.text import round_half_up, say

_SHARE = rf"占((?:（[^（）]{{0,40}}）|[^。，；占%（\n|]){{0,70}}?)({NUMBER})%"
_AND = re.compile(r"(?:(?!其中|包[括含]|股本)\w)*[，、和及与](?:(?!其中|包[括含])\w)*")
_CUT = re.compile(r"\d \d")  # perhaps one figure that the end of a line cut in two
_MOST_COMPARED = 200
_OF_PLAN = re.compile(r"(?:授[予出]|权益|期权|限制性股票|激励计划)[^\d]{0,12}(?:总[数量额]|数量)")
_OF_STAFF = (
    rf"({NUMBER})[人名][，（]约?占[^。；占\n|]{{0,45}}?({NUMBER})[人名]）?"
    rf"(?:（[^（）]{{0,30}}）)?的?(?:比例)?[约为]*({NUMBER})%"
)


def share_percentages(
    document: Document, quantities: Sequence[Candidate], sizes: Sizes, capital: Figure | None
) -> Iterator[Percentage]:
    """A percentage of share capital has no whole where the draft never prints the capital."""
    starts = [quantity.start for quantity in quantities]
    for match in document.matches(_SHARE):
        sentence = document.sentence(match.start())
        begin, middle, end = (bisect_left(starts, at) for at in (sentence.start, match.start(), match.end()))
        before = [item for item in quantities[begin:middle] if item.fact == "shares"]
        if not before or CELL in sentence.text or re.search(r"超过|[低高多少]于|以[上下]", match[1]):
            continue
        if _CUT.search(document.text, sentence.start, match.end()):
            continue
        own, inline = before[-1].part is not Part.OTHER, tuple(item.figure for item in quantities[middle:end])
        if (wholes := _wholes(match[1], own, inline, sizes, capital)) is not None:
            qualified = not inline and re.search("A股|[扣剔]除|不含", match[1])
            yield Percentage(*_claim(document, match, before, sizes, firm=own and not qualified), wholes)


def _wholes(
    words: str, own: bool, inline: tuple[Figure, ...], sizes: Sizes, capital: Figure | None
) -> tuple[Figure, ...] | None:
    """What it may be a percentage of; None if that is nothing we know."""
    today = capital and re.search(r"本\w{0,3}计划\w{0,2}公[告布]", words)
    if re.search(CAPITAL, words) and (inline or own or today):
        return inline or ((capital,) if capital else ())
    return (inline or _totals(sizes) or None) if own and _OF_PLAN.search(words) else None


def _claim(
    document: Document, match: re.Match[str], before: list[Candidate], sizes: Sizes, firm: bool
) -> tuple[Figure, tuple[Figure, ...]]:
    """The printed percentage, and the figures of which it may speak."""
    lead = last_clause(document.lead(match.start()))
    subject, parts = _parts(document, before, match.start(), lead)
    for word, grants in (("首次", [*sizes.first.values()]), ("预留", [*sizes.reserve.values()])):
        parts += [*grants, added(grants)] if grants and word in lead else []
    joined = re.search("(?:连同|加上|[与和及]).*[合累共]计", lead)  # with something that has no figure here
    plain = len(re.sub(r"[\d.,]|.*[股份]（?", "", lead) if "（" in lead else lead) < 14
    figure = printed(match[2], document.where(subject.start, match.end()))
    return figure._replace(firm=firm and plain and not joined), (*parts, *(_totals(sizes) if joined else ()))


def _parts(document: Document, before: list[Candidate], position: int, lead: str) -> tuple[Candidate, list[Figure]]:
    """The quantity that a percentage follows, and the figures it may speak of: that one, or a list that it ends."""
    since = document.text[before[-1].end : position]
    if since.count("）") > since.count("（"):  # the last quantities were a breakdown in brackets
        opening = document.text.rfind("（", 0, before[-1].start)
        before = [item for item in before if item.start < opening] or before
    listed = [before[-1].figure]
    for item, following in reversed(list(pairwise(before))):
        if not re.search("[合累共]计", since) and not _AND.fullmatch(document.text, item.end, following.start):
            break
        listed.append(item.figure)
    sums = [added(listed[:size]) for size in range(2, len(listed) + 1)]
    return before[-1], [*listed[: None if "分别" in lead else 1], *sums]


def _totals(sizes: Sizes) -> tuple[Figure, ...]:
    """Whatever "the total granted" may mean: the plan, one instrument, or the first grants."""
    firsts = list(sizes.first.values())
    if not firsts or not sizes.whole:
        return ()
    stated = [sizes.totals[None]] if None in sizes.totals else []
    several = [added(firsts), *firsts, *([added(list(sizes.reserve.values()))] if sizes.reserve else [])]
    return (
        *stated,
        *(sizes.totals.values() if len(firsts) == 1 else ()),
        sizes.whole,
        *sizes.totals.values(),
        *several,
    )


def staff_percentages(document: Document) -> Iterator[Percentage]:
    for match in document.matches(_OF_STAFF):
        where = document.where(*match.span())
        if decimal(match[2]) and not _CUT.search(document.text, max(match.start() - 2, 0), match.end()):
            part, whole = (Figure(decimal(number), where) for number in (match[1], match[2]))
            yield Percentage(printed(match[3], where), (part,), (whole,))


def capital_range(percentages: Sequence[Percentage]) -> CapitalRange | None:
    """The share capitals that fit every printed percentage, each allowed to be one off in its last digit."""
    if not (usable := _of_unknown_capital(percentages)):
        return None
    low, high = max(_bound(item, -1) for item in usable), min(_bound(item, 1) for item in usable)
    where = max(usable, key=_precision).printed.where
    return build(CapitalRange, where, low=math.floor(low), high=math.ceil(high)) if 1 <= low <= high else None


def capital_slips(percentages: Sequence[Percentage]) -> Iterator[Slip]:
    """In a draft that gives no share capital: the percentages that imply another one than most of them do."""
    spans = [(_bound(item, -1), _bound(item, 1), item) for item in _of_unknown_capital(percentages)[:_MOST_COMPARED]]
    agreeing = max(
        ([item for low, high, item in spans if low <= point <= high] for point, _, _ in spans), key=len, default=[]
    )
    for odd in [item for _, _, item in spans if item not in agreeing][:3]:
        best = max(agreeing, key=_precision)
        exact = round_half_up(odd.parts[0].value * best.printed.value / best.parts[0].value, places(odd.printed.value))
        figures = {"part": odd.parts[0].value, "printed": odd.printed.value, "other": best.parts[0].value}
        message = say("draft.two-capitals", share=best.printed.value, exact=exact, **figures)
        yield Slip(message, odd.printed.where, (best.printed.where,))


def _of_unknown_capital(percentages: Sequence[Percentage]) -> list[Percentage]:
    usable = [item for item in percentages if not item.wholes and item.printed.value > item.printed.step]
    return [item for item in usable if item.printed.firm and len({part.value for part in item.parts}) == 1]


def _bound(item: Percentage, sign: int) -> Decimal:
    part = item.parts[0]
    return (part.value + sign * part.step / 2) * 100 / (item.printed.value - sign * item.printed.step)


def _precision(item: Percentage) -> Decimal:
    return item.printed.value / item.printed.step
