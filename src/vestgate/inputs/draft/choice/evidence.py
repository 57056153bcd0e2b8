"""Everything that a paper's prose and tables say about its plan, gathered and chosen."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from vestgate.inputs.draft.choice.choose import Choice, Subject
from vestgate.inputs.draft.choice.lists import choose_lists
from vestgate.inputs.draft.choice.sizes import Sizes, settle
from vestgate.inputs.draft.facts.conditions.flags import condition_flags
from vestgate.inputs.draft.facts.conditions.passages import Passage, read_passages
from vestgate.inputs.draft.facts.listed import rules_for
from vestgate.inputs.draft.facts.rule import apply, stated
from vestgate.inputs.draft.facts.tables.allocation import Allocation, read_allocations
from vestgate.inputs.draft.facts.tables.expense import ExpenseRow, read_expenses
from vestgate.inputs.draft.facts.tables.schedules import Schedule, read_schedules
from vestgate.inputs.draft.paper.cover import Paper
from vestgate.inputs.draft.pieces.records import Found
from vestgate.inputs.reader import Reader
from vestgate.model.draft import DraftKind, Figure
from vestgate.model.terms import Instrument


@dataclass(frozen=True, kw_only=True)
class Evidence:
    paper: Paper
    choice: Choice
    sizes: Sizes
    schedules: Sequence[Schedule]
    allocations: Sequence[Allocation]
    expenses: Sequence[ExpenseRow]

    @cached_property
    def prices(self) -> dict[Subject, tuple[Figure, ...]]:
        return self.choice.ranked("price")

    @cached_property
    def headcounts(self) -> dict[Instrument | None, tuple[Figure, ...]]:
        return self.choice.headcounts()

    @cached_property
    def passages(self) -> Sequence[Passage]:
        """Those that set out company targets."""
        return self.choice.own(read_passages(self.paper.document))

    @cached_property
    def condition_flags(self) -> dict[str, Found[bool] | None]:
        return condition_flags(self.paper.document)

    @cached_property
    def capital(self) -> tuple[Figure, ...]:
        return self.choice.figures("company.share_capital")


def gather(reader: Reader, paper: Paper) -> Evidence:
    document = paper.document
    choice = Choice(paper, apply(rules_for(paper.kind), paper))
    allocations = choose_lists(choice, choice.own(read_allocations(reader, document, paper.kinds)))
    expenses = choice.own(read_expenses(document, paper.kinds))
    quantities = [*choice.every("shares"), *(item for table in allocations for item in table.quantities())]
    if paper.kind is DraftKind.LIST:
        quantities += [table.own_total() for table in allocations if table.roster]
    quantities += [
        stated("shares", row.quantity._replace(firm=False), row.start, row.start, instrument=row.instrument)
        for row in expenses
        if row.quantity and row.instrument
    ]
    reserved = not choice.first("no_reserve") and len(list(document.matches("预留授予|预留部分"))) > 2
    return Evidence(
        paper=paper,
        choice=choice,
        sizes=settle(quantities, paper.kinds, reserved),
        schedules=choice.own(read_schedules(document, paper.kinds)),
        allocations=allocations,
        expenses=expenses,
    )
