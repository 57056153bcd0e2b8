"""Whom on a grant's list a row of an assessment table, or an entry of a register, means."""

from collections.abc import Iterable, Sequence
from functools import cached_property

from vestgate.inputs.values import BadValue
from vestgate.model.roster import Roster
from vestgate.people.grantees import Grantees
from vestgate.people.names import name_keys, name_of
from vestgate.text import say


class Directory:
    """`names` are all those that will be asked for. They are looked up together, and only if numbers do not suffice."""

    def __init__(self, roster: Roster, names: Iterable[str | None]) -> None:
        self.roster, self.people, self._names = roster, Grantees(roster), names

    @cached_property
    def _named(self) -> dict[str, list[list[int]]]:
        return self.people.named(filter(None, self._names))

    def named(self, name: str | None) -> list[list[int]]:
        return self._named.get(name or "", [])

    def meant(self, name: str | None, number: str | None) -> list[list[int]]:
        """The rows of each person who may be meant. A number settles it, and must not be another name's."""
        if not (number and (rows := self.people.numbered(number))):
            return [rows for rows in self.named(name) if not (number and self.numbers(rows))]
        listed = [self.roster.name[row] for row in rows]
        if name and name not in listed and number not in listed and name_of(name).key not in name_keys(listed):
            raise BadValue(say("assessments.mismatch", staff_id=number, listed=listed[0], name=name))
        return [rows]

    def numbers(self, rows: Sequence[int]) -> list[str]:
        column = self.roster.staff_id
        return [number for row in rows if (number := column[row])] if column else []
