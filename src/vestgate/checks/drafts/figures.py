"""A draft's figures against one another."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import product

from vestgate.law.provision import Provision
from vestgate.model.draft import Draft, Fact, Figure, Percentage, Repeat, Sum, places, shortfall
from vestgate.model.finding import Finding, Status
from vestgate.model.where import Where
from vestgate.text import round_half_up

_TRIFLE = Decimal("0.001")  # a share of a total that is too small to be more than careless rounding


def dissent(repeat: Repeat) -> list[Figure]:
    """One statement of each value that differs from the one that was kept."""
    kept, *rest = repeat.figures
    return list({figure.value: figure for figure in rest[::-1] if not figure.agrees(kept)}.values())[::-1]


def consistency(draft: Draft, rule: Provision) -> list[Finding]:
    findings: dict[object, Finding] = {}
    for repeat in draft.repeats:
        kept = repeat.figures[0]
        for other in dissent(repeat):
            plain = kept.firm and other.firm and _mistyped(kept.value, other.value)
            message = rule.say("differ", fact=repeat.fact, kept=kept.value, other=other.value)
            finding = rule.finding(Status.BREACH if plain else Status.WARNING, message, repeat.subject, other.where)
            findings.setdefault((repeat.fact, other.where), finding._replace(also=(kept.where,)))
    slips = [
        rule.finding(Status.BREACH if slip.plain else Status.WARNING, slip.message, "", slip.where)._replace(
            also=slip.also
        )
        for slip in draft.slips
    ]
    if findings or slips or not draft.repeats:
        return [*findings.values(), *slips]
    return [rule.passed("agree", "", draft.plan.origin.at(), count=len(draft.repeats))]


def _mistyped(one: Decimal, other: Decimal) -> bool:
    """One wrong digit or two changed over, in figures too long to be so alike by chance."""
    first, second = (f"{value:.{max(places(one), places(other))}f}".replace(".", "") for value in (one, other))
    if len(first) != len(second) or max(len(first.strip("0")), len(second.strip("0"))) < 4:
        return False
    wrong = sum(a != b for a, b in zip(first, second, strict=True))
    return wrong == 1 or (wrong == 2 and sorted(first) == sorted(second))


def arithmetic(draft: Draft, rule: Provision) -> list[Finding]:
    claims = [claim for claim in draft.percentages if claim.wholes]
    disputed = any(dissent(repeat) for repeat in draft.repeats if repeat.fact in (Fact.SHARES, Fact.CAPITAL))
    findings = [
        *(finding for claim in claims for finding in _percentage(claim, rule, disputed)),
        *(finding for total in draft.sums for finding in _sum(total, rule, disputed)),
    ]
    count = len(claims) + len(draft.sums)
    return findings or ([rule.passed("follow", "", draft.plan.origin.at(), count=count)] if count else [])


def _percentage(claim: Percentage, rule: Provision, disputed: bool) -> Iterator[Finding]:
    printed = claim.printed

    def miss(pair: tuple[Figure, Figure]) -> Decimal:
        """How far the printed percentage lies outside what the two rounded figures allow."""
        part, whole = pair
        low = (part.value - part.step / 2) * 100 / (whole.value + whole.step / 2)
        high = (part.value + part.step / 2) * 100 / (whole.value - whole.step / 2)
        return max(low - printed.value, printed.value - high, Decimal(0))

    part, whole = min(product(claim.parts, claim.wholes), key=miss)
    if miss((part, whole)) * 2 <= printed.step:
        return
    exact = round_half_up(part.value * 100 / whole.value, places(printed.value))
    grave = printed.firm and not disputed and miss((part, whole)) > printed.step * Decimal("1.5")
    message = rule.say("percentage", part=part.value, whole=whole.value, exact=exact, printed=printed.value)
    finding = rule.finding(Status.BREACH if grave else Status.WARNING, message, "", printed.where)
    yield finding._replace(also=() if _side_by_side(whole.where, printed.where) else (whole.where,))


def _side_by_side(one: Where, other: Where) -> bool:
    return one._replace(quote="") == other._replace(quote="")


def _sum(claim: Sum, rule: Provision, disputed: bool) -> Iterator[Finding]:
    total = claim.total
    exact = sum((part.value for part in claim.parts), Decimal(0))
    if not (difference := shortfall(claim.parts, total)):
        return
    firm = all(figure.firm for figure in (*claim.parts, total)) and len(claim.parts) > 1
    grave = firm and (not disputed if claim.fact is Fact.SHARES else difference > total.value * _TRIFLE)
    parts = " + ".join(f"{part.value:,}" for part in claim.parts)
    message = rule.say("sum", fact=claim.fact, parts=parts, exact=exact, printed=total.value, difference=difference)
    finding = rule.finding(Status.BREACH if grave else Status.WARNING, message, claim.subject, total.where)
    yield finding._replace(also=tuple(dict.fromkeys(part.where for part in claim.parts if part.where != total.where)))
