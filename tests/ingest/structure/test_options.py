import pytest

from tests.ingest.structure.reading import only, options, problems, texts

QUESTION = "1. Which rope is the longest?\n"
ROPES = {"A": "2 m", "B": "9 m", "C": "4 m", "D": "5 m"}


@pytest.mark.parametrize("key", ["\nAnswer: B", ""])
@pytest.mark.parametrize(
    "listed",
    [
        "A - 2 m\nB - 9 m\nC - 4 m\nD - 5 m",
        "A.2 m\nB.9 m\nC.4 m\nD.5 m",
        "  A  2 m\n  B  9 m\n  C  4 m\n  D  5 m",
        "A\t2 m\nB\t9 m\nC. 4 m\nD. 5 m",
        "a.) 2 m\nb.) 9 m\nc.) 4 m\nd.) 5 m",
        "Ⓐ 2 m Ⓑ 9 m Ⓒ 4 m Ⓓ 5 m",
        "☐ 2 m\n☐ 9 m\n☐ 4 m\n☐ 5 m",
        "(A) 2 m (B) 9 m\n(B) 4 m (D) 5 m",
        "(A) 2 m (B) 9 m\n(B) 4 m\n(C) 5 m",
    ],
)
def test_styles_of_letter(listed, key):
    problem = only(QUESTION + listed + key)
    assert (texts(problem.statement), options(problem)) == ([QUESTION[3:-1]], ROPES)


@pytest.mark.parametrize(
    "listed",
    [
        "a. 2 m\nb. 9 m *\nc. 4 m\nd. 5 m",
        "A) 2 m\nB) 9 m ✓\nC) 4 m\nD) 5 m",
        "A) 2 m\n✔ B) 9 m\nC) 4 m\nD) 5 m",
        "(A) 2 m (B) 9 m (correct) (C) 4 m (D) 5 m",
        "A. 2 m\nB. 9 m <-- correct answer\nC. 4 m\nD. 5 m",
        "- [ ] 2 m\n- [x] 9 m\n- [ ] 4 m\n- [ ] 5 m",
        "- 2 m\n- 9 m\n- 4 m\n- 5 m\nAnswer: B",
        "a.) 2 m\nb.) 9 m\nc.) 4 m\nd.) 5 m\nAnswer: b.)",
    ],
)
def test_ways_to_show_the_key(listed):
    problem = only(QUESTION + listed)
    assert (options(problem), problem.key) == (ROPES, "B")


def test_several_ticks():
    assert only(QUESTION + "[x] 2 m\n[ ] 9 m\n[x] 4 m").answer.letters == ("A", "C")


def test_a_tick_is_no_text_that_a_correction_could_reletter():
    line = "*B) 9 m"
    printed = only(f"{QUESTION}A) 2 m\n{line}\nC) 4 m").answer.printed
    assert not line.startswith(printed.text, printed.span.column)


def test_a_star_beside_a_printed_key_is_part_of_the_option():
    problem = only("1. Which is the critical state?\nA) T\nB) T*\nC) p\nAnswer: A")
    assert (options(problem)["B"], problem.key) == ("T*", "A")


def test_an_option_may_mention_the_next():
    problem = only(QUESTION + "(A) twice (B)\n(B) 9 m\n(C) 4 m\nAnswer: B")
    assert options(problem) == {"A": "twice (B)", "B": "9 m", "C": "4 m"}


@pytest.mark.parametrize(
    "data",
    [
        "A\t2\t30\nB\t9\t45\nC\t4\t60\nD\t5\t90",
        "- 2 m\n- 9 m\n- 4 m\n- 5 m",
        "A = 2 m\nB = 9 m\nC = 4 m\nD = 5 m",
    ],
)
def test_data_are_not_options(data):
    assert not only(f"1. What is the total of these lengths?\n{data}").options


def test_keys_in_the_blanks_before_the_numbers():
    listed = "a. 2 m\nb. 9 m\nc. 4 m\nd. a rope of\nno length\n"
    read = problems(f"__B__ {QUESTION}{listed}__d__ 2. Which is the shortest?\n{listed}")
    assert [(p.label, p.key, options(p)["D"]) for p in read] == [
        ("1", "B", "a rope of no length"),
        ("2", "D", "a rope of no length"),
    ]


def test_options_that_wrap_to_the_start_of_a_line_are_no_key():
    problem = only("Q1. What share is lost? (A)\n0.10 (B) 0.15 (C) 0.40 (D) 0.45")
    assert list(options(problem).values()) == ["0.10", "0.15", "0.40", "0.45"]


@pytest.mark.parametrize(
    "rest",
    [
        "A) 2 m\nB) 9 m\nC) 4 m\nD) 5 m\nAns => B",
        "A) 2 m\nB) 9 m\nC) 4 m\nD) 5 m\nCorrect: B",
        "a) 2 m, b) 9 m, c) 4 m, d) 5 m\nA: b",
        "OPTION A: 2 m\nOPTION B: 9 m\nOPTION C: 4 m\nOPTION D: 5 m\nKey: B",
        "Ans: B\nA. 2 m\nB. 9 m\nC. 4 m\nD. 5 m",
        "Option\t2 m\tincorrect\nOption\t9 m\tcorrect\n"
        "Option\t4 m\tincorrect\nOption\t5 m\tincorrect",
    ],
)
def test_more_ways_to_print_the_key(rest):
    problem = only(QUESTION + rest)
    assert (options(problem), problem.key) == (ROPES, "B")


@pytest.mark.parametrize(
    "rest", ["i. 2 m\nii. 9 m\niii. 4 m\niv. 5 m\nAns: ii", "① 2 m ② 9 m ③ 4 m ④ 5 m\nAnswer: ②"]
)
def test_options_in_numerals(rest):
    problem = only(QUESTION + rest)
    assert (list(options(problem).values()), problem.key) == ([*ROPES.values()], "2")


def test_a_key_that_is_an_options_text_shows_that_they_are_options():
    problem = only("1. Find the odd one out.\na) tin\nb) oak\nc) zinc\nAnswer: oak")
    assert options(problem) == {"A": "tin", "B": "oak", "C": "zinc"}


def test_a_prompt_above_the_options_does_not_open_the_solution():
    rest = "Select one:\na. 2 m\nb. 9 m\nc. 4 m\nd. 5 m\nL = 4 + 5 = 9 m\n"
    read = problems("".join(f"Question {n}\nHow long is it?\n{rest}" for n in "123"))
    assert [options(problem) for problem in read] == [ROPES] * 3


def test_a_tables_row_may_lack_its_solution():
    read = problems("No\tQuestion\tA\tB\tAnswer\tSolution\n1\tWhich is less?\t2 m\t9 m\tA")
    assert [(p.label, options(p), p.key) for p in read] == [("1", {"A": "2 m", "B": "9 m"}, "A")]


@pytest.mark.parametrize(
    ("second", "third", "after", "key"),
    [
        ("b) **9 m**", "c) 4 m", "", "B"),
        ("**b) 9 m**", "c) 4 m", "", "B"),
        ("b) **9** m", "c) 4 m", "", None),
        ("b) **9 m**", "c) **4 m**", "", None),
        ("b) **9 m**", "c) 4 m", "Answer: (d)", "D"),
    ],
)
def test_one_bold_option_is_the_key_unless_another_is_printed(second, third, after, key):
    assert only(f"{QUESTION}a) 2 m\n{second}\n{third}\nd) 5 m\n{after}").key == key
