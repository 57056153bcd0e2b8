from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from vestgate.text import Message, percent, round_half_up, simplified


@pytest.mark.parametrize(("count", "text"), [(1, "1 person, 1 share"), (1200, "1,200 people, 1200 shares")])
def test_english_nouns_follow_their_number(count, text):
    assert Message({"en": "{count:,} people, {count} shares"}, {"count": count}).render("en") == text


def test_users_text_is_never_a_template():
    assert Message({"en": "{name}"}, {"name": "{x} 1 shares"}).render("en") == "{x} 1 shares"


@pytest.mark.parametrize(("value", "rounded"), [("6.895", "6.90"), ("6.885", "6.89"), ("-0.005", "-0.01")])
def test_a_half_rounds_away_from_zero(value, rounded):
    assert str(round_half_up(Decimal(value), 2)) == rounded


def test_a_percentage_says_when_it_is_not_exact():
    assert [percent(Fraction(1, n)) for n in (1, 8, 3)] == ["100%", "12.5%", "≈33.3333%"]


def test_traditional_characters_become_simplified_and_nothing_else_changes():
    assert simplified("獨立董事張 Li，乾䶮𠀀") == "独立董事张 Li，乾䶮𠀀"


def test_a_quoted_message_follows_the_language_asked_for():
    inner = Message({"zh": "{n} 人", "en": "{n} people"}, {"n": 1})
    outer = Message({"zh": "{{{who}}}共{n:,}股", "en": "{{{who}}}: {n:,} shares, not shares"}, {"who": inner, "n": 1})
    worded = [outer.render(lang) for lang in ("zh", "en", "zh")]
    assert worded == ["{1 人}共1股", "{1 person}: 1 share, not shares", "{1 人}共1股"]


@given(st.decimals(-(10**30), 10**30, places=6), st.integers(-4, 8))
def test_a_decimal_rounds_as_its_fraction_does(value, decimals):
    assert round_half_up(value, decimals).as_tuple() == round_half_up(Fraction(value), decimals).as_tuple()


def test_a_small_loss_rounds_to_nought_without_a_sign():
    assert str(round_half_up(Decimal("-0.004"), 2)) == "0.00"


def test_sentences_joined_as_clauses_lose_their_stops():
    assert Message({"zh": "{parts:;}。"}, {"parts": ["甲。", "乙。"]}).render() == "甲；乙。"
