"""A draft against its companion papers."""

import re
from collections.abc import Iterator, Sequence
from datetime import date

from vestgate.checks.drafts.wording import slips
from vestgate.checks.papers.differences import PASSAGE, Pair, marks, pair_facts, pair_figures, same, tells_of
from vestgate.checks.papers.doubts import (
    Difference,
    about_another_plan,
    comes_later,
    comparable,
    revises,
    weigh,
    without_old_words,
)
from vestgate.checks.papers.statements import Statement
from vestgate.law.provision import Provision, law
from vestgate.model.draft import Draft
from vestgate.model.finding import Finding, Status
from vestgate.model.papers import Account, Printed
from vestgate.model.plan import Plan
from vestgate.model.problems import Problem
from vestgate.model.sources import brief
from vestgate.model.where import Where
from vestgate.text import Text, say

_MOST_PLACES = 6


def agreement(
    main: Account, papers: Sequence[Account], unread: Sequence[tuple[str, Problem]], as_of: date
) -> list[Finding]:
    """Each paper against the draft; and against the papers before it, for the facts that the draft leaves out."""
    rule = law("papers-agree", as_of, main.plan.company.board)
    findings = [rule.unknown("unread", _name(file), Where(file), cause=problem.message) for file, problem in unread]
    sound: list[Account] = []
    for paper in papers:
        differences, facts, figures = compare_papers([main, *sound], paper)
        names = [each for each in differences if each.one.key in ("name", "company.name", "company.code")]
        if about_another_plan(names, len(differences), facts + figures):
            findings.append(_finding(rule, "stranger", names[0]))
            continue
        findings += [_finding(rule, "later" if comes_later(main, paper) else "", each) for each in differences]
        findings += _own_faults(rule, paper)
        where, values = paper.plan.origin.at(), {"main": _name(main.file), "facts": facts, "figures": figures}
        if not facts + figures:
            findings.append(rule.unknown("nothing", _name(paper.file), where, main=_name(main.file)))
        elif not differences:
            findings.append(rule.passed("agree" if figures else "agree-facts", _name(paper.file), where, **values))
        sound += [] if comes_later(main, paper) or revises(paper) else [paper]
    return findings


def replaced_lists(draft: Draft, plan: Plan, as_of: date, known: Sequence[Finding]) -> list[Finding]:
    """Lists given in place of the draft's tables, against the people whom those name.

    Only a warning, as the list may be from a later stage, or a correction of how the table was read. What is
    already `known` from a companion paper is not told again.
    """
    rule, main = law("papers-agree", as_of, plan.company.board), Account(draft.plan.origin.at().file, draft.plan)
    differences = compare_papers([main], Account("", plan))[0]
    personal = (each for each in differences if re.search(r"\.roster\.(?!group\d).+\.\w+$", each.one.key))
    told = {_matter(each, each.also[0]) for each in known if each.rule == rule.rule.id and each.also}
    found = (_finding(rule, "replaced", each._replace(firm=False)) for each in personal)
    return [each for each in found if _matter(each, each.where) not in told]


def _matter(finding: Finding, place: Where) -> tuple[Where, frozenset[str]]:
    return place, frozenset(str(finding.message.args.get(key)) for key in ("stated", "expected"))


def compare_papers(earlier: Sequence[Account], paper: Account) -> tuple[list[Difference], int, int]:
    """The differences, with the number of facts and of printed figures that were compared."""
    main, differences = earlier[0], []
    settled: set[str] = set()
    for other in earlier:
        pairs = _pairs(main, other, paper)
        both = [(one, own) for one, own in pairs if one and own and own.key not in settled]
        settled |= {own.key for _, own in both}
        differences += [found for pair in both for each in _differing(*pair) if (found := weigh(each, other, paper))]
        differences += _unlisted(pairs, other, paper)
    figures, twinned = _figures(main, paper)
    return _merged(differences, figures), len(settled), twinned


def _pairs(main: Account, other: Account, paper: Account) -> list[Pair]:
    keys = comparable(main, paper)
    pairs = [pair for pair in pair_facts(other, paper) if keys.fullmatch(pair.either.key)]
    # A grant's number depends on the pair of papers, so grants are compared with the draft's alone.
    return pairs if other is main else [pair for pair in pairs if not pair.either.key.startswith("grants.")]


def _figures(main: Account, paper: Account) -> tuple[list[tuple[Statement, Statement]], int]:
    if comes_later(main, paper):
        return [], 0
    return pair_figures(main, without_old_words(paper) if revises(paper) else paper)


