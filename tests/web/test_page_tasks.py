"""What the usual tasks cost a new user, in clicks and fields. `pytest -s` prints the counts."""

import pytest
from playwright.sync_api import expect

from tests.web.user import CLEAN, DRAFT, SAMPLES


@pytest.fixture
def within(record_property):
    def check(user, task, clicks, fields):
        counts = user.counted()
        record_property(task, counts)
        print(f"\n{task}: {counts[0]} clicks, {counts[1]} fields")
        assert counts[0] <= clicks and counts[1] <= fields

    return check


def test_check_a_draft_and_answer_what_it_asks(user, within):
    user.drop(DRAFT)
    officers = "".join(f"{name},{role},中国,2020-01-06,0%,无,,,{shares}\n" for name, role, shares in PEOPLE)
    staff = "".join(f"员工{n},核心骨干,中国,2020-01-06,0%,无,,,{25_000 + 66_500 * (n == 0)}\n" for n in range(82))
    user.pick_file("选择补全后的名单", "名单.csv", f"{HEADERS}\n{officers}{staff}")
    expect(user('[data-fact^="roster."]')).to_have_count(0)
    expect(user(".usual li")).to_have_text(["已自查内幕信息知情人买卖股票的情况", "此前没有终止或未获通过的计划"])
    user.click("一并确认")
    expect(user(".usual")).to_have_count(0)
    asked = user(".findings.unknown .wanted li")
    while count := asked.count():
        first = asked.first
        if first.locator("input[type=text]").count():
            user.enter(first.locator("input[type=text]").first, "2026-09-17")
        else:
            user.click(first.locator("input[type=checkbox], button").first)
        expect(asked).to_have_count(count - 1)
    within(user, "Check a draft and answer what it asks", 3, 3)


HEADERS = "姓名,职务,国籍,入职日期,持股比例,关联关系,处罚日期,离职日期,获授数量（股）"
PEOPLE = [
    ("林一", "总经理", 200_000),
    ("高二", "副总经理", 150_000),
    ("高三", "财务总监", 120_000),
    ("高四", "董事会秘书", 100_000),
]


def test_enter_a_years_report_dates_and_pick_a_vesting_day(user, within):
    user.drop(CLEAN / "plan.yaml", CLEAN / "roster.csv", ("company.yaml", 'code: "300000"\nshare_capital: 2亿'))
    user.go("挑选日期")
    user.point(1, "预约披露日")
    user.type("2027-04-20", "2027-04-28", "2027-08-27", "2027-10-27")
    expect(user('[data-date="2027-08-16"]')).to_have_class("day blocked")
    user.click(user('[data-date="2027-07-06"]'))
    user.click("在这天办理本期")
    expect(user.box("ask.on")).to_have_value("2027-07-06")
    within(user, "Enter a year's report dates and pick a vesting day", 6, 4)


def test_clear_a_directors_sale_and_again_a_week_later(tab, keeper, tmp_path, within):
    user = tab()
    user.as_of("2026-11-25")  # nearer a report, its date is one more field
    user.go("买卖预审")
    plan = {"announced": "2026-11-02", "start": "2026-11-24", "end": "2027-02-23", "shares": "8万"}
    typed = {"company.insiders.0.name": "王某", "company.insiders.0.holding": "50万", "ask.shares": "2万"}
    for path, text in (typed | {"company.listed": "2020-01-06"}).items():
        user.enter(path, text)
    user.click(user(".lack", has_text="交易记录").get_by_label("确认没有"))
    for key, text in plan.items():
        user.enter(f"company.sale_plans.0.{key}", text)
    expect(user(".verdict.good")).to_be_visible()
    user.click("留存并出具确认函")
    expect(user(".reply .outcome")).to_contain_text("同意")
    user.keep_in(tmp_path)
    within(user, "Clear a director's sale, the first time, and keep the company", 8, 8)

    keeper.folder = None  # as after a restart without a folder
    later = tab()
    later.as_of("2026-12-02")
    later.click("继续")
    later.go("买卖预审")
    later.enter("ask.shares", "3万")
    later.enter("ask.day", "2026-12-03")
    later.click("留存并出具确认函")
    expect(later(".reply .outcome")).to_contain_text("同意您于 2026-12-03")
    expect(later(".side .option")).to_have_count(2)
    within(later, "The same a week later", 3, 2)


def test_audit_thirty_lists(user, within):
    def listed(number):
        title = f"示例{'甲乙丙'[number % 3]}股份有限公司2026年限制性股票激励计划名单\n"
        return (
            f"{600100 + number}.csv",
            f"{title}姓名,职务,获授数量（万股）\n甲某,董事,{90 + number}\n注：公司总股本为1亿股\n",
        )

    user.go("批量核查")
    user.drop(*map(listed, range(30)))
    expect(user(".report-head")).to_contain_text("30 家公司，30 份计划，其中 19 份有违规")
    expect(user(".cells [role=table]")).to_have_attribute("aria-rowcount", "32")
    within(user, "Audit 30 lists", 2, 0)


def test_open_a_revised_draft(user, within):
    user.drop(DRAFT)
    user.enter("approved", "2026-10-20")
    user.counted()
    user.drop(SAMPLES / "pack" / "草案修订稿.docx")
    expect(user(".revision tr", has_text="首次授予·价格")).to_contain_text("12.80")
    expect(user.box("approved")).to_have_value("2026-10-20")
    within(user, "Open a revised draft", 1, 0)


def test_check_a_whole_pack(user, within):
    user.drop(*(path for path in (SAMPLES / "pack").iterdir() if "修订" not in path.name), DRAFT)
    expect(user(".files li").first).to_contain_text("草案.docx")
    expect(user(".report")).to_contain_text("法律意见书.docx")
    expect(user('[data-rule="papers-agree"]').first).to_be_visible()
    expect(user(".news")).to_be_empty()
    within(user, "Check a whole pack", 1, 0)
