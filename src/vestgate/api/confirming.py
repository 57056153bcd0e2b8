"""Lays the user's confirmations on a job's findings."""

from collections.abc import Sequence

from vestgate.law.book import rule_called
from vestgate.model.company import Company
from vestgate.model.confirmation import Confirmation
from vestgate.model.finding import Finding, Status
from vestgate.model.plain import figures_of
from vestgate.model.plan import Plan
from vestgate.model.result import Reading
from vestgate.people.names import name_of
from vestgate.text import say


def confirmations(facts: Plan | Company) -> tuple[Confirmation, ...]:
    company = facts.company.confirmed if isinstance(facts, Plan) else None
    return (*(facts.confirmed or ()), *(company or ()))


def confirm(findings: Sequence[Finding], entries: Sequence[Confirmation]) -> tuple[tuple[Finding, ...], list[Reading]]:
    """The findings, with a note on each confirmation that should have covered one of them and does not."""
    found, notes = list(findings), []
    for entry in entries:
        rule = rule_called(entry.rule, entry.origin.at("rule"))
        judged = [index for index, finding in enumerate(found) if finding.rule == rule.id]
        meant = [i for i in judged if not entry.subject or name_of(found[i].subject) == name_of(entry.subject)]
        able = [index for index in meant if found[index].status in (Status.WARNING, Status.UNKNOWN)]
        current = [index for index in able if entry.figures in (None, figures_of(found[index]))]
        for index in current:
            found[index] = found[index]._replace(confirmed=found[index].confirmed or entry)
        breached = any(found[index].status is Status.BREACH for index in meant)
        if breached or (judged and not current):
            key = "breach" if breached else "lapsed" if able else "unused"
            note = say(f"confirmed.{key}", rule=rule.title, reason=entry.reason)
            notes.append(Reading(file=entry.origin.at().file, notes=(note,)))
    return tuple(found), notes
