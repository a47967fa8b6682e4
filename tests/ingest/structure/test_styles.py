"""Whole manuals, each in a manner of its own."""

import pytest

from tests.ingest.structure.reading import labels, only, options, problems, texts


def test_terse_solutions_between_rules():
    found = problems(f"""
        3-1 From the table, S = 400 MPa.
        n = 400/100 = 4  Ans.
        {"_" * 60}
        3-2 F = 20(3) = 60 N
        2.5 F = 150
        3-3 Answers will vary.
        3-4 For the shaft,
        T = 2000/100 = 20
    """)
    assert [(p.label, len(p.solution)) for p in found] == [
        ("3-1", 2), ("3-2", 2), ("3-3", 1), ("3-4", 2),
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("headings", "expected"),
    [
        (["Aufgabe 1", "Aufgabe 2"], ["1", "2"]),
        (["## Design Case 7: Hoist", "## Design Case 8: Crane"], ["7", "8"]),
        (["Problem III", "Problem IV"], ["III", "IV"]),
        (["A1.", "A2.", "B1."], ["A1", "A2", "B1"]),
        (["## Hoist", "## Crane"], ["1", "2"]),
    ],
)
def test_headings_outside_the_usual_words(headings, expected):
    body = "A load of 2 kg hangs.\nFind its weight.\nSolution\nStep 1:\nW = 2 × 9.8 = 19.6 N\nStep 2:\nDone.\n"  # noqa: E501
    assert labels("".join(f"{heading}\n{body}" for heading in headings)) == expected


def test_the_cases_of_one_problem_are_not_problems():
    assert only("Find both loads.\nCase 1:\nF = 2 × 3 = 6\nCase 2:\nF = 2 × 4 = 8")


def test_the_list_of_what_one_problem_asks():
    problem = only(
        "A 2 kg mass falls 5 m. Find:\n1. its weight\n2. its energy\nW = 2 × 9.8 = 19.6 N"
    )
    assert len(problem.statement) == 3


def test_q_and_a():
    found = problems("Q1. Find x.\nA1. x = 1 + 1 = 2\nQ2. Name the law.\nA2. Hooke's law.")
    assert [texts(p.solution) for p in found] == [["x = 1 + 1 = 2"], ["Hooke's law."]]


def test_questions_and_options_numbered_alike():
    text = "".join(f"{n}. The unit of load {n} is\n1. N\n2. J\n3. W\n4. Pa\n" for n in range(1, 7))
    found = problems(text + "KEY\n1) 1 2) 2 3) 3 4) 4 5) 1 6) 2")
    assert [(p.span.line, p.answer.letters) for p in found] == [
        (1 + 5 * n, (key,)) for n, key in enumerate("123412")
    ]


def test_options_with_their_word():
    problem = only("Q1. Pick a unit.\nOption A: J\nOption B: W\nOption C: N\nAnswer: Option B")
    assert (options(problem), problem.key) == ({"A": "J", "B": "W", "C": "N"}, "B")


def test_a_starred_option_is_the_key():
    assert only("1. Which is least?\nA) 4 m\n*B) 2 m\nC) 3 m").key == "B"


@pytest.mark.parametrize(("end", "key"), [("[3.18 Hz]", "3.18 Hz"), ("[3 marks]", None)])
def test_an_answer_in_brackets(end, key):
    assert only(f"1. What is the frequency? {end}").key == key


def test_a_table_with_a_question_to_a_row():
    row = "| 2 | What is 2 + 2? | 3 | 4 | 5 | B | x = 2 + 2 = 4 |"
    problem = only(f"| No. | Question | A | B | C | Answer | Working |\n|--|--|--|\n{row}")
    assert (problem.label, options(problem), problem.key) == (
        "2",
        {"A": "3", "B": "4", "C": "5"},
        "B",
    )
    assert problem.solution[0].span.column == row.index("x =")


def test_a_key_to_an_option_that_a_scan_lost_is_doubted():
    text = "Q1. Pick one.\n(A) 1 (B) 2 (C) 3\nAns: D"
    assert problems(text, confidence=0.9)[0].answer.printed.doubt
    assert not only(text).answer.printed.doubt


def test_running_heads_part_nothing():
    found = problems("""
        CHAPTER 4
        Q.1 Twice 20 is
        CHAPTER 4 GEARS 113
        (A) 10 (B) 40 (C) 30
        Q.2 Twice 30 is
        (A) 10 (B) 40 (C) 60
        SOLUTIONS
        Q.1 (B) d = 2 × 20
        SOLUTIONS
        = 40
        Q.2 (C) d = 2 × 30 = 60
    """)
    assert [(p.label, p.key, len(p.solution)) for p in found] == [("1", "B", 2), ("2", "C", 1)]


def test_parts_and_answers_inside_each_problem():
    body = "A beam spans 4 m.\nPart A\n1. Find R.\n2. Find M.\nAnswers\n1. 5 kN\n2. 10 kN m\n"
    found = problems("".join(f"Problem {n}\n{body}" for n in (1, 2, 3)))
    assert [(p.label, p.key) for p in found] == [("1", None), ("2", None), ("3", None)]


def test_a_wrapped_value_is_not_a_heading():
    text = (
        "1.1 Find the strain.\nSOLUTION\ne = 1/2 = 0.5\n1.2 Find the area of a disc of diameter\n"
    )
    assert labels(text + "2.5 Inches.\nSOLUTION\nA = 3.14 × 1.56 = 4.9") == ["1.1", "1.2"]


def test_questions_tagged_with_their_exam():
    text = "".join(
        f"{tag}. The stress is\n(a) 1 (b) 2 (c) 3 (d) 4\n{tag}. Ans. (b) s = 4/2 = 2\n"
        for tag in ("NET-1", "NET-2", "CSE-1")
    )
    assert [(p.label, p.key) for p in problems(text)] == [
        ("NET-1", "B"), ("NET-2", "B"), ("CSE-1", "B"),
    ]  # fmt: skip


@pytest.mark.parametrize("style", ["2.{} ", "**2-{}.** ", "P 2.{}\n", "{} "])
def test_a_statement_that_opens_with_an_article_and_a_number(style):
    text = "".join(
        f"{style.format(n)}A 60-kg lamp hangs. Find T.\nT = 6 × 98 = 588\n" for n in (1, 2, 3)
    )
    assert len(problems(text)) == 3


def test_a_number_that_opens_a_solution_is_not_its_label():
    text = "".join(f"Q{n}. Find x.\nSol. x = 2 × 2 = 4\n" for n in (1, 2, 3))
    assert labels(text + "Q4. Find x.\nSol. 40 : 8 = 10 : x") == ["1", "2", "3", "4"]


def test_bold_that_covers_only_part_of_a_heading():
    headings = ["**SOL 7.1**", "**SOL** 7.2", "SOL 7.3", "SOL **7.4**"]
    assert labels("".join(f"{h} Add them.\nx = 1 + 1 = 2\n" for h in headings)) == [
        "7.1", "7.2", "7.3", "7.4",
    ]  # fmt: skip


def test_a_first_step_on_the_line_of_the_solution_mark():
    problem = only(
        "Example 4.2 Find both.\n**Solution** 1. The load is 2 × 3 = 6\n2. The span is 4."
    )
    assert len(problem.solution) == 2
