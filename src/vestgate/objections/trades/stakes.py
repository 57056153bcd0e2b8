"""Who is a large holder or a controller, and when: by their role, or by what they hold with their concert parties."""

import math
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from functools import cached_property
from itertools import chain
from operator import itemgetter
from typing import NamedTuple

from vestgate.calendar.dates import DAY, add_months
from vestgate.law.provision import Provision, fact_names
from vestgate.model.finding import Need, Status
from vestgate.model.insiders import Insider, Trade
from vestgate.model.terms import Method, Side
from vestgate.objections.objection import Objection
from vestgate.objections.trades.person import Person, Setting, per_person
from vestgate.objections.trades.shares import ShareBook
from vestgate.objections.trades.swings import Capacity
from vestgate.people.insiders import Dossier, in_turn
from vestgate.text import compact, say, simplified
from vestgate.words.roles import Role, parse_role

DEFINED_IN = "holder-auction-cap"  # the rule whose limits say who is a large holder
CAPITAL, HOLDING, PARTNERS = "company.share_capital", "insider.stake", "insider.concert"

Held = tuple[int | None, ...]  # by member


class Stake(NamedTuple):
    """One person's status. Each ends on a disputed last day, which is `date.max` while its ground lasts."""

    holder_until: date = date.min
    controller_until: date = date.min
    capacity: Capacity = Capacity.OUT
    lacks: str = ""  # the fact without which it cannot be told whether they are a holder

    def holder(self, day: date) -> bool:
        return day <= self.holder_until

    def controller(self, day: date) -> bool:
        return day <= self.controller_until

    def doubted(self, objection: Objection, day: date, controller: bool = False) -> Objection:
        """The objection, as far as it is sure that the status holds."""
        if self.lacks and not objection.only_lacks:
            doubt = say("dealings.if-a-holder", facts=fact_names([Need(self.lacks)]))
            objection = objection.softened(doubt, Status.UNKNOWN, Need(self.lacks))._replace(status=Status.UNKNOWN)
        elif day == (self.controller_until if controller else self.holder_until):
            objection = objection.softened(say("dealings.last-day-a-holder"))
        return objection._replace(lenient=True)


def _key(day: date, side: Side | None = None) -> int:
    """A day has three moments: its start, its purchases and its sales."""
    return 3 * day.toordinal() + (0 if side is None else 1 if side is Side.BUY else 2)


