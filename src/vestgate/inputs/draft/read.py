"""From a paper's file to its plan. The stages compile many patterns, so import this only when there is a paper."""

from collections.abc import Sequence
from dataclasses import replace

from vestgate.inputs.draft.choice.evidence import Evidence, gather
from vestgate.inputs.draft.formats.load import load_document
from vestgate.inputs.draft.paper.cover import identify
from vestgate.inputs.draft.paper.kinds import PLANS
from vestgate.inputs.draft.plan.draft import draft_of
from vestgate.inputs.files import Source
from vestgate.inputs.reader import Reader
from vestgate.model.document import Document
from vestgate.model.draft import Draft, DraftKind
from vestgate.model.problems import InputError, Problem
from vestgate.model.where import Where
from vestgate.text import say


def read_draft(reader: Reader, source: Source) -> Draft:
    """Raises `InputError` if the file has no readable text, or is no plan."""
    draft = read_paper(reader, source)
    if draft.refusal:
        raise InputError([draft.refusal])
    return draft


def read_paper(reader: Reader, source: Source) -> Draft:
    """A paper of any kind, with as much of the plan as it recites. Raises `InputError` if it names no plan."""
    return reader.once(_read, source)


def _read(reader: Reader, source: Source) -> Draft:
    return paper_of(reader, *load_document(source))


def paper_of(reader: Reader, document: Document, unread_pages: Sequence[int] = ()) -> Draft:
    found = gather(reader, identify(document))
    draft = draft_of(reader, found, unread_pages)
    return replace(draft, refusal=_refusal(found, draft))


def _refusal(found: Evidence, draft: Draft) -> Problem | None:
    paper = found.paper
    if paper.kind is DraftKind.RULES and any(grant.tranches or grant.individual for grant in draft.plan.grants):
        return None
    if paper.kind not in PLANS:
        return Problem(paper.name.where, say("draft.other-paper", word=paper.sign))
    titled = "草案" in paper.title or paper.kind is not DraftKind.DRAFT
    if sum(map(bool, (found.sizes.first, found.prices, found.schedules))) < (1 if titled else 2):
        return Problem(Where(paper.document.file), say("draft.no-plan"))
    return None
