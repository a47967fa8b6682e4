"""Settle look-alikes by the ink's size and place, and by the letters next to it.

Nothing here knows what a number ought to be: a misprint must stay a misprint.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from ingest.scan.align import Letter
from ingest.scan.levels import SCRIPT_SIZE, Face, Level, foot_of
from ingest.scan.marks import Mark, bounds, ink_to_marks, is_body, is_dot, is_flat, join
from ingest.scan.runs import Run
from ingest.scan.signs import is_comma, is_pi, slant
from ingest.scan.typeface import CAP_HEIGHT, HAIRLINE, SAME_IN_BOTH_CASES, UNREAD, shape_of

_INFERRED = 0.7  # the confidence in a character that only the ink's shape vouches for
_SHORTEST_MINUS = 0.42  # ems
_LEAST_ODDS = 0.02  # of a rival worth considering
# The same outline, at another height on the line.
_MISPLACED = {"p": "P", "P": "p", "y": "Y", "Y": "y", "T": "τ", "9": "g"}
_ITALIC = 0.12  # about 7 degrees
_SMALLEST_STEM = 16  # pixels, to measure a slant on
_SLIPS = (
    (re.compile(r"(?<=[\d.])O(?=\d)|(?<=\d)O(?![A-Za-z])|(?<![A-Za-z])O(?=\.\d)"), "0"),
    (re.compile(r"(?<=\d)[lI](?=\.?\d)|(?<=\d\.)[lI](?=\d)"), "1"),
    (re.compile(r"(?<=[a-z])[1|](?=[a-z])|(?<=[A-Za-z]l)1(?!\d)|(?<=[A-Za-z][a-z])I"), "l"),
    (re.compile(r"(?<=[a-z]l)I"), "l"),
    (re.compile(r"(?<=[a-z])0(?=[a-z]{2})|(?<=[a-z]{2})0(?=[a-z])"), "o"),
)
_SCRIPT_SLIPS = (
    (re.compile(r"(?<=\d)[oO](?![a-z])"), "0"),
    (re.compile(r"^[lI|]$|(?<=\d)[lI]$|^[lI](?=\d)"), "1"),
)
_CAPITAL_IN_WORD = re.compile(r"(?<=[a-z]{2})[COSUVWXZ](?=[a-z])|(?<=[a-z])O(?=[a-z]{2})")
_POUNDS = re.compile(r"[1I](?=b[fms]?(?![A-Za-z]))")  # the unit, where it follows a number


def drop_specks(letter: Letter, size: float) -> Letter:
    """Measure a letter without the dirt that happened to lie above or below it."""
    ink = letter.ink
    if not (letter.text.isascii() and letter.text.isalnum()) or letter.text in "ij":
        return letter
    if ink.mask.any(axis=1).all():
        return letter
    pieces = ink_to_marks(ink.mask, 1, ink.left, ink.top)
    solid = [piece for piece in pieces if piece.height > 0.17 * size]
    if not solid:
        return letter
    core = bounds(solid)
    solid = [piece for piece in pieces if piece.overlap_y(core) >= -HAIRLINE * size]
    body = join(solid)
    accents = (_as_accent(piece, body, size) for piece in pieces if piece not in solid)
    accent = next(filter(None, accents), None) if letter.text.isalpha() and letter.whole else None
    return replace(letter, ink=body, accent=accent)


def _as_accent(piece: Mark, body: Mark, size: float) -> Mark | None:
    """The dot of a rate or the bar of a mean: squarely over its letter, and no mere speck."""
    if (
        not 0.03 * size < body.top - piece.bottom < 0.22 * size
        or abs(piece.x - body.x) > 0.17 * size
    ):
        return None
    if is_flat(piece, size) and piece.width > 0.5 * body.width:
        return replace(piece, sign="¯")
    return (
        replace(piece, sign="˙")
        if is_dot(piece, size) and piece.area > (0.08 * size) ** 2
        else None
    )


def settle_by_shape(letter: Letter, level: Level, main: Level, run: Run, face: Face) -> Letter:
    ink, text = letter.ink, letter.text
    rise = (level.baseline - foot_of(ink, run)) / level.size
    if sign := _sign_by_shape(letter, rise, level, level is main, face):
        return _surely(letter, sign)
    if text in "oO0°" and _is_ring_above(letter, main, run):
        return _surely(letter, "°")
    if not letter.whole:
        return letter
    if text in "pP" and level is not main:
        return _one_of(letter, "P" if _bowl_depth(ink) < 0.63 else "p", "pP")
    if text in SAME_IN_BOTH_CASES:
        size = main.size if level is main else SCRIPT_SIZE * main.size
        excess = ink.height / size - (face.x_height + CAP_HEIGHT) / 2
        if excess > 0.06 or excess < (-0.02 if level is main else -0.06):
            cased = text.upper() if excess > 0 else text.lower()
            return _one_of(letter, cased, text + text.swapcase())
    if text == "," and level is not main and not is_comma(ink) and ink.width > 0.12 * main.size:
        return replace(letter, text=UNREAD, confidence=0.0)  # the subscript of a subscript
    return _settle_stop(letter, rise, ink.height / level.size) if text in ".,·" else letter


def _sign_by_shape(letter: Letter, rise: float, level: Level, on_line: bool, face: Face) -> str:
    """The operator or mark that the ink plainly is, whatever it was read as."""
    ink, text = letter.ink, letter.text
    if ink.sign == "−":
        if rise < 0.02 and on_line:
            return "_"
        return "−" if ink.width > _SHORTEST_MINUS * level.size else "" if text == "·" else "-"
    if ink.sign in ("=", "+") and text not in "≈≡":
        return ink.sign
    if text in "xX×":
        floats = rise > 0.02 or ink.height / level.size > face.x_height + 0.05
        square = abs(ink.width - ink.height) <= 2 and on_line
        if (ink.sign == "×" and (floats or text == "×")) or (square and 0.04 < rise < 0.15):
            return "×"
    return "◀" if letter.confidence < 0.9 and _is_pointer(ink, level.size) else ""


def _is_pointer(ink: Mark, size: float) -> bool:
    """The solid triangle with which some books mark an answer."""
    if min(ink.width, ink.height) < 0.45 * size:
        return False
    wedge = np.linspace(0, ink.height, ink.width)
    return bool(abs(ink.mask.sum(axis=0) - wedge).mean() < 0.1 * ink.height)


def _bowl_depth(ink: Mark) -> float:
    """How far down a P or p its bowl reaches, as a share of its height."""
    rows = np.flatnonzero(ink.mask[:, round(0.6 * ink.width) :].any(axis=1))
    return float(rows[-1] + 1) / ink.height if rows.size else 0.0


def settle_by_size(letter: Letter, run: Run, face: Face) -> Letter:
    """A comma twice the size of one is a subscript; a T no taller than an x is a tau."""
    ink = letter.ink
    if letter.text in ",:|{}" and 0.35 * run.size < ink.height < 0.55 * run.size:
        hangs = ink.bottom - run.baseline_at(ink.x) > 0.06 * run.size
        if hangs and ink.height > 2 * ink.width and not is_comma(ink):
            return replace(letter, text="1" if ink.mask.any(axis=1).all() else "i", confidence=0.6)
    if letter.text in "ΣΠ" and ink.height > 0.95 * face.em:
        return _one_of(letter, "∑" if letter.text == "Σ" else "∏", "ΣΠ")
    if letter.text in "n#" and letter.whole and ink.height > 8 and is_pi(ink):
        return _one_of(letter, "π", "n#π")
    short = abs(letter.ink.height / face.em - face.x_height) < 0.06
    if letter.text != "T" or not short:
        return letter
    level_signs = (c for c in run.cells if c.sign == "=" and c.width > 0.48 * face.em)
    if any(abs(sign.y - letter.ink.y) < 0.1 * face.em for sign in level_signs):
        return _one_of(letter, "τ", "Tτ")
    return letter


def _surely(letter: Letter, text: str) -> Letter:
    return replace(letter, text=text, confidence=max(letter.confidence, 0.95))


def _one_of(letter: Letter, text: str, alike: str) -> Letter:
    """The choice among look-alikes is made, so the odds of them all count for it."""
    odds = sum(odds for rival, odds in letter.rivals if rival in alike)
    return replace(letter, text=text, confidence=min(1.0, max(letter.confidence, odds)))


def _is_ring_above(letter: Letter, main: Level, run: Run) -> bool:
    ink = letter.ink
    rise = (main.baseline - foot_of(ink, run)) / main.size
    return rise > 0.22 and ink.height < 0.42 * main.size and ink.width > 0.82 * ink.height


def _settle_stop(letter: Letter, rise: float, height: float) -> Letter:
    if rise > 0.12 and height < 0.2:
        return _one_of(letter, "·", ".,·")
    if rise < -0.09 and height > 0.17:
        return _one_of(letter, ",", ".,·")
    if rise > -0.05 and letter.ink.height < 1.4 * letter.ink.width:
        return _one_of(letter, ".", ".,·")
    return letter


def settle_by_fit(letter: Letter, main: Level, run: Run, face: Face) -> Letter:
    """Take a rival that fits the line where the first choice does not: y for 9, p for P."""
    if not (letter.whole or letter.text == "T") or not shape_of(letter.text).steady:
        return letter
    if letter.text in "ij":  # they only look short, for want of their dots
        return letter
    foot = (main.baseline - foot_of(letter.ink, run)) / main.size
    head = foot + letter.ink.height / main.size

    def misfit(text: str) -> float:
        shape = shape_of(text, face.x_height)
        return max(abs(shape.top - head), abs(shape.bottom - foot))

    if misfit(letter.text) < 0.14:
        return letter
    rivals = {text: odds for text, odds in letter.rivals if odds > _LEAST_ODDS}
    rivals |= {text: rivals.get(text, _LEAST_ODDS) for text in _MISPLACED.get(letter.text, "")}
    fitting = [text for text in rivals if shape_of(text).steady and misfit(text) < 0.07]
    if not fitting:
        return letter
    text = max(fitting, key=rivals.__getitem__)
    # A raised or lowered letter fits no rival's place except by chance.
    script = letter.ink.height < 0.85 * shape_of(letter.text, face.x_height).height * main.size
    if script and abs(foot) > 0.06:
        return letter
    return replace(letter, text=text, confidence=max(rivals[text], _INFERRED))


def settle_unread(
    letters: Sequence[Letter], levels: Sequence[Level], run: Run
) -> list[Letter | None]:
    """Name the small ink that the recogniser passed over, or drop it (None) as dirt."""
    settled: list[Letter | None] = list(letters)
    for n, (letter, level) in enumerate(zip(letters, levels, strict=True)):
        ink = letter.ink
        if letter.text != UNREAD or (is_body(ink, level.size) and ink.width > 0.17 * level.size):
            continue
        before = letters[n - 1] if n else None
        after = letters[n + 1] if n + 1 < len(letters) else None
        line = levels[n - 1] if before and after and levels[n - 1] is levels[n + 1] else level
        rise = (line.baseline - foot_of(ink, run)) / line.size
        clear = all(
            other is None or ink.overlap_x(other.ink) < -HAIRLINE * line.size
            for other in (before, after)
        )
        text = _name_small_ink(letter, rise, line.size) if clear else ""
        if text or not is_body(ink, level.size):
            settled[n] = replace(letter, text=text, confidence=_INFERRED) if text else None
    return settled


def is_stray_dot(
    dot: Letter, letters: Sequence[Letter | None], n: int, level: Level, face: Face
) -> bool:
    """Whether ``letters[n]`` is dirt: too slight for a stop, or adrift before its line."""
    if dot.text not in ".·'" or not dot.whole or len(letters) == 1:
        return False
    if dot.text == "'":
        return dot.ink.height < 0.15 * level.size
    before = letters[n - 1] if n else None
    after = letters[n + 1] if n + 1 < len(letters) else None
    if dot.text == "·" and any(x and x.text in "=×+" for x in (before, after)):
        return True
    if before is None and after and after.text != ".":
        return after.ink.left - dot.ink.right > 0.2 * level.size
    if before and after and before.text.isdigit() and after.text.isdigit():
        return after.ink.left - before.ink.right < 0.12 * level.size  # no room for a point
    ends_sentence = dot.text == "." and (after is None or after.space_before)
    return not ends_sentence and dot.ink.area < 0.45 * face.stop_area * (level.size / face.em) ** 2


def _name_small_ink(letter: Letter, rise: float, size: float) -> str:
    ink = letter.ink
    if ink.area < (0.075 * size) ** 2:
        return ""
    if is_dot(ink, size) and abs(rise) < 0.06:
        return "."
    if -0.25 < rise < -0.07 and 0.15 * size < ink.height < 0.35 * size:
        return ","
    if rise > 0.3 and ink.height > 0.18 * size:
        return "'"
    return ""


def settle_italic_l(letters: Sequence[Letter]) -> list[Letter]:
    """A leaning 1 that is part of no longer number is the variable l."""
    settled = list(letters)
    for n, letter in enumerate(letters):
        if letter.text != "1" or not letter.whole or letter.ink.height < _SMALLEST_STEM:
            continue
        beside = (x for x in letters[max(0, n - 1) : n + 2] if x is not letter)
        if any(
            x.text in "0123456789." and x.ink.overlap_x(letter.ink) > -0.35 * letter.ink.height
            for x in beside
        ):
            continue
        if slant(letter.ink) > _ITALIC and any(rival == "l" for rival, _ in letter.rivals):
            settled[n] = _one_of(letter, "l", "1lI")
    return settled


def settle_by_context(letters: Sequence[Letter], levels: Sequence[Level]) -> list[Letter]:
    """An O or l among digits is a digit, and a 0 or 1 among letters is a letter."""
    settled = list(letters)
    main_size = max(level.size for level in levels)
    starts = [
        n
        for n, letter in enumerate(letters)
        if not n or letter.space_before or levels[n] is not levels[n - 1]
    ]
    for start, end in pairwise([*starts, len(letters)]):
        word = "".join(letter.text for letter in letters[start:end])
        mended = word
        for pattern, text in _SCRIPT_SLIPS if levels[start].size < main_size else _SLIPS:
            mended = pattern.sub(text, mended)
        mended = _CAPITAL_IN_WORD.sub(lambda match: match[0].lower(), mended)
        if start and letters[start - 1].text.isdigit() and levels[start - 1] is levels[start]:
            mended = _POUNDS.sub("l", mended) if _POUNDS.match(mended) else mended
        if (unit := _POUNDS.search(mended, 1)) and letters[start + unit.start()].confidence < 0.97:
            mended = _POUNDS.sub("l", mended)  # set close, and the recogniser was of two minds
        for n, (old, new) in enumerate(zip(word, mended, strict=True), start):
            if new != old:
                confidence = _INFERRED if new.isdigit() else letters[n].confidence
                settled[n] = replace(letters[n], text=new, confidence=confidence)
    return settled
