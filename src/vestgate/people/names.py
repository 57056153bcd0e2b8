"""Names, however they are spelled. Spacing, width, traditional characters and notes do not make a second person."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import compress
from typing import Any, NamedTuple

from vestgate.text import compact, simplified

_FOOTNOTE = re.compile(r"[¹²³⁰-⁹①-⑳]+")
_NOTE = re.compile(r"[(\[【〔]([^()\[\]【】〔〕]*)[)\]】〕]?")
_JOINER = re.compile(r"(?<!\d)[·•・‧∙.,'’_-]")
_SUFFIX = re.compile(r"(?<=[^*]{2})(?:先生|女士|博士|注\d*|[*※#△]+)$")
# The notes by which a company tells namesakes apart: 张伟（大）, 张伟（B）, 张伟（研发部）.
_TAG = re.compile(r"[大小老男女甲乙丙丁a-z]|\d+|.+(?:部|中心|厂|公司|处|科|组)")


class Name(NamedTuple):
    key: str
    tag: str  # a note that may tell namesakes apart


@lru_cache(maxsize=65536)
def name_of(text: str) -> Name:
    folded = simplified(compact(_FOOTNOTE.sub("", text))).casefold()
    tag = next((note for note in _NOTE.findall(folded) if _TAG.fullmatch(note)), "")
    return Name(_SUFFIX.sub("", _JOINER.sub("", _NOTE.sub("", folded))) or folded, tag)


def name_keys(names: Sequence[str]) -> Sequence[str]:
    """The key of each name. Most lists are written plainly throughout, and are their own keys."""
    whole = "".join(names)
    odd = {character for character in set(whole) if not _plain(character)}
    odd.update(suffix[-1] for suffix in ("先生", "女士", "博士", "注") if suffix in whole)
    return [name if odd.isdisjoint(name) else name_of(name).key for name in names] if odd else names


@lru_cache(maxsize=65536)
def _plain(character: str) -> bool:
    return character.isalnum() and name_of(character).key == character and not _FOOTNOTE.match(character)


def number_key(number: str) -> str:
    """A staff or identity number without the leading zeros that a spreadsheet drops."""
    return compact(number).upper().lstrip("0") or "0"


def number_keys(numbers: Sequence[str | None]) -> Sequence[str | None]:
    whole = run_together(numbers)
    if whole.isascii() and whole == whole.upper() and " " not in whole and whole[:1] != "0" and ",0" not in whole:
        return numbers
    return [number and number_key(number) for number in numbers]


def run_together(cells: Sequence[Any]) -> str:
    """A column's text with commas, for one search of it all."""
    try:
        return ",".join(cells)
    except TypeError:  # a blank cell
        return ",".join(filter(None, cells))


def role_key(role: str) -> frozenset[str]:
    """The same for the same posts, in any order and spelling."""
    return frozenset(re.split(r"[、,;/]|兼任?", simplified(compact(role)).casefold()))


def find_names(wanted: Iterable[str], names: Sequence[str], keys: Sequence[str] | None = None) -> dict[str, list[int]]:
    """Where each wanted name stands among `names`. A tag picks its own bearer, and rules out another tag's."""
    sought = {text: name_of(text) for text in wanted}
    places: dict[str, list[int]] = {name.key: [] for name in sought.values()}
    keys = keys or (name_keys(names) if sought else ())
    for index in compress(range(len(keys)), map(places.__contains__, keys)):
        places[keys[index]].append(index)
    found = {}
    for text, (key, tag) in sought.items():
        tags = {index: name_of(names[index]).tag for index in places[key]}
        found[text] = [i for i, own in tags.items() if own == tag] or [
            i for i, own in tags.items() if not (own and tag)
        ]
    return found
