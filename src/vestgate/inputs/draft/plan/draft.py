"""The plan, with all that proofreading compares and all that could not be read."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from vestgate.inputs.draft.choice.evidence import Evidence
from vestgate.inputs.draft.claims.averages import floor_slips, price_percentages
from vestgate.inputs.draft.claims.echoes import mislabelled_periods, price_slips, schedule_echoes
from vestgate.inputs.draft.claims.expense import assumed_too_early, expense_echoes, expense_sums, type1_cost_slips
from vestgate.inputs.draft.claims.percentages import capital_range, capital_slips, share_percentages, staff_percentages
from vestgate.inputs.draft.claims.repeats import lasting_repeats, printed_averages, term_repeats
from vestgate.inputs.draft.claims.targets import target_slips
from vestgate.inputs.draft.facts.conditions.company import unread_conditions
from vestgate.inputs.draft.facts.tables.schedules import Schedule
from vestgate.inputs.draft.plan.grants import other_schedules
from vestgate.inputs.draft.plan.terms import read_plan
from vestgate.inputs.draft.proof.listed import wording_slips
from vestgate.inputs.reader import Reader
from vestgate.model.document import Document
from vestgate.model.draft import Draft, DraftKind, Fact, Part, Percentage, Repeat, Slip
from vestgate.model.plan import Grant, Plan
from vestgate.model.result import Reading
from vestgate.model.where import Where
from vestgate.text import say

_MOST_WATERMARKS = 5
_ADJUSTED = r"调整为|调整后的|（调整后）"


def draft_of(reader: Reader, found: Evidence, unread_pages: Sequence[int] = ()) -> Draft:
    paper, document = found.paper, found.paper.document
    quantities = found.choice.every("shares", "company.share_capital")
    percentages = list(share_percentages(document, quantities, found.sizes, next(iter(found.capital), None)))
    in_tables = [claim for allocation in found.allocations[:1] for claim in allocation.capital_percentages()]
    of_unknown = [] if found.capital else percentages + in_tables
    plan = read_plan(found, None if found.capital else capital_range(of_unknown) or capital_range(percentages))
    reader.readings += _readings(found, plan)
    others = tuple(other_schedules(found, plan.grants))
    # Once a notice has changed the terms, its old and new figures rightly differ.
    changed = found.choice.every("adjusted.shares", "adjusted.price", "adjusted.headcount")
    adjusted = paper.kind is DraftKind.NOTICE and bool(paper.grants_reserve or changed or document.find(_ADJUSTED))
    written, counted = paper.signed or paper.month, plan.origin.at("headcount")
    return Draft(
        plan=plan,
        kind=paper.kind,
        document=document,
        dated=written.value if written else None,
        candidates=tuple(item for item in found.choice.candidates if item.part is not Part.OTHER),
        repeats=_repeats(found, plan, others, adjusted),
        percentages=() if adjusted else (*percentages, *_other_percentages(found)),
        sums=(*(() if adjusted else found.sizes.sums), *expense_sums(found.expenses)),
        slips=tuple(_slips(found, plan, () if adjusted else of_unknown)),
        wording=wording_slips(paper, plan),
        other_schedules=others,
        gaps=tuple(_gaps(found, plan, unread_pages)),
        ceilings={Fact.HEADCOUNT: counted} if plan.headcount and "不超过" in counted.quote else {},
        partial_list=next((item.where for item in found.allocations if item.partial), None),
        unsure_schedules=_unsure(found.schedules),
    )


def _unsure(schedules: Sequence[Schedule]) -> tuple[Where, ...]:
    return tuple(tranche.origin.at() for schedule in schedules if not schedule.sure for tranche in schedule.tranches)


def _repeats(found: Evidence, plan: Plan, others: Sequence[Grant], adjusted: bool) -> tuple[Repeat, ...]:
    document = found.paper.document
    repeats = [
        *lasting_repeats(found),
        *schedule_echoes(document, plan.grants, others, found.paper.kinds),
        *expense_echoes(document, found.expenses),
        *(() if adjusted else term_repeats(found)),
    ]
    return tuple(repeat for repeat in repeats if len(repeat.figures) > 1)


def _other_percentages(found: Evidence) -> Iterator[Percentage]:
    yield from staff_percentages(found.paper.document)
    prices = [figures[0] for figures in found.prices.values()]
    yield from price_percentages(found.paper.document, prices, printed_averages(found))


def _slips(found: Evidence, plan: Plan, of_unknown_capital: Sequence[Percentage]) -> Iterator[Slip]:
    document = found.paper.document
    yield from floor_slips(document)
    yield from capital_slips(of_unknown_capital)
    yield from mislabelled_periods(found.schedules)
    yield from price_slips(document, plan)
    yield from target_slips(document, plan.grants)
    if found.paper.kind is not DraftKind.NOTICE:
        yield from assumed_too_early(found.paper)
        yield from type1_cost_slips(document, plan, found.expenses)


def _readings(found: Evidence, plan: Plan) -> list[Reading]:
    used = [item for item in found.allocations if any(grant.roster is item.roster for grant in plan.grants)]
    return [*_left_out(found.paper.document), *(reading for item in used for reading in item.readings)]


def _left_out(document: Document) -> list[Reading]:
    marks = document.watermarks
    notes = [say("draft.watermark", words=mark.words, pages=_spans(mark.pages)) for mark in marks[:_MOST_WATERMARKS]]
    if rest := sorted(page for mark in marks[_MOST_WATERMARKS:] for page in mark.pages):
        notes.append(say("draft.more-watermarks", pages=_spans(rest)))
    if document.struck:
        notes.append(say("draft.struck", paragraphs=_spans(document.struck)))
    return [Reading(file=document.file, notes=tuple(notes))] if notes else []


def _spans(pages: Sequence[int]) -> list[str]:
    runs = ([page for _, page in run] for _, run in groupby(enumerate(pages), lambda pair: pair[1] - pair[0]))
    return [f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs]


def _gaps(found: Evidence, plan: Plan, unread_pages: Sequence[int]) -> Iterator[Slip]:
    if unread_pages:
        yield Slip(
            say("draft.unread-pages", pages=list(unread_pages)), Where(found.paper.document.file, page=unread_pages[0])
        )
    for schedule in found.schedules:
        if not schedule.complete:
            yield Slip(say("draft.unread-schedule"), schedule.where)
    yield from _table_gaps(found, plan)
    yield from unread_conditions(plan.grants, found.passages)


def _table_gaps(found: Evidence, plan: Plan) -> Iterator[Slip]:
    taken = {name for grant in plan.grants if grant.roster for name in grant.roster.name}
    for table in found.allocations:
        if table.roster is None or (found.paper.instruments and not table.instrument):
            yield Slip(say("draft.unread-table"), table.where)
        elif table.partial:
            yield Slip(say("draft.partial-table", count=table.roster.headcount()), table.where)
        elif found.paper.kind is not DraftKind.NOTICE and not taken.issuperset(table.roster.name):
            yield Slip(say("draft.unused-table"), table.where)
