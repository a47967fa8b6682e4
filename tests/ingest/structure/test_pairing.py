import pytest

from tests.ingest.structure.reading import labels, problems, texts


def questions(*numbers, word=""):
    return "".join(f"{word}{n}. A cart moves {n} m in 2 s. Find its speed.\n" for n in numbers)


def workings(*numbers, word="", tag="v"):
    return "".join(f"{word}{n}. {tag} = {n} / 2 = {n / 2} m/s\n" for n in numbers)


def solved(found):
    return [(p.label, p.solution and p.solution[0].text[:5]) for p in found]


@pytest.mark.parametrize(
    "banner", ["Solutions", "## SOLUTION", "Hints and Solutions", "ANSWERS", "Marking scheme", ""]
)
@pytest.mark.parametrize(
    ("asked", "answered"), [("", ""), ("Q", "Q"), ("Problem ", ""), ("", "Sol ")]
)
def test_solutions_in_a_later_section(banner, asked, answered):
    if (banner, asked, answered) == ("", "Problem ", ""):
        banner = "Worked solutions"  # without one, this is a list inside the last problem
    text = questions(1, 2, 3, word=asked) + banner + "\n" + workings(1, 2, 3, word=answered)
    assert solved(problems(text)) == [("1", "v = 1"), ("2", "v = 2"), ("3", "v = 3")]


def test_numbered_solutions_that_follow_at_once():
    text = "".join(questions(n) + workings(n, word="Solution ") for n in (1, 2, 3))
    assert solved(problems(text)) == [("1", "v = 1"), ("2", "v = 2"), ("3", "v = 3")]


def test_each_chapter_has_its_own_solutions():
    text = "".join(
        f"Chapter {c}\n{questions(1, 2)}Solutions\n{workings(1, 2, tag=tag)}"
        for c, tag in ((1, "u"), (2, "w"))
    )
    found = problems(text)
    assert solved(found) == [("1", "u = 1"), ("2", "u = 2"), ("1", "w = 1"), ("2", "w = 2")]
    assert [p.section for p in found] == ["Chapter 1"] * 2 + ["Chapter 2"] * 2


def test_solutions_at_the_back_go_to_their_chapters():
    text = "".join(f"Chapter {c}\n{questions(1, 2)}" for c in (1, 2, 3))
    text += f"Solutions\nChapter 1\n{workings(1, 2, tag='u')}Chapter 3\n{workings(1, 2, tag='w')}"
    assert [first for _, first in solved(problems(text))] == [
        "u = 1", "u = 2", None, None, "w = 1", "w = 2",
    ]  # fmt: skip


def test_solutions_go_to_the_exam_before_them():
    text = (
        f"Spring Examination\n{questions(1, 2, word='Q')}"
        f"Autumn Examination\n{questions(1, 2, word='Q')}Model answers\n{workings(1, 2, word='Q')}"
    )
    assert [(p.section[:6], p.solution is not None) for p in problems(text)] == [
        ("Spring", False), ("Spring", False), ("Autumn", True), ("Autumn", True),
    ]  # fmt: skip


def test_solutions_with_no_questions():
    found = problems(
        "1. A lever turns about a pivot.\n" + workings(2, 3) + "4. Given that\n" + workings(5)
    )
    assert [p.statement for p in found] == [()] * 5
    assert texts(found[3].solution) == ["Given that"]


def test_keyed_solutions_restart_in_each_chapter():
    chapter = (
        "01. Ans: (b)\nSol: x = 1 + 1 = 2\n02. Ans: (¢)\n03. Ans: 4.5 kN\nSol: F = 9/2 = 4.5\n"
    )
    found = problems(f"Chapter 1\n{chapter}Chapter 2\n{chapter}")
    assert [(p.section[-1], p.label, p.key) for p in found] == [
        (c, label, key) for c in "12" for label, key in (("1", "B"), ("2", "C"), ("3", "4.5 kN"))
    ]
    assert found[1].solution is None


def test_examples_and_exercises_with_the_same_numbers_stay_apart():
    text = "".join(questions(n, word="Example ") + "Sol. v = 4/2 = 2\n" for n in (1, 2))
    text += "Exercises\n" + questions(1, 2, 3) + "Answers\n1. 0.5 m/s\n2. 1 m/s\n3. 1.5 m/s"
    found = problems(text)
    assert [p.key for p in found] == [None, None, "0.5 m/s", "1 m/s", "1.5 m/s"]
    assert len({(p.section, p.label) for p in found}) == 5


