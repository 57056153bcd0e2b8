import html
import io
import zipfile
from dataclasses import replace

import pytest

from tests.builders import AS_OF, plan_files
from vestgate import InputError, audit_dealings, audit_plans, check_plan
from vestgate.inputs.files import MemoryFiles
from vestgate.model.plain import figures_of
from vestgate.reports.output import render

REASON = "已聘请独立财务顾问"
ENTRY = {"rule": "price-floor", "subject": "首次", "reason": REASON, "date": "2026-05-20"}


def files(*entries, price="9", **keys):
    return plan_files(first={"price": price}, averages={1: 20, 20: 19}, confirmed=list(entries), **keys)


def checked(rule, *entries, **keys):
    """The result with only this rule's findings."""
    result = check_plan("plan.yaml", files=files(*entries, **keys), as_of=AS_OF)
    return replace(result, findings=tuple(finding for finding in result.findings if finding.rule == rule))


@pytest.mark.parametrize(
    ("change", "confirmed"),
    [({}, True), ({"subject": None}, True), ({"rule": "定价下限"}, True), ({"subject": "预留"}, False)],
)
def test_a_confirmed_warning_keeps_its_status_and_no_longer_fails_a_strict_run(change, confirmed):
    result = checked("price-floor", ENTRY | change)
    (finding,) = result.to_dict()["findings"]
    assert (finding["status"], result.exit_code(strict=True)) == ("warning", int(not confirmed))
    assert finding["confirmed"] == ({"reason": REASON, "date": "2026-05-20"} if confirmed else None)
    assert ("未予使用" in render(result, "txt").decode()) != confirmed


def test_an_unknown_can_be_confirmed_and_a_breach_cannot():
    assert checked("disqualified", {"rule": "disqualified", "reason": "书面承诺"}).exit_code(strict=True) == 0
    result = checked("price-par", ENTRY | {"rule": "price-par"}, company={"par_value": 10})
    assert (result.findings[0].confirmed, result.exit_code()) == (None, 1)
    assert "违规不能通过确认消除" in render(result, "txt").decode()


def test_a_confirmation_of_figures_lapses_when_they_change():
    entry = ENTRY | {"figures": figures_of(checked("price-floor").findings[0])}
    assert checked("price-floor", entry).findings[0].confirmed
    changed = checked("price-floor", entry, price="8")
    assert not changed.findings[0].confirmed
    assert "已失效" in render(changed, "txt").decode()


def test_a_misspelt_rule_is_refused_with_the_nearest():
    with pytest.raises(InputError, match=r"plan.yaml 第\d+行.*price-floor"):
        checked("price-floor", ENTRY | {"rule": "price-flor"})


@pytest.mark.parametrize("kind", ["txt", "html", "csv", "docx", "xlsx"])
def test_every_report_prints_the_reason(kind):
    for result in (checked("price-floor", ENTRY), audit_plans(["plan.yaml"], files=files(ENTRY), as_of=AS_OF)):
        data = render(result, kind)
        if zipfile.is_zipfile(io.BytesIO(data)):
            with zipfile.ZipFile(io.BytesIO(data)) as archive:
                data = b"".join(map(archive.read, archive.namelist()))
        assert REASON in html.unescape(data.decode(errors="ignore"))


def test_a_companys_list_serves_its_dealings():
    company = {"confirmed": [{"rule": "short-swing", "reason": "已核对中登记录"}]}
    findings = audit_dealings("plan.yaml", files=plan_files(company), as_of=AS_OF).findings
    assert [finding.rule for finding in findings if finding.confirmed] == ["short-swing"]


def test_a_result_names_the_defaults_that_it_leans_on():
    silent = checked("price-floor")
    stated = checked("price-floor", company={"state_controlled": "否", "events": []})
    assert set(silent.to_dict()["assumptions"]) - set(stated.to_dict()["assumptions"]) == {"private", "events"}
    for result in (silent, audit_plans(["plan.yaml"], files=files(), as_of=AS_OF)):
        assert "公司不是国有控股上市公司" in render(result, "txt").decode()


def test_a_saved_confirmation_of_a_spouses_trade_still_holds():
    company = """
board: chinext
reports: [{kind: half-year, year: 2026, published: 2026-08-27}]
insiders: [{name: 甲, role: 董事, term_start: 2025-01-10, term_end: 2028-01-09}]
trades: [{person: 甲, relation: spouse, date: 2026-08-12, side: sell, shares: 100}]
confirmed: [{rule: trade-blackout, reason: 公司制度不约束配偶, date: 2026-09-01, figures: f231d0ca7787}]
"""
    result = audit_dealings("company.yaml", files=MemoryFiles({"company.yaml": company.encode()}), as_of=AS_OF)
    assert [bool(finding.confirmed) for finding in result.findings if finding.status == "warning"] == [True]
