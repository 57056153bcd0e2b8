"""Tells a file's format by its content, and refuses one whose text cannot be read."""

import re
from dataclasses import replace
from pathlib import PurePath

from vestgate.inputs.draft.formats.blocks import assemble
from vestgate.inputs.draft.formats.limits import MOST_CHARACTERS, too_large
from vestgate.inputs.draft.formats.plain import text_blocks
from vestgate.inputs.files import OLE_START, Source, decode
from vestgate.inputs.kinds import WORD_SUFFIXES
from vestgate.inputs.own import ends_as_report
from vestgate.model.document import Document
from vestgate.model.problems import InputError
from vestgate.model.where import Where
from vestgate.text import say

_RTF = b"{\\rtf"
_FEWEST_CHARACTERS = 40
_COMMON = re.compile("[的股公司计划激励予票权本期日在为和]")
_COMMON_SHARE = 0.02  # these make up about a quarter of a draft, and some percent of any Chinese text


def load_document(source: Source) -> tuple[Document, list[int]]:
    """The document, and the numbers of its pages that have no text."""
    data, suffix = source.data, PurePath(source.name).suffix.lower()
    if not data.strip():
        raise _refusal(source, "draft.empty")
    if data.startswith(OLE_START):
        raise _refusal(source, "draft.password" if "EncryptedPackage".encode("utf-16-le") in data else "draft.old-word")
    if data.startswith(b"PK") or (suffix in WORD_SUFFIXES and not data.startswith((b"%PDF", _RTF))):
        from vestgate.inputs.draft.formats.word import word_blocks

        blocks, struck = word_blocks(source)
        return _worded(source, replace(assemble(source.name, blocks, exact=True), struck=struck), "draft.scan"), []
    if b"%PDF-" in data[:1024] or suffix == ".pdf":
        return _pdf(source)
    if data.startswith(_RTF) or suffix in (".doc", ".wps"):
        raise _refusal(source, "draft.old-word")
    if len(text := decode(source)) > MOST_CHARACTERS:
        raise too_large(source)
    return _worded(source, assemble(source.name, text_blocks(source.name, text)), "draft.empty"), []


def _pdf(source: Source) -> tuple[Document, list[int]]:
    from vestgate.inputs.draft.formats.pdf import pdf_blocks

    blocks, unread, watermarks = pdf_blocks(source)
    document = _worded(source, replace(assemble(source.name, blocks), watermarks=watermarks), "draft.scan")
    if len(document.text) < _FEWEST_CHARACTERS * max(len(unread), 1):
        raise _refusal(source, "draft.scan")
    if len(_COMMON.findall(document.text)) < _COMMON_SHARE * len(document.text):
        raise _refusal(source, "draft.garbled")
    return document, unread


def _worded(source: Source, document: Document, if_empty: str) -> Document:
    if len(document.text) > MOST_CHARACTERS:
        raise too_large(source)
    if not document.text:
        raise _refusal(source, if_empty)
    if ends_as_report(document.text):
        raise _refusal(source, "files.own-report")
    return document


def _refusal(source: Source, key: str) -> InputError:
    return InputError.at(Where(source.name), say(key))
