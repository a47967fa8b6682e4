import contextlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bank.errors import InputError
from ingest.formats.detect import Format, format_of
from ingest.formats.gift import read_gift
from tests.ingest.formats.files import brief, problems, texts, transcript


@pytest.mark.parametrize(
    ("text", "statement", "options", "key"),
    [
        ("Unit of force?{~joule =newton}", "Unit of force?", ["joule", "newton"], "B"),
        ("Steel is {=stiff ~soft} here.", "Steel is _____ here.", ["stiff", "soft"], "A"),
        ("Lead floats.{F}", "Lead floats.", ["True", "False"], "B"),
        ("Ice floats.{TRUE#no#yes}", "Ice floats.", ["True", "False"], "A"),
        ("Metals?{~%50%tin ~%-100%oak ~%50%zinc}", "Metals?", ["tin", "oak", "zinc"], "A,C"),
        ("Best?{~%50%fair =good}", "Best?", ["fair", "good"], "B"),
        ("Whose law?{=%50%Hook =Hooke}", "Whose law?", [], "Hooke"),
        ("Span?{#2.50}", "Span?", [], "2.50"),
        ("Span?{#2.5:0.1}", "Span?", [], "2.5 ± 0.1"),
        ("Span?{#2..3}", "Span?", [], "2 to 3"),
        ("Span?{#=%50%9:5 =8:0 ~#no}", "Span?", [], "8"),
        ("Load?{#12} kN", "Load?", [], "12 kN"),
        ("Pair.{=N -> force =J -> work}", "Pair.", [], "N → force; J → work"),
        ("Discuss.{}", "Discuss.", [], None),
        (r"Is \(\nu \= \frac\{1\}\{2\}\)?{T}", r"Is $\nu = \frac{1}{2}$?", ["True", "False"], "A"),
        ("[html]<p>2 &lt; 3<sup>2</sup></p>{=a ~b}", "2 < 3<sup>2</sup>", ["a", "b"], "A"),
    ],
)
def test_each_kind_of_question(tmp_path, text, statement, options, key):
    (problem,) = problems(tmp_path, "q.gift", text)
    assert brief(problem) == ("1", statement, options, key)


BANK = """\
// a comment
$CATEGORY: $course$/top/Beams

::Q7:: A beam carries two loads.
// another comment
Find their sum. {
  ~5 kN # Too few: 2 + 2 \\= 5
  =7 kN # Yes, 3 + 4 \\= 7
  ####Add them.\\nMind the units.
}

Read the next ones slowly.

::Sag:: Does it sag? {T}
"""


def test_names_categories_feedback_and_lines(tmp_path):
    first, second = problems(tmp_path, "q.gift", BANK)
    assert [(p.label, p.section) for p in (first, second)] == [("7", "Beams"), ("Sag", "Beams")]
    assert [line.span.line for line in first.statement] == [4, 6]
    assert (first.answer.printed.span.line, first.answer.printed.span.column) == (8, 2)
    assert texts(first.solution) == ["Add them.", "Mind the units.", "Yes, 3 + 4 = 7"]
    assert [line.span.line for line in first.solution] == [9, 9, 8]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_as_windows_saves_it_under_the_name_that_moodle_gives(tmp_path, encoding):
    text = BANK.replace("Sag", "Flèche")
    saved = problems(tmp_path, "q.txt", text.replace("\n", "\r\n").encode(encoding))
    assert saved == problems(tmp_path, "q.gift", text)


def test_a_broken_question_is_named_and_the_others_are_read(tmp_path):
    read = transcript(tmp_path, "q.gift", "One?{T}\n\nTwo?{=a ~b\n\nThree?{F}\n")
    assert len(read.problems) == 2
    assert [loss.cause[:7] for loss in read.unread] == ["line 3:"]


def test_latex_in_a_text_file_is_not_taken_for_gift(tmp_path):
    (tmp_path / "a.txt").write_text("1. A rod is $2 \\mathrm{~m}$ long.\n")
    assert format_of(tmp_path / "a.txt") is None


def test_aiken_is_told_from_a_numbered_list(tmp_path):
    question = "Which is a metal?\nA) oak\nB. tin\nANSWER: B\n"
    (tmp_path / "list.txt").write_text(f"1. {question}2. {question}")
    assert format_of(tmp_path / "list.txt") is None
    read = problems(tmp_path, "a.txt", f"{question}\nA. Smith uses <b>?\na) x\nb) y\nanswer: a\n")
    assert format_of(tmp_path / "a.txt") is Format.AIKEN
    assert list(map(brief, read)) == [
        ("1", "Which is a metal?", ["oak", "tin"], "B"),
        ("2", "A. Smith uses <b>?", ["x", "y"], "A"),
    ]
    assert read[0].answer.printed.span.line == 4


PIECES = [
    *"{}=~#%:\\\n ",
    "::",
    "\n\n",
    "####",
    "->",
    "..",
    "[html]",
    "<p>",
    "</b>",
    "T",
    "1e999",
    "5",
]


@given(st.lists(st.sampled_from(PIECES), max_size=40).map("".join))
def test_any_text_is_read_or_refused_and_its_lines_are_in_the_file(text):
    with contextlib.suppress(InputError):
        lines = read_gift(text.encode(), "q").lines
        assert all(1 <= line.span.line <= text.count("\n") + 1 for line in lines)
