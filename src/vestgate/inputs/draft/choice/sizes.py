"""Settles the size of each grant from everything that the prose and the tables say about it."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from vestgate.inputs.draft.choice.choose import by_agreement
from vestgate.inputs.draft.pieces.numbers import added, adds_up
from vestgate.model.draft import Candidate, Fact, Figure, Part, Repeat, Sum
from vestgate.model.terms import Instrument

_SUBJECTS = {Part.TOTAL: "授予总量", Part.FIRST: "首次授予", Part.RESERVE: "预留授予"}
Statements = dict[Part, list[Figure]]


@dataclass
class Sizes:
    """A reserve under None may become any of the plan's instruments."""

    first: dict[Instrument | None, Figure] = field(default_factory=dict)
    reserve: dict[Instrument | None, Figure] = field(default_factory=dict)
    totals: dict[Instrument | None, Figure] = field(default_factory=dict)
    repeats: list[Repeat] = field(default_factory=list)
    sums: list[Sum] = field(default_factory=list)
    complete: bool = False  # every first grant has been read

    @property
    def whole(self) -> Figure | None:
        return added([*self.first.values(), *self.reserve.values()]) if self.complete else self.totals.get(None)


def settle(quantities: Iterable[Candidate], instruments: Sequence[Instrument], reserved: bool) -> Sizes:
    """`reserved` says that the plan has a reserve, so that what the first grant leaves of the total is that."""
    said: dict[Instrument | None, Statements] = defaultdict(lambda: defaultdict(list))
    for quantity in quantities:
        if quantity.part in _SUBJECTS:
            said[quantity.instrument][quantity.part].append(quantity.figure)
    sizes = Sizes()
    mixed = len(instruments) > 1
    kinds: list[Instrument | None] = [*instruments] or [None]
    for kind in kinds:
        _settle_one(sizes, kind, said[kind], kind.zh if kind and mixed else "", reserved and not mixed)
    if mixed:
        _settle_whole(sizes, said[None], instruments)
    sizes.complete = len(sizes.first) == len(kinds)
    return sizes


def _parts(said: Statements, reserved: bool) -> Sequence[tuple[Figure, ...]]:
    """The statements of the first grant, the reserve and the total, each with the best one first."""
    first, reserve = by_agreement(said[Part.FIRST]), by_agreement(said[Part.RESERVE])
    totals = said[Part.TOTAL]
    if reserve and not first:
        first = _unlabelled_first(totals, reserve[0])
    # The cost chapter and the tables often say "granted" when they mean the first grant or the reserve alone.
    parts = [*first[:1], *reserve[:1]]
    total = by_agreement([item for item in totals if not any(item.agrees(part) for part in parts)])
    if first and not reserve:
        return _without_reserve(first, total, totals, reserved)
    if total and len(parts) == 2 and not adds_up(parts, total[0]):
        return _consistent(first, reserve, total)
    return first, reserve, total


def _without_reserve(
    first: tuple[Figure, ...], total: tuple[Figure, ...], totals: Sequence[Figure], reserved: bool
) -> Sequence[tuple[Figure, ...]]:
    """No reserve is stated: it is what the first grant leaves, or the first grant is all there is."""
    if reserved and total and total[0].firm and total[0].value > first[0].value:
        return first, (total[0]._replace(value=total[0].value - first[0].value),), total
    if sum(item.agrees(first[0]) for item in totals) >= len(total):
        return (*first, *(item._replace(firm=False) for item in total)), (), ()
    return first, (), total


def _settle_one(sizes: Sizes, kind: Instrument | None, said: Statements, label: str, reserved: bool) -> None:
    first, reserve, total = _parts(said, reserved)
    if reserve:
        sizes.reserve[kind] = reserve[0]
    if first:
        sizes.first[kind] = first[0]
    elif total and (rest := total[0].value - (reserve[0].value if reserve else 0)) > 0:
        sizes.first[kind] = total[0]._replace(value=rest)
    if total:
        sizes.totals[kind] = total[0]
        if first:
            sizes.sums.append(Sum(Fact.SHARES, label + _SUBJECTS[Part.TOTAL], (first[0], *reserve[:1]), total[0]))
    for part, figures in zip(_SUBJECTS, (total, first, reserve), strict=True):
        sizes.repeats.append(Repeat(Fact.SHARES, label + _SUBJECTS[part], figures))


def _unlabelled_first(totals: Sequence[Figure], reserve: Figure) -> tuple[Figure, ...]:
    """Among figures that all read as totals, those that are another of them less the reserve."""
    distinct = list({item.value: item for item in totals}.values())
    return tuple(item for item in totals if any(adds_up([item, reserve], total) for total in distinct))


def _consistent(*statements: tuple[Figure, ...]) -> Sequence[tuple[Figure, ...]]:
    """If a less common statement of one figure makes first grant + reserve = total, that is the one meant."""
    for index, figures in enumerate(statements):
        for figure in figures:
            first, reserve, total = (figure if at == index else own[0] for at, own in enumerate(statements))
            if adds_up([first, reserve], total):
                reordered = (figure, *(item for item in figures if item is not figure))
                return [reordered if at == index else own for at, own in enumerate(statements)]
    return statements


def _settle_whole(sizes: Sizes, said: Statements, instruments: Sequence[Instrument]) -> None:
    """A mixed plan: check the instruments against the whole, and find a reserve that belongs to none of them."""
    reserve = by_agreement(said[Part.RESERVE])
    own = list(sizes.reserve.values())
    known = [*sizes.first.values(), *own, *reserve[:1], *sizes.totals.values()]
    total = by_agreement([item for item in said[Part.TOTAL] if not any(item.agrees(part) for part in known)])
    if reserve and all(item.agrees(reserve[0]) for item in own) and len(own) != 1:
        sizes.reserve = {None: reserve[0]}
        totals = list(sizes.totals.values())
        if total and len(totals) == len(instruments) and adds_up(totals, max(total, key=lambda item: item.value)):
            _divide_reserve(sizes, reserve[0])
    if len(sizes.first) < len(instruments):  # what has been read is no measure of the whole
        if reserve and own and (rest := reserve[0].value - added(own).value) > 0:
            sizes.reserve[None] = reserve[0]._replace(value=rest)
        if total:
            sizes.totals[None] = total[0]
        return

    parts = (*sizes.first.values(), *sizes.reserve.values())
    if total:
        best = next((item for item in total if adds_up(parts, item)), total[0])
        sizes.totals[None] = best
        sizes.sums.append(Sum(Fact.SHARES, _SUBJECTS[Part.TOTAL], parts, best._replace(firm=False)))


def _divide_reserve(sizes: Sizes, reserve: Figure) -> None:
    """The instruments' totals include the plan's reserve, so each one's is what its first grant leaves."""
    rests = {
        kind: total._replace(value=total.value - sizes.first[kind].value)
        for kind, total in sizes.totals.items()
        if kind in sizes.first and total.value > sizes.first[kind].value
    }
    if rests and adds_up(list(rests.values()), reserve):
        sizes.reserve = rests
        sizes.sums = [claim for claim in sizes.sums if len(claim.parts) > 1]
    else:  # a total cannot stand for a first grant
        sizes.first = {kind: first for kind, first in sizes.first.items() if first != sizes.totals.get(kind)}
