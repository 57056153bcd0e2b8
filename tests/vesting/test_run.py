from datetime import date
from decimal import Decimal as D
from fractions import Fraction as F

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.vesting.making import GROWTH, shares, statuses, vested
from vestgate.model.problems import InputError
from vestgate.vesting.settle import divide
from vestgate.vesting.tranches import splitter

TYPE1 = {"instrument": "type1", "registered": "2024-06-14"}
RATES = {"interest": ["1.5%", "2.1%"]}


def with_column(header, value, **changes):
    return vested(roster=f"姓名,职务,获授数量,{header}\n王一,董事,10001,\n李二,核心员工,3000,{value}\n", **changes)


def test_shares_money_and_the_announcement():
    result = vested()
    assert shares(result) == [(4000, 4000, 0), (1200, 900, 300)]
    assert result.totals.payment == 49000
    assert [(str(row.name), row.granted, row.vested) for row in result.announcement] == [
        ("王一", 10001, 4000),
        ("其他激励对象（1人）", 3000, 900),
        ("合计（2人）", 13001, 4900),
    ]
    assert result.exit_code(strict=True) == 0


def test_actions_up_to_the_day_adjust_shares_and_price():
    actions = [{"date": "2025-06-18", "cash": "0.2", "bonus": "0.4"}, {"date": "2025-06-19", "bonus": 1}]
    result = vested(company={"actions": actions})
    assert shares(result) == [(5600, 5600, 0), (1680, 1260, 420)]
    assert (result.price, result.people[1].payment) == (7, 8820)


@pytest.mark.parametrize(
    ("header", "value", "kept"),
    [
        ("离职日期", "2025-06-17", False),
        ("离职日期", "2025-06-18", True),
        ("离职日期", "2025-06-19", True),
        ("处罚日期", "2023-06-02", True),
        ("处罚日期", "2023-06-03", True),
        ("处罚日期", "2023-06-04", False),
        ("处罚日期", "2025-06-18", False),
        ("处罚日期", "2025-06-19", True),
    ],
)
def test_leavers_and_the_penalised_forfeit_every_tranche(header, value, kept):
    person = with_column(header, value).people[1]
    assert (person.vested, person.forfeited, person.later_forfeited) == ((900, 300, 0) if kept else (0, 1200, 1800))


def test_the_ineligible_and_independent_directors_forfeit():
    result = vested(roster="姓名,职务,获授数量\n王一,独立董事,5000\n李二,员工,5000\n", plan={"ineligible": ["李二"]})
    assert result.totals.vested == 0
    assert statuses(result, "disqualified") == ["warning", "warning", "unknown"]  # no 处罚日期 column


@pytest.mark.parametrize(("treatment", "count"), [("", 0), ("离职保留", 900), ("免考核", 1200)])
def test_a_leaver_may_keep_the_award(treatment, count):
    result = with_column("离职日期", "2025-01-06", marks=f"姓名,考核评级,特殊处理\n王一,A,放弃\n李二,B,{treatment}\n")
    assert [person.vested for person in result.people] == [0, count]
    assert statuses(result, "tenure", "李二") == ["warning"]


@pytest.mark.parametrize(
    ("hired", "expected"),
    [
        ("2024-06-18", (900, 300, 0)),
        ("2024-06-19", (0, 300, 900)),
        ("2025-06-02", (0, 300, 900)),
        ("2025-06-03", (0, 1200, 0)),
    ],
)
def test_short_tenure_waits_until_the_window_closes(hired, expected):
    result = with_column("入职日期", hired)
    person = result.people[1]
    assert (person.vested, person.forfeited, person.waiting) == expected
    # Each was hired after the grant, which is a warning of its own.
    assert statuses(result, "tenure", "李二") == ["warning"] * (2 if person.waiting else 1)


def test_facts_that_are_only_assumed_are_unknown_while_the_figures_stand():
    result = with_column("国籍", "中国", company={"actions": None, "disqualifications": None})
    assert result.totals.vested == 4900
    assert [statuses(result, rule) for rule in ("adjustment", "company-eligible", "tenure")] == [["unknown"]] * 3
    assert statuses(vested(plan={"tenure_months": 24}), "tenure") == ["unknown"]


@pytest.mark.parametrize(
    ("changes", "cause", "later"),
    [
        ({"company": {"disqualifications": ["审计报告为否定意见"]}}, "barred", 7801),
        ({"tranche": {"cancelled": "2025-06-18"}}, "cancelled", 0),
        ({"plan": {"ended": "2025-06-17"}}, "ended", 7801),
    ],
)
def test_everyone_forfeits(changes, cause, later):
    result = vested(marks=None, **changes)
    assert (result.company_ratio, result.totals.vested, result.totals.forfeited) == (0, 0, 5200)
    assert [(each.cause, each.later_shares) for each in result.forfeitures] == [(cause, later)]
    assert statuses(result, "vesting-day") == ["not-applicable"]


