"""The recomputed value set beside options and keys."""

from math import pi

import pytest

from tests.checkers.core.questions import recomputed

STRESS = "A bar of area 300 mm² carries an axial load of 40 kN. The stress is"  # 133.33 MPa
STRUT = (
    "A strut 25 mm in diameter and 1 m long, fixed at one end and pinned at the other, carries "
    "15 kN. E = 200 GPa. Find the factor of safety."
)
PINNED = pi**2 * 200e9 * pi * 0.025**4 / 64 / 15e3  # 2.523


@pytest.mark.parametrize(
    ("options", "fitting"),
    [
        (["13.3 MPa", "133 MPa", "266 MPa"], ("B",)),
        (["0.133 GPa", "1.33 GPa"], ("A",)),
        (["130", "260", "65"], ("A",)),
        (["19.3 ksi", "38.6 ksi"], ("A",)),
        (["133.3 MPa", "135 MPa", "400/3 MPa"], ("A", "C")),
        (["122 MPa", "61 MPa"], ()),
    ],
)
def test_which_options_fit(options, fitting):
    assert recomputed(STRESS, options).fitting_options == fitting


def test_a_question_that_asks_for_the_nearest_option_allows_more():
    assert recomputed(STRESS + " nearest to", ["122 MPa", "61 MPa"], "(A)").agrees


def test_a_size_may_be_rounded_up_and_not_down():
    shaft = "Find the diameter in mm of a shaft for 500 N·m at a shear stress of 50 MPa."  # 37.07
    assert recomputed(shaft, ["35", "40", "60"]).fitting_options == ("B",)


@pytest.mark.parametrize(
    ("key", "agrees"),
    [
        ("133.3 MPa", True),
        ("133", True),
        ("130 to 135", True),
        ("140 to 150", False),
        ("150 MPa", False),
        ("137 MPa", None),
        ("marks to all", None),
        (None, None),
    ],
)
def test_numeric_keys(key, agrees):
    assert recomputed(STRESS, key=key).agrees is agrees


def test_an_option_with_two_values_needs_both():
    result = recomputed(
        "A thin cylinder of 1 m diameter and 10 mm wall holds 2 MPa. "
        "Find the hoop stress and the longitudinal stress.",
        ["100 MPa and 25 MPa", "50 MPa, 100 MPa", "100 MPa and 50 MPa"],
    )
    assert result.fitting_options == ("C",)


def test_options_that_state_a_change_in_words():
    result = recomputed(
        "If the number of coils of a spring is doubled, its stiffness is",
        ["doubled", "unchanged", "halved", "reduced by 25 %"],
    )
    assert result.fitting_options == ("C",)


def test_each_convention_is_named_and_accepted():
    result = recomputed(STRUT, ["2.52", "5.15", "10.1"], "(B)")
    assert (result.value, result.convention) == (pytest.approx(2 * PINNED), "fixed-pinned, c = 2")
    (other,) = result.alternatives
    assert (other.value, other.convention) == (pytest.approx(PINNED / 0.49), "K = 0.7")
    assert result.agrees


@pytest.mark.parametrize(
    ("key", "needs"),
    [
        (f"{PINNED / 0.8**2:.2f}", "K = 0.8"),
        (f"{PINNED * 4:.1f}", "fixed-fixed for the end conditions"),
        (f"{PINNED * 32:.1f}", "diameter = 50 mm"),
    ],
)
def test_a_refuted_key_says_what_would_produce_it(key, needs):
    result = recomputed(STRUT, [key, "1234"], "(A)")
    assert (result.agrees, result.fitting_options, result.key_needs) == (False, (), needs)


SHELL = "A thin cylinder of 1 m diameter and 10 mm wall holds 2 MPa. Find the hoop stress in MPa."
PLATE = "Find the section modulus in mm³ of a rectangular section 30 mm by 60 mm."  # 18 000


@pytest.mark.parametrize(
    ("statement", "options", "key", "agrees"),
    [
        (SHELL, [], "50", None),  # the longitudinal stress
        (SHELL, [], "70", False),
        (SHELL, [], "7000", None),  # so far off that it answers another question
        (SHELL, ["50", "100"], "(A)", False),  # an option bears the solver out
        (SHELL, ["70", "130"], "(A)", None),  # none does, and nothing explains the key
        (PLATE, [], "9000", None),  # width and depth exchanged
        (PLATE, [], "12000", False),
    ],
)
def test_a_key_that_another_reading_gives_is_not_refuted(statement, options, key, agrees):
    assert recomputed(statement, options, key).agrees is agrees
