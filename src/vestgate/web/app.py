"""The page's routes. Only the folder's touch the disk: every other request brings its own files."""

import mimetypes
from functools import partial
from pathlib import PureWindowsPath

from flask import Flask, Response, g, request, send_file
from werkzeug.exceptions import HTTPException

from vestgate.api.common import today
from vestgate.api.export import export, word_draft
from vestgate.api.starter import template, template_names
from vestgate.inputs.files import MemoryFiles, Source
from vestgate.inputs.kept import NOTE
from vestgate.inputs.manifest import is_manifest
from vestgate.inputs.values import parser_for
from vestgate.law.book import rules_version
from vestgate.model.problems import InputError
from vestgate.model.record import Year
from vestgate.model.terms import Method, Relation, Security, Side
from vestgate.reports.html import STYLESHEET
from vestgate.reports.layout import lay_out
from vestgate.text import Lang, catalog, render, say
from vestgate.version import __version__
from vestgate.web import answers, bundles, guard, jobs, keeping, manifests, saving, schema, sheets, texts
from vestgate.web.answers import Answer
from vestgate.web.folder import Changed
from vestgate.web.keeper import Keeper
from vestgate.web.recall import SentFiles
from vestgate.web.upload import MOST_BYTES, Upload, malformed
from vestgate.web.work import Work, kind_of, paper_of


def create_app(keeper: Keeper | None = None) -> Flask:
    # Windows takes these from the registry, where they are often wrong, and a browser then refuses the scripts.
    for suffix, kind in {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}.items():
        mimetypes.add_type(kind, suffix)
    app = Flask(__name__)
    app.config["MAX_CONTENT_LENGTH"] = MOST_BYTES
    app.json.sort_keys = False  # type: ignore[attr-defined]
    app.before_request(guard.refuse_strangers)
    app.after_request(guard.lock_down)
    app.register_error_handler(Exception, _failed)
    app.add_url_rule("/", "page", lambda: app.send_static_file("index.html"))
    app.add_url_rule("/report.css", "stylesheet", lambda: send_file(STYLESHEET))
    app.add_url_rule("/api/setup", view_func=_setup)
    app.post("/api/sort")(_sort)
    app.post("/api/sample")(_sample)
    app.post("/api/template")(_template)
    app.post("/api/facts")(_facts)
    app.post("/api/save")(_save)
    app.post(f"/api/run/<any({', '.join(jobs.NAMES)}):name>")(_run)
    app.post(f"/api/report/<any({', '.join(jobs.NAMES)}):name>")(_report)
    app.post("/api/cells")(_cells)
    app.post("/api/manifest")(_manifest)
    app.post("/api/clearance")(_clearance)
    app.post("/api/settlement")(_settlement)
    app.post("/api/sentence")(_sentence)
    app.post("/api/rules")(_rules)
    app.add_url_rule("/api/folder/<action>", "folder", partial(_folder, keeper or Keeper()), methods=["POST"])
    return app


def _upload() -> Upload:
    upload = Upload.parse(request.get_data(cache=False))
    g.lang = upload.lang
    return upload


def _failed(error: Exception) -> tuple[Answer, int]:
    lang: Lang = g.get("lang", "zh")
    if isinstance(error, HTTPException):
        known = {401: say("web.no-token"), 413: say("page.too-large", most=MOST_BYTES >> 20)}
        text = known.get(error.code or 0) or say("web.refused", code=error.code)
        return {"problems": [{"text": text.render(lang)}]}, error.code or 500
    if isinstance(error, Changed):
        return {"problems": [{"text": say("web.in-the-way", names=error.args).render(lang), "changed": True}]}, 409
    return answers.problems(error, lang), 422 if isinstance(error, InputError) else 500


