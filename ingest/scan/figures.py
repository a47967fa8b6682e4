"""Gather a drawing's scattered strokes into one figure, once reading has shown what is not text."""

from __future__ import annotations

from collections.abc import Sequence

from ingest.scan.drawings import merge_near
from ingest.scan.marks import Rect, bounds
from ingest.scan.setting import SetRun
from ingest.scan.typeface import UNREAD

_REACH = 1.5  # ems between two strokes of one drawing
_SMALLEST = 2.5  # ems across and down


def is_scrawl(run: SetRun) -> bool:
    """Hatching, dashes and arrowheads read as nothing much."""
    is_equation = any(letter.ink.sign == "=" for letter in run.letters)
    return not is_equation and _legible(run) <= len(run.letters) / 3


def _legible(run: SetRun) -> int:
    return sum(letter.confidence > 0.8 and letter.text.isalnum() for letter in run.letters)


def gather_figures(
    figures: Sequence[Rect], rulings: Sequence[Rect], runs: Sequence[SetRun], em: float
) -> list[Rect]:
    """The figures, grown by the scraps around them, and those made of scraps and lines alone."""
    scraps = [
        run.run.box
        for run in runs
        if is_scrawl(run) and any(x.text == UNREAD or x.confidence < 0.6 for x in run.letters)
    ]
    drawn = [ruling for ruling in rulings if not _frames_text(ruling, runs, scraps, em)]
    groups = merge_near([*figures, *drawn, *scraps], _REACH * em)
    gathered = []
    for group in groups:
        own = [figure for figure in figures if group.holds(figure)]
        parts = sum(group.holds(part) for part in (*drawn, *drawn, *scraps))
        if any(_legible(run) > 15 and group.holds(run.run.box) for run in runs):
            gathered += own  # it would swallow a line of text
        elif own or (parts >= 3 and min(group.width, group.height) > _SMALLEST * em):
            gathered.append(group)
    return gathered


def _frames_text(ruling: Rect, runs: Sequence[SetRun], scraps: Sequence[Rect], em: float) -> bool:
    if min(ruling.width, ruling.height) < em:
        return True  # a single line
    letters = sum(_legible(run) for run in runs if ruling.holds(run.run.box))
    return letters > 3 * sum(ruling.holds(scrap) for scrap in scraps)


def claim_labels(
    figures: Sequence[Rect], writing: Sequence[Rect], em: float
) -> tuple[list[Rect], list[Rect]]:
    """The figures and the writing, where a little writing around a figure is only its labels."""
    grown, rest = list(figures), []
    for region in writing:
        for n, figure in enumerate(figures):
            both = bounds([grown[n], region])
            near = min(figure.overlap_x(region), figure.overlap_y(region)) > -_REACH * em
            if (
                near
                and both.width < figure.width + 14 * em
                and both.height < figure.height + 4 * em
            ):
                grown[n] = both
                break
        else:
            rest.append(region)
    return grown, rest
