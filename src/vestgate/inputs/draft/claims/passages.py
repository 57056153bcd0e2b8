"""Every sentence and row that has figures, so that a paper which copies it can be held to them."""

import re
from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from vestgate.inputs.draft.pieces.dates import DATE, day
from vestgate.inputs.draft.pieces.numbers import NUMBER, UNITS, count, decimal
from vestgate.model.document import CELL, Document
from vestgate.model.draft import places
from vestgate.model.papers import BLANK, Passage, Printed

_FIGURE = re.compile(
    rf"(?P<date>{DATE})|(?P<counted>[一二两三四五六七八九十]{{1,3}})(?=个月|[日天][内起前后，]|个工作日)"
    rf"|(?<![A-Za-z])(?P<number>{NUMBER})(?!年度?(?:限制性|股票期权|股权激励|员工持股|第.[次期]|年度股东))(?P<unit>[万亿]?)"
)
_AFTER = re.compile("[%元股份人名年日]|个(?:月|[交工][易作]日)")
_UNITS = {"份": "股", "名": "人"}
_SENTENCE = re.compile(r"(?m)^\|.*|[^。；\n]+")
_MARK = r"(?:注?：?\d{1,2}(?:[、）：]|\.(?!\d))|（[\d一二三四五六七八九十]{1,3}）|[一二三四五六七八九十]+、|[①-⑳])"
_LEAD = re.compile(rf"\|\d{{1,3}}(?=\|\D)|{_MARK}*")  # a serial number, which each paper counts for itself
_ITEM = re.compile(rf"(?<=[：；。|，且或]){_MARK}")
_OWN = re.compile(r"编号|电话|传真|邮编|邮政|地址|住所|信用代码|[.…·]{4}|字[〔【（\[]|^第?\d+页")
# The hands that copy a passage each have their own name for the plan, and their own commas.
_SPELLINGS = re.compile(
    r"根据《[^》#]{1,40}》(?:的规定)?|本次?(?:股权|股票期权|限制性股票)?(?:激励)?计划|(?:股权)?激励计划|草案|本?公司|人民币"
    r"|[的约拟为共计即大]|[^\w%#|≥≤<>/]"
)


def read_passages(document: Document) -> list[Passage]:
    headers = {row.start: table.rows[0] for table in document.tables for row in table.rows[1:]}
    passages = []
    for match in _SENTENCE.finditer(document.text):
        if _OWN.search(match[0]) or not _FIGURE.search(match[0]):
            continue
        lead = _LEAD.match(match[0])
        start = lead.end() if lead else 0
        text = " " * start + _ITEM.sub(lambda mark: " " * len(mark[0]), match[0][start:].replace(BLANK, " "))
        if figures := tuple(_figures(text, match.start())):
            words = _words(text)
            if (header := headers.get(match.start())) and not re.search(r"\w\w", words):
                words = _words(CELL.join(header.cells)).replace(BLANK, "") + words  # a row of figures alone
            passages.append(Passage(words, figures))
    return passages


def _words(text: str) -> str:
    words = _SPELLINGS.sub("", _FIGURE.sub(BLANK, text))
    return re.sub(f"(?<={BLANK})[份名]", lambda unit: _UNITS[unit[0]], words).replace(f"%{CELL}", CELL)


def _figures(text: str, offset: int) -> Iterator[Printed]:
    for match in _FIGURE.finditer(text):
        after = _AFTER.match(text, match.end())
        shown, start = match[0] + (after[0] if after else ""), offset + match.start()
        unit = text[match.end() : match.end() + 1]
        value, step = _value(match)
        yield Printed(value, step, shown, start, "" if match["date"] else _UNITS.get(unit, unit))


def _value(match: re.Match[str]) -> tuple[Decimal | date, Decimal]:
    if not match["number"]:
        return (day(match[0]) or Decimal(0)) if match["date"] else Decimal(count(match[0])), Decimal(0)
    unit, decimals = UNITS[match["unit"]], places(match["number"])
    # A round figure such as 30% or 1.5亿 is meant exactly.
    return decimal(match["number"]) * unit, Decimal(unit).scaleb(-decimals) if decimals > 1 else Decimal(0)
