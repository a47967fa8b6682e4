"""What layout hands on before any text is written: rows of cells, and places without text."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from bank.source import Box
from ingest.layout.phrases import Phrase


@dataclass(frozen=True, slots=True)
class Row:
    """One line of the transcript. A table cell holds a phrase for each line it wraps onto."""

    cells: tuple[tuple[Phrase, ...], ...]
    doubt: str | None = None

    @property
    def phrases(self) -> list[Phrase]:
        return [phrase for cell in self.cells for phrase in cell]


@dataclass(frozen=True, slots=True)
class TableRow:
    """The lines of one ruled row of a table, which stay together in the reading order."""

    x0: float
    top: float
    x1: float
    bottom: float
    rows: tuple[Row, ...]


Piece = Phrase | TableRow  # what the reading order is made of


class Blank(Enum):
    FIGURE = "![figure]()"
    ILLEGIBLE = "[illegible]"


@dataclass(frozen=True, slots=True)
class Patch:
    """A part of the page that is not text."""

    kind: Blank
    box: Box


def phrase_to_row(phrase: Phrase) -> Row:
    return Row(((phrase,),))
