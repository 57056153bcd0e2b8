from datetime import timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.builders import REPORTS_2026, calendar, codes, day, may
from vestgate.calendar.windows import expiry
from vestgate.model.plan import Grant, Plan

DATED = {"reports": [*REPORTS_2026, {"kind": "half-year", "year": 2027, "scheduled": "2027-08-20"}]}


@pytest.mark.parametrize(
    ("first", "counting", "window"),
    [
        ({"date": "2023-03-15"}, "anniversary", ("2024-03-15", "2025-03-14")),
        ({"date": "2023-03-19"}, "next-day", ("2024-03-20", "2025-03-19")),
        ({"date": "2023-10-02"}, "anniversary", ("2024-10-08", "2025-09-30")),
        ({"date": "2024-02-29"}, "anniversary", ("2025-02-28", "2026-02-27")),
        ({"date": "2023-03-15", "instrument": "type1", "registered": "2023-04-11"}, None, ("2024-04-11", "2025-04-10")),
        (
            {"date": "2023-03-15", "instrument": "option", "registered": "2023-04-11"},
            None,
            ("2024-03-15", "2025-03-14"),
        ),
        (
            {"date": "2023-03-15", "counts_from": "registration", "registered": "2023-04-11"},
            None,
            ("2024-04-11", "2025-04-10"),
        ),
    ],
)
def test_where_a_window_lies(first, counting, window):
    tranche = calendar(first=first, counting=counting).tranches[0]
    assert (str(tranche.opens), str(tranche.closes)) == window


@given(st.dates(day("2018-01-01"), day("2032-12-31")), st.sampled_from(["anniversary", "next-day"]))
def test_windows_hold_every_day_once_and_end_on_trading_days(granted, counting):
    one, two = calendar(first={"date": str(granted)}, counting=counting).tranches
    assert one.closes < two.opens
    assert [d.date for d in one.days] == [one.opens + timedelta(n) for n in range((one.closes - one.opens).days + 1)]
    assert "closed" not in (one.days[0].state, one.days[-1].state)
    assert all(bool(d.reasons) == (d.state != "open") for d in one.days)


def test_the_anniversary_is_disputed_and_the_day_after_is_the_earliest_safe_one():
    tranche = calendar(company=DATED).tranches[0]
    assert (tranche.days[0].state, codes(tranche.days[0])) == ("tentative", ["disputed"])
    assert tranche.earliest_safe == day("2027-06-17")


@pytest.mark.parametrize(
    ("when", "keys", "state", "code", "following"),
    [
        ("2027-06-15", {}, "blocked", "outside-window", "2027-06-16"),
        ("2027-08-05", {}, "blocked", "blackout", "2027-08-20"),
        ("2027-08-05", {"first": {"instrument": "option"}}, "blocked", "blackout", "2027-08-20"),
        ("2027-08-05", {"blackout_binds": "officers"}, "tentative", "disputed", "2027-08-05"),
        (
            "2027-08-05",
            {"first": {"instrument": "type1", "registered": "2026-07-01"}},
            "tentative",
            "disputed",
            "2027-08-05",
        ),
        ("2027-07-05", {"first": {"instrument": "type1"}}, "tentative", "missing-fact", "2027-07-05"),
        ("2027-07-05", {"first": {"date": None}}, "tentative", "missing-fact", "2027-07-05"),
        ("2027-07-05", {"ended": "2027-01-04"}, "blocked", "outside-window", "None"),
        ("2027-07-03", {}, "closed", "weekend", "2027-07-05"),
        ("2029-07-02", {}, "blocked", "outside-window", "None"),
    ],
)
def test_can_vest(when, keys, state, code, following):
    answer = may("vest", when, company=DATED, **keys)
    assert (answer.state, codes(answer)[0], str(answer.next)) == (state, code, following)
    assert (answer.exit_code(), answer.exit_code(strict=True)) == (state != "tentative", 1)


def test_an_unregistered_type1_grant_is_free_once_no_registration_could_lock_it():
    first = {"instrument": "type1"}  # it had to be registered by 2026-08-24
    assert may("vest", "2027-08-24", company=DATED, first=first).state == "tentative"
    assert may("vest", "2027-08-25", company=DATED, first=first).state == "open"


def test_the_days_for_granting():
    (span,) = calendar(company=DATED, first={"instrument": "type1"}).grants
    assert (str(span.deadline_plain), str(span.deadline)) == ("2026-08-09", "2026-08-24")
    assert (span.days[0].date, span.days[-1].date) == (day("2026-06-10"), span.deadline)
    assert may("grant", "2026-08-06", company=DATED, first={"instrument": "type1"}).next == day("2026-08-21")


def test_an_undisclosed_event_stops_the_count_and_leaves_no_next_day():
    keys = {"company": DATED | {"events": [{"start": "2026-07-01"}]}, "first": {"instrument": "type1"}}
    assert calendar(**keys).grants[0].deadline is None
    assert may("grant", "2026-07-02", **keys).next is None


ROSTER = (
    "姓名,职务,获授数量,入职日期,离职日期,处罚日期\n甲,董事,750000,2015-01-05,,\n乙,核心技术人员,750000,2026-03-02,,\n"
)


def test_tenure_moves_one_persons_first_day():
    keys = {"company": DATED | {"trades": []}, "roster": ROSTER, "tenure_months": 18}
    (note,) = calendar(**keys).tranches[0].people
    assert (note.name, note.first_day) == ("乙", day("2027-09-02"))
    assert may("vest", "2027-09-01", person="甲", **keys).state == "open"
    answer = may("vest", "2027-09-01", person="乙", **keys)
    assert (codes(answer), answer.next) == (["tenure"], day("2027-09-02"))


def test_a_plan_that_bars_only_officers_still_bars_them():
    keys = {"company": DATED, "roster": ROSTER, "blackout_binds": "officers"}
    assert [may("vest", "2027-08-05", person=name, **keys).state for name in "甲乙"] == ["blocked", "tentative"]


def test_a_directors_sale_shows_in_the_calendar():
    trades = [{"date": "2027-03-01", "person": "甲", "side": "sell", "shares": 100}]
    (note,) = calendar(company=DATED | {"trades": trades}, roster=ROSTER).tranches[0].people
    assert (note.name, note.first_day) == ("甲", day("2027-09-02"))


@pytest.mark.parametrize(
    ("grants", "ends"),
    [
        ([{"date": "2023-03-15"}, {"date": "2023-09-15", "reserve": True}], "2026-03-15"),
        ([{"date": "2023-03-15"}, {"date": "2023-04-11"}], "2026-04-11"),
        ([{}, {"date": "2023-09-15", "reserve": True}, {"date": "2023-12-15", "reserve": True}], "2026-09-15"),
    ],
)
def test_a_plan_lives_until_the_last_of_its_first_grants_runs_out(grants, ends):
    dated = [Grant(**keys | {"date": day(keys["date"])}) if keys else Grant() for keys in grants]
    assert expiry(Plan(validity_months=36, grants=tuple(dated))) == day(ends)
