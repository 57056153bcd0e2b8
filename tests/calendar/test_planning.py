"""What `calendar` and `can` tell someone who is choosing a day."""

import icalendar
import pytest

from tests.builders import HALVES, REPORTS_2026, calendar, codes, day, grant, may
from vestgate.model.problems import InputError
from vestgate.reports.output import render

DATED = {"reports": [*REPORTS_2026, {"kind": "half-year", "year": 2027, "scheduled": "2027-08-20"}]}
TARGET = {"year": 2026, "condition": {"metric": "revenue", "base": 2025, "growth": "15%"}}
LIST = "姓名,职务,获授数量\n甲,董事,1000000\n乙,核心技术人员,500000\n"


def printed(result):
    return "".join(render(result, "txt").decode().split())


def with_revenue(revenue, **keys):
    results = {2025: {"revenue": 1000}} | ({2026: {"revenue": revenue}} if revenue else {})
    return {"company": DATED | {"results": results}, "first": {"tranches": [HALVES[0] | TARGET, HALVES[1]]}} | keys


@pytest.mark.parametrize(("revenue", "reasons"), [(1150, []), (1149, ["company-condition"]), (None, [])])
def test_no_day_is_offered_for_a_tranche_that_misses_its_target(revenue, reasons):
    answer = may("vest", "2027-07-06", **with_revenue(revenue))
    assert codes(answer) == reasons
    assert ("以考核结果为准" in printed(answer)) is not bool(reasons)
    first, second = calendar(**with_revenue(revenue)).tranches
    assert (first.earliest_safe is None, second.earliest_safe is None) == (bool(reasons), False)


def test_a_tranche_with_no_day_left_is_not_shown_as_waiting():
    assert "第1个归属期：此后没有可以办理的日期" in printed(calendar(**with_revenue(1149)))
    assert "2028-06-16（属于以后各期" in printed(may("vest", "2027-07-06", **with_revenue(1149)))


@pytest.mark.parametrize(("as_of", "reasons"), [("2027-06-20", ["company-condition"]), ("2027-06-21", [])])
def test_the_boards_own_ratio_outranks_the_results(as_of, reasons):
    register = [{"date": "2027-06-21", "kind": "settle", "tranche": 1, "company_ratio": "100%"}]
    assert codes(may("vest", "2027-07-06", day(as_of), **with_revenue(1149, register=register, roster=LIST))) == reasons


@pytest.mark.parametrize(
    ("keys", "facts"),
    [
        ({}, []),
        ({"first": {"instrument": None}}, ["grant.instrument"]),
        ({"first": {"instrument": "type1"}}, ["grant.registered"]),
        ({"company": {"state_controlled": "local"}}, ["plan.state_approved"]),
    ],
)
def test_the_calendar_asks_for_what_keeps_its_days_tentative(keys, facts):
    assert [need.fact for finding in calendar(**keys).findings for need in finding.needs] == facts


def test_someone_held_up_is_given_their_own_first_day():
    insider = {"name": "甲", "role": "董事", "holding": 50_000, "holding_date": "2026-12-31"}
    sale = {"date": "2027-01-12", "person": "甲", "side": "sell", "shares": 100}
    keys = {"company": DATED | {"insiders": [insider], "trades": [sale]}, "roster": LIST, "as_of": day("2027-06-30")}
    assert [(note.name, note.first_day) for note in may("vest", "2027-07-06", **keys).people] == [
        ("甲", day("2027-07-13"))
    ]
    assert "可以归属，但有1人须另行安排" in printed(may("vest", "2027-07-06", **keys))
    assert may("vest", "2027-07-13", **keys).people == ()


def test_a_deadline_on_a_closed_day_names_the_last_trading_day_everywhere():
    keys = {
        "approved": "2026-12-18",
        "first": {"date": "2026-12-21"},
        "more": [grant(name="预留", reserve=True, date=None)],
    }
    assert "最后一个交易日为2027-12-17" in printed(calendar(**keys))
    events = icalendar.Calendar.from_ical(render(calendar(**keys), "ics")).walk("VEVENT")
    (last,) = (event for event in events if event["summary"] == "预留：授予期限最后一天")
    assert (last.decoded("dtstart"), bool(last.walk("VALARM"))) == (day("2027-12-17"), True)
    assert "最后一个交易日为2026-08-07" in printed(may("grant", "2026-06-16", company={"reports": []}))


def test_can_grant_explains_the_deadline_as_the_calendar_does():
    keys = {"company": DATED, "first": {"instrument": "option"}}
    words = "2026-08-24（扣除窗口期）；不扣除则为2026-08-09；登记也须在此期限内完成已定授予日2026-06-16"
    assert words in printed(may("grant", "2026-06-17", **keys)) and words in printed(calendar(**keys))


@pytest.mark.parametrize(("when", "advised"), [("2027-07-06", False), ("2027-10-12", True)])
def test_a_day_that_waits_on_a_report_says_what_would_settle_it(when, advised):
    assert ("拟披露日" in printed(may("vest", when, company=DATED))) is advised


def test_a_yes_for_everyone_says_who_could_not_be_checked():
    def said(roster):
        return printed(may("vest", "2027-07-06", company=DATED | {"trades": []}, roster=roster))

    assert "名单，未能逐人核对" in said(None)
    assert "“离职日期”，未能逐人核对" in said(LIST)
    assert "未能逐人核对" not in said("姓名,职务,获授数量,处罚日期,离职日期\n乙,核心技术人员,1500000,,\n")


def test_a_person_cannot_be_looked_up_without_a_list():
    with pytest.raises(InputError) as error:
        may("grant", "2026-06-16", person="甲")
    assert "还没有名单" in error.value.render("zh")
