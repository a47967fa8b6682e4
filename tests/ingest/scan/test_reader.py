import numpy as np
import pytest
from PIL import Image, ImageDraw, ImageOps

from bank.errors import QbauditError
from ingest.scan import available_readers, read_image
from tests.ingest.scan.pages import (
    WORKING,
    WORKING_READ,
    needs_tesseract,
    printed,
    read,
    read_lines,
    scanned,
)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("y = 7.25 times 10^(-3) + 10^9", "y=7.25×10^{−3}+10^{9}"),
        ("k = 1 / (1 + 2/3) - 5", r"k=\frac{1}{1+\frac{2}{3}}−5"),
        ("d = root(3, (16 T) / 85) = sqrt(49)", r"d=\sqrt[3]{\frac{16T}{85}}=\sqrt{49}"),
        ("n = (35 / 2)^3 [4/7 + 1]", r"n=(\frac{35}{2})^{3}[\frac{4}{7}+1]"),
        ("A = d_1^2 - d_2^2", "A=d_{1}^{2}−d_{2}^{2}"),
        ("R = e^(0.35 times 2.5)", "R=e^{0.35×2.5}"),
        ("theta = 30 degree <= 45 degree", "θ=30°≤45°"),
        ("N = 7777.77 + 1000000 - 11111", "N=7777.77+1000000−11111"),
        ("dot(m) = 3.2 times 14", r"\dot{m}=3.2×14"),
    ],
)
def test_maths_keeps_its_structure(source, expected):
    lines = read(scanned(printed(f"The working is as follows.\n$ {source} $"), skew=0.5))
    assert lines[1:] == [expected]


def test_a_minus_between_two_lines_of_prose_is_no_fraction_bar():
    source = "The first has 4 bolts and \\ the next has $9 - 4$ of them, so \\ the last has 5."
    assert read(printed(source))[1] == "thenexthas9−4ofthem,so"


SPOILT = {
    "colour": lambda page: ImageOps.colorize(page, "navy", "lightyellow"),
    "bilevel": lambda page: page.point(lambda value: 255 * (value > 140)).convert("1"),
    "sixteen bits": lambda page: Image.fromarray(np.asarray(page).astype(np.uint16) * 257),
    "transparent": lambda page: Image.merge("LA", (page.point(lambda _: 0), ImageOps.invert(page))),
    "negative": ImageOps.invert,
    "skewed": lambda page: scanned(page, skew=-6),
    "black border": lambda page: ImageOps.expand(page, 40, fill=0),
}


@pytest.mark.parametrize("spoil", SPOILT.values(), ids=SPOILT)
def test_the_kind_of_image_makes_no_difference(spoil):
    assert read(spoil(printed(WORKING))) == WORKING_READ


@pytest.mark.parametrize("dpi", [150, 200, 600])
def test_resolution_makes_no_difference(dpi):
    assert read(scanned(printed(WORKING, dpi), skew=1, blur=0.5), dpi) == WORKING_READ


def test_specks_are_not_points_or_numerators():
    pixels = np.array(printed(WORKING))
    for y, x in np.random.default_rng(3).integers(0, pixels.shape, (150, 2)):
        if pixels[y - 4 : y + 6, x - 4 : x + 6].min(initial=255) > 200:  # not part of a letter
            pixels[y : y + 2, x : x + 2] = 0
    assert read(Image.fromarray(pixels)) == WORKING_READ


@pytest.mark.parametrize("turn", [90, 180, 270])
def test_a_turned_page_is_read_without_tesseract_and_its_boxes_lie_on_the_ink(turn, monkeypatch):
    monkeypatch.setenv("PATH", "")
    image = printed(WORKING).rotate(turn + 2, Image.BICUBIC, expand=True, fillcolor=255)
    assert read(image) == WORKING_READ
    covered = image.copy()
    for line in read_lines(image):
        box = line.span.box
        corners = [
            edge * 300 / 72 for edge in (box.x0 - 1, box.top - 1, box.x1 + 1, box.bottom + 1)
        ]
        ImageDraw.Draw(covered).rectangle(corners, fill=255)
        assert box.width * box.height < image.width * image.height * (72 / 300) ** 2 / 3
    assert np.asarray(covered).min() > 200


GROUNDS = {
    "shaded box": "#rect(fill: luma(200), width: 100%)[BODY]",
    "frame": "#rect(stroke: 0.8pt, radius: 4pt, width: 100%)[BODY]",
    "dark panel": '#rect(fill: rgb("#204080"), width: 100%, text(fill: white)[BODY])',
    "watermark": "#place(dx: 1cm, rotate(-8deg, text(50pt, fill: luma(205))[DRAFT]))\nBODY",
}


@pytest.mark.parametrize("ground", GROUNDS.values(), ids=GROUNDS)
def test_what_is_behind_the_type_makes_no_difference(ground):
    assert read(printed("#v(1cm)" + ground.replace("BODY", WORKING) + "#v(2cm)")) == WORKING_READ


