"""Level rules and the atoms about them become fractions, radicals and overlines."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from bank.source import Box
from ingest.layout.atoms import (
    AXIS,
    OPERATORS,
    RELATIONS,
    SCRIPT_RATIO,
    UNKNOWN,
    Atom,
    Kind,
    bounds,
    gap_across,
    gap_down,
    left_edge,
)
from ingest.layout.phrases import Phrase, atoms_to_phrases, is_level, phrases_to_rows
from ingest.layout.pool import Pool

ORPHAN_BAR = "a fraction bar lacks its numerator or denominator"
LOOSE_FRACTION = "a fraction does not fit its bar"
BARE_RADICAL = "the extent of a root is unclear"

# All in font sizes.
_FARTHEST_PART = 1.05  # from a bar to the ink of its numerator or denominator
_OVERHANG = 0.35  # by which a part may stick out past its bar
_DEEPEST_PART = 4.0
_LONGEST_MINUS = 1.15
_CELL_GAP = 0.9
_SMALLEST_TYPE = 0.62  # scripts of type this small are no smaller


def build_stacks(pool: Pool, bars: Sequence[Box]) -> None:
    """Build from the inside out: a bar is never wider than the bar of the stack it is part of."""
    signs = _pair_signs(pool, bars)

    def nesting(bar: Box) -> float:
        sign = signs.get(bar)
        if sign is not None:
            return bar.x1 - sign.centre + 0.15 * pool.size
        # Of two bars of one width, the main one is level with the rest of the equation.
        return bar.width + (0.3 * pool.size if _beside(pool, bar, RELATIONS) else 0.0)

    unused = []
    for bar in sorted(bars, key=nesting):
        sign = signs.get(bar)
        if sign is not None and sign in pool:
            _build_radical(pool, bar, sign)
        elif not (_build_fraction(pool, bar, bars) or _build_overline(pool, bar)):
            unused.append(bar)
    for bar in unused:
        if not _build_minus(pool, bar):
            _mark_orphan(pool, bar)
    for sign in [atom for atom in pool.atoms() if atom.text == "√"]:
        _seat_bare_sign(pool, sign)


def _height(bar: Box) -> float:
    return (bar.top + bar.bottom) / 2


def _beside(pool: Pool, bar: Box, among: frozenset[str]) -> list[Atom]:
    """Signs next to either end of the bar whose axis it continues."""
    y, size = _height(bar), pool.size
    return [
        atom
        for atom in pool.within(bar.x0 - size, y, bar.x1 + size, y + 0.6 * size)
        if atom.text in among
        and abs(atom.axis - y) < 0.17 * size
        and gap_across(atom, bar) < atom.size
        and not bar.x0 < atom.centre < bar.x1
    ]


def _pair_signs(pool: Pool, bars: Sequence[Box]) -> dict[Box, Atom]:
    """Each radical sign takes the bar that starts nearest its peak: a fraction's may be close."""
    size = pool.size
    signs = {}
    for sign in [atom for atom in pool.atoms() if atom.text == "√"]:
        misses = {
            bar: abs(sign.x1 - bar.x0) + 2 * abs(sign.top - _height(bar))
            for bar in bars
            if abs(sign.x1 - bar.x0) < size / 2 and abs(sign.top - _height(bar)) < size / 3
        }
        if misses:
            signs[min(misses, key=misses.__getitem__)] = sign
    return signs


def _build_radical(pool: Pool, bar: Box, sign: Atom) -> None:
    y, size = _height(bar), pool.size
    body = [
        atom
        for atom in pool.within(bar.x0, y, bar.x1, sign.bottom + 0.5 * size)
        if atom is not sign
        and bar.x0 - 0.1 * size < atom.centre < bar.x1
        and y < (atom.top + atom.bottom) / 2
        and atom.axis < sign.bottom + (0.25 * size if atom.size < SCRIPT_RATIO * size else 0.0)
    ]
    if not body:
        pool.replace([sign], replace(sign, x1=bar.x1))
        return
    rows = phrases_to_rows(atoms_to_phrases(body))
    main = max(rows, key=lambda row: row.x1 - row.x0)
    index = _radical_index(pool, sign, max(main.size, min(sign.size, size)))
    box = bounds([sign, bar, *body, *index])
    parts = (tuple(index), tuple(sorted(body, key=left_edge)))
    doubt = BARE_RADICAL if len(rows) > 1 else None
    radical = Atom(
        box.x0, box.top, box.x1, box.bottom, main.baseline, main.size,
        glyph=sign.glyph, kind=Kind.RADICAL, parts=parts, doubt=doubt,
    )  # fmt: skip
    pool.replace([sign, *body, *index], radical)


