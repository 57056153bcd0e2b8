"""The plan's standing clauses: whom it rules out, and what it promises."""

import re

from vestgate.inputs.draft.facts.rule import Hit, Read, clause, rule
from vestgate.inputs.draft.pieces.numbers import COUNT, NUMBER, PERCENT, count, decimal, percent

_TURNS = r"[，（]包[括含]|（含|但|，(?:其中|[另共]?有)"  # from those who are ruled out to those who are not
_BARRED = rf"(?:不包[括含]|不含|未包[括含]|不得为|不存在|也无|没有)(?:(?!{_TURNS})[^。；\n]){{0,90}}?"


bars_foreigners = clause(
    "excludes_foreigners",
    rf"{_BARRED}外籍",
    {
        "激励对象不包括独立董事和外籍员工": "True",
        "激励对象不含独立董事，其中3名为外籍员工": "",
    },
)


admits_foreigners = clause(
    "admits_foreigners",
    r"(?<![不未])(?:包[括含]|（含)(?:(?!不)[^。；，\n]){0,12}外籍",
    {"激励对象包含部分外籍员工": "True", "激励对象不包括外籍员工": ""},
)


bars_major_holders = clause(
    "excludes_holders",
    rf"{_BARRED}5%以上[^。；\n]{{0,30}}配偶|5%以上[^。；\n]{{0,40}}子女[均未不]+(?:参与|得成为)",
    {
        "激励对象不包括持股5%以上的股东及其配偶、父母、子女": "True",
        "激励对象不包括独立董事，但包括持股5%以上的股东及其配偶": "",
    },
)


admits_major_holders = clause(
    "admits_holders",
    r"激励对象中?(?:包[括含]|含有)(?:(?!不)[^。；\n]){0,30}(?:实际控制人|5%以上)|除[^。；\n]{0,60}外，[^。；\n]{0,60}5%以上",
    {"激励对象包含公司实际控制人": "True"},
)


@rule(
    "financial_assistance",
    r"(?:提供|给予)[^。\n]{0,30}(?:贷款|借款|财务资助)",
    {
        "公司承诺不为激励对象提供贷款": "False",
        "公司将为激励对象提供借款": "True",
        "对自有资金不足的，公司将为激励对象提供借款": "True",
        "激励对象无法筹足资金的，由公司提供借款": "",
        "不存在以下情形，即公司为激励对象提供借款": "False",
    },
)
def financial_assistance(hit: Hit) -> Read:
    """An offer of help anywhere outweighs the usual promise to give none."""
    lead = re.sub("[^，；]*的，|不足|不够", "", hit.before)  # a "not" that says who is helped, and when, denies nothing
    if re.search(r"[不未无]|没有|禁止", lead):
        return hit.says(False, weak=True)
    return hit.says(True) if re.search(r"公司[将拟可会][^，；]{0,6}[为向][^，；]{0,6}激励对象", hit.before) else None


deadline_skips_blackouts = clause(
    "deadline_skips_blackouts",
    r"期间?不(?:计算在|计入|包[含括]在)\w{0,4}(?:60|六十)[日天]",
    {"不得授出权益的期间不计算在60日内": "True"},
)


@rule(
    "tenure_months",
    rf"({COUNT})个月以上的?任职期限|任职期限\w{{0,6}}?({COUNT})个月",
    {"须满足12个月以上的任职期限": "12", "任职期限不少于十二个月": "12"},
)
def tenure(hit: Hit) -> Read:
    return hit.says(count(hit[1] or hit[2]))


@rule("adjusted_price_above", rf"(?:P|价格)仍?[须需应必]+[大高]于({NUMBER})", {"经派息调整后，P仍须大于1": "1"})
def adjusted_price_floor(hit: Hit) -> Read:
    return hit.says(decimal(hit[1]))


reserve_priced_alike = clause(
    "reserve_priced_alike",
    r"价格[^。；\n]{0,4}（?含预留|[含及和与]预留[^。；，\n]{0,20}价格(?:（|为)"
    r"|预留[^。；\n]{0,40}价格[^。；\n]{0,4}(?:同首次|与首次[^。；\n]{0,24}(?:相同|一致))",
    {"预留部分的授予价格与首次授予的相同": "True"},
)


reserve_priced_later = clause(
    "reserve_priced_later", r"预留[^。；，\n]{0,30}价格[^。；\n]{0,40}(?:届时|另行)", {"预留部分的价格另行确定": "True"}
)


reserve_vests_alike = clause(
    "reserve_vests_alike",
    r"预留(?:(?!价格|考核)[^。]){0,90}[与同][^。；]{0,4}首次(?:(?!价格)[^。；]){0,30}(?:一致|相同)",
    {"预留部分的归属安排与首次授予部分一致": "True", "预留部分的价格与首次授予部分一致": ""},
)


no_reserve = clause(
    "no_reserve",
    r"(?:无|不设置?|未设置?|没有|不涉及|(?<!（)不含)预留",
    {
        "本计划不设置预留权益": "True",
        "激励对象共48人（不含预留）": "",
    },
)


reserve_left_blank = clause(
    "reserve_unsized",
    r"预留[^。；，\d\n]{0,12}(?:数量|份额|额度)[^。；，\d\n]{0,4}(?:见附|待定|另行|届时|未定)|预留[^。；，\d\n]{0,14}(?:【[^\d】]*】|[_xX×*]+)万?[股份]",
    {"预留部分的数量另行确定": "True", "预留【】万股": "True", "预留部分的激励对象另行确定": ""},
)


@rule(
    "retention",
    rf"(?:保留|不[低少]于|总[量额]的)[^。；，\d\n]{{0,14}}{PERCENT}[^。；\n]{{0,50}}?(?:任期|任职)[^。；，\n]{{0,8}}(?:满|考核)",
    {
        "董事、高级管理人员应保留不低于授予总量的20%至任期考核合格后行权": "1/5",
        "每年转让不得超过总量的25%，任期届满后亦同": "",
    },
)
def kept_until_the_term_ends(hit: Hit) -> Read:
    share = percent(hit[1])
    return hit.says(share) if 0 < share <= 1 and not re.search("转让|超过", hit.clause) else None


@rule(
    "peers",
    rf"({COUNT})家[^。；，\d\n]{{0,24}}?(?:作?为|组成|构成)[^。；，\n]{{0,8}}对标(?:企业|公司|样本|组)|对标(?:企业|公司)[共为计有]+({COUNT})家",
    {"选取25家A股上市公司作为对标企业": "25", "对标企业共八家": "8"},
)
def peers_counted(hit: Hit) -> Read:
    return hit.says(count(hit[1] or hit[2]))


@rule(
    "peers",
    r"(?:对标|可比)(?:企业|公司)[^。\n]{0,80}(?:如下|下表)[^。\n]{0,6}\n((?:\|.*\n)+)",
    {"对标企业名单如下：\n\n|代码|简称|\n|003991.SZ|甲|\n|003992.SZ|乙|\n|003993.SZ|丙|": "3"},
)
def peers_listed(hit: Hit) -> Read:
    codes = set(re.findall(r"(?<![\d,.])\d{6}(?=\.[A-Za-z]|\|)|\d{4,5}\.HK", hit[1]))
    return hit.says(len(codes), (hit.start, hit.match.start(1) - 1), weak=True) if codes else None
