"""The questions of the moodle package, whose answers are the items of their environments."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ingest.formats.latex.prose import ProseWriter
from ingest.formats.latex.tokens import Token
from ingest.formats.latex.tree import Block, Cursor, Item, words

ENVIRONMENTS = ("multi", "numerical", "shortanswer")


def write_quiz_question(writer: ProseWriter, block: Block, cursor: Cursor) -> None:
    outline, page = writer.outline, writer.page
    feedback = _setting(cursor.optional() or [], "feedback")
    outline.open_question("question", block.span, words(cursor.group()))
    question = outline.question
    assert question is not None
    statement, *answers = _at_items(cursor)
    writer.write(statement)
    page.end_line()
    for items in answers:
        answer = Cursor(items)
        mark = next(answer).span
        starred = answer.take("*")
        full_marks = re.search(r"fraction ?= ?100", words(answer.optional()))
        text = writer.line_of(list(answer), mark)
        if block.name == "multi":
            question.add_choice([text], mark, starred or bool(full_marks))
        else:
            question.answer = question.answer or text
    if feedback:
        with page.aside() as lines:
            writer.write(feedback)
        question.solution = lines
    outline.close_question()


def _at_items(cursor: Cursor) -> Iterator[list[Item]]:
    r"""What stands before the first \item, and then each with what follows it."""
    piece: list[Item] = []
    for item in cursor:
        if isinstance(item, Token) and item.is_command("item"):
            yield piece
            piece = []
        piece.append(item)
    yield piece


def _setting(options: list[Item], name: str) -> list[Item]:
    """The value, in braces, that follows "name="."""
    before = ""
    for item in options:
        if isinstance(item, Block) and before.endswith(f"{name}="):
            return item.items
        before = before + item.text.strip() if isinstance(item, Token) else ""
    return []
