"""A PDF page as a picture, at the resolution it was scanned at."""

from __future__ import annotations

import math
from collections import Counter
from itertools import islice

import pypdfium2
from PIL import Image

DEFAULT_DPI = 300.0
_LEAST_DPI = 100  # a coarser image is a backdrop or a thumbnail, with the text drawn over it
_MOST_DPI = 400  # finer scans are halved: more pixels cost time and show nothing more
_MOST_PIXELS = 25_000_000  # bounds the memory of a poster-sized page


def render_page(page: pypdfium2.PdfPage) -> tuple[Image.Image, float]:
    """The page as displayed, in grey, and its dots per inch."""
    width, height = page.get_size()
    dpi = _scan_resolution(page) or DEFAULT_DPI
    while dpi > _MOST_DPI:
        dpi /= 2
    dpi = min(dpi, 72 * math.sqrt(_MOST_PIXELS / max(width * height, 1)))
    if (scan := _whole_jpeg(page, dpi)) is not None:
        return scan, dpi
    # The renderer rounds sizes up. One pixel too many would resample, and blur, the whole scan.
    bitmap = page.render(scale=dpi / 72 * (1 - 1e-6), grayscale=True)
    return bitmap.to_pil().copy(), dpi


def _whole_jpeg(page: pypdfium2.PdfPage, dpi: float) -> Image.Image | None:
    """The image of a page that is one upright JPEG and nothing else. Ten times faster to decode
    than to draw."""
    items = list(islice(page.get_objects(), 2))
    if len(items) != 1 or items[0].type != pypdfium2.raw.FPDF_PAGEOBJ_IMAGE:
        return None
    (item,) = items
    if item.get_filters() != ["DCTDecode"] or pypdfium2.raw.FPDFPage_GetAnnotCount(page):
        return None
    left, bottom, right, top = page.get_bbox()
    placed = (right - left, 0, 0, top - bottom, left, bottom)
    sizes = zip(item.get_px_size(), (right - left, top - bottom), strict=True)
    if any(abs(a - b) > 0.3 for a, b in zip(item.get_matrix().get(), placed, strict=True)):
        return None
    if any(abs(pixels - points * dpi / 72) > 1.5 for pixels, points in sizes):
        return None
    return item.get_bitmap().to_pil().convert("L").rotate(-page.get_rotation(), expand=True)  # type: ignore[no-any-return]


def _scan_resolution(page: pypdfium2.PdfPage) -> float | None:
    """The resolution of the images, strips or tiles that cover the page, if any do."""
    width, height = page.get_size()
    covered: Counter[int] = Counter()
    for item in page.get_objects():
        if item.type == pypdfium2.raw.FPDF_PAGEOBJ_TEXT:
            return None  # type drawn over the image is sharp at any resolution
        if item.type != pypdfium2.raw.FPDF_PAGEOBJ_IMAGE:
            continue
        left, bottom, right, top = item.get_bounds()
        area = (right - left) * (top - bottom)
        if area > 0:
            covered[round(72 * math.sqrt(math.prod(item.get_px_size()) / area))] += area
    if covered.total() < width * height / 2:
        return None
    # Layered scans keep a coarse backdrop under a fine mask of the text.
    dpi = max(dpi for dpi, area in covered.items() if area >= max(covered.values()) / 4)
    return float(dpi) if dpi >= _LEAST_DPI else None
