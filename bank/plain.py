"""The model's frozen dataclasses to and from plain JSON values, guided by their annotations.

Banks store this form. Fields go by name and are left out at their defaults, so a field added
later changes no stored file.
"""

from __future__ import annotations

import dataclasses
import types
import typing
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, TypeVar, cast

from bank.source import Box

T = TypeVar("T")


def to_plain(value: Any) -> Any:
    if value is None or isinstance(value, str | int | float):
        return value
    if isinstance(value, tuple):
        return [to_plain(item) for item in value]
    if isinstance(value, Box):
        return [float(edge) for edge in (value.x0, value.top, value.x1, value.bottom)]
    if hasattr(value, "item"):  # a NumPy scalar
        return value.item()
    return {
        name: to_plain(item)
        for name, default in _defaults(cast("Any", type(value)))
        if (item := getattr(value, name)) != default
    }


def from_plain(kind: type[T], plain: Any) -> T:
    """Raises TypeError or ValueError when ``plain`` does not have the shape of ``kind``."""
    try:
        return cast("T", _reader(cast("Any", kind))(plain))
    except (KeyError, AttributeError) as error:
        raise ValueError(f"not a stored {kind.__name__}") from error


@cache
def _defaults(kind: Any) -> tuple[tuple[str, Any], ...]:
    return tuple((f.name, f.default) for f in dataclasses.fields(kind) if f.compare)


@cache
def _reader(kind: Any) -> Callable[[Any], Any]:
    if isinstance(kind, types.UnionType):
        inner = _reader(next(k for k in typing.get_args(kind) if k is not types.NoneType))
        return lambda plain: None if plain is None else inner(plain)
    if typing.get_origin(kind) in (tuple, Sequence):
        item = _reader(typing.get_args(kind)[0])
        return lambda plain: tuple(map(item, plain))
    if kind is Box:
        return lambda plain: Box(*map(float, plain))
    if isinstance(kind, type) and dataclasses.is_dataclass(kind):
        readers = {name: _reader(hint) for name, hint in typing.get_type_hints(kind).items()}
        return lambda plain: kind(**{name: readers[name](item) for name, item in plain.items()})
    return cast("Callable[[Any], Any]", kind)  # str, int, float, bool or an enumeration
