"""Everything that geometry can tell about a page image, before any of it is read."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from PIL import Image

from ingest.scan.clean import grey_to_darkness, to_grey
from ingest.scan.drawings import Sorted, sort_marks
from ingest.scan.marks import is_body
from ingest.scan.maths import Skeleton, find_skeleton
from ingest.scan.network import Network
from ingest.scan.runs import Run, skeleton_to_runs
from ingest.scan.sheet import Sheet, darkness_to_sheet, turned_over
from ingest.scan.tints import invert_panels
from ingest.scan.transcribe import read_runs

_PLAINLY_UPRIGHT = 1.25  # this many times more letters share a foot than share a head
_MOST_MARKS = 25_000  # the densest page of type has half as many
_SAMPLE_RUNS, _SAMPLE_CELLS = 5, 12


@dataclass(frozen=True, slots=True)
class Survey:
    sheet: Sheet
    drawn: Sorted
    skeleton: Skeleton
    runs: list[Run]
    is_noise: bool = False  # too much ink in too many pieces to be a page of type


def survey_image(image: Image.Image) -> Survey:
    survey = _survey(darkness_to_sheet(grey_to_darkness(invert_panels(to_grey(image)))))
    if not survey.runs or _stands_on_its_feet(survey):
        return survey
    other = _survey(turned_over(survey.sheet))
    return other if _legibility(other) > _legibility(survey) + 0.05 else survey


def _survey(sheet: Sheet) -> Survey:
    if len(sheet.marks) > _MOST_MARKS:
        return Survey(sheet, Sorted([], [], [], []), Skeleton([], [], []), [], is_noise=True)
    marks = sort_marks(sheet.marks, sheet.em)
    skeleton = find_skeleton(marks.type, sheet.em)
    runs = skeleton_to_runs(skeleton, marks.rules, sheet.em)
    return Survey(sheet, marks, skeleton, runs)


def _stands_on_its_feet(survey: Survey) -> bool:
    """Far more letters rise above the line than hang below it."""
    em = survey.sheet.em
    steps = [
        (abs(a.bottom - b.bottom), abs(a.top - b.top))
        for run in survey.runs
        for a, b in zip(run.cells, run.cells[1:], strict=False)
        if is_body(a, em) and is_body(b, em)
    ]
    feet, heads = (np.array(steps).reshape(-1, 2) < 0.07 * em).sum(axis=0)
    return bool(feet > _PLAINLY_UPRIGHT * heads + 10)


def _legibility(survey: Survey) -> float:
    longest = sorted(survey.runs, key=lambda run: -len(run.cells))[:_SAMPLE_RUNS]
    network = Network()
    samples = [run.part(0, _SAMPLE_CELLS) for run in longest]
    readings = read_runs(samples, survey.sheet.darkness, network, network.settings[0])
    confidences = [letter.confidence for letters in readings for letter in letters]
    return float(np.mean(confidences)) if confidences else 0.0
