import pytest
from hypothesis import given
from hypothesis import strategies as st

from bank.notation import parse_expression, parse_unit, plain_text, read_maths
from bank.notation.tree import (
    Either,
    Opaque,
    Power,
    Product,
    Sum,
    Symbol,
    as_literal,
    numbers_in,
    symbols_in,
    units_in,
)
from bank.source import Line


def chains(*rows):
    maths = read_maths([Line(row) for row in rows])
    text = maths.passage.text
    return [[text[side.start : side.end] for side in chain.sides] for chain in maths.chains]


@pytest.mark.parametrize(
    ("text", "digits", "value", "last_place"),
    [
        ("2.50", "2.50", 2.5, 0.01),
        ("2,50", "2.50", 2.5, 0.01),
        ("12,500", "12500", 12500, 1),
        ("0,125", "0.125", 0.125, 0.001),
        ("3,75,000", "375000", 375000, 1),
        ("1.234,5", "1234.5", 1234.5, 0.1),
        ("48 200", "48200", 48200, 1),
        (r"$48\,200$", "48200", 48200, 1),
        (".75", ".75", 0.75, 0.01),
        ("2.50 × 10³", "2.50", 2500, 10),
        (r"$2.50\times10^{-2}$", "2.50", 0.025, 0.0001),
        ("2.5E3", "2.5", 2500, 100),
    ],
)
def test_numbers_are_kept_as_printed(text, digits, value, last_place):
    number = as_literal(parse_expression(text)).number
    assert (number.digits, number.value) == (digits, value)
    assert number.last_place == pytest.approx(last_place)


def test_latex_unicode_and_plain_give_one_tree():
    forms = (r"$\frac{3 \times \sigma_1^2}{4}$", "(3 × σ₁²) ÷ 4", "(3*σ_1^2)/4", "(3·σ1**2)/4")
    assert len({parse_expression(form) for form in forms}) == 1


def test_a_symbol_before_a_bracket_multiplies():
    tree = parse_expression("$m(h_1 - h_2)$")
    assert isinstance(tree, Product)
    assert [type(factor) for factor in tree.factors] == [Symbol, Sum]


def test_an_exponent_binds_to_the_last_letter():
    first, second = parse_expression("$mv^2$").factors
    assert (first, type(second), second.base) == (Symbol("m"), Power, Symbol("v"))


def test_a_slash_keeps_each_reading():
    assert isinstance(parse_expression("8 / 2 × 4"), Either)


def test_a_number_knows_its_place():
    text = r"$\frac{125}{7.5}$"
    assert [text[n.start : n.end] for n in numbers_in(parse_expression(text))] == ["125", "7.5"]


@pytest.mark.parametrize(
    ("text", "factors"),
    [
        ("kN-m", {"kilonewton": 1, "meter": 1}),
        ("Nmm", {"newton": 1, "millimeter": 1}),
        ("N/mm2", {"newton": 1, "millimeter": -2}),
        ("kJ/kg·K", {"kilojoule": 1, "kilogram": -1, "kelvin": -1}),
        ("W/(m² °C)", {"watt": 1, "meter": -2, "degC": -1}),
        ("Nm²", {"newton": 1, "meter": 2}),
        (r"$\frac{\text{kg}}{\text{m}^3}$", {"kilogram": 1, "meter": -3}),
        (r"$\mu\text{m}$", {"micrometer": 1}),
        ("r.p.m.", {"revolutions_per_minute": 1}),
    ],
)
def test_units(text, factors):
    assert dict(parse_unit(text).factors) == factors


@pytest.mark.parametrize(
    ("text", "units", "symbols"),
    [
        ("4 m", ["m"], set()),
        (r"$4\,\text{m}$", ["m"], set()),
        (r"$\frac{1}{2} m v^2$", [], {"m", "v"}),
        ("$2mg$", [], {"m", "g"}),
        ("$3 m_1$", [], {"m1"}),
        ("6 m / 2 s", ["m", "s"], set()),
    ],
)
def test_a_letter_after_a_number_is_a_unit_or_a_symbol(text, units, symbols):
    tree = parse_expression(text)
    assert ([unit.text for unit in units_in(tree)], symbols_in(tree)) == (units, symbols)


def test_chains_are_found_in_prose_and_over_lines():
    assert chains("With b = 3 m and h = 4 m the area is A = b h", "= 12 m², as required.") == [
        ["b", "3 m"],
        ["h", "4 m"],
        ["A", "b h", "12 m²"],
    ]


def test_a_note_beside_a_row_is_not_what_the_next_row_continues():
    assert chains("V = A h\tA = 6", "= 30") == [["V", "A h", "30"], ["A", "6"]]


@pytest.mark.parametrize(
    "rows", [("of 40 kN-", "m. Find it."), ("of 40", "kN m."), ("of 40 kN", "m")]
)
def test_a_quantity_may_be_wrapped_over_a_line(rows):
    (literal,) = read_maths([Line(row) for row in rows]).literals
    assert literal.unit == parse_unit("kNm")


def test_an_inequality_ends_a_chain():
    assert chains("s = 4 × 5 = 20 < 25") == [["s", "4 × 5", "20"]]


def test_what_is_not_evaluated_is_opaque():
    assert isinstance(parse_expression(r"$\int_0^1 x\,dx$"), Opaque)


@pytest.mark.parametrize(
    ("text", "plain"),
    [
        (r"$A = \frac{\pi}{4} d^2$", "A = π/4 d²"),
        (r"**Ans:** $\frac{a + b}{2c}\ \text{mm}^{-1}$", "Ans: (a + b)/(2c) mm⁻¹"),
        (r"$\sqrt{x_1} \approx 30^\circ$", "√x_1 ≈ 30°"),
    ],
)
def test_plain_text(text, plain):
    assert plain_text(text) == plain


@given(st.text(max_size=300) | st.text("0123456789.,=+-/^_(){}$\\ \nfracsqtxm", max_size=120))
def test_any_text_parses_with_its_sides_inside_it(text):
    maths = read_maths([Line(row) for row in text.split("\n")])
    sides = [side for chain in maths.chains for side in chain.sides]
    assert all(0 <= side.start <= side.end <= len(text) for side in sides)
