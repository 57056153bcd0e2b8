"""Reasons to think that a breach lies in our reading of a draft rather than in the draft."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction

from vestgate.checks.drafts.answered import TRANCHE_RULES
from vestgate.checks.drafts.figures import dissent
from vestgate.model.draft import Draft, Fact, Slip, shortfall
from vestgate.model.finding import Finding, Status
from vestgate.model.roster import Roster, SumKind
from vestgate.text import say

# The facts on which each rule's verdict rests.
_RESTS_ON = {
    "total-cap": (Fact.CAPITAL, Fact.SHARES),
    "person-cap": (Fact.CAPITAL,),
    "reserve-cap": (Fact.SHARES,),
    "roster-total": (Fact.SHARES, Fact.HEADCOUNT),
    "stated-figure": (Fact.CAPITAL,),
    "validity": (Fact.VALIDITY,),
    "price-par": (Fact.PRICE,),
}


def doubt(draft: Draft, finding: Finding, findings: Sequence[Finding]) -> Slip | None:
    facts = _RESTS_ON.get(finding.rule, ())
    for repeat in draft.repeats:
        if repeat.fact in facts and (others := dissent(repeat)):
            return Slip(say("draft.doubt-two-values"), repeat.figures[0].where, (others[0].where,))
    if finding.rule in ("total-cap", "reserve-cap"):
        for total in draft.sums:
            if total.fact is Fact.SHARES and shortfall(total.parts, total.total):
                return Slip(say("draft.doubt-wording"), total.total.where, (total.parts[0].where,))
    if finding.rule in (*TRANCHE_RULES, "validity") and finding.where in draft.unsure_schedules:
        return Slip(say("draft.doubt-schedule"), finding.where)
    if finding.rule == "tranche-sum" and not draft.document.exact and _short_of_a_row(finding):
        return Slip(say("draft.doubt-table"), finding.where)
    return _about_a_table(draft, finding, findings) if finding.where.file == draft.document.file else None


def _short_of_a_row(finding: Finding) -> bool:
    """Conversion can lose a table's last row, but it cannot make the ratios add up to more."""
    total = finding.values.get("total")
    return isinstance(total, Fraction) and total < 1


def _about_a_total(draft: Draft, finding: Finding, rosters: Sequence[Roster]) -> Slip | None:
    count, stated = finding.values.get("count"), finding.values.get("stated")
    if Fact.HEADCOUNT in draft.ceilings and isinstance(count, int) and isinstance(stated, int) and count < stated:
        return Slip(say("draft.doubt-ceiling"), draft.ceilings[Fact.HEADCOUNT])
    if draft.partial_list:
        return Slip(say("draft.doubt-partial"), draft.partial_list)
    headings = [row.label for roster in rosters for row in roster.sums if row.kind is SumKind.SECTION]
    if count is not None and (len(rosters) > 1 or finding.subject in headings):
        return Slip(say("draft.doubt-wording"), rosters[0].where())
    torn = next((roster for roster in rosters if not draft.document.exact and not _is_whole(roster)), None)
    return None if torn is None else Slip(say("draft.doubt-table"), torn.where())


def _about_a_column(
    draft: Draft, finding: Finding, findings: Sequence[Finding], rosters: Sequence[Roster]
) -> Slip | None:
    """When a whole column is off, it is more likely to be a share of something that we did not think of."""
    whole = finding.values.get("whole")
    if whole == draft.plan.capital and any(
        claim.wholes and claim.wholes[0].value == whole for claim in draft.percentages
    ):
        return None
    alike = [other for other in findings if other.rule == finding.rule and other.status is Status.BREACH]
    failing = sum(other.values.get("whole") == whole for other in alike)
    off = failing > 2 and failing * 2 > min(map(len, rosters))
    return Slip(say("draft.doubt-wording"), rosters[0].where()) if off else None


def _about_a_table(draft: Draft, finding: Finding, findings: Sequence[Finding]) -> Slip | None:
    rosters = [grant.roster for grant in draft.plan.grants if grant.roster]
    if finding.rule == "roster-total":
        return _about_a_total(draft, finding, rosters)
    return _about_a_column(draft, finding, findings, rosters) if finding.rule == "stated-figure" and rosters else None


def _is_whole(roster: Roster) -> bool:
    """Whether the printed percentages add up to the total row's, which shows that no row was lost."""
    total = next((row.of_plan for row in reversed(roster.sums) if row.kind is SumKind.TOTAL), None)
    shares = [*(roster.of_plan or ()), *(row.of_plan for row in roster.sums if row.kind is SumKind.RESERVE)]
    if total is None or not roster.of_plan or None in shares:
        return False
    return abs(sum(filter(None, shares)) - total) <= Decimal("0.01") * len(shares)
