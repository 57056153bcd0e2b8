"""A company kept in a folder, in a real browser."""

import json
import shutil
import socket

from playwright.sync_api import expect

from scripts.make_sample_draft import TEXT
from tests.web.user import CLEAN, DRAFT, SAMPLES
from vestgate.cli.main import main
from vestgate.web import folder as store

# The server dies when the first file of a save is in place, and the others are not.
DIE_IN_MID_SAVE = """
import os, pathlib
real = pathlib.Path.replace
def replace(staged, target):
    real(staged, target)
    if ".vestgate" not in str(target):
        os._exit(9)
pathlib.Path.replace = replace
"""


def checked(plan, capsys):
    capsys.readouterr()
    main(["check", str(plan), "--as-of", "2026-12-21", "--format", "json"])
    return json.loads(capsys.readouterr().out)


def add_event(user, name, start):
    user.go("公司资料")
    user.click("重大事件")
    user.point(0, "事项")
    user.press("Control+ArrowDown")
    user.paste([name, start])


def test_a_kept_draft_comes_back_whole_and_the_command_line_reads_it(tab, tmp_path, capsys):
    user = tab()
    user.drop(DRAFT)
    user.keep_in(root := tmp_path / "公司")
    user.enter("approved", "2026.10.12")
    user.saved()
    verdict, again = user(".verdict").inner_text(), tab()
    again.go("检查草案")
    expect(again(".verdict")).to_have_text(verdict)
    expect(again.breach("stated-figure").locator("blockquote")).to_contain_text("4.17%")
    assert (root / DRAFT.name).read_bytes() == DRAFT.read_bytes()
    result = checked(root / "2026年限制性股票激励计划.yaml", capsys)
    assert result["plan"]["approved"] == "2026-10-12"
    assert "plans" not in result["plan"]["company"] or result["plan"]["other_plans"] == []


def test_looking_around_a_folder_changes_nothing_in_it(tab, keeper, tmp_path):
    keeper.folder = store.Folder(root := shutil.copytree(SAMPLES / "two-plans", tmp_path / "公司"))
    before, user = {path: path.read_bytes() for path in root.iterdir()}, tab()
    for screen in user("nav a").all_inner_texts():
        user.go(screen)
        expect(user(".problems")).to_have_count(0)
    user.saved()
    assert {path: path.is_file() and path.read_bytes() for path in root.iterdir()} == before


def test_an_agenda_item_opens_the_job_that_deals_with_it(tab, keeper, tmp_path, capsys):
    keeper.folder = store.Folder(root := shutil.copytree(SAMPLES / "two-plans", tmp_path / "公司"))
    user = tab()
    user.click("第3个解除限售期的条件是否成就")
    user.drop(root / "assessments-2023-plan.csv")
    user.click("记入台账")
    user.click("记入台账")
    expect(user(".settled")).to_be_visible()
    user.go("首页")
    expect(user(".due").first).not_to_contain_text("第3个解除限售期的条件是否成就")
    user.saved()
    assert main(["agenda", str(root / "company.yaml"), "--as-of", "2026-12-21", "--format", "json"]) == 0
    assert not [
        item
        for item in json.loads(capsys.readouterr().out)["items"]
        if item["kind"] == "settle-due" and item["overdue"]
    ]


def test_two_tabs_lose_nothing_to_each_other(tab, tmp_path):
    one = tab()
    one.sample("检查草案")
    one.keep_in(tmp_path)
    other = tab()
    other.page.route("**/folder/**", lambda route: route.abort())  # so that it works on, unaware of the first
    add_event(other, "收购", "2027-02-01")
    other.go("检查草案")
    other.enter("headcount", "8")
    add_event(one, "重组", "2027-01-05")
    one.go("检查草案")
    one.enter("headcount", "9")
    one.saved()
    other.page.unroute("**/folder/**")
    other.come_back()
    expect(other(".news")).to_contain_text("激励对象人数：现为 9；您原先填的是 8")
    other.saved()
    text = (tmp_path / "company.yaml").read_text("utf-8")
    assert text.count("重组") == text.count("收购") == 1


def test_an_edit_made_outside_is_taken_in_and_a_broken_one_is_not_overwritten(user, tmp_path):
    user.sample("挑选日期")
    user.keep_in(tmp_path)
    plan = tmp_path / "plan.yaml"
    good = plan.read_text("utf-8").replace("headcount: 76", "headcount: 75")
    plan.write_text(broken := good + "grants: [", "utf-8")
    user.enter("approved", "2026-06-12")
    expect(user(".failure")).to_contain_text("plan.yaml")
    assert plan.read_text("utf-8") == broken
    plan.write_text(good, "utf-8")
    user.come_back()
    user.saved()
    assert plan.read_text("utf-8") == good.replace("\napproved: 2026-06-11", "\napproved: 2026-06-12")


