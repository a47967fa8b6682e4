# ruff: noqa: E501
import pytest

from tests.ingest.structure.reading import problems


def paper(count):
    return "".join(f"{n}. What is {n} + 0?\n(a) 1 (b) 2 (c) 3 (d) 4\n" for n in range(1, count + 1))


KEYS = [
    "1. (b) 2. (a) 3. (d) 4. (c) 5. (b) 6. (a)",
    "1. b\n2. a\n3. d\n4. c\n5. b\n6. a",
    "1-B, 2-A, 3-D, 4-C, 5-B, 6-A",
    "1 B 2 A 3 D\n4 C 5 B 6 A",
    "1.(b)\t4.(c)\n2.(a)\t5.(b)\n3.(d)\t6.(a)",
    "Q1: B\nQ2: A\nQ3: D\nQ4: C\nQ5: B\nQ6: A",
    "Q.No.\t1\t2\t3\nAns.\tB\tA\tD\nQ.No.\t4\t5\t6\nAns.\tC\tB\tA",
    "| Q | Key | Q | Key |\n|---|---|---|---|\n| 1 | B | 4 | C |\n| 2 | A | 5 | B |\n| 3 | D | 6 | A |",
    "No.\tSet\tKey\tMarks\n1\tA\tB\t1\n2\tA\tA\t1\n3\tA\tD\t2\n4\tA\tC\t2\n5\tA\tB\t2\n6\tA\tA\t2",
    "1,B\n2,A\n3,D\n4,C\n5,B\n6,A",
    "1. Ans: (b)\n2. Ans: (a)\n3. Ans: (d)\n4. Ans: (c)\n5. Ans: (b)\n6. Ans: (a)",
]


@pytest.mark.parametrize("key", KEYS)
@pytest.mark.parametrize("place", ["titled", "untitled", "separate"])
def test_key_layouts(key, place):
    if place == "separate":
        found = problems(paper(6), key)
    else:
        found = problems(paper(6) + ("ANSWER KEY\n" if place == "titled" else "\n") + key)
    assert "".join(str(p.key) for p in found) == "BADCBA"
    assert [(len(p.statement), p.options[3].printed.text, p.solution) for p in found] == [
        (1, "4", None)
    ] * 6


def test_a_key_of_mixed_kinds_that_runs_over_a_page():
    key = (
        "Q. No.  Type  Key/Range  Marks\n1  MCQ  C  1\n2  MSQ  A;D  2\n3  NAT  2.5 to 2.7  2\n"
        "Page 9\n4  MCQ  MTA  1\n5  NAT  -4 to -4  2"
    )
    kinds = [(p.answer.kind, p.key) for p in problems(paper(5) + key)]
    assert kinds == [
        ("letters", "C"), ("letters", "A,D"), ("range", "2.5 to 2.7"), ("marks-to-all", "MTA"),
        ("range", "-4 to -4"),
    ]  # fmt: skip


def test_a_key_by_chapter_and_then_solutions():
    text = f"Chapter 1\n{paper(2)}Chapter 2\n{paper(2)}"
    text += "Answer key\nChapter 1\n1. (a) 2. (b)\nChapter 2\n1. (c) 2. (d)\n"
    text += "Solutions\nChapter 2\n1. x = 1 + 2 = 3\n2. x = 2 + 2 = 4"
    assert [(p.key, p.solution is not None) for p in problems(text)] == [
        ("A", False), ("B", False), ("C", True), ("D", True),
    ]  # fmt: skip


def test_a_key_points_at_its_own_place():
    answer = problems(paper(2) + "Answers\n1. (b)  2. (a)")[1].answer
    assert (answer.printed.span.line, answer.printed.span.column) == (6, 11)


def test_a_table_in_a_solution_is_not_a_key():
    text = "Q1. Find the total.\nSolution\nNo.\tLoad\n1\t20\n2\t30\n3\t10\n4\t5\n5\t5\nF = 20 + 50 = 70"
    (problem,) = problems(text)
    assert problem.answer is None
    assert len(problem.solution) == 7
