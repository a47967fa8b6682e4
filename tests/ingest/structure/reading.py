from textwrap import dedent

from bank.source import Line, Span, Transcript
from ingest.structure import find_problems


def transcript(text, confidence=None):
    """With a confidence, the lines are those of a scanned page."""
    page = None if confidence is None else 1
    rows = dedent(text).strip("\n").split("\n")
    lines = (
        Line(row, Span(number, page=page), confidence=confidence)
        for number, row in enumerate(rows, 1)
    )
    return Transcript("book.md", tuple(lines))


def problems(text, key=None, confidence=None):
    return find_problems(transcript(text, confidence), key and transcript(key)).problems


def only(text):
    (problem,) = problems(text)
    return problem


def labels(text):
    return [problem.label for problem in problems(text)]


def texts(lines):
    return None if lines is None else [line.text for line in lines]


def options(problem):
    return {option.letter: option.printed.text for option in problem.options}
