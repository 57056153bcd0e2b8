from datetime import date

import pytest

from tests.vesting.making import GROWTH, MARKS, ROSTER, files_of, plan_data, statuses
from vestgate.api.pay import check_pay
from vestgate.model.problems import InputError

HEADER = "姓名,职务,是否在公司任职,基本薪酬,绩效薪酬,津贴,中长期激励,上年绩效薪酬,年报后支付"
POLICY = {"director_allowance": "independent-only"}
MANAGER = "王一,总经理,是,500,500,0,0,500,100"
STEPPED = GROWTH | {"trigger": "5%", "payout": "80%"}


def run(*rows, header=HEADER, policy=POLICY, year=2026, as_of=date(2027, 6, 1), **company):
    data = {"board": "chinext", **company} | ({"pay_policy": policy} if policy else {})
    files = files_of(data, pay="\n".join([header, *rows]))
    return check_pay("plan.yaml", table="pay.csv", year=year, as_of=as_of, files=files)


@pytest.mark.parametrize(
    ("row", "status"),
    [
        (MANAGER, "pass"),
        ("王一,总经理,是,500,499.99,0,9000,,", "warning"),
        ("王一,董事,是,500,0,0,0,,", "warning"),
        ("王一,总经理,是,500,,0,0,,", "unknown"),
        ("王一,董事,,500,500,0,0,,", "unknown"),
        ("王一,独立董事,否,,,80,,,", "not-applicable"),
    ],
)
def test_performance_share(row, status):
    assert statuses(run(row), "performance-share") == [status]


def test_the_share_by_year_and_policy():
    low = "王一,总经理,是,600,400,0,0,,"
    assert statuses(run(low, policy=None, year=2025), "performance-share") == ["not-applicable"]
    assert statuses(run(low, policy=None), "performance-share") == ["warning"]
    assert statuses(run(low, policy={"performance_share": "40%"}, year=2025), "performance-share") == ["pass"]
    assert statuses(run(low, policy={"performance_share": "40%"}), "performance-share") == ["warning"]
    assert run(MANAGER, policy={"performance_share": "60%"}).findings[0].values["move"] == 100


@pytest.mark.parametrize(
    ("cells", "undeclared", "independent_only", "non_executive", "everyone"),
    [
        ("董事、总经理,是,5,5,0", "pass", "pass", "pass", "pass"),
        ("董事、总经理,是,5,5,1", "warning", "breach", "breach", "pass"),
        ("非独立董事,否,0,0,1", "warning", "breach", "pass", "pass"),
        ("非独立董事,否,1,0,0", "warning", "breach", "breach", "breach"),
        ("独立董事,否,,,8", "pass", "pass", "pass", "pass"),
        ("独立董事,否,,1,8", "warning", "breach", "breach", "breach"),
        ("董事,是,5,5,", "unknown", "unknown", "unknown", "unknown"),
        ("董事会秘书,是,5,5,1", *["not-applicable"] * 4),
    ],
)
def test_director_allowance(cells, undeclared, independent_only, non_executive, everyone):
    policies = [None, *({"director_allowance": rule} for rule in ("independent-only", "non-executive", "all"))]
    found = [statuses(run(f"王一,{cells},,,", policy=policy), "director-allowance") for policy in policies]
    assert found == [[undeclared], [independent_only], [non_executive], [everyone]]


def test_the_independent_allowance_has_a_ceiling():
    result = run("王一,独立董事,否,,,80,,,", "李二,独立董事,否,,,81,,,", policy={"independent_allowance": 80})
    assert [(f.subject, f.status) for f in result.findings if f.rule == "director-allowance"] == [("李二", "breach")]


@pytest.mark.parametrize(
    ("before", "profit", "previous", "expected"),
    [
        (10, 0, 500, ["not-applicable"]),
        (10, -1, 500, ["warning", "warning"]),
        (10, -1, 501, ["pass", "warning"]),
        (-5, -6, 400, ["warning", "warning"]),
        (-5, -5, 400, ["warning"]),
        (10, -1, "", ["unknown", "warning"]),
        (None, -1, 500, ["unknown", "warning"]),
        (10, None, 500, ["unknown"]),
    ],
)
def test_loss_link(before, profit, previous, expected):
    results = {year: {"net_profit": value} for year, value in ((2025, before), (2026, profit)) if value is not None}
    assert statuses(run(f"王一,总经理,是,500,500,0,0,{previous},1", results=results), "pay-loss-link") == expected


def test_an_explained_loss_passes():
    results = {2025: {"net_profit": 1}, 2026: {"net_profit": -1}}
    assert statuses(run(MANAGER, results=results, policy={"loss_explained": 2026}), "pay-loss-link") == ["pass"] * 2


@pytest.mark.parametrize(
    ("deferred", "policy", "status"),
    [
        ("1", POLICY, "pass"),
        ("是", POLICY, "pass"),
        ("0", POLICY, "breach"),
        ("否", None, "warning"),
        ("", POLICY, "unknown"),
        ("20%", {"deferred_share": "20%"}, "pass"),
        ("99.99", {"deferred_share": "20%"}, "breach"),
        ("是", {"deferred_share": "20%"}, "unknown"),
    ],
)
def test_deferral(deferred, policy, status):
    assert statuses(run(f"王一,总经理,是,500,500,0,0,,{deferred}", policy=policy), "pay-deferral") == [status]


