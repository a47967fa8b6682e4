"""The published answer, wherever in a problem it is printed."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from bank.answers import parse_answer
from bank.model import AnswerKind
from ingest.structure import cues
from ingest.structure.rows import Row, present

_CHOICE = r"(?:\(\s?[A-Ha-h1-6¢]\s?\)|(?-i:[A-H])\b\)?)"
_CHOICES = rf"(?P<value>{_CHOICE}(?:\s*(?:,|&|and)\s*{_CHOICE})*)"
_VERDICT = re.compile(
    rf"(?:\b(?:opti[o0]ns?|choices?)\s*|(?=\()){_CHOICES}\s*(?:is|are)\s*(?:the\s+)?"
    r"(?:correct|right|answer)(?: (?:answer|option|choice|one))?\.?",
    re.IGNORECASE,
)
_VERDICT_AFTER = re.compile(
    rf"\b(?:(?:correct|right) (?:option|choice|answer)s?|the answer)"
    rf"\s*(?:is|are|:)\s*:?\s*(?:option\s*)?{_CHOICES}(?![\w=]| =)\.?",
    re.IGNORECASE,
)
_CONCLUSION = re.compile(
    rf"(?:\b(?:hence|so|thus|therefore|i\.e\.),?|[,;∴⇒→]|=>)\s*(?:option|choice) {_CHOICES}\.?\s*$",
    re.IGNORECASE,
)
_FIELD = r"\s+[A-Z]\w+:"  # the "PTS:" that a test bank prints after its key
_LEADING_CHOICE = re.compile(
    rf"\s*(?:option\s*)?{_CHOICES}(?:\s*[.:]|\s*$|(?<=\))\s|(?={_FIELD}))", re.I
)
_INLINE_ANSWER = re.compile(
    r"(?<=[\s.?])[(\[]?(?:Ans(?:wer)?|ANS(?:WER)?)\s*[:.]-?\s*(?=[^\s)\]}])"
)
_INITIAL = re.compile(r"\s*A:\s*(?=\(?[A-Ea-e]\)?\s*$)")  # "A: c", under the last option
_LATE_OPTION = re.compile(r"(?<!\S)\(?[c-eC-E][.)]")
_ANSWER_TAG = re.compile(
    r"[\s.(\[]*(?:\\text\w*\{)?\s*\b(?:Ans(?:wer)?\b[.\s)\]}]*|[◄◀]\s*)$|\s*[◄◀]\s*$"
)
_BRACKETED = re.compile(
    r"(?:(?<=[.?] )|^)\s*\[(-?[\d.]+ (?!(?i:marks?|points?|pts?|min)|M\]|[A-Z]{3}|[A-Z][a-z]{2})"
    r"[^\]]{1,16})\]\s*$"
)
_BOXED = re.compile(r"\\boxed\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\}){1,200})\}")
_MAX_ANSWER_WORDS = 14
_VERDICT_REACH = 50
_PART_REACH = 100  # rows


@dataclass(frozen=True, slots=True)
class AnswerLine:
    """An answer found at ``index``, with what shares its row."""

    index: int
    value: Row
    before: Row | None = None
    after: Row | None = None
    rows: int = 1

    def rest(self, rows: Sequence[Row]) -> tuple[list[Row], list[Row]]:
        """The other rows, before the answer and after it."""
        return (
            [*rows[: self.index], *present(self.before)],
            [*present(self.after), *rows[self.index + self.rows :]],
        )


def find_answer_line(rows: Sequence[Row]) -> AnswerLine | None:
    """The one line such as "Ans: (b)". Several answer the parts, and stay where they are."""
    found = [line for index in range(len(rows)) if (line := _answer_at(rows, index))]
    if len(found) > 1 and not names_option(found[0].value):
        return None
    return found[0] if found else None


def find_answer_in_solution(rows: Sequence[Row], has_options: bool) -> Row | None:
    """The answer that a sentence of the solution names, or its one result tagged "Ans."."""
    if has_options and rows:
        opening = _LEADING_CHOICE.match(rows[0].plain)
        if opening and not any(re.match(r"\s*\(b\)", row.plain) for row in rows[1:]):
            return rows[0].cut(*opening.span("value"))
    for row in reversed(rows):
        found = _verdict_in(row)
        if found and (has_options or "opti" in found[0].lower()):
            return row.cut(*found.span("value"))
    if has_options:
        ends = [
            (row, found)
            for row in rows
            if (found := _CONCLUSION.search(row.plain, max(0, len(row.plain) - _VERDICT_REACH)))
        ]
        if len(ends) == 1:
            row, found = ends[0]
            return row.cut(*found.span("value"))
    return _boxed_result(rows, has_options) or _tagged_result(rows)


def _verdict_in(row: Row) -> re.Match[str] | None:
    lowered = row.plain.lower()
    if not any(word in lowered for word in ("correct", "right", "answer")):
        return None
    return _VERDICT.search(row.plain) or _VERDICT_AFTER.search(row.plain)


def _boxed_result(rows: Sequence[Row], has_options: bool) -> Row | None:
    boxes = [(row, box) for row in rows if "boxed" in row.text for box in _BOXED.finditer(row.text)]
    value = boxes[0][0].cut(*boxes[0][1].span(1)) if len(boxes) == 1 else None
    return value if value and has_options and names_option(value) else _if_number(value)


def _if_number(value: Row | None) -> Row | None:
    return value if value and parse_answer(value.line).kind is AnswerKind.NUMBER else None


def _tagged_result(rows: Sequence[Row]) -> Row | None:
    tagged = [
        (row, tag)
        for row in rows
        if ("Ans" in row.plain or row.words.endswith(("◄", "◀")))
        and (tag := _ANSWER_TAG.search(row.plain, max(0, len(row.plain) - 40)))
    ]
    if len(tagged) == 1 and "=" in tagged[0][0].plain:
        row, tag = tagged[0]
        return _if_number(row.cut(max(map(row.plain.rfind, "=≈")) + 1, tag.start()))
    return None


def states_verdict(row: Row) -> bool:
    """ "Option (B) is correct", near the start of the line."""
    return bool(_VERDICT.search(row.plain, 0, _VERDICT_REACH))


def names_option(value: Row) -> bool:
    return parse_answer(value.line, "ABCD").kind is AnswerKind.LETTERS


def _answer_at(rows: Sequence[Row], index: int) -> AnswerLine | None:
    row = rows[index]
    if verdict := _VERDICT.match(row.plain, len(row.plain) - len(row.plain.lstrip())):
        value = row.cut(*verdict.span("value"))
        return AnswerLine(index, value, after=row.cut(verdict.end())) if value else None
    mark = _answer_mark(rows, index)
    if not mark:
        return _bracketed(rows, index) if index + 1 == len(rows) else None
    before = row.cut(0, mark.start())
    end = len(row.plain.rstrip())
    if (
        mark[0].lstrip()[:1] in "(["
        and row.plain[end - 1] in ")]"
        and not re.search(r"[)\]]", mark[0])
    ):
        end -= 1
    if re.fullmatch(r"\s*[A-Ha-h]\.\)", row.plain[mark.end() : end]):
        end -= 1
    value = row.cut(mark.end(), end)
    if value is None:
        below = rows[index + 1] if index + 1 < len(rows) else None
        last = all(later.words.isdecimal() for later in rows[index + 2 : index + 4])  # page numbers
        if below and not before and _stands_alone(below, last):
            return AnswerLine(index, below, rows=2)
        return None
    choice = _LEADING_CHOICE.match(value.plain)
    rest = value.cut(choice.end()) if choice else None
    if choice and rest and re.match(_FIELD, value.plain[choice.end() :]):
        return AnswerLine(index, value.cut(0, choice.end()) or value, before, rest)
    if (
        choice
        and rest
        and (cues.has_equation(rest) or cues.solution_mark(rest) or not _is_short(rest))
    ):
        letter = value.cut(*choice.span("value"))
        below_it = rows[index : index + _PART_REACH]
        opens_part = choice["value"] == "(a)" and any("(b)" in r.plain for r in below_it)
        return AnswerLine(index, letter, before, rest) if letter and not opens_part else None
    if not _is_short(value) or cues.is_working(value):
        return None
    goes_on = index + 1 < len(rows) and not cues.solution_mark(rows[index + 1])
    if goes_on and not choice and (cues.has_equation(value) or _is_prose(value)):
        return None  # "Ans: Let d = 20 mm" opens the solution
    return AnswerLine(index, value, before)


def _answer_mark(rows: Sequence[Row], index: int) -> re.Match[str] | None:
    plain = rows[index].plain
    if mark := cues.ANSWER_MARK.match(plain):
        return mark
    initial = _INITIAL.match(plain)
    if initial and index and _LATE_OPTION.search(rows[index - 1].plain):
        return initial
    return _INLINE_ANSWER.search(plain) if "Ans" in plain or "ANS" in plain else None


def _bracketed(rows: Sequence[Row], index: int) -> AnswerLine | None:
    """An exercise that ends in its answer: "What is the frequency? [3.18 Hz]"."""
    row = rows[index]
    unworked = row.words.endswith("]") and not any(map(cues.is_calculation, rows))
    found = _BRACKETED.search(row.plain) if unworked else None
    value = _if_number(row.cut(*found.span(1))) if found else None
    return AnswerLine(index, value, row.cut(0, found.start())) if found and value else None


def _stands_alone(row: Row, last: bool) -> bool:
    kind = parse_answer(row.line).kind
    return kind is AnswerKind.LETTERS or (last and kind is not AnswerKind.EXPRESSION)


def _is_short(row: Row) -> bool:
    return len(row.plain.split()) <= _MAX_ANSWER_WORDS


def _is_prose(value: Row) -> bool:
    return (
        parse_answer(value.line, "ABCD1234").kind is AnswerKind.EXPRESSION and "$" not in value.text
    )
