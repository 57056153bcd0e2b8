from datetime import date, timedelta

import icalendar
import pytest

from tests.builders import REPORTS_2026, calendar, day, grant, plan_files
from vestgate import InputError, agenda_of, save
from vestgate.inputs.files import MemoryFiles

PEOPLE = "姓名,获授数量\n张甲,10000\n李乙,20000\n"
FREE = {"company_condition": False, "individual_condition": False, "shares": 30000}


def agenda(as_of, until=None, **keys):
    return agenda_of("plan.yaml", files=plan_files(**keys), as_of=day(as_of), until=until and day(until))


def items(kind, as_of, **keys):
    return [(str(item.date), item.subject, item.overdue) for item in agenda(as_of, **keys).items if item.kind == kind]


@pytest.mark.parametrize(("as_of", "overdue"), [("2026-08-09", False), ("2026-08-11", True)])
def test_the_grant_deadline_stays_until_the_grant_is_made(as_of, overdue):
    assert items("grant-deadline", as_of, first={"date": None}) == [("2026-08-09", "首次", overdue)]
    assert items("grant-deadline", as_of) == []


@pytest.mark.parametrize("instrument", ["type1", "type2", "option"])
def test_deadlines_and_windows_are_the_calendars(instrument):
    keys = {"company": {"reports": REPORTS_2026}, "first": {"instrument": instrument, "date": "2026-07-06"}}
    laid_out, listed = calendar(day("2026-06-11"), **keys), agenda("2026-06-11", "2030-01-01", **keys).items
    dates = {kind: [item.date for item in listed if item.kind == kind] for kind in {item.kind for item in listed}}
    assert dates["grant-deadline"] == [laid_out.grants[0].deadline]
    assert dates["window-opens"] == dates["settle-due"] == [one.opens for one in laid_out.tranches]
    assert dates["window-closes"] == [one.closes for one in laid_out.tranches]
    assert dates["blackout"] == [one.start for one in laid_out.blackouts if one.end > day("2026-06-11")]


def test_type_one_is_not_done_until_it_is_registered():
    first = {"instrument": "type1"}
    assert items("grant-deadline", "2026-06-20", first=first) == [("2026-08-09", "首次", False)]
    assert ("2026-12-21", "首次", False) in items("fact-needed", "2026-12-21", first=first)
    assert items("grant-deadline", "2026-07-20", first=first | {"registered": "2026-07-01"}) == []


def test_an_undisclosed_event_stops_the_count_and_nothing_is_late():
    keys = {"company": {"events": [{"name": "重组", "start": "2026-07-01"}]}, "first": {"date": None}}
    assert items("grant-deadline", "2026-09-01", **keys) == [("2026-09-01", "首次", False)]
    assert items("blackout", "2026-09-01", **keys) == [("2026-07-01", "", False)]


def test_a_reserve_is_due_until_it_is_granted_or_given_up():
    def reserve(**keys):
        return items(
            "reserve-deadline",
            "2027-06-11",
            more=[grant(name="预留", reserve=True, shares=100, **{"date": None} | keys)],
        )

    assert reserve() == [("2027-06-10", "预留", True)]
    assert reserve(date="2027-03-01") == reserve(waived=100) == []


def test_a_tranche_leaves_the_agenda_step_by_step():
    def kinds(*entries):
        result = agenda("2027-08-02", first=FREE, roster=PEOPLE, register=list(entries))
        return [(item.kind.value, item.overdue) for item in result.items if item.tranche == 1]

    settle, deliver = ({"date": "2027-06-22", "kind": kind, "tranche": 1} for kind in ("settle", "deliver"))
    assert kinds() == [("settle-due", True), ("window-closes", False)]
    assert kinds(settle) == [("window-closes", False)]
    assert kinds(settle, deliver) == []


@pytest.mark.parametrize(("instrument", "due"), [("type1", True), ("option", True), ("type2", False)])
def test_a_leavers_lots_await_cancelling(instrument, due):
    keys = {"first": FREE | {"instrument": instrument, "registered": "2026-07-01"}, "roster": PEOPLE}
    left = {"date": "2026-11-02", "kind": "status", "person": "张甲", "change": "resigned"}
    assert items("cancel-due", "2026-12-21", register=[left], **keys) == [("2026-11-02", "首次", True)] * due
    if due:
        cancelled = {"date": "2026-12-18", "kind": "cancel"}
        assert items("cancel-due", "2026-12-21", register=[left, cancelled], **keys) == []
        assert ("2026-12-22", "", False) in items("disclosure", "2026-12-21", register=[left, cancelled], **keys)


def test_an_announcement_is_overdue_only_in_a_file_that_records_them():
    assert items("disclosure", "2026-06-17") == [("2026-06-18", "首次", False)]
    assert items("disclosure", "2026-07-01") == []
    assert items("disclosure", "2026-07-01", disclosed={"approved": "2026-06-11"}) == [("2026-06-18", "首次", True)]


def test_an_undated_report_is_asked_for_before_its_blackout_can_begin():
    company = {"reports": REPORTS_2026[:3]}
    assert items("fact-needed", "2026-09-01", until="2026-10-31", company=company) == [("2026-09-26", "", False)]
    assert items("fact-needed", "2026-09-01", until="2026-10-31", company={"reports": REPORTS_2026}) == []


