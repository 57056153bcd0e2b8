"""The inputs from which the accounting chapter values an award."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from vestgate.inputs.draft.paper.sections import discussed
from vestgate.inputs.draft.pieces.numbers import NUMBER, decimal, percent
from vestgate.inputs.draft.pieces.records import Found, build
from vestgate.model.document import Document
from vestgate.model.terms import Instrument
from vestgate.model.valuation import Valuation

_SPOT = (
    rf"(?:标的股价|标的股票\w{{0,4}}价格?|授[予权]日(?:股价|价格))[^\d。；\n]{{0,6}}({NUMBER})元"
    rf"|收盘价格?[^\d。；，\n]{{0,6}}({NUMBER})元"
)
_RATES = {"volatility": "波动率", "rate": "无风险(?:利|收益)率", "dividend_yield": "(?:股息|分红)率"}


def read_valuation(
    document: Document, kind: Instrument, instruments: Sequence[Instrument], periods: int
) -> Valuation | None:
    """The inputs given for this instrument, or for all of them together."""
    if not (spot := _spot(document.text, kind, instruments)):
        return None
    where = document.where(*spot.span())
    inputs = {} if kind is Instrument.TYPE1 else dict(_model_inputs(document, spot.end(), periods))
    return build(Valuation, where, spot=Found(decimal(spot[1] or spot[2]), where), **inputs)


def _spot(text: str, kind: Instrument, instruments: Sequence[Instrument]) -> re.Match[str] | None:
    chapter = re.search("公允价值", text)
    spots = list(re.compile(_SPOT).finditer(text, chapter.start())) if chapter else []
    if kind is not Instrument.TYPE1:
        spots = [spot for spot in spots if "波动率" in text[spot.end() : spot.end() + 260]]
    spots = [spot for spot in spots if spot[1]] or spots
    return next((spot for spot in spots if discussed(text, spot.start(), instruments) is kind), next(iter(spots), None))


def _model_inputs(document: Document, start: int, periods: int) -> Iterator[tuple[str, Found[Any]]]:
    """Each has one value, or one for each period."""
    for key, label in _RATES.items():
        pattern = re.compile(rf"{label}[^\d。；，\n]{{0,6}}((?:{NUMBER}%[、，；和/及 ]?)+|0(?![.\d]))")
        if match := pattern.search(document.text, start, start + 700):
            values = tuple(percent(number) for number in re.findall(NUMBER, match[1]))
            if len(values) in (1, periods) and (key == "volatility" or max(values) <= 1):
                yield key, Found(values, document.where(*match.span()))
    terms = re.compile(rf"有效期\w{{0,3}}[：为]((?:{NUMBER}(?:年|个月)[、，和]?)+)").search(
        document.text, start, start + 200
    )
    if terms and "月" not in terms[1] and len(years := re.findall(NUMBER, terms[1])) in (1, periods):
        yield "term_years", Found(tuple(map(decimal, years)), document.where(*terms.span()))
