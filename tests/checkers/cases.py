"""Builds a problem from text and checks it."""

from textwrap import dedent

from bank.answers import parse_answer
from bank.findings import Severity
from bank.model import Option, Problem
from bank.source import Line, Span
from checkers.engine import check_problems


def lines(text, first=1):
    rows = dedent(text).strip("\n").split("\n") if text else []
    return tuple(Line(row, Span(first + index)) for index, row in enumerate(rows))


def problem(solution=None, statement="", options=(), key=None, label="1", **more):
    """The solution's lines are numbered from 1, so that a test can name them."""
    lettered = tuple(
        Option(letter, Line(text, Span(200)))
        for letter, text in zip("ABCDE", options, strict=False)
    )
    answer = key and parse_answer(Line(key, Span(300)), [option.letter for option in lettered])
    working = None if solution is None else lines(solution)
    return Problem(label, Span(99), "", lines(statement, 100), lettered, answer, working, **more)


def check(*args, **kwargs):
    (result,) = check_problems("test.md", [problem(*args, **kwargs)])
    return result


def alarms(result):
    return [finding for finding in result.findings if finding.severity is not Severity.NOTE]


def only_alarm(*args, **kwargs):
    found = alarms(check(*args, **kwargs))
    assert len(found) == 1, [finding.message for finding in found]
    return found[0]


def corrected_line(finding):
    target = finding.correction.target
    text = target.line.text
    return text[: target.start] + finding.correction.replacement + text[target.end :]
