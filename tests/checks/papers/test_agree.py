"""A draft against its companion papers."""

import random
import re
from datetime import date

import pytest

from scripts.make_sample_draft import PACK, TARGET, TEXT
from scripts.sample_pack import COMPANY, PLAN, SLIPS, companions
from vestgate import check_plan
from vestgate.cli.main import main
from vestgate.inputs.files import MemoryFiles

DRAFT = TEXT.read_text(encoding="utf-8").replace("268.56", "268.65")
PAPERS = companions(DRAFT)
LIST = """姓名,职务,获授数量（股）
林一,董事、总经理,200000
高二,副总经理,150000
罗三,财务总监,120000
梁四,董事会秘书,100000
"""


def agreement(papers, draft=DRAFT):
    files = {name if "." in name else f"{name}.md": text.encode() for name, text in papers.items()}
    result = check_plan(
        "草案.md", papers=list(files), files=MemoryFiles({"草案.md": draft.encode(), **files}), as_of=date(2026, 9, 20)
    )
    return [finding for finding in result.findings if finding.rule == "papers-agree"]


def opinion(words, title="（草案）的法律意见书"):
    return {"意见": f"# 示例律师事务所关于{COMPANY}{PLAN}{title}\n\n{words}\n"}


def test_papers_that_agree_each_say_how_much_was_compared():
    found = agreement(PAPERS)
    assert [(finding.status, finding.subject) for finding in found] == [("pass", f"{name}.md") for name in PAPERS]
    assert all(finding.values["facts"] > 5 and finding.values["figures"] > 5 for finding in found)


@pytest.mark.parametrize(
    ("paper", "old", "new"),
    [
        *((paper, *change) for paper, changes in SLIPS.items() for change in changes.items()),
        ("摘要", "12.60元", "12.06元"),
        ("摘要", "共86人", "共68人"),
        ("摘要", "16,000.00万股", "16,100.00万股"),
        ("摘要", "918.91", "981.91"),
        ("摘要", "前10日", "前5日"),
        ("摘要", "代码：300000", "代码：300001"),
        ("摘要", "2026年限制性", "2025年限制性"),
        ("摘要", "20%，或净利润", "20%，且净利润"),
        ("考核办法", "| 90% |", "| 80% |"),
        ("名单", "罗三", "罗山"),
        ("名单", "财务总监", "核心技术人员"),
        ("名单", "6.28%", "6.82%"),
        ("名单", COMPANY, "柏舟电气股份有限公司"),
        ("财务顾问报告", "起52个月", "起54个月"),
        ("财务顾问报告", "25.18元", "25.81元"),
    ],
)
def test_a_slip_is_one_breach_that_quotes_both_places(paper, old, new):
    (finding,) = agreement({paper: PAPERS[paper].replace(old, new)})
    assert (finding.status, finding.where.file, finding.also[0].file) == ("breach", f"{paper}.md", "草案.md")
    assert finding.where.quote != finding.also[0].quote


def test_any_figure_that_a_summary_copies_is_held_to_the_draft():
    text = PAPERS["摘要"]
    for match in random.Random(1).sample(list(re.finditer(r"\d+\.\d\d", text)), 12):
        slipped = f"{text[: match.start()]}7{text[match.start() :]}"
        assert "breach" in [finding.status for finding in agreement({"摘要": slipped})], match


@pytest.mark.parametrize(
    "words",
    [
        "本次股权激励的限制性股票授予价格为每股12.6元，首次授予2,686,500股。",
        "本激励计划拟授予限制性股票318.65万股。",
        "本激励计划拟授予限制性股票268.65万股。",
        "本激励计划的有效期为五年。按照《管理办法》，有效期不得超过10年。",
        "公司2022年限制性股票激励计划的授予价格为6.20元/股，激励对象共65人。",
    ],
)
def test_other_words_units_and_plans_are_no_difference(words):
    assert [finding.status for finding in agreement(opinion(words))] == ["pass"]


@pytest.mark.parametrize(
    ("words", "status"),
    [
        ("经查，限制性股票的授予价格为每股12.50元。", "breach"),
        ("经查，本激励计划拟授予限制性股票328.65万股。", "breach"),
        ("首次授予的激励对象共86人。经查，涉及的激励对象共计86人。名单所列激励对象为68人。", "breach"),
        ("公司拟向85名激励对象授予限制性股票。", "warning"),
    ],
)
def test_a_difference_in_other_words_is_as_grave_as_its_reading_is_sure(words, status):
    assert [finding.status for finding in agreement(opinion(words))] == [status]


def test_two_companions_are_compared_on_what_the_draft_leaves_out():
    papers = {"法律意见书": PAPERS["法律意见书"], "报告": PAPERS["财务顾问报告"].replace("9月18日", "9月8日")}
    _, finding = agreement(papers)
    assert (finding.status, finding.also[0].file) == ("breach", "法律意见书.md")
    assert "2026-09-08" in finding.message.render()


def test_a_paper_on_the_grant_may_have_adjusted_terms():
    (finding,) = agreement(opinion("限制性股票的授予价格为12.35元/股。", "首次授予事项的法律意见书"))
    assert finding.status == "warning"
    assert "不同阶段" in finding.message.render()


