"""The gain on a short swing, by the two methods in use. Fees and dividends are not counted."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from operator import itemgetter
from typing import NamedTuple

from vestgate.model.insiders import Trade
from vestgate.model.terms import Side
from vestgate.objections.trades.person import Issue
from vestgate.objections.trades.swings import last_day
from vestgate.text import round_half_up

Lot = tuple[Decimal, Decimal, date]  # price, shares and day
_PRICE, _NOUGHT = itemgetter(0), Decimal(0)


class Gain(NamedTuple):
    matched: int
    average_purchase: Decimal
    average_sale: Decimal
    average: Decimal
    highest_lowest: Decimal


def gain(trades: Sequence[Trade], issues: Sequence[Issue]) -> Gain | None:
    """None if a price is missing. Shares and prices are put on the footing that follows the issues."""
    factors = [(issue.date, Decimal(issue.factor.numerator) / issue.factor.denominator) for issue in issues]
    purchases: list[Lot] = []
    sales: list[Lot] = []
    buy = Side.BUY
    for trade in trades:
        price, shares = trade.unit_price, Decimal(trade.shares)
        if price is None:
            return None
        for day, factor in factors:
            if trade.date < day:
                price, shares = price / factor, shares * factor
        (purchases if trade.side is buy else sales).append((price, shares, trade.date))
    (bought, purchase), (sold, sale) = _average(purchases), _average(sales)
    matched = min(bought, sold)
    return Gain(
        matched=int(matched),
        average_purchase=round_half_up(purchase, 4),
        average_sale=round_half_up(sale, 4),
        average=round_half_up((sale - purchase) * matched, 2),
        highest_lowest=round_half_up(_highest_lowest(purchases, sales), 2),
    )


def _average(lots: list[Lot]) -> tuple[Decimal, Decimal]:
    total = paid = _NOUGHT
    for price, shares, _ in lots:
        total += shares
        paid += price * shares
    return total, paid / total


def _highest_lowest(purchases: list[Lot], sales: list[Lot]) -> Decimal:
    """Each sale, dearest first, takes the cheapest purchases left within six months of it. Losses are not set off."""
    prices, quantities, dates = zip(*sorted(purchases, key=_PRICE), strict=True)
    unmatched, spent, days = list(quantities), len(purchases), sorted(set(dates))
    ends, position = [last_day(day) for day in days], {day: index for index, day in enumerate(days)}
    # A purchase is known by its rank in price. Each day keeps a stack of its own, so a sale looks at days, not trades.
    stacks = [[spent] for _ in days]
    for rank in reversed(range(spent)):
        stacks[position[dates[rank]]].append(rank)
    cheapest = [stack.pop() for stack in stacks]
    total, best = _NOUGHT, 0  # `best` is the cheapest of all, which spares most sales the search
    for price, shares, day in sorted(sales, key=_PRICE, reverse=True):
        first, stop = bisect_left(ends, day), bisect_right(days, last_day(day))
        while shares and best < spent and prices[best] < price:
            rank = best if first <= position[dates[best]] < stop else min(cheapest[first:stop], default=spent)
            if rank == spent or prices[rank] >= price:
                break
            taken = min(shares, unmatched[rank])
            total += (price - prices[rank]) * taken
            shares -= taken
            unmatched[rank] -= taken
            if not unmatched[rank]:
                index = position[dates[rank]]
                cheapest[index] = stacks[index].pop()
            while best < spent and not unmatched[best]:
                best += 1
    return total
