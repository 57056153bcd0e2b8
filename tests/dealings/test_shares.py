from fractions import Fraction

import pytest

from tests.dealings.facts import audited, buy, day, insider, sell, verdict
from vestgate.model.actions import Action
from vestgate.model.terms import Board
from vestgate.reports.output import render

BONUS = (Action(date=day("2026-06-10"), bonus=Fraction(2, 5)),)


def figures(*records, **changes):
    quota = audited(*records, **changes).quotas[0]
    return quota.base, quota.quota, quota.used, quota.left


@pytest.mark.parametrize(
    ("holding", "board", "sold", "status"),
    [
        (100_000, Board.CHINEXT, 25_000, "pass"),
        (100_000, Board.CHINEXT, 25_001, "breach"),
        (100_001, Board.CHINEXT, 25_001, "breach"),
        (100_002, Board.CHINEXT, 25_001, "warning"),
        (100_002, Board.SZSE_MAIN, 25_002, "breach"),
        (100_002, Board.SSE_MAIN, 25_001, "breach"),
        (100_002, None, 25_001, "warning"),
        (1000, Board.STAR, 1000, "pass"),
        (1001, Board.STAR, 251, "breach"),
    ],
)
def test_the_cap_at_its_limit(holding, board, sold, status):
    assert verdict("annual-cap", sell("2026-05-20", sold), who=insider(holding=holding), board=board) == status


def test_a_holding_that_has_become_small_may_all_go():
    records = sell("2026-05-20", 300), sell("2026-05-21", 900)
    assert verdict("annual-cap", *records, who=insider(holding=1200)) == "pass"
    assert figures(*records, who=insider(holding=1200)) == (1200, 1200, 1200, 0)


def test_a_small_restricted_grant_is_not_a_small_holding_to_sell():
    records = buy("2026-05-12", 800, method="restricted-grant"), sell("2026-06-10", 800)
    assert verdict("annual-cap", *records, who=insider(holding=0)) == "breach"


def test_new_shares_add_a_quarter_only_from_their_date():
    exercise = buy("2026-06-22", 4000, method="exercise")
    assert verdict("annual-cap", exercise, sell("2026-06-18", 26_000)) == "breach"
    assert verdict("annual-cap", sell("2026-06-22", 26_000), exercise) == "pass"


def test_restricted_shares_count_from_next_year():
    grant = buy("2025-06-23", 40_000, method="restricted-grant")
    assert figures(grant, year=2025) == (100_000, 25_000, 0, 25_000)
    assert figures(grant) == (140_000, 35_000, 0, 35_000)


def test_a_bonus_issue_scales_only_what_is_left():
    assert figures(sell("2026-05-20", 5000), actions=BONUS) == (100_000, 33_000, 5000, 28_000)
    assert verdict("annual-cap", sell("2026-06-09", 25_001), actions=BONUS) == "breach"
    assert verdict("annual-cap", sell("2026-06-10", 35_000), actions=BONUS) == "pass"
    assert figures(actions=BONUS, year=2027)[0] == 140_000


@pytest.mark.parametrize("method", ["court", "inheritance", "property-division"])
def test_involuntary_transfers_use_no_quota_but_lower_next_years_base(method):
    transfer = sell("2025-05-20", 60_000, method=method)
    assert figures(transfer, year=2025) == (100_000, 25_000, 0, 25_000)
    assert figures(transfer)[:2] == (40_000, 10_000)


def test_relatives_touch_neither_holding_nor_quota():
    assert figures(sell("2026-05-20", 900_000, by="spouse")) == (100_000, 25_000, 0, 25_000)


@pytest.mark.parametrize(
    ("when", "status"), [("2026-07-08", "breach"), ("2026-07-09", "warning"), ("2026-07-10", "pass")]
)
def test_an_early_leaver_is_bound_for_the_term_and_six_months(when, status):
    who = insider(term_end="2026-01-09", left="2025-03-03")
    assert verdict("annual-cap", sell(when, 30_000), who=who) == status


@pytest.mark.parametrize("who", [insider(term_end="2025-01-09"), insider(term_end=None, left="2025-01-09")])
def test_whether_the_cap_still_binds_may_be_unknown(who):
    assert verdict("annual-cap", sell("2026-05-20", 30_000), who=who) == "unknown"
    assert verdict("annual-cap", sell("2026-05-20", 25_000), who=who) == "pass"


def test_someone_long_gone_has_no_quota():
    quota = audited(who=insider(term_end="2024-01-09", left="2024-01-09")).quotas[0]
    assert (quota.cap, quota.quota, quota.until) == (None, None, day("2024-07-09"))


@pytest.mark.parametrize("change", [{"holding": None}, {"holding_date": None}, {"holding_date": "2026-03-31"}])
def test_a_missing_opening_holding_is_unknown(change):
    result = audited(sell("2026-05-20"), who=insider(**change))
    assert [finding.status for finding in result.findings if finding.rule == "annual-cap"] == ["unknown"]
    assert (result.quotas[0].base, result.quotas[0].left) == (None, None)


def test_a_balance_in_the_new_year_holiday_is_the_closing_holding():
    assert figures(who=insider(holding_date="2026-01-01"))[0] == 100_000


def test_trades_up_to_the_holding_date_are_already_in_it():
    assert figures(sell("2025-12-31", 500_000), who=insider(holding_date="2025-12-31"))[0] == 100_000


def test_the_articles_may_lower_the_cap_but_not_raise_it():
    assert verdict("annual-cap", sell("2026-05-20", 20_001), annual_cap=Fraction(1, 5)) == "breach"
    assert figures(annual_cap=Fraction(1, 2))[1] == 25_000


def test_the_ledger_adds_up():
    quota = audited(sell("2026-05-20", 5000), buy("2026-07-01", 1001, method="vesting"), actions=BONUS).quotas[0]
    assert [(line.entry, line.holding, line.change, line.left) for line in quota.ledger] == [
        ("opening", 100_000, 25_000, 25_000),
        ("sale", 95_000, -5000, 20_000),
        ("issue", 133_000, 8000, 28_000),
        ("new", 134_001, 250, 28_250),
    ]


def test_the_citation_follows_the_company_laws_renumbering():
    def citation(when):
        return next(str(f.citation) for f in audited(sell(when, 30_000), year=2024).findings if f.rule == "annual-cap")

    assert "141" in citation("2024-06-28")
    assert "160" in citation("2024-07-01")


def test_bonus_shares_in_two_rows_of_one_ex_date_add_up():
    rows = tuple(Action(date=day("2026-06-10"), bonus=Fraction(tenths, 10)) for tenths in (2, 3))
    assert verdict("annual-cap", sell("2026-06-10", 37_500), actions=rows) == "pass"
    assert verdict("annual-cap", sell("2026-06-10", 37_501), actions=rows) == "breach"


@pytest.mark.parametrize(("year", "shown"), [(2025, False), (2026, True), (2027, True), (2028, False)])
def test_a_leavers_quota_names_the_ban_in_the_years_that_it_touches(year, shown):
    text = render(audited(who=insider(left="2026-09-30"), year=year), "txt").decode()
    assert ("离任后禁售至 2027-03-30" in text) is shown
