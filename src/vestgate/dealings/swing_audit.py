"""One family's short swings in a year, as figures and findings."""

from collections.abc import Iterator
from operator import attrgetter

from vestgate.dealings.episodes import Episode
from vestgate.dealings.gains import gain
from vestgate.dealings.results import ShortSwing
from vestgate.model.finding import Finding, Need, Status
from vestgate.model.terms import Security
from vestgate.objections.trades.person import Person, bought_and_sold
from vestgate.objections.trades.swings import RULE, Pair, describe

_DATE = attrgetter("date")


def shown_pair(episode: Episode, year: int) -> Pair | None:
    """A pair completed in the year; failing that, one that a trade of the year leads to."""
    if year in episode.pairs:
        return episode.pairs[year]
    if year + 1 in episode.pairs and any(trade.date.year == year for trade in episode.trades.values()):
        return episode.pairs[year + 1]
    return None


def figures(person: Person, episode: Episode, pair: Pair) -> ShortSwing:
    trades = list(episode.trades.values())
    security, first, (bought, sold) = pair.second.security, min(map(_DATE, trades)), bought_and_sold(trades)
    made = gain(trades, person.setting.issued(first, episode.last) if security is Security.SHARE else ())
    return ShortSwing(
        person=person.name,
        security=security,
        status=Status.BREACH if episode.certain else Status.WARNING if not pair.doubt else pair.status,
        first=first,
        last=episode.last,
        trades=len(trades),
        bought=bought,
        sold=sold,
        matched=made and made.matched,
        average_purchase=made and made.average_purchase,
        average_sale=made and made.average_sale,
        gain_average=made and made.average,
        gain_highest_lowest=made and made.highest_lowest,
    )


def swing_findings(person: Person, episode: Episode, pair: Pair, swing: ShortSwing, year: int) -> Iterator[Finding]:
    rule, status = person.setting.law(RULE, pair.second.date), swing.status
    message = rule.say(
        "no-gain" if swing.matched is None else "gain",
        pair=pair.message,
        start=swing.first,
        end=swing.last,
        unit=rule.say(f"unit-{swing.security}"),
        bought=swing.bought,
        sold=swing.sold,
        gain_average=swing.gain_average,
        gain_highest_lowest=swing.gain_highest_lowest,
        remedy=rule.say("recover" if episode.certain else "if-counted"),
    )
    if pair.second.date.year != year:
        status = Status.WARNING
        message = rule.say("other-year", year=pair.second.date.year, months=rule.number("months"), pair=pair.message)
    found = pair.told(status, message)
    finding = found.finding(pair.second.date, rule.board, person.name, pair.second.origin.at("date"))
    yield finding._replace(also=(pair.first.origin.at("date"),))
    if swing.matched is None:
        trade = next(trade for trade in episode.trades.values() if trade.unit_price is None)
        where = trade.origin.at("price")
        unpriced = rule.unknown("no-price", person.name, where, Need("trade.price"), trade=describe(trade))
        yield unpriced._replace(lenient=found.lenient)
