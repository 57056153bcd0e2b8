"""The page's jobs, each a call of the API."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from vestgate.api import agenda, audit, dates, dealings, pay, plans, recording, register, tax, vesting
from vestgate.api.common import Job
from vestgate.api.papers import compare_plans
from vestgate.inputs.changes import FORM
from vestgate.inputs.dump import to_data
from vestgate.inputs.values import parse_date, parse_shares, parse_term, parser_for
from vestgate.model.problems import InputError
from vestgate.model.record import Price, Year
from vestgate.model.result import Result
from vestgate.model.terms import Method, Relation, Security, Side
from vestgate.model.where import Where
from vestgate.vesting.result import VestResult
from vestgate.web.marks import Outcome, batch_marks, marks, row_of
from vestgate.web.ordinary import among_plans, ordinary
from vestgate.web.recall import SentFiles
from vestgate.web.upload import Upload
from vestgate.web.work import Settings, Work


def _method(asked: Upload) -> Method:
    return asked.answer("method", partial(parse_term, Method)) or Method.AUCTION


def _trade(work: Work) -> Result:
    asked, (path, settings) = work.upload, work.company()
    can = partial(dealings.can_sell, price=asked.answer("price", parser_for(Price)))
    if asked.answer("side", partial(parse_term, Side)) is Side.BUY:
        can = partial(dealings.can_buy)
    return can(
        path,
        asked.required("day", parse_date),
        person=asked.required("person", str),
        shares=asked.answer("shares", parse_shares),
        method=_method(asked),
        relation=asked.answer("relation", partial(parse_term, Relation)) or Relation.SELF,
        security=asked.answer("security", partial(parse_term, Security)) or Security.SHARE,
        **settings,
    )


def _year(work: Work) -> int | None:
    day = work.upload.answer("day", parse_date)
    return day.year if day else work.upload.answer("audited", parser_for(Year))


def _trading_year(work: Work) -> Result:
    path, settings = work.company()
    person = work.upload.required("person", str)
    return dealings.trading_year(path, person=person, year=_year(work), method=_method(work.upload), **settings)


def _dealings(work: Work) -> Result:
    path, settings = work.company()
    return dealings.audit_dealings(path, year=_year(work), **settings)


def _vest(work: Work) -> VestResult:
    asked = work.upload
    return vesting.vest_tranche(
        work.path,
        tranche=asked.answer("tranche", parser_for(int)) or 1,
        assessments=asked.answer("assessments", str),
        grant=asked.answer("grant", str),
        on=asked.answer("on", parse_date),
        **work.settings,
    )


def settlement(upload: Upload) -> object:
    """The register's entry for the tranche as it now works out."""
    work = Work(among_plans(upload, False))
    plan = Job(**work.settings).plan(work.path)
    return to_data(recording.settlement_entry(plan, _vest(work), upload.answer("assessments", str)))


def _register(work: Work, path: str, settings: Settings) -> Result:
    asked = work.upload
    return register.plan_register(
        path, since=asked.answer("since", parse_date), person=asked.answer("whose", str), **settings
    )


def _tax(work: Work, path: str, settings: Settings) -> Result:
    since = work.upload.answer("since", parse_date)
    return tax.income_tax(path, year=since.year if since else None, person=work.upload.answer("whose", str), **settings)


def _agenda(work: Work) -> Result:
    path, settings = work.company()
    return agenda.agenda_of(path, **settings)


def _list(work: Work) -> Result:
    """The check, as far as it is about the grant lists."""
    result = plans.check_plan(work.path, **work.settings)
    rosters = [grant.roster for grant in result.plan.grants if grant.roster]
    rows = {row_of(each.cells.where(row)) for each in rosters for row in (*each.rows, *(s.row for s in each.sums))}
    rows |= {row_of(roster.where()) for roster in rosters}
    listed = [
        finding
        for finding in result.findings
        if any(row_of(where) in rows for where in (finding.where, *finding.also))
        or any("roster" in need.fact for need in finding.needs)
    ]
    return replace(result, findings=tuple(listed))


def _pay(work: Work) -> Result:
    asked, made = work.upload, ordinary(work.upload)
    company, plan = asked.fields["parts"][0]["file"], asked.answer("plan", str)
    for file in (company, plan):
        if file in made.failed:
            raise made.failed[file]
    work.own.add(company)
    return pay.check_pay(
        company,
        table=asked.required("table", str),
        year=asked.required("year", parser_for(Year)),
        plan=plan,
        assessments=asked.answer("assessments", str),
        vested_on=asked.answer("vested_on", parse_date),
        as_of=asked.as_of,
        files=SentFiles(made.files),
    )


_ON_PLANS: dict[str, Callable[[Work], Result]] = {
    "check": lambda work: plans.check_plan(work.path, papers=work.upload.names("papers"), **work.settings),
    "compare": lambda work: compare_plans(
        work.upload.text("previous"), work.path, as_of=work.upload.as_of, files=work.files
    ),
    "tax": lambda work: _tax(work, work.path, work.settings),
    "calendar": lambda work: dates.plan_calendar(work.path, **work.settings),
    "list": _list,
    "vest": _vest,
    "register": lambda work: _register(work, work.path, work.settings),
    "pay": _pay,
    "adjust": lambda work: vesting.adjust_plan(work.path, **work.settings),
    "expense": lambda work: vesting.plan_expense(
        work.path, actual=bool(work.upload.answer("actual", str)), **work.settings
    ),
}
_ON_COMPANIES: dict[str, Callable[[Work], Result]] = {
    "trade": _trade,
    "year": _trading_year,
    "dealings": _dealings,
    "registers": lambda work: _register(work, *work.company()),
    "taxes": lambda work: _tax(work, *work.company()),
    "agenda": _agenda,
}
NAMES = (*_ON_PLANS, *_ON_COMPANIES, "audit")


def run(name: str, upload: Upload, progress: Callable[[int, int], None] | None = None) -> Outcome:
    if name == "audit":
        files = SentFiles(upload.files)
        batch = audit.audit_plans(sorted(upload.files), as_of=upload.as_of, files=files, progress=progress)
        return Outcome(batch, batch_marks(batch, upload.lang) if upload.fields.get("marks") else [])
    counts_plans = name in ("check", "list") and bool(upload.fields.get("all_plans"))
    work = Work(among_plans(upload, counts_plans or name in _ON_COMPANIES))
    # The page holds the company inside a plan, and finds a field by its path from there.
    placed = _in_company if name in _ON_COMPANIES else Where._make
    try:
        result = (_ON_PLANS | _ON_COMPANIES)[name](work)
    except InputError as error:
        raise InputError(problem._replace(where=placed(problem.where)) for problem in error.problems) from None
    if not upload.fields.get("marks"):
        return Outcome(work.presented(result), [], work.own)
    places = [(f, placed(where)) for f in result.findings if f.is_open for where in (f.where, *f.also)]
    return Outcome(work.presented(result), marks(places, lambda: work.plan()[0], upload.lang), work.own)


def _in_company(where: Where) -> Where:
    bare = where.file == FORM and not where.quote.startswith(("ask.", "company."))
    return where._replace(quote=f"company.{where.quote}") if bare else where
