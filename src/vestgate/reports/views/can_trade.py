"""The answer to "may I buy or sell on this day?"."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from vestgate.dealings.results import TradeAnswer
from vestgate.law.provision import law
from vestgate.model.day import Basis, State
from vestgate.model.terms import Relation, Security, Side
from vestgate.objections.objection import HOLDING
from vestgate.objections.trades.shares import RULE as ANNUAL_CAP
from vestgate.objections.trades.shares import Entry
from vestgate.reports.digest import rule_title
from vestgate.reports.report import Block, Note, Pairs, Report, Tone, Verdict, tone_of
from vestgate.reports.views.dealings import ledger, rolling_ledger
from vestgate.text import Text, say


def build(result: TradeAnswer) -> Report:
    who: Text = result.person
    if result.relation is not Relation.SELF:
        who = say("dealings.relative", person=result.person, relation=result.relation)
    key = "dealings.question-shares" if result.shares else "dealings.question"
    if result.security is Security.CONVERTIBLE:
        key = "dealings.question-bonds-counted" if result.shares else "dealings.question-bonds"
    question = say(key, person=who, day=result.day, side=result.side, shares=result.shares)
    blocks: list[Block] = [
        Note(say("common.placed", place=reason.state, text=_cited(reason.text, source)), tone_of(reason.state))
        for reason, source in zip(result.reasons, result.citations, strict=True)
    ]
    blocks.append(Pairs("", list(_facts(result))))
    blocks += _quota(result)
    blocks += rolling_ledger([quota for quota in result.holder_quotas if quota.method is result.method])
    if result.relation is not Relation.SELF and result.side is Side.SELL and result.state.usable:
        blocks.append(Note(say("clearance.relatives-shares")))
    blocks.append(Note(say("dealings.may-change")))
    tone = Tone.BAD if result.state is State.CLOSED else tone_of(result.state)
    return Report(question, "", Verdict(tone, say(f"dealings.answer-{result.state}")), blocks)


def _quota(result: TradeAnswer) -> Iterator[Block]:
    """The ledger ends on the figures of the day asked about, unless a later sale also draws on them."""
    if not ((quota := result.quota) and any(limit.rule == ANNUAL_CAP for limit in result.limits)):
        return
    last = max([result.day, *(line.date for line in quota.ledger if line.entry is Entry.SALE)])
    yield from ledger([replace(quota, ledger=tuple(line for line in quota.ledger if line.date <= last))])
    if quota.base is not None and result.provenance and result.provenance.as_of.year < result.day.year:
        yield Note(say("clearance.year-not-over", year=result.day.year - 1))


def _cited(text: Text, source: Text) -> Text:
    return say("common.aside", text=text, aside=source) if source else text


def _facts(result: TradeAnswer) -> Iterator[tuple[Text, object]]:
    yield say("dealings.method"), result.method
    yield from _limits(result)
    yield from _other_days(result)
    if result.report_by and result.state.usable:
        rule = law("trade-report", result.day, None)
        yield say("dealings.report"), rule.say("due", days=rule.number("trading-days"), day=result.report_by)
    if result.basis is not Basis.EXCHANGE:
        yield say("dealings.basis"), result.basis


def _other_days(result: TradeAnswer) -> Iterator[tuple[Text, object]]:
    if not result.state.usable:
        none = say("dealings.plan-first" if result.earliest_if_announced else "dealings.no-next")
        yield say("dealings.next"), _day(result.next, result.next_state) or none
    if result.next_open and result.next_open != result.next:
        yield say("calendar.next-open"), result.next_open
    if result.announce_by:
        late = result.provenance and result.announce_by < result.provenance.as_of
        past = say("common.aside", text=result.announce_by, aside=say("dealings.too-late"))
        yield say("dealings.announce-by"), past if late else result.announce_by
    if result.announce_by or result.earliest_if_announced:
        earliest = _day(result.earliest_if_announced, result.state_if_announced)
        yield say("dealings.if-announced"), earliest or say("dealings.no-next")


def _day(day: date | None, state: State | None) -> object:
    return say("common.aside", text=day, aside=state) if day and state else day


def _limits(result: TradeAnswer) -> Iterator[tuple[Text, object]]:
    if result.limits:
        yield say("dealings.most"), _most(result)
    for limit in result.limits:
        known = limit.shares is not None
        yield say(f"dealings.limit-{limit.rule}"), say("dealings.count", shares=limit.shares) if known else None
    if result.lowest_price:
        yield say("dealings.lowest-price"), result.lowest_price


def _most(result: TradeAnswer) -> Text:
    if result.limited_by is None:
        return say("dealings.most-unknown")
    own_words = result.limited_by in (HOLDING, State.CLOSED)
    rule = say(f"dealings.limit-{result.limited_by}") if own_words else rule_title(result.limited_by)
    return say("dealings.most-by", shares=result.max_shares, rule=rule)
