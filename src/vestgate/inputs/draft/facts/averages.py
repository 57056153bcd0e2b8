"""The average prices that a grant price is set against."""

import re
from collections.abc import Iterator
from decimal import Decimal

from vestgate.inputs.draft.facts.rule import stated, survey
from vestgate.inputs.draft.paper.cover import Paper
from vestgate.inputs.draft.pieces.numbers import NUMBER, PERCENT, YUAN, count, decimal, printed
from vestgate.model.document import CELL, Document
from vestgate.model.draft import Candidate, Figure, places
from vestgate.text import round_half_up

_SPAN = r"前[【\[]?(1|20|60|120|一|二十|六十|一百二十)个?交易日"
_FORMULA = re.compile(r"（[^（）]*(?:总额|总量|\d日至)[^（）]*）")
AVERAGE = re.compile(rf"均价(?:格)?[^\d%。；\n]{{0,12}}?({NUMBER})(?:元|(?=\|))")
FLOOR = re.compile(rf"的{PERCENT}[^\d。；\n]{{0,8}}{YUAN}")
_FEN = Decimal("0.01")


@survey(
    "averages",
    {
        "前1个交易日的股票交易均价为18.40元，前20个交易日的股票交易均价为19.10元": "18.40; 19.10",
        "前60个交易日股票交易均价的50%，为每股7.45元": "14.90",
    },
)
def average_prices(paper: Paper) -> Iterator[Candidate]:
    """Each is the fact `averages.DAYS`. One that is printed only as a floor is worked back from it."""
    for days, start, text in average_passages(paper.document):
        end = start + len(text)
        where = paper.document.where(start, end)
        average, floor = AVERAGE.search(text), FLOOR.search(text)
        if average and decimal(average[1]):
            yield stated(f"averages.{days}", printed(average[1], where), start, end)
        elif floor and decimal(floor[1]) and decimal(floor[2]):
            value = round_half_up(decimal(floor[2]) * 100 / decimal(floor[1]), max(places(floor[2]), 2))
            yield stated(f"averages.{days}", Figure(value, where, _FEN * 3, firm=False), start, end, weak=True)


def average_passages(document: Document) -> Iterator[tuple[int, int, str]]:
    """From each "前N个交易日" to the next, without the bracketed formula that repeats it."""
    for sentence in document.sentences:
        if "交易日" not in sentence.text:
            continue
        text = _FORMULA.sub(lambda match: "\0" * len(match[0]), sentence.text)
        spans = list(re.finditer(_SPAN, text))
        for span, following in zip(spans, [*spans[1:], None], strict=False):
            passage = (
                text[span.start() : following.start() if following else len(text)].split("；")[0].replace("\0", "")
            )
            if text.startswith(CELL) and "均价" not in passage and _under_average_header(document, sentence.start):
                passage = passage.replace(CELL, "均价", 1)
            if "均价" in passage and not re.search(r"之一|孰|较[高低]|收盘|、\d+个交易日|[和及或与]前?$", passage[:40]):
                yield count(span[1]), sentence.start + span.start(), passage


def _under_average_header(document: Document, position: int) -> bool:
    headers = [cell for cell in document.header(position) if cell]
    return len(headers) > 1 and "均价" in headers[1] and not re.search("%|比", headers[1])
