from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.builders import AS_OF
from vestgate import InputError, check_plan, plan_calendar
from vestgate.inputs.files import MemoryFiles
from vestgate.resources import data_dir

PLAN = """company:
  code: 002415
  share_capital: 2亿
approved: 2026年6月11日
grants:
  - instrument: 第二类限制性股票
    price: 13.40
"""


def read(data, changes=None, **others):
    files = {"plan.yaml": data if isinstance(data, bytes) else data.encode()}
    files |= {name.replace("_", "."): text.encode() for name, text in others.items()}
    return check_plan("plan.yaml", files=MemoryFiles(files), as_of=AS_OF, changes=changes).plan


def problems(data, **keys):
    with pytest.raises(InputError) as error:
        read(data, **keys)
    return error.value.render("en").splitlines()


def test_values_stay_as_typed():
    plan = read(PLAN)
    assert (plan.company.code, plan.company.board, str(plan.grants[0].price)) == ("002415", "szse-main", "13.40")
    assert plan.grants[0].origin.at("price").line == 7


@pytest.mark.parametrize(
    "data",
    [
        PLAN.encode("utf-8-sig"),
        PLAN.encode("utf-16"),
        PLAN.encode("gb18030"),
        PLAN.replace("\n", "\r\n"),
        PLAN.replace(": ", "：").replace(":\n", "：\n"),
        PLAN.replace(": ", ":"),
        PLAN.replace("\n  c", "\n\u3000c"),
        PLAN.replace("approved", "股东会日期").replace("price", "授予价格"),
        f"---\n{PLAN}...\n",
    ],
)
def test_a_file_as_windows_and_a_chinese_keyboard_leave_it(data):
    assert read(data) == read(PLAN)


def test_every_problem_comes_at_once_with_its_line():
    text = "aproved: 2026-06-11\nname: a\nname: b\nannounced: 2026-02-30\ncompany: gone.yaml\ngrants:\n- shares: many\n"
    found = problems(text)
    assert [line.split(":")[0] for line in found] == [f"plan.yaml line {n}" for n in (1, 3, 4, 5, 7)]
    assert all(
        word in line for word, line in zip(("approved", "line 2", "02-30", "gone.yaml", "many"), found, strict=True)
    )


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "empty"),
        ("format: 2\nnew_key: 1", "upgrade"),
        ("name: a\n---\nname: b", "one document"),
        ("company:\n\tname: a", "line 2: The line is indented with a tab"),
        ("company:\n  name: *ST示例", "needs quotes"),
        ("company: {share_capital: 200,000,000}", "cut at a comma"),
        ("company: {results: {2025: {revenue: 700,000,000}}}", "cut at a comma"),
        ("name: a\ngrants: [{shares: 1}\nheadcount: 3", "line 2"),
        ("name: a\x07", "control character"),
        ("other_plans:\n  -\n", "empty item"),
        ("grants: [{tranches: [{ratio: 50}]}]", "% sign"),
        ("grants: [{date: 2026-06-18, registered: 2026-06-17}]", "should not come before"),
        ("company: {events: [{name: a}]}", "“start” is required"),
        ("company: plan.yaml", "Unknown key"),
        ("PK\x03\x04\x00", "--roster"),
        ("code: 300001\npar_value: 1", "company file"),
        ("姓名,获授数量\n甲,100", "--roster"),
        ("grants: " + "[" * 50 + "]" * 50, "Nesting"),
        ("grants: " + "[" * 100_000, "line 1"),
        (
            "a: &a [x,x,x,x,x,x,x,x,x,x]\n"
            + "".join(f"{b}: &{b} [{f'*{a},' * 10}]\n" for a, b in zip("abcdefgh", "bcdefghi", strict=True)),
            "Aliases",
        ),
        ("a: &a [*a]", "quotes"),
    ],
    ids=lambda value: value[:24],
)
def test_a_slip_is_named(text, words):
    assert words in problems(text)[0]