class Concert:
    """A person, who is member 0, and everyone with whom they ever act in concert, through the trades on record."""

    def __init__(self, members: Sequence[Person]) -> None:
        self.members, self.setting = members, members[0].setting
        self._owners = {trade.person: number for number, member in enumerate(members) if number for trade in member.own}
        self._labels = [_labels(member.rows) for member in members]
        self._fallen = [False] * len(members)
        self.trades = members[0].own if len(members) == 1 else _merged(self.setting, members)
        self._keys, self._held, self._stakes = [0], list[Held]([(None,) * len(members)]), list[tuple[Stake, ...]]()
        self._places: dict[int, int] = {}
        self._replay()
        distinct = {stake for stakes in set(self._stakes) for stake in stakes}
        self.followed = bool(self.setting.company.share_capital) or any(  # its stake is, or should be, measured
            stake.holder_until > date.min and not stake.lacks for stake in distinct
        )
        self.in_control = any(stake.controller_until > date.min for stake in distinct) or any(
            row.ipo_controller for member in members for row in member.rows
        )

    def owner(self, trade: Trade) -> int:
        return self._owners.get(trade.person, 0)

    def stake(self, trade: Trade, member: int = 0) -> Stake:
        """The status just before a trade. One that is not on record comes after those of its day and side."""
        return self._stakes[self._before(trade)][member]

    def stake_on(self, day: date) -> Stake:
        return self._stakes[bisect_right(self._keys, _key(day, Side.BUY)) - 1][0]

    def holder_during(self, first: date, last: date) -> bool:
        return any(stake.holder(first) for stake in self._during(first, last))

    def controller_during(self, first: date, last: date) -> bool:
        return any(stake.controller(first) for stake in self._during(first, last))

    def pooled(self, trade: Trade) -> int | None:
        """What the person and their concert parties held just before a trade."""
        held = [self._held[self._before(trade)][member] for member in self.pool(0, trade.date)]
        return None if None in held else sum(filter(None, held))

    def precedes(self, recorded: Trade, trade: Trade) -> bool:
        return self._before(recorded) < self._before(trade)

    def pool(self, member: int, day: date, months: int = 0) -> list[int]:
        """The member and those with whom they acted in concert on this day, or up to so many months before it."""
        if len(self.members) == 1:
            return [0]
        live = [
            {label for label, until in labels.items() if until == date.max or day <= add_months(until, months)}
            for labels in self._labels
        ]
        return [other for other, labels in enumerate(live) if other == member or labels & live[member]]

    @cached_property
    def partings(self) -> list[date]:
        """The last days of the concerts that end."""
        return sorted({until for labels in self._labels for until in labels.values()} - {date.max})

    def _before(self, trade: Trade) -> int:
        return (self._places.get(id(trade)) or bisect_right(self._keys, _key(trade.date, trade.side))) - 1

    def _during(self, first: date, last: date) -> Iterator[Stake]:
        start, stop = (bisect_right(self._keys, key) for key in (_key(first), _key(last, Side.SELL)))
        return (stakes[0] for stakes in self._stakes[start - 1 : stop])

    def _moments(self, books: Sequence[ShareBook]) -> list[tuple[int, date, Trade | None]]:
        rows = [row for member in self.members for row in member.rows]
        days = {day for book in books for day in book.event_days} | {row.term_start for row in rows if row.term_start}
        days |= {day + DAY for day in (*self.partings, *(row.left for row in rows)) if day}
        trades = ((_key(trade.date, trade.side), trade.date, trade) for trade in self._telling())
        return sorted(chain(((_key(day), day, None) for day in days), trades), key=itemgetter(0))

    def _telling(self) -> list[Trade]:
        """Without the share capital only the status is followed, and trades may be unable to change that."""
        setting, rows = self.setting, self.members[0].rows
        if setting.company.share_capital or len(self.members) > 1 or setting.consolidated:
            return self.trades
        least = min([row.holding for row in rows if row.holding is not None], default=0)
        sold = self.members[0].sold + sum(one.shares for one in self.members[0].dossier.repurchases)
        return [] if least - sold >= threshold(setting, date.min) else self.trades

    def _replay(self) -> None:
        books, everyone = [ShareBook(member) for member in self.members], range(len(self.members))
        today, least = date.min, threshold(self.setting, date.min)
        pools = [self.pool(member, today) for member in everyone]
        large = _large(self._held[0], pools, least)
        self._stakes.append(tuple(self._level(one, today, self._held[0], least) for one in everyone))
        for key, day, trade in self._moments(books):
            if day != today:
                today, least = day, threshold(self.setting, day)
                pools = [self.pool(member, day) for member in everyone]
                for book in books:
                    book.advance(day)
            if trade:
                books[self.owner(trade)].move(trade)
                self._places[id(trade)] = len(self._keys)
            held, stakes = tuple([book.holding for book in books]), self._stakes[-1]
            before, large = large, _large(held, pools, least)
            if large != before or not trade:
                self._note_falls(before, large)
                stakes = tuple(
                    self._next(stakes[one], self._level(one, day, held, least), day, trade) for one in everyone
                )
            self._keys.append(key)
            self._held.append(held)
            self._stakes.append(stakes)

    def _note_falls(self, before: Sequence[int], now: Sequence[int]) -> None:
        """A role says that someone is a holder only until the records show a fall."""
        if self.setting.company.share_capital:
            for member, (old, new) in enumerate(zip(before, now, strict=True)):
                self._fallen[member] |= bool(old and not new)

    def _level(self, member: int, day: date, held: Held, least: int) -> Stake:
        """The status that the facts of one moment give, whatever went before."""
        pool, measured = self.pool(member, day), self.setting.company.share_capital is not None
        reaches, whole = sum(held[other] or 0 for other in pool) >= least, None not in map(held.__getitem__, pool)
        named, controller = self._by_role(pool, day, small=whole and measured and not reaches)
        sure = named or (reaches and measured)
        lacks = "" if sure else self._lacks(member, day, pool, reaches, whole)
        if not (sure or lacks):
            return Stake()
        roles = _roles(self.members[member], day)
        controller = controller or any(role.with_controller for role in roles if lacks == PARTNERS)
        capacity = _capacity(roles, held[member], least, measured)
        return Stake(date.max, date.max if controller else date.min, capacity, lacks)

    def _by_role(self, pool: Sequence[int], day: date, small: bool) -> tuple[bool, bool]:
        """Whether the parties' roles make them holders, and controllers. A largest holder under 5% is neither."""
        roles = [(role, self._fallen[member]) for member in pool for role in _roles(self.members[member], day)]
        largest = not small and any(role.largest for role, _ in roles)
        controller = any(role.controller for role, _ in roles) or (largest and not _has_controller(self.setting))
        return controller or largest or any(role.holder and not fallen for role, fallen in roles), controller

    def _lacks(self, member: int, day: date, pool: Sequence[int], reaches: bool, whole: bool) -> str:
        if reaches:
            return CAPITAL
        person = self.members[member]
        roles = _roles(person, day)
        unsized = any(role.shareholder and role.only_holds for role in roles)
        if not whole and (len(pool) > 1 or unsized or _peak(person) >= threshold(self.setting, day)):
            return HOLDING
        alone = len(self.members) == 1 and not self.partings
        return PARTNERS if alone and any(role.concert for role in roles) else ""

    def _next(self, old: Stake, new: Stake, day: date, trade: Trade | None) -> Stake:
        """A status outlasts its ground. Without a trade, the ground went with the close of the day before."""
        if old.lacks == HOLDING:
            return new
        rule, since = self.setting.law(DEFINED_IN, day), day if trade else day - DAY
        by_agreement = trade.method is Method.AGREEMENT if trade else since in self.partings
        tail = _tail(rule, since, by_agreement)
        return Stake(
            max(new.holder_until, tail if old.holder_until == date.max else old.holder_until),
            max(new.controller_until, tail if old.controller_until == date.max else old.controller_until),
            new.capacity,
            new.lacks if new.holder(day) else old.lacks,
        )


