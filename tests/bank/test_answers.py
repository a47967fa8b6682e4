import pytest
from hypothesis import given
from hypothesis import strategies as st

from bank.answers import parse_answer
from bank.source import Line


def parse(text, letters=()):
    return parse_answer(Line(text), letters)


@pytest.mark.parametrize(
    ("text", "letters"),
    [
        ("(C)", "C"), ("**c.**", "C"), ("(¢)", "C"), ("A, C", "AC"), ("(a) and (d)", "AD"),
        ("A;B;D", "ABD"), ("ACD", "ACD"), ("Option B", "B"), ("(b) 12 kN", "B"),
        (r"$\boxed{\textbf{\text{(D)}}}$", "D"),
    ],
)  # fmt: skip
def test_letters(text, letters):
    assert parse(text).letters == tuple(letters)


@pytest.mark.parametrize(
    ("text", "number", "unit"),
    [
        ("12.50 kN", "12.50", "kN"), ("−3", "-3", ""), (r"$F = 8.2\,\text{N}$", "8.2", "N"),
        ("31 640 mm²", "31 640", "mm^{2}"), (r"$2 \times 10^{5}$ Pa", "2 × 10^{5}", "Pa"),
        ("45%", "45", "%"), ("0.6 kN (upward)", "0.6", "kN"), ("Rs. 1,200", "1,200", ""),
        ("5 A", "5", "A"), ("6 N ⋅ m", "6", "N · m"), ("20 N-m", "20", "N-m"),
    ],
)  # fmt: skip
def test_numbers(text, number, unit):
    answer = parse(text)
    assert (answer.kind, answer.low, answer.high, answer.unit) == ("number", number, number, unit)


@pytest.mark.parametrize(
    ("text", "ends"),
    [
        ("237 to 240", ("237", "240")),
        ("1.5 ± 0.075 m", ("1.425", "1.575")),
        (r"$-20 \pm 5\%$ kN", ("-21", "-19")),
        ("8 m +/- 1", ("7", "9")),
        ("-0.2 to -0.1", ("-0.2", "-0.1")),
        ("4.1–4.3 m", ("4.1", "4.3")),
        ("1.2e+06 to 1.4e+06", ("1.2e+06", "1.4e+06")),
    ],
)
def test_ranges(text, ends):
    answer = parse(text)
    assert (answer.kind, answer.low, answer.high) == ("range", *ends)


@pytest.mark.parametrize(
    "text", [r"$\frac{8T}{ld^2}$", "2x", "3/4", "2π", "(a) 4 m (b) 5 s", "1:3", "ductile"]
)
def test_anything_else_is_an_expression(text):
    assert parse(text).kind == "expression"


@pytest.mark.parametrize("text", ["MTA", "Marks to all", "Bonus"])
def test_marks_to_all(text):
    assert parse(text).kind == "marks-to-all"


def test_a_digit_names_an_option_only_where_options_are_numbered():
    assert (parse("(2)", "1234").letters, parse("(2)", "ABCD").low) == (("2",), "2")


@given(st.integers(10, 99), st.integers(-30, 30), st.sampled_from(["e", "E"]), st.booleans())
def test_an_exponent_is_no_range(digits, power, e, with_unit):
    number = f"{digits / 10}{e}{power}"
    answer = parse(number + " m" * with_unit)
    assert (answer.low, answer.high, answer.unit) == (number, number, "m" * with_unit)


def test_a_range_of_numbers_with_exponents():
    answer = parse("1.1e-5 - 1.3e-5 s")
    assert (answer.low, answer.high, answer.unit) == ("1.1e-5", "1.3e-5", "s")
