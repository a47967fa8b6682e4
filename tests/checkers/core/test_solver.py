"""Statements in varied wording. Every expected value is worked out beside it."""

from math import exp, log, pi, sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bank.findings import Abstention, Recomputed
from bank.model import SharedData
from checkers.core import recompute_problem
from tests.checkers.cases import lines, problem
from tests.checkers.core.questions import reason, recomputed

STRUT_LOAD = pi**2 * 200e9 * (pi * 0.04**4 / 64) / 2**2 / 1e3  # kN, pinned at both ends


@pytest.mark.parametrize(
    "statement",
    [
        "A strut of diameter 40 mm and length 2 m is pinned at both ends. E = 200 GPa. "
        "Find the buckling load in kN.",
        "Determine the Euler load (in kN) of a pin-ended steel column 2000 mm long and 4 cm in "
        "diameter, taking Young's modulus as 2 × 10^5 N/mm².",
        "A solid round strut, hinged at both ends, has a length and a radius of 2 m and 20 mm "
        "respectively. If the modulus of elasticity is 200 GPa, the critical load is ____ kN "
        "(round off to two decimal places).",
        "A strut has $d = 40\\,\\text{mm}$, $L = 2 \\text{ m}$ and\n"
        "$E = 200 \\times 10^{9}\\,\\text{Pa}$. Both ends are hinged. The crippling\n"
        "load in kN is",
        "A pin-\nended strut has a diam-\neter of 40 mm and is 2 m long. E = 200 GPa. Find the\n"
        "buckling load in kN.",
        "In a cannery, a pinned strut of 40 mm diamter is 2 m long; E = 200 GPa. "
        "Buckling load in kN?",
    ],
)
def test_one_problem_in_many_wordings(statement):
    assert recomputed(statement).value == pytest.approx(STRUT_LOAD)


@pytest.mark.parametrize(
    ("statement", "expected"),
    [
        (
            "What horsepower can a 2-in. solid shaft transmit at 600 rpm if the shear stress is "
            "limited to 8000 psi? Give the answer in hp.",
            8000 * pi * 2**3 / 16 * 600 / 63025,
        ),
        (
            "A hollow shaft carries 2 kN·m at a shear stress of 50 MPa. Its inner diameter is half "
            "the outer diameter. Find the outer diameter in mm.",
            (16 * 2e6 / (pi * 50 * (1 - 0.5**4))) ** (1 / 3),
        ),
        (
            "A wire of 2 mm diameter holds a mass of 30 kg. Find the tensile stress in MPa.",
            30 * 9.81 / pi,
        ),
        (
            "The stress in a part varies from 30 MPa in compression to 150 MPa in tension. With "
            "Se = 200 MPa and Sut = 600 MPa, find the factor of safety by the Goodman line.",
            1 / (90 / 200 + 60 / 600),
        ),
        (
            "A 25-tooth pinion at 1200 rpm drives a gear with 75 teeth. The gear runs at",
            400,
        ),
        (
            "A flat belt runs at 15 m/s with a tight side tension of 1200 N. The lap angle is 165° "
            "and μ = 0.3. What power is transmitted, in kW?",
            1.2 * (1 - exp(-0.3 * 165 * pi / 180)) * 15,
        ),
        (
            "A brass bar is held between rigid walls. What temperature rise, in K, gives a stress "
            "of 60 MPa? E = 100 GPa and α = 20 × 10^-6/K.",
            30,
        ),
        (
            "Air at 27 °C is compressed isentropically from 1 bar to 800 kPa. "
            "Find the final temperature in K.",
            300.15 * 8 ** (0.4 / 1.4),
        ),
        (
            "The amplitude of a free vibration falls to one quarter in 5 cycles. "
            "Find the logarithmic decrement.",
            log(4) / 5,
        ),
        ("A 5 kg mass hangs on a spring of 2 N/mm. Find the natural frequency in Hz.", 10 / pi),
        (
            "A flywheel's speed fluctuates by ±2 % about 300 rpm. I = 50 kg·m². "
            "Find the fluctuation of energy in J.",
            50 * (10 * pi) ** 2 * 0.04,
        ),
        ("A mechanism has eight links and ten revolute joints. Its mobility is", 3 * 7 - 2 * 10),
        (
            "For a tool that obeys VT^0.5 = 400, what cutting speed in m/min gives a life of "
            "25 min?",
            400 / sqrt(25),
        ),
        ("In a thin cylinder, the ratio of the hoop stress to the longitudinal stress is", 2),
    ],
)
def test_chains_formulas_to_what_is_asked(statement, expected):
    assert recomputed(statement).value == pytest.approx(expected, rel=1e-3)


def test_of_two_limits_the_stricter_governs():
    by_stress = (16 * 1e6 / (pi * 60)) ** (1 / 3)
    by_twist = (32 * 1e6 * 1000 / (pi * 80e3 * 0.5 * pi / 180)) ** (1 / 4)
    result = recomputed(
        "A shaft 1 m long carries 1 kN·m. The allowable shear stress is 60 MPa and the twist must "
        "not exceed 0.5°. G = 80 GPa. Find the diameter in mm."
    )
    assert result.value == pytest.approx(max(by_stress, by_twist))


@pytest.mark.parametrize(
    ("statement", "expected"),
    [
        ("If the diameter of a shaft is doubled, the shear stress is multiplied by", 1 / 8),
        (
            "A roller bearing lasts 900 hours under a load of 4 kN. Find its life in hours under a "
            "load of 2 kN.",
            900 * 2 ** (10 / 3),
        ),
        (
            "What is the life in hours of a ball bearing at a load of 6 kN, if its life is "
            "800 hours at a load of 3 kN?",
            100,
        ),
        (
            "The load on a ball bearing is reduced by 20 %. Find the percentage increase in life.",
            (0.8**-3 - 1) * 100,
        ),
        (
            "If the span of a cantilever carrying an end load is tripled, the ratio of the new "
            "deflection to the original is",
            27,
        ),
        (
            "A pin-ended column buckles at 120 kN. What is the buckling load in kN with both ends "
            "fixed?",
            480,
        ),
    ],
)
def test_compares_two_states(statement, expected):
    assert recomputed(statement).value == pytest.approx(expected, rel=1e-4)


