"""What an audit returns."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, ClassVar

from vestgate.model.finding import Finding
from vestgate.model.plain import plain
from vestgate.model.problems import InputError, Problem
from vestgate.model.record import INTERNAL
from vestgate.model.result import Result
from vestgate.text import Lang, Message

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True, kw_only=True)
class PlanAudit:
    """One plan's findings, or the problems that made its file unusable."""

    file: str
    code: str | None = None
    company: str | None = None
    name: str | None = None
    counted: tuple[str, ...] = ()  # the files whose plans were added to this one for the caps
    same_as: str | None = None  # another file on the same plan
    papers: tuple[str, ...] = ()  # the companion papers that were compared with it
    findings: tuple[Finding, ...] = ()
    assumptions: tuple[str, ...] = ()
    problems: tuple[Problem, ...] = field(default=(), metadata=INTERNAL)
    company_key: str = field(default="", metadata=INTERNAL)

    def error(self, lang: Lang = "zh") -> str:
        return InputError(self.problems).render(lang)


@dataclass(frozen=True)
class PassedOver:
    file: str
    reason: Message


@dataclass(frozen=True, kw_only=True)
class CompanyTally:
    code: str | None
    name: str | None
    plans: int
    counts: dict[str, int]  # findings, by status


@dataclass(frozen=True, kw_only=True)
class RuleTally:
    rule: str
    plans_in_breach: int
    counts: dict[str, int]


@dataclass(frozen=True, kw_only=True)
class Summary:
    """Companies and rules stand with the most breaches first."""

    plans: int
    errors: int
    plans_in_breach: int
    counts: dict[str, int]
    by_company: tuple[CompanyTally, ...]
    by_rule: tuple[RuleTally, ...]


@dataclass(frozen=True, kw_only=True)
class AuditResult(Result):
    kind: ClassVar[str] = "audit"
    long_lists: ClassVar[tuple[str, ...]] = ("plans",)

    findings: tuple[Finding, ...] = field(default=(), metadata=INTERNAL)  # every plan's, in order
    plans: tuple[PlanAudit, ...] = field(metadata=INTERNAL)
    summary: Summary
    skipped: tuple[str, ...] = ()  # documents and YAML files in the folders that are not plans
    passed_over: tuple[PassedOver, ...] = ()  # those, and every other file that was not read

    def exit_code(self, strict: bool = False) -> int:
        return 2 if self.summary.errors else super().exit_code(strict)

    def to_dict(self, lang: Lang = "zh") -> dict[str, Any]:
        plans = [
            {"file": plan.file, "error": plan.error(lang)} if plan.problems else plain(plan, lang)
            for plan in self.plans
        ]
        return super().to_dict(lang) | {"plans": plans}

    def to_frame(self, lang: Lang = "zh") -> "pd.DataFrame":
        """The findings, one to a row, led by their file, company and plan."""
        frame = super().to_frame(lang)
        for position, (column, attribute) in enumerate(
            {"file": "file", "code": "code", "company": "company", "plan": "name"}.items()
        ):
            frame.insert(position, column, [getattr(plan, attribute) for plan in self.plans for _ in plan.findings])
        return frame
