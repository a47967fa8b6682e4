import io
import re

import pdfplumber
import pytest
from pdfminer.pdftypes import resolve1

from ingest.layout import page_to_lines
from ingest.textlayer import read_layer
from ingest.textlayer.encodings import Spelling, name_to_text, spell_plainly
from tests.ingest.textlayer.pdfs import make_pdf, show, stream, texts
from tests.ingest.typeset import typeset


@pytest.mark.parametrize(
    ("claimed", "spelling"),
    [
        ("\uf03d", Spelling("=")),
        ("\uf070", Spelling("π")),
        ("\uf8eb", Spelling("⎛")),
        ("𝜎", Spelling("σ", italic=True)),
        ("ℎ", Spelling("h", italic=True)),
        ("𝑥𝑥", Spelling("x", italic=True)),
        ("𝐅", Spelling("F", bold=True)),
        ("ﬃ", Spelling("ffi")),
        ("²", Spelling("²")),
        ("\ue123", None),
        ("\x02", None),
    ],
)
def test_plain_spelling(claimed, spelling):
    assert spell_plainly(claimed) == spelling


def test_tex_glyph_names():
    names = ["parenleftBigg", "summationdisplay", "radicalbig", "prime", "g123"]
    assert [name_to_text(name) for name in names] == ["(", "∑", "√", "′", None]


def test_the_symbol_font_needs_no_unicode_map():
    assert texts(make_pdf(show("t = 2p \xb4 4", 50, 200, "S"))) == ["τ = 2π × 4"]


def read_with_false_map(source, lies):
    """Typeset a page, then change what its fonts claim about the given characters."""
    with pdfplumber.open(io.BytesIO(typeset(source))) as pdf:
        page = pdf.pages[0]
        for font in resolve1(page.page_obj.resources["Font"]).values():
            table = resolve1(resolve1(font)["ToUnicode"])
            data = table.get_data().decode("latin-1")
            codes = {true.encode("utf-16-be").hex().upper(): false for true, false in lies.items()}
            table.data = re.sub(
                r"> <(\w+)>",
                lambda m, codes=codes: f"> <{ord(codes[m[1]]):04X}>" if m[1] in codes else m[0],
                data,
            ).encode("latin-1")
        return read_layer(page)


def test_a_maths_font_mapped_to_keyboard_characters_is_read_by_its_shapes():
    lies = {"=": "5", "+": "1", "×": "3", "√": "2", "Σ": "©", "𝜃": "u"}
    layer = read_with_false_map("$ Sigma theta = sqrt(49) + 8 times 6 $", lies)
    (line,) = page_to_lines(layer.content)
    assert line.text.replace(" ", "") == r"$Σθ=\sqrt{49}+8×6$"


def test_brackets_with_no_unicode_are_read_by_their_shapes():
    layer = read_with_false_map("$ k = (7/8)^2 [7/9] $", dict.fromkeys("()[]", "\ue000"))
    (line,) = page_to_lines(layer.content)
    assert line.text.replace(" ", "") == r"$k=(\frac{7}{8})^{2}[\frac{7}{9}]$"


def test_a_scrambled_text_font_sends_the_page_to_the_image():
    letters = "abcdefghijklmnopqrstuvwxyz"
    shifted = dict(zip(letters, letters[7:] + letters[:7], strict=True))
    source = "the vertical post of a jib crane must take bending and compression " * 3
    assert read_with_false_map(source, {}).trusted
    assert not read_with_false_map(source, shifted).trusted


def test_a_bitmap_font_is_sized_and_named_from_its_glyphs():
    """As from dvips: set in pixels at size 0.12, with TeX's codes for "−" and "×"."""
    minus = stream("65 0 7 19 58 23 d1 7 19 51 4 re f")
    times = stream("65 0 12 1 53 41 d1 4 w 13 2 m 52 40 l 13 40 m 52 2 l S")
    font = (
        "/B<</Type/Font/Subtype/Type3/FontMatrix[1 0 0 1 0 0]/FontBBox[0 0 65 60]"
        "/FirstChar 0/LastChar 2/Widths[65 0 65]/Encoding<</Differences[0/a0 2/a2]>>"
        "/CharProcs<</a0 6 0 R/a2 7 0 R>>>>"
    )
    content = show("9", 50, 200) + show("\\000", 57, 200, "B", 0.12) + show("4", 67, 200)
    content += show("\\002", 74, 200, "B", 0.12) + show("2", 84, 200)
    assert texts(make_pdf(content, fonts=font, extra=[minus, times])) == ["9 − 4 × 2"]


def test_a_claim_to_be_a_bracket_is_checked_too():
    layer = read_with_false_map("$ k = (7/8)^2 $", {"=": "}", "(": ")", ")": "("})
    (line,) = page_to_lines(layer.content)
    assert line.text.replace(" ", "") == r"$k=(\frac{7}{8})^{2}$"
