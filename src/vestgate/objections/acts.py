"""A grant or a vesting that is asked about, and the facts that the rules judge it on."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date
from functools import cached_property, wraps
from itertools import compress, count, product, repeat, takewhile
from typing import Any, NamedTuple

from vestgate.calendar.blackouts import Blackouts
from vestgate.calendar.granting import GrantPeriod
from vestgate.calendar.trading import market
from vestgate.calendar.windows import Window, Windows
from vestgate.law.provision import Provision, law
from vestgate.model.finding import Need, Status
from vestgate.model.plan import Grant, Plan
from vestgate.objections.holdings import Holdings
from vestgate.objections.objection import Objection, lacking
from vestgate.objections.trades.person import Setting
from vestgate.people.grantees import Grantees, Link


class Case:
    """One plan, with what its grants share."""

    def __init__(self, plan: Plan, as_of: date) -> None:
        self.plan, self.company, self.as_of = plan, plan.company, as_of
        self.market = market(plan.company)
        self._law_date = plan.law_date(as_of)
        self._awards: dict[str, Award] = {}

    def law(self, name: str, day: date | None = None) -> Provision:
        """The rule for an act on `day`; without one, for the plan's terms."""
        return law(name, day or self._law_date, self.company.board)

    def award(self, grant: Grant) -> "Award":
        if grant.name not in self._awards:
            self._awards[grant.name] = Award(self, grant)
        return self._awards[grant.name]

    @cached_property
    def blackouts(self) -> Blackouts:
        return Blackouts(self.company, self.as_of, self.plan.blackout_days)

    @cached_property
    def dealings(self) -> Setting:
        return Setting(self.company, self.as_of)

    @cached_property
    def holdings(self) -> Holdings:
        return Holdings(self.plan, self.as_of)


class Award:
    """One grant of a plan."""

    def __init__(self, case: Case, grant: Grant) -> None:
        self.case, self.plan, self.grant = case, case.plan, grant
        self.people = Grantees(grant.roster) if grant.roster else None
        self.memos: dict[object, Any] = {}  # what a rule works out once for the grant

    @cached_property
    def period(self) -> GrantPeriod:
        return GrantPeriod(self.plan, self.grant, self.case.as_of, self.case.blackouts)

    @cached_property
    def windows(self) -> Windows:
        return Windows(self.plan, self.grant, self.case.as_of)

    @cached_property
    def insiders(self) -> dict[int, Link]:
        return self.people.links(self.case.dealings.insiders) if self.people else {}

    @cached_property
    def granted(self) -> date:
        """The grant's day or, with none given, the earliest that it could be."""
        return self.grant.date or self.period.opens or self.plan.law_date(self.case.as_of)

    def granting(self, day: date, rows: Sequence[int] | None = None) -> "Act":
        return Act(self, day, False, None, rows)

    def vesting(self, day: date, tranche: int | None = None, rows: Sequence[int] | None = None) -> "Act":
        return Act(self, day, True, tranche, rows)

    def vestings(self, day: date) -> "list[Act]":
        """A vesting on this day, for each tranche whose window holds it."""
        return [self.vesting(day, number) for number in self.windows.on(day)] or [self.vesting(day)]


class Act(NamedTuple):
    award: Award
    day: date
    vests: bool
    tranche: int | None  # None for a grant, and for a day that lies in no window
    rows: Sequence[int] | None  # the people asked about; None for the whole list

    @property
    def window(self) -> Window | None:
        return self.award.windows.placed.get(self.tranche or 0)

    def law(self, name: str) -> Provision:
        return self.award.case.law(name, self.day)

    def law_of_choice(self, name: str) -> Provision:
        """The rule as it stood when the people were chosen: with the draft or, for a reserve, at its grant."""
        plan = self.award.plan
        drafted = None if self.vests or self.award.grant.reserve else plan.announced or plan.approved
        return self.award.case.law(name, drafted or self.day)

    def lacks(self, rule: str, *facts: str) -> Objection:
        return lacking(rule, *facts, grant=self.award.grant.name)

    def absent(self, column: str) -> bool:
        """For the columns in which a blank means that there is nothing to tell."""
        return getattr(self.award.grant.roster, column) is None

    def need(self, fact: str) -> Need:
        return Need(fact, self.award.grant.name)

    def among(self, rows: Iterable[int]) -> Iterable[int]:
        """Those of these rows that are asked about."""
        return rows if self.rows is None else sorted(set(self.rows).intersection(rows))


