"""Word's markup as a reader sees it once every tracked change is accepted. Elements may be lxml's or ElementTree's."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
STRICT_W = b"http://purl.oclc.org/ooxml/wordprocessingml/main"

_STRICT = re.compile(rb"""http(?<=["']http)://purl\.oclc\.org/ooxml/(\w+)/([\w/]+)""")
_FALLBACK = "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"  # a text box's second copy
_UNSEEN = {_FALLBACK, *(W + name for name in ("del", "moveFrom", "pPr", "rPr", "tcPr", "txbxContent"))}
_CHARACTERS = {W + "tab": " ", W + "br": " ", W + "cr": " ", W + "noBreakHyphen": "-"}


class TableCell(NamedTuple):
    element: Any
    column: int
    width: int
    merge: str | None  # `restart` begins a vertical merge

    @property
    def continues_above(self) -> bool:
        return self.merge in ("", "continue")


def transitional(xml: bytes) -> bytes:
    """Strict Open XML under the usual names of its namespaces and relationships, which is all that differs."""

    def usual(name: re.Match[bytes]) -> bytes:
        rest = re.sub(rb"(extended|custom)Properties", rb"\1-properties", name[2])
        return b"http://schemas.openxmlformats.org/%s/2006/%s" % (name[1], rest)

    return _STRICT.sub(usual, xml)


def setting(element: Any, *path: str) -> str | None:
    """The `w:val` at this path below an element."""
    for name in path:  # `find` takes several times as long
        tag = W + name
        for child in element:
            if child.tag == tag:
                element = child
                break
        else:
            return None
    return str(element.get(W + "val", ""))


def whole_setting(element: Any, *path: str, default: int) -> int:
    value = setting(element, *path) or ""
    return int(value) if re.fullmatch("[0-9]{1,6}", value) else default


def nearest(parent: Any, *names: str) -> Iterator[Any]:
    """The outermost descendants with these names, seen through content controls and insertions."""
    tags, pending = [W + name for name in names], list(reversed(parent))
    while pending:
        child = pending.pop()
        if child.tag in tags:
            yield child
        elif child.tag not in _UNSEEN:
            pending.extend(reversed(child))


def visible_text(element: Any, between: str = "") -> str:
    """An element's words, with `between` before each paragraph."""
    pieces, pending = [], [element]
    while pending:
        node = pending.pop()
        tag = node.tag
        if tag == W + "t":
            pieces.append(node.text or "")
        elif tag in _CHARACTERS:
            pieces.append(_CHARACTERS[tag])
        elif tag not in _UNSEEN and not (tag == W + "r" and _is_aside(node)):
            pieces.append(between if tag == W + "p" else "")
            pending.extend(reversed(node))
    return "".join(pieces)


def table_rows(table: Any) -> Iterator[tuple[Any, list[TableCell]]]:
    """Each row that was not deleted, with its cells in their columns."""
    for row in nearest(table, "tr"):
        if setting(row, "trPr", "del") is None:
            cells, column = [], whole_setting(row, "trPr", "gridBefore", default=0)
            for cell in nearest(row, "tc"):
                width = max(1, whole_setting(cell, "tcPr", "gridSpan", default=1))
                cells.append(TableCell(cell, column, width, setting(cell, "tcPr", "vMerge")))
                column += width
            yield row, cells


def is_struck(run: Any) -> bool:
    return _is_on(run, "strike") or _is_on(run, "dstrike")


def _is_on(run: Any, effect: str) -> bool:
    return setting(run, "rPr", effect) in ("", "1", "true", "on")


def _is_aside(run: Any) -> bool:
    """Hidden text, or a raised note mark that would otherwise join the figure before it."""
    return _is_on(run, "vanish") or setting(run, "rPr", "vertAlign") == "superscript"