@pytest.mark.parametrize(
    ("on", "status", "following"),
    [
        (date(2025, 5, 30), "breach", date(2025, 6, 3)),
        (date(2025, 6, 3), "warning", None),
        (date(2025, 6, 21), "breach", date(2025, 6, 23)),
        (date(2025, 8, 8), "pass", None),
        (date(2025, 8, 11), "breach", date(2025, 8, 26)),
        (date(2025, 10, 20), "unknown", None),
        (date(2026, 6, 3), "breach", None),
    ],
)
def test_the_day_is_judged_by_the_calendar(on, status, following):
    result = vested(on=on)
    assert statuses(result, "vesting-day") == [status]
    assert result.findings[0].values.get("next") == following
    assert result.totals.vested == 4900


def test_tranches_that_cannot_be_used():
    with pytest.raises(InputError, match="没有第 3 期"):
        vested(number=3)
    short = vested(tranche={"ratio": "30%"})
    assert (statuses(short, "tranche-sum"), short.totals.planned) == (["breach"], None)
    thirds = vested(grant={"tranches": [{"from": n, "to": n + 12, "ratio": "33.33%"} for n in (12, 24, 36)]})
    assert (statuses(thirds, "tranche-sum"), thirds.totals.planned) == (["unknown"], None)
    assert statuses(vested(grant={"tranches": None}), "vesting-day") == ["unknown"]
    assert statuses(vested(grant={"shares": 20000}), "roster-total") == ["warning"]


@pytest.mark.parametrize(("disclosed", "year"), [("2024-10-26", 2024), ("2024-10-25", 2024), ("2024-10-24", 2025)])
def test_a_reserve_takes_the_schedule_of_its_grant_day(disclosed, year):
    late = {"year": 2024, "same_day": "before", "tranches": [{"from": 12, "to": 24, "ratio": "100%", "year": 2025}]}
    grant = {"reserve": True, "date": "2024-10-25", "late_schedule": late}
    assert vested(grant=grant, company={"reports": [{"kind": "q3", "year": 2024, "published": disclosed}]}).year == year
    assert vested(grant=grant).people == ()


@pytest.mark.parametrize(
    ("buyback", "on", "price", "status"),
    [
        (RATES, date(2025, 6, 18), D("10.15"), "pass"),  # 369 days at 1.5%
        (RATES, date(2026, 6, 13), D("10.30"), "pass"),
        (RATES, date(2026, 6, 14), D("10.42"), "pass"),  # two full years, at 2.1%
        (RATES | {"paid": "2024-01-01"}, date(2025, 6, 18), D("10.22"), "pass"),
        ({"interest_for": []}, date(2025, 6, 18), 10, "pass"),
        ({"interest_for": ["individual"]}, date(2025, 6, 18), None, "unknown"),
        (None, date(2025, 6, 18), 10, "warning"),
    ],
)
def test_buyback_price(buyback, on, price, status):
    result = vested(grant=TYPE1 | {"buyback": buyback}, on=on)
    assert [each.price for each in result.forfeitures] == [price]
    assert (result.totals.buyback, result.totals.payment) == (price and price * 300, None)
    assert statuses(result, "buyback-price") == [status]


def test_each_cause_has_its_own_price():
    condition = GROWTH | {"growth": "20%", "trigger": "10%", "payout": "80%"}
    result = vested(grant=TYPE1 | {"buyback": RATES | {"interest_for": "company"}}, tranche={"condition": condition})
    assert result.people[1].buyback == 240 * D("10.15") + 240 * 10
    leaver = with_column("离职日期", "2025-01-06", grant=TYPE1 | {"buyback": RATES}).forfeitures[0]
    assert (leaver.price, leaver.amount) == (10, 30000)


RATIOS = st.fractions(0, 1, max_denominator=1000)


@given(st.integers(0, 10**10), RATIOS, RATIOS)
def test_vested_and_forfeited_make_up_the_planned(planned, company, individual):
    parts = divide(planned, company, individual, None)
    assert parts.vested + parts.forfeited == planned
    assert parts.vested <= planned * company * individual < parts.vested + 1
    assert sum(parts.lost.values()) == parts.forfeited


@given(st.integers(0, 10**10), st.lists(st.integers(1, 50), min_size=1, max_size=6))
def test_tranches_add_up_to_the_grant(total, weights):
    ratios = [F(weight, sum(weights)) for weight in weights]
    parts, _ = splitter(ratios)(total)
    assert sum(parts) == total
    assert all(0 <= total * ratio - part < 1 for ratio, part in zip(ratios[:-1], parts, strict=False))


@given(st.integers(1, 10**7), st.sampled_from("ABC"), st.sampled_from(["0", "0.3", "0.49"]))
def test_a_whole_award_is_accounted_for_end_to_end(count, grade, bonus):
    company = {
        "actions": [{"date": "2024-07-01", "bonus": bonus}],
        "results": {2023: {"revenue": 1}, 2024: {"revenue": 2}, 2025: {"revenue": 2}},
    }
    tables = {"roster": f"姓名,获授数量（股）\n王一,{count}\n", "marks": f"姓名,考核评级\n王一,{grade}\n"}
    people = [vested(number=number, company=company, **tables).people[0] for number in (1, 2)]
    assert sum(person.vested + person.forfeited for person in people) == int(count * (1 + F(bonus)))
