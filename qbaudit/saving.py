"""Writing a file that the user named."""

from __future__ import annotations

from pathlib import Path

from bank.atomic import replace_file
from bank.errors import InputError


def save(path: Path, content: bytes) -> None:
    """Whole or not at all, and through a symbolic link."""
    try:
        if path.exists() and not path.is_file():  # /dev/stdout or a named pipe
            path.write_bytes(content)
        else:
            replace_file(path.resolve(), content)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(
            str(path), f"cannot be written: {(error.strerror or '').lower()}"
        ) from error
