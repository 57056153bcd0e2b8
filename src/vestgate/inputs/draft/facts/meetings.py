"""The meetings of the board and of its remuneration committee that passed the draft."""

import datetime as dt
import re
from typing import NamedTuple

from vestgate.inputs.draft.facts.rule import Hit, Read, rule
from vestgate.inputs.draft.pieces.dates import DATE, day
from vestgate.inputs.draft.pieces.numbers import COUNT, count
from vestgate.inputs.draft.pieces.terms import THIS_PLAN

_BOARD = rf"(?:第({COUNT})届)?董事会(?:(20\d\d)年度?)?(?:第({COUNT})次)?(?:(?:（?临时）?|定期)?会议|(?=审议通过))"
_COMMITTEE = (
    rf"(?:第({COUNT})届)?(?:董事会)?(?:提名、?)?薪酬[与和]?(?:考核)?委员会(?:(20\d\d)年度?)?(?:第({COUNT})次)?会议"
)
_DAY_BEFORE = re.compile(rf"({DATE})(?:(?!{DATE})[^。；《]){{0,45}}$")
_DAY_AFTER = re.compile(rf"[，（]?(?:已?于)?({DATE})(?:）|[^。，]{{0,20}}召开)")
_PASSED = re.compile(r"审议|通过|拟[订定]")
_LATER = re.compile(r"调整|授予的议案|授予\w{2,7}的议案|注销|作废|成就")


class Meeting(NamedTuple):
    date: dt.date
    session: str  # 第4届第9次; empty if the paper does not number it
    revision: bool  # it passed a revised draft

    def __str__(self) -> str:
        return f"{self.date} {self.session}".strip()


@rule(
    "meeting.board",
    _BOARD,
    {
        "2026年11月16日，公司召开第四届董事会第九次会议，审议通过了本草案": "2026-11-16 第4届第9次",
        "本草案已经第四届董事会第9次会议于2026年11月16日召开并审议通过": "2026-11-16 第4届第9次",
        "本草案已于2026年11月16日经公司董事会审议通过": "2026-11-16",
        "2023年4月6日，公司召开董事会会议，审议通过了2023年股票期权激励计划": "",
        "2026年3月6日，公司召开第四届董事会第二次会议，审议通过了回购股份的方案": "",
    },
)
def board_meeting(hit: Hit) -> Read:
    return _meeting(hit)


@rule(
    "meeting.committee",
    _COMMITTEE,
    {"2026年11月9日，董事会薪酬与考核委员会2026年第二次会议审议通过了激励计划草案": "2026-11-09 2026年第2次"},
)
def committee_meeting(hit: Hit) -> Read:
    return _meeting(hit)


def _meeting(hit: Hit) -> Read:
    sentence, text = hit.sentence, hit.document.text
    dated = _DAY_AFTER.match(text, hit.end) or _DAY_BEFORE.search(hit.before)
    held = day(dated[1]) if dated else None
    own = re.search(f"草案|{THIS_PLAN}", sentence) and _PASSED.search(sentence)
    end = hit.document.sentence(hit.start).start + len(sentence)
    if not held or not own or _LATER.search(sentence) or hit.paper.foreign(end):
        return None
    term, year = f"第{count(hit[1])}届" if hit[1] else "", f"{hit[2]}年" if hit[2] else ""
    return hit.says(Meeting(held, f"{term}{year}第{count(hit[3])}次" if hit[3] else "", "修订" in sentence))
