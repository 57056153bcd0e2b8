import pytest

from tests.builders import HALVES, REPORTS_2026, calendar, findings, grant, only, statuses


def tranches(*rows):
    return [{"from": start, "to": end, "ratio": ratio} for start, end, ratio in rows]


@pytest.mark.parametrize(
    ("rule", "rows", "status"),
    [
        ("first-vesting", [(12, 24, "50%"), (24, 36, "50%")], "pass"),
        ("first-vesting", [(11, 24, "50%"), (24, 36, "50%")], "breach"),
        ("first-vesting", [(None, 24, "50%"), (24, 36, "50%")], "unknown"),
        ("tranche-size", [(12, 24, "50%"), (24, 36, "50%")], "pass"),
        ("tranche-size", [(12, 24, "50.01%"), (24, 36, None)], "breach"),
        ("tranche-size", [(12, 24, "50%"), (24, 36, None)], "unknown"),
        ("tranche-length", [(12, 24, "50%"), (24, 36, "50%")], "pass"),
        ("tranche-length", [(12, 23, "50%"), (24, 36, "50%")], "breach"),
        ("tranche-length", [(12, 25, "50%"), (24, 36, "50%")], "breach"),
        ("tranche-length", [(12, None, "50%"), (24, 36, "50%")], "unknown"),
        ("tranche-sum", [(12, 24, "1/3"), (24, 36, "1/3"), (36, 48, "1/3")], "pass"),
        ("tranche-sum", [(12, 24, "33.33%"), (24, 36, "33.33%"), (36, 48, "33.33%")], "warning"),
        ("tranche-sum", [(12, 24, "33%"), (24, 36, "33%"), (36, 48, "33%")], "breach"),
        ("tranche-sum", [(12, 24, "50%"), (24, 36, "50.01%")], "breach"),
        ("tranche-sum", [], "unknown"),
        ("validity", [(12, 24, "50%"), (24, 48, "50%")], "pass"),
        ("validity", [(12, 24, "50%"), (24, 49, "50%")], "breach"),
        ("validity", [], "unknown"),
    ],
)
def test_tranches(rule, rows, status):
    assert statuses(rule, first={"instrument": "option", "tranches": tranches(*rows)}) == [status]


def test_only_option_periods_may_not_overlap():
    assert statuses("tranche-length", first={"tranches": tranches((12, 36, "50%"), (24, 36, "50%"))}) == ["pass"]


@pytest.mark.parametrize(("months", "status"), [(120, "pass"), (121, "breach"), (None, "unknown")])
def test_ten_years(months, status):
    assert statuses("validity", validity_months=months) == [status]


@pytest.mark.parametrize(("when", "status"), [("2027-06-16", "pass"), ("2027-06-17", "breach")])
def test_a_reserve_must_end_within_the_life_that_began_with_the_first_grant(when, status):
    assert statuses("validity", more=[grant(name="预留", reserve=True, date=when)]) == [status]


@pytest.mark.parametrize(
    ("when", "same_day", "reports", "status", "count"),
    [
        ("2026-10-26", "open", REPORTS_2026, "pass", 3),
        ("2026-10-27", "before", REPORTS_2026, "pass", 3),
        ("2026-10-27", "open", REPORTS_2026, "warning", 2),
        ("2026-10-28", "before", REPORTS_2026, "pass", 2),
        ("2026-09-30", "open", [], "pass", 3),
        ("2026-10-15", "open", [], "unknown", 0),
        ("2026-11-02", "open", [], "pass", 2),
    ],
)
def test_a_reserves_schedule_turns_on_the_q3_report(when, same_day, reports, status, count):
    late = {"year": 2026, "same_day": same_day, "tranches": HALVES}
    early = tranches((12, 24, "40%"), (24, 36, "30%"), (36, 48, "30%"))
    reserve = grant(name="预留", reserve=True, date=when, tranches=early, late_schedule=late)
    keys = {"company": {"reports": reports}, "more": [reserve]}
    assert statuses("reserve-schedule", **keys) == [status]
    assert len({one.message for one in findings("tranche-length", **keys) if one.subject == "预留"}) == 2
    assert sum(tranche.grant == "预留" for tranche in calendar(**keys).tranches) == count


@pytest.mark.parametrize(
    ("price", "par", "status"), [("1", "1", "pass"), ("0.99", "1", "breach"), ("9", None, "unknown")]
)
def test_par(price, par, status):
    assert statuses("price-par", company={"par_value": par}, first={"price": price}) == [status]


AVERAGES = {1: "20.00", 20: "20.022", 60: "22.00"}


@pytest.mark.parametrize(
    ("instrument", "keys", "floor"),
    [
        ("type2", {}, "10.02"),
        ("option", {}, "20.03"),
        ("type1", {"reference": 60}, "11.00"),
        ("type1", {"company": {"board": "bse"}}, "11.00"),
        ("type1", {"averages": {1: "30", 120: "20"}}, "15.00"),
    ],
)
def test_the_price_floor_and_a_fen_under_it(instrument, keys, floor):
    def check(price):
        return only("price-floor", **{"averages": AVERAGES} | keys, first={"instrument": instrument, "price": price})

    lower = f"{float(floor) - 0.01:.2f}"
    assert (check(floor).status, check(lower).status) == ("pass", "warning")
    assert str(check(lower).values["floor"]) == floor
    assert "恰好等于下限" in check(floor).message.render() and "高出" in check("99").message.render()


@pytest.mark.parametrize("keys", [{}, {"averages": {1: "20"}}, {"averages": AVERAGES, "reference": 120}])
def test_the_price_floor_needs_both_averages(keys):
    assert statuses("price-floor", **keys) == ["unknown"]


def test_a_reserves_own_averages_set_its_floor():
    reserve = grant(name="预留", reserve=True, price="10.02", averages={1: "30", 20: "28"})
    assert statuses("price-floor", averages=AVERAGES, first={"price": "10.02"}, more=[reserve]) == ["pass", "warning"]
