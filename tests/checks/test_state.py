"""A main-board company with 100,000,000 shares, whose plan of 2026-05-20 grants 1,000,000 at half of 20 yuan."""

import json
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.builders import AS_OF, REPORTS_2026, codes, day, findings, grant, may, plan_files
from vestgate import check_plan
from vestgate.checks.state.listed import CHECKS
from vestgate.inputs.dump import roster_table
from vestgate.reports.output import render

LOCAL, STAR = {"state_controlled": "local"}, {"board": "star"}


def tranches(start=24, ratios=(33, 33, 34), last=12):
    spans = [{"from": start + 12 * n, "to": start + 12 * n + 12, "ratio": f"{one}%"} for n, one in enumerate(ratios)]
    return [*spans[:-1], spans[-1] | {"to": spans[-1]["from"] + last}]


def plan(company=None, first=None, **keys):
    usual = {"instrument": "type1", "shares": 1_000_000, "registered": "2026-06-16", "tranches": tranches()}
    return {
        "company": {"board": "sse-main", "state_controlled": "central"} | (company or {}),
        "first": usual | (first or {}),
        "averages": {1: 20, 20: 19},
        "validity_months": 72,
    } | keys


def judged(rule, **keys):
    return [finding.status.value for finding in findings(rule, **plan(**keys))]


@pytest.mark.parametrize("owner", [None, "否"])
def test_a_private_company_hears_nothing_of_these_and_is_told_if_that_was_assumed(owner):
    result = check_plan("plan.yaml", files=plan_files(**plan({"state_controlled": owner})), as_of=AS_OF)
    assert not {finding.rule for finding in result.findings} & set(CHECKS)
    assert ("公司不是国有控股上市公司" in "".join(render(result, "txt").decode().split())) is (owner is None)


def test_a_state_company_hears_once_from_each():
    roster = "姓名,职务,获授数量\n甲,外部董事,1000000\n"
    result = check_plan("plan.yaml", files=plan_files(roster=roster, **plan()), as_of=AS_OF)
    assert sorted(finding.rule for finding in result.findings if finding.rule in CHECKS) == sorted(CHECKS)


@pytest.mark.parametrize(
    ("shares", "first", "small", "status"),
    [
        (1_000_000, None, None, "pass"),
        (1_000_001, True, False, "warning"),
        (1_000_001, True, None, "unknown"),
        (1_000_001, None, False, "unknown"),
        (3_000_000, None, True, "pass"),
        (3_000_001, True, True, "warning"),
        (3_000_001, True, None, "warning"),
        (3_000_001, None, True, "unknown"),
        (3_000_001, False, None, "not-applicable"),
        (None, True, True, "unknown"),
    ],
)
def test_a_first_plan(shares, first, small, status):
    keys = {"first": {"shares": shares}, "first_plan": first, "company": {"small_or_tech": small}}
    assert judged("state-first-grant", **keys) == [status]


def test_a_first_plan_counts_its_reserve_and_has_no_earlier_one():
    keys = {"more": [grant(name="预留", reserve=True, shares=1, date=None)], "company": {"small_or_tech": False}}
    assert judged("state-first-grant", first_plan=True, **keys) == ["warning"]
    assert judged("state-first-grant", other_plans=[{"shares": 1}], **keys) == ["not-applicable"]


@pytest.mark.parametrize(
    ("announced", "first", "years"), [("2019-11-10", "warning", []), ("2019-11-11", "pass", ["pass"])]
)
def test_the_reliefs_of_2019(announced, first, years):
    keys = {"announced": announced, "first_plan": True, "first": {"shares": 2_000_000}}
    assert judged("state-first-grant", company={"small_or_tech": True}, **keys) == [first]
    assert judged("state-two-year", **keys) == years


@pytest.mark.parametrize(
    ("recent", "central", "local"),
    [
        (2_000_000, "pass", "pass"),
        (2_000_001, "warning", "warning"),
        (4_000_000, "warning", "warning"),
        (4_000_001, "breach", "warning"),
        (None, "unknown", "unknown"),
    ],
)
def test_two_years(recent, central, local):
    assert judged("state-two-year", granted_recently=recent) == [central]
    assert judged("state-two-year", granted_recently=recent, company=LOCAL) == [local]


