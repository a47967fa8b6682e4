"""Whether the two sides of a gutter are columns, or one text whose rows have a gap in them.

Options in a grid, labels beside equations and paired equations all leave a gutter too.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from bank.source import Box
from ingest.layout.atoms import bounds, gap_down
from ingest.layout.blocks import Piece, TableRow
from ingest.layout.phrases import Phrase, phrases_to_rows

# In font sizes.
NARROWEST_COLUMN = 9
_SHARED_BASELINE = 0.17

_WORD = re.compile(r"[^\W\d_]{2,}")
_OPTION = re.compile(r"\(?[A-Ea-e][.)]")
_FIRST_OPTION = re.compile(r"\(?[Aa][.)]")
_NUMBERED = re.compile(r"(?:[^\W\d_]{1,10}\.? ?)?\d+(?:[.-]\d+)?[.):]? [^\W\d_]{2}")


@dataclass(frozen=True, slots=True)
class _Side:
    box: Box
    rows: list[Phrase]
    texts: list[str]

    @property
    def full_lines(self) -> int:
        """Lines of prose that run the width of the side."""
        return sum(
            row.x1 - row.x0 > 0.8 * self.box.width
            and len(_WORD.findall(text)) >= 4
            and not _OPTION.match(text)
            for row, text in zip(self.rows, self.texts, strict=True)
        )

    def count(self, start: re.Pattern[str]) -> int:
        return sum(bool(start.match(text)) for text in self.texts)


def are_columns(
    left: Sequence[Piece], right: Sequence[Piece], rules: Sequence[Box], size: float
) -> bool:
    if gap_down(bounds(left), bounds(right)) > 0:
        return False
    a, b = _side(left), _side(right)
    if _are_ruled_apart(a, b, rules, size) or _are_two_workings(a, b, size):
        return True
    if _runs_out_in_second_column(a, b, size):
        return True
    narrower = min(a.box.width, b.box.width) / size
    if narrower > NARROWEST_COLUMN / 2 and all(_has_own_questions(side) for side in (a, b)):
        return True
    if narrower < NARROWEST_COLUMN:
        return False
    if all(any(isinstance(piece, TableRow) for piece in side) for side in (left, right)):
        return True
    if min(len(a.rows), len(b.rows)) < 2 or max(len(a.rows), len(b.rows)) < 4:
        return False
    balance = min(a.box.width, b.box.width) / max(a.box.width, b.box.width)
    full = a.full_lines, b.full_lines
    return (
        (min(full) >= (2 if balance > 0.6 else 3) and sum(full) >= 6)
        or (min(a.count(_NUMBERED), b.count(_NUMBERED)) >= 2 and sum(full) >= 2)
        or (balance > 0.4 and _keep_own_lines(a, b, size))
    )


def _side(pieces: Sequence[Piece]) -> _Side:
    rows = phrases_to_rows(piece for piece in pieces if isinstance(piece, Phrase))
    return _Side(bounds(pieces), rows, [row.text for row in rows])


def _has_own_questions(side: _Side) -> bool:
    return len(side.rows) >= 3 and side.count(_FIRST_OPTION) > 0


def _are_ruled_apart(left: _Side, right: _Side, rules: Sequence[Box], size: float) -> bool:
    """A rule that only sets off a margin for numbers or marks makes no column."""
    return min(left.box.width, right.box.width) > NARROWEST_COLUMN * size / 2 and any(
        left.box.x1 - size < rule.x0 < right.box.x0
        and -gap_down(rule, right.box) > right.box.height / 2
        and rule.height > 8 * size
        for rule in rules
    )


def _are_two_workings(left: _Side, right: _Side, size: float) -> bool:
    """Equations side by side that each carry on, with "=", on the lines below."""
    pairs = [
        (first, second)
        for row, first in zip(left.rows, left.texts, strict=True)
        for other, second in zip(right.rows, right.texts, strict=True)
        if abs(row.baseline - other.baseline) < size / 2
    ]
    both = [second for first, second in pairs if "=" in first and "=" in second]
    return len(both) > 0.6 * len(pairs) and any(text.startswith("=") for text in both[1:])


def _runs_out_in_second_column(left: _Side, right: _Side, size: float) -> bool:
    """A last page: a full column of prose, and a few lines at the top of the next."""
    return (
        bool(right.rows)
        and left.full_lines >= 4
        and abs(left.box.top - right.box.top) < size
        and right.rows[0].x0 - left.box.x1 < 4 * size
        and right.box.height < left.box.height / 2
        and right.box.width > NARROWEST_COLUMN * size
        and len(_WORD.findall(right.texts[0])) >= 2
    )


def _keep_own_lines(left: _Side, right: _Side, size: float) -> bool:
    """Whether the two sides stand beside each other, yet on baselines of their own."""
    beside = [row for row in right.rows if any(gap_down(row, other) < 0 for other in left.rows)]
    shared = sum(
        any(abs(row.baseline - other.baseline) < _SHARED_BASELINE * size for other in left.rows)
        for row in beside
    )
    own = len(beside) - shared
    if own >= 3 and own >= shared * 0.6:
        return True
    # Labels stand level with their equations; a column of its own has many lines that are not.
    alone = min(len(left.rows), len(right.rows)) - shared
    starts_level = abs(left.box.top - right.box.top) < 3 * size
    return starts_level and own >= 1 and alone >= max(2, 1.5 * shared)
