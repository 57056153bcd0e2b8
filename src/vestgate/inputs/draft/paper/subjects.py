"""Tells the plan that a paper is about from the others that it mentions."""

import re
from collections.abc import Iterator

from vestgate.inputs.draft.paper.sections import in_contents, sections
from vestgate.inputs.draft.pieces.terms import INSTRUMENT, THIS_PLAN, named
from vestgate.model.document import CELL, Document
from vestgate.model.terms import Instrument

_PLAN_NAME = re.compile(
    r"(?:20\d\d年度?|第[一二三四五六七八九十\d]{1,2}期|首期|前[期次])[^。，、；《》年]{0,20}?(?:激励|持股|股票期权|限制性股票)计划"
)
_PAST_GRANT = re.compile(r"(?<!截[至止])20\d\d年\d+月\d+日，?(?:公司)?(?:向|以[\d每]|首次授予)")

_EARLIER = re.compile(  # an earlier plan that is named by no year
    r"(?:[上前]一?[轮期次]|往期|历次|首轮|此前|以往|之前|先前|过往|早前|曾经?)(?:已经?)?(?:实施|推出|开展)?[过了]?的?"
    rf"(?:股权|{INSTRUMENT})激励|(?:上一?[轮期次]|前一?轮|前一[期次]|往期|历次)的?(?:激励|计划)"
    r"|上市前[^。；，]{0,16}(?:期权|激励)计划|子公司[^。；，（）、]{0,12}股权激励|首期\w{0,12}激励计划(?:已|于20)"
    r"|20\d\d年[^。；]{0,8}(?:实施|推出)[了过][^。；，]{0,12}(?:股权|期权|股票)激励"
)
_BACK = re.compile(
    rf"{THIS_PLAN}(?:拟|向|首次|授予|涉及的激励|的?(?:有效期(?!内)|激励对象|行权价)|的授予)"
    r"|本(?:次|(?:激励)?计划)(?:(?!20\d\d|[前上往][期次一])[^。；，]){0,16}(?:授予|行权)价格"
)
_THIS = re.compile(rf"本[次期]|{THIS_PLAN}")
_OTHERS = re.compile(r"其[他它]\w{0,10}激励(?:计划|制度)|正在实施的\w{0,4}激励")
_LONGEST_ASIDE = 2000  # characters, in case the heading that ends it was lost


def about_another_plan(text: str, name: str) -> bool:
    """Whether the text names a plan other than this one, or tells of an earlier grant."""
    if not re.search("计划|激励|日", text):
        return False
    if _EARLIER.search(text) or (_PAST_GRANT.search(text) and "假" not in text):
        return True
    return any(_differs(title, name) for title in _PLAN_NAME.findall(text))


def _differs(title: str, name: str) -> bool:
    """By its year, its number or its instruments."""
    marks, own_marks = (re.findall(r"20\d\d|第\w{1,2}期|前[期次]|持股", words) for words in (title, name))
    kinds, own_kinds = (set(named(words, list(Instrument))) for words in (title, name))
    return (
        not set(marks) <= set(own_marks)
        or (len(own_marks) > 1 and marks == own_marks[:1])
        or bool(kinds and own_kinds and kinds != own_kinds)
    )


def since_this_plan(text: str) -> str | None:
    """The text from where it last comes back to this plan, if it does."""
    turns = list(_BACK.finditer(text))
    return text[turns[-1].start() :] if turns else None


def foreign_spans(document: Document, name: str) -> Iterator[range]:
    """The sections that are headed, and the tables that are introduced, as another plan's."""

    def foreign(words: str) -> bool:
        return not _THIS.search(words) and bool(_OTHERS.search(words) or about_another_plan(words, name))

    for title, span in sections(document.text):
        if foreign(title) and not in_contents(title):
            yield span[:_LONGEST_ASIDE]
    for table in document.tables:
        lead = document.sentence(table.start - 1).text
        if table.start and CELL not in lead and re.search("如下|下表", lead) and foreign(lead):
            yield range(table.start, table.end)
