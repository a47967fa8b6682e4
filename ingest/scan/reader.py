"""The steps that turn a page image into glyphs and rules, in order."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from PIL import Image

from bank.errors import QbauditError
from bank.source import Box
from ingest.page import Glyph, PageContent, Rule
from ingest.scan.figures import claim_labels, gather_figures, is_scrawl
from ingest.scan.handwriting import find_handwriting, gather_regions
from ingest.scan.levels import Face, measure_face
from ingest.scan.marks import Mark, Rect, bounds
from ingest.scan.network import Network
from ingest.scan.setting import SetRun, set_run
from ingest.scan.specimens import Specimens
from ingest.scan.strips import Recogniser
from ingest.scan.survey import Survey, survey_image
from ingest.scan.tesseract import Tesseract
from ingest.scan.transcribe import look_again, read_runs
from ingest.scan.typeface import AXIS, OPERATORS, UNREAD
from ingest.scan.weight import find_bold

_WILD_GUESS = 0.3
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
    sheet = survey.sheet
    face, printed, written = _read_survey(survey, recogniser)
    if survey.is_noise:
        written = [bounds(sheet.marks)]
    figures = gather_figures(survey.drawn.figures, survey.drawn.rulings, printed, face.em)
    printed = [run for run in printed if not _is_part_of_figure(run, figures, face)]
    lines = [run.run.box for run in printed]
    figures, illegible = claim_labels(figures, gather_regions(written, lines, face.em), face.em)

    def is_print(rect: Rect) -> bool:
        """Whether a bar or bracket belongs to the text, and not to writing or a drawing."""
        if not any(region.holds(rect, margin=face.em / 2) for region in (*illegible, *figures)):
            return True
        return any(min(rect.overlap_x(x), rect.overlap_y(x)) > -0.6 * face.em for x in lines)

    to_page = sheet.to_image[:2] * (72 / dpi)
    scale = _Scale(float(np.hypot(*to_page[:, 0])))
    a, b, c, d, e, f = (to_page / [scale.points, scale.points, 1]).ravel().tolist()
    glyphs = [
        glyph
        for run, bold in zip(printed, find_bold(printed), strict=True)
        for glyph in _run_to_glyphs(run, bold, scale)
    ]
    glyphs += [_tall_to_glyph(mark, face, scale) for mark in survey.skeleton.tall if is_print(mark)]
    rules = [*filter(is_print, survey.skeleton.bars), *survey.drawn.rules]
    height, width = sheet.darkness.shape
    return PageContent(
        number,
        width * scale.points,
        height * scale.points,
        tuple(glyphs),
        tuple(Rule(scale.box(rule)) for rule in rules),
        tuple(
            scale.box(figure) for figure in figures if not any(r.holds(figure) for r in illegible)
        ),
        tuple(scale.box(region) for region in illegible),
        (a, b, c, d, e, f),
    )


def _read_survey(survey: Survey, recogniser: Recogniser) -> tuple[Face, list[SetRun], list[Rect]]:
    """The page's typeface, its print, and where its handwriting is."""
    darkness = survey.sheet.darkness
    readings = read_runs(survey.runs, darkness, recogniser, recogniser.settings[0])
    specimens = Specimens(survey.runs, readings)
    readings = [specimens.review(x, run) for run, x in zip(survey.runs, readings, strict=True)]
    face = measure_face((letter for letters in readings for letter in letters), survey.sheet.em)
    drafts = [
        (draft, letters)
        for run, letters in zip(survey.runs, readings, strict=True)
        if (draft := set_run(run, letters, face))
        and not _is_part_of_figure(draft, survey.drawn.figures, face)
    ]
    by_hand = find_handwriting([draft for draft, _ in drafts], face)
    written = [draft.run.box for (draft, _), hand in zip(drafts, by_hand, strict=True) if hand]
    drafts = [pair for pair, hand in zip(drafts, by_hand, strict=True) if not hand]
    again = look_again(
        [d.run for d, _ in drafts], [x for _, x in drafts], darkness, recogniser, specimens
    )
    printed = [
        draft if new is old else set_run(draft.run, new, face)
        for (draft, old), new in zip(drafts, again, strict=True)
    ]
    return face, [run for run in printed if run], written


def _is_part_of_figure(run: SetRun, figures: Sequence[Rect], face: Face) -> bool:
    """A scrap within a figure. Operators between fractions are kept: text may run over one."""
    is_operator = all(letter.ink.sign or letter.text in OPERATORS for letter in run.letters)
    if not is_scrawl(run) or (is_operator and len(run.letters) == 1):
        return False
    return any(figure.holds(run.run.box, margin=face.em / 2) for figure in figures)


def _recogniser(engine: str, lang: str) -> Recogniser:
    if engine == "tesseract":
        return Tesseract(lang)
    if engine != "rapidocr":
        raise QbauditError(f"no OCR engine is named '{engine}'; choose rapidocr or tesseract")
    return Network()


def _run_to_glyphs(run: SetRun, bold: Sequence[bool], scale: _Scale) -> Iterator[Glyph]:
    to_middle = run.run.slope * run.run.box.width / 2
    for n, (letter, level, is_bold) in enumerate(zip(run.letters, run.levels, bold, strict=True)):
        # A wild guess would be taken at its word; an unread character makes the line doubtful.
        glyph = Glyph(
            letter.text if letter.confidence >= _WILD_GUESS else UNREAD,
            scale.box(letter.ink),
            (level.baseline + to_middle) * scale.points,
            level.size * scale.points,
            space_before=letter.space_before,
            bold=is_bold,
            confidence=round(letter.confidence, 3),
        )
        yield glyph
        if letter.accent and not _is_in_word(run, n):
            yield replace(glyph, text=letter.accent.sign, box=scale.box(letter.accent))


def _is_in_word(run: SetRun, n: int) -> bool:
    """Whether three letters stand together there. A dot over one of them belongs to an i."""
    around = "".join(" " * x.space_before + x.text for x in run.letters[max(0, n - 2) : n + 3])
    return re.search(r"[a-z]{3}", around) is not None


def _tall_to_glyph(mark: Mark, face: Face, scale: _Scale) -> Glyph:
    baseline = (mark.y + AXIS * face.em) * scale.points
    return Glyph(mark.sign, scale.box(mark), baseline, face.em * scale.points, confidence=_BY_SHAPE)
