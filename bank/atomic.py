"""Writing a file so that it is either the old one or the new one, never half of each."""

from __future__ import annotations

import os
import secrets
import shutil
import sys
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

DRAFTS = ".qbaudit-*.part"


def replace_file(path: Path, content: bytes | Iterable[bytes]) -> None:
    """Keeps the permissions of a file that is there."""
    draft = path.with_name(DRAFTS.replace("*", secrets.token_hex(8)))
    try:
        with draft.open("xb") as file:
            file.writelines(in_pieces(content))
            file.flush()
            os.fsync(file.fileno())
        if path.exists():
            shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
    _sync_folder(path.parent)


@contextmanager
def folder_held(folder: Path) -> Iterator[None]:
    """Keeps out others who hold it, with no lock file left among a person's documents.

    Windows and some network file systems cannot lock a folder, and there it keeps out nobody.
    """
    with ExitStack() as stack:
        if sys.platform != "win32":
            import fcntl

            with suppress(OSError):
                descriptor = os.open(folder, os.O_RDONLY)
                stack.callback(os.close, descriptor)
                fcntl.flock(descriptor, fcntl.LOCK_EX)
        yield


def in_pieces(content: bytes | Iterable[bytes]) -> Iterable[bytes]:
    return [content] if isinstance(content, bytes) else content


def _sync_folder(folder: Path) -> None:
    """Keep renames in order across a power cut, where the system lets a folder be opened."""
    try:
        descriptor = os.open(folder, os.O_RDONLY)
    except OSError:
        return
    try:
        os.fsync(descriptor)
    except OSError:
        return  # some network file systems refuse; the rename itself has succeeded
    finally:
        os.close(descriptor)
