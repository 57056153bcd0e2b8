"""Words for people, in Chinese and English. A message keeps its figures and is worded only when shown."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from datetime import date
from decimal import MAX_PREC, ROUND_HALF_UP, Context, Decimal
from enum import StrEnum
from fractions import Fraction
from functools import cache, lru_cache
from string import Formatter
from typing import Literal, Self

from vestgate.resources import PACKAGE, load_yaml

Lang = Literal["zh", "en"]
LANGUAGES: tuple[Lang, ...] = ("zh", "en")
Forms = Mapping[str, str]

_COUNTED = re.compile(r"\A (?:people|(share|month|day|row|cell|file|list|table|plan|tranche|trade|point)s)\b")
_HALF_UP = Context(prec=MAX_PREC, rounding=ROUND_HALF_UP)

iso_date = lru_cache(maxsize=4096)(date.isoformat)


class Term(StrEnum):
    """A fixed word: its key in files and JSON, its Chinese and English names, then other accepted spellings."""

    zh: str
    en: str
    spellings: tuple[str, ...]

    def __new__(cls, value: str, zh: str = "", en: str = "", *others: str) -> Self:
        member = str.__new__(cls, value)
        member._value_ = value
        member.zh, member.en, member.spellings = zh, en, (value, zh, en, *others)
        return member


class Message:
    """A template in each language, with the values that fill it."""

    __slots__ = ("_quoted", "args", "forms")

    def __init__(self, forms: Forms, args: Mapping[str, object] | None = None) -> None:
        self.forms = forms
        self.args = args or {}
        self._quoted = "", ""

    def render(self, lang: Lang = "zh") -> str:
        text, blanks = _parsed(self.forms[lang], lang)
        for name, spec, words, singular in blanks:
            value = self.args[name]
            text += render(value, lang, spec) + (singular if singular and value == 1 else words)
        return text

    def quoted(self, lang: Lang) -> str:
        """The same, kept for the next time: many messages may quote one."""
        known, text = self._quoted
        if known != lang:
            self._quoted = _, text = lang, self.render(lang)
        return text

    def then(self, other: "Message | None") -> "Message":
        """This message and the next as one, with the figures of both."""
        if other is None:
            return self
        forms = {lang: words + _SEPARATORS["."][lang] + other.forms[lang] for lang, words in self.forms.items()}
        return Message(forms, {**self.args, **other.args})

    def __str__(self) -> str:
        return self.render()

    def __repr__(self) -> str:
        return f"Message({self.render('en')!r})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and (self.forms, self.args) == (other.forms, other.args)

    def __hash__(self) -> int:
        return hash(self.forms["zh"])

    def __reduce__(self) -> tuple[object, ...]:
        return Message, (self.forms, self.args)


Text = str | Message


@cache
def _parsed(template: str, lang: Lang) -> tuple[str, list[tuple[str, str, str, str]]]:
    """The opening words, then each blank's name and format, and the words after it: as written, and after a 1."""
    words, blanks = [""], []
    for literal, name, spec, _ in Formatter().parse(template):
        words[-1] += literal
        if name:
            words.append("")
            blanks.append((name, spec or ""))
    return words[0], [
        (name, spec, after, _singular(after) if lang == "en" and spec in ("", ",") else "")
        for (name, spec), after in zip(blanks, words[1:], strict=True)
    ]


def _singular(words: str) -> str:
    """English templates are written in the plural: `{count} people` is "1 person" for one."""
    return _COUNTED.sub(lambda noun: f" {noun[1] or 'person'}", words)


@cache
def catalog(area: str) -> Mapping[str, Forms]:
    forms: Mapping[str, Forms] = load_yaml(PACKAGE / "messages" / f"{area}.yaml")
    return forms


def say(key: str, /, **args: object) -> Message:
    """The message `area.name` from `messages/<area>.yaml`."""
    return Message(_forms(key), args)


@cache
def _forms(key: str) -> Forms:
    area, _, name = key.partition(".")
    return catalog(area)[name]


def say_each(area: str, *names: str) -> list[Message]:
    """Several plain messages of one area, such as a table's headers."""
    return [Message(catalog(area)[name]) for name in names]


_SEPARATORS = {"": {"zh": "、", "en": ", "}, ";": {"zh": "；", "en": "; "}, ".": {"zh": "", "en": " "}}


def render(value: object, lang: Lang, spec: str = "") -> str:
    """Word any value. A ratio is a percentage. A list is joined as items, as clauses (`;`) or as sentences (`.`)."""
    if type(value) is str or type(value) is int:
        return format(value, spec)
    if isinstance(value, Message):
        return value.quoted(lang)
    if type(value) is date and not spec:
        return iso_date(value)
    if isinstance(value, Decimal):
        return format(value, spec + "f" if spec in ("", ",") else spec)
    if isinstance(value, Term):
        return value.zh if lang == "zh" else value.en
    if isinstance(value, Fraction):
        return percent(value)
    if isinstance(value, list | tuple):
        stops = "。." if spec == ";" else ""  # a sentence that serves as a clause loses its own
        return _SEPARATORS[spec][lang].join([render(item, lang).rstrip(stops) for item in value])
    return "—" if value is None else format(value, spec)


def compact(text: str) -> str:
    """Half-width and without spaces, for comparing what people typed."""
    return "".join(unicodedata.normalize("NFKC", text).split())


def simplified(text: str) -> str:
    """In simplified characters, one for one, so that a character never depends on its neighbours."""
    if text.isascii():
        return text
    table = {ord(old): new for old in set(text) if (new := _simplified(old)) != old}
    return text.translate(table) if table else text


@cache
def _simplified(character: str) -> str:
    # The first level of GB 2312 is the everyday simplified characters, so most runs never load the converter.
    everyday = b"" < character.encode("gb2312", "ignore") < b"\xd8"
    return character if everyday or not character.isalpha() or character < "\u3400" else _converter()(character)


@cache
def _converter() -> Callable[[str], str]:
    from opencc import OpenCC

    convert: Callable[[str], str] = OpenCC("t2s").convert
    return convert


def round_half_up(value: Fraction | Decimal | int, decimals: int = 0) -> Decimal:
    """Round as filings do: a half goes away from zero."""
    if isinstance(value, Decimal):
        return _HALF_UP.plus(_HALF_UP.quantize(value, _unit(decimals)))  # `plus` takes the sign off a nought
    top, bottom = value.as_integer_ratio()
    top, bottom = top * 10 ** max(decimals, 0), bottom * 10 ** max(-decimals, 0)
    units = (2 * abs(top) + bottom) // (2 * bottom)
    return Decimal(f"{units if top >= 0 else -units}e{-decimals}")


@cache
def _unit(decimals: int) -> Decimal:
    return Decimal(f"1e{-decimals}")


@lru_cache(maxsize=1024)
def percent(ratio: Fraction) -> str:
    """Up to four decimals, marked `≈` when that is not the exact figure."""
    shown = round_half_up(ratio * 100, 4)
    return f"{'' if Fraction(shown) == ratio * 100 else '≈'}{shown.normalize():f}%"
