"""What the words at the start of a grant list's row say that it is."""

import re
from collections.abc import Sequence
from enum import Enum, auto

from vestgate.inputs.tables.cells import is_plain, sift
from vestgate.inputs.tables.headers import squeezed

# A label that is spelt as plainly as a name holds one of these. Listed so, each branch is found by its first character.
_TELLTALE = re.compile("|".join([*"计計预預人骨干幹象层層团團事管他位名总其", "otal", "OTAL", "eserve"]))

_NUMBERED = re.compile(r"\(?[一二三四五六七八九十]+[、.)]|第[一二三四五六七八九十]+[部类]|\(?\d{1,2}[、.)](?!\d)")
_COUNT = re.compile(r"(?<![\d,.])(\d[\d,]{0,9})(?:人|名|位)(?!员)")
_BRACKETS = re.compile(r"\([^()]*\)")
_SUM = re.compile(r"[合总小共]计|总数$|总量$|^(?:sub|grand)?total:?$")
_STAFF = re.compile(r"人员|骨干|员工|干部|人才|董事|监事|高管|董监高|[管理策中高]层|团队|其他")
_STAFF_END = re.compile(
    r"(?:人员|骨干|员工|干部|人才|董事|高管|董监高|对象|[管理策中高]层|团队|管理者|负责人|^其他)等?:?$"
)
_OFFICERS = re.compile(r"董事(?!会)|高管|董监高|高级管理|上述|以上")


class Label(Enum):
    PERSON = auto()
    GROUP = auto()  # staff described, not named
    STAFF_SUM = auto()  # 核心骨干合计 40 人: a group, or the sum of the rows above
    SUBTOTAL = auto()
    FIRST_TOTAL = auto()
    RESERVE = auto()
    TOTAL = auto()
    BREAKDOWN = auto()  # 其中：…, already counted in the row above


def telling(names: Sequence[str]) -> list[int]:
    """The indexes of the names that may be something else: a label, a figure or a blank."""
    return sift(names, _tell)


def _tell(names: Sequence[str]) -> bool:
    whole = "".join(names)
    if not all(names) or not is_plain(whole) or _TELLTALE.search(whole):
        return True
    if "员工" in whole and any(name.endswith("员工") for name in names):
        return True
    return not whole.isalpha() and any(map(str.isdigit, names))


def classify(label: str) -> Label:
    text = squeezed(label)
    numbered = _NUMBERED.match(text)
    bare = _BRACKETS.sub("", text[numbered.end() :] if numbered else text)
    summed = _SUM.search(bare)
    if re.match(r"预留|reserved?$", bare) and not (_STAFF.search(bare) and headcount(label)):
        return Label.RESERVE
    if bare.startswith("其中"):
        return Label.RESERVE if "预留" in bare else Label.BREAKDOWN
    if summed and _STAFF.search(bare):
        return Label.STAFF_SUM
    if _is_first_total(text, bare):
        return Label.FIRST_TOTAL
    if summed:
        return Label.SUBTOTAL if "小计" in bare or bare.startswith("sub") else Label.TOTAL
    if "预留" in bare and not _STAFF.search(bare):
        return Label.RESERVE
    return Label.GROUP if _describes_staff(bare) or headcount(label) is not None or is_heading(label) else Label.PERSON


def _is_first_total(text: str, bare: str) -> bool:
    whole = _SUM.search(bare) or re.fullmatch(r"首次授[予出](?:部分|权益|数量)?", bare)
    return "首次" in text and "预留" not in bare and bool(whole)


def _describes_staff(bare: str) -> bool:
    phrase = len(bare) > 9 or re.search("[和及、]", bare)
    return bool(_STAFF_END.search(bare) or (phrase and _STAFF.search(bare) and not re.search(r"\d|[a-z]", bare)))


def is_heading(label: str) -> bool:
    """Numbered as a section is: 一、 or （二）, or 1、 before words that describe staff."""
    text = squeezed(label)
    numbered = _NUMBERED.match(text)
    return bool(numbered and (not re.search(r"\d", numbered[0]) or _STAFF_END.search(_BRACKETS.sub("", text))))


def is_count(label: str) -> bool:
    """Nothing but a headcount, such as （共 184 人）."""
    return bool(re.fullmatch(r"\(?(?:[共合]计?|不超过)?\d[\d,]*[人名]\)?", squeezed(label)))


def of_officers(label: str) -> bool:
    return bool(_OFFICERS.search(squeezed(label)))


def headcount(label: str) -> int | None:
    """The people that a label counts: its stated total, or else its parts added up."""
    text = re.sub(r"(?:其中|含)[^()\d]{0,20}\d+[人名]", "", squeezed(label))
    found = list(_COUNT.finditer(text))
    whole = [count for count in found if text[: count.start()].endswith(("共", "计"))]
    return sum(int(count[1].replace(",", "")) for count in whole[-1:] or found) if found else None