def _radical_index(pool: Pool, sign: Atom, size: float) -> list[Atom]:
    """Small type in the crook of the sign. An exponent that ends before the sign is not."""
    largest = max(SCRIPT_RATIO * size, _SMALLEST_TYPE * pool.size)
    lowest = sign.bottom - 0.25 * (sign.bottom - sign.top)
    near = [
        atom
        for atom in pool.within(sign.x0 - 1.5 * size, sign.top + 0.15 * size, sign.x1, lowest)
        if atom is not sign and atom.size < largest and atom.centre < sign.x1
    ]
    index: list[Atom] = []
    for atom in sorted(near, key=left_edge, reverse=True):
        if index and not (is_level(atom, index[0]) and index[0].x0 - atom.x1 < 0.12 * size):
            break
        if index or atom.x1 > sign.x0 + 0.1 * size:
            index.insert(0, atom)
    return index


def _seat_bare_sign(pool: Pool, sign: Atom) -> None:
    """A sign with no bar hangs from its origin in some fonts: put it on its neighbour's line."""
    size = pool.size
    after = pool.within(sign.x1, sign.top + 0.3 * size, sign.x1 + size, sign.bottom + 0.2 * size)
    after = [atom for atom in after if atom is not sign]
    baseline = min(after, key=left_edge).baseline if after else sign.baseline
    # Typed as a character, "√2" means what it says. A tall or scanned sign has lost its bar.
    from_image = sign.glyph is not None and sign.glyph.confidence is not None
    sure = after and not from_image and sign.bottom - sign.top < 1.3 * size
    doubt = None if sure else BARE_RADICAL
    pool.replace([sign], replace(sign, baseline=baseline, size=min(sign.size, size), doubt=doubt))


def _nearest_row(pool: Pool, bar: Box, *, above: bool) -> Phrase | None:
    """The row of atoms that lies against one side of the bar."""
    y, size = _height(bar), pool.size
    depth = _DEEPEST_PART * size
    top, bottom = (y - depth, y + 0.1 * size) if above else (y + 0.1 * size, y + depth)

    def distance(thing: Atom | Phrase) -> float:
        return y - thing.bottom if above else thing.top - y

    side = [
        atom
        for atom in pool.within(bar.x0, top, bar.x1, bottom)
        if bar.x0 - 0.05 * size < atom.centre < bar.x1 + 0.05 * size
        and distance(atom) > -0.3 * size
    ]
    side.sort(key=distance)
    if not side or distance(side[0]) > _FARTHEST_PART * size:
        return None
    # Clear space across the whole width of the bar ends the part: another line lies beyond.
    part: list[Atom] = []
    reach = distance(side[0]) + 0.35 * side[0].size
    for atom in side:
        if distance(atom) > reach + 0.3 * size:
            break
        if distance(atom) > reach and not _is_script_pair(atom, part):
            continue
        part.append(atom)
        reach = max(reach, distance(atom) + atom.bottom - atom.top + 0.1 * atom.size)
    return min(phrases_to_rows(atoms_to_phrases(part)), key=distance)


def _is_script_pair(atom: Atom, part: Sequence[Atom]) -> bool:
    """A high exponent clears a short letter, but stands beside it and differs from it in size."""
    nearest = min(part, key=lambda other: gap_across(atom, other))
    base, script = sorted((atom, nearest), key=left_edge)
    is_beside = -0.1 * base.size < gap_across(base, script) < 0.3 * base.size
    return is_beside and script.size < SCRIPT_RATIO * base.size and script.baseline < base.baseline


def _runs_on(pool: Pool, row: Phrase, bar: Box, siblings: Sequence[Box]) -> bool:
    """Whether the row is only a stretch of a longer line, which goes on past the bar."""
    size = row.size
    if row.x0 < bar.x0 - _OVERHANG * size or row.x1 > bar.x1 + _OVERHANG * size:
        return True
    slack = 0.08 * size
    level = pool.within(
        row.x0 - 0.45 * size, row.baseline - slack, row.x1 + 0.45 * size, row.baseline + slack
    )
    return any(
        atom not in row.atoms
        and atom.kind is Kind.GLYPH
        and not any(other.x0 < atom.centre < other.x1 for other in siblings)
        for atom in level
    )


def _is_on_axis(pool: Pool, bar: Box) -> bool:
    """Whether the bar stands in a line of type, at the height of its signs."""
    y, size = _height(bar), pool.size
    return bool(_beside(pool, bar, OPERATORS)) or any(
        abs(atom.axis - y) < 0.13 * atom.size
        and (atom.text.isalnum() or atom.kind is not Kind.GLYPH)
        and not bar.x0 < atom.centre < bar.x1
        for atom in pool.within(bar.x0 - 0.6 * size, y, bar.x1 + 0.6 * size, y + 0.6 * size)
    )


