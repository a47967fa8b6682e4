# ruff: noqa: E501
import pytest

from bank.source import Box, Line, Reading, Span, Transcript
from ingest.structure import find_problems
from tests.ingest.structure.reading import only, options, texts

STEM = "Q1. The load on the hook is\n"
FOUR = {"A": "2 kN", "B": "4 kN", "C": "6 kN", "D": "8 kN"}


@pytest.mark.parametrize(
    "printed",
    [
        "(A) 2 kN (B) 4 kN (C) 6 kN (D) 8 kN",
        "(a) 2 kN\t(b) 4 kN\n(c) 6 kN\t(d) 8 kN",
        "(A) 2 kN\t(C) 6 kN\n(B) 4 kN\t(D) 8 kN",
        "A. 2 kN\nB. 4 kN\nC. 6 kN\nD. 8 kN",
        "a) 2 kN\n\nb) 4 kN\n\nc) 6 kN\n\nd) 8 kN",
        "- **A)** 2 kN\n- **B)** 4 kN\n- **C)** 6 kN\n- **D)** 8 kN",
        "[A] 2 kN [B] 4 kN [C] 6 kN [D] 8 kN",
        "(A)2 kN(B)4 kN(C)6 kN(D)8 kN",
        "(a) 2 kN (b) 4 kN (¢) 6 kN (d) 8 kN",
        "(A) 2 kN (8) 4 kN (c) 6 kN (D) 8 kN",
        "(A) 2 kN (B) 4 kN\n(C) 6 kN (0) 8 kN",
        "| (A) 2 kN | (B) 4 kN |\n|---|---|\n| (C) 6 kN | (D) 8 kN |",
        "(A)\n2 kN\n(B)\n4 kN\n(C)\n6 kN\n(D)\n8 kN",
        "(A) 2\nkN\n(B) 4\nkN\n(C) 6\nkN\n(D) 8\nkN",
        "（A） 2 kN （B） 4 kN （C） 6 kN （D） 8 kN",
    ],
)
def test_option_styles(printed):
    problem = only(STEM + printed)
    assert options(problem) == FOUR
    assert texts(problem.statement) == ["The load on the hook is"]


def test_options_on_the_line_of_the_question():
    problem = only("Q1. The load is (A) 2 kN (B) 4 kN (C) 6 kN (D) 8 kN Ans: B")
    assert (options(problem), problem.key) == (FOUR, "B")


@pytest.mark.parametrize("key", ["Ans: (2)", "Answer: 2"])
def test_numbered_options(key):
    problem = only(f"{STEM}(1) 2 kN (2) 4 kN (3) 6 kN (4) 8 kN\n{key}")
    assert (list(options(problem)), problem.answer.letters) == (["1", "2", "3", "4"], ("2",))


def test_fractions_stacked_in_plain_text():
    problem = only(
        STEM
        + "    3       5       7       9\n(A) --  (B) --  (C) --  (D) --\n    4       8       16      32"
    )
    assert list(options(problem).values()) == ["3/4", "5/8", "7/16", "9/32"]
    assert len(problem.statement) == 1


def test_a_cut_through_maths_closes_it():
    problem = only(STEM + r"$(A) \frac{1}{2} \quad (B) \frac{1}{3}$" + "\n(C) $x$ (D) $y$")
    assert list(options(problem).values()) == [r"$\frac{1}{2}$", r"$\frac{1}{3}$", "$x$", "$y$"]


def test_an_option_may_name_others():
    problem = only(STEM + "(A) static\n(B) dynamic\n(C) both (A) and (B)\n(D) neither (A) nor (B)")
    assert options(problem)["C"] == "both (A) and (B)"
    assert options(problem)["D"] == "neither (A) nor (B)"


def test_a_wrapped_option_keeps_the_boxes_of_its_numbers():
    box = Box(1, 2, 3, 4)
    rows = ["Q1. Which is true?", "(A) it holds", "(B) it fails at", "about 40 kN", "(C) neither"]
    lines = [Line(row, Span(page=1), (Reading(6, 8, box),) if "40" in row else ()) for row in rows]
    printed = find_problems(Transcript("a.pdf", tuple(lines))).problems[0].options[1].printed
    assert [printed.text[r.start : r.end] for r in printed.readings] == ["40"]


