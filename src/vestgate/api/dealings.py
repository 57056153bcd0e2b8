"""The dealings of directors, officers and large holders."""

from dataclasses import replace
from datetime import date
from decimal import Decimal
from functools import partial

from vestgate.api.common import Changes, Job, StrPath
from vestgate.dealings import clearance
from vestgate.dealings.audit import audit
from vestgate.dealings.register import Register
from vestgate.dealings.results import Dealings, TradeAnswer, TradingYear
from vestgate.inputs.files import Files
from vestgate.inputs.plans import read_either
from vestgate.inputs.tables.table import without_collection
from vestgate.inputs.values import parse_name
from vestgate.model.insiders import INCENTIVE_METHODS, Proposed
from vestgate.model.plan import Plan
from vestgate.model.problems import InputError
from vestgate.model.terms import Method, Relation, Security, Side
from vestgate.model.where import Where


def audit_dealings(
    company: StrPath,
    *,
    year: int | None = None,
    as_of: date | None = None,
    files: Files | None = None,
    changes: Changes | None = None,
) -> Dealings:
    """Each insider's quota for a year (that of `as_of` by default), and the audit of that year's trades."""
    job = Job(as_of, files, changes)
    with without_collection():
        return job.done(audit(_register(job, company), year or job.as_of.year))


def trading_year(
    company: StrPath,
    *,
    person: str,
    year: int | None = None,
    method: Method | str = Method.AUCTION,
    as_of: date | None = None,
    files: Files | None = None,
    changes: Changes | None = None,
) -> TradingYear:
    """One person's audit, with a calendar of that year for their purchases and sales."""
    job = Job(as_of, files, changes)
    register = _register(job, company)
    insider = register.person(parse_name(person))
    return job.done(clearance.trading_year(register, insider, year or job.as_of.year, Method(method)))


def can_buy(
    company: StrPath,
    day: date,
    *,
    person: str,
    shares: int | None = None,
    method: Method | str = Method.AUCTION,
    relation: Relation | str = Relation.SELF,
    security: Security | str = Security.SHARE,
    as_of: date | None = None,
    files: Files | None = None,
    changes: Changes | None = None,
) -> TradeAnswer:
    """Whether an insider, or a relative of theirs, may buy on a day."""
    asked = _proposed(day, person, Side.BUY, shares, method, relation, security)
    return _can(Job(as_of, files, changes), company, asked, shares)


def can_sell(
    company: StrPath,
    day: date,
    *,
    person: str,
    shares: int | None = None,
    method: Method | str = Method.AUCTION,
    relation: Relation | str = Relation.SELF,
    security: Security | str = Security.SHARE,
    price: Decimal | None = None,
    as_of: date | None = None,
    files: Files | None = None,
    changes: Changes | None = None,
) -> TradeAnswer:
    """Whether an insider, or a relative of theirs, may sell on a day, and how many shares at most."""
    asked = _proposed(day, person, Side.SELL, shares, method, relation, security)
    asked = replace(asked, price=None if price is None else Decimal(str(price)))
    return _can(Job(as_of, files, changes), company, asked, shares)


def _register(job: Job, company: StrPath) -> Register:
    facts = job.company(company)
    job.reader.finish()
    return Register(facts, job.as_of)


def _proposed(
    day: date, name: str, side: Side, shares: int | None, method: str, relation: str, security: str
) -> Proposed:
    return Proposed(
        date=day,
        person=name,
        side=side,
        shares=1 if shares is None else max(shares, 0),
        method=Method(method),
        relation=Relation(relation),
        security=Security(security),
    )


def _can(job: Job, company: StrPath, asked: Proposed, shares: int | None) -> TradeAnswer:
    for _, fault in asked.faults():
        raise InputError.at(Where(""), fault)
    facts, terms = read_either(job.reader, job.open(company)), None
    register = Register(job.with_deliveries(facts), job.as_of)
    job.reader.finish()
    if isinstance(facts, Plan) and asked.method in INCENTIVE_METHODS and asked.moves_holding:
        from vestgate.api.dates import judged
        from vestgate.objections.listed import under_the_plan

        terms = partial(under_the_plan, judged(job.booked(replace(facts, company=register.setting.company)), job.as_of))
    person, how = register.person(parse_name(asked.person)), (asked.method, asked.relation, terms, asked.security)
    return job.done(clearance.clear(person, asked.date, asked.side, shares, *how, asked.price))
