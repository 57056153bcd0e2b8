"""Whether the company has had other plans."""

import re

from vestgate.inputs.draft.facts.rule import Hit, Read, clause, rule
from vestgate.inputs.draft.paper.subjects import about_another_plan
from vestgate.inputs.draft.pieces.terms import THIS_PLAN

_A_PLAN = r"(?:股权)?激励(?:计划|制度|方案)"
_FIRST = (
    rf"{THIS_PLAN}[为系是]公司(?:上市[以后来]+的?)?(?:首次|首个|第一[次个期]|首期)(?:实施|推出)?的?股权激励"
    r"|公司(?:自?上市[以后来]+|此前|之前)，?(?:[尚从均]?未曾?|没有)(?:实施|推出|实行)过?(?:任何)?股权激励"
    r"|公司(?:本次)?[为系是]首次(?:实施|推出|实行)股权激励"
)


@rule(
    "no_other_plans",
    rf"(?:不存在|没有|并?无|未有)(?:其[他它]|任何|同时|正在|[尚仍]?在|尚?处于|有效期内|有效|实施|执行|存续|中|的){{2,9}}{_A_PLAN}",
    {
        "公司不存在其他尚在有效期内的股权激励计划": "True",
        "公司尚无在实施中的其他股权激励方案": "True",
        "如无其他有效的激励计划": "",
    },
)
def no_live_plan(hit: Hit) -> Read:
    return (
        None
        if re.search("[如若]|激励对象|除(?!本)", hit.clause) or re.search("除[^本]*外，$", hit.before)
        else hit.says(True)
    )


earlier_plans_are_over = clause(
    "no_other_plans",
    r"(?:上市以来|历次|此前|以往)[^。；\n]{0,60}激励计划[^。；\n]{0,16}均已(?:经|全部)?(?:实施完[毕成]|结束|终止|到期)",
    {"公司上市以来实施了两期激励计划，均已实施完毕": "True"},
)


first_plan = clause(
    "first_plan", _FIRST, {"本激励计划是公司上市后首次实施的股权激励": "True", "公司此前未实施过股权激励": "True"}
)


@rule(
    "first_plan",
    r"(?:20\d\d年|第[一二三四五六七八九十]期)[^。，、；《》年\n]{0,20}?激励计划[^。；\n]{0,12}?(?:[尚仍][在处]|已(?:实施|终止|结束))",
    {"公司2021年限制性股票激励计划已实施完毕": "False", "2026年激励计划尚在审议": ""},
)
def had_a_plan(hit: Hit) -> Read:
    years = re.findall(r"20\d\d", hit[0])[:1]
    earlier = about_another_plan(hit[0], hit.paper.name.value) and not any(
        year in hit.paper.name.value for year in years
    )
    return hit.says(False) if earlier else None
