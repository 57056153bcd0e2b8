"""A plan through its years: wherever the page sends the user, the field that they need is there."""

from playwright.sync_api import expect

from tests.web.user import DRAFT, SAMPLES

PLAN = """
name: 甲计划
company: {code: "600000", share_capital: 2亿, actions: []}
approved: 2025-06-10
validity_months: 48
grants:
  - name: 首次授予
    instrument: type1
    date: 2025-06-16
    counts_from: registration
    price: 10
    roster: 名单.csv
    individual: {grades: {A: 100%, B: 0%}}
    tranches:
      - {from: 12, to: 24, ratio: 50%, year: 2025, condition: {metric: revenue, base: [2024], growth: 10%}}
      - {from: 24, to: 36, ratio: 50%}
  - {name: 预留授予, instrument: type1, reserve: true, shares: 5000}
"""
FILES = ("plan.yaml", PLAN), ("名单.csv", "姓名,获授数量\n张甲,10000\n李乙,20000\n王丙,3000\n")


def test_the_agenda_leads_to_a_lapsed_reserve_and_a_registration(user):
    user.drop(*FILES)
    user.go("首页")
    expect(user(".due li", has_text="尚无日期")).to_have_count(1)
    user.click(user(".due button", has_text="预留部分的期限已过"))
    user.enter("grants.1.waived", "5000")
    user.enter("grants.0.registered", "2025-07-01")
    user.go("首页")
    expect(user(".due").first).to_contain_text("第1个解除限售期")
    expect(user(".sheet")).not_to_contain_text("预留部分")


def test_a_settlement_keeps_the_user_on_its_screen(user):
    user.drop(*FILES)
    user.go("归属与费用")
    user.click("去填写", user('[data-fact="company.results"]'))
    expect(user('.side [data-path="company.results"] .editor')).to_be_focused()
    expect(user('.side [data-fold="grants.0.buyback"]')).to_be_visible()
    user.drop(("考核.csv", "姓名,考核结果\n张甲,优\n李乙,优\n王丙,优\n"))
    expect(user(".problems li")).to_have_count(1)
    expect(user(".problems")).to_contain_text("另有 2 处相同")


def test_a_waiver_is_recorded_and_tax_is_by_the_year(user):
    user.drop(*FILES)
    user.go("台账与年报")
    user.click("记录放弃")
    user.box("entry.person").fill("王丙")
    user.click("记入")
    expect(user(".verdict")).to_contain_text("失效 3,000")
    user.pick("ask.statement", "个人所得税")
    expect(user.box("ask.period").locator("option")).to_have_text(["基准日所在年度", "2026 年度", "2025 年度"])


def test_an_unusual_answer_is_not_among_those_confirmed_together(user):
    user.drop(DRAFT)
    user.click("否", user('[data-fact="plan.self_check"]'))
    expect(user('[data-fact="company.terminations"]')).to_be_visible()
    expect(user(".usual")).to_have_count(0)


def test_a_table_of_holdings_without_dates_is_the_people(user):
    user.go("人员与交易")
    user.drop(("人员.csv", "姓名,职务,持股数量\n张甲,董事,10000\n"))
    expect(user.cell(0, "姓名", "company.insiders")).to_have_text("张甲")


def test_a_long_table_is_shown_in_part_and_searched_whole(user):
    user.drop(FILES[0], ("名单.csv", "姓名,获授数量\n" + "".join(f"员工{n}号,1000\n" for n in range(250))))
    user.go("台账与年报")
    table = user(".grid", has_text="个人明细")
    expect(table.locator("tbody tr")).to_have_count(200)
    table.get_by_role("searchbox").fill("员工249号")
    expect(table.locator("tbody tr")).to_have_count(1)
    table.get_by_role("searchbox").fill("")
    user.click("显示其余 50 行")
    expect(table.locator("tbody tr")).to_have_count(250)


def test_a_paper_gives_way_to_its_revised_version(user):
    def opinion(title, price):
        heading = f"# 示例律师事务所关于示例精密仪器股份有限公司2026年限制性股票激励计划（{title}）的法律意见书"
        return f"{heading}\n\n首次授予的限制性股票的授予价格为{price}元/股。\n"

    user.drop(DRAFT, ("意见甲.md", opinion("草案", "12.60")))
    user.drop(SAMPLES / "pack" / "草案修订稿.docx")
    expect(user.breach("papers-agree")).to_contain_text("意见甲.md")
    user.drop(("意见乙.md", opinion("草案修订稿", "12.80")))
    expect(user(".news")).to_contain_text("意见甲.md 已有修订后的版本")
    expect(user.breach("papers-agree")).to_have_count(0)
