"""Values, units and equations as a person would write them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from bank.units import Unit
from checkers.core.declare import Variable
from checkers.core.dimensions import Conversion, conversion
from checkers.core.reading.amounts import scan_unit
from checkers.core.reading.lexicon import GREEK

_METRIC = {
    "m": "m, mm, μm", "m^2": "m², mm²", "m^3": "m³, mm³", "m^4": "m⁴, mm⁴", "N": "MN, kN, N",
    "Pa": "GPa, MPa, kPa, Pa", "N*m": "kN·m, N·m, N·mm", "W": "MW, kW, W", "J": "MJ, kJ, J",
    "N/m": "N/mm, N/m", "rad": "°, rad", "rad/s": "rpm, rad/s, Hz", "rad/m": "°/m, rad/m",
    "s": "h, min, s", "K": "K, °C", "J/kg": "kJ/kg, J/kg", "rev": "million rev, rev",
    "J/K": "kJ/K, J/K", "J/(kg*K)": "kJ/kg·K, J/kg·K", "m/rev": "mm/rev", "1/m": "1/in",
}  # fmt: skip
_CUSTOMARY = {
    "m": "in, ft", "m^2": "in²", "m^3": "in³", "m^4": "in⁴", "N": "lb, kip", "Pa": "psi, ksi",
    "N*m": "lb·in, lb·ft", "W": "hp", "J": "ft·lb", "N/m": "lb/in", "m/s": "ft/s, ft/min",
    "kg": "lb",
}  # fmt: skip
_UNIT_SIGNS = str.maketrans({"*": "·", "2": "²", "3": "³", "4": "⁴", "^": ""})
_SIGNS = (("*deg", "°"), ("*", "·"), ("sqrt", "√"), (">=", "≥"), ("<=", "≤"))
_SMALLEST_SHOWN = 1 - 1e-9
_CUSTOMARY_NAMES = frozenset({"inch", "foot", "force_pound", "psi", "ksi", "kip", "horsepower"})


def answer_units(
    variable: Variable, value: float, data: Sequence[Unit]
) -> Iterator[tuple[str, Conversion]]:
    """The likely units, the likeliest first: the largest in which the value is at least 1."""
    if not variable.unit:
        yield "", Conversion(1.0)
        if abs(value) <= 1:
            yield "%", Conversion(0.01)
        return
    spellings = _METRIC.get(variable.unit, "").split(", ")
    if "frequency" in variable.meaning and variable.unit == "rad/s":
        spellings = ["Hz", "rad/s"]
    if any(name in _CUSTOMARY_NAMES for unit in data for name, _ in unit.factors):
        spellings = [*_CUSTOMARY.get(variable.unit, "").split(", "), *spellings]
    units = [unit for text in spellings if (unit := scan_unit(text, 0)[0])]
    found = {u.text: c for u in (*units, *data) if (c := conversion(u, variable)) and not c.gravity}
    found.setdefault(unit_text(variable.unit), Conversion(1.0))
    large = [item for item in found.items() if not 0 < abs(item[1].undo(value)) < _SMALLEST_SHOWN]
    small = (item for item in found.items() if item not in large)
    yield from (*large, *sorted(small, key=lambda item: item[1].scale))


def unit_text(declared: str) -> str:
    return declared.replace("dK", "K").translate(_UNIT_SIGNS)


def amount(value: float, variable: Variable, data: Sequence[Unit] = ()) -> str:
    """ "38 MPa", for 3.8e7 of a stress."""
    if value == 0:
        return "0"
    unit, converted = next(answer_units(variable, value, data))
    number = converted.undo(value)
    digits = f"{number:.0f}" if 1e4 <= abs(number) < 1e7 else f"{number:.4g}"
    return f"{digits}{'' if unit == '°' else ' '}{unit}".strip()


def symbolic(text: str) -> str:
    """An equation or a name as a book prints it: "τ = 16·T/(π·d³)"."""
    text = re.sub(r"\b[A-Za-z]+(?=_|\b)", lambda word: GREEK.get(word[0], word[0]), text)
    text = re.sub(r"\^([234])(?![\d.])", lambda power: power[1].translate(_UNIT_SIGNS), text)
    for plain, printed in _SIGNS:
        text = text.replace(plain, printed)
    return text
