"""The key names an option that the question does not have.

## What it does

Compares the key's letters with those of the options. With four options or more in an unbroken
run it is an error. With fewer it is a warning, since an option may have been lost in reading.

## Why it matters

An option was deleted and the key was not changed, so no answer can be marked right.

## Example

    (A) 2   (B) 4   (C) 6   (D) 8
    Answer: (E)
"""

from __future__ import annotations

from collections.abc import Iterator

from bank.findings import Excerpt, Finding, Severity
from checkers.case import Case

_USUAL_COUNT = 4


def check(case: Case) -> Iterator[Finding]:
    answer = case.problem.answer
    letters = "".join(option.letter for option in case.problem.options)
    is_run = len(letters) > 1 and any(run.startswith(letters) for run in ("ABCDEFGH", "12345678"))
    if answer is None or not is_run:
        return
    for letter in answer.letters:
        if letter in letters or letter.isdigit() != letters.isdigit():
            continue
        certain = len(letters) >= _USUAL_COUNT and answer.printed.confidence is None
        yield case.finding(
            __name__,
            Severity.ERROR if certain else Severity.WARNING,
            Excerpt.whole(answer.printed),
            f"the key is ({letter}), but the options run from ({letters[0]}) to ({letters[-1]})",
            printed=letter,
        )
