"""The other commands read the one replay."""

from datetime import date

import pytest
import yaml

from tests.register.making import DELIVER, END, OPTION, SETTLE, TYPE1, files, leaves, plan_text, statuses
from vestgate import (
    InputError,
    adjust_plan,
    agenda_of,
    audit_dealings,
    audit_plans,
    can_vest,
    check_plan,
    plan_calendar,
    plan_register,
    vest_tranche,
)
from vestgate.reports.layout import lay_out

JULY = date(2025, 7, 1)
BONUS = {"actions": [{"date": "2025-06-20", "bonus": "0.5"}]}


def vested(*entries, tranche=1, as_of=JULY, assessments="marks.csv", **changes):
    return vest_tranche(
        "plan.yaml", tranche=tranche, assessments=assessments, as_of=as_of, files=files(*entries, **changes)
    )


def test_a_leaver_forfeits_once():
    result = vested(leaves("2025-03-03"), SETTLE, DELIVER, tranche=2, as_of=date(2026, 7, 1))
    assert [(person.name, person.vested) for person in result.people] == [("王一", 6000)]
    assert (result.totals.forfeited, result.lapsed_before, result.announcement[0].name) == (0, 12000, "王一")


def test_a_settled_tranche_keeps_its_figures_and_its_day():
    result = vested(SETTLE, DELIVER, leaves("2025-09-01"), as_of=date(2026, 12, 1), assessments=None)
    assert (result.totals.vested, result.on, result.settled, result.exit_code()) == (10000, JULY, date(2025, 6, 16), 0)
    assert statuses(result, "register-entry") == ["pass"]
    assert statuses(vested(SETTLE, company=BONUS), "register-entry") == ["warning"]


def test_adjust_gives_what_is_outstanding():
    result = adjust_plan("plan.yaml", as_of=END, files=files(SETTLE, DELIVER, company=BONUS))
    assert (result.grants[0].shares, result.grants[0].steps[0].shares) == (27000, 42000)
    assert [person.shares for person in result.people] == [9000, 18000]


@pytest.mark.parametrize(
    ("entry", "blocked"),
    [
        (leaves("2025-07-01"), True),
        (leaves("2025-07-02"), False),
        (leaves("2025-03-03", "rehired"), False),
        (leaves("2025-03-03", "barred"), True),
        ("2025-06-30 waive, person: 李二, tranche: 1", True),
        ("2025-06-30 waive, person: 李二, tranche: 1, shares: 7999", False),
        ("2025-06-30 waive, person: 李二, tranche: 2", False),
    ],
)
def test_can_vest_agrees_with_vest(entry, blocked):
    answer = can_vest("plan.yaml", JULY, person="李二", as_of=END, files=files(entry))
    assert (answer.state == "blocked") == blocked == all(person.name != "李二" for person in vested(entry).people)
    assert can_vest("plan.yaml", JULY, person="王一", as_of=END, files=files(entry)).state != "blocked"


def test_nothing_vests_from_a_tranche_that_missed_its_target():
    answer = can_vest("plan.yaml", JULY, as_of=END, files=files(f"{SETTLE}, company_ratio: 0%"))
    assert (answer.state, answer.next) == ("blocked", date(2026, 6, 3))


def test_check_reports_the_register_and_does_not_blame_a_leaver():
    def raised(*entries):
        findings = check_plan("plan.yaml", as_of=END, files=files(*entries)).findings
        return [finding.rule for finding in findings if finding.is_open]

    assert raised(leaves("2025-03-03")) == raised()
    assert raised("2025-03-03 balance, outstanding: 1") == [*raised(), "register-balance"]


