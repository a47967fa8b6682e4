"""Bytes to text, for files as editors and word processors save them."""

from __future__ import annotations

import codecs
import re
from dataclasses import dataclass
from pathlib import Path

from bank.code_pages import sign_of_another_code_page
from bank.errors import InputError

MAX_TEXT_BYTES = 256 * 2**20
_SAMPLE = 4096

# UTF-32 first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_MAX_CONTROL_SHARE = 0.02
_QUOTED = 12  # characters on each side of a doubtful one
_END_OF_FILE = "\x1a"  # left by DOS tools


@dataclass(frozen=True, slots=True)
class Decoded:
    """A file's text, with what it takes to write it back the same way."""

    text: str
    encoding: str
    mark: bytes = b""


def read_decoded(path: Path, source: str) -> Decoded:
    try:
        if path.stat().st_size > MAX_TEXT_BYTES:
            raise InputError(source, f"a text file may hold at most {MAX_TEXT_BYTES >> 20} MB")
        data = path.read_bytes()
    except OSError as error:
        raise InputError(source, (error.strerror or str(error)).lower()) from error
    return decode(data, source)


def decode(data: bytes, source: str) -> Decoded:
    """UTF-8, UTF-16, UTF-32 or Windows-1252. Anything else is refused, never guessed."""
    mark, encoding = next((m for m in _MARKS if data.startswith(m[0])), (b"", _unmarked(data)))
    body = data[len(mark) :]
    try:
        text = body.decode(encoding)
    except UnicodeDecodeError as error:
        _refuse_binary(body.decode(encoding, "replace"), source)
        line = body[: error.start].decode(encoding, "replace").count("\n") + 1
        if mark or encoding != "utf-8" or _mostly_utf8(body):
            cause = f"line {line} is not valid {encoding.upper()}; the file is damaged or cut short"
            raise InputError(source, cause) from error
        text, encoding = _from_code_page(body, source), "cp1252"
    text = text.rstrip(_END_OF_FILE + "\0")
    _refuse_binary(text, source)
    return Decoded(text, encoding, mark)


def split_lines(text: str) -> list[str]:
    """Lines as an editor counts them: form feeds and Unicode separators end none."""
    rows = text.split("\n" if "\n" in text else "\r")
    if not rows[-1]:
        rows.pop()
    return [row.rstrip("\r") for row in rows]


def _unmarked(data: bytes) -> str:
    """UTF-16 without a mark shows in the zero half of each Latin character."""
    sample = data[:_SAMPLE]
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 4 and min(even, odd) < len(sample) / 20:
        return "utf-16-be" if even > odd else "utf-16-le"
    return "utf-8"


def _mostly_utf8(data: bytes) -> bool:
    text = data.decode("utf-8", "replace")
    wide = len(text) - len(text.encode("ascii", "ignore"))
    return text.count("\ufffd") * 2 < wide


def _from_code_page(data: bytes, source: str) -> str:
    text = data.decode("cp1252", "replace")
    at = sign_of_another_code_page(text)
    if at is None:
        return text
    before, after = re.split("[\r\n]", text[:at])[-1], text[at : at + _QUOTED].splitlines()[0]
    line = len(split_lines(text[: at + 1]))
    shown = f"{before[-_QUOTED:]}{after}".strip()
    raise InputError(
        source,
        f"line {line} is neither UTF-8 nor Windows-1252, in which it would read {shown!r}; "
        "save the file as UTF-8",
    )


def _refuse_binary(text: str, source: str) -> None:
    sample = text[:_SAMPLE]
    if "\0" in sample or len(_CONTROL.findall(sample)) > 1 + _MAX_CONTROL_SHARE * len(sample):
        raise InputError(source, "not a text file: it holds binary data")
