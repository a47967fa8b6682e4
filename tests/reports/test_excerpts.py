import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bank.findings import Excerpt
from bank.source import Line, Unread
from reports.excerpts import mark, readable
from reports.losses import losses
from reports.safe import inert
from reports.typeset import typeset


def meant(text):
    """An excerpt of what stands between « and »."""
    start, end = text.index("«"), text.index("»") - 1
    return Excerpt(Line(re.sub("[«»]", "", text)), start, end)


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        (r"$a = \frac{12}{3} = «12»$", "a = 12/3 = «12»"),
        (r"$a = \frac{«12»}{3} = 12$", "a = «12»/3 = 12"),
        (r"$5 \times 10^{«3»} + 3$", "5 × 10«³» + 3"),
        (r"$k = «2.5 \times 10^{4}»$", "k = «2.5 × 10⁴»"),
        ("Answer: («A»)", "Answer: («A»)"),
    ],
)
def test_the_mark_follows_its_text_into_the_readable_line(text, shown):
    line = mark(meant(text))
    assert f"{line.before}«{line.marked}»{line.after}" == shown


def test_a_line_is_typeset_with_its_number_marked():
    html = typeset(meant(r"So $v = \frac{«18»}{4}$ here"))
    assert html.startswith("So <math")
    assert re.search(r'<mfrac>.*class="mark"><mn>18</mn>.*<mn>4</mn>.*</mfrac>', html)


def test_units_and_words_read_from_a_page_are_set_upright():
    html = typeset(meant(r"$\frac{Swept area}{2} = «31» mm^{2}$"))
    assert re.search(r"<mtext>Swept\sarea</mtext>", html)
    assert "<msup><mtext>mm</mtext>" in html


def test_a_mark_that_ends_inside_a_unit_takes_in_that_unit_and_no_more():
    html = typeset(meant(r"$d = 2 × 3 = «6 \text{mm»}$"))
    assert re.search(r'class="mark"><mn>6</mn><mspace.*<mtext>mm</mtext></mstyle>', html)


def test_latex_cannot_add_a_link_a_style_or_markup():
    html = typeset(meant(r"$\href{page.html}{x} \style{color:red}{y} \text{<img src=x>} «1»$"))
    assert not re.search(r"<img|<[^>]* (href|style)=", html)


_LATEX = st.lists(st.sampled_from([*"$${}^_<>&1.2 =x", r"\frac", r"\text", r"\left(", r"\sqrt"]))


@given(_LATEX.map("".join), st.integers(0, 20), st.integers(0, 6))
def test_any_line_can_be_shown(text, start, length):
    start = min(start, len(text))
    excerpt = Excerpt(Line(text), start, min(start + length, len(text)))
    assert mark(excerpt).line == readable(text)
    assert all(
        re.fullmatch(r"m[a-z]+|wbr", tag) for tag in re.findall(r"</?(\w*)", typeset(excerpt))
    )


def test_control_codes_are_shown_instead_of_obeyed():
    assert inert("a\x1b[2J\x9bb\u202ec\nd") == r"a\x1b[2J\x9bb\u202ec d"


def test_pages_lost_to_one_cause_share_a_line():
    unread = [Unread("a.pdf", "faded", n) for n in (3, 4, 5, 9)] + [Unread("b.pdf", "no such file")]
    assert losses(unread) == ["a.pdf, pages 3-5, 9: faded", "b.pdf: no such file"]
