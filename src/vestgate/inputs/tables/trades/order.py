"""Puts a table's trades in the order in which they happened. Downloads come newest first."""

from dataclasses import replace
from itertools import pairwise

from vestgate.model.insiders import Trade
from vestgate.model.terms import Side


def oldest_first(trades: list[Trade]) -> list[Trade]:
    """A table without holdings keeps its order, as nothing depends on it."""
    if all(trade.holding_after is None for trade in trades):
        return trades
    if sum((one.date > two.date) - (one.date < two.date) for one, two in pairwise(trades)) > 0:
        trades = trades[::-1]
    days: dict[object, list[Trade]] = {}
    for trade in trades:
        days.setdefault((trade.date, trade.person, trade.relation, trade.account, trade.security), []).append(trade)
    return [trade for day in days.values() for trade in (_within_day(day) if len(day) > 1 else day)]


def _within_day(trades: list[Trade]) -> list[Trade]:
    """The balances tell the order of one day's trades. If they are all alike, they are the day's last."""
    if len({trade.holding_after for trade in trades}) == 1:
        return [t if t.holding_after is None else replace(t, holding_at_close=True) for t in trades]
    by_balance = sorted(trades, key=lambda trade: trade.holding_after or 0, reverse=trades[0].side is Side.SELL)
    return next(filter(_chains, (trades, trades[::-1], by_balance)), trades)


def _chains(trades: list[Trade]) -> bool:
    return all(
        one.holding_after is not None
        and two.holding_after is not None
        and abs(two.holding_after - one.holding_after - two.change) < 2 * (two.holding_precision or 0.5)
        for one, two in pairwise(trades)
    )
