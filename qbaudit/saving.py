"""Writing a file that the user named."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from bank.atomic import in_pieces, replace_file
from bank.errors import InputError


def save(path: Path, content: bytes | Iterable[bytes]) -> None:
    """Whole or not at all, and through a symbolic link."""
    try:
        if path.exists() and not path.is_file():  # /dev/stdout or a named pipe
            with path.open("wb") as file:
                file.writelines(in_pieces(content))
        else:
            replace_file(path.resolve(), content)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(
            str(path), f"cannot be written: {(error.strerror or '').lower()}"
        ) from error
