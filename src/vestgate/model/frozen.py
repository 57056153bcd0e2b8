"""Frozen dataclasses that share their methods. Compiling a set for each class took a fifth of a short job."""

from collections import deque
from collections.abc import Callable, Mapping, Sequence
from dataclasses import MISSING, FrozenInstanceError, dataclass, field, fields
from itertools import repeat
from operator import attrgetter
from typing import Any, ClassVar, Self, dataclass_transform


@dataclass_transform(frozen_default=True, kw_only_default=True, field_specifiers=(field,))
class Frozen:
    """Each subclass is a dataclass, keyword-only unless it says `kw_only=False`. A field takes no `default_factory`."""

    _names: ClassVar[frozenset[str]]
    _required: ClassVar[frozenset[str]]
    _compared: ClassVar[Callable[[Any], object]]
    _positional: ClassVar[tuple[str, ...]]

    def __init_subclass__(cls, kw_only: bool = True) -> None:
        cls.__doc__ = cls.__doc__ or cls.__name__  # else `dataclass` works one out, slowly
        own = fields(dataclass(init=False, repr=False, eq=False, kw_only=kw_only)(cls))  # type: ignore[arg-type]
        cls._names = frozenset(item.name for item in own)
        cls._required = frozenset(item.name for item in own if item.default is MISSING)
        cls._compared = attrgetter("__class__", *(item.name for item in own if item.compare))
        cls._positional = tuple(item.name for item in own if not item.kw_only)

    def __init__(self, *first: Any, **values: Any) -> None:
        if first:
            values = dict(zip(self._positional[: len(first)], first, strict=True), **values)
        if not self._required <= values.keys() <= self._names:
            faulty = (self._required - values.keys()) | (values.keys() - self._names)
            raise TypeError(f"{type(self).__name__} has missing or unknown fields: {sorted(faulty)}")
        for name, value in values.items():  # a field that is left out finds its default on the class
            object.__setattr__(self, name, value)
        self.__post_init__()

    @classmethod
    def from_columns(cls, columns: Mapping[str, Sequence[Any]]) -> list[Self]:
        """One for each row, filled a column at a time, which is three times as fast as calling the class for each."""
        count = len(next(iter(columns.values())))
        if count:  # this checks the names, and lets Python size the others for them
            cls(**{name: column[0] for name, column in columns.items()})
        made = list(map(object.__new__, repeat(cls, count)))
        for name, column in columns.items():
            deque(map(object.__setattr__, made, repeat(name), column), maxlen=0)
        for one in made:
            one.__post_init__()
        return made

    def __post_init__(self) -> None:
        pass

    def __setattr__(self, name: str, value: object = None) -> None:
        raise FrozenInstanceError(name)

    __delattr__ = __setattr__

    def __eq__(self, other: object) -> bool:
        compared = type(self)._compared
        return type(other) is type(self) and compared(self) == compared(other)

    def __hash__(self) -> int:
        return hash(type(self)._compared(self))

    def __repr__(self) -> str:
        shown = (item.name for item in fields(self) if item.repr)  # type: ignore[arg-type]
        return f"{type(self).__name__}({', '.join(f'{name}={getattr(self, name)!r}' for name in shown)})"
