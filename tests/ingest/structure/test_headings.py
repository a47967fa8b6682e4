import pytest

from tests.ingest.structure.reading import labels, only, problems, texts

BODY = "A crate of {n}0 kg is lifted 2 m. Find the work.\nSolution\nW = {n}0 × 9.81 × 2 = 1 J\n"


def book(headings, joint="\n"):
    return "\n".join(f"{h}{joint}{BODY.format(n=n)}" for n, h in enumerate(headings, 1))


@pytest.mark.parametrize("joint", ["\n", " ", "\t"])
@pytest.mark.parametrize(
    ("style", "label"),
    [
        ("PROBLEM 7.{}", "7.{}"),
        ("**Problem 7.{}**", "7.{}"),
        ("### Example 7.{}", "7.{}"),
        ("Worked Example {}:", "{}"),
        ("Sample Problem 7/{}", "7/{}"),
        ("*4–1{}.", "4-1{}"),
        ("4-1{}E", "4-1{}E"),
        ("F6–{}.", "F6-{}"),
        ("PROBLEM 7.C{}", "7.C{}"),
        ("7.{}", "7.{}"),
        ("Q{}:", "{}"),
        ("Q.{}", "{}"),
        ("Q. No. {}", "{}"),
        ("Que.{})", "{}"),
        ("P{}.", "{}"),
        ("Ex. {}", "{}"),
        ("Illustration {}.", "{}"),
        ("Exercise 2.4.{}", "2.4.{}"),
        ("Question #{}", "{}"),
        ("<b>Question {}</b>", "{}"),
        ("0{}.", "{}"),
        ("{})", "{}"),
        ("({})", "{}"),
        ("[{}]", "{}"),
        ("- **{}.**", "{}"),
        ("## {}", "{}"),
        ("Ｑ{}．", "{}"),
    ],
)
def test_heading_styles(style, label, joint):
    found = problems(book([style.format(n) for n in (1, 2, 3)], joint))
    assert [p.label for p in found] == [label.format(n) for n in (1, 2, 3)]
    assert texts(found[1].statement) == ["A crate of 20 kg is lifted 2 m. Find the work."]
    assert texts(found[1].solution) == ["W = 20 × 9.81 × 2 = 1 J"]


def test_spans_point_into_the_file():
    problem = only("\nNotes\n**Q4:** Find the area.\nSol. A = 2 × 3 = 6")
    assert problem.span.line == 2
    assert (problem.statement[0].span.line, problem.statement[0].span.column) == (2, 8)
    assert (problem.solution[0].span.line, problem.solution[0].span.column) == (3, 5)


def test_steps_inside_a_solution_are_not_problems():
    text = """
        1. A pump lifts 5 kg/s through 8 m. Find its power.
        Solution:
        1. Find the weight flow: w = 5 × 9.81 = 49.05 N/s
        2. Find the power: P = 49.05 × 8 = 392.4 W
        3. Check the units.
        2. A fan moves 2 kg/s at 10 m/s. Find the thrust.
        Solution:
        1. Find the momentum flow: 2 × 10 = 20 N
        2. State the thrust: F = 20 N
        3. A hoist lifts 100 N at 2 m/s. Find its power.
        Solution:
        1. Write P = F v
        2. Substitute: P = 100 × 2 = 200 W
        3. Round it.
        4. Check it.
    """
    assert [(p.label, p.span.line) for p in problems(text)] == [("1", 1), ("2", 6), ("3", 10)]


def test_numbered_statements_inside_a_question_are_not_problems():
    text = """
        1. Consider these statements about steel:
        1. It is ductile.
        2. It is an alloy.
        3. It floats.
        Which are true?
        (a) 1 and 2 (b) 2 and 3 (c) 1 and 3 (d) all
        2. Consider these statements about glass:
        1. It is brittle.
        2. It conducts.
        Which are true?
        (a) 1 only (b) 2 only (c) both (d) neither
        3. What is the unit of force?
        (a) N (b) J (c) W (d) Pa
    """
    assert [p.span.line for p in problems(text)] == [1, 7, 12]


def test_contents_instructions_and_back_matter_are_not_problems():
    text = f"""
Contents
Example 1.1 Lifting . . . . . . . . . . 3
Example 1.2 Hauling . . . . . . . . . . 5
1. Work\t3
2. Power\t9
Instructions to candidates
1. Write in ink.
2. Answer every question.
{book(["Example 1.1", "Example 1.2"])}
References
1. A. Writer, Mechanics, 1990.
2. B. Writer, Dynamics, 1995.
"""
    found = problems(text)
    assert [p.label for p in found] == ["1.1", "1.2"]
    assert texts(found[1].solution) == ["W = 20 × 9.81 × 2 = 1 J"]


def test_a_mention_of_another_problem_is_not_a_heading():
    text = """
        Problem 2.1
        Find the speed after 3 s.
        Solution
        v = 9.81 × 3 = 29.43 m/s
        Problem 2.2
        Using the result of
        Problem 2.1. Find the distance.
        Solution
        Problem 2.1 gives the speed.
        Q1 = 4 × 2 = 8
        s = 29.43 × 1.5 = 44.1 m
        Problem 2.2 (continued)
        t = 6 / 2 = 3 s
    """
    first, second = problems(text)
    assert len(first.solution) == 1
    assert texts(second.solution)[-1] == "t = 6 / 2 = 3 s"


