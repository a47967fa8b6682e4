"""Bindings, named inputs, a team's own formulas, and browsing."""

import re
from math import pi
from pathlib import Path

import pytest

from bank.errors import InputError, QbauditError
from bank.findings import Abstention
from bank.model import Binding
from checkers.core import tools
from checkers.core.reference import reference_page
from tests.checkers.core.questions import reason, recomputed

DOCS = Path(__file__).parents[3] / "docs"
STRUT = {"d": "40 mm", "L": "2 m", "E": "200 GPa"}
STRUT_LOAD = pi**2 * 200e9 * (pi * 0.04**4 / 64) / 2**2 / 1e3
IN_A_FIGURE = "Find the load that the strut in the figure can carry."


def test_a_binding_supplies_the_data_of_a_figure():
    binding = Binding(tuple(STRUT.items()), "column buckling", ("fixed-free",), "P_cr", unit="kN")
    result = recomputed(IN_A_FIGURE, key="15.5 kN", binding=binding)
    assert (result.value, result.agrees) == (pytest.approx(STRUT_LOAD / 4), True)


def test_a_binding_may_be_an_expression():
    binding = Binding((("P", "10 kN"), ("d", "20 mm")), expression="P/(pi*d^2/4)", unit="MPa")
    result = recomputed(IN_A_FIGURE, key="63.7", binding=binding)
    assert (result.value, result.unit, result.agrees) == (pytest.approx(100 / pi), "MPa", False)


@pytest.mark.parametrize(
    ("expression", "cause"),
    [
        ("P + d", "it sets"),
        ("P/x", "x, which is not among the inputs"),
        ("__import__('os').getcwd()", "cannot read"),
        ("P/d", "cannot be in MPa"),
    ],
)
def test_a_faulty_binding_is_an_abstention_that_names_the_fault(expression, cause):
    binding = Binding((("P", "10 kN"), ("d", "20 mm")), expression=expression, unit="MPa")
    assert cause in reason(IN_A_FIGURE, binding=binding)


def test_named_inputs_solve_for_any_variable_and_find_their_topic():
    inputs = {"P_cr": f"{STRUT_LOAD} kN", "L": "2 m", "E": "200 GPa"}
    result = tools.solve_inputs("d", inputs, cases=["pinned-pinned"], unit="mm")
    assert result.value == pytest.approx(40)


def test_too_few_inputs_are_an_abstention():
    assert isinstance(tools.solve_inputs("P_cr", STRUT), Abstention)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"topic": "colum buckling"}, "did you mean 'column buckling'"),
        ({"cases": ["pinned-pined"]}, "did you mean 'pinned-pinned'"),
        ({"cases": ["fixed-free", "fixed-fixed"]}, "exclude each other"),
        ({"inputs": STRUT | {"d": "40 kg"}}, "takes a unit like m"),
        ({"inputs": STRUT | {"d": "wide"}}, "not a number with a unit"),
        ({"find": "Pcr"}, "did you mean 'P_cr'"),
    ],
)
def test_wrong_names_and_units_are_errors_with_a_hint(changes, message):
    arguments = {"find": "P_cr", "inputs": STRUT, "topic": "column buckling"} | changes
    with pytest.raises(QbauditError, match=message):
        tools.solve_inputs(**arguments)


@pytest.fixture
def team_text():
    """The formula file that the manual shows."""
    return re.search(r"```toml\n(.*?)```", (DOCS / "formula-core.md").read_text("utf-8"), re.S)[1]


def test_a_team_formula_is_read_from_statements_and_listed(team_text, tmp_path):
    path = tmp_path / "formulas.toml"
    path.write_text(team_text, "utf-8-sig")
    statement = (
        "A wire rope of 20 mm diameter has a rope factor of 500 MPa. Find its breaking load."
    )
    assert isinstance(tools.solve_statement(statement), Abstention)
    result = tools.solve_statement(statement, [path])
    assert (result.value, result.unit) == (pytest.approx(200), "kN")
    assert "F = k*d^2" in tools.formulas_text(tools.find_formulas("wire rope", [path]))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("k*d^2", "k*d", "not dimensionally sound"),
        ("k*d^2", "k*D^2", "uses D"),
        ("k*d^2", "k.real*d^2", "cannot read"),
        ("k*d^2", "2*k*d^2", "for its example"),
        ('unit = "m"', 'unit = "mm"', "without a prefix"),
        ("cues", "cue", "unknown key 'cue'"),
        ("[[topic]]", "[[topic", "not valid TOML"),
    ],
)
def test_a_faulty_formula_file_names_itself_and_the_fault(team_text, tmp_path, old, new, message):
    path = tmp_path / "formulas.toml"
    path.write_text(team_text.replace(old, new), "utf-8")
    with pytest.raises(InputError, match=rf"formulas\.toml: .*{message}"):
        tools.check_formula_files([path])


def test_formulas_are_found_by_any_form_of_a_word():
    found = {entry.name for entry in tools.find_formulas("buckles")}
    assert "Euler load" in found
    assert "Wahl factor" not in found


def test_the_formula_reference_is_current():
    current = (DOCS / "formulas.md").read_text("utf-8") == reference_page()
    assert current, "run: python -m checkers.core.reference > docs/formulas.md"
