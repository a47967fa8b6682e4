"""The same question is set twice, with other data or another answer.

## What it does

Finds questions with the same wording, in one document or across all that are checked together.
Layout, markup, the order of options and tags such as "[2 marks]" make no difference.

| The second has | Severity |
|---|---|
| the same data and another answer | warning; a note if a figure may tell them apart |
| other data and the same answer | warning, as the key may not have been updated |
| one number changed, and another answer | note |
| the same data and answer, or the same data in slightly other words | note |

Wording that comes with many sets of data is a template, and only its exact repeats are reported.
Questions are matched by fingerprint, so the time grows in step with their number.

## Why it matters

Of two answers to one question, one is wrong. A copy with new data often keeps its old key.

## Example

    Q3   A 2 kg block is lifted 5 m. Find the work done against gravity.   Ans: 98.1 J
    Q41  A 2 kg block is lifted 5 m. Find the work done against gravity.   Ans: 89.1 J
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from bank.findings import Excerpt, Finding, Severity
from bank.model import Document, Problem
from checkers.case import rule_name
from checkers.likeness import Catalogue, Question, answers_agree, published
from checkers.outline import heading_of

_MAX_VARIANTS = 3  # more sets of data than this make a template


def check_documents(documents: Sequence[Document]) -> Iterator[Finding]:
    catalogue = Catalogue(documents)
    for first, second in catalogue.repeats():
        yield from _repeat(first, second)
    for first, second in catalogue.variants(_MAX_VARIANTS):
        yield from _variant(first, second)
    for first, second in catalogue.reworded():
        if answers_agree(first, second):
            message = f"the same data and answer as {_name(first, second)}, in other words"
            yield _finding(first, second, Severity.NOTE, message)


def _repeat(first: Question, second: Question) -> Iterator[Finding]:
    name = _name(first, second)
    if answers_agree(first, second) is False:
        severity = Severity.NOTE if _may_differ_unseen(first, second) else Severity.WARNING
        message = (
            f"the same question as {name}, but the answer is {published(second.problem)} here "
            f"and {published(first.problem)} there"
        )
        yield _finding(first, second, severity, message)
    elif not second.leans_on_figure or answers_agree(first, second):
        yield _finding(first, second, Severity.NOTE, f"the same question as {name}")


def _variant(first: Question, second: Question) -> Iterator[Finding]:
    changes = [(a, b) for a, b in zip(first.data, second.data, strict=True) if a != b]
    changed = ", ".join(f"{new} for {old}" for old, new in changes[:3])
    message = f"the same question as {_name(first, second)} with other data ({changed})"
    numeric = any(character.isdigit() for character in published(second.problem)[1:])
    same_print = published(first.problem) == published(second.problem)
    if numeric and same_print and answers_agree(first, second):
        severity = Severity.NOTE if _may_differ_unseen(first, second) else Severity.WARNING
        cause = "the data were changed, or misprinted, and the answer was not"
        yield _finding(first, second, severity, f"{message} and the same answer", cause)
    elif len(changes) == 1 and not second.leans_on_figure:
        yield _finding(first, second, Severity.NOTE, message)


def _may_differ_unseen(*questions: Question) -> bool:
    """A figure, or a misread digit, may be all the difference."""
    return any(
        question.leans_on_figure
        or any(line.confidence is not None or line.doubt for line in question.problem.statement)
        for question in questions
    )


def _name(first: Question, second: Question) -> str:
    name = first.problem.label
    if first.problem.section and first.problem.section != second.problem.section:
        name += f" of {first.problem.section}"
    return name if first.source == second.source else f"{name} in {first.source}"


def _place(problem: Problem, at_answer: bool) -> Excerpt:
    if at_answer and problem.answer:
        return Excerpt.whole(problem.answer.printed)
    return Excerpt.whole(problem.statement[0]) if problem.statement else heading_of(problem)


def _finding(
    first: Question, second: Question, severity: Severity, message: str, cause: str | None = None
) -> Finding:
    at_answer = severity is Severity.WARNING
    # An excerpt is shown from the finding's own source, so one from another file cannot be given.
    evidence = (_place(first.problem, at_answer),) if first.source == second.source else ()
    return Finding(
        second.source,
        second.problem.label,
        rule_name(__name__),
        severity,
        _place(second.problem, at_answer),
        message,
        printed=second.problem.key if at_answer else None,
        cause=cause,
        evidence=evidence,
        section=second.problem.section,
    )
