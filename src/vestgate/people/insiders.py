"""A company's records about its insiders, gathered by person."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from datetime import date

from vestgate.model.company import Company
from vestgate.model.insiders import Ban, Insider, SalePlan, Trade
from vestgate.model.register import Repurchase
from vestgate.model.sanctions import Sanction
from vestgate.model.terms import Side
from vestgate.people.names import Name, name_of
from vestgate.words.roles import parse_role


def in_turn(trade: Trade) -> tuple[date, bool]:
    """The order of trades: by date, and in a day shares come in before any go."""
    return trade.date, trade.side is Side.SELL


def _in_concert(terms: Sequence[Insider]) -> Sequence[Insider]:
    """Someone called the controller's concert party needs no label to be one."""
    parties = [term for term in terms if not term.concert and parse_role(term.role).with_controller]
    controllers = [term for term in terms if parse_role(term.role).controller] if parties else []
    labels = {term.concert for term in controllers if term.concert}
    if not controllers or len(labels) > 1:
        return terms
    label = labels.pop() if labels else controllers[0].name
    return [replace(term, concert=label) if term in (*parties, *controllers) else term for term in terms]


@dataclass(eq=False)
class Dossier:
    name: str
    terms: list[Insider] = field(default_factory=list)  # none for a name that the list of insiders lacks
    trades: list[Trade] = field(default_factory=list)  # the family's, `in_turn`
    repurchases: tuple[Repurchase, ...] = ()
    plans: list[SalePlan] = field(default_factory=list)
    bans: list[Ban] = field(default_factory=list)
    sanctions: list[Sanction] = field(default_factory=list)  # the person's own, and the company's


class Insiders:
    def __init__(self, company: Company) -> None:
        self._by_name: dict[Name, Dossier] = {}
        self._by_key: dict[str, list[Dossier]] = {}
        for term in _in_concert(company.insiders or ()):
            name = name_of(term.name)
            if name not in self._by_name:
                self._by_name[name] = Dossier(term.name)
                self._by_key.setdefault(name.key, []).append(self._by_name[name])
            self._by_name[name].terms.append(term)
        self.listed = list(self._by_name.values())
        trades = company.trades or ()
        owners = {name: self._of(name).trades for name in dict.fromkeys(trade.person for trade in trades)}
        for trade in trades:
            owners[trade.person].append(trade)
        for repurchase in company.repurchases:
            self._of(repurchase.person).repurchases += (repurchase,)
        for plan in company.sale_plans or ():
            self._of(plan.person).plans.append(plan)
        for ban in company.bans or ():
            for dossier in self._meant(ban.person):
                dossier.bans.append(ban)
        for sanction in company.sanctions or ():
            for dossier in self._meant(sanction.person):
                dossier.sanctions.append(sanction)
        for dossier in self.everyone:
            dossier.trades.sort(key=in_turn)

    @property
    def everyone(self) -> Iterable[Dossier]:
        """Those on the list, then the names that only a trade, a sale plan, a ban or a sanction has."""
        return self._by_name.values()

    def find(self, text: str) -> Dossier | None:
        """The listed person with this name; None if there is none, or it could be either of two."""
        name = name_of(text)
        found = self._by_key.get(name.key, ())
        exact = [one for one in found if name_of(one.name) == name]
        fitting = exact or [one for one in found if not (name.tag and name_of(one.name).tag)]
        return fitting[0] if len(fitting) == 1 else None

    def _meant(self, person: str | None) -> list[Dossier]:
        return self.listed if person is None else [self._of(person)]

    def _of(self, text: str) -> Dossier:
        return self.find(text) or self._by_name.setdefault(name_of(text), Dossier(text))
