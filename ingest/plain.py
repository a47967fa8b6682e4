"""The model's frozen dataclasses to and from plain JSON values, guided by their annotations."""

from __future__ import annotations

import dataclasses
import functools
import types
import typing
from collections.abc import Callable
from typing import Any, TypeVar, cast

T = TypeVar("T")


def to_plain(value: Any) -> Any:
    """For ``json.dumps(default=...)``: a dataclass becomes the list of its fields."""
    if dataclasses.is_dataclass(value):
        return [getattr(value, field.name) for field in dataclasses.fields(value)]
    if hasattr(value, "item"):  # a NumPy scalar
        return value.item()
    raise TypeError(f"cannot store a {type(value).__name__}")


def from_plain(kind: type[T], plain: Any) -> T:
    """Raises TypeError or ValueError when ``plain`` does not have the shape of ``kind``."""
    return cast("T", _decoder(cast("Any", kind))(plain))


@functools.cache
def _decoder(kind: Any) -> Callable[[Any], Any]:
    arguments = typing.get_args(kind)
    if isinstance(kind, type) and dataclasses.is_dataclass(kind):
        hints = typing.get_type_hints(kind)
        fields = [_decoder(hints[field.name]) for field in dataclasses.fields(kind)]
        return lambda plain: kind(*(decode(v) for decode, v in zip(fields, plain, strict=True)))
    if isinstance(kind, types.UnionType):
        (present,) = (_decoder(option) for option in arguments if option is not types.NoneType)
        return lambda plain: None if plain is None else present(plain)
    if typing.get_origin(kind) is tuple:
        item = _decoder(arguments[0])
        return lambda plain: tuple(map(item, plain))
    return cast("Callable[[Any], Any]", kind)  # str, int, float, bool or an enumeration
