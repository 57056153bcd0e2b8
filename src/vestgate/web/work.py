"""The user's work as the page sends it: a plan, a draft, a company file or nothing, with changes laid over it."""

import json
import re
from collections.abc import Callable
from dataclasses import replace
from datetime import date
from typing import Any, TypedDict

from vestgate.api.common import Changes, Job
from vestgate.inputs import kinds
from vestgate.inputs.changes import FORM, apply_changes
from vestgate.inputs.draft.read import read_paper
from vestgate.inputs.dump import to_data
from vestgate.inputs.files import Files, Source, names_for
from vestgate.inputs.kinds import Kind
from vestgate.inputs.reader import Reader
from vestgate.model.draft import DraftKind
from vestgate.model.plan import Grant, OtherPlan, Plan
from vestgate.model.problems import InputError
from vestgate.model.result import Provenance, Reading, Result
from vestgate.model.roster import Roster
from vestgate.model.where import Where
from vestgate.reports.layout import reading_lines
from vestgate.reports.wording import word
from vestgate.text import say
from vestgate.web.labels import label_at
from vestgate.web.recall import SentFiles
from vestgate.web.upload import Upload

BLANK = "(form).yaml"  # the plan file of work that has none
NO_COMPANY = "(company).yaml"
MOST_CHANGES_NAMED = 30
_COVER = 300  # characters, within which a paper has its title


class Settings(TypedDict):
    """What every function of the API takes."""

    as_of: date | None
    files: Files
    changes: Changes


def kind_of(source: Source) -> str:
    """`plan`, `company`, `draft` or `table`. A file that is broken is left for its own reader to explain."""
    kind = kinds.kind_of(source)
    if kind is Kind.EITHER and ("company" in source.name.lower() or "公司" in source.name):
        return "company"
    return {Kind.COMPANY: "company", Kind.DRAFT: "draft", Kind.TABLE: "table"}.get(kind, "plan")


def paper_of(name: str, files: Files) -> dict[str, Any]:
    """How fit a document is to be the main one of a pack, from 0 for a draft; and what tells versions apart."""
    try:
        paper = read_paper(Reader(files), files.read(name))
    except InputError:
        return {"rank": 4}
    rank = 3 if paper.refusal else {DraftKind.DRAFT: 0, DraftKind.SUMMARY: 1}.get(paper.kind, 2)
    return {
        "rank": rank,
        "kind": paper.kind.value,
        "dated": str(paper.dated or ""),
        "revised": bool(
            re.search("修订|更新|更正", name) or re.search("修订稿|(修订|更新|更正)后", paper.document.text[:_COVER])
        ),
        "plan": f"{paper.plan.company.code} {paper.plan.name}",
    }


def own_file(roster: Roster, main: str) -> str | None:
    """The list's file, unless the list stands in the draft or plan itself."""
    where = roster.where()
    return where.file if where.cell and where.file != main else None


def with_tables(plan: Plan, named: Callable[[str], str] = str) -> Plan:
    """The plan with the tables of its register named from the top of the files, and then as `named` says."""
    entries = (
        replace(entry, assessments=named(names_for(entry.assessments, entry.origin.at("assessments").file)[0]))
        if entry.assessments
        else entry
        for entry in plan.register or ()
    )
    return replace(plan, register=tuple(entries)) if plan.register else plan


def tables_of(plan: Plan) -> list[str]:
    return [entry.assessments for entry in with_tables(plan).register or () if entry.assessments]


def facts_of(plan: Plan, main: str) -> dict[str, Any]:
    """The plan as plain data for the forms. A list with a file of its own stays in that file."""

    def with_list(owner: Grant | OtherPlan) -> dict[str, Any]:
        file = owner.roster and own_file(owner.roster, main)
        return {**to_data(replace(owner, roster=None)), "roster": file} if file else dict(to_data(owner))

    data = to_data(replace(with_tables(plan), grants=(), other_plans=None if plan.other_plans else plan.other_plans))
    data.pop("grants", None)
    data.get("company", {}).pop("plans", None)  # the page knows its plans
    listing = {"grants": plan.grants, "other_plans": plan.other_plans}
    return {**data, **{key: list(map(with_list, owners)) for key, owners in listing.items() if owners}}


