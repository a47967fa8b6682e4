"""Finds the lines of a text that an OCR tool has mangled, so that they are never blamed."""

from __future__ import annotations

import re

from bank.notation import Maths

_NOISY_SHARE = 0.2
# A raised digit that was read as a quote or degree sign: 10°, 10", m’.
_LOST_EXPONENT = re.compile(r"""[x×]\s?10\s?[°"”'’*%?®]|[x×]\s?10[0-9]\b|[0-9)][’”"®]""")


def is_flattened(maths: Maths) -> bool:
    """Whether the text has lost its two-dimensional layout, leaving scraps of fractions."""
    lines = maths.passage.lines
    scraps = sum(_is_plain(maths, index) for index in maths.fragments)
    is_plain = all(_is_plain(maths, index) for index in range(len(lines)))
    return is_plain and scraps >= 2 and scraps >= _NOISY_SHARE * len(lines)


def illegible_lines(maths: Maths) -> frozenset[int]:
    """Plain lines that are noise, or that stand beside what may be their own numerator."""
    lines = maths.passage.lines
    scraps = {index for index in maths.fragments if _is_plain(maths, index)}
    beside = {
        index + step
        for index in scraps
        for step in (-1, 1)
        if 0 <= index + step < len(lines) and _is_plain(maths, index + step)
    }
    lost = {
        i
        for i, line in enumerate(lines)
        if _is_plain(maths, i) and _LOST_EXPONENT.search(line.text)
    }
    return frozenset(scraps | beside | lost)


def _is_plain(maths: Maths, index: int) -> bool:
    """Page readers and LaTeX keep fractions whole; only plain text flattens them."""
    line = maths.passage.lines[index]
    return line.span.page is None and "$" not in line.text and "\\" not in line.text
