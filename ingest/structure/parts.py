"""Which part, (a) or (b), each line belongs to."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from bank.source import Line
from ingest.structure.rows import Row

_PART = re.compile(
    r"\s*(?:(?:solution |strategy )?(?:for|to) |part )?"
    r"(?:\(\s?([a-h]|[ivx]{1,4})\s?\)|([a-h]|[ivx]{1,4})(?:\)|\.(?=\s+\S)))(?!\s*[=+×/^])"
    r"|\s*part ([a-h])\b",
    re.IGNORECASE,
)
_ORDERS = ("a b c d e f g h".split(), "i ii iii iv v vi vii viii ix x".split())


def part_opened(row: Row) -> str | None:
    found = _PART.match(row.plain)
    return found[found.lastindex or 1].lower() if found else None


def has_parts(rows: Sequence[Row]) -> bool:
    return {"a", "b"} <= {part_opened(row) for row in rows}


def mark_parts(rows: Sequence[Row]) -> tuple[Line, ...]:
    """Parts follow the first kind of marker met; a list of another kind lies within a part."""
    opened = [part_opened(row) for row in rows]
    first = next((label for label in opened if label), None)
    order = next((order for order in _ORDERS if first in order), [])
    if len({label for label in opened if label in order}) < 2 and first not in ("a", "b"):
        return tuple(row.line for row in rows)
    lines = []
    part = None
    for row, label in zip(rows, opened, strict=True):
        if label in order and (
            part is None or label == order[0] or order.index(label) > order.index(part)
        ):
            part = label
        lines.append(replace(row.line, part=part) if part else row.line)
    return tuple(lines)
