"""Picking dates and running a plan, in a real browser."""

import pytest
from playwright.sync_api import expect

from tests.web.user import CLEAN

REPORTS = "company.reports"
HALF_YEAR_2027 = 7  # its row in the sample


def day(user, date):
    return user(f'[data-date="{date}"]').first


def test_a_day_says_why_and_the_calendar_follows_an_event(user, tmp_path):
    user.sample("挑选日期")
    why = user(".why:visible")
    user.click(day(user, "2027-08-10"))
    expect(why).to_contain_text("半年度报告")
    user.press(*["ArrowUp"] * 5)
    expect(day(user, "2027-07-06")).to_be_focused()
    expect(why).to_contain_text("可用")
    user.click(user(".side summary", has_text="重大事件"))
    user.click("添加", user('[data-path="company.events"]'))
    user.enter("company.events.0.name", "重大资产重组")
    expect(user(".notice")).to_have_text("填完这一项，结果就会更新。")
    user.box("approved").focus()
    expect(user('[data-path="company.events.0.start"] .mistake')).to_be_visible()
    user.enter("company.events.0.start", "2027-07-05")
    user.enter("company.events.0.disclosed", "2027-07-09")
    expect(day(user, "2027-07-12")).to_have_class("day open")
    expect(day(user, "2027-07-06")).to_have_class("day blocked")
    expect(why).to_contain_text("重大资产重组")
    assert "重大资产重组" in user.download("日历文件", tmp_path).read_text("utf-8").replace("\n ", "")


@pytest.mark.parametrize("cleared_first", [False, True])
@pytest.mark.parametrize(("answer", "state"), [("推迟披露", "blocked"), ("Escape", "blocked"), ("原来填错了", "open")])
def test_a_report_that_moves_later_is_postponed_or_corrected(user, answer, state, cleared_first):
    user.sample("挑选日期")
    user.point(HALF_YEAR_2027 - 2, "预约披露日", REPORTS)  # the annual report, booked for 2027-04-20
    if cleared_first:
        user.press("Delete")
    user.type("2027.4.29")
    expect(user("dialog")).to_contain_text("2026 年报由 2027-04-20 改为 2027-04-29")
    user.press(answer) if answer == "Escape" else user.click(answer)
    user.enter("grants.0.date", "2026-03-18")
    expect(day(user, "2027-04-07")).to_have_class(f"day {state}")
    expect(day(user, "2027-04-21")).to_have_class("day blocked")


def test_a_second_postponement_keeps_the_date_first_booked(user):
    user.sample("挑选日期")
    expect(day(user, "2027-08-30")).to_have_class("day open")
    user.point(HALF_YEAR_2027, "预约披露日", REPORTS)
    user.type("2027-08-31")
    expect(day(user, "2027-08-30")).to_have_class("day blocked")
    expect(day(user, "2027-08-03")).to_have_class("day blocked")


def test_a_grant_date_is_picked_from_nothing_but_the_form(user):
    user.go("挑选日期")
    user.click("直接填写")
    user.enter("approved", "2026.12.18")
    user.click(day(user, "2026-12-26"))
    expect(user.button("定为授予日")).to_have_count(0)
    user.click(day(user, "2026-12-22"))
    user.click("定为授予日")
    expect(user.box("grants.0.date")).to_have_value("2026-12-22")
    expect(user(".pairs")).to_contain_text("2026-12-22")


def test_a_closure_is_typed_where_it_matters(user):
    user.sample("挑选日期")
    user.click(user('[data-fold="company.closures"] > summary'))
    user.enter("company.closures", "2027-07-06")
    expect(day(user, "2027-07-06")).to_have_class("day closed")


def test_dropped_assessments_give_the_tables(user):
    user.go("归属与费用")
    user.drop(*(path for path in CLEAN.iterdir() if path.name != "assessments.csv"))
    user.enter("ask.on", "2027-06-21")
    expect(user('[data-fact="assessments"]')).to_be_visible()
    user.drop(("结果.csv", (CLEAN / "assessments.csv").read_bytes()))
    expect(user(".verdict")).to_contain_text("1,120,100")
    user.click("费用摊销")
    expect(user(".report")).to_contain_text("2028")


