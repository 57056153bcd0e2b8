"""Turns a tree of text into typed records, by the records' own annotations."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import MISSING
from datetime import date
from functools import cache, lru_cache, partial
from typing import Any, TypeVar, get_args, get_origin

from vestgate.inputs.files import Source
from vestgate.inputs.reader import Reader
from vestgate.inputs.tables.records import read_records
from vestgate.inputs.tables.roster import read_roster, roster_from_sheet
from vestgate.inputs.tables.sheet import Sheet
from vestgate.inputs.tables.stock import Issuer
from vestgate.inputs.tables.vocabulary import other_names
from vestgate.inputs.tree import Items, Node, Pairs, Scalar, read_tree
from vestgate.inputs.values import BadValue, alternatives, normal, parser_for, squash
from vestgate.model.company import Company
from vestgate.model.disclosure import DateRow
from vestgate.model.insiders import Trade
from vestgate.model.plain import FORMAT
from vestgate.model.problems import InputError
from vestgate.model.record import Record, Slot, slots
from vestgate.model.roster import Roster
from vestgate.model.terms import Board, Security, board_of
from vestgate.model.where import KeyOrigin
from vestgate.text import Message, say

R = TypeVar("R", bound=Record)
T = TypeVar("T")

_NONE = ("无", "没有", "none")  # typed for an empty list
_FILE_KEYS = ("file", "文件", "表格", "table")


class Binder:
    """Problems go to the reader, and a value that has one comes back as None."""

    def __init__(self, reader: Reader) -> None:
        self.reader = reader

    def document(self, cls: type[R], node: Node) -> R | None:
        """A whole file, which may state its format."""
        if isinstance(node, Pairs):
            for key, value in node.pairs:
                if key.text == "format" and not (isinstance(value, Scalar) and normal(value.text or "") == str(FORMAT)):
                    raise InputError.at(key.where, say("inputs.other-format", known=FORMAT))
            node = Pairs(node.where, [pair for pair in node.pairs if pair[0].text != "format"])
        return self.record(cls, node)

    def record(self, cls: type[R], node: Node) -> R | None:
        if isinstance(node, Scalar) and cls.shorthand:
            node = Pairs(node.where, [(Scalar(node.where, cls.shorthand), node)])
        if not isinstance(node, Pairs):
            self.reader.problem(node.where, say("inputs.wants-mapping", keys=[slot.key for slot in slots(cls)[:4]]))
            return None
        before = len(self.reader.problems)
        given = self.keys(cls, node)
        if cls is Company and _code_tells_main_board(given):
            del given["board"]
        if cls is Trade:
            _count_bonds(given)
        values: dict[str, Any] = {}
        kind: type = cls
        for slot, parser in _with_parsers(kind, frozenset(given)):
            item = given[slot.key][1]
            plain = parser and isinstance(item, Scalar) and item.text is not None
            value = self.parsed(parser, item) if plain else self.value(slot.type, item, values)
            if value is not None:
                values[slot.attribute] = value
        if absent := [slot for slot in _required(kind) if slot.attribute not in values]:
            for slot in absent if len(self.reader.problems) == before else ():
                self.reader.problem(node.where, say("inputs.missing-key", key=slot.key))
            return None
        record = cls(origin=KeyOrigin(node.where, {key: pair[0].where for key, pair in given.items()}), **values)
        self.report_faults(record, sound=len(self.reader.problems) == before)
        return record

    def report_faults(self, record: Record, sound: bool = True) -> None:
        """While a record has unread values, a fault at no key of its own may be only their echo."""
        for key, message in record.faults():
            if sound or record.origin.at(key) != record.origin.at():
                self.reader.problem(record.origin.at(key), message)

    def keys(self, cls: type[Record], node: Pairs) -> dict[str, tuple[Scalar, Node]]:
        given: dict[str, tuple[Scalar, Node]] = {}
        for key, value in node.pairs:
            slot = slot_named(cls, key.text or "")
            if slot is None:
                self.reader.problem(key.where, unknown_key(cls, key.text or ""))
            elif slot.key in given:
                self.reader.problem(key.where, say("inputs.doubled", key=key.text, line=given[slot.key][0].where.line))
            else:
                given[slot.key] = (key, value)
        return given

    def value(self, annotation: Any, node: Node, beside: Mapping[str, Any] = {}) -> Any:
        """`beside` has the record's other values, which can tell a roster's unit or a table's company."""
        if isinstance(node, Scalar) and node.text is None:
            return None
        kind = alternatives(annotation)[-1 if isinstance(node, Items) else 0]  # a list is a union's last member
        if kind is Roster:
            return self.roster(node, beside.get("shares"))
        if kind is Company:
            if isinstance(node, Scalar):
                return self.from_file(
                    node,
                    lambda source: recalled_company(self.reader, source) or self.document(Company, read_tree(source)),
                )
            return self.document(Company, node)
        if _is_record(kind):
            return self.record(kind, node)
        if get_origin(kind) is tuple:
            return self.items(get_args(kind)[0], node, beside)
        if get_origin(kind) is Mapping:
            return self.mapping(get_args(kind)[0], get_args(kind)[1], node)
        if not isinstance(node, Scalar):
            self.reader.problem(node.where, say("inputs.wants-value"))
            return None
        return self.parsed(_parser(annotation), node)

    def parsed(self, parser: Any, node: Any) -> Any:
        try:
            return _parsed(parser, node.text or "")
        except BadValue as error:
            self.reader.problem(node.where, error.message)
            return None

    def items(self, kind: Any, node: Node, beside: Mapping[str, Any]) -> tuple[Any, ...] | None:
        if isinstance(node, Scalar) and node.text in _NONE:
            return ()
        if isinstance(node, Scalar) and kind is date and re.search(r"\.[A-Za-z]+$", node.text or ""):
            rows = self.from_file(node, lambda source: read_records(self.reader, source, DateRow))
            return None if rows is None else tuple(row.day for row in rows)
        if isinstance(node, Scalar) and _is_record(kind) and kind.shorthand and "." in str(node.text):
            return self.from_file(node, lambda source: read_records(self.reader, source, kind))
        return self.listed(kind, node.items if isinstance(node, Items) else [node], beside)

    def listed(self, kind: Any, items: Sequence[Node], beside: Mapping[str, Any]) -> tuple[Any, ...]:
        values, tables = [], []
        for item in items:
            if isinstance(item, Scalar) and item.text is None:  # an empty item must not read as "there are none"
                self.reader.problem(item.where, say("inputs.empty-item"))
            if names_table(kind, item):
                tables.append(item)
            else:
                values.append(self.value(kind, item))
        return self.with_tables(kind, [value for value in values if value is not None], tables, beside)

    def with_tables(
        self, kind: Any, typed: Sequence[Any], tables: Sequence[Node], beside: Mapping[str, Any]
    ) -> tuple[Any, ...]:
        """The typed rows, and then those of each table."""
        if not tables:
            return tuple(typed)
        issuer = _issuer(beside)
        if kind is Trade:
            from vestgate.inputs.tables.trades.overlap import merge_trades

            return merge_trades(self.reader, [typed, *(self.trades(node, issuer) or () for node in tables)])
        read = partial(read_records, self.reader, cls=kind, issuer=issuer if issuer.code else None)
        found = (self.from_file(node, read) for node in tables if isinstance(node, Scalar))
        return (*typed, *(row for rows in found for row in rows or ()))

    def trades(self, node: Node, issuer: Issuer) -> list[Trade] | None:
        from vestgate.inputs.tables.trades.entry import TradeTable
        from vestgate.inputs.tables.trades.read import read_trades

        before, entry = len(self.reader.problems), self.record(TradeTable, node)
        if entry is None or len(self.reader.problems) > before:
            return None
        path = next(item for key, item in node.pairs if key.text in _FILE_KEYS) if isinstance(node, Pairs) else node
        assert isinstance(path, Scalar)  # the entry has it as a name, without the spaces that a path may need
        return self.from_file(path, lambda source: read_trades(self.reader, source, entry, issuer))

    def mapping(self, key_kind: Any, value_kind: Any, node: Node) -> dict[Any, Any] | None:
        if not isinstance(node, Pairs):
            self.reader.problem(node.where, say("inputs.wants-pairs"))
            return None
        lines: dict[Any, int] = {}
        values = {}
        for key, item in node.pairs:
            name, value = self.value(key_kind, key), self.value(value_kind, item)
            if name in lines:
                self.reader.problem(key.where, say("inputs.doubled", key=key.text, line=lines[name]))
            elif _is_split_number(key, item):
                self.reader.problem(key.where, say("inputs.split-number", key=key.text))
            elif name is not None:
                lines[name] = key.where.line
                if value is not None:
                    values[name] = value
        return values

    def roster(self, node: Node, shares: int | None) -> Roster | None:
        if isinstance(node, Scalar):
            return self.from_file(node, lambda source: read_roster(self.reader, source, shares))
        if not (isinstance(node, Items) and node.items and all(isinstance(row, Pairs) for row in node.items)):
            self.reader.problem(node.where, say("inputs.wants-roster"))
            return None
        rows = [self.cells(row) for row in node.items if isinstance(row, Pairs)]
        header = list(dict.fromkeys(key for row in rows for key in row))
        sheet = Sheet(
            node.where.file,
            [header, *([row.get(key, "") for key in header] for row in rows)],
            places=[node.where, *(row.where for row in node.items)],
        )
        return self.attempt(lambda: roster_from_sheet(self.reader, sheet, shares, own=True))

    def cells(self, row: Pairs) -> dict[str, str]:
        cells: dict[str, str] = {}
        for key, value in row.pairs:
            if not isinstance(value, Scalar):
                self.reader.problem(value.where, say("inputs.wants-value"))
            elif _is_split_number(key, value):
                self.reader.problem(key.where, say("inputs.split-number", key=key.text))
            elif key.text in cells:
                self.reader.problem(key.where, say("inputs.doubled", key=key.text, line=row.where.line))
            else:
                cells[key.text or ""] = value.text or ""
        return cells

    def from_file(self, node: Scalar, read: Callable[[Source], T]) -> T | None:
        return self.attempt(lambda: read(self.reader.named(node.text or "", node.where)))

    def attempt(self, read: Callable[[], T]) -> T | None:
        try:
            return read()
        except InputError as error:
            self.reader.problems.extend(error.problems)
            return None


