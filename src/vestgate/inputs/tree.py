"""YAML as a tree of text that remembers its lines.

The tree is built from parser events rather than loaded. That keeps 002415 and 13.42 as typed, shows doubled keys,
and lets nesting and aliases be counted before they cost anything.
"""

import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import yaml

from vestgate.inputs.files import Source, decode
from vestgate.model.problems import InputError
from vestgate.model.where import Where
from vestgate.resources import TextLoader
from vestgate.text import say

MAX_BYTES = 32 * 2**20
MAX_DEPTH = 40
MAX_ALIASED = 100_000  # values that aliases may repeat

_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_WIDE_INDENT = re.compile(r"^[ \u3000\xa0]*[\u3000\xa0]", re.MULTILINE)
# A key followed by the colon of a Chinese keyboard, or by a colon with no space after it.
_LOOSE_COLON = re.compile(r"^( *(?:- +)?\w+) *(?:：|:(?![\\/ \t\n]|$))[\u3000\xa0]?", re.MULTILINE)
_QUOTED = re.compile(r"""((?:^|[-:,\[{])[ \t]*")([^"\n]*)(?=")""", re.MULTILINE)
_PATH = re.compile(r"(?i)^[a-z]:\\|\.(?:ya?ml|txt|[ct]sv|xl[st]\w?|ett?|ods|do[ct]\w?|wps|m?html?|xml|json|pdf|md) *$")
_HINTS = (
    ("^ *\t", "inputs.yaml-tab"),
    (r": +\*", "inputs.yaml-star"),
    (r'"[^"]*\\', "files.backslash"),
    ("[，：｛｝【】“”]", "inputs.yaml-wide"),
)


class Scalar(NamedTuple):
    where: Where
    text: str | None  # None where the value was left empty


class Items(NamedTuple):
    where: Where
    items: "list[Node]"


class Pairs(NamedTuple):
    where: Where
    pairs: "list[tuple[Scalar, Node]]"


Node = Scalar | Items | Pairs


def read_tree(source: Source) -> Node:
    if len(source.data) > MAX_BYTES:
        raise InputError.at(Where(source.name), say("inputs.file-too-large", most=MAX_BYTES >> 20))
    text = re.sub(r"\r\n?", "\n", decode(source)).rstrip("\x1a")
    text = _WIDE_INDENT.sub(lambda match: match[0].replace("\u3000", "  ").replace("\xa0", " "), text)
    text = _LOOSE_COLON.sub(r"\1: ", text)
    text = _QUOTED.sub(_as_typed, text) if "\\" in text else text
    try:
        return _Composer(source.name, yaml.parse(text, Loader=TextLoader)).document()
    except yaml.YAMLError as error:
        raise _syntax_error(source.name, text, error) from None


def _as_typed(quoted: re.Match[str]) -> str:
    """In a quoted path a backslash parts folders, unless the whole was escaped for YAML, as programs write it."""
    opening, text = quoted.groups()
    escapes = r"\\[\\/]|\\u[0-9a-fA-F]{4}" if text.isascii() else r"\\[\\/]"
    if not _PATH.search(text) or "\\" not in re.sub(escapes, "", text):
        return quoted[0]
    return opening + text.replace("\\", "\\\\")


def tree_of(data: Any, where: Where, depth: int = 0) -> Node:
    """Plain data, such as a form's, as a tree. Each node's `quote` is its dotted path."""
    if depth > MAX_DEPTH:
        raise _too_deep(where)

    def child(key: object, value: Any) -> Node:
        return tree_of(value, where._replace(quote=f"{where.quote}.{key}".lstrip(".")), depth + 1)

    if isinstance(data, Mapping):
        nodes = [(str(key), child(key, value)) for key, value in data.items()]
        return Pairs(where, [(Scalar(node.where, key), node) for key, node in nodes])
    if isinstance(data, list | tuple):
        return Items(where, [child(index, value) for index, value in enumerate(data)])
    return Scalar(where, None if data is None or data == "" else str(data))