def test_shading_that_a_copier_has_made_into_dots():
    page = printed(GROUNDS["shaded box"].replace("BODY", WORKING))
    assert read(page.convert("1")) == WORKING_READ


def test_an_underline_through_descenders_is_taken_off():
    assert read(
        printed("The load is #underline(evade: false)[highly gripping at 250 kg] today.")
    ) == ["Theloadishighlygrippingat250kgtoday."]


def test_a_ruled_table_keeps_its_cells():
    source = "#table(columns: 3, [Number], [Key], [Range], [1], [A], [2.5 to 2.7], [2], [D], [40])"
    assert read(printed(source)) == ["Number\tKey\tRange", "1\tA\t2.5to2.7", "2\tD\t40"]


def test_a_drawing_is_a_figure():
    content = read_image(printed(WORKING + "#circle(radius: 10mm)"), 300, 1)
    (figure,) = content.figures
    assert figure.width == pytest.approx(20 / 25.4 * 72, abs=3)
    assert all(glyph.box.bottom < figure.top for glyph in content.glyphs)


def test_glyphs_have_their_size_weight_and_confidence():
    content = read_image(printed("*Answer* for the second shaft is $5^3$ mm"), 300, 7)
    glyphs = {glyph.text: glyph for glyph in content.glyphs}
    assert content.number == 7
    assert glyphs["5"].size == pytest.approx(10.5, rel=0.1)
    assert glyphs["3"].size < 0.85 * glyphs["5"].size
    assert glyphs["5"].baseline - glyphs["3"].baseline == pytest.approx(0.37 * 10.5, abs=1)
    assert glyphs["A"].bold
    assert not glyphs["d"].bold
    assert all(0.5 < glyph.confidence <= 1 for glyph in content.glyphs)


def unsteady(text, seed):
    """Typst source for text whose letters wander in size and height, as a pen's do."""
    random = np.random.default_rng(seed)
    sizes, drops = random.uniform(11, 17, len(text)), random.uniform(-1.5, 1.5, len(text))
    return "".join(
        f'#text(size: {size:.1f}pt, baseline: {drop:.1f}pt, "{letter}")'
        for letter, size, drop in zip(text, sizes, drops, strict=True)
    )


def test_handwriting_is_illegible_and_the_print_beside_it_is_read():
    written = "\n\n".join(unsteady("area of bar = 855 and load 11400", seed) for seed in (1, 2))
    page = printed(f"A hanger of 33 mm diameter holds 11100 N.\n#v(5mm)\n{written}")
    assert read(page) == [WORKING_READ[0], "[illegible]"]


def test_a_blot_in_a_number_is_never_read_as_a_sure_number():
    page = printed("The load is $P = 48265$ newtons in all.").copy()
    glyph = next(g for g in read_image(page, 300, 1).glyphs if g.text == "2")
    box = glyph.box
    ImageDraw.Draw(page).rectangle([e * 300 / 72 for e in (box.x0, box.top, box.x1, box.bottom)], 0)
    (line,) = read_lines(page)
    numbers = [line.text[r.start : r.end] for r in line.readings if r.confidence > 0.9]
    assert all(len(number) <= 2 for number in numbers)


def test_a_point_that_has_faded_away_does_not_leave_a_whole_number():
    page = printed("The ratio is $k = 24.75$ in all").copy()
    box = next(g for g in read_image(page, 300, 1).glyphs if g.text == ".").box
    corners = (box.x0 - 0.3, box.top - 0.3, box.x1 + 0.3, box.bottom + 0.3)
    ImageDraw.Draw(page).rectangle([edge * 300 / 72 for edge in corners], 255)
    (line,) = read_lines(page)
    assert "24" in line.text
    assert "2475" not in line.text


def test_an_exponent_no_higher_than_the_capitals_is_still_an_exponent():
    source = "The modulus is 2 × 10#text(size: 6pt, baseline: -2.8pt)[5] MPa"
    assert read(printed(source)) == ["Themodulusis2×10^{5}MPa"]


@pytest.mark.parametrize("size", [(1, 1), (400, 3), (900, 1200)])
@pytest.mark.parametrize("tone", [0, 255])
def test_a_blank_page_holds_nothing(size, tone):
    content = read_image(Image.new("L", size, tone), 300, 1)
    assert (content.glyphs, content.illegible) == ((), ())


@needs_tesseract
def test_tesseract_reads_through_the_same_geometry():
    source = "A hanger of 33 mm diameter holds 11100 N.\n$ 4500 / 36 = 125 $"
    expected = [WORKING_READ[0], r"\frac{4500}{36}=125"]
    assert read(scanned(printed(source)), engine="tesseract") == expected


@needs_tesseract
def test_a_language_that_tesseract_lacks_is_named():
    with pytest.raises(QbauditError, match="no data for the language 'zzz'"):
        read(printed(WORKING), engine="tesseract", lang="zzz")


def test_without_the_tesseract_program(monkeypatch):
    monkeypatch.setenv("PATH", "")
    assert available_readers() == ("rapidocr",)
    with pytest.raises(QbauditError, match="tesseract program is not installed"):
        read(printed(WORKING), engine="tesseract")
