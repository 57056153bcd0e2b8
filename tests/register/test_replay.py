from datetime import date
from decimal import Decimal as D

import pytest

from tests.register.making import (
    DELIVER,
    GRANT,
    OPTION,
    SETTLE,
    TRANCHES,
    TYPE1,
    faults,
    figures,
    leaves,
    outcome,
    replayed,
    statuses,
)
from vestgate import InputError

BONUS = {"actions": [{"date": "2025-06-20", "cash": "0.40", "bonus": "0.5"}]}
LEFT = "姓名,获授数量,离职日期\n王一,10000,\n李二,20000,2025-03-03\n"


def test_a_year_with_a_settlement_a_bonus_issue_and_a_delivery():
    result = replayed(SETTLE, DELIVER, company=BONUS, since=date(2025, 1, 1))
    assert [figures(person) for person in result.people] == [
        (10000, 0, 5000, 6000, 0, 9000),
        (20000, 0, 9000, 9000, 2000, 18000),
    ]
    assert (figures(result.grants[0]), result.grants[0].price) == ((30000, 0, 14000, 15000, 2000, 27000), D("6.40"))
    assert [person.officer for person in result.people] == [True, False]
    assert faults(result) == []


@pytest.mark.parametrize(("as_of", "lapsed"), [(date(2026, 6, 2), 2000), (date(2026, 6, 3), 11000)])
def test_options_are_exercised_in_parts_and_the_rest_lapses_after_the_last_day(as_of, lapsed):
    parts = [f"{day} deliver, person: 李二, shares: 500" for day in ("2025-07-01", "2026-06-02")]
    result = replayed(SETTLE, *parts, grant=OPTION, as_of=as_of)
    assert (result.grants[0].delivered, result.grants[0].lapsed, result.grants[0].awaiting) == (1000, lapsed, lapsed)
    assert faults(result) == []


def test_a_window_that_closes_with_nothing_recorded_is_pointed_out():
    for entries in ((), (SETTLE,)):
        assert statuses(replayed(*entries, as_of=date(2026, 6, 3)), "register-gap") == ["warning"]
    assert statuses(replayed(grant=TYPE1 | {"registered": None}, as_of=date(2026, 6, 3)), "register-gap") == ["unknown"]
    assert statuses(replayed(plan={"register": None}), "register-gap") == ["unknown"]


@pytest.mark.parametrize(
    ("entry", "status"),
    [
        ("2025-06-17 settle, tranche: 1, assessments: marks.csv", "breach"),
        ("2025-06-13 deliver, tranche: 1", "breach"),
        ("2025-07-01 deliver, tranche: 2", "breach"),
        ("2025-07-01 deliver, person: 李二, shares: 6001", "breach"),
        ("2025-07-01 deliver, tranche: 1, shares: 9999", "breach"),
        ("2025-07-01 waive, person: 李二, tranche: 1, shares: 6001", "breach"),
        ("2024-05-31 waive, person: 李二", "breach"),
        ("2025-06-13 cancel", "warning"),
    ],
)
def test_an_entry_that_cannot_have_happened_is_skipped_at_its_line(entry, status):
    result = replayed(SETTLE, entry)
    assert faults(result) == [("register-entry", status, 3)]
    assert outcome(result) == outcome(replayed(SETTLE))


def test_exactly_what_was_earned_may_be_delivered_once():
    exact = ["2025-07-01 deliver, person: 李二, shares: 6000", "2025-07-02 deliver, shares: 4000"]
    assert faults(replayed(SETTLE, *exact)) == []
    assert faults(replayed(SETTLE, *exact, "2025-07-03 deliver")) == [("register-entry", "breach", 5)]


@pytest.mark.parametrize("day", ["2025-07-05", "2025-08-20", "2025-05-30"])
def test_a_delivery_on_a_barred_day_is_a_breach_and_counts(day):
    company = {"reports": [{"kind": "half-year", "year": 2025, "published": "2025-08-26"}]}
    result = replayed(SETTLE.replace("06-16", "05-20"), f"{day} deliver", company=company)
    assert (faults(result), result.grants[0].delivered) == ([("register-entry", "breach", 3)], 10000)


