"""What the columns and lines of one period mean: targets, their triggers, or tiers that each pay a ratio."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from vestgate.inputs.draft.facts.conditions.formulas import number
from vestgate.inputs.draft.facts.conditions.goals import (
    MARK,
    Goal,
    Group,
    NotUnderstoodError,
    Tree,
    goals,
    joined,
    mapped,
    require,
)
from vestgate.inputs.draft.facts.conditions.notes import join_of
from vestgate.inputs.draft.facts.conditions.passages import Passage
from vestgate.inputs.draft.facts.conditions.payouts import score_table
from vestgate.inputs.draft.facts.conditions.periods import Line, aims, is_share
from vestgate.inputs.draft.facts.conditions.spellings import HEADERS, LETTER, NAMES, SYMBOL, TIERS, respell
from vestgate.inputs.draft.facts.conditions.targets import Setting, read_target, stated_base
from vestgate.inputs.draft.pieces.numbers import NUMBER, percent
from vestgate.inputs.draft.pieces.terms import VERB

_FIGURE = rf"-?{NUMBER}(?:%|[万亿]?元?)"
_BAND = re.compile(rf"({_FIGURE})≤{LETTER}(?:<.*)?|(?:{_FIGURE}>)?{LETTER}≥({_FIGURE})")
_THEN = re.compile(rf"，?(?:则|的，|时，)?(?:(\d+%){VERB}|(?:公司层面)?可?{VERB}(?:比例|系数)为?(\d+%))[；。]?")
_PART = "子公司|事业部|板块"  # a header that names one says whose revenue or profit is meant
_UNIT = re.compile(r"(?:单位：|（|(?<=）))(?:人民币)?([百千]?[万亿]\w{0,2}|千?元|%|吨|家|个|台)(?:）|$)", re.M)


class Column(NamedTuple):
    tree: Tree
    trigger: bool
    letter: str
    symbol: str
    pays: Fraction | None  # if it is a tier
    weight: Fraction | None


def read_period(lines: Sequence[Line], setting: Setting, passage: Passage) -> Tree:
    columns = [column for line in lines for column in _columns(line, setting, passage, len(lines) > 1)]
    columns = [column for column in columns if not _restates(column.tree, columns)]
    if any(column.pays is not None for column in columns):
        return _tiers(columns, passage.prose)
    targets = [column for column in columns if not column.trigger]
    triggers = [(goal, column) for column in columns if column.trigger for goal in goals(column.tree)]
    trees = [_with_symbols(column, "ABCDEFGH"[min(at, 7)], triggers) for at, column in enumerate(targets)]
    require(not triggers, "a trigger without a target")
    if weights := tuple(column.weight for column in targets if column.weight):
        require(len(weights) == len(trees), weights)
        return Group("weighted", tuple(trees), weights)
    return trees[0]._replace(listed=True) if len(trees) == 1 and isinstance(trees[0], Group) else joined("", trees)


def _restates(growth: Tree, columns: Sequence[Column]) -> bool:
    """A column may only say, rounded, how far the amount beside it is over a stated base."""
    if not (isinstance(growth, Goal) and growth.base_amount and growth.key == "growth"):
        return False
    measure = Goal(growth.metric, "amount", None, growth.years).measure
    amounts = (tree.level for tree, *_ in columns if isinstance(tree, Goal) and tree.measure == measure)
    return any(abs(amount / growth.base_amount - 1 - growth.level) <= Fraction(1, 20_000) for amount in amounts)


def _columns(line: Line, setting: Setting, passage: Passage, several: bool) -> Iterator[Column]:
    scores, setting = score_table(passage.loose), _with_own_base(line, setting)
    shares = [cell for cell, header in zip(line.cells, line.headers, strict=True) if is_share(cell, header)]
    tiered = shares and several and re.search("公司层面|系数", "".join(line.headers))
    last: Tree | None = None
    for cell, header, subject in _figures(line):
        pays = number(shares[-1]) if tiered else _tier(header, scores)
        if pays == 0:
            continue
        symbol = re.search(
            rf"(?:[标发槛间]\w*（?|（(?=[A-Z]\d?[mn]))({SYMBOL})(?:）|$)",
            header.replace("\n（", "（"),
            re.M,
        )
        letter = re.search(rf"(?<![A-Za-z])({LETTER})(?![A-Za-z\d])", header)
        weight = re.search(r"权重\D?(\d+%)", header)
        last = _part_of(last, cell) or _cell(respell(cell, TIERS) if pays else cell, header, subject, setting, passage)
        trigger = bool(re.search("触发|门槛值|中间值", header.rpartition("目标值")[2]))
        yield Column(
            last, trigger, letter[1] if letter else "", symbol[1] if symbol else "", pays, weight and number(weight[1])
        )


def _with_own_base(line: Line, setting: Setting) -> Setting:
    for cell, header in zip(line.cells, line.headers, strict=True):
        if re.fullmatch("基[准期数](?:年[度份]?)?", header):
            return replace(setting, base=stated_base(f"以{cell}为基数", setting.year))
    return setting


def _figures(line: Line) -> Iterator[tuple[str, str, str]]:
    """Each cell that sets a level, with its header and any metric that the line names. Other cells join the header."""
    cells, subject, said = aims(line), "", ""
    for at, cell in cells.items():
        header = line.headers[at].replace("_", "")
        if re.fullmatch(r"或|(?:考核)?目标[一二三A-C]|\D*(?:其中|任意?)一\D*", cell):
            continue
        if re.fullmatch(rf"(?:目标|触发)值(?:（{SYMBOL}）)?", cell) or header.endswith("权重"):
            said += f"\n{'权重' * header.endswith('权重')}{cell}"
        elif len(tiers := _THEN.split(cell)) > 4:
            require(not tiers[-1], cell)
            for words, before, after in zip(tiers[::3], tiers[1::3], tiers[2::3], strict=False):
                yield re.sub("^[^：]*之一：", "", words), f"{header}\n{before or after}", subject
        elif (
            at != max(cells)
            and not (_BAND.fullmatch(cell) or re.match(f"{LETTER}<", cell))
            and (_names_a_metric(cell) or _BAND.fullmatch(line.cells[at + 1]))
        ):
            subject += re.sub(r"(?:不[低少]于|大于|应?达到|≥).*", "", cell)
        else:
            yield from ((words, header + said + role, subject) for words, role in _levels(cell))


def _levels(cell: str) -> list[tuple[str, str]]:
    """One cell may give a target and its trigger. Each is then read as if it had a column of its own."""
    measure, *rest = re.split(rf"((?:目标|触发)值(?:（{SYMBOL}）)?)(?:为|：|(?=\d))", cell)
    if len(rest) != 4 or rest[0][:2] == rest[2][:2]:
        return [(cell, "")]
    levels = [words.strip("，；。") for words in rest[1::2]]
    return [
        (measure + "≥" * bool(measure and re.fullmatch(_FIGURE, level)) + level, f"\n{role}")
        for role, level in zip(rest[::2], levels, strict=True)
    ]


def _part_of(target: Tree | None, cell: str) -> Tree | None:
    """A trigger that is given as a share of the target before it."""
    share = re.fullmatch(r"(?:[A-Z]n=)?(?:目标值|[A-Z]m)[的×*](\d+)%", cell)
    if not share or not target:
        return None
    require(all(goal.key != "peer" for goal in goals(target)), cell)
    return mapped(target, lambda goal: replace(goal, level=goal.level * percent(share[1])))


def _names_a_metric(cell: str) -> bool:
    return not re.search(r"\d|扭亏|为正|不低于|盈利|正增长", re.sub(r"20\d\d年", "", cell))


def _tier(header: str, scores: Mapping[str, Fraction]) -> Fraction | None:
    header = re.sub(r"权重\D?\d+%|得分(?=\d+分)", "", header)
    if score := re.search(r"^\d+分$|目标[A-D]$" if scores else r"^\d+分$", header, re.M):
        require(score[0] in scores, header)
        return scores[score[0]]
    stated = re.search(
        rf"(?:{VERB}比例|系数)\D{{0,5}}([\d.]+%)|([\d.]+%){VERB}|^(?:\w{{1,2}}档（)?([\d.]+%)）?$", header, re.M
    )
    require(stated or not re.search(r"\d%", header), header)
    return number(stated[stated.lastindex or 0]) if stated else None


def _cell(cell: str, header: str, subject: str, setting: Setting, passage: Passage) -> Tree:
    """A cell that does not say what it measures takes that from the cell before it, its header, or its letter."""
    unit = _UNIT.search(header) or re.search(r"单位：(?:人民币)?([百千]?[万亿]?元)", passage.lead)
    base = stated_base(header, setting.year) or setting.base
    if band := _BAND.fullmatch(cell):
        cell = band[1] or band[2]
    words = subject or "".join(respell(row, HEADERS) for row in header.split("\n"))
    words = re.sub(rf"（{SYMBOL}）", "", respell(words, NAMES)) or _called(header, passage)
    words = re.sub(r"^(\D{2,8})(?=[^或]*\1)|(?<=增长率)增长率", "", words)  # what two rows of the header both say
    bare = re.match(r"-?\d(?!\d{3}年)", cell)
    within = replace(setting, unit=unit[1] if unit else "", base=base)
    require(not re.search("激励对象|人员|员工", header + subject), "targets for a class of grantee")
    try:
        require(re.search(_PART, cell) or not re.search(_PART, header + subject), cell)
        return read_target(cell, replace(within))
    except NotUnderstoodError:
        require(
            words
            and re.match(
                r"-?\d(?!\d{3}年)|不[低少高]于|达到|[≥≤]|基数|增长|[较以相]|[同定]比|20\d\d年度?(?:较|增长|同比|不低于)",
                cell,
            ),
            cell,
        )
        return read_target(words + ("≥" if bare else "") + cell, within)


def _called(header: str, passage: Passage) -> str:
    """The metric whose level is Am, as the payout table or else the introduction names it: 营业收入（A）."""
    if not (symbol := re.search(r"（([A-Z]\d?)[mn]）", header)):
        return ""
    firsts = "\n".join(row.cells[0] for row in passage.loose)
    names = {*re.findall(rf"(?m)^(.*(?:收入|利润|[率量])值?)（{symbol[1]}）$", firsts)}
    names = names or {*re.findall(rf"(?:对|考核)((?:(?!考核(?!年度))[^\W对或和及与])+?)（{symbol[1]}）", passage.lead)}
    return respell(names.pop(), NAMES) if len(names) == 1 else ""


def _with_symbols(column: Column, by_position: str, triggers: list[tuple[Goal, Column]]) -> Tree:
    """Gives each goal the names by which a payout table knows it, and takes its trigger off the list."""
    letter = column.letter if column.letter != column.symbol else ""
    letter = letter or re.sub("[a-z]", "", column.symbol if re.search("[a-z]", column.symbol) else "") or by_position

    def symbol(of: Column, usual: str) -> str:
        return of.symbol + MARK * of.symbol.isupper() or letter + usual

    def named(goal: Goal) -> Goal:
        lower = [item for item in triggers if item[0].measure == goal.measure]
        lower = lower if len({of.symbol for _, of in lower}) == len(lower) else lower[:1]
        for item in lower:
            triggers.remove(item)
        if goal.key == "peer" or any(low.level == goal.level for low, _ in lower):
            require(all(low.level == goal.level for low, _ in lower), goal)
            return goal  # it is needed in full, whatever the others reach
        symbols = {symbol(column, "m"): goal.level} | {symbol(of, "n"): low.level for low, of in lower}
        return replace(goal, letter=letter, symbols=symbols)

    return mapped(column.tree, named)


def _tiers(columns: Sequence[Column], notes: str) -> Tree:
    """The best tier that is reached is paid. Tiers of one measure become its steps."""
    require(all(column.pays for column in columns) and max(column.pays or 0 for column in columns) == 1, "tiers")
    alone = len({column.pays for column in columns}) == len(columns)
    require(alone or join_of(notes) == "any", "how the metrics of a tier combine")
    tree = joined("any", (_paying(column.tree, column.pays or Fraction(0)) for column in columns))
    merged: dict[object, Tree] = {}
    for at, part in enumerate(tree.parts if not isinstance(tree, Goal) else (tree,)):
        if isinstance(part, Goal) and part.payout and isinstance(same := merged.get(part.measure), Goal):
            part = replace(same, payout={"steps": {**same.payout["steps"], **part.payout["steps"]}})
        merged[part.measure if isinstance(part, Goal) and part.payout else at] = part
    return joined("any", merged.values())


def _paying(tree: Tree, ratio: Fraction) -> Tree:
    """A test that cannot have steps pays in full, so it must stand beside one that holds the ratio down."""
    if isinstance(tree, Goal):
        stepped = tree.key in ("growth", "amount") and not tree.exclusive
        require(stepped or ratio == 1, tree)
        return replace(tree, payout={"steps": {tree.level: ratio}}) if stepped else tree
    if tree.join == "any":
        return joined("any", (_paying(part, ratio) for part in tree.parts))
    require(tree.join, "how the targets of a tier combine")
    return joined("all", (_paying(tree.parts[0], ratio), *tree.parts[1:]))
