"""PDFs and image files, opened alike as a run of pages."""

from __future__ import annotations

import contextlib
import io
import struct
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, BinaryIO

from bank.errors import InputError
from ingest.files import Kind

if TYPE_CHECKING:
    from PIL.Image import Image

POINTS_PER_INCH = 72
MAX_PAGES = 20_000
MAX_PIXELS = 150_000_000  # A3 at 600 dpi is 70 million
# Cameras and screenshots claim 72 or 96 dpi whatever they show. Below this, believe the width.
LEAST_CREDIBLE_DPI = 100
MOST_CREDIBLE_DPI = 1200
USUAL_PAGE_INCHES = 8.3  # the short side of A4, and near enough that of US Letter
_IMAGE_FORMATS = ("PNG", "JPEG", "TIFF")
_PDF_TRAILER_BYTES = 2048
_BIG_TIFF = 43  # the version of TIFF whose offsets take eight bytes


@dataclass(frozen=True, slots=True)
class PagedFile:
    path: Path
    kind: Kind

    def count_pages(self) -> int:
        """Also the test of whether the file opens: raises InputError with the cause."""
        count = self._count_pages()
        if count > MAX_PAGES:
            raise InputError(
                str(self.path), f"a file may have at most {MAX_PAGES:,} pages; split it"
            )
        return count

    def _count_pages(self) -> int:
        if self.kind is Kind.PDF:
            with self._pdf() as document:
                return len(document)
        with self._image() as image:
            # The further frames of a JPEG or a PNG are previews or animation, not pages.
            if image.format != "TIFF":
                return 1
            with self.path.open("rb") as file:
                return _count_frames(file)

    def image_to_read(self, number: int) -> tuple[Image, float]:
        """A page at the resolution that suits the readers, and that resolution in dpi."""
        if self.kind is Kind.IMAGE:
            return self._frame(number)
        from ingest.scan import render_page

        with self._pdf() as document:
            return render_page(document[number - 1])

    def image_to_show(self, number: int, dpi: float) -> Image:
        """A page as a viewer displays it, at this resolution."""
        if self.kind is Kind.IMAGE:
            image, own_dpi = self._frame(number)
            width, height = (max(1, round(side * dpi / own_dpi)) for side in image.size)
            return image.resize((width, height), reducing_gap=2)
        with self._pdf() as document:
            page = document[number - 1]
            width, height = page.get_size()
            self._refuse_if_huge(width * height * (dpi / POINTS_PER_INCH) ** 2)
            shown: Image = page.render(scale=dpi / POINTS_PER_INCH).to_pil()
            return shown.convert("RGB")

    def as_pdfs(self) -> Iterator[bytes]:
        """The file itself if it is a PDF, or else a PDF of each of its images."""
        if self.kind is Kind.PDF:
            yield self.path.read_bytes()
            return
        for number in range(1, self.count_pages() + 1):
            image, dpi = self._frame(number)
            with io.BytesIO() as page:
                image.save(page, "PDF", resolution=dpi)
                yield page.getvalue()

    @contextlib.contextmanager
    def _pdf(self) -> Iterator[Any]:
        import pypdfium2

        try:
            document = pypdfium2.PdfDocument(self.path)
        except pypdfium2.PdfiumError as error:
            raise InputError(str(self.path), self._why_pdf_fails(error)) from error
        with contextlib.closing(document):
            yield document

    def _why_pdf_fails(self, error: Exception) -> str:
        from pypdfium2 import raw

        code = getattr(error, "err_code", None)
        if code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
            return "the PDF is encrypted; save a copy without the password"
        if code == raw.FPDF_ERR_SUCCESS:
            return "the PDF has no pages"
        with self.path.open("rb") as file:
            file.seek(max(0, self.path.stat().st_size - _PDF_TRAILER_BYTES))
            return "the PDF is damaged" if b"%%EOF" in file.read() else "the PDF is cut short"

    @contextlib.contextmanager
    def _image(self) -> Iterator[Image]:
        from PIL import Image as Images

        try:
            # Pillow warns of odd metadata and of sizes that are ordinary for a scan.
            with (
                warnings.catch_warnings(action="ignore"),
                # Given a path, Pillow maps a TIFF into memory and then garbles a turned one.
                self.path.open("rb") as file,
                Images.open(file, formats=_IMAGE_FORMATS) as image,
            ):
                yield image
        except Images.DecompressionBombError as error:
            raise self._too_large() from error
        except (OSError, EOFError, SyntaxError, TypeError, ValueError, struct.error) as error:
            raise InputError(str(self.path), "the image is damaged or cut short") from error

    def _frame(self, number: int) -> tuple[Image, float]:
        from PIL import ImageOps

        with self._image() as image:
            image.seek(number - 1)
            self._refuse_if_huge(image.width * image.height)
            across, down = (float(value) for value in image.info.get("dpi", (0, 0)))
            frame = _on_white(image)
            if across > 0 and down > 0 and round(across) != round(down):  # a fax's oblong pixels
                frame = frame.resize((frame.width, round(frame.height * across / down)))
            frame.info["exif"] = image.getexif().tobytes()
            frame = ImageOps.exif_transpose(frame)
        credible = LEAST_CREDIBLE_DPI <= round(across, 0) <= MOST_CREDIBLE_DPI
        return frame, round(across) if credible else _dpi_of_a_whole_page(frame)

    def _refuse_if_huge(self, pixels: float) -> None:
        if pixels > MAX_PIXELS:
            raise self._too_large()

    def _too_large(self) -> InputError:
        return InputError(str(self.path), f"a page of over {MAX_PIXELS // 10**6} million pixels")


def _count_frames(tiff: BinaryIO) -> int:
    """Follows the chain of directories to one past the limit. Pillow takes quadratic time."""
    order = "<" if tiff.read(2) == b"II" else ">"

    def number(form: str) -> int:
        return int(struct.unpack(order + form, tiff.read(struct.calcsize(order + form)))[0])

    is_big = number("H") == _BIG_TIFF
    offset_form, count_form, entry_bytes = ("Q", "Q", 20) if is_big else ("I", "H", 12)
    tiff.seek(8 if is_big else 4)
    seen: set[int] = set()
    while len(seen) <= MAX_PAGES and (offset := number(offset_form)) and offset not in seen:
        seen.add(offset)
        tiff.seek(offset)
        tiff.seek(number(count_form) * entry_bytes, io.SEEK_CUR)
    return len(seen)


def _dpi_of_a_whole_page(image: Image) -> float:
    """An image of a few lines is as wide as its page, and one lying on its side as tall."""
    on_its_side = 1.2 < image.width / image.height < 1.5
    page_width = image.height if on_its_side else image.width
    return max(LEAST_CREDIBLE_DPI, round(page_width / USUAL_PAGE_INCHES))


def _on_white(image: Image) -> Image:
    """Eight-bit grey or colour, with paper where the image is transparent."""
    from PIL import Image as Images

    if image.mode.startswith("I"):
        return image.convert("I").point(lambda value: value / 256).convert("L")
    if image.has_transparency_data:
        paper = Images.new("RGBA", image.size, "white")
        return Images.alpha_composite(paper, image.convert("RGBA")).convert("RGB")
    return image.convert("L" if image.mode in ("1", "L") else "RGB")
