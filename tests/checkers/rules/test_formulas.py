"""The rules that use the formula library."""

import pytest

from tests.checkers.cases import check

STRUT = (
    "A strut of diameter 40 mm and length 2 m is pinned at both ends. E = 200 GPa. "
    "Find the buckling load in kN."
)
STUBBY = (
    "A strut of diameter 50 mm and length {} m is pinned at both ends. E = 200 GPa and the yield "
    "strength is 250 MPa. Find the Euler buckling load in kN."
)


def found(rule, *args, **kwargs):
    return [finding for finding in check(*args, **kwargs).findings if finding.rule == rule]


@pytest.mark.parametrize("printed", [r"\frac{\pi d^4}{32}", r"\frac{\pi d^3}{64}"])
def test_a_needed_formula_with_a_wrong_constant_or_power(printed):
    (finding,) = found("wrong-formula", f"$I = {printed}$", STRUT)
    assert finding.expected == "π·d⁴/64"


@pytest.mark.parametrize(
    ("solution", "statement"),
    [
        (r"$I = \frac{\pi}{64} d^4$", STRUT),
        (r"$I = 0.049 d^4$", STRUT),
        (r"$I = \frac{\pi r^4}{4}$", STRUT),
        (
            r"$I = \frac{\pi d^4}{32}$",
            "A 40 mm shaft 1 m long carries 300 N·m. G = 80 GPa. Find the angle of twist.",
        ),
        (
            r"$\eta = 1 - \frac{T_L}{T_H}$",
            "A Carnot engine works between 800 K and 300 K. Find its efficiency.",
        ),
        (r"$\delta = \frac{W L^3}{48 E I}$", ""),
    ],
)
def test_true_formulas_pass(solution, statement):
    assert found("wrong-formula", solution, statement) == []


def test_a_formula_that_lacks_its_span_needs_no_statement():
    (finding,) = found("wrong-formula", r"$\delta = \frac{5 w}{384 E I}$")
    assert "lacks the length" in finding.message


def test_an_answer_from_a_formula_outside_its_range():
    (finding,) = found("formula-out-of-range", None, STUBBY.format(0.5), key="2422")
    assert "Euler load" in finding.message


@pytest.mark.parametrize(("length", "key"), [(2, "151.4"), (0.5, "491")])
def test_an_answer_in_range_or_not_from_that_formula_passes(length, key):
    assert found("formula-out-of-range", None, STUBBY.format(length), key=key) == []
