"""The atoms of one row become terms: each a base with its superscript and subscript."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from ingest.layout.atoms import OPENING, OPERATORS, RELATIONS, SCRIPT_RATIO, Atom, Kind
from ingest.layout.phrases import is_level

LOOSE_SCRIPT = "a raised or lowered character belongs to nothing"
UNSURE_SCRIPT = "a digit may or may not be an exponent"

# Their ink is high or low by design, so their place says nothing of scripts.
_NEVER_START_A_SCRIPT = frozenset("°′″'’‘\"“”,.;:_²³¹") | RELATIONS
_FULL_SIZE_RISE = 0.3  # font sizes by which type that is no smaller must rise to be an exponent
_SCRIPT_GAP = 0.6
_OPERATOR_GAP = 0.3
_LONG_ROW = 20  # atoms


@dataclass(slots=True)
class Term:
    base: Atom
    gap: float  # before the base, in font sizes
    upper: list[Atom] = field(default_factory=list)
    lower: list[Atom] = field(default_factory=list)
    doubt: str | None = None


def atoms_to_terms(atoms: Sequence[Atom]) -> list[Term]:
    """``atoms`` run from left to right."""
    terms: list[Term] = []
    if not atoms:
        return terms
    reference = main = _main_atom(atoms)
    edge = atoms[0].x0
    for atom in atoms:
        gap = (atom.x0 - edge) / reference.size
        if reference is not main and _is_back_in_line(atom, main):
            reference = main
        if atom.baseline == reference.baseline and atom.size == reference.size:
            terms.append(Term(atom, gap))
        elif atom.text == "." and _is_raised_dot(atom, reference):
            terms.append(Term(replace(atom, text="⋅"), gap))
        elif not _is_script(atom, reference, gap, terms[-1] if terms else None):
            terms.append(Term(atom, gap, doubt=_doubt_of_level(atom, reference, gap, terms)))
            if atom.kind is Kind.GLYPH and atom.text.isalnum() and _may_lead(atom, reference, gap):
                reference = atom
        elif not terms or gap > _SCRIPT_GAP or terms[-1].base.text in OPENING | RELATIONS:
            terms.append(Term(atom, gap, doubt=LOOSE_SCRIPT if atom.text.isdigit() else None))
        else:
            _script_for(atom, terms[-1], reference).append(atom)
        if atom.x1 > edge:
            edge = atom.x1
    return terms


def _script_for(atom: Atom, term: Term, reference: Atom) -> list[Atom]:
    only = term.upper if not term.lower else term.lower if not term.upper else []
    if only and atom.size < SCRIPT_RATIO * only[0].size and atom.centre > only[-1].x1:
        return only  # a script's own script, which may fall on either side of the baseline
    is_raised = atom.axis < reference.axis and atom.baseline < reference.baseline
    return term.upper if is_raised else term.lower


def _main_atom(atoms: Sequence[Atom]) -> Atom:
    """An atom in full-size type on the baseline that the row starts on."""
    plain = [atom for atom in atoms if atom.kind is Kind.GLYPH]
    if len(plain) > _LONG_ROW and not plain[0].is_exact:
        # On a scan the first glyph may be misjudged; in a long row the others outvote it.
        usual = sorted([atom.size for atom in plain])[len(plain) * 4 // 5]
        full = [atom for atom in plain if SCRIPT_RATIO * usual <= atom.size <= usual]
        return sorted(full, key=lambda atom: atom.baseline)[len(full) // 2]
    start = atoms[:_LONG_ROW]
    sized = [a for a in start if a.text.isalnum() or a.text == "=" or a.kind is not Kind.GLYPH]
    largest = max([atom.size for atom in sized or start])
    full = [atom for atom in sized or start if atom.size >= SCRIPT_RATIO * largest]
    signs = [a for a in sized if a.text == "=" and not a.is_exact and a.size > 0.7 * largest]
    return (signs or full)[0]


def _is_back_in_line(atom: Atom, main: Atom) -> bool:
    """One misjudged glyph on a scan must not turn the rest of its line into a script."""
    return not atom.is_exact and atom.size > SCRIPT_RATIO * main.size and is_level(atom, main)


def _is_raised_dot(dot: Atom, reference: Atom) -> bool:
    """A full-size full stop lifted to the axis is a sign of multiplication."""
    rise = (reference.baseline - dot.baseline) / reference.size
    return dot.is_exact and dot.size > SCRIPT_RATIO * reference.size and 0.15 < rise < 0.35


def _may_lead(atom: Atom, reference: Atom, gap: float) -> bool:
    return atom.size >= SCRIPT_RATIO * reference.size or gap > _SCRIPT_GAP


def _is_script(atom: Atom, reference: Atom, gap: float, last: Term | None) -> bool:
    smaller = atom.size < SCRIPT_RATIO * reference.size
    in_script = last is not None and bool(last.upper or last.lower) and gap < 0.3
    if last is not None and not in_script and _is_set_like(atom, last.base):
        return False  # whatever the rest of the row is set in
    if last is not None and _is_shifted(atom, reference, last, gap):
        return True
    if is_level(atom, reference):
        # The exponent of a subscript can land on the main baseline.
        return in_script and atom.kind is Kind.GLYPH and atom.size < 0.62 * reference.size
    if atom.text in _NEVER_START_A_SCRIPT and not (in_script and smaller):
        return last is not None and in_script and _goes_on(last, atom)
    is_spaced = gap > _OPERATOR_GAP or atom.text == "×"
    if atom.text in OPERATORS and is_spaced and not (in_script or atom.is_exact):
        return False  # however its size and height were judged, it is spaced as an operator
    if smaller:
        return gap < 2 * _SCRIPT_GAP
    if last is not None and in_script and _goes_on(last, atom):
        return True
    if last is None or atom.kind is not Kind.GLYPH or gap > 0.22:
        return False
    rise = (reference.baseline - atom.baseline) / reference.size
    on_operand = last.base.text.isalnum() or last.base.text in ")]}" or bool(last.base.parts)
    return on_operand and (rise > _FULL_SIZE_RISE or (rise < -0.22 and last.base.text.isalpha()))


def _is_set_like(atom: Atom, base: Atom) -> bool:
    return (
        atom.kind is base.kind is Kind.GLYPH
        and abs(atom.size - base.size) + abs(atom.baseline - base.baseline) < 0.05 * base.size
    )


def _is_shifted(atom: Atom, reference: Atom, last: Term, gap: float) -> bool:
    """A font's smallest type has scripts of its own size, which exact baselines give away."""
    if not (atom.is_exact and reference.is_exact) or gap > 0.3:
        return False
    shift = abs(atom.baseline - reference.baseline) / reference.size
    starts = gap < 0.14 and last.base.text.isalnum() and (atom.text.isalnum() or atom.text == "−")
    return shift > 0.12 and (starts or _goes_on(last, atom))


def _goes_on(last: Term, atom: Atom) -> bool:
    return any(script and is_level(script[-1], atom) for script in (last.upper, last.lower))


def _doubt_of_level(atom: Atom, reference: Atom, gap: float, terms: Sequence[Term]) -> str | None:
    """A digit a little above the number it follows: 103 or 10³?"""
    if not (terms and atom.text.isdigit() and terms[-1].base.text.isdigit() and gap < 0.22):
        return None
    return UNSURE_SCRIPT if reference.baseline - atom.baseline > 0.2 * reference.size else None
