"""siunitx's numbers and units, as they print."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

from bank.notation.alphabet import COMMANDS, SUPERSCRIPTS
from ingest.formats.latex import names
from ingest.formats.latex.tokens import Kind, Token
from ingest.formats.latex.tree import Cursor, Item, walk, words

UNKNOWN = "\ufffd"
_PREFIXES = {
    "yocto": "y", "zepto": "z", "atto": "a", "femto": "f", "pico": "p", "nano": "n", "micro": "μ",
    "milli": "m", "centi": "c", "deci": "d", "deca": "da", "deka": "da", "hecto": "h", "kilo": "k",
    "mega": "M", "giga": "G", "tera": "T", "peta": "P", "exa": "E", "mu": "μ", "textmu": "μ",
}  # fmt: skip
# Any other command, such as \kN or \bar, prints as its own name.
_UNITS = {
    "meter": "m", "metre": "m", "second": "s", "gram": "g", "kilogram": "kg", "ampere": "A",
    "kelvin": "K", "mole": "mol", "candela": "cd", "newton": "N", "pascal": "Pa", "joule": "J",
    "watt": "W", "hertz": "Hz", "coulomb": "C", "volt": "V", "farad": "F", "ohm": "Ω", "Omega": "Ω",
    "siemens": "S", "weber": "Wb", "tesla": "T", "henry": "H", "lumen": "lm", "lux": "lx",
    "becquerel": "Bq", "gray": "Gy", "sievert": "Sv", "radian": "rad", "steradian": "sr",
    "degreeCelsius": "°C", "celsius": "°C", "degree": "°", "arcminute": "′", "arcsecond": "″",
    "minute": "min", "hour": "h", "day": "day", "litre": "L", "liter": "L", "tonne": "t",
    "hectare": "ha", "electronvolt": "eV", "dalton": "Da", "atomicmassunit": "u", "angstrom": "Å",
    "decibel": "dB", "bel": "B", "percent": "%", "%": "%", "astronomicalunit": "au", "knot": "kn",
    "um": "μm", "us": "μs", "ug": "μg", "uA": "μA", "uF": "μF", "kohm": "kΩ", "Mohm": "MΩ",
    "foot": "ft", "inch": "in", "mile": "mi", "pound": "lb", "revolution": "rev",
}  # fmt: skip
_POWERS_BEFORE = {"square": "2", "cubic": "3"}
_POWERS_AFTER = {"squared": "2", "cubed": "3"}
_SILENT = frozenset({"text", "mathrm", "textrm", "cancel", ",", ";", " ", "cdot"})
_RAISED = str.maketrans({plain: raised for raised, plain in SUPERSCRIPTS.items()})
_SCIENTIFIC = re.compile(r"(?P<digits>[-+]?[0-9.,]*)[eEdD]\+?(?P<sign>-?)0*(?P<power>[0-9]+)")


@dataclass(slots=True)
class _Factor:
    symbol: str
    power: str = ""
    divides: bool = False

    def __str__(self) -> str:
        return self.symbol + _raised(self.power)


def read_quantity(name: str, cursor: Cursor, in_maths: bool) -> str | None:
    """What a command of ``names.UNITS`` prints. None if it is another package's command."""
    if name == "qty" and isinstance(cursor.peek(), Token) and not _has_options(cursor):
        return None
    cursor.optional()
    first = cursor.group()
    if first is None:
        return None
    if name in ("si", "unit"):
        return _with_unit("", _unit(first), in_maths)
    if name == "ang":
        parts = zip(_value(first, in_maths).split(";"), "°′″", strict=False)
        return "".join(value + sign for value, sign in parts if value)
    values = [_value(first, in_maths)]
    if name.endswith("range"):
        values.append(_value(cursor.group() or [], in_maths))
    elif name.endswith("list"):
        values = [_number(value, in_maths) for value in words(first).split(";")]
    if name == "SI":
        cursor.optional()  # a sign before the number
    unit = "" if name.startswith("num") else _unit(cursor.group() or [])
    between = ", " if name.endswith("list") else r"\text{ to }" if in_maths else " to "
    printed = between.join(_with_unit(value, unit, in_maths) for value in values)
    return f"({printed})" if name == "qty" and not unit else printed  # the physics package's


