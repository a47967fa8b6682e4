"""GIFT, Moodle's plain-text format."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from bank.decoding import decode, split_lines
from bank.model import Problem
from bank.notation import parse_unit
from bank.source import Line, Span
from ingest.formats.from_html import html_to_lines, looks_like_html, text_to_lines
from ingest.formats.grading import FULL_MARKS, category_path, right_positions, section_of
from ingest.formats.numeric import between, shown, to_decimal, within
from ingest.formats.places import place_questions
from ingest.formats.questions import BLANK, MarkedUp, Question, marked_up, one_line, to_problems
from ingest.formats.quiz_items import QuizItem, to_item
from ingest.formats.to_html import lines_to_html

_ESCAPED = re.compile(r"\\([\\~=#{}:]|n(?!(?:u|eq?|abla)\b))")  # \nu is LaTeX, not a new line
_CATEGORY = re.compile(r"\s*\$CATEGORY:(.*)", re.IGNORECASE)
_TITLE = re.compile(r"\s*::(.*?)::", re.DOTALL)
_FORMAT = re.compile(r"\s*\[(html|moodle|plain|markdown)\]", re.IGNORECASE)
_WEIGHT = re.compile(r"\s*%(-?[0-9]{1,3}(?:[.,][0-9]{1,20})?)%")
_TRUE_OR_FALSE = re.compile(r"\s*(T|TRUE|F|FALSE)\s*(?:#|\Z)", re.IGNORECASE)
_LINE_BREAK = "\x1e"  # stands for an escaped "\n", which is on the same line of the file
_LONGEST_UNIT = 24


class _MalformedError(Exception):
    """Why a block is no question."""


@dataclass(frozen=True, slots=True)
class _Text:
    """A stretch of a question. In ``signs`` each escape is blanked, so a sign there is syntax."""

    raw: str
    signs: str
    line: int
    column: int = 0
    form: str = "moodle"

    @classmethod
    def of(cls, raw: str, line: int) -> _Text:
        return cls(raw, _ESCAPED.sub("__", raw), line)

    @property
    def span(self) -> Span:
        return Span(self.line, self.column)

    @property
    def words(self) -> str:
        return " ".join(self._unescaped().split())

    def cut(self, start: int, end: int | None = None) -> _Text:
        breaks = self.raw.count("\n", 0, start)
        column = start - self.raw.rfind("\n", 0, start) - 1 + (0 if breaks else self.column)
        return _Text(
            self.raw[start:end], self.signs[start:end], self.line + breaks, column, self.form
        )

    def partition(self, sign: str) -> tuple[_Text, _Text]:
        at = self.signs.find(sign)
        at = len(self.raw) if at < 0 else at
        return self.cut(0, at), self.cut(min(at + len(sign), len(self.raw)))

    def formatted(self) -> _Text:
        named = _FORMAT.match(self.signs)
        return replace(self.cut(named.end()), form=named[1].lower()) if named else self

    def lines(self) -> list[Line]:
        body = self.formatted()
        text = body._unescaped()
        if body.form == "html" or (body.form != "plain" and looks_like_html(text)):
            keeps = body.form != "html"
            text = text.replace(_LINE_BREAK, "<br>" if keeps else " ")
            return html_to_lines(text, body.line, keep_breaks=keeps)
        return [
            Line(row.strip(), line.span)
            for line in text_to_lines(text, body.line)
            for row in line.text.split(_LINE_BREAK)
            if row.strip()
        ]

    def _unescaped(self) -> str:
        return _ESCAPED.sub(lambda found: _LINE_BREAK if found[1] == "n" else found[1], self.raw)


@dataclass(frozen=True, slots=True)
class _Answer:
    mark: Span
    weight: float
    text: _Text
    feedback: _Text


def read_gift(data: bytes, source: str) -> MarkedUp:
    rows = split_lines(decode(data, source).text)
    questions, losses = [], []
    for section, block in _blocks(rows):
        try:
            if question := _read_question(block, section):
                questions.append(question)
        except _MalformedError as error:
            losses.append(f"line {block.line}: {error}")
    place_questions(questions, {None: rows})
    return marked_up(source, "gift", to_problems(questions), losses)


def _blocks(rows: Sequence[str]) -> Iterator[tuple[str, _Text]]:
    section, first = "", 0
    block: list[str] = []
    for number, row in enumerate([*rows, ""], 1):
        category = _CATEGORY.match(row)
        if row.lstrip().startswith("//"):
            block += [""] if block else []
        elif row.strip() and not category:
            first = first if block else number
            block.append(row)
        elif block:
            yield section, _Text.of("\n".join(block), first)
            block = []
        section = section_of(category[1]) if category else section


def _read_question(block: _Text, section: str) -> Question | None:
    """None for a description, which asks nothing."""
    question = Question(span=block.span, section=section)
    if title := _TITLE.match(block.signs):
        question.name = html.unescape(block.cut(*title.span(1)).words)
        block = block.cut(title.end())
    block = block.formatted()
    opening, closing = block.signs.find("{"), block.signs.find("}")
    if opening < 0 and closing < 0:
        return None
    if not 0 <= opening < closing:
        raise _MalformedError("a brace has no partner (a blank line ends a GIFT question)")
    if block.signs.count("{") > 1 or block.signs.count("}") > 1:
        raise _MalformedError(
            "more than one pair of braces; write those of the text as \\{ and \\}"
        )
    before, after = block.cut(0, opening), block.cut(closing + 1)
    answers, feedback = block.cut(opening + 1, closing).partition("####")
    question.solution = feedback.lines() or None
    _read_answers(question, answers)
    trailing = one_line(after.lines(), after.span).text
    if answers.signs.lstrip().startswith("#") and question.answer and _is_unit(trailing):
        question.answer = replace(question.answer, text=f"{question.answer.text} {trailing}")
        trailing = ""
    if trailing:
        gap = BLANK + "\n" * answers.raw.count("\n")
        before = replace(before, raw=before.raw + gap + after.raw, signs=before.signs)
    question.statement = before.lines()
    return question


def _is_unit(text: str) -> bool:
    return 0 < len(text) <= _LONGEST_UNIT and text[-1] != "." and parse_unit(text) is not None


def _read_answers(question: Question, text: _Text) -> None:
    signs = text.signs.strip()
    if not signs:
        return
    if signs.startswith("#"):
        _read_typed(question, _split_answers(text.partition("#")[1], "=~"), numeric=True)
    elif "~" in signs:
        _read_choices(question, _split_answers(text, "=~", unmarked=0.0))
    elif verdict := _TRUE_OR_FALSE.match(signs):
        mark = Span(text.line, max(text.column - 1, 0))
        for word in ("True", "False"):
            question.add_choice([Line(word, mark)], mark, word[0] == verdict[1][0].upper())
    elif "=" in signs and "->" in signs:
        pairs = (answer.text.partition("->") for answer in _split_answers(text, "="))
        keys = [f"{one_line(a.lines(), a.span).text} → {b.words}" for a, b in pairs if a.words]
        question.answer = Line("; ".join(keys), text.span)
    else:
        _read_typed(question, _split_answers(text, "="), numeric=False)


def read_embedded(question: Question, kind: str, body: str, span: Span) -> None:
    """A cloze field of Moodle XML: only "~" parts its answers, and "=" marks a right one."""
    answers = _split_answers(_Text.of("~" + body, span.line or 1), "~")
    for index, answer in enumerate(answers):
        right = answer.text.signs.startswith("=")
        text, weight = answer.text.cut(right), FULL_MARKS if right else answer.weight
        answers[index] = _Answer(span, weight, text, answer.feedback)
    if kind.startswith("M") and not kind.startswith("MW"):
        _read_choices(question, answers)
    else:
        _read_typed(question, answers, numeric=kind.startswith("N"))


def _split_answers(text: _Text, marks: str, unmarked: float = FULL_MARKS) -> list[_Answer]:
    """``unmarked`` is the weight of an answer that stands before the first mark."""
    answers = []
    end = text  # where the last piece ended; counting lines from there keeps this linear
    for found in re.finditer(rf"[{marks}][^{marks}]*|[^{marks}]+", text.signs):
        piece = replace(end, raw=text.raw[found.start() : found.end()], signs=found[0])
        end = piece.cut(len(piece.raw))
        mark, weight = piece.span, {"=": FULL_MARKS, "~": 0.0}.get(found[0][0], unmarked)
        piece = piece.cut(int(found[0][0] in marks))
        if stated := _WEIGHT.match(piece.signs):
            piece, weight = piece.cut(stated.end()), float(to_decimal(stated[1]) or 0)
        answer, feedback = piece.partition("#")
        if answer.words:
            answers.append(_Answer(mark, weight, answer, feedback))
    return answers


def _read_choices(question: Question, answers: Sequence[_Answer]) -> None:
    weights = [answer.weight for answer in answers]
    right = set(right_positions(weights, several=FULL_MARKS not in weights))
    for position, answer in enumerate(answers):
        question.add_choice(answer.text.lines(), answer.mark, position in right)
        if position in right:
            question.add_feedback(answer.feedback.lines())


def _read_typed(question: Question, answers: Sequence[_Answer], numeric: bool) -> None:
    """The first of the best answers is the key; the others are spellings of it."""
    for position in right_positions([answer.weight for answer in answers], several=False)[:1]:
        text = answers[position].text
        key = text.words.replace("\\*", "*")
        if numeric and ".." in text.signs:
            key = between(*(end.words for end in text.partition("..")))
        elif numeric:
            key = within(*(part.words for part in text.partition(":")))
        question.answer = Line(key, Span(text.line))
        question.add_feedback(answers[position].feedback.lines())


def write_gift(problems: Sequence[Problem]) -> bytes:
    blocks, section = [], ""
    for problem in problems:
        if problem.section != section:
            section = problem.section
            blocks.append(f"$CATEGORY: {category_path(' '.join(section.split()))}")
        item = to_item(problem)
        rows = _answer_rows(problem, item)
        if problem.solution:
            rows.append(f"####{_html(problem.solution)}")
        name = _escape(html.escape(problem.label, quote=False))
        unit = item.numeric.unit if item.numeric and _is_unit(item.numeric.unit) else ""
        opening = f"::{name}::[html]{_html(item.statement)}{{{'#' if item.numeric else ''}"
        closing = f"}} {_escape(html.escape(unit, quote=False))}".rstrip()
        blocks.append("\n".join([opening, *(f"\t{row}" for row in rows), closing]))
    return ("\n\n".join(blocks) + "\n").encode(errors="replace")


def _answer_rows(problem: Problem, item: QuizItem) -> list[str]:
    if item.numeric:
        return [f"={shown(item.numeric.value)}:{shown(item.numeric.tolerance)}"]
    if item.short_answer:
        # "->" would make it a matching question, and a bare star is a wildcard.
        text = item.short_answer.replace("->", "→").replace("*", "\\*")
        return [f"=%100%{_escape(text)}"]
    right, wrong = ("=", "~") if item.share == "100" else (f"~%{item.share}%", f"~%{item.penalty}%")
    return [
        (right if is_right else wrong) + _html([option.printed])
        for option, is_right in zip(problem.options, item.right, strict=True)
    ]


def _html(lines: Sequence[Line]) -> str:
    return _escape(lines_to_html(lines))


def _escape(text: str) -> str:
    return re.sub(r"[\\~=#{}:]", r"\\\g<0>", " ".join(text.split()))
