"""Numbers and their units. A piece that has a unit captures its number."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction

from vestgate.model.draft import Figure, places, shortfall
from vestgate.model.where import Where

# It takes a digit before it looks behind: `re` skips quickly only to a pattern's first character.
NUMBER = r"[0-9](?<![\d.].)(?<!\d,.)(?:\d{0,2}(?:,\d{3}){1,4}|\d{0,12})(?:\.\d{1,8})?(?![\d.]\d|\d)"
NUMERAL = "[一二三四五六七八九十]{1,3}"
COUNT = r"(?:(?<![\d.,])\d{1,3}(?!\d)|[一二两三四五六七八九十百]{1,5})"  # months or days, in either script
PERCENT = rf"({NUMBER})%"
PEOPLE = rf"({NUMBER})[人名位]"
YUAN = rf"({NUMBER})元"
EACH = r"(?:每[股份])?"  # before a price
PER = r"(?:/[股份])?"  # after it
SHARES = rf"({NUMBER})(万?)[股份]"  # this and `PERIOD` capture the unit too
PERIOD = rf"({COUNT})(个(?:自然)?月|年)"
UNITS = {"": 1, "万": 10_000, "亿": 100_000_000}
_DIGITS = {char: value for value, char in enumerate("〇一二三四五六七八九")} | {"两": 2} | dict.fromkeys("零○O0", 0)


def decimal(text: str) -> Decimal:
    return Decimal(text.replace(",", ""))


def percent(text: str) -> Fraction:
    """The ratio that a number before a percent sign stands for."""
    return Fraction(decimal(text)) / 100


def count(text: str) -> int:
    """36, 三十六 or 二〇二六."""
    if text.isascii():
        return int(text)
    total = digits = 0
    for char in text:
        if char in "十百":
            total, digits = total + (digits or 1) * (10 if char == "十" else 100), 0
        else:
            digits = digits * 10 + _DIGITS.get(char, 0)
    return total + digits


def printed(text: str, where: Where) -> Figure:
    """A figure that is taken to be rounded at its last digit."""
    return Figure(decimal(text), where, Decimal(1).scaleb(-places(text)))


def shares(text: str, unit: str, where: Where) -> Figure:
    """A quantity. One in 万 is good to two decimals at least, since companies drop the zeros of 15.00万."""
    figure = printed(text, where)
    step = min(figure.step, Decimal("0.01")) * UNITS[unit]
    return Figure(Decimal(int(figure.value * UNITS[unit])), where, step if step > 1 else Decimal(0))


def months(number: str, unit: str) -> int:
    """The length of a `PERIOD`."""
    return count(number) * (12 if unit == "年" else 1)


def added(figures: Sequence[Figure]) -> Figure:
    first, *rest = figures
    return first._replace(
        value=sum((item.value for item in rest), first.value), step=sum((item.step for item in rest), first.step)
    )


def adds_up(parts: Sequence[Figure], total: Figure) -> bool:
    return not shortfall(parts, total)
