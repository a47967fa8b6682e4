"""Whether the table really holds what the author meant by each symbol of a failing step."""

from __future__ import annotations

from dataclasses import replace

from bank.notation.tree import symbols_in
from checkers.units import measure
from checkers.working.compare import holds
from checkers.working.constants import unknown
from checkers.working.facts import Fact, Origin, Scope, same_quantity
from checkers.working.steps import Step, StepKind

SYMBOLS_MAY_DIFFER = "its symbols may have taken new values"


def symbol_excuse(step: Step) -> str | None:
    """Why the step cannot be held against the book at all."""
    names = sorted(symbols_in(step.left.expr) - {"g"})
    if constant := next((name for name in names if not step.scope.named(name)), None):
        return str(unknown(constant))
    if step.left.applies:
        return "a bracket in it may hold a function's argument"
    inputs = [fact for fact in step.inputs if fact not in step.scope.assumed]
    restated = step.name and step.kind is not StepKind.SUBSTITUTION and _was_known(step)
    if (restated and inputs) or any(map(step.scope.is_stale, names)):
        return SYMBOLS_MAY_DIFFER
    if any(fact.conditional for fact in inputs):
        return SYMBOLS_MAY_DIFFER
    return SYMBOLS_MAY_DIFFER if _another_quantity_fits(step, inputs) else None


def _was_known(step: Step) -> bool:
    return bool(Scope(step.scope.table, step.left.start).named(step.name))


def _another_quantity_fits(step: Step, inputs: list[Fact]) -> bool:
    """Whether the step holds with a symbol standing for another known quantity of its kind."""
    if step.kind is not StepKind.FORMULA:
        return False
    others = [fact for fact in step.scope.recent() if fact.unit or not fact.names]
    for fact in inputs:
        for other in others:
            if other.dimension != fact.dimension or same_quantity(fact, other):
                continue
            trial = step.scope.assuming(replace(other, names=fact.names))
            if holds(step.left.expr, step.right.expr, trial):
                return True
    return False


def symbols_are_certain(step: Step) -> bool:
    """Whether each symbol has had one value only, and had it from this problem."""
    if step.kind is StepKind.ROOT and _was_known(step):
        return False
    solved = {name for fact in step.scope.assumed for name in fact.names}
    histories = [step.scope.named(name) for name in symbols_in(step.left.expr) - solved]
    parts = {fact.at.line.part for facts in histories for fact in facts} - {None}
    return len(parts) <= 1 and all(
        facts and all(same_quantity(facts[0], fact) and _is_plain(fact) for fact in facts)
        for facts in histories
    )


def _is_plain(fact: Fact) -> bool:
    """A temperature in °C may have gone in as kelvin, or as a difference."""
    is_sure = fact.unit is None or (fact.unit.sure and not measure(fact.unit).offset)
    return is_sure and fact.origin is not Origin.LINKED