Hit = tuple[int | None, Objection]  # a row, or None for everyone on the list, with what stands against them
DayRule = Callable[[Act], Iterable[Objection]]
PeopleRule = Callable[[Act], Iterable[Hit]]
CellRule = Callable[..., Iterable[Objection]]


def by_cells(*names: str, rising: bool = False) -> Callable[[CellRule], PeopleRule]:
    """Makes a rule about people of a function from an act and these cells, asked once for each distinct value.

    `rising` says that the rule reads one cell, and that if it passes a value it passes every lower one.
    """

    def decorate(judge: CellRule) -> PeopleRule:
        @wraps(judge)
        def rule(act: Act) -> Iterator[Hit]:
            people = act.award.people
            assert people is not None
            values: Iterable[tuple[Any, ...]]
            if act.rows is None and rising:
                values = _from_the_top(people.distinct(*names), lambda cell: any(judge(act, cell)))
            elif act.rows is None:
                values = _distinct(people, names)
            else:
                values = {tuple(people.cell(name, row) for name in names) for row in act.rows}
            found = {cells: raised for cells in values if (raised := list(judge(act, *cells)))}
            if found:
                yield from _hits(act, people, names, found)

        return rule

    return decorate


def _cells(people: Grantees, names: Sequence[str]) -> Iterator[tuple[Any, ...]]:
    return zip(*(people.column(name) or repeat(None, len(people.roster)) for name in names), strict=True)


def _distinct(people: Grantees, names: Sequence[str]) -> Iterable[tuple[Any, ...]]:
    columns = [people.distinct(name) for name in names]
    return set(_cells(people, names)) if sum(len(column) > 1 for column in columns) > 1 else product(*columns)


def _from_the_top(cells: set[Any], fails: Callable[[Any], bool]) -> Iterator[tuple[Any]]:
    if None in cells:
        yield (None,)
    if (top := max(filter(None, cells), default=None)) and fails(top):
        yield from zip(takewhile(fails, sorted(filter(None, cells), reverse=True)))


def _rows_to_try(act: Act, people: Grantees, names: Sequence[str], sought: Iterable[tuple[Any, ...]]) -> Iterable[int]:
    """Those asked about. Of a whole list, those that fit in its most varied column."""
    if act.rows is not None:
        return act.rows
    at, name = max(enumerate(names), key=lambda pair: len(people.distinct(pair[1])))
    column = people.column(name) or repeat(None, len(people.roster))
    return compress(count(), map({cells[at] for cells in sought}.__contains__, column))


def _hits(act: Act, people: Grantees, names: Sequence[str], found: dict[Any, list[Objection]]) -> Iterator[Hit]:
    """A column that is absent is one objection for everyone. A group's blank cell asks for its members' names."""
    absent = {act.need(f"roster.{name}") for name in names if getattr(people.roster, name) is None}
    own: dict[Any, list[Objection]] = {}
    whole: dict[str, set[str]] = {}
    for cells, objections in found.items():
        for objection in objections:
            if objection.only_lacks and (needs := absent.intersection(objection.needs)):
                whole.setdefault(objection.rule, set()).update(need.fact for need in needs)
            else:
                own.setdefault(cells, []).append(objection)
    for row in _rows_to_try(act, people, names, own) if own else ():
        for objection in own.get(tuple(people.cell(name, row) for name in names), ()):
            if objection.only_lacks:
                lacked = objection.needs[0].fact.removeprefix("roster.")
                blank = act.lacks(objection.rule, "roster.name") if row in people.roster.groups else objection
                objection = blank._replace(column=lacked if lacked in names else names[0])
            yield row, objection if objection.column else objection._replace(column=names[0])
    for rule, facts in whole.items():
        yield None, act.lacks(rule, *sorted(facts, key=lambda fact: names.index(fact.removeprefix("roster."))))


BREACH, WARNING, UNKNOWN = Status.BREACH, Status.WARNING, Status.UNKNOWN
