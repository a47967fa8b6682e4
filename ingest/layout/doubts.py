"""Doubts that come from a row's surroundings, not from the row itself."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ingest.layout.atoms import OPENING, RELATIONS, Kind, bounds, gap_across, gap_down
from ingest.layout.blocks import Blank, Patch, Row
from ingest.layout.phrases import Phrase

ILLEGIBLE = "the writing could not be read"
PARTLY_ILLEGIBLE = "part of the line could not be read"
SPANNED = "a tall bracket spans several lines"
TANGLED = "characters stand over one another without a fraction bar"


def doubt_rows(rows: Sequence[Row], patches: Sequence[Patch], size: float) -> list[Row]:
    boxes = [bounds(row.phrases) for row in rows]
    doubts: dict[int, str] = {}
    for patch in patches:
        if patch.kind is Blank.ILLEGIBLE:
            for index, box in enumerate(boxes):
                if gap_down(box, patch.box) < -0.3 * size and gap_across(box, patch.box) < 2 * size:
                    doubts[index] = PARTLY_ILLEGIBLE
    for index, row in enumerate(rows):
        for other in _spanned(row, index, rows, size):
            doubts[index] = doubts[other] = SPANNED
        if index and _is_tangled(rows[index - 1], row, size):
            doubts.setdefault(index - 1, TANGLED)
            doubts.setdefault(index, TANGLED)
    return [replace(row, doubt=doubts[i]) if i in doubts else row for i, row in enumerate(rows)]


def _spanned(row: Row, index: int, rows: Sequence[Row], size: float) -> list[int]:
    """The other rows inside this row's brackets: a matrix, or a definition by cases."""
    return [
        other
        for phrase in row.phrases
        for bracket in phrase.atoms
        if bracket.kind is Kind.TALL and bracket.text in OPENING
        for other in range(max(index - 4, 0), min(index + 5, len(rows)))
        if other != index
        and any(
            bracket.top + 0.4 * size < inner.baseline < bracket.bottom
            and -0.2 * size < inner.x0 - bracket.x1 < 2 * size
            for inner in rows[other].phrases
        )
    ]


def _is_tangled(upper: Row, lower: Row, size: float) -> bool:
    """Rows much closer than lines of type can be: a stack or a script that was not understood."""
    if len(upper.phrases) != 1 or len(lower.phrases) != 1:
        return False
    (a,), (b,) = upper.phrases, lower.phrases
    spacing = abs(b.baseline - a.baseline)
    if spacing < 0.85 * min(size, max(a.size, b.size)) and gap_across(a, b) < 0.7 * size:
        return True
    return gap_down(a, b) < 0.25 * size and (_fell_out_of(a, b) or _fell_out_of(b, a))


def _fell_out_of(piece: Phrase, equation: Phrase) -> bool:
    """Whether a piece lies just over or under a hole in an equation."""
    return (
        equation.x0 < piece.x0
        and piece.x1 < equation.x1
        and all(gap_across(atom, piece) > -0.2 * atom.size for atom in equation.atoms)
        and any(atom.text in RELATIONS for atom in equation.atoms)
    )
