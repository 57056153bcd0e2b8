"""A folder that the page keeps gives the same answers outside it."""

import json
from datetime import date

import pytest

from tests.web.user import DRAFT, SAMPLES
from vestgate import agenda_of, check_plan, plan_register
from vestgate.inputs.kept import NOTE
from vestgate.model.problems import InputError
from vestgate.web import jobs, keeping
from vestgate.web.upload import Upload

DAY = date(2026, 12, 21)
PAPER = SAMPLES / "pack" / "法律意见书.docx"
FILES = {path.name: path.read_bytes() for path in (DRAFT, PAPER)}


def keep(folder, *changes):
    """One plan from the sample draft for each set of changes."""
    plans = [{"file": f"计划{at}.yaml", "main": DRAFT.name, "changes": own} for at, own in enumerate(changes)]
    note = {
        "company": "company.yaml",
        "plans": {p["file"]: {"draft": DRAFT.name, "papers": [PAPER.name]} for p in plans},
    }
    parts = [{"file": "company.yaml", "main": DRAFT.name, "changes": {}}, *plans]
    for name, data in keeping.kept(Upload({"parts": parts, "note": note}, FILES)).files.items():
        (folder / name).write_bytes(data)


def told(result):
    return [(one.rule, one.status, one.subject, one.needs, one.where.paragraph) for one in result.findings]


@pytest.mark.parametrize("changes", [{}, {"grants.0.price": "1.00", "approved": "2026-10-20"}, {"grants.1": None}])
def test_check_says_what_the_page_says(tmp_path, changes):
    keep(tmp_path, changes)
    fields = {"main": DRAFT.name, "changes": changes, "papers": [PAPER.name], "as_of": str(DAY)}
    on_page = jobs.run("check", Upload(fields, FILES)).result
    for path in (tmp_path, tmp_path / "计划0.yaml"):
        here = check_plan(path, as_of=DAY)
        assert [one[:4] for one in told(here)] == [one[:4] for one in told(on_page)]
        assert {one for one in told(on_page) if one[0] == "printed-percent"} <= set(told(here))
    assert {"papers-agree", "draft-consistency"} <= {one.rule for one in here.findings}


def test_a_corrected_fact_is_placed_in_the_plan_file(tmp_path):
    keep(tmp_path, {"grants.0.price": "1.00"})
    first, reserve = (one.where for one in check_plan(tmp_path, as_of=DAY).findings if one.rule == "price-floor")
    assert first.file.endswith("计划0.yaml") and first.line
    assert reserve.file.endswith(DRAFT.name) and reserve.paragraph


def test_a_draft_that_is_gone_and_entries_that_are_unfinished_are_told(tmp_path):
    keep(tmp_path, {})
    (tmp_path / DRAFT.name).unlink()
    note = json.loads((tmp_path / NOTE).read_bytes())
    (tmp_path / NOTE).write_text(json.dumps(note | {"pending": {"company.yaml": {}}}))
    notes = [note.render() for one in check_plan(tmp_path, as_of=DAY).provenance.readings for note in one.notes]
    assert any("不再校对正文" in note for note in notes) and any("未填完" in note for note in notes)


def test_a_folder_of_several_plans_is_its_company_though_it_lists_none(tmp_path):
    keep(tmp_path, {"other_plans": None}, {"name": "第二期"})
    assert "plans:" not in (tmp_path / "company.yaml").read_text(encoding="utf-8")
    for path in (tmp_path, tmp_path / "company.yaml"):
        assert agenda_of(path, as_of=DAY).plans == ("2026年限制性股票激励计划", "第二期")
    with pytest.raises(InputError, match="其中一期"):
        check_plan(tmp_path)


@pytest.mark.parametrize(("folder", "file"), [("two-plans", "company.yaml"), ("chinext-type2", "plan.yaml")])
def test_a_folder_of_the_users_own_stands_for_its_plan_or_company(folder, file):
    whole, named = (plan_register(path, as_of=DAY) for path in (SAMPLES / folder, SAMPLES / folder / file))
    assert whole.grants == named.grants and whole.grants
