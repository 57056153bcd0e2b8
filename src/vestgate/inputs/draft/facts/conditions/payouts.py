"""The table or the sentences that say what each result pays, as terms: "from these levels up, this ratio"."""

import re
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import chain, product
from typing import NamedTuple

from vestgate.inputs.draft.facts.conditions.formulas import number
from vestgate.inputs.draft.facts.conditions.goals import MARK, Goal, require
from vestgate.inputs.draft.facts.conditions.notes import overall_letter
from vestgate.inputs.draft.facts.conditions.periods import Loose
from vestgate.inputs.draft.facts.conditions.spellings import CASES, LETTER, NAMES, respell
from vestgate.inputs.draft.pieces.terms import VERB

_PAY = r"(?:[A-Z]\d?=)?[\d（(A-Z][\dA-Za-z.%（）()\[\]/*×÷+\-\\]*"
_SAID = re.compile(
    rf"(.+?)(?:[时的，]+则?|则|(?<=其[他余]情[况形])|(?=可{VERB}))"
    rf"(?:[^，]{{0,14}}(?:(?:比例|系数)(?:（?{LETTER}）?)?(?:即?为|=)|可{VERB}?(?=\d))|计|按|(?=[A-Z]\d?=))({_PAY})(?=$|[，或]|{VERB})"
)
_COMBINES = re.compile(
    r"孰[高低]|较[高低大小]|最[高低大小]|(?i:max|min)|规则|额度|标准|∑|=.*[A-Z]\d?(?:[×*][\d.]+%?)?\+[^a-z]*$|(?:完成|达成)[率度].*=.*实际"
)
_TIER = re.compile(
    r"(?:[A-Z]=)?(\d+分)|(?:达[到成]|满足|完成)\w{0,4}(目标[A-D])(?:，?[但且]?未\w{2,6}目标[A-D])?|未\w{2,6}目标[A-D]"
)
_OTHERWISE = re.compile("其他|其余")
_MEASURE = re.compile(rf"({LETTER})(?:/([A-Z]\d?[a-z]\d?))?")


class Bound(NamedTuple):
    letter: str
    low: str  # a formula; "" if there is none
    high: str
    over: str = ""  # the symbol by which the measure is divided


class Term(NamedTuple):
    bounds: tuple[Bound, ...]  # all of which must hold
    pays: str
    label: str = ""


class Payouts(NamedTuple):
    terms: list[Term]
    ceilings: list[Bound]  # below which nothing is paid
    join: str  # how the cases join the metrics, if they do
    remarks: str  # the rows that say in words how the metrics combine
    overall: dict[Fraction, Fraction | str]  # what the overall score pays, from each level up


def score_table(rows: Sequence[Loose]) -> dict[str, Fraction]:
    """What each tier pays, where the table of targets only gives it a score or a name: 80分, 目标B."""
    tiers = ((_TIER.fullmatch(row.cells[0]), number(row.cells[-1])) for row in rows)
    return {tier[1] or tier[2] or "": pays for tier, pays in tiers if tier and pays is not None}


def read_payouts(rows: Sequence[Loose], prose: str, year: int, goals: Sequence[Goal]) -> Payouts:
    """Raises `NotUnderstoodError` if a row or a sentence names a ratio and is not understood."""
    cells = [tuple(dict.fromkeys(filter(None, row.cells))) for row in rows if not score_table([row])]
    remarks = [row for row in cells if _COMBINES.search("".join(row)) and not _has_case(row)]
    cases = [
        _row(row)
        for row in cells
        if row not in remarks and re.search(r"[≥≤<>=≧%]|^0$|^全部|^其[他余]|/[A-Z]m", "\n".join(row), re.M)
    ]
    said = "。".join("，".join(row) for row in remarks)
    sentences = list(_sentences(f"{said}。{prose}", [pays for _, pays, _ in cases]))
    this_year = [
        (_in_letters(_marked(case, goals), goals), _marked(pays, goals), label)
        for case, pays, label in dict.fromkeys(cases or sentences)
        if not re.match(rf"(?!{year})20\d\d年?(?![-—至])", label)
    ]
    payouts, letter = _terms(this_year, said), overall_letter(said + prose)
    return _in_two_stages(payouts, letter) if letter else payouts


def for_levels(payouts: Payouts, goals: Sequence[Goal]) -> Payouts:
    """Without the cases that speak of a level which this period does not have."""
    symbols = {symbol for goal in goals for symbol in goal.symbols}

    def has(formula: str) -> bool:
        return {*re.findall(r"[A-Z]\d?[a-z]\d?", formula)} <= symbols

    return payouts._replace(
        terms=[term for term in payouts.terms if all(has(bound.low) for bound in term.bounds)],
        ceilings=[bound for bound in payouts.ceilings if has(bound.high)],
    )


