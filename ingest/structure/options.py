"""The options of a multiple-choice question, told apart from its parts."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from bank.answers import ROMAN_OPTIONS
from bank.model import Option
from ingest.structure import cues
from ingest.structure.banners import is_filler
from ingest.structure.rows import Row, join_rows, present
from ingest.structure.stacked import with_fractions_joined

_AFTER_SPACE_OR_SIGN = r"(?<![^\s\d.,;:?%°)}·'`‘~])"
_SPACE_LOST = (
    r"(?:(?<=[a-z]{2})|(?<=\d [A-Za-z])|(?<=\d [A-Za-z]{2})|(?<=\d [A-Za-z]{3}))(?=\([A-E]\))"
)
_MARKER = re.compile(
    rf"(?=[(\[{{])(?:{_AFTER_SPACE_OR_SIGN}|{_SPACE_LOST}).\s?(?P<enclosed>[A-Ha-h0-68O¢€])\s?[)\]}}]"
    r"|(?<!\S)(?:(?P<closed>[A-Ha-h1-6¢])\)|(?P<dotted>[A-Ha-h1-6])[.:](?=\s|$)|(?P<ringed>©)"
    r"|\((?P<opened>[A-E])(?=\s+\d)|\(?(?P<roman>i{1,3}|iv)\))"
)
_MARKER_HINT = re.compile(r"[()\[{©]|[.:](?<!\S{3})")
_OPTION_WORD = re.compile(r"\b(?:Option|Choice) $")
_MISREAD = {"¢": "C", "€": "C", "©": "C", "8": "B", "0": "D", "O": "D"}
_ALPHABETS = ("ABCDEFGH", "123456")
_USUAL_COUNT = 4
_BRIEF_WORDS = 5
_SPECKS = " \t.,·'`‘~"
_VALUE = re.compile(r"\W*(?:\d|\\frac|\\sqrt|zero|none|all |both)", re.IGNORECASE)
_WANTS = re.compile(
    r"\b(?:find|determine|calculate|compute|estimate|evaluate|explain|define|state|convert|express|write|solve|design)\b",
    re.I,
)
_LISTS_TASKS = re.compile(r"\b(?:convert|express|round|each of|the following \w+s)\b", re.I)
_CHOOSES = re.compile(r"\b(?:which|choose|select|closest|nearest|most nearly|correct)\b", re.I)


@dataclass(frozen=True, slots=True)
class _Marker:
    row: int
    start: int
    end: int
    letter: str
    style: str
    lower: bool
    leading: bool  # first on its row


@dataclass(frozen=True, slots=True)
class Choices:
    """A question's rows, divided at its options."""

    stem: list[Row]
    options: tuple[Option, ...]
    after: list[Row]
    starred: Row | None  # the letter of the one option that is typed "*B)" to mark it right


def split_options(rows: Sequence[Row], keyed: bool, solved_by_parts: bool) -> Choices | None:
    """``keyed``: the published answer is a letter, so a lettered list must be options."""
    rows = with_fractions_joined(rows)
    for markers in sorted(_lists(rows), key=_merit, reverse=True):
        choices = _divide(rows, markers)
        if _are_options(choices, markers, keyed, solved_by_parts):
            return choices
    return None


def end_of_options(rows: Sequence[Row]) -> int | None:
    """The row after the first full list of lettered options."""
    lists = (m for m in _lists(rows) if len(m) >= _USUAL_COUNT and m[0].letter == "A")
    return min((markers[-1].row + 1 for markers in lists), default=None)


def _markers(rows: Sequence[Row]) -> Iterator[_Marker]:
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
            yield _Marker(index, start, found.end(), letter, style, printed.islower(), leading)


def _lists(rows: Sequence[Row]) -> Iterator[list[_Marker]]:
    """Each run of markers that holds A, B, C... once each, across or down two columns."""
    growing: dict[tuple[str, bool], list[_Marker]] = {}
    for marker in _markers(rows):
        kind = (marker.style, marker.letter.isdigit())
        alphabet = _ALPHABETS[marker.letter.isdigit()]
        run = growing.get(kind, [])
        if marker.letter == alphabet[0]:
            if len(run) > 1 and run[0].leading and not marker.leading and len(run) < _USUAL_COUNT:
                continue  # "(C) both (A) and (B)"
            yield from _complete(run)
            growing[kind] = [marker]
        elif run and _extends(run, marker, alphabet):
            if run[-1].letter == marker.letter:
                run.pop()
            run.append(marker)
    for run in growing.values():
        yield from _complete(run)


