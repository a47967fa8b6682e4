"""What a user may change about checking."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True, slots=True)
class Settings:
    tolerance: float = 0  # a step within this share of its printed result passes
    formula_files: tuple[Path, ...] = ()
