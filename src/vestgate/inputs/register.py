"""Matches a register's entries to the plan's grants and lists, and reads the assessments that they name."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from difflib import get_close_matches

from vestgate.calendar.schedule import schedule
from vestgate.inputs.assessments import read_assessments
from vestgate.inputs.directory import Directory
from vestgate.inputs.reader import Reader
from vestgate.inputs.tables.table import without_collection
from vestgate.inputs.values import BadValue
from vestgate.model.assessment import Assessments
from vestgate.model.governance import split_names
from vestgate.model.plan import Grant, Plan
from vestgate.model.problems import MOST_SHOWN, InputError
from vestgate.model.register import Booking, Entry, EntryKind
from vestgate.people.names import number_key
from vestgate.text import Message, say

Rows = dict[str, Sequence[int] | None]


def booked(reader: Reader, plan: Plan, as_of: date) -> Plan:
    """The plan with a booking for each entry. A grant, tranche or person that the plan lacks is unusable input."""
    reader.finish()
    matcher, bookings = _Matcher(reader, plan, as_of), []
    with without_collection():
        for entry in plan.register or ():
            try:
                bookings.append(matcher.book(entry))
            except _Unmatched as error:
                reader.problem(entry.origin.at(error.key), error.message)
    reader.finish()
    return replace(plan, bookings=tuple(bookings))


class _Unmatched(BadValue):
    def __init__(self, key: str, message: Message) -> None:
        super().__init__(message)
        self.key = key


def _excepted(entry: Entry) -> list[str]:
    typed = (entry.but,) if isinstance(entry.but, str) else entry.but or ()
    return [name for text in typed for name in split_names(text)]


class _Matcher:
    def __init__(self, reader: Reader, plan: Plan, as_of: date) -> None:
        self.reader, self.plan = reader, plan
        self.tranches = {grant.name: schedule(plan, grant, as_of).tranches for grant in plan.grants}
        names = {name for entry in plan.register or () for name in (entry.person, *_excepted(entry)) if name}
        self.lists = {grant.name: Directory(grant.roster, names) for grant in plan.grants if grant.roster}

    def book(self, entry: Entry) -> Booking:
        grants = self._grants(entry)
        rows: Rows = dict.fromkeys(grant.name for grant in grants)
        if entry.person or entry.staff_id:
            rows = dict(self._person(grants, entry.person, entry.staff_id, "person" if entry.person else "staff_id"))
        if entry.kind is EntryKind.STATUS:
            # Whoever left and came back keeps a later grant.
            held = (grant.name for grant in grants if grant.name in rows and (grant.date or date.max) <= entry.date)
            rows = {name: rows[name] for name in held} or rows
        if entry.kind in (EntryKind.SETTLE, EntryKind.DELIVER) or entry.price is not None:
            rows = self._first(entry, rows)
        if entry.but:
            rows = self._without(entry, rows)
        if entry.tranche:
            rows = self._with_tranche(entry.tranche, rows)
        return Booking(entry, rows, self._table(entry, next(iter(rows))) if entry.assessments else None)

    def _grants(self, entry: Entry) -> Sequence[Grant]:
        grants = self.plan.grants
        if not grants:
            raise _Unmatched("grant", say("inputs.no-grants"))
        if entry.grant is not None and not (grants := tuple(grant for grant in grants if grant.name == entry.grant)):
            raise _Unmatched("grant", say("inputs.no-such-grant", name=entry.grant, names=list(self.tranches)))
        return grants

    @staticmethod
    def _first(entry: Entry, rows: Rows) -> Rows:
        """A price is the first grant's, but quantities beside it are still those of all."""
        quantities = (entry.outstanding, entry.delivered, entry.lapsed)
        return rows if quantities != (None, None, None) else dict([next(iter(rows.items()))])

    def _with_tranche(self, number: int, rows: Rows) -> Rows:
        counts = {name: len(self.tranches[name] or ()) for name in rows}
        if fitting := {name: rows[name] for name, count in counts.items() if not 0 < count < number}:
            return fitting
        name, count = next(iter(counts.items()))
        raise _Unmatched("tranche", say("vesting.no-such-tranche", grant=name, number=number, count=count))

    def _without(self, entry: Entry, rows: Rows) -> Rows:
        grants = [grant for grant in self.plan.grants if grant.name in rows]
        left_out = {
            (grant, row)
            for name in _excepted(entry)
            for grant, own in self._person(grants, name, None, "except").items()
            for row in own
        }
        sizes = {grant.name: len(grant.roster) for grant in grants if grant.roster}
        return rows | {name: [row for row in range(n) if (name, row) not in left_out] for name, n in sizes.items()}

    def _person(self, grants: Sequence[Grant], name: str | None, number: str | None, key: str) -> dict[str, list[int]]:
        """One person's rows in each of the grants that list them."""
        listed = [grant.name for grant in grants if grant.name in self.lists]
        found = {grant: people for grant in listed if (people := self._in(grant, name, number))}
        if not found:
            raise _Unmatched(key, self._stranger(grants, name, number))
        numbers = {number_key(own) for grant, people in found.items() for own in self.lists[grant].numbers(people[0])}
        if len(numbers) > 1 or any(len(people) > 1 for people in found.values()):
            raise _Unmatched(key, say("register.namesakes", name=name))
        if len(found) < len(listed):
            # Found by number, they may stand by name alone on a list that has no numbers.
            grant, (rows,) = next(iter(found.items()))
            own = self.lists[grant].roster.name[rows[0]]
            for other in (other for other in listed if own != name and not self.lists[other].roster.staff_id):
                if len(people := self.lists[other].people.named([own])[own]) == 1:
                    found[other] = people
        return {grant: found[grant][0] for grant in listed if grant in found}

    def _in(self, grant: str, name: str | None, number: str | None) -> list[list[int]]:
        """An entry's `person` may be a number too."""
        try:
            return self.lists[grant].meant(name, number) or ([] if number else self.lists[grant].meant(None, name))
        except BadValue as error:
            raise _Unmatched("person", error.message) from None

    def _stranger(self, grants: Sequence[Grant], name: str | None, number: str | None) -> Message:
        names = (each for grant in grants if grant.roster for each in grant.roster.name)
        near = get_close_matches(name, list(names), 1, 0.5) if name and len(self.reader.problems) < MOST_SHOWN else []
        typed = " ".join(filter(None, (name, number)))
        parts = [say("inputs.no-such-grantee", name=typed, grant=[grant.name for grant in grants])]
        return say("common.sentences", parts=parts + [say("assessments.near", name=each) for each in near])

    def _table(self, entry: Entry, name: str) -> Assessments:
        grant, tranches = next(grant for grant in self.plan.grants if grant.name == name), self.tranches[name]
        year = tranches[entry.tranche - 1].year if tranches and entry.tranche else None
        try:
            source = self.reader.named(entry.assessments or "", entry.origin.at("assessments"))
        except InputError as error:
            raise _Unmatched("assessments", error.problems[0].message) from None
        return read_assessments(self.reader, source, self.plan, grant, year)
