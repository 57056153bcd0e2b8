"""What a plan has to announce."""

from collections.abc import Iterator
from datetime import date

from vestgate.agenda.result import Desk, Item, Kind
from vestgate.calendar.notices import disclose_by
from vestgate.calendar.seasons import postponements_joined
from vestgate.calendar.windows import runs_on
from vestgate.model.governance import Disclosed
from vestgate.model.plan import Plan
from vestgate.model.register import EntryKind
from vestgate.model.terms import ReportKind
from vestgate.text import say
from vestgate.vesting.adjust import adjusted
from vestgate.vesting.history import History


def plan_notices(desk: Desk, history: History, until: date) -> Iterator[Item]:
    """A step that is not announced is overdue only in a file that records announcements; later events have no key."""
    steps = list(_steps(history.plan))
    kept = any(told for key, *_, told in steps if key != "draft")
    for key, subject, event, told in steps:
        if event and (told is None or told > desk.as_of):
            text, day = say(f"agenda.tell-{key}", day=event), disclose_by(desk.company, event)
            owed = kept or (key == "draft" and not (history.plan.approved or history.plan.first_granted))
            yield desk.item(Kind.DISCLOSURE, day, "disclosure-deadline", text, subject, key, owed=owed)
    for key, subject, event in dict.fromkeys(_events(history, until)):
        text, day = say(f"agenda.tell-{key}", day=event), disclose_by(desk.company, event)
        yield desk.item(Kind.DISCLOSURE, day, "later-disclosure", text, subject, key, event)


def _steps(plan: Plan) -> Iterator[tuple[str, str, date | None, date | None]]:
    told = plan.disclosed or Disclosed()
    yield "draft", "", plan.board_date, plan.announced
    yield "state", "", plan.state_approved, told.state_approved
    yield "meeting", "", plan.approved, told.approved
    yield from (("grant", grant.name, grant.date, grant.disclosed) for grant in plan.grants)


def _events(history: History, until: date) -> Iterator[tuple[str, str, date]]:
    plan = history.plan
    for change in plan.amendments or ():
        yield from (("change", change.grant or "", day) for day in (change.date, change.approved) if day)
    for entry, grants, _ in plan.bookings:
        if entry.kind is EntryKind.SETTLE:
            yield from (("settlement", name, entry.date) for name in grants)
        elif entry.kind is EntryKind.CANCEL:
            yield "cancellation", entry.grant or "", entry.date
    for ledger in history.ledgers.values():
        yield from (("called-off", ledger.grant.name, one.cancelled.date) for one in ledger.tranches if one.cancelled)
        if any(map(any, ledger.shares)):
            days = (step.date for step in adjusted(plan, ledger.grant, until).steps)
            yield from (("adjustment", "", day) for day in days if runs_on(plan, day))
    if plan.ended:
        yield "ending", "", plan.ended


def periodic_notices(desk: Desk, plans: list[Plan]) -> Iterator[Item]:
    """Each annual and half-year report whose period a plan ran in."""
    for report in postponements_joined(desk.company):
        if report.kind in (ReportKind.ANNUAL, ReportKind.HALF_YEAR) and report.day and not report.published:
            first = date(report.day.year - (report.kind is ReportKind.ANNUAL), 1, 1)
            if any(
                (plan.approved or plan.first_granted or date.max) < report.day and runs_on(plan, first)
                for plan in plans
            ):
                text = say("agenda.tell-periodic", report=report.kind)
                yield desk.item(Kind.DISCLOSURE, report.day, "periodic-disclosure", text, "", report.kind.value, first)
