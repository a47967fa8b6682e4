"""Runs of font codes to the glyphs that a reader of the page sees."""

from __future__ import annotations

import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from math import atan2, degrees, hypot
from statistics import median

from bank.source import Box
from ingest.layout.atoms import has_centre_in
from ingest.page import Glyph
from ingest.textlayer.assembled import Drawn, assemble
from ingest.textlayer.fonts import Face, Letter
from ingest.textlayer.geometry import area
from ingest.textlayer.marks import Marks, Path, Run

_LEVEL = 0.05  # the steepest slope of a line of text
_SLANTED = 0.12
_WHITE = 0.97
_PALE = 0.62
_SAME_PLACE = 0.2  # font sizes between the two strikes of a doubled glyph

_CELL = 12  # points; only the grain of an index

# Top and bottom of the ink in ems, for glyphs that were not drawn to be measured.
_USUAL_HEIGHT = (0.7, 0.0)
_HEIGHTS = {
    character: heights
    for characters, heights in {
        "acemnorsuvwxz": (0.47, 0.0),
        "gpqy": (0.47, -0.21),
        "()[]{}|jQ": (0.7, -0.19),
        ".,_": (0.12, -0.05),
        "-–—−=+×<>:;·": (0.47, 0.05),
    }.items()
    for character in characters
}


def turn_needed(runs: Sequence[Run]) -> int:
    """Degrees clockwise that set most of the text upright."""
    votes: Counter[int] = Counter()
    for run in runs:
        angle = -degrees(atan2(run.across[1], run.across[0]))
        if abs(angle - 90 * round(angle / 90)) < 3:
            votes[90 * round(angle / 90) % 360] += len(run.codes)
    return votes.most_common(1)[0][0] if votes else 0


def count_guesses(runs: Sequence[Run]) -> int:
    """Letters and digits that are known only by their shapes."""
    return sum(
        letters[code].likeness is not None and letters[code].text.isalnum()
        for run in runs
        if not run.face.claims.is_text_font
        for letters in [run.face.letters(run.codes)]
        for code in run.codes
    )


def marks_to_glyphs(marks: Marks) -> list[Glyph]:
    runs = [run for run in marks.runs if run.codes and not run.invisible and _is_upright(run)]
    if not runs:
        return []
    used: defaultdict[Face, set[int]] = defaultdict(set)
    for run in runs:
        used[run.face].update(run.codes)
    letters = {face: face.letters(codes) for face, codes in used.items()}
    sizes = [hypot(*run.up) * em for run in runs if (em := run.face.em) for _ in run.codes]
    body = median(sizes) if sizes else 10.0
    covers = [path for path in marks.paths if _is_cover(path)]
    drawn: list[Drawn] = []
    space_at: tuple[float, float] | None = None
    for run in runs:
        if _is_watermark(run, body) or _is_white_on_white(run, marks):
            continue
        above = [cover.box for cover in covers if cover.order > run.order]
        for glyph, ink in _run_to_glyphs(run, letters[run.face], body):
            if glyph.text == " ":
                space_at = (glyph.box.x1, glyph.baseline)
                continue
            if space_at and hypot(space_at[0] - glyph.box.x0, space_at[1] - glyph.baseline) < body:
                glyph = replace(glyph, space_before=True)
            space_at = None
            if not (above and any(has_centre_in(glyph.box, box) for box in above)):
                drawn.append((glyph, ink))
    return _merge_overstrikes(assemble(drawn))


def _is_upright(run: Run) -> bool:
    return abs(run.across[1]) < _LEVEL * run.across[0] and run.up[1] < 0


def _is_cover(path: Path) -> bool:
    """A white patch, as publishers lay over a misprint before setting the correction on it."""
    return path.fill == 1 and not path.curved and len(path.edges) <= 4 and area(path.box) > 4


def _is_watermark(run: Run, body: float) -> bool:
    size = hypot(*run.up) * (run.face.em or 0)
    return _PALE < run.lightness < _WHITE and size > 1.7 * body


def _is_white_on_white(run: Run, marks: Marks) -> bool:
    if run.lightness < _WHITE or run.outlined:
        return False
    x, y = run.origins[0]
    spot = Box(x, y - 2, x + 2, y)
    grounds = [path.box for path in marks.paths if path.fill is not None and path.fill < _WHITE]
    grounds += [picture.box for picture in marks.pictures]
    return not any(has_centre_in(spot, ground) for ground in grounds)


def _type_size(wide: float, tall: float, body: float) -> float:
    """Equation editors stretch a bracket upwards, and some also narrow it."""
    if tall < 1.25 * wide:
        return tall
    return max(wide, body) if tall > 0.95 * body else wide


def _run_to_glyphs(run: Run, letters: Mapping[int, Letter], body: float) -> Iterator[Drawn]:
    face, clip = run.face, run.clip
    em = face.em or face.claims.rough_em
    unit, tall = run.across[0], -run.up[1] * em
    wide = unit * em
    size = body if face.em is None else _type_size(wide, tall, body)
    slanted = run.up[0] / -run.up[1] > _SLANTED
    for code, (x, y) in zip(run.codes, run.origins, strict=True):
        letter = letters[code]
        text, ink = letter.text, letter.ink
        x0, x1 = x, x + face.claims.advances[code] * unit
        top, bottom = (ink.top, ink.bottom) if ink else _HEIGHTS.get(text, _USUAL_HEIGHT)
        if ink and (x1 - x0 < 0.1 * wide or text == "√" or unicodedata.combining(text[0])):
            x0, x1 = x + ink.left * wide, x + ink.right * wide
        top, bottom = y - top * tall, y - bottom * tall
        if not (
            clip.x0 <= (x0 + x1) / 2 <= clip.x1 and clip.top <= (top + bottom) / 2 <= clip.bottom
        ):
            continue
        bold, italic = letter.bold or run.outlined, letter.italic or slanted
        confidence = letter.likeness if text.isdigit() else None  # so that it gets a second look
        step = (x1 - x0) / len(text)  # a ligature shares out its width
        for character in text:
            box = Box(x0, top, x0 + step, bottom)
            yield Glyph(character, box, y, size, False, bold, italic, confidence), ink
            x0 += step


def _merge_overstrikes(glyphs: Iterable[Glyph]) -> list[Glyph]:
    """A glyph struck twice is one bold glyph, and a stroke through "=" makes "≠"."""
    kept: list[Glyph] = []
    places: defaultdict[tuple[str, int], list[int]] = defaultdict(list)
    for glyph in glyphs:
        text, x = glyph.text, glyph.box.x0
        slack = min(_SAME_PLACE * glyph.size, 0.45 * glyph.box.width)
        for index in places[text, int(x // _CELL)]:
            first = kept[index]
            apart = hypot(first.box.x0 - x, first.baseline - glyph.baseline)
            if apart < slack:
                kept[index] = replace(first, bold=first.bold or apart > 0.005 * glyph.size)
                break
        else:
            if kept and text in "=\u0338" and {text, kept[-1].text} == {"=", "\u0338"}:
                kept[-1] = replace(glyph if text == "=" else kept[-1], text="≠")
                continue
            for cell in {int((x - slack) // _CELL), int((x + slack) // _CELL)}:
                places[text, cell].append(len(kept))
            kept.append(glyph)
    return kept
