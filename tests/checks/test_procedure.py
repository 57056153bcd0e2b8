import pytest

from tests.builders import AS_OF, only, plan_files, statuses
from vestgate import check_plan
from vestgate.checks.run import CHECKS
from vestgate.inputs.files import MemoryFiles


@pytest.mark.parametrize(
    ("events", "status"),
    [
        (None, "unknown"),
        ([], "pass"),
        (["2025年财务报告被出具保留意见"], "pass"),
        (["内部控制被出具否定意见"], "breach"),
        ([{"name": "未按承诺分配利润", "until": "2026-05-19"}], "pass"),
        ([{"name": "未按承诺分配利润", "until": "2026-05-20"}], "breach"),
        ([{"name": "无法表示意见", "date": "2026-06-17"}], "warning"),
    ],
)
def test_company_eligibility(events, status):
    assert statuses("company-eligible", company={"disqualifications": events}) == [status]


@pytest.mark.parametrize(("given", "status"), [(None, "unknown"), (False, "pass"), (True, "breach")])
def test_financial_assistance(given, status):
    assert statuses("no-assistance", financial_assistance=given) == [status]


@pytest.mark.parametrize(
    ("keys", "status"),
    [
        ({}, "unknown"),
        ({"self_check": True}, "pass"),
        ({"self_check": False}, "breach"),
        ({"self_check": False, "approved": None}, "warning"),
        ({"self_check": True, "ineligible": ["甲"]}, "breach"),
        ({"self_check": True, "ineligible": ["乙"]}, "pass"),
    ],
)
def test_self_check(keys, status):
    assert statuses("insider-self-check", roster="姓名,获授数量\n甲,1500000\n", **keys) == [status]


@pytest.mark.parametrize(
    ("board", "instrument", "announced", "status"),
    [
        ("chinext", "type2", "2020-06-12", "pass"),
        ("chinext", "type2", "2020-06-11", "warning"),
        ("star", "type2", "2026-05-20", "pass"),
        ("bse", "type2", "2026-05-20", "warning"),
        ("sse-main", "option", "2026-05-20", "pass"),
        (None, "type2", "2026-05-20", "unknown"),
        ("star", None, "2026-05-20", "unknown"),
    ],
)
def test_instrument_and_board(board, instrument, announced, status):
    keys = {"company": {"board": board}, "first": {"instrument": instrument}, "announced": announced}
    assert statuses("instrument-board", **keys) == [status]


@pytest.mark.parametrize(
    ("start", "end", "opinion", "status"),
    [
        ("2026-05-21", "2026-05-30", "2026-06-05", "pass"),
        ("2026-05-22", "2026-05-30", "2026-06-05", "breach"),
        ("2026-05-21", "2026-05-30", "2026-06-06", "breach"),
        ("2026-05-21", "2026-06-10", "2026-06-05", "breach"),
        ("2026-05-21", "2026-05-30", None, "unknown"),
    ],
)
def test_posting(start, end, opinion, status):
    assert statuses("posting-period", posting={"start": start, "end": end, "opinion": opinion}) == [status]


def test_a_plan_with_no_facts_passes_nothing_and_hears_from_every_rule():
    result = check_plan("plan.yaml", files=MemoryFiles({"plan.yaml": b"format: 1\nname: x\n"}), as_of=AS_OF)
    assert {finding.rule for finding in result.findings} == set(CHECKS)
    assert {finding.status for finding in result.findings} == {"unknown"}


def test_before_the_encoded_law_only_arithmetic_is_judged():
    files = plan_files(announced="2016-06-01", approved="2016-06-20", first={"date": "2016-06-21"})
    judged = {f.rule for f in check_plan("plan.yaml", files=files, as_of=AS_OF).findings if f.status != "unknown"}
    assert judged == {"tranche-sum"}


def test_a_main_board_option_plan_is_not_judged_under_the_chinext_rules():
    found = only("instrument-board", company={"board": "sse-main"}, first={"instrument": "option"})
    assert (found.status, found.evidence, "创业板" in found.citation.render()) == ("pass", "T", False)
