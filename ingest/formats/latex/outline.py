"""Where each line of a LaTeX document goes: to a question, a choice, a solution or none."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import takewhile

from bank.source import Line, Span
from ingest.formats.counters import lettered
from ingest.formats.questions import Question
from ingest.structure.cues import SOLUTION_MARK
from ingest.structure.rows import lines_to_rows, present

_TITLE = re.compile(r"#{1,4} ")
_NUMBER = re.compile(r"\d+(?:[.-]\d+)*[a-z]?")


@dataclass(slots=True)
class Entry:
    question: Question
    kind: str  # "example", "problem"; "" for a solution that stands apart
    references: set[str] = field(default_factory=set)  # its \label, or the \ref of a solution
    parts: list[Question] = field(default_factory=list)


class Outline:
    def __init__(self, counters: Mapping[str, str]) -> None:
        """``counters`` are the document's own, each with the one that restarts it."""
        self.loose: list[Line] = []  # what belongs to no question
        self.entries: list[Entry] = []
        self.target = self.loose
        self.counts: Counter[str] = Counter()
        self._restarts = dict(counters)
        self._section = ""
        self._entry: Entry | None = None
        self._part: Question | None = None
        self._choice: tuple[Span, bool] | None = None
        self._unsolved = 0
        self._resumed = 0  # how many loose lines there were when the last entry ended

    @property
    def question(self) -> Question | None:
        return self._part or (self._entry.question if self._entry else None)

    @property
    def follows_question(self) -> bool:
        """Whether nothing has been written since the last question or solution ended."""
        return bool(self.entries) and not any(line.text for line in self.loose[self._resumed :])

    def heading(self, level: str, title: str, numbered: bool) -> None:
        if numbered:
            self.counts[level] += 1
            self.counts["section"] *= level != "chapter"
            for kind, within in self._restarts.items():
                self.counts[kind] *= within not in (level, "section" if level == "chapter" else "")
        if level == "chapter" or (level == "section" and not self.counts["chapter"]):
            self._section = title

    def is_counter(self, name: str) -> bool:
        return name in self._restarts or name in self.counts

    def step(self, counter: str) -> None:
        self.counts[counter] += 1
        for inner, within in self._restarts.items():
            self.counts[inner] *= within != counter

    def open_question(self, kind: str, span: Span, name: str = "", within: str = "") -> None:
        self.close_question()
        self._take_typed_solution()
        self.counts[kind] += 1
        self._restarts[kind] = within
        levels = {"chapter": ("chapter",), "section": ("chapter", "section")}.get(within, ())
        number = ".".join(
            str(self.counts[level]) for level in (*levels, kind) if self.counts[level]
        )
        self._entry = Entry(Question(name or number, span, self._section), kind)
        self.entries.append(self._entry)
        self.target = self._entry.question.statement

    def close_question(self) -> None:
        self.close_choice()
        if entry := self._entry:
            waits = entry.kind and entry.question.solution is None and not entry.question.choices
            self._unsolved += bool(waits) - (not entry.kind)
            self._resumed = len(self.loose)
        self._entry, self._part, self.target = None, None, self.loose

    def _take_typed_solution(self) -> None:
        """Text that opens with "Solution" after a question's environment, up to the next title."""
        if not self.entries or self.entries[-1].question.solution is not None:
            return
        after = [line for line in self.loose[self._resumed :] if line.text]
        rows = lines_to_rows(after[:1])
        if not rows or not (mark := SOLUTION_MARK.match(rows[0].plain)):
            return
        lines = list(takewhile(lambda line: not _TITLE.match(line.text), after[1:]))
        opening = [row.line for row in present(rows[0].cut(mark.end()))]
        self.entries[-1].question.solution = opening + lines
        self._unsolved = max(0, self._unsolved - 1)
        self.loose[self._resumed :] = after[1 + len(lines) :]

    def note_label(self, name: str) -> None:
        if self._entry and self._entry.kind:
            self._entry.references.add(name)

    def open_part(self, span: Span) -> None:
        if self._entry:
            self.close_choice()
            self._part = Question(lettered(len(self._entry.parts) + 1), span, self._section)
            self._entry.parts.append(self._part)
            self.target = self._part.statement

    def close_parts(self) -> None:
        self.close_choice()
        self._part = None
        self.target = self.question.statement if self.question else self.loose

    def open_choice(self, mark: Span, right: bool) -> None:
        if self.question:
            self.close_choice()
            self._choice, self.target = (mark, right), []

    def close_choice(self) -> None:
        if self._choice and self.question:
            self.question.add_choice(self.target, *self._choice)
            self.target = self.question.statement
        self._choice = None

    def expects_solution(self, title: str, in_list: bool) -> bool:
        """If not, a solution here follows a question that is only typed, as in a plain list."""
        if self.question or _NUMBER.search(title) or "ref" in title:
            return True
        return self.follows_question or (self._unsolved > 0 and not in_list)

    def open_solution(self, span: Span, title: str) -> bool:
        """Returns whether it stands apart from any question."""
        self.close_choice()
        apart = self.question is None
        if apart:
            number = _NUMBER.search(title) if "\\" not in title else None
            question = Question(number[0] if number else "", span, self._section)
            self._entry = Entry(question, "", set(re.findall(r"\\\w*ref(\S+)", title)))
            self.entries.append(self._entry)
        assert self.question is not None
        self.target = self.question.solution = self.question.solution or []
        return apart

    def close_solution(self, apart: bool) -> None:
        self.close_choice()
        if apart or self.question is None:
            self.close_question()
        else:
            self.target = self.question.statement

    def questions(self) -> Iterator[Question]:
        self.close_question()
        self._take_typed_solution()
        entries = _with_solutions(self.entries)
        kinds = {entry.kind for entry in entries if entry.kind}
        for entry in entries:
            question = entry.question
            if len(kinds) > 1 and entry.kind:  # Example 1 and Problem 1 are not the same
                question.section = ": ".join(filter(None, (question.section, entry.kind.title())))
            yield from _with_parts(question, entry.parts)