def test_someone_whose_delivery_had_to_wait():
    changes = {
        "roster": "姓名,获授数量,入职日期\n王一,10000,2020-01-06\n李二,20000,2024-05-06\n",
        "plan": {"tenure_months": 15},
    }
    assert statuses(replayed(SETTLE, DELIVER, **changes), "register-entry", "李二") == ["breach"]
    result = replayed(SETTLE, f"{DELIVER}, except: [李二]", "2025-08-06 deliver", **changes)
    assert (faults(result), result.grants[0].delivered) == ([], 10000)


def test_a_missing_result_leaves_the_lot_unvested_until_a_later_settlement_has_it():
    changes = {"marks": "姓名,考核评级\n王一,A\n", "more": {"late.csv": "姓名,考核评级\n李二,B\n"}}
    result = replayed(
        SETTLE, DELIVER, "2025-07-02 deliver, person: 李二", "2025-07-03 balance, lapsed: 2000", **changes
    )
    assert outcome(result) == [(4000, 0, 6000), (0, 0, 20000)]
    assert {status for _, status, _ in faults(result)} == {"unknown"} and len(faults(result)) == 3
    result = replayed(SETTLE, "2025-06-30 settle, tranche: 1, assessments: late.csv", DELIVER, **changes)
    assert (outcome(result)[1], faults(result)) == ((6000, 2000, 12000), [])


def test_a_partly_waived_lot_is_scaled_by_itself():
    result = replayed(
        "2025-03-03 waive, person: 王一, tranche: 1, shares: 1000",
        SETTLE.replace("06-16", "06-23"),
        DELIVER,
        company=BONUS,
    )
    assert outcome(result)[0] == (4500, 1000, 9000)


@pytest.mark.parametrize(
    ("change", "terms", "expected", "warned"),
    [
        ("resigned", None, (0, 20000, 0), False),
        ("moved", None, (6000, 2000, 12000), False),
        ("retired", None, (0, 20000, 0), True),
        ("退休", {"retired": "keep"}, (6000, 2000, 12000), False),
        ("died-on-duty", None, (8000, 0, 12000), True),
        ("barred", {"barred": "keep"}, (0, 20000, 0), True),
    ],
)
@pytest.mark.parametrize("listed", [False, True])
def test_changes_of_status(change, terms, expected, warned, listed):
    roster = {"roster": LEFT} if listed else {}
    result = replayed(leaves("2025-03-03", change), SETTLE, DELIVER, plan={"on_status": terms}, **roster)
    assert outcome(result)[1] == expected
    assert statuses(result, "register-status", "李二") == ["warning"] * warned


def test_a_leaving_date_counts_from_the_next_day():
    assert [outcome(replayed(roster=LEFT, as_of=date(2025, 3, day)))[1][1] for day in (3, 4)] == [0, 20000]
    assert outcome(replayed(leaves("2024-09-02", "moved"), roster=LEFT))[1][1] == 20000
    kept = replayed(SETTLE, DELIVER, roster=LEFT, marks="姓名,考核评级,特殊处理\n王一,A,\n李二,B,离职保留\n")
    assert (outcome(kept)[1], faults(kept)) == ((6000, 2000, 12000), [])


def test_whoever_left_and_came_back_keeps_a_later_grant():
    later = GRANT | {"name": "预留", "reserve": True, "date": "2025-03-03"}
    result = replayed(leaves("2024-09-02"), plan={"grants": [GRANT, later]})
    assert [(person.grant, person.closing) for person in result.people[1::2]] == [("首次授予", 0), ("预留", 20000)]


@pytest.mark.parametrize(
    ("changes", "closing"),
    [
        ({"plan": {"ended": "2025-07-01"}}, 0),
        ({"grant": {"tranches": [TRANCHES[0], TRANCHES[1] | {"cancelled": "2025-09-01"}]}}, 0),
        ({"company": {"disqualifications": [{"name": "财务报告被出具否定意见", "date": "2025-09-01"}]}}, 0),
        ({"plan": {"ended": "2026-01-01"}}, 18000),
    ],
)
def test_the_plans_own_facts_are_events_too(changes, closing):
    grant = replayed(SETTLE, DELIVER, **changes).grants[0]
    assert (grant.delivered, grant.closing) == (10000, closing)


