"""The company: its name, code, board and par value, and whether it may have a plan."""

import re

from vestgate.inputs.draft.facts.rule import Hit, Read, clause, rule, survey
from vestgate.inputs.draft.paper.cover import COVER, Paper
from vestgate.inputs.draft.pieces.numbers import EACH, PER, YUAN, decimal
from vestgate.inputs.draft.pieces.terms import IS_PAR, PAR
from vestgate.model.draft import DraftKind
from vestgate.model.terms import Board

_BOARDS = {
    Board.CHINEXT: r"创业板(?:股票上市规则|上市规则|上市公司)",
    Board.STAR: r"科创板(?:股票上市规则|上市规则|上市公司)",
    Board.BSE: r"北京证券交易所|(?<!东)北交所",
    Board.SSE_MAIN: r"上海证券交易所|上交所",
    Board.SZSE_MAIN: r"深圳证券交易所|深交所",
}
_NAME = r"([\u4e00-\u9fff（）A-Z]{2,26}?股份(?:有限)?公司)"
_BY_OTHERS = (DraftKind.OPINION, DraftKind.ADVISER)
_MAIN = (Board.SSE_MAIN, Board.SZSE_MAIN)


@survey("company.name", {"甲乙科技股份有限公司2026年股票期权激励计划": "甲乙科技股份有限公司"})
def commonest_name_on_the_cover(paper: Paper) -> Read:
    """An opinion or a report names its author first, and the company after 关于 or 致."""
    text = paper.document.text
    head = text[: COVER * 2]
    addressed = re.search(rf"(?:关于|致：)\n?{_NAME}", head) if paper.kind in _BY_OTHERS else None
    names = re.finditer(rf"(?:^|[\n|《由系]){_NAME}", head)
    name = addressed or max(names, key=lambda match: text.count(match[1]), default=None)
    return name and Hit(paper, name, "company.name").says(name[1], name.span(1))


@rule("company.code", r"(?:证券|股票|公司|A股)代码：?\|?(\d{6})(?!\d)", {"证券代码：003999": "003999"})
def code_on_the_cover(hit: Hit) -> Read:
    return hit.says(hit[1]) if hit.end <= COVER else None


@survey("company.board", {"依据《深圳证券交易所创业板股票上市规则》": "chinext", "经上交所或深交所确认": ""})
def board_by_its_rules(paper: Paper) -> Read:
    """By the listing rules that the text cites, or else by the only exchange that it names."""
    hits = {board: list(paper.document.matches(pattern)) for board, pattern in _BOARDS.items()}
    defined = {board: list(paper.document.matches(rf"\|指\|(?:{_BOARDS[board]})\|")) for board in _MAIN}
    if any(defined.values()):
        hits |= defined
    for group in ((Board.CHINEXT, Board.STAR, Board.BSE), _MAIN):
        best, second, *_ = sorted(group, key=lambda board: -len(hits[board]))
        if len(hits[best]) > len(hits[second]):
            return Hit(paper, hits[best][0], "company.board").says(best)
        if hits[best]:
            break
    return None


@rule(
    "company.par_value",
    rf"{PAR}[^。，；\d]{{0,8}}(?:，即)?{EACH}(?:人民币)?{YUAN}",
    {"不低于股票票面金额，即每股1.00元": "1.00", "可转债每张面值100元": ""},
)
def par_value(hit: Hit) -> Read:
    return hit.says(decimal(hit[1])) if decimal(hit[1]) <= 1 else None


@rule(
    "company.par_value",
    rf"{YUAN}{PER}{IS_PAR}",
    {"授予价格不低于每股1.00元的股票面值": "1.00", "不低于0.10元/股（即股票票面金额）": "0.10"},
)
def figure_then_par(hit: Hit) -> Read:
    return par_value.read(hit)


priced_at_par_or_above = clause(
    "priced_at_par_or_above",
    rf"价格(?:(?!调整)[^。\n]){{0,50}}?不(?:得|应)?低于[^。；，\n]{{0,10}}{PAR}|不(?:得|应)?低于[^。\n]{{0,16}}：[^。]{{0,200}}{PAR}",
    {"授予价格不低于股票票面金额": "True", "价格调整后不得低于面值": ""},
)


@rule(
    "company.disqualifications",
    r"公司(?:符合[^。\n]{0,40})?不存在[^。\n]{0,50}不得实[行施]股权激励|公司具备实施股权激励\w{0,4}主体资格",
    {"公司不存在《管理办法》第七条规定的不得实行股权激励的情形": "()"},
)
def not_disqualified(hit: Hit) -> Read:
    return hit.says(())