def test_a_symbolic_answer_is_a_number_times_powers():
    result = recomputed(
        "A solid shaft of diameter D carries a torque M. The shear stress is",
        [r"$\frac{32M}{\pi D^3}$", r"$\frac{16M}{\pi D^3}$", r"$\frac{16M}{\pi D^4}$"],
        "(A)",
    )
    assert (result.value, result.unit) == (pytest.approx(16 / pi), "M/D³")
    assert (result.fitting_options, result.agrees) == (("B",), False)


def test_linked_questions_use_their_shared_data():
    data = "A pinion of 18 teeth drives a gear of 54 teeth. The module is 4 mm."
    shared = SharedData(("1", "2"), lines(data))
    assert recomputed("Find the centre distance in mm.", shared=shared).value == pytest.approx(144)


def test_the_derivation_quotes_each_given_and_shows_each_value():
    result = recomputed("A rod of 20 mm diameter carries a pull of 10 kN. Find the stress.")
    assert result.derivation == (
        'diameter: d = 20 mm, from "rod of 20 mm diameter"',
        'force: P = 10 kN, from "pull of 10 kN"',
        "area of a circle: A = π·d²/4, so A = 314.2 mm²",
        "direct stress: σ = P/A, so σ = 31.83 MPa",
    )


ROD = "A rod of 20 mm diameter carries a pull of 10 kN. {} Find the stress."


@pytest.mark.parametrize(
    ("clause", "word"),
    [
        ("It is badly corroded.", "corroded"),
        ("It has a keyway.", "keyway"),
        ("The load is not axial.", "not"),
        ("There is no tension.", "no"),
        ("It has a hole of 5 mm.", "hole"),
        ("Each of two such rods takes a share.", "share"),
    ],
)
def test_abstains_on_a_clause_that_it_cannot_account_for(clause, word):
    assert recomputed(ROD.format("")).value == pytest.approx(100 / pi)
    assert f'"{word}"' in reason(ROD.format(clause))


@pytest.mark.parametrize(
    ("statement", "cause"),
    [
        (ROD.format("It runs at 300 rpm."), '"300 rpm" may matter'),
        (ROD.format("The factor of safety is 2."), '"2" may matter'),
        (
            "The rod in the figure is 20 mm in diameter and is pulled by 9 kN. Find the stress.",
            "figure",
        ),
        (
            "A strut of diameter 40 mm is 2 m long. E = 200 GPa. Find the buckling load.",
            "do not fix",
        ),
        (
            "A simply supported beam 4 m long carries 10 kN at its centre. "
            "Find the bending moment at the supports.",
            '"supports"',
        ),
        (
            "A beam 50 mm wide and 100 mm deep is laid on its side. Find the bending stress under "
            "a moment of 2 kN·m.",
            '"laid"',
        ),
        (
            "A thin cylinder of 100 mm diameter and 20 mm wall holds a pressure of 5 MPa. "
            "Find the hoop stress.",
            "d/t ≥ 10",
        ),
        (
            "A timber joist 100 mm wide and 200 mm deep is simply supported over 4 m. What "
            "distributed load can it carry at a bending stress of 9 MPa?",
            "two readings",
        ),
        (
            "A pinion of 22 teeth and 4 mm module runs at 500 rpm. Its face is twelve modules and "
            "the stress 50 MPa. Find the power.",
            "is compared with",
        ),
        (
            "A rectangular beam 100 mm wide and 200 mm deep carries a moment of 10 kN·m. "
            "Find the stress at the neutral axis.",
            '"axis"',
        ),
        (
            "A 100-tooth gear drives a 25-tooth gear. The driver runs at 100 rpm. "
            "Find the speed of the driven gear.",
            "spur gears",
        ),
        (
            "A belt 5 mm thick runs on a 200 mm pulley at 1000 rpm and drives a 400 mm pulley. "
            "Taking the thickness into account, find the driven speed.",
            "may be meant to count",
        ),
        ("A pump delivers 0.05 m³/s of oil at a head of 20 m. Find the power.", "do not fix"),
        ("A heron flies 3 km north. How far is it from its nest?", "no formula"),
        ("A shaft carries a torque of 5 N·m.", "does not ask"),
        ("", "no statement"),
    ],
)
def test_abstains_with_the_reason(statement, cause):
    assert cause in reason(statement)


@given(st.lists(st.integers(1, 999), min_size=4, max_size=4), st.sampled_from("ABCD"))
def test_the_value_does_not_depend_on_the_options_or_the_key(values, letter):
    options = [f"{value} MPa" for value in values]
    assert recomputed(ROD.format(""), options, f"({letter})").value == pytest.approx(100 / pi)


WORDS = (
    "a shaft of 20 mm diameter is 2 m long and carries 5 N·m ; find the shear stress if doubled "
    "( ) . ? ____ = 0 1/2 twice ratio to by what E G d/4 % neglect respectively spring -3 9e99"
)


@given(st.lists(st.sampled_from(WORDS.split()), max_size=25))
def test_any_jumble_of_words_gets_an_answer_or_a_reason(words):
    result = recompute_problem(problem(None, " ".join(words), ["1", "2 MPa"], "(A)"))
    assert isinstance(result, Recomputed | Abstention)
