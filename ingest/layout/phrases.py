"""Atoms to phrases (neighbours on one baseline, with their scripts) and phrases to rows."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ingest.layout.atoms import OPENING, SCRIPT_RATIO, Atom, Kind, bounds, gap_across, left_edge

# All in font sizes.
_RUN_GAP = 0.5
_PHRASE_GAP = 0.85  # below the narrowest gutter between columns
_SAME_LEVEL = 0.2
_SAME_LEVEL_SMALLER = 0.055  # a word processor lowers a subscript by as little as 0.07
_SAME_ROW = 0.48
_SCRIPT_GAP = 0.55
_HIGHEST_SCRIPT = 0.78
_LOWEST_SCRIPT = 0.52
_STRIP = 4.0  # points; only the grain of an index


@dataclass(frozen=True, slots=True, eq=False)
class Phrase:
    """Atoms that read on from one another, from left to right."""

    atoms: tuple[Atom, ...]
    x0: float
    top: float
    x1: float
    bottom: float
    baseline: float
    size: float

    @property
    def text(self) -> str:
        """A rough spelling, for telling prose from labels: no structure, but word gaps."""
        letters = []
        edge = self.x0
        for atom in self.atoms:
            letters.append(" " if atom.x0 - edge > 0.2 * self.size else "")
            letters.append("#" if atom.parts else atom.text)
            edge = atom.x1
        return "".join(letters)


def is_level(a: Atom, b: Atom) -> bool:
    """Whether two atoms stand on one baseline, neither being a script of the other."""
    small, large = (a.size, b.size) if a.size < b.size else (b.size, a.size)
    if a.kind is not Kind.GLYPH or b.kind is not Kind.GLYPH:
        if Kind.FRACTION in (a.kind, b.kind):  # in running text its type is small
            return abs(a.axis - b.axis) <= _SAME_LEVEL * large
        if Kind.TALL in (a.kind, b.kind) and small >= SCRIPT_RATIO * large:
            return abs(a.axis - b.axis) <= _SAME_LEVEL * large
    slack = _SAME_LEVEL if small >= SCRIPT_RATIO * large else _SAME_LEVEL_SMALLER
    return abs(a.baseline - b.baseline) <= slack * large


def atoms_to_phrases(atoms: Iterable[Atom]) -> list[Phrase]:
    runs = [_run_to_phrase(run) for run in _atoms_to_runs(atoms)]
    return _chain(_attach_scripts(runs), _PHRASE_GAP, _SAME_LEVEL)


def phrases_to_rows(phrases: Iterable[Phrase]) -> list[Phrase]:
    """Phrases side by side become one row each, however far apart; rows come from the top."""
    rows: list[list[Phrase]] = []
    # Long phrases go first: they fix the baselines that stray short ones are measured against.
    for phrase in sorted(phrases, key=lambda p: -len(p.atoms) * p.size**2):
        fitting = [
            row
            for row in rows
            if abs(row[0].baseline - phrase.baseline) <= _SAME_ROW * max(row[0].size, phrase.size)
            and not any(_is_stacked(phrase, other) for other in row)
        ]
        if fitting:
            min(fitting, key=lambda row: abs(row[0].baseline - phrase.baseline)).append(phrase)
        else:
            rows.append([phrase])
    return sorted((join(row) for row in rows), key=lambda row: row.baseline)


def join(phrases: Sequence[Phrase]) -> Phrase:
    """One phrase out of several, on the baseline of the first."""
    first = phrases[0]
    if len(phrases) == 1:
        return first
    atoms = sorted([atom for phrase in phrases for atom in phrase.atoms], key=left_edge)
    box = bounds(phrases)
    return Phrase(tuple(atoms), box.x0, box.top, box.x1, box.bottom, first.baseline, first.size)


def _is_stacked(a: Phrase, b: Phrase) -> bool:
    size = max(a.size, b.size)
    return gap_across(a, b) < -size and abs(a.baseline - b.baseline) > 1.5 * _SAME_LEVEL * size


def _atoms_to_runs(atoms: Iterable[Atom]) -> list[list[Atom]]:
    """Chain atoms that are level and close."""
    runs: list[list[Atom]] = []
    latest: dict[int, list[Atom]] = {}  # the rightmost run at each height, by whole points
    for atom in sorted(atoms, key=left_edge):
        height = round(atom.baseline)
        for offset in (0, -1, 1, -2, 2):
            run = latest.get(height + offset)
            if run is None:
                continue
            last = run[-1]
            if atom.x0 - last.x1 <= _RUN_GAP * atom.size and (
                last.baseline == atom.baseline or is_level(last, atom)
            ):
                run.append(atom)
                break
        else:
            run = [atom]
            runs.append(run)
        latest[height] = run
    return runs


def _run_to_phrase(run: Sequence[Atom]) -> Phrase:
    box = bounds(run)
    middle = len(run) // 2
    baseline = sorted([atom.baseline for atom in run])[middle]
    size = sorted([atom.size for atom in run])[middle]
    return Phrase(tuple(run), box.x0, box.top, box.x1, box.bottom, baseline, size)


def _attach_scripts(runs: Sequence[Phrase]) -> list[Phrase]:
    """Each run in a script position joins the one run it fits best, so lines never fuse."""
    by_height = sorted(runs, key=lambda run: run.baseline)
    heights = [run.baseline for run in by_height]
    reach = max((run.baseline - run.top + run.size for run in runs), default=0.0)
    root: dict[Phrase, Phrase] = {}
    ends: dict[Phrase, float] = {}  # where a script ends, if it has scripts of its own
    families: dict[Phrase, list[Phrase]] = {}
    for run in sorted(runs, key=left_edge):
        near = by_height[
            bisect_left(heights, run.baseline - reach) : bisect_right(heights, run.baseline + reach)
        ]
        fits = [
            (cost, host)
            for host in near
            if host.x0 < run.x0 < host.x1 + host.size
            and (cost := _script_cost(host, run)) is not None
        ]
        fits += [(0.0, host) for host in near if host in ends and _resumes(host, ends[host], run)]
        root[run] = run
        if fits:
            host = min(fits, key=lambda fit: fit[0])[1]
            root[run] = root[host]
            if root[host] is not host:
                ends[host] = run.x1
        families.setdefault(root[run], []).append(run)
    return [join(family) for family in families.values()]


def _resumes(script: Phrase, end: float, run: Phrase) -> bool:
    """An exponent goes on after a subscript of its own."""
    return run.x0 - end < _RUN_GAP * script.size and is_level(script.atoms[-1], run.atoms[0])


def _script_cost(host: Phrase, run: Phrase) -> float | None:
    """How badly ``run`` fits as a script of an atom of ``host``; None if it cannot be one."""
    first = run.atoms[0]
    before = bisect_left(host.atoms, first.x0 - 0.15 * first.size, key=left_edge)
    if before == 0:
        return None
    base = host.atoms[before - 1]
    size = max(base.size, host.size)
    gap = (run.x0 - base.x1) / size
    tucked = -0.9 if base.text == "∫" else -0.45  # a lower limit sits under the slant
    if run.size * SCRIPT_RATIO > size or not tucked < gap < _SCRIPT_GAP:
        return None
    rise = (base.baseline - run.baseline) / size
    smaller = run.size < SCRIPT_RATIO * size
    if (
        base.kind is not Kind.GLYPH
        and base.text not in OPENING
        and (smaller or len(run.atoms) <= 4)
    ):
        fits = base.top - 0.15 * size < run.baseline < base.bottom + 0.35 * size
        if fits and (smaller or rise > _SAME_LEVEL):
            return abs(gap) + 0.3
    if smaller:
        highest = _HIGHEST_SCRIPT + (0.25 if first.kind is Kind.FRACTION else 0.0)
        fits = -_LOWEST_SCRIPT < rise < highest
    else:
        fits = len(run.atoms) <= 4 and _SAME_LEVEL < abs(rise) < 0.6 and gap < 0.25
    return abs(gap) + abs(rise - 0.1) if fits else None


def _chain(phrases: Iterable[Phrase], gap: float, slack: float) -> list[Phrase]:
    """Join phrases that follow one another on a baseline."""
    chains: list[list[Phrase]] = []
    open_at: defaultdict[int, list[list[Phrase]]] = defaultdict(list)
    for phrase in sorted(phrases, key=left_edge):
        strip = int(phrase.baseline // _STRIP)
        for chain in (c for s in (strip, strip - 1, strip + 1) for c in open_at[s]):
            last = chain[-1]
            size = max(last.size, phrase.size)
            level = abs(last.baseline - phrase.baseline) <= slack * size
            if level and phrase.x0 - last.x1 <= gap * size:
                chain.append(phrase)
                break
        else:
            chains.append([phrase])
            open_at[strip].append(chains[-1])
    return [join(sorted(chain, key=lambda p: -len(p.atoms) * p.size**2)) for chain in chains]
