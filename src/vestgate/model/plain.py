"""Model values as plain data, for JSON and for saved files."""

import hashlib
from collections.abc import Callable, Iterable, Mapping
from dataclasses import is_dataclass
from datetime import date
from decimal import Decimal
from enum import Enum
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any

from vestgate.model.finding import Finding, Need
from vestgate.model.record import Record, slots
from vestgate.model.where import Where
from vestgate.text import Lang, Message, iso_date, round_half_up

FORMAT = 1
_Way = Callable[[Any, Lang], Any]
_AS_THEY_ARE = frozenset({type(None), str, int, bool, float})


def plain(value: Any, lang: Lang = "zh") -> Any:
    """Dates become ISO text, money decimal text, and ratios decimal text or `1/3`."""
    return value if (kind := type(value)) in _AS_THEY_ARE else _converter(kind)(value, lang)


def _way(kind: type) -> _Way:
    ways: tuple[tuple[Any, _Way], ...] = (
        (Decimal, lambda value, _: format(value, "f")),
        (Fraction, lambda value, _: _ratio(*value.as_integer_ratio())),
        (Message, Message.quoted),
        (Where, Where.render),
        (Enum, lambda value, _: value._value_),
        (str | int | float, lambda value, _: value),
        (date, lambda value, _: iso_date(value) if kind is date else value.isoformat()),
        (Finding, _finding),
    )
    if way := next((way for types, way in ways if issubclass(kind, types)), None):
        return way
    if is_dataclass(kind):
        return members
    if issubclass(kind, Mapping):
        return lambda value, lang: {str(plain(key)): plain(item, lang) for key, item in value.items()}
    if keys := getattr(kind, "_fields", None):
        return getattr(kind, "to_dict", lambda value, lang: _entries(zip(keys, value, strict=True), lang))
    return lambda value, lang: [
        item if (own := type(item)) in _AS_THEY_ARE else _converter(own)(item, lang) for item in value
    ]


_converter: Callable[[type], _Way] = cache(_way)  # chosen once for each type, as a long result has a million values


def members(value: Any, lang: Lang) -> dict[str, Any]:
    """A dataclass under its file keys. A record leaves out its rosters and the facts that were not given."""
    found = {}
    for attribute, key, _, _, _ in slots(type(value)):
        if key != "roster":
            item = getattr(value, attribute)
            found[key] = item if (kind := type(item)) in _AS_THEY_ARE else _converter(kind)(item, lang)
    return {key: item for key, item in found.items() if item is not None} if isinstance(value, Record) else found


def _entries(items: Iterable[tuple[str, Any]], lang: Lang) -> dict[str, Any]:
    return {key: item if (kind := type(item)) in _AS_THEY_ARE else _converter(kind)(item, lang) for key, item in items}


@lru_cache(maxsize=1024)
def _ratio(top: int, bottom: int) -> str:
    return f"{top}/{bottom}" if 10**12 % bottom else format(round_half_up(Fraction(top, bottom), 12).normalize(), "f")


def location(where: Where) -> dict[str, Any]:
    """The parts of a place that apply."""
    parts = {key: part for key, part in zip(Where._fields, where, strict=True) if part}
    if cell := where.cell:
        parts["cell"] = cell
    return parts


def _finding(finding: Finding, lang: Lang) -> dict[str, Any]:
    rule, status, subject, message, citation, evidence, where, needs, also, later, confirmed, _ = finding
    return {
        "rule": rule,
        "status": status._value_,
        "subject": subject,
        "message": message.render(lang),
        "citation": citation.quoted(lang),
        "evidence": evidence._value_,
        "where": where.render(lang),
        "location": location(where),
        "also": list(map(location, also)),
        "needs": list(map(Need._asdict, needs)),
        "values": _entries(message.args.items(), lang),
        "later": later,
        "confirmed": confirmed and {"reason": confirmed.reason, "date": plain(confirmed.date)},
    }


def figures_of(finding: Finding) -> str:
    """A short digest of a finding's figures, which does not change with its wording.

    Saved confirmations hold it. So a message's arguments keep their names and their nesting when it is reworded.
    """
    parts = (finding.rule, finding.status.value, [need.fact for need in finding.needs], _figures(finding.message))
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:12]


def _figures(value: Any) -> Any:
    if isinstance(value, Message):
        return sorted((key, repr(_figures(item))) for key, item in value.args.items())
    return [_figures(item) for item in value] if isinstance(value, list | tuple) else plain(value)
