"""How each person's pay is made up: the performance share, allowances and deferral."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from math import ceil

from vestgate.law.provision import Provision
from vestgate.model.finding import Finding, Need
from vestgate.model.pay import AllowanceRule, PayPolicy, PayRow
from vestgate.pay.posts import PayYear, Post, for_list
from vestgate.text import round_half_up

_LEAST_OF_STANDARD = 20  # where nobody earns a twentieth of one allowance, the table is not in yuan


def performance_share(pay: PayYear) -> list[Finding]:
    provision = pay.law("performance-share")
    least = pay.policy.performance_share
    if pay.in_force(provision):
        least = max(least or Fraction(0), provision.ratio("share"))
    elif pay.company.pay_policy is None:
        return [provision.not_applicable("before", "", pay.where, year=str(pay.year))]
    least = provision.ratio("share") if least is None else least
    findings = []
    for row in pay.rows_of(Post.EXECUTIVE_DIRECTOR, Post.OFFICER):
        if row.base is None or row.performance is None:
            findings.append(lacks(provision, row, "base", "performance"))
        elif (whole := Fraction(row.base + row.performance)) and Fraction(row.performance) < least * whole:
            share, move = Fraction(row.performance) / whole, _up_to_fen(least * whole) - row.performance
            figures = {"performance": row.performance, "base": row.base, "used": share, "limit": least, "move": move}
            findings.append(provision.warning("low", row.name, row.origin.at("performance"), **figures))
    return for_list(provision, pay, findings, pay.executives, limit=least)


def deferral(pay: PayYear) -> list[Finding]:
    provision, least = pay.law("pay-deferral"), pay.policy.deferred_share
    if not pay.in_force(provision) and pay.company.pay_policy is None:
        return [provision.not_applicable("before", "", pay.where, year=str(pay.year))]
    paid = [row for row in pay.executives if row.performance != 0]
    if paid and all(row.deferred is None for row in paid):
        return [provision.missing("", pay.where, Need("pay.deferred"))]
    findings = []
    for row in paid:
        where, held = row.origin.at("deferred"), row.deferred_amount
        if row.deferred is None or row.performance is None:
            findings.append(lacks(provision, row, "performance", "deferred"))
        elif held is None:
            if least:
                findings.append(provision.unknown("no-amount", row.name, where, Need("pay.deferred"), share=least))
        elif least and held < (due := round_half_up(least * Fraction(row.performance), 2)):
            findings.append(provision.breach("short", row.name, where, used=held, limit=due, share=least))
        elif not held:
            report = provision.breach if pay.company.pay_policy else provision.warning
            findings.append(report("none", row.name, where, performance=row.performance))
    return for_list(provision, pay, findings, paid)


def director_allowance(pay: PayYear) -> list[Finding]:
    provision = pay.law("director-allowance")
    directors = pay.rows_of(Post.EXECUTIVE_DIRECTOR, Post.OUTSIDE_DIRECTOR, Post.INDEPENDENT)
    if directors and all(row.allowance is None for row in pay.rows):
        findings = [provision.missing("", pay.where, Need("pay.allowance"))]
    else:
        findings = []
    standard = pay.policy.independent_allowance or 0
    if pay.rows_of(Post.INDEPENDENT) and 0 < _largest(pay.rows) * _LEAST_OF_STANDARD < standard:
        findings.append(provision.unknown("unit", "", pay.where, largest=_largest(pay.rows), limit=standard))
    findings += [finding for row in directors for finding in _allowance(provision, pay.policy, pay.post(row), row)]
    return for_list(provision, pay, findings, directors)


def _largest(rows: Sequence[PayRow]) -> Decimal:
    return max(amount or Decimal(0) for row in rows for amount in (row.base, row.performance, row.allowance))


def _allowance(provision: Provision, policy: PayPolicy, post: Post, row: PayRow) -> Iterator[Finding]:
    rule = policy.director_allowance
    report = provision.warning if rule is None else provision.breach
    basis = provision.say("customary" if rule is None else "declared")
    barred: Sequence[str] = ("base", "performance", "incentive")
    if post is Post.EXECUTIVE_DIRECTOR:
        barred = () if rule is AllowanceRule.ALL else ("allowance",)
    elif post is Post.OUTSIDE_DIRECTOR and rule in (None, AllowanceRule.INDEPENDENT_ONLY):
        barred = (*barred, "allowance")
    if drawn := {key: amount for key in barred if (amount := getattr(row, key))}:
        key = "outside-paid" if post is Post.OUTSIDE_DIRECTOR and "allowance" not in barred else post.value
        yield report(key, row.name, row.origin.at(next(iter(drawn))), amount=sum(drawn.values()), basis=basis)
    standard = policy.independent_allowance
    if post is Post.INDEPENDENT and standard is not None and (row.allowance or 0) > standard:
        yield provision.breach("above", row.name, row.origin.at("allowance"), used=row.allowance, limit=standard)


def lacks(provision: Provision, row: PayRow, *keys: str) -> Finding:
    absent = [key for key in keys if getattr(row, key) is None]
    return provision.missing(row.name, row.origin.at(absent[0]), *(Need(f"pay.{key}") for key in absent))


def _up_to_fen(amount: Fraction) -> Decimal:
    return Decimal(ceil(amount * 100)).scaleb(-2)
