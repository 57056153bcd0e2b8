"""`vestgate can grant` and `vestgate can vest`."""

from collections.abc import Iterator

from vestgate.law.provision import fact_names
from vestgate.model.day import State
from vestgate.model.terms import Instrument
from vestgate.planning.answer import DayAnswer
from vestgate.reports.days import dating_advice, weekday
from vestgate.reports.report import Block, Note, Pairs, Report, Tone, Verdict, tone_of
from vestgate.reports.views.calendar import caveats, people_grid
from vestgate.text import Text, say


def build(result: DayAnswer) -> Report:
    act = say("calendar.grant" if result.act == "grant" else f"calendar.{result.instrument or Instrument.TYPE2}")
    blocks: list[Block] = [
        Note(say("calendar.reason", state=reason.state, text=reason.text), tone_of(reason.state))
        for reason in result.reasons
    ]
    if items := [item for item in _facts(result) if item[1]]:
        blocks.append(Pairs("", items))
    if result.people:
        blocks.append(people_grid(result.people))
    if result.state.usable:
        blocks += dating_advice(result.reasons)
        blocks += [Note(say("calendar.unchecked", facts=fact_names(result.unchecked)))] if result.unchecked else []
        blocks += [Note(say("calendar.day-only"))] if result.act == "vest" else []
    subject: Text = result.grant
    if result.tranche:
        subject = say(f"calendar.tranche-{result.instrument or Instrument.TYPE2}", grant=subject, number=result.tranche)
    return Report(
        say("calendar.can-title", day=result.date, weekday=weekday(result.date.weekday()), act=act),
        say("common.aside", text=subject, aside=result.person) if result.person else subject,
        _verdict(result, act),
        [*blocks, *caveats([(result.date, result.basis)])],
    )


def _verdict(result: DayAnswer, act: Text) -> Verdict:
    if result.state is State.OPEN and result.people:
        return Verdict(Tone.CAUTION, say("calendar.can-but", act=act, count=len(result.people)))
    tone = tone_of(result.state) if result.state.usable else Tone.BAD
    return Verdict(tone, say(f"calendar.can-{result.state}", act=act))


def _facts(result: DayAnswer) -> Iterator[tuple[Text, object]]:
    if not result.state.usable:
        later = result.act == "vest" and result.next and result.next > (result.last_day or result.next)
        found = say("calendar.in-a-later-one", day=result.next) if later else result.next
        yield say("calendar.next"), found or say("calendar.no-next")
    if result.state is not State.OPEN and result.next and result.next_open != result.next:
        yield say("calendar.next-open"), result.next_open or say("calendar.not-yet")
    if result.act == "grant":
        yield say("calendar.deadline"), result.deadline
        yield say("calendar.granted"), result.granted
    else:
        yield say("calendar.closes"), result.last_day
