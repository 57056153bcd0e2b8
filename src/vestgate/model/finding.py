"""What a rule concludes."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from vestgate.model.confirmation import Confirmation
from vestgate.model.where import Where
from vestgate.text import Message, Term


class Status(Term):
    """In order of gravity."""

    BREACH = "breach", "违规", "breach"
    WARNING = "warning", "提示", "warning"
    UNKNOWN = "unknown", "待补充", "unknown"
    PASS = "pass", "通过", "pass"
    NOT_APPLICABLE = "not-applicable", "不适用", "not applicable"


_FAULTS = (Status.BREACH, Status.WARNING, Status.UNKNOWN)


class Evidence(Term):
    """How well the encoded rule is established."""

    TEXT = "T", "已核对条文", "rule text read"
    FILINGS = "F", "依据公告或解读", "filings or commentary only"
    UNCONFIRMED = "U", "未经证实", "unconfirmed"
    ARITHMETIC = "A", "算术核对", "arithmetic"


class Need(NamedTuple):
    """A fact that would settle an `unknown`."""

    fact: str  # its name in messages/facts.yaml: `company.share_capital`, `grant.price`, `roster.hired`
    grant: str = ""  # the grant that lacks it, for a grant's or a roster's fact
    later: bool = False  # it comes into being with a step that the plan has not reached


class Finding(NamedTuple):
    rule: str
    status: Status
    subject: str
    message: Message
    citation: Message
    evidence: Evidence
    where: Where
    needs: tuple[Need, ...] = ()
    also: tuple[Where, ...] = ()  # further passages that the finding rests on
    later: bool = False  # an `unknown` that waits only for steps that the plan has not reached
    confirmed: Confirmation | None = None
    lenient: bool = False  # its rule is newer than some files, so its `unknown` does not fail a strict run

    @property
    def is_open(self) -> bool:
        """Whether somebody has to act on it now."""
        return self.status in _FAULTS and not (self.later or self.confirmed)

    def __reduce__(self) -> tuple[Any, ...]:
        """An audit's workers send tens of thousands, and the usual way is half as slow again."""
        return tuple.__new__, (Finding, tuple(self))

    def fails(self, strict: bool) -> bool:
        excused = not strict or self.confirmed or (self.lenient and self.status is Status.UNKNOWN)
        return self.status is Status.BREACH or (self.status in _FAULTS and not excused)

    @property
    def values(self) -> Mapping[str, object]:
        """The figures in the message. `used` and `limit` stand for a quantity and its cap."""
        return self.message.args
