"""A year's pay against every pay rule."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import ClassVar

from vestgate.model.pay import PayRow
from vestgate.model.result import Result
from vestgate.pay.clawback import Awards, Clawback, Excess, Retest
from vestgate.pay.loss import loss_link
from vestgate.pay.misconduct import Recovery, misconduct
from vestgate.pay.posts import PayYear, Post
from vestgate.pay.structure import deferral, director_allowance, performance_share


@dataclass(frozen=True, kw_only=True)
class Earner:
    name: str
    role: str
    post: Post
    base: Decimal | None
    performance: Decimal | None
    performance_share: Fraction | None
    deferred: Decimal | None
    allowance: Decimal | None
    incentive: Decimal | None
    total: Decimal | None


@dataclass(frozen=True, kw_only=True)
class PayResult(Result):
    kind: ClassVar[str] = "pay"

    company: str | None
    year: int
    people: tuple[Earner, ...]
    retests: tuple[Retest, ...]
    clawback: tuple[Excess, ...]
    misconduct: tuple[Recovery, ...]


def review_pay(pay: PayYear, awards: Awards | None = None) -> PayResult:
    clawback = Clawback(pay, awards)
    recoveries, stopped = misconduct(pay)
    recovery = [*clawback.findings, *stopped] or [clawback.provision.not_applicable("nothing", "", pay.where)]
    covered = [
        pay.law("performance-share").not_applicable("not-covered", row.name, row.origin.at("role"), role=row.role)
        for row in pay.rows_of(Post.OTHER)
    ]
    return PayResult(
        company=pay.company.name,
        year=pay.year,
        people=tuple(_earner(row, pay.post(row)) for row in pay.rows),
        retests=tuple(clawback.retests),
        clawback=tuple(clawback.excesses),
        misconduct=tuple(recoveries),
        findings=(
            *performance_share(pay),
            *covered,
            *director_allowance(pay),
            *loss_link(pay),
            *deferral(pay),
            *recovery,
        ),
    )


def _earner(row: PayRow, post: Post) -> Earner:
    share = None
    if row.base is not None and row.performance is not None and row.base + row.performance:
        share = Fraction(row.performance) / Fraction(row.base + row.performance)
    parts = [part for part in (row.base, row.performance, row.allowance, row.incentive) if part is not None]
    return Earner(
        name=row.name,
        role=row.role,
        post=post,
        base=row.base,
        performance=row.performance,
        performance_share=share,
        deferred=row.deferred_amount,
        allowance=row.allowance,
        incentive=row.incentive,
        total=sum(parts, Decimal(0)) if parts else None,
    )
