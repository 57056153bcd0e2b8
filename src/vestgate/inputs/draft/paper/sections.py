"""The headings under which a passage stands, and so which instrument it is about when it names none."""

import re
from collections.abc import Iterator, Sequence

from vestgate.inputs.draft.pieces.numbers import NUMERAL
from vestgate.inputs.draft.pieces.terms import INSTRUMENT, named
from vestgate.model.terms import Instrument

_HEADING = re.compile(  # a group for each level, the highest first, and then the title if it is no sentence
    rf"\n(?:(第{NUMERAL}章)|(第{NUMERAL}节)|({NUMERAL}、)|(（{NUMERAL}）)|(\d\d?[、.](?!\d))|(（\d\d?）))"
    r"(?=(?:([^，。；：\n]{1,30})[：\n])?)"
)
_SECTION = 2  # the level of 一、, at or above which a heading changes the subject
_NAMES = re.compile(rf"{INSTRUMENT}(?:[与和及或、/]+{INSTRUMENT})*")
_MEMORY = 600  # characters


def chapter(text: str, position: int, instruments: Sequence[Instrument]) -> Instrument | None:
    """The instrument of the nearest heading that names just one, among those under which the position stands."""
    if len(instruments) == 1:
        return instruments[0]
    titled = (named(title, instruments) for _, _, title in _headings(text, position))
    return next((kinds[0] for kinds in titled if len(kinds) == 1), None)


def discussed(text: str, position: int, instruments: Sequence[Instrument]) -> Instrument | None:
    """The instrument that this section last named, unless it named several in one breath; else its chapter's."""
    if len(instruments) > 1:
        section = next((start for level, start, _ in _headings(text, position) if level <= _SECTION), 0)
        for name in reversed(_NAMES.findall(text, max(position - _MEMORY, section), position)):
            if len(kinds := named(name, instruments)) == 1:
                return kinds[0]
            if name != "限制性股票" and kinds:
                break
    return chapter(text, position, instruments)


def _headings(text: str, position: int) -> Iterator[tuple[int, int, str]]:
    """The level, start and title of each heading under which the position stands, from the innermost outwards."""
    below = _HEADING.groups
    for heading in reversed(list(_HEADING.finditer(text, 0, position))):
        if (level := _level(heading)) < below:
            below = level
            yield level, heading.start(), heading[_HEADING.groups] or ""


def sections(text: str) -> Iterator[tuple[str, range]]:
    """Each heading's title, with the stretch that it governs."""
    opened: list[tuple[int, int, str]] = []
    for heading in _HEADING.finditer(text):
        while opened and opened[-1][0] >= _level(heading):
            _, start, title = opened.pop()
            yield title, range(start, heading.start())
        opened.append((_level(heading), heading.start(), heading[_HEADING.groups] or ""))
    yield from ((title, range(start, len(text))) for _, start, title in opened)


def in_contents(line: str) -> bool:
    """Whether a heading is only an entry in the table of contents."""
    return line[-1:].isdecimal() or bool(re.search("[.…·]{2}", line))


def _level(heading: re.Match[str]) -> int:
    return next(at for at, number in enumerate(heading.groups()) if number)
