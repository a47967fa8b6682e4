"""Drop running heads, feet and page numbers: what recurs at the edge of page after page."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher

from bank.source import Box, Line
from ingest.layout.atoms import gap_across, gap_down
from ingest.layout.blocks import Blank

_DEPTH = 6  # lines from the top or the bottom
_NEIGHBOURS = 6  # pages on either side: a head may change with the chapter
_TALLEST_LOGO = 72  # points
_DISTINCTIVE = 14  # letters that identify a line even if its numbers are misread
_ALIKE = 0.85  # for text read from an image, which differs a little each time
_PAGE_NUMBER = re.compile(
    r"(?i)[-–—\[(|\s]*(?:(?:page|p\.)\s*(?:no\.?)?:?\s*)?(?:\d{1,4}|[ivx]{1,6})"
    r"(?:\s*(?:of|/)\s*\d{1,4})?[-–—\])|\s]*"
)
# A manual with one problem to a page repeats these in one place, and they are its content.
_CONTENT = re.compile(
    r"(?i)\W*(?:(?:problem|question|example|exercise|sol|solution|mcq|q|p)\W*(?:no\W*)?\d"
    r"|(?:sol|solution|ans|answer|given)\W*$|(?:ans|answer|option)\W*\(?[a-e\d]\b|[a-e][.)]"
    r"|(?:ans|answer|option)\s*[:.=]|\d+[.–-]\d+\.?$|\d+\.$)"
)


@dataclass(frozen=True, slots=True)
class _Edge:
    """A line near the top or the bottom of its page."""

    page: int
    index: int
    words: str
    numbers: tuple[int, ...]
    box: Box
    from_image: bool


def drop_running_lines(pages: Sequence[tuple[Line, ...]]) -> tuple[Line, ...]:
    """The lines of all the pages, in order, without those that belong to the page's frame."""
    dropped: set[tuple[int, int]] = set()
    for from_top in (True, False):
        edges = [_edges(place, lines, from_top) for place, lines in enumerate(pages)]
        peeled = []
        for place, lines in enumerate(pages):
            near = edges[max(place - _NEIGHBOURS, 0) : place] + edges[place + 1 :][:_NEIGHBOURS]
            peeled.append(_running(lines, edges[place], [page for page in near if page]))
        slots = [edge.box for page in peeled for edge in page if edge.words]
        body = [
            page[len(gone)].box
            for page, gone in zip(edges, peeled, strict=True)
            if gone and page[len(gone) :]
        ]
        for place, lines in enumerate(pages):
            gone = peeled[place] or _in_slot(lines, edges[place], slots, body)
            dropped |= {(place, edge.index) for edge in gone}
    return tuple(
        line
        for place, lines in enumerate(pages)
        for index, line in enumerate(lines)
        if (place, index) not in dropped
    )


def _in_slot(
    lines: Sequence[Line], edges: Sequence[_Edge], slots: Sequence[Box], body: Sequence[Box]
) -> list[_Edge]:
    """A head that names a short section occurs once, but stands where the other heads do."""
    if len(edges) < 2 or edges[0].from_image or _is_content(_plain(lines[edges[0].index])):
        return []
    box = edges[0].box
    in_slot = (
        sum(abs(slot.top - box.top) + abs(slot.height - box.height) < 3 for slot in slots) >= 2
    )
    is_clear = _clearance(box, edges[1].box) > 0.9 and all(gap_down(box, b) > 0 for b in body)
    return [edges[0]] if in_slot and is_clear else []


def _is_content(text: str) -> bool:
    return "=" in text or text.count("\t") > 2 or bool(_CONTENT.match(text))


def _plain(line: Line) -> str:
    return line.text.replace("**", "").strip()


def _edges(place: int, lines: Sequence[Line], from_top: bool) -> list[_Edge]:
    order = range(len(lines)) if from_top else range(len(lines) - 1, -1, -1)
    edges = []
    for index in order[:_DEPTH]:
        line = lines[index]
        if line.span.box is not None:
            text = _plain(line)
            words = "".join(sorted(re.sub(r"[\W\d]", "", cell) for cell in text.split("\t")))
            numbers = tuple(int(digits) for digits in re.findall(r"\d{1,6}", text))
            page = line.span.page or place + 1
            from_image = line.confidence is not None
            edges.append(_Edge(page, index, words.lower(), numbers, line.span.box, from_image))
    return edges


def _running(
    lines: Sequence[Line], edges: Sequence[_Edge], others: Sequence[Sequence[_Edge]]
) -> list[_Edge]:
    """Peel lines off one edge of a page until one belongs to the page itself."""
    sure = 0
    for depth, edge in enumerate(edges):
        text = _plain(lines[edge.index])
        repeats = sum(any(_recurs(edge, other) for other in page) for page in others)
        inner = edges[depth + 1] if depth + 1 < len(edges) else None
        clearance = _clearance(edge.box, inner.box) if inner else float("inf")
        is_number = bool(_PAGE_NUMBER.fullmatch(text)) and (repeats > 0 or clearance > 1)
        if text == Blank.FIGURE.value:
            recurs = repeats >= max(2, len(others) / 2) and edge.box.height < _TALLEST_LOGO
        else:
            recurs = repeats >= (1 if len(others) <= 3 else 2) and not _is_content(text)
        if not (is_number or recurs):
            break
        # A line that merely happens to recur runs straight on into the text.
        if is_number or clearance > 0.9 or repeats >= max(2, 0.7 * len(others)):
            sure = depth + 1
    return list(edges[:sure])


def _clearance(line: Box, inner: Box) -> float:
    """The space between two lines, in line heights, whichever way the page is turned."""
    turned = inner.height > 3 * inner.width or line.height > 3 * line.width
    if turned and gap_down(line, inner) < 0:
        return gap_across(line, inner) / max(line.width, 1.0)
    return gap_down(line, inner) / max(line.height, 1.0)


def _recurs(edge: _Edge, other: _Edge) -> bool:
    a, b = edge.box, other.box
    from_image = edge.from_image or other.from_image
    slack = 20.0 if from_image else 4.0  # points; sheets shift on a scanner
    turned = a.height > 3 * a.width and len(edge.words) > 3
    if abs(a.x0 - b.x0 if turned else a.top - b.top) > slack:
        return False
    if edge.words != other.words:
        return (
            from_image
            and len(edge.words) > _DISTINCTIVE
            and SequenceMatcher(None, edge.words, other.words).ratio() > _ALIKE
        )
    if from_image and len(edge.words) > _DISTINCTIVE:
        return True
    # Each number stays the same or counts the pages; facing pages may swap them about.
    step = other.page - edge.page
    return len(edge.numbers) == len(other.numbers) and all(
        number in other.numbers or number + step in other.numbers for number in edge.numbers
    )
