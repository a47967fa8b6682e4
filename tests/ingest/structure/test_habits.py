"""What is learnt from the document itself: its headings, and how its solutions open."""

import pytest

from tests.ingest.structure.reading import labels, only, options, problems, texts

QUESTIONS = [
    "A crate of 40 kg rests on a floor. Find its weight.",
    "A belt runs at 6 m/s for 30 s. How far does it travel?",
    "Cable of 5 m, cut into 4 equal lengths.",
    "A lamp draws 2 A at 12 V. Calculate its power.",
]
WORKING = ["W = 40 × 9.8 = 392 N", "s = 6 × 30 = 180 m", "l = 5/4 = 1.25 m", "P = 2 × 12 = 24 W"]
TITLES = ["Crate", "Belt", "Cable", "Lamp"]


def manual(layout, numbers=(1, 2, 3, 4)):
    pieces = zip(numbers, TITLES, QUESTIONS, WORKING, strict=True)
    return "".join(layout.format(n=n, title=t, q=q, w=w) + "\n\n" for n, t, q, w in pieces)


def assert_divided(text, copies=1):
    found = problems(text)
    assert len(found) == len(QUESTIONS) * copies
    for problem, question, working in zip(found, QUESTIONS * copies, WORKING * copies, strict=True):
        assert question in problem.statement[-1].text
        assert any(working in line.text for line in problem.solution)
    return found


@pytest.mark.parametrize(
    "heading",
    [
        "Teaser-{n}: ",
        "Try this one {n}\n",
        "Esercizio n°{n} : {title}\n",
        "§ 2.{n} ",
        "{n} •• ",
        "#{n} ",
        "P 7.{n} ",
        "Chapter 9, Problem {n}.\n",
        "\\section*{{Problem {n}}}\n",
        "<h2>Example {n}</h2>\n",
        "### 2.{n} {title}\n\n",
        "### {title}\n\n",
        "---\n\n",
        "",
    ],
)
def test_headings_that_no_list_foresees(heading):
    assert_divided(manual(heading + "{q}\n{w}"))


@pytest.mark.parametrize(
    ("numbers", "layout", "expected"),
    [
        (["I", "II", "III", "IV"], "{n}. {q}\n{w}", ["I", "II", "III", "IV"]),
        (["One", "Two", "Three", "Four"], "Question {n}\n{q}\n{w}", ["1", "2", "3", "4"]),
    ],
)
def test_numbers_in_letters(numbers, layout, expected):
    assert labels(manual(layout, numbers)) == expected


@pytest.mark.parametrize("opening", ["Our route\n", "> How it goes\n", "**Plan.** ", "SET UP: "])
def test_a_books_own_word_for_solution(opening):
    found = assert_divided(manual("{n}. {q}\n" + opening + "Take 1 thing at a time.\n{w}"))
    assert all("1 thing" in problem.solution[0].text for problem in found)


def test_a_statement_that_neither_asks_nor_gives_an_amount():
    found = problems(manual("{n}. {q}\n{w}") + "5. Halve the interval once.\nm = (1 + 2)/2 = 1.5")
    assert texts(found[-1].statement) == ["Halve the interval once."]


@pytest.mark.parametrize("heading", ["{n}. ", "{n}.\n", "**{n}.** ", "{n} ", "## {title}\n"])
@pytest.mark.parametrize("mark", ["\n", "Solution\n"])
def test_numbered_steps_stay_in_their_problem(heading, mark):
    assert_divided(manual(heading + "{q}\n" + mark + "1. {w}\n2. x = 2 × 2 = 4"))


@pytest.mark.parametrize("title", ["## Drill {}", "=== PRACTICE SET {} ===", "{}.1 Simple Sums"])
def test_numbers_start_again_under_a_numbered_title(title):
    text = "".join(title.format(n) + "\n\n" + manual("{n}. {q}\n{w}") for n in (1, 2))
    assert len({problem.section for problem in assert_divided(text, copies=2)}) == 2


def test_contents_objectives_and_formulas_are_not_problems():
    contents = "".join(f"Problem {n}: {title}  {n + 2}\n" for n, title in enumerate(TITLES, 1))
    front = "Formulas\n1. W = mg\n2. s = vt\n\nLesson Outcomes\n1. Define mass.\n2. Find loads.\n\n"
    assert_divided(contents + "\n" + front + manual("Problem {n}: {title}\n{q}\n{w}"))


@pytest.mark.parametrize(
    ("heading", "numbers"),
    [("{n}.", (1, 3, 5, 7)), ("Teaser {n}:", (1, 2, 3, 4))],
)
def test_solutions_at_the_back(heading, numbers):
    assert_divided(manual(heading + " {q}", numbers) + "Solutions\n" + manual("{n}. {w}", numbers))


def test_roman_options_need_a_key():
    question = "Q1. The load is\n(i) 1 N\n(ii) 2 N\n(iii) 3 N\n(iv) 4 N\n"
    problem = only(question + "Ans. (iii)")
    assert options(problem)[problem.key] == "3 N"
    assert not only(question).options


@pytest.mark.parametrize(
    ("ending", "key"),
    [
        ("Sol. F = 1 + 1 = 2 N\nHence option (b).", "B"),
        ("Sol. F = 1 + 1 = 2 N, option (b).", "B"),
        ("Sol. F = 1 + 1 = 2 N\nForgetting one gives option (a).", None),
        ("ANS: B  PTS: 1", "B"),
        ("Official Ans. by Board (b)", "B"),
    ],
)
def test_ways_to_name_the_key(ending, key):
    assert only("Q1. The load is\n(a) 1 N (b) 2 N (c) 3 N (d) 4 N\n" + ending).key == key


def test_a_keys_unit_is_not_a_column():
    key = "Answers\n1.1 392 N m\n1.2 180 m\n1.3 1.25 m\n1.4 24 W"
    found = problems(manual("1.{n} {q}") + key)
    assert [problem.answer.low for problem in found] == ["392", "180", "1.25", "24"]


@pytest.mark.parametrize("opening", ["", "Solution\n\n"])
def test_the_stages_of_one_solution_are_not_problems(opening):
    stages = "".join(f"Then find the load on {n} ropes.\nF = 60/{n} = 9\n\n" for n in (2, 3, 4))
    assert only("A hoist lifts 60 kN. Design it.\n\n" + opening + stages)


def test_items_that_start_again_in_each_problem():
    bars = "".join(f"Bar {n}: Find its stress at {n} kN.\n" for n in (1, 2, 3))
    assert labels(manual("{n}. {q}\n" + bars + "Solution\n{w}")) == ["1", "2", "3", "4"]


def test_sets_of_one_problem_each_are_those_problems():
    found = assert_divided(
        "Box 1\n" + manual("Sheet {n}\n{q}\n{w}", (5, 6, 7, 8)).replace("\n\n", "\n")
    )
    assert [problem.label for problem in found] == ["5", "6", "7", "8"]
