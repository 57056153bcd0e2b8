"""The names of instruments, and of the parts of a plan."""

import re
from collections.abc import Sequence

from vestgate.model.terms import Instrument

INSTRUMENT = r"(?:(?:(?:第?[一二]|I{1,2}|[ⅠⅡ])类)?限制性股票|(?:股票)?期权)"
CAPITAL = r"股本总[额数量]|总股本|股份总[额数](?!为)|已发行\w{0,4}股[份本]?总[额数]|总股份|公司股本"
VERB = "(?:行权|归属|解除限售|解锁)"
THIS_PLAN = r"本[次期]?(?:股权)?(?:激励)?计划"
PAR = r"(?:面值|票面金额)"
IS_PAR = rf"(?:的|（即?|，即)(?:公司)?(?:股票)?的?(?:每股)?{PAR}"  # after a sum of money
_TYPE1 = r"(?:第?一|(?<!I)I|Ⅰ)类(?=限制性股票|[及和与、/]第?二类限制性股票)"
_TYPE2 = r"(?:第?二|II|Ⅱ)类(?=限制性股票)"
_NAMES = re.compile(rf"({_TYPE1})(?:限制性股票)?|({_TYPE2})限制性股票|(期权)|限制性股票")
_VERBS = {Instrument.TYPE1: "解除限售|解锁|限售期", Instrument.TYPE2: "归属(?!于)", Instrument.OPTION: "行权"}


def named(text: str, instruments: Sequence[Instrument]) -> list[Instrument]:
    """Those of the plan's instruments that the text names, in its order. Plain 限制性股票 may be either type."""
    stock = [kind for kind in instruments if kind is not Instrument.OPTION]
    typed = (Instrument.TYPE1, Instrument.TYPE2, Instrument.OPTION)
    names = [typed[name.lastindex - 1] if name.lastindex else None for name in _NAMES.finditer(text)]
    untyped = [] if {Instrument.TYPE1, Instrument.TYPE2} & {*names} else stock
    kinds = [kind for name in names for kind in ([name] if name else untyped) if kind in instruments]
    return list(dict.fromkeys(kinds))


def names_another(text: str, instruments: Sequence[Instrument]) -> bool:
    """Whether the only instruments that the text names are some that the plan does not use."""
    return bool(instruments and named(text, list(Instrument))) and not named(text, instruments)


def implied(text: str, instruments: Sequence[Instrument]) -> list[Instrument]:
    """The instruments whose verb the text uses: stock is unlocked or vests, and options are exercised."""
    return [kind for kind in instruments if re.search(_VERBS[kind], text)]


def reserve_only(text: str) -> bool:
    """Whether the words are about the reserve, rather than the first grant with or without it."""
    shared = (
        r"[含括及和与]\w{0,2}预留|首次\w{0,12}[及和与、/]\w{0,24}预留|预留\w{0,8}[及和、/]首次|[无不未除]\w{0,3}预留"
        r"|首次\w{0,12}（[^（）]*预留[^（）]*）"
    )
    rest = re.sub(r"(?:与|同|自|参照)\w{0,6}首次", "", text)
    return "预留" in text and not re.search(shared, text) and rest.rfind("预留") > rest.rfind("首次")


def only(kinds: Sequence[Instrument]) -> Instrument | None:
    """The instrument, if there is just one."""
    return kinds[0] if len(kinds) == 1 else None


def last_clause(text: str) -> str:
    return re.split("[，；]", text)[-1]