def test_type_one_is_bought_back_in_the_shares_and_at_the_price_of_the_day():
    terms = TYPE1 | {"buyback": {"interest": "3.65%", "interest_for": ["retired"]}}
    entries = [
        leaves("2025-03-03", "retired"),
        leaves("2025-03-03", person="王一"),
        "2025-08-01 cancel, until: 2025-06-14",
    ]
    result = replayed(*entries, company=BONUS, grant=terms, plan={"on_status": {"retired": "lapse"}})
    assert [(one.person, one.shares, one.price) for one in result.buybacks] == [
        ("王一", 15000, D("6.40")),
        ("李二", 30000, D("6.63")),  # 6.40 × (1 + 3.65% × 365 ÷ 365)
    ]
    assert (result.grants[0].lapsed, result.grants[0].awaiting, faults(result)) == (30000, 0, [])


def test_a_recorded_settlement_outlasts_a_restatement():
    tested = [TRANCHES[0] | {"condition": {"metric": "revenue", "amount": 100}}, TRANCHES[1]]
    changes = {
        "grant": {"tranches": tested},
        "company": {"results": {2024: {"revenue": 100}}, "restated": {2024: {"revenue": 99}}},
    }
    result = replayed(SETTLE, DELIVER, **changes)
    assert (result.grants[0].delivered, statuses(result, "company-condition")) == (10000, ["warning"])
    assert replayed(f"{SETTLE}, company_ratio: 0%", **changes).grants[0].lapsed == 12000


def test_figures_typed_in_adjusted_are_followed_from_the_grant():
    adjusted = {"terms_as_of": "2025-06-30", "shares": 45000, "price": "6.40"}
    result = replayed(SETTLE, DELIVER, company=BONUS, grant=adjusted, roster="姓名,获授数量\n王一,15000\n李二,30000\n")
    assert figures(result.grants[0]) == figures(replayed(SETTLE, DELIVER, company=BONUS).grants[0])


def test_a_grant_without_a_list_or_a_size():
    grant = {"roster": None, "individual": None, "individual_condition": False}
    result = replayed("2025-06-16 settle, tranche: 1", DELIVER, grant=grant, company={"share_capital": 10**7})
    assert (figures(result.grants[0]), result.people) == ((0, 30000, 0, 12000, 0, 18000), ())
    result = replayed(DELIVER, "2025-07-01 balance, delivered: 5", grant=grant | {"shares": None})
    assert result.grants[0].closing is None and {status for _, status, _ in faults(result)} == {"unknown"}


@pytest.mark.parametrize(
    ("stated", "status"), [(20999, "pass"), (21001, "warning"), (20997, "warning"), (21002, "breach")]
)
def test_a_balance_allows_a_share_for_each_fraction_dropped(stated, status):
    """李二's 40% of 3,999 drops one fraction, and 75% of that lot another."""
    roster = "姓名,获授数量\n王一,17400\n李二,3999\n"
    result = replayed(SETTLE, f"2025-06-16 balance, outstanding: {stated}", roster=roster, grant={"shares": None})
    assert statuses(result, "register-balance") == [status]


def test_balances_of_one_person_of_a_price_and_of_a_cancellation():
    entries = ["2025-06-20 balance, person: A2, lapsed: 2000, price: 6.4", "2025-07-01 cancel, shares: 3000"]
    assert statuses(replayed(SETTLE, *entries, company=BONUS, grant=TYPE1), "register-balance") == ["pass"] * 3
    assert statuses(replayed("2025-06-19 balance, price: 6.40", company=BONUS), "register-balance") == ["breach"]


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        (leaves("2025-03-03", person="李三"), "李三.*李二"),
        ("2025-03-03 status, person: 李二", "异动类型"),
        ("2025-03-03 status, change: resigned", "姓名"),
        ("2025-03-03 status, person: 李二, staff_id: A1, change: resigned", "王一"),
        ("2025-06-16 settle", "期数"),
        ("2025-06-16 settle, tranche: 3", "共有 2 期"),
        ("2025-06-16 settle, tranche: 1, grant: 预留", "预留"),
        ("2025-06-16 settle, tranche: 1, person: 李二", "不使用姓名"),
        ("2025-06-16 settle, tranche: 1, assessments: 无此 文件.csv", "无此 文件"),
        ("2025-06-16 waive, person: 李二, shares: 5", "期数"),
        ("2025-06-16 deliver, shares: 0", "shares"),
        ("2025-06-16 deliver, except: 李三", "李三"),
        ("2025-06-16 cancel, until: 2025-06-17", "2025-06-17"),
        ("2025-06-16 balance", "存续数量"),
    ],
)
def test_unusable_entries_are_named_by_their_line(entry, words):
    with pytest.raises(InputError, match=f"plan.yaml 第2行.*{words}"):
        replayed(entry)


