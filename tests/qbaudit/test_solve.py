import math
from pathlib import Path

import pytest

HANGER = "A steel rod of 20 mm diameter carries an axial pull of 30 kN. Find the tensile stress."
OWN_FORMULA = """
[[topic]]
name = "paint"
cues = "paint"
formulas = [{ name = "paint needed", equation = "V = A*t" }]

[topic.variables]
V = { meaning = "volume of paint", unit = "m^3", words = "volume of paint" }
A = { meaning = "wall area", unit = "m^2", words = "area" }
t = { meaning = "coat thickness", unit = "m", words = "thickness" }
"""


def test_a_statement_is_solved_with_its_derivation(qbaudit):
    answer, *derivation = qbaudit("solve", HANGER).out.splitlines()
    assert answer == f"{30_000 / (math.pi * 10**2):.4g} MPa"
    assert any("30 kN" in step for step in derivation)


def test_named_inputs_are_solved(qbaudit):
    inputs = ("d=60mm", "L=2m", "E=200 GPa", "--case", "pinned-pinned", "--unit", "kN")
    answer = qbaudit("solve", "--find", "P_cr", *inputs, "--format", "json").json
    euler = math.pi**2 * 200e9 * (math.pi * 0.06**4 / 64) / 2**2
    assert (answer["value"], answer["unit"]) == (pytest.approx(euler / 1000), "kN")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["solve", "Why is the sky blue?"], "not solved: "),
        (["solve", "--find", "P_cr", "60mm"], "is not NAME=VALUE"),
        (["solve", "--find", "P_cr", "d=1m", "d=2m"], "d is given twice"),
        (["solve", "--unit", "kN", HANGER], "go with --find"),
        (["formulas", "xylophone"], 'no formula mentions "xylophone"'),
    ],
)
def test_no_answer_comes_with_the_reason(qbaudit, arguments, cause):
    run = qbaudit(*arguments)
    assert (run.status, run.out) == (2, "")
    assert cause in run.err


def test_the_configuration_adds_formulas_to_every_command(qbaudit):
    Path("qbaudit.toml").write_text('formulas = ["own.toml"]')
    Path("own.toml").write_text(OWN_FORMULA)
    assert "V = A*t" in qbaudit("formulas", "paint").out
    Path("paint.md").write_text(
        "## Problem 1\n\nPaint covers an area of 40 m² to a thickness of 0.5 mm. "
        "Find the volume of paint.\n\nAnswer: 0.02 m³\n"
    )
    (problem,) = qbaudit("check", "paint.md", "--format", "json").json["problems"]
    assert problem["verdict"] == "verified"


def test_a_bad_formula_file_ends_the_run_before_it_starts(qbaudit):
    Path("qbaudit.toml").write_text('formulas = ["own.toml"]')
    Path("own.toml").write_text(OWN_FORMULA.replace("A*t", "A/t"))
    run = qbaudit("check", "sound.md")
    assert (run.status, run.out, run.err[:19]) == (2, "", "qbaudit: own.toml: ")