def test_a_half_typed_row_outlives_the_tab_and_stays_out_of_the_files(tab, tmp_path, capsys):
    user = tab()
    user.sample("挑选日期")
    user.keep_in(tmp_path)
    add_event(user, "重组", "下周")
    user.saved()
    assert checked(tmp_path / "plan.yaml", capsys)["plan"]["company"]["events"] == []
    again = tab()
    again.go("公司资料")
    again.click("重大事件")
    expect(again.cell(0, "发生日")).to_have_text("下周")
    expect(again.cell(0, "发生日")).to_contain_class("breach")


def test_a_full_disk_is_told_and_the_change_is_saved_once_there_is_room(user, tmp_path, monkeypatch):
    def full(path, data):
        raise OSError(28, "No space left on device")

    user.sample("挑选日期")
    user.keep_in(tmp_path)
    with monkeypatch.context() as patch:
        patch.setattr(store, "_write", full)
        user.enter("approved", "2026-06-12")
        expect(user(".failure")).to_contain_text("磁盘已满")
        assert "\napproved: 2026-06-11" in (tmp_path / "plan.yaml").read_text("utf-8")
    user.saved()
    assert "\napproved: 2026-06-12" in (tmp_path / "plan.yaml").read_text("utf-8")


def test_a_server_killed_in_mid_save_loses_nothing(tab, serve, tmp_path, capsys):
    root = shutil.copytree(CLEAN, tmp_path / "公司")
    with socket.create_server(("127.0.0.1", 0)) as spare:
        port = spare.getsockname()[1]
    server, start = serve(root, "--port", port, first=DIE_IN_MID_SAVE)
    user = tab(start)
    user.go("挑选日期")
    user.enter("approved", "2026-06-12")
    assert server.wait(30) == 9
    user.enter("grants.0.date", "2026-06-22")
    expect(user(".failure")).to_contain_text("连不上")
    again = tab(serve(root, "--port", port)[1])
    again.go("挑选日期")
    expect(again.box("approved")).to_have_value("2026-06-12")
    user.saved()
    plan = checked(root / "plan.yaml", capsys)["plan"]
    assert (plan["approved"], plan["grants"][0]["date"]) == ("2026-06-12", "2026-06-22")


def test_an_earlier_version_is_restored_and_a_clearance_stays(user, tmp_path):
    user.sample("买卖预审")
    user.keep_in(tmp_path)
    add_event(user, "重组", "2026-12-01")
    user.go("买卖预审")
    user.click("留存并出具确认函")
    user.saved()
    user.click("历史版本")
    user.click(user("dialog .option").last)
    expect(user(".news")).to_contain_text("已恢复")
    expect(user(".reply")).to_contain_text("尚未披露的重大事件")
    expect(user(".reply")).not_to_contain_text("重组")
    assert "重组" not in (tmp_path / "company.yaml").read_text("utf-8")


def test_a_folder_that_holds_a_company_is_not_saved_over(user, tmp_path):
    root = shutil.copytree(CLEAN, tmp_path / "公司")
    user.sample("检查草案")
    user.click("保存到本机")
    user("dialog input").fill(str(root))
    user.click("保存")
    expect(user("dialog")).to_contain_text("已经保存了一家公司")
    assert sorted(path.name for path in root.iterdir()) == sorted(path.name for path in CLEAN.iterdir())


def test_another_companys_plan_in_the_folder_is_named_and_left_alone(tab, keeper, tmp_path):
    for code in ("600001", "600002"):
        (tmp_path / f"{code}.yaml").write_text(f"company: {{code: '{code}'}}\ngrants: [{{shares: 100}}]")
    keeper.folder, before = store.Folder(tmp_path), (tmp_path / "600002.yaml").read_bytes()
    user = tab()
    expect(user(".news")).to_contain_text("600002.yaml 是另一家公司的计划")
    add_event(user, "重组", "2027-01-05")
    user.saved()
    assert "company: company.yaml" in (tmp_path / "600001.yaml").read_text("utf-8")
    assert "600001" in (tmp_path / "company.yaml").read_text("utf-8")
    assert (tmp_path / "600002.yaml").read_bytes() == before


def test_a_warning_confirmed_on_a_draft_is_confirmed_in_the_kept_file(user, tmp_path, capsys):
    text = TEXT.read_text("utf-8") + "\n\n公司聘请独立财务顾问对本激励计划定价的合理性发表意见。\n"
    user.drop(("草案.md", text))
    user.enter("grants.0.price", "12")
    warning = user('.finding.caution[data-rule="price-floor"]')
    expect(warning).to_contain_text("写明聘请独立财务顾问")
    warning.get_by_role("textbox").fill("顾问已发表意见")
    user.click("确认此项", warning)
    user.keep_in(tmp_path)
    (plan,) = set(tmp_path.glob("*.yaml")) - {tmp_path / "company.yaml"}
    floors = [each for each in checked(plan, capsys)["findings"] if each["rule"] == "price-floor"]
    assert [each["confirmed"]["reason"] for each in floors if each["status"] == "warning"] == ["顾问已发表意见"]
