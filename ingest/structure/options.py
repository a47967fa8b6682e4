"""The options of a multiple-choice question, told apart from its parts."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from bank.model import Option
from bank.source import Line
from ingest.structure import cues
from ingest.structure.banners import is_filler
from ingest.structure.markers import (
    USUAL_COUNT,
    Marker,
    boxed_lists,
    bulleted_lists,
    loose_lists,
    marked_lists,
)
from ingest.structure.rows import Row, join_rows, present
from ingest.structure.stacked import with_fractions_joined

_BRIEF_WORDS = 5
_TICK_REACH = 30  # characters at the end of an option
_VALUE = re.compile(r"\W*(?:\d|\\frac|\\sqrt|zero|none|all |both)", re.IGNORECASE)
_WANTS = re.compile(
    r"\b(?:find|determine|calculate|compute|estimate|evaluate|explain|define|state|convert|express|write|solve|design)\b",
    re.I,
)
_LISTS_TASKS = re.compile(r"\b(?:convert|express|round|each of|the following \w+s)\b", re.I)
_TICK = r"[✓✔✅☑]\ufe0f?"
_TICK_BEFORE = re.compile(rf"\s*(?:[-+] +)?(?:\\?\*|{_TICK})\s*")
_TICK_AFTER = re.compile(
    rf"(?:\\?\*|{_TICK}|\$\\checkmark\$|[*_]{{0,2}}(?:[(\[]|(?:<-+|←) ?)"
    r"(?:correct(?: answer| option)?|right answer|ans(?:wer)?\.?|key)[)\]]?[*_]{0,2})$",
    re.IGNORECASE,
)
_BOLD_OPTION = re.compile(r"[\s-]*(?:\(?\w[.)]\s*)?\*\*[^*]+\*\*\s*")
_CHOOSES = re.compile(r"\b(?:which|choose|select|closest|nearest|most nearly|correct)\b", re.I)


@dataclass(frozen=True, slots=True)
class Choices:
    """A question's rows, divided at its options."""

    stem: list[Row]
    options: tuple[Option, ...]
    after: list[Row]
    ticked: Row | None  # the letters of the options that a star or a tick marks as right


def split_options(rows: Sequence[Row], keyed: bool, solved_by_parts: bool) -> Choices | None:
    """``keyed``: the published answer is a letter, so a lettered list must be options."""
    rows = with_fractions_joined(rows)
    for markers in sorted(marked_lists(rows), key=_merit, reverse=True):
        choices = _divide(rows, markers, keyed)
        if _are_options(choices, markers, keyed or bool(choices.ticked), solved_by_parts):
            return replace(choices, ticked=choices.ticked or _in_bold(rows, markers))
    for markers in boxed_lists(rows):
        choices = _divide(rows, markers, keyed)
        if choices.stem and (keyed or choices.ticked or _offer_a_choice(choices)):
            return choices
    bulleted = [m for m in bulleted_lists(rows) if m[-1].row + 1 == len(rows)]
    for markers in (*sorted(loose_lists(rows), key=_merit, reverse=True), *bulleted):
        choices = _divide(rows, markers, keyed)
        answered = (keyed or choices.ticked) and len(markers) >= USUAL_COUNT - 1
        unanswered = not solved_by_parts and markers not in bulleted and _offer_a_choice(choices)
        if (
            choices.stem
            and all(o.printed.text for o in choices.options)
            and (answered or unanswered)
        ):
            return choices
    return None


def _offer_a_choice(choices: Choices) -> bool:
    """Without a key: a full list of brief items that ends a question, and is no table of data."""
    texts = [option.printed.text for option in choices.options]
    if not choices.stem:
        return False
    last = choices.stem[-1]
    is_open = last.words.endswith("?") or "___" in last.words or not cues.ends_sentence(last)
    return (
        len(texts) in (USUAL_COUNT, USUAL_COUNT + 1)
        and not choices.after
        and (is_open or bool(_CHOOSES.search(last.words)))
        and any(map(cues.asks, choices.stem))
        and all(len(t.split()) <= _BRIEF_WORDS and not re.search(r"[=\t]|  ", t) for t in texts)
    )


def end_of_options(rows: Sequence[Row]) -> int | None:
    """The row after the first full list of lettered options."""
    lists = (m for m in marked_lists(rows) if len(m) >= USUAL_COUNT and m[0].letter == "A")
    return min((markers[-1].row + 1 for markers in lists), default=None)


def _merit(markers: Sequence[Marker]) -> tuple[bool, bool, int]:
    """Letters before digits, a full list before a short one, and the last of equals."""
    return markers[0].letter == "A", len(markers) >= USUAL_COUNT - 1, markers[0].row


