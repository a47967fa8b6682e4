"""Which files a run covers, and what kind each one is."""

from __future__ import annotations

import os
import re
import stat
from collections.abc import Callable, Iterable, Iterator, Sequence
from enum import StrEnum
from pathlib import Path

from bank.confinement import lies_within
from bank.errors import InputError
from ingest.formats.detect import is_marked_up, without_included
from ingest.formats.questions import NotABankError

MAX_FILE_BYTES = 4 * 2**30  # a thousand pages in colour at 600 dpi are about half that


class Kind(StrEnum):
    TEXT = "text"
    PDF = "PDF"
    IMAGE = "image"


KIND_BY_SUFFIX = {
    **dict.fromkeys((".md", ".markdown", ".mmd", ".txt", ".text"), Kind.TEXT),
    ".pdf": Kind.PDF,
    **dict.fromkeys((".png", ".jpg", ".jpeg", ".tif", ".tiff"), Kind.IMAGE),
}
_PDF_SIGNATURE = re.compile(rb"%PDF-\d")
_IMAGE_SIGNATURES = (b"\x89PNG\r\n\x1a\n", b"\xff\xd8\xff", b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
_HEAD_BYTES = 1024  # a PDF's signature may stand anywhere within them
# A folder's own notes, as a repository of manuscripts has them.
_NOT_MANUSCRIPTS = {"readme", "license", "licence", "changelog", "contributing", "requirements"}
_LEADS_OUT = "a link that leads out of the folder; name it too, to have it read"


def kind_of(path: Path) -> Kind:
    """By content first, since a scanner's JPEG is often named ``.pdf`` or has no suffix."""
    head = _head(path)
    named = KIND_BY_SUFFIX.get(path.suffix.lower())
    if head.startswith(_IMAGE_SIGNATURES):
        return Kind.IMAGE
    if (_PDF_SIGNATURE.search if named is Kind.PDF else _PDF_SIGNATURE.match)(head):
        return Kind.PDF
    if named is Kind.PDF:
        raise InputError(str(path), "not a PDF, though it is named like one")
    if named is Kind.IMAGE:
        raise InputError(str(path), "not a PNG, JPEG or TIFF image, though it is named like one")
    if named is None and not is_marked_up(path) and (path.suffix or b"\0" in head):
        known = "PDF, PNG, JPEG, TIFF, Markdown, text, Word, LaTeX, a spreadsheet, a quiz or a bank"
        raise InputError(str(path), f"not a kind of file that qbaudit reads ({known})")
    return Kind.TEXT


def _head(path: Path) -> bytes:
    try:
        status = path.stat()
        mode = status.st_mode
        if not stat.S_ISREG(mode):
            cause = "a folder, not a file" if stat.S_ISDIR(mode) else "not a regular file"
            raise InputError(str(path), cause)
        if status.st_size > MAX_FILE_BYTES:
            raise InputError(str(path), f"a file may hold at most {MAX_FILE_BYTES >> 30} GB")
        with path.open("rb") as file:
            head = file.read(_HEAD_BYTES)
    except OSError as error:
        raise unreadable(path, error) from error
    if not head:
        raise InputError(str(path), "the file is empty")
    return head


def unreadable(path: Path, error: OSError) -> InputError:
    missing = isinstance(error, FileNotFoundError)
    return InputError(str(path), "no such file" if missing else (error.strerror or "").lower())


def find_inputs(
    paths: Sequence[Path], is_bank: Callable[[Path], bool], but_not: Iterable[Path] = ()
) -> Iterator[Path | InputError]:
    """Each document and bank that the paths name or hold: once, and chapter 2 before 10."""
    seen = {os.path.realpath(path) for path in but_not}
    found: list[Path | InputError] = []
    for given in paths:
        held = list(_walk(given, is_bank, paths)) if os.path.isdir(given) else [given]  # noqa: PTH112
        found += held or [InputError(str(given), "the folder holds no document and no bank")]
    for path in without_included(found):
        if isinstance(path, InputError):
            yield path
        elif (real := os.path.realpath(path)) not in seen:
            seen.add(real)
            yield path


def _walk(
    folder: Path, is_bank: Callable[[Path], bool], given: Sequence[Path]
) -> Iterator[Path | InputError]:
    try:
        if is_bank(folder):
            yield folder
            return
        entries = sorted(folder.iterdir(), key=_natural_order)
    except OSError as error:
        yield unreadable(folder, error)
        return
    for entry in entries:
        if entry.name.startswith((".", "~$")):
            continue
        leads_out = entry.is_symlink() and not lies_within(entry, given)
        if entry.is_dir():
            if leads_out:
                yield NotABankError(str(entry), _LEADS_OUT)
            elif not entry.is_symlink():
                yield from _walk(entry, is_bank, given)
        elif entry.stem.lower() in _NOT_MANUSCRIPTS:
            continue
        elif entry.suffix.lower() in KIND_BY_SUFFIX or is_marked_up(entry):
            yield InputError(str(entry), _LEADS_OUT) if leads_out else entry


def _natural_order(path: Path) -> tuple[list[tuple[str, int]], str]:
    pieces = re.findall(r"([^0-9]*)([0-9]*)", path.name.casefold())
    return [(text, int(digits or -1)) for text, digits in pieces], path.name
