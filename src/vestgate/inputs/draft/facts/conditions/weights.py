"""The share that each metric has in the company's ratio, where a formula gives it."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from fractions import Fraction

from vestgate.inputs.draft.facts.conditions.formulas import evaluate, number
from vestgate.inputs.draft.facts.conditions.goals import Goal, NotUnderstoodError, require
from vestgate.inputs.draft.facts.conditions.payouts import Payouts
from vestgate.inputs.draft.facts.conditions.spellings import LETTER, NAMES, respell
from vestgate.inputs.draft.pieces.numbers import percent

_SUM = r"=([A-Z\d.%（）()×*/\\]+(?:\+[A-Z\d.%（）()×*/\\]+)+)(?![a-z])"


def weighed(payouts: Payouts, goals: Sequence[Goal], notes: str) -> tuple[Payouts, tuple[Fraction, ...]]:
    """The weights in the order of the goals, and the payouts with each metric's ratio out of 100%."""
    weights = _formula(_in_letters(notes, goals) if payouts.overall else notes) or _in_words(notes, goals)
    if not weights:
        return payouts, ()
    paid_as = {term.pays.partition("=")[0]: term.bounds[0].letter for term in payouts.terms}
    letters = list(dict.fromkeys(goal.letter for goal in goals))
    by_letter = {paid_as.get(name, name): weight for name, weight in weights.items()}
    if by_letter.keys() != {*letters}:
        require([*weights] == sorted(weights) and sum(weights.values()) == 1, weights)
        return payouts, tuple(weights.values())
    if {*weights.values()} == {1}:
        payouts, by_letter = _added_up(payouts)
    return payouts, tuple(by_letter[letter] for letter in letters)


def _formula(notes: str) -> Mapping[str, Fraction]:
    """What each name is multiplied by in a formula such as X=X1×60%+X2×40%, or X=(X1+X2)/2."""
    for formula in re.findall(_SUM, re.sub(r"(?<=[=+])[\u4e00-\u9fff]+(?:比例|系数|得分)(?=（?[A-Z])", "", notes)):
        names = dict(zip(dict.fromkeys(re.findall(LETTER, formula)), "ABCDEFGH", strict=False))
        with suppress(NotUnderstoodError):
            weights = {name: _part(formula, names, name) for name in names}
            if len(weights) > 1 and all(weights.values()) and not _part(formula, names, ""):
                return weights
    return {}


def _in_words(notes: str, goals: Sequence[Goal]) -> Mapping[str, Fraction]:
    """营业收入指标权重为40%, said of every goal."""
    plain = respell(notes, NAMES) if "权重" in notes else ""
    said = {
        goal.letter: re.search(rf"{re.escape(goal.metric)}(?:增长率)?(?:指标)?(?:所占)?权重[为占]?(\d+)%", plain)
        for goal in goals
    }
    weights = {letter: percent(found[1]) for letter, found in said.items() if found}
    return weights if len(weights) == len(goals) > 1 else {}


def _part(formula: str, names: Mapping[str, str], alone: str) -> Fraction:
    """The value when one name is 1 and the others 0. Renamed, or the X of X1 would be a times sign."""
    renamed = re.sub(LETTER, lambda name: names.get(name[0], "Z"), formula)
    return evaluate(renamed, {letter: Fraction(name == alone) for name, letter in names.items()})


def _in_letters(notes: str, goals: Sequence[Goal]) -> str:
    """营业收入实际值/营业收入目标值 becomes that goal's letter."""
    letters = {goal.metric: goal.letter for goal in goals}
    return re.sub(
        r"（?(\w+?)(?:增长率)?实际(?:完成)?值/\w*目标值）?",
        lambda part: letters.get(respell(part[1], NAMES), part[0]),
        notes,
    )


def _added_up(payouts: Payouts) -> tuple[Payouts, dict[str, Fraction]]:
    """Where the ratios are simply added, the most that a metric can earn is its weight."""
    require(all(len(term.bounds) == 1 for term in payouts.terms), payouts.terms)
    most: dict[str, Fraction] = {}
    for term in payouts.terms:
        letter = term.bounds[0].letter
        most[letter] = max(most.get(letter, Fraction(0)), number(term.pays) or Fraction(0))
    require(sum(most.values()) == 1, most)
    terms = [
        term._replace(pays=f"（{term.pays.rpartition('=')[2]}）/（{most[term.bounds[0].letter]}）")
        for term in payouts.terms
    ]
    return payouts._replace(terms=terms), most
