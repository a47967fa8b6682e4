"""Pages typeset for the tests, and the ways a scanner spoils them."""

import functools
import io

import numpy as np
import pypdfium2
import pytest
from PIL import Image, ImageFilter

from ingest.layout import page_to_lines
from ingest.scan import available_readers, read_image
from tests.ingest.typeset import typeset

needs_tesseract = pytest.mark.skipif(
    "tesseract" not in available_readers(), reason="the tesseract program is not installed"
)

PAGE = "#set page(width: 110mm, height: auto, margin: 8mm)\n#set text(size: 10.5pt)\n"
WORKING = """
A hanger of 33 mm diameter holds 11100 N.

$ sigma = (4 times 11100) / (pi times 33^2) = 12.98 "MPa" $
"""
WORKING_READ = [
    "Ahangerof33mmdiameterholds11100N.",
    r"σ=\frac{4×11100}{π×33^{2}}=12.98MPa",
]


@functools.cache
def printed(source, dpi=300):
    page = pypdfium2.PdfDocument(typeset(PAGE + source))[0]
    return page.render(scale=dpi / 72).to_pil().convert("L")


def scanned(image, skew=0.0, blur=0.7, noise=4):
    """Blurred, noisy, unevenly lit and compressed."""
    image = image.rotate(skew, Image.BICUBIC, expand=True, fillcolor=255)
    pixels = np.asarray(image.filter(ImageFilter.GaussianBlur(blur)), float)
    pixels = pixels * np.linspace(0.62, 0.95, image.width)
    pixels += np.random.default_rng(0).normal(0, noise, pixels.shape)
    with io.BytesIO() as file:
        Image.fromarray(pixels.clip(0, 255).astype(np.uint8)).save(file, "JPEG", quality=60)
        return Image.open(file).copy()


def read_lines(image, dpi=300, **options):
    return page_to_lines(read_image(image, dpi, 1, **options))


def read(image, dpi=300, **options):
    """The lines without spaces, bold or dollar signs, which are layout's business."""
    lines = read_lines(image, dpi, **options)
    return [line.text.translate(str.maketrans("", "", " $*")) for line in lines]
