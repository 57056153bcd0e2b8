"""Small plans, run through the public functions as a user's files would be."""

from datetime import date

import yaml

from vestgate.api.vesting import adjust_plan, plan_expense, vest_tranche
from vestgate.inputs.files import MemoryFiles

ON = date(2025, 6, 18)
GROWTH = {"metric": "revenue", "base": 2023, "growth": "10%"}
ROSTER = "姓名,职务,获授数量,离职日期,处罚日期\n王一,董事,10001,,\n李二,核心员工,3000,,\n"
MARKS = "姓名,考核评级\n王一,A\n李二,B\n"
REPORTS = [
    {"kind": "annual", "year": 2024, "published": "2025-04-22"},
    {"kind": "q1", "year": 2025, "published": "2025-04-22"},
    {"kind": "half-year", "year": 2025, "published": "2025-08-26"},
]


def merged(defaults, changes):
    """A change to None takes the key out."""
    return {key: value for key, value in (defaults | dict(changes or {})).items() if value is not None}


def plan_data(*, plan=None, company=None, grant=None, tranche=None):
    first = merged({"from": 12, "to": 24, "ratio": "40%", "year": 2024, "condition": GROWTH}, tranche)
    second = {"from": 24, "to": 36, "ratio": "60%", "year": 2025, "condition": GROWTH}
    issuer = {
        "board": "chinext",
        "disqualifications": [],
        "actions": [],
        "events": [],
        "trades": [],
        "reports": REPORTS,
        "results": {2023: {"revenue": 1000}, 2024: {"revenue": 1100}},
    }
    award = {
        "instrument": "type2",
        "price": "10.00",
        "date": "2024-06-03",
        "roster": "roster.csv",
        "tranches": [first, second],
        "individual": {"grades": {"A": "100%", "B": "75%", "C": "0%"}},
    }
    whole = {"company": merged(issuer, company), "announced": "2024-05-06", "grants": [merged(award, grant)]}
    return merged(whole, plan)


def as_yaml(data):
    return yaml.dump(data, Dumper=getattr(yaml, "CSafeDumper", yaml.SafeDumper), allow_unicode=True, sort_keys=False)


def files_of(data, **tables):
    texts = {f"{name}.csv": text for name, text in tables.items()}
    texts["plan.yaml"] = as_yaml(data)
    return MemoryFiles({name: text.encode() for name, text in texts.items()})


def vested(*, roster=ROSTER, marks=MARKS, number=1, on=ON, **changes):
    files = files_of(plan_data(**changes), roster=roster, marks=marks or "")
    return vest_tranche("plan.yaml", tranche=number, assessments=marks and "marks.csv", as_of=on, files=files)


def adjusted(actions, *, as_of=ON, plan=None, **grant):
    data = plan_data(plan=plan, company={"actions": actions}, grant={"shares": 13001} | grant)
    return adjust_plan("plan.yaml", as_of=as_of, files=files_of(data, roster=ROSTER))


def expensed(*, plan=None, company=None, **grant):
    data = plan_data(plan=plan, company=company, grant={"shares": 10000, "roster": None} | grant)
    return plan_expense("plan.yaml", as_of=ON, files=files_of(data))


def shares(result):
    return [(person.planned, person.vested, person.forfeited) for person in result.people]


def statuses(result, rule, subject=None):
    """Every message is worded in both languages on the way, so a missing figure fails the test."""
    for lang in ("zh", "en"):
        result.to_dict(lang)
    return [f.status.value for f in result.findings if f.rule == rule and subject in (None, f.subject)]