def _divide(rows: Sequence[Row], markers: Sequence[Marker], keyed: bool) -> Choices:
    first = markers[0]
    stem = [*rows[: first.row], *_before(rows[first.row], first)]
    options = []
    after: list[Row] = []
    for marker, following in zip(markers, [*markers[1:], None], strict=True):
        row = rows[marker.row]
        if following and following.row == marker.row:
            pieces = present(row.cut(marker.end, following.start))
        elif following:
            pieces = present(row.cut(marker.end), *rows[marker.row + 1 : following.row])
            if not following.leading:
                pieces += _before(rows[following.row], following)
        else:
            pieces, after = _last_option(row, marker, rows[marker.row + 1 :])
        printed = join_rows(pieces) if pieces else row.line.cut(marker.end, marker.end)
        options.append(Option(marker.letter, printed))
    options = _without_commas(options)
    ticked = _ticked_before(rows, markers)
    if not ticked and (found := _ticked_after(options, keyed)):
        options, ticked = found
    options.sort(key=lambda option: option.letter)
    return Choices(stem, tuple(options), after, ticked)


def _without_commas(options: list[Option]) -> list[Option]:
    """Those that part the options, when each but the last ends in one."""
    if not all(option.printed.text.endswith((",", ";")) for option in options[:-1]):
        return options
    return [
        replace(option, printed=option.printed.cut(0, len(option.printed.text.rstrip(",; "))))
        for option in options
    ]


def _before(row: Row, marker: Marker) -> list[Row]:
    is_tick = _TICK_BEFORE.fullmatch(row.text, 0, marker.start)
    return [] if is_tick else present(row.cut(0, marker.start))


def _ticked_before(rows: Sequence[Row], markers: Sequence[Marker]) -> Row | None:
    """A star before every option is a bullet, and one of a pair is emphasis."""
    ticked = [
        marker
        for marker in markers
        if marker.ticked
        or (
            _TICK_BEFORE.fullmatch(text := rows[marker.row].text, 0, marker.start)
            and text.count("*") <= 1
        )
    ]
    if not 0 < len(ticked) < len(markers):
        return None
    return _key([marker.letter for marker in ticked], rows[ticked[0].row].line)


def _ticked_after(options: Sequence[Option], keyed: bool) -> tuple[list[Option], Row] | None:
    """The options without their ticks, and the key. Beside a printed key, a star is a symbol's."""
    bare, ticked = [], []
    for option in options:
        line = option.printed
        tick = _TICK_AFTER.search(line.text, max(1, len(line.text) - _TICK_REACH))
        if tick and not (tick[0] == "*" and (keyed or line.text.count("*") > 1)):
            ticked.append(option)
            line = line.cut(0, len(line.text[: tick.start()].rstrip()))
        bare.append(replace(option, printed=line))
    if not 0 < len(ticked) < len(options):
        return None
    return bare, _key([option.letter for option in ticked], ticked[0].printed)


def _in_bold(rows: Sequence[Row], markers: Sequence[Marker]) -> Row | None:
    """The one option that is bold throughout, of three or more on lines of their own."""
    own = {marker.row: marker for marker in markers}
    if len(own) < max(len(markers), USUAL_COUNT - 1):
        return None
    bold = [m for at, m in own.items() if _BOLD_OPTION.fullmatch(rows[at].text)]
    if len(bold) != 1 or rows[bold[0].row].line.confidence is not None:  # on a scan it is a guess
        return None
    return _key([bold[0].letter], rows[bold[0].row].line)


def _key(letters: Sequence[str], at: Line) -> Row:
    """In words that the file does not hold, so that a correction never reletters the option."""
    text = ", ".join(f"({letter})" for letter in sorted(letters))
    return Row(Line(text, at.span, confidence=at.confidence), text)


def _last_option(row: Row, marker: Marker, below: Sequence[Row]) -> tuple[list[Row], list[Row]]:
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


def _are_options(choices: Choices, markers: Sequence[Marker], keyed: bool, by_parts: bool) -> bool:
    first = markers[0]
    texts = [option.printed.text for option in choices.options]
    stem = " ".join(row.words for row in choices.stem[-3:])
    if not choices.stem and not keyed:
        return False
    if first.style == "roman" and not (keyed and len(texts) == USUAL_COUNT and not by_parts):
        return False
    in_a_sentence = not any(marker.leading for marker in markers)
    values = all(_VALUE.match(text) and "=" not in text for text in texts)
    if keyed:
        return not in_a_sentence or len(texts) >= USUAL_COUNT - 1
    if by_parts or len(texts) < USUAL_COUNT - 1:
        return not by_parts and not first.lower and first.letter == "A" and values
    rows = [Row(option.printed, option.printed.text) for option in choices.options]
    if sum(cues.opens_asking(row) or cues.is_working(row) for row in rows) * 2 >= len(rows):
        return False
    if first.letter == "A" and not first.lower:
        return not in_a_sentence or values or len(texts) >= USUAL_COUNT
    if len(texts) not in (USUAL_COUNT, USUAL_COUNT + 1):
        return False
    if values and not _LISTS_TASKS.search(stem):
        return not in_a_sentence or not re.search(r"(?:,|\band)\s*$", texts[-2])
    # Numbered sentences are more often statements to judge, or the steps of a method.
    brief = not choices.after and all(len(text.split()) <= _BRIEF_WORDS for text in texts)
    plausible = first.letter == "A" or brief
    return (
        plausible and not in_a_sentence and bool(_CHOOSES.search(stem) or not _WANTS.search(stem))
    )
