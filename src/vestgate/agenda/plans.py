"""One plan's deadlines, windows, settlements and cancellations."""

from collections.abc import Iterator
from datetime import date

from vestgate.agenda.result import Desk, Item, Kind
from vestgate.calendar.dates import DAY
from vestgate.calendar.windows import Window, expiry, runs_on
from vestgate.law.provision import fact_names
from vestgate.model.assessment import Cause
from vestgate.model.finding import Need
from vestgate.model.terms import Instrument
from vestgate.text import Message, say
from vestgate.vesting.history import History
from vestgate.vesting.ledger import UNSETTLED, Lapse, Ledger


def plan_items(desk: Desk, history: History) -> Iterator[Item]:
    plan = history.plan
    yield from _cancellations(desk, history)
    if faults := [finding for finding in history.of_the_register() if finding.is_open]:
        key = "agenda.no-register" if plan.register is None else "agenda.register-faults"
        yield desk.item(Kind.FACT_NEEDED, desk.as_of, faults[0].rule, say(key, count=len(faults)))
    yield from _ending(desk, history)
    if not runs_on(plan, desk.as_of):
        return
    if not plan.grants:
        yield _needed(desk, "grant-deadline", "", Need("plan.grants"))
    for ledger in history.ledgers.values():
        items = [*_granting(desk, ledger), *_tranches(desk, history, ledger)]
        yield from (item for item in items if item.date <= (plan.ended or date.max))


def _ending(desk: Desk, history: History) -> Iterator[Item]:
    """A life that is not given is asked for on the earliest day it can end: when the last window closes."""
    plan = history.plan
    closes = [window.closes for ledger in history.ledgers.values() for window in ledger.award.windows.placed.values()]
    if plan.ended:
        yield desk.item(Kind.PLAN_ENDS, plan.ended, "cancellation", say("agenda.plan-ended"))
    elif last := expiry(plan):
        yield desk.item(Kind.PLAN_ENDS, last - DAY, "validity", say("agenda.plan-ends", months=plan.validity_months))
    elif closes:
        yield desk.item(Kind.FACT_NEEDED, max(closes), "validity", say("agenda.no-validity"))


def _needed(desk: Desk, rule: str, grant: str, *needs: Need) -> Item:
    text = say("agenda.needed", facts=fact_names(needs))
    return desk.item(Kind.FACT_NEEDED, desk.as_of, rule, text, grant, *(need.fact for need in needs))


def _granting(desk: Desk, ledger: Ledger) -> Iterator[Item]:
    grant, period = ledger.grant, ledger.award.period
    registers = (
        grant.instrument in (Instrument.TYPE1, Instrument.OPTION) and (grant.registered or date.max) > desk.as_of
    )
    counted = period.opens and grant.is_first  # it has the 60 days
    if (grant.date or date.max) > desk.as_of:
        yield from _ungranted(desk, ledger, "grant-and-register" if registers else "grant")
    elif registers and counted and not period.is_past(desk.as_of):
        yield _sixty_days(desk, ledger, "register")
    elif registers and not grant.registered and (grant.from_registration or counted):
        rule = "vesting-window" if grant.from_registration else "grant-deadline"
        yield _needed(desk, rule, grant.name, Need("grant.registered"))


def _ungranted(desk: Desk, ledger: Ledger, key: str) -> Iterator[Item]:
    grant, period = ledger.grant, ledger.award.period
    if grant.shares and (grant.waived or 0) >= grant.shares:
        return
    if grant.deferred_from:
        yield from () if grant.date else [_needed(desk, "grant-deadline", grant.name, Need("grant.date"))]
    elif period.opens is None:
        yield _needed(desk, "grant-deadline", "", Need("plan.approved"))
    elif grant.reserve and (day := period.deadline):
        text = say("agenda.reserve-lapsed") if day < desk.as_of else say("agenda.reserve").then(_closed(desk, ledger))
        yield desk.item(Kind.RESERVE_DEADLINE, day, "reserve-deadline", text, grant.name, owed=True)
    else:
        yield _sixty_days(desk, ledger, key)


