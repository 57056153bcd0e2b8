import json
import os
import re
import subprocess
import sys

import pytest

from vestgate.cli.main import COMMANDS, main
from vestgate.reports.output import EXTENSIONS
from vestgate.resources import data_dir
from vestgate.version import __version__

SAMPLES = data_dir("samples")
CLEAN, FAULTY = (str(SAMPLES / name / "plan.yaml") for name in ("chinext-type2", "typical-faults"))
CHINESE = re.compile("[\u4e00-\u9fff]")
DAY = ("--as-of", "2026年12月21日")


@pytest.fixture
def run(capsys, monkeypatch):
    monkeypatch.delenv("VESTGATE_LANG", raising=False)
    monkeypatch.delenv("VESTGATE_DEBUG", raising=False)
    return lambda *args: (main([str(arg) for arg in args]), *capsys.readouterr())


def process(*args, code="", **environment):
    script = f"import sys; from vestgate.cli.main import main; status = main(); {code or 'pass'}; sys.exit(status)"
    return subprocess.run([sys.executable, "-c", script, *args], env=os.environ | environment, capture_output=True)


@pytest.mark.parametrize("command", ["", *COMMANDS, "can grant", "can sell"])
def test_help_is_in_the_users_language(run, command):
    code, out, _ = run(*command.split(), "--help")
    assert (code, out[:3]) == (0, "用法：")
    assert not re.search("Usage|Options|Show this", out)
    assert run(*command.split(), "--help", "--lang=en")[1].startswith("Usage: vestgate")


def test_the_language_comes_from_the_option_and_then_the_environment(run, monkeypatch):
    monkeypatch.setenv("VESTGATE_LANG", "en")
    assert "Does not comply" in run("check", FAULTY, *DAY)[1]
    assert "发现违规" in run("--lang", "zh", "check", FAULTY, *DAY)[1]


def test_version(run):
    code, out, _ = run("--version")
    assert code == 0 and __version__ in out


@pytest.mark.parametrize(
    ("args", "words"),
    [
        ("chek", "是不是 check"),
        ("check", "缺少"),
        ("check a --outptu x", "--output"),
        ("check a --output", "需要一个值"),
        ("check a --strict=1", "不带值"),
        ("check 我的 计划.yaml", "双引号"),
        ("check a --format xml", "text、json"),
        ("check a --as-of 2026-02-30", "--as-of"),
        ("check a --output a.pdf", ".xlsx"),
        ("check no-such.yaml", "no-such.yaml"),
        ("can sell 2027-01-20 a --person 甲 --shares 0", "数量应大于 0"),
        ("serve --port 70000", "65535"),
    ],
)
def test_misuse_exits_2_and_is_explained_on_standard_error(run, args, words):
    code, out, err = run(*args.split())
    assert (code, out) == (2, "")
    assert words in err
    assert not CHINESE.search(run(*args.replace("我的 计划", "my plan").split(), "--lang=en")[2])


def test_exit_codes(run, tmp_path):
    (tmp_path / "bare.yaml").write_text("name: 计划", encoding="utf-8")
    assert [run("check", plan, *DAY)[0] for plan in (CLEAN, FAULTY, tmp_path / "bare.yaml")] == [0, 1, 0]
    assert run("check", tmp_path / "bare.yaml", "--strict")[0] == 1


def test_a_fault_of_ours_is_neither_a_traceback_nor_an_answer(run, monkeypatch):
    monkeypatch.setattr("vestgate.api.plans.run_checks", lambda *_: 1 / 0)
    code, out, err = run("check", CLEAN)
    assert (code, out) == (2, "")
    assert "没有得出结论" in err and "Traceback" not in err


