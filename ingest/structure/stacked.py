"""Options typed as fractions over three lines of plain text, with dashes for the bars."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from ingest.structure.rows import Row, mask

_BAR = re.compile(r"(?<=[).]) +(?:-{2,}|[─_]+)(?= |$)")
_TERM = re.compile(r"\S+(?: \S+)*")


def with_fractions_joined(rows: Sequence[Row]) -> list[Row]:
    joined: list[Row] = []
    index = 0
    while index < len(rows):
        line = _joined(*rows[index : index + 3]) if index + 2 < len(rows) else None
        joined.append(line or rows[index])
        index += 3 if line else 1
    return joined


def _joined(above: Row, middle: Row, below: Row) -> Row | None:
    bars = list(_BAR.finditer(middle.plain)) if above.text.startswith(" ") else []
    if not bars or middle.line.readings:
        return None
    tops, bottoms = _TERM.findall(above.text), _TERM.findall(below.text)
    if not len(bars) == len(tops) == len(bottoms):
        return None
    text = middle.text
    for bar, top, bottom in reversed(list(zip(bars, tops, bottoms, strict=True))):
        text = f"{text[: bar.start()]} {_grouped(top)}/{_grouped(bottom)}{text[bar.end() :]}"
    return Row(replace(middle.line, text=text), mask(text), above.after_blank)


def _grouped(term: str) -> str:
    return term if re.fullmatch(r"[\d.]+|\w", term) else f"({term})"
