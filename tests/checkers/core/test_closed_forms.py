from checkers.core.tools import solve_inputs


def test_a_chain_of_formulas_is_folded_into_one():
    inputs = {"d": "40 mm", "L": "2 m", "E": "200 GPa"}
    solved = solve_inputs("P_cr", inputs, cases=["fixed-free"])
    # π² E (π d⁴/64) / (2 L)²
    assert solved.derivation[-1] == "in one formula: P_cr = π³·E·d⁴/(256·L²)"
