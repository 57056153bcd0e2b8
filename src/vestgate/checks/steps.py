"""The steps that a plan has not reached. What waits only for those is no gap in the user's file."""

from collections.abc import Iterable, Iterator
from datetime import date
from functools import cached_property
from itertools import takewhile

from vestgate.calendar.dates import DAY, each_day
from vestgate.model.day import State
from vestgate.model.finding import Finding, Need, Status
from vestgate.model.frozen import Frozen
from vestgate.model.plan import Grant
from vestgate.model.terms import Instrument
from vestgate.objections.acts import Case
from vestgate.objections.remedies import first_day
from vestgate.text import Message, Term, say


class Stage(Term):
    """In order."""

    ANNOUNCED = "announced", "公告草案", "publish the draft"
    POSTED = "posted", "公示名单", "post the names"
    APPROVED = "approved", "股东会审议", "the shareholders' meeting"
    GRANTED = "granted", "授予", "grant"
    REGISTERED = "registered", "完成登记", "register"


# The facts that come into being with each step.
_FACTS = {
    Stage.ANNOUNCED: "plan.board_date plan.announced",
    Stage.POSTED: "plan.posting",
    Stage.APPROVED: "plan.approved plan.votes plan.state_approved",
    Stage.GRANTED: "grant.date",
    Stage.REGISTERED: "grant.registered",
}
_STAGE_OF = {fact: stage for stage, facts in _FACTS.items() for fact in facts.split()}


class Step(Frozen):
    step: Stage
    grant: str = ""
    earliest: date | None = None
    due: date | None = None
    text: Message


class Steps:
    def __init__(self, case: Case) -> None:
        self._case, self._plan = case, case.plan

    @cached_property
    def _ahead(self) -> list[tuple[Stage, str]]:
        """A step is reached once it or a later one has a date, or its deadline has passed."""
        plan, posting = self._plan, self._plan.posting
        dated = {
            Stage.APPROVED: plan.approved or plan.conditions_met or any(g.date or g.registered for g in plan.grants),
            Stage.POSTED: posting and (posting.start or posting.end or posting.opinion),
            Stage.ANNOUNCED: plan.announced,
        }
        ahead = [(stage, "") for stage in reversed(list(takewhile(lambda stage: not dated[stage], dated)))]
        reserved = any(grant.reserve and grant.date for grant in plan.grants)
        for grant in plan.grants:
            if grant.registered or self._overdue(grant) or (reserved and grant.is_first):
                continue
            ahead += [] if grant.date else [(Stage.GRANTED, grant.name)]
            ahead += [] if grant.instrument is Instrument.TYPE2 else [(Stage.REGISTERED, grant.name)]
        return ahead

    def _overdue(self, grant: Grant) -> bool:
        period, as_of = self._case.award(grant).period, self._case.as_of
        if (
            period.opens is None or period.deferred
        ):  # with no deadline to go by, a grant's own date shows how long it has had
            return bool(grant.date and as_of > grant.date + self._case.law("grant-deadline").number("days") * DAY)
        return period.is_past(as_of)

    def _is_ahead(self, need: Need) -> bool:
        if need.later:  # its rule knows that its time has not run out
            return True
        stage = _STAGE_OF.get(need.fact) or _STAGE_OF.get(need.fact.rpartition(".")[0])
        if stage is Stage.APPROVED and (self._plan.approved or date.min) > self._case.as_of:
            return True  # the meeting has its date, but its votes are not cast
        return stage is not None and (stage, need.grant) in self._ahead

    def marked(self, findings: Iterable[Finding]) -> list[Finding]:
        marked = []
        for finding in findings:
            if finding.status is Status.UNKNOWN and any(ahead := [self._is_ahead(need) for need in finding.needs]):
                needs = tuple(need._replace(later=later) for need, later in zip(finding.needs, ahead, strict=True))
                finding = finding._replace(needs=needs, later=all(ahead))
            marked.append(finding)
        return marked

    def next(self) -> Iterator[Step]:
        """Each step still to come, with the dates that are known for it."""
        case, plan = self._case, self._plan
        posting, rule = plan.posting, case.law("posting-period")
        start = (posting and posting.start) or max(plan.announced or case.as_of, case.as_of)
        end = (posting and posting.end) or start + (rule.number("days") - 1) * DAY
        opinion = (posting and posting.opinion) or end + DAY
        meeting = max(opinion + rule.number("opinion-days") * DAY, end + DAY, case.as_of)
        figures = {"start": start, "end": end, "days": rule.number("days"), "ahead": rule.number("opinion-days")}
        for stage, name in self._ahead:
            if name:
                yield from self._of_grant(stage, next(grant for grant in plan.grants if grant.name == name))
            else:
                earliest = {Stage.POSTED: start, Stage.APPROVED: meeting}.get(stage)
                yield Step(step=stage, earliest=earliest, text=say(f"steps.{stage}", meeting=meeting, **figures))

    def _of_grant(self, stage: Stage, grant: Grant) -> Iterator[Step]:
        award, as_of = self._case.award(grant), self._case.as_of
        period = award.period
        if stage is Stage.REGISTERED and grant.reserve:
            return
        due = period.deadline if period.may_skip or grant.reserve else period.deadline_plain
        if period.deferred:
            yield Step(step=stage, grant=grant.name, text=say(f"steps.deferred-{stage}"))
        elif period.opens is None:
            limit = "months" if grant.reserve else "days"
            yield Step(step=stage, grant=grant.name, text=say(f"steps.within-{limit}", count=period.rule.number(limit)))
        elif due is None:
            yield Step(step=stage, grant=grant.name, text=say("steps.suspended"))
        elif stage is Stage.REGISTERED:
            yield Step(step=stage, grant=grant.name, due=due, text=say("steps.by", due=due))
        else:
            days = each_day(max(period.opens, as_of), due)
            earliest = first_day(award.granting(as_of), days, State.OPEN, State.TENTATIVE)
            text = say("steps.between" if earliest else "steps.no-day", earliest=earliest, due=due)
            yield Step(step=stage, grant=grant.name, earliest=earliest, due=due, text=text)
