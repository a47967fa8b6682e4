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
from ingest.structure.options import split_options
from ingest.structure.pairing import Draft
from ingest.structure.published import find_answer_in_solution, find_answer_line, names_option
from ingest.structure.rows import Row, present

_OPENING_WORDS = 80
_SENTENCE_END = re.compile(r"[.?]\s+(?=\S)")
_ADDS_DATA = re.compile(
    r"\s*(?:take|use|assume|neglect|ignore|given that|note|hint|the \w+ (?:is|are|has))\b", re.I
)


@dataclass(slots=True)
class _Pieces:
    statement: list[Row]
    solution: list[Row] | None = None
    answer: Row | None = None


def draft_to_problem(draft: Draft, section: str) -> Problem:
    everything = draft.question + (draft.solution or []) + (draft.shared[1] if draft.shared else [])
    pieces = _split_at_marks(_text_of(draft.question))
    if draft.solution is not None:
        _add_solution(pieces, _text_of(draft.solution))
    answer = draft.key or pieces.answer
    named = answer or find_answer_in_solution(pieces.solution or (), has_options=False)
    keyed = named is not None and (
        names_option(named) or bool(re.fullmatch(r"\([1-5]\)", named.words))
    )
    choices = None
    if not draft.among_solutions or pieces.solution is not None:
        choices = split_options(pieces.statement, keyed, _has_parts(pieces.solution or ()))
    if choices:
        pieces.statement = choices.stem
        _place_trailing(pieces, choices.after)
    elif not pieces.solution and draft.solution is None:
        _split_by_evidence(pieces, draft.among_solutions)
    options = choices.options if choices else ()
    answer = answer or find_answer_in_solution(pieces.solution or (), bool(options))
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


def _split_at_marks(rows: list[Row]) -> _Pieces:
    """Divide at "Solution" or at the answer, whichever comes first."""
    pieces = _Pieces(rows)
    for index, row in enumerate(rows):
        if mark := cues.solution_mark(row):
            pieces.statement = [*rows[:index], *present(row.cut(0, mark[0]))]
            pieces.solution = [*present(row.cut(mark[1])), *rows[index + 1 :]]
            break
    if found := find_answer_line(pieces.statement):
        pieces.answer = found.value
        pieces.statement, after = found.rest(pieces.statement)
        after = [row for row in after if not is_filler(row)]
        if any(re.search(r"[^\W\d]{3}|\d", row.plain) for row in after):  # more than specks
            pieces.solution = after + (pieces.solution or [])
    elif pieces.solution is None:
        _split_at_answer_heading(pieces)
    if pieces.answer is None:
        _take_answer_from_solution(pieces)
    return pieces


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


def _split_by_evidence(pieces: _Pieces, among_solutions: bool) -> None:
    """With no mark between them, the statement ends after its question, where working begins."""
    rows = pieces.statement
    work = _start_of_working(rows)
    if work is None:
        if among_solutions and (rows or not pieces.answer):
            pieces.statement, pieces.solution = [], rows
        return
    reach = min(work + 1, _opening_paragraph(rows) if among_solutions else len(rows))
    asking = [index for index in range(reach) if cues.asks(rows[index])]
    if not asking:
        if among_solutions or not _asks_after(rows, work):
            pieces.statement, pieces.solution = [], rows
    elif asking[0] == work:
        _split_row(pieces, work)
    else:
        end = _end_of_statement(rows, asking[0], work)
        pieces.statement, pieces.solution = rows[:end], rows[end:]


def _start_of_working(rows: Sequence[Row]) -> int | None:
    calculating = next((i for i, row in enumerate(rows) if cues.is_calculation(row)), None)
    if calculating is not None:
        return calculating
    asked = next((index + 1 for index, row in enumerate(rows) if cues.asks(row)), 0)
    converting = (
        index
        for index, row in enumerate(rows[asked:], asked)
        if cues.is_working(row) and row.text.count("=") > 1 and _is_equation(row)
    )
    return next(converting, None)


def _asks_after(rows: Sequence[Row], work: int) -> bool:
    """One calculation and then the question: the calculation is among the data."""
    later = rows[work + 1 :]
    return any(map(cues.asks, later)) and not any(map(cues.is_working, later))


def _opening_paragraph(rows: Sequence[Row]) -> int:
    """How many rows a restated question could take up."""
    opening = cues.first_words(rows, _OPENING_WORDS)
    return next((i for i, row in enumerate(opening) if i and row.after_blank), len(opening))


def _split_row(pieces: _Pieces, index: int) -> None:
    """Question and working share a paragraph."""
    rows = pieces.statement
    row = rows[index]
    for stop in _SENTENCE_END.finditer(row.plain[:2000]):
        head, tail = row.cut(0, stop.end()), row.cut(stop.end())
        if head and tail and cues.asks(head) and not cues.is_working(head):
            pieces.statement, pieces.solution = [*rows[:index], head], [tail, *rows[index + 1 :]]
            return
    pieces.statement, pieces.solution = rows[:index], rows[index:]


def _end_of_statement(rows: Sequence[Row], asking: int, work: int) -> int:
    end = asking + 1
    while end < work and _goes_on(rows[end - 1], rows[end]):
        end += 1
    return end


def _goes_on(above: Row, row: Row) -> bool:
    """Whether a row after the question is still part of the statement."""
    if cues.opens_with_given(row) or row.text.lstrip().startswith("$$"):
        return False
    wrapped = not row.after_blank and not cues.ends_sentence(above) and not _is_equation(row)
    listed = part_opened(row.line) is not None and not cues.has_equation(row)
    adds_data = bool(_ADDS_DATA.match(row.plain)) and row.words.endswith(".")
    return wrapped or listed or adds_data or cues.asks(row)


def _is_equation(row: Row) -> bool:
    return cues.has_equation(row) and len(re.findall(r"(?<!\\)\b[a-z]{3,}", row.plain)) < 3
