import pytest

from tests.checkers.cases import alarms, check, corrected_line, only_alarm

LENGTHS = ("12 m", "18 m", "24 m", "36 m")


def test_a_key_that_follows_from_the_working_is_consistent():
    result = check("s = 8 × 3 = 24 m", options=LENGTHS, key="(C)")
    assert (result.findings, result.verdict) == ((), "consistent")


def test_the_option_that_fits_is_named_and_proposed():
    finding = only_alarm("s = 8 × 3 = 24 m", options=LENGTHS, key="(b)")
    assert (finding.rule, finding.severity) == ("key-mismatch", "error")
    assert (finding.printed, finding.expected) == ("18 m", "24 m")
    assert "option (C) matches" in finding.message
    assert corrected_line(finding) == "(c)"


def test_working_that_ends_at_what_is_asked_and_at_no_option():
    finding = only_alarm(
        "FOS = 31.4/5 = 6.28", "What is the factor of safety?", ("1.4", "2.8", "5.62", "9"), "(C)"
    )
    assert (finding.severity, finding.printed, finding.expected) == ("error", "5.62", "6.28")
    assert "no option matches" in finding.message
    assert finding.correction is None


@pytest.mark.parametrize(
    ("working", "statement", "options", "key"),
    [
        ("s = 8000 × 3 = 24000 mm", "", LENGTHS, "(C)"),
        ("s = 8.2 × 3 = 24.6 m", "", LENGTHS, "(C)"),
        ("s = 8 × 3 = 24 m\ncheck: t = 36/3 = 12 m", "", LENGTHS, "(C)"),
        ("r = 4 × 3 = 12 m\nSo it is 24 m across.", "", LENGTHS, "(C)"),
        ("s = 7 × 3 = 21 m", "Find the smallest standard length.", LENGTHS, "(C)"),
        ("F = 8 × 3 = 24 N", "", LENGTHS, "(A)"),
        ("k = (3/2)² = 9/4", "", ("$\\frac{4}{9}$", "$\\frac{9}{4}$"), "(B)"),
        ("a = 2 × 3 = 6, b = 2 + 3 = 5", "", ("6 and 5", "7 and 4"), "(A)"),
        ("s = 79.5 × 3 = 238.5", "", (), "237 to 240"),
        ("s = 8 × 3 = 24 m", "", (), "2400 cm"),
        ("s = 8 × 3 = 24 m", "", LENGTHS, "marks to all"),
    ],
)
def test_keys_that_are_right(working, statement, options, key):
    assert alarms(check(working, statement, options, key)) == []


@pytest.mark.parametrize("key", ["42 m", "26 to 28"])
def test_a_numerical_answer_is_held_against_the_working(key):
    finding = only_alarm("s = 8 × 3 = 24 m", key=key)
    assert (finding.rule, finding.severity) == ("key-mismatch", "error")


def test_symbolic_options_are_compared_by_equivalence():
    options = (r"$\frac{w L^2}{2}$", r"$\frac{w L^2}{8}$", r"$\frac{w L}{4}$")
    working = r"$M = \frac{wL}{2} \cdot \frac{L}{4}$"
    assert alarms(check(working, options=options, key="(B)")) == []
    assert "option (B) matches" in only_alarm(working, options=options, key="(A)").message


def test_working_that_stops_at_the_common_part_of_a_ratio_is_no_error():
    finding = only_alarm("2x + 7x = 108\nx = 12", options=("12", "24", "54"), key="(B)")
    assert finding.severity == "warning"
    assert only_alarm("2x + 7x = 108\nx = 12", options=("12", "54"), key="(B)").severity == "error"


def test_the_key_is_not_blamed_for_a_wrong_step():
    assert only_alarm("s = 8 × 3 = 36 m", options=LENGTHS, key="(C)").rule == "arithmetic"


def test_the_formula_core_refutes_a_key_that_has_no_working():
    statement = "A bar of area 200 mm² carries an axial load of 30 kN. Find the stress in MPa."
    finding = only_alarm(None, statement, key="15")
    assert (finding.rule, finding.severity, finding.expected) == (
        "key-refuted",
        "warning",
        "150 MPa",
    )
    assert check(None, statement, key="150").verdict == "verified"


def test_no_option_fits_a_question_without_a_key():
    statement = "Find the distance s."
    assert only_alarm("s = 10 × 3 = 30 m", statement, LENGTHS).rule == "no-option-fits"
    assert alarms(check("s = 8 × 3 = 24 m", statement, LENGTHS)) == []


@pytest.mark.parametrize(
    "twins", [("0.5 m", "500 mm"), ("brass", "brass"), (r"$\frac{a}{2b}$", r"$\frac{0.5a}{b}$")]
)
def test_equal_options_are_an_error_when_one_is_the_key(twins):
    options = (*twins, "7 m")
    assert only_alarm(options=options, key="(A)").severity == "error"
    finding = only_alarm(options=options, key="(C)")
    assert (finding.rule, finding.severity) == ("ambiguous-options", "warning")


def test_options_that_differ_in_sign_unit_or_figures_are_distinct():
    assert alarms(check(options=("5 N", "-5 N", "5 kN", "5.0 N", "5 J"), key="(A)")) == []


def test_options_that_differ_in_a_remark_are_distinct():
    assert alarms(check(options=("5 N (upwards)", "5 N (downwards)"), key="(A)")) == []


def test_two_options_that_both_round_the_result():
    finding = only_alarm("x = 2000/3 = 666.67", options=("666", "667", "900"), key="(A)")
    assert finding.rule == "ambiguous-options"


def test_a_key_that_names_no_option():
    finding = only_alarm(options=LENGTHS, key="(E)")
    assert (finding.rule, finding.severity) == ("key-not-an-option", "error")
    assert only_alarm(options=LENGTHS[:3], key="(D)").severity == "warning"
