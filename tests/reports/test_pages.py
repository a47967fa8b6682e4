"""The reports that show the page: the annotated PDF, and the crops of the HTML report."""

import base64
import io
from dataclasses import replace

import numpy as np
import pdfplumber
import pypdfium2
import pytest
from PIL import Image, ImageDraw
from pypdf import PdfWriter
from pypdf.generic import RectangleObject

from bank.errors import QbauditError
from bank.source import Box, Line, Reading, Span
from reports.baseline import Entry, Status
from reports.crops import Cropper
from reports.pdf import write_pdf
from tests.reports.samples import excerpt, review_of, slip

NUMBER = Box(150, 100, 170, 112)
LINE = Line(
    "F = 14 × 3 = 24",
    Span(page=2, box=Box(20, 100, 170, 112)),
    (Reading(4, 6, Box(30, 100, 45, 112)), Reading(13, 15, NUMBER)),
)


class Pages:
    def __init__(self, pdfs=(), picture=None):
        self._pdfs, self._picture = pdfs, picture

    def pdfs(self, file):
        return iter(self._pdfs)

    def image(self, file, number, dpi):
        return self._picture and self._picture.resize(
            [round(side * dpi / 72) for side in self._picture.size]
        )


def two_blank_pages(rotation=0):
    writer, out = PdfWriter(), io.BytesIO()
    for _ in range(2):
        page = writer.add_blank_page(400, 500)
        page.cropbox = RectangleObject((20, 30, 380, 450))
        page.rotation = rotation
    writer.write(out)
    return out.getvalue()


@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
def test_a_viewer_draws_the_highlight_over_the_number(rotation):
    marked = write_pdf(review_of(slip(line=LINE)), Pages([two_blank_pages(rotation)]))
    shown = pypdfium2.PdfDocument(marked)[1].render().to_pil().convert("L")
    assert shown.point(lambda v: 255 - v).getbbox() == pytest.approx((148, 98, 172, 114), abs=1)


def test_each_standing_finding_has_a_comment_on_its_own_page():
    first, second, third = (slip(source=f"{name}.pdf", line=LINE) for name in "abc")
    dismissed = replace(Entry.of(second.findings[0]), decision=Status.DISMISSED)
    review = review_of(first, second, third, baseline=[dismissed])
    with pdfplumber.open(io.BytesIO(write_pdf(review, Pages([two_blank_pages()])))) as pdf:
        summary, *comments = pdf.annots
    assert "100% of 3 problems checked: 2 errors." in summary["contents"]
    assert [comment["page_number"] for comment in comments] == [2, 6]
    assert "Carries into: line 14: M = 24 × 2 = 48" in comments[0]["contents"]


def test_text_alone_has_no_pdf():
    with pytest.raises(QbauditError, match="marks up a PDF or an image"):
        write_pdf(review_of(slip()), Pages())


def inked(turns):
    """A page with ink only at the number, and the line's boxes, as fed in turned clockwise."""
    size = (300, 400)
    boxes = [LINE.span.box, *(reading.box for reading in LINE.readings)]
    for _ in range(turns):
        boxes = [Box(size[1] - b.bottom, b.x0, size[1] - b.top, b.x1) for b in boxes]
        size = size[::-1]
    page = Image.new("L", size, 255)
    ImageDraw.Draw(page).rectangle((boxes[2].x0, boxes[2].top, boxes[2].x1, boxes[2].bottom), 0)
    readings = tuple(replace(r, box=box) for r, box in zip(LINE.readings, boxes[1:], strict=True))
    return page, Line(LINE.text, Span(page=2, box=boxes[0]), readings)


@pytest.mark.parametrize("turns", range(4))
def test_a_crop_is_upright_and_its_mark_surrounds_the_number(turns):
    page, line = inked(turns)
    crop = Cropper(Pages(picture=page)).crop("a.pdf", excerpt(line, "24"), [])
    image = Image.open(io.BytesIO(base64.b64decode(crop.uri.partition(",")[2])))
    rows, columns = np.nonzero(np.asarray(image.convert("L")) < 100)
    across, down = 100 * columns / image.width, 100 * rows / image.height
    assert crop.mark.x0 < across.min() < across.max() < crop.mark.x1 < across.max() + 3
    assert crop.mark.top < down.min() < down.max() < crop.mark.bottom
    assert across.mean() > 55  # the number ends its line


def test_there_is_no_crop_without_a_page():
    assert Cropper(Pages()).crop("a.pdf", excerpt(LINE, "24"), []) is None
