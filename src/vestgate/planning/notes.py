"""The people on a list whose days differ from everyone's."""

from collections.abc import Iterable, Sequence
from datetime import date

from vestgate.model.day import Day, Reason
from vestgate.model.frozen import Frozen
from vestgate.objections.acts import Act
from vestgate.objections.spans import Answer, over_days


class PersonNote(Frozen, kw_only=False):
    name: str
    first_day: date | None  # the first usable day with nothing personal against it, else with no personal bar
    reasons: tuple[Reason, ...]


def notes(act: Act, days: Iterable[Day], of_first: bool = False) -> tuple[PersonNote, ...]:
    """A note on each person who has something against one of the usable days or, with `of_first`, against the first."""
    usable: Sequence[date] = [day.date for day in days if day.state.usable]
    roster, found = act.award.grant.roster, []
    if roster is None:
        return ()
    for row, answers in sorted(over_days(act, usable).items()):
        if reasons := _reasons(answers[:1] if of_first else answers):
            clear = (day for day, own in zip(usable, answers, strict=True) if not own)
            unbarred = (day for day, own in zip(usable, answers, strict=True) if not any(one.bars for one in own))
            found.append(PersonNote(roster.name[row], next(clear, None) or next(unbarred, None), reasons))
    return tuple(found)


def _reasons(answers: Sequence[Answer]) -> tuple[Reason, ...]:
    first_of_each = {(one.rule, one.status): one for own in reversed(dict.fromkeys(answers)) for one in own}
    return tuple(one.reason() for one in sorted(first_of_each.values(), key=lambda one: one.gravity))
