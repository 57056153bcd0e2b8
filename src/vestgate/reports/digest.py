"""Findings in the order in which people read them: what is wrong, what is missing, what is fine."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain
from typing import NamedTuple

from vestgate.law.book import rule
from vestgate.law.provision import fact_name
from vestgate.model.finding import Evidence, Finding, Need, Status
from vestgate.reports.report import Block, FindingList, Grid, Note, Pairs
from vestgate.text import Message, Text, catalog, say, say_each

MOST_NAMED = 8
# The topics of messages/questions.yaml, each with the beginnings of its facts' names. The first that fits is taken.
_TOPICS = {
    "list": "roster. grant.roster",
    "history": "plan.other_plans other_plan. company.terminations plan.first_plan plan.granted_recently",
    "dealings": "company.insiders company.trades company.sale_plans insider. trade. sale_plan.",
    "procedure": "plan.self_check plan.board_date plan.votes plan.disclosed plan.posting plan.announced plan.approved "
    "plan.state_approved grant.date grant.registered grant.disclosed",
    "company": "company. plan.share_capital plan.book_value",
    "terms": "plan. grant.",
}
_RANK = {status: rank for rank, status in enumerate(Status)}


class Like(NamedTuple):
    """Findings of one rule and status: those shown in full, and the rest."""

    shown: Sequence[Finding]
    folded: Sequence[Finding]

    @property
    def rest(self) -> Message:
        names = list(dict.fromkeys(finding.subject for finding in self.folded[:200] if finding.subject))
        count = len(self.folded)
        if not names:
            return say("reports.folded", count=count)
        key = "reports.folded-some" if len(names) > MOST_NAMED else "reports.folded-named"
        return say(key, count=count, names=names[:MOST_NAMED])


class Wanted(NamedTuple):
    """A fact to supply, the grants that lack it, and the rules that wait for it."""

    fact: str
    grants: list[str]
    rules: list[Text]

    @property
    def name(self) -> Message:
        name = fact_name(Need(self.fact))
        return say("common.aside", text=name, aside=self.grants) if self.grants else name

    @property
    def settles(self) -> Message:
        return say("reports.settles", rules=self.rules)


class Question(NamedTuple):
    topic: Message | None  # None where it asks for a single fact
    facts: list[Wanted]

    @property
    def rules(self) -> list[Text]:
        return list(dict.fromkeys(rule for wanted in self.facts for rule in wanted.rules))

    @property
    def text(self) -> Message:
        if self.topic is None:
            return self.facts[0].name
        facts = [fact_name(Need(wanted.fact)) for wanted in self.facts]
        text = say("common.placed", place=self.topic, text=facts)
        if self.topic.render().endswith("？"):
            text = say("reports.asked", question=self.topic, facts=facts)
        grants = list(dict.fromkeys(grant for wanted in self.facts for grant in wanted.grants))
        return say("common.aside", text=text, aside=grants) if grants else text

    @property
    def settles(self) -> Message:
        return say("reports.settles", rules=self.rules)


def _topic(fact: str) -> str | None:
    return next((topic for topic, starts in _TOPICS.items() if fact.startswith(tuple(starts.split()))), None)


class Digest:
    """Findings by status, and apart from them those confirmed or for later. Of like ones, `most` are shown in full."""

    def __init__(self, findings: Iterable[Finding], most: int) -> None:
        self._most = most
        self.by_status: dict[Status, list[Finding]] = {status: [] for status in Status}
        self.confirmed: list[Finding] = []
        self.later: list[Finding] = []
        for finding in findings:
            own = (
                self.confirmed if finding.confirmed else self.later if finding.later else self.by_status[finding.status]
            )
            own.append(finding)

    def likes(self, status: Status, every: bool = False) -> list[Like]:
        """An `unknown` that only names its missing facts is left to `wanted`, unless `every` one is asked for."""
        by_rule: dict[str, list[Finding]] = {}
        for finding in self.by_status[status]:
            if every or not _only_missing(finding):
                by_rule.setdefault(finding.rule, []).append(finding)
        # Folding a single finding would save nothing.
        cuts = ((like, self._most + (len(like) == self._most + 1)) for like in by_rule.values())
        return [Like(like[:cut], like[cut:]) for like, cut in cuts]

    def questions(self) -> list[Question]:
        """The facts to supply, gathered by where the user will find them; what settles most comes first."""
        topics: dict[str, list[Wanted]] = {}
        for wanted in self.wanted():
            topics.setdefault(_topic(wanted.fact) or wanted.fact, []).append(wanted)
        found = [Question(say(f"questions.{key}") if len(own) > 1 else None, own) for key, own in topics.items()]
        return sorted(found, key=lambda question: -len(question.rules))

    @property
    def waiting(self) -> Message | None:
        """Names the rules that wait for later steps."""
        rules = dict.fromkeys(finding.rule for finding in self.later)
        return say("steps.waiting", rules=list(map(rule_title, rules))) if rules else None

    def wanted(self, later: bool = False) -> list[Wanted]:
        """The facts that are missing now or, with `later`, those that later steps will bring."""
        grants: dict[str, dict[str, None]] = {}
        rules: dict[str, dict[str, None]] = {}
        for finding in (*self.by_status[Status.UNKNOWN], *self.later):
            for need in (need for need in finding.needs if need.later == later):
                grants.setdefault(need.fact, {})[need.grant] = None
                rules.setdefault(need.fact, {})[finding.rule] = None
        return [Wanted(fact, list(filter(None, grants[fact])), list(map(rule_title, rules[fact]))) for fact in grants]

    def idle_rules(self) -> list[Text]:
        """The rules that do not apply; with whom they spare, where they do apply to others."""
        idle = self.by_status[Status.NOT_APPLICABLE]
        others = (own for status, own in self.by_status.items() if status is not Status.NOT_APPLICABLE)
        applied = {finding.rule for finding in chain(self.confirmed, self.later, *others)} if idle else set()
        titles = []
        for like in self.likes(Status.NOT_APPLICABLE):
            name, spared = like.shown[0].rule, [one.subject for one in (*like.shown, *like.folded) if one.subject]
            names: list[Text] = list(dict.fromkeys(spared)) if name in applied else []
            names[MOST_NAMED:] = ["…"] * (len(names) > MOST_NAMED)
            titles.append(say("common.aside", text=rule_title(name), aside=names) if names else rule_title(name))
        return titles


def _only_missing(finding: Finding) -> bool:
    return bool(finding.needs) and finding.message.forms == catalog("common")["missing"]


def by_gravity(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda finding: (not finding.is_open, _RANK[finding.status]))


def rule_title(name: str) -> Text:
    try:
        return rule(name).title
    except KeyError:
        return name


def headline(finding: Finding) -> Text:
    """The rule's title, with the person or grant concerned."""
    title = rule_title(finding.rule)
    return say("reports.about", title=title, subject=finding.subject) if finding.subject else title


