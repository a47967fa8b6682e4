"""Ruled tables: their rows become lines of tab-separated cells."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from bank.source import Box
from ingest.layout.atoms import Atom, gap_down, has_centre_in
from ingest.layout.blocks import Row, TableRow, phrase_to_row
from ingest.layout.phrases import Phrase, atoms_to_phrases, phrases_to_rows
from ingest.layout.rules import Grid

_WRAPPED_LINES = 3  # more lines than this in a cell are a passage, not one wrapped value
_PASSAGE_WIDTH = 14  # font sizes


def take_tables(
    atoms: Sequence[Atom], grids: Iterable[Grid], size: float
) -> tuple[list[TableRow], list[Atom]]:
    """The rows of the page's tables, and the atoms outside them. A mere frame is no table."""
    rows = []
    free = list(atoms)
    for grid in sorted(grids, key=lambda grid: grid.box.width * grid.box.height):
        for band, edges in _bands(grid, size):
            inside = [atom for atom in free if has_centre_in(atom, band)]
            cells = [[a for a in inside if x0 <= a.centre < x1] for x0, x1 in pairwise(edges)]
            lines = [phrases_to_rows(atoms_to_phrases(cell)) for cell in cells]
            if any(lines):
                rows += _band_to_rows(band, lines, size)
                taken = {atom for cell in cells for atom in cell}
                free = [atom for atom in free if atom not in taken]
    return rows, free


def _bands(grid: Grid, size: float) -> Iterator[tuple[Box, list[float]]]:
    """Each stretch between level rules that upright ones cut into cells, with the cell edges."""
    box = grid.box
    cuts = [bar.top for bar in grid.level if bar.width > box.width / 2]
    for top, bottom in pairwise(_distinct([box.top, *cuts, box.bottom], size)):
        band = Box(box.x0, top, box.x1, bottom)
        posts = [post.x0 for post in grid.upright if -gap_down(post, band) > 0.75 * band.height]
        edges = _distinct([box.x0, *posts, box.x1], size)
        if len(edges) > 2:
            yield band, edges


def _distinct(places: Iterable[float], size: float) -> list[float]:
    """Sorted, with a double rule counted once."""
    kept: list[float] = []
    for place in sorted(places):
        if not kept or place - kept[-1] > 0.6 * size:
            kept.append(place)
    return kept


def _is_passage(lines: Sequence[Phrase], size: float) -> bool:
    return len(lines) > _WRAPPED_LINES or (
        len(lines) > 1
        and any(line.x1 - line.x0 > _PASSAGE_WIDTH * size or "=" in line.text for line in lines)
    )


def _band_to_rows(band: Box, cells: Sequence[Sequence[Phrase]], size: float) -> list[TableRow]:
    rows = _cells_to_rows(cells, size)
    tops = [max(phrase.top for phrase in row.cells[-1] or row.phrases) for row in rows]
    if len(rows) == 1 or tops != sorted(tops):
        return [TableRow(band.x0, band.top, band.x1, band.bottom, rows)]
    # Line by line, so that a table or a figure inside the cell keeps its place among them.
    edges = pairwise([band.top, *tops[1:], band.bottom])
    return [
        TableRow(band.x0, top, band.x1, bottom, (row,))
        for row, (top, bottom) in zip(rows, edges, strict=True)
    ]


def _cells_to_rows(cells: Sequence[Sequence[Phrase]], size: float) -> tuple[Row, ...]:
    passages = [index for index, lines in enumerate(cells) if _is_passage(lines, size)]
    wrapped = sum(len(lines) > 1 for lines in cells)
    if not passages or (wrapped > 1 and len(cells) > 2 and max(map(len, cells)) <= _WRAPPED_LINES):
        return (Row(tuple(tuple(lines) for lines in cells)),)
    widths = [max((line.x1 - line.x0 for line in lines), default=0.0) for lines in cells]
    wide = [index for index in passages if widths[index] > _PASSAGE_WIDTH * size / 2]
    if len(wide) > 1:  # columns of text with a rule between them
        return tuple(phrase_to_row(line) for lines in cells for line in lines)
    if not wide:  # a table with no rules between its rows
        return _line_by_line(cells, max(cells, key=len))
    # A question in a cell: its number goes before its first line wherever it is set in its own
    # cell, and marks stay beside the line they are printed against.
    main = wide[0]
    labels = [lines for lines in cells[:main] if len(lines) == 1]
    rest = [lines for index, lines in enumerate(cells) if index >= main or len(lines) > 1]
    first, *others = _line_by_line(rest, cells[main], keep_empty=False)
    return (Row((*(tuple(label) for label in labels), *first.cells)), *others)


def _line_by_line(
    cells: Sequence[Sequence[Phrase]], guide: Sequence[Phrase], *, keep_empty: bool = True
) -> tuple[Row, ...]:
    """One row for each line of the guiding cell, with the nearest lines of the other cells."""
    table: list[list[list[Phrase]]] = [[[] for _ in cells] for _ in guide]
    for column, lines in enumerate(cells):
        for line in lines:
            distances = [abs(line.baseline - other.baseline) for other in guide]
            table[distances.index(min(distances))][column].append(line)
    return tuple(Row(tuple(tuple(cell) for cell in row if cell or keep_empty)) for row in table)
