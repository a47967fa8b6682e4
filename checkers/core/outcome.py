"""What the solver is given and what it concludes. Neither holds a published answer."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto

from bank.units import Unit
from checkers.core.chain import State
from checkers.core.declare import Variable


@dataclass(frozen=True, slots=True)
class Question:
    text: str  # Markdown with LaTeX
    units: tuple[Unit | None, ...] = ()  # of the values in each option
    symbols: frozenset[str] = frozenset()  # that the options are written in


class Form(Enum):
    VALUE = auto()
    RATIO = auto()  # of one state to another
    PERCENT = auto()  # the change from one state to another, as a fraction


@dataclass(frozen=True, slots=True)
class Sought:
    variable: Variable
    unit: Unit | None  # that the statement asks for
    form: Form = Form.VALUE


@dataclass(frozen=True, slots=True)
class Variant:
    """The answer under one set of conventions: a value for each thing sought, in its SI unit."""

    values: tuple[float, ...]
    conventions: tuple[str, ...]
    cases: tuple[str, ...]
    state: State


@dataclass(frozen=True, slots=True)
class Trial:
    """A symbolic answer at one set of values of its symbols."""

    symbols: dict[str, float]
    value: float


@dataclass(frozen=True, slots=True)
class Solution:
    sought: tuple[Sought, ...]
    variants: tuple[Variant, ...]  # the usual one first
    derivation: tuple[str, ...]
    inputs: dict[str, float]  # what the statement gives, by variable
    printed_units: tuple[Unit, ...] = ()  # of the data, as a guide to the unit of the answer
    trials: tuple[tuple[Trial, ...], ...] = ()  # for a symbolic answer, of each variant
    spare: int = 0  # data that the answer does not need
    is_rough: bool = False  # the statement asks for the nearest option
    breaches: tuple[str, ...] = ()  # formulas used outside their range
    is_demanded: bool = False  # the statement itself names those formulas
    stated_cases: frozenset[str] = frozenset()  # that its words select
