"""The company's other live plans. A doubtful figure is left out, as too small a one would pass the total cap."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from enum import Enum

from vestgate.inputs.draft.choice.choose import Choice
from vestgate.inputs.draft.paper.subjects import about_another_plan
from vestgate.inputs.draft.pieces.records import Found, build, whole
from vestgate.inputs.draft.pieces.terms import THIS_PLAN, last_clause
from vestgate.model.document import Document
from vestgate.model.draft import Candidate, Figure, Part
from vestgate.model.plan import OtherPlan

_LIVE = r"[尚仍](?:在|处于)(?:有效期|实施|执行)|正在(?:实施|执行)"
_TITLE = r"20\d\d年?度?(?:第\w期)?[限股A][^。，、；《》年]{0,16}?激励计划|第\w期[限股A][^。，、；《》年]{0,12}?激励计划"
_TITLES = rf"(?:(?:{_TITLE})(?:（[^（）]*）)?[》《、和及与以]*)+"
_WITH_THIS_PLAN = re.compile(
    rf"(?:加上|连同|[及与和]{THIS_PLAN}|本[次期]|{THIS_PLAN}拟).*(?:[合累共总]计|总[数量])|(?:全部|所有)\w{{0,3}}有效"
)
_OTHERS_TOGETHER = re.compile(r"[合共总]计[^，；]{0,4}$")
_STILL_LIVE = re.compile(r"(?:尚有|剩余\w{0,10}|有效期内[^，；]{0,20}|涉及[^，；]{0,14})$")


class _Sum(Enum):
    """What a quantity covers."""

    ALL = "every live plan, this one included"
    OTHERS = "all the others"
    ONE = "one of them"


def read_other_plans(choice: Choice, own: Figure | None) -> Found[tuple[OtherPlan, ...]] | None:
    document, name = choice.paper.document, choice.paper.name.value
    sentences = (document.sentence(match.start()) for match in document.matches(_LIVE))
    live = next((item for item in sentences if about_another_plan(item.text, name)), None)
    said: dict[_Sum | None, list[Candidate]] = defaultdict(list)
    for item in choice.best("shares", [Part.OTHER]):
        said[_covers(document, name, item)].append(item)
    titles = _titles(live.text if live else "", name)
    if size := _together(said, own):
        return Found((build(OtherPlan, size.where, name="、".join(titles), shares=size),), size.where)
    if plans := _one_by_one(document, name, said[_Sum.ONE], titles):
        return Found(plans, plans[0].origin.at())
    if live:
        where = document.where(live.start)
        return Found((build(OtherPlan, where, name="、".join(titles)),), where)
    none = [*choice.every("no_other_plans"), *(item for item in choice.every("first_plan") if item.value)]
    return Found((), none[0].where) if none else None


def _titles(text: str, name: str) -> list[str]:
    return list(dict.fromkeys(title for title in re.findall(_TITLE, text) if about_another_plan(title, name)))


def _covers(document: Document, name: str, item: Candidate) -> _Sum | None:
    sentence = document.sentence(item.start)
    before, after = document.lead(item.start), document.text[item.end : item.end + 14]
    clause = last_clause(before)
    if re.search("超过|激励对象|持股计划|股本|回购|注销|占|已发行", clause) or "持股计划" in sentence.text:
        return None
    totalled = re.search(r"[合累共总]计|总[数量]|(?:全部|所有)\w{0,3}有效", clause)
    if totalled and _WITH_THIS_PLAN.search(re.sub(r"本\w{0,4}计划\w{0,2}(?:公[告布]|披露)", "", before)):
        return _Sum.ALL
    if "加上" in sentence.text:
        return None  # one of several terms, whose sum is not printed
    if not re.search(_LIVE + "|有效权益", sentence.text) or not about_another_plan(
        document.line(item.start).text, name
    ):
        return None
    if _OTHERS_TOGETHER.search(clause) and not re.match(r"\w{0,4}仍在", after):
        return _Sum.OTHERS
    return _Sum.ONE if _STILL_LIVE.search(clause) or re.match(r"\w{0,8}[仍尚]在有效", after) else None


def _together(said: Mapping[_Sum | None, list[Candidate]], own: Figure | None) -> Found[int] | None:
    largest = max(said[_Sum.ALL], key=lambda item: item.value, default=None)
    if own and largest and largest.value > own.value:
        return Found(int(largest.value - own.value), largest.where)
    return _agreed(said[_Sum.OTHERS])


def _agreed(said: Sequence[Candidate]) -> Found[int] | None:
    return whole([said[0].figure]) if len({item.value for item in said}) == 1 else None


def _one_by_one(document: Document, name: str, said: Sequence[Candidate], live: Sequence[str]) -> tuple[OtherPlan, ...]:
    """Each figure goes to the plans last named before it. One with no figure, or with two, has no size."""
    figures: dict[str, list[Candidate]] = defaultdict(list)
    for item in said:
        runs = re.findall(_TITLES, document.text[document.line(item.start).start : item.start])
        titles = next(filter(None, (_titles(run, name) for run in reversed(runs))), [])
        figures["、".join(titles)].append(item)
    plans = [build(OtherPlan, items[0].where, name=title, shares=_agreed(items)) for title, items in figures.items()]
    unsized = [title for title in live if title not in "、".join(figures)] if plans else []
    return (*plans, *(build(OtherPlan, said[0].where, name=title) for title in unsized))
