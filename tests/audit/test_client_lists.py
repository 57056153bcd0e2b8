"""Grant lists as clients send them, and the report that an auditor reads."""

import shutil
from io import BytesIO

import openpyxl
import pytest

from scripts.make_sample_draft import TARGET
from tests.audit.test_audit import AS_OF, MANIFEST, audit, listing, plan, verdict, write
from vestgate import audit_plans
from vestgate.api.export import export
from vestgate.inputs.files import MemoryFiles
from vestgate.inputs.folders import why_unread
from vestgate.reports.layout import lay_out
from vestgate.reports.output import render
from vestgate.reports.report import Grid
from vestgate.web.manifests import rows_for

THREE = listing(600_000) + "乙,董事,1000\n丙,董事,2000\n"


def manifest(*rows):
    return {"清单.csv": MANIFEST + "\n".join(rows)}


def row(file, day="", instrument="期权", code=600001, capital="1亿"):
    return f"{file},{code},{capital},{instrument},2026年计划,{day},,0"


def test_a_copy_of_a_list_is_not_added_to_it():
    result = audit(manifest(row("a.csv"), row("a - 副本.csv")) | {"a.csv": THREE, "a - 副本.csv": THREE})
    assert (verdict(result, "person-cap"), result.summary.errors) == (("pass", 600_000), 0)
    assert "与 a.csv 完全相同" in export(result, "txt").decode()


@pytest.mark.parametrize("other", [row("b.csv", "2026-06-18"), row("b.csv", instrument="限制性股票")])
def test_the_same_list_for_another_grant_is_added(other):
    result = audit(manifest(row("a.csv"), other) | {"a.csv": THREE, "b.csv": THREE})
    assert verdict(result, "person-cap") == ("breach", 1_200_000)


def test_versions_of_a_list_are_neither_added_nor_passed_and_parts_are_added():
    files = manifest(row("a.csv"), row("b.csv")) | {"a.csv": THREE}
    result = audit(files | {"b.csv": THREE.replace("2000", "1500")})
    assert verdict(result, "person-cap", 0)[0] == "unknown"
    assert "两个版本" in result.plans[1].error()
    assert verdict(audit(files | {"b.csv": listing(600_000) + "丁,董事,1000"}), "person-cap") == ("breach", 1_200_000)


def test_a_reserve_alone_is_not_the_whole_plan():
    result = audit(manifest(row("预留.csv")) | {"预留.csv": listing(5000)})
    assert {verdict(result, rule)[0] for rule in ("reserve-cap", "total-cap", "person-cap")} == {"unknown"}


def test_an_unusable_row_keeps_its_own_companys_sums_open():
    rows = row("a.csv"), "b.csv,600001,1亿,期权,,2025-13-01,,0", row("a.csv", code=600002)
    result = audit(manifest(*rows) | {"a.csv": THREE, "b.csv": THREE})
    assert [verdict(result, rule, 0)[0] for rule in ("person-cap", "total-cap")] == ["unknown", "unknown"]
    assert verdict(result, "person-cap") == ("pass", 600_000)


def test_the_first_grants_row_gives_the_capital_and_the_difference_is_told():
    rows = row("预留.csv", capital="2亿"), row("a.csv")
    result = audit(manifest(*rows) | {"a.csv": listing(990_001), "预留.csv": listing(10_000)})
    assert verdict(result, "person-cap") == ("breach", 1_000_001)
    assert "“总股本”却不一致，已按 100,000,000" in export(result, "txt").decode()


def test_a_hidden_extension_is_found_unless_two_files_have_the_name():
    files = manifest(row("名单")) | {"名单.csv": THREE}
    assert audit(files).summary.errors == 0
    assert audit(files | {"名单.tsv": THREE}).summary.errors == 1


def test_each_sheet_of_a_workbook_can_be_a_grant():
    book, data = openpyxl.Workbook(), BytesIO()
    for name, shares in (("首次授予", 900_000), ("预留授予", 100_001)):
        sheet = book.create_sheet(name)
        sheet.append(["姓名", "职务", "获授数量"])
        sheet.append(["甲", "总经理", shares])
    book.save(data)

    def audited(*cells):
        files = {"名单.xlsx": data.getvalue(), "m.csv": (MANIFEST + "\n".join(map(row, cells))).encode()}
        assert rows_for(files) == []
        return audit_plans(files, as_of=AS_OF, files=MemoryFiles(files))

    rows = rows_for({"名单.xlsx": data.getvalue()})
    assert [each["是否预留"] for each in rows] == ["否", "是"]
    result = audited(*(each["名单文件"] for each in rows))
    assert (verdict(result, "person-cap"), verdict(result, "reserve-cap")[0]) == (("breach", 1_000_001), "pass")
    assert "名单.xlsx [首次授予]" in audited("名单.xlsx").plans[0].error()
    assert "没有名为“第三批”" in audited("名单.xlsx [第三批]").plans[0].error()


