"""Keeping a path that an input names within the folders that the user gave."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path


def lies_within(path: Path, roots: Iterable[Path]) -> bool:
    """Whether ``path`` is one of ``roots`` or below one, once links and ".." are followed."""
    try:
        real = Path(os.path.realpath(path))
    except (OSError, ValueError):  # a name that no file can have
        return False
    return any(real.is_relative_to(os.path.realpath(root)) for root in roots)
