"""Wordings in which an amount, a comparison or a "least" is easily taken for another."""

from math import pi, sqrt

import pytest

from tests.checkers.core.questions import recomputed


@pytest.mark.parametrize(
    ("statement", "expected"),
    [
        (
            "The tip deflection of a cantilever of 2 m length under an end load of 3 kN is limited "
            "to 8 mm. E = 200 GPa. Find the second moment of area in cm⁴.",
            3e3 * 2**3 / (3 * 200e9 * 0.008) * 1e8,
        ),
        (
            "Find in mm the least radius of gyration of a rectangular section 30 mm by 90 mm.",
            30 / sqrt(12),
        ),
        (
            "An axle has an ultimate strength of 800 MPa and an uncorrected endurance limit of "
            "half that value. The size factor is 0.9. Find the corrected endurance limit in MPa.",
            360,
        ),
        (
            "Two bars carry the same pull. The diameter of the first is 3 times that of the "
            "second. The ratio of the stress in the second to that in the first is",
            9,
        ),
        (
            "A mass on a spring has a natural frequency of 10 Hz. Adding 3 kg lowers it to 5 Hz. "
            "Find the original mass in kg.",
            1,
        ),
        (
            "A 20 mm shaft has a yield strength of 300 MPa. By the Tresca theory, find the torque "
            "in N·m that causes yielding.",
            150e6 * pi * 0.02**3 / 16,
        ),
        (
            "Shaft A has twice the diameter of shaft B. Both carry the same torque. "
            "The ratio of the shear stress in A to that in B is",
            1 / 8,
        ),
        (
            "A spring of free length 100 mm and rate 5 N/mm is compressed to 80 mm. "
            "Give the force in N.",
            100,
        ),
        (
            "At a point σx = 70 MPa, σy = 10 MPa and τxy = 40 MPa. "
            "Work out the diameter of Mohr's circle in MPa.",
            100,
        ),
        ("A shaft carries 200 N·m at 50 rad/s. How many kilowatts does it transmit?", 10),
        ("A material has E = 2.5 G. Its Poisson's ratio is", 0.25),
        (
            "Air at 300 K is compressed adiabatically to one fifth of its volume. "
            "Find the final temperature in K.",
            300 * 5**0.4,
        ),
    ],
)
def test_the_statement_is_read_as_it_is_meant(statement, expected):
    assert recomputed(statement).value == pytest.approx(expected, rel=1e-3)
