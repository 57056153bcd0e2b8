"""Words left over from the draft that served as the template."""

import re
from collections import defaultdict
from collections.abc import Iterator

from vestgate.inputs.draft.paper.cover import Paper
from vestgate.inputs.draft.pieces.terms import THIS_PLAN, named
from vestgate.model.draft import DraftKind, Slip
from vestgate.model.plan import Plan
from vestgate.model.terms import Instrument
from vestgate.model.where import Where
from vestgate.text import say

_COMPANY = re.compile(r"股份(?:有限)?公司")
# What follows, or leads up to, a name where it can only be the issuer's.
_AS_ISSUER = re.compile(
    r"（(?:以下|下)(?:简称|称)[^）]{0,24}[“\"]本?公司[”\"]|董事会|股东大?会|章程|的?A股|任职"
    r"|签[有订署]\w{0,2}(?:劳动|聘)|及其?[全控子]|（含"
    r"|(?:20\d\d年度?|第.期)\w{0,14}激励计划"
)
_DEFINED = re.compile(r"\|(?:[^|]*[、/])?(?:本|上市)?公司(?:[、/][^|]*)?\|指\|[^|]{2,24}$")
_NAME = re.compile(r"(?:.*(?:[与在由系为于向及是]|根据|按照|依据))?([\w（）]{2,24})$")
_WORDS = {
    Instrument.OPTION: r"(?<![执履进运施推自先另速])行权(?![利力益限])|股票期权",
    Instrument.TYPE1: r"(?<!提前)(?:解除限售|解锁)",
    Instrument.TYPE2: r"(?<!权益)归属(?:期|条件|日|比例|安排)|(?:不得|不能|尚未|可|股票)归属(?!于)",
}
_STOCK = "限制性股票"
_ELSEWHERE = re.compile(
    r"其他\w{0,8}计划|有效期内的|[《》]|如果?采用|相[比较]|(?:20\d\d年|第.期)\w{0,12}计划|[前上往历]\w{0,3}激励"
)
# The accounting standard words every award as an option.
_ACCOUNTING = re.compile(r"准则|会计处理|资产负债表|资本公积|所得税|公允价值|模型|费用|成本|波动率|权益工具")
_PLAN = r"20\d\d年度?\w{0,14}?激励计划"
_OWN_PLAN = re.compile(
    rf"\|{THIS_PLAN}[^|]*\|指\|[^|]{{0,40}}?(?P<defined>{_PLAN})|(?P<rules>{_PLAN})(?:实施)?考核管理办法"
)
_MOST_STRAYS = 12  # more are no slip, but a part of the plan or of its history
_MOST_PLACES = 4


def other_company(paper: Paper, plan: Plan) -> Iterator[Slip]:
    """A name that stands where the issuer's belongs, and is not it."""
    own, document = plan.company.name or "", paper.document
    stem, text = _COMPANY.split(own)[0], document.text
    places: dict[str, list[Where]] = defaultdict(list)
    for match in _COMPANY.finditer(text) if stem else ():
        lead = document.before(match.start(), 60)
        found = _NAME.search(re.split(r"[^\w（）]", lead)[-1])
        issuer = _AS_ISSUER.match(text, match.end()) or _DEFINED.search(lead)
        if found and issuer and not re.sub(r"[\n| ]", "", lead).endswith(stem) and not stem.endswith(found[1]):
            places[found[1] + match[0]].append(document.where(match.start() - len(found[1]), match.end()))
    for name, (first, *rest) in places.items():
        if not re.search(rf"(?:原名|更名|曾用名|前身|控股股东|子公司)[^。]{{0,24}}{re.escape(name)}", text):
            yield Slip(say("proof.other-company", name=name, own=own), first, tuple(rest[:_MOST_PLACES]))


def other_plan(paper: Paper, plan: Plan) -> Iterator[Slip]:
    """Another year in the plan's definition of itself, or in the title of its assessment rules."""
    own = paper.name.value
    if paper.kind in (DraftKind.DRAFT, DraftKind.SUMMARY) and own.startswith("20"):
        for match in _OWN_PLAN.finditer(paper.document.text):
            name = match["defined"] or match["rules"]
            if name[:4] != own[:4] and not paper.foreign(match.start()):
                yield Slip(say("proof.other-plan", name=name, own=own), paper.document.where(*match.span()))


def other_instrument(paper: Paper, plan: Plan) -> Iterator[Slip]:
    """Options are exercised, type I stock is unlocked and type II vests."""
    kinds, document = paper.kinds, paper.document
    for pattern in _foreign_words(paper):
        hits = [match for match in document.matches(pattern) if _about_this_plan(paper, match)]
        if 0 < len(hits) <= _MOST_STRAYS:
            first, *rest = dict.fromkeys(document.where(*match.span()) for match in hits)
            message = say("proof.other-instrument", word=hits[0][0], own=kinds, count=len(hits))
            yield Slip(message, first, tuple(rest[:_MOST_PLACES]))


def _foreign_words(paper: Paper) -> list[str]:
    """A companion may speak of only some of the plan's instruments, so it is held to what the title rules out."""
    titled = named(paper.name.value, list(Instrument))
    options, stock = Instrument.OPTION in titled, Instrument.TYPE1 in titled or Instrument.TYPE2 in titled
    read = (Instrument.OPTION in paper.kinds, paper.kinds != [Instrument.OPTION])
    if not paper.kinds or ((titled or paper.kind is not DraftKind.DRAFT) and read != (options, stock)):
        return []
    return [words for kind, words in _WORDS.items() if kind not in paper.kinds] + ([] if read[1] else [_STOCK])


def _about_this_plan(paper: Paper, match: re.Match[str]) -> bool:
    text, sentence = paper.document.text, paper.document.sentence(match.start()).text
    if {text[match.start() - 1], text[match.end()]} & set("/或、及和") or _ELSEWHERE.search(sentence):
        return False
    around = sentence + "波动率" * ("波动率" in text[max(match.start() - 200, 0) : match.end() + 200])
    return not (("权" in match[0] and _ACCOUNTING.search(around)) or paper.foreign(match.end()))