def _has_options(cursor: Cursor) -> bool:
    following = (cursor.peek(ahead) for ahead in (0, 1))
    opening, setting = (item.text if isinstance(item, Token) else "" for item in following)
    return opening == "[" and bool(re.match(r"[a-z]{3,}[-=]", setting))


def _value(items: list[Item], in_maths: bool) -> str:
    if any(isinstance(item, Token) and item.is_command(*names.COMPUTED) for item in walk(items)):
        return UNKNOWN
    return _number(words(items), in_maths)


def _number(text: str, in_maths: bool) -> str:
    text = re.sub(r"\\([a-zA-Z]+|.)", lambda name: COMMANDS.get(name[1], ""), text)
    text = text.replace(" ", "").replace("+-", "±").replace("±", " ± ").replace("x", " × ")
    text = re.sub(r"(?<=\d)\(\d+\)", "", text)  # an uncertainty in the last digits
    text = re.sub(r"(?<=\d),(?=\d)", ".", text)  # to siunitx a comma is always a decimal marker
    if not (found := _SCIENTIFIC.fullmatch(text)):
        return text
    power, digits = found["sign"] + found["power"], found["digits"]
    times = "" if digits in ("", "-", "+") else " × "
    return digits + times + (f"10^{{{power}}}" if in_maths else f"10{_raised(power)}")


def _with_unit(value: str, unit: str, in_maths: bool) -> str:
    gap = " " if value and unit not in ("", "°", "′", "″") else ""
    return rf"{value}\text{{{gap}{unit}}}" if in_maths and unit else value + gap + unit


def _raised(power: str) -> str:
    return power.translate(_RAISED) if re.fullmatch(r"-?\d*", power) else f"^{{{power}}}"


def _unit(items: list[Item]) -> str:
    factors = list(_factors(items))
    above = "·".join(str(factor) for factor in factors if not factor.divides)
    below = [factor for factor in factors if factor.divides]
    if not above:
        return "·".join(f.symbol + _raised(f"-{f.power or 1}") for f in below)
    divisor = "·".join(map(str, below))
    unit = above + ("" if not below else f"/{divisor}" if len(below) == 1 else f"/({divisor})")
    return re.sub(r"·?([/(])·?|·(?=\))", r"\1", unit)


def _factors(items: list[Item]) -> list[_Factor]:
    factors: list[_Factor] = []
    coming = _Factor("")
    pieces = _pieces(items)
    for piece in pieces:
        name = piece.removeprefix("\\") if piece.startswith("\\") else None
        if name == "per":
            coming.divides = True
        elif name in _PREFIXES:
            coming.symbol += _PREFIXES[name]
        elif name in (*_POWERS_BEFORE, "raiseto"):
            coming.power = _POWERS_BEFORE.get(name) or next(pieces, "")
        elif factors and (piece == "^" or name in (*_POWERS_AFTER, "tothe")):
            factors[-1].power = _POWERS_AFTER.get(name or "") or next(pieces, "")
        elif name not in _SILENT:
            coming.symbol += piece if name is None else _UNITS.get(name, COMMANDS.get(name, name))
            factors.append(coming)
            coming = _Factor("")
    return factors


def _pieces(items: list[Item]) -> Iterator[str]:
    for token in walk(items):
        if isinstance(token, Token) and token.kind is Kind.COMMAND:
            yield f"\\{token.text}"
        elif isinstance(token, Token):
            yield from re.findall(r"-?\d+(?:[./]\d+)?|[\^/()]|[^\s\d.~^/()]+", token.text)
