"""The piece of a page that shows a finding, as a small image with the suspect print located."""

from __future__ import annotations

import base64
import functools
import io
import itertools
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Protocol

from bank.findings import Excerpt
from bank.source import Box, Line

if TYPE_CHECKING:
    from PIL.Image import Image

DPI = 170
SCALE = DPI / 72
WEBP_QUALITY = 55
# In points: the lines above and below, a margin, and enough of the page to place a short line.
CONTEXT, MARGIN, LEAST_WIDTH, MARK_PADDING = 26.0, 10.0, 230.0, 1.2
PAGES_KEPT = 3


class Pages(Protocol):
    """The sources' pages, which the reports do not open for themselves."""

    def image(self, file: str, number: int, dpi: float) -> Image | None: ...

    def pdfs(self, file: str) -> Iterator[bytes]: ...


@dataclass(frozen=True, slots=True)
class Crop:
    excerpt: Excerpt
    uri: str
    width: int
    height: int
    mark: Box  # in per cent of the crop's width and height


class Cropper:
    def __init__(self, pages: Pages) -> None:
        # Findings come roughly in page order, so few pages need be in memory.
        self._image = functools.lru_cache(PAGES_KEPT)(pages.image)

    def crop(self, source: str, excerpt: Excerpt, neighbours: Iterable[Line]) -> Crop | None:
        """``neighbours`` are the problem's other lines, which the crop avoids cutting through."""
        line, suspect = excerpt.line.span, excerpt.span.box
        if line.page is None or line.box is None or suspect is None:
            return None
        page = self._image(line.file or source, line.page, DPI)
        if page is None:
            return None
        near = [n for n in neighbours if (n.span.file, n.span.page) == (line.file, line.page)]
        turns = _quarter_turns([excerpt.line, *near])
        size = (page.width / SCALE, page.height / SCALE)
        page = page.rotate(90 * turns, expand=True) if turns else page
        own, suspect, *others = (
            _turned(box, size, turns)
            for box in (line.box, suspect, *(n.span.box for n in near if n.span.box))
        )
        frame = _frame(own.union(suspect), others, page.width / SCALE, page.height / SCALE)
        if min(frame.width, frame.height) < 1:  # a bank's box, on a file that has since changed
            return None
        x0, top, x1, bottom = (round(SCALE * v) for v in _edges(frame))
        piece = page.crop((x0, top, x1, bottom))
        return Crop(excerpt, _data_uri(piece), *piece.size, _within(suspect, frame))


def out_of_sight(one: Excerpt, other: Excerpt) -> bool:
    """Whether a crop of ``one`` leaves ``other`` out."""
    a, b = one.line.span, other.line.span
    if a.box is None or b.box is None or (a.file, a.page) != (b.file, b.page):
        return True
    return _gap(a.box, b.box) >= CONTEXT


def _gap(one: Box, other: Box) -> float:
    return max(other.top - one.bottom, one.top - other.bottom)


def _edges(box: Box) -> tuple[float, float, float, float]:
    return box.x0, box.top, box.x1, box.bottom


def _quarter_turns(lines: list[Line]) -> int:
    """How often to turn the page anticlockwise so that its numbers run from left to right."""
    run: Counter[str] = Counter()
    for line in lines:
        for one, other in itertools.pairwise(reading.box for reading in line.readings):
            run["across"] += round(other.x0 + other.x1 - one.x0 - one.x1)
            run["down"] += round(other.top + other.bottom - one.top - one.bottom)
    boxes = [line.span.box for line in lines if line.span.box]
    if sum(box.height for box in boxes) > sum(box.width for box in boxes) and run["down"]:
        return 1 if run["down"] > 0 else 3
    return 2 if run["across"] < -LEAST_WIDTH / 2 else 0


def _turned(box: Box, size: tuple[float, float], turns: int) -> Box:
    width, height = size
    for _ in range(turns):
        box = Box(box.top, width - box.x1, box.bottom, width - box.x0)
        width, height = height, width
    return box


def _frame(line: Box, others: list[Box], page_width: float, page_height: float) -> Box:
    """The line, with those of the same column that stand just above and below it, whole."""
    frame = line
    for other in others:
        in_column = other.x0 < line.x0 + LEAST_WIDTH and other.x1 > line.x0 - 2 * CONTEXT
        if in_column and _gap(line, other) < CONTEXT and other.height < 3 * CONTEXT:
            frame = frame.union(other)
    left = max(0, frame.x0 - MARGIN)
    right = min(page_width, max(frame.x1 + MARGIN, left + LEAST_WIDTH))
    rim = MARGIN / 2
    return Box(left, max(0, frame.top - rim), right, min(page_height, frame.bottom + rim))


def _within(box: Box, frame: Box) -> Box:
    return Box(
        100 * (box.x0 - MARK_PADDING - frame.x0) / frame.width,
        100 * (box.top - MARK_PADDING - frame.top) / frame.height,
        100 * (box.x1 + MARK_PADDING - frame.x0) / frame.width,
        100 * (box.bottom + MARK_PADDING - frame.top) / frame.height,
    )


def _data_uri(image: Image) -> str:
    packed = io.BytesIO()
    image.save(packed, "WEBP", quality=WEBP_QUALITY)
    return f"data:image/webp;base64,{base64.b64encode(packed.getvalue()).decode()}"
