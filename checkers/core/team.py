"""A team's own formulas, from a TOML file. They are checked as the library's own are."""

from __future__ import annotations

import math
import tomllib
from collections.abc import Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any

from bank.decoding import read_decoded
from bank.errors import InputError
from checkers.core import algebra
from checkers.core.declare import Formula, Topic, Trait, Variable, topic
from checkers.core.dimensions import declared_unit, unsound
from checkers.core.library import all_topics
from checkers.units import measure

_EXAMPLE_TOLERANCE = 0.005
_TOPIC = {
    "name": str,
    "reference": str,
    "cues": str,
    "context": str,
    "variables": dict,
    "formulas": list,
}
_VARIABLE = {
    "meaning": str,
    "unit": str,
    "words": str,
    "symbols": str,
    "default": int | float,
    "signed": bool,
}
_FORMULA = {"name": str, "equation": str, "example": str, "valid": str}


class _MistakeError(ValueError):
    pass


def topics_with(files: Sequence[str | Path]) -> tuple[Topic, ...]:
    """The library and the topics of ``files``. A topic replaces the library's of the same name."""
    return _merged(tuple((str(path), _modified(Path(path))) for path in files))


def _modified(path: Path) -> int:
    try:
        return path.stat().st_mtime_ns
    except OSError:
        return 0  # reading it will give the cause


@lru_cache(maxsize=8)
def _merged(files: tuple[tuple[str, int], ...]) -> tuple[Topic, ...]:
    own = (found for source, _ in files for found in read_topics(source))
    return tuple({item.name: item for item in (*all_topics(), *own)}.values())


def read_topics(source: str) -> list[Topic]:
    text = read_decoded(Path(source), source).text
    try:
        document = _table(tomllib.loads(text), "the file", {"topic": list}, "topic")
        return [_topic(entry, source) for entry in document["topic"]]
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise InputError(source, f"not valid TOML: {error}") from None
    except (_MistakeError, algebra.ExpressionError) as error:
        raise InputError(source, str(error)) from None


def _table(entry: Any, place: str, kinds: Mapping[str, Any], *required: str) -> dict[str, Any]:
    if not isinstance(entry, dict):
        raise _MistakeError(f"{place} must be a table")
    for key, value in entry.items():
        if key not in kinds:
            raise _MistakeError(
                f"{place} has an unknown key {key!r}; it may have {', '.join(kinds)}"
            )
        if not isinstance(value, kinds[key]):
            raise _MistakeError(f"{key!r} of {place} is of the wrong type")
    if missing := [key for key in required if not entry.get(key)]:
        raise _MistakeError(f"{place} lacks {missing[0]!r}")
    return entry


def _topic(entry: Any, source: str) -> Topic:
    table = _table(entry, "a topic", _TOPIC, "name", "cues", "variables", "formulas")
    variables = {name: _variable(name, item) for name, item in table["variables"].items()}
    return topic(
        table["name"],
        table.get("reference", Path(source).name),
        *variables.values(),
        *(_formula(item, variables) for item in table["formulas"]),
        cues=table["cues"],
        context=table.get("context", ""),
    )


def _variable(name: str, entry: Any) -> Variable:
    table = _table(entry, f"the variable {name}", _VARIABLE, "meaning")
    if not name.isidentifier() or name in algebra.CONSTANTS or name in algebra.FUNCTIONS:
        raise _MistakeError(f"{name!r} cannot be the name of a variable")
    unit = table.get("unit", "")
    try:
        size = measure(declared_unit(unit))
    except algebra.ExpressionError:
        raise _MistakeError(f"the unit {unit!r} of {name} is not like N*m or W/(m^2*K)") from None
    if (
        size.offset
        or not (size.turns or math.isclose(size.scale, 1))
        or (size.turns > 0 and unit != "rev")
    ):
        raise _MistakeError(f"the unit {unit!r} of {name} must be an SI unit without a prefix")
    return Variable(
        name,
        table["meaning"],
        unit,
        table.get("words", ""),
        Trait.SIGNED if table.get("signed") else Trait.PLAIN,
        symbols=table.get("symbols", ""),
        default=table.get("default"),
    )


def _formula(entry: Any, variables: Mapping[str, Variable]) -> Formula:
    table = _table(entry, "a formula", _FORMULA, "name", "equation")
    formula = Formula(
        table["name"], table["equation"], table.get("example", ""), valid=table.get("valid", "")
    )
    place = f"the formula {formula.name!r}"
    bounded = algebra.names(algebra.parse(formula.valid)) if formula.valid else ()
    if unknown := [name for name in (*formula.names, *bounded) if name not in variables]:
        raise _MistakeError(f"{place} uses {unknown[0]}, which is not among the variables")
    if not formula.names or formula.sides[0] != formula.subject:
        raise _MistakeError(f"{place} must have one variable on its left side")
    if fault := unsound(formula, variables):
        raise _MistakeError(f"{place} is not dimensionally sound: {fault}")
    if formula.example:
        _check_example(formula, place)
    return formula


def _check_example(formula: Formula, place: str) -> None:
    try:
        inputs, expected = formula.worked
        value = algebra.evaluate(formula.sides[1], inputs)
    except (KeyError, ValueError):
        raise _MistakeError(f'the example of {place} must be like "a=2, b=3 -> 6"') from None
    if not math.isclose(value, expected, rel_tol=_EXAMPLE_TOLERANCE):
        raise _MistakeError(f"{place} gives {value:.5g} for its example, not {expected:.5g}")