def test_amounts_in_wan():
    assert run("王一,总经理,50,60.5", header="姓名,职务,基本薪酬（万元）,绩效薪酬（万元）").people[0].total == 1_105_000


@pytest.mark.parametrize(
    "row", [MANAGER, "李二,总经理,是,-5,5,,,,", "李二,总经理,是,5,五,,,,", "李二,总经理,是,5,5,,,,6"]
)
def test_bad_rows_are_named(row):
    with pytest.raises(InputError, match=r"pay\.csv 第3行"):
        run(MANAGER, row)


def restated(revenue, *, marks="marks.csv", as_of=date(2025, 12, 1), policy=None, restated_year=2024, **company):
    company |= {
        "restated": {restated_year: {"revenue": revenue}},
        "pay_policy": policy or {"conditions": {2024: STEPPED}},
    }
    files = files_of(
        plan_data(company=company, tranche={"condition": STEPPED}),
        roster=ROSTER,
        marks=MARKS,
        pay=f"{HEADER}\n{MANAGER}",
    )
    return check_pay("plan.yaml", table="pay.csv", year=2024, assessments=marks, as_of=as_of, files=files)


def excesses(result):
    assert statuses(result, "pay-clawback")
    return [(line.name, line.unit, line.excess) for line in result.clawback]


def test_clawback_runs_the_assessment_again():
    assert excesses(restated(1099)) == [("王一", "yuan", 100), ("王一", "shares", 800)]
    assert excesses(restated(1049)) == [("王一", "yuan", 500), ("王一", "shares", 4000)]
    assert restated(1099).findings[-1].values["excess"] == 180  # the grantee who is no officer
    assert statuses(restated(1100), "pay-clawback") == ["pass"]


def test_a_restated_base_counts_and_other_years_are_named():
    results = {2023: {"revenue": 1000}, 2024: {"revenue": 1100}, 2025: {"revenue": 1100}}
    result = restated(1001, restated_year=2023, results=results)
    assert excesses(result) == [("王一", "yuan", 100), ("王一", "shares", 800)]
    assert result.findings[-1].values["year"] == "2025"


def test_clawback_without_the_facts_is_unknown():
    assert excesses(restated(1099, marks=None, policy=POLICY)) == [("王一", "yuan", None), ("王一", "shares", None)]
    assert statuses(run(MANAGER, restated={2026: {"revenue": 1}}), "pay-clawback") == ["unknown", "unknown"]
    assert statuses(run(MANAGER), "pay-clawback") == ["not-applicable"]


def test_shares_that_cannot_have_vested_are_not_recovered():
    assert excesses(restated(1099, as_of=date(2025, 5, 1))) == [("王一", "yuan", 100)]


def test_the_committees_own_figures():
    result = run("王一,总经理,500,300,450,400", header="姓名,职务,绩效薪酬,中长期激励,重述后绩效薪酬,重述后中长期激励")
    assert excesses(result) == [("王一", "yuan", 50), ("王一", "yuan", 0)]


def test_misconduct_counts_each_day_of_the_year_once():
    periods = [
        {"person": "王一", "start": "2025-06-01", "end": "2026-02-28"},
        {"person": "王一", "start": "2026-02-01", "end": "2026-03-14"},
        {"person": "李二", "start": "2026-12-31"},
        {"person": "赵六", "start": "2027-01-01"},
    ]
    result = run(f"{MANAGER},150", header=f"{HEADER},尚未支付", policy={"misconduct": periods})
    assert [(r.days, r.stop, r.recoverable, r.prorated) for r in result.misconduct] == [(73, 150, 350, 70)]
    assert statuses(result, "pay-clawback") == ["warning", "unknown"]
    stops = [
        run(MANAGER, policy={"misconduct": periods}, as_of=date(year, 6, 1)).misconduct[0].stop for year in (2026, 2027)
    ]
    assert stops == [100, None]


@pytest.mark.parametrize(
    ("role", "status"),
    [("原财务总监", "warning"), ("副总经理（已离任）", "warning"), ("原料部总经理", "not-applicable")],
)
def test_an_officer_who_left_in_the_year_is_checked(role, status):
    assert set(statuses(run(f"王一,{role},是,600,400,0,0,,"), "performance-share")) == {status}


def test_pay_that_is_not_given_is_not_zero():
    assert run("王一,总经理,100", header="姓名,职务,税前报酬总额").people[0].total is None


@pytest.mark.parametrize(("allowance", "status"), [(12, "unknown"), (80_000, "pass"), (80_001, "breach")])
def test_a_table_in_ten_thousands_that_does_not_say_so_is_no_pass(allowance, status):
    result = run(f"王一,独立董事,否,0,0,{allowance},0,,", policy={"independent_allowance": 80_000})
    assert statuses(result, "director-allowance") == [status]