def told(finding: Finding) -> Message:
    """The message, with the reason for which it is confirmed, or the word that it is for a later step."""
    if entry := finding.confirmed:
        aside = say("confirmed.dated" if entry.date else "confirmed.undated", date=entry.date, reason=entry.reason)
        return say("common.aside", text=finding.message, aside=aside)
    return say("common.aside", text=finding.message, aside=say("reports.later")) if finding.later else finding.message


def authority(finding: Finding) -> Message:
    """The article, and how well the encoded rule is established."""
    if finding.evidence is Evidence.ARITHMETIC:
        return finding.citation
    return say("common.aside", text=finding.citation, aside=finding.evidence)


def section_title(status: str, count: int) -> Message:
    return say(f"reports.section-{status}", count=count)


def finding_headers() -> list[Message]:
    keys = ("result", "item", "subject", "message", "place", "quote", "citation", "evidence", "rule")
    return [say(f"reports.{key}") for key in keys]


def finding_row(finding: Finding) -> tuple[object, ...]:
    """A finding under `finding_headers`."""
    places = (finding.where, *finding.also)
    return (
        finding.status,
        rule_title(finding.rule),
        finding.subject,
        told(finding),
        list(places),
        " / ".join(place.quote for place in places if place.quote),
        finding.citation,
        finding.evidence,
        finding.rule,
    )


def rule_grid(findings: Iterable[Finding]) -> Grid:
    """One line for each rule, the gravest first: its worst finding, and how many more are like it."""
    worst: dict[str, Finding] = {}
    counts: Counter[tuple[str, Status]] = Counter()
    for finding in by_gravity(findings):
        worst.setdefault(finding.rule, finding)
        counts[finding.rule, finding.status] += 1
    rows = []
    for finding in worst.values():
        more = counts[finding.rule, finding.status] - 1
        parts = [told(finding), *([say("reports.folded", count=more)] if more else [])]
        rows.append((headline(finding), finding.status, say("common.sentences", parts=parts)))
    return Grid(say("reports.by-rule"), say_each("reports", "item", "result", "message"), rows)


def asides(block: FindingList) -> Iterator[Block]:
    """What a document puts after its table of findings: what to supply, what comes next and what was confirmed."""
    digest = Digest(block.findings, 0)
    yield Pairs(say("reports.to-supply"), [(question.text, question.settles) for question in digest.questions()])
    if block.steps:
        yield replace(block.steps, title=say("steps.title"))
    if digest.waiting:
        yield Note(digest.waiting)
    rows = [(headline(finding), finding.status, told(finding)) for finding in digest.confirmed]
    yield Grid(section_title("confirmed", len(rows)), say_each("reports", "item", "result", "message"), rows)
