"""Writing a file so that it is either the old one or the new one, never half of each."""

from __future__ import annotations

import os
import secrets
import shutil
from pathlib import Path

from bank.errors import InputError


def save(path: Path, content: bytes) -> None:
    """Keeps the permissions of a file that is there, and writes through a symbolic link."""
    try:
        if path.exists() and not path.is_file():  # /dev/stdout or a named pipe
            path.write_bytes(content)
        else:
            _replace(path.resolve(), content)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(
            str(path), f"cannot be written: {(error.strerror or '').lower()}"
        ) from error


def _replace(path: Path, content: bytes) -> None:
    draft = path.with_name(f".qbaudit-{secrets.token_hex(8)}.part")
    try:
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if path.exists():
            shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
