"""The quotas, their ledgers and the audit of a year's trades."""

from collections.abc import Iterator, Sequence
from datetime import date
from functools import cache

from vestgate.dealings.results import Dealings, HolderQuota, Judged, Quota, ShortSwing
from vestgate.law.provision import law
from vestgate.model.finding import Status
from vestgate.model.terms import Security
from vestgate.objections.trades.shares import RULE as CAP
from vestgate.objections.trades.shares import Entry, Line
from vestgate.reports.digest import rule_title
from vestgate.reports.report import Bar, Bars, Block, FindingList, Grid, Note, Report, verdict_of
from vestgate.text import Text, round_half_up, say, say_each

MOST_LINES_ON_SCREEN = 200
MOST_BARS = 40
_LEDGER = ("date", "entry", "method", "moved", "holding", "change", "quota-left")


def build(result: Dealings) -> Report:
    title = say("dealings.title", year=result.year)
    return Report(title, result.company or "", verdict_of(result.findings), list(blocks(result)))


def blocks(result: Dealings, export: bool = True) -> Iterator[Block]:
    """With `export`, a CSV file holds the trades, or the quotas if there are no trades."""
    if result.quotas:
        headers = say_each("dealings", "person", "role", "base", "cap", "quota", "used", "left", "remark")
        rows = [
            (q.person, q.role, q.base, q.cap, q.quota, _used(q), q.left, _remark(q, result.year)) for q in result.quotas
        ]
        yield Grid(say("dealings.quotas"), headers, rows, export=export and not result.trades)
        if result.provenance and result.provenance.as_of.year < result.year:
            yield Note(say("clearance.year-not-over", year=result.year - 1))
    bars = [Bar(quota.person, quota.used, quota.quota) for quota in result.quotas if quota.used and quota.quota]
    if 0 < len(bars) <= MOST_BARS:
        yield Bars(say("dealings.quota-use"), bars)
    yield from _holder_quotas(result.holder_quotas)
    yield FindingList(result.findings)
    yield from _swings(result)
    yield from ledger(result.quotas)
    yield from rolling_ledger(result.holder_quotas)
    yield from _plans(result)
    if result.trades:
        headers = say_each(
            "dealings", "date", "person", "relation", "side", "method", "shares", "price", "status", "rules", "place"
        )
        yield Grid(say("dealings.trades"), headers, list(map(_trade, result.trades)), export=export, detail=True)


def _used(quota: Quota) -> int | None:
    """Sales are counted only against a cap. Without one, a nought would say that nothing was sold."""
    return None if quota.cap is None else quota.used


def _remark(quota: Quota, year: int) -> Text:
    if quota.cap is None:
        return say("dealings.not-bound")
    parts = []
    if quota.base is None:
        parts.append(say("dealings.no-base"))
    if quota.over:
        parts.append(say("dealings.over", shares=quota.over))
    if quota.holding is not None and quota.left is not None:
        if quota.holding < quota.left:
            parts.append(say("dealings.holds-less", shares=quota.holding))
        elif quota.left < quota.holding <= law(CAP, date(year, 1, 1), None).number("small-holding"):
            parts.append(say("dealings.small", shares=quota.holding))
    if quota.until:
        parts.append(say("dealings.bound-until", day=quota.until))
    if quota.banned_until:
        parts.append(say("dealings.banned-until", day=quota.banned_until))
    return say("common.clauses", parts=parts) if parts else ""


def ledger(quotas: Sequence[Quota]) -> Iterator[Block]:
    rows = [(quota.person, line.date, _entry(quota, line), *line[2:]) for quota in quotas for line in quota.ledger]
    return _ledger(say("dealings.ledger"), ("person", *_LEDGER), rows)


def _ledger(title: Text, keys: Sequence[str], rows: Sequence[Sequence[object]]) -> Iterator[Block]:
    if rows:
        long = len(rows) > MOST_LINES_ON_SCREEN
        yield Grid(title, say_each("dealings", *keys), rows, detail=long)
        if long:
            yield Note(say("dealings.ledger-long"), terminal_only=True)