@pytest.mark.parametrize("lang", ["zh", "en"])
@pytest.mark.parametrize(
    "args",
    [
        ("check", FAULTY),
        ("calendar", CLEAN),
        ("can", "vest", "2027-08-10", CLEAN),
        ("can", "sell", "2026-12-22", CLEAN, "--person", "钱某乙"),
        ("dealings", CLEAN, "--year", "2026"),
        ("audit", SAMPLES / "audit" / "manifest.csv"),
        ("vest", CLEAN, "--tranche", "1", "--assessments", SAMPLES / "chinext-type2" / "assessments.csv"),
        ("adjust", CLEAN),
        ("expense", CLEAN),
        ("rules",),
    ],
    ids=lambda args: " ".join(map(str, args[: 1 + (args[0] == "can")])),
)
def test_every_job_writes_every_kind_of_report(run, tmp_path, args, lang):
    paths = [tmp_path / f"结果.{kind}" for kind in EXTENSIONS if kind != "ics" or args[0] == "calendar"]
    code, out, err = run(*args, *DAY, "--lang", lang, "--format", "json", *(f"--output={path}" for path in paths))
    assert code in (0, 1), err
    assert json.loads(out) == json.loads((tmp_path / "结果.json").read_bytes())
    assert sorted(tmp_path.iterdir()) == sorted(paths)


def test_a_gbk_pipe_gets_gbk_text_and_utf8_json(tmp_path):
    plan = tmp_path / "plan.yaml"
    plan.write_text("name: 刘䶮的计划", encoding="utf-8")
    text, data = (process("check", str(plan), "--format", style, PYTHONIOENCODING="gbk") for style in ("text", "json"))
    assert (text.returncode, text.stderr) == (0, b"")
    assert "刘?的计划" in text.stdout.decode("gbk")
    assert json.loads(data.stdout.decode("utf-8"))["plan"]["name"] == "刘䶮的计划"


def test_a_check_loads_no_heavy_library():
    heavy = "{'pandas', 'openpyxl', 'docx', 'jinja2', 'flask', 'icalendar', 'rich'}"
    assert process("check", CLEAN, code=f"print({heavy} & set(sys.modules))").stdout.strip().endswith(b"set()")


@pytest.mark.parametrize("command", [*COMMANDS, "can grant", "can sell"])
def test_chinese_help_names_its_values_in_chinese(run, command):
    usage, *lines = run(*command.split(), "--help")[1].splitlines()
    assert not re.search("[A-Z]|  ", usage)
    assert not [line for line in lines if re.match(r"  (-\w, )?--[a-z-]+ [A-Z]", line)]


def ask_to_buy(run, *args):
    company = SAMPLES / "chinext-type2" / "company.yaml"
    return run("can", "buy", "2026-12-22", company, "--format", "json", *args, *DAY)


@pytest.mark.parametrize(
    ("args", "read"),
    [
        ("--shares 5000张", (5000, "convertible")),
        ("--shares 1.5万张 --security 可转债", (15_000, "convertible")),
        ("--shares 5000 --security 可转债", (5000, "convertible")),
        ("--shares 10手", (1000, "share")),
        ("--shares 5000张 --security 股票", None),
        ("--shares 10手 --security 可转债", None),
        ("--shares 张", None),
    ],
)
def test_a_quantitys_unit_names_the_security(run, args, read):
    code, out, err = ask_to_buy(run, "--person", "赵某甲", *args.split())
    if read:
        assert (json.loads(out)["shares"], json.loads(out)["security"]) == read
    else:
        assert code == 2 and "张" in err


@pytest.mark.parametrize("dashes", ["\u2014", "\u2014\u2014", "\u2013", "\uff0d\uff0d"])
def test_an_option_may_be_typed_with_chinese_dashes(run, dashes):
    assert json.loads(ask_to_buy(run, f"{dashes}person", "赵某甲")[1])["person"] == "赵某甲"


def test_a_drafts_expense_is_spread_from_an_assumed_grant_date(run):
    def years(*args):
        return json.loads(run("expense", SAMPLES / "draft" / "草案.docx", "--format", "json", *DAY, *args)[1])["years"]

    assert not years()
    assert sorted(years("--granted", "2027-01-15")) == ["2027", "2028", "2029", "2030"]
