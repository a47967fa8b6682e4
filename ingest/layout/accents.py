"""Marks set over a letter, and limits set over and under a big operator."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import replace

from bank.source import Box
from ingest.layout.atoms import BIG_OPERATORS, SCRIPT_RATIO, UNKNOWN, Atom, Kind, bounds, left_edge
from ingest.layout.phrases import is_level
from ingest.layout.pool import Pool

_COMMANDS = {
    mark: command
    for command, marks in {
        r"\dot": "˙\u0307",
        r"\ddot": "¨\u0308",
        r"\bar": "¯ˉ‾\u0304\u0305",
        r"\hat": "ˆ\u0302",
        r"\tilde": "˜\u0303",
        r"\vec": "\u20d7\u20d1",
        r"\acute": "´\u0301",
        r"\grave": "\u0300",
        r"\check": "ˇ\u030c",
    }.items()
    for mark in marks
}
# Ordinary characters that equation editors raise over a letter to serve as its accent.
_RAISED = {
    UNKNOWN: r"\vec",
    "→": r"\vec",
    "−": r"\bar",
    "^": r"\hat",
    "~": r"\tilde",
    "•": r"\dot",
    "·": r"\dot",
    "⋅": r"\dot",
}
# In a word these are spelling, and compose with their letter.
_COMBINING = {
    r"\ddot": "\u0308",
    r"\hat": "\u0302",
    r"\tilde": "\u0303",
    r"\acute": "\u0301",
    r"\grave": "\u0300",
    r"\check": "\u030c",
}


def attach_accents(pool: Pool) -> None:
    for mark in [a for a in pool.atoms() if a.text in _COMMANDS or a.text in _RAISED]:
        base = _letter_under(pool, mark)
        if base is not None:
            pool.replace([mark, base], _accented(base, (_COMMANDS | _RAISED)[mark.text]))
        elif unicodedata.combining(mark.text):
            pool.replace([mark], None)


def _letter_under(pool: Pool, mark: Atom) -> Atom | None:
    size = max(mark.size, pool.size)
    raised = mark.text in _RAISED
    level = (
        mark.x0 - size / 2,
        mark.baseline - 0.1 * size,
        mark.x1 + size / 2,
        mark.baseline + 0.1 * size,
    )
    if raised and any(
        atom.text != mark.text and is_level(atom, mark) for atom in pool.within(*level)
    ):
        return None  # an operator in a line of its own, perhaps a numerator
    slack = 0.0 if raised else 0.35 * size
    highest = mark.baseline + (0.25 if raised else -0.15) * size
    letters = [
        atom
        for atom in pool.within(
            mark.centre - slack, highest, mark.centre + slack, mark.baseline + 0.95 * size
        )
        if atom.kind is Kind.GLYPH and atom.text.isalpha() and atom.text not in _COMMANDS
    ]
    return min(
        letters,
        key=lambda atom: abs(atom.centre - mark.centre) + (atom.baseline - mark.baseline) / 2,
        default=None,
    )


def _accented(base: Atom, command: str) -> Atom:
    if command in _COMBINING and not (base.glyph and base.glyph.italic):
        composed = unicodedata.normalize("NFC", base.text.replace("ı", "i") + _COMBINING[command])
        if len(composed) == 1:
            return replace(base, text=composed)
    return replace(base, text=command, kind=Kind.ACCENT, parts=((base,),))


def attach_limits(pool: Pool) -> None:
    atoms = pool.atoms()
    operators = [(atom,) for atom in atoms if atom.text in BIG_OPERATORS]
    for operator in operators + _words_lim(atoms):
        box, first = bounds(operator), operator[0]
        size = first.size
        lower = _limit(pool, box, size, box.bottom + 0.2 * size, box.bottom + size)
        upper = _limit(pool, box, size, box.top - 0.55 * size, box.top + 0.05 * size)
        if lower and all(atom in pool for atom in operator):
            box = bounds([box, *lower, *upper])
            limited = Atom(
                box.x0, box.top, box.x1, box.bottom, first.baseline, size,
                kind=Kind.LIMITS, parts=(operator, lower, upper),
            )  # fmt: skip
            pool.replace([*operator, *lower, *upper], limited)


def _words_lim(atoms: Sequence[Atom]) -> list[tuple[Atom, ...]]:
    """``atoms`` are in the order they were read in, within each line."""
    text = "".join([atom.text[:1] or " " for atom in atoms])
    words = [tuple(atoms[word.start() : word.end()]) for word in re.finditer("lim", text)]
    return [word for word in words if bounds(word).width < 2 * word[0].size]


def _limit(pool: Pool, operator: Box, size: float, top: float, bottom: float) -> tuple[Atom, ...]:
    near = pool.within(operator.x0 - size / 2, top, operator.x1 + size / 2, bottom)
    small = [a for a in near if a.size < SCRIPT_RATIO * size and a.kind is Kind.GLYPH]
    if not small:
        return ()
    box = bounds(small)
    is_centred = abs(box.x0 + box.x1 - operator.x0 - operator.x1) < 0.6 * size
    return tuple(sorted(small, key=left_edge)) if is_centred else ()
