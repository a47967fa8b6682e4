"""One problem's rows sorted into statement, options, answer and solution."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from bank.answers import parse_answer
from bank.model import Answer, Option, Problem, SharedData
from bank.parts import mark_parts, part_opened
from ingest.structure import cues
from ingest.structure.banners import is_filler
from ingest.structure.habits import split_at_opening, usual_opening
from ingest.structure.markers import loose_lists, marked_lists
from ingest.structure.options import end_of_options, split_options
from ingest.structure.pairing import Draft, Section
from ingest.structure.published import find_answer_in_solution, find_answer_line, names_option
from ingest.structure.rows import Row, present
from ingest.structure.unmarked import split_after_opening, split_unmarked

_LETTERED_LINE = re.compile(r"\(?[A-Ea-e][.)]\s+(.+)")
_NUMBERED_KEY = re.compile(r"\([1-5]\)|\(?(?:i{1,3}|iv)\)?|[①-⑤]")


@dataclass(slots=True)
class _Pieces:
    statement: list[Row]
    solution: list[Row] | None = None
    answer: Row | None = None


@dataclass(frozen=True, slots=True)
class _Habits:
    """What most problems of a section have."""

    opening: str | None  # the book's own word for "Solution"
    statement: bool = False
    solution: bool = False  # one that runs straight on from the statement

    def are_broken_by(self, problem: Problem) -> bool:
        unsolved = self.solution and problem.solution is None
        return unsolved or (self.statement and not problem.statement)


def section_to_problems(section: Section) -> list[Problem]:
    """A problem that does not show where its solution begins is read as most of the others are."""
    unmarked = [draft.question for draft in section.drafts if not _is_marked(draft)]
    habits = _Habits(opening=usual_opening(unmarked))
    problems = [_to_problem(draft, section.title, habits) for draft in section.drafts]
    solved = sum(problem.solution is not None for problem in problems)
    stated = sum(bool(problem.statement) for problem in problems)
    habits = replace(
        habits,
        statement=stated * 2 > len(problems),
        solution=solved * 2 > len(problems) == len(unmarked),
    )
    return [
        _to_problem(draft, section.title, habits) if habits.are_broken_by(problem) else problem
        for draft, problem in zip(section.drafts, problems, strict=True)
    ]


def _is_marked(draft: Draft) -> bool:
    return draft.solution is not None or any(map(cues.solution_mark, draft.question))


def _to_problem(draft: Draft, section: str, habits: _Habits) -> Problem:
    everything = draft.question + (draft.solution or []) + (draft.shared[1] if draft.shared else [])
    pieces = _split_at_marks(_text_of(draft.question), habits.opening)
    if draft.solution is not None:
        _add_solution(pieces, _text_of(draft.solution))
    answer = draft.key or pieces.answer
    marked_solution = pieces.solution
    named = answer or find_answer_in_solution(marked_solution or (), has_options=False)
    keyed = named is not None and _picks_an_option(named, pieces.statement)
    choices = None
    if not draft.among_solutions or pieces.solution is not None:
        choices = split_options(pieces.statement, keyed, _has_parts(pieces.solution or ()))
    if choices:
        pieces.statement = choices.stem
        answer = answer or choices.ticked
        _place_trailing(pieces, choices.after)
    elif not pieces.solution and draft.solution is None:
        split = split_unmarked(pieces.statement, draft.among_solutions, habits.solution)
        if habits.statement and split and not split[0]:
            split = split_after_opening(pieces.statement) or split
        if split and (split[1] or not pieces.answer):
            pieces.statement, pieces.solution = split
    options = choices.options if choices else ()
    if options or pieces.solution is not marked_solution:
        named = answer or find_answer_in_solution(pieces.solution or (), bool(options))
    answer = answer or named
    published = parse_answer(answer.line, [o.letter for o in options]) if answer else None
    shared = None
    if draft.shared:
        shared = SharedData(draft.shared[0], tuple(row.line for row in _text_of(draft.shared[1])))
    return Problem(
        label=draft.label,
        span=draft.span,
        section=section,
        statement=mark_parts([row.line for row in pieces.statement]),
        options=options,
        answer=published and _doubted_if_option_lost(published, options),
        solution=None
        if pieces.solution is None
        else mark_parts([row.line for row in pieces.solution]),
        shared=shared,
        figures=tuple(row.line.span for row in everything if cues.is_figure(row)),
    )


def _picks_an_option(key: Row, statement: Sequence[Row]) -> bool:
    """By its letter, its number or its whole text."""
    if names_option(key) or _NUMBERED_KEY.fullmatch(key.words):
        return True
    items = (_LETTERED_LINE.fullmatch(row.words) for row in statement)
    return any(item and item[1] == key.words for item in items)


def _doubted_if_option_lost(answer: Answer, options: Sequence[Option]) -> Answer:
    """A key to an option that is not there is an erratum in print, but a misread on a scan."""
    letters = {option.letter for option in options}
    scanned = any(option.printed.confidence is not None for option in options)
    if not scanned or letters >= set(answer.letters):
        return answer
    return replace(
        answer, printed=replace(answer.printed, doubt="an option may not have been read")
    )


def _has_parts(rows: Sequence[Row]) -> bool:
    return {"a", "b"} <= {part_opened(row.line) for row in rows}


def _text_of(rows: Sequence[Row]) -> list[Row]:
    """Without figures and their captions."""
    return [
        row
        for above, row in pairwise([None, *rows])
        if row and not cues.is_figure(row) and not (above and cues.is_caption(row, above))
    ]


def _split_at_marks(rows: list[Row], opening: str | None = None) -> _Pieces:
    """Divide at "Solution" or at the answer, whichever comes first."""
    pieces = _Pieces(rows)
    for index, row in enumerate(rows):
        if mark := cues.solution_mark(row):
            pieces.statement = [*rows[:index], *present(row.cut(0, mark[0]))]
            pieces.solution = [*present(row.cut(mark[1])), *rows[index + 1 :]]
            break
    if opening and pieces.solution is None and (split := split_at_opening(rows, opening)):
        pieces.statement, pieces.solution = split
    if found := find_answer_line(pieces.statement):
        pieces.answer = found.value
        pieces.statement, after = found.rest(pieces.statement)
        after = [row for row in after if not is_filler(row)]
        if names_option(found.value) and (end := _end_of_late_options(pieces.statement, after)):
            pieces.statement, after = pieces.statement + after[:end], after[end:]
        if any(re.search(r"[^\W\d]{3}|\d", row.plain) for row in after):  # more than specks
            pieces.solution = after + (pieces.solution or [])
    elif pieces.solution is None:
        _split_at_answer_heading(pieces)
    if pieces.answer is None:
        _take_answer_from_solution(pieces)
    return pieces


def _end_of_late_options(statement: Sequence[Row], after: Sequence[Row]) -> int | None:
    """Where the key is printed beside the question, the options come straight after it."""
    opens = bool(after) and re.match(r"\s*\(?[Aa][.)]", after[0].plain)
    if not opens or not statement or any(marked_lists(statement)) or any(loose_lists(statement)):
        return None
    end = end_of_options(after)
    return None if any(map(cues.is_working, after[:end])) else end


def _split_at_answer_heading(pieces: _Pieces) -> None:
    """ "Answer:" above working is a solution's heading, unless working came before it."""
    rows = pieces.statement
    for index, row in enumerate(rows):
        if mark := cues.ANSWER_MARK.match(row.plain):
            if sum(map(cues.is_working, rows[:index])) <= sum(map(cues.is_working, rows[index:])):
                pieces.statement = rows[:index]
                pieces.solution = [*present(row.cut(mark.end())), *rows[index + 1 :]]
            return