def test_insiders_bans_plans_and_reports():
    company = {
        "insiders": [
            {
                "name": "王丙",
                "role": "董事",
                "term_start": "2024-01-01",
                "term_end": "2026-12-31",
                "left": "2026-10-09",
            },
            {"name": "赵丁", "role": "总经理"},
        ],
        "trades": [{"date": "2026-12-18", "person": "赵丁", "side": "sell", "shares": 100}],
        "sale_plans": [
            {"person": "赵丁", "announced": "2026-11-02", "start": "2026-11-24", "end": "2027-02-23", "shares": 500}
        ],
    }
    found = [
        (str(i.date), i.rule, i.subject)
        for i in agenda("2026-12-21", company=company).items
        if not i.plan and i.subject
    ]
    assert found == [
        ("2026-12-22", "trade-report", "赵丁"),
        ("2027-02-23", "sale-notice", "赵丁"),
        ("2027-02-25", "sale-plan-report", "赵丁"),
        ("2027-04-09", "leaver-ban", "王丙"),
        ("2027-06-18", "short-swing", "赵丁"),
        ("2027-06-30", "annual-cap", "王丙"),
    ]


def test_an_ended_plan_has_no_windows_and_a_live_one_has_its_last_day():
    assert {item.kind.value for item in agenda("2026-12-21", ended="2026-12-18").items if item.plan} == {"disclosure"}
    assert items("plan-ends", "2030-01-01") == [("2030-06-15", "", False)]


def test_the_overdue_come_first_and_fail_only_a_strict_run():
    result = agenda("2027-08-02")
    assert result.items[0].overdue
    assert (result.exit_code(), result.exit_code(strict=True)) == (0, 1)
    first = result.to_dict()["items"][0]
    assert {"date", "kind", "plan", "subject", "text", "citation", "basis", "overdue"} <= set(first)
    with pytest.raises(InputError):
        agenda("2027-08-02", "2027-08-01")


def test_the_calendar_file_reminds_and_a_later_one_moves_entries_without_voiding_the_past(tmp_path):
    def events(as_of, scheduled):
        reports = [{"kind": "half-year", "scheduled": "2026-08-21"}, {"kind": "q3", "scheduled": scheduled}]
        save(agenda(as_of, company={"reports": reports, "code": "300001"}), tmp_path / "a.ics")
        return icalendar.Calendar.from_ical((tmp_path / "a.ics").read_bytes()).walk("VEVENT")

    before, after = events("2026-07-01", "2026-10-27"), events("2026-09-01", "2026-10-30")
    (old,) = (one for one in before if one.decoded("dtstart") == date(2026, 10, 22))
    (new,) = (one for one in after if one["uid"] == old["uid"])
    assert new.decoded("dtstart") == date(2026, 10, 25)
    assert [alarm.decoded("trigger") for alarm in new.walk("VALARM")] == [timedelta(days=-3, hours=9)]
    assert {str(one["status"]) for one in after} == {"CONFIRMED"}


def asked(result):
    return [item.rule for item in result.items if item.kind == "fact-needed" and item.rule != "blackout"]


def test_a_registration_is_due_until_its_day_and_asked_for_afterwards():
    planned = {"instrument": "type1", "registered": "2026-07-01"}
    assert items("grant-deadline", "2026-06-30", first=planned) == [("2026-08-09", "首次", False)]
    assert items("grant-deadline", "2026-07-01", first=planned) == []
    assert asked(agenda("2026-12-21", first={"instrument": "option"})) == ["grant-deadline"]


def test_a_plans_life_is_asked_for_once_it_could_end():
    assert asked(agenda("2026-12-21", validity_months=None)) == []
    assert asked(agenda("2026-12-21", "2030-01-01", validity_months=None)) == ["validity"]


@pytest.mark.parametrize(("plans", "rules"), [("", ["register-gap"]), ("plans: []", [])])
def test_a_company_that_lists_no_plans(plans, rules):
    assert asked(agenda_of("c.yaml", files=MemoryFiles({"c.yaml": f"board: chinext\n{plans}".encode()}))) == rules


@pytest.mark.parametrize(
    ("cancelled", "opens", "closes"),
    [("2027-01-04", 0, 0), ("2027-06-16", 0, 0), ("2027-06-17", 1, 0), ("2028-06-16", 1, 1)],
)
def test_a_tranches_dates_stand_until_its_cancellation(cancelled, opens, closes):
    first = {"tranches": [{"from": 12, "to": 24, "ratio": "100%", "cancelled": {"date": cancelled}}]}
    kinds = [item.kind for item in agenda("2027-01-04", "2029-01-01", first=first).items]
    assert [kinds.count(kind) for kind in ("window-opens", "settle-due", "window-closes")] == [opens, opens, closes]


def test_lots_that_lapsed_on_several_days_are_not_all_called_as_late_as_the_first():
    keys = {"first": FREE | {"instrument": "option", "registered": "2026-07-01"}, "roster": PEOPLE}
    days = {"张甲": "2026-08-03", "李乙": "2026-12-18"}
    left = [{"date": on, "kind": "status", "person": name, "change": "resigned"} for name, on in days.items()]
    (due,) = (item for item in agenda("2026-12-21", register=left, **keys).items if item.kind == "cancel-due")
    assert "其中 10,000 股（份）于这天失效，最近一笔于 2026-12-18" in due.text.render()


@pytest.mark.parametrize(("approved", "told"), [("2026-06-10", True), ("2026-06-11", False)])
def test_a_deadline_on_a_closed_day_names_the_last_trading_day(approved, told):
    listed = agenda("2026-07-01", approved=approved, first={"date": None}).items
    (due,) = (item.text.render() for item in listed if item.kind == "grant-deadline")
    assert ("最后一个交易日为 2026-08-07" in due) is told
