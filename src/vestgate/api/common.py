"""What every job does first and last."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import date, datetime, timedelta, timezone
from typing import TYPE_CHECKING, TypeVar, cast

from vestgate.api.confirming import confirm, confirmations
from vestgate.inputs.changes import apply_changes
from vestgate.inputs.files import DiskFiles, Files, Source
from vestgate.inputs.kept import file_for, with_kept_plans
from vestgate.inputs.kinds import is_document
from vestgate.inputs.plans import read_either, read_listed_plans, read_plan
from vestgate.inputs.reader import Reader
from vestgate.law.book import rules_version
from vestgate.model.company import Company
from vestgate.model.plan import Grant, Plan
from vestgate.model.problems import InputError
from vestgate.model.record import Record
from vestgate.model.result import Provenance, Reading, Result
from vestgate.objections.defaults import leaned_on
from vestgate.text import say
from vestgate.version import __version__

if TYPE_CHECKING:
    from vestgate.model.draft import Draft
    from vestgate.vesting.history import History

R = TypeVar("R", bound=Result)
F = TypeVar("F", bound=Record)

StrPath = str | os.PathLike[str]
Changes = Mapping[str, object]

_SHANGHAI = timezone(timedelta(hours=8))  # fixed, as China keeps no summer time and Windows has no zone database


def today() -> date:
    return datetime.now(_SHANGHAI).date()


class Job:
    """One run: its date, its files, and any `changes` laid over the plan or company that it reads."""

    def __init__(self, as_of: date | None = None, files: Files | None = None, changes: Changes | None = None) -> None:
        self.as_of = as_of or today()
        self.reader = Reader(files or DiskFiles())
        self._changes = changes
        self._facts: Record | None = None
        self._histories: dict[int, History] = {}

    def open(self, path: StrPath) -> Source:
        """A file, or the one that a company's folder stands for."""
        return self.reader.open(file_for(self.reader.files, os.fspath(path)))

    def read(self, source: Source, first_roster: bool = True) -> "tuple[Plan, Draft | None]":
        """A plan as its file has it, with the draft if it was read from one."""
        if is_document(source):
            from vestgate.inputs.draft.read import read_draft

            draft = read_draft(self.reader, source)
            return draft.plan, draft
        return read_plan(self.reader, source, first_roster), None

    def plan(self, path: StrPath) -> Plan:
        return self.changed(self.read(self.open(path))[0])

    def company(self, path: StrPath) -> Company:
        return self.with_deliveries(read_either(self.reader, self.open(path)))

    def with_deliveries(self, facts: Plan | Company) -> Company:
        """The company, changed, with the shares that its insiders got under the plans' registers as trades."""
        own = facts if isinstance(facts, Plan) else None
        company = self.changed(facts.company if isinstance(facts, Plan) else facts)
        plans = [self.booked(replace(own, company=company))] if own and own.register is not None else []
        return self.delivering(company, (*plans, *self.listed(company, own)))

    def delivering(self, company: Company, plans: Iterable[Plan]) -> Company:
        if not (plans := [plan for plan in plans if plan.register is not None]):
            return company
        from vestgate.register.trades import with_deliveries

        company, readings = with_deliveries(company, list(map(self.history, plans)))
        self.reader.readings += readings
        return company

    def history(self, plan: Plan) -> "History":
        """The plan replayed through the as-of date, once however often the job needs it."""
        from vestgate.objections.acts import Case
        from vestgate.vesting.replay import replay

        if id(plan) not in self._histories:  # a history holds its plan, so the id is not reused
            self._histories[id(plan)] = replay(Case(plan, self.as_of), self.as_of)
        return self._histories[id(plan)]

    def changed(self, record: F) -> F:
        """The facts that the job goes on, which its result's assumptions are about."""
        record = apply_changes(self.reader, record, self._changes) if self._changes else record
        self._facts = record = cast(F, self.booked(record)) if isinstance(record, Plan) else record
        return record

    def booked(self, plan: Plan) -> Plan:
        """The plan with its register's entries matched to its lists."""
        if not plan.register:
            return plan
        from vestgate.inputs.register import booked

        return booked(self.reader, plan, self.as_of)

    def plans(self, path: StrPath) -> tuple[Company, list[Plan]]:
        """A plan file's one plan, or every plan that a company file lists."""
        source = self.open(path)
        facts = self.changed(self.read(source)[0] if is_document(source) else read_either(self.reader, source))
        return (facts.company, [facts]) if isinstance(facts, Plan) else (facts, self.listed(facts))

    def with_siblings(self, company: Company, plans: list[Plan]) -> list[Plan]:
        """What `plans` gave, and with a plan file's one plan the company's others too."""
        return [*plans, *self.listed(company, plans[0])] if isinstance(self._facts, Plan) else plans

    def listed(self, company: Company, own: Plan | None = None) -> list[Plan]:
        """The company's plans other than `own`, with their registers."""
        company = with_kept_plans(self.reader.files, company)
        return [self.booked(plan) for plan in read_listed_plans(self.reader, company, own)]

    def among_others(self, plan: Plan) -> Plan:
        """The plan with what the company's listed plans tell of it, unless it states that itself."""
        owned = plan.company.state_controlled and None in (plan.first_plan, plan.granted_recently)
        if plan.company.plans is None or not (owned or plan.other_plans is None):
            return plan
        from vestgate.checks.state.history import with_history
        from vestgate.register.others import other_plans

        listed = self.listed(plan.company, plan)
        plan = with_history(plan, listed, self.as_of) if owned else plan
        return replace(plan, other_plans=other_plans(plan, listed, self.as_of)) if plan.other_plans is None else plan

    def done(self, result: R, assumptions: Iterable[str] = ()) -> R:
        """The result with the user's confirmations and its provenance. A batch gives its plans' `assumptions`."""
        self.reader.finish()
        notes: list[Reading] = []
        if isinstance(self._facts, Plan | Company):
            assumptions = leaned_on(getattr(result, "act", result.kind), self._facts)
            findings, notes = confirm(result.findings, confirmations(self._facts))
            result = replace(result, findings=findings)
        provenance = Provenance(
            as_of=self.as_of,
            version=__version__,
            rules_version=rules_version(),
            inputs=tuple(self.reader.inputs.values()),
            readings=tuple(dict.fromkeys((*self.reader.readings, *notes))),
            assumptions=tuple(dict.fromkeys(assumptions)),
        )
        return replace(result, provenance=provenance)


def pick_grant(plan: Plan, name: str | None) -> Grant:
    """The grant with this name, or the first one."""
    if not plan.grants:
        raise InputError.at(plan.origin.at("grants"), say("inputs.no-grants"))
    for grant in plan.grants:
        if name in (None, grant.name):
            return grant
    names = [grant.name for grant in plan.grants]
    raise InputError.at(plan.origin.at("grants"), say("inputs.no-such-grant", name=name, names=names))
