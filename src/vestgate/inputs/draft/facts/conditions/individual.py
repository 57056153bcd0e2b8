"""The individual test: grades, bands of scores, or a straight line between a trigger and a target."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, Literal

from vestgate.inputs.draft.facts.conditions.formulas import evaluate, number
from vestgate.inputs.draft.facts.conditions.goals import NotUnderstoodError
from vestgate.inputs.draft.facts.conditions.spellings import GRADES, SCORES, respell
from vestgate.inputs.draft.pieces.numbers import NUMBER, decimal, percent
from vestgate.inputs.draft.pieces.records import Found, build
from vestgate.inputs.draft.pieces.terms import VERB, implied
from vestgate.model.conditions import Baseline, Individual, Linear, Score
from vestgate.model.document import Document, Table
from vestgate.model.terms import Instrument
from vestgate.model.where import Where

Lines = Sequence[Sequence[str]]  # each with its heading first; the last has the ratios

_UNIT = "(?:业务单元|部门|子公司|子企业|板块|事业部|组织)"
_UNIT_FACTOR = rf"[×*]\w{{0,8}}{_UNIT}[\w/]{{0,14}}(?:系数|比例)"
_PASS_OR_FAIL = rf"个人\w{{0,8}}考核结果为“?合格”?的，\w{{0,12}}方可{VERB}"
_LAST_YEAR = r"(?:其中|；)(\w{2,14}?)激励对象\w{0,2}触发值为\w{0,10}上一?年度"
_OTHER_CATEGORY = "其他"


def read_individual(
    document: Document, kind: Instrument | None, instruments: Sequence[Instrument]
) -> Individual | None:
    for table, lines in _ratio_tables(document, kind, instruments):
        if scheme := _scheme(document, table, lines):
            by_unit = document.find(_UNIT_FACTOR)
            return build(Individual, table.rows[0].where, **scheme, unit_factor=by_unit and Found(True, by_unit))
    if where := document.find(_PASS_OR_FAIL):
        return build(Individual, where, grades={"合格": Fraction(1), "不合格": Fraction(0)})
    return None


def _ratio_tables(
    document: Document, kind: Instrument | None, instruments: Sequence[Instrument]
) -> Iterator[tuple[Table, Lines]]:
    """Tables that end in a person's ratio, set across or down the page."""
    for table in document.tables:
        text = document.text[table.start : table.end]
        if not re.search("比例|系数", text) or re.search("公司层面|年度?[|净营]|第.个", text):
            continue
        lead = document.before(table.start, 300)
        of_units = re.search(_UNIT, text + lead.rstrip().rpartition("\n")[2][-60:]) and "个人" not in text + lead[-60:]
        if of_units or not re.search("个人|考核结果分布", lead + text):
            continue
        if len(instruments) > 1 and implied(text, instruments) and kind not in implied(text, instruments):
            continue
        rows = [row.filled for row in table.rows]
        for lines in (rows, list(zip(*rows, strict=True))):
            if len(lines) > 1 and re.search("比例|系数", lines[-1][0]):
                yield table, lines


def _scheme(document: Document, table: Table, lines: Lines) -> dict[str, Any]:
    """Where a table has both grades and scores, the grades are used, unless the paper says how a score is made up."""
    where = table.rows[-1].where
    if linear := _linear(lines, document.text[table.end : table.end + 600], where):
        return {"linear": linear}
    weights = _weights(document.text[max(table.start - 2500, 0) : table.end + 600])
    grades, bands = _grades(lines), _bands(lines)
    if bands and (weights or not grades):
        bonus = re.search(r"加分[^。]{0,12}不超过(\d+)分", document.text)
        score = build(Score, where, bands=bands, weights=weights or None, bonus_cap=bonus and Decimal(bonus[1]))
        return {"score": score}
    return {"grades": Found(grades, where)} if grades else {}


def _grades(lines: Lines) -> dict[str, Fraction]:
    """From the first line of names in which no name has two ratios."""
    shares = [_pay(cell) for cell in lines[-1][1:]]
    for line in lines[:-1]:
        labels = [respell(cell, GRADES) for cell in line[1:]]
        pairs = [(grade, share) for label, share in zip(labels, shares, strict=True) for grade in _split(label)]
        grades = {grade: share for grade, share in pairs if isinstance(share, Fraction)}
        named = all(re.fullmatch(r"[^≥≤<>\d分]{1,12}", grade) for grade, _ in pairs)
        if named and len({*pairs}) == len(grades) > 1:
            return grades
    return {}


def _split(label: str) -> list[str]:
    return re.split("[/、和或]", label)


def _bands(lines: Lines) -> dict[Decimal, Fraction | Literal["score"]]:
    """Each band from its lowest score. One that pays as the band below it does is part of that band."""
    for line in lines[:-1]:
        lows = [re.fullmatch(rf"≥({NUMBER})|<{NUMBER}", respell(cell, SCORES)) for cell in line[1:]]
        pays = [_pay(cell) for cell in lines[-1][1:]]
        if len(lows) < 2 or not all(lows) or None in pays:
            continue
        rising = sorted((decimal(low[1] or "0"), at) for at, low in enumerate(lows) if low)
        bands: dict[Decimal, Any] = {}
        for low, at in rising:
            if pays[at] != (bands[max(bands)] if bands else 0):
                bands[low] = pays[at]
        if not any(Score(bands=bands).faults()) and 10 < rising[-1][0] <= 100:
            return bands
    return {}


def _pay(cell: str) -> Fraction | str | None:
    if re.fullmatch(r"(?:[A-Z]=)?(?:[A-Z]|\w{0,6}[得评]?分数?)(?:%|/100)", cell):
        return "score"
    share = number(cell)
    return share if share is not None and 0 <= share <= 1 else None


def _weights(around: str) -> dict[str, Fraction]:
    """From the formula of the score, or the table beside it, which may cut the formula in two."""
    for pattern in (r"(?m)^\|?([^\W\d]{2,8})\|?(\d\d)%(?=\||$)", r"[=+](\w{2,8}?)(?:指标)?得分[×*](\d\d)%"):
        weights = {name: percent(weight) for name, weight in re.findall(pattern, around)}
        if sum(weights.values()) == 1 and re.search("权重|综合[评得]分=", around):
            return weights
    return {}


def _linear(lines: Lines, notes: str, where: Where) -> Linear | None:
    formulas = [cell.replace("_", "") for cell in lines[-1][1:] if number(cell) is None]
    if len(formulas) != 1 or {number(cell) for cell in lines[-1][1:]} != {0, 1, None}:
        return None
    try:
        floor, half, top = (
            evaluate(formulas[0], {"A": Fraction(at), "An": Fraction(2), "Am": Fraction(4)}) for at in (2, 3, 4)
        )
    except NotUnderstoodError:
        return None
    if top != 1 or half * 2 != floor + 1 or not 0 <= floor < 1 or "-" not in formulas[0]:
        return None
    share = re.search(r"触发值为\w{0,16}(?:任务|目标)值的(\d+)%", notes)
    trigger = percent(share[1]) if share else None
    triggers: dict[str, object] = dict.fromkeys(re.findall(_LAST_YEAR, notes), Baseline.LAST_YEAR)
    if triggers and trigger:
        triggers[_OTHER_CATEGORY] = trigger
    return build(Linear, where, floor=floor, trigger=trigger, triggers=triggers or None)
