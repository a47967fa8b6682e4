import io

import numpy as np
import pypdfium2
import pytest

from ingest.scan import render_page
from tests.ingest.scan.pages import WORKING, WORKING_READ, printed, read
from tests.ingest.typeset import typeset


def as_pdf(image, dpi):
    with io.BytesIO() as file:
        image.save(file, "PDF", resolution=dpi)
        return pypdfium2.PdfDocument(file.getvalue())


@pytest.mark.parametrize(("stored", "used"), [(150, 150), (200, 200), (600, 300)])
def test_a_scan_is_taken_at_its_own_resolution_unless_that_is_very_fine(stored, used):
    image = printed(WORKING, stored)
    rendered, dpi = render_page(as_pdf(image, stored)[0])
    assert dpi == used
    assert rendered.width == pytest.approx(image.width * used / stored, abs=1)


def test_type_is_drawn_at_300_dpi():
    assert render_page(pypdfium2.PdfDocument(typeset("Only text."))[0])[1] == 300


@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
def test_the_image_is_the_page_as_displayed(rotation):
    document = as_pdf(printed(WORKING, 200), 200)
    page = document[0]
    page.set_rotation(rotation)
    rendered, _ = render_page(page)
    shown = page.render(scale=200 / 72, grayscale=True).to_pil().resize(rendered.size)
    assert np.corrcoef(np.ravel(rendered), np.ravel(shown))[0, 1] > 0.8


def test_a_page_stored_as_tiles_is_one_image():
    image, points = printed(WORKING, 200), 72 / 200
    document = pypdfium2.PdfDocument.new()
    page = document.new_page(image.width * points, image.height * points)
    for top in range(0, image.height, 50):
        for left in range(0, image.width, 300):
            box = (left, top, min(left + 300, image.width), min(top + 50, image.height))
            piece = image.crop(box)
            tile = pypdfium2.PdfImage.new(document)
            tile.set_bitmap(pypdfium2.PdfBitmap.from_pil(piece))
            place = pypdfium2.PdfMatrix().scale(*piece.size).translate(left, image.height - box[3])
            tile.set_matrix(place.scale(points, points))
            page.insert_obj(tile)
    page.gen_content()
    rendered, dpi = render_page(page)
    assert dpi == 200
    assert read(rendered, dpi) == WORKING_READ
