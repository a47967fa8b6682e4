"""Which part, (a) or (b), each line belongs to."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import replace

from bank.source import Line

_MARKUP = re.compile(r"[*$#]|^\s*[-|>]\s|</?\w+>|\\(?:text\w*|mathrm|left|right)\{?")
_PART = re.compile(
    r"\s*(?:(?:solution |strategy )?(?:for|to) |part )?"
    r"(?:\(\s?([a-h]|[ivx]{1,4})\s?\)|([a-h]|[ivx]{1,4})(?:\)|\.(?=\s+\S)))(?!\s*[=+×/^])"
    r"|\s*part ([a-h])\b",
    re.IGNORECASE,
)
_LETTERS = tuple("abcdefgh")
_NUMERALS = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x")
_MARKER_REACH = 40
_MARKER_HINT = re.compile(r"[)）．⒜-⒵]|[^\d\s]\.|art|ART")


def part_opened(line: Line) -> str | None:
    if not _MARKER_HINT.search(line.text, 0, _MARKER_REACH):
        return None
    opening = unicodedata.normalize("NFKC", line.text[:_MARKER_REACH])
    found = _PART.match(_MARKUP.sub("", opening))
    return found[found.lastindex or 1].lower() if found else None


def mark_parts(lines: Sequence[Line]) -> tuple[Line, ...]:
    """Parts follow the first kind of marker met; a list of another kind lies within a part."""
    opened = [part_opened(line) for line in lines]
    first = next((label for label in opened if label), None)
    order = _LETTERS if first in _LETTERS else _NUMERALS
    # A solution may leave its first part unmarked; one marker in prose is a wrapped line.
    unmarked_first = (
        first == "b"
        and not opened[0]
        and any("=" in line.text for line in lines[opened.index("b") :])
    )
    if not unmarked_first and len({label for label in opened if label in order}) < 2:
        opened = [None] * len(lines)
    marked = []
    part = None
    for line, label in zip(lines, opened, strict=True):
        if label in order:
            goes_on = part is None or order.index(label) > order.index(part)
            part = label if goes_on or label == order[0] else part
        marked.append(line if line.part == part else replace(line, part=part))
    return tuple(marked)
