"""The markup of questions: the exam class, auto-multiple-choice, examples and solutions."""

from __future__ import annotations

import re
from collections.abc import Mapping

from bank.source import Line
from ingest.formats.latex import names, quizzes
from ingest.formats.latex.outline import Outline
from ingest.formats.latex.prose import ProseWriter
from ingest.formats.latex.tokens import Kind, Token
from ingest.formats.latex.tree import GROUP, Block, Cursor, words
from ingest.formats.numeric import to_decimal
from ingest.formats.questions import BLANK, one_line

_QUESTION_COMMANDS = ("question", "bonusquestion", "titledquestion", "bonustitledquestion")
_NUMBER = re.compile(r"(?:[A-Za-z]+ )?(\d+(?:[.-]\d+)*[a-z]?)\.?")


class ExamWriter(ProseWriter):
    def __init__(self, outline: Outline, theorems: Mapping[str, tuple[str, str]]) -> None:
        super().__init__(outline)
        self._theorems = theorems
        self._in_parts = self._in_quiz = False
        self.handlers |= {
            **dict.fromkeys(_QUESTION_COMMANDS, self._question_command),
            **dict.fromkeys(("part", "bonuspart"), self._part),
            **dict.fromkeys(names.CHOICES, self._choice),
            **dict.fromkeys(("fillin", "answerline"), self._blank),
            **dict.fromkeys(("explain", "solution"), self._solution_command),
            "AMCnumericChoices": self._numeric,
            "label": self._label,
        }

    def role(self, environment: str) -> str:
        r"""An environment's name, or the title that \newtheorem gives it if that says more."""
        title = self._theorems.get(environment, ("", ""))[0].lower().replace(" ", "")
        return (
            title if title in names.QUESTIONS | names.SOLUTIONS else names.plain_name(environment)
        )

    def environment(self, name: str, block: Block, cursor: Cursor) -> None:
        role, outline = self.role(block.name), self.outline
        if role in names.QUESTIONS:
            self._question(role, block, cursor)
        elif role in names.SOLUTIONS or (role == "proof" and self._solves(block)):
            title = words(cursor.optional())
            if role == "solutionbox":
                cursor.group()
            self._solution(
                block, "" if re.search(r"\d ?(in|cm|mm|pt|em)\b", title) else title, cursor
            )
        elif role == "quiz":
            self._quiz(cursor)
        elif role in quizzes.ENVIRONMENTS and self._in_quiz:
            quizzes.write_quiz_question(self, block, cursor)
        elif role in (*names.CHOICE_LISTS, "parts", "questions"):
            cursor.optional()
            outer, self._in_parts = self._in_parts, self._in_parts or role == "parts"
            self.write(cursor)
            self.page.end_line()
            self._in_parts = outer
            closers = {"parts": outline.close_parts, "questions": outline.close_question}
            closers.get(role, outline.close_choice)()
        else:
            super().environment(name, block, cursor)

    def _solves(self, proof: Block) -> bool:
        """It is titled "Solution", or has no title and comes straight after a question."""
        opening = words(proof.items[:4]).lower()
        return "sol" in opening if opening.startswith("[") else self.outline.follows_question

    def _quiz(self, cursor: Cursor) -> None:
        cursor.optional()
        if (title := cursor.group()) is not None:
            self.outline.heading("section", words(title), numbered=False)
        self._in_quiz = True
        self.write(cursor)
        self._in_quiz = False

    def _question(self, role: str, block: Block, cursor: Cursor) -> None:
        number = _NUMBER.fullmatch(words(cursor.optional()))
        name = number[1] if number else ""
        first, second = cursor.peek(), cursor.peek(1)
        if isinstance(first, Block) and first.name == GROUP:
            ends_line = isinstance(second, Token) and second.kind in (Kind.NEWLINE, Kind.PARAGRAPH)
            if role.startswith("question") or ends_line or _NUMBER.fullmatch(words(first.items)):
                name = words(cursor.group())
        kind = "question" if role.startswith("question") else role
        within = self._theorems.get(block.name, ("", ""))[1]
        self.outline.open_question(kind, block.span, "" if "\\" in name else name, within)
        self.write(cursor)
        self.page.end_line()
        self.outline.close_question()

    def _solution(self, opening: Block | Token, title: str, content: Cursor) -> None:
        self.page.end_line()
        if not self.outline.expects_solution(title, in_list=bool(self.lists)):
            self.page.line("**Solution**", opening.span)
            self.write(content)
            return
        apart = self.outline.open_solution(opening.span, title)
        self.write(content)
        self.page.end_line()
        self.outline.close_solution(apart)

    def _solution_command(self, token: Token, cursor: Cursor) -> None:
        if (content := cursor.group()) is not None:
            self._solution(token, "", Cursor(content))
        else:
            self.page.label("Solution:", token.span)

    def _question_command(self, token: Token, cursor: Cursor) -> None:
        self.page.end_line()
        if "titled" in token.text:
            cursor.group()
        cursor.optional()
        self.outline.open_question("question", token.span)

    def _part(self, token: Token, cursor: Cursor) -> None:
        self.page.end_line()
        cursor.optional()
        if self._in_parts:
            self.outline.open_part(token.span)

    def _choice(self, token: Token, cursor: Cursor) -> None:
        self.page.end_line()
        self.outline.open_choice(token.span, token.text in names.RIGHT_CHOICES)
        if token.text not in ("choice", "CorrectChoice") and _takes_letter(cursor):
            cursor.optional()

    def _blank(self, token: Token, cursor: Cursor) -> None:
        answer = self.line_of(cursor.optional(), token.span)
        if token.text == "fillin":
            cursor.optional()
            self.page.add(BLANK, token.span)
        if answer.text and (question := self.outline.question):
            earlier = (
                [Line(f"{question.answer.text};", question.answer.span)] if question.answer else []
            )
            question.answer = one_line([*earlier, answer], token.span)

    def _numeric(self, token: Token, cursor: Cursor) -> None:
        value = words(cursor.group())
        cursor.group()
        if self.outline.question and to_decimal(value) is not None:
            self.outline.question.answer = Line(value, token.span)

    def _label(self, _: Token, cursor: Cursor) -> None:
        self.outline.note_label(words(cursor.group()))


def _takes_letter(cursor: Cursor) -> bool:
    return isinstance(after := cursor.peek(), Token) and after.is_text("[")