def test_tables_and_inline_rows_are_interchangeable():
    inline = read(
        "company: {reports: [{kind: 年报, year: 2025, published: 2026-04-25}]}\n"
        "grants: [{roster: [{姓名: 甲, 获授数量: 5万}]}]"
    )
    tables = {"r_csv": "报告类型,会计年度,实际披露日\n年报,2025,2026/4/25", "l_csv": "姓名,获授数量\n甲,5万"}
    assert read("company: {reports: r.csv}\ngrants: [{roster: 名单\\l.csv}]", **tables) == inline


def test_grants_get_names_of_their_own():
    plan = read("grants: [{instrument: type1}, {instrument: option}, {instrument: option}, {name: 甲, reserve: true}]")
    assert [g.name for g in plan.grants] == ["第一类限制性股票首次授予", "股票期权首次授予", "股票期权首次授予2", "甲"]


def test_changes_set_add_and_remove_facts():
    plan = read(
        PLAN, changes={"grants.0.price": "9.9", "averages.20": "20", "posting.end": "2026-06-01", "approved": ""}
    )
    assert (plan.grants[0].price, plan.averages, plan.approved) == (Decimal("9.9"), {20: 20}, None)
    assert str(plan.posting.end) == "2026-06-01"


@pytest.mark.parametrize(
    "changes", [{"grants.0.price": "贵"}, {"grants.7.price": "1"}, {"prise": "1"}, {"share_capital": 0}]
)
def test_a_bad_change_is_named_by_its_key(changes):
    with pytest.raises(InputError) as error:
        read(PLAN, changes=changes)
    assert error.value.problems[0].where.quote in changes


SAMPLE = data_dir("samples") / "main-board-mixed"
FILES = {path.name: path.read_bytes() for path in SAMPLE.iterdir()}
WORDS = FILES["plan.yaml"].decode().split(" ")
ODD = [
    "",
    "0",
    "-1",
    "[]",
    "{}",
    "[[1]]",
    "*a",
    "&a",
    "~",
    "\n",
    ":",
    "600",
    "2099-12-31",
    "1900-01-01",
    "100%",
    "？",
    "!x",
]


@pytest.fixture(scope="module")
def laid_out():
    return []


@settings(max_examples=300)
@given(st.lists(st.tuples(st.integers(0, len(WORDS) - 1), st.sampled_from(ODD)), min_size=1, max_size=2))
def test_a_damaged_plan_gives_a_result_or_a_message(laid_out, edits):
    words = list(WORDS)
    for index, odd in edits:
        words[index] = odd + words[index][len(words[index].rstrip(",}\n")) :]
    files = MemoryFiles(FILES | {"plan.yaml": " ".join(words).encode()})
    try:
        result = check_plan("plan.yaml", files=files, as_of=AS_OF)
        assert result.to_dict()["findings"]
        if result.plan not in laid_out:  # many edits touch only a comment, and a calendar is slow
            assert plan_calendar("plan.yaml", files=files, as_of=AS_OF).grants
            laid_out.append(result.plan)
    except InputError as error:
        assert error.problems[0].where.file


def test_closures_from_a_table_and_a_main_board_that_the_code_settles():
    company = read("company: {code: 600000, board: 主板, closures: days.csv}", days_csv="日期\n2027/3/1\n").company
    assert (company.board, [str(day) for day in company.closures]) == ("sse-main", ["2027-03-01"])
    assert "sse-main" in problems("company: {code: 300001, board: 主板}")[0]


def test_a_replaced_list_need_not_exist():
    files = MemoryFiles(
        {"plan.yaml": b"grants: [{roster: gone.csv}]", "new.csv": "姓名,获授数量（股）\n甲,500".encode()}
    )
    assert check_plan("plan.yaml", roster="new.csv", files=files).plan.grants[0].roster.total == 500