_parser = cache(parser_for)


@lru_cache(maxsize=4096)
def _parsed(parser: Callable[[str], T], text: str) -> T:
    """Most values recur from one plan of a batch to the next."""
    return parser(text)


def recalled_company(reader: Reader, source: Source) -> Company | None:
    """Where readings are remembered, a company file that has no mistake and names no table is read only once."""
    return reader.once(_company_alone, source) if hasattr(reader.files, "recall") else None


def _company_alone(reader: Reader, source: Source) -> Company | None:
    binder = Binder(Reader(reader.files))  # which holds no other file
    company = binder.attempt(lambda: binder.document(Company, read_tree(source)))
    return None if binder.reader.problems or binder.reader.readings else company


@lru_cache(maxsize=4096)
def _with_parsers(cls: type, keys: frozenset[str]) -> list[tuple[Slot, Callable[[str], Any] | None]]:
    """These keys' slots in the record's order, each with a parser if it holds one value. A long list asks once."""

    def is_single(kind: Any) -> bool:
        return not (kind is Roster or _is_record(kind) or get_origin(kind) in (tuple, Mapping))

    own = (slot for slot in slots(cls) if slot.key in keys)
    return [(slot, _parser(slot.type) if is_single(alternatives(slot.type)[0]) else None) for slot in own]