def test_a_plan_too_large_by_itself_needs_no_history():
    assert judged("state-two-year", first={"shares": 5_000_001}) == ["breach"]


@pytest.mark.parametrize(
    ("company", "others", "status"),
    [
        ({"board": "chinext"}, 9_000_000, "pass"),
        ({"board": "chinext"}, 9_000_001, "breach"),
        (LOCAL | {"board": "bse"}, 9_000_001, "breach"),
        (STAR, 19_000_000, "pass"),
        (STAR, 19_000_001, "breach"),
        (STAR | LOCAL, 9_000_000, "pass"),
        (STAR | LOCAL, 9_000_001, "warning"),
        (STAR | LOCAL, 19_000_000, "warning"),
        (STAR | LOCAL, 19_000_001, "breach"),
        ({"board": None}, 9_000_001, "unknown"),
        ({"share_capital": None}, 1, "unknown"),
        ({}, None, "unknown"),
    ],
)
def test_all_live_plans(company, others, status):
    assert judged("state-total-cap", company=company, other_plans=[{"shares": others}]) == [status]


@pytest.mark.parametrize(
    ("instrument", "start", "status"),
    [("type1", 24, "pass"), ("type1", 23, "breach"), ("type2", 23, "warning"), ("option", 23, "warning")],
)
def test_the_lock_in_check_and_in_can(instrument, start, status):
    first = {"instrument": instrument, "tranches": tranches(start)}
    assert judged("state-lock", first=first) == [status]
    answer = may("vest", "2028-06-15", **plan(first=first))
    assert ("state-lock" in codes(answer), answer.state == "blocked") == (status == "breach", status != "warning")
    assert "state-lock" not in codes(may("vest", "2028-06-16", **plan(first=first)))


@pytest.mark.parametrize(
    ("own", "expected"),
    [
        (tranches(), ["pass"]),
        (tranches(last=11), ["breach"]),
        (tranches(ratios=(50, 50)), ["breach"]),
        (tranches(ratios=(33, 32.9, 34.1)), ["warning"]),
        ([{"from": 24}], ["unknown"]),
        (None, ["unknown"]),
    ],
)
def test_three_even_years(own, expected):
    assert judged("state-release", first={"tranches": own}) == expected


@pytest.mark.parametrize(
    ("company", "instrument", "price", "book", "status"),
    [
        ({}, "type1", "10", "20", "pass"),
        ({}, "type1", "9.99", "20", "breach"),
        ({}, "type1", "9.99", None, "breach"),
        ({}, "type1", "12", "20.01", "pass"),
        ({}, "type1", "11.99", "20.01", "breach"),
        ({}, "type1", "11.99", None, "unknown"),
        ({}, "type1", "12", None, "pass"),
        ({}, "type1", None, "20", "unknown"),
        ({}, "option", "20", None, "pass"),
        ({}, "option", "19.99", None, "breach"),
        (LOCAL, "type1", "10", "30", "pass"),
        (LOCAL, "type1", "9.99", None, "breach"),
        (STAR, "type2", "9.99", "20", "warning"),
        (STAR, "type2", "11.99", "20.01", "warning"),
        ({"board": None}, "type1", "9.99", "20", "unknown"),
    ],
)
def test_the_price(company, instrument, price, book, status):
    first = {"instrument": instrument, "price": price}
    assert judged("state-price", company=company, first=first, book_value=book) == [status]


def paid(value, pay, role="总经理", headers="授予价值,薪酬总水平"):
    return f"姓名,职务,获授数量,{headers}\n甲,{role},100000,{value},{pay}\n核心骨干（90人）,,900000,,\n"


