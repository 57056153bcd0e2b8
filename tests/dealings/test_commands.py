import json
from dataclasses import replace

import pytest

from vestgate import audit_dealings
from vestgate.cli.main import main
from vestgate.reports.output import render

COMPANY = """\
format: 1
name: 测试公司
board: 创业板
listed: 2015-02-10
reports: [{kind: 半年报, year: 2026, published: 2026-08-20}]
insiders: [{name: 张三, term_start: 2025-01-10, term_end: 2028-01-09, holding: 10万, holding_date: 2025-12-31}]
sale_plans: [{person: 张三, announced: 2026-04-20, start: 2026-05-15, end: 2026-08-14, shares: 1万}]
trades: trades.csv
"""
HEADER = "交易日期,姓名,与本人关系,买卖方向,数量,成交价格,交易方式\n"
SALE = "2026-05-20,张三,本人,卖出,4000,20,集中竞价\n"
MESS = SALE + "2026-08-05,张三,配偶,买入,500,18,集中竞价\n2026-09-01,张三,本人,卖出,30000,,大宗交易\n"


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("VESTGATE_DEBUG", "1")

    def run(line, rows=SALE):
        (tmp_path / "company.yaml").write_text(COMPANY, encoding="utf-8")
        (tmp_path / "trades.csv").write_text(HEADER + rows, encoding="gb18030")
        code = main([*line.split(), "--as-of", "2026-06-01"])
        return code, "".join(capsys.readouterr())

    return run


def test_the_audit_as_json(run):
    code, output = run("dealings company.yaml --format json")
    quota = json.loads(output)["quotas"][0]
    assert (code, quota["base"], quota["quota"], quota["used"], quota["left"]) == (0, 100_000, 25_000, 4000, 21_000)
    line = {"date": "2026-05-20", "entry": "sale", "method": "auction", "shares": -4000, "holding": 96_000}
    assert quota["ledger"][1] == line | {"change": -4000, "left": 21_000}


@pytest.mark.parametrize(("lang", "words"), [("zh", "超出 9,000 股"), ("en", "9,000 too many")])
def test_breaches_are_worded_and_placed(run, lang, words):
    code, output = run(f"dealings company.yaml --lang {lang}", MESS)
    assert code == 1
    assert words in output
    assert "(E4)" in output


@pytest.mark.parametrize(
    ("row", "cell"),
    [
        ("2026-06-10,张三,本人,卖出,96001,20,协议转让\n", "E3"),
        ("2026-06-10,李四,本人,买入,100,20,集中竞价\n", "B3"),
        ("2026-06-19,张三,本人,买入,100,20,集中竞价\n", "A3"),
        ("2026-06-10,张三,本人,卖出,100,20,行权\n", "D3"),
    ],
)
def test_bad_input_names_its_cell(run, row, cell):
    code, output = run("dealings company.yaml", SALE + row)
    assert code == 2
    assert f"trades.csv 第3行 ({cell})" in output


def test_an_agreement_may_be_dated_on_a_closed_day(run):
    assert run("dealings company.yaml", "2026-06-19,张三,本人,卖出,100,20,协议转让\n")[0] == 0


def test_can_sell(run):
    code, output = run("can sell 2026-06-10 company.yaml --person 张三 --shares 0.6万")
    assert (code, "6,000 股（受限于：减持计划数量）" in output, "2026-06-12" in output) == (0, True, True)
    code, output = run("can sell 2026-09-15 company.yaml --person 张三 --method 大宗交易 --format json")
    assert (code, json.loads(output)["announce_by"]) == (1, "2026-08-24")


@pytest.mark.parametrize("rest", ["--person 李四", "--person 张三 --shares 0", "--person 张三 --method 行权"])
def test_a_question_that_makes_no_sense_is_refused(run, rest):
    assert run(f"can sell 2026-06-10 company.yaml {rest}")[0] == 2


def test_a_persons_year_as_a_calendar_file(run, tmp_path):
    from icalendar import Calendar

    assert run("dealings company.yaml --person 张三 --output year.ics")[0] == 0
    events = Calendar.from_ical((tmp_path / "year.ics").read_bytes()).walk("VEVENT")
    selling = [(str(e["DTSTART"].dt), str(e["DTEND"].dt)) for e in events if "卖出（集中竞价）：可用" in e["SUMMARY"]]
    assert selling[0][0] == "2026-05-15"
    assert selling[-1][1] == "2026-08-05"


def test_the_csv_marks_every_trade(run, tmp_path):
    run("dealings company.yaml --output trades-checked.csv", MESS)
    rows = (tmp_path / "trades-checked.csv").read_text(encoding="utf-8-sig").splitlines()
    assert len(rows) == 4
    assert "窗口期买卖（提示）" in rows[2]


def test_json_written_in_batches_is_the_same(run, monkeypatch):
    whole = json.loads(run("dealings company.yaml --format json", MESS)[1])
    monkeypatch.setattr("vestgate.reports.output.BATCH", 2)
    batched = json.loads(run("dealings company.yaml --format json", MESS)[1])
    assert list(batched.items()) == list(whole.items())


@pytest.mark.parametrize("company", ['测试"公司"\n\x1f', "not text \udcb2"])
def test_json_in_batches_is_what_the_standard_encoder_writes(run, monkeypatch, company):
    run("dealings company.yaml", MESS)
    result = replace(audit_dealings("company.yaml", year=2026), company=company)
    monkeypatch.setattr("vestgate.reports.output.BATCH", 2)
    expected = json.dumps(result.to_dict(), ensure_ascii=False).encode(errors="replace")
    assert render(result, "json") == expected + b"\n"


def test_a_year_that_has_not_begun_says_that_its_base_may_move(run):
    assert "2026 年尚未结束" in run("dealings company.yaml --year 2027")[1]
    assert "尚未结束" not in run("dealings company.yaml --year 2026")[1]
