"""Every quantity of shares in the prose, and what it is a quantity of."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from vestgate.inputs.draft.facts.mentions import Mention, set_aside
from vestgate.inputs.draft.facts.rule import Read, survey
from vestgate.inputs.draft.paper.cover import Paper
from vestgate.inputs.draft.paper.sections import chapter, discussed
from vestgate.inputs.draft.paper.subjects import about_another_plan, since_this_plan
from vestgate.inputs.draft.pieces.numbers import NUMBER, shares
from vestgate.inputs.draft.pieces.terms import (
    INSTRUMENT,
    THIS_PLAN,
    last_clause,
    named,
    names_another,
    only,
    reserve_only,
)
from vestgate.model.document import CELL, Sentence
from vestgate.model.draft import Candidate, Part
from vestgate.model.terms import Instrument

_QUANTITY = re.compile(rf"({NUMBER})(?:(万|亿)(?![元美港台吨家])(股|份)?|()(股|份)(?!有限|票|权))")
_GRANTING = re.compile(r"授[予出权]|预留|标的股票|权益|期权|限制性股票")
_NOUN = re.compile(rf"的?{INSTRUMENT}|股票")
_SMALLEST = 1000  # fewer shares than this are an example, as in "each option buys 1股"


@survey(
    "shares",
    {
        "本计划拟授予280.00万股，其中首次授予240.00万股，预留40万股": "2800000; first 2400000; reserve 400000",
        "首次授予限制性股票240万股，股票期权160万份": "type1 first 2400000; option first 1600000",
        "草案公告时公司股本总额为20,000.00万股": "200000000",
        "2023年限制性股票激励计划授予360万股": "other 3600000",
        "公司上一轮股权激励已实施完毕，当时首次授予360万股": "other 3600000",
    },
)
def quantities(paper: Paper) -> Read:
    """Each is the fact `shares` or `company.share_capital`."""
    found: list[Candidate] = []
    for line in dict.fromkeys(paper.document.line(match.start()) for match in _QUANTITY.finditer(paper.document.text)):
        foreign = paper.in_foreign_section(line.start)
        for sentence in line.sentences():
            foreign = _turns_away(paper, sentence.text) or (foreign and not since_this_plan(sentence.text))
            totals = [item for item in found[-12:] if item.fact == "shares" and item.part is Part.TOTAL]
            carried = totals[-1] if totals and totals[-1].start >= line.start - 250 else None
            found += map(_Sentence(paper, foreign, carried).read, _mentions(paper, sentence))
    return found


def _turns_away(paper: Paper, sentence: str) -> bool:
    """From here a paragraph is about other plans, until it comes back to this one."""
    return about_another_plan(sentence, paper.name.value) or bool(re.search(r"全部\w{0,3}有效.*\d[万股份]", sentence))


def _mentions(paper: Paper, sentence: Sentence) -> Iterator[Mention]:
    text, cursor = sentence.text, 0
    respective: list[str] = []  # the words for the rest of a list that 分别 began
    for match in _QUANTITY.finditer(text):
        where = paper.document.where(sentence.start + match.start(), sentence.start + match.end())
        mention = Mention(shares(match[1], match[2] or "", where), sentence, match)
        if mention.figure.value < _SMALLEST:
            continue
        if mention.is_capital:
            yield mention
            continue
        lead, noun = text[cursor : match.start()], _NOUN.match(text, match.end())
        cursor = noun.end() if noun else match.end()
        clause = _clause(lead)
        if "分别" in clause and len(listed := named(clause, paper.kinds)) > 1:
            respective = [re.sub(INSTRUMENT, "", clause) + kind.zh for kind in listed]
        words = respective.pop(0) if respective else clause + re.split(r"[，；（、和及与\d]", mention.after[:12])[0]
        yield mention._replace(lead=lead, clause=clause, words=words, noun=noun[0] if noun else "")


@dataclass
class _Sentence:
    """Reads a sentence's quantities in turn, since one may take its part or instrument from those before it."""

    paper: Paper
    foreign: bool
    carried: Candidate | None  # the last total
    leader: Candidate | None = None  # the last quantity whose part those of other instruments may share

    def read(self, mention: Mention) -> Candidate:
        if mention.is_capital:
            return (
                mention.says("company.share_capital", Part.TOTAL)
                if self._current(mention)
                else mention.says("shares", Part.OTHER)
            )
        if not self._granted(mention):
            return mention.says("shares", Part.OTHER)
        kinds = named(mention.noun, self.paper.kinds)
        kinds = kinds if len(kinds) == 1 else named(mention.words, self.paper.kinds)
        part = self._part(mention, kinds)
        instrument = only(kinds) or only(self.paper.kinds) or self._instrument(mention, kinds, part)
        firm = not re.search(r"假[设定]|其中.*其中", mention.before) and CELL not in mention.sentence.text
        quantity = mention.says("shares", part, instrument, firm)
        if len(kinds) == 1 or not instrument:
            self.leader = quantity
        if part is Part.TOTAL:
            self.carried = quantity
        return quantity

    def _current(self, mention: Mention) -> bool:
        """Whether a share capital is today's, not that of another day or of a supposition."""
        phrase = last_clause(mention.before)
        dated = (self.foreign or re.search(r"^[^占截]*\d日", phrase)) and not re.search(r"本\w{0,3}计划|草案", phrase)
        return not (dated or re.search(r"剔除|扣除|不含|将", phrase) or "假设" in mention.before)

    def _granted(self, mention: Mention) -> bool:
        """Whether it is something that this plan grants."""
        own = re.match(rf"[^，]{{0,8}}{THIS_PLAN}拟", mention.sentence.text)
        if self.foreign and (not own or about_another_plan(mention.before, self.paper.name.value)):
            return False
        stranger = names_another(mention.words, self.paper.kinds)
        counted = mention.match[3] or mention.match[5] or mention.noun
        return bool(counted and _GRANTING.search(mention.words) and not stranger and not set_aside(mention))

    def _part(self, mention: Mention, kinds: Sequence[Instrument]) -> Part:
        part, leader = _part(mention.words), self.leader
        if part is Part.TOTAL and leader and kinds and leader.instrument not in kinds and "；" not in mention.lead:
            afresh = leader.part is Part.RESERVE and "授予" in mention.clause
            return part if afresh else leader.part  # 首次授予限制性股票240万股，股票期权160万份
        return part

    def _instrument(self, mention: Mention, kinds: Sequence[Instrument], part: Part) -> Instrument | None:
        """In a mixed plan, where the quantity's own words name no one instrument."""
        if Instrument.OPTION in kinds or re.match(r".{0,6}（[^）]*或", mention.after):
            return None
        if part is not Part.TOTAL:
            if nearby := only(named(mention.before.rpartition("；")[2], self.paper.kinds)):
                return nearby
            if self.leader and not self.leader.instrument:
                return None  # the reserve that goes with the whole plan's first grant
            if self.carried:
                return self._of_the_total(mention, self.carried)
        return self._of_the_passage(mention)

    def _of_the_total(self, mention: Mention, total: Candidate) -> Instrument | None:
        several = len(named(self.paper.document.sentence(total.start).text, self.paper.kinds)) > 1
        shared = several and ("权益" in mention.words or CELL in mention.sentence.text)
        return None if shared or mention.figure.value > total.value else total.instrument

    def _of_the_passage(self, mention: Mention) -> Instrument | None:
        text, instruments = self.paper.document.text, self.paper.kinds
        kinds, line = named(mention.before, instruments), self.paper.document.line(mention.start).text
        if not kinds and "权益" in mention.words:
            return None if len(named(line, instruments)) > 1 else chapter(text, mention.start, instruments)
        if len(kinds) < 2:
            return only(kinds) or discussed(text, mention.start, instruments)
        plain = Instrument.OPTION not in kinds and "类" not in line
        return chapter(text, mention.start, instruments) if plain else None


def _part(words: str) -> Part:
    if reserve_only(words):
        return Part.RESERVE
    first = re.search(r"首[次期批](?!公开)(?:(?!计划)[^，；]){0,16}授[予出]|首次\w{0,4}数量", words)
    return Part.FIRST if first and not re.search("[含括及和与]预留", words) else Part.TOTAL


def _clause(lead: str) -> str:
    """The words that lead up to a number, from the last pause outside brackets."""
    masked = re.sub(r"（[^（）]*）", lambda match: "_" * len(match[0]), lead)
    pause = max(masked.rfind(mark, 0, len(masked) - 4) for mark in "，；")
    return lead[pause + 1 :][-70:]
