"""What a board has to decide, short enough for the first page of its memo."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence

from vestgate.model.finding import Finding, Status
from vestgate.reports.digest import Digest, rule_title
from vestgate.reports.report import Grid
from vestgate.text import Message, Text, say, say_each

MOST_NAMED, MOST_APART = 3, 40
Row = tuple[object, Text, Text]


def decisions(findings: Iterable[Finding], fits: Callable[[Grid], bool]) -> Grid:
    """Each fault and each confirmation, as fully as there is room for.

    First the faults of one rule come to share a row, and then the least grave are only named. A confirmation always
    keeps its reason.
    """
    digest = Digest(findings, 0)
    faults = [*digest.by_status[Status.BREACH], *digest.by_status[Status.WARNING]]
    by_rule = groups(faults, lambda one: (one.status, one.rule))
    each = groups(faults, lambda one: (one.status, one.rule, one.message)) if len(faults) <= MOST_APART else by_rule
    tries = [(each, len(each), True), (by_rule, len(by_rule), True)]
    tries += [(by_rule, told, False) for told in range(len(by_rule), -1, -1)]
    confirmed = groups(digest.confirmed, lambda one: (one.rule, one.confirmed))
    headers = [*say_each("reports", "result", "item"), say("memo.to-do")]
    unjudged = list(_unjudged(digest.by_status[Status.UNKNOWN]))
    for alike, told, fully in tries:
        rows = [*_faults(alike, told), *(_confirmation(like, fully) for like in confirmed), *unjudged]
        if fits(grid := Grid("", headers, rows)):
            break
    return grid


def groups(findings: Iterable[Finding], key: Callable[[Finding], Hashable]) -> list[list[Finding]]:
    found: dict[Hashable, list[Finding]] = {}
    for finding in findings:
        found.setdefault(key(finding), []).append(finding)
    return list(found.values())


def _faults(faults: Sequence[Sequence[Finding]], told: int) -> Iterator[Row]:
    for status in (Status.BREACH, Status.WARNING):
        yield from ((status, titled(like), _message(like)) for like in faults[:told] if like[0].status is status)
        rest = [like for like in faults[told:] if like[0].status is status]
        if len(rest) == 1:
            yield status, titled(rest[0]), say("memo.in-annex")
        elif rest:
            titles = [rule_title(like[0].rule) for like in rest]
            yield status, say("memo.others", count=sum(map(len, rest))), say("memo.see-annex", titles=titles)


def titled(like: Sequence[Finding], most: int = MOST_NAMED) -> Text:
    """The title of the findings' one rule, with whom they concern."""
    title, names = rule_title(like[0].rule), list(dict.fromkeys(one.subject for one in like if one.subject))
    if len(names) > most:
        return say("common.aside", text=title, aside=say("memo.and-others", names=names[:most], count=len(like)))
    return say("common.aside", text=title, aside=names) if names else title


def _message(like: Sequence[Finding]) -> Message:
    first = like[0]
    others = sum(one.message != first.message for one in like)
    if not others:
        return first.message
    several = first.subject and any(one.subject != first.subject for one in like)
    text = say("common.placed", place=first.subject, text=first.message) if several else first.message
    return say("memo.alike", text=text, count=others)


def _confirmation(like: Sequence[Finding], fully: bool) -> Row:
    entry = like[0].confirmed
    assert entry
    reason = say("confirmed.dated" if entry.date else "confirmed.undated", date=entry.date, reason=entry.reason)
    text = say("common.sentences", parts=[_message(like), reason]) if fully else reason
    return like[0].status, say("reports.about", title=titled(like), subject=say("memo.confirmed")), text


def _unjudged(findings: Sequence[Finding]) -> Iterator[Row]:
    if findings:
        titles = list(map(rule_title, dict.fromkeys(finding.rule for finding in findings)))
        yield Status.UNKNOWN, say("memo.unjudged", count=len(findings)), say("memo.unjudged-rules", titles=titles)
