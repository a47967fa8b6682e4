"""Moodle XML."""

from __future__ import annotations

import re
import xml.etree.ElementTree as ET
from collections.abc import Sequence
from dataclasses import replace

from bank.decoding import split_lines
from bank.model import Problem
from bank.source import Line, Span
from ingest.formats import gift
from ingest.formats.from_html import html_to_lines, looks_like_html, text_to_lines
from ingest.formats.grading import category_path, right_positions, section_of
from ingest.formats.markup import Node, decode_xml, parse_xml
from ingest.formats.numeric import shown, to_decimal, within
from ingest.formats.places import place_questions
from ingest.formats.questions import BLANK, MarkedUp, Question, marked_up, one_line, to_problems
from ingest.formats.quiz_items import QuizItem, element, to_item, xml_bytes
from ingest.formats.to_html import lines_to_html

_CHOICES = ("multichoice", "multichoiceset", "oumultiresponse", "truefalse", "calculatedmulti")
_TYPED = ("numerical", "shortanswer", "calculated", "calculatedsimple")
_NO_QUESTION = ("description", "random")
_EMBEDDED = re.compile(r"\{\d*:([A-Z_]+):((?:\\.|[^\\{}])*)\}")


def read_moodle(data: bytes, source: str) -> MarkedUp:
    text = decode_xml(data, source)
    questions, losses, section = [], [], ""
    for node in parse_xml(text, source).children("question"):
        kind = node.get("type").lower()
        if kind == "category":
            section = section_of(node.text("category"))
        elif kind not in _NO_QUESTION:
            question = Question(node.text("name").strip(), Span(node.line), section)
            question.statement = _lines(node.find("questiontext"))
            question.solution = _lines(node.find("generalfeedback")) or None
            if not _read_key(kind, node, question):
                losses.append(f"line {node.line}: the key of a {kind!r} question is not read")
            if kind.startswith("calculated"):
                _doubt_wildcards(question)
            questions.append(question)
    place_questions(questions, {None: split_lines(text)})
    return marked_up(source, "moodle", to_problems(questions), losses)


def _lines(holder: Node | None, default_format: str = "") -> list[Line]:
    node = holder and (holder.find("text") or (None if holder.children() else holder))
    if holder is None or node is None:
        return []
    form, text = holder.get("format", default_format), node.markup()
    if form == "html" or (form != "plain_text" and looks_like_html(text)):
        return html_to_lines(text, node.line, node.last_line, keep_breaks=form != "html")
    return text_to_lines(text, node.line, node.last_line)


def _read_key(kind: str, node: Node, question: Question) -> bool:
    answers = node.children("answer")
    weights = [float(to_decimal(a.get("fraction") or a.text("fraction")) or 0) for a in answers]
    several = kind != "truefalse" and node.text("single").strip().lower() in ("false", "0")
    right = right_positions(weights, several)
    if kind in _CHOICES:
        for position, answer in enumerate(answers):
            question.add_choice(_lines(answer), Span(answer.line), position in right)
        if node.text("answernumbering").strip() == "123":
            question.number_choices()
    elif kind in _TYPED and right:
        question.answer = _typed_key(kind, node, answers[right[0]])
    elif kind in ("match", "matching"):
        pairs = [(_lines(sub), sub.text("answer", "text")) for sub in node.children("subquestion")]
        keys = [
            f"{one_line(left, question.span).text} → {to.strip()}" for left, to in pairs if left
        ]
        question.answer = Line("; ".join(keys), question.span)
    elif kind in ("cloze", "multianswer"):
        _read_embedded(question)
    else:
        return kind in ("essay", *_TYPED)
    for position in right:
        question.add_feedback(_lines(answers[position].find("feedback")))
    return True


def _typed_key(kind: str, node: Node, answer: Node) -> Line:
    holder = answer.find("text") or answer
    text = " ".join(holder.text().split())
    if kind == "shortanswer":
        return Line(text.replace("\\*", "*"), Span(holder.line))
    if kind == "numerical":
        text = within(text, answer.text("tolerance"))
    units = (u for u in node.descendants("unit") if to_decimal(u.text("multiplier")) == 1)
    unit = next((unit.text("unit_name").strip() for unit in units), "")
    return Line(f"{text} {unit}".strip(), Span(holder.line))


def _read_embedded(question: Question) -> None:
    """Cloze answers stand in the statement, in nearly the syntax of GIFT."""
    fields = [
        (line, found) for line in question.statement for found in _EMBEDDED.finditer(line.text)
    ]
    keys = []
    for line, found in fields:
        part = question if len(fields) == 1 else Question()
        gift.read_embedded(part, found[1], found[2], line.span)
        keys += [part.answer.text] if part.answer else [part.choices[i].text for i in part.right]
    if len(fields) > 1:
        question.answer = Line("; ".join(keys), fields[0][0].span)
    question.statement = [replace(x, text=_EMBEDDED.sub(BLANK, x.text)) for x in question.statement]


def _doubt_wildcards(question: Question) -> None:
    doubt = "Moodle fills in this question's numbers for each student"
    question.statement = [replace(line, doubt=doubt) for line in question.statement]
    question.choices = [replace(line, doubt=doubt) for line in question.choices]
    question.answer = question.answer and replace(question.answer, doubt=doubt)
    if question.solution:
        question.solution = [replace(line, doubt=doubt) for line in question.solution]


def write_moodle(problems: Sequence[Problem]) -> bytes:
    quiz, section = ET.Element("quiz"), ""
    for problem in problems:
        if problem.section != section:
            section = problem.section
            category = element(quiz, "question", type="category")
            element(category, "category/text", category_path(section))
        item = to_item(problem)
        node = element(quiz, "question")
        element(node, "name/text", problem.label)
        _add_html(node, "questiontext", item.statement)
        _add_html(node, "generalfeedback", problem.solution or ())
        node.set("type", _add_key(node, problem, item))
    return xml_bytes(quiz)


def _add_html(parent: ET.Element, tag: str, lines: Sequence[Line], **attributes: str) -> None:
    element(element(parent, tag, **attributes, format="html"), "text", lines_to_html(lines))


def _add_key(node: ET.Element, problem: Problem, item: QuizItem) -> str:
    """Returns the type of the question."""
    if item.right:
        element(node, "single", "true" if sum(item.right) == 1 else "false")
        element(node, "shuffleanswers", "false")  # solutions name options by their letters
        element(node, "answernumbering", "123" if problem.options[0].letter.isdigit() else "ABCD")
        for option, right in zip(problem.options, item.right, strict=True):
            _add_html(
                node, "answer", [option.printed], fraction=item.share if right else item.penalty
            )
        return "multichoice"
    if item.numeric:
        answer = element(node, "answer", fraction="100")
        element(answer, "text", shown(item.numeric.value))
        element(answer, "tolerance", shown(item.numeric.tolerance))
        if item.numeric.unit:
            unit = element(node, "units/unit")
            element(unit, "multiplier", "1")
            element(unit, "unit_name", item.numeric.unit)
        return "numerical"
    if item.short_answer:
        answer = element(node, "answer", fraction="100")
        element(answer, "text", item.short_answer.replace("*", "\\*"))  # a bare star is a wildcard
        return "shortanswer"
    return "essay"
