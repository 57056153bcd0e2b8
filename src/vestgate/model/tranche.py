"""A grant's schedule."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Annotated

from vestgate.model.assessment import Cancellation
from vestgate.model.conditions import Condition
from vestgate.model.record import Faults, Key, Portion, Record, Year
from vestgate.model.terms import ReportKind, SameDay
from vestgate.text import say

Months = Annotated[int, "months"]


class Tranche(Record):
    start: Annotated[Months | None, Key("起始月数", name="from")] = None
    end: Annotated[Months | None, Key("截止月数", name="to")] = None
    ratio: Annotated[Portion | None, Key("比例", "归属比例", "行权比例", "解除限售比例")] = None
    year: Annotated[Year | None, Key("考核年度")] = None
    condition: Annotated[Condition | None, Key("公司层面考核")] = None
    cancelled: Annotated[Cancellation | None, Key("取消")] = None

    def faults(self) -> Faults:
        if self.start is not None and self.end is not None and self.end <= self.start:
            yield "to", say("inputs.tranche-backwards", start=self.start, end=self.end)


class LateSchedule(Record):
    """The tranches that a reserve takes instead when it is granted after a report."""

    report: Annotated[ReportKind, Key("报告")] = ReportKind.Q3
    year: Annotated[Year, Key("会计年度")]
    same_day: Annotated[SameDay, Key("披露当日")] = SameDay.OPEN  # `open` takes the later schedule, with a warning
    tranches: Annotated[tuple[Tranche, ...], Key("分期安排")]

    def faults(self) -> Faults:
        if self.report in (ReportKind.FORECAST, ReportKind.FLASH):
            yield "report", say("inputs.not-periodic")


def are_rounded_equal_parts(ratios: Sequence[Fraction]) -> bool:
    """Such as 33.33% three times."""
    return set(ratios) == {round(Fraction(1, len(ratios)), 4)}
