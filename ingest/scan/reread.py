"""A second, independent reading of the numbers that a finding rests on."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np
from PIL import Image

from bank.errors import QbauditError
from bank.source import Box, Line, Reading
from ingest.scan.clean import Pixels
from ingest.scan.marks import Mark, MarkIndex, Rect
from ingest.scan.network import Network
from ingest.scan.runs import Run
from ingest.scan.strips import Setting, run_to_strip
from ingest.scan.survey import survey_image
from ingest.scan.tesseract import has_tesseract, read_lines
from ingest.scan.typeface import CAP_HEIGHT

UNREADABLE = ""  # the second reading of a number that no reader could make out

_NUMBER = re.compile(r"\d+(?:[.,]\d+)*|\.\d+")
_TESSERACT_SETTINGS = (Setting(54, 44), Setting(39, 36))
_NETWORK_SETTINGS = (
    Setting(48, 52, 20),
    Setting(40, 38, 18),
)  # neither is used for a first reading
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_AS_DIGITS = str.maketrans("OoIl|·", "00111.")


def reread_numbers(
    image: Image.Image, dpi: float, lines: Sequence[Line], wanted: Collection[Reading]
) -> tuple[Line, ...]:
    """The same lines, with ``second`` filled in for each wanted reading of the page ``image``."""
    wanted = set(wanted)
    firsts = {
        reading: line.text[reading.start : reading.end]
        for line in lines
        for reading in line.readings
        if reading in wanted
    }
    if not firsts:
        return tuple(lines)
    survey = survey_image(image)
    cells = MarkIndex([cell for run in survey.runs for cell in run.cells])
    to_sheet = np.linalg.inv(survey.sheet.to_image) @ np.diag([dpi / 72, dpi / 72, 1])
    found = {reading: _number_at(_box_to_rect(reading.box, to_sheet), cells) for reading in firsts}
    numbers = {reading: run for reading, run in found.items() if run}
    seen = _read_again(list(numbers.values()), [firsts[r] for r in numbers], survey.sheet.darkness)
    seconds = dict.fromkeys(firsts, UNREADABLE) | dict(zip(numbers, seen, strict=True))
    return tuple(
        replace(
            line, readings=tuple(replace(r, second=seconds.get(r, r.second)) for r in line.readings)
        )
        for line in lines
    )


def _box_to_rect(box: Box, to_sheet: Pixels) -> Rect:
    """The level rectangle that, turned with the page, has this bounding box."""
    x, y, _ = to_sheet @ [(box.x0 + box.x1) / 2, (box.top + box.bottom) / 2, 1]
    to_page = np.linalg.inv(to_sheet)[:2, :2]
    width, height = abs(np.linalg.solve(abs(to_page), [box.width, box.height]))
    return Rect(*(round(v) for v in (x - width / 2, y - height / 2, x + width / 2, y + height / 2)))


def _number_at(rect: Rect, cells: MarkIndex) -> Run | None:
    pieces: list[Mark] = []
    for cell in cells.touching(rect.left, rect.top, rect.right, rect.bottom):
        piece: Mark | None = cell
        if cell.left < rect.left - 2 or cell.right > rect.right + 2:
            if cell.overlap_x(rect) < 0.25 * rect.height:
                continue  # a neighbour that leans into the box
            piece = cell.part(columns=slice(max(0, rect.left - cell.left), rect.right - cell.left))
        if piece and rect.holds(piece):
            pieces.append(piece)
    if not pieces:
        return None
    tallest = max(pieces, key=lambda piece: piece.height)
    pieces.sort(key=lambda piece: piece.x)
    return Run(tuple(pieces), max(tallest.height, 8) / CAP_HEIGHT, tallest.bottom)


def _read_again(numbers: Sequence[Run], firsts: Sequence[str], darkness: Pixels) -> list[str]:
    """No reader is told the first reading, and either may have made it, so both are asked."""
    seen = zip(_ask_tesseract(numbers, darkness), _ask_network(numbers, darkness), strict=True)
    return [
        _with_exponent(_verdict(first, *looks), number)
        for first, looks, number in zip(firsts, seen, numbers, strict=True)
    ]


def _verdict(first: str, by_tesseract: Sequence[str], by_network: Sequence[str]) -> str:
    """The first reading if it stands, or else what was seen instead.

    A reader that sees one and the same other number at every scale overrules it. Where Tesseract
    is absent or cannot make up its mind, the network must see the first reading at every scale.
    """
    dissent = [seen for seen in by_network if seen != first]
    if first in by_tesseract:
        overruled = len(dissent) == len(by_network) and _NUMBER.fullmatch(dissent[0])
        return dissent[0] if overruled and len(set(dissent)) == 1 else first
    if len(by_tesseract) == len(_TESSERACT_SETTINGS) and len(set(by_tesseract)) == 1:
        return by_tesseract[0]
    return dissent[0] if dissent else first


def _ask_tesseract(numbers: Sequence[Run], darkness: Pixels) -> list[list[str]]:
    """For each number, the readings at each scale that are numbers at all."""
    seen: list[list[str]] = [[] for _ in numbers]
    if not has_tesseract():
        return seen
    strips = [
        run_to_strip(run, darkness, s).darkness for s in _TESSERACT_SETTINGS for run in numbers
    ]
    try:
        lines = read_lines(strips, only="0123456789.,")
    except QbauditError:
        return seen  # a broken installation leaves the other scales, as a missing one does
    for n, words in enumerate(lines):
        text = "".join(word.text for word in words)
        if _NUMBER.fullmatch(text):
            seen[n % len(numbers)].append(text)
    return seen


def _ask_network(numbers: Sequence[Run], darkness: Pixels) -> list[list[str]]:
    looks = [
        Network().read([run_to_strip(run, darkness, setting) for run in numbers])
        for setting in _NETWORK_SETTINGS
    ]
    return [
        ["".join(guess.text for guess in look).translate(_AS_DIGITS) for look in each]
        for each in zip(*looks, strict=True)
    ]


def _with_exponent(text: str, number: Run) -> str:
    """Both readers would take 10³ for 103, so the ink is asked whether the digits are level."""
    digits = [cell for cell in number.cells if cell.height > 0.3 * number.size]
    raised = [cell for cell in digits if digits[0].bottom - cell.bottom > 0.22 * number.size]
    if not raised or len(raised) >= len(text):
        return text
    return text[: -len(raised)] + text[-len(raised) :].translate(_RAISED)
