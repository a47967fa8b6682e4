import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bank.source import Box
from ingest.page import Glyph
from tests.ingest.layout.pages import bar, lines, post, text, texts
from tests.ingest.typeset import read_pdf, transcript, typeset


def squeeze(latex):
    return re.sub(r"[\s$]", "", latex)


def spelt(latex, source):
    """Builds the LaTeX we expect and the typst that prints it, side by side."""
    return lambda *parts: (latex % tuple(p[0] for p in parts), source % tuple(p[1] for p in parts))


LEAVES = st.sampled_from(
    [
        ("7", "7"),
        ("0.25", "0.25"),
        ("480", "480"),
        ("d", "d"),
        ("σ_{y}", "sigma_y"),
        ("10^{−3}", "10^(-3)"),
    ]
)
EXPRESSIONS = st.recursive(
    LEAVES,
    lambda inner: st.one_of(
        st.builds(spelt(r"\frac{%s}{%s}", "frac(%s, %s)"), inner, inner),
        st.builds(spelt("%s×%s", "%s times %s"), inner, inner),
        st.builds(spelt("%s−%s", "%s - %s"), inner, inner),
        st.builds(spelt(r"\sqrt{%s}", "sqrt(%s)"), inner),
        st.builds(spelt(r"\sqrt[3]{%s}", "root(3, %s)"), inner),
        st.builds(spelt("(%s)^{2}", "lr((%s))^2"), inner),
    ),
    max_leaves=5,
)


@settings(max_examples=40, deadline=None)
@given(EXPRESSIONS)
def test_a_typeset_equation_reads_back_as_written(expression):
    latex, source = expression
    read = read_pdf(typeset(f"The load on the pin is\n$ F = {source} = 12 $\nas required."))
    assert [squeeze(line.text) for line in read[1:-1]] == [f"F={latex}=12"]
    assert read[1].doubt is None


@pytest.mark.parametrize(
    ("source", "latex"),
    [
        ("T_1 = T_2 e^(mu theta slash sin beta)", "T_{1}=T_{2}e^{μθ/sinβ}"),
        ("L = (C/P)^(10/3)", r"L=(\frac{C}{P})^{\frac{10}{3}}"),
        ("y = 2^(n_max - 1)", "y=2^{n_{max}−1}"),
        ("J = r_o^4 - r_i^4", "J=r_{o}^{4}−r_{i}^{4}"),
        ('g = 9.8 "m"/"s"^2', r"g=9.8\frac{\text{m}}{\text{s}^{2}}"),
        ("Q = dot(m) overline(c) arrow(v)", r"Q=\dot{m}\bar{c}\vec{v}"),
        ("R = sum_(i=1)^n F_i", "R=∑_{i=1}^{n}F_{i}"),
        ("M = integral_0^L w x", "M=∫_{0}^{L}wx"),
        ("k = lim_(x->0) x/2", r"k=\lim_{x→0}\frac{x}{2}"),
        ("h = 4 sin 30^circle.small", r"h=4\sin30°"),
        ("y = lr([ 1/2 ], size: #400%)^2", r"y=[\frac{1}{2}]^{2}"),
    ],
)
def test_notation(source, latex):
    assert [squeeze(line) for line in transcript(f"$ {source} $")] == [latex]


def test_prose_options_and_answer_marks_stay_outside_the_dollars():
    assert transcript(
        '*Problem 4* The area is $A = 3 thick "m"^2$.\n\n(B) $10^3$ #h(1fr) *Ans.*'
    ) == [
        r"**Problem 4** The area is $A = 3 \text{m}^{2}$.",
        "(B) $10^{3}$\t**Ans.**",
    ]


def test_an_inline_fraction_takes_nothing_from_the_lines_around_it():
    prose = "the shaft is held at both ends and turns freely"
    assert transcript(f"{prose} \\ so that $x = 1/2$ of the span \\ {prose}") == [
        prose,
        r"so that $x = \frac{1}{2}$ of the span",
        prose,
    ]


def test_equations_a_quad_apart_are_parted_by_a_tab():
    assert transcript("$ a = 2 quad b = 31 thin 640 $") == ["$a = 2$\t$b = 31 640$"]


def test_of_two_bars_of_one_width_the_main_one_is_level_with_the_equals_sign():
    stack = text("80", 120, 93) + bar(120, 130, 97.4) + text("16", 120, 107)
    stack += bar(120, 130, 110) + text("40", 120, 120)
    assert texts(text("p =", 100, 100), stack) == [r"$p = \frac{80}{\frac{16}{40}}$"]


def test_underlines_frames_and_table_rules_are_not_fraction_bars():
    underlined = text("Given", 100, 100) + bar(100, 125, 101.5) + text("Loads", 100, 113)
    ruled = text("d   T", 100, 150) + bar(98, 127, 154) + text("8   9", 100, 165)
    frame = bar(97, 113, 190) + bar(97, 113, 204) + post(97, 190, 204) + post(113, 190, 204)
    framed = text("12", 100, 186) + text("34", 100, 200) + frame
    assert texts(underlined, ruled, framed) == ["Given", "Loads", "d\tT", "8\t9", "12", "34"]