def test_a_table_of_numbers_does_not_continue_the_numbering():
    assert labels(book(["1.", "2."]) + "3\t4.5\n4\t-6.5\n5\t7.25") == ["1", "2"]


def test_a_heading_run_into_the_line_before():
    text = """
        **MCQ 3.1** The unit of power is
        (A) W (B) J (C) N (D) Pa **TWO MARKS****MCQ 3.2**
        The unit of work is
        (A) W (B) J (C) N (D) Pa
    """
    first, second = problems(text)
    assert first.options[3].printed.text == "Pa"
    assert texts(second.statement) == ["The unit of work is"]


@pytest.mark.parametrize("damaged", ["S0L 4.2", "SOL4.2", "SOI 4.2", "5OL 4,2", "SOL 42", "~~"])
def test_a_damaged_heading_does_not_join_two_solutions(damaged):
    questions = "".join(
        f"MCQ 4.{n} Half of {2 * n} is\n(A) 1 (B) 2 (C) 3 (D) 4\n" for n in (1, 2, 3)
    )
    solutions = (
        "SOL 4.1 Option (A) is correct.\nx = 2/2 = 1\nSo it is one.\n"
        f"{damaged} Option (B) is correct.\nx = 4/2 = 2\n"
        "SOL 4.3 Option (C) is correct.\nx = 6/2 = 3"
    )
    found = problems(questions + solutions, confidence=0.9)
    assert [(p.label, p.key) for p in found] == [("4.1", "A"), ("4.2", "B"), ("4.3", "C")]
    assert texts(found[1].solution)[-1] == "x = 4/2 = 2"


@pytest.mark.parametrize("lost", [2, 3])
def test_an_unreadable_heading_does_not_join_two_solutions(lost):
    text = "".join(f"Problem {n} Find twice {n}.\n" for n in (1, 2, 3))
    for n in (1, 2, 3):
        text += f"{'[illegible]' if n == lost else f'Solution {n}'}\nx = 2 × {n} = {2 * n}\n"
    assert [p.solution[-1].text[-1] for p in problems(text, confidence=0.9)] == ["2", "4", "6"]


def test_a_single_unnumbered_problem():
    problem = only("A tank holds 3 m³ of water. Find its mass.\nm = 3 × 1000 = 3000 kg")
    assert problem.label == "1"
    assert texts(problem.solution) == ["m = 3 × 1000 = 3000 kg"]


def test_problems_headed_by_a_word_alone_are_counted():
    assert labels(book(["**Example**", "**Example**"])) == ["1", "2"]
    mixed = book(["Example 2.1", "Example: Hauling", "Example 2.2"])
    assert labels(mixed) == ["2.1", "unnumbered-1", "2.2"]


def test_unnumbered_questions_end_at_their_keys():
    text = "Unit of force?\nA. N\nB. J\nANSWER: A\nUnit of work?\nA. N\nB. J\nANSWER: B"
    assert [(p.label, p.key) for p in problems(text)] == [("1", "A"), ("2", "B")]


def test_prose_holds_no_problem():
    assert not problems("Dear reader,\n\nThis edition has new pictures.\n1. A cover\n2. A map")


def test_working_outside_any_problem_is_kept():
    text = "Warm-up\nE = 2 × 3 = 7 J\n\n" + book(["Problem 1", "Problem 2"])
    stray = problems(text)[0]
    assert (stray.label, texts(stray.solution)[-1]) == ("text-1", "E = 2 × 3 = 7 J")


def test_a_textbook_section_ends_the_example_before_it():
    text = (
        book(["**Example 1.1**"]) + "## 1.2 Power\nPower is a rate.\n" + book(["**Example 1.2**"])
    )
    assert [len(p.solution) for p in problems(text)] == [1, 1]


def test_an_exercise_may_be_a_set_of_numbered_problems():
    text = "Exercise 3.1\n" + book(["1.", "2."], " ") + "Exercise 3.2\n" + book(["1.", "2."], " ")
    found = problems(text)
    assert [(p.section, p.label) for p in found] == [
        ("Exercise 3.1", "1"), ("Exercise 3.1", "2"), ("Exercise 3.2", "1"), ("Exercise 3.2", "2"),
    ]  # fmt: skip


def hoist(heading):
    return f"{heading} A hoist lifts 3 loads of 40 kg. Find the mass.\nSolution: m = 120 kg\n\n"


def test_headings_that_lose_their_word_midway():
    headings = ["**Problem 1**", "**Problem 2**", "3.", "4.", "**Problem 5**", "6)"]
    assert labels("".join(map(hoist, headings))) == list("123456")


def test_a_list_of_questions_within_a_problem_does_not_count_on_from_it():
    headings = ["**Problem 1**", "1.", "2.", "3.", "**Problem 7**"]
    assert labels("".join(map(hoist, headings))) == ["1", "7"]
