"""Books a register's entries. One that cannot have happened is skipped, with a finding at its line."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal

from vestgate.law.provision import Provision, law
from vestgate.model.assessment import Cause
from vestgate.model.finding import Finding, Need, Status
from vestgate.model.register import Booking, Entry, EntryKind
from vestgate.model.terms import Instrument
from vestgate.objections.listed import against_day, against_people
from vestgate.vesting.balances import Reach, check_balance, check_figure, subject_of
from vestgate.vesting.buyback import Prices, Quote, cost
from vestgate.vesting.history import BuyBack, Delivery, History, Settled
from vestgate.vesting.ledger import UNSETTLED, Flow, Lapse, Ledger, Stage
from vestgate.vesting.settle import UNKNOWN, Settlement
from vestgate.vesting.standing import Standing
from vestgate.vesting.timeline import TURNS

_Lot = tuple[Ledger, int, int]  # with the row and the tranche


class Clerk:
    def __init__(self, history: History) -> None:
        self.history, self.plan, self.findings = history, history.plan, history.findings
        self._book = {
            EntryKind.STATUS: self._status,
            EntryKind.SETTLE: self._settle,
            EntryKind.WAIVE: self._waive,
            EntryKind.DELIVER: self._deliver,
            EntryKind.CANCEL: self._cancel,
        }
        self._prices: dict[tuple[str, date, date | None, Decimal | None], Prices] = {}

    def takes(self, entry: Entry) -> bool:
        """A change of status is booked with those that the list implies, and only its quantity is checked here."""
        return entry.shares is not None if entry.kind is EntryKind.STATUS else entry.kind in TURNS

    def enter(self, booking: Booking) -> None:
        entry, reach = booking.entry, [(self.history.ledgers[name], rows) for name, rows in booking.rows.items()]
        if entry.kind is EntryKind.BALANCE:
            self.findings += check_balance(self.history, entry, reach)
        elif needs := [need for ledger, _ in reach for need in _lacking(ledger, entry, alone=len(reach) == 1)]:
            self.findings.append(self._rule(entry).missing(reach[0][0].grant.name, entry.origin.at(), *needs))
        elif granted := [(ledger, rows) for ledger, rows in reach if ledger.granted]:
            self._book[entry.kind](booking, granted)
        else:
            self._skip(entry, reach, "before-grant")

    def _rule(self, entry: Entry, name: str = "register-entry") -> Provision:
        return law(name, entry.date, self.plan.company.board)

    def _skip(self, entry: Entry, reach: Reach, key: str, status: Status = Status.BREACH, **figures: object) -> None:
        rule = self._rule(entry)
        message = rule.say(key, day=entry.date, kind=entry.kind, **figures).then(rule.say("skipped"))
        needs = [Need("assessments")] if status is Status.UNKNOWN else []
        self.findings.append(rule.finding(status, message, subject_of(entry, reach), entry.origin.at(), *needs))

    def _settle(self, booking: Booking, reach: Reach) -> None:
        """A later settlement can only fill in the results that the first one lacked."""
        entry, ledger, number = booking.entry, reach[0][0], booking.entry.tranche or 0
        standing = Standing(ledger.award.vesting(entry.date, number), explain=False)
        settlement = Settlement(ledger, number, standing, booking.table, entry)
        earlier = self.history.settled.get((ledger.grant.name, number))
        if earlier and all(line.shares is UNKNOWN for line in settlement.lines):
            self._skip(entry, reach, "settled-twice", number=number, earlier=earlier.date)
            return
        if earlier:
            self.findings[:] = [one for one in self.findings if one not in earlier.gaps]
        before = ledger.total(Flow.EARNED, number)
        settlement.post(entry.origin.at())
        found = (*settlement.of_company(), *settlement.of_individuals()) if settlement.lines else ()
        gaps = tuple(one for one in found if one.status is Status.UNKNOWN)
        self.findings += [*gaps, *(one for one in found[1:] if one.status is Status.WARNING)]
        settled = Settled(entry.date, settlement.ratio, entry, gaps)
        self.history.settled[ledger.grant.name, number] = earlier._replace(gaps=gaps) if earlier else settled
        if entry.shares is not None:
            earned = ledger.total(Flow.EARNED, number) - before
            self.findings.append(check_figure(self.history, entry, reach, "shares", earned))

    def _status(self, booking: Booking, reach: Reach) -> None:
        entry, where = booking.entry, booking.entry.origin.at()
        moves = (move for ledger, rows in reach for row in rows or () for move in ledger.moves[row])
        lost = sum(move.shares for move in moves if move.where == where and move.change is entry.change)
        self.findings.append(check_figure(self.history, entry, reach, "shares", lost))

    def _waive(self, booking: Booking, reach: Reach) -> None:
        entry, where = booking.entry, booking.entry.origin.at()
        lots = _lots(entry, reach, *UNSETTLED, Stage.EARNED)
        for (ledger, row, number), shares in self._taken(entry, reach, lots, "waives-more"):
            ledger.lapse(row, number, entry.date, where, Cause.WAIVED, shares=shares)

    def _deliver(self, booking: Booking, reach: Reach) -> None:
        entry, where, (ledger, _) = booking.entry, booking.entry.origin.at(), reach[0]
        lots, name = _lots(entry, reach, Stage.EARNED), ledger.grant.name
        settled = {
            number for grant, number in self.history.settled if grant == name and entry.tranche in (None, number)
        }
        if not settled:
            self._skip(entry, reach, "unsettled")
        elif not lots and any(number in settled for *_, number in _lots(entry, reach, *UNSETTLED)):
            self._skip(entry, reach, "no-result", Status.UNKNOWN)
        else:
            price, names = ledger.price_on(entry.date), ledger.roster.name
            for (_, row, number), shares in self._taken(entry, reach, lots, "delivers-more"):
                ledger.deliver(row, number, entry.date, where, shares)
                self.history.deliveries.append(
                    Delivery(entry.date, name, number, row, names[row], shares, price, entry)
                )

    def _taken(self, entry: Entry, reach: Reach, lots: list[_Lot], too_many: str) -> Iterator[tuple[_Lot, int]]:
        """What the entry takes from each lot, the earliest tranche first."""
        held = [ledger.shares[number - 1][row] for ledger, row, number in lots]
        left = entry.shares or sum(held)
        if not any(held):
            grave = entry.kind is EntryKind.DELIVER
            self._skip(entry, reach, "nothing-left", Status.BREACH if grave else Status.WARNING)
        elif left > sum(held):
            self._skip(entry, reach, too_many, used=left, limit=sum(held))
        elif left < sum(held) and _is_shared(entry, lots):
            self._skip(entry, reach, "whose", used=left, limit=sum(held))
        else:
            for lot, shares in zip(lots, held, strict=True):
                if shares := min(shares, left):
                    left -= shares
                    yield lot, shares

    def _cancel(self, booking: Booking, reach: Reach) -> None:
        entry, where, total = booking.entry, booking.entry.origin.at(), 0
        for ledger, rows in reach:
            for row in sorted(ledger.waiting) if rows is None else rows:
                lapses = ledger.cancel(row, entry.tranche, entry.date, where)
                total += sum(lapse.shares for lapse in lapses)
                if lapses and ledger.grant.instrument is Instrument.TYPE1:
                    self._buy(entry, ledger, row, lapses)
        if entry.shares is not None:
            self.findings.append(check_figure(self.history, entry, reach, "shares", total))
        elif not total:
            self._skip(entry, reach, "nothing-waits", Status.WARNING)

    def _buy(self, entry: Entry, ledger: Ledger, row: int, lapses: Sequence[Lapse]) -> None:
        terms = ledger.grant.name, entry.date, entry.until, entry.market
        if terms not in self._prices:
            self._prices[terms] = Prices(ledger.award, ledger.price_on(entry.date), *terms[1:])
        by_price: dict[Decimal | None, list[tuple[Lapse, Quote]]] = defaultdict(list)
        for lapse in lapses:
            offer = self._prices[terms].quote(row, lapse.cause, lapse.change)
            by_price[offer.price].append((lapse, offer))
        for price, parts in by_price.items():
            shares = sum(lapse.shares for lapse, _ in parts)
            bought = BuyBack(
                date=entry.date,
                plan=self.history.name,
                grant=ledger.grant.name,
                person=ledger.roster.name[row],
                shares=shares,
                price=price,
                amount=cost(shares, price),
                causes=tuple(dict.fromkeys(lapse.change or lapse.cause for lapse, _ in parts)),
                price_working=parts[0][1].working,
                row=row,
            )
            self.history.buybacks.append(bought)

    def closing_findings(self) -> Iterator[Finding]:
        """On the buy-back prices, and on deliveries on a barred day. Those shares were issued, so they count."""
        yield from dict.fromkeys(one for prices in self._prices.values() for one in prices.findings())
        days: dict[tuple[str, int, date], list[Delivery]] = defaultdict(list)
        for delivery in self.history.deliveries:
            days[delivery.grant, delivery.tranche, delivery.date].append(delivery)
        for (grant, number, day), deliveries in days.items():
            yield from self._of_day(self.history.ledgers[grant], number, day, deliveries)

    def _of_day(self, ledger: Ledger, number: int, day: date, deliveries: list[Delivery]) -> Iterator[Finding]:
        entries = {delivery.row: delivery.entry for delivery in deliveries}
        act, rule = ledger.award.vesting(day, number, list(entries)), self._rule(deliveries[0].entry)
        if reasons := [found.message for found in against_day(act) if found.bars]:
            for entry in {id(delivery.entry): delivery.entry for delivery in deliveries}.values():
                subject = subject_of(entry, [(ledger, None)])
                yield rule.breach("barred-day", subject, entry.origin.at("date"), day=day, reasons=reasons)
            return
        barred: dict[int, list[object]] = defaultdict(list)
        for row, found in against_people(act):
            # A leaver who still had something to receive was kept by the assessments.
            if row is not None and found.bars and found.cause is not Cause.LEFT:
                barred[row].append(found.message)
        for row, own in barred.items():
            yield rule.breach("barred-person", ledger.roster.name[row], entries[row].origin.at(), day=day, reasons=own)


def _lacking(ledger: Ledger, entry: Entry, alone: bool) -> Iterator[Need]:
    """What keeps an entry from being booked. One for all grants passes over those that are not yet made."""
    grant = ledger.grant
    if grant.date is None and alone:
        yield Need("grant.date", grant.name)
    elif grant.date and grant.date <= entry.date:
        yield from ledger.needs(by_tranche=bool(entry.tranche) or entry.kind is EntryKind.DELIVER)
        if grant.instrument is None and entry.kind is EntryKind.CANCEL:
            yield Need("grant.instrument", grant.name)


def _lots(entry: Entry, reach: Reach, *stages: Stage) -> list[_Lot]:
    return [
        (ledger, row, number)
        for ledger, rows in reach
        for number in ([entry.tranche] if entry.tranche else ledger.numbers)
        for row in ledger.at_stage(number, *stages, among=rows)
    ]


def _is_shared(entry: Entry, lots: list[_Lot]) -> bool:
    """Whether a part of these lots could be taken from more than one person, or grant."""
    return len({(ledger.grant.name, entry.is_personal or row) for ledger, row, _ in lots}) > 1
