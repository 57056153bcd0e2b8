import json
import shutil
from io import BytesIO

import docx
import openpyxl
import pytest

from benchmarks.draft_files import pdf_file
from scripts.make_sample_draft import TARGET
from tests.audit.test_audit import AS_OF, listing, plan, write
from vestgate import audit_plans, check_plan, plan_calendar
from vestgate.api.export import export, save
from vestgate.api.starter import template
from vestgate.cli.main import main
from vestgate.inputs.files import MemoryFiles
from vestgate.model.problems import InputError

NAMING = "company: company.yaml\ngrants: [{instrument: option, roster: 名单.csv}]"


def reasons(result):
    return {other.file.replace("\\", "/").rpartition("/")[2]: other.reason.render("en") for other in result.passed_over}


@pytest.mark.parametrize("lang", ["zh", "en"])
def test_our_own_output_is_never_a_plan(tmp_path, lang, pytestconfig):
    shutil.copy(TARGET, tmp_path)
    checked, batch = check_plan(tmp_path / TARGET.name, as_of=AS_OF), audit_plans(tmp_path, as_of=AS_OF)
    for kind in ("docx", "html", "xlsx", "json", "txt", "csv"):
        save(checked, tmp_path / f"check.{kind}", lang=lang, memo=True)
        save(batch, tmp_path / f"audit.{kind}", lang=lang)
    save(checked, tmp_path / "commented.docx", lang=lang)
    save(plan_calendar(pytestconfig.rootpath / "samples/chinext-type2/plan.yaml"), tmp_path / "days.ics", lang=lang)
    text = export(checked, "txt", lang=lang).decode("utf-8-sig")
    (tmp_path / "redirected.txt").write_text(text, encoding="utf-16")
    (tmp_path / "printed.pdf").write_bytes(pdf_file(text))
    shutil.copy(tmp_path / "check.json", tmp_path / "json.txt")
    anonymous = docx.Document(tmp_path / "check.docx")
    anonymous.core_properties.author = ""
    anonymous.save(tmp_path / "anonymous.docx")
    paths = sorted(tmp_path.iterdir())
    uploaded = MemoryFiles({path.name: path.read_bytes() for path in paths})
    for result in (audit_plans(tmp_path), audit_plans(paths), audit_plans([p.name for p in paths], files=uploaded)):
        assert (result.summary.plans, result.summary.errors) == (1, 0)
        assert reasons(result).keys() == {path.name for path in paths} - {TARGET.name}
        assert all("Vestgate" in reason for reason in reasons(result).values())


def test_check_refuses_a_memo_and_takes_a_commented_copy():
    checked = check_plan(TARGET, as_of=AS_OF)
    files = MemoryFiles({"memo.docx": export(checked, "docx", memo=True), "copy.docx": export(checked, "docx")})
    assert check_plan("copy.docx", files=files).exit_code() == 1
    with pytest.raises(InputError, match="生成的报告"):
        check_plan("memo.docx", files=files)


def test_a_draft_with_other_peoples_comments_is_a_draft(tmp_path):
    document = docx.Document(TARGET)
    document.add_comment(document.paragraphs[0].runs, "Vestgate 已查", author="律师")
    document.save(tmp_path / "草案.docx")
    assert audit_plans(tmp_path).summary.plans == 1


@pytest.fixture
def folder(tmp_path):
    used = {"plan.yaml.txt": NAMING, "company.yaml.txt": "code: '600001'", "名单.csv": listing(50_000)}
    others = {
        "别家.yaml": "code: '600002'",
        "ci.yml": "on: push",
        "通知.txt": "周五开会",
        "照片.png": "",
        "~$a.docx": "",
    }
    write(tmp_path, used | others | {".git/a.yaml": "["})
    (tmp_path / "空表.xlsx").write_bytes(template("roster", "zh"))
    return tmp_path


def test_each_file_is_read_or_named_with_its_reason(folder):
    result = audit_plans(folder)
    assert (result.summary.plans, result.summary.errors, len(result.provenance.inputs)) == (1, 0, 3)
    expected = {"别家.yaml": "company file", "ci.yml": "YAML", "通知.txt": "No equity", "照片.png": "Not a plan"}
    expected |= {"~$a.docx": "temporary", ".git": "hidden", "空表.xlsx": "grant list"}
    assert reasons(result).keys() == expected.keys()
    assert all(words in reasons(result)[name] for name, words in expected.items())


@pytest.mark.parametrize("extension", ["txt", "html", "json", "csv", "xlsx", "docx"])
def test_every_format_names_them_all(folder, extension):
    write(folder, {f"扫描{number}.jpg": "" for number in range(210)})
    result = audit_plans(folder)
    data = export(result, extension, lang="en")
    if extension == "xlsx":
        text = str([list(sheet.values) for sheet in openpyxl.load_workbook(BytesIO(data))])
    elif extension == "docx":
        text = "".join(paragraph.text for paragraph in docx.Document(BytesIO(data)).paragraphs)
    else:
        text = data.decode()
    assert len(reasons(result)) == 217
    assert all(name in text and reason in text for name, reason in reasons(result).items())


def test_a_company_file_named_with_its_plans_is_no_error(folder, capsys):
    names = [str(folder / name) for name in ("company.yaml.txt", "plan.yaml.txt", "别家.yaml", "~$a.docx")]
    assert main(["audit", *names, "--format", "json"]) == 0
    assert [other["file"] for other in json.loads(capsys.readouterr().out)["passed_over"]] == names[2:]


def test_a_manifest_named_with_its_folder_was_not_passed_over(tmp_path):
    write(
        tmp_path,
        {"清单.csv": "名单文件,证券代码\na.csv,600002", "a.csv": listing(50_000), "b.yaml": plan(2026, 50_000)},
    )
    result = audit_plans([tmp_path, tmp_path / "清单.csv"])
    assert (result.summary.plans, result.passed_over) == (2, ())


def test_a_folder_without_plans_says_what_it_held(tmp_path):
    save(check_plan(TARGET), tmp_path / "批注.docx")
    with pytest.raises(InputError, match=r"(?s)没有找到.*批注.docx.*加了批注"):
        audit_plans(tmp_path)
