"""A table's rows to questions."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest
from string import ascii_uppercase

from bank.answers import parse_answer
from bank.errors import InputError
from bank.model import Problem
from bank.notation.alphabet import fold
from bank.source import Line, Span
from ingest.formats.from_html import html_to_lines, text_to_lines
from ingest.formats.numeric import to_decimal, within
from ingest.formats.questions import NotABankError, Question, one_line, to_problems
from ingest.formats.sheets.columns import ANSWER_ROLES, ColumnMap, Layout, find_layout, option_named
from ingest.formats.unmarked import with_typed_parts

HEADER_REACH = 30  # rows with something in them, among which the header is sought
_HTML = re.compile(r"\s*<(?:p|div|span|table|ul|ol)\b[^<>]*>.*>\s*", re.DOTALL | re.IGNORECASE)
_OPTION_MARK = re.compile(r"(?:^|(?<=[\s;|,]))\(?([A-Ha-h])[.)]\s+")
_YES = {"yes", "y", "true", "1", "1.0", "100", "x", "*", "✓", "✔", "correct", "right"}
_NO = {"no", "n", "false", "0", "0.0", "", "-", "incorrect", "wrong"}
# A list as Python or JSON writes it.
_QUOTED = r"""'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*\""""
_LISTED = re.compile(rf"\[\s*(?:(?:{_QUOTED}),?\s*){{2,}}\]")
_LETTER_AND_TEXT = re.compile(r"([A-H]) ?[-–] ?(.+)")
_POSITIONS = re.compile(r"[0-9]{1,2}(?:\.0|(?:\s*[,;&]\s*[0-9]{1,2})*)")


@dataclass(frozen=True, slots=True)
class Row:
    number: int | None  # of its first line in a text file; in a workbook, of the row
    cells: tuple[str, ...]
    spans_lines: bool = False  # a line break in a cell is one in the file

    def text(self, column: int | None) -> str:
        return self.cells[column].strip() if column is not None and column < len(self.cells) else ""

    def lines(self, column: int | None) -> list[Line]:
        if column is None or not self.text(column):
            return []
        cell = self.cells[column]
        first = last = self.number
        if self.spans_lines and self.number:
            first = self.number + sum(earlier.count("\n") for earlier in self.cells[:column])
            last = first + cell.count("\n")
        if _HTML.fullmatch(cell):
            return html_to_lines(cell, first, last)
        return text_to_lines(cell, first, last)

    def line(self, column: int | None) -> Line:
        return one_line(self.lines(column), Span(self.number))


def find_header(rows: Sequence[Row], mapped: ColumnMap) -> tuple[int, Layout] | None:
    """A title or instructions may stand above it."""
    for index, row in enumerate(rows[:HEADER_REACH]):
        layout = find_layout(row.cells, mapped)
        # Columns mapped by their letters fit any row, a title's too.
        is_title = sum(map(bool, row.cells)) == 1 < len(row.cells)
        if layout and not is_title and (layout.is_bank or (mapped and "question" in layout.roles)):
            below = rows[index + 1 : index + 2]
            both = _with_second_row(row, below[0], layout, mapped) if below else None
            return (index + 1, both) if both else (index, layout)
    return None


def _with_second_row(row: Row, below: Row, layout: Layout, mapped: ColumnMap) -> Layout | None:
    """A merged cell "Options" over the headings A, B, C and D."""
    own = find_layout(below.cells, ())
    if below.text(layout.roles["question"]) or not (own and own.options):
        return None
    cells = [lower or upper for upper, lower in zip_longest(row.cells, below.cells, fillvalue="")]
    both = find_layout(cells, mapped)
    return replace(both, header_rows=2) if both and both.options and both.is_bank else None


def no_header(source: str, mapped: ColumnMap) -> NotABankError:
    if mapped:
        headings = ", ".join(repr(heading) for _, heading in mapped)
        return NotABankError(source, f"no row has a question column and the headings {headings}")
    return NotABankError(
        source,
        "no row has headings such as Question and Answer; "
        "name the columns with --column question=HEADING --column answer=HEADING",
    )


def rows_to_questions(
    header: Row, rows: Sequence[Row], layout: Layout, source: str, section: str = ""
) -> list[Question]:
    """A row that repeats the header, or has no question, key or solution, is passed over."""
    content = [layout.roles.get(role) for role in ("question", "solution", *ANSWER_ROLES)]
    groups = _by_question([row for row in rows if row.cells != header.cells], layout)
    groups = [group for group in groups if any(map(group[0].text, content))]
    rows = [group[0] for group in groups]
    layout = _with_solution_as_key(rows, layout)
    questions = [_to_question(row, layout, section) for row in rows]
    for question, group in zip(questions, groups, strict=True):
        if len(group) > 1:
            _take_option_rows(question, group, layout)
        _take_starred(question)
    if all(re.fullmatch(r"(?:[0-9]+\.0)?", question.name) for question in questions):
        for question in questions:  # a column of whole numbers that a program took for floats
            question.name = question.name.removesuffix(".0")
    if layout.distractors:
        for question, row in zip(questions, rows, strict=True):
            _add_distractors(question, row, layout)
    else:
        _resolve_keys(questions, layout.key_role or "answer", source)
    return questions