def test_a_notice_of_revision_may_quote_the_old_words():
    old = "\n\n本激励计划的有效期从首次授予日算起，最长不超过{}个月。\n\n"
    notice = f"# {COMPANY}关于{PLAN}（草案）的修订说明公告\n\n修订前：{old.format(72)}修订后：{old}"
    assert [finding.status for finding in agreement({"公告": notice.format(60)})] == ["pass"]
    assert {finding.status for finding in agreement({"公告": notice.format(66)})} == {"breach"}


def test_another_plans_paper_is_one_finding():
    other = re.sub(r"\d\.\d", "9.9", PAPERS["摘要"]).replace(COMPANY, "柏舟电气股份有限公司")
    (finding,) = agreement({"摘要": other})
    assert "选错了文件" in finding.message.render()


def test_a_spreadsheet_is_compared_person_by_person_and_in_total():
    staff = "".join(f"员工{number},核心骨干,{25000 if number else 91500}\n" for number in range(82))
    assert [finding.status for finding in agreement({"名单.csv": LIST + staff})] == ["pass"]
    swapped = LIST.replace("120000", "X").replace("100000", "120000").replace("X", "100000")
    assert [(each.status, each.where.line) for each in agreement({"名单.csv": swapped + staff})] == [
        ("breach", 4),
        ("breach", 5),
    ]
    missing = agreement({"名单.csv": LIST.replace("罗三,财务总监", "员工甲,核心骨干") + staff})
    assert any("罗三" in each.message.render() and each.status == "breach" for each in missing)


def test_a_paper_that_cannot_be_read_is_named_and_the_rest_are_checked():
    found = agreement({"扫描件.pdf": "%PDF-1.7 cut short", "通知": "定于周五开会。", "名单": PAPERS["名单"]})
    assert [(each.status, each.subject) for each in found] == [
        ("unknown", "扫描件.pdf"),
        ("unknown", "通知.md"),
        ("pass", "名单.md"),
    ]


def test_the_sample_pack_on_the_command_line(capsys):
    papers = [str(PACK / f"{name}.docx") for name in PAPERS]
    assert main(["check", str(TARGET), "--with", *papers, "--with", str(TARGET), "--lang", "en"]) == 1
    assert capsys.readouterr().out.count("[papers-agree]") == len(SLIPS)
    assert main(["check", str(TARGET), papers[0]]) == 2


@pytest.mark.parametrize(
    ("drafted", "recited"),
    [
        ("公司已聘请栖梧证券股份有限公司担任独立财务顾问。", ""),
        ("本草案已于2026年9月8日经公司董事会审议通过。", ""),
        ("本草案已于2026年9月18日经第三届董事会第五次会议审议通过。", ""),
        ("", "本激励计划的股票来源为公司从二级市场回购的A股。"),
    ],
)
def test_the_adviser_the_meeting_and_the_source_of_the_shares(drafted, recited):
    draft = DRAFT.replace("## 第一章", f"{drafted}\n\n## 第一章")
    assert [each.status for each in agreement({"报告": f"{PAPERS['财务顾问报告']}\n{recited}\n"}, draft)] == ["breach"]


def test_assessment_rules_alone_give_their_targets_and_grades(tmp_path):
    assert main(["init", str(tmp_path), "--from", str(PACK / "考核办法.docx")]) == 0
    for file in (PACK / "考核办法.docx", tmp_path / "plan.yaml"):
        (grant,) = check_plan(file).to_dict()["plan"]["grants"]
        assert [each["condition"]["any"][0]["growth"] for each in grant["tranches"]] == ["0.2", "0.33", "0.5"]
        assert grant["individual"]["grades"]["良好"] == "0.9"


@pytest.mark.parametrize("missed", [[], ["罗三"]])
def test_a_full_list_in_place_of_the_drafts_may_name_a_groups_members_but_not_drop_an_officer(missed):
    staff = "".join(f"员工{n},核心骨干,{25_000 + 66_500 * (n == 0)}\n" for n in range(82))
    officers = "".join(line for line in LIST.splitlines(keepends=True) if line[:2] not in missed)
    files = {"草案.md": DRAFT, "摘要.md": PAPERS["摘要"], "名单.csv": officers + staff}
    result = check_plan(
        "草案.md",
        papers=["摘要.md"],
        changes={"grants.0.roster": "名单.csv"},
        files=MemoryFiles({name: text.encode() for name, text in files.items()}),
        as_of=date(2026, 9, 20),
    )
    unlisted = [f for f in result.findings if f.rule == "papers-agree" and "未列出" in f.message.render("zh")]
    assert [finding.values["stated"].render("zh") for finding in unlisted] == missed


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("", "", []),
        ("罗三,财务总监,120000\n", "", ["罗三"]),
        ("150000", "160000", ["160,000"]),
        ("财务总监", "监事", ["监事"]),
    ],
)
def test_a_list_in_place_of_the_drafts_is_held_to_the_people_whom_it_names(old, new, said):
    staff = "".join(f"员工{n},核心骨干,{25_000 + 66_500 * (n == 0)}\n" for n in range(82))
    files = MemoryFiles({"草案.md": DRAFT.encode(), "名单.csv": (LIST.replace(old, new) + staff).encode()})
    result = check_plan("草案.md", roster="名单.csv", files=files, as_of=date(2026, 9, 20))
    found = [each for each in result.findings if each.rule == "papers-agree"]
    assert [each.status for each in found] == ["warning"] * len(said)
    assert all(words in each.message.render() for words, each in zip(said, found, strict=True))
