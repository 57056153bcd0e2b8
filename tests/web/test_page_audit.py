"""Auditing many lists, in a real browser."""

import openpyxl
from playwright.sync_api import expect

from tests.web.user import SAMPLES

LIST = "姓名,职务,获授的限制性股票数量（万股）\n甲某,董事,150\n"


def test_a_batch_is_sorted_and_filtered(user, tmp_path):
    user.go("批量核查")
    user("input[webkitdirectory]").set_input_files(SAMPLES / "audit")
    codes = user(".grid:visible tbody tr:visible td:first-child")
    expect(codes).to_have_text(["301990", "603990"])
    user.button("证券代码").dblclick()
    expect(codes).to_have_text(["603990", "301990"])
    user.page.get_by_role("searchbox").fill("个人上限")
    expect(codes).to_have_text(["301990"])
    assert "检查明细" in openpyxl.load_workbook(user.download("Excel", tmp_path)).sheetnames


def test_every_file_that_was_not_checked_is_named_in_sight(user):
    user.go("批量核查")
    user.drop(
        ("600001.csv", LIST), ("会议纪要.csv", "日期,事项\n1,2"), ("扫描件.jpg", b"\xff\xd8\xff"), ("名单.rar", b"Rar!")
    )
    expect(user(".report > .note.caution:visible")).to_contain_text(["会议纪要.csv", "名单.rar", "扫描件.jpg"])


def test_a_row_that_lacks_its_code_is_marked_until_it_is_typed(user, tmp_path):
    user.go("批量核查")
    user.drop(("甲.csv", LIST), ("600002.csv", LIST))
    expect(user.cell(1, "证券代码")).to_contain_class("breach")
    user.point(1, "证券代码")
    user.type("600001", "", "1亿", then="Tab")
    expect(user(".grid:visible")).to_contain_text("个人上限")
    user.drop(("600003.csv", LIST))
    expect(user.cell(2, "总股本")).to_have_text("1亿")
    assert "甲.csv,600001,,1亿" in user.download("下载清单", tmp_path).read_text("utf-8")


def test_a_manifest_that_comes_later_takes_the_place_of_the_rows(user):
    user.go("批量核查")
    user.drop(*(SAMPLES / "audit" / "lists").iterdir())
    expect(user.cell(0, "公司名称")).to_have_text("示例机械")
    user.drop(SAMPLES / "audit" / "manifest.csv")
    expect(user(".cells")).to_have_count(0)
    expect(user(".verdict.bad")).to_be_visible()


def test_a_manifest_dropped_on_the_first_screen_is_audited(user):
    user.drop(*(SAMPLES / "audit").rglob("*.csv"))
    expect(user("nav [aria-current=page]")).to_have_text("批量核查")
    expect(user(".grid:visible tbody tr:visible td:first-child")).to_have_text(["301990", "603990"])