@pytest.mark.parametrize(
    ("company", "roster", "status"),
    [
        ({}, paid(400_000, 1_000_000), "pass"),
        ({}, paid(400_001, 1_000_000), "breach"),
        (LOCAL, paid(300_000, 1_000_000), "pass"),
        (LOCAL, paid(300_001, 1_000_000), "warning"),
        (LOCAL, paid(400_000, 1_000_000), "warning"),
        (LOCAL, paid(400_001, 1_000_000), "breach"),
        ({}, paid(900_000, 1_000_000, "核心技术人员"), "pass"),
        ({}, paid(41, 1_000_000, headers="授予价值（万元）,薪酬总水平（元）"), "breach"),
        ({}, paid(41, 100, headers="权益授予价值,薪酬总水平（万元）"), "breach"),
        ({}, paid("41万", 100), "warning"),
        ({}, paid(400_000, ""), "unknown"),
        ({}, paid("待定", 1_000_000), "unknown"),
        ({}, paid(1, 0), "unknown"),
        ({}, paid(900_000, 1_000_000, ""), "unknown"),
        ({}, "姓名,职务,获授数量\n甲,总经理,1000000\n", "unknown"),
        ({}, "姓名,职务,获授数量\n高级管理人员（3人）,,1000000\n", "unknown"),
        ({}, None, "unknown"),
    ],
)
def test_the_awards_share_of_pay(company, roster, status):
    assert judged("state-pay-share", company=company, roster=roster) == [status]


def test_awards_of_two_instruments_may_add_up():
    more = [grant(name="期权", instrument="option", roster="list.csv")]
    assert judged("state-pay-share", roster=paid(200_000, 1_000_000), more=more) == ["pass", "pass"]
    assert judged("state-pay-share", roster=paid(200_001, 1_000_000), more=more) == ["warning", "warning"]


@settings(max_examples=20, derandomize=True, deadline=None)
@given(st.integers(400_001, 999_000))
def test_the_value_that_is_offered_is_the_most_that_passes(value):
    (found,) = findings("state-pay-share", **plan(roster=paid(value, 1_000_000)))
    for most, status in ((found.values["most"], "pass"), (found.values["most"] + 1, "breach")):
        assert judged("state-pay-share", roster=paid(most, 1_000_000 - value + most)) == [status]


def test_the_pay_columns_are_saved_in_yuan():
    keys = plan(roster=paid(40, 100, headers="授予价值（万元）,薪酬总水平（万元）"))
    headers, rows = roster_table(check_plan("plan.yaml", files=plan_files(**keys), as_of=AS_OF).plan.grants[0].roster)
    assert dict(zip(headers, rows[0], strict=True))["授予价值"] == Decimal(400_000)


@pytest.mark.parametrize(("kept", "status"), [("20%", "pass"), ("19.99%", "warning"), (None, "unknown")])
def test_what_officers_keep(kept, status):
    assert judged("state-retention", retention=kept, roster=paid(1, 9)) == [status]
    assert judged("state-retention", retention=kept, roster=paid(1, 9, "工程师")) == ["not-applicable"]


@pytest.mark.parametrize(
    ("role", "status"),
    [
        ("董事", "pass"),
        ("子公司监事", "pass"),
        ("职工代表监事", "breach"),
        ("外部董事", "breach"),
        ("独立董事", "breach"),
        ("外部董事（控股股东派出）", "warning"),
        ("子公司董事、监事", "warning"),
        ("待定", "unknown"),
        ("", "unknown"),
    ],
)
def test_supervisors_and_outside_directors_in_check_and_in_can(role, status):
    keys = plan(LOCAL, roster=paid(1, 9, role))
    assert [finding.status for finding in findings("state-grantee", **keys)] == [status]
    for act, when in (("grant", "2026-06-16"), ("vest", "2028-06-20")):
        assert ("state-grantee" in codes(may(act, when, person="甲", **keys))) is (status == "breach")


@pytest.mark.parametrize(("since", "status"), [("2026-01-05", "breach"), ("2027-01-05", "warning")])
def test_a_post_that_only_the_company_file_shows(since, status):
    insiders = [{"name": "甲", "role": "外部董事", "term_start": since, "term_end": "2035-01-04"}]
    keys = plan({"insiders": insiders}, roster=paid(1, 9, "董事"))
    assert [finding.status for finding in findings("state-grantee", **keys)] == [status]
    assert "state-grantee" in codes(may("vest", "2028-06-20", person="甲", **keys))


