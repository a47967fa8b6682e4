import numpy as np
import pytest
from PIL import Image, ImageDraw

from bank.source import Box
from ingest.layout import page_to_lines
from ingest.textlayer import merge
from tests.ingest.layout.pages import page, text
from tests.ingest.textlayer.pdfs import layer_of, make_pdf, render, show, stream, texts

PROSE = show("The torque in the shaft is found first.", 50, 250)
WHOLE_PAGE = "q 400 0 0 300 0 0 cm /I Do Q\n"
PAPER = Image.new("L", (40, 30), 240)


def test_bold_struck_twice_is_read_once():
    assert texts(make_pdf(show("Solution 11", 50, 200) + show("Solution 11", 50.3, 200))) == [
        "**Solution 11**"
    ]


@pytest.mark.parametrize(
    "hidden",
    [
        pytest.param(show("99", 70, 200) + "1 g 68 196 20 14 re f 0 g\n", id="under a patch"),
        pytest.param("q 0 0 10 10 re W n " + show("99", 70, 200) + "Q\n", id="clipped"),
        pytest.param("1 g " + show("99", 70, 200) + "0 g\n", id="white"),
        pytest.param("q 3 Tr " + show("99", 70, 200) + "Q\n", id="invisible"),
    ],
)
def test_text_that_does_not_show_is_not_read(hidden):
    assert texts(make_pdf(show("T =", 50, 200) + hidden + show("42", 70, 200))) == ["T = 42"]


def test_a_white_box_laid_on_in_a_viewer_hides_what_is_under_it():
    box = "/Annots[<</Subtype/Square/Rect[68 196 88 210]/AP<</N 6 0 R>>>>]"
    look = stream("1 g 0 0 20 14 re f", "/Subtype/Form/BBox[0 0 20 14]")
    assert texts(
        make_pdf(show("T = 4", 40, 200) + show("99", 70, 200), page=box, extra=[look])
    ) == ["T = 4"]


def test_a_radical_drawn_as_lines():
    sign = "0.5 w 68 203 m 69.5 204 l 72 198 l 75 210 l 88 210 l S\n"
    content = show("d =", 50, 200) + sign + show("3", 69, 205.5, size=6) + show("27", 76, 200)
    assert texts(make_pdf(content)) == [r"$d = \sqrt[3]{27}$"]


def test_brackets_drawn_as_curves_and_a_bar_drawn_as_an_image():
    brackets = "0.5 w 72 214 m 68 208 68 197 72 191 c S 86 214 m 90 208 90 197 86 191 c S\n"
    fraction = show("15", 74, 206) + "q 12 0 0 0.4 73 202.4 cm /I Do Q\n" + show("40", 74, 192)
    content = show("r =", 50, 200) + brackets + fraction + show("2", 90, 210, size=7)
    assert texts(make_pdf(content, image=Image.new("L", (1, 1)))) == [r"$r = (\frac{15}{40})^{2}$"]


def test_a_symbol_drawn_inside_an_equation_puts_it_in_doubt():
    ring = "78 200 m 84 200 84 207 78 207 c 72 207 72 200 78 200 c S\n"
    content = show("A = 4", 48, 200) + ring + show("+ 2", 86, 200)
    (line,) = page_to_lines(layer_of(make_pdf(content)).content)
    assert line.doubt


def test_a_drawing_takes_its_straight_parts_and_labels_with_it():
    beam = "100 150 160 8 re S 100 150 m 92 138 l 108 138 l h S\n"
    assert texts(make_pdf(PROSE + beam + show("5 kN", 230, 163)))[1:] == ["![figure]()"]


