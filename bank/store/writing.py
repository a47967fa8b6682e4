"""Fields as lines of YAML, always laid out the same way so that diffs stay small."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable

from bank.store.fields import FIELD_ORDER, SCHEMA, TEXT_FIELDS, Fields, Value, shown

INDENT = 2
# Text that every YAML reader takes for text without quotes.
_PLAIN = re.compile(r"(?:[^\W\d_]|[($\\]|[0-9.]+ [^\W\d_])(?:[^\s:#]| (?!$))*")
_RESERVED = re.compile(r"y|n|yes|no|on|off|true|false|null", re.IGNORECASE)


def head_lines(source: str, ingested: str) -> list[str]:
    return [
        f"schema: {SCHEMA}",
        *field_lines("source", source, 0),
        *field_lines("ingested", ingested, 0),
    ]


def problem_lines(fields: Fields, dash_column: int = INDENT) -> list[str]:
    column = dash_column + INDENT
    lines = [
        line
        for name in FIELD_ORDER
        if name in fields
        for line in field_lines(name, fields[name], column)
    ]
    return _with_dash(lines, dash_column)


def field_lines(name: str, value: Value, column: int) -> list[str]:
    pad, inner = " " * column, column + INDENT
    if name in ("page", "figures") and str(value).isdecimal():
        return [f"{pad}{name}: {value}"]
    if isinstance(value, str):
        if value and name in (*TEXT_FIELDS, "notes"):
            # Text that opens with white space needs its indentation stated.
            style = f"|{INDENT}" if value[0].isspace() else "|"
            return [f"{pad}{name}: {style}", *(" " * inner + row for row in value.split("\n"))]
        return [f"{pad}{name}: {scalar(value)}"]
    if isinstance(value, dict):
        return [f"{pad}{name}:{'' if value else ' {}'}", *_mapping_lines(value, inner)]
    if all(isinstance(item, str) for item in value):
        return [f"{pad}{name}: [{', '.join(_quoted(str(item)) for item in value)}]"]
    items = (item for item in value if isinstance(item, dict))
    rows = [_with_dash(_mapping_lines(item, inner + INDENT), inner) for item in items]
    return [f"{pad}{name}:", *(line for lines in rows for line in lines)]


def comment_lines(rows: Iterable[str], column: int) -> list[str]:
    return [f"{' ' * column}# {shown(row)}".rstrip() for row in rows]


def scalar(text: str) -> str:
    plain = _PLAIN.fullmatch(text) and not _RESERVED.fullmatch(text) and shown(text) == text
    return text if plain else _quoted(text)


def _quoted(text: str) -> str:
    if shown(text) != text.rstrip(" "):
        escaped = json.dumps(text, ensure_ascii=False)
        return "".join(c if c == " " or shown(c) else f"\\u{ord(c):04x}" for c in escaped)
    return "'" + text.replace("'", "''") + "'"


def _mapping_lines(mapping: dict[str, Value], column: int) -> list[str]:
    return [
        line for name, item in mapping.items() for line in field_lines(scalar(name), item, column)
    ]


def _with_dash(lines: list[str], column: int) -> list[str]:
    return [" " * column + "- " + lines[0].lstrip(), *lines[1:]]
