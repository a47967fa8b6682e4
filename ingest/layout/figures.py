"""Keep the labels of figures out of the text, and give each figure a place in it."""

from __future__ import annotations

import re
from collections.abc import Sequence

from bank.source import Box
from ingest.layout.atoms import bounds, gap_across, gap_down, has_centre_in
from ingest.layout.blocks import Blank, Patch, Row
from ingest.layout.phrases import Phrase

_WORD = re.compile(r"[^\W\d_]{2,}")
_PROSE_WORDS = 6
_PARAGRAPH = 6  # lines by which a paragraph may run on below the figure beside it
_LONGEST_LABEL = 16  # glyphs
_LABEL_REACH = 1.3  # font sizes from the drawing, or from another of its labels
# What opens a problem, an option or an answer is text wherever it stands.
_SIGNPOST = re.compile(
    r"(?i:ans|sol|problem|example|question|exercise|q\.? ?\d)|\(?[A-E]\)|\*?\d+([.–-]\d+)?\.$|="
)
_CAPTION = re.compile(r"(?i)fig(ure|\.)")


def drop_labels(
    phrases: Sequence[Phrase], figures: Sequence[Box], size: float
) -> tuple[list[Phrase], list[Box]]:
    """The phrases that are text, and the figures grown to hold their labels."""
    text = list(phrases)
    kept = []
    for figure in figures:
        inside = [phrase for phrase in text if has_centre_in(phrase, figure)]
        if sum(_is_running_text(phrase) for phrase in inside) >= 2:
            continue  # a watermark or a tint behind the text
        if figure.height < 6 * size and any(_is_struck_by(figure, phrase) for phrase in text):
            continue  # an arrow or a ring drawn over the working
        labels = [p for p in inside if not _is_running_text(p) and not _SIGNPOST.match(p.text)]
        text = [phrase for phrase in text if phrase not in labels]
        for _ in range(2):  # the second round takes the second line of a label
            near = [p for p in text if _is_label_of(p, [figure, *labels], text, size)]
            labels += near
            text = [phrase for phrase in text if phrase not in near]
        kept.append(bounds([figure, *labels]))
    return text, kept


def _is_running_text(phrase: Phrase) -> bool:
    text = phrase.text
    is_working = "=" in text and len(phrase.atoms) > _LONGEST_LABEL
    return is_working or len(_WORD.findall(text)) >= _PROSE_WORDS


def _is_struck_by(figure: Box, phrase: Phrase) -> bool:
    overlaps = gap_down(figure, phrase) < 0 and gap_across(figure, phrase) < -figure.width / 2
    return overlaps and _is_running_text(phrase)


def _is_label_of(
    phrase: Phrase, figure: Sequence[Box | Phrase], text: Sequence[Phrase], size: float
) -> bool:
    reach = _LABEL_REACH * size
    if len(phrase.atoms) > _LONGEST_LABEL or not any(
        gap_across(phrase, part) < reach and gap_down(phrase, part) < reach for part in figure
    ):
        return False
    spelling = phrase.text
    if _SIGNPOST.match(spelling) or _CAPTION.match(spelling) or spelling.endswith(":"):
        return False
    if "=" in spelling and phrase.size > 0.95 * size and gap_down(phrase, figure[0]) > 0:
        return False  # the first line of the working, under the figure
    return not any(_lines_up(phrase, other, size) for other in text if other is not phrase)


def _lines_up(phrase: Phrase, other: Phrase, size: float) -> bool:
    """An option's value, or the short last line of a paragraph, keeps in line with its text."""
    if abs(other.size - phrase.size) > 0.15 * size:
        return False
    in_row = abs(other.baseline - phrase.baseline) < 0.2 * size
    in_margin = abs(other.x0 - phrase.x0) < 0.25 * size and gap_down(other, phrase) < 6 * size
    if not (in_margin or (in_row and gap_across(other, phrase) < 2.5 * size)):
        return False
    return len(other.atoms) > _LONGEST_LABEL or bool(_SIGNPOST.match(other.text))


def place_patches(rows: Sequence[Row], patches: Sequence[Patch]) -> list[Row | Patch]:
    """Each patch follows the text above it, or the paragraph it stands beside."""
    boxes = [bounds(row.phrases) for row in rows]
    after: dict[int, list[Patch]] = {}
    for patch in sorted(patches, key=lambda patch: (patch.box.top, patch.box.x0)):
        neighbours = after.setdefault(_row_before(patch.box, boxes), [])
        if neighbours and neighbours[-1].kind is patch.kind is Blank.ILLEGIBLE:
            neighbours[-1] = Patch(patch.kind, patch.box.union(neighbours[-1].box))
        else:
            neighbours.append(patch)
    placed: list[Row | Patch] = list(after.get(-1, ()))
    for index, row in enumerate(rows):
        placed += [row, *after.get(index, ())]
    return placed


def _row_before(patch: Box, rows: Sequence[Box]) -> int:
    middle = (patch.top + patch.bottom) / 2
    above = [index for index, row in enumerate(rows) if row.top < middle]
    if not above:
        return -1

    def distance(index: int) -> float:
        return max(gap_across(rows[index], patch), 0) + 2 * (middle - rows[index].top)

    over = [index for index in above if gap_across(rows[index], patch) < 0]
    index = min(over or above, key=distance)
    # Go on down the same column, past the lines beside the patch and to their paragraph's end.
    lowest = patch.bottom + _PARAGRAPH * rows[index].height
    while index + 1 < len(rows) and rows[index].top < rows[index + 1].top < lowest:
        this, following = rows[index], rows[index + 1]
        is_under = (
            following.top > middle
            and gap_across(following, patch) < 0
            and gap_across(this, patch) < 0
        )
        if is_under or (
            following.top > middle and gap_down(this, following) > 0.9 * following.height
        ):
            break
        index += 1
    return index