def _with_solution_as_key(rows: Sequence[Row], layout: Layout) -> Layout:
    """A column headed Solution that holds only the letters of options is the key."""
    roles = dict(layout.roles)
    cells = {row.text(roles.get("solution")).strip("()").upper() for row in rows} - {""}
    if cells and cells <= layout.options.keys() and not layout.key_role:
        roles["answer"] = roles.pop("solution")
    return replace(layout, roles=roles)


def to_sheet_problems(questions: Sequence[Question]) -> list[Problem]:
    """A key that is a letter may name an option typed into the question's own cell."""
    problems = to_problems(questions)
    return [with_typed_parts(p) if p.answer and p.answer.letters else p for p in problems]


def _to_question(row: Row, layout: Layout, section: str) -> Question:
    column = layout.roles.get
    question = Question(
        row.text(column("label")), Span(row.number), row.text(column("section")) or section
    )
    question.statement = row.lines(column("question"))
    question.shared = tuple(row.lines(column("passage")))
    working = (column("solution"), *layout.steps)
    question.solution = [line for at in working for line in row.lines(at)] or None
    filled = {letter: at for letter, at in layout.options.items() if row.text(at)}
    question.letters = list(filled)
    question.choices = [row.line(at) for at in filled.values()]
    if not filled:
        question.choices = _split_options(row.lines(column("options")))
    elif len(filled) == 1 and len(several := _split_options(row.lines(*filled.values()))) > 1:
        question.choices, question.letters = several, ()  # in one cell, merged over the columns
    _drop_own_letters(question)
    key = row.line(layout.key_column)
    if key.text and not question.choices and to_decimal(key.text) is not None:
        text = f"{within(key.text, row.text(column('tolerance')))} {row.text(column('unit'))}"
        key = replace(key, text=text.strip())
    question.answer = key if key.text else None
    if not question.answer:
        flags = (row.text(layout.flags.get(letter)).lower() for letter in filled)
        question.right = [position for position, flag in enumerate(flags) if flag in _YES]
    return question


def _by_question(rows: Sequence[Row], layout: Layout) -> list[list[Row]]:
    """A row with a further option, under a question that it repeats or leaves blank, joins it."""
    groups: list[list[Row]] = []
    naming = [layout.roles.get(role) for role in ("question", "label")]
    for row in rows:
        first = groups[-1][0] if groups and not layout.options else None
        options = [r.text(layout.one_option) for r in (first, row) if r]
        is_option = len(set(options)) == 2 and all(options) and not _holds_several(row, layout)
        if first and is_option and all(row.text(c) in ("", first.text(c)) for c in naming):
            groups[-1].append(row)
        else:
            groups.append([row])
    return groups


def _holds_several(row: Row, layout: Layout) -> bool:
    return len(_split_options(row.lines(layout.one_option))) > 1


def _take_option_rows(question: Question, group: Sequence[Row], layout: Layout) -> None:
    """The key is in any of the rows, or is a yes or no beside each option."""
    question.choices = [row.line(layout.one_option) for row in group]
    _drop_own_letters(question)
    working = dict.fromkeys(row.text(layout.roles.get("solution")) for row in group)
    if len(working) > 1:  # not the first row's, repeated
        lines = [line for row in group for line in row.lines(layout.roles.get("solution"))]
        question.solution = lines or None
    keys = [row.line(layout.key_column) for row in group]
    flags = [key.text.lower() for key in keys]
    right = [position for position, flag in enumerate(flags) if flag in _YES]
    may_be_position = flags[0] == "1" and set(flags[1:]) <= {"", "1"}
    if set(flags) <= _YES | _NO and not may_be_position:
        question.right, question.answer = right, None
        question.key_span = keys[right[0]].span if right else None
    else:
        question.answer = next((key for key in keys if key.text), None)


def _take_starred(question: Question) -> None:
    """With no key, a star before an option marks it right."""
    starred = [at for at, c in enumerate(question.choices) if re.fullmatch(r"\*[^*]+", c.text)]
    if question.answer or question.right or not 0 < len(starred) < len(question.choices):
        return
    question.right = starred
    for at in starred:
        choice = question.choices[at]
        question.choices[at] = replace(choice, text=choice.text[1:].strip())


