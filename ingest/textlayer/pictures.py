"""Tell an image of writing, such as a pasted equation, from a drawing or a photograph."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray
from pdfminer.utils import mult_matrix

from ingest.textlayer.marks import Picture
from ingest.textlayer.specimen import draw_image

_PIXELS_PER_EM = 18
_LONGEST_SIDE = 1400  # pixels
_TALLEST_LINE = 5.0  # font sizes, with nested fractions
_FEWEST_STROKES = 0.8  # that a level line crosses in each em of writing
_FEWEST_MARKS = 4  # side by side, in a line of writing


def shows_writing(picture: Picture, size: float) -> bool:
    """Dark marks on a light ground, most of them packed into shallow lines."""
    if picture.stream is None or "Subtype" not in picture.stream:  # a gradient or an inline image
        return False
    box = picture.box
    scale = min(_PIXELS_PER_EM / size, _LONGEST_SIDE / max(box.width, box.height))
    width, height = max(round(box.width * scale), 1), max(round(box.height * scale), 1)
    onto_sheet = (scale, 0, 0, -scale, -scale * box.x0, scale * box.bottom)
    grey = draw_image(picture.stream, mult_matrix(picture.matrix, onto_sheet), width, height)
    paper = int(np.median(grey[::4, ::4]))
    ink = grey < paper - 60
    if paper < 170 or not 0 < ink.mean() < 0.35:
        return False
    em = size * scale
    if height > _TALLEST_LINE * em:  # the lines of a table would tie all its writing together
        ink = ink & (ink.mean(axis=0) < 0.8) & (ink.mean(axis=1) < 0.8)[:, None]
    bands = (ink[top:bottom] for top, bottom in _stretches(ink.any(axis=1)))
    return bool(sum(band.sum() for band in bands if _is_line(band, em)) > 0.7 * ink.sum())


def _is_line(band: NDArray[np.bool_], em: float) -> bool:
    marks = _stretches(band.any(axis=0))
    if len(marks) < _FEWEST_MARKS or not 0.4 * em < len(band) < _TALLEST_LINE * em:
        return False
    crossings = np.count_nonzero(band[:, 1:] & ~band[:, :-1]) / len(band)
    inked = sum(end - start for start, end in marks)
    is_long = marks[-1][1] - marks[0][0] > 1.8 * len(band)
    return bool(is_long and crossings * em / inked > _FEWEST_STROKES)


def _stretches(flags: NDArray[np.bool_] | np.bool_) -> list[tuple[int, int]]:
    """Where each run of true values starts and ends."""
    changes = np.flatnonzero(np.diff(flags, prepend=False, append=False)).tolist()
    return list(zip(changes[::2], changes[1::2], strict=True))