def _differing(one: Statement, other: Statement) -> Iterator[Difference]:
    """The paper's own value, and each other value that it gives. One far from the draft's may be of some part."""
    known = [one, *(one._replace(value=value) for value in one.or_else)]
    if not any(same(each, other) for each in known):
        admitted = any(same(each, theirs) for mine, theirs in ((one, other), (other, one)) for each in _rivals(mine))
        yield Difference(one, other, one.firm and other.firm and not admitted)
    known += [other, *_rivals(one)]
    for aside in _rivals(other):
        if not any(same(each, aside) for each in known):
            known.append(aside)
            yield Difference(one, aside, one.firm and aside.firm and one.value / 2 < aside.value < one.value * 2)


def _rivals(fact: Statement) -> list[Statement]:
    kind = type(fact.value)
    return [
        fact._replace(value=kind(rival.value), where=rival.where, step=rival.step, firm=rival.firm)
        for rival in fact.rivals
    ]


def _unlisted(pairs: Sequence[Pair], one: Account, other: Account) -> Iterator[Difference]:
    """A person whom one list names and the other does not. A group may hold anyone but those the draft names."""
    totals = {pair.either.key.removesuffix("total"): pair for pair in pairs if pair.either.key.endswith("roster.total")}
    for mine, theirs in (pair for pair in pairs if None in pair):
        fact, lacking = (mine, other) if mine else (theirs, one)
        person = fact and re.match(r"(.*?\.roster\.).*\.name$", fact.key)
        if not (fact and person and (total := totals[person[1]][bool(mine)])):
            continue
        mentioned = total.where.file == lacking.file and fact.value in lacking.text
        if not mentioned and not (_grouped(lacking) and fact.where.file != one.file):
            absent = total._replace(key=fact.key, label=fact.label, value=say("papers.unlisted"))
            yield Difference(mine or absent, theirs or absent, not _grouped(lacking))


def _grouped(account: Account) -> bool:
    return any(grant.roster.groups for grant in account.plan.grants if grant.roster)


def _merged(facts: Sequence[Difference], figures: Sequence[tuple[Statement, Statement]]) -> list[Difference]:
    """One difference for each pair of values, with all its places. Words that are alike settle a doubtful reading."""
    merged: list[Difference] = []
    for fact in sorted(facts, key=lambda each: not each.firm):
        if not any(_repeats(fact, each) for each in merged):
            merged.append(fact)
    for one, other in figures:
        at = next((at for at, each in enumerate(merged) if tells_of((each.one, each.other), (one, other))), None)
        if at is None:
            merged.append(Difference(one, other, other.firm))
        else:
            known = merged[at]
            merged[at] = known._replace(firm=known.firm or other.firm, also=(*known.also, other.where))
    return merged


def _repeats(fact: Difference, known: Difference) -> bool:
    """The same two values at the same place, as when a reserve takes the first grant's price; or a list's sum."""
    values = all(marks(a.value) == marks(b.value) for a, b in zip(fact[:2], known[:2], strict=True))
    summed = fact.one.key.endswith(("roster.total", "roster.headcount"))
    return (values and (summed or fact.other.where == known.other.where)) or (summed and ".roster." in known.one.key)


def _finding(rule: Provision, key: str, difference: Difference) -> Finding:
    one, other = difference.one, difference.other
    firm = difference.firm and key != "later"
    message = rule.say(
        key or ("differ" if firm else "doubt"),
        fact=say("papers.quote", words=other.label) if other.key == PASSAGE else one.label,
        paper=_name(other.where.file),
        stated=_shown(other),
        main=_name(one.where.file),
        expected=_shown(one),
    )
    finding = rule.finding(Status.BREACH if firm else Status.WARNING, message, _name(other.where.file), other.where)
    places = {place._replace(quote=""): place for place in reversed((one.where, *difference.also))}
    places.pop(other.where._replace(quote=""), None)
    return finding._replace(
        also=(one.where, *(place for place in places.values() if place != one.where))[:_MOST_PLACES]
    )


def _own_faults(rule: Provision, paper: Account) -> Iterator[Finding]:
    """Its parts that could not be read, and its slips of wording."""
    if paper.draft:
        for gap in paper.draft.gaps:
            if not (gap.where.quote and revises(paper)):  # its tables are excerpts
                yield rule.unknown("gap", _name(paper.file), gap.where, cause=gap.message)
        yield from slips(paper.draft, law("draft-text", rule.day, rule.board), _name(paper.file))


def _shown(fact: Statement) -> Text:
    return fact.value.text if isinstance(fact.value, Printed) else brief(fact.value)


def _name(file: str) -> str:
    return re.split(r"[\\/]", file)[-1]
