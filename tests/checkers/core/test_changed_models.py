"""Statements whose plain formula would give a wrong answer."""

from math import pi

import pytest

from tests.checkers.core.questions import reason, recomputed

TIE = "A tie 16 mm in diameter and 3 m long carries a pull of 12 kN{}. E = 70 GPa. {}"
STRETCH = "Find the elongation in mm."
STRAINED = (
    "A 4 m rod of area 50 mm² is stretched by {} mm. E = 70 GPa and the yield strength is "
    "140 MPa. Find the force in kN."
)


def test_a_stress_below_yield_is_elastic():
    assert recomputed(STRAINED.format(4)).value == pytest.approx(70e3 * 4 / 4000 * 50 / 1e3)


def test_a_stress_above_yield_is_not():
    assert reason(STRAINED.format(20))


@pytest.mark.parametrize(
    "statement",
    [
        "A pair of rivets of 12 mm diameter carries a shear load of 9 kN. Find the shear stress.",
        "A simple pendulum 2 m long swings through a large angle. Find the period in s.",
        "A helical spring of stiffness 5 N/mm has a free length of 90 mm and a solid length of "
        "50 mm. A load of 400 N is applied. Find the deflection in mm.",
        "A cantilever 3 m long carries a load of 2 kN along its axis at the free end. "
        "Find the maximum bending moment in kN·m.",
    ],
)
def test_another_arrangement_is_not_the_plain_one(statement):
    assert reason(statement)


def test_a_shaft_twisted_past_its_shear_strength():
    assert reason(
        "A shaft 30 mm in diameter and 1 m long is twisted 25 degrees. G = 80 GPa. The yield "
        "strength in shear is 160 MPa. Find the torque in N·m."
    )


@pytest.mark.parametrize("aside", ["", "The material of the tie is aluminium. "])
def test_a_harmless_sentence_is_passed_over(aside):
    expected = 12e3 * 3000 / (pi * 8**2 * 70e3)
    assert recomputed(TIE.format("", aside + STRETCH)).value == pytest.approx(expected)


@pytest.mark.parametrize(
    "aside", ["Its end touches a wall. ", "A chain helps to hold it. ", "It then hits the floor. "]
)
def test_a_sentence_that_gives_nothing_may_change_the_model(aside):
    assert "sentence that may change the model" in reason(TIE.format("", aside + STRETCH))


@pytest.mark.parametrize(
    "clause",
    [
        " and is perfectly plastic",
        ", which is then taken off",
        " and is also warmed",
        " through a lever",
        " together with a brass rod",
        ", part of which is carried by a rope",
    ],
)
def test_a_phrase_of_ordinary_words_may_change_the_model(clause):
    assert "went unused" in reason(TIE.format(clause, STRETCH))
