"""Two versions of a draft or of a plan file."""

from datetime import date

import pytest

from scripts.make_sample_draft import PACK, TARGET, TEXT
from scripts.sample_pack import sample_pack
from vestgate import InputError, compare_plans
from vestgate.api.export import export
from vestgate.inputs.files import MemoryFiles

DRAFT = TEXT.read_text(encoding="utf-8")
PLAN = """
company: {code: "600000", share_capital: 100000000}
validity_months: 48
averages: {1: 20.00, 20: 20.00}
grants:
  - {instrument: type1, shares: 30000, price: 10.00, roster: 名单.csv}
  - {instrument: type1, reserve: true, shares: 5000}
"""


def compared(old, new, suffix="md", **others):
    files = {f"a.{suffix}": old, f"b.{suffix}": new, **{f"{name}.csv": text for name, text in others.items()}}
    memory = MemoryFiles({name: text.encode() for name, text in files.items()})
    return compare_plans(f"a.{suffix}", f"b.{suffix}", files=memory, as_of=date(2026, 10, 1))


def facts(result):
    return {(change["fact"], change["old"], change["new"]) for change in result.to_dict()["changes"]}


def test_a_revision_gives_its_facts_their_places_and_the_findings_that_went():
    result = compared(DRAFT, sample_pack(DRAFT)["草案修订稿"])
    assert facts(result) == {
        ("announced", "2026-09-18", "2026-09-28"),
        ("grants.0.price", "12.60", "12.80"),
        ("grants.1.price", "12.60", "12.80"),
        ("grants.0.tranches.2.condition.revenue.growth", "0.5", "0.55"),
        ("text", "4.17%", "4.71%"),
        ("text", "268.56万股", "268.65万股"),
    }
    price = next(change for change in result.changes if change.fact == "grants.0.price")
    assert (price.old_where.file, price.new_where.file) == ("a.md", "b.md")
    assert "12.80元" in price.new_quote
    assert {finding.rule for finding in result.resolved} == {"stated-figure", "draft-consistency", "outdated-text"}
    assert (result.findings, result.exit_code()) == ((), 0)


def test_other_words_and_units_are_no_change():
    new = DRAFT.replace("12.60元/股", "每股12.6元").replace("318.65万股", "3,186,500股").replace("本激励计划", "本计划")
    result = compared(DRAFT, new.replace("不超过60个月", "不超过5年"))
    assert (result.changes, result.findings, result.resolved) == ((), (), ())


def test_a_new_clause_with_a_figure_is_shown():
    result = compared(DRAFT, DRAFT.replace("## 第七章", "归属后另须锁定9个月。\n\n## 第七章"))
    assert [(change.old, change.new_quote) for change in result.unmatched] == [(None, "归属后另须锁定9个月")]


def test_plan_files_are_compared_key_by_key_and_person_by_person():
    lists = {"名单": "姓名,获授数量\n甲一,10000\n乙二,20000\n", "新名单": "姓名,获授数量\n乙二,18000\n丙三,12000\n"}
    new = (
        PLAN.replace("10.00,", "9.00,").replace("名单", "新名单").replace("validity_months: 48", "validity_months: 132")
    )
    result = compared(PLAN, new, "yaml", **lists)
    assert facts(result) == {
        ("validity_months", 48, 132),
        ("grants.0.price", "10.00", "9.00"),
        ("grants.0.roster.甲一.shares", 10000, None),
        ("grants.0.roster.乙二.shares", 20000, 18000),
        ("grants.0.roster.丙三.shares", None, 12000),
    }
    assert "validity" in {finding.rule for finding in result.findings if finding.status == "breach"}
    assert result.exit_code() == 1


@pytest.mark.parametrize("extension", ["txt", "json", "csv", "html", "xlsx", "docx"])
@pytest.mark.parametrize("lang", ["zh", "en"])
def test_every_format(extension, lang):
    data = export(compared(DRAFT, DRAFT.replace("12.60元", "11.80元")), extension, lang=lang)
    assert data.startswith(b"PK") if extension.endswith("x") else b"11.80" in data


def test_a_version_that_is_no_plan_is_refused_by_name():
    with pytest.raises(InputError, match=r"b\.md"):
        compared(DRAFT, "定于周五开会。")


def test_the_samples_differ_only_as_their_texts_do():
    on_disk = compare_plans(TARGET, PACK / "草案修订稿.docx", as_of=date(2026, 10, 1))
    assert facts(on_disk) == facts(compared(DRAFT, sample_pack(DRAFT)["草案修订稿"]))


def test_what_both_registers_say_is_no_new_finding():
    plan = PLAN.replace("price: 10.00", "price: 10.00, date: 2026-06-01")
    plan += "register: [{date: 2026-07-01, kind: balance, outstanding: 1}]\n"
    result = compared(plan, plan, "yaml", 名单="姓名,获授数量\n甲,30000\n")
    assert (result.findings, result.resolved) == ((), ())
    assert "register-balance" in {finding.rule for finding in result.remaining}


def test_changes_may_reach_into_the_company_file_and_only_they_count_as_changed():
    company = "share_capital: 5亿\nactions: [{date: 2026-05-06, cash: 0.1}, {date: 2026-06-08, cash: 0.2}]\n"
    texts = {"a.yaml": PLAN, "b.yaml": PLAN, "c.yaml": company, "名单.csv": "姓名,获授数量\n甲,30000\n"}
    given = {"company": "c.yaml", "files": MemoryFiles({name: text.encode() for name, text in texts.items()})}
    result = compare_plans("a.yaml", "b.yaml", changes={"company.actions.1.cash": "0.3"}, **given)
    assert str(result.plan.company.actions[1].cash) == "0.3"
    assert "company.share_capital" not in {fact for fact, *_ in facts(result)}
    result = compare_plans("a.yaml", "b.yaml", changes={"company.share_capital": "2亿"}, **given)
    assert [(change.fact, change.new_where.file) for change in result.changes] == [("company.share_capital", "form")]


def test_two_grant_lists():
    old = "姓名,职务,获授数量\n甲,总经理,50000\n乙,核心骨干,20000\n丙,核心骨干,10000\n"
    result = compared(old, old.replace("50000", "60000").replace("乙,核心骨干,20000", "丁,独立董事,5000"), "csv")
    people = {each.fact.split(".")[3]: (each.old, each.new) for each in result.changes if each.fact.count(".") == 4}
    assert people == {"甲": (50000, 60000), "乙": (20000, None), "丁": (None, 5000)}
    assert [(each.rule, each.subject) for each in result.findings if each.status == "breach"] == [
        ("excluded-role", "丁")
    ]


def test_another_companys_file_is_pointed_out():
    result = compared(DRAFT, DRAFT.replace("300000", "300001"))
    assert "是否选错了文件" in export(result, "txt").decode()
