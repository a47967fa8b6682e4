import csv
import io
from dataclasses import replace

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bank.answers import parse_answer
from bank.model import Dismissal, Option, Problem, SharedData
from bank.source import Line, Span
from ingest.formats.exporting import CODECS, export_problems
from tests.ingest.formats.files import brief, texts

WHOLE = [name for name in CODECS if name != "aiken"]


def problem(label, statement, options=(), key=None, solution=None, letters="ABCDE", **more):
    return Problem(
        label,
        statement=tuple(map(Line, statement.split("\n"))),
        options=tuple(map(Option, letters, map(Line, options))),
        answer=key and parse_answer(Line(key), letters[: len(options)]),
        solution=solution and tuple(map(Line, solution.split("\n"))),
        **more,
    )


def round_trip(problems, form):
    export = export_problems([("a.md", p) for p in problems], form)
    back = CODECS[form].read(export.content, "x").problems if export.written else ()
    return back, [(loss.label, loss.cause) for loss in export.losses]


def content(p):
    return (*brief(p)[:3], p.section, texts(p.statement), texts(p.solution))


BANK = [
    problem(
        "5.10", "Is $a < b$ & {c} ~ #1?\n**Pick** one: 50%", ["=1", "-2", "x<sup>2</sup>"], "B"
    ),
    problem("5.11", "Pick two.", ["a", "b", "c"], "A, C", "$$\n\\frac{1}{2} = 0.5 \\\\\n$$\nx\ty"),
    problem("1", "It costs $5 or $6.\n// so", (), "12.50 kN", section="Part 2/Beams"),
    problem("2", "Range?", (), "1.5 to 2.5", section="Part 2/Beams"),
    problem("3", "Formula?", (), "$a * b^{2}$", section="Part 2/Beams"),
    problem("4", "Discuss.", solution="At   length.", section="Part 3"),
]


@pytest.mark.parametrize("form", WHOLE)
def test_what_is_written_reads_back_the_same(form):
    back, losses = round_trip(BANK, form)
    assert losses == []
    assert list(map(content, back)) == list(map(content, BANK))
    assert [p.key for p in back[:3]] == ["B", "A,C", "12.50 kN"]
    assert (float(back[3].answer.low), float(back[3].answer.high)) == (1.5, 2.5)
    assert [p.key for p in back[4:]] == ["$a * b^{2}$", None]


@pytest.mark.parametrize("form", CODECS)
def test_equal_banks_give_equal_bytes(form):
    first, second = (export_problems([("a", p) for p in BANK], form) for _ in range(2))
    assert first.content == second.content != b""


def test_aiken_says_what_it_cannot_hold():
    worked = problem("7", "Metal?", ["oak", "tin"], "B", "Oak is wood.")
    back, losses = round_trip([worked, *BANK[1:3]], "aiken")
    assert list(map(brief, back)) == [("1", "Metal?", ["oak", "tin"], "B")]
    assert losses == [
        ("5.11", "Aiken holds only choices with one right option"),
        ("1", "Aiken holds only choices with one right option"),
        ("7", "the label is not kept"),
        ("7", "the solution is not kept"),
    ]


@pytest.mark.parametrize(
    ("changes", "form", "cause"),
    [
        ({"figures": (Span(),)}, "csv", "the figure is not kept"),
        ({"dismissed": (Dismissal("arithmetic", "so"),)}, "xlsx", "the dismissal of a finding"),
        ({"shared": SharedData(("5.10",), (Line("Given."),))}, "moodle", "the link to the shared"),
        ({"answer": None}, "qti", "it has options and no key"),
        ({"answer": parse_answer(Line("E"))}, "gift", "its key is none of its options"),
        ({"answer": parse_answer(Line("MTA"))}, "moodle", "its marks go to all"),
        ({"statement": (Line("x" * 40_000),)}, "xlsx", "a cell may hold at most"),
        ({"statement": (Line("a\x01b"),)}, "moodle", "the statement reads back differently"),
    ],
)
def test_each_loss_is_reported(changes, form, cause):
    _, ((label, reported),) = round_trip([replace(BANK[0], **changes)], form)
    assert (label, reported[: len(cause)]) == ("5.10", cause)


@pytest.mark.parametrize("form", ["csv", "xlsx", "moodle", "qti"])
def test_numbered_options_keep_their_numbers(form):
    (back,), losses = round_trip([problem("1", "Which?", ["2", "1"], "1", letters="12")], form)
    assert (back.key, back.options[0].letter, losses) == ("1", "1", [])


FORMULAS = ["=SUM(A1)", "+1", "-2", "@name", "'=x"]


def test_cells_that_look_like_formulas_stay_text():
    bank = [("a", problem("1", "<r>x</r>", FORMULAS, "A"))]
    sheet = openpyxl.load_workbook(io.BytesIO(export_problems(bank, "xlsx").content)).active
    assert [(cell.value, cell.data_type) for cell in sheet[2][3:8]] == [(f, "s") for f in FORMULAS]
    text = export_problems(bank, "csv").content.decode("utf-8-sig")
    assert list(csv.reader(io.StringIO(text)))[1][3:8] == [f"'{cell}" for cell in FORMULAS]
    for form in ("csv", "xlsx"):
        (back,), _ = round_trip([bank[0][1]], form)
        assert brief(back) == ("1", "<r>x</r>", FORMULAS, "A")


def test_several_documents_become_sections():
    export = export_problems([("x/one.md", BANK[0]), ("x/two.md", BANK[2])], "gift")
    back = CODECS["gift"].read(export.content, "x").problems
    assert [p.section for p in back] == ["one", "two/Part 2/Beams"]


WORDS = [
    *"=~#{}:%&<>\"',;|@é×",
    "\\",
    "->",
    "//",
    "::",
    "####",
    "$x_1$",
    "<p>",
    "&lt;",
    "2.5",
    "ab",
]
TEXT = st.lists(st.sampled_from(WORDS), min_size=1, max_size=6).map(" ".join)


@pytest.mark.parametrize("form", CODECS)
@settings(max_examples=25)
@given(statement=TEXT, options=st.lists(TEXT, min_size=2, max_size=5), solution=TEXT)
def test_any_text_survives(form, statement, options, solution):
    written = problem("1", statement, options, "B", None if form == "aiken" else solution)
    (back,), _ = round_trip([written], form)
    assert (content(back), back.key) == (content(written), "B")
