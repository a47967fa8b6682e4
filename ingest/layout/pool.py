"""The atoms of a page, indexed by height, while maths is built out of them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from ingest.layout.atoms import Atom


class Pool:
    def __init__(self, atoms: Iterable[Atom], size: float) -> None:
        self.size = size  # of the body type
        self._strips: defaultdict[int, list[Atom]] = defaultdict(list)
        for atom in atoms:
            self._strips[int(atom.baseline // size)].append(atom)

    def atoms(self) -> list[Atom]:
        return [atom for strip in self._strips.values() for atom in strip]

    def within(self, x0: float, top: float, x1: float, bottom: float) -> list[Atom]:
        """Atoms that reach into the span from x0 to x1, with a baseline from top to bottom."""
        return [
            atom
            for strip in range(int(top // self.size), int(bottom // self.size) + 1)
            for atom in self._strips.get(strip, ())
            if atom.x1 > x0 and atom.x0 < x1 and top <= atom.baseline <= bottom
        ]

    def __contains__(self, atom: Atom) -> bool:
        return atom in self._strips.get(int(atom.baseline // self.size), ())

    def replace(self, old: Iterable[Atom], new: Atom | None) -> None:
        for atom in old:
            self._strips[int(atom.baseline // self.size)].remove(atom)
        if new is not None:
            self._strips[int(new.baseline // self.size)].append(new)
