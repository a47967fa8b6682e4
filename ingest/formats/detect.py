"""Which of these formats a file is in: by its content where that tells, else by its name."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from enum import StrEnum
from pathlib import Path

from bank.decoding import decode, split_lines
from bank.errors import InputError
from ingest.formats.latex.files import included_by
from ingest.formats.questions import NotABankError


class Format(StrEnum):
    ARCHIVE = "archive"  # DOCX, XLSX or a QTI package
    XML = "xml"
    LATEX = "latex"
    CSV = "csv"
    GIFT = "gift"
    AIKEN = "aiken"


FORMAT_BY_SUFFIX = {
    **dict.fromkeys((".docx", ".docm", ".xlsx", ".xlsm", ".zip", ".imscc"), Format.ARCHIVE),
    **dict.fromkeys((".xml", ".qti"), Format.XML),
    **dict.fromkeys((".tex", ".ltx"), Format.LATEX),
    **dict.fromkeys((".csv", ".tsv"), Format.CSV),
    ".gift": Format.GIFT,
    ".aiken": Format.AIKEN,
}
_SAVE_AS = {".doc": ".docx", ".odt": ".docx", ".rtf": ".docx", ".xls": ".xlsx", ".ods": ".xlsx"}
_ZIP_SIGNATURES = (b"PK\x03\x04", b"PK\x05\x06")
_OLD_OFFICE_SIGNATURE = b"\xd0\xcf\x11\xe0"  # also that of a DOCX or XLSX with a password
_SAMPLE_BYTES = 64 * 1024
_GIFT_ANSWERS = re.compile(
    r"(?<![\\^_}])\{\s*(?:[=~#][^{}]*|(?:T|F|TRUE|FALSE)\s*(?:#[^{}]*)?)\}", re.IGNORECASE
)


def format_of(path: Path) -> Format | None:
    """None for any other file. Raises InputError for one that only needs saving another way."""
    suffix = path.suffix.lower()
    with path.open("rb") as file:
        sample = file.read(_SAMPLE_BYTES)
    if suffix in _SAVE_AS:
        raise NotABankError(
            str(path), f"qbaudit does not read {suffix}; save it as {_SAVE_AS[suffix]}"
        )
    named = FORMAT_BY_SUFFIX.get(suffix)
    if named and sample.startswith(_OLD_OFFICE_SIGNATURE):
        cause = (
            "it has a password, or is in Office's old format; save it as DOCX or XLSX without one"
        )
        raise InputError(str(path), cause)
    if sample.startswith(_ZIP_SIGNATURES) and (named or not suffix):
        return Format.ARCHIVE
    if suffix not in (".txt", ".text", ""):
        return named
    return FORMAT_BY_SUFFIX.get(Path(path.stem).suffix.lower()) or _format_of_text(sample)


def is_marked_up(path: Path) -> bool:
    """By its name alone."""
    return path.suffix.lower() in (*FORMAT_BY_SUFFIX, *_SAVE_AS)


def without_included(found: Sequence[Path | InputError]) -> list[Path | InputError]:
    """Without the LaTeX files that are read as part of another of these."""
    paths = (x for x in found if isinstance(x, Path) and os.path.isfile(x))  # noqa: PTH113
    sources = [path for path in paths if FORMAT_BY_SUFFIX.get(path.suffix.lower()) is Format.LATEX]
    included = included_by(sources) if sources else set()
    return [x for x in found if not isinstance(x, Path) or os.path.realpath(x) not in included]


def _format_of_text(sample: bytes) -> Format | None:
    """Moodle saves both GIFT and Aiken as .txt, and so does Excel its "Unicode text"."""
    from ingest.formats.aiken import is_aiken
    from ingest.formats.sheets.columns import find_layout

    try:
        text = decode(sample, "").text
    except InputError:  # the sample ends within a character, or its reader will say what is wrong
        text = sample.replace(b"\0", b"").decode("ascii", "ignore")
    rows = split_lines(text)
    if _is_gift(rows):
        return Format.GIFT
    if is_aiken(rows, whole=len(sample) < _SAMPLE_BYTES):
        return Format.AIKEN
    layouts = (find_layout(row.replace('"', "").split("\t"), ()) for row in rows[:5] if "\t" in row)
    return (
        Format.CSV
        if any(layout and layout.options and layout.is_bank for layout in layouts)
        else None
    )


def _is_gift(rows: list[str]) -> bool:
    """Most of its paragraphs end in, or hold, GIFT's answers."""
    kept = (row.strip() for row in rows if not row.lstrip().startswith(("//", "$CATEGORY")))
    text = re.sub(r"\\[{}\\]", "", "\n".join(kept))
    text = re.sub(r"\\[a-zA-Z]+\{", "{{", text)  # as in \mathrm{~m}, which is no wrong answer
    blocks = [block for block in re.split(r"\n{2,}", text) if block.strip()]
    questions = sum(
        block.lstrip().startswith("::")
        or (block.count("{") == 1 and bool(_GIFT_ANSWERS.search(block)))
        for block in blocks
    )
    return questions * 2 > len(blocks)
