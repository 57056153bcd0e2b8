"""Values as people type them: 232.57万, 2026年6月18日, 50%, 创业板."""

import re
import unicodedata
from collections.abc import Callable
from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction
from functools import cache, lru_cache, partial
from typing import Annotated, Any, Literal, TypeVar, Union, get_args, get_origin

from vestgate.model.governance import split_names
from vestgate.model.terms import Method, Side
from vestgate.text import Message, Term, say, simplified

T = TypeVar("T", bound=Term)

FIRST_YEAR, LAST_YEAR = 1900, 2099
MOST_MONTHS = 600
MOST_PLACES = 8
LOT = 100  # shares in a 手

_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u202d\u2060\ufeff\u00ad"))
_UNSEEN_AND_DASHES = _INVISIBLE | dict.fromkeys(map(ord, "\u2010\u2011\u2012\u2013\u2212"), "-")
_BLANKS = frozenset({"", "-", "--", "/", "—", "——", "\\"})
_NUMBER = re.compile(r"[+-]?(?:(?:\d{1,3}(?:[, ]\d{3}){1,6}|\d{1,20})(?:\.\d{0,24})?|\.\d{1,24})", re.ASCII)
_SCALES = {"": 1, "千": 10**3, "万": 10**4, "百万": 10**6, "千万": 10**7, "亿": 10**8}
_SHARES = re.compile(r"(.*?) ?(百万|千万|千|万|亿)? ?(股|份|手|shares?)?")
_MONEY = re.compile(r"(?:¥|RMB|CNY|人民币)? ?(.*?) ?(百万|千万|千|万|亿)? ?(元)?(?:/[股份])?")
_DATE = re.compile(
    r"(\d{4}) ?[-/.年] ?(\d{1,2}) ?[-/.月] ?(\d{1,2}) ?[日号]?(?:[ T]\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?)?"
    r"|(\d{4})(\d\d)(\d\d)(?: \d{1,2}:\d\d(?::\d\d)?)?"
)
_CHINESE_DATE = re.compile(r"([〇○零一二三四五六七八九]{4})年(.{1,2})月(.{1,3})日")
_DIGITS = str.maketrans("〇○零一二三四五六七八九", "000123456789")
_EXCEL_EPOCH = date(1899, 12, 30)
_TRUTH = dict.fromkeys(("true", "yes", "y", "1", "是", "有", "√", "✓"), True) | dict.fromkeys(
    ("false", "no", "n", "0", "否", "无", "×"), False
)


class BadValue(ValueError):
    """Text that is not a value of the kind wanted. The caller knows where it stood."""

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message


def normal(text: str) -> str:
    """Half-width, without invisible characters, and with single spaces between words."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text)
        text = text if text.isalnum() else text.translate(_UNSEEN_AND_DASHES)
    return " ".join(text.split())


def is_blank(text: str) -> bool:
    return normal(text) in _BLANKS


def parse_name(text: str) -> str:
    """Trimmed text without the spaces that align Chinese names (张　三). Its punctuation stays as typed."""
    if text.isalnum():
        return text
    name = ""
    for word in text.translate(_INVISIBLE).split():
        name += word if not name or (_is_chinese(name[-1]) and _is_chinese(word[0])) else f" {word}"
    return name


def _is_chinese(character: str) -> bool:
    """Characters and their punctuation. Korean is as wide, but puts spaces between words."""
    return unicodedata.east_asian_width(character) in "WF" and not "\uac00" <= character <= "\ud7af"


def parse_number(text: str) -> Decimal:
    """A number with its printed decimals. Scientific notation is refused, as Excel prints it after losing digits."""
    clean = normal(text)
    if not _NUMBER.fullmatch(clean):
        if re.fullmatch(r"[\d.]+[eE][+-]?\d+", clean):
            raise BadValue(say("values.scientific", text=text))
        raise BadValue(say("values.not-number", text=text))
    return Decimal(clean.replace(",", "").replace(" ", ""))


def _scaled(pattern: re.Pattern[str], text: str, unit: int) -> Decimal:
    """A unit in the text itself outranks `unit`, which comes from a table's header."""
    match = pattern.fullmatch(normal(text))
    assert match is not None  # every part of the pattern is optional
    number, scale, measure = match.groups()
    if (scale or measure) and not _NUMBER.fullmatch(number):
        raise BadValue(say("values.not-number", text=text))
    return parse_number(number) * (_SCALES[scale or ""] * (LOT if measure == "手" else 1) if scale or measure else unit)