def _holder_quotas(quotas: Sequence[HolderQuota]) -> Iterator[Block]:
    if quotas:
        keys = ("person", "partners", "method", "cap", "ceiling", "sold-lately", "left", "market-shares")
        rows = [
            (
                q.person,
                [n for n in q.concert if n != q.person],
                q.method,
                q.cap,
                q.limit,
                q.used,
                q.left,
                q.market_shares,
            )
            for q in quotas
        ]
        yield Grid(say("dealings.holder-quotas", day=quotas[0].day), say_each("dealings", *keys), rows)


def rolling_ledger(quotas: Sequence[HolderQuota]) -> Iterator[Block]:
    """Concert parties have one ledger, which is shown once. One in which nothing is used is not shown."""
    ledgers = dict.fromkeys(
        (q.concert, q.method, q.ledger) for q in quotas if any(x.used or x.shares for x in q.ledger)
    )
    rows = [
        (list(names), method, line.date, line.entry, line.seller or "", *line[3:])
        for names, method, lines in ledgers
        for line in lines
    ]
    keys = ("holders", "method", "date", "entry", "seller", "sold", "from-market", "sold-lately", "quota-left")
    return _ledger(say("dealings.rolling-ledger"), keys, rows)


def _entry(quota: Quota, line: Line) -> Text:
    if line.entry is not Entry.OPENING or not line.holding:
        return line.entry
    key = "dealings.opening-small" if line.change == line.holding else "dealings.opening"
    return say(key, entry=line.entry, cap=quota.cap)


def _swings(result: Dealings) -> Iterator[Block]:
    if not result.short_swings:
        return
    keys = ("person", "status", "period", "bought", "average-purchase", "sold", "average-sale")
    rows = [
        (
            *(_swinger(swing), swing.status, _span(swing.first, swing.last)),
            *(swing.bought, swing.average_purchase, swing.sold, swing.average_sale),
            *(swing.gain_average, swing.gain_highest_lowest),
        )
        for swing in result.short_swings
    ]
    yield Grid(say("dealings.swings"), say_each("dealings", *keys, "gain-average", "gain-highest-lowest"), rows)
    yield Note(say("dealings.gains-note"))


def _swinger(swing: ShortSwing) -> Text:
    return swing.person if swing.security is Security.SHARE else _in_bonds(swing.person)


def _in_bonds(text: object) -> Text:
    return say("common.aside", text=text, aside=say("dealings.in-bonds"))


def _plans(result: Dealings) -> Iterator[Block]:
    if result.sale_plans:
        headers = say_each("dealings", "person", "announced", "period", "earliest", "planned", "sold", "left")
        rows = [
            (plan.person, plan.announced, _span(plan.start, plan.end), plan.earliest, plan.shares, plan.sold, plan.left)
            for plan in result.sale_plans
        ]
        yield Grid(say("dealings.plans"), headers, rows)


def _span(start: date | None, end: date | None) -> Text:
    return say("common.span", start=start, end=end)


def _trade(judged: Judged) -> tuple[object, ...]:
    trade, price = judged.trade, judged.trade.price
    if price is None and (exact := trade.unit_price) is not None:
        price = round_half_up(exact, 4)
    side = trade.side if trade.security is Security.SHARE else _in_bonds(trade.side)
    facts = trade.date, trade.person, trade.relation, side, trade.method, trade.shares, price
    place = trade.origin.at()
    return *facts, *_verdict(judged.marks), say("tables.typed-rows") if place.file == "form" else place


@cache
def _verdict(marks: tuple[tuple[str, Status], ...]) -> tuple[Status, Text]:
    gravest = min((status for _, status in marks), key=list(Status).index, default=Status.PASS)
    parts = [say("common.aside", text=rule_title(rule), aside=status) for rule, status in marks]
    return gravest, say("common.items", parts=parts) if parts else ""
