"""The columns of an assessment table, which depend on how the plan rates people."""

from collections.abc import Callable, Iterable, Iterator
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from vestgate.inputs.tables.vocabulary import Column, column
from vestgate.inputs.values import BadValue, normal, parse_name, parse_number
from vestgate.model.assessment import Treatment
from vestgate.model.conditions import Individual, Level, score_key
from vestgate.model.record import Portion, Year
from vestgate.text import say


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
    """Width and case do not matter, unless two of the choices differ in nothing else. `B+` and `B-` stay apart."""
    listed = list(choices)
    loose = {normal(choice).upper(): choice for choice in listed}

    def parse(text: str) -> str:
        name = parse_name(text)
        found = name if name in listed else loose.get(normal(name).upper()) if len(loose) == len(listed) else None
        if found is None:
            raise BadValue(say(f"assessments.{complaint}", text=text, choices=listed))
        return found

    return parse


def _signed_points(text: str) -> Decimal:
    return parse_number(normal(text).removesuffix("分"))


def _points(text: str) -> Decimal:
    if (points := _signed_points(text)) < 0:
        raise BadValue(say("values.negative", text=text))
    return points
