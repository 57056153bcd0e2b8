"""A year's pay table, and the post that each row stands for."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from vestgate.law.provision import Provision, law
from vestgate.model.company import Company
from vestgate.model.finding import Finding, Need
from vestgate.model.pay import PayPolicy, PayRow
from vestgate.model.where import Where
from vestgate.text import Term, compact
from vestgate.words.roles import Role, parse_role

_FORMER = re.compile(r"^(?:原任?|前任)|[(,-]?已?(?:届满)?(?:[离辞卸]任|[离辞]职|退休)\)?")


class Post(Term):
    EXECUTIVE_DIRECTOR = "executive-director", "在公司任职的非独立董事", "executive director"
    OUTSIDE_DIRECTOR = "outside-director", "未在公司任职的非独立董事", "non-executive director"
    INDEPENDENT = "independent", "独立董事", "independent director"
    OFFICER = "officer", "高级管理人员", "officer"
    OTHER = "other", "非董事、高管", "neither director nor officer"
    UNCLEAR = "unclear", "待确认", "unclear"


@dataclass(frozen=True)
class PayYear:
    company: Company
    year: int
    rows: Sequence[PayRow]
    where: Where
    as_of: date

    @property
    def policy(self) -> PayPolicy:
        return self.company.pay_policy or PayPolicy()

    def law(self, rule: str) -> Provision:
        return law(rule, date(self.year, 12, 31), self.company.board)

    @staticmethod
    def in_force(provision: Provision) -> bool:
        """Whether the Code of Corporate Governance, and not just a company's own policy, sets the rule that year."""
        return provision.word("binds") == "every-company"

    @staticmethod
    def post(row: PayRow) -> Post:
        role = _during_the_year(row.role)
        if role.independent:
            return Post.INDEPENDENT
        if not role.director:
            return Post.OFFICER if role.officer else Post.OTHER if row.role else Post.UNCLEAR
        if role.officer or row.employed or (row.employed is None and "职工" in row.role):
            return Post.EXECUTIVE_DIRECTOR
        return Post.UNCLEAR if row.employed is None else Post.OUTSIDE_DIRECTOR

    def rows_of(self, *posts: Post) -> list[PayRow]:
        return [row for row in self.rows if self.post(row) in posts]

    @cached_property
    def executives(self) -> list[PayRow]:
        return self.rows_of(Post.EXECUTIVE_DIRECTOR, Post.OFFICER)


def _during_the_year(title: str) -> Role:
    """A year's pay table also lists those who left office in it, and their pay was for that office."""
    now = parse_role(title)
    return now if now.is_insider else parse_role(_FORMER.sub("", compact(title)))


def for_list(
    provision: Provision, pay: PayYear, findings: list[Finding], judged: Sequence[PayRow], **values: object
) -> list[Finding]:
    """The findings about people, those whose post is unclear included; without any, one for the whole table."""
    for row in pay.rows_of(Post.UNCLEAR):
        key = "employed" if row.role else "role"
        findings.append(provision.missing(row.name, row.origin.at(key), Need(f"pay.{key}")))
    if findings:
        return findings
    if judged:
        return [provision.passed("all", "", pay.where, count=len(judged), **values)]
    return [provision.not_applicable("nobody", "", pay.where)]
