"""Tall brackets and big operators: join their pieces and seat them on their line."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from bank.source import Box
from ingest.layout.atoms import (
    AXIS,
    BIG_OPERATORS,
    BRACKETS,
    CLOSING,
    SCRIPT_RATIO,
    Atom,
    Kind,
    bounds,
    gap_across,
    left_edge,
)
from ingest.layout.pool import Pool

LONE_PIECE = "only a piece of a tall bracket was read"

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
_STRETCHY = BRACKETS | BIG_OPERATORS | {"/"}
_TALL = 1.17  # an ordinary bracket is about one font size high
_PIECE_GAP = 0.45


def join_pieces(atoms: Sequence[Atom]) -> list[Atom]:
    """Each stack of bracket pieces becomes one atom."""
    stacks: list[list[Atom]] = []
    for piece in sorted((a for a in atoms if a.text in _PIECES), key=lambda a: a.top):
        stack = next((s for s in stacks if _continues(s[-1], piece)), None)
        if stack is None:
            stacks.append([piece])
        else:
            stack.append(piece)
    whole = [atom for atom in atoms if atom.text not in _PIECES]
    return whole + [_stack_to_atom(stack) for stack in stacks]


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
    doubt = LONE_PIECE if len(stack) == 1 and text != "|" else None
    return replace(
        stack[0], x0=box.x0, top=box.top, x1=box.x1, bottom=box.bottom, text=text, doubt=doubt
    )


def mark_tall_atoms(pool: Pool) -> None:
    """The origin of a tall glyph may be anywhere on it; its middle is on the axis."""
    for atom in [atom for atom in pool.atoms() if atom.text in _STRETCHY]:
        if _is_tall(atom, pool):
            size = min(atom.size, pool.size)
            baseline = (atom.top + atom.bottom) / 2 + AXIS * size
            pool.replace([atom], replace(atom, kind=Kind.TALL, baseline=baseline, size=size))


def _is_tall(atom: Atom, pool: Pool) -> bool:
    height = atom.bottom - atom.top
    hangs = abs((atom.top + atom.bottom) / 2 - atom.axis) > 0.35 * atom.size
    if height > _TALL * atom.size or hangs or atom.text in BIG_OPERATORS:
        return True
    if height < _TALL * pool.size:
        return False
    # Equation editors stretch a bracket by setting it in a larger size than its neighbours.
    reach = atom.size / 2
    near = pool.within(atom.x0 - reach, atom.top, atom.x1 + reach, atom.bottom)
    return not any(a.text.isalnum() and a.size > SCRIPT_RATIO * atom.size for a in near)


def add_drawn_bars(pool: Pool, uprights: Sequence[Box]) -> None:
    """Two upright strokes of one height about a few characters are the bars of a magnitude."""
    size = pool.size
    short = sorted((box for box in uprights if box.height < 4 * size), key=left_edge)
    while short:
        left = short.pop(0)
        right = next((box for box in short if _is_pair(left, box, size)), None)
        if right is None:
            continue
        inside = pool.within(left.x1, left.top, right.x0, left.bottom)
        if inside and bounds(inside).width > right.x0 - left.x1 - 1.1 * size:
            short.remove(right)
            for box in (left, right):
                baseline = (box.top + box.bottom) / 2 + AXIS * size
                edges = (box.x0, box.top, box.x1, box.bottom)
                pool.replace([], Atom(*edges, baseline, size, "|", kind=Kind.TALL))


def _is_pair(left: Box, right: Box, size: float) -> bool:
    return abs(left.top - right.top) + abs(left.bottom - right.bottom) < 0.2 * size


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
