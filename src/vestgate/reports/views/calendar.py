"""`vestgate calendar`, laid out for someone who is choosing a date."""

import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import date

from vestgate.model.day import Basis, State
from vestgate.model.plan import Plan
from vestgate.model.terms import Instrument
from vestgate.planning.notes import PersonNote
from vestgate.planning.planner import CalendarResult, GrantSpan, Span, TrancheSpan
from vestgate.reports.days import because, dating_advice, days_grid, runs_grid, weekday
from vestgate.reports.diary import Entry, Name, day_entries, diary, named
from vestgate.reports.report import Block, Event, FindingList, Grid, Heading, Months, Note, Pairs, Report, Tone, Verdict
from vestgate.reports.views.check import plan_title
from vestgate.text import Message, Text, say, say_each

_REMINDERS = (14, 3)  # days before a deadline


def build(result: CalendarResult) -> Report:
    as_of = result.provenance.as_of if result.provenance else date.min
    spans: list[GrantSpan | TrancheSpan] = []
    for grant in result.grants:
        spans += [grant, *(tranche for tranche in result.tranches if tranche.grant == grant.name)]
    spans = [span for span in spans if span.days]
    blocks: list[Block] = [block for span in spans for block in _section(span)]
    days = [day for span in spans for day in span.days]
    blocks += _blackouts(result, min((day.date for day in days), default=date.min))
    blocks += dating_advice(reason for day in days for reason in day.reasons)
    if result.findings:
        blocks.append(FindingList(result.findings))
    blocks += caveats((day.date, day.basis) for day in days)
    blocks.append(days_grid(say("calendar.every-day"), [(_label(span), span.days) for span in spans]))
    subtitle = " · ".join(filter(None, (plan_title(result.plan), result.person)))
    report = Report(say("calendar.title"), subtitle, _verdict(spans, as_of), blocks)
    return diary(report, (*_identity(result.plan), result.person), list(_entries(result, spans)), _selection(result))


def _blackouts(result: CalendarResult, since: date) -> Iterator[Grid]:
    shown = (one for one in result.blackouts if (one.end or since) >= since)
    if rows := [(one.start, one.end or say("calendar.until-disclosed"), one.cause) for one in shown]:
        yield Grid(say("calendar.blackouts"), say_each("calendar", "from", "to", "why"), rows)


def _selection(result: CalendarResult) -> Name:
    return named(*(grant.name for grant in result.grants)) if len(result.grants) < len(result.plan.grants) else ()


def _identity(plan: Plan) -> tuple[object, ...]:
    """A company and a name with its year are one plan. Short of that, its first date and its sizes tell it apart."""
    company = plan.company.code or plan.company.name
    name = re.sub(r"[（(]?(?:草案|修订稿|修订版|摘要)[）)]?", "", plan.name or "")
    if company and re.search(r"20\d\d|第.{1,3}期|首期", name):
        return "plan", company, name
    first = plan.announced or plan.approved or next((grant.date for grant in plan.grants), None)
    return "plan", company, name, first, *(f"{grant.instrument} {grant.shares}" for grant in plan.grants[:1])


def _entries(result: CalendarResult, spans: Sequence[GrantSpan | TrancheSpan]) -> Iterator[Entry]:
    for span in spans:
        grant, number = (span.name, 0) if isinstance(span, GrantSpan) else (span.grant, span.number)
        yield from day_entries(named(grant, span.instrument, number), _label(span), span.days)
    for span in result.grants:
        if day := span.deadline or span.deadline_plain:  # an undisclosed event leaves no deadline to show
            trading = (one.date for one in reversed(span.days) if one.state is not State.CLOSED)
            title, reminders = say("calendar.deadline-event", grant=span.name), () if span.granted else _REMINDERS
            event = Event(next(trading, day), day, title, span.explained or "", reminders)
            yield Entry(named(span.name, span.instrument, "deadline"), event, void=span.deadline is None)


def caveats(days: Iterable[tuple[date, Basis]]) -> list[Note]:
    """What the days shown cannot know."""
    years = sorted({(day.year, basis) for day, basis in days})
    notes = [
        Note(say(f"calendar.basis-{basis}", years=listed))
        for basis in (Basis.STATE_COUNCIL, Basis.FORECAST)
        if (listed := [year for year, its in years if its is basis])
    ]
    return [*notes, Note(say("calendar.may-arise"))]


def people_grid(people: Sequence[PersonNote]) -> Grid:
    headers = say_each("calendar", "name", "first-day", "why")
    return Grid(say("calendar.people"), headers, [(p.name, p.first_day, because(p.reasons)) for p in people])


def _verdict(spans: Sequence[GrantSpan | TrancheSpan], as_of: date) -> Verdict:
    """The next date that has to be chosen, unless a first grant has missed its own."""
    firsts = (s for s in spans if isinstance(s, GrantSpan) and not (s.granted or s.reserve or s.deferred))
    if missed := next((span for span in firsts if (span.deadline or as_of) < as_of), None):
        return Verdict(Tone.CAUTION, say("calendar.missed", grant=missed.name, deadline=missed.deadline))
    ahead = [
        s for s in spans if s.days[-1].date >= as_of and not (s.granted if isinstance(s, GrantSpan) else s.completed)
    ]
    if not ahead:
        placed = any(isinstance(span, TrancheSpan) for span in spans)
        return Verdict(Tone.PLAIN, say("calendar.all-past" if placed else "calendar.nothing-placed"))
    return _prospect(min(ahead, key=lambda span: span.days[0].date), as_of)


def _prospect(span: GrantSpan | TrancheSpan, as_of: date) -> Verdict:
    if not any(day.state.usable for day in span.days if day.date >= as_of):
        return Verdict(Tone.BAD, say("calendar.none-usable", label=_label(span)))
    if span.next_safe is None:
        return Verdict(Tone.CAUTION, say("calendar.none-safe", label=_label(span)))
    day = span.next_safe
    return Verdict(Tone.GOOD, say("calendar.next-safe", label=_label(span), day=day, weekday=weekday(day.weekday())))


def _label(span: GrantSpan | TrancheSpan) -> Message:
    if isinstance(span, GrantSpan):
        return say("calendar.grant-label", grant=span.name)
    return say(f"calendar.tranche-{span.instrument or Instrument.TYPE2}", grant=span.grant, number=span.number)


def _section(span: GrantSpan | TrancheSpan) -> Iterator[Block]:
    items: list[tuple[Text, object]]
    if isinstance(span, GrantSpan):
        items = [(say("calendar.deadline"), span.explained), (say("calendar.granted"), span.granted)]
    else:
        items = [(say("calendar.period"), say("common.span", start=span.opens, end=span.closes))]
        items.append((say("calendar.ratio"), span.ratio))
        items.append((say("calendar.in-register"), say("calendar.completed") if span.completed else None))
    yield Heading(_label(span))
    yield Pairs("", [item for item in (*items, *_safe_days(span)) if item[1] is not None])
    yield runs_grid("", span.days)
    if span.people:
        yield people_grid(span.people)
    yield Months("", span.days)


def _safe_days(span: Span) -> Iterator[tuple[Text, object]]:
    yield say("calendar.safe"), span.earliest_safe or say("calendar.not-yet")
    if span.next_safe != span.earliest_safe:
        yield say("calendar.safe-from-now"), span.next_safe
