"""Finds the lines of a text that have lost their layout, so that they are never blamed."""

from __future__ import annotations

import re

from bank.notation import Maths
from bank.notation.tree import UNREADABLE, Opaque
from bank.source import Line

_NOISY_SHARE = 0.2
# A raised digit that was read as a quote or degree sign, as in 3 x 10° and 25’.
_LOST_EXPONENT = re.compile(r"""[x×]\s?10\s?[°"”'’*%?®]|[x×]\s?10[0-9]\b|[0-9)][’”"®]""")


def is_raw_ocr(line: Line) -> bool:
    """A line of a text file that an OCR tool wrote: there is no image to look at again."""
    return line.confidence is not None and line.span.page is None


def is_flattened(maths: Maths) -> bool:
    """Whether the text is so full of scraps of fractions that its lines do not belong together."""
    lines = maths.passage.lines
    scraps = len(_scraps(maths))
    return all(map(_is_plain, lines)) and scraps >= max(2, _NOISY_SHARE * len(lines))


def illegible_lines(maths: Maths) -> frozenset[int]:
    """Plain lines that are noise, or that stand beside what may be their own numerator."""
    lines = maths.passage.lines
    scraps = _scraps(maths)
    return frozenset(
        index
        for index, line in enumerate(lines)
        if _is_plain(line)
        and (
            not scraps.isdisjoint((index - 1, index, index + 1))
            or (is_raw_ocr(line) and _LOST_EXPONENT.search(line.text))
        )
    )


def _scraps(maths: Maths) -> set[int]:
    passage = maths.passage
    garbled = {
        passage.line_index(side.start)
        for chain in maths.chains
        for side in chain.sides
        if side.expr == Opaque(UNREADABLE) and is_raw_ocr(passage.line_at(side.start))
    }
    return garbled | {index for index in maths.fragments if _is_plain(passage.lines[index])}


def _is_plain(line: Line) -> bool:
    """Page readers and LaTeX keep fractions whole; only plain text flattens them."""
    return line.span.page is None and "$" not in line.text and "\\" not in line.text
