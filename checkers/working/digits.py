"""Numbers as strings of digits: their precision, how they are misprinted, how to print one."""

from __future__ import annotations

import math

from bank.notation.tree import Number
from checkers.working.interval import Value


def significant(digits: str) -> str:
    """ "0.0250" gives "25": what is left of a number whatever prefix its unit has."""
    return digits.replace(".", "").strip("0")


def significant_of(value: float) -> str:
    return significant(f"{abs(value):.9e}".partition("e")[0])


def last_place(number: Number) -> float:
    """One unit of the last digit that counts. 3090 may be rounded to tens, 3000 to hundreds."""
    if "." in number.digits or not number.value:
        return number.last_place
    zeros = len(number.digits) - len(number.digits.rstrip("0"))
    return number.last_place * 10.0 ** max(min(zeros, len(number.digits) - 2), 0)


def rounded_or_cut(number: Number) -> Value:
    """The values that print as this number."""
    # A bare power of ten is exact as a factor, but as a result it is rounded like any other.
    place = last_place(number) or (number.value / 100 if number.power else 0)
    return Value(number.value, number.value - place / 2, number.value + place)


def misprint(printed: str, meant: str) -> str | None:
    """The slip of the hand that turns the significant digits ``meant`` into ``printed``."""
    if printed == meant:
        return None
    if len(printed) == len(meant):
        differing = [i for i, (a, b) in enumerate(zip(printed, meant, strict=True)) if a != b]
        if len(differing) == 1:
            return ONE_DIGIT
        first, second = differing[0], differing[-1]
        swapped = printed[first] == meant[second] and printed[second] == meant[first]
        return SWAPPED if len(differing) == 2 and second - first <= 2 and swapped else None
    shorter, longer = sorted((printed, meant), key=len)
    # Losing the last digit is rounding, not a slip.
    if any(longer[:i] + longer[i + 1 :] == shorter for i in range(len(longer) - 1)):
        return DROPPED if printed is shorter else EXTRA
    return None


SWAPPED = "two digits are swapped"
ONE_DIGIT = "one digit is wrong"
DROPPED = "a digit is missing"
EXTRA = "there is a digit too many"


def power_of_ten(ratio: float, within: float = 0.006) -> int | None:
    """The n for which the ratio is 10^n, if there is one."""
    if not 0 < ratio < math.inf:
        return None
    exponent = round(math.log10(ratio))
    return exponent if abs(math.log10(ratio) - exponent) <= math.log10(1 + within) else None


def digits_like(value: float, model: Number, least: int = 3) -> str:
    """The digits that would print ``value`` in the model's place, before the same power of ten."""
    mantissa = abs(value) / 10.0**model.power
    figures = max(len(model.digits.replace(".", "").lstrip("0")), least)
    decimals = len(model.digits.partition(".")[2])
    if mantissa and not 0.5 < mantissa / (float(model.digits) or mantissa) < 2:
        return plain_number(mantissa, figures)
    if mantissa:
        decimals = max(decimals, least - 1 - math.floor(math.log10(mantissa)))
    text = f"{mantissa:.{decimals}f}"
    return text if "." in model.digits or "." not in text else text.rstrip("0").rstrip(".")


def plain_number(value: float, figures: int = 4) -> str:
    """A value for a message: 62860, 0.0025, 1.7e33."""
    if not value:
        return "0"
    magnitude = math.floor(math.log10(abs(value)))
    if not -7 < magnitude < 12:
        mantissa, _, exponent = f"{value:.{figures - 1}e}".partition("e")
        return f"{float(mantissa):g}e{int(exponent)}"
    text = f"{value:.{max(figures - 1 - magnitude, 0)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text