def _setup() -> Answer:
    lang: Lang = "en" if request.args.get("lang") == "en" else "zh"
    return {
        "lang": lang,
        "today": today().isoformat(),
        "version": __version__,
        "rules": rules_version(),
        "most_bytes": MOST_BYTES,
        "words": {key: forms[lang] for key, forms in catalog("page").items()},
        "records": schema.records(lang),
        "importable": schema.IMPORTABLE,
        "choices": {terms.__name__.lower(): schema.choice(terms, lang) for terms in (Method, Relation, Security, Side)},
    }


def _sort() -> Answer:
    """What each file is. An archive is replaced by what it holds."""
    loose: dict[str, bytes] = {}
    unpacked: dict[str, bytes] = {}
    upload = _upload()
    for name, data in upload.files.items():
        if name.lower().endswith(".zip"):
            unpacked |= bundles.unpack(Source(name, data))
        else:
            loose[name] = data
    whole = loose | unpacked
    company = keeping.is_company_note(whole.get(NOTE)) and keeping.contents(whole, whole.get)[0]
    loose.pop(NOTE, None)
    note = saving.take_note(unpacked)
    kinds = {name: kind_of(Source(name, data)) for name, data in (loose | unpacked).items()}
    documents = [
        name for name, kind in kinds.items() if kind == "draft" and upload.fields.get("papers") and not company
    ]
    return {
        "kinds": kinds,
        "batch": set(kinds.values()) == {"table"} and any(is_manifest(Source(name, whole[name])) for name in kinds),
        "unpacked": saving.encoded(unpacked),
        "note": None if company else note,
        "company": company or None,
        "papers": {name: paper_of(name, SentFiles(whole)) for name in documents},
    }


def _sample() -> Answer:
    files, asked = bundles.sample(_upload().text("name"))
    return {"files": saving.encoded(files), "asked": asked}


def _template() -> Response:
    upload = _upload()
    name = upload.text("name")
    if name not in template_names():
        raise malformed()
    data = template(name, upload.lang)
    return answers.attachment(data, catalog("web").get(f"template-{name}", {}).get(upload.lang, name), "xlsx")


def _facts() -> Answer:
    return Work(_upload()).facts()


def _save() -> Response:
    upload = _upload()
    whole = "parts" in upload.fields
    stem, files = (upload.text("name") or "vestgate", keeping.kept(upload).files) if whole else saving.saved(upload)
    return answers.attachment(bundles.pack(files), stem, "zip")


def _run(name: str) -> Answer | Response:
    upload = _upload()
    if name == "audit":
        lines = answers.with_progress(partial(jobs.run, name, upload), upload.lang)
        return Response(lines, mimetype="application/x-ndjson")
    return answers.shown(jobs.run(name, upload), upload.lang)


def _cells() -> Answer:
    return sheets.cells(_upload())


def _manifest() -> Answer:
    return {"rows": manifests.rows_for(_upload().files)}


def _clearance() -> Answer:
    upload = _upload()
    return texts.clearance(jobs.run("trade", upload).result, upload.lang)


def _settlement() -> Answer:
    return {"entry": jobs.settlement(_upload())}


def _sentence() -> Answer:
    upload = _upload()
    return {"text": texts.condition(upload.mapping("condition"), upload.answer("year", parser_for(Year)), upload.lang)}


def _rules() -> Answer:
    return {"rules": texts.rules(_upload().lang)}


def _folder(keeper: Keeper, action: str) -> Answer:
    upload = _upload()
    keeper.admit()
    return keeper.answer(action, upload)


def _report(name: str) -> Response:
    upload = _upload()
    result, extension, memo = jobs.run(name, upload).result, upload.text("extension"), bool(upload.fields.get("memo"))
    data = export(result, extension, lang=upload.lang, files=MemoryFiles(upload.files), memo=memo)
    if extension == "docx" and not memo and (draft := word_draft(result)):
        stem = say("web.commented-name", name=PureWindowsPath(draft.file).stem).render(upload.lang)
    else:
        report = lay_out(result)
        stem = f"{render(report.title, upload.lang)} {render(report.subtitle, upload.lang)}"
    return answers.attachment(data, stem, extension)
