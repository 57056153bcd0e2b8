"""`vestgate compare`."""

from collections.abc import Iterator, Sequence
from pathlib import PureWindowsPath

from vestgate.checks.papers.changes import Change, CompareResult
from vestgate.checks.papers.differences import PASSAGE
from vestgate.model.finding import Finding, Status
from vestgate.model.sources import brief
from vestgate.model.where import Where
from vestgate.reports.digest import rule_title
from vestgate.reports.report import Block, FindingList, Grid, Heading, Note, Report, Tone, Verdict
from vestgate.reports.views.check import plan_title
from vestgate.text import Text, say, say_each


def build(result: CompareResult) -> Report:
    files = {"old": PureWindowsPath(result.old).name, "new": PureWindowsPath(result.new).name}
    if files["old"] == files["new"]:
        files = {"old": result.old, "new": result.new}
    subtitle = say("papers.versions", plan=plan_title(result.plan), **files)
    return Report(say("papers.title"), subtitle, _verdict(result), list(_blocks(result)))


def _verdict(result: CompareResult) -> Verdict:
    figures = sum(change.fact == PASSAGE for change in result.changes)
    parts = [
        say(
            "papers.changed" if figures else "papers.changed-facts",
            count=len(result.changes) - figures,
            figures=figures,
            same=result.unchanged,
        )
        if result.changes
        else say("papers.unchanged", same=result.unchanged),
        *([say("papers.some-unmatched", count=len(result.unmatched))] if result.unmatched else []),
        say("papers.turnover", came=len(result.findings), went=len(result.resolved), stayed=len(result.remaining)),
    ]
    breached = any(finding.status is Status.BREACH for finding in result.findings)
    tone = Tone.BAD if breached else Tone.CAUTION if result.findings else Tone.PLAIN
    return Verdict(tone, say("common.sentences", parts=parts))


def _blocks(result: CompareResult) -> Iterator[Block]:
    if any(change.fact == "company.code" and change.old and change.new for change in result.changes):
        yield Note(say("papers.other-company"), Tone.CAUTION)
    headers = say_each("papers", "fact", "old", "new", "old-place", "new-place")
    for title, figures in (("facts", False), ("figures", True)):
        if rows := [_row(change) for change in result.changes if (change.fact == PASSAGE) == figures]:
            yield Grid(say(f"papers.{title}"), headers, rows)
    quoted = [(*_row(change), change.old_quote, change.new_quote) for change in (*result.changes, *result.unmatched)]
    headers = [*headers, *say_each("papers", "old-words", "new-words")]
    yield Grid(say("papers.quoted"), headers, quoted, export=True, detail=True, spreadsheet_only=True)
    if rows := [_passage(change) for change in result.unmatched]:
        yield Grid(say("papers.unmatched"), say_each("papers", "version", "place", "words"), rows)
    if any(change.old is None or change.new is None for change in result.changes):
        yield Note(say("papers.one-sided"))
    if result.findings:
        yield Heading(say("papers.came"))
        yield FindingList(result.findings)
    yield from _briefly(say("papers.went"), result.resolved)
    yield from _briefly(say("papers.stayed"), [each for each in result.remaining if each.status is not Status.UNKNOWN])


def _row(change: Change) -> tuple[object, ...]:
    values = [say("papers.unstated") if value is None else brief(value) for value in (change.old, change.new)]
    return change.label, *values, _place(change.old_where), _place(change.new_where)


def _passage(change: Change) -> tuple[object, ...]:
    version = say("papers.old" if change.old_where else "papers.new")
    return version, _place(change.old_where or change.new_where), change.old_quote or change.new_quote


def _place(where: Where | None) -> Where | None:
    """The heading names the two files, but a plan file may keep a fact in a third."""
    return where and where._replace(file="" if where.quote else PureWindowsPath(where.file).name)


def _briefly(title: Text, findings: Sequence[Finding]) -> Iterator[Block]:
    rows = [(each.status, rule_title(each.rule), each.subject, each.message, _place(each.where)) for each in findings]
    if rows:
        yield Grid(title, say_each("papers", "status", "rule", "subject", "finding", "place"), rows)
