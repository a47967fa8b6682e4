"""The files that a document includes, which must lie within its own folder."""

from __future__ import annotations

import contextlib
import os
import re
from collections.abc import Iterable
from pathlib import Path

from bank.decoding import read_decoded, split_lines
from bank.errors import InputError

INCLUDES = ("input", "include", "subfile")
_INCLUDE = re.compile(
    r"%.*|\\(?:(?:input|include|subfile)\s*\{([^{}\n]+)\}|input +([\w./-]+)"
    r"|(?:sub)?import\{([^{}\n]*)\}\{([^{}\n]+)\})|\\."
)


class OutsideError(Exception):
    """The name leads out of the document's folder."""


def read_rows(path: Path, source: str) -> list[str]:
    return split_lines(read_decoded(path, source).text)


def find_included(name: str, folder: Path, beside: Path) -> Path | None:
    """From the document's ``folder``, as TeX does, or else ``beside`` the file that names it."""
    name = name.strip().strip('"')
    home = os.path.realpath(folder)
    for base in dict.fromkeys((folder, beside)):
        for path in (base / f"{name}.tex", base / name):
            with contextlib.suppress(OSError, ValueError):
                if not Path(os.path.realpath(path)).is_relative_to(home):
                    if base == beside:
                        raise OutsideError
                elif path.is_file():
                    return Path(os.path.normpath(path)) if ".." not in path.parts else path
    return None


def included_by(documents: Iterable[Path]) -> set[str]:
    """The real paths of the files that are read as part of one of these, and so not alone."""
    reach = {os.path.realpath(document): _reach(document) for document in documents}
    return {
        path
        for document, paths in reach.items()
        for path in paths
        if document not in reach.get(path, ())  # of files that include each other, none is lost
    }


def _reach(document: Path) -> set[str]:
    reached: set[str] = set()
    waiting = [document]
    while waiting:
        file = waiting.pop()
        with contextlib.suppress(InputError):
            text = read_decoded(file, str(file)).text
            for name in filter(None, map("".join, _INCLUDE.findall(text))):
                with contextlib.suppress(OutsideError):
                    path = find_included(name, document.parent, file.parent)
                    if path and (real := os.path.realpath(path)) not in reached:
                        reached.add(real)
                        waiting.append(path)
    return reached