def _build_fraction(pool: Pool, bar: Box, bars: Sequence[Box]) -> bool:
    upper = _nearest_row(pool, bar, above=True)
    lower = _nearest_row(pool, bar, above=False) if upper else None
    if upper is None or lower is None:
        return False
    y, size = _height(bar), max(upper.size, lower.size)
    middle = (bar.x0 + bar.x1) / 2
    off_centre = max(abs((row.x0 + row.x1) / 2 - middle) for row in (upper, lower))
    spare = bar.width - max(row.x1 - row.x0 for row in (upper, lower))
    fits = off_centre < 0.45 * size + 0.03 * bar.width and spare < 1.2 * size + 0.1 * bar.width
    siblings = [b for b in bars if b is not bar and abs(_height(b) - y) < 0.1 * size]
    runs_on = [_runs_on(pool, row, bar, siblings) for row in (upper, lower)]
    if _is_on_axis(pool, bar):
        if all(runs_on) and not fits:
            return False
    elif not fits or all(runs_on) or _are_lines_of_text(upper, lower, bar, runs_on, pool.size):
        return False
    box = bounds([upper, lower, bar])
    has_equals = any(atom.text == "=" for atom in (*upper.atoms, *lower.atoms))
    doubt = LOOSE_FRACTION if has_equals or (any(runs_on) and not fits) else None
    fraction = Atom(
        box.x0, box.top, box.x1, box.bottom, y + AXIS * size, size,
        kind=Kind.FRACTION, parts=(upper.atoms, lower.atoms), doubt=doubt,
    )  # fmt: skip
    pool.replace([*upper.atoms, *lower.atoms], fraction)
    return True


def _are_lines_of_text(
    upper: Phrase, lower: Phrase, bar: Box, runs_on: Sequence[bool], body: float
) -> bool:
    """An underline hugs the line above it and an overline the line below; a bar keeps between."""
    y, size = _height(bar), max(upper.size, lower.size)
    over, under = y - upper.baseline, lower.top - y
    is_long = bar.width > 4 * size and size > SCRIPT_RATIO * body
    underline = over < 0.22 * size and (any(runs_on) or under > 0.42 * size or is_long)
    overline = runs_on[1] and (y - upper.bottom > 2 * under + 0.1 * size)
    return underline or overline or any(_is_table_row(row) for row in (upper, lower))


def _is_table_row(row: Phrase) -> bool:
    """A numerator is one expression: it has no columns and states no equation."""
    edge = row.x0
    for atom in row.atoms:
        if atom.x0 - edge > _CELL_GAP * row.size or atom.text in RELATIONS:
            return True
        edge = max(edge, atom.x1)
    return False


def _build_overline(pool: Pool, bar: Box) -> bool:
    y, size = _height(bar), pool.size
    lower = _nearest_row(pool, bar, above=False) if bar.width < 3 * size else None
    if lower is None or lower.top - y > 0.4 * size or _beside(pool, bar, OPERATORS):
        return False
    upper = _nearest_row(pool, bar, above=True)
    is_underline = upper is not None and y - upper.baseline < 0.25 * size
    if is_underline or _is_table_row(lower) or abs(lower.x1 - lower.x0 - bar.width) > 0.5 * size:
        return False
    box = bounds([lower, bar])
    overline = Atom(
        box.x0, box.top, box.x1, box.bottom, lower.baseline, lower.size, r"\bar",
        kind=Kind.ACCENT, parts=(lower.atoms,),
    )  # fmt: skip
    pool.replace(lower.atoms, overline)
    return True


def _build_minus(pool: Pool, bar: Box) -> bool:
    """A short rule on the axis with nothing over or under it."""
    y, size = _height(bar), pool.size
    if not 0.25 * size < bar.width < _LONGEST_MINUS * size:
        return False
    stacked = pool.within(bar.x0, y - 0.4 * size, bar.x1, y + 0.9 * size)
    after = [
        atom
        for atom in pool.within(bar.x1, y, bar.x1 + 0.6 * size, y + 0.6 * size)
        if abs(atom.axis - y) < 0.15 * atom.size and atom.text not in OPERATORS
    ]
    if not after or any(bar.x0 < atom.centre < bar.x1 for atom in stacked):
        return False
    first = min(after, key=left_edge)
    pool.replace([], Atom(bar.x0, bar.top, bar.x1, bar.bottom, first.baseline, first.size, "−"))
    return True


def _mark_orphan(pool: Pool, bar: Box) -> None:
    """A bar in the middle of an equation that made no fraction: something was not read."""
    reach = _DEEPEST_PART * pool.size
    for stack in pool.within(bar.x0, bar.top - reach, bar.x1, bar.top + reach):
        touches = gap_down(stack, bar) < 0.3 * pool.size and bar.width < stack.x1 - stack.x0 + 1
        if stack.kind in (Kind.FRACTION, Kind.RADICAL) and touches:
            pool.replace([stack], replace(stack, doubt=ORPHAN_BAR))
            return
    signs = _beside(pool, bar, OPERATORS - frozenset("-–/*"))
    if signs:
        sign = signs[0]
        orphan = Atom(
            bar.x0, bar.top, bar.x1, bar.bottom, sign.baseline, sign.size, UNKNOWN, doubt=ORPHAN_BAR
        )
        pool.replace([], orphan)
