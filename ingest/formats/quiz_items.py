"""A problem as a quiz tool sees it: a choice, a number, a short answer or an essay."""

from __future__ import annotations

import xml.etree.ElementTree as ET
from dataclasses import dataclass

from bank.model import AnswerKind, Problem
from bank.source import Line
from ingest.formats.markup import NOT_IN_XML
from ingest.formats.numeric import Numeric, numeric_of


class CannotHoldError(Exception):
    """Why a problem is left out of an export."""


@dataclass(frozen=True, slots=True)
class QuizItem:
    statement: tuple[Line, ...]
    right: tuple[bool, ...] = ()  # for each option
    numeric: Numeric | None = None
    short_answer: str = ""

    @property
    def share(self) -> str:
        """The per cent of the marks that each right option earns, as Moodle rounds it."""
        return _per_cent(sum(self.right))

    @property
    def penalty(self) -> str:
        """Where several may be ticked, ticking all must not earn the marks."""
        return f"-{_per_cent(self.right.count(False))}" if sum(self.right) > 1 else "0"


def _per_cent(shares: int) -> str:
    return f"{100 / max(shares, 1):.5f}".rstrip("0").rstrip(".")


def whole_statement(problem: Problem) -> tuple[Line, ...]:
    return (problem.shared.statement if problem.shared else ()) + problem.statement


def to_item(problem: Problem) -> QuizItem:
    statement, answer = whole_statement(problem), problem.answer
    if not statement:
        raise CannotHoldError("it has no statement")
    if answer and answer.kind is AnswerKind.MARKS_TO_ALL:
        raise CannotHoldError("its marks go to all")
    if problem.options:
        return QuizItem(statement, right=_right_options(problem))
    if answer is None:
        return QuizItem(statement)
    if answer.letters:
        raise CannotHoldError("its key names an option, and it has none")
    numeric = numeric_of(answer)
    return QuizItem(statement, (), numeric, "" if numeric else answer.printed.text.strip())


def _right_options(problem: Problem) -> tuple[bool, ...]:
    answer, options = problem.answer, problem.options
    if answer is None:
        raise CannotHoldError("it has options and no key")
    if len(options) < 2 or not all(option.printed.text.strip() for option in options):
        raise CannotHoldError("an option is blank or missing")
    printed = answer.printed.text.strip()
    named = set(answer.letters) or {o.letter for o in options if o.printed.text.strip() == printed}
    if not named or not named <= {option.letter for option in options}:
        raise CannotHoldError("its key is none of its options")
    return tuple(option.letter in named for option in options)


def element(parent: ET.Element, path: str, text: str = "", /, **attributes: str) -> ET.Element:
    """Add nested elements, as in "name/text". The innermost has the text and the attributes."""
    for tag in path.split("/"):
        parent = ET.SubElement(parent, tag)
    parent.text = text or None
    parent.attrib.update(attributes)
    return parent


def xml_bytes(root: ET.Element) -> bytes:
    ET.indent(root)
    text = NOT_IN_XML.sub("\ufffd", ET.tostring(root, encoding="unicode"))
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{text}\n'.encode()