def _with_solutions(entries: list[Entry]) -> list[Entry]:
    """A solution goes to the question it names; a run of them, to as many questions before it."""
    named: dict[str, Entry] = {}
    kept: list[Entry] = []
    unsolved: list[Entry] = []
    run: list[Entry] = []
    for entry in [*entries, Entry(Question(), "end")]:
        names = [entry.question.name, *sorted(entry.references)]
        if not entry.kind:
            if owner := next((named[name] for name in names if name in named), None):
                _add_solution(owner, entry)
            else:
                run.append(entry)
            continue
        if run:
            waiting = [other for other in unsolved if other.question.solution is None]
            owners = waiting if len(waiting) == len(run) else unsolved[-1:] * len(run)
            if len(run) > 1 and len(waiting) not in (1, len(run)):
                owners = []  # which goes with which cannot be told
            for owner, solution in zip(owners, run, strict=False):
                _add_solution(owner, solution)
            kept += run[len(owners) :]
            unsolved, run = [], []
        named.update(dict.fromkeys(filter(None, names), entry))
        unsolved.append(entry)
        kept.append(entry)
    return kept[:-1]


def _add_solution(owner: Entry, solution: Entry) -> None:
    lines = solution.question.solution or []
    owner.question.solution = [*(owner.question.solution or ()), *lines]


def _with_parts(question: Question, parts: list[Question]) -> Iterator[Question]:
    """Parts with keys of their own are problems that share a statement; others are one problem."""
    if any(part.choices or part.answer for part in parts):
        parts[-1].solution = [*(parts[-1].solution or ()), *(question.solution or ())] or None
        for part in parts:
            yield replace(part, name=question.name + part.name, shared=tuple(question.statement))
        return
    worked = [line for part in parts if part.solution for line in _opened(part, part.solution)]
    question.statement += [line for part in parts for line in _opened(part, part.statement)]
    if worked:
        question.solution = worked + (question.solution or [])
    yield question


def _opened(part: Question, lines: list[Line]) -> list[Line]:
    if not lines or lines[0].text.startswith("$$"):
        return [Line(f"({part.name})", lines[0].span if lines else part.span), *lines]
    return [replace(lines[0], text=f"({part.name}) {lines[0].text}"), *lines[1:]]
