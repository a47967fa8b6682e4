"""ZIP archives, read in memory. Nothing is unpacked, so a member's name is never a path."""

from __future__ import annotations

import contextlib
import io
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from pathlib import Path

from bank.errors import InputError

MAX_MEMBERS = 200_000
MAX_EXPANDED_BYTES = 256 * 2**20  # of the members that are read; pictures are not
DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError)
_ENCRYPTED = 0x1
_HEAD_BYTES = 8192


class Archive:
    def __init__(self, file: zipfile.ZipFile, source: str) -> None:
        if len(file.infolist()) > MAX_MEMBERS:
            raise InputError(source, f"an archive may hold at most {MAX_MEMBERS:,} files")
        self._file = file
        self._source = source
        self._expanded = 0
        self._members = {m.filename.replace("\\", "/").lower(): m for m in file.infolist()}

    @property
    def names(self) -> list[str]:
        """In lower case, as Office compares them."""
        return list(self._members)

    def __contains__(self, name: str) -> bool:
        return name in self._members

    def spelling(self, name: str) -> str:
        return self._members[name].filename.replace("\\", "/")

    def head(self, name: str) -> bytes:
        return self._read(name, _HEAD_BYTES)

    def read(self, name: str) -> bytes:
        size = self._members[name].file_size
        self._expanded += size
        if self._expanded > MAX_EXPANDED_BYTES:
            cause = f"an archive's text may expand to at most {MAX_EXPANDED_BYTES >> 20} MB"
            raise InputError(self._source, cause)
        return self._read(name, size)

    def _read(self, name: str, size: int) -> bytes:
        member = self._members[name]
        if member.flag_bits & _ENCRYPTED:
            raise InputError(self._source, "the archive has a password; save it without one")
        # The other methods inflate a whole block at once, however little is asked for.
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise InputError(self._source, "the archive is not compressed with Deflate")
        try:
            with self._file.open(member) as file:
                return file.read(size)
        except (*DAMAGE, OSError) as error:
            raise InputError(self._source, f"{name} in the archive is damaged") from error


@contextlib.contextmanager
def open_archive(path: Path | io.BytesIO, source: str) -> Iterator[Archive]:
    try:
        file = zipfile.ZipFile(path)
    except DAMAGE as error:
        raise InputError(source, "the archive is damaged or cut short") from error
    with file:
        yield Archive(file, source)


def zipped(members: Mapping[str, bytes], packed: bool = True) -> bytes:
    """With no date in it, so that equal content gives equal bytes."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as file:
        for name, data in members.items():
            member = zipfile.ZipInfo(name)
            member.external_attr = 0o644 << 16
            file.writestr(member, data, zipfile.ZIP_DEFLATED if packed else zipfile.ZIP_STORED)
    return content.getvalue()