def test_a_repeated_number_is_kept_as_printed():
    assert labels(questions(1, 2, 2, 4, word="Q")) == ["1", "2", "2", "4"]
    assert labels(questions(1, 2, 3, 3, 5, 6)) == ["1", "2", "3", "3", "5", "6"]


def test_a_selection_of_bare_numbers():
    assert labels(questions(3, 7, 12, 25)) == ["3", "7", "12", "25"]


@pytest.mark.parametrize(
    "header",
    [
        "**Common Data for Q.2 and Q.3**",
        "Statement for Linked Answer Questions 2 & 3:",
        "Questions 2–3 refer to the following.",
        "Directions (Q. 2 - 3):",
        "Use the following information for problems 2 and 3.",
    ],
)
def test_common_data(header):
    text = questions(1, word="Q") + f"{header}\nA beam spans 4 m.\n" + questions(2, 3, 4, word="Q")
    found = problems(text)
    assert [p.shared and p.shared.labels for p in found] == [None, ("2", "3"), ("2", "3"), None]
    assert texts(found[2].shared.statement) == ["A beam spans 4 m."]
    assert len(found[0].statement) == 1


PAPER = """
1. Attempt any two:\t8
a) Define the modulus of rigidity.
b) A tie of 20 mm² carries 4 kN. Find the stress.
   i) in MPa
   ii) in kPa
2. a) Attempt any one:
   i) State the law of the lever.
   ii) Name two kinds of spring.
b) A wheel of radius 2 m turns at 3 rad/s. Find the rim speed.
"""
ANSWERS = """
Model Answer
Q. No.\tSub Q.\tAnswer\tMarks
1\t\tAttempt any TWO\t8
\ta)\tShear stress over shear strain.\t4
\tb)\tσ = 4000 / 20 = 200 MPa\t4
2\ta)\tAttempt any ONE
\ti)\tMoments balance.
\tb)\tA wheel of radius 2 m turns at 3 rad/s. Find the rim speed.
\t\tv = 2 × 3 = 6 m/s\t4
"""


def test_lettered_questions_of_an_exam_paper():
    found = problems(PAPER + ANSWERS)
    assert [p.label for p in found] == ["1a", "1b", "2a", "2b"]
    assert "4000 / 20" in found[1].solution[0].text
    assert [part.label for part in found[1].parts] == ["i", "ii"]
    assert "2 × 3" in found[3].solution[-1].text


def test_model_answers_without_their_paper():
    found = problems(ANSWERS)
    assert [p.label for p in found] == ["1a", "1b", "2a", "2b"]
    assert texts(found[3].statement) == [
        "A wheel of radius 2 m turns at 3 rad/s. Find the rim speed."
    ]


@pytest.mark.parametrize("style", ["Q{}({})", "{}. ({})", "{}{}.", "Q.{} {})"])
def test_headings_that_carry_a_letter(style):
    heads = [style.format(*label) for label in ("1a", "1b", "2a", "2b")]
    text = "".join(f"{head} Find half of 8.\nSol. x = 8/2 = 4\n" for head in heads)
    found = problems(text)
    assert [p.label for p in found] == ["1a", "1b", "2a", "2b"]
    assert texts(found[1].statement) == ["Find half of 8."]


def chapters_of_choices(*chapters):
    return "".join(
        f"# Chapter {chapter}\n\n"
        + "".join(f"{n}. Which gear is driven?\n(a) sun (b) ring (c) arm (d) rack\n\n" for n in ns)
        for chapter, ns in chapters
    )


def test_one_key_answers_chapters_whose_numbers_run_on():
    book = chapters_of_choices((1, [1, 2, 3]), (2, [4, 5]), (3, [6, 7, 8]))
    key = "1. (b)  2. (a)  3. (d)  4. (c)  5. (a)  6. (b)  7. (d)  8. (c)\n"
    for found in (problems(f"{book}# Answer key\n\n{key}"), problems(book, key=key)):
        assert [problem.key for problem in found] == list("BADCABDC")
        assert [problem.section[-1] for problem in found] == list("11122333")


def test_such_a_key_stops_where_the_numbers_start_again():
    book = chapters_of_choices((1, [1, 2, 3]), (2, [4, 5, 6]), (3, [1, 2, 3]), (4, [4, 5, 6]))
    found = problems(f"{book}# Answer key\n\n1. (b)  2. (a)  3. (d)  4. (c)  5. (a)  6. (b)\n")
    assert [problem.key for problem in found] == [None] * 6 + list("BADCAB")
