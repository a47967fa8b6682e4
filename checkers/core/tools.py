"""Browsing the library and solving with it, for the command line and the Python API."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING

from bank.findings import Abstention, Recomputed
from bank.model import Binding, Problem
from bank.source import Line
from checkers.core import recompute_problem

if TYPE_CHECKING:
    from checkers.core.declare import Formula, Topic

Files = Sequence[str | Path]


@dataclass(frozen=True, slots=True)
class VariableEntry:
    name: str
    meaning: str
    unit: str


@dataclass(frozen=True, slots=True)
class FormulaEntry:
    topic: str
    name: str
    equation: str
    conditions: str  # the cases in which it applies
    valid_for: str  # its range
    reference: str
    example: str  # in SI units: "E=200e9, eps=1e-3 -> 2e8"
    variables: tuple[VariableEntry, ...]


def check_formula_files(formula_files: Files) -> None:
    """Raises ``InputError`` for a file that cannot be used."""
    from checkers.core.team import topics_with

    if formula_files:
        topics_with(formula_files)


def find_formulas(word: str = "", formula_files: Files = ()) -> tuple[FormulaEntry, ...]:
    """Every formula, or those whose topic, name, conditions or variables hold all of ``word``."""
    from checkers.core.reading.words import stems
    from checkers.core.team import topics_with

    def is_wanted(entry: FormulaEntry) -> bool:
        meanings = (f"{variable.meaning} {variable.name}" for variable in entry.variables)
        text = " ".join((entry.topic, entry.name, entry.conditions, *meanings))
        return stems(_spaced(word)) <= stems(_spaced(text))

    entries = (entry_of(t, formula) for t in topics_with(formula_files) for formula in t.formulas)
    return tuple(filter(is_wanted, entries) if word else entries)


def _spaced(text: str) -> str:
    return text.replace("-", " ").replace(",", " ")


def entry_of(topic: Topic, formula: Formula) -> FormulaEntry:
    from checkers.core.display import unit_text

    variables = (topic.variables[name] for name in formula.names)
    return FormulaEntry(
        topic.name,
        formula.name,
        formula.text,
        " and ".join(" or ".join(group) for group in formula.conditions),
        formula.valid,
        formula.reference or topic.reference_of(formula),
        formula.example.strip(),
        tuple(VariableEntry(v.name, v.meaning, unit_text(v.unit)) for v in variables),
    )


def formulas_text(entries: Sequence[FormulaEntry]) -> str:
    """A listing by topic: the formulas, then the variables that they use."""
    groups = groupby(entries, key=lambda entry: entry.topic)
    return "\n\n".join("\n".join(_listing(name, list(group))) for name, group in groups)


def _listing(topic: str, entries: list[FormulaEntry]) -> Iterator[str]:
    yield f"{topic} ({entries[0].reference})"
    for entry in entries:
        notes = [f"when {entry.conditions}"] * bool(entry.conditions)
        notes += [f"for {entry.valid_for}"] * bool(entry.valid_for)
        yield f"  {entry.name}: {entry.equation}" + (f"  [{'; '.join(notes)}]" if notes else "")
    variables = dict.fromkeys(variable for entry in entries for variable in entry.variables)
    width = max(len(variable.name) for variable in variables)
    for variable in variables:
        unit = f" ({variable.unit})" if variable.unit else ""
        yield f"    {variable.name:<{width}}  {variable.meaning}{unit}"


def solve_statement(text: str, formula_files: Files = ()) -> Recomputed | Abstention:
    return recompute_problem(Problem("", statement=(Line(text),)), formula_files)


def solve_inputs(
    find: str,
    inputs: Mapping[str, str],
    topic: str = "",
    cases: Sequence[str] = (),
    unit: str = "",
    formula_files: Files = (),
) -> Recomputed | Abstention:
    """The variable ``find`` from named amounts. A wrong name or unit raises ``QbauditError``."""
    from checkers.core.by_hand import solve_binding
    from checkers.core.closed_forms import folded
    from checkers.core.compare import compare
    from checkers.core.states import Unsolved
    from checkers.core.team import topics_with

    amounts = tuple((name, str(amount)) for name, amount in inputs.items())
    binding = Binding(amounts, topic, tuple(cases), find, unit=unit)
    try:
        solution = solve_binding(binding, topics_with(formula_files))
    except Unsolved as failure:
        return Abstention(str(failure))
    recomputed = compare(solution, Problem(""))
    formula = folded(solution.variants[0].state, solution.sought[0].variable.name)
    if formula is None or not isinstance(recomputed, Recomputed):
        return recomputed
    return replace(recomputed, derivation=(*recomputed.derivation, f"in one formula: {formula}"))
