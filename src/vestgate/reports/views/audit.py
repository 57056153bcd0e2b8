"""A batch: whom to follow up and what was not checked, then each fault, then the counts."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from vestgate.audit.result import AuditResult, PassedOver, PlanAudit
from vestgate.model.finding import Finding, Status
from vestgate.reports.digest import finding_headers, finding_row, rule_title
from vestgate.reports.figures import without_empty_columns
from vestgate.reports.layout import only_columns
from vestgate.reports.report import (
    STANDINGS,
    Block,
    FindingList,
    Grid,
    Heading,
    Note,
    Report,
    Tone,
    Verdict,
    standing,
    verdict_of,
)
from vestgate.reports.views.audit_tables import Tallies, faults_of, follow_up, wanted
from vestgate.text import Message, Text, say, say_each

MOST_ROWS = 30  # on a terminal
MOST_IN_FULL = 200
MOST_ABOVE_TABLES = 8  # files that were not checked, on the page; one of its tables has them all
_NAMES_IN_A_NOTE = 10
_RANK = {kind: rank for rank, kind in enumerate(STANDINGS)}
_ROUTINE = ("hidden", "own-report", "copy")  # reasons that leave the auditor nothing to do


def build(result: AuditResult) -> Report:
    summary = result.summary
    distinct = sum(company.plans for company in summary.by_company)
    subtitle = say(
        "audit.subtitle" if distinct == summary.plans else "audit.subtitle-versions",
        companies=len(summary.by_company),
        plans=summary.plans,
        distinct=distinct,
        breach=summary.plans_in_breach,
    )
    return Report(say("audit.title"), subtitle, _verdict(result), list(_blocks(result)))


def _verdict(result: AuditResult) -> Verdict:
    verdict, errors = verdict_of(result.findings), result.summary.errors
    unlisted = sum(other.reason == say("files.list") for other in result.passed_over)
    parts: list[Text] = [verdict.text] if result.summary.plans else []
    parts += [say(f"audit.some-{key}", count=n) for key, n in (("unusable", errors), ("unlisted", unlisted)) if n]
    tone = Tone.BAD if errors else Tone.CAUTION if unlisted and verdict.tone is not Tone.BAD else verdict.tone
    return Verdict(tone, say("common.sentences", parts=parts))


def findings_grid(title: Text, found: Iterable[tuple[PlanAudit, Finding]]) -> Grid:
    """Findings with their company and plan, the gravest first."""
    ordered = sorted(found, key=lambda pair: _RANK.get(standing(pair[1]), len(_RANK)))
    rows = [(plan.code, plan.company, plan.name, *finding_row(finding)) for plan, finding in ordered]
    headers = [*say_each("audit", "code", "company", "plan"), *finding_headers()]
    return Grid(title, headers, rows, export=True, detail=True, spreadsheet_only=True)


def _blocks(result: AuditResult) -> Iterator[Block]:
    checked = [plan for plan in result.plans if not plan.problems]
    unusable = [plan for plan in result.plans if plan.problems]
    tallies = Tallies(result)
    yield without_empty_columns(follow_up(result.plans))
    if tallies.unjudged:
        rules = say("common.clauses", parts=list(map(rule_title, tallies.unjudged)))
        yield Note(say("audit.unjudged", count=len(tallies.unjudged), rules=rules))
    if unusable:
        yield Heading(say("audit.unusable", count=len(unusable)))
        yield from (Note(_cause(plan), Tone.BAD) for plan in unusable)
    faults = findings_grid(say("audit.faults"), ((plan, each) for plan in checked for each in faults_of(plan)))
    yield faults
    rows = [_unchecked_row(plan.file, _cause(plan), plan.code, plan.company) for plan in unusable]
    if rows := rows + [_unchecked_row(other.file, other.reason) for other in _by_concern(result.passed_over)]:
        yield replace(faults, title=say("audit.unchecked-files"), rows=rows)  # so that a CSV file stays one table
    if checked:
        yield from _faults(checked)
        yield from (_long(tallies.by_company()), tallies.by_rule(), _long(tallies.by_plan()))
        yield from [grid] if (grid := wanted(checked)).rows else []
    yield from _passed_over(result.passed_over)


def as_tables(report: Report, result: AuditResult) -> Report:
    """For the page: tables to sort and filter, under the files that want attention."""
    files = [Note(_cause(plan), Tone.BAD) for plan in result.plans if plan.problems]
    files += [
        Note(say("audit.not-checked", file=other.file, reason=other.reason), Tone.CAUTION)
        for other in _by_concern(result.passed_over)
        if not _is_routine(other)
    ]
    if (rest := len(files) - MOST_ABOVE_TABLES) > 0:
        files[MOST_ABOVE_TABLES:] = [Note(say("audit.more-unchecked", count=rest), Tone.CAUTION)]
    unwanted = say("reports.evidence"), say("reports.rule")
    tables = [
        replace(
            without_empty_columns(only_columns(grid, lambda header: header not in unwanted)), spreadsheet_only=False
        )
        for grid in report.blocks
        if isinstance(grid, Grid) and grid.rows and grid.headers
    ]
    general = say("audit.unjudged").forms, say("defaults.note").forms
    notes = [note for note in report.blocks if isinstance(note, Note) and getattr(note.text, "forms", {}) in general]
    return replace(report, blocks=[*files, *tables, *notes])


def _is_routine(other: PassedOver) -> bool:
    return any(other.reason.forms == say(f"files.{key}").forms for key in _ROUTINE)


def _by_concern(files: Sequence[PassedOver]) -> list[PassedOver]:
    return sorted(files, key=lambda other: (other.reason != say("files.list"), _is_routine(other)))


def _passed_over(files: Sequence[PassedOver]) -> Iterator[Block]:
    """As notes, which no format cuts short."""
    by_reason: dict[Message, list[str]] = {}
    for other in _by_concern(files):
        by_reason.setdefault(other.reason, []).append(other.file)
    if files:
        yield Heading(say("audit.passed-over", count=len(files)))
    for reason, names in by_reason.items():
        for start in range(0, len(names), _NAMES_IN_A_NOTE):
            yield Note(say("common.placed", place=names[start : start + _NAMES_IN_A_NOTE], text=reason))


def _unchecked_row(file: str, reason: Message, code: str | None = None, name: str | None = None) -> tuple[object, ...]:
    return code, name, None, say("audit.unchecked"), None, None, reason, file, None, None, None, None


def _cause(plan: PlanAudit) -> Message:
    first, more = plan.problems[0], len(plan.problems) - 1
    parts = [say("audit.worded", zh=first.render("zh"), en=first.render("en"))]
    cause = say("common.sentences", parts=parts + ([say("common.more-problems", count=more)] if more else []))
    named = first.where.file.replace("\\", "/").endswith(plan.file.replace("\\", "/"))
    return cause if named else say("audit.because", file=plan.file, cause=cause)


def _faults(plans: Sequence[PlanAudit]) -> Iterator[Block]:
    faulty = [(plan, findings) for plan in plans if (findings := faults_of(plan))]
    faulty.sort(key=lambda pair: all(finding.status is not Status.BREACH for finding in pair[1]))
    for plan, findings in faulty[:MOST_IN_FULL]:
        title = " ".join(filter(None, (plan.code, plan.company, plan.name)))
        yield Heading(say("common.aside", text=title, aside=plan.file) if title else plan.file)
        if plan.counted and any(finding.rule in ("person-cap", "total-cap") for finding in findings):
            yield Note(say("audit.added", files=plan.counted))
        yield FindingList(findings)
    if len(faulty) > MOST_IN_FULL:
        yield Note(say("audit.more-faulty", count=len(faulty) - MOST_IN_FULL), Tone.CAUTION)


def _long(grid: Grid) -> Grid:
    return replace(without_empty_columns(grid), detail=len(grid.rows) > MOST_ROWS)