def test_namesakes_need_a_number():
    roster = "工号,姓名,获授数量\nA1,李二,10000\nA2,李二,20000\n"
    with pytest.raises(InputError, match="工号"):
        replayed(leaves("2025-03-03"), roster=roster)
    assert outcome(replayed(leaves("2025-03-03", person="A2"), roster=roster)) == [(0, 0, 10000), (0, 20000, 0)]


def test_a_table_in_the_trades_own_words():
    table = "日期,事项,期数,姓名,异动类型,数量（万股）,考核表,不含人员\n2025/7/1,归属,第一期,王 一,,0.3,,\n"
    table += "2025年6月16日,考核结算,1,,,,marks.csv,\n2025-07-02,放弃,1,,,,,李二\n2025-09-01,异动,,李二,主动辞职,,,\n"
    result = replayed(plan={"register": "台账.csv"}, more={"台账.csv": table})
    assert outcome(result) == [(3000, 1000, 6000), (0, 20000, 0)]


def test_a_statement_shows_one_person_and_nobody_else():
    entries = [SETTLE, DELIVER, leaves("2025-09-01", "retired", "王一"), "2025-10-09 cancel"]
    result = replayed(*entries, grant=TYPE1, person="A2", since=date(2025, 1, 1))
    assert [(line.movement, line.shares, line.outstanding) for line in result.statement] == [
        ("lapsed", 2000, 18000),
        ("earned", 6000, 18000),
        ("delivered", 6000, 12000),
        ("cancelled", 2000, 12000),
    ]
    assert [one.shares for one in result.buybacks] == [2000] and "王一" not in str(result.to_dict())
    with pytest.raises(InputError, match="赵三"):
        replayed(person="赵三")


@pytest.mark.parametrize(("day", "bought"), [("2024-06-14", []), ("2024-06-15", [20000])])
def test_shares_given_up_before_registration_are_not_bought_back(day, bought):
    result = replayed(f"{day} waive, person: 李二", "2024-09-02 cancel", grant=TYPE1)
    assert ([one.shares for one in result.buybacks], result.grants[0].lapsed) == (bought, 20000)


@pytest.mark.parametrize(("grounds", "price", "status"), [("left", "10", "pass"), ("barred", "10.15", "warning")])
def test_interest_for_someone_no_longer_eligible(grounds, price, status):
    terms = {"buyback": {"interest": "1.5%", "interest_for": [grounds]}}
    result = replayed(leaves("2025-03-03", "barred"), "2025-06-14 cancel", grant=TYPE1 | terms)
    assert [one.price for one in result.buybacks] == [D(price)]
    assert [one.status for one in result.findings if one.rule == "buyback-price"] == [status]


@pytest.mark.parametrize(("more", "lines"), [(0, []), (1, [2, 3])])
def test_the_quantity_beside_a_leaver_or_a_settlement_is_checked(more, lines):
    result = replayed(f"{leaves('2025-03-03')}, shares: {20000 + more}", f"{SETTLE}, shares: {4000 + more}")
    assert faults(result) == [("register-balance", "breach", line) for line in lines]
    assert outcome(result) == [(0, 0, 10000), (0, 20000, 0)]


def test_missing_buy_back_terms_are_asked_for_once():
    result = replayed(SETTLE, leaves("2025-07-01", person="王一"), "2025-08-01 cancel", grant=TYPE1)
    (found,) = (one for one in result.findings if one.rule == "buyback-price")
    assert all(cause in found.message.render("zh") for cause in ("个人考核", "辞职"))
