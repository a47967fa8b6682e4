from dataclasses import replace

import pytest

from bank.source import Unread
from tests.checkers.rules.manuals import asked, document, findings, solved, verdicts

RULE = "missing-solution"
FAULTY = asked(1, 2, 3, 4, 5) + solved(1, 2, 4, 5)


def test_one_question_among_solved_ones():
    (finding,) = findings(RULE, FAULTY)
    assert (finding.problem, finding.severity, finding.at.span.line) == ("3", "warning", 5)


def test_a_key_with_an_entry_missing():
    (finding,) = findings(RULE, asked(1, 2, 3, 4) + "Answer key\n1. (a) 2. (b) 4. (c)")
    assert "no answer" in finding.message


@pytest.mark.parametrize("numbers", [(1, 2, 3, 4, 5), (), (1, 3, 5)], ids=["all", "paper", "odd"])
def test_clean(numbers):
    assert not findings(RULE, asked(1, 2, 3, 4, 5) + solved(*numbers))


def test_an_unmarked_answer_in_words_is_a_solution():
    text = "".join(f"{n}. Find twice {n}.\nx = 2 × {n} = {2 * n}\n" for n in (1, 2, 3))
    assert not findings(RULE, text + "4. Define a lever.\nA bar that turns about a pivot.")


def test_a_scan_gives_a_note_and_a_damaged_one_nothing():
    assert verdicts(RULE, document(FAULTY, confidence=0.95)) == [("3", "note")]
    assert not findings(RULE, document(FAULTY, confidence=0.5))
    assert not findings(RULE, replace(document(FAULTY), unread=(Unread("book.md", "blank", 2),)))
    assert not findings(RULE, FAULTY + "~\n1\n'\n")


def test_an_essay_question_in_a_quiz_file():
    book = document(asked(1, 2, 3, 4) + solved(1, 2, 3))
    assert verdicts(RULE, book) == [("4", "warning")]
    assert verdicts(RULE, replace(book, readers=("moodle",))) == [("4", "note")]