@pytest.mark.parametrize(
    "statement",
    [
        "A rod hangs from a hook. Find\n(a) the stress\n(b) the strain\n(c) the stretch\n(d) the energy",
        "A rod hangs.\n(a) Find the stress.\n(b) What is the strain?\n(c) Sketch it.\n(d) Explain.",
        "Convert to metres:\n(a) 20 mm\n(b) 3 km\n(c) 5 in\n(d) 2 ft",
    ],
)
def test_parts_are_not_options(statement):
    problem = only(f"Problem 1\n{statement}")
    assert not problem.options
    assert [part.label for part in problem.parts] == list("abcd")


def test_lines_know_their_part():
    problem = only(
        "Q1. A rod hangs.\n(a) Find σ.\n(b) Find ε.\nSolution\nA = 2 × 5 = 10\n"
        "(a) σ = 50/10\n= 5\n(i) a note\n**(b)** ε = 5/100 = 0.05"
    )
    assert [line.part for line in problem.solution] == [None, "a", "a", "a", "b"]


@pytest.mark.parametrize(
    ("line", "printed"),
    [
        ("Answer: (B)", "(B)"),
        ("**Ans.** B", "B"),
        ("Ans (b)", "(b)"),
        ("[Ans: b]", "b"),
        ("Correct option: B", "B"),
        ("The correct answer is (B).", "(B)."),
        ("Key: B", "B"),
        ("Option (B) is correct.", "(B)"),
        ("Answer: (b) 4 kN", "(b) 4 kN"),
        ("**Answer:**\nB", "B"),
    ],
)
def test_an_answer_line_is_not_part_of_the_solution(line, printed):
    body = STEM + "(A) 2 kN (B) 4 kN (C) 6 kN (D) 8 kN\n{}\n{}"
    for text in (body.format(line, "Sol. F = 2 × 2 = 4"), body.format("Sol. F = 2 × 2 = 4", line)):
        problem = only(text)
        assert (problem.key, problem.answer.printed.text) == ("B", printed)
        assert texts(problem.solution) == ["F = 2 × 2 = 4"]


@pytest.mark.parametrize(
    "sentence", ["Hence option (B) is correct.", "So F = 4 kN and the correct choice is (b)."]
)
def test_a_sentence_that_names_the_answer_stays_in_the_solution(sentence):
    problem = only(f"{STEM}(A) 2 kN (B) 4 kN (C) 6 kN (D) 8 kN\nSolution\n{sentence}")
    assert (problem.key, texts(problem.solution)) == ("B", [sentence])


@pytest.mark.parametrize(
    "last", ["$F = 2 × 2 = 4 kN$\t**Ans.**", "$F = 2 × 2 = 4 kN$ ◀", r"$F = 2 × 2 = \boxed{4 kN}$"]
)
def test_the_one_tagged_result_is_the_answer(last):
    problem = only(f"Q1. Find F.\nSolution\n{last}")
    assert (problem.answer.low, problem.answer.unit, texts(problem.solution)) == ("4", "kN", [last])


def test_answers_to_parts_stay_in_the_solution():
    problem = only("Q1. Find both.\nSolution\n(a) x = 1 + 1\nAns: 2\n(b) y = 2 + 1\nAns: 3")
    assert problem.answer is None
    assert len(problem.solution) == 4


def test_answer_as_the_heading_of_working():
    problem = only("Q1. Find F.\nAnswer:\nWe add the loads.\nF = 1 + 3 = 4 kN")
    assert (problem.answer, len(problem.solution)) == (None, 2)


def test_statement_and_working_with_no_mark_between():
    problem = only("""
        Problem 3
        A wire is 2 m long (1 m = 100 cm) and stretches 1 mm. Determine
        its strain.
        Take E = 2 × 10^5 MPa.
        By definition,
        ε = δ / L
        = 1 / 2000 = 0.0005
    """)
    assert texts(problem.solution) == ["By definition,", "ε = δ / L", "= 1 / 2000 = 0.0005"]


def test_question_and_working_in_one_paragraph():
    problem = only("Q1. A car goes 6 m in 2 s. Find its speed. We get v = 6/2 = 3 m/s.")
    assert texts(problem.statement) == ["A car goes 6 m in 2 s. Find its speed."]
    assert texts(problem.solution) == ["We get v = 6/2 = 3 m/s."]


def test_an_equation_in_a_question_is_not_a_solution():
    problem = only("Q1. The order of this equation is ____.\n$y'' + 4y = 5x^{3}$\nAnswer: 2")
    assert (len(problem.statement), problem.solution) == (2, None)


def test_figures_are_recorded_and_left_out_of_the_text():
    problem = only("Q1. Find F.\n![figure]()\nFigure 2: a hook\nSolution\nF = 1 + 1 = 2")
    assert [span.line for span in problem.figures] == [2]
    assert texts(problem.statement) == ["Find F."]
