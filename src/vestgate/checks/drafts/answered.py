"""Findings that ask for something which the draft has already given."""

from collections.abc import Iterable, Iterator
from decimal import Decimal

from vestgate.model.draft import Candidate, Draft
from vestgate.model.finding import Finding, Need, Status
from vestgate.text import Message, say

_HIGHEST_PAR = Decimal(1)  # yuan: an A share's par value is this, or in a few companies less
TRANCHE_RULES = ("first-vesting", "tranche-size", "tranche-length", "tranche-sum")


def answered(draft: Draft, findings: Iterable[Finding]) -> Iterator[Finding]:
    """Each of a grant's alternative schedules is checked on its own, so its schedule is not asked for."""
    alternatives = {grant.name for grant in draft.other_schedules if grant.reserve}
    for finding in findings:
        if finding.rule == "price-floor" and finding.status is Status.WARNING:
            yield _priced_low(draft, finding)
        elif finding.rule == "price-par" and finding.needs == (Need("company.par_value"),):
            yield _above_any_par(draft, finding)
        elif not (finding.rule in TRANCHE_RULES and finding.needs and finding.subject in alternatives):
            yield finding


def _stated(draft: Draft, fact: str) -> Candidate | None:
    return next((item for item in draft.candidates if item.fact == fact), None)


def _priced_low(draft: Draft, finding: Finding) -> Finding:
    """The law allows a low price with reasons and an adviser's opinion. Whether they suffice is for a person to say."""
    given = {key: item.where for key in ("price_explained", "adviser_engaged") if (item := _stated(draft, key))}
    if not given:
        return finding
    key = "both" if len(given) > 1 else "reasons" if "price_explained" in given else "adviser"
    # With the same figures as a plan file's finding, so that one confirmation covers both.
    low, advice = say("draft.low-price").forms, say(f"draft.low-price-{key}").forms
    message = Message({lang: form.replace("{low}", low[lang]) for lang, form in advice.items()}, finding.values)
    return finding._replace(message=message, also=(*finding.also, *given.values()))


def _above_any_par(draft: Draft, finding: Finding) -> Finding:
    """Drafts promise a price no lower than par, and hardly ever print it. Only a price under one yuan needs it."""
    promise = _stated(draft, "priced_at_par_or_above")
    price = next((grant.price for grant in draft.plan.grants if grant.origin.at("price") == finding.where), None)
    if not promise or price is None or price < _HIGHEST_PAR:
        return finding
    message = say("draft.above-any-par", price=price, highest=_HIGHEST_PAR)
    return finding._replace(status=Status.PASS, message=message, needs=(), also=(promise.where,))