class _Composer:
    def __init__(self, file: str, events: Iterator[Any]) -> None:
        self.file, self.events = file, events
        self.anchors: dict[str, tuple[Node, int, int]] = {}  # each with its count of values and its height
        self.count = self.aliased = self.deepest = 0

    def document(self) -> Node:
        roots = [self.node(event, 0) for event in self.events if isinstance(event, yaml.NodeEvent)]
        roots = [root for root in roots if not (isinstance(root, Scalar) and root.text is None)]
        if len(roots) != 1:
            where = roots[1].where if roots else Where(self.file)
            raise InputError.at(where, say("inputs.two-documents" if roots else "inputs.empty"))
        return roots[0]

    def node(self, event: Any, depth: int) -> Node:
        where = Where(self.file, event.start_mark.line + 1)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(str(event.anchor), where, depth)
        before, outer = self.count, self.deepest
        self.count, self.deepest = before + 1, depth
        if depth > MAX_DEPTH:
            raise _too_deep(where)
        node: Node
        if isinstance(event, yaml.ScalarEvent):
            node = Scalar(where, None if not event.style and event.value in _NULLS else event.value)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Items(where, self.children(depth))
        else:
            children = self.children(depth)
            node = Pairs(where, self.pairs(children[::2], children[1::2]))
        if event.anchor:
            self.anchors[event.anchor] = (node, self.count - before, self.deepest - depth)
        self.deepest = max(outer, self.deepest)
        return node

    def alias(self, name: str, where: Where, depth: int) -> Node:
        if name not in self.anchors:
            raise InputError.at(where, say("inputs.yaml-star"))
        node, count, height = self.anchors[name]
        if depth + height > MAX_DEPTH:
            raise _too_deep(where)
        self.deepest = max(self.deepest, depth + height)
        self.count, self.aliased = self.count + count, self.aliased + count
        if self.aliased > MAX_ALIASED:
            raise InputError.at(where, say("inputs.too-many-aliases", most=MAX_ALIASED))
        return node

    def children(self, depth: int) -> list[Node]:
        nodes = []
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            nodes.append(self.node(event, depth + 1))
        return nodes

    @staticmethod
    def pairs(keys: list[Node], values: list[Node]) -> list[tuple[Scalar, Node]]:
        """A mapping's own pairs, then what it takes over with `<<`."""
        own: list[tuple[Scalar, Node]] = []
        merged: dict[str | None, tuple[Scalar, Node]] = {}
        for key, value in zip(keys, values, strict=True):
            if not isinstance(key, Scalar):
                raise InputError.at(key.where, say("inputs.key-not-text"))
            if key.text == "<<" and isinstance(value, Pairs):
                merged |= {pair[0].text: pair for pair in value.pairs}
            else:
                own.append((key, value))
        for key, _ in own:
            merged.pop(key.text, None)
        return own + list(merged.values())


def _too_deep(where: Where) -> InputError:
    return InputError.at(where, say("inputs.too-deep", most=MAX_DEPTH))


def _syntax_error(file: str, text: str, error: yaml.YAMLError) -> InputError:
    """Name the likely slip, as the parser's own words mean little to these users."""
    lines = text.split("\n")
    mark, context = getattr(error, "problem_mark", None), getattr(error, "context_mark", None)
    if mark is None:
        control = re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]", text)
        line = text.count("\n", 0, control.start()) + 1 if control else 0
        return InputError.at(Where(file, line), say("inputs.yaml-control"))
    left_open = context and re.search("flow|quoted|simple key", getattr(error, "context", "") or "")
    index = min((context if left_open and context else mark).line, len(lines) - 1)
    typed = lines[index].partition(" #")[0]
    key = next((key for pattern, key in _HINTS if re.search(pattern, typed)), "inputs.yaml-syntax")
    return InputError.at(Where(file, index + 1), say(key, line=typed.strip()[:80]))
