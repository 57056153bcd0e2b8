"""Whether a person's recorded trades bear each other out. If not, one is missing or wrong, and so is the quota."""

from collections.abc import Iterator, Sequence
from datetime import date
from itertools import groupby
from typing import NamedTuple

from vestgate.model.finding import Need, Status
from vestgate.model.insiders import Trade
from vestgate.model.terms import Method
from vestgate.objections.objection import Objection, against
from vestgate.objections.trades.person import Person
from vestgate.objections.trades.shares import ShareBook

RULE = "trade-record"
_NEEDS_THE_MARKET = frozenset({Method.BLOCK, Method.VESTING, Method.EXERCISE})


class Comparison(NamedTuple):
    """One day's printed balance against ours."""

    trade: Trade
    objection: Objection | None
    new: bool  # the difference is not the one of the comparison before


def on_a_closed_day(person: Person, trade: Trade) -> Objection | None:
    if trade.method in _NEEDS_THE_MARKET and not person.setting.market.is_open(trade.date):
        return against(
            person.setting.law(RULE, trade.date), Status.WARNING, "closed", day=trade.date, method=trade.method
        )
    return None


def of_unclear_method(person: Person, trade: Trade) -> Objection:
    rule, figures = person.setting.law(RULE, trade.date), {"words": trade.unclear_method, "method": trade.method}
    return against(rule, Status.UNKNOWN, "method", Need("trade.method"), day=trade.date, **figures)


def comparisons(person: Person) -> Iterator[Comparison]:
    """A table may list a day's trades in any order, so only the day's closing balance is compared."""
    if all(trade.holding_after is None for trade in person.own):
        return
    book, last_gap = ShareBook(person), 0
    accounts: dict[str, tuple[int, int]] = {}  # by account: its last balance, and how many trades had been posted
    posted: list[Trade] = []
    for day, group in groupby(person.own, lambda trade: trade.date):
        trades = list(group)
        book.advance(day)
        for trade in trades:
            book.move(trade)
        posted += trades
        if book.holding is None or not (printed := [trade for trade in trades if trade.holding_after is not None]):
            continue
        held = book.holding
        trade = min(printed, key=lambda trade: abs((trade.holding_after or 0) - held))
        gap = (trade.holding_after or 0) - held
        if trade.holding_of_account and gap < 0:
            gap = _within_one_account(person, trade, printed, accounts, posted)
        gap = 0 if abs(gap) < (trade.holding_precision or 1) else gap
        figures = {"day": day, "stated": trade.holding_after, "ours": (trade.holding_after or 0) - gap, "gap": abs(gap)}
        found = against(person.setting.law(RULE, day), Status.WARNING, "differs", **figures) if gap else None
        yield Comparison(trade, found, abs(gap - last_gap) >= (trade.holding_precision or 1))
        last_gap = gap


def _within_one_account(
    person: Person,
    trade: Trade,
    printed: Sequence[Trade],
    accounts: dict[str, tuple[int, int]],
    posted: Sequence[Trade],
) -> int:
    """One account may hold only a part, so its balance is held to its own earlier one and its own trades."""
    account = _account(trade)
    balances = [one.holding_after or 0 for one in printed if _account(one) == account]
    balance, count = accounts.get(account, (None, 0))
    since = posted[count - 1].date if count else date.max
    repurchased = any(since < one.date <= trade.date for one in person.dossier.repurchases)
    if balance is None or repurchased or person.setting.issued(since, trade.date):
        if len(balances) == 1:
            accounts[account] = balances[0], len(posted)
        else:
            accounts.pop(account, None)
        return 0
    expected = balance + sum(one.change for one in posted[count:] if _account(one) == account)
    closing = min(balances, key=lambda shares: abs(shares - expected))
    accounts[account] = closing, len(posted)
    return closing - expected


def _account(trade: Trade) -> str:
    return trade.account or trade.origin.at().file