def _extends(run: Sequence[_Marker], marker: _Marker, alphabet: str) -> bool:
    if marker.lower != run[0].lower and marker.letter != "C":  # c and C look alike
        return False
    if marker.letter == run[-1].letter:
        return marker.leading and not run[-1].leading and run[0].leading
    taken = {earlier.letter for earlier in run}
    missing = [letter for letter in alphabet if letter not in taken]
    return marker.letter in missing[: 3 if len(run) == 1 else 2]


def _complete(run: list[_Marker]) -> Iterator[list[_Marker]]:
    if len(run) < 2:
        return
    alphabet = _ALPHABETS[run[0].letter.isdigit()]
    lost = max(alphabet.index(marker.letter) for marker in run) + 1 - len(run)
    if lost == 0 or (lost == 1 and len(run) >= _USUAL_COUNT - 1):
        yield run


def _merit(markers: Sequence[_Marker]) -> tuple[bool, bool, int]:
    """Letters before digits, a full list before a short one, and the last of equals."""
    return markers[0].letter == "A", len(markers) >= _USUAL_COUNT - 1, markers[0].row


def _divide(rows: Sequence[Row], markers: Sequence[_Marker]) -> Choices:
    first = markers[0]
    stem = [*rows[: first.row], *present(rows[first.row].cut(0, first.start))]
    options = []
    after: list[Row] = []
    for marker, following in zip(markers, [*markers[1:], None], strict=True):
        row = rows[marker.row]
        if following and following.row == marker.row:
            pieces = present(row.cut(marker.end, following.start))
        elif following:
            pieces = present(row.cut(marker.end), *rows[marker.row + 1 : following.row])
            if not following.leading:
                pieces += present(rows[following.row].cut(0, following.start))
        else:
            pieces, after = _last_option(row, marker, rows[marker.row + 1 :])
        printed = join_rows(pieces) if pieces else row.line.cut(marker.end, marker.end)
        options.append(Option(marker.letter, printed))
    options.sort(key=lambda option: option.letter)
    return Choices(stem, tuple(options), after, _starred(rows, markers))


def _starred(rows: Sequence[Row], markers: Sequence[_Marker]) -> Row | None:
    starred = [m for m in markers if rows[m.row].text[: m.start].strip() == "*"]
    if len(starred) != 1 or rows[starred[0].row].text.count("*") > 1:
        return None
    return rows[starred[0].row].cut(starred[0].start, starred[0].end)


def _last_option(row: Row, marker: _Marker, below: Sequence[Row]) -> tuple[list[Row], list[Row]]:
    title = re.search(r"\s{2}[A-Z]{3,}\s+[A-Z\d][A-Z\d\s]{0,60}$", row.plain[marker.end :])
    stop = (
        marker.end + title.start()
        if title and row.plain[marker.end :][: title.start()].strip()
        else None
    )
    pieces = present(row.cut(marker.end, stop))
    taken = 0
    for later in below:
        if cues.is_working(later) or is_filler(later):
            break
        wraps = not later.after_blank and later.words[:1].islower() and not cues.has_equation(later)
        if pieces and not (wraps and not pieces[-1].words.endswith(".")):
            break
        pieces.append(later)
        taken += 1
    return pieces, list(below[taken:])


def _are_options(choices: Choices, markers: Sequence[_Marker], keyed: bool, by_parts: bool) -> bool:
    first = markers[0]
    texts = [option.printed.text for option in choices.options]
    stem = " ".join(row.words for row in choices.stem[-3:])
    if not choices.stem and not keyed:
        return False
    if first.style == "roman" and not (keyed and len(texts) == _USUAL_COUNT and not by_parts):
        return False
    in_a_sentence = not any(marker.leading for marker in markers)
    values = all(_VALUE.match(text) and "=" not in text for text in texts)
    if keyed:
        return not in_a_sentence or len(texts) >= _USUAL_COUNT - 1
    if by_parts or len(texts) < _USUAL_COUNT - 1:
        return not by_parts and not first.lower and first.letter == "A" and values
    rows = [Row(option.printed, option.printed.text) for option in choices.options]
    if sum(cues.opens_asking(row) or cues.is_working(row) for row in rows) * 2 >= len(rows):
        return False
    if first.letter == "A" and not first.lower:
        return not in_a_sentence or values or len(texts) >= _USUAL_COUNT
    if len(texts) not in (_USUAL_COUNT, _USUAL_COUNT + 1):
        return False
    if values and not _LISTS_TASKS.search(stem):
        return not in_a_sentence or not re.search(r"(?:,|\band)\s*$", texts[-2])
    # Numbered sentences are more often statements to judge, or the steps of a method.
    brief = not choices.after and all(len(text.split()) <= _BRIEF_WORDS for text in texts)
    plausible = first.letter == "A" or brief
    return (
        plausible and not in_a_sentence and bool(_CHOOSES.search(stem) or not _WANTS.search(stem))
    )