def company_files(*entries, company=None, old=None, new=None, grant=None, shares=90000):
    """The older plan has 30,000 shares, of which 王一 has 10,000. The cap for a person is 100,000."""
    issuer = {"board": "chinext", "share_capital": 10**7, "actions": [], "plans": ["plan.yaml", "new.yaml"]}
    roster = [{"工号": "A1", "姓名": "王一", "职务": "董事", "获授数量": shares}]
    draft = {"company": "company.yaml", "name": "新计划", "announced": "2025-09-01", "approved": "2025-09-18"}
    draft["grants"] = [{"instrument": "type2", "shares": shares, "roster": roster}]
    more = {"company.yaml": issuer | (company or {}), "new.yaml": draft | (new or {})}
    plan = {"company": "company.yaml", "approved": "2024-05-22", "validity_months": 36} | (old or {})
    texts = {name: yaml.safe_dump(data, allow_unicode=True) for name, data in more.items()}
    return files(*entries, plan=plan, grant=grant, more=texts)


def used(*entries, **changes):
    findings = check_plan("new.yaml", as_of=END, files=company_files(*entries, **changes)).findings
    return next(finding.values["used"] for finding in findings if finding.rule == "total-cap") - 90000


@pytest.mark.parametrize(
    ("entries", "changes", "counted"),
    [
        ((SETTLE, DELIVER), {}, 28000),
        ((SETTLE, DELIVER), {"company": {"actions": [{"date": "2025-08-01", "bonus": 1}]}}, 56000),
        ((leaves("2025-09-18"),), {}, 10000),
        ((leaves("2025-09-19"),), {}, 30000),
        ((), {"old": {"ended": "2025-09-18"}}, 0),
        ((), {"old": {"ended": "2025-09-19"}}, 30000),
        ((), {"old": {"validity_months": 15}}, 0),
        ((), {"old": {"register": None}, "new": {"approved": "2026-07-01"}}, 30000),
        ((), {"new": {"other_plans": []}}, 0),
    ],
)
def test_other_plans_count_without_what_has_lapsed(entries, changes, counted):
    assert used(*entries, **changes) == counted


@pytest.mark.parametrize(("shares", "status"), [(90000, "pass"), (90001, "breach")])
def test_one_persons_cap_spans_the_plans_in_check_and_audit(shares, status):
    given = company_files(SETTLE, DELIVER, shares=shares)
    assert statuses(check_plan("new.yaml", as_of=END, files=given), "person-cap") == [status]
    for paths in (["new.yaml"], ["new.yaml", "plan.yaml"]):
        findings = audit_plans(paths, as_of=END, files=given).plans[0].findings
        assert [one.status for one in findings if one.rule == "person-cap"] == [status]
        assert [one.values["used"] for one in findings if one.rule == "total-cap"] == [shares + 28000]


def test_a_later_plan_does_not_count_against_an_earlier_one():
    findings = check_plan("plan.yaml", as_of=END, files=company_files()).findings
    assert [one.values["used"] for one in findings if one.rule == "total-cap"] == [30000]


@pytest.mark.parametrize(("plans", "words"), [(["plan.yaml", "plan.yaml"], "两次"), (["gone.yaml"], "gone.yaml")])
def test_a_bad_list_of_plans(plans, words):
    with pytest.raises(InputError, match=f"company.yaml 第.*{words}"):
        plan_register("company.yaml", as_of=END, files=company_files(company={"plans": plans}))


def test_a_leaver_whom_only_one_plan_records():
    second = plan_text(plan={"company": "company.yaml", "name": "乙"})
    more = {"company.yaml": "board: chinext\nactions: []\nplans: [plan.yaml, second.yaml]", "second.yaml": second}
    given = files(leaves("2025-03-03"), plan={"company": "company.yaml"}, more=more)
    result = plan_register("company.yaml", as_of=END, files=given)
    assert [grant.closing for grant in result.grants] == [10000, 30000]
    assert statuses(result, "register-gap", "李二") == ["warning"]


def buy(shares, **more):
    return {"date": "2025-07-01", "person": "王一", "side": "buy", "shares": shares} | more


@pytest.mark.parametrize(
    ("grant", "trades", "holding"),
    [
        (None, [], 104000),
        (None, [buy(4000, method="vesting")], 104000),
        (OPTION, [buy(4000)], 104000),
        (OPTION, [buy(1000, method="exercise"), buy(3000, method="exercise")], 104000),
        (None, [buy(500)], 104500),
        (TYPE1, [], 100000),
    ],
)
@pytest.mark.parametrize("path", ["company.yaml", "plan.yaml"])
def test_an_insiders_delivery_reaches_dealings_once(grant, trades, holding, path):
    insider = {
        "name": "王一",
        "role": "董事",
        "term_start": "2024-01-10",
        "holding": 100000,
        "holding_date": "2024-12-31",
    }
    given = company_files(SETTLE, DELIVER, grant=grant, company={"insiders": [insider], "trades": trades})
    assert [quota.holding for quota in audit_dealings(path, year=2025, as_of=END, files=given).quotas] == [holding]


