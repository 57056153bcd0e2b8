"""The people on one grant's list: finds them by name or number, and among the company's insiders."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import compress
from typing import Any, NamedTuple

from vestgate.model.roster import Roster
from vestgate.people.identity import NUMBERS, all_differ, buckets, people_among
from vestgate.people.insiders import Dossier, Insiders
from vestgate.people.names import find_names, name_keys, number_key, number_keys, role_key
from vestgate.words.roles import parse_role


class Link(NamedTuple):
    """A row's person among the insiders."""

    dossier: Dossier
    alone: bool = True  # nobody else on the list may be meant
    fits: bool = True  # the row's role does not speak against it

    @property
    def sure(self) -> bool:
        return self.alone and self.fits


class Grantees:
    def __init__(self, roster: Roster) -> None:
        self.roster = roster
        self._distinct: dict[str, set[Any]] = {}

    def column(self, name: str) -> Sequence[Any] | None:
        return self._roles if name == "role" else getattr(self.roster, name)

    def cell(self, name: str, row: int) -> Any:
        return column[row] if (column := self.column(name)) else None

    def distinct(self, name: str) -> set[Any]:
        if name not in self._distinct:
            self._distinct[name] = set(self.column(name) or [None])
        return self._distinct[name]

    @cached_property
    def _roles(self) -> Sequence[str | None] | None:
        """A group's label describes its members' role."""
        roster = self.roster
        if not roster.groups:
            return roster.role
        roles: list[str | None] = list(roster.role or [None] * len(roster))
        for row in roster.groups:
            roles[row] = roster.role_of(row)
        return roles

    @cached_property
    def _keys(self) -> Sequence[str]:
        return name_keys(self.roster.name)

    @cached_property
    def _repeated(self) -> dict[int, list[int]]:
        """For each row of someone who stands on several, all of theirs."""
        (keys,) = buckets([self.roster])
        if all_differ(keys):
            return {}
        counts = Counter(keys)
        rows = [(0, row) for row, key in enumerate(keys) if counts[key] > 1 and row not in self.roster.groups]
        people = [[row for _, row in person.rows] for person in people_among([self.roster], rows)]
        return {row: person for person in people if len(person) > 1 for row in person}

    def rows_of(self, row: int) -> list[int]:
        """Every row of the person on this one."""
        return self._repeated.get(row) or [row]

    def _people(self, rows: Iterable[int]) -> list[list[int]]:
        return list({(own := self.rows_of(row))[0]: own for row in rows}.values())

    def named(self, names: Iterable[str]) -> dict[str, list[list[int]]]:
        """For each name, the rows of each person whom it may mean."""
        if not (names := list(names)):
            return {}
        return {name: self._people(rows) for name, rows in find_names(names, self.roster.name, self._keys).items()}

    def numbered(self, number: str, kinds: Sequence[str] = NUMBERS) -> list[int]:
        """The rows of the person with this staff or identity number."""
        key = number_key(number)
        for kind in kinds:
            if key in self._numbers[kind]:
                return self.rows_of(self._numbers[kind][key])
        return []

    @cached_property
    def _numbers(self) -> dict[str, dict[str | None, int]]:
        return {kind: {key: row for row, key in enumerate(number_keys(self.column(kind) or ()))} for kind in NUMBERS}

    def find(self, text: str) -> list[list[int]]:
        """The people whom a user may mean by a name or a number."""
        return self.named([text])[text] or [rows for rows in [self.numbered(text)] if rows]

    def links(self, insiders: Insiders) -> dict[int, Link]:
        """The rows of insiders. A director or officer by title whom the company file lacks gets an empty dossier."""
        roles, groups = self._roles or (), self.roster.groups
        titles = {role for role in self.distinct("role") if role and parse_role(role).is_insider}
        titled = set(compress(range(len(roles)), map(titles.__contains__, roles))) if titles else set()
        links = {row: Link(Dossier(self.roster.name[row])) for row in sorted(titled) if row not in groups}
        dossiers = {dossier.name: dossier for dossier in insiders.everyone}
        for name, people in self.named(dossiers).items():
            # Among namesakes, the title shows who is meant. A lone bearer with another title may be someone else.
            people = [rows for rows in people if titled.intersection(rows)] or people
            for rows in people:
                fits = bool(titled.intersection(rows)) or not self._other_post(rows[0], dossiers[name])
                links.update(dict.fromkeys(rows, Link(dossiers[name], len(people) == 1, fits)))
        return links

    def _other_post(self, row: int, dossier: Dossier) -> bool:
        role = self.cell("role", row)
        return bool(role and dossier.terms) and all(role_key(term.role) != role_key(role) for term in dossier.terms)

    def has_officers(self) -> bool | None:
        """Whether a title is a director's or an officer's; None if a role is missing or not understood."""
        roles = self.distinct("role")
        if any(role and parse_role(role).is_insider for role in roles):
            return True
        return None if any(not role or parse_role(role).unclear for role in roles) else False
