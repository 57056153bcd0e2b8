"""The columns of an assessment table, which depend on how the plan rates people."""

import re
from collections.abc import Callable, Iterable, Iterator
from datetime import date
from decimal import Decimal
from functools import cache
from typing import Any, NamedTuple

from vestgate.inputs.tables.vocabulary import Column, column
from vestgate.inputs.values import BadValue, normal, parse_name, parse_number
from vestgate.model.assessment import Treatment
from vestgate.model.conditions import Individual, Level, score_key
from vestgate.model.record import Portion, Year
from vestgate.text import say

_PAIRED = re.compile(r"([^()]+?) ?\(([^()]+)\)")
_GRADE = re.compile(r"[A-FS][+-]?|卓越|杰出|优秀?|良好?|中等?|一般|(?:不|基本)?(?:合格|称职|胜任)|待改进|较?差")


class Field(NamedTuple):
    column: Column
    kind: Any = None  # an annotation, as a record's field would have
    parser: Callable[[str], Any] | None = None


def _field(key: str, kind: Any = str, required: bool = False, parser: Callable[[str], Any] | None = None) -> Field:
    return Field(column("Marks", key, required=required), kind, parser)


_ALWAYS: dict[str, Any] = {
    "name": str,
    "staff_id": str,
    "unit": str,
    "year": Year,
    "unit_factor": Portion,
    "treatment": Treatment,
}
STEPS = ("ended", "notified", "objected", "appealed", "decided")  # in their order
_ALWAYS |= dict.fromkeys(STEPS, date)


def fields(scheme: Individual | None) -> list[Field]:
    always = [_field(key, kind) for key, kind in _ALWAYS.items()]
    if not (scheme and scheme.unit_factor):  # a plan without the factor gives it no default
        always = [
            f._replace(column=f.column._replace(signs=None)) if f.column.key == "unit_factor" else f for f in always
        ]
    return [*always, *(_of_scheme(scheme) if scheme else ())]


def _of_scheme(scheme: Individual) -> Iterator[Field]:
    if scheme.grades:
        yield _field("grade", required=True, parser=_choice(scheme.grades, "unknown-grade"))
    elif scheme.linear:
        yield _field("actual", Level, required=True)
        yield _field("target", Level, required=True)
        yield _field("trigger", Level)
        if triggers := scheme.linear.triggers:
            yield _field("category", parser=_choice(triggers, "unknown-category"))
            yield _field("last_year", Level)
    elif scheme.score:
        names = [(name, f"{name}得分", f"{name}指标得分") for name in scheme.score.weights or ()]
        for position, headers in enumerate(names or [column("Marks", "score").spellings]):
            yield Field(Column(score_key(position), headers, True), parser=_points)
        yield _field("bonus", parser=_points)
        yield _field("penalty", parser=_signed_points)
    else:
        yield _field("ratio", Portion, required=True)


def _choice(choices: Iterable[str], complaint: str) -> Callable[[str], str]:
    """Width and case do not matter, and A（合格） answers to either half, as long as only one choice can be meant."""
    listed = list(choices)

    @cache
    def parse(text: str) -> str:
        if (name := parse_name(text)) in listed:
            return name
        typed = _halves(name)
        found = [choice for choice in listed if _halves(choice) == typed]
        found = found or [choice for choice in listed if _halves(choice) & typed]
        if len(found) != 1 or not _fits(typed, _halves(found[0])):
            raise BadValue(say(f"assessments.{complaint}", text=text, choices=listed))
        return found[0]

    return parse


def _halves(name: str) -> set[str]:
    clean = normal(name).upper()
    return set(match.groups()) if (match := _PAIRED.fullmatch(clean)) else {clean}


def _fits(typed: set[str], choice: set[str]) -> bool:
    """A cell may add a grade's other name to the plan's, but no remark: A（待定） is not A."""
    return typed <= choice or (choice < typed and all(map(_GRADE.fullmatch, typed - choice)))


def _signed_points(text: str) -> Decimal:
    return parse_number(normal(text).removesuffix("分"))


def _points(text: str) -> Decimal:
    if (points := _signed_points(text)) < 0:
        raise BadValue(say("values.negative", text=text))
    return points
