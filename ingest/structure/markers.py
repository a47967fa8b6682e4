"""The letters, numbers and boxes that stand before options, and the lists that they make."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from bank.answers import ROMAN_OPTIONS
from ingest.structure.rows import Row

_AFTER_SPACE_OR_SIGN = r"(?<![^\s\d.,;:?%°)}·'`‘~])"
_SPACE_LOST = (
    r"(?:(?<=[a-z]{2})|(?<=\d [A-Za-z])|(?<=\d [A-Za-z]{2})|(?<=\d [A-Za-z]{3}))(?=\([A-E]\))"
)
_MARKER = re.compile(
    rf"(?=[(\[{{])(?:{_AFTER_SPACE_OR_SIGN}|{_SPACE_LOST}).\s?(?P<enclosed>[A-Ha-h0-68O¢€])\s?[)\]}}]"
    r"|(?<!\S)(?:(?P<closed>[A-Ha-h1-6¢])\.?\)|(?P<dotted>[A-Ha-h1-6])[.:](?=\s|$)|(?P<ringed>©)"
    r"|\((?P<opened>[A-E])(?=\s+\d)|\(?(?P<roman>i{1,3}|iv)(?:\)|\.(?=\s)))"
)
_MARKER_HINT = re.compile(r"[()\[{©]|[.:](?<!\S{3})|ii\.|iv\.")
# A letter with no bracket and no space after its stop: "A - 5 kN", "A.5 kN", "A  5 kN", "①".
_LOOSE_MARKER = re.compile(
    r"(?<!\S)(?:(?P<letter>[A-Fa-f])(?:\.?\)|\s?[-.:\]/](?![A-Za-z]\.)|(?P<bare>(?=\s)))"
    r"|(?P<circled>[①-⑥]))"
)
_CIRCLED_LETTERS = re.compile("[Ⓐ-Ⓕⓐ-ⓕ]")
_BOX = re.compile(
    r"\s*(?:[-*+] +)?(?:(?P<ticked>\[[xX*✓✔]\]|\([xX*•]\)|[☒☑◉✅]|\$\\boxtimes\$)"
    r"|(?P<empty>\[ ?\]|\( ?\)|[☐□○◯❍]|\$\\(?:square|Box|bigcirc)\$))"
    r"(?: *\(?[A-Ha-h][.)](?= ))?"
)
_BULLET = re.compile(r"\s*[-*+•●▪◦] +")
_OPTION_WORD = re.compile(r"\b(?:Option|Choice|OPTION|CHOICE) $")
_MISREAD = {"¢": "C", "€": "C", "©": "C", "8": "B", "0": "D", "O": "D"}
_ALPHABETS = ("ABCDEFGH", "123456")
USUAL_COUNT = 4
_SPECKS = " \t.,·'`‘~✓✔✅☑"


@dataclass(frozen=True, slots=True)
class Marker:
    row: int
    start: int
    end: int
    letter: str
    style: str
    lower: bool
    leading: bool  # first on its row
    ticked: bool = False


def marked_lists(rows: Sequence[Row]) -> Iterator[list[Marker]]:
    return _lists(_in_two_columns(rows, list(_markers(rows))))


def loose_lists(rows: Sequence[Row]) -> Iterator[list[Marker]]:
    """Lists whose letters might be words or symbols. None may be missing."""
    for markers in _lists(_loose_markers(rows)):
        letters = "".join(sorted(marker.letter for marker in markers))
        if any(alphabet.startswith(letters) for alphabet in _ALPHABETS):
            yield markers


def boxed_lists(rows: Sequence[Row]) -> Iterator[list[Marker]]:
    return _unlettered(rows, _BOX)


def bulleted_lists(rows: Sequence[Row]) -> Iterator[list[Marker]]:
    return _unlettered(rows, _BULLET)


def _unlettered(rows: Sequence[Row], sign: re.Pattern[str]) -> Iterator[list[Marker]]:
    """Items that each open with the sign, lettered by their places. A line may wrap."""
    signs = [
        (index, found)
        for index, row in enumerate(rows)
        if (found := sign.match(row.text)) or not row.text.startswith(" ")
    ]
    letters = _ALPHABETS[0]
    for _, group in groupby(signs, key=lambda pair: pair[1] is None):
        items = [(index, found) for index, found in group if found]
        if 1 < len(items) <= len(letters):
            yield [
                Marker(
                    index, 0, found.end(), letter, "box", False, True, found.lastgroup == "ticked"
                )
                for letter, (index, found) in zip(letters, items, strict=False)
            ]


def _markers(rows: Sequence[Row]) -> Iterator[Marker]:
    for index, row in enumerate(rows):
        if not _MARKER_HINT.search(row.plain):
            continue
        for found in _MARKER.finditer(row.plain):
            style = found.lastgroup or ""
            printed = found[style]
            letter = _MISREAD.get(printed) or ROMAN_OPTIONS.get(printed) or printed.upper()
            named = _OPTION_WORD.search(row.plain, max(0, found.start() - 8), found.start())
            start = named.start() if named else found.start()
            leading = not row.plain[:start].strip(_SPECKS)
            style = style if style in ("dotted", "roman") else "bracket"
            yield Marker(index, start, found.end(), letter, style, printed.islower(), leading)


def _loose_markers(rows: Sequence[Row]) -> Iterator[Marker]:
    for index, row in enumerate(rows):
        indent = len(row.plain) - len(row.plain.lstrip())
        for found in _LOOSE_MARKER.finditer(row.plain):
            start = found.start()
            printed = found["letter"] or str(ord(found["circled"]) - ord("①") + 1)
            set_off = start == indent or row.plain.endswith(("\t", "  "), 0, start)
            circled = _CIRCLED_LETTERS.match(row.text, start)
            may_be_word = found["bare"] is not None and not circled
            if may_be_word and not (set_off or row.plain.startswith("\t", found.end())):
                continue
            yield Marker(
                index,
                start,
                found.end(),
                printed.upper(),
                "loose",
                printed.islower(),
                start == indent,
            )


def _in_two_columns(rows: Sequence[Row], markers: list[Marker]) -> list[Marker]:
    """An automatic list letters only the left column: "(A) … (B) …" over "(B) … (D) …"."""
    letters = "".join(marker.letter for marker in markers)
    if not letters.endswith(("ABBC", "ABBD")):
        return markers
    first, second, third, fourth = markers[-USUAL_COUNT:]
    mentions = not rows[second.row].plain[second.end :].strip(" .")  # "(A) twice that of (B)"
    if first.row == second.row and first.leading and third.leading and not mentions:
        return [*markers[:-2], replace(third, letter="C"), replace(fourth, letter="D")]
    return markers


def _lists(markers: Iterable[Marker]) -> Iterator[list[Marker]]:
    """Each run of markers that holds A, B, C... once each, across or down two columns."""
    growing: dict[tuple[str, bool], list[Marker]] = {}
    for marker in markers:
        kind = (marker.style, marker.letter.isdigit())
        alphabet = _ALPHABETS[marker.letter.isdigit()]
        run = growing.get(kind, [])
        if marker.letter == alphabet[0]:
            if len(run) > 1 and run[0].leading and not marker.leading and len(run) < USUAL_COUNT:
                continue  # "(C) both (A) and (B)"
            yield from _complete(run)
            growing[kind] = [marker]
        elif run and _extends(run, marker, alphabet):
            if run[-1].letter == marker.letter:
                run.pop()
            run.append(marker)
    for run in growing.values():
        yield from _complete(run)


def _extends(run: Sequence[Marker], marker: Marker, alphabet: str) -> bool:
    if marker.lower != run[0].lower and marker.letter != "C":  # c and C look alike
        return False
    if marker.letter == run[-1].letter:
        return marker.leading and not run[-1].leading and run[0].leading
    taken = {earlier.letter for earlier in run}
    missing = [letter for letter in alphabet if letter not in taken]
    return marker.letter in missing[: 3 if len(run) == 1 else 2]


def _complete(run: list[Marker]) -> Iterator[list[Marker]]:
    if len(run) < 2:
        return
    alphabet = _ALPHABETS[run[0].letter.isdigit()]
    lost = max(alphabet.index(marker.letter) for marker in run) + 1 - len(run)
    if lost == 0 or (lost == 1 and len(run) >= USUAL_COUNT - 1):
        yield run