def _is_plain(text: str) -> bool:
    """Bare digits, as nearly every cell of a long table is."""
    return text.isascii() and text.isdigit() and len(text) < 16


def parse_shares(text: str, unit: int = 1) -> int:
    if _is_plain(text):
        return int(text) * unit
    shares = _scaled(_SHARES, text, unit)
    if shares < 0:
        raise BadValue(say("values.negative", text=text))
    if shares != int(shares):
        raise BadValue(say("values.part-share", text=text))
    return int(shares)


def parse_money(text: str, unit: int = 1) -> Decimal:
    if _is_plain(text):
        return Decimal(text) * unit
    clean = normal(text)
    if clean.startswith("(") and clean.endswith(")"):  # an accountant's negative
        return -_scaled(_MONEY, clean[1:-1], unit)
    return _scaled(_MONEY, text, unit)


def _parse_price(text: str, unit: int = 1) -> Decimal:
    price = parse_money(text, unit)
    if price < 0:
        raise BadValue(say("values.negative", text=text))
    return price


def _parse_figure(text: str, unit: int = 1) -> Decimal:
    clean = normal(text)
    return parse_number(clean[:-1]).scaleb(-2) if clean.endswith("%") else parse_money(text, unit)


def parse_ratio(text: str) -> Fraction:
    clean = normal(text).replace("\u2044", "/")
    top, slash, bottom = clean.partition("/")
    try:
        if slash:
            return Fraction(parse_number(top)) / Fraction(parse_number(bottom))
        return Fraction(parse_number(clean.removesuffix("%"))) / (100 if clean.endswith("%") else 1)
    except (BadValue, ZeroDivisionError):
        raise BadValue(say("values.not-ratio", text=text)) from None


def _parse_portion(text: str) -> Fraction:
    ratio = parse_ratio(text)
    if not 0 <= ratio <= 1:
        raise BadValue(say("values.not-portion", text=text))
    return ratio


def parse_date(text: str, serial: bool = False) -> date:
    """Year first, as Chinese dates are. With `serial`, also the day numbers that Excel stores."""
    clean = normal(text)
    if serial and re.fullmatch(r"[2-6]\d{4}(\.\d+)?", clean):
        return _EXCEL_EPOCH + timedelta(int(clean[:5]))
    if chinese := _CHINESE_DATE.fullmatch(clean):
        clean = "-".join(map(_arabic, chinese.groups()))
    match = _DATE.fullmatch(clean)
    if not match:
        year_last = re.fullmatch(r"\d\d?[-/.]\d\d?[-/.]\d{2,4}", clean)
        raise BadValue(say("values.date-order" if year_last else "values.not-date", text=text))
    try:
        day = date(*(int(part) for part in match.groups() if part))
    except ValueError:
        raise BadValue(say("values.no-such-date", text=text)) from None
    if not FIRST_YEAR <= day.year <= LAST_YEAR:
        raise BadValue(say("values.out-of-range", text=text, low=FIRST_YEAR, high=LAST_YEAR))
    return day


def _arabic(numeral: str) -> str:
    tens, ten, units = numeral.translate(_DIGITS).partition("十")
    return (tens or "1") + (units or "0") if ten else tens


def parse_bool(text: str) -> bool:
    try:
        return _TRUTH[normal(text).lower()]
    except KeyError:
        raise BadValue(say("values.not-bool", text=text)) from None


@lru_cache(maxsize=4096)
def squash(word: str) -> str:
    """A fixed word or key, with the differences that do not matter taken out."""
    return re.sub(r"[ _-]", "", normal(word)).lower()


@cache
def _spellings(cls: type[Term]) -> dict[str, str]:
    return {squash(spelling): member.value for member in cls for spelling in member.spellings if spelling}


def parse_term(cls: type[T], text: str) -> T:
    try:
        return cls(_spellings(cls)[squash(text)])
    except KeyError:
        if found := _in_other_words(cls, text):
            return cls(found)
        choices = [say("common.aside", text=member.value, aside=member) for member in cls]
        raise BadValue(say("values.not-choice", text=text, choices=choices)) from None


