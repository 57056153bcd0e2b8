import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.builders import findings, grant, only, statuses

HEADER = "姓名,职务,获授数量\n"


@pytest.mark.parametrize(
    ("board", "announced", "limit"),
    [
        ("sse-main", "2026-05-20", 10_000_000),
        ("szse-main", "2026-05-20", 10_000_000),
        ("chinext", "2020-06-11", 10_000_000),
        ("chinext", "2020-06-12", 20_000_000),
        ("star", "2026-05-20", 20_000_000),
        ("bse", "2026-05-20", 30_000_000),
    ],
)
def test_total_cap_at_its_limit_and_one_share_over(board, announced, limit):
    def check(total):
        others = [{"shares": total - 1_500_000}]
        return only("total-cap", company={"board": board}, announced=announced, other_plans=others)

    assert (check(limit).status, check(limit).values["room"]) == ("pass", 0)
    assert (check(limit + 1).status, check(limit + 1).values["most"]) == ("breach", 1_499_999)


@pytest.mark.parametrize(
    "keys",
    [
        {"other_plans": None},
        {"other_plans": [{"name": "旧计划"}]},
        {"company": {"share_capital": None}},
        {"company": {"board": None}},
        {"first": {"shares": None}},
        {"announced": "2016-08-12"},
    ],
)
def test_total_cap_without_its_facts(keys):
    assert statuses("total-cap", **keys) == ["unknown"]


def test_a_plan_over_the_cap_alone_breaches_whatever_else_is_live():
    assert statuses("total-cap", other_plans=None, first={"shares": 20_000_001}) == ["breach"]


def test_the_capital_on_the_day_of_approval_outranks_the_companys():
    assert statuses("total-cap", share_capital=7_499_999) == ["breach"]


@pytest.mark.parametrize(("shares", "status"), [(1_800_000, "pass"), (1_800_001, "unknown"), (2_200_001, "breach")])
def test_a_bounded_capital_settles_only_what_lies_outside_its_range(shares, status):
    bounds = {"low": 9_000_000, "high": 11_000_000}
    finding = only("total-cap", company={"share_capital": None}, share_capital_range=bounds, first={"shares": shares})
    assert finding.status == status
    assert "推算" in str(finding.message)


