"""The document exactly as it was last ingested: places, confidences and the base for a merge.

It is JSON, a problem to a line, named by its content. A bank file names the one that goes with
it, so replacing that file is the single step that moves both to a new version.
"""

from __future__ import annotations

import dataclasses
import hashlib
import json
import types
import typing
from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import Enum
from functools import cache
from typing import Any

from bank.errors import InputError
from bank.model import Document, Problem
from bank.source import Box
from bank.store.fields import SCHEMA

_DIGEST_LENGTH = 12
_Convert = Callable[[Any], Any]


@dataclass(frozen=True, slots=True)
class Detail:
    document: Document
    origin: str = ""  # the source's path from the bank, which no working directory changes


def encode_detail(detail: Detail) -> bytes:
    document = _to_json(replace(detail.document, problems=()))
    records = [{"schema": SCHEMA, "origin": detail.origin, "document": document}]
    records += map(_to_json, detail.document.problems)
    return "".join(json.dumps(record, separators=(",", ":")) + "\n" for record in records).encode()


def detail_name(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:_DIGEST_LENGTH]


def decode_detail(content: bytes, name: str, file: str) -> Detail:
    content = content.replace(b"\r\n", b"\n")  # git may convert line endings
    try:
        if detail_name(content) != name:
            raise ValueError(name)
        head, *records = map(json.loads, content.splitlines())
        document = _reader(Document)(head["document"])
        problems = tuple(map(_reader(Problem), records))
        return Detail(replace(document, problems=problems), str(head["origin"]))
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError) as error:
        raise InputError(file, "damaged; restore it from version control") from error


def _to_json(value: Any) -> Any:
    """Fields at their defaults are left out, so a field added later changes no stored file."""
    if value is None or isinstance(value, str | int | float):
        return value
    if isinstance(value, tuple):
        return [_to_json(item) for item in value]
    if isinstance(value, Box):
        return [float(edge) for edge in (value.x0, value.top, value.x1, value.bottom)]
    return {
        name: _to_json(item)
        for name, default in _defaults(type(value))  # type: ignore[arg-type]
        if (item := getattr(value, name)) != default
    }


@cache
def _defaults(kind: Any) -> tuple[tuple[str, Any], ...]:
    return tuple((f.name, f.default) for f in dataclasses.fields(kind) if f.compare)


@cache
def _reader(kind: Any) -> _Convert:
    """A function that builds ``kind`` from JSON, made once from its annotations."""
    if isinstance(kind, types.UnionType):
        inner = _reader(next(k for k in typing.get_args(kind) if k is not types.NoneType))
        return lambda value: None if value is None else inner(value)
    if typing.get_origin(kind) is tuple:
        item = _reader(typing.get_args(kind)[0])
        return lambda value: tuple(map(item, value))
    if kind is Box:
        return lambda value: Box(*map(float, value))
    if issubclass(kind, Enum | str | int | float):
        return typing.cast(_Convert, kind)
    readers = {name: _reader(hint) for name, hint in typing.get_type_hints(kind).items()}
    return lambda value: kind(**{name: readers[name](item) for name, item in value.items()})
