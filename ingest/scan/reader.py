"""The steps that turn a page image into glyphs and rules, in order."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from PIL import Image

from bank.errors import QbauditError
from bank.source import Box
from ingest.page import Glyph, PageContent, Rule
from ingest.scan.levels import Face, measure_face
from ingest.scan.marks import Mark, Rect
from ingest.scan.network import Network
from ingest.scan.setting import SetRun, set_run
from ingest.scan.strips import Recogniser
from ingest.scan.survey import survey_image
from ingest.scan.tesseract import Tesseract
from ingest.scan.transcribe import look_again, read_runs
from ingest.scan.typeface import AXIS

_BY_SHAPE = 0.95  # the confidence in a root sign or tall bracket


@dataclass(frozen=True, slots=True)
class _Scale:
    points: float  # to a pixel of the sheet

    def box(self, rect: Rect) -> Box:
        return Box(*(edge * self.points for edge in (rect.left, rect.top, rect.right, rect.bottom)))


def read_image(
    image: Image.Image, dpi: float, number: int, engine: str = "rapidocr", lang: str = "eng"
) -> PageContent:
    """What stands on page ``number``. ``lang`` is Tesseract's name for the language."""
    recogniser = _recogniser(engine, lang)
    survey = survey_image(image)
    sheet, runs = survey.sheet, survey.runs
    readings = read_runs(runs, sheet.darkness, recogniser, recogniser.settings[0])
    readings = look_again(runs, readings, sheet.darkness, recogniser)
    face = measure_face((letter for letters in readings for letter in letters), sheet.em)
    set_runs = [set_run(run, letters, face) for run, letters in zip(runs, readings, strict=True)]

    to_page = sheet.to_image[:2] * (72 / dpi)
    scale = _Scale(float(np.hypot(*to_page[:, 0])))
    a, b, c, d, e, f = (to_page / [scale.points, scale.points, 1]).ravel().tolist()
    glyphs = [glyph for run in set_runs if run for glyph in _run_to_glyphs(run, scale)]
    glyphs += [_tall_to_glyph(mark, face, scale) for mark in survey.skeleton.tall]
    height, width = sheet.darkness.shape
    return PageContent(
        number,
        width * scale.points,
        height * scale.points,
        tuple(glyphs),
        tuple(Rule(scale.box(rule)) for rule in (*survey.skeleton.bars, *survey.rules)),
        tuple(scale.box(figure) for figure in survey.figures),
        (),
        (a, b, c, d, e, f),
    )


def _recogniser(engine: str, lang: str) -> Recogniser:
    if engine == "tesseract":
        return Tesseract(lang)
    if engine != "rapidocr":
        raise QbauditError(f"no OCR engine is named '{engine}'; choose rapidocr or tesseract")
    return Network()


def _run_to_glyphs(run: SetRun, scale: _Scale) -> Iterator[Glyph]:
    to_middle = run.run.slope * run.run.box.width / 2
    for letter, level in zip(run.letters, run.levels, strict=True):
        yield Glyph(
            letter.text,
            scale.box(letter.ink),
            (level.baseline + to_middle) * scale.points,
            level.size * scale.points,
            space_before=letter.space_before,
            confidence=round(letter.confidence, 3),
        )


def _tall_to_glyph(mark: Mark, face: Face, scale: _Scale) -> Glyph:
    baseline = (mark.y + AXIS * face.em) * scale.points
    return Glyph(mark.sign, scale.box(mark), baseline, face.em * scale.points, confidence=_BY_SHAPE)
