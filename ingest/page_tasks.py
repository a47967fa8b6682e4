"""What a worker does with one page. The heavy readers are imported here, on first use."""

from __future__ import annotations

import contextlib
import functools
import io
import traceback
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from bank.source import Line, Reading
from ingest.cache import Cache
from ingest.files import Kind
from ingest.page import PageContent
from ingest.paged import PagedFile

if TYPE_CHECKING:
    from pdfplumber.pdf import PDF

    from ingest.textlayer import Layer

TEXT_LAYER = "text-layer"
DRAWING_DPI = 150
# pdfminer keeps every object that it has parsed, page images included, until the file is closed.
PAGES_PER_OPENING = 20


@dataclass(frozen=True, slots=True)
class PageTask:
    file: PagedFile
    digest: str  # of the file's content
    pages_in_file: int
    number: int
    engine: str
    lang: str
    image_cache: Cache
    page_cache: Cache

    @property
    def key(self) -> tuple[object, ...]:
        return (self.digest, self.number, self.engine, self.lang)

    @property
    def files(self) -> tuple[Path, ...]:
        return (self.file.path,)

    def moved(self, copies: Mapping[Path, Path]) -> PageTask:
        file = replace(self.file, path=copies[self.file.path])
        return replace(self, file=file, image_cache=Cache(), page_cache=Cache())


@dataclass(frozen=True, slots=True)
class PageResult:
    lines: tuple[Line, ...]
    readers: tuple[str, ...]
    illegible: int = 0  # regions of writing that could not be read


@dataclass(frozen=True, slots=True)
class RereadTask:
    page: PageTask
    lines: tuple[Line, ...]
    wanted: tuple[Reading, ...]

    @property
    def key(self) -> tuple[object, ...]:
        return (*self.page.key, self.lines, self.wanted)

    @property
    def files(self) -> tuple[Path, ...]:
        return self.page.files

    def moved(self, copies: Mapping[Path, Path]) -> RereadTask:
        return replace(self, page=self.page.moved(copies))


def read_page(task: PageTask) -> PageResult:
    from ingest.layout import page_to_lines

    content, readers = _content(task)
    result = PageResult(page_to_lines(content), readers, len(content.illegible))
    task.page_cache.save(result, *task.key)
    return result


def reread_page(task: RereadTask) -> PageResult:
    """The task's lines, with a second reading of each number that is wanted."""
    from ingest.scan import available_readers, reread_numbers

    image, dpi = task.page.file.image_to_read(task.page.number)
    result = PageResult(reread_numbers(image, dpi, task.lines, task.wanted), available_readers())
    task.page.page_cache.save(result, *task.key)
    return result


def draw_page(page: PageTask) -> bytes:
    """A PNG of the page with what the readers found drawn over it."""
    from ingest.layout import draw_structure

    content, _ = _content(page)
    picture = io.BytesIO()
    draw_structure(page.file.image_to_show(page.number, DRAWING_DPI), content).save(picture, "PNG")
    return picture.getvalue()


def _content(task: PageTask) -> tuple[PageContent, tuple[str, ...]]:
    layer = _text_layer(task) if task.file.kind is Kind.PDF else None
    if layer is None or not layer.trusted:
        return _image_content(task)
    if not layer.bad_regions:
        return layer.content, (TEXT_LAYER,)
    from ingest.textlayer import merge

    from_image, readers = _image_content(task)
    return merge(layer, from_image), (TEXT_LAYER, *readers)


def _text_layer(task: PageTask) -> Layer | None:
    """None where the layer cannot be parsed. A viewer may still draw such a page."""
    from ingest.textlayer import read_layer

    try:
        pdf = _open_pdf(task.file.path, task.digest, task.number // PAGES_PER_OPENING)
        with contextlib.closing(pdf.pages[task.number - 1]) as page:
            return read_layer(page)
    except Exception:  # pdfminer meets a malformed file with exceptions of every kind
        traceback.print_exc()  # seen only with QBAUDIT_DEBUG
        return None


@functools.lru_cache(maxsize=1)
def _open_pdf(path: Path, _digest: str, _run_of_pages: int) -> PDF:
    import pdfplumber

    return pdfplumber.open(path)


@dataclass(frozen=True, slots=True)
class _ImageReading:
    content: PageContent
    readers: tuple[str, ...]


def _image_content(task: PageTask) -> tuple[PageContent, tuple[str, ...]]:
    reading = task.image_cache.load(_ImageReading, *task.key)
    if reading is None:
        from ingest.scan import available_readers, read_image

        image, dpi = task.file.image_to_read(task.number)
        content = read_image(image, dpi, task.number, engine=task.engine, lang=task.lang)
        reading = _ImageReading(content, tuple(dict.fromkeys((task.engine, *available_readers()))))
        task.image_cache.save(reading, *task.key)
    return reading.content, reading.readers