def _tail(rule: Provision, since: date, long: bool) -> date:
    return add_months(since, rule.number("months-after")) if long else since + timedelta(rule.number("days-after"))


def _large(held: Held, pools: Sequence[Sequence[int]], least: int) -> list[int]:
    """For each member: 2 if they reach the threshold alone, 1 if with their concert parties, else 0."""
    return [
        2 if (own or 0) >= least else sum([held[other] or 0 for other in pool]) >= least
        for own, pool in zip(held, pools, strict=True)
    ]


def _capacity(roles: Sequence[Role], own: int | None, least: int, measured: bool) -> Capacity:
    """How the short-swing rule binds a large holder."""
    named = any(role.holder or role.controller or role.largest for role in roles)
    if own is None:
        return Capacity.BOUND if named else Capacity.CONCERT
    if own < least:
        return Capacity.CONCERT
    return Capacity.BOUND if named or measured else Capacity.NO_CAPITAL


def _roles(person: Person, day: date) -> list[Role]:
    """Leaving office ends no holding, so only a row that is a holder's alone is held to its dates."""
    return [
        role
        for row in person.rows
        if not (role := parse_role(row.role)).only_holds or (row.term_start or day) <= day <= (row.left or day)
    ]


def _labels(rows: Sequence[Insider]) -> dict[str, date]:
    """Each concert with its last day. An end given on one of a person's rows holds for the others."""
    ordered = sorted(rows, key=lambda row: row.concert_until or date.min)
    return {simplified(compact(row.concert)).lower(): row.concert_until or date.max for row in ordered if row.concert}