def _kind(upload: Upload, name: str) -> str:
    """Telling a file's kind takes as long as parsing it."""
    files = SentFiles(upload.files)
    return Reader(files).once(_kind_of, files.read(name))


def _kind_of(_: Reader, source: Source) -> str:
    return kind_of(source)


class Work:
    def __init__(self, upload: Upload) -> None:
        self.upload = upload
        main = upload.text("main")
        self.kind = _kind(upload, main) if main else ""
        self.path = main if self.kind in ("plan", "draft") else BLANK
        blank = f"company: {json.dumps(main if self.kind == 'company' else {}, ensure_ascii=False)}"
        self.files = SentFiles({**upload.files, BLANK: blank.encode(), NO_COMPANY: b"format: 1"})
        self.own = {
            FORM,
            BLANK,
            NO_COMPANY,
            *upload.mapping("own"),
        }  # files that the user knows only as the page's forms
        self.changes = upload.mapping("changes")
        self.settings = Settings(as_of=upload.as_of, files=self.files, changes=self.changes)

    def plan(self) -> tuple[Plan, list[str]]:
        """The plan with its changes, and the files that it was read from."""
        plan, provenance = self._read()
        return plan, [source.file for source in provenance.inputs]

    def versions(self, job: Job | None = None) -> tuple[Plan, Plan]:
        """The facts as read, and with the changes."""
        job = job or Job(**self.settings)
        read = job.read(job.open(self.path))[0]
        return read, apply_changes(job.reader, read, self.changes)

    def _read(self) -> tuple[Plan, Provenance]:
        plan = self.versions(job := Job(**self.settings))[1]
        provenance = job.done(Result()).provenance
        assert provenance is not None
        return plan, provenance

    def company(self) -> tuple[str, Settings]:
        """The path and settings for a job that reads only the company."""
        if self.kind == "draft":
            return NO_COMPANY, {**self.settings, "changes": to_data(self.plan()[0].company)}
        own = {key.removeprefix("company."): value for key, value in self.changes.items() if key.startswith("company.")}
        return self.upload.text("main") or NO_COMPANY, {**self.settings, "changes": own}

    def facts(self) -> dict[str, Any]:
        plan, provenance = self._read()
        read = [word(line, self.upload.lang) for line in reading_lines(self._named(provenance))]
        used = [*(source.file for source in provenance.inputs), *tables_of(plan)]
        return {"facts": facts_of(plan, self.path), "used": used, "read": read, "listed": plan.company.plans or ()}

    def _named(self, provenance: Provenance) -> Provenance:
        """With the page named as the place of typed rows, where there is something to say of them."""
        typed = say("web.typed").render(self.upload.lang)
        kept = (reading for reading in provenance.readings if reading.file not in self.own or reading.notes)
        return replace(provenance, readings=tuple(replace(r, file=typed) if r.file in self.own else r for r in kept))

    def _imported(self) -> list[str]:
        """How the page said that it read the tables whose rows it now holds."""
        imported = self.upload.mapping("asked").get("imported")
        lists = imported.values() if isinstance(imported, dict) else ()
        return [line for lines in lists if isinstance(lines, list) for line in lines if isinstance(line, str)]

    def presented(self, result: Result) -> Result:
        """The result, saying plainly which facts were typed on the page and not read from a file."""
        typed = say("web.typed").render(self.upload.lang)

        def place(where: Where) -> Where:
            return Where(typed) if where.file in self.own else where

        findings = tuple(f._replace(where=place(f.where), also=tuple(map(place, f.also))) for f in result.findings)
        provenance = result.provenance
        assert provenance is not None
        readings = list(self._named(provenance).readings)
        if lines := self._imported():
            readings.append(Reading(file=typed, notes=(say("web.imported", lines=lines),)))
        named = [label_at(*change, self.upload.lang) for change in self.changes.items()]
        if (named := list(dict.fromkeys(filter(None, named)))) and self.upload.text("main") not in ("", *self.own):
            note = say("web.changed", count=len(named), facts=named[:MOST_CHANGES_NAMED])
            readings.append(Reading(file=typed, notes=(note,)))
        inputs = tuple(source for source in provenance.inputs if source.file not in (BLANK, NO_COMPANY))
        return replace(
            result, findings=findings, provenance=replace(provenance, inputs=inputs, readings=tuple(readings))
        )