def _marked(formula: str, goals: Sequence[Goal]) -> str:
    """A level that is named like a measure, as A1 may be, takes the mark that its goal gave it."""
    marked = {symbol for goal in goals for symbol in goal.symbols}
    formula = formula.replace("_", "")
    return re.sub(rf"{LETTER}(?![a-z\d=])", lambda name: name[0] + MARK * (name[0] + MARK in marked), formula)


def _in_letters(case: str, goals: Sequence[Goal]) -> str:
    """营业收入≥目标值 becomes A≥Am."""
    letters = {goal.metric: goal.letter for goal in goals}
    if re.search("[A-Z]", case) or not re.search("[\u4e00-\u9fff]", case):
        return respell(case, CASES)
    pieces = re.split("([且或])", respell(respell(case, NAMES) if re.search("入|润", case) else case, CASES))
    for at, piece in enumerate(pieces):
        if metric := max((metric for metric in letters if metric in piece), key=len, default=""):
            piece = re.sub(rf"{re.escape(metric)}(?:增长率)?(?=Z)", "", piece)
            pieces[at] = re.sub(rf"{re.escape(metric)}(?:增长率)?|Z", letters[metric], piece)
        elif len(letters) == 1:
            pieces[at] = re.sub("^(?:年度?|增长率|指标|水平|完成)+(?=[≥<])", "Z", piece)
    return "或".join(_spread(case, [*dict.fromkeys(letters.values())]) for case in "".join(pieces).split("或"))


def _spread(case: str, letters: Sequence[str]) -> str:
    """任一指标≥Zm becomes A≥Am或B≥Bm, and 两项指标均<Zn becomes A<An且B<Bn."""

    def options(piece: str) -> list[str]:
        said = re.fullmatch(
            r"(?:有?(任意?一|其中一|至少一)|[两二三各]|所有)?[个项者]?(?:指标)?(均|都)?([≥<]Z[mn].*)", piece
        )
        if not said or bool(said[1]) == bool(said[2]):
            return [piece]
        each = [letter + said[3].replace("Z", letter) for letter in letters]
        return each if said[1] else ["且".join(each)]

    return "或".join("且".join(chosen) for chosen in product(*map(options, case.split("且"))))


def _in_two_stages(payouts: Payouts, letter: str) -> Payouts:
    """Each metric earns a score, and the overall score earns the ratio. Scores may be out of 100."""
    overall: dict[Fraction, Fraction | str] = {}
    own = [term for term in payouts.terms if term.bounds[0].letter != letter]
    for term in (term for term in payouts.terms if term not in own):
        low, pays = number(term.bounds[0].low), number(term.pays)
        require(low and (pays or re.fullmatch(rf"(?:[A-Z]=)?{letter}(?:%|[*×]100%)?", term.pays)), term)
        assert low
        overall[low if "%" in term.bounds[0].low or low <= 1 else low / 100] = pays or "score"
    require(overall, "what the overall score pays")
    if any(number(term.pays) == 100 for term in own):
        own = [term._replace(pays=f"（{term.pays.rpartition('=')[2]}）/100") for term in own]
    return payouts._replace(terms=own, overall=overall)


def _has_case(row: Sequence[str]) -> bool:
    return len(row) > 1 and bool(re.search("[≥≤≧]|其他|其余", row[-2]))


def _row(cells: Sequence[str]) -> tuple[str, str, str]:
    """Converters to Markdown take a < for the start of a tag, and put the next cell in place of the rest."""
    pays = cells[-1]
    if len(cells) == 1 or re.fullmatch(r"[^≥≤<>达低%]*(?:[\u4e00-\u9fff]（[A-Z]\d?）|[率润入])", cells[-2]):
        swallowed = re.fullmatch(r"[A-Z]\d?<?\s?(?:[A-Z]\d?=)?(0%?)", pays)
        require(swallowed, cells)
        return "", "0", ""
    cut = re.fullmatch(rf"(.*[A-Za-z]\d?){'<?' * ('=' in pays)}\s?{re.escape(pays)}", cells[-2])
    return cut[1] if cut else cells[-2], pays, "".join(cells[:-2])


