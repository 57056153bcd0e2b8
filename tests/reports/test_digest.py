from vestgate import plan_expense
from vestgate.reports.digest import Digest
from vestgate.resources import data_dir
from vestgate.text import render


def test_a_rule_that_spares_one_grant_is_not_called_idle_for_all():
    findings = plan_expense(
        data_dir("samples") / "draft" / "草案.docx", changes={"grants.0.date": "2026-10-20"}
    ).findings
    assert [render(title, "zh") for title in Digest(findings, 5).idle_rules()] == ["股份支付费用（预留授予）"]
    alone = [one for one in findings if one.subject == "预留授予"]
    assert [render(title, "zh") for title in Digest(alone, 5).idle_rules()] == ["股份支付费用"]
