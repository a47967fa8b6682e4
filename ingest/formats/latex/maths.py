"""Maths stays LaTeX, but for what the notation parser would not know: units and decorations."""

from __future__ import annotations

import re
from dataclasses import dataclass

from bank.source import Span
from ingest.formats.equations import goes_on
from ingest.formats.latex import names
from ingest.formats.latex.siunitx import UNKNOWN, read_quantity
from ingest.formats.latex.tokens import Kind, Token
from ingest.formats.latex.tree import DISPLAY, GROUP, INLINE, Block, Cursor, Item

_SPELLINGS = {
    **dict.fromkeys(("ensuremath", "xspace", "nonumber", "notag", "relax", "protect"), ""),
    **dict.fromkeys(("cancel", "bcancel", "xcancel", "mathclap", "displaybreak", "qedhere"), ""),
    **dict.fromkeys(("intertext", "shortintertext"), r"\text"),
    **dict.fromkeys(("nicefrac", "sfrac"), r"\frac"),
    **dict.fromkeys(("Aboxed", "fbox"), r"\boxed"),
    "celsius": r"\text{°C}",
}
_CONTINUES = re.compile(r"[\s&]*(?:=|\\approx)")
_ENDS_IN_COMMAND = re.compile(r"\\[a-zA-Z]+\Z")


@dataclass(slots=True)
class MathsRow:
    span: Span
    pieces: list[str]

    @property
    def text(self) -> str:
        return "".join(self.pieces).strip()


def inline_maths(items: list[Item]) -> str:
    return " ".join(row.text for row in maths_rows(Cursor(items))).strip()


def maths_rows(cursor: Cursor) -> list[MathsRow]:
    r"""A row ends at \\, and at the end of a source line if the next one opens with "="."""
    writer = _Writer()
    writer.write(cursor, nested=False)
    rows: list[MathsRow] = []
    for row in writer.rows:
        text = row.text
        if rows and not _opens_row(rows[-1], text):
            rows[-1].pieces += [" ", *row.pieces]
        elif text:
            rows.append(row)
    return rows


def _opens_row(above: MathsRow, text: str) -> bool:
    return bool(_CONTINUES.match(text)) or (above.pieces[-1] == "\\\\" and not goes_on(text))


class _Writer:
    def __init__(self) -> None:
        self.rows: list[MathsRow] = []
        self._row_open = False

    def write(self, cursor: Cursor, nested: bool) -> None:
        for item in cursor:
            if isinstance(item, Block):
                self._block(item, nested)
            elif item.kind is Kind.COMMAND:
                self._command(item, cursor, nested)
            elif item.kind in (Kind.NEWLINE, Kind.PARAGRAPH) and not nested:
                self._row_open = False
            elif item.text.strip() or self._row_open:
                self._add(item.text if item.kind in (Kind.TEXT, Kind.SPACE) else " ", item.span)

    def _add(self, text: str, span: Span) -> None:
        if not text:
            return
        if not self._row_open:
            self.rows.append(MathsRow(span, []))
            self._row_open = True
        pieces = self.rows[-1].pieces
        if pieces and text[0].isalpha() and _ENDS_IN_COMMAND.match(pieces[-1]):
            pieces.append(" ")  # a macro gave the command, and the letters follow the macro
        pieces.append(text)

    def _block(self, block: Block, nested: bool) -> None:
        opening, closing = rf"\begin{{{block.name}}}", rf"\end{{{block.name}}}"
        if block.name in (GROUP, INLINE, DISPLAY):
            opening, closing = "{", "}"
        self._add(opening, block.span)
        self.write(Cursor(block.items), nested or opening == "{")
        self._add(closing, self.rows[-1].span)

    def _command(self, token: Token, cursor: Cursor, nested: bool) -> None:
        name = token.text
        if name in names.UNITS and (quantity := read_quantity(name, cursor, True)) is not None:
            raised = isinstance(after := cursor.peek(), Token) and after.text[0] in "^_"
            self._add(f"({quantity})" if raised and "text" in quantity else quantity, token.span)
        elif name in names.COMPUTED or name in ("ref", "eqref"):
            cursor.group()
            self._add(UNKNOWN, token.span)
        elif name in names.SETTINGS:
            cursor.skip_settings(names.SETTINGS[name])
            self._add(r"\quad" if name == "hspace" else "", token.span)
        else:
            self._add(_SPELLINGS.get(name, f"\\{name}"), token.span)
            if name == "\\" and not nested:
                cursor.take("*")
                if isinstance(after := cursor.peek(), Token) and after.is_text("["):
                    cursor.optional()
                self._row_open = False