def _sentences(prose: str, in_table: Sequence[str]) -> Iterator[tuple[str, str, str]]:
    """Beside a table, sentences may only repeat it."""
    known = {Fraction(0), Fraction(1), *map(number, in_table)}
    for clause in re.split(r"[。；\n]|(?<=[%0])，(?=达到|完成|低于|未达|[当若])", prose):
        if not re.search(r"[%=]|[为计]0", clause):
            continue
        said = _SAID.match(clause)
        if said and not in_table and re.search("[≥≤<>≧]|[标发]值|目标的|其他|其余", said[1]):
            yield said[1].rpartition("：")[2], said[2], ""
        elif ratio := re.search(
            rf"(?:{VERB}\w{{0,3}}|比例|系数|[A-Z])[为=计按]?([\d.]+%)|([\d.]+%)\w{{0,4}}{VERB}", clause
        ):
            require(number(ratio[1] or ratio[2]) in known or ("=" in clause and in_table), clause)


def _terms(cases: Sequence[tuple[str, str, str]], remarks: str) -> Payouts:
    terms: list[Term] = []
    nothing: list[tuple[Bound, ...]] = []
    gates: list[Bound] = []
    rest, either = None, False
    for case, pays, label in cases:
        if _OTHERWISE.search(case):
            rest = pays
        elif number(pays) == 0:
            nothing += (failing := _failing(case))
            gates += [bounds[0] for bounds in failing if len(bounds) == 1 < len(failing)]
            either |= any(len(bounds) > 1 for bounds in failing)
        else:
            terms += [Term(bounds, pays, label) for bounds in _alternatives(case)]
            either |= "或" in case
    if rest and number(rest) != 0:
        terms += _otherwise(nothing, rest)
    terms = list(dict.fromkeys(_from_below(term, gates) for term in terms))
    # Where some cases need both metrics and some either, only the case that pays nothing shows whether one may fail.
    require(nothing or rest or len({len(term.bounds) for term in terms}) < 2, cases)
    return Payouts(terms, [*chain.from_iterable(nothing)], "any" * either, remarks, {})


def _failing(case: str) -> list[tuple[Bound, ...]]:
    """A case that pays nothing, if the converter left it whole."""
    return _alternatives(case) if re.fullmatch(r"(?:[^<>≥≤]+[<>][^<>≥≤且或]+[且或]?)+", case) else []


def _from_below(term: Term, gates: Sequence[Bound]) -> Term:
    """Doing better never pays less, so a ceiling alone asks for nothing. Failing one of the gates pays nothing."""
    bounds = {gate.letter: Bound(gate.letter, gate.high, "", gate.over) for gate in gates}
    bounds |= {bound.letter: bound for bound in term.bounds if bound.low}
    require(bounds, term)
    return term._replace(bounds=tuple(sorted(bounds.values())))


def _otherwise(nothing: Sequence[tuple[Bound, ...]], pays: str) -> list[Term]:
    """Any other result is one that escapes the case that pays nothing."""
    escapes = [tuple(Bound(bound.letter, bound.high, "", bound.over) for bound in bounds) for bounds in nothing]
    require(len(escapes) == 1 or {len(bounds) for bounds in escapes} == {1}, "otherwise")
    if len(escapes) == 1:
        return [Term((bound,), pays) for bound in escapes[0]]
    return [Term(tuple(bounds[0] for bounds in escapes), pays)]


def _alternatives(case: str) -> list[tuple[Bound, ...]]:
    found = []
    for alternative in case.split("或"):
        bounds: dict[str, Bound] = {}
        for new in map(_bound, re.sub("^（(.*)）$", r"\1", alternative).split("且")):
            old = bounds.get(new.letter, new)
            bounds[new.letter] = new._replace(low=new.low or old.low, high=new.high or old.high)
        found.append(tuple(bounds.values()))
    return found


def _bound(words: str) -> Bound:
    """An≤A<Am, from either end. Reaching a level must count as meeting it."""
    pieces = re.split("([≥≤<>])", words.rstrip("<"))
    if re.search("[≥>]", words):
        require(not re.search("[≤<]", words.rstrip("<")), words)
        pieces = [{"≥": "≤", ">": "<"}.get(piece, piece) for piece in reversed(pieces)]
    measures = [at for at, piece in enumerate(pieces) if _MEASURE.fullmatch(piece)]
    require(measures and len(pieces) in (3, 5), words)
    at = 2 if len(pieces) == 5 else min(measures, key=lambda n: len(pieces[n]))
    measure = _MEASURE.fullmatch(pieces[at])
    require(measure and (not at or pieces[at - 1] == "≤"), words)
    assert measure
    return Bound(measure[1], pieces[at - 2] if at else "", "".join(pieces[at + 2 : at + 3]), measure[2] or "")
