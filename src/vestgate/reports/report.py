"""The blocks that every report is made of. A view chooses them, and each format draws them in its own way."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import field
from datetime import date
from decimal import Decimal
from enum import StrEnum
from fractions import Fraction
from typing import NamedTuple

from vestgate.model.day import Day, State
from vestgate.model.finding import Finding, Status
from vestgate.model.frozen import Frozen
from vestgate.text import Text, say, say_each


class Tone(StrEnum):
    GOOD = "good"
    BAD = "bad"
    CAUTION = "caution"
    PLAIN = "plain"


class Verdict(NamedTuple):
    tone: Tone
    text: Text


class Heading(Frozen, kw_only=False):
    text: Text


class Note(Frozen, kw_only=False):
    text: Text
    tone: Tone = Tone.PLAIN
    terminal_only: bool = False  # it tells what the terminal leaves out


class Pairs(Frozen, kw_only=False):
    title: Text
    items: Sequence[tuple[Text, object]]


class Grid(Frozen, kw_only=False):
    """A table of raw values. An int is shown with thousands separators, so give a year as text."""

    title: Text
    headers: Sequence[Text]
    rows: Sequence[Sequence[object]]
    totals: Sequence[object] = ()
    export: bool = False  # the table that a CSV file holds
    detail: bool = False  # too long for the terminal
    spreadsheet_only: bool = False  # another block shows the same in documents
    not_in_memo: Sequence[Text] = ()  # the headers of columns that a board can do without


class FindingList(Frozen, kw_only=False):
    findings: Sequence[Finding]
    steps: Grid | None = None  # what comes next, for a plan that is under way


class Months(Frozen, kw_only=False):
    title: Text
    days: Sequence[Day]


class Bar(NamedTuple):
    label: Text
    used: int | Decimal | Fraction
    limit: int | Decimal | Fraction

    @property
    def share(self) -> Fraction | None:
        """How much of the limit is used."""
        return Fraction(self.used) / Fraction(self.limit) if self.limit else None


class Bars(Frozen, kw_only=False):
    """Limits as pictures. The terminal leaves them out, so their figures must also stand in another block."""

    title: Text
    bars: Sequence[Bar]

    def as_grid(self) -> Grid:
        headers = say_each("reports", "matter", "used", "limit", "share-used")
        return Grid(self.title, headers, [(*bar, bar.share) for bar in self.bars])


Block = Heading | Note | Pairs | Grid | FindingList | Months | Bars


class Event(NamedTuple):
    """An all-day entry for a calendar file. Both ends are included."""

    start: date
    end: date
    title: Text
    description: Text = ""
    reminders: Sequence[int] = ()  # days before it


class Report(Frozen, kw_only=False):
    title: Text
    subtitle: Text = ""
    verdict: Verdict | None = None
    blocks: Sequence[Block] = ()
    events: Sequence[Event] = ()
    # The matter in a few lines, worked out only for the first page of a memo.
    brief: Callable[[], Pairs | Grid] | None = field(default=None, kw_only=True)


class UserSheet(NamedTuple):
    """One of the user's own tables, with the findings that stand at its cells."""

    file: str
    rows: Sequence[Sequence[object]]
    header_row: int  # counted from 1, as are the rows and columns of `faults`
    faults: Mapping[int, Mapping[int, Sequence[Finding]]]
    name: str = ""
    data: bytes = b""  # the file, for its formatting


_TONES: dict[Status | State, Tone] = {
    Status.BREACH: Tone.BAD,
    Status.WARNING: Tone.CAUTION,
    Status.UNKNOWN: Tone.CAUTION,
    Status.PASS: Tone.GOOD,
    State.BLOCKED: Tone.BAD,
    State.TENTATIVE: Tone.CAUTION,
    State.OPEN: Tone.GOOD,
}


def tone_of(value: object) -> Tone:
    """The colour of a status or of a day's state."""
    return _TONES.get(value, Tone.PLAIN) if isinstance(value, Status | State) else Tone.PLAIN


STANDINGS = ("breach", "warning", "unknown", "later", "confirmed", "pass")


def standing(finding: Finding) -> str:
    """What a report counts a finding as: one that is confirmed, or for a later step, is apart from its status."""
    return "confirmed" if finding.confirmed else "later" if finding.later else finding.status


def verdict_of(findings: Iterable[Finding]) -> Verdict:
    """One sentence on a set of findings. It is good only when something passed and nothing is open now."""
    counts = Counter(map(standing, findings))
    tally = [say(f"reports.count-{part}", count=counts[part]) for part in STANDINGS if counts[part]]
    for status in (Status.BREACH, Status.UNKNOWN, Status.WARNING, Status.PASS):
        if counts[status] or (status is Status.PASS and counts["confirmed"]):
            return Verdict(tone_of(status), say(f"reports.verdict-{status}", tally=tally))
    return Verdict(Tone.PLAIN, say("reports.verdict-nothing"))