@cache
def _required(cls: type) -> list[Slot]:
    return [slot for slot in slots(cls) if slot.default is MISSING]


def names_table(kind: Any, node: Node) -> bool:
    """Whether an item of a list stands for a table of such records."""
    if isinstance(node, Pairs):
        return kind is Trade and any(key.text in _FILE_KEYS for key, _ in node.pairs)
    named = isinstance(node, Scalar) and node.text is not None and node.text not in _NONE
    return named and _is_record(kind) and not kind.shorthand


def _issuer(company: Mapping[str, Any]) -> Issuer:
    holdings = {insider.name: insider.holding for insider in company.get("insiders") or ()}
    years = frozenset(action.date.year for action in company.get("actions") or () if action.bonus)
    return Issuer(company.get("code"), company.get("name"), holdings, years)


def _is_record(kind: Any) -> bool:
    return isinstance(kind, type) and issubclass(kind, Record)


def _code_tells_main_board(given: Mapping[str, tuple[Scalar, Node]]) -> bool:
    """A bare 主板 is neither exchange's, but the stock code beside it says which."""
    board, code = (given[key][1] if key in given else None for key in ("board", "code"))
    if not (isinstance(board, Scalar) and isinstance(code, Scalar) and board.text == "主板"):
        return False
    return board_of(normal(code.text or "")) in (Board.SSE_MAIN, Board.SZSE_MAIN)


def _count_bonds(given: dict[str, tuple[Scalar, Node]]) -> None:
    """Only bonds are counted in 张, so the unit also tells the security. Beside "shares" it is left to be refused."""
    key, count = given.get("shares", (None, None))
    if key and isinstance(count, Scalar) and (text := (count.text or "").strip()).endswith("张"):
        _, kind = given.setdefault("security", (key, Scalar(count.where, Security.CONVERTIBLE.value)))
        if isinstance(kind, Scalar) and kind.text in Security.CONVERTIBLE.spellings:
            given["shares"] = key, Scalar(count.where, text.removesuffix("张"))


def _is_split_number(key: Scalar, value: Node) -> bool:
    """Inside braces, the commas of 700,000,000 start new keys."""
    text = key.text or ""
    return (
        isinstance(value, Scalar)
        and value.text is None
        and len(text) >= 3
        and text[:3].isdigit()
        and not (
            text == "120" or (len(text) == 4 and text.isdigit())  # an average's span or a year, left empty
        )
    )


@cache
def _names(cls: type) -> dict[str, Slot]:
    return {squash(name): slot for slot in reversed(slots(cls)) for name in (slot.key, *slot.spellings)}


@cache
def _headers(cls: type) -> dict[str, Slot]:
    return {squash(name): slot for slot in reversed(slots(cls)) for name in other_names(cls.__name__, slot.key)}


def slot_named(cls: type, key: str) -> Slot | None:
    return _names(cls).get(key) or _names(cls).get(squash(key)) or _headers(cls).get(squash(key))


def unknown_key(cls: type[Record], key: str) -> Message:
    from difflib import get_close_matches

    if key[:3].isdigit():
        return say("inputs.split-number", key=key)
    if ":" in key or "：" in key:
        return say("inputs.yaml-wide", line=key)
    names = [name for slot in slots(cls) for name in (slot.key, *slot.spellings)]
    near = get_close_matches(key.lower(), names, 1, 0.5)
    if near:
        return say("inputs.unknown-key-near", key=key, near=near[0])
    return say("inputs.unknown-key", key=key, keys=[slot.key for slot in slots(cls)])
