"""Names and words that a plan file has no key for, and that a pack's papers must still agree on."""

import re

from vestgate.inputs.draft.facts.rule import Hit, Read, rule
from vestgate.inputs.draft.paper.cover import COVER

_FIRM = r"((?:(?!聘请|关于)[\w（）]){4,24}?公司)"


@rule(
    "shared.short_name",
    r"(?:证券|股票)简称：\|?\*?((?:(?!证券代|股票代|公告编|债券[代简]|转债|公司代)\w){3,6})(?=证券|股票|公告|债券|转债|公司代|[\n|])",
    {"证券简称：岚溪微控公告编号：2026-064": "岚溪微控", "证券简称：*ST砚川": "ST砚川"},
)
def short_name(hit: Hit) -> Read:
    return hit.says(hit[1]) if hit.end <= COVER // 5 else None


@rule(
    "shared.adviser",
    rf"聘请了?{_FIRM}(?=[^。，]{{0,20}}独立财务顾问)|独立财务顾问[^|\n]{{0,16}}\|指\|{_FIRM}",
    {
        "公司已聘请栖梧证券股份有限公司担任独立财务顾问": "栖梧证券股份有限公司",
        "公司聘请具有资格的证券公司担任独立财务顾问": "",
    },
)
def adviser_named(hit: Hit) -> Read:
    name = hit[1] or hit[2]
    return hit.says(name) if "有限" in name and "的" not in name else None


@rule(
    "shared.adviser",
    rf"(?m)^{_FIRM}(?=\n?关于[^。]{{0,70}}财务顾问报告)",
    {"栖梧证券股份有限公司关于岚溪微控激励计划之独立财务顾问报告": "栖梧证券股份有限公司"},
)
def adviser_on_its_cover(hit: Hit) -> Read:
    return hit.says(hit[1]) if hit.start < COVER // 5 else None


@rule(
    "shared.source",
    r"股票的?来源[为是：|][^。\n]{0,70}",
    {"股票来源为公司向激励对象定向发行的A股": "定向发行", "股票来源为定向发行和/或回购的股票": ""},
)
def source_of_the_shares(hit: Hit) -> Read:
    sources = set(re.findall("发行|回购", hit[0].replace("增发", "发行")))
    if len(sources) != 1 or hit.paper.mixed or hit.paper.foreign(hit.end):
        return None
    return hit.says("回购" if "回购" in sources else "定向发行")
