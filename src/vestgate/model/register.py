"""A plan's register: what happened and when. It holds no balance of its own, only published figures to check."""

import datetime as dt
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Annotated, NamedTuple

from vestgate.model.assessment import Assessments, Cause, Change
from vestgate.model.record import Faults, Key, Portion, Price, Record, Shares, Slot, slots
from vestgate.model.where import Where
from vestgate.text import Message, Term, say

FileName = Annotated[str, "path"]


class EntryKind(Term):
    """In the order in which the entries of one date are taken."""

    STATUS = "status", "异动", "change of status", "人员异动", "个人异动", "状态变更", "激励对象异动", "离职"
    SETTLE = "settle", "考核结算", "settlement", "结算", "考核", "条件成就", "确定考核结果"
    WAIVE = "waive", "放弃", "waiver", "自愿放弃", "弃权"
    DELIVER = (
        "deliver",
        "归属/行权/解除限售",
        "delivery",
        "归属",
        "行权",
        "解除限售",
        "解锁",
        "归属登记",
        "解禁",
        "交付",
    )
    CANCEL = "cancel", "注销", "cancellation", "回购注销", "回购", "作废"
    BALANCE = "balance", "余额核对", "balance", "余额", "核对", "对账"
    ESTIMATE = "estimate", "离职率估计", "estimate of leavers", "估计", "预计离职"


class Effect(Term):
    """What a change of status does to the lots that are not yet delivered."""

    LAPSE = "lapse", "失效", "lapse", "作废", "回购注销", "注销"
    KEEP = "keep", "保留", "keep"
    KEEP_UNASSESSED = "keep-unassessed", "保留且免考核", "keep, unassessed", "免考核"


BALANCES = ("outstanding", "delivered", "lapsed", "price")
_WHO = ("person", "staff_id")
# For each kind: the keys of which it needs one, and the others that it takes.
_KEYS: Mapping[EntryKind, tuple[tuple[str, ...], tuple[str, ...]]] = {
    EntryKind.STATUS: (_WHO, ("change", "shares")),
    EntryKind.SETTLE: (("tranche",), ("assessments", "company_ratio", "shares")),
    EntryKind.WAIVE: ((), (*_WHO, "but", "tranche", "shares")),
    EntryKind.DELIVER: ((), (*_WHO, "but", "tranche", "shares", "close")),
    EntryKind.CANCEL: ((), (*_WHO, "but", "tranche", "shares", "until", "market")),
    EntryKind.BALANCE: (BALANCES, _WHO),
    EntryKind.ESTIMATE: (("leavers", "total_leavers"), ("tranche",)),
}
_TAKEN = {kind: {"origin", "date", "kind", "grant", "note", *one, *more} for kind, (one, more) in _KEYS.items()}


class Entry(Record):
    date: Annotated[dt.date, Key("日期")]
    kind: Annotated[EntryKind, Key("事项")]
    # by default the first for a settlement, delivery or price, and otherwise all
    grant: Annotated[str | None, Key("授予批次")] = None
    tranche: Annotated[Annotated[int, "ordinal"] | None, Key("期数")] = None
    person: Annotated[str | None, Key("姓名")] = None  # or a staff number; everyone when left out
    staff_id: Annotated[str | None, Key("工号")] = None
    but: Annotated[str | tuple[str, ...] | None, Key("不含人员", name="except")] = None
    change: Annotated[Change | None, Key("异动类型")] = None
    # for a change of status, a settlement or a cancellation, only checked: what was lost, earned or cancelled
    shares: Annotated[Shares | None, Key("数量")] = None
    assessments: Annotated[FileName | None, Key("考核表", "考核结果表")] = None
    company_ratio: Annotated[Portion | None, Key("公司层面比例")] = None  # as the board resolved it
    close: Annotated[Price | None, Key("当日收盘价")] = None
    until: Annotated[dt.date | None, Key("计息截止日")] = None
    market: Annotated[Price | None, Key("市场价格")] = None
    outstanding: Annotated[Shares | None, Key("存续数量", "期末数量")] = None
    delivered: Annotated[Shares | None, Key("累计已办理数量", "累计归属数量", "累计行权数量", "累计解除限售数量")] = (
        None
    )
    lapsed: Annotated[Shares | None, Key("累计失效数量")] = None
    price: Annotated[Price | None, Key("调整后价格", "价格")] = None
    leavers: Annotated[Portion | None, Key("预计此后离职比例")] = None  # of what is still unvested
    total_leavers: Annotated[Portion | None, Key("预计累计离职比例")] = None  # of the grant, with those who have gone
    note: Annotated[str | None, Key("备注")] = None

    @property
    def is_personal(self) -> bool:
        return bool(self.person or self.staff_id)

    def faults(self) -> Faults:
        stated = frozenset([key for key, value in vars(self).items() if value is not None])
        yield from _misfits(self.kind, stated)
        if self.until:
            yield from self.in_order("until", "date")
        may_be_nil = self.kind in (EntryKind.STATUS, EntryKind.SETTLE)
        for key in ("market", "close") if may_be_nil else ("shares", "market", "close"):
            if getattr(self, key) == 0:
                yield key, say("inputs.not-positive", key=key)


@lru_cache(maxsize=1024)
def _misfits(kind: EntryKind, stated: frozenset[str]) -> list[tuple[str, Message]]:
    """The keys that an entry of this kind lacks, or should not have."""
    found = [
        (_slot(key).key, say("register.stray-key", kind=kind, key=_named(key))) for key in sorted(stated - _TAKEN[kind])
    ]
    needed = [_KEYS[kind][0], ("change",) * (kind is EntryKind.STATUS)]
    if kind is EntryKind.WAIVE and "shares" in stated:
        needed.append(("tranche",))
    for keys in needed:
        if keys and stated.isdisjoint(keys):
            wording = "register.needs-one-key" if keys[1:] else "register.needs-key"
            found.append(("kind", say(wording, kind=kind, keys=[_named(key) for key in keys])))
    for first, second in (("leavers", "total_leavers"), ("person", "but"), ("staff_id", "but")):
        if first in stated and second in stated:
            found.append((_slot(second).key, say("register.not-both", first=_named(first), second=_named(second))))
    return found


def _slot(attribute: str) -> Slot:
    return next(slot for slot in slots(Entry) if slot.attribute == attribute)


def _named(attribute: str) -> object:
    slot = _slot(attribute)
    return say("register.key", key=slot.key, name=slot.spellings[0])


class Booking(NamedTuple):
    """An entry, matched to the plan's grants and lists."""

    entry: Entry
    rows: Mapping[str, Sequence[int] | None]  # for each grant that it reaches, the rows meant; None for everyone
    table: Assessments | None = None


class Repurchase(NamedTuple):
    """An insider's restricted shares that the company bought back. The holding falls, but it is no sale."""

    person: str
    date: dt.date
    shares: int


class Loss(NamedTuple):
    """When a whole lot lapsed, and why."""

    date: dt.date
    cause: Cause
    where: Where


Losses = Mapping[tuple[str, int], Mapping[int | None, Loss]]  # by grant and tranche, then by row; None for everyone
