"""Corrections and added facts, laid over what a file or a draft says."""

import json
from collections.abc import Mapping
from dataclasses import MISSING, replace
from typing import Any, NamedTuple, TypeVar, get_args, get_origin

from vestgate.inputs.bind import Binder, names_table, slot_named, unknown_key
from vestgate.inputs.files import Source
from vestgate.inputs.reader import Reader
from vestgate.inputs.tree import Items, Node, Pairs, Scalar, tree_of
from vestgate.inputs.values import alternatives
from vestgate.model.company import Company
from vestgate.model.insiders import Trade
from vestgate.model.record import Record, given, slots
from vestgate.model.where import Origin, Where
from vestgate.text import say

R = TypeVar("R", bound=Record)

FORM = "form"  # the file name in the place of a changed value


class Overlay(NamedTuple):
    under: Origin
    keys: Mapping[str, Where]

    def at(self, key: str = "") -> Where:
        return self.keys.get(key) or self.under.at(key)


def apply_changes(reader: Reader, record: R, changes: Mapping[str, object]) -> R:
    """Set values by dotted file keys, such as `grants.0.price`. An empty value takes the fact away."""
    binder = Binder(reader)
    for path, data in sorted(changes.items(), key=lambda change: not _tells_whose(change[0])):
        record = _set(binder, type(record), record, path.split("."), _node(reader, path, data))
    _recheck(binder, record)
    reader.finish()
    return record


class _Bound(Items):
    """A list whose `items` are records already."""


def _node(reader: Reader, path: str, data: object) -> Node:
    """A form sends thousands of trades again with each change to anything else, so they are read once."""
    where, rows = Where(FORM, quote=path), data if isinstance(data, list) else ()
    if path.removeprefix("company.") == "trades" and rows and all(isinstance(r, dict) and "date" in r for r in rows):
        return _Bound(where, reader.once(_trades, Source(path, json.dumps(rows, default=str).encode())))
    return tree_of(data, where)


def _trades(reader: Reader, source: Source) -> Any:
    return Binder(reader).value(tuple[Trade, ...], tree_of(json.loads(source.data), Where(FORM, quote=source.name)))


def _tells_whose(path: str) -> bool:
    """The company's code and name decide which of a table's rows count, so they are set first."""
    return path.removeprefix("company.") in ("code", "证券代码", "股票代码", "name")


def overlay(under: R, over: R) -> R:
    """A record with every fact of `over`, and those of `under` where `over` is silent."""
    values = {slot.attribute: value for slot, value in given(over)}
    places = {slot.key: over.origin.at(slot.key) for slot, _ in given(over)}
    return replace(under, origin=Overlay(under.origin, places), **values)


def carried_over(before: R, after: R, onto: R) -> R:
    """`onto`, with each fact that the changes which made `after` from `before` have touched."""
    touched = [one for one in slots(type(onto)) if getattr(after, one.attribute) is not getattr(before, one.attribute)]
    origin = Overlay(onto.origin, {slot.key: after.origin.at(slot.key) for slot in touched})
    return replace(onto, origin=origin, **{slot.attribute: getattr(after, slot.attribute) for slot in touched})


def _set(
    binder: Binder, annotation: Any, current: Any, path: list[str], node: Node, beside: Mapping[str, Any] = {}
) -> Any:
    if not path:
        return node.items if isinstance(node, _Bound) else binder.value(annotation, node, beside)
    kind, key = alternatives(annotation)[0], path[0]
    if get_origin(kind) is tuple and key.isdecimal() and int(key) <= len(current or ()):
        return _set_item(binder, get_args(kind)[0], tuple(current or ()), path, node, beside)
    if get_origin(kind) is Mapping:
        return _set_entry(binder, kind, current or {}, path, node)
    if not (isinstance(kind, type) and issubclass(kind, Record)):
        binder.reader.problem(node.where, say("inputs.no-such-place", key=node.where.quote))
        return current
    return _set_key(binder, kind, current, path, node)


def _set_entry(binder: Binder, kind: Any, entries: Mapping[Any, Any], path: list[str], node: Node) -> dict[Any, Any]:
    name = binder.value(get_args(kind)[0], Scalar(node.where, path[0]))
    values = {**entries, name: _set(binder, get_args(kind)[1], entries.get(name), path[1:], node)}
    return {name: value for name, value in values.items() if name is not None and value is not None}


def _set_key(binder: Binder, kind: type[Record], current: Any, path: list[str], node: Node) -> Any:
    key, rest = path[0], path[1:]
    slot = slot_named(kind, key)
    if slot is None:
        binder.reader.problem(node.where, unknown_key(kind, key))
        return current
    if current is None:
        for part in reversed(path):
            node = Pairs(node.where, [(Scalar(node.where, part), node)])
        return binder.record(kind, node)
    value = _set(
        binder, slot.type, getattr(current, slot.attribute), rest, node, vars(current) if kind is Company else {}
    )
    if value is None and slot.default is MISSING:
        binder.reader.problem(node.where, say("inputs.missing-key", key=slot.key))
        return current
    origin = Overlay(current.origin, {} if rest else {slot.key: node.where})
    return replace(current, origin=origin, **{slot.attribute: slot.default if value is None else value})


def _set_item(
    binder: Binder, kind: Any, items: tuple[Any, ...], path: list[str], node: Node, beside: Mapping[str, Any]
) -> tuple[Any, ...]:
    index, rest = int(path[0]), path[1:]
    before, after = items[:index], items[index + 1 :]
    if not rest and names_table(kind, node):
        return binder.with_tables(kind, before + after, [node], beside)
    item = _set(binder, kind, items[index] if index < len(items) else None, rest, node)
    return before + after if item is None else (*before, item, *after)


def _recheck(binder: Binder, value: object) -> None:
    """Look for contradictions in the changed records, once all changes are in."""
    if isinstance(value, tuple):
        for item in value:
            _recheck(binder, item)
    elif isinstance(value, Record) and isinstance(value.origin, Overlay):
        binder.report_faults(value)
        for _, item in given(value):
            _recheck(binder, item)
