import re
from dataclasses import replace
from pathlib import Path

import pytest

from bank.model import Document, Problem, SharedData
from bank.source import Box, Line, Reading, Span
from checkers.certainty import unconfirmed_readings
from checkers.engine import batches, check_problems
from checkers.registry import all_rules
from checkers.settings import Settings
from ingest.ocr_text import mark_ocr_output
from tests.checkers.cases import alarms, check, lines, problem

BOX = Box(0, 0, 10, 10)


def test_data_are_no_steps_and_a_step_that_is_not_checked_says_why():
    result = check("d = 20 mm\nr = 20/2 = 10 mm\nV = A h = 900 mm³")
    assert (result.steps_checked, result.steps_total) == (1, 2)
    assert result.skipped[0].reason == "A has no known value"
    assert (result.verdict, result.gap) == (
        "unchecked",
        "the last step of its working could not be checked",
    )


def test_a_tolerance_lets_a_near_miss_pass():
    near_miss = [problem("W = 35 × 12.4 = 443 N")]
    assert check_problems("a.md", near_miss, Settings(tolerance=0.03))[0].findings == ()
    assert check_problems("a.md", near_miss, Settings(tolerance=0.01))[0].findings != ()


def linked_pair():
    shared = SharedData(("1", "2"), lines("A cart has m = 40 kg."))
    return (
        problem("a = 6/2 = 3 m/s²", label="1", shared=shared),
        problem("F = m a = 150 N", label="2", shared=shared),
    )


def test_values_are_carried_from_a_linked_question():
    (finding,) = check_problems("a.md", linked_pair())[1].findings
    assert (finding.rule, finding.severity, finding.expected) == ("substitution", "warning", "120")


def test_batches_keep_linked_questions_together():
    document = Document("a.md", (problem("x = 1", label="0"), *linked_pair(), problem(label="3")))
    assert [[p.label for p in batch] for batch in batches(document, 1)] == [
        ["0"],
        ["1", "2"],
        ["3"],
    ]


def scanned(second=(None, None, None), doubt=None):
    places = ((4, 6), (9, 11), (14, 17))
    readings = tuple(Reading(a, b, BOX, 0.9, s) for (a, b), s in zip(places, second, strict=True))
    line = Line("W = 35 × 12 = 480 N", Span(page=1, box=BOX), readings, 0.9, doubt)
    (finding,) = check_problems("a.pdf", [Problem("1", solution=(line,))])[0].findings
    return finding


def test_a_finding_on_a_scan_asks_for_its_numbers_to_be_read_again():
    finding = scanned()
    assert finding.severity == "warning"
    wanted = {line.text[r.start : r.end] for line, r in unconfirmed_readings(finding)}
    assert wanted == {"35", "12", "480"}


def test_it_is_an_error_once_both_readings_agree():
    finding = scanned(("35", "12", "480"))
    assert (finding.severity, unconfirmed_readings(finding)) == ("error", ())


def test_readings_that_differ_make_a_warning_that_shows_both():
    finding = scanned(("35", "12", "420"))
    assert (finding.severity, finding.correction) == ("warning", None)
    assert "read as 480, then as 420" in finding.message


def test_a_doubted_line_is_never_an_error():
    assert scanned(("35", "12", "480"), doubt="a stray bar").severity == "warning"


@pytest.mark.parametrize(
    "text",
    [
        "F = 42 × 30 = .1260 kN",
        "h = (7 − 4)/2 = 13.5",
        "x = 0.5 − 025/5 = 0.45",
        "900 = 1 × 5 × 12",
        "d³ = 8 × 103\nd = 20 mm",
    ],
)
def test_what_both_readers_may_misread_alike_is_unreadable(text):
    page = tuple(Line(row, Span(page=1, box=BOX), confidence=0.9) for row in text.split("\n"))
    (result,) = check_problems("a.pdf", [Problem("1", solution=page)])
    assert (result.findings, result.skipped[0].reason) == ((), "unreadable")


def as_ocr_output(text):
    scars = 'F = 3x10" N\nA = 5 mm’\n' * 5
    marked = tuple(mark_ocr_output(lines(scars + text))[10:])
    return check_problems("a.txt", [replace(problem(), solution=marked)])[0]


@pytest.mark.parametrize(
    "text", ["F = 0.4 x 1520 = 6080 N", "F = 24 x 35 = 340 N", "a = 1/2 = 1.571"]
)
def test_what_ocr_could_have_done_to_a_text_is_unreadable_and_no_erratum(text):
    assert alarms(check(text))
    result = as_ocr_output(text)
    assert (result.findings, result.skipped[0].reason) == ((), "unreadable")


def test_what_ocr_could_not_have_done_is_still_an_error():
    assert as_ocr_output("h = 640 mm = 0.64 mm").verdict == "discrepancy"


@pytest.mark.parametrize(
    "text",
    [
        "x = " + "(" * 50_000 + "1" + ")" * 50_000 + " = 2",
        "$x = " + "9^{" * 5_000 + "9" + "}" * 5_000 + " = 2$",
        "x = " + "9^" * 5_000 + "9 = 2",
        "$x = " + r"\frac{1}{" * 5_000 + "2" + "}" * 5_000 + " = 2$",
        "x = " + "√" * 2_000 + "4 = 2",
        "x = " + "sin " * 2_000 + "4 = 2",
        "x = " + "1 + " * 2_000 + "1 = 2",
        "x = " + "1/2 × (" * 25 + "3" + ")" * 25 + " = 7",
        "x = " + "±(" * 28 + "2" + ")" * 28 + " = 3",
        "x = " + "√2 × " * 25 + "2 = 3",
        "1 = " * 500 + "1",
        "x = " + "7" * 9_000 + " × 2 = 3",
        "x = 9^(9^(9^9)) = 2",
    ],
    ids=lambda text: text[:16],
)
def test_runaway_maths_is_left_unchecked(text):
    result = check(text)
    assert (result.verdict, result.findings) == ("unchecked", ())


def test_a_problem_is_followed_only_so_far_once_it_keeps_failing():
    result = check("x = 2 + 3 = 9\n" * 100)
    assert (len(result.findings), len(result.skipped)) == (40, 60)


@pytest.mark.parametrize("rule", all_rules(), ids=lambda rule: rule.name)
def test_every_rule_has_a_check_and_a_page(rule):
    assert rule.check or rule.check_section or rule.check_documents
    assert rule.summary.endswith(".")
    assert all(f"## {part}" in rule.page for part in ("What it does", "Why it matters", "Example"))


def test_the_manual_lists_every_rule():
    manual = (Path(__file__).parents[2] / "docs/rules.md").read_text(encoding="utf-8")
    listed = {
        name
        for cell in re.findall(r"^\| (`.*?`) \|", manual, re.M)
        for name in cell.split("`")[1::2]
    }
    assert listed == {rule.name for rule in all_rules()}
