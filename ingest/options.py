"""What a user chooses about reading."""

from __future__ import annotations

import re
import shutil
import subprocess
import sys
from dataclasses import dataclass

from bank.errors import QbauditError
from ingest.formats.sheets.columns import ColumnMap

ENGINES = ("rapidocr", "tesseract")
DEFAULT_LANG = "eng"
DEFAULT_PAGE_TIMEOUT = 300.0
_RANGE = re.compile(r"([0-9]{1,9})(?:\s*([-–])\s*([0-9]{1,9})?)?")


@dataclass(frozen=True, slots=True)
class PageSelection:
    ranges: tuple[range, ...]

    @classmethod
    def parse(cls, text: str) -> PageSelection:
        """Read ``3``, ``2-5``, ``7-`` (to the end), or several of them with commas between."""
        ranges = []
        for piece in text.split(","):
            match = _RANGE.fullmatch(piece.strip())
            if match:
                first = int(match[1])
                last = int(match[3]) if match[3] else sys.maxsize - 1 if match[2] else first
            if not match or not 1 <= first <= last:
                raise QbauditError(f"{text!r} is not a list of pages such as 1-4,9,12-")
            ranges.append(range(first, last + 1))
        return cls(tuple(ranges))

    def __contains__(self, number: int) -> bool:
        return any(number in pages for pages in self.ranges)


@dataclass(frozen=True, slots=True)
class ReadOptions:
    pages: PageSelection | None = None
    engine: str = ENGINES[0]
    lang: str = DEFAULT_LANG
    use_cache: bool = True
    page_timeout: float = DEFAULT_PAGE_TIMEOUT
    columns: ColumnMap = ()


def choose_engine(engine: str | None, lang: str) -> str:
    """The engine to use, or a QbauditError now instead of the same failure on every page."""
    chosen = engine or (ENGINES[0] if lang == DEFAULT_LANG else "tesseract")
    if chosen not in ENGINES:
        raise QbauditError(f"{chosen!r} is not an OCR engine; choose {' or '.join(ENGINES)}")
    if chosen == "tesseract":
        _require_tesseract(lang)
    elif lang != DEFAULT_LANG:
        raise QbauditError(f"only Tesseract reads the language {lang!r}; use --ocr tesseract")
    return chosen


def _require_tesseract(lang: str) -> None:
    binary = shutil.which("tesseract")
    if binary is None:
        raise QbauditError("--ocr tesseract and --lang need Tesseract, which is not on the PATH")
    listing = subprocess.run([binary, "--list-langs"], capture_output=True, text=True, check=False)
    installed = set(listing.stdout.splitlines()[1:]) - {"osd"}
    for name in lang.split("+"):
        if name not in installed:
            had = ", ".join(sorted(installed)) or "none"
            raise QbauditError(f"Tesseract has no data for the language {name!r} (it has: {had})")
