"""Generated working, with its true values from exact rational arithmetic."""

from decimal import ROUND_DOWN, ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from typing import NamedTuple

from hypothesis import given
from hypothesis import strategies as st

from tests.checkers.cases import alarms, check

STYLES = {
    "plain": {"×": "{} * {}", "/": "{} / {}", "+": "{} + {}", "line": "{} = {} = {}"},
    "unicode": {"×": "{} × {}", "/": "{} ÷ {}", "+": "{} + {}", "line": "So {} = {} = {}."},
    "latex": {
        "×": r"{} \times {}",
        "/": r"\frac{{{}}}{{{}}}",
        "+": "{} + {}",
        "line": "$${} = {} = {}$$",
    },
}


class Line(NamedTuple):
    operator: str
    datum: Decimal
    figures: int
    rounding: str
    carries_unrounded: bool


data = st.builds(lambda n, e: Decimal(n).scaleb(e), st.integers(11, 999), st.integers(-2, 0))
line = st.builds(
    Line,
    st.sampled_from("×/+"),
    data,
    st.integers(3, 5),
    st.sampled_from([ROUND_HALF_UP, ROUND_DOWN]),
    st.booleans(),
)
solutions = st.tuples(data, st.lists(line, min_size=1, max_size=4))
styles = st.sampled_from(list(STYLES))


def printed(value, figures, rounding=ROUND_HALF_UP):
    return Context(figures, rounding).divide(Decimal(value.numerator), Decimal(value.denominator))


def write(solution, style, wrong_line=None, factor=1):
    shown, steps = solution
    exact, rows = Fraction(shown), []
    for index, step in enumerate(steps):
        a, b = exact if step.carries_unrounded else Fraction(shown), Fraction(step.datum)
        exact = {"×": a * b, "/": a / b, "+": a + b}[step.operator]
        expression = STYLES[style][step.operator].format(f"{shown:f}", f"{step.datum:f}")
        exact *= factor if index == wrong_line else 1
        shown = printed(exact, step.figures, step.rounding)
        rows.append(STYLES[style]["line"].format("pqrs"[index], expression, f"{shown:f}"))
    return "\n".join(rows)


@given(solutions, styles)
def test_correct_working_rounded_or_cut_raises_no_alarm(solution, style):
    result = check(write(solution, style))
    assert alarms(result) == []
    assert result.steps_checked == len(solution[1])


misprints = st.sampled_from([Fraction(13, 10), Fraction(7, 10), Fraction(10), Fraction(1, 10)])


@given(solutions, styles, misprints, st.data())
def test_a_planted_misprint_is_found_at_its_line(solution, style, factor, choose):
    index = choose.draw(st.integers(0, len(solution[1]) - 1))
    result = check(write(solution, style, index, factor))
    assert [f.at.span.line for f in result.findings if f.severity == "error"] == [index + 1]


@given(solutions, st.sampled_from([Fraction(1), Fraction(101, 100), Fraction(3, 2)]))
def test_the_verdict_does_not_depend_on_the_notation(solution, factor):
    assert len({check(write(solution, style, 0, factor)).verdict for style in STYLES}) == 1


FORCES = {"N": 1, "kN": 1000, "MN": 10**6, "lbf": Fraction("4.4482216")}
LENGTHS = {"m": 1, "mm": Fraction(1, 1000), "cm": Fraction(1, 100), "ft": Fraction("0.3048")}


@given(data, data, st.booleans(), st.data())
def test_the_verdict_does_not_depend_on_the_units(force, arm, is_right, choose):
    def quantity(si, *tables):
        names = [choose.draw(st.sampled_from(list(table))) for table in tables]
        for name, table in zip(names, tables, strict=True):
            si /= table[name]
        return f"{printed(si, 5):f} {'·'.join(names)}"

    force, arm = Fraction(force), Fraction(arm)
    moment = force * arm * (1 if is_right else Fraction(3, 2))
    sides = quantity(force, FORCES), quantity(arm, LENGTHS), quantity(moment, FORCES, LENGTHS)
    result = check("M = ({})({}) = {}".format(*sides))
    assert result.verdict == ("consistent" if is_right else "discrepancy")


PIECES = [
    *"0123456789.,=≈+-×/^_(){}[]|$&°%'√π \n\t",
    *(r"\frac \sqrt \text{ \\ \sin \times \quad $$ 10^ ln log x m kN mm rpm or say of e".split()),
    " = ", "x = ", "12.5", "0",
]  # fmt: skip
noise = st.lists(st.sampled_from(PIECES), max_size=60).map("".join) | st.text(max_size=200)


@given(noise, noise, st.lists(noise, max_size=3))
def test_any_text_gets_a_verdict_whose_findings_point_into_it(solution, statement, options):
    result = check(solution, statement, options, "(A)")
    assert 0 <= result.steps_checked <= result.steps_total
    assert all(0 <= f.at.start <= f.at.end <= len(f.at.line.text) for f in result.findings)
