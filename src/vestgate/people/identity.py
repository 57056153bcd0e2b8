"""Which rows of some lists are one person's.

A staff number decides against a staff number, and an identity number against an identity number. Where no number
decides, the same name and role is one person, and the same name alone may be.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from operator import lt
from typing import Any, NamedTuple, TypeVar

from vestgate.model.roster import Roster
from vestgate.people.names import name_keys, name_of, number_key, number_keys, role_key, run_together

T = TypeVar("T")
NUMBERS = ("staff_id", "card_id")
Place = tuple[int, int]  # a list's position among those given, and a row of it


class Person(NamedTuple):
    rows: list[Place]
    numbered: frozenset[str]  # the kinds of number that they have

    def may_be(self, other: "Person") -> bool:
        return self.numbered.isdisjoint(other.numbered)


def buckets(rosters: Sequence[Roster]) -> list[Sequence[str | None]]:
    """A key for each row, such that no person has two: a number that every row has, else names joined by number."""
    numbers = {kind: [number_keys(getattr(roster, kind) or ()) for roster in rosters] for kind in NUMBERS}
    used = [columns for columns in numbers.values() if any(columns)]
    if len(used) == 1 and all(column and all(column) and "*" not in run_together(column) for column in used[0]):
        return used[0]
    names = [name_keys(roster.name) for roster in rosters]
    alias: dict[str, str] = {}
    for columns in used:
        first: dict[str, str] = {}
        for keys, column in zip(names, columns, strict=True):
            for name, number in zip(keys, column, strict=False):
                if number and (known := first.setdefault(number, name)) != name:
                    _join(alias, name, known)
    return [[_root(alias, name) for name in keys] if alias else keys for keys in names]


def all_differ(keys: Sequence[Any]) -> bool:
    """Staff numbers often stand in order, which shows it without a set of them all."""
    return all(map(lt, keys, islice(keys, 1, None))) or len(set(keys)) == len(keys)


def people_among(rosters: Sequence[Roster], places: Iterable[Place]) -> list[Person]:
    """The rows gathered into those that are surely one person's, in the order of their first rows."""
    alias: dict[Place, Place] = {}
    first: dict[object, Place] = {}
    kinds: dict[Place, frozenset[str]] = {}
    labels: dict[object, list[Place]] = {}
    for place in places:
        roster, row = rosters[place[0]], place[1]
        numbers = {
            kind: number_key(column[row]) for kind in NUMBERS if (column := getattr(roster, kind)) and column[row]
        }
        name = name_of(roster.name[row])
        label = name, role_key(roster.role_of(row))
        # A masked number compares only with another, and shows one person only together with the name.
        numbers = {kind + "*" * ("*" in number): number for kind, number in numbers.items()}
        marks: list[object] = [(kind, number, "*" in number and name.key) for kind, number in numbers.items()]
        for mark in marks or [label]:
            _join(alias, place, first.setdefault(mark, place))
        kinds[place] = frozenset(numbers)
        labels.setdefault(label, []).append(place)
    numbered = {root: person.numbered for root, person in _gathered(alias, kinds).items()}
    for rows in labels.values():
        roots = {_root(alias, place) for place in rows}
        borne = [kind for root in roots for kind in numbered[root]]
        if len(borne) == len(set(borne)):
            for root in roots:
                _join(alias, root, rows[0])
            numbered[_root(alias, rows[0])] = frozenset(borne)
    return list(_gathered(alias, kinds).values())


def possible_people(rosters: Sequence[Roster], people: Sequence[Person]) -> Iterator[list[Place]]:
    """The rows that would be one person's if the namesakes whom no number tells apart were the same."""
    namesakes: dict[str, list[Person]] = {}
    for person in people:
        for key in {name_of(rosters[number].name[row]).key for number, row in person.rows}:
            namesakes.setdefault(key, []).append(person)
    for group in namesakes.values():
        bare = [row for person in group if not person.numbered for row in person.rows]
        numbered = [person for person in group if person.numbered]
        carded = [person for person in numbered if NUMBERS[0] not in person.numbered]
        if len(group) > 1 and not numbered:
            yield sorted(bare)
        for person in numbered:
            for other in [other.rows for other in carded if person.may_be(other)] or [[]] * bool(bare):
                yield sorted(chain(person.rows, other, bare))


def _gathered(alias: dict[Place, Place], kinds: dict[Place, frozenset[str]]) -> dict[Place, Person]:
    people: dict[Place, Person] = {}
    for place, own in kinds.items():
        root = _root(alias, place)
        person = people.setdefault(root, Person([], own))
        person.rows.append(place)
        people[root] = Person(person.rows, person.numbered | own)
    return people


def _root(alias: dict[T, T], item: T) -> T:
    while item in alias:
        item = alias[item]
    return item


def _join(alias: dict[T, T], one: T, other: T) -> None:
    if (one := _root(alias, one)) != (other := _root(alias, other)):
        alias[one] = other
