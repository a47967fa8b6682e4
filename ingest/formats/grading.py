"""What Moodle's formats have in common: weighted answers and categories."""

from __future__ import annotations

import re
from collections.abc import Sequence

FULL_MARKS = 100.0
_CONTEXT = re.compile(r"(?:\$\w+\$(?:/|$))?(?:top(?:/(?!/)|$))?")


def right_positions(weights: Sequence[float], several: bool) -> list[int]:
    """Where one answer is given, part marks do not make it right; where several are, they do."""
    best = max(weights, default=0.0)
    return [i for i, weight in enumerate(weights) if weight > 0 and (several or weight == best)]


def section_of(category: str) -> str:
    return _CONTEXT.sub("", " ".join(category.split()), count=1)


def category_path(section: str) -> str:
    return f"$course$/top/{section}" if section else "$course$/top"
