"""Lines of Markdown in the making, each at the source line of its first word."""

from __future__ import annotations

import contextlib
import re
import unicodedata
from collections.abc import Iterator

from bank.source import Line, Span
from ingest.formats.latex.outline import Outline
from ingest.formats.latex.siunitx import UNKNOWN
from ingest.formats.runs import Run, Style, runs_to_text

_COMPUTED = "it holds a value that is worked out when the document is typeset"
_UNFINISHED = re.compile(r"(?:[=×+/]|\d [-−x]) *$")
_LAST_RUNS = 4


class Page:
    def __init__(self, outline: Outline) -> None:
        self.style = Style.PLAIN
        self._outline = outline
        self._runs: list[Run] = []
        self._span: Span | None = None
        self._label = ""

    def add(self, text: str, span: Span) -> None:
        if self._span is None and text.strip():
            self._span = span
        self._runs.append(Run(text, self.style))

    @property
    def is_unfinished(self) -> bool:
        """Whether the line so far ends in an operator, and so only wraps in the source."""
        ending = "".join(run.text for run in self._runs[-_LAST_RUNS:])
        return bool(_UNFINISHED.search(ending))

    def label(self, text: str, span: Span) -> None:
        """An item's number, which waits for the item's first line."""
        self.end_line()
        if self._label not in ("", "-"):
            self.line("", span)
        self._label = text

    def end_line(self) -> None:
        span, text = self._span, runs_to_text(self._runs)
        self._runs, self._span = [], None
        if span is not None:
            self.line(re.sub(r" *\t[\t ]*", "\t", re.sub(" +", " ", text)), span)

    def line(self, text: str, span: Span) -> None:
        if self._label and text.startswith("$$"):
            self.line("", span)
        text = unicodedata.normalize("NFC", f"{self._label} {text.strip()}".strip())
        self._label = ""
        self._outline.target.append(Line(text, span, doubt=_COMPUTED if UNKNOWN in text else None))

    @contextlib.contextmanager
    def styled(self, style: Style) -> Iterator[None]:
        outer, self.style = self.style, style
        yield
        self.style = outer

    @contextlib.contextmanager
    def aside(self) -> Iterator[list[Line]]:
        """What is written within the block goes to the list, and not on to the page."""
        lines: list[Line] = []
        kept = self._runs, self._span, self._label, self._outline.target
        self._runs, self._span, self._label, self._outline.target = [], None, "", lines
        yield lines
        self.end_line()
        self._runs, self._span, self._label, self._outline.target = kept
