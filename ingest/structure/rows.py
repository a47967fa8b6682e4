"""Lines with their markup blanked out, so that a match points into the line as printed."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache

from bank.source import Line, Span

_OPENING_MARKUP = re.compile(
    r"(?:\s*(?:#{1,6}(?!\d)|[-+>](?=\s)|[●•▪■◆►➢]))+|_{1,2}(?=[^\W_])|_{3,9}(?= +\d+\.)"
)
# A title between ornaments, or inside the LaTeX command that some converters leave.
_FRAMED = re.compile(
    r"\s*(?:([-=~])\1+(?P<ornamented>[^=]{1,80}?)\1{2,}|"
    r"\\(?:(?:sub)*section|chapter|paragraph)\*?\{(?P<command>.*)\})\s*"
)
_FRAME_ENDS = ("--", "==", "~~", "}")
_MARKUP = re.compile(
    r"<(?:/?(?:b|u|i|strong|em|br ?/?|details|summary|p|h[1-6]|span(?: [^<>]{1,80})?))>"
    r"|_(?<=[\w.:]_)(?<!__)_?(?= |$)"
    r"|\\(?:(?:text(?:bf|it|rm)?|math(?:rm|bf))\{(?=[ (]*[A-Za-z]+[ .:)]*\})|q?quad|(?=[ .)]))"
)
_TABLE_ROW = re.compile(r"\s*(?:- )?\|.*\|\s*$")
_LOOK_ALIKES = dict(zip("АВСЕасеіΑΒ–—−‐‑’\u200b\ufeff\f", "ABCEaceiAB-----'   ", strict=True))
# Prints no text: a rule across the page or under a table's heading, or a tag that folds a block.
_RULE = re.compile(r"[\s|:]*(?:[-*][\s|:]*){3,}|\s*(?:_{20,}|={10,}|</?details>)\s*")
_COLOUR_CODES = re.compile(r"(?:\x1b\[[\d;:]*[mK]|\x1b\(B)+")  # in text saved from a terminal
_DOLLAR = re.compile(r"(?<!\\)\$+")
_LEFT_OVER_START = re.compile(r"(?:\s|\*\*(?![^*]+\*\*)|\*\*(?=\s)|</\w+>|\|(?=\s))*")
_LEFT_OVER_END = re.compile(r"(?:\s|\|(?=\s)|>(?:b|u|i|gnorts)<|dauqq?\\)*")  # on the reversed text


class Row:
    """A line that is not blank. ``plain`` has the length of ``line.text``."""

    __slots__ = ("after_blank", "after_rule", "line", "plain", "text", "words")

    def __init__(self, line: Line, plain: str, after_blank: bool = False) -> None:
        self.line = line
        self.text = line.text
        self.plain = plain
        self.words = plain.strip()
        self.after_blank = after_blank
        self.after_rule = False

    @property
    def emphasised(self) -> bool:
        return self.text.lstrip(" -").startswith(("#", "**", "<b>", "__", "\\section", "\\subsec"))

    def cut(self, start: int, end: int | None = None) -> Row | None:
        """That stretch without stray markup at its ends, or None if it prints nothing."""
        text = self.text
        stop = len(text) if end is None else end
        if not self.plain[start:stop].strip():
            return None
        if start > 0:
            start = _after_left_overs(text, start, stop)
        stop = _before_left_overs(text, start, stop)
        if start >= stop:
            return None
        if start == 0 and stop == len(text):
            return self
        # A cut through maths gets its dollar signs back; other characters keep their columns.
        opening, closing = _open_dollars(text, start), _open_dollars(text, stop)
        line = _cut_line(
            self.line, start - len(opening), stop, opening + text[start:stop] + closing
        )
        plain = " " * len(opening) + self.plain[start:stop] + " " * len(closing)
        return Row(line, plain, self.after_blank and start == 0)


def lines_to_rows(lines: Iterable[Line]) -> list[Row]:
    rows = []
    after_blank, after_rule = True, False
    for line in map(_without_colours, lines):
        blank = not line.text.strip()
        if not blank and _RULE.fullmatch(line.text):
            after_rule = "|" not in line.text
        elif not blank:
            rows.append(Row(line, mask(line.text), after_blank))
            rows[-1].after_rule, after_rule = after_rule, False
        after_blank = blank
    return rows


def _without_colours(line: Line) -> Line:
    if "\x1b" not in line.text or line.readings:
        return line
    opening = _COLOUR_CODES.match(line.text)
    start = opening.end() if opening else 0
    return _cut_line(line, start, len(line.text), _COLOUR_CODES.sub("", line.text))


def mask(text: str) -> str:
    """Blank the markup, and put plain characters for full-width and look-alike ones."""
    if not text.isascii():
        text = "".join(map(_plain_character, text))
    if "|" in text and _TABLE_ROW.match(text):
        text = text.replace("|", "\t")
    if text.rstrip().endswith(_FRAME_ENDS) and (framed := _FRAMED.fullmatch(text)):
        start, end = framed.span(framed.lastgroup or 0)
        text = text[start:end].rjust(end).ljust(len(text))
    if opening := _OPENING_MARKUP.match(text):
        text = _blanked(opening) + text[opening.end() :]
    return _MARKUP.sub(_blanked, text).replace("*", " ").replace("$", " ")


def _blanked(found: re.Match[str]) -> str:
    return " " * len(found[0])


def join_rows(rows: Sequence[Row]) -> Line:
    """Wrapped lines as one, which stands where the first does."""
    first = rows[0].line
    if len(rows) == 1:
        return first
    text, readings = first.text.rstrip(), list(first.readings)
    for row in rows[1:]:
        line = row.line.cut(len(row.text) - len(row.text.lstrip()), len(row.text.rstrip()))
        shift = len(text) + 1
        readings += [replace(r, start=r.start + shift, end=r.end + shift) for r in line.readings]
        text += " " + line.text
    doubt = next((row.line.doubt for row in rows if row.line.doubt), None)
    return replace(first, text=text, readings=tuple(readings), doubt=doubt)


def led_in(row: Row, lead_in: str) -> Row:
    """The lead-in stands left of the row, whose text so keeps its columns once that is cut."""
    line, shift = row.line, len(lead_in)
    readings = tuple(replace(r, start=r.start + shift, end=r.end + shift) for r in line.readings)
    span = replace(line.span, column=line.span.column - shift if line.span.line is not None else 0)
    line = replace(line, text=lead_in + line.text, span=span, readings=readings)
    return Row(line, lead_in + row.plain)


def present(*rows: Row | None) -> list[Row]:
    return [row for row in rows if row is not None]


@cache
def _plain_character(character: str) -> str:
    if character in _LOOK_ALIKES:
        return _LOOK_ALIKES[character]
    if unicodedata.category(character) == "No":  # ² and ② are not the digit 2
        return character
    plain = unicodedata.normalize("NFKC", character)
    return plain if len(plain) == 1 else character


def _after_left_overs(text: str, start: int, stop: int) -> int:
    if text.count("**", 0, start) % 2 and text.startswith("**", start):
        start += 2
    found = _LEFT_OVER_START.match(text, start, stop)
    start = found.end() if found else start
    if text.startswith("$", start) and _open_dollars(text, start):
        return _after_left_overs(text, start + len(_open_dollars(text, start)), stop)
    return start


def _before_left_overs(text: str, start: int, stop: int) -> int:
    found = _LEFT_OVER_END.match(text[start:stop][::-1])
    stop -= found.end() if found else 0
    if text.endswith("**", start, stop) and text.count("**", start, stop) % 2:
        stop = start + len(text[start : stop - 2].rstrip())
    if stop < len(text) and text.endswith("$", start, stop) and _open_dollars(text, stop):
        stop = start + len(text[start:stop].rstrip("$ "))
    return stop


def _open_dollars(text: str, position: int) -> str:
    """The delimiter of the maths that is open at ``position`` and closes on this line."""
    if text.find("$", position) < 0:
        return ""
    before: list[str] = _DOLLAR.findall(text, 0, position)
    return before[-1] if len(before) % 2 else ""


def _cut_line(line: Line, start: int, stop: int, text: str) -> Line:
    if line.readings:
        return replace(line.cut(start, stop), text=text)
    span = line.span  # built directly: this is the parser's busiest path
    if span.line is not None:
        span = Span(span.line, span.column + start, span.page, span.box, span.file)
    return Line(text, span, (), line.confidence, line.doubt, line.part)
