# ruff: noqa: E501
from hypothesis import given
from hypothesis import strategies as st

from tests.ingest.structure.reading import problems

PIECES = [
    "Problem {n}", "Q{n}.", "{n}.", "{n})", "({n})", "{n}.{n}", "SOL {n}", "Solution {n}", "Solution",
    "Sol.", "Ans:", "Ans: (b)", "Answer: 4 kN", "{n}. Ans: (c)", "Option (A) is correct.", "(A) 1",
    "(B) 2", "(C) 3 (D) 4", "(a)", "(b)", "a)", "i)", "Find the load.", "Given that", "Chapter {n}",
    "Solutions", "Answer key", "Contents", "Exercises", "Example", "Final Examination", "PART B",
    "{n}. Attempt any two", "Common data for Q.{n} and Q.3", "{n}. (b) 2. (c)", "{n}\tB", "**", "$",
    "$$", "|", "##", "②", "![figure]()", "", "TWO MARKS", "Q. No.\tKey",
]  # fmt: skip
piece = st.builds(str.format, st.sampled_from(PIECES), n=st.integers(0, 4))
noise = st.lists(piece | st.text(max_size=6), min_size=1, max_size=4).map(" ".join)


def printed_lines(problem):
    yield from problem.statement + (problem.solution or ())
    yield from problem.shared.statement if problem.shared else ()
    yield from (option.printed for option in problem.options)
    yield from [problem.answer.printed] if problem.answer else ()


@given(st.lists(noise, max_size=30))
def test_any_text_gives_lines_that_point_into_it(rows):
    source = "\n".join(["start", *rows, "end"]).split("\n")
    for problem in problems("\n".join(source)):
        assert problem.label
        for line in problem.statement + (problem.solution or ()):
            assert line.text.strip("$") in source[line.span.line - 1]


@given(st.lists(piece | st.none(), max_size=40))
def test_no_line_of_working_is_lost(rows):
    rows = [f"x = {700 + n} × 2 = 9" if row is None else row for n, row in enumerate(rows)]
    found = problems("\n".join(rows))
    kept = "\n".join(line.text for problem in found for line in printed_lines(problem))
    assert [row for row in rows if row.startswith("x =") and row not in kept] == []


@given(
    st.lists(st.sampled_from(["", "1. first\n2. second\n", "Find x.\n"]), min_size=1, max_size=8)
)
def test_working_under_a_solution_heading_stays_with_its_problem(fillers):
    text = "".join(
        f"{n}. Find the double of {n}.\nSolution\n{filler}x = {n} × 2 = {2 * n}\n"
        for n, filler in enumerate(fillers, 1)
    )
    assert [(p.label, p.solution[-1].text) for p in problems(text)] == [
        (str(n), f"x = {n} × 2 = {2 * n}") for n in range(1, len(fillers) + 1)
    ]