def _in_other_words(cls: type[Term], text: str) -> str | None:
    if cls not in (Side, Method):
        return _spellings(cls).get(squash(simplified(text)))
    from vestgate.words.methods import Meaning, understand

    meaning = understand(text) or Meaning()
    if cls is Method and meaning.perhaps and meaning.side:  # an allotment, which can only be a purchase off the market
        return meaning.perhaps
    found = meaning.side if cls is Side else meaning.method
    return found if sum(map(bool, meaning)) == 1 else None


def _parse_whole(text: str, suffix: str = "人|名|家|天|日|个工作日", low: int = 0, high: int = 10**9) -> int:
    number = int(text) if _is_plain(text) else parse_number(re.sub(f" ?({suffix})$", "", normal(text)))
    if number != int(number):
        raise BadValue(say("values.not-whole", text=text))
    if not low <= number <= high:
        raise BadValue(say("values.out-of-range", text=text, low=low, high=high))
    return int(number)


def _parse_ordinal(text: str) -> int:
    """2, 第2期, 第二期 or 第二个归属期."""
    match = re.fullmatch(r"第? ?(\d+|[一二三四五六七八九十]+) ?个?(?:归属|行权|解除限售|解锁)?期?", normal(text))
    return _parse_whole(_arabic(match[1]) if match else text, low=1)


def parse_code(text: str) -> str:
    """Six digits. Excel drops the leading zeros of 002415, and data vendors add the exchange."""
    match = re.fullmatch(r"'?(?:s[hz]|bj)?\.?(\d{1,4}|\d{6})(?:\.0)?(?:\.(?:s[hzs]|bj))?", normal(text).lower())
    if not match:
        raise BadValue(say("values.not-code", text=text))
    return match[1].zfill(6)


def _parse_names(text: str) -> tuple[str, ...]:
    """Several names on one line. One alone is refused, as it may be a count in words."""
    if len(names := split_names(text)) < 2:
        raise BadValue(say("values.not-number", text=text))
    return tuple(map(parse_name, names))


def _parse_literal(choices: tuple[str, ...], text: str) -> str:
    if normal(text).lower() not in choices:
        raise BadValue(say("values.not-choice", text=text, choices=choices))
    return normal(text).lower()


def _parse_either(parsers: list[Callable[[str], Any]], text: str) -> Any:
    errors = []
    for parser in parsers:
        try:
            return parser(text)
        except BadValue as error:
            errors.append(error)
    raise errors[0]


_WITH_UNIT: dict[object, Callable[[str, int], Any]] = {
    "shares": parse_shares,
    "money": parse_money,
    "price": _parse_price,
    "figure": _parse_figure,
}
_PARSERS: dict[object, Callable[[str], Any]] = {
    "year": partial(_parse_whole, suffix="年度|年", low=FIRST_YEAR, high=LAST_YEAR),
    "months": partial(_parse_whole, suffix="个月|月", high=MOST_MONTHS),
    "places": partial(_parse_whole, suffix="位", high=MOST_PLACES),
    "portion": _parse_portion,
    "code": parse_code,
    "path": str.strip,
    "ordinal": _parse_ordinal,
    str: parse_name,
    tuple[str, ...]: _parse_names,
    bool: parse_bool,
    int: _parse_whole,
    Decimal: parse_number,
    Fraction: parse_ratio,
    date: parse_date,
}


@cache
def alternatives(annotation: Any) -> tuple[Any, ...]:
    """The members of a union other than None; any other type is its own only alternative."""
    if get_origin(annotation) in (Union, type(int | None)):
        return tuple(member for member in get_args(annotation) if member is not type(None))
    return (annotation,)


def parser_for(annotation: Any, unit: int = 1) -> Callable[[str], Any]:
    """The parser of a record's scalar field."""
    kind, *others = alternatives(annotation)
    if others:
        return partial(_parse_either, [parser_for(member, unit) for member in (kind, *others)])
    if get_origin(kind) is Literal:
        return partial(_parse_literal, get_args(kind))
    if get_origin(kind) is Annotated:
        kind = kind.__metadata__[0]
    if kind in _WITH_UNIT:
        return lambda text: _WITH_UNIT[kind](text, unit)
    return _PARSERS[kind] if kind in _PARSERS else partial(parse_term, kind)