def _split_options(lines: list[Line]) -> list[Line]:
    """Options in one cell: on lines of their own, after their letters, or between bars."""
    if len(lines) != 1:
        return lines
    (line,) = lines
    marks = list(_OPTION_MARK.finditer(line.text))
    if _LISTED.fullmatch(line.text):
        pieces = [
            re.sub(r"\\([\\'\"])", r"\1", item[1:-1]) for item in re.findall(_QUOTED, line.text)
        ]
    elif len(marks) > 1 and ascii_uppercase.startswith("".join(mark[1] for mark in marks).upper()):
        pieces = [piece.strip(" ;|,") for piece in _OPTION_MARK.split(line.text)[2::2]]
    else:
        pieces = line.text.split("|" if "|" in line.text else ";")
    return [replace(line, text=piece.strip()) for piece in pieces if piece.strip()]


def _drop_own_letters(question: Question) -> None:
    marks = [_OPTION_MARK.match(choice.text) for choice in question.choices]
    letters = "".join(mark[1] if mark else "?" for mark in marks).upper()
    if len(letters) > 1 and ascii_uppercase.startswith(letters):
        question.choices = [
            replace(choice, text=_OPTION_MARK.sub("", choice.text, count=1))
            for choice in question.choices
        ]


def _add_distractors(question: Question, row: Row, layout: Layout) -> None:
    wrong = [row.line(column) for column in layout.distractors if row.text(column)]
    if wrong and question.answer:
        question.choices, question.letters = [question.answer, *wrong], ()
        question.right, question.answer = [0], None


def _resolve_keys(questions: Sequence[Question], role: str, source: str) -> None:
    """A key names an option by its letter, its position or its text; a column keeps to one way."""
    keyed = [(q, fold(q.answer.text)) for q in questions if q.choices and q.answer]
    numbers = [(q, key) for q, key in keyed if _POSITIONS.fullmatch(key)]
    first = 0 if any(key == "0" and not _by_text(q, key) for q, key in numbers) else 1
    by_position = role == "answer-number" or (
        role == "answer" and _are_positions(numbers, first, source, len(keyed))
    )
    for question, key in keyed:
        assert question.answer is not None
        letters = parse_answer(question.answer, question.letters or "A").letters
        if _POSITIONS.fullmatch(key):
            right = _by_position(question, key, first) if by_position else _by_text(question, key)
        else:
            right = _by_text(question, key) if role == "answer-text" or not letters else []
        if not (right or letters) and (named := option_named(key)) in question.letters:
            right = [question.letters.index(named)]  # the key is the heading of a column
        if not right and (both := _LETTER_AND_TEXT.fullmatch(key)):
            right = [
                at for at in _by_text(question, both[2]) if ascii_uppercase[at : at + 1] == both[1]
            ]
        if right:
            question.right, question.key_span = right, question.answer.span
        elif letters and letters[0].isalpha() and "1" in question.letters:
            question.letters = ()  # "Option 1" to "Option 4", with keys from A to D


def _are_positions(
    numbers: Sequence[tuple[Question, str]], first: int, source: str, keys: int
) -> bool:
    texts = sum(bool(_by_text(q, key)) for q, key in numbers)
    positions = sum(bool(_by_position(q, key, first)) for q, key in numbers)
    if positions == texts == keys:
        for question, key in numbers:
            if _by_text(question, key) != _by_position(question, key, first):
                raise InputError(
                    source,
                    f"{_where(question)}: the key {key} may be an option's position or its "
                    "text; say which with --column answer-number=HEADING or answer-text=HEADING",
                )
    return positions > texts or (positions == texts and positions * 2 > keys)


def _where(question: Question) -> str:
    return f"row {question.span.line}" if question.span.line else "in a table"


def _by_position(question: Question, key: str, first: int) -> list[int]:
    positions = [int(number) - first for number in re.findall("[0-9]+", key.removesuffix(".0"))]
    if "1" in question.letters:  # a blank option leaves a gap in the numbers
        named = [str(position + 1) for position in positions]
        fits = set(named) <= set(question.letters)
        return [question.letters.index(name) for name in named] if fits else []
    return positions if all(0 <= p < len(question.choices) for p in positions) else []


def _by_text(question: Question, key: str) -> list[int]:
    """The exact text before one that differs in case: "mPa" is not "MPa"."""
    texts = [" ".join(fold(choice.text).split()) for choice in question.choices]
    key = " ".join(key.split())
    exact = [position for position, text in enumerate(texts) if text == key]
    return (exact or [p for p, text in enumerate(texts) if text.lower() == key.lower()])[:1]
