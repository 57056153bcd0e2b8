"""What a draft's reader could not read is asked for until the user supplies it."""

from dataclasses import replace

import pytest

from vestgate.api.common import Job
from vestgate.api.plans import judge
from vestgate.inputs.changes import apply_changes
from vestgate.model.draft import Slip
from vestgate.resources import data_dir
from vestgate.text import say

SAMPLES = data_dir("samples")
CONDITION = {"metric": "revenue", "amount": "1亿"}


@pytest.mark.parametrize(
    ("gap", "lacking", "supplied"),
    [
        ("conditions.unread", {"grants.0.tranches.1.condition": None}, {"grants.0.tranches.1.condition": CONDITION}),
        ("draft.unread-table", {}, {"grants.0.roster": str(SAMPLES / "chinext-type2" / "roster.csv")}),
    ],
)
def test_a_gap_closes_when_it_is_filled(gap, lacking, supplied):
    job = Job()
    plan, draft = job.read(job.open(SAMPLES / "draft" / "草案.docx"))
    draft = replace(draft, gaps=(Slip(say(gap, numbers=[2], words=""), plan.origin.at()),))

    def asked(changes):
        return [one.rule for one in judge(apply_changes(job.reader, plan, changes), draft, job.as_of)]

    assert "draft-reading" in asked(lacking) and "draft-reading" not in asked(supplied)
