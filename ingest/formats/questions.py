"""What every reader of marked-up questions fills in, and the problems that come of it."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from string import ascii_uppercase

from bank.answers import parse_answer
from bank.errors import InputError
from bank.model import Answer, AnswerKind, Option, Problem, SharedData
from bank.parts import mark_parts
from bank.source import Line, Span, Transcript, Unread

FIGURE = "![figure]()"
BLANK = "_____"
_LONGEST_NAME = 80  # a longer one is the question itself, which quiz tools use by default
_NUMBERED_NAME = re.compile(
    r"(?:q|question|problem|prob|example|exercise|no)?[ .#]*(\d+(?:[.-]\d+)*[a-z]?)[.)]?", re.I
)


class NotABankError(InputError):
    """A sound file that holds something other than questions. In a folder it is passed over."""


@dataclass(frozen=True, slots=True)
class MarkedUp(Transcript):
    """A transcript of a file whose markup says what its problems are."""

    problems: tuple[Problem, ...] = ()


@dataclass(slots=True)
class Question:
    name: str = ""
    span: Span = field(default_factory=Span)
    section: str = ""
    statement: list[Line] = field(default_factory=list)
    choices: list[Line] = field(default_factory=list)
    letters: Sequence[str] = ()  # of the choices, where they are not A, B, C
    right: list[int] = field(default_factory=list)  # positions among the choices
    key_span: Span | None = None  # of the mark on the first right choice
    answer: Line | None = None  # a key that is printed, not marked
    solution: list[Line] | None = None
    shared: tuple[Line, ...] = ()

    def add_choice(self, lines: Sequence[Line], mark: Span, right: bool) -> None:
        if right:
            self.right.append(len(self.choices))
            self.key_span = self.key_span or mark
        self.choices.append(one_line(lines, mark))

    def add_feedback(self, lines: Sequence[Line]) -> None:
        """What a right answer is told is part of the solution, unless it is only praise."""
        if any(re.search(r"[=≈\d]", line.text) for line in lines):
            self.solution = [*(self.solution or ()), *lines]

    def number_choices(self) -> None:
        self.letters = _digits(len(self.choices))


def one_line(lines: Sequence[Line], fallback: Span) -> Line:
    if not lines:
        return Line("", fallback)
    doubt = next((line.doubt for line in lines if line.doubt), None)
    return replace(lines[0], text=" ".join(line.text for line in lines), doubt=doubt)


def marked_up(
    source: str, reader: str, problems: Sequence[Problem], losses: Iterable[str] = ()
) -> MarkedUp:
    unread = tuple(Unread(source, cause) for cause in losses)
    if not problems:
        if unread:
            raise InputError(source, f"no question could be read: {unread[0].cause}")
        raise NotABankError(source, "it holds no questions")
    return MarkedUp(source, tuple(_as_markdown(problems)), unread, (reader,), tuple(problems))


def to_problems(questions: Sequence[Question]) -> list[Problem]:
    problems = [to_problem(*pair) for pair in zip(questions, _labels(questions), strict=True)]
    linked: dict[tuple[str, ...], list[int]] = {}
    for index, question in enumerate(questions):
        if question.shared:
            texts = (question.section, *(line.text for line in question.shared))
            linked.setdefault(texts, []).append(index)
    for members in linked.values():
        statement = questions[members[0]].shared
        shared = SharedData(tuple(problems[i].label for i in members), _text_of(statement))
        for index in members:
            problems[index] = replace(problems[index], shared=shared)
    return problems


def to_problem(question: Question, label: str) -> Problem:
    count = len(question.choices)
    letters = question.letters or (
        tuple(ascii_uppercase[:count]) if count <= len(ascii_uppercase) else _digits(count)
    )
    everything = [*question.shared, *question.statement, *question.choices]
    everything += question.solution or ()
    return Problem(
        label=label,
        span=question.span,
        section=question.section,
        statement=mark_parts(_text_of(question.statement)),
        options=tuple(map(Option, letters, map(_doubted_if_drawn, question.choices))),
        answer=_answer(question, letters),
        solution=None if question.solution is None else mark_parts(_text_of(question.solution)),
        figures=tuple(line.span for line in everything if FIGURE in line.text),
    )


def _digits(count: int) -> tuple[str, ...]:
    return tuple(str(number) for number in range(1, count + 1))


def _text_of(lines: Iterable[Line]) -> tuple[Line, ...]:
    return tuple(line for line in lines if line.text.strip() not in ("", FIGURE))


def _doubted_if_drawn(choice: Line) -> Line:
    return replace(choice, doubt="the option is a figure") if FIGURE in choice.text else choice


def _answer(question: Question, letters: Sequence[str]) -> Answer | None:
    if question.right:
        named = tuple(letters[position] for position in question.right)
        printed = Line(", ".join(named), question.key_span or question.span)
        return Answer(AnswerKind.LETTERS, printed, named)
    if question.answer and question.answer.text.strip():
        text = re.sub(r"[\r\n]", " ", question.answer.text)
        return parse_answer(replace(question.answer, text=text), letters)
    return None


def _labels(questions: Sequence[Question]) -> Iterator[str]:
    """Names where there are some, else positions. Only a repeated number is left repeated."""
    names = [" ".join(q.name.split()) if len(q.name) <= _LONGEST_NAME else "" for q in questions]
    if len(names) > 1 and len(set(names)) == 1 and not _NUMBERED_NAME.fullmatch(names[0]):
        names = [""] * len(names)  # every one is called "Question"
    unnamed = "unnumbered-" if any(names) else ""
    seen: Counter[tuple[str, str]] = Counter()
    for position, (question, name) in enumerate(zip(questions, names, strict=True), 1):
        seen[question.section, name] += 1
        if not name:
            yield f"{unnamed}{position}"
        elif number := _NUMBERED_NAME.fullmatch(name):
            yield number[1]
        else:
            times = seen[question.section, name]
            yield name if times == 1 else f"{name} ({times})"


def _as_markdown(problems: Sequence[Problem]) -> Iterator[Line]:
    section = ""
    for problem in problems:
        gap = Line("", problem.span)
        if problem.section != section:
            section = problem.section
            yield from (Line(f"# {section}", problem.span), gap)
        yield from (Line(f"## Problem {problem.label}", problem.span), gap)
        yield from problem.shared.statement if problem.shared else ()
        yield from problem.statement
        yield from (_after(f"({o.letter}) ", o.printed) for o in problem.options)
        if problem.answer:
            yield from (gap, _after("Answer: ", problem.answer.printed))
        if problem.solution is not None:
            yield from (gap, Line("**Solution**", problem.span), gap, *problem.solution)
        yield gap


def _after(opening: str, line: Line) -> Line:
    return replace(line, text=opening + line.text)