def test_the_second_tranche_does_not_vest_on_the_assessments_of_the_first(user):
    user.sample("归属与费用")
    expect(user(".verdict")).to_contain_text("1,120,100")
    user.pick("ask.tranche", "第 2 期")
    user.point(2, "营业收入", "company.results")
    user.type("9亿")
    expect(user('[data-fact="assessments"]')).to_be_visible()
    expect(user.box("ask.on")).to_have_value("")
    expect(user.cell(0, "考核评级")).to_be_empty()
    user.drop(("assessments.csv", "姓名,考核评级\n赵某甲,不合格"))
    expect(user.cell(0, "考核评级")).to_have_text("不合格")
    user.pick("ask.tranche", "第 1 期")
    expect(user(".verdict")).to_contain_text("1,120,100")


def test_assessments_are_typed_beside_the_names_of_the_list(user):
    user.sample("归属与费用")
    user.click("不用 assessments.csv")
    user.point(0, "考核评级")
    user.type("良好", "很好")
    expect(user.cell(1, "考核评级")).to_contain_class("breach")
    user.press("Control+z")
    expect(user(".report tr", has_text="赵某甲").first).to_contain_text("60,000")


def test_a_plan_is_run_from_a_leaver_to_the_years_table(user):
    user.sample("归属与费用")
    user.as_of("2028-01-10")
    user.go("台账与年报")
    user.click("记录离职或异动")
    user.enter("entry.person", "员工01")
    user.enter("entry.date", "2027-03-01")
    user.click("记入")
    expect(user(".verdict")).to_contain_text("30,000")
    user.click("结算一期")
    expect(user(".verdict")).to_contain_text("1,105,100")
    user.click("记入台账")
    user.click("记入台账")
    expect(user(".settled")).to_contain_text("2027-06-21")
    user.go("台账与年报")
    user.click("登记归属")
    user.enter("entry.date", "2027-07-06")
    user.enter("entry.close", "30")
    user.click("记入")
    user.pick("ask.period", "2027 年度")
    expect(user(".report h1")).to_contain_text("2027-01-01 至 2027-12-31")
    expect(user(".report .grid").first).to_contain_text("1,105,100")
    user.pick("ask.period", "2026 年度")
    expect(user(".report .grid").first).not_to_contain_text("1,105,100")
    user.pick("ask.period", "2027 年度")
    user.pick("ask.statement", "个人所得税")
    expect(user(".verdict")).to_contain_text("应扣缴")


def test_a_later_date_that_comes_in_a_table_is_asked_about_too(user):
    user.sample("挑选日期")
    user.go("公司资料")
    user.drop(("预约.csv", "报告类型,会计年度,预约披露日\n年报,2026,2027-04-29"))
    user.click("推迟披露")
    expect(user(".cells .line", has_text="2027-04-20")).to_contain_text("2027-04-29")


def test_a_leaver_is_recorded_once_for_every_plan_that_lists_them(user):
    user.click("试用示例公司")
    user.go("台账与年报")
    user.click("记录离职或异动")
    user.enter("entry.person", "周某丁")
    user.click("记入")
    expect(user("dialog")).to_contain_text("周某丁也在“2025年计划”的名单中")
    user.click("记入")
    user.page.get_by_label("当前计划").select_option(label="2025年计划")
    expect(user(".cells .line", has_text="周某丁").last).to_contain_text("辞职")
    for path, label in {"ask.scope": "全部计划", "ask.statement": "个人所得税"}.items():
        user.pick(path, label)
        expect(user(".problems")).to_have_count(0)
    expect(user(".report h1")).to_contain_text("税")


def test_the_tax_counts_every_plan_whichever_is_open(user):
    user.click("试用示例公司")
    user.go("台账与年报")
    user.pick("ask.statement", "个人所得税")
    for index in (0, 1):
        user.page.get_by_label("当前计划").select_option(index=index)
        user.wait()
        expect(user(".verdict")).to_contain_text("应扣缴 932,812.50 元")


def test_a_missing_close_is_asked_for_in_sight_and_leads_to_its_grid(user):
    user.click("试用示例公司")
    user.page.get_by_label("当前计划").select_option(label="2025年计划")
    user.go("台账与年报")
    user.click("登记归属")
    user.pick("entry.grant", "股票期权")
    for key, text in {"tranche": "1", "person": "钱某乙", "shares": "100"}.items():
        user.enter(f"entry.{key}", text)
    user.click("记入")
    user.pick("ask.statement", "个人所得税")
    user.click("去填写", user('.verdict ~ .findings:not(.grid ~ *) [data-fact="company.closes"]'))
    expect(user('[data-path="company.closes"] .cells')).to_be_in_viewport()