@given(st.integers(1_000, 400_000_000_000), st.integers(0, 1))
def test_the_person_cap_is_exact_for_any_capital(capital, over):
    roster = f"{HEADER}甲,经理,{capital // 100 + over}\n"
    keys = {"company": {"share_capital": capital}, "first": {"shares": capital // 100 + over}}
    assert statuses("person-cap", roster=roster, **keys) == ["breach" if over else "pass"]


def test_a_breach_names_the_cell_and_the_most_that_complies():
    roster = "姓名,职务,获授数量,其他计划已获授数量\n甲,经理,600000,0\n乙,经理,900000,100001\n"
    finding = only("person-cap", roster=roster, other_plans=[{"shares": 200_000}])
    assert (finding.status, finding.subject, finding.where.cell) == ("breach", "乙", "C3")
    assert finding.values["most"] == 899_999


@pytest.mark.parametrize(
    ("rows", "status"),
    [
        ("1,甲,经理,750000\n2,甲,经理,750000", "pass"),
        ("1,甲,经理,750000\n1,甲某,总监,750000", "breach"),
        (",甲,经理,750000\n,甲,经理,750000", "breach"),
        (",甲,经理,750000\n,甲,总监,750000", "warning"),
        ("1,甲,经理,750000\n,甲,经理,750000", "breach"),
        ("1,甲,经理,750000\n,甲,总监,750000", "warning"),
    ],
)
def test_who_is_one_person(rows, status):
    assert statuses("person-cap", roster=f"工号,{HEADER}{rows}\n") == [status]


@given(
    st.lists(st.tuples(st.sampled_from("甲乙丙丁戊己庚辛壬癸子丑"), st.integers(1, 700_000)), min_size=1, max_size=30)
)
def test_breaches_are_exactly_the_people_whose_rows_add_up_to_more(rows):
    totals = {name: sum(shares for other, shares in rows if other == name) for name, _ in rows}
    roster = HEADER + "".join(f"张{name},经理,{shares}\n" for name, shares in rows)
    found = findings("person-cap", roster=roster, first={"shares": sum(totals.values())})
    over = {f"张{name}" for name, total in totals.items() if total > 1_000_000}
    assert {finding.subject for finding in found if finding.status == "breach"} == over
    assert over or found[0].values["used"] == max(totals.values())


def test_another_plans_list_counts_once_with_the_declared_figure():
    keys = {"other_plans": [{"roster": "old.csv"}], "tables": {"old.csv": f"{HEADER}甲,经理,400000\n丙,经理,2000000\n"}}
    declared = "姓名,职务,获授数量,其他计划已获授数量\n甲,经理,600000,400000\n乙,经理,900000,0\n"
    assert statuses("person-cap", roster=declared, **keys) == ["pass"]
    assert statuses("person-cap", roster=f"{HEADER}甲,经理,600001\n乙,经理,899999\n", **keys) == ["breach"]


@pytest.mark.parametrize(
    ("others", "status"), [(None, "unknown"), ([{"shares": 100_001}], "unknown"), ([{"shares": 100_000}], "pass")]
)
def test_holdings_under_other_plans_must_be_known_or_too_small_to_matter(others, status):
    assert statuses("person-cap", roster=f"{HEADER}甲,经理,600000\n乙,经理,900000\n", other_plans=others) == [status]


def test_a_second_instrument_without_its_list_leaves_the_cap_unknown():
    more = [grant(name="期权", instrument="option")]
    assert statuses("person-cap", roster=f"{HEADER}甲,经理,600000\n乙,经理,900000\n", more=more) == ["unknown"]


def test_a_special_resolution_turns_a_breach_into_a_warning():
    assert statuses("person-cap", roster="姓名,职务,获授数量,特别决议\n甲,经理,1500000,是\n") == ["warning"]


@pytest.mark.parametrize(
    ("shares", "status"), [(1_000_000, "pass"), (1_000_001, "unknown"), (2_000_000, "unknown"), (2_000_001, "breach")]
)
def test_a_group_row(shares, status):
    assert statuses("person-cap", roster=f"{HEADER}核心人员（2人）,,{shares}\n", first={"shares": shares}) == [status]


@pytest.mark.parametrize(
    ("shares", "precision", "status"),
    [(375_000, None, "pass"), (375_001, None, "breach"), (375_100, 100, "warning"), (375_101, 100, "breach")],
)
def test_reserve_cap(shares, precision, status):
    reserve = {"instrument": "option", "reserve": True, "shares": shares, "shares_precision": precision}
    finding = only("reserve-cap", more=[reserve])
    assert (finding.status, finding.values["limit"]) == (status, 375_000)


def test_reserve_cap_without_a_reserve_or_its_size():
    assert statuses("reserve-cap") == ["not-applicable"]
    assert statuses("reserve-cap", more=[{"reserve": True}]) == ["unknown"]


def test_without_a_board_only_what_is_over_every_cap_breaches():
    assert statuses("total-cap", company={"board": None}, first={"shares": 30_000_000}) == ["unknown"]
    assert statuses("total-cap", company={"board": None}, first={"shares": 30_000_001}) == ["breach"]


BONUS = {"actions": [{"date": "2026-06-12", "cash": "0.5", "bonus": "1"}], "par_value": 1}


@pytest.mark.parametrize(("shares", "status"), [(2_000_000, "pass"), (2_000_002, "breach")])
def test_adjusted_terms_are_judged_as_announced(shares, status):
    first = {"shares": shares, "terms_as_of": "2026-06-16", "price": "0.75"}
    keys = {"first": first, "roster": f"{HEADER}甲,经理,{shares}\n"}
    assert statuses("person-cap", company=BONUS, **keys) == [status]
    assert statuses("person-cap", **keys) == ["unknown"]
    assert str(only("price-par", company=BONUS, **keys).values["price"]) == "2.00"


def test_a_price_is_put_back_by_the_dividend_that_came_off_it():
    company = {"actions": [{"date": "2026-06-12", "cash": "0.5", "cash_diluted": "0.4"}], "par_value": 1}
    found = only("price-par", company=company, first={"terms_as_of": "2026-06-16", "price": "0.59"})
    assert (found.status.value, str(found.values["price"])) == ("breach", "0.99")


def test_an_adjusted_first_grant_does_not_make_room_for_the_reserve():
    first = {"shares": 3_000_000, "terms_as_of": "2026-06-16"}
    assert statuses("reserve-cap", company=BONUS, first=first, more=[{"reserve": True, "shares": 375_001}]) == [
        "breach"
    ]