@pytest.mark.parametrize(("consent", "status"), [("2026-06-10", "pass"), ("2026-06-11", "breach"), (None, "unknown")])
def test_the_owner_consents_by_the_meeting(consent, status):
    assert judged("state-approval", state_approved=consent) == [status]


def test_the_consent_is_a_later_step_for_a_draft():
    keys = plan(first={"date": None, "registered": None}, approved=None)
    assert [finding.later for finding in findings("state-approval", as_of=day("2026-05-21"), **keys)] == [True]


@pytest.mark.parametrize(
    ("terms", "status"),
    [
        ({"interest": ["1.5%"], "interest_for": ["retired", "moved", "died"]}, "pass"),
        ({"interest_for": []}, "pass"),
        ({"interest": ["1.5%"]}, "breach"),
        *(({"interest_for": [one]}, "breach") for one in ("company", "individual", "left", "dismissed", "ended")),
        (None, "unknown"),
    ],
)
def test_no_interest_where_the_lower_price_is_due(terms, status):
    assert judged("state-buyback", first={"buyback": terms}) == [status]
    assert judged("state-buyback", first={"buyback": terms}, company=LOCAL) == ["not-applicable"]
    assert judged("state-buyback", first={"buyback": terms, "instrument": "option"}) == ["not-applicable"]


def test_a_local_company_is_cited_the_central_guideline_only_where_it_borrows():
    def cites(rule, company=LOCAL, **keys):
        return findings(rule, **plan(company, **keys))[0].citation.render()

    assert "指引" in cites("state-lock", {}) and "参照" not in cites("state-two-year", {})
    assert "指引" not in cites("state-lock") + cites("state-first-grant") + cites("state-price")
    assert "参照" in cites("state-two-year")
    assert "参照" in cites("state-first-grant", LOCAL | {"small_or_tech": True}, first={"shares": 2_000_000})
    assert "参照" in cites("state-price", LOCAL | STAR, first={"price": "9"})


@pytest.mark.parametrize(("consent", "barred"), [("2026-06-16", False), ("2026-06-17", True)])
def test_nothing_is_granted_before_the_owner_consents(consent, barred):
    assert ("state-approval" in codes(may("grant", "2026-06-16", **plan(state_approved=consent)))) is barred


@pytest.mark.parametrize(
    ("owner", "consent", "reasons"),
    [
        ("local", None, ["missing-fact"]),
        ("local", "2026-06-10", []),
        ("local", "2026-06-11", ["disputed"]),
        ("否", None, []),
    ],
)
def test_a_day_is_open_only_on_a_consent_that_came_before_the_meeting(owner, consent, reasons):
    keys = plan({"state_controlled": owner, "reports": REPORTS_2026}, state_approved=consent)
    assert codes(may("grant", "2026-06-16", **keys)) == reasons


def beside(granted="2025-03-03", shares=2_000_000, **company):
    earlier = {"name": "旧", "announced": "2024-11-01", "approved": "2024-12-02"}
    earlier["grants"] = [grant(date=granted, shares=shares)]
    return {"tables": {"old.yaml": json.dumps(earlier)}, "company": {"plans": ["old.yaml"], "actions": []} | company}


@pytest.mark.parametrize(
    ("keys", "status"),
    [
        (beside(), "pass"),
        (beside(shares=2_000_001), "warning"),
        (beside("2024-12-31", 9_000_000), "pass"),
        (beside(None), "unknown"),
        (beside(shares=1_000_001, actions=[{"date": "2025-06-02", "bonus": 1}]), "warning"),
        (beside(terminations=[{"name": "另一项", "announced": "2025-09-01"}]), "unknown"),
        (beside() | {"granted_recently": 2_000_001}, "warning"),
    ],
)
def test_the_listed_plans_give_the_two_years_grants(keys, status):
    assert judged("state-two-year", **keys) == [status]
    assert judged("state-first-grant", **keys) == ["not-applicable"]


def test_the_only_listed_plan_is_the_first():
    keys = {"company": {"plans": ["plan.yaml"], "small_or_tech": False}, "first": {"shares": 1_000_001}}
    assert judged("state-first-grant", **keys) == ["warning"]
    assert judged("state-two-year", **keys) == ["pass"]
