"""A symbolic step does not follow from the one before it.

## What it does

Compares consecutive expressions in the same symbols by evaluating both at several points. If they
differ by a constant factor that no unit explains, it is an error; if a sign or an exponent has
changed, a warning. It also warns when an equation is solved for one of its symbols and the
solution does not satisfy it, or when an equation in one unknown is followed by one with other
roots. Steps that bring in other relations or values are left alone.

## Why it matters

A factor lost in the algebra reaches every number computed from the formula.

## Example

    U = (1/2) k (2x)² = 4 k x²

The last member should be 2 k x².
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from bank.findings import Finding, Severity
from bank.notation import Chain, Side
from bank.notation.tree import (
    Call,
    Expr,
    Negated,
    Number,
    Opaque,
    Sum,
    Symbol,
    symbols_in,
    units_in,
    walk,
)
from checkers.case import Case
from checkers.step_findings import shown
from checkers.working import wording
from checkers.working.digits import plain_number, power_of_ten
from checkers.working.equivalence import (
    TRIALS,
    constant_ratio,
    equivalent,
    meet,
    sample_point,
    values_at,
)
from checkers.working.facts import is_close
from checkers.working.legibility import is_raw_ocr
from checkers.working.roots import share_a_root
from checkers.working.scales import CONVERSION_NUMBERS
from checkers.working.simplify import simplified

_VECTOR_MARKS = ("\u20d7", "\u0302")
_IMPLIES = ("⇒", "=>", "→", "->", "∴", "arrow", "implies", "therefore")
_ROUNDING = 0.02


def check(case: Case) -> Iterator[Finding]:
    chains = [chain for chain in case.working.solution.chains if not chain.aside]
    for chain in chains:
        # The first equals sign states an equation; only later ones claim an identity.
        for left, right in pairwise(chain.sides[1:] if _defines(chain) else ()):
            if _comparable(case, left, right) and equivalent(left.expr, right.expr) is False:
                yield from _wrong_identity(case, left, right)
    for equation, solved in pairwise(chains):
        if _is_wrongly_solved(case, equation, solved) or _changes_root(case, equation, solved):
            yield _wrong_rearrangement(case, equation, solved)


def _defines(chain: Chain) -> bool:
    head = chain.sides[0].expr
    return isinstance(head, Symbol) and head.name not in symbols_in(chain.sides[1].expr)


def _is_plain(case: Case, side: Side) -> bool:
    names = symbols_in(side.expr)
    return (
        case.working.is_legible(side.start)
        and not is_raw_ocr(case.working.solution.passage.line_at(side.start))
        and not (side.applies or side.rivals or wording.ends_in_words(side))
        and not any(isinstance(node, Opaque) for node in walk(side.expr))
        and not any(len(name) > 5 or name.endswith(_VECTOR_MARKS) for name in names)
    )


def _comparable(case: Case, left: Side, right: Side) -> bool:
    names = symbols_in(left.expr)
    same_symbols = bool(names) and names == symbols_in(right.expr)
    same_units = units_in(left.expr) == units_in(right.expr)
    plain = _is_plain(case, left) and _is_plain(case, right)
    return same_symbols and same_units and plain and right.relation == "="


def _wrong_identity(case: Case, left: Side, right: Side) -> Iterator[Finding]:
    ratio = constant_ratio(left.expr, right.expr)
    if ratio is not None:
        if not ratio or _is_harmless(abs(ratio)):
            return
        severity, cause = (
            Severity.ERROR,
            f"it is {plain_number(ratio, 3)} times the expression before",
        )
    elif _leaves(left.expr) == _leaves(right.expr) and not _has_functions(left.expr, right.expr):
        severity, cause = Severity.WARNING, "a sign, a coefficient or an exponent has changed"
    else:
        return
    before, after = shown(case.working, left), shown(case.working, right)
    yield case.finding(
        __name__,
        severity,
        case.working.excerpt(right.start, right.end),
        f"{after} does not follow from {before}",
        printed=after,
        expected=simplified(left.expr, as_sum=isinstance(right.expr, Sum)),
        cause=cause,
        evidence=case.working.excerpts(left),
    )


def _is_harmless(ratio: float) -> bool:
    """Rounded coefficients, a size without its sign, or a change of unit."""
    exponent = power_of_ten(ratio, _ROUNDING)
    converts = any(
        is_close(ratio**sign, n, _ROUNDING) for n in CONVERSION_NUMBERS for sign in (1, -1)
    )
    return converts or (exponent is not None and abs(exponent) != 1)


def _leaves(expr: Expr) -> Counter[str]:
    return Counter(node.name for node in walk(expr) if isinstance(node, Symbol))


def _has_functions(*exprs: Expr) -> bool:
    return any(isinstance(n, Call) and n.function != "sqrt" for e in exprs for n in walk(e))


def _is_wrongly_solved(case: Case, equation: Chain, solved: Chain) -> bool:
    left, right, head, formula = equation.sides[0], equation.sides[-1], *solved.sides[:2]
    if not isinstance(head.expr, Symbol) or head.expr == left.expr:
        return False
    names, others = symbols_in(left.expr) | symbols_in(right.expr), symbols_in(formula.expr)
    if len(others) < 2 or names != others | {head.expr.name} or head.expr.name in others:
        return False
    if not all(_is_plain(case, side) for side in (left, right, formula)):
        return False
    if _has_functions(left.expr, right.expr) or units_in(formula.expr):
        return False
    return all(
        _refutes(left.expr, right.expr, head.expr.name, formula.expr, t) for t in range(TRIALS)
    )


def _changes_root(case: Case, first: Chain, second: Chain) -> bool:
    """Two equations in one unknown, one straight under the other, that have no root in common."""
    sides = (first.sides[0], first.sides[-1], *second.sides)
    names = frozenset().union(*(symbols_in(side.expr) for side in sides))
    index = case.working.solution.passage.line_index
    if len(sides) != 4 or len(names) != 1 or index(sides[2].start) - index(sides[1].end - 1) > 1:
        return False
    if not all(_is_plain(case, side) and not units_in(side.expr) for side in sides):
        return False
    if any(isinstance(side.expr, Symbol) for side in sides) or not wording.is_bare(sides[2]):
        return False
    between = case.working.solution.passage.text[sides[1].end : sides[2].start]
    if "\n" not in between and not any(sign in between for sign in _IMPLIES):
        return False  # two cases side by side
    a, b, c, d = (side.expr for side in sides)
    residuals = Sum((a, Negated(b))), Sum((c, Negated(d)))
    are_factors = all(isinstance(side, Number) and not side.value for side in (b, d))
    if are_factors or _has_functions(*residuals) or not all(map(symbols_in, residuals)):
        return False
    return share_a_root(*residuals, *names) is False


def _refutes(left: Expr, right: Expr, unknown: str, formula: Expr, trial: int) -> bool:
    point = sample_point(symbols_in(formula), trial)
    roots = [root.mid * f for root in values_at(formula, point) for f in (1, -1, 1e3, 1e-3)]
    pairs = [
        (values_at(left, full), values_at(right, full))
        for full in (point | {unknown: root} for root in roots)
    ]
    evaluated = [(lefts, rights) for lefts, rights in pairs if lefts and rights]
    return bool(evaluated) and not any(
        meet(lefts, rights) or abs(lefts[0].mid - rights[0].mid) < 1e-9
        for lefts, rights in evaluated
    )


def _wrong_rearrangement(case: Case, equation: Chain, solved: Chain) -> Finding:
    working, head, formula = case.working, solved.sides[0], solved.sides[1]
    left, right = equation.sides[0], equation.sides[-1]
    # With one side unchanged and symbolic, the other can only be a rewriting of its own.
    kept = [old for old, new in ((left, head), (right, formula)) if old.expr == new.expr]
    return case.finding(
        __name__,
        Severity.ERROR if kept and symbols_in(kept[0].expr) else Severity.WARNING,
        working.excerpt(formula.start, formula.end),
        f"{shown(working, head)} = {shown(working, formula)} does not follow from "
        f"{shown(working, left)} = {shown(working, right)}",
        printed=shown(working, formula),
        evidence=working.excerpts(left, right),
    )
