"""Counting in letters and in Roman numerals, as lists do."""

from __future__ import annotations

from string import ascii_lowercase

_LARGEST = 399  # past it, a count stays in digits
_ONES = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
_TENS = ("", "x", "xx", "xxx", "xl", "l", "lx", "lxx", "lxxx", "xc")


def lettered(number: int) -> str:
    """a to z, then aa, bb and so on."""
    rounds, letter = divmod(number - 1, len(ascii_lowercase))
    return ascii_lowercase[letter] * (rounds + 1) if 0 < number <= _LARGEST else str(number)


def roman(number: int) -> str:
    if not 0 < number <= _LARGEST:
        return str(number)
    return "c" * (number // 100) + _TENS[number // 10 % 10] + _ONES[number % 10]
