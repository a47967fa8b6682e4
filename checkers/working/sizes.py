"""When a computed value may give way to a round one: a stock size, a whole count, an estimate."""

from __future__ import annotations

from bank.notation.tree import Literal
from checkers.working.digits import significant

ANNOUNCED_STEP = 1.6  # after "≈" or "say": the widest step in a series of preferred sizes
SILENT_STEP = 1.25  # with no word said: a step of the usual series, 20 to 25
_ESTIMATE = (0.65, 1.5)  # what rounding to one figure can do


def is_round(value: float) -> bool:
    """Whether a designer could have chosen it: 16, 125 or 0.875, but not 374 or 5.62."""
    return value % 5 == 0 or (value < 100 and value % 1 == 0) or (value < 10 and value % 0.125 == 0)


def is_stock_size(literal: Literal, ratio: float, step: float = SILENT_STEP) -> bool:
    """``ratio`` is the printed value over the computed one. A spacing or a speed goes down."""
    digits = literal.number.digits
    is_short = len(digits.replace(".", "").lstrip("0")) <= 2  # 4.7 kΩ
    is_measured = "." in digits and digits.endswith("0")  # 28.0 is a result to three figures
    return (is_short or (is_round(float(digits)) and not is_measured)) and 1 / step <= ratio <= step


def is_next_whole(literal: Literal, computed: float) -> bool:
    """3.3 plates are 4 plates."""
    is_whole = literal.number.digits.isdigit() and not literal.number.power
    return is_whole and 0 < computed < literal.value < computed + 1


def is_approximation(literal: Literal, ratio: float) -> bool:
    """What "≈" allows: a round figure above the computed one, or an estimate."""
    number = literal.number
    if not number.last_place:  # an order of magnitude
        return 0.1 < ratio < 10
    figures = len(significant(number.digits))
    if figures == 1 and _ESTIMATE[0] < ratio < _ESTIMATE[1]:
        return True
    return (figures <= 2 or "." not in number.digits) and 1 <= ratio <= ANNOUNCED_STEP