def _merged(setting: Setting, members: Sequence[Person]) -> list[Trade]:
    """Within a day and side, the order is that of the file."""
    if not (rows := setting.memos[_merged]):
        rows |= {id(trade): row for row, trade in enumerate(setting.company.trades or ())}
    return sorted((t for member in members for t in member.own), key=lambda t: (in_turn(t), rows[id(t)]))


def _has_controller(setting: Setting) -> bool:
    return any(parse_role(row.role).controller for row in setting.company.insiders or ())


def _peak(person: Person) -> int:
    """No less than the most that the person ever held, but for bonus issues."""
    return max([row.holding or 0 for row in person.rows]) + person.bought


def threshold(setting: Setting, day: date) -> int:
    """The fewest shares that make a large holder or, without the share capital, that may."""
    if day not in (known := setting.memos[threshold]):
        rule, capital = setting.law(DEFINED_IN, day), setting.capital(day)
        known[day] = math.ceil(capital * rule.ratio("stake")) if capital else rule.number("possible-stake")
    least: int = known[day]
    return least


def _could_be_large(person: Person) -> bool:
    """Spares most directors the replay."""
    setting = person.setting
    for row in person.rows:
        if row.concert or row.ipo_controller or parse_role(row.role).holds:
            return True
    if not (known := setting.memos[_could_be_large]):
        least = min(threshold(setting, day) for day in (date.min, *(issue.date for issue in setting.issues)))
        growth = math.prod(issue.factor for issue in setting.issues if issue.factor > 1)
        known["least"] = least if setting.company.share_capital else least // growth
    return bool(_peak(person) >= known["least"])


def _partners(person: Person) -> list[Dossier]:
    """Everyone whom a chain of labels joins to this person."""
    if not (labels := set(_labels(person.rows))):
        return []
    if not (labelled := person.setting.memos[_partners]):
        labelled |= {one: own for one in person.setting.insiders.listed if (own := set(_labels(one.terms)))}
    while (joined := labels.union(*(own for own in labelled.values() if own & labels))) != labels:
        labels = joined
    return [one for one, own in labelled.items() if own & labels and one.name != person.dossier.name]


def _unattached(row: Insider) -> bool:
    role = parse_role(row.role)
    return role.concert and not (role.with_controller or role.controller or role.holder)


@per_person
def strays(person: Person) -> list[Trade]:
    """The trades of others who are called concert parties, where the file does not say whose."""
    if not (known := person.setting.memos[strays]):
        called = (one for one in person.setting.insiders.listed if any(map(_unattached, one.terms)))
        known["all"] = [one for one in called if not _labels(one.terms)]
    return [trade for one in known["all"] if one is not person.dossier for trade in one.trades if trade.moves_holding]


@per_person
def concert_of(person: Person) -> Concert | None:
    """None for someone whom the rules on large holders never bind."""
    if not (person.dossier.terms and _could_be_large(person)):
        return None
    return Concert([person, *map(person.setting.person, _partners(person))])


def concert_with(person: Person, trade: Trade) -> Concert | None:
    """The same, where a purchase that is not on record may be what makes the person a large holder."""
    concert = concert_of(person)
    if concert or trade.side is Side.SELL or _peak(person) + trade.shares < threshold(person.setting, date.min):
        return concert
    return Concert([person])


def stake_at(person: Person, trade: Trade) -> Stake:
    return concert.stake(trade) if (concert := concert_of(person)) else Stake()