def test_a_high_exponent_stays_with_its_letter_in_a_fraction():
    def square(letter, baseline):
        short = Glyph(letter, Box(121, baseline - 4.5, 126, baseline), baseline, 10)
        return [short, *text("2", 126.5, baseline - 6.6, 5)]

    fraction = square("x", 94) + bar(120, 130, 97.4) + square("a", 110)
    assert texts(text("y =", 100, 100), fraction) == [r"$y = \frac{x^{2}}{a^{2}}$"]


def test_a_result_set_smaller_and_higher_than_its_line_is_still_one_number():
    result = text("= 31.5 Hz", 130, 98.5, 8, confidence=0.9)
    assert texts(text("f = n", 100, 100, confidence=0.9), result) == ["f = n = 31.5 Hz"]


def test_bracket_pieces_are_one_bracket():
    pieces = [
        Glyph(piece, Box(x, top, x + 4, top + 10), top + 8, 10)
        for x, column in ((120, "⎛⎜⎝"), (136, "⎞⎟⎠"))
        for piece, top in zip(column, (82, 92, 102), strict=True)
    ]
    fraction = text("15", 125, 93) + bar(125, 135, 97.4) + text("40", 125, 108)
    assert texts(text("r =", 100, 100), pieces, fraction, text("2", 140, 87, 7)) == [
        r"$r = (\frac{15}{40})^{2}$"
    ]


def test_each_number_has_its_place_and_its_least_confidence():
    glyphs = text("F = 2.5", 100, 100, confidence=0.99) + text("0", 135, 100, confidence=0.6)
    (line,) = lines(glyphs, text("3", 140, 96, 7, confidence=0.9), transform=(1, 0, 7, 0, 1, 9))
    assert [line.text[r.start : r.end] for r in line.readings] == ["2.50", "3"]
    assert [r.confidence for r in line.readings] == [0.6, 0.9]
    assert line.readings[0].box == Box(127, 102, 147, 109)
    assert 0.6 < line.confidence < 0.99


def test_a_text_layer_has_no_confidence():
    (line,) = lines(text("F = 25", 100, 100))
    assert (line.confidence, line.readings[0].confidence, line.doubt) == (None, None, None)


@pytest.mark.parametrize(
    "things",
    [
        pytest.param([text("18", 122, 93), bar(120, 134, 97.4)], id="bar with no denominator"),
        pytest.param([text("4\ufffd2", 120, 100)], id="unknown glyph"),
        pytest.param([text("4n", 120, 100, confidence=0.3)], id="faint symbol"),
        pytest.param([text("2", 118, 96, 7)], id="exponent on nothing"),
        pytest.param(
            [text("18", 122, 94), text("40", 122, 106), text("= 4", 138, 100)], id="bar lost"
        ),
        pytest.param(
            [text("√", 120, 100, confidence=0.9), text("49", 125, 100)], id="root with no bar"
        ),
        pytest.param(
            [text("10", 120, 100, confidence=0.9), text("3", 130, 97.5, confidence=0.9)],
            id="half raised",
        ),
    ],
)
def test_unsure_structure_puts_the_equation_in_doubt(things):
    (equation,) = [line for line in lines(text("p =", 100, 100), *things) if "p" in line.text]
    assert equation.doubt


def test_the_rows_of_a_matrix_are_in_doubt():
    read = read_pdf(typeset("$ A = mat(1, 2; 3, 4; 5, 6) $"))
    assert len(read) == 3
    assert all(line.doubt for line in read)


SCATTERED = st.builds(
    lambda character, x, y, size, confidence: text(character, x, y, size, confidence=confidence),
    st.sampled_from("0123456789x=−.()[√∑⎛⎝˙→|${\ufffd"),
    st.integers(100, 160),
    st.integers(100, 140),
    st.sampled_from([5, 7, 10, 14]),
    st.sampled_from([None, 0.8]),
) | st.builds(
    lambda x, width, y: bar(x, x + width, y),
    st.integers(100, 150),
    st.integers(3, 40),
    st.integers(95, 140),
)


@settings(max_examples=150, deadline=None)
@given(st.lists(SCATTERED, max_size=30))
def test_any_scatter_of_glyphs_gives_sound_latex_and_loses_no_digit(things):
    read = lines(*things)
    placed = [
        t.text for group in things for t in group if isinstance(t, Glyph) and t.text.isdigit()
    ]
    numbers = "".join(line.text[r.start : r.end] for line in read for r in line.readings)
    assert sorted(re.findall(r"\d", numbers)) == sorted(placed)
    for line in read:
        stretches = re.sub(r"\\[${}]", "", line.text).split("$")
        assert len(stretches) % 2 == 1
        assert all(maths.count("{") == maths.count("}") for maths in stretches[1::2])
