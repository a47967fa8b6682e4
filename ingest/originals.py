"""The source pages, for reports that show them."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from bank.confinement import lies_within
from bank.errors import InputError
from ingest.files import Kind, kind_of
from ingest.paged import PagedFile

if TYPE_CHECKING:
    from PIL.Image import Image


class Originals:
    """A file that is gone, or has no pages, gives none.

    A bank names its own sources, so only files below the working directory or a path that the
    user gave are opened.
    """

    def __init__(self, given: Sequence[Path]) -> None:
        self._roots = (Path(), *given)

    def image(self, file: str, number: int, dpi: float) -> Image | None:
        import pypdfium2

        with contextlib.suppress(InputError, pypdfium2.PdfiumError):
            if paged := self._open(file):
                return paged.image_to_show(number, dpi)
        return None

    def pdfs(self, file: str) -> Iterator[bytes]:
        with contextlib.suppress(InputError):
            if paged := self._open(file):
                yield from paged.as_pdfs()

    def _open(self, file: str) -> PagedFile | None:
        path = Path(file)
        if not lies_within(path, self._roots):
            return None
        kind = kind_of(path)
        return None if kind is Kind.TEXT else PagedFile(path, kind)
