"""A small plan with a register, run through the public functions as a user's files would be."""

from datetime import date

from tests.vesting.making import as_yaml, merged, statuses
from vestgate import plan_register
from vestgate.inputs.files import MemoryFiles
from vestgate.register.result import FIGURES

__all__ = ["statuses"]

END = date(2025, 12, 31)
ROSTER = "工号,姓名,职务,获授数量\nA1,王一,董事,10000\nA2,李二,核心员工,20000\n"
MARKS = "姓名,考核评级\n王一,A\n李二,B\n"
TRANCHES = [{"from": 12, "to": 24, "ratio": "40%", "year": 2024}, {"from": 24, "to": 36, "ratio": "60%", "year": 2025}]
TYPE1 = {"instrument": "type1", "registered": "2024-06-14"}
OPTION = {"instrument": "option"}
SETTLE = "2025-06-16 settle, tranche: 1, assessments: marks.csv"
DELIVER = "2025-07-01 deliver, tranche: 1"
GRANT = {
    "name": "首次授予",
    "instrument": "type2",
    "shares": 30000,
    "price": "10.00",
    "date": "2024-06-03",
    "roster": "roster.csv",
    "tranches": TRANCHES,
    "company_condition": False,
    "individual": {"grades": {"A": "100%", "B": "75%", "C": "0%"}},
}


def leaves(day, change="resigned", person="李二"):
    return f"{day} status, person: {person}, change: {change}"


def plan_text(*entries, plan=None, company=None, grant=None):
    """An entry is written as `DATE KIND, key: value`. The first one stands on line 2."""
    issuer = merged({"board": "chinext", "actions": [], "disqualifications": []}, company)
    data = merged({"company": issuer, "announced": "2024-05-06", "grants": [merged(GRANT, grant)]}, plan)
    lines = "".join(f"\n- {{date: {entry[:10]}, kind:{entry[10:]}}}" for entry in entries)
    register = "" if "register" in (plan or {}) else f"register:{lines or ' []'}\n"
    return register + as_yaml(data)


def files(*entries, roster=ROSTER, marks=MARKS, more=None, **changes):
    texts = {"plan.yaml": plan_text(*entries, **changes), "roster.csv": roster, "marks.csv": marks} | (more or {})
    return MemoryFiles({name: text.encode() for name, text in texts.items()})


def replayed(*entries, as_of=END, since=None, person=None, **changes):
    return plan_register("plan.yaml", as_of=as_of, since=since, person=person, files=files(*entries, **changes))


def figures(row):
    return tuple(getattr(row, key) for key in FIGURES)


def outcome(result):
    """Each person's delivered, lapsed and closing."""
    return [figures(person)[3:] for person in result.people]


def faults(result):
    statuses(result, "")
    return [(one.rule, one.status.value, one.where.line) for one in result.findings if one.is_open]
