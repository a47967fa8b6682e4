"""Text as it was read, with the place it came from."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace


@dataclass(frozen=True, slots=True)
class Box:
    """A rectangle in points (1/72 inch), from the top left corner of the page as displayed."""

    x0: float
    top: float
    x1: float
    bottom: float

    @property
    def width(self) -> float:
        return self.x1 - self.x0

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def union(self, other: Box) -> Box:
        return Box(
            min(self.x0, other.x0),
            min(self.top, other.top),
            max(self.x1, other.x1),
            max(self.bottom, other.bottom),
        )


@dataclass(frozen=True, slots=True)
class Stored:
    """Where a bank keeps a piece of text: its YAML file, and the line (from 1) it starts on."""

    file: str
    line: int


@dataclass(frozen=True, slots=True)
class Span:
    """A place in a source: a line of a text file, or a page and box of a PDF or image."""

    line: int | None = None  # from 1, counting "\n"
    column: int = 0  # characters before this place on that line
    page: int | None = None  # from 1
    box: Box | None = None
    file: str | None = None  # when not the document's own source, as with a separate answer key
    stored: Stored | None = field(default=None, compare=False)  # when loaded from a bank


@dataclass(frozen=True, slots=True)
class Reading:
    """One number on a page: ``Line.text[start:end]``, where it stands and how sure it is."""

    start: int
    end: int
    box: Box
    confidence: float | None = None  # 0 to 1 when read from an image; None from a text layer
    second: str | None = None  # what a second look saw; None until one is taken


@dataclass(frozen=True, slots=True)
class Line:
    """One printed line, as Markdown with LaTeX between dollar signs. A tab parts table cells."""

    text: str
    span: Span = Span()
    readings: tuple[Reading, ...] = ()
    confidence: float | None = None  # of the whole line, when read from an image
    doubt: str | None = None  # why the text may not be what is printed; bars errors on the line
    part: str | None = None  # "a" for a line under (a)

    def cut(self, start: int, end: int | None = None) -> Line:
        """The stretch ``text[start:end]``, with its column and readings moved to match."""
        stop = len(self.text) if end is None else end
        span = self.span
        if span.line is not None:
            span = replace(span, column=span.column + start)
        readings = tuple(
            Reading(r.start - start, r.end - start, r.box, r.confidence, r.second)
            for r in self.readings
            if start <= r.start and r.end <= stop
        )
        return Line(self.text[start:stop], span, readings, self.confidence, self.doubt, self.part)


@dataclass(frozen=True, slots=True)
class Unread:
    """A file, page or region that could not be read."""

    source: str
    cause: str
    page: int | None = None


@dataclass(frozen=True, slots=True)
class Transcript:
    """A file's lines in reading order. A figure is a line of its own, ``![figure]()``."""

    source: str
    lines: Sequence[Line]
    unread: tuple[Unread, ...] = ()
    readers: tuple[str, ...] = ()  # "text", "text-layer", "rapidocr", "tesseract"
