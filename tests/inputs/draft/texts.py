"""Small drafts, and the steps that every draft test takes."""

import datetime as dt

from scripts.make_sample_draft import TEXT
from vestgate.checks.drafts.run import proofread, temper
from vestgate.checks.facts import Facts
from vestgate.checks.run import run_checks
from vestgate.inputs.draft.read import read_draft
from vestgate.inputs.files import MemoryFiles
from vestgate.inputs.reader import Reader

AS_OF = dt.date(2026, 12, 1)
SAMPLE = TEXT.read_text(encoding="utf-8")
# The sample without its deliberate slips.
CLEAN = (
    SAMPLE.replace("268.56", "268.65")
    .replace("4.17%", "4.71%")
    .replace("满12个月后", "满16个月后")
    .replace("前30日", "前15日")
    .replace("前10日", "前5日")
    .replace("监事会", "董事会薪酬与考核委员会")
)
TYPE2 = "激励工具为第二类限制性股票。"


def read(content, name="草案.md"):
    reader = Reader(MemoryFiles({name: content.encode() if isinstance(content, str) else content}))
    return read_draft(reader, reader.open(name))


def draft(*paragraphs, title="2026年限制性股票激励计划（草案）"):
    return read("\n\n".join(["甲乙科技股份有限公司", title, *paragraphs]))


def plan(*paragraphs, **options):
    return draft(*paragraphs, **options).plan


def changed(old, new, text=CLEAN):
    assert old in text
    return text.replace(old, new, 1)


def findings(found, *statuses, as_of=AS_OF):
    every = temper(found, run_checks(Facts(found.plan, as_of))) + proofread(found, as_of)
    return [finding for finding in every if finding.status in (statuses or ("breach", "warning"))]


def table(*rows):
    return "\n".join("|" + "|".join(map(str, row)) + "|" for row in rows)


def schedule(*periods, verb="归属", base="授予之日"):
    rows = [
        (
            f"第{'一二三四五'[at]}个{verb}期",
            f"{base}起{start}个月后的首个交易日至{base}起{end}个月内的最后一个交易日",
            ratio,
        )
        for at, (start, end, ratio) in enumerate(periods)
    ]
    return table((f"{verb}安排", "时间", "比例"), *rows)


def periods(tranches):
    return [(tranche.start, tranche.end, str(tranche.ratio)) for tranche in tranches]


def sizes(found):
    return [(grant.instrument, grant.reserve, grant.shares) for grant in found.grants]
