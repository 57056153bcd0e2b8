"""A company's insiders, refusing the records that cannot be true."""

from collections.abc import Iterator
from datetime import date
from functools import cache

from vestgate.model.company import Company
from vestgate.model.insiders import Ban
from vestgate.model.problems import InputError, Problem
from vestgate.model.sanctions import Sanction
from vestgate.model.terms import Method
from vestgate.objections.trades.person import Person, Setting
from vestgate.objections.trades.shares import ShareBook
from vestgate.text import Message, say

MOST_NAMES = 20


class Register:
    def __init__(self, company: Company, as_of: date) -> None:
        self.setting = Setting(company, as_of)
        self.people = [self.setting.person(dossier) for dossier in self.setting.insiders.listed]
        if problems := [*self._row_problems(), *self._holding_problems()]:
            raise InputError(problems)

    def person(self, name: str) -> Person:
        if (dossier := self.setting.insiders.find(name)) is None:
            raise InputError.at(self.setting.company.origin.at("insiders"), self._unlisted(name))
        return self.setting.person(dossier)

    def _unlisted(self, name: str) -> Message:
        if not self.people:
            return say("dealings.nobody-listed", name=name)
        if len(self.people) > MOST_NAMES:
            return say("dealings.unlisted", name=name, names=say("dealings.people", count=len(self.people)))
        return say("dealings.unlisted", name=name, names=[person.name for person in self.people])

    def _row_problems(self) -> Iterator[Problem]:
        company, market = self.setting.company, self.setting.market
        is_open, find = cache(market.is_open), cache(self.setting.insiders.find)
        for trade in company.trades or ():
            # An exchange's list covers people whom the user need not know of. Any other stranger is a slip.
            if not find(trade.person) and (trade.holding_after is None or trade.holding_of_account):
                yield Problem(trade.origin.at("person"), self._unlisted(trade.person))
            if not is_open(trade.date) and trade.method is Method.AUCTION:
                why = market.day(trade.date).reasons[0].text
                yield Problem(trade.origin.at("date"), say("dealings.closed", day=trade.date, why=why))
        rows: list[Ban | Sanction] = [*(company.bans or ()), *(company.sanctions or ())]
        for row in rows:
            if row.person is not None and not find(row.person):
                yield Problem(row.origin.at("person"), self._unlisted(row.person))

    def _holding_problems(self) -> Iterator[Problem]:
        for person in self.people:
            stated: dict[date, int] = {}
            for term in person.rows:
                day, shares = term.holding_date, term.holding
                if day and shares is not None and stated.setdefault(day, shares) != shares:
                    message = say("dealings.two-holdings", name=person.name, day=day, shares=shares, other=stated[day])
                    yield Problem(term.origin.at("holding"), message)
            if not (
                person.dossier.repurchases or self.setting.consolidated or person.sold > min(stated.values(), default=0)
            ):
                continue  # no sale can exceed the holding
            book = ShareBook(person)
            for trade in person.own:
                book.advance(trade.date)
                if short := book.oversold(trade):
                    yield Problem(trade.origin.at("shares"), say("dealings.oversold-row", text=short.message))
                    break  # every later balance would be wrong too
                book.move(trade)