@pytest.mark.parametrize(
    ("name", "data", "words"),
    [("a.csv", THREE, "是一份名单"), ("a.csv", "客户,电话\n甲,1", "表格"), ("a.xlsx", "PK\x03\x04", "损坏")],
)
def test_a_table_that_nothing_names_says_what_it_is(name, data, words):
    assert words in why_unread(name, MemoryFiles({name: data.encode()})).render()


@pytest.fixture(scope="module")
def batch():
    lists = {"a.csv": listing(1000), "b.csv": listing(1_000_001)}
    rows = row("a.csv"), row("a.csv", code=600002, capital=""), row("b.csv", code=600003)
    return audit(manifest(*rows) | lists | {"draft.yaml": plan(2026, 1000, code="600004")})


def test_the_report_opens_with_whom_to_call_and_why(batch):
    text = export(batch, "txt").decode().partition("【")[0]
    lines = [line.split() for line in text.splitlines() if "6000" in line]
    assert lines == [["600003", "违规", "个人上限（甲）"], ["600002", "待补充", "缺总股本，个人和总量上限未能核对"]]
    assert "定价下限" in text.partition("不能视为通过")[2]


def test_the_tables_add_up_to_the_verdict(batch):
    report = lay_out(batch)
    grids = {block.title.render(): block for block in report.blocks if isinstance(block, Grid)}
    rules = grids["按规则汇总"]
    assert "待后续步骤" in report.verdict.text.render()
    for header, total in zip(rules.headers[2:], rules.totals[2:], strict=True):
        assert not total or f"{total} 项{header.render()}" in report.verdict.text.render()
        for grid in (rules, grids["按公司汇总"]):
            assert sum(line[grid.headers.index(header)] for line in grid.rows) == total


def test_every_finding_in_the_workbook_names_its_company(batch):
    book = openpyxl.load_workbook(BytesIO(render(batch, "xlsx")))
    rows = list(book["检查明细"].values)[1:]
    assert (len(rows), rows[0][0], book.sheetnames[1]) == (len(batch.findings), "600003", "违规与提示")
    assert all(line[0] for line in rows)


def test_a_folder_is_audited_with_the_manifest_in_it(tmp_path):
    rows = manifest(row("名单/a.csv"), row("名单/gone.csv", code=600002))
    lists = {"名单/a.csv": listing(1_000_001), "名单/漏列.csv": THREE, "b.yaml": plan(2026, 1000, code="600003")}
    write(tmp_path, rows | {"旧表.csv": rows["清单.csv"]} | lists)
    steps = []
    result = audit_plans(tmp_path, as_of=AS_OF, progress=lambda *step: steps.append(step))
    assert [(each.code, bool(each.problems)) for each in result.plans] == [
        ("600003", False),
        ("600001", False),
        ("600002", True),
    ]
    assert all(done <= total for done, total in steps) and steps[-1][0] == steps[-1][1]
    text = export(result, "txt").decode()
    assert "有 1 份名单未列入核查清单" in text
    assert ["600002", "待补充", "1", "份文件无法使用"] in [line.split() for line in text.splitlines()]


def test_a_copy_of_a_draft_is_checked_once(tmp_path):
    for name in ("草案 (1).docx", "草案.docx"):
        shutil.copy(TARGET, tmp_path / name)
    result = audit_plans(tmp_path, as_of=AS_OF)
    assert [each.file for each in result.plans] == [str(tmp_path / "草案.docx")]
    assert "草案.docx 完全相同" in result.passed_over[0].reason.render()


def test_marked_lists_of_one_name_are_told_apart_by_their_folders(tmp_path):
    lists = {f"{client}/名单.csv": listing(1_000_001) for client in "甲乙"}
    write(tmp_path, manifest(row("甲/名单.csv"), row("乙/名单.csv", code=600002)) | lists)
    book = openpyxl.load_workbook(BytesIO(export(audit_plans(tmp_path, as_of=AS_OF), "xlsx")))
    assert book.sheetnames[-2:] == ["标注-甲-名单", "标注-乙-名单"]
