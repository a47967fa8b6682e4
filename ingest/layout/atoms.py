"""The unit of layout: a glyph, or a finished piece of maths that now moves as one."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import Protocol

from bank.source import Box
from ingest.page import Glyph

AXIS = 0.26  # height of a fraction bar or a minus sign above the baseline, in font sizes
SCRIPT_RATIO = 0.87  # type smaller than this share of its neighbour's is script type
UNKNOWN = "\ufffd"  # a glyph that no reader could name

OPENING = frozenset("([{⟨⌈⌊")
CLOSING = frozenset(")]}⟩⌉⌋")
BRACKETS = OPENING | CLOSING | frozenset("|‖")
RELATIONS = frozenset("=≈≅≃≠≡<>≤≥⩽⩾∝⇒→")
OPERATORS = RELATIONS | frozenset("+−-–×·⋅∙÷±∓/∗*")
BIG_OPERATORS = frozenset("∑∏∫∬∮")


class Kind(Enum):
    GLYPH = "glyph"
    TALL = "tall"  # a stretched bracket or a big operator, centred on the axis
    FRACTION = "fraction"  # parts: numerator, denominator
    RADICAL = "radical"  # parts: index, radicand
    ACCENT = "accent"  # parts: what it covers; text: the LaTeX command
    LIMITS = "limits"  # parts: operator, lower limit, upper limit


@dataclass(frozen=True, slots=True, eq=False)
class Atom:
    x0: float
    top: float
    x1: float
    bottom: float
    baseline: float
    size: float
    text: str = ""
    glyph: Glyph | None = None
    kind: Kind = Kind.GLYPH
    parts: tuple[tuple[Atom, ...], ...] = ()
    doubt: str | None = None

    @property
    def centre(self) -> float:
        return (self.x0 + self.x1) / 2

    @property
    def is_exact(self) -> bool:
        """A plain glyph whose place and size come from a text layer, not from an estimate."""
        return self.kind is Kind.GLYPH and self.glyph is not None and self.glyph.confidence is None

    @property
    def axis(self) -> float:
        return self.baseline - AXIS * self.size


class Placed(Protocol):
    """Anything with edges: a box, an atom, a phrase."""

    @property
    def x0(self) -> float: ...
    @property
    def top(self) -> float: ...
    @property
    def x1(self) -> float: ...
    @property
    def bottom(self) -> float: ...


def glyph_to_atom(glyph: Glyph) -> Atom:
    box = glyph.box
    return Atom(box.x0, box.top, box.x1, box.bottom, glyph.baseline, glyph.size, glyph.text, glyph)


def bounds(things: Sequence[Placed]) -> Box:
    return Box(
        min([thing.x0 for thing in things]),
        min([thing.top for thing in things]),
        max([thing.x1 for thing in things]),
        max([thing.bottom for thing in things]),
    )


def left_edge(thing: Placed) -> float:
    return thing.x0


def gap_across(a: Placed, b: Placed) -> float:
    """The horizontal space between two things; negative by as much as they overlap."""
    return max(a.x0, b.x0) - min(a.x1, b.x1)


def gap_down(a: Placed, b: Placed) -> float:
    """The vertical space between two things; negative by as much as they overlap."""
    return max(a.top, b.top) - min(a.bottom, b.bottom)


def has_centre_in(thing: Placed, box: Placed) -> bool:
    return (
        box.x0 <= (thing.x0 + thing.x1) / 2 <= box.x1
        and box.top <= (thing.top + thing.bottom) / 2 <= box.bottom
    )


def leaves(atoms: Iterable[Atom]) -> Iterator[Atom]:
    """The single glyphs inside the atoms, however deeply nested."""
    for atom in atoms:
        if atom.parts:
            for part in atom.parts:
                yield from leaves(part)
        else:
            yield atom


def body_size(glyphs: Sequence[Glyph]) -> float:
    """The font size that fills most of the page, to half a point."""
    counts = Counter([round(glyph.size * 2) / 2 for glyph in glyphs])
    # By length of line, so that on a page of equations the scripts do not outvote their bases.
    return max(max(counts, key=lambda size: counts[size] * min(size, 14), default=10.0), 1.0)
