"""Markdown lists whose items are all typed "1.", counted as they are displayed."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ingest.structure import cues
from ingest.structure.banners import find_banner
from ingest.structure.candidates import opens_like_heading
from ingest.structure.rows import Row

_ITEM = re.compile(r"([ \t]*)(\d{1,6})[.)](?=\s|$)")


def with_lists_counted(rows: Sequence[Row]) -> list[Row]:
    """A page shows its numbers as they are, and a list with any other number is left as typed."""
    counted = list(rows)
    for items in _lists(rows):
        if len(items) > 1 and all(item[2] == "1" for item in items.values()):
            for number, (index, item) in enumerate(items.items(), 1):
                counted[index] = _renumbered(rows[index], item.start(2), str(number))
    return counted


def _lists(rows: Sequence[Row]) -> Iterator[dict[int, re.Match[str]]]:
    """The items of one indent, by row, up to an item further out, a title or a worded heading."""
    by_indent: dict[int, dict[int, re.Match[str]]] = {}
    for index, row in enumerate(rows):
        item = _ITEM.match(row.text) if row.line.span.page is None else None
        indent = len(item[1].expandtabs(4)) if item else -1
        if item or (by_indent and _ends_lists(row)):
            yield from (by_indent.pop(inner) for inner in list(by_indent) if inner > indent)
        if item:
            by_indent.setdefault(indent, {})[index] = item
    yield from by_indent.values()


def _ends_lists(row: Row) -> bool:
    if row.text.startswith((" ", "\t")) or cues.ANSWER_MARK.match(row.plain):
        return False
    if cues.SOLUTION_MARK.fullmatch(row.plain):
        return False
    return row.text.startswith("#") or bool(find_banner(row)) or opens_like_heading(row)


def _renumbered(row: Row, start: int, number: str) -> Row:
    """A longer number grows to the left, so that the text after it keeps its columns."""
    span = replace(row.line.span, column=row.line.span.column + 1 - len(number))
    line = replace(row.line, text=row.text[:start] + number + row.text[start + 1 :], span=span)
    counted = Row(line, row.plain[:start] + number + row.plain[start + 1 :], row.after_blank)
    counted.after_rule = row.after_rule
    return counted
