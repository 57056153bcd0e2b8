"""What the pricing chapter works out from the average prices."""

import re
from collections.abc import Iterator, Mapping, Sequence

from vestgate.inputs.draft.facts.averages import AVERAGE, FLOOR, average_passages
from vestgate.inputs.draft.pieces.numbers import PERCENT, decimal, printed
from vestgate.model.document import Document
from vestgate.model.draft import Figure, Percentage, Slip
from vestgate.text import round_half_up, say


def floor_slips(document: Document) -> Iterator[Slip]:
    """A floor that is not the stated share of the average beside it."""
    for _, start, text in average_passages(document):
        if (average := AVERAGE.search(text)) and decimal(average[1]) and (floor := FLOOR.search(text)):
            where = document.where(start, start + len(text))
            price, result = printed(average[1], where), printed(floor[2], where)
            exact = price.value * decimal(floor[1]) / 100
            if abs(exact - result.value) > result.step + price.step:
                figures = {"average": price.value, "share": floor[1], "printed": result.value}
                yield Slip(say("draft.floor", exact=round_half_up(exact, 2), **figures), where)


def price_percentages(
    document: Document, prices: Sequence[Figure], averages: Mapping[int, tuple[Figure, ...]]
) -> Iterator[Percentage]:
    """The price as a percentage of each average. A round one is a rule for setting it, not a result."""
    for days, start, text in average_passages(document) if prices else ():
        share = re.search(rf"均价(?:的比例)?[的为约]+{PERCENT}", text)
        of_price = re.search(r"价格?约?[占为][^，；。]{0,12}$", document.before(start, 20))
        if share and of_price and not FLOOR.search(text) and days in averages and decimal(share[1]) % 5:
            figure = printed(share[1], document.where(start, start + len(text)))
            yield Percentage(figure._replace(firm=False), tuple(prices), averages[days][:1])