def _sixty_days(desk: Desk, ledger: Ledger, key: str) -> Item:
    """While an undisclosed event stops the count there is no last day, and nothing is late."""
    period, text = ledger.award.period, say(f"agenda.{key}").then(_closed(desk, ledger)).then(_caution(ledger))
    day = period.deadline or max(period.deadline_plain or desk.as_of, desk.as_of)
    return desk.item(Kind.GRANT_DEADLINE, day, "grant-deadline", text, ledger.grant.name, owed=True)


def _closed(desk: Desk, ledger: Ledger) -> Message | None:
    period = ledger.award.period
    last, due = period.last_trading_day, period.deadline
    return say("agenda.closed", day=last) if due and last != due and due >= desk.as_of else None


def _caution(ledger: Ledger) -> Message | None:
    period = ledger.award.period
    if period.deadline is None:
        return say("agenda.suspended", plain=period.deadline_plain)
    if period.deadline != period.deadline_plain and not period.may_skip:
        return say("agenda.safer", plain=period.deadline_plain)
    return say("agenda.may-move") if period.count and period.count.undated else None


def _tranches(desk: Desk, history: History, ledger: Ledger) -> Iterator[Item]:
    grant, windows = ledger.grant, ledger.award.windows
    if grant.date and windows.needs:
        yield _needed(desk, "vesting-window", grant.name, *windows.needs)
    for number, window in windows.placed.items():
        cancelled = windows.tranches[number - 1].cancelled
        followed = ledger.known and ledger.divided and ledger.granted
        last = cancelled.date - DAY if cancelled else date.max  # until a cancellation takes effect, the dates stand
        if min(window.closes, last) >= desk.as_of and not (followed and not any(ledger.shares[number - 1])):
            yield from (item for item in _window(desk, history, ledger, window, followed) if item.date <= last)


def _window(desk: Desk, history: History, ledger: Ledger, window: Window, followed: bool) -> Iterator[Item]:
    grant, number = ledger.grant, window.number
    verb = say(f"vesting.verb-{grant.instrument or Instrument.TYPE2}")
    words = {"number": number, "verb": verb, "closes": window.closes}

    def item(kind: Kind, day: date, rule: str, text: Message, owed: bool = False) -> Item:
        return desk.item(kind, day, rule, text, grant.name, tranche=number, owed=owed)

    provisional = say("agenda.provisional") if grant.from_registration and not grant.registered else None
    yield item(Kind.WINDOW_OPENS, window.opens, "vesting-window", say("agenda.opens", **words).then(provisional))
    yield item(Kind.WINDOW_CLOSES, window.closes, "vesting-window", say("agenda.closes", **words).then(provisional))
    if (grant.name, number) not in history.settled:
        unrecorded = say("agenda.unrecorded") if window.opens < desk.as_of else None
        yield item(
            Kind.SETTLE_DUE, window.opens, "company-condition", say("agenda.settle", **words).then(unrecorded), True
        )
    elif followed and (
        waiting := [row for row in ledger.at_stage(number, *UNSETTLED) if ledger.shares[number - 1][row]]
    ):
        text = say("agenda.settle-rest", count=len(waiting), **words)
        yield item(Kind.SETTLE_DUE, window.opens, "individual-condition", text, True)


def _cancellations(desk: Desk, history: History) -> Iterator[Item]:
    """Without a register, what lapsed may well have been cancelled; nor is it known that a closed window lapsed."""
    waiting: dict[Ledger, list[tuple[int, Lapse]]] = {}
    for ledger, row, lapse in history.awaiting():
        if history.plan.register is not None or lapse.cause is not Cause.EXPIRED:
            waiting.setdefault(ledger, []).append((row, lapse))
    for ledger, lapses in waiting.items():
        figures = {"count": len(dict(lapses)), "shares": sum(lapse.shares for _, lapse in lapses)}
        since, latest = (pick(lapse.date for _, lapse in lapses) for pick in (min, max))
        earliest = sum(lapse.shares for _, lapse in lapses if lapse.date == since)
        spread = say("agenda.lapsed-since", shares=earliest, latest=latest) if latest > since else None
        text = say(f"agenda.cancel-{ledger.grant.instrument}", **figures).then(spread).then(say("agenda.unrecorded"))
        yield desk.item(Kind.CANCEL_DUE, since, "cancel-due", text, ledger.grant.name, since, owed=True)
