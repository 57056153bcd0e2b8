"""A table of individual assessments, matched to a grant's roster."""

from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from itertools import pairwise
from typing import Any, NamedTuple

from vestgate.inputs.assessment_columns import STEPS, fields
from vestgate.inputs.directory import Directory
from vestgate.inputs.files import Source
from vestgate.inputs.reader import Reader
from vestgate.inputs.tables.records import cell_parser
from vestgate.inputs.tables.table import Table, read_table
from vestgate.inputs.values import BadValue
from vestgate.model.assessment import Assessments, Marks
from vestgate.model.conditions import Individual, score_key
from vestgate.model.plan import Grant, Plan
from vestgate.model.problems import MOST_SHOWN, InputError
from vestgate.model.where import Where
from vestgate.text import Message, say

_AMOUNTS = ("actual", "target", "trigger", "last_year")


class _Row(NamedTuple):
    name: str | None
    staff_id: str | None
    year: int | None
    marks: Marks


def read_assessments(reader: Reader, source: Source, plan: Plan, grant: Grant, year: int | None) -> Assessments:
    """One table may serve several years and every grant of a plan: rows for the others are passed over."""
    rows = _rows(reader, source, grant.individual)
    current = [row for row in rows if year is None or row.year in (None, year)]
    if rows and not current:
        reader.problem(rows[0].marks.where("year"), say("assessments.other-year", year=year))
    people = _people(reader, [row for row in current if row.name or row.staff_id], plan, grant)
    units = _units(reader, current, plan)
    reader.finish()
    return Assessments(people, units, Where(source.name))


def _rows(reader: Reader, source: Source, scheme: Individual | None) -> list[_Row]:
    wanted = fields(scheme)
    table = read_table(reader, source, [field.column for field in wanted])
    if not any(map(table.has, ("name", "staff_id", "unit"))):
        raise InputError.at(table.where(), say("assessments.no-identity"))
    _check_units(reader, table)
    columns: dict[str, list[Any]] = {
        column.key: table.parse(column.key, parser or cell_parser(table, column.key, kind))
        for column, kind, parser in wanted
        if table.has(column.key) and column.key not in ("name", "staff_id")
    }
    blank = [None] * len(table.rows)
    identities = table.names("name"), table.identifiers("staff_id"), columns.pop("year", blank)
    if scores := [columns.pop(key) for key in map(score_key, range(len(columns))) if key in columns]:
        columns["scores"] = list(zip(*scores, strict=True))
    cells = zip(table.rows, *(columns.get(key, blank) for key in Marks._fields[2:]), strict=True)
    marks = [Marks(table.places, *values) for values in cells]
    for each in marks if not columns.keys().isdisjoint(("unit_factor", *STEPS)) else ():
        for key, message in _faults(each, scheme):
            reader.problem(each.where(key), message)
    return list(map(_Row, *identities, marks))


def _check_units(reader: Reader, table: Table) -> None:
    """Beside amounts in 万元, one without a unit could be in either."""
    units = {key: table.unit(key, "元") for key in _AMOUNTS if table.has(key)}
    if any((unit or 1) > 1 for unit in units.values()):
        for key in (key for key, unit in units.items() if unit is None):
            reader.problem(table.where(None, key), say("assessments.no-unit", column=table.header(key)))


def _faults(marks: Marks, scheme: Individual | None) -> Iterator[tuple[str, Message]]:
    if marks.unit_factor is not None and scheme and not scheme.unit_factor:
        yield "unit_factor", say("assessments.stray-factor")
    dated = [(key, day) for key in STEPS if (day := getattr(marks, key))]
    for (_, earlier), (key, later) in pairwise(dated):
        if later < earlier:
            yield key, say("assessments.out-of-order", earlier=earlier, later=later)


def _people(reader: Reader, rows: Sequence[_Row], plan: Plan, grant: Grant) -> dict[int, Marks]:
    if not grant.roster:
        return {}
    names = [row.name for row in rows]
    own = Directory(grant.roster, names)
    others = [Directory(other.roster, names) for other in plan.grants if other is not grant and other.roster]
    people: dict[int, Marks] = {}
    for name, staff_id, _, marks in rows:
        where_key = "name" if name else "staff_id"
        try:
            found = _person(own, name, staff_id)
        except BadValue as error:
            reader.problem(marks.where(where_key), error.message)
            continue
        if found and (earlier := people.get(found[0])):
            message = say("assessments.twice", name=name or staff_id, row=earlier.where().line)
            reader.problem(marks.where(where_key), message)
        elif found:
            people.update(dict.fromkeys(found, marks))
        elif not any(_lists(other, name, staff_id) for other in others):
            reader.problem(marks.where(where_key), _stranger(own, name, staff_id, len(reader.problems) < MOST_SHOWN))
    return people


def _person(own: Directory, name: str | None, staff_id: str | None) -> list[int]:
    if len(people := own.meant(name, staff_id)) > 1:
        raise BadValue(say("assessments.namesakes", name=name))
    return people[0] if people else []


def _lists(other: Directory, name: str | None, staff_id: str | None) -> bool:
    return bool(other.people.numbered(staff_id) if staff_id and other.roster.staff_id else other.named(name))


def _stranger(own: Directory, name: str | None, staff_id: str | None, suggest: bool) -> Message:
    if named := own.named(name):
        return say("assessments.other-id", name=name, listed=own.numbers(named[0])[0], staff_id=staff_id)
    near = get_close_matches(name, own.roster.name, n=1) if name and suggest else []
    hints = [say("assessments.near", name=each) for each in near]
    return say("common.sentences", parts=[say("assessments.stranger", name=name or staff_id), *hints])


def _units(reader: Reader, rows: Sequence[_Row], plan: Plan) -> dict[str, Marks]:
    """The rows that name a business unit and no person."""
    known = {unit for grant in plan.grants if grant.roster for unit in grant.roster.unit or ()}
    known |= {row.marks.unit for row in rows if row.name or row.staff_id}
    units: dict[str, Marks] = {}
    for name, staff_id, _, marks in rows:
        if name or staff_id:
            continue
        if marks.unit is None:
            reader.problem(marks.where(), say("assessments.nameless"))
        elif marks.unit not in known:
            reader.problem(marks.where("unit"), say("assessments.unknown-unit", name=marks.unit))
        elif (earlier := units.setdefault(marks.unit, marks)) is not marks:
            reader.problem(marks.where("unit"), say("assessments.twice", name=marks.unit, row=earlier.where().line))
    return units
