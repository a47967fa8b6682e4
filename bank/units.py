"""How books spell units. Sizes and dimensions are Pint's business, in ``checkers.units``."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cache

Factors = tuple[tuple[str, float], ...]  # Pint's names, each with its exponent


@dataclass(frozen=True, slots=True)
class Unit:
    factors: Factors
    text: str = field(default="", compare=False)  # as a person would write it: "N/mm²"
    sure: bool = field(default=True, compare=False)  # False: it may be a symbol, as in "18.7 m"


DEGREE = Unit((("degree", 1),), "°")

_PREFIXES = {
    "T": "tera", "G": "giga", "M": "mega", "k": "kilo", "K": "kilo", "h": "hecto", "d": "deci",
    "c": "centi", "m": "milli", "μ": "micro", "u": "micro", "n": "nano", "p": "pico", "f": "femto",
}  # fmt: skip

# Only the prefixes in real use, so that "at", "as" and "Pl" are not taken for units.
_PREFIXED = {
    "m": ("meter", "kKdcmμunpf"),
    "g": ("gram", "MkKmμn"),
    "s": ("second", "mμunp"),
    "N": ("newton", "GMkKmμ"),
    "Pa": ("pascal", "GMkKhmμ"),
    "J": ("joule", "GMkKmμn"),
    "W": ("watt", "TGMkKmμn"),
    "Wh": ("watt_hour", "GMkK"),
    "Hz": ("hertz", "TGMkK"),
    "V": ("volt", "MkKmμ"),
    "VA": ("volt_ampere", "MkK"),
    "A": ("ampere", "kmμunp"),
    "Ω": ("ohm", "GMkKmμ"),
    "F": ("farad", "mμunp"),
    "H": ("henry", "mμun"),
    "C": ("coulomb", "mμunp"),
    "T": ("tesla", "mμn"),
    "S": ("siemens", "mμ"),
    "Wb": ("weber", "mμ"),
    "eV": ("electron_volt", "TGMkm"),
    "L": ("liter", "kdmμ"),
    "l": ("liter", "m"),
    "mol": ("mole", "kmμ"),
    "cal": ("calorie", "kK"),
    "bar": ("bar", "m"),
    "rad": ("radian", "mμ"),
    "Bq": ("becquerel", "GMk"),
    "Ci": ("curie", "mμ"),
    "Gy": ("gray", "m"),
    "Sv": ("sievert", "mμ"),
}

_SYMBOLS = {
    "K": "kelvin", "h": "hour", "t": "tonne", "u": "dalton", "y": "year", "Å": "angstrom",
    "°": "degree", "°C": "degC", "°F": "degF", "°K": "kelvin", "°R": "degR", "R": "degR",
    "d": "day", "M": "molar", "%": "percent", "TR": "refrigeration_ton",
    "cP": "centipoise", "cSt": "centistokes", "AU": "astronomical_unit", "ly": "light_year",
    "ha": "hectare", "cc": "cubic_centimeter", "mi": "mile", "in": "inch",
    "Mpa": "megapascal", "MPA": "megapascal", "mpa": "megapascal", "pa": "pascal",
    "Mev": "megaelectron_volt", "kev": "kiloelectron_volt", "ev": "electron_volt",
}  # fmt: skip

# Matched in any letter case, and with a plural s.
_WORDS = {
    "meter": "meter metre", "millimeter": "millimeter millimetre",
    "centimeter": "centimeter centimetre", "kilometer": "kilometer kilometre km",
    "micrometer": "micron micrometer micrometre", "nanometer": "nanometer nanometre",
    "inch": "inch inches", "foot": "ft foot feet", "yard": "yd yard", "mile": "mile",
    "gram": "gram gm", "kilogram": "kg kilogram", "tonne": "tonne", "slug": "slug",
    "pound": "lbm", "force_pound": "lb lbf pound", "kip": "kip", "force_kilogram": "kgf",
    "newton": "newton", "kilonewton": "kn kilonewton", "dyne": "dyne", "ounce": "oz ounce",
    "second": "sec second", "minute": "min minute", "hour": "hr hour", "day": "day",
    "week": "week", "month": "month", "year": "yr year",
    "pascal": "pascal", "kilopascal": "kpa", "gigapascal": "gpa", "bar": "bar",
    "psi": "psi psia psig", "ksi": "ksi kpsi", "megapsi": "mpsi msi", "atmosphere": "atm",
    "torr": "torr mmhg", "joule": "joule", "kilojoule": "kj kilojoule", "Btu": "btu",
    "calorie": "calorie", "watt": "watt", "kilowatt": "kw kilowatt", "kilowatt_hour": "kwh",
    "horsepower": "hp horsepower bhp", "hertz": "hz hertz cps", "kelvin": "kelvin",
    "radian": "rad radian", "degree": "deg degree", "revolution": "rev revolution",
    "revolutions_per_minute": "rpm", "revolutions_per_second": "rps",
    "kilometer_per_hour": "kmph kph", "mile_per_hour": "mph", "foot_per_second": "fps",
    "liter": "liter litre lit", "gallon": "gal gallon", "poise": "poise", "stokes": "stoke",
    "centipoise": "centipoise", "volt": "volt", "ampere": "amp ampere", "ohm": "ohm",
    "kiloohm": "kohm kilohm",
    "mole": "mole", "percent": "percent", "acre": "acre", "hectare": "hectare",
    "count": "cycle turn teeth tooth coil atom molecule",
    "thousand": "thousand", "lakh": "lakh lac",
    "million": "million", "crore": "crore", "billion": "billion",
}  # fmt: skip

_COMPOUNDS: dict[str, Factors] = {
    "fpm": (("foot", 1), ("minute", -1)),
    "gpm": (("gallon", 1), ("minute", -1)),
    "lpm": (("liter", 1), ("minute", -1)),
    "cfm": (("foot", 3), ("minute", -1)),
    "cfs": (("foot", 3), ("second", -1)),
    "psf": (("force_pound", 1), ("foot", -2)),
    "pcf": (("force_pound", 1), ("foot", -3)),
}

# Products that books run together: "Nmm", "kNm", "mPas", "kgK".
_RUN_TOGETHER = (
    (("N", "kN", "KN", "MN", "kg", "kgf"), ("m", "mm", "cm")),
    (("Pa", "mPa", "N", "J", "eV"), ("s",)),
    (("kg", "m", "mol", "kmol"), ("K",)),
    (("A", "mA"), ("h",)),
)


@cache
def _spellings() -> dict[str, Factors]:
    names = dict(_SYMBOLS)
    for symbol, (name, prefixes) in _PREFIXED.items():
        names[symbol] = name
        names.update({prefix + symbol: _PREFIXES[prefix] + name for prefix in prefixes})
    spelt: dict[str, Factors] = {text: ((name, 1),) for text, name in names.items()}
    spelt["kgf"] = (("force_kilogram", 1),)
    for firsts, seconds in _RUN_TOGETHER:
        spelt.update({a + b: spelt[a] + spelt[b] for a in firsts for b in seconds})
    return spelt


@cache
def _words() -> dict[str, Factors]:
    words: dict[str, Factors] = {
        word + plural: ((name, 1),)
        for name, spellings in _WORDS.items()
        for word in spellings.split()
        for plural in ("", "s")
    }
    return words | _COMPOUNDS


def unit_factors(word: str) -> Factors | None:
    """What one unit word means, or None if it is no unit: "kNm" is kilonewton × meter."""
    return _spellings().get(word) or _words().get(word.lower())


def other_prefixes(word: str) -> list[str]:
    """The same unit under each usual prefix: "kPa" gives "Pa", "MPa" and so on."""
    for symbol, (_, prefixes) in _PREFIXED.items():
        spellings = [prefix + symbol for prefix in ("", *prefixes) if prefix not in tuple("Kudh")]
        if word in spellings or word == f"K{symbol}":
            return [spelling for spelling in spellings if spelling != word]
    return []