DIRECTOR = {"name": "王一", "role": "董事", "term_start": "2023-01-10", "holding": 100000, "holding_date": "2023-12-31"}


@pytest.mark.parametrize(
    ("entries", "trades", "holding"),
    [
        ([], [], 110000),
        (["2024-06-10 waive, person: 王一, tranche: 2"], [], 104000),
        ([], [buy(10000, method="restricted-grant") | {"date": "2024-06-18"}], 110000),
        ([], [buy(10000) | {"date": "2024-06-03"}], 110000),
        ([], [buy(10000) | {"date": "2024-06-14"}], 110000),
        ([], [buy(500) | {"date": "2024-06-14"}], 110500),
    ],
)
def test_an_insiders_type_one_grant_reaches_dealings_once(entries, trades, holding):
    given = company_files(*entries, grant=TYPE1, company={"insiders": [DIRECTOR], "trades": trades})
    quotas = audit_dealings("company.yaml", year=2024, as_of=date(2024, 12, 31), files=given).quotas
    assert [(quota.holding, quota.quota) for quota in quotas] == [(holding, 25000 + holding % 1000 // 4)]


def test_one_plans_agenda_knows_what_insiders_got_under_another():
    given = company_files(SETTLE, DELIVER, grant=OPTION, company={"insiders": [DIRECTOR]})
    for path in ("company.yaml", "new.yaml"):
        items = agenda_of(path, as_of=JULY, files=given).items
        assert [item.date for item in items if item.subject == "王一"] == [date(2025, 7, 3), date(2026, 1, 1)]


def bought_from_the_director(year, *rows, trades=()):
    company = {"insiders": [DIRECTOR, *rows], "trades": list(trades)}
    given = company_files("2025-03-03 waive, person: 王一", "2025-05-06 cancel", grant=TYPE1, company=company)
    return audit_dealings("company.yaml", year=year, as_of=date(2026, 6, 1), files=given)


def test_a_buy_back_lowers_an_insiders_holding_and_next_years_quota_and_is_no_sale():
    that_year, next_year = (bought_from_the_director(year) for year in (2025, 2026))
    assert [(one.holding, one.quota, one.used) for one in that_year.quotas] == [(100000, 27500, 0)]
    assert [(one.holding, one.quota) for one in next_year.quotas] == [(100000, 25000)]
    assert not [one for one in that_year.findings if one.status.value in ("breach", "warning")]


@pytest.mark.parametrize(("day", "stated"), [("2025-05-05", 110000), ("2025-05-06", 100000), ("2025-05-07", 100000)])
def test_a_stated_holding_includes_the_buy_backs_through_its_day(day, stated):
    result = bought_from_the_director(2025, DIRECTOR | {"holding": stated, "holding_date": day})
    assert result.quotas[0].holding == 100000


@pytest.mark.parametrize(("shares", "holding"), [(10000, 100000), (9999, 90001)])
def test_a_buy_back_that_is_typed_as_a_sale_counts_once(shares, holding):
    sale = buy(shares) | {"date": "2025-05-06", "side": "sell"}
    assert bought_from_the_director(2025, trades=[sale]).quotas[0].holding == holding


@pytest.mark.parametrize(("delivery", "offered"), [(DELIVER, 2), (DELIVER + ", person: 王一", 1)])
def test_the_calendar_leads_with_a_tranche_that_is_still_to_be_delivered(delivery, offered):
    result = plan_calendar("plan.yaml", as_of=date(2025, 8, 1), files=files(SETTLE, delivery))
    assert result.tranches[0].completed is (offered == 2)
    assert f"第{offered}个" in lay_out(result).verdict.text.render()
