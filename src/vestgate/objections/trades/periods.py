"""The rules that look only at a trade's date: blackouts and bans."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal

from vestgate.calendar.dates import add_months
from vestgate.model.actions import by_date, ex_price
from vestgate.model.day import Reason, State
from vestgate.model.finding import Evidence, Need, Status
from vestgate.model.insiders import INVOLUNTARY_METHODS, Ban, Insider, Proposed, Standing, Trade
from vestgate.model.terms import Method, Relation, Security, Side
from vestgate.objections.barred_days import NEEDS
from vestgate.objections.objection import NEED_LEFT, Objection, lacking
from vestgate.objections.trades.person import Due, Person
from vestgate.objections.trades.sanctions import sanction_ends, sanction_objections
from vestgate.objections.trades.swings import describe
from vestgate.text import round_half_up, say

BLACKOUT, LEAVER, LISTING, OTHER = "trade-blackout", "leaver-ban", "listing-ban", "other-ban"

_BOUND_BY_BLACKOUTS = frozenset({Relation.SELF, Relation.SPOUSE})
_NOT_DEALING = frozenset({Method.INHERITANCE, Method.PROPERTY_DIVISION})
_INDIRECT = frozenset({Method.COURT, Method.RESTRICTED_GRANT})
_LESS_SURE = {"spouse": Evidence.FILINGS, "bond": Evidence.UNCONFIRMED}


def period_objections(person: Person, trade: Trade) -> tuple[Objection, ...]:
    if person.bans or person.dossier.sanctions or not person.office.unbroken(trade.date):
        return _objections(person, trade)
    # For everyone else in office the answer is the same.
    known: dict[object, tuple[Objection, ...]] = person.setting.memos[BLACKOUT]
    key = trade.date, trade.relation, trade.side, trade.method, trade.security, type(trade)
    if key not in known:
        known[key] = _objections(person, trade)
    return known[key]


def _objections(person: Person, trade: Trade) -> tuple[Objection, ...]:
    reasons = person.setting.blackouts.reasons(trade.date)
    found = list(_blackout(person, trade, reasons)) if reasons else []
    if trade.side is Side.SELL and trade.moves_holding:
        for ban in _bans(person, trade):
            if ban.bars and trade.method in INVOLUNTARY_METHODS:
                ban = Objection(ban.rule, Status.WARNING, say("dealings.involuntary", text=ban.message))
            found.append(ban)
    return tuple(found)


def _blackout(person: Person, trade: Trade, reasons: Sequence[Reason]) -> Iterator[Objection]:
    standing = person.standing(trade.date)
    if standing is Standing.OUT or trade.relation not in _BOUND_BY_BLACKOUTS or trade.method in _NOT_DEALING:
        return
    needs: tuple[Need, ...] = ()
    if reasons[0].state is not State.BLOCKED:
        needs = tuple(dict.fromkeys(NEEDS[reason.code] for reason in reasons if reason.code in NEEDS))
        key, status, code = "possible", Status.UNKNOWN if needs else Status.WARNING, reasons[0].code
    elif trade.security is Security.CONVERTIBLE:
        key, status, code = "bond", Status.WARNING, ""
    elif trade.relation is Relation.SPOUSE:
        key, status, code = "spouse", Status.WARNING, ""
    elif trade.method in _INDIRECT:
        key, status, code = "indirect", Status.WARNING, ""
    else:
        key, status, code = "inside", Status.BREACH, reasons[0].code
    causes = [reason.text for reason in reasons]
    if not (isinstance(trade, Proposed) and code):  # a day that is asked about needs only the causes
        causes = [person.setting.law(BLACKOUT, trade.date).say(key, trade=describe(trade), causes=causes)]
    evidence = _LESS_SURE.get(key)
    for message in causes:
        yield person.if_in_office(Objection(BLACKOUT, status, message, needs, code=code, evidence=evidence), trade.date)


def _bans(person: Person, trade: Trade) -> Iterator[Objection]:
    day, listed = trade.date, person.setting.company.listed
    if not person.office.unbroken(day) and (ban := _after_leaving(person, trade)):
        yield ban
    ban = _months_after(person, trade, LISTING, listed) if listed else lacking(LISTING, "company.listed")
    if ban and any((row.term_start or day) <= day for row in person.rows):
        yield ban
    yield from filter(None, (_entered(person, trade, period) for period in _bans_on(person, day)))
    yield from sanction_objections(person, trade)


def _bans_on(person: Person, day: date) -> list[Ban]:
    return [ban for ban in person.bans if ban.start <= day <= (ban.end or date.max)]


def _entered(person: Person, trade: Trade, ban: Ban) -> Objection | None:
    rule, lowest = person.setting.law(OTHER, trade.date), _promised(person, ban, trade.date)
    words = {"trade": describe(trade), "name": ban.name or say("dealings.unnamed-ban"), "start": ban.start}
    if lowest is None:
        return Objection(OTHER, Status.BREACH, rule.say("inside" if ban.end else "running", end=ban.end, **words))
    basis = "" if lowest == ban.below_price else rule.say("adjusted", promised=ban.below_price)
    price = trade.price or (trade.unit_price and round_half_up(trade.unit_price, 4))
    if price is None:
        message = rule.say("no-price", lowest=lowest, basis=basis, **words)
        return Objection(OTHER, Status.UNKNOWN, message, (Need("trade.price"),), column="price")
    message = rule.say("below", price=price, lowest=lowest, basis=basis, **words)
    return Objection(OTHER, Status.BREACH, message, column="price") if price < lowest else None


def _promised(person: Person, ban: Ban, day: date) -> Decimal | None:
    """The promised price, after the dividends and share issues up to this day."""
    price, since = ban.below_price, ban.terms_as_of or ban.start
    if price is not None:
        for _, actions in by_date(one for one in person.setting.company.actions or () if since < one.date <= day):
            price = ex_price(price, actions)
    return price


def lowest_price(person: Person, day: date) -> Decimal | None:
    """The lowest price at which a sale on this day keeps every promise."""
    return max(filter(None, (_promised(person, ban, day) for ban in _bans_on(person, day))), default=None)


def ban_ends(person: Person) -> list[Due]:
    """The last day of each ban on this person that has one. A period of months includes its disputed anniversary."""
    setting, listed = person.setting, person.setting.company.listed
    terms = person.office.terms
    starts = [(LEAVER, t.left) for t in terms if t.left and not any(_serves_past(other, t.left) for other in terms)]
    starts += [(LISTING, listed)] if listed else []
    ends = [Due(add_months(day, setting.number(rule, day, "months")), rule, person.name, day) for rule, day in starts]
    ends += [Due(ban.end, OTHER, person.name, ban.start) for ban in person.bans if ban.end]
    return sorted({*ends, *sanction_ends(person)})


def _after_leaving(person: Person, trade: Trade) -> Objection | None:
    terms = person.office.begun(trade.date)
    left = max((term.left for term in terms if term.left and term.left <= trade.date), default=None)
    stayed = left and any(_serves_past(term, left) for term in terms)
    if left and not stayed and (ban := _months_after(person, trade, LEAVER, left)):
        return ban
    if person.standing(trade.date) is not Standing.TERM_OVER:
        return None
    ban = _months_after(person, trade, LEAVER, max(term.term_end for term in terms if term.term_end), "term-over")
    return ban._replace(status=Status.UNKNOWN, needs=(NEED_LEFT,)) if ban else None


def _serves_past(term: Insider, left: date) -> bool:
    """Someone who gives up one post and keeps or takes another without a break has not left."""
    return ((term.term_start or date.min) - left).days <= 1 and (term.left or term.term_end or date.max) > left


def _months_after(person: Person, trade: Trade, name: str, start: date, key: str = "") -> Objection | None:
    months = person.setting.number(name, trade.date, "months")
    until = add_months(start, months)
    if not start <= trade.date <= until:
        return None
    status, usual = (Status.WARNING, "last-day") if trade.date == until else (Status.BREACH, "inside")
    rule = person.setting.law(name, trade.date)
    return Objection(
        name, status, rule.say(key or usual, trade=describe(trade), start=start, months=months, until=until)
    )
