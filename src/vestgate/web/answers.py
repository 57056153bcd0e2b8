"""What goes back to the page: a report, a list of problems, progress, or a file."""

import json
import re
from collections.abc import Callable, Iterator
from html import escape
from queue import SimpleQueue
from threading import Event, Thread
from typing import Any
from urllib.parse import quote

from flask import Response

from vestgate.agenda.result import AgendaResult, Item
from vestgate.api.export import word_draft
from vestgate.audit.result import AuditResult
from vestgate.inputs.changes import FORM
from vestgate.inputs.kinds import has_yaml_name
from vestgate.model.plain import members
from vestgate.model.problems import MOST_SHOWN, InputError, Problem
from vestgate.planning.planner import CalendarResult
from vestgate.reports.html import fragment
from vestgate.reports.layout import lay_out
from vestgate.reports.views.audit import as_tables
from vestgate.reports.wording import clean, word
from vestgate.text import Lang, catalog, say
from vestgate.web.labels import in_labels
from vestgate.web.marks import Outcome, row_of

Answer = dict[str, Any]
Progress = Callable[[int, int], None]


def shown(outcome: Outcome, lang: Lang) -> Answer:
    """The report, and the files that it can be downloaded as."""
    result = outcome.result
    report = as_tables(lay_out(result), result) if isinstance(result, AuditResult) else lay_out(result)
    kinds = ["xlsx", *(["commented"] if word_draft(result) else []), "docx", "html", "csv"]
    downloads = [
        {"label": say(f"web.as-{kind}").render(lang), "extension": "docx" if kind == "commented" else kind}
        | {"memo": kind == "docx"}
        for kind in [*kinds, *(["ics"] if report.events else [])]
    ]
    html = fragment(report, result.provenance, lang)
    if own := [re.escape(escape(name)) for name in outcome.own if has_yaml_name(name)]:
        html = re.sub(rf"(?<![\w/-])(?:{'|'.join(own)}) (?:第\d+行|line \d+)", say("web.typed").render(lang), html)
    return {"html": html, "downloads": downloads} | _extras(outcome, lang)


def _extras(outcome: Outcome, lang: Lang) -> Answer:
    """What the page needs to lead from the report to a job: an agenda's items, or whose window each calendar is."""
    if isinstance(result := outcome.result, AgendaResult):
        return {"items": [_due(item, lang) for item in result.items]}
    if not isinstance(result, CalendarResult):
        return {"marks": outcome.marks}
    spans: list[Answer] = []
    for grant in result.grants:
        spans += [{"grant": grant.name}] * bool(grant.days)
        spans += [{"grant": t.grant, "tranche": t.number} for t in result.tranches if t.days and t.grant == grant.name]
    return {"spans": spans}


def _due(item: Item, lang: Lang) -> Answer:
    words = {"label": item.kind, "text": item.text, "citation": item.citation}
    return members(item, lang) | {key: word(value, lang) for key, value in words.items()}


def problems(error: Exception, lang: Lang) -> Answer:
    """A problem with a `path` belongs to that field of a form."""
    if not isinstance(error, InputError):
        text = say("cli.out-of-memory") if isinstance(error, MemoryError) else say("web.crashed", error=repr(error))
        return {"problems": [{"text": clean(text.render(lang))}]}
    listed = [_problem(problem, lang) for problem in error.problems[:MOST_SHOWN]]
    if (rest := len(error.problems) - MOST_SHOWN) > 0:
        listed.append({"text": say("common.more-problems", count=rest).render(lang)})
    return {"problems": listed}


def _problem(problem: Problem, lang: Lang) -> Answer:
    where, message = problem.where, in_labels(problem, lang)
    if problem.message.forms in [catalog("tables")[key] for key in ("whose", "other-owner")]:
        return {"text": word(say("web.whose", file=where.file), lang), "whose": True}
    told = {"text": clean(problem.render(lang)), "message": message}
    if where.file != FORM:
        if where.file and not has_yaml_name(where.file):  # whoever mends a plan file needs its keys
            told["text"] = word(say("common.placed", place=where.render(lang), text=message), lang)
        return told | {"row": row_of(where), "column": where.column}
    if problem.message.forms == catalog("inputs")["missing-key"]:
        # A form has an empty field where a file lacks a key.
        key = f".{problem.message.args['key']}"
        return told | {"path": where.quote.removesuffix(key) + key, "message": say("page.required").render(lang)}
    return told | {"path": where.quote}


def attachment(data: bytes, stem: str, extension: str) -> Response:
    name = re.sub(r'[\\/:*?"<>|\s]+', "-", clean(stem)).strip("-.")[:80]
    headers = {"X-File-Name": quote(f"{name}.{extension}"), "Content-Disposition": "attachment"}
    return Response(data, mimetype="application/octet-stream", headers=headers)


class _Abandoned(BaseException):
    """The page has stopped listening. Not an Exception, so that a job which goes on past bad files does stop."""


def with_progress(job: Callable[[Progress], Outcome], lang: Lang) -> Iterator[str]:
    """Lines of JSON: the job's progress while it runs, and then its report or its problems."""
    lines: SimpleQueue[Answer] = SimpleQueue()
    gone = Event()

    def progress(done: int, total: int) -> None:
        if gone.is_set():
            raise _Abandoned
        lines.put({"progress": [done, total]})

    def work() -> None:
        try:
            lines.put(shown(job(progress), lang))
        except _Abandoned:
            return
        except Exception as error:
            lines.put(problems(error, lang))

    Thread(target=work, daemon=True).start()
    try:
        while "progress" in (line := lines.get()):
            yield json.dumps(line) + "\n"
        yield json.dumps(line) + "\n"
    finally:
        gone.set()
