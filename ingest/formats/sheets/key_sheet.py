"""A workbook's keys on a sheet of their own, beside the questions' numbers."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ingest.formats.sheets.columns import Layout, find_layout
from ingest.formats.sheets.rows import HEADER_REACH, Row

Keys = list[tuple[str, str]]  # each number with its key


def find_keys(rows: Sequence[Row]) -> Keys:
    """Under headings such as No. and Answer, and no more: a pupil's sheet would have others."""
    for index, row in enumerate(rows[:HEADER_REACH]):
        layout = find_layout(row.cells, ())
        if layout and layout.roles.keys() == {"label", "answer"} and sum(map(bool, row.cells)) == 2:
            label, answer = layout.roles["label"], layout.roles["answer"]
            return [(r.text(label), r.text(answer)) for r in rows[index + 1 :] if r.text(answer)]
    return []


def lacks_keys(layout: Layout) -> bool:
    return not (layout.key_role or layout.flags)


def with_keys(rows: Sequence[Row], layout: Layout, keys: Keys) -> tuple[list[Row], Layout] | None:
    """The questions with their keys as one more column. None unless each key names one of them."""
    label = layout.roles.get("label")
    numbers = [row.text(label) for row in rows if row.text(label)]
    by_number = dict(keys)
    if _repeat(numbers) or _repeat(n for n, _ in keys) or not by_number.keys() <= set(numbers):
        return None
    width = max(len(row.cells) for row in rows)
    padded = ((row, (*row.cells, *[""] * (width - len(row.cells)))) for row in rows)
    keyed = [replace(r, cells=(*cells, by_number.get(r.text(label), ""))) for r, cells in padded]
    return keyed, replace(layout, roles={**layout.roles, "answer": width})


def _repeat(numbers: Iterable[str]) -> bool:
    listed = list(numbers)
    return len(set(listed)) < len(listed)
