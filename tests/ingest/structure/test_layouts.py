import pytest

from tests.ingest.structure.reading import labels, only, problems, texts

WORKED = [
    ("A cart covers 36 m in 9 s. Find its speed.", "v = 36 / 9 = 4 m/s"),
    ("A 6 kg block gains speed at 3 m/s². What force acts on it?", "F = 6 × 3 = 18 N"),
    ("A hoist lifts 200 N through 4 m. Calculate the work done.", "W = 200 × 4 = 800 J"),
]
STEM = "A 6 kg cart is pulled along a level track by a rope, and covers 36 m in 9 s.\n\n"
PARTS = [
    ("Find its mean speed over the 36 m.", "v = 36 / 9 = 4 m/s"),
    ("What is its momentum at 4 m/s?", "p = 6 × 4 = 24 kg m/s"),
    ("Calculate the work done by a 20 N pull.", "W = 20 × 36 = 720 J"),
]
ROMAN = ("I", "II", "III")


def each(form, marks="123", items=WORKED):
    return "".join(form.format(n=n, q=q, s=s) for n, (q, s) in zip(marks, items, strict=True))


@pytest.mark.parametrize(
    ("text", "marks"),
    [
        (each("1. {q}\n\n   {s}\n\n"), "123"),
        (each("1. {q}\n") + "\n## Solutions\n\n" + each("1. {s}\n"), "123"),
        (each("P{n}. {q}\n\nS{n}. {s}\n\n"), "123"),
        (each("P{n}. {q}\n") + each("S{n}. {s}\n"), "123"),
        (each("P{n}: {q}\nA{n}: {s}\n"), "123"),
        (each("**Q2.{n}** {q}\n") + each("**S2.{n}** {s}\n"), ["2.1", "2.2", "2.3"]),
        (each("{n}. {q}\n\nSolution: {s}\n\n", "ABC"), "ABC"),
        (each("## Problem {n}\n\n{q}\n\n{s}\n\n", "ABC"), "ABC"),
        (each("Question {n}: {q}\n", "ABC") + each("Solution {n}: {s}\n", "ABC"), "ABC"),
        (each("{n}) {q}\n", "ABC") + "Solutions\n" + each("{n}) {s}\n", "ABC"), "ABC"),
        (each("({n}) {q}\n\n{s}\n\n", "abc"), "abc"),
        ("Take g as 9.8 m/s² in all of these.\n\n" + each("{n}. {q}\n\n{s}\n\n", ROMAN), ROMAN),
        (each("\x1b[1;32m{n}\x1b[0m. {q}\n\x1b[2m{s}\x1b[m\n"), "123"),
    ],
)
def test_each_question_gets_its_label_and_its_working(text, marks):
    read = [
        (p.label, *texts(p.statement), *map(str.strip, texts(p.solution))) for p in problems(text)
    ]
    assert read == [(mark, *pair) for mark, pair in zip(marks, WORKED, strict=True)]


def test_a_long_list_of_ones_keeps_its_columns():
    question, working = WORKED[0]
    last = problems(f"1. {question}\n   {working}\n" * 12)[-1]
    assert (last.label, last.statement[0].span.column) == ("12", len("1. "))


def test_a_list_of_ones_within_another():
    read = problems(each("1. {q}\n   1. 4\n   1. 18\n   1. 800\n   1. 7\n\n   Answer: {n}\n"))
    assert [(p.label, len(p.options), p.key) for p in read] == [(n, 4, n) for n in "123"]


def test_a_number_that_is_repeated_by_mistake_stays():
    assert labels(each("{n}. {q}\nSolution: {s}\n", "113")) == ["1", "1", "3"]


def test_statements_to_judge_are_not_solutions():
    judged = "Which holds?\nS1: Ice floats.\nS2: Lead floats.\n(A) S1 (B) S2 (C) both (D) none\n"
    read = problems(f"Q1. {judged}Q2. {judged}")
    assert [(len(p.statement), len(p.options), p.solution) for p in read] == [(3, 4, None)] * 2


@pytest.mark.parametrize(
    "parts",
    [
        each("{n}. {q}\n\n{s}\n\n", ROMAN, PARTS),
        each("Part {n}. {q}\n\nSolution: {s}\n\n", ROMAN, PARTS),
        each("## Part {n}\n\n{q}\n\n{s}\n\n", ROMAN, PARTS),
        each("({n}) {q}\n\nSolution: {s}\n\n", "abc", PARTS),
        each("{n}. {q}\n", ROMAN, PARTS) + "Solution\n" + each("{n}. {s}\n", ROMAN, PARTS),
    ],
)
def test_parts_under_a_stem_are_one_problem(parts):
    problem = only(STEM + parts)
    assert problem.statement[0].text == STEM.strip()
    assert all(working in "".join(texts(problem.solution)) for _, working in PARTS)


def test_a_paper_whose_lines_a_converter_has_joined_or_broken():
    paper = """
        1.
        a) Attempt any one :
        i) Name two alloys of copper.
        b) Attempt any one :
        i) Define creep. 2. Attempt any two : 8 a) Sketch a cotter.
        b) Describe a shrink fit.
    """
    read = [(p.label, texts(p.statement)) for p in problems(paper)]
    assert read == [
        ("1a", ["i) Name two alloys of copper."]),
        ("1b", ["i) Define creep."]),
        ("2a", ["Sketch a cotter."]),
        ("2b", ["Describe a shrink fit."]),
    ]


def test_a_heading_glued_to_a_title():
    text = each("PROBLEM {n}\n{q}\n{s}\n").replace("PROBLEM 2", "HARDER ONESPROBLEM 2")
    assert labels(text) == ["1", "2", "3"]


def test_a_title_with_a_curly_apostrophe():
    text = each("Q{n}. {q}\n") + "ANSWERS’ SCHEME\n" + each("Q{n}. Method, 2 marks\n")
    assert labels(text) == ["1", "2", "3"]


def test_letters_that_start_again_leave_no_problem_inside_another():
    assert len(problems(each("{n}. {q}\n\nSolution: {s}\n\n", "ABC") * 2)) == 6
