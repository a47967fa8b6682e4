"""Reading QTI 1.2, as a bare XML file or a package, from Canvas, Blackboard and the like."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from bank.decoding import split_lines
from bank.errors import InputError
from bank.source import Line, Span
from ingest.formats.archive import Archive
from ingest.formats.from_html import html_to_lines, looks_like_html, text_to_lines
from ingest.formats.markup import Node, decode_xml, parse_xml, root_tag
from ingest.formats.numeric import between, to_decimal, within
from ingest.formats.places import place_questions
from ingest.formats.questions import (
    FIGURE,
    MarkedUp,
    NotABankError,
    Question,
    marked_up,
    one_line,
    to_problems,
)

ROOT = "questestinterop"
NEWER_ROOTS = ("assessmentItem", "assessmentTest", "qti-assessment-item", "qti-assessment-test")
NEWER = "it is QTI 2 or 3; export it as QTI 1.2"
_RESPONSES = ("response_lid", "response_str", "response_num", "response_grp", "response_xy")
_TEXTS = ("mattext", "matemtext", "mat_formattedtext")
_WRONG_FEEDBACK = re.compile(r"incorrect|wrong|_ic\b", re.IGNORECASE)
_GENERAL_FEEDBACK = re.compile(r"general|solution|_all\b", re.IGNORECASE)


def read_qti(data: bytes, source: str) -> MarkedUp:
    text = decode_xml(data, source)
    reader = _Reader(has_lines=True)
    questions = list(reader.questions(parse_xml(text, source), ""))
    place_questions(questions, {None: split_lines(text)})
    return marked_up(source, "qti", to_problems(questions), reader.losses)


def read_qti_package(archive: Archive, source: str) -> MarkedUp:
    names = (name for name in archive.names if name.endswith((".xml", ".qti", ".dat")))
    roots = {name: root_tag(archive.head(name)) for name in names}
    members = [name for name, tag in roots.items() if tag == ROOT]
    if not members:
        if any(tag in NEWER_ROOTS for tag in roots.values()):
            raise InputError(source, NEWER)
        raise NotABankError(source, "the archive holds no QTI 1.2 questions")
    reader = _Reader(has_lines=False)
    questions: list[Question] = []
    for name in members:
        root = parse_xml(decode_xml(archive.read(name), source), source, name)
        questions += reader.questions(root, "")
        reader.end_file()
    return marked_up(source, "qti", to_problems(questions), reader.losses)


@dataclass(frozen=True, slots=True)
class _Credit:
    """A condition under which the item scores."""

    node: Node
    score: float
    adds: bool


class _Reader:
    def __init__(self, has_lines: bool) -> None:
        self.losses: list[str] = []
        self._has_lines = has_lines
        # Canvas writes each item twice, in two files of one package.
        self._earlier: set[tuple[str, str]] = set()
        self._here: set[tuple[str, str]] = set()

    def end_file(self) -> None:
        self._earlier |= self._here

    def questions(self, parent: Node, section: str) -> Iterator[Question]:
        for node in parent.children("assessment", "objectbank", "section", "item"):
            if node.tag != "item":
                title = node.get("title") or _field(node, "bank_title")
                yield from self.questions(node, " ".join(title.split()) or section)
            elif question := self._item(node, section):
                identity = node.get("ident"), " ".join(line.text for line in question.statement)
                self._here.add(identity)
                if identity not in self._earlier:
                    yield question

    def _span(self, node: Node) -> Span:
        return Span(node.line if self._has_lines else None)

    def _item(self, item: Node, section: str) -> Question | None:
        presentation = item.find("presentation")
        responses = list(presentation.descendants(*_RESPONSES)) if presentation else []
        if presentation is None or _field(item, "question_type") == "text_only_question":
            return None
        question = Question(item.get("title") or item.get("label"), self._span(item), section)
        unit = ""
        for material in presentation.descendants("material", *_RESPONSES):
            if material.get("label") == "unit":
                unit = material.text().strip()
            elif material.tag == "material":
                question.statement += self._lines(material)
            elif len(responses) == 1:
                question.statement += [
                    x for m in material.children("material") for x in self._lines(m)
                ]
        credits = _credits(item)
        question.solution = self._feedback(item, _GENERAL_FEEDBACK) or None
        if len(responses) > 1:
            self._read_several(question, responses, credits)
        elif responses:
            self._read_response(question, responses[0], credits)
        if question.answer and unit:
            question.answer = replace(question.answer, text=f"{question.answer.text} {unit}")
        self._add_feedback(question, item, credits)
        return question

    def _lines(self, holder: Node) -> list[Line]:
        lines: list[Line] = []
        for node in holder.descendants(*_TEXTS, "matimage"):
            text, first = node.markup(), self._span(node).line
            if node.tag == "matimage":
                lines.append(Line(FIGURE, self._span(node)))
            elif "html" in (node.get("texttype") + node.get("type")).lower() or looks_like_html(
                text
            ):
                keeps = node.get("texttype") == "text/plain"
                lines += html_to_lines(text, first, node.last_line, keep_breaks=keeps)
            else:
                lines += text_to_lines(text, first, node.last_line)
        return lines

    def _feedback(self, item: Node, wanted: re.Pattern[str]) -> list[Line]:
        nodes = (n for n in item.children("itemfeedback") if wanted.search(n.get("ident")))
        shown = (n for n in nodes if not _WRONG_FEEDBACK.search(n.get("ident")))
        return [line for node in shown for line in self._lines(node)]

    def _add_feedback(self, question: Question, item: Node, credits: list[_Credit]) -> None:
        shown = {d.get("linkrefid") for c in credits for d in c.node.children("displayfeedback")}
        for node in item.children("itemfeedback"):
            if node.get("ident") in shown and not _GENERAL_FEEDBACK.search(node.get("ident")):
                question.add_feedback(self._lines(node))

    def _read_response(self, question: Question, response: Node, credits: list[_Credit]) -> None:
        if response.tag in ("response_str", "response_num") or not _has_choices(response):
            typed = (self._typed_key(credit.node) for credit in credits)
            question.answer = next(filter(None, typed), None)
            return
        marks = {
            t.text().strip(): t for c in credits for t in _tests(c.node) if t.tag == "varequal"
        }
        labels = list(response.descendants("response_label"))
        for label in labels:
            mark = marks.get(label.get("ident").strip())
            lines = self._lines(label) or text_to_lines(label.text(), self._span(label).line)
            question.add_choice(lines, self._span(mark or label), mark is not None)
        if [label.get("labelrefid") for label in labels[:2]] == ["1", "2"]:
            question.number_choices()
        if marks and not question.right:
            name = question.name or "an item"
            self.losses.append(f"the key of {name!r} is the identifier of none of its options")

    def _read_several(
        self, question: Question, responses: list[Node], credits: list[_Credit]
    ) -> None:
        """Matching and several blanks: the key lists what goes with each."""
        keys = []
        for response in responses:
            own = [
                credit
                for credit in credits
                if any(t.get("respident") == response.get("ident") for t in _tests(credit.node))
            ]
            part = Question()
            self._read_response(part, response, own)
            chosen = part.answer or (part.choices[part.right[0]] if part.right else None)
            prompt = [line for m in response.children("material") for line in self._lines(m)]
            if chosen:
                keys.append(f"{one_line(prompt, Span()).text} → {chosen.text}".removeprefix(" → "))
        question.answer = Line("; ".join(keys), question.span)

    def _typed_key(self, condition: Node) -> Line | None:
        tests = {test.tag: test for test in reversed(list(_tests(condition)))}
        low = tests.get("vargte") or tests.get("vargt")
        high = tests.get("varlte") or tests.get("varlt")
        exact = tests.get("varequal")
        if low and high:
            key = between(low.text(), high.text(), exact.text() if exact else "")
            return Line(key, self._span(exact or low))
        if exact:
            margin = exact.get("margin") + "%" * (exact.get("margintype") == "percent")
            return Line(within(" ".join(exact.text().split()), margin), self._span(exact))
        return None


def _has_choices(response: Node) -> bool:
    return any(True for _ in response.descendants("render_choice"))


def _field(node: Node, label: str) -> str:
    holders = node.children("itemmetadata", "qtimetadata")
    fields = (field for holder in holders for field in holder.descendants("qtimetadatafield"))
    return next((f.text("fieldentry").strip() for f in fields if f.text("fieldlabel") == label), "")


def _credits(item: Node) -> list[_Credit]:
    """The conditions that give the best score, and those that add to it."""
    credits = []
    for condition in item.descendants("respcondition"):
        for setting in condition.children("setvar"):
            action, value = setting.get("action", "Set").lower(), setting.text().strip()
            # Blackboard sets "SCORE.max"; Respondus counts wrong answers in a variable too.
            score = (
                float("inf") if value.lower().endswith(".max") else float(to_decimal(value) or 0)
            )
            if (
                score > 0
                and action != "subtract"
                and not _WRONG_FEEDBACK.search(setting.get("varname"))
            ):
                credits.append(_Credit(condition, score, action == "add"))
    best = max((credit.score for credit in credits), default=0)
    if not credits:  # Blackboard's numeric items only show the feedback for a right answer
        return [
            _Credit(condition, 1, False)
            for condition in item.descendants("respcondition")
            if any(d.get("linkrefid") == "correct" for d in condition.children("displayfeedback"))
        ]
    return [credit for credit in credits if credit.adds or credit.score == best]


def _tests(condition: Node) -> Iterator[Node]:
    """What the response must be, leaving out what it must not."""
    wanted = ("varequal", "vargte", "vargt", "varlte", "varlt")
    return (test for test in condition.descendants("not", *wanted) if test.tag != "not")