def _take_answer_from_solution(pieces: _Pieces) -> None:
    if pieces.solution and (found := find_answer_line(pieces.solution)):
        pieces.answer = found.value
        if not cues.has_equation(found.value):  # "Ans: F = 12 N" is also the working's last claim
            before, after = found.rest(pieces.solution)
            pieces.solution = (before + after) or None


def _add_solution(pieces: _Pieces, rows: list[Row]) -> None:
    """Add a solution that has a heading of its own. It may restate the question."""
    own = _split_at_marks(rows)
    restated = own.solution is not None and any(map(cues.asks, own.statement))
    if restated and not any(map(cues.is_working, own.statement)):
        pieces.statement = pieces.statement or own.statement
        own.statement = []
    added = own.statement + (own.solution or [])
    if len(added) == 1 and not own.answer and _is_bare_answer(added[0]):
        own.answer, added = added[0], []
    pieces.answer = pieces.answer or own.answer
    if added or not own.answer:
        pieces.solution = (pieces.solution or []) + added


def _is_bare_answer(row: Row) -> bool:
    answer = parse_answer(row.line)
    return bool(answer.letters or answer.low) and not cues.has_equation(row)


def _place_trailing(pieces: _Pieces, rows: Sequence[Row]) -> None:
    """What follows the options is unmarked working, or more of the statement."""
    rows = [row for row in rows if not is_filler(row)]
    if any(map(cues.is_working, rows)):
        pieces.solution = rows + (pieces.solution or [])
    else:
        pieces.statement += rows
