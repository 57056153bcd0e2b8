"""Insiders' type I grants, vestings and exercises, as the trades that they are. Unlocking changes no holding.

A buy-back is no trade, and only lowers the holding.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date, timedelta
from functools import cache
from typing import NamedTuple

from vestgate.model.company import Company
from vestgate.model.insiders import INCENTIVE_METHODS, Trade
from vestgate.model.register import Repurchase
from vestgate.model.result import Reading
from vestgate.model.terms import Instrument, Method, Relation, Side
from vestgate.model.where import Origin
from vestgate.objections.officers import METHODS
from vestgate.people.insiders import Insiders
from vestgate.text import Message, say
from vestgate.vesting.history import History
from vestgate.vesting.ledger import Ledger

_OPEN_TO_DOUBT = {Method.AUCTION, *INCENTIVE_METHODS}  # an auction is what a silent row is taken for
_UNTIL_LISTED = timedelta(14)


class _Receipt(NamedTuple):
    ledger: Ledger
    row: int
    date: date
    shares: int
    origin: Origin
    method: Method | None  # None while the instrument is not given


def with_deliveries(company: Company, histories: Sequence[History]) -> tuple[Company, list[Reading]]:
    """The company with these trades added, but for those that its own table has. The readings say what was done."""
    days: dict[tuple[str, date], list[Trade]] = defaultdict(list)
    readings, listed, added = [], list(company.trades or ()), []
    purchases = cache(lambda: _purchases(company))
    for history in histories:
        trades, notes = _trades(history)
        for trade, receipt in trades:
            own = [listed[index] for index in purchases().get(trade.person, ())]
            granted = receipt.ledger.grant.date or trade.date
            if dated := _as_typed(trade, granted, own) if trade.method is Method.RESTRICTED_GRANT else trade:
                days[dated.person, dated.date].append(dated)
        readings += [Reading(file=history.plan.origin.at().file, notes=tuple(notes))] if notes else []
    if repurchases := _repurchases(company, histories):
        company = replace(company, repurchases=repurchases)
    if not days:
        return company, readings
    for (person, day), delivered in days.items():
        typed = {index: listed[index].shares for index in purchases().get(person, ()) if listed[index].date == day}
        for index, like in _matches(delivered, typed):
            listed[index] = replace(listed[index], method=like.method, unclear_method=None)
        added += delivered
    return replace(company, trades=(*listed, *added), only_deliveries=company.trades is None), readings


def _receipts(history: History) -> Iterator[_Receipt]:
    for ledger in history.ledgers.values():
        grant, day = ledger.grant, ledger.grant.registered
        if grant.instrument is Instrument.TYPE1 and day and day <= history.until:
            for row in ledger.award.insiders:
                if shares := sum(move.change_in_outstanding for move in ledger.moves[row] if move.date <= day):
                    yield _Receipt(ledger, row, day, shares, grant.origin, Method.RESTRICTED_GRANT)
    for one in history.deliveries:
        ledger = history.ledgers[one.grant]
        if one.row in ledger.award.insiders and (instrument := ledger.grant.instrument) is not Instrument.TYPE1:
            yield _Receipt(ledger, one.row, one.date, one.shares, one.entry.origin, METHODS.get((True, instrument)))


def _trades(history: History) -> tuple[list[tuple[Trade, _Receipt]], list[Message]]:
    trades, unsure = [], []
    for one in _receipts(history):
        if not (link := one.ledger.award.insiders[one.row]).dossier.terms:
            continue
        if not (link.alone and one.method):
            unsure.append(one.ledger.roster.name[one.row])
            continue
        trade = Trade(
            origin=one.origin,
            date=one.date,
            person=link.dossier.name,
            side=Side.BUY,
            shares=one.shares,
            price=one.ledger.price_on(one.date),
            method=one.method,
        )
        trades.append((trade, one))
    notes = [say("register.as-trades", count=len(trades))] if trades else []
    notes += [say("register.not-as-trades", names=list(dict.fromkeys(unsure)))] if unsure else []
    links = ((one.person, history.ledgers[one.grant].award.insiders.get(one.row)) for one in history.buybacks)
    if names := list(dict.fromkeys(name for name, link in links if link and link.dossier.terms and not link.alone)):
        notes.append(say("register.bought-back", names=names))
    if faults := sum(finding.is_open for finding in history.findings):
        notes.append(say("register.has-faults", count=faults))
    return trades, notes


def _repurchases(company: Company, histories: Sequence[History]) -> tuple[Repurchase, ...]:
    """One for each person and day, unless the table has it as a sale, which lowers the holding already."""
    bought: Counter[tuple[str, date]] = Counter()
    for history in histories:
        for one in history.buybacks:
            if (link := history.ledgers[one.grant].award.insiders.get(one.row)) and link.dossier.terms and link.alone:
                bought[link.dossier.name, one.date] += one.shares
    if not bought:
        return ()
    insiders, days = Insiders(replace(company, trades=None)), {day for _, day in bought}
    for trade in company.trades or ():
        sold = trade.date in days and trade.side is Side.SELL and trade.moves_holding
        if sold and (dossier := insiders.find(trade.person)) and bought[dossier.name, trade.date] == trade.shares:
            del bought[dossier.name, trade.date]
    return tuple(Repurchase(person, day, shares) for (person, day), shares in bought.items())


def _purchases(company: Company) -> dict[str, list[int]]:
    insiders, found = Insiders(replace(company, trades=None)), defaultdict(list)
    for index, trade in enumerate(company.trades or ()):
        fits = trade.side is Side.BUY and trade.relation is Relation.SELF and trade.method in _OPEN_TO_DOUBT
        if fits and (dossier := insiders.find(trade.person)):
            found[dossier.name].append(index)
    return found


def _as_typed(grant: Trade, granted: date, own: Sequence[Trade]) -> Trade | None:
    """Tables date a type I grant on its own day, at its registration, or when its shares list. None if one names it."""
    if any(one.method is grant.method and granted <= one.date <= grant.date + _UNTIL_LISTED for one in own):
        return None
    return (
        replace(grant, date=granted) if any((one.date, one.shares) == (granted, grant.shares) for one in own) else grant
    )


def _matches(delivered: list[Trade], typed: dict[int, int]) -> Iterator[tuple[int, Trade]]:
    """The table's rows that stand for one person's deliveries of a day, which are taken out of `delivered`.

    They match one for one, or in sum: a registrar prints two tranches as one row, and a broker one exercise as several.
    """
    for trade in list(delivered):
        if (index := next((index for index, shares in typed.items() if shares == trade.shares), None)) is not None:
            del typed[index]
            delivered.remove(trade)
            yield index, trade
    total = sum(trade.shares for trade in delivered)
    rows = list(typed) if sum(typed.values()) == total else [index for index in typed if typed[index] == total][:1]
    if delivered and rows:
        yield from ((index, delivered[0]) for index in rows)
        delivered.clear()
