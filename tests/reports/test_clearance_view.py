"""What a director is told about a sale."""

from datetime import date

import pytest

from tests.builders import REPORTS_2026, plan_files
from vestgate import can_sell
from vestgate.reports.output import render

DIRECTOR = {"name": "甲", "role": "董事", "holding": 100_000, "holding_date": "2025-12-31"}
COMPANY = {"listed": "2015-02-10", "reports": REPORTS_2026, "insiders": [DIRECTOR], "trades": [], "sale_plans": []}
PURCHASE = {"date": "2026-11-18", "person": "甲", "relation": "spouse", "side": "buy", "shares": 100}


def ask(when, method="auction", shares=None, by="self", **company):
    files, day = plan_files(COMPANY | company), date.fromisoformat(when)
    return can_sell(
        "plan.yaml", day, person="甲", method=method, relation=by, shares=shares, files=files, as_of=date(2026, 12, 24)
    )


def printed(answer):
    return "".join(render(answer, "txt").decode().split())


def test_a_plan_is_called_for_only_where_it_would_clear_the_day():
    assert ask("2027-01-20").announce_by == ask("2027-01-20", shares=25_001).announce_by == date(2026, 12, 28)
    barred = ask("2027-01-20", trades=[PURCHASE])
    assert (barred.announce_by, barred.earliest_if_announced) == (None, date(2027, 5, 18))
    assert "今天披露则最早可卖出2027-05-18（待定）" in printed(barred)


def test_a_doubtful_next_day_comes_with_a_safe_one():
    answer = ask("2027-01-20", "agreement", trades=[PURCHASE])
    assert "2027-05-18（待定）下一个稳妥日期2027-05-19" in printed(answer)
    assert ask("2027-01-20", "agreement").next_open == date(2027, 4, 30)
    assert ask("2027-01-20", "agreement", listed=None).next_open is None


@pytest.mark.parametrize(("when", "projected"), [("2026-12-31", False), ("2027-01-04", True)])
def test_next_years_quota_is_said_to_be_projected(when, projected):
    assert ("2026年尚未结束" in printed(ask(when, "agreement"))) is projected


def test_the_ledger_shows_no_later_quota_than_the_days_unless_a_sale_draws_on_it():
    bonus = [{"date": "2027-06-10", "bonus": "0.5"}]
    sale = {"date": "2027-09-01", "person": "甲", "side": "sell", "shares": 100, "method": "agreement"}
    assert "37,500" not in printed(ask("2027-06-09", "agreement", actions=bonus))
    assert "37,400" in printed(ask("2027-06-09", "agreement", actions=bonus, trades=[sale]))


@pytest.mark.parametrize(("when", "bound"), [("2026-11-18", True), ("2026-11-20", False)])
def test_no_quota_is_shown_once_the_cap_has_ceased_to_bind(when, bound):
    gone = DIRECTOR | {"term_end": "2026-05-19", "left": "2026-03-02"}
    assert ("25,000" in printed(ask(when, "agreement", insiders=[gone]))) is bound


def test_a_yes_to_a_relative_says_what_was_not_checked():
    assert "未作核对" in printed(ask("2026-12-10", by="spouse"))
    assert "未作核对" not in printed(ask("2026-12-10", "agreement"))