@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
def test_boxes_match_the_page_as_displayed_when_turned_and_cropped(rotation):
    data = make_pdf(show("480", 120, 200), page=f"/Rotate {rotation}/CropBox[30 20 380 290]")
    (line,) = page_to_lines(layer_of(data).content)
    rows, columns = np.nonzero(np.asarray(render(data, scale=1)) < 200)
    box = line.readings[0].box
    assert line.text == "480"
    assert (box.x0, box.top, box.x1, box.bottom) == pytest.approx(
        (columns.min(), rows.min(), columns.max() + 1, rows.max() + 1), abs=1.5
    )


@pytest.mark.parametrize(
    "content",
    [
        pytest.param(WHOLE_PAGE, id="image only"),
        pytest.param(WHOLE_PAGE + "3 Tr " + PROSE * 9, id="invisible OCR"),
        pytest.param(PROSE * 9 + WHOLE_PAGE, id="OCR under the image"),
        pytest.param(WHOLE_PAGE + show("Scanned on Monday", 20, 10), id="stamp"),
        pytest.param("50 50 m 55 60 l 60 50 l f", id="outlines only"),
    ],
)
def test_a_page_that_must_be_read_from_its_image(content):
    layer = layer_of(make_pdf(content, image=PAPER))
    scanned = page(text("x = 1", 50, 50))
    assert not layer.trusted
    assert merge(layer, scanned) == scanned


def test_a_blank_page_and_text_on_a_background_are_trusted():
    paragraph = "".join(
        show("The torque in the shaft is found.", 50, y) for y in range(100, 250, 12)
    )
    assert layer_of(make_pdf("")).trusted
    assert layer_of(make_pdf(WHOLE_PAGE + paragraph, image=PAPER)).trusted


def pasted(image):
    return layer_of(make_pdf(PROSE + "q 120 0 0 20 50 200 cm /I Do Q", image=image))


def equation_image():
    return render(make_pdf(show("T = 40 x 0.25 = 10 N m", 2, 286))).crop((0, 0, 360, 60))


def test_a_pasted_equation_is_a_bad_region_and_a_pasted_drawing_is_a_figure():
    drawing = Image.new("L", (360, 60), 255)
    ImageDraw.Draw(drawing).ellipse((5, 5, 355, 55), outline=0, width=3)
    assert pasted(equation_image()).bad_regions == (Box(50, 80, 170, 100),)
    assert pasted(drawing).bad_regions == ()
    assert pasted(drawing).content.figures == (Box(50, 80, 170, 100),)


def test_merging_takes_only_the_bad_region_from_the_image():
    seen = text("misread prose", 40, 50, confidence=0.9) + text("T = 10", 45, 94, confidence=0.9)
    merged = page_to_lines(
        merge(pasted(equation_image()), page(seen, transform=(1, 0, 10, 0, 1, 0)))
    )
    assert [line.text for line in merged] == ["The torque in the shaft is found first.", "T = 10"]
    assert merged[1].readings[0].box.x0 == 75
    assert [line.confidence for line in merged] == [None, pytest.approx(0.9)]


def test_a_bad_region_that_the_image_does_not_give_is_illegible():
    assert page_to_lines(merge(pasted(equation_image()), page()))[1].doubt


def test_only_the_shown_part_of_a_cropped_image_is_judged():
    sheet = Image.new("L", (360, 600), 255)
    for top in range(60, 600, 60):
        sheet.paste(equation_image(), (0, top))
    ImageDraw.Draw(sheet).ellipse((5, 5, 355, 55), outline=0, width=3)
    content = PROSE + "q 50 200 120 20 re W n 120 0 0 200 50 20 cm /I Do Q"
    assert layer_of(make_pdf(content, image=sheet)).bad_regions == ()


def test_an_equation_turned_into_outlines_is_a_bad_region():
    letters = "".join(
        f"{x} 200 m {x + 2} 207 l {x + 4} 200 l f\n" for x in (50, 68, 74, 80, 86, 92)
    )
    equals = "58 202 6 0.5 re f 58 204 6 0.5 re f"
    (region,) = layer_of(make_pdf(PROSE + letters + equals)).bad_regions
    assert region.x0 < 50 < 96 < region.x1
