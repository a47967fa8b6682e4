"""The marks of a marking scheme do not add up to its total.

## What it does

Adds the marks printed at the ends of lines and compares the sum with the "Total" line under
them. Without such a line, it compares them with the marks that the question or its part carries.

It is silent where a scheme offers alternatives ("OR", "each", "any two", "max"), and where a line
of it ends in a number that cannot be read as marks.

## Why it matters

Examiners who follow the scheme give more or fewer marks than the paper promises.

## Example

    Free-body diagram     2 marks
    Reactions             3 marks
    Bending moment        4 marks
    Total                10 marks
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate

from bank.findings import Excerpt, Finding, Severity
from bank.source import Line
from checkers.case import Case

_AMOUNT = r"(?P<amount>(?<![\d./])(?:\d{1,3} ?(?:½|1/2)|½|1/2|\d{1,3}(?:\.\d{1,2})?))"
_CLOSE = r"(?:[\s$*.|]|</\w+>)*$"
_MARKS = re.compile(rf"{_AMOUNT}[\s$]*(?:marks?|mks?|points?|pts?)\b\.?\s*[)\]]?{_CLOSE}", re.I)
_SHORT_MARKS = re.compile(rf"[(\[]\s*{_AMOUNT}\s*[Mp]\s*[)\]]{_CLOSE}")
_TOTAL = re.compile(r"\W*(?:<\w+>)?total(?: marks?)?\b[^a-z\d]*(?:<\w+>)?\W*\d", re.IGNORECASE)
_ALTERNATIVES = re.compile(
    r"(?-i:\bOR\b)|^\W*or\W*$|\balternat|\bany (?:one|two|three|four|\d)|\bdeduct|\bbonus|"
    r"(?:each|per|max\w*|up to)\W+(?:\w+\W+){0,2}\d+\W*(?:marks?|points?)|"
    r"(?:marks?|points?) (?:each|per|for)|"
    r"[\d\]] ?[x×] ?\d[^=]{0,12}(?:marks?|M)\b|M\] ?[x×]",
    re.IGNORECASE,
)
_UNREADABLE_MARKS = re.compile(r"(?:\t|--|- -|—)[^=]{0,20}\d[^=]{0,12}$")
_TAIL = 60


@dataclass(frozen=True, slots=True)
class _Marks:
    value: Fraction
    at: Excerpt


def check(case: Case) -> Iterator[Finding]:
    problem = case.problem
    solution = problem.solution or ()
    if not any(map(_marks_on, problem.statement + solution)):
        return
    if any(_ALTERNATIVES.search(line.text) for line in problem.statement + solution):
        return
    totals = [*_against_total_lines(problem.statement), *_against_total_lines(solution)]
    for total, items in totals or _against_question(case):
        added = sum(item.value for item in items)
        if len(items) > 1 and added != total.value:
            terms = " + ".join(item.at.text for item in items)
            yield case.finding(
                __name__,
                Severity.WARNING,
                total.at,
                f"the marks add up to {float(added):g} ({terms}), not {total.at.text}",
                printed=total.at.text,
                expected=f"{float(added):g}",
                evidence=tuple(item.at for item in items),
            )


def _marks_on(line: Line) -> _Marks | None:
    tail = max(0, len(line.text) - _TAIL)
    found = _MARKS.search(line.text, tail) or _SHORT_MARKS.search(line.text, tail)
    if not found:
        return None
    whole, half = re.subn("½|1/2", "", found["amount"])
    value = Fraction(whole.strip() or 0) + Fraction(half, 2)
    return _Marks(value, Excerpt(line, *found.span("amount")))


def _against_total_lines(lines: Sequence[Line]) -> Iterator[tuple[_Marks, list[_Marks]]]:
    items: list[_Marks] = []
    subtotals = Fraction(0)
    legible = True
    for line in lines:
        marks = _marks_on(line)
        if _TOTAL.match(line.text):
            if marks:
                grand = subtotals + sum(item.value for item in items) == marks.value
                yield marks, items if legible and not grand else []
                subtotals += marks.value
            items, legible = [], True
        elif marks:
            items.append(marks)
        elif line.doubt or _UNREADABLE_MARKS.search(line.text[-_TAIL:]):
            legible = False


def _against_question(case: Case) -> Iterator[tuple[_Marks, list[_Marks]]]:
    problem = case.problem
    whole = [(problem.statement, problem.solution or ())]
    for statement, solution in whole + [(part.statement, part.solution) for part in problem.parts]:
        carried = list(filter(None, map(_marks_on, statement)))
        items = list(filter(None, map(_marks_on, solution)))
        unsure = any(
            line.doubt or (not _marks_on(line) and re.search(r"\b(?:marks?|points?)\b", line.text))
            for line in solution
        )
        if len(carried) != 1 or unsure:
            continue
        # A scheme may state its total, before or after the items, without calling it one.
        values = [item.value for item in items]
        if carried[0].value not in (*accumulate(values), *values):
            yield carried[0], items
        if statement is problem.statement:
            return
