"""The proportions that Latin and Greek letters have in most typefaces, in ems."""

from __future__ import annotations

import unicodedata
from dataclasses import dataclass
from functools import cache

CAP_HEIGHT = 0.68
X_HEIGHT = 0.46
AXIS = 0.26  # the height of a minus sign, and of a fraction's bar
HAIRLINE = 0.055  # a narrower gap is more likely a break in one letter than a space between two
_DESCENT = -0.21

UNREAD = "\N{REPLACEMENT CHARACTER}"  # stands for ink that no character accounts for
OPERATORS = "=+−-×÷±∓≈≠≡≅∼~<>≤≥∝→←⇒⇔↔∞·∴∵"
STOPS = ".,"
# The capital is the small letter enlarged, so only its height tells which is meant.
SAME_IN_BOTH_CASES = "cCoOsSuUvVwWxXzZ"

_SHORT = "acemnorsuvwxzαεικνοπστυω"
_DESCENDING = "gpqyγημρχφ"
_TALL_DESCENDING = "jβζξψϕ()[]{}"
_TALL = "bdhiklδθλ∂∆%?!&"
_WIDTHS = (
    (".,:;'′·|", 0.12),
    ("ijlI!()[]", 0.24),
    ('1tfr-/°{}"″Jsι*', 0.31),
    ("mM%W—…", 0.8),
    ("w=+−×÷±≈≠<>≤≥πω", 0.58),
    ("→←⇒⇔↔∞", 0.85),
)


@dataclass(frozen=True, slots=True)
class Shape:
    """A character's ink, measured up from the baseline."""

    top: float
    bottom: float
    width: float
    steady: bool = True  # its height and foot are much the same in every typeface

    @property
    def height(self) -> float:
        return self.top - self.bottom


@cache
def shape_of(character: str, x_height: float = X_HEIGHT) -> Shape:
    usual = 0.62 if character.isupper() else 0.43
    width = next((width for group, width in _WIDTHS if character in group), usual)
    steady = (
        (_SHORT, x_height, 0.0),
        (_DESCENDING, x_height, _DESCENT),
        (_TALL_DESCENDING, CAP_HEIGHT + 0.02, _DESCENT),
        (_TALL, CAP_HEIGHT, 0.0),
        ("t", (x_height + CAP_HEIGHT) / 2 + 0.04, 0.0),
    )
    for group, top, bottom in steady:
        if character in group:
            return Shape(top, bottom, width, character not in "φ%")
    if character in "fQJ":  # these descend in some faces and in italics
        return Shape(CAP_HEIGHT, -0.08, width, steady=False)
    if character.isdigit() or (character.isupper() and not unicodedata.decomposition(character)):
        return Shape(CAP_HEIGHT, 0.0, width)
    return Shape(*_extent_of_sign(character), width, steady=False)


def _extent_of_sign(character: str) -> tuple[float, float]:
    extents = (
        (".", 0.1, 0.0),
        (",", 0.1, -0.16),
        (":", X_HEIGHT, 0.0),
        (";", X_HEIGHT, -0.16),
        ("-−–—", AXIS + 0.03, AXIS - 0.03),
        ("·", AXIS + 0.05, AXIS - 0.05),
        ("=≈∼~", AXIS + 0.12, AXIS - 0.12),
        ("'′\"″°*^", CAP_HEIGHT + 0.02, 0.42),
        ("/|\\", CAP_HEIGHT + 0.02, -0.1),
        ("∑∏∫", AXIS + 0.6, AXIS - 0.6),
        (OPERATORS, AXIS + 0.26, AXIS - 0.26),
    )
    return next(((top, foot) for group, top, foot in extents if character in group), (0.62, 0.0))
