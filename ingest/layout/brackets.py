"""Tall brackets and big operators: join their pieces and seat them on their line."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ingest.layout.atoms import (
    AXIS,
    BIG_OPERATORS,
    BRACKETS,
    CLOSING,
    Atom,
    Kind,
    bounds,
    gap_across,
)
from ingest.layout.pool import Pool

_PIECES = {
    piece: whole
    for whole, pieces in {
        "(": "⎛⎜⎝",
        ")": "⎞⎟⎠",
        "[": "⎡⎢⎣",
        "]": "⎤⎥⎦",
        "{": "⎧⎨⎩",
        "}": "⎫⎬⎭",
        "∫": "⌠⎮⌡",
        "√": "⎷",
        "|": "⎪⏐",  # extenders, which take the name of whatever they extend
    }.items()
    for piece in pieces
}
_TOP_PIECES = frozenset("⎛⎞⎡⎤⎧⎫⌠")
_BOTTOM_PIECES = frozenset("⎝⎠⎣⎦⎩⎭⌡⎷")
_STRETCHY = BRACKETS | BIG_OPERATORS
_TALL = 1.17  # an ordinary bracket is about one font size high
_PIECE_GAP = 0.45


def join_pieces(atoms: Sequence[Atom], size: float) -> list[Atom]:
    """Stacks of bracket pieces become one atom each, and tall atoms are marked as such."""
    stacks: list[list[Atom]] = []
    for piece in sorted((a for a in atoms if a.text in _PIECES), key=lambda a: a.top):
        stack = next((s for s in stacks if _continues(s[-1], piece)), None)
        if stack is None:
            stacks.append([piece])
        else:
            stack.append(piece)
    whole = [atom for atom in atoms if atom.text not in _PIECES]
    whole += [_stack_to_atom(stack) for stack in stacks]
    return [_mark_tall(atom, size) if atom.text in _STRETCHY else atom for atom in whole]


def _continues(above: Atom, piece: Atom) -> bool:
    return (
        above.text not in _BOTTOM_PIECES
        and piece.text not in _TOP_PIECES
        and gap_across(above, piece) < 0
        and piece.top - above.bottom < _PIECE_GAP * piece.size
        and (_PIECES[above.text] == _PIECES[piece.text] or "|" in _names([above, piece]))
    )


def _names(pieces: Sequence[Atom]) -> list[str]:
    return [_PIECES[piece.text] for piece in pieces]


def _stack_to_atom(stack: Sequence[Atom]) -> Atom:
    text = next((name for name in _names(stack) if name != "|"), "|")
    box = bounds(stack)
    return replace(stack[0], x0=box.x0, top=box.top, x1=box.x1, bottom=box.bottom, text=text)


def _mark_tall(atom: Atom, body: float) -> Atom:
    height = atom.bottom - atom.top
    # Equation editors stretch a bracket by setting it in a larger size.
    enlarged = atom.size > _TALL * body and height > _TALL * body
    if height < _TALL * atom.size and not enlarged and atom.text not in BIG_OPERATORS:
        return atom
    size = min(atom.size, body)
    baseline = (atom.top + atom.bottom) / 2 + AXIS * size
    return replace(atom, kind=Kind.TALL, baseline=baseline, size=size)


def seat_tall_atoms(pool: Pool) -> None:
    """Give each tall atom the baseline of what it encloses, which may not be at its middle."""
    for atom in [atom for atom in pool.atoms() if atom.kind is Kind.TALL]:
        reach = 1.2 * atom.size
        x0, x1 = (atom.x0 - reach, atom.x0) if atom.text in CLOSING else (atom.x1, atom.x1 + reach)
        slack = (atom.bottom - atom.top) / 4
        inside = [
            other
            for other in pool.within(x0, atom.baseline - slack, x1, atom.baseline + slack)
            if other.kind is not Kind.TALL and (other.parts or other.size >= 0.9 * atom.size)
        ]
        if inside:
            nearest = min(inside, key=lambda other: abs(other.baseline - atom.baseline))
            pool.replace([atom], replace(atom, baseline=nearest.axis + AXIS * atom.size))
