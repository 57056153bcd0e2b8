"""A grant's deadline in words."""

from vestgate.calendar.granting import GrantPeriod
from vestgate.model.terms import Instrument
from vestgate.text import Message, Text, say


def deadline_in_words(period: GrantPeriod) -> Message | None:
    deadline, plain, grant = period.deadline, period.deadline_plain, period.grant
    if period.deferred:
        return say("calendar.deadline-deferred")
    if plain is None:
        return None
    parts: list[Text] = [str(deadline)]
    if deadline != plain:
        parts = [say(f"calendar.deadline-{'skipping' if deadline else 'suspended'}", deadline=deadline, plain=plain)]
    if period.last_trading_day != deadline:
        parts.append(say("calendar.last-trading", day=period.last_trading_day))
    if period.count and period.count.undated:
        parts.append(say("calendar.deadline-undated"))
    if grant.instrument in (Instrument.TYPE1, Instrument.OPTION) and not grant.reserve:
        parts.append(say("calendar.register"))
    return say("common.clauses", parts=parts)
