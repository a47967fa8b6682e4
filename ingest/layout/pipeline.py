"""The steps of layout, in order."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from bank.source import Box, Line, Span
from ingest.layout.accents import attach_accents, attach_limits
from ingest.layout.atoms import Atom, body_size, glyph_to_atom, has_centre_in, leaves
from ingest.layout.blocks import Blank, Patch, Piece, Row, TableRow, phrase_to_row
from ingest.layout.brackets import add_drawn_bars, join_pieces, mark_tall_atoms, seat_tall_atoms
from ingest.layout.columns import pieces_to_columns
from ingest.layout.doubts import ILLEGIBLE, doubt_rows
from ingest.layout.figures import drop_labels, place_patches
from ingest.layout.markdown import row_to_line
from ingest.layout.phrases import Phrase, atoms_to_phrases, phrases_to_rows
from ingest.layout.pool import Pool
from ingest.layout.rules import Strokes, sort_rules
from ingest.layout.stacks import build_stacks
from ingest.layout.tables import take_tables
from ingest.layout.words import is_italic
from ingest.page import PageContent

_SPECKS = frozenset(".,·⋅'‘’`:;•*")
_WATERMARK = 3.2  # body sizes


def page_to_lines(content: PageContent) -> tuple[Line, ...]:
    """The page's lines in reading order, as Markdown with LaTeX."""
    blocks = page_to_blocks(content)
    marks_upright = _sets_variables_in_italic(blocks)
    return tuple(
        row_to_line(block, content, marks_upright=marks_upright)
        if isinstance(block, Row)
        else _patch_to_line(block, content)
        for block in blocks
    )


def page_to_blocks(content: PageContent) -> list[Row | Patch]:
    size = body_size(content.glyphs)
    strokes = sort_rules(content.rules, size)
    atoms = _build_maths(content, strokes, size)
    figures = list(content.figures)
    if figures:
        phrases, figures = drop_labels(atoms_to_phrases(atoms), figures, size)
        atoms = [atom for phrase in phrases for atom in phrase.atoms]
    grids = [g for g in strokes.grids if not any(_is_drawn_in(g.box, f) for f in figures)]
    tables, free = take_tables(atoms, grids, size)
    if tables or not content.figures:
        phrases = atoms_to_phrases(free)
    uprights = [*strokes.uprights, *(post for grid in grids for post in grid.upright)]
    levels = [*strokes.bars, *(bar for grid in grids for bar in grid.level)]
    columns = pieces_to_columns([*phrases, *tables], [*uprights, *levels], size)
    rows = [row for column in columns for row in _column_to_rows(column)]
    patches = [Patch(Blank.FIGURE, box) for box in figures]
    patches += [Patch(Blank.ILLEGIBLE, box) for box in content.illegible]
    return place_patches(doubt_rows(rows, patches, size), patches)


def _is_drawn_in(grid: Box, figure: Box) -> bool:
    return (
        has_centre_in(grid, figure)
        and grid.width * grid.height <= 1.3 * figure.width * figure.height
    )


def _build_maths(content: PageContent, strokes: Strokes, size: float) -> list[Atom]:
    atoms = [
        glyph_to_atom(glyph)
        for glyph in content.glyphs
        if glyph.size > 0
        and glyph.text not in "⏟⏞"
        and (glyph.size < _WATERMARK * size or not glyph.text.isalnum())
    ]
    pool = Pool(join_pieces(atoms), size)
    mark_tall_atoms(pool)
    add_drawn_bars(pool, strokes.uprights)
    attach_accents(pool)
    attach_limits(pool)
    build_stacks(pool, strokes.bars)
    seat_tall_atoms(pool)
    return pool.atoms()


def _column_to_rows(column: Sequence[Piece]) -> list[Row]:
    lines = phrases_to_rows(piece for piece in column if isinstance(piece, Phrase))
    lines = [line for line in lines if not _is_dirt(line)]
    placed: list[tuple[float, Sequence[Row]]] = [(p.baseline, [phrase_to_row(p)]) for p in lines]
    placed += [(piece.top, piece.rows) for piece in column if isinstance(piece, TableRow)]
    return [row for _, rows in sorted(placed, key=lambda pair: pair[0]) for row in rows]


def _is_dirt(line: Phrase) -> bool:
    """Specks on a scan, which a recogniser takes for punctuation."""
    return all(atom.text in _SPECKS and not atom.is_exact for atom in line.atoms)


def _sets_variables_in_italic(blocks: Sequence[Row | Patch]) -> bool:
    """Only then does an upright letter in an equation mean a unit or a word."""
    phrases = [phrase for block in blocks if isinstance(block, Row) for phrase in block.phrases]
    equations = [phrase for phrase in phrases if "=" in [atom.text for atom in phrase.atoms]]
    slants = [is_italic(atom) for phrase in equations for atom in _subjects(phrase)]
    return sum(slants) >= len(slants) / 2 and any(
        is_italic(atom) and atom.text.isascii() and atom.text.isalpha()
        for phrase in equations
        for atom in leaves(phrase.atoms)
    )


def _subjects(phrase: Phrase) -> list[Atom]:
    """The lone Latin letters, scripts aside, that stand before an equals sign."""
    main = [atom for atom in phrase.atoms if atom.size > 0.9 * phrase.size]
    return [
        atom
        for index, atom in enumerate(main[:-1])
        if main[index + 1].text == "="
        and atom.text.isascii()
        and atom.text.isalpha()
        and (index == 0 or not main[index - 1].text.isalnum() or _is_apart(main[index - 1], atom))
    ]


def _is_apart(before: Atom, atom: Atom) -> bool:
    return atom.x0 - before.x1 > 0.6 * atom.size


def _patch_to_line(patch: Patch, content: PageContent) -> Line:
    line = Line(patch.kind.value, Span(page=content.number, box=content.to_page(patch.box)))
    return replace(line, doubt=ILLEGIBLE) if patch.kind is Blank.ILLEGIBLE else line
