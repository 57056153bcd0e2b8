"""Proofreads a draft, and softens what the other rules found where our own reading may be at fault."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import date

from vestgate.checks import tranches
from vestgate.checks.drafts.answered import answered
from vestgate.checks.drafts.doubts import doubt
from vestgate.checks.drafts.figures import arithmetic, consistency
from vestgate.checks.drafts.wording import outdated, required, slips
from vestgate.checks.facts import Facts
from vestgate.law.provision import Provision, law
from vestgate.model.draft import Draft, Slip
from vestgate.model.finding import Finding, Status
from vestgate.model.plan import Plan
from vestgate.text import catalog, say

_SCHEDULE_CHECKS = (tranches.first_vesting, tranches.tranche_size, tranches.tranche_length, tranches.tranche_sum)


def proofread(draft: Draft, as_of: date, plan: Plan | None = None) -> list[Finding]:
    """The rules that judge the text. They apply as they stood when it was written, or on `as_of` if it is undated.

    `plan` is the draft's with what the user has added to it.
    """

    def rule(name: str) -> Provision:
        return law(name, draft.dated or as_of, draft.plan.company.board)

    text = rule("draft-text")
    return [
        *(rule("draft-reading").finding(Status.UNKNOWN, gap.message, "", gap.where) for gap in _gaps(draft, plan)),
        *consistency(draft, rule("draft-consistency")),
        *arithmetic(draft, rule("draft-arithmetic")),
        *(slips(draft, text) or [text.passed("clean", "", draft.plan.origin.at())]),
        *outdated(draft, rule("outdated-text")),
        *required(draft, rule("required-content")),
        *temper(draft, _other_schedules(draft, as_of)),
    ]


def _gaps(draft: Draft, plan: Plan | None) -> Iterable[Slip]:
    """What could not be read is asked for only until the user has supplied it."""
    firsts = [grant for grant in (plan.grants if plan else ()) if not grant.reserve]
    supplied = []
    if firsts and all(grant.tranches and all(one.condition for one in grant.tranches) for grant in firsts):
        supplied.append(catalog("conditions")["unread"])
    if firsts and all(grant.roster and grant.roster.where().file != draft.document.file for grant in firsts):
        supplied += [catalog("draft")[key] for key in ("unread-table", "partial-table")]
    return (gap for gap in draft.gaps if gap.message.forms not in supplied)


def temper(draft: Draft, findings: Iterable[Finding]) -> list[Finding]:
    """A breach that may come from misreading the draft becomes a warning, with the reason and both passages."""
    tempered = []
    for finding in (found := list(answered(draft, findings))):
        if finding.status is Status.BREACH and (reason := doubt(draft, finding, found)):
            worded = say("draft.tempered", finding=finding.message, doubt=reason.message)
            also = dict.fromkeys(
                place for place in (*finding.also, reason.where, *reason.also) if place != finding.where
            )
            message = type(worded)(worded.forms, {**finding.values, **worded.args})
            finding = finding._replace(status=Status.WARNING, message=message, also=tuple(also))
        tempered.append(finding)
    return tempered


def _other_schedules(draft: Draft, as_of: date) -> Iterator[Finding]:
    for grant in draft.other_schedules:
        facts = Facts(replace(draft.plan, grants=(grant,)), as_of)
        for check in _SCHEDULE_CHECKS:
            yield from (finding for finding in check(facts) if finding.status is not Status.UNKNOWN)
