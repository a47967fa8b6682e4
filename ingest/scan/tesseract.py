"""Tesseract, the one outside program: a second reader, and the engine for other languages."""

from __future__ import annotations

import os
import shutil
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate

import numpy as np
from PIL import Image

from bank.errors import QbauditError
from ingest.scan.clean import Pixels
from ingest.scan.strips import Guess, Setting, Strip
from ingest.scan.typeface import shape_of

_BORDER = 24  # pixels of white around each strip
_SPREAD = 30  # pixels by which its place for a character may be out
_TALLEST_SHEET = 30_000  # Tesseract's coordinates are 16-bit
_SECONDS = 120
_PLAIN = str.maketrans("—–−‘’“”", "---''\"\"")


@dataclass(frozen=True, slots=True)
class Word:
    text: str
    left: int
    right: int
    confidence: float


def has_tesseract() -> bool:
    return shutil.which("tesseract") is not None


def available_readers() -> tuple[str, ...]:
    """The engines that can read an image on this machine."""
    return ("rapidocr", "tesseract") if has_tesseract() else ("rapidocr",)


class Tesseract:
    settings: tuple[Setting, ...] = (Setting(54, 44, levels_scripts=True),)

    def __init__(self, lang: str) -> None:
        if not has_tesseract():
            raise QbauditError("the tesseract program is not installed, or is not on the PATH")
        self._lang = lang

    def read(self, strips: Sequence[Strip]) -> list[list[Guess]]:
        lines = read_lines([strip.darkness for strip in strips], self._lang)
        return [[guess for word in line for guess in _word_to_guesses(word)] for line in lines]


def _word_to_guesses(word: Word) -> Iterator[Guess]:
    """Tesseract places words well and characters badly, so share each word's width out."""
    text = word.text.translate(_PLAIN)
    widths = [shape_of(character).width + 0.06 for character in text]
    scale = (word.right - word.left) / sum(widths)
    for n, (character, end) in enumerate(zip(text, accumulate(widths), strict=True)):
        yield Guess(
            character, word.left + (end - widths[n] / 2) * scale, word.confidence, n == 0, _SPREAD
        )


def read_lines(lines: Sequence[Pixels], lang: str = "eng", only: str = "") -> list[list[Word]]:
    """The words in each image of one line. All go on one sheet, since starting is the cost."""
    if not lines:
        return []
    tops = [0, *accumulate(line.shape[0] + _BORDER for line in lines)]
    if tops[-1] > _TALLEST_SHEET and len(lines) > 1:
        half = len(lines) // 2
        return read_lines(lines[:half], lang, only) + read_lines(lines[half:], lang, only)
    width = max(line.shape[1] for line in lines)
    sheet = np.full((tops[-1] + _BORDER, width + 2 * _BORDER), 255, np.uint8)
    for top, line in zip(tops, lines, strict=False):
        sheet[top + _BORDER :, _BORDER:][: line.shape[0], : line.shape[1]] -= line
    words: list[list[Word]] = [[] for _ in lines]
    for y, word in _run(sheet, lang, only):
        words[min(bisect_right(tops, y - _BORDER / 2), len(lines)) - 1].append(word)
    return [sorted(line, key=lambda word: word.left) for line in words]


def _run(sheet: Pixels, lang: str, only: str) -> Iterator[tuple[float, Word]]:
    import pytesseract

    os.environ.setdefault("OMP_THREAD_LIMIT", "1")  # pages already run one to a core
    config = "--psm 6 --dpi 300 -c tessedit_do_invert=0"
    if only:
        config += f" -c tessedit_char_whitelist={only}"
    image = Image.fromarray(sheet)
    image.format = "PPM"  # spares compressing a file that is read straight back
    try:
        table = pytesseract.image_to_data(image, lang, config, timeout=_SECONDS)
    except pytesseract.TesseractError as error:
        missing = "Failed loading language" in error.message
        cause = f"it has no data for the language '{lang}'" if missing else error.message
        raise QbauditError(f"tesseract failed: {cause}") from error
    except (OSError, RuntimeError) as error:
        raise QbauditError(f"tesseract failed: {error}") from error
    for row in table.splitlines()[1:]:
        left, top, width, height, confidence, text = row.split("\t")[6:]
        if text := "".join(text.split()):
            start = int(left) - _BORDER
            word = Word(text, start, start + int(width), max(0.0, float(confidence)) / 100)
            yield int(top) + int(height) / 2, word
