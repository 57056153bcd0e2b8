"""What the words around a table of targets say: how metrics are defined, combined and rounded."""

import re
from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache

from vestgate.inputs.draft.facts.conditions.goals import require
from vestgate.inputs.draft.facts.conditions.spellings import NAMES, respell
from vestgate.inputs.draft.pieces.terms import VERB

METRICS = {
    "营业收入": "revenue",
    "营收": "revenue",
    "净利润": "net_profit",
    "扣非净利润": "recurring_profit",
    "净资产收益率": "roe",
}
SHARE_BASED = "share_based_expense"
OWN_MEANING = "本计划口径"
OTHER_ITEMS = "其他剔除项"  # the user supplies their sum, so that `vest` cannot pass over them

_EXCLUDES = r"(?:剔除|不考虑|不含|不包[含括])(?!非经常)|不计入|扣除(?!非)|摊销前|加[回上]|利润\+|排除"
_KEPT = r"[^，]*(?:不予|不作|不进行)[剔扣]除[^，]*|[不未无]剔除[^，]*"
# A note may say that the table's metric is that of a part of the company, or one that a plan file has no name for.
_NARROWED = (
    r"(?:指标)?(?:均|是|特|仅)?[指为](?:(?![剔扣]除|不[含包考])[^，（])*?(?:(?<![及和与含])子公司|业务|板块|产品|事业部)[^，]*(?:收入|利润)"
    r"|.*扣非.*(?:孰高|较高)"
)
_SHARE_BASED = r"股份支付|激励成本|激励费用|激励计划\w{0,12}(?:成本|费用|会计处理)"
_OTHER = r"商誉|减值|并购|重组|收购|出售|融资|基金|汇兑|公允价值|投资收益|补助|可转债|处置"
_CONTINGENT = r"若(?!有)|如(?![有下])|假设|同行业|对标|样本"
_ANY = (
    r"孰高|较[高大]|最[高大]值|(?i:max)|(?:其中|目标|指标)之一(?![。；\n])|其中之一|任意?一[个项]?(?:\w{0,4}(?:目标|指标)|即)|其中一[个项]"
    r"|[率入润]均未达|其一|(?m:^或$)"
)
_ALL = (
    r"孰低|较[低小]|最[低小]值|(?i:min)|同时(?:满足|达[到成]|完成)(?!下列\w{0,4}条件时)"
    r"|均[需须应]?达[到成标](?!触发)|目标值未达标，则所有"
)
_GATED = r"任意?一\w{0,6}(?:低于|未达到?)触发值"
# Words outside the table that set a target of their own, or that cut the payout in some event.
_FURTHER = (
    r"(?:不得?[低少高]于|达到(?!100%))(?:\d(?![\d.]*[%分]?[，。；的]?(?:所有|公司|则))|上一?年|同?行业|对标)"
    rf"|(?:为负|亏损|下[降滑]|负增长|低于(?:上一?年|20\d\d))[^。；\n]*(?:不[得能予可]{VERB}|(?:比例|系数)\w{{0,2}}0|作废|注销)"
    r"|(?:收入|利润|率)(?:均|还)?(?:[须需应]当?(?:[高大]于|超过|为正)|不得为负)|减半|[五六七八九]折"
)


def further_terms(notes: str) -> str:
    found = re.search(_FURTHER, notes)
    return found[0] if found else ""


def metric_of(words: str, notes: str) -> tuple[str, tuple[str, ...]]:
    """The metric's name in a plan file, and what the notes add back to it."""
    if own := re.search(r"（?剔除\w{0,12}(?:股份支付(?:费用)?|激励成本)(?:影响)?(?:后）|后|）)", words):
        words = words.replace(own[0], "")
        notes += f"。{words}剔除股份支付费用"
    profit = re.search("(?:扣非)?净利润$|利润总额$", words) if "剔除" not in words else None
    if not profit and METRICS.get(words) != "revenue":
        return METRICS.get(words, words), ()  # the user supplies it as the paper defines it
    said = [clause for clause in _definitions(notes) if _defines(clause, profit[0] if profit else words, bool(profit))]
    if words in METRICS and any(re.search(f"{words}(?:{_NARROWED})", clause) for clause in said):
        return f"{words}（{OWN_MEANING}）", ()
    words = _kind_of_profit(said) if words == "净利润" else words
    return METRICS.get(words, words), _added_back(words, said, bool(profit))


def _added_back(metric: str, definitions: Sequence[str], profit: bool) -> tuple[str, ...]:
    definitions = [re.sub(_KEPT, "", clause) for clause in definitions]
    excluded = "".join(clause for clause in definitions if re.search(_EXCLUDES, clause))
    others = (metric + OTHER_ITEMS,)
    if not re.search(_SHARE_BASED, excluded):
        return others if excluded else ()
    return (SHARE_BASED, *(others if re.search(_OTHER, excluded) else ())) if profit else ()


def _kind_of_profit(definitions: Sequence[str]) -> str:
    """Many a plan says 净利润 in its table, and in a note that non-recurring items are left out."""
    beside_the_point = "扣非净利润(?:指标)?[为是指].*|[不未]扣非|扣非前(?!后)"
    said = "。".join(re.sub(beside_the_point, "", clause) for clause in definitions)
    if re.search("扣非[^。]*(?:孰低|较低)", said):
        return "扣非前后孰低净利润"
    return "扣非净利润" if re.search("扣非|(?:剔除|不含|不包[含括]|不考虑)非经常", said) else "净利润"


@lru_cache(1)
def _definitions(notes: str) -> Sequence[str]:
    clauses = re.split(r"[。；\n]|，(?=(?:上述|其中)?“)", notes)
    return [re.sub(f"(?:^|，)[^，]*(?:{_CONTINGENT}).*", "", respell(clause, NAMES)) for clause in clauses]


def _defines(clause: str, metric: str, profit: bool) -> bool:
    """A note that names no metric speaks of them all, but an expense can be added back only to a profit."""
    if metric in clause:
        return profit or "利润" not in clause.partition(metric)[2]
    return profit and not re.search("收入|利润", clause) and bool(re.search(_SHARE_BASED, clause))


def join_of(notes: str) -> str:
    """Whether one target is enough, or all are needed. "Fails any target" is said in both senses, so it is no sign."""
    notes = re.sub(rf"未(?:满足|达到|完成)\w{{0,4}}任一|{VERB}条件之一", "", notes)
    require(not re.search(r"[A-Z]\d\\?[×*+][A-Z]\d", notes), "a product or a sum of ratios")
    gated = re.search(_GATED, notes)
    either, both = re.search(_ANY, re.sub(_GATED, "", notes)), gated or re.search(_ALL, notes)
    require(not (either and both), "any or all")
    if not either and not both:
        either = re.search(r"(?:收入|利润|增长率)(?:（[A-Z]）)?或\w{0,12}(?:收入|利润)(?!\w{0,2}为基)", notes)
    return "any" if either else "all" if both else ""


def overall_letter(notes: str) -> str:
    """The letter of a score that is made from all the metrics, and that a last table turns into the ratio."""
    found = re.search(r"(?:得分|达成率|完成[率度])（?([A-Z])）?=(?:[∑Σ]|(?i:max|min)|.*目标值）?\\?[×*]\d+%\+)", notes)
    return found[1] if found else ""


def is_capped(notes: str) -> bool:
    """Whether a metric scores no more for passing its target."""
    return bool(re.search(r"满分|(?:上限|封顶|最高|不超过)\D{0,3}100(?![\d.])", notes))


def completion_of(notes: str) -> str:
    """Whether the completion of a growth target compares rates of "growth", or each "amount"; "" if it is not said."""
    ratios = re.findall(
        r"(?:完成|达成)[率度比][^。；\n]{0,40}?(?:=|等于|为|指)([^。；\n]{0,40}实际[^。；\n]{0,40}?)(?:/|÷|除以|占)",
        notes,
    )
    # "Actual value ÷ target value" is about the value that the table prints, which is the rate.
    meanings = {
        "amount" if re.search("收入|利润|业绩|[金总]额", top) and "增" not in top else "growth" for top in ratios
    }
    return meanings.pop() if len(meanings) == 1 else ""


def summing_of(notes: str) -> str:
    """Whether growth over several years is defined as that of the summed "amounts" or as a sum of "rates"."""
    formula = re.search(
        r"累[计积][^。；\n=]{0,12}增长率[^。；\n=]{0,6}(?:=|为|指)([^。；\n]*(?:\+|之和|累计)[^。；\n]*)", notes
    )
    if not formula:
        return ""
    if re.search(r"(?:-1[）)]|增长率）?)\+|增长率\w{0,2}之和", formula[1]):
        return "rates"
    return "amounts" if formula[1].count("/") == 1 else "unclear"


def rounding_of(notes: str) -> dict[str, Fraction]:
    """Of the company's ratio. Decimals are those of the percentage."""
    said = "".join(re.findall(r"(?:比例|系数|/[A-Z]m)[^。；\n]{0,24}(?:小数|取整)[^。；\n]{0,12}", notes))
    if re.search("向下取整", said) and not re.search("数量|股数|份", said):
        return {"round_down_to": Fraction(1, 10**4 if re.search("[两2]位", said) else 100)}
    return {"round_to": Fraction(1, 10**4)} if re.search("[两2]位", said) else {}
