"""Why two sides that differ may be no claim that they are equal."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator

from bank.notation import Side
from bank.notation.passage import Passage
from bank.notation.tree import (
    Call,
    Expr,
    Literal,
    Pi,
    Symbol,
    as_literal,
    numbers_in,
    rewrite,
    symbols_in,
    units_in,
    walk,
)
from bank.units import DEGREE, Unit
from checkers.units import FREQUENCY, PRESSURE, measure
from checkers.working import sizes, wording
from checkers.working.compare import DRIFT
from checkers.working.digits import SWAPPED, last_place, misprint, significant
from checkers.working.equivalence import values_at
from checkers.working.evaluate import INVERSE
from checkers.working.facts import is_close
from checkers.working.scales import CONVERSION_NUMBERS, is_thousands
from checkers.working.shorthand import holds_as_shorthand
from checkers.working.steps import Step, StepKind
from checkers.working.symbol_doubts import SYMBOLS_MAY_DIFFER

RUNS_ON = "its equals sign runs on to a further operation"
_LABEL = re.compile(r"[0-9]{1,2}[-–][0-9]{1,2}")  # section 1-1, process 2-3
_CURRENCY = re.compile(r"(?:[$₹€£]|Rs\.? ?)$")
_ATMOSPHERE = 101325  # Pa
_KIBI = 1024
_HAND_CONVERSIONS = tuple(number**sign for number in CONVERSION_NUMBERS for sign in (1, -1))
_CALENDAR = tuple(Unit(((name, 1),)) for name in ("day", "week", "month", "year"))
_UNROUNDED = 0.02  # what the rounding of a result can grow to when it is cubed


def excuse_for(step: Step, opens: bool, passage: Passage) -> str | None:
    """Why two sides that differ may not be a claim that they are equal."""
    left, right = step.left, step.right
    if wording.ends_in_words(right) or (opens and wording.starts_in_words(left)):
        return "part of it is in words"
    if opens and symbols_in(left.expr):
        return SYMBOLS_MAY_DIFFER
    if opens and left.expr == Pi():
        return "π may name a quantity here"
    if _may_be_a_symbol(step):
        return "a letter in it may be a unit or a symbol"
    if opens and not left.lead and _continues(step, passage):
        return "it may continue the expression before it"
    if _runs_on(step):
        return RUNS_ON
    if holds_as_shorthand(step, passage):
        return "it holds if it is read as shorthand"
    if excuse := _scale_excuse(step, passage) or _rounding_excuse(step):
        return excuse
    if literal := as_literal(left.expr):
        return _conversion_excuse(step, literal, opens)
    is_label = opens and left.lead and _LABEL.fullmatch(passage.text, left.start, left.end)
    return "it may be a label" if is_label else None


def _scale_excuse(step: Step, passage: Passage) -> str | None:
    """The result may be the same quantity, on a scale that its unit does not give away."""
    left, right, comparison = step.left, step.right, step.comparison
    assert comparison
    computed, printed = comparison.expected.mid, comparison.printed
    ratio = printed / computed if computed else 0
    if right.tail and not units_in(right.expr):
        converts = as_literal(left.expr) or any(unit.text != "°" for unit in units_in(left.expr))
        is_prefix = is_thousands(ratio, DRIFT) or is_close(1 / _KIBI, ratio, DRIFT)
        if converts or (is_prefix and wording.is_qualified(right)):
            return f'"{right.tail.split()[0]}" may be a unit that is not known'
    is_money = _CURRENCY.search(passage.text, left.end, right.start)
    if is_money and (is_thousands(ratio, DRIFT) or is_close(ratio, 0.01, DRIFT)):
        return "the money may be in cents or in thousands"
    if step.result is None or step.result.unit is None:
        return None
    reach = max(last_place(step.result.number), DRIFT * abs(printed))
    others = _equivalents(step, step.result.unit, computed)
    return next((why for value, why in others if abs(value - printed) <= reach), None)


def _equivalents(step: Step, unit: Unit, computed: float) -> Iterator[tuple[float, str]]:
    """The other numbers by which the computed value can go in this unit."""
    size, source = measure(unit), as_literal(step.left.expr)
    if unit == DEGREE:
        for direction in _directions(step.left.expr, computed):
            yield direction, "the angle may be in another quadrant"
    if size.offset and not units_in(step.left.expr) and step.kind is StepKind.ARITHMETIC:
        yield computed - size.offset / size.scale, "the working may be in absolute temperature"
    if source is None or source.unit is None:
        return
    if size.dimension == PRESSURE and (source.unit.text != unit.text or step.right.tail):
        for sign in (1, -1):
            yield computed + sign * _ATMOSPHERE / size.scale, "one pressure may be a gauge reading"
    if size.dimension == FREQUENCY and size.angular != measure(source.unit).angular:
        yield computed * math.tau ** (1 if size.angular else -1), "a cycle may count as 2π radians"


def _directions(expr: Expr, degrees: float) -> list[float]:
    """The same direction a turn away, and the other angles that an inverse function stands for."""
    inverses = [node for node in walk(expr) if isinstance(node, Call) and node.function in INVERSE]
    angles = [degrees]
    if inverses:
        angles += [-degrees, 180 - degrees, 180 + degrees]
        if any(number.value in (2, 0.5) for number in numbers_in(expr)) and expr not in inverses:
            angles += [degrees + 90, degrees - 90]  # half of an angle that is 180° away
    return [angle + turn for angle in angles for turn in (0, 360, -360) if angle + turn != degrees]


def _rounding_excuse(step: Step) -> str | None:
    assert step.comparison
    computed, result = step.comparison.expected.mid, step.result
    if not (result and computed and wording.is_chosen(step.right)):
        return None
    is_size = sizes.is_stock_size(result, result.value / computed, sizes.ANNOUNCED_STEP)
    return "the result may be rounded down to a standard size" if is_size else None


def _may_be_a_symbol(step: Step) -> bool:
    left, right = step.left.expr, step.right.expr
    inside = [unit for expr in (left, right) if not as_literal(expr) for unit in units_in(expr)]
    is_borne_out = step.comparison and step.comparison.with_units
    ends_measured = step.result and step.result.unit
    has_letters = any(len(unit.text) == 1 and unit.text.isalpha() for unit in inside)
    if has_letters and not (is_borne_out or ends_measured):
        return True
    if not is_borne_out and any(not unit.sure for unit in units_in(left)):
        return True
    return any(not unit.sure for unit in inside) or any(
        not unit.sure and unit.text in symbols_in(left) for unit in units_in(right)
    )


def _continues(step: Step, passage: Passage) -> bool:
    """Whether it follows an unfinished expression, in the next cell or with a leading sign."""
    recent = step.scope.recent(1)
    if not recent or recent[0].position < 0 or recent[0].number is not None:
        return False
    same_line = passage.line_index(recent[0].position) == passage.line_index(step.left.start)
    first_sign = passage.text[max(step.left.start - 2, 0) : step.left.start + 1]
    return same_line or any(sign in first_sign for sign in "+-−")


def _runs_on(step: Step) -> bool:
    """As in "2 × 3 = 6 + 4 = 10", or "= 0.5 rad = 0.5 × 180/π"."""
    if step.result is not None or symbols_in(step.left.expr):
        return False
    assert step.comparison
    value = abs(step.comparison.expected.mid / step.comparison.factor)
    literal = as_literal(step.left.expr)
    value = literal.number.value if literal else value
    return any(abs(n.value - value) <= 0.01 * value for n in numbers_in(step.right.expr))


def _conversion_excuse(step: Step, left: Literal, opens: bool) -> str | None:
    right = step.result
    assert step.comparison
    if right is None:
        is_index = left.unit is None and left.number.value < 10
        is_label = step.left.lead or is_index or left.number.value == 1
        return "it may be a label" if opens and is_label else None
    both_measured = left.unit is not None and right.unit is not None
    if both_measured and step.comparison.dimension is not None:
        return "it equates different kinds of quantity"
    same_digits = significant(left.number.digits) == significant(right.number.digits)
    if step.right.relation == "or":
        is_conversion = both_measured and same_digits and left.unit != right.unit
        return None if is_conversion else "it gives an alternative"
    if not same_digits and (excuse := _restatement_excuse(step, left, right)):
        return excuse
    is_scale = left.number.value == 1 or (not same_digits and (step.left.lead or not both_measured))
    return "it may be a scale or a label" if opens and is_scale else None


def _restatement_excuse(step: Step, left: Literal, right: Literal) -> str | None:
    """Why one value may be set equal to another that is no conversion of it."""
    assert step.comparison
    slip = misprint(significant(right.number.digits), significant(left.number.digits))
    if wording.is_qualified(step.right) and left.unit in (None, right.unit) and slip != SWAPPED:
        return "the words after it may make it another quantity"  # 40 kN = 20 kN each
    if left.unit is None or not left.value:
        return None
    ratio = right.value / left.value
    if right.unit is None and any(is_close(ratio, n, DRIFT) for n in _HAND_CONVERSIONS):
        return "its new unit may have been left out"  # 3 ft = 36
    is_shorter = step.comparison.printed < step.comparison.expected.mid
    return "it may be working time" if is_shorter and left.unit in _CALENDAR else None


def solves_head(head: Side, step: Step) -> bool:
    """As in "sin θ = 3/5 = 36.9°" and "x² = 144 = 12", which end at the unknown itself."""
    names = symbols_in(head.expr)
    if len(names) != 1 or isinstance(head.expr, Symbol) or step.result is None:
        return False
    assert step.comparison
    value, computed = step.result.number, step.comparison.expected.mid
    solved = rewrite(head.expr, lambda node: value if isinstance(node, Symbol) else node)
    heads = [v.mid for v in values_at(solved, {}) if v.mid and abs(v.mid) != value.value]
    return any(is_thousands(computed / each, _UNROUNDED) for each in heads)


def root_excuse(step: Step) -> str | None:
    """Why a value that misses its equation's root may still be meant."""
    comparison, result = step.comparison, step.result
    assert comparison and result
    root = comparison.expected.mid
    if comparison.holds:
        return None
    is_qualified = wording.is_qualified(step.right)
    if result.unit == DEGREE:
        is_acute = abs(abs(result.value) - min(root % 180, -root % 180)) < 1
        return "the angle may be from another axis" if is_acute or is_qualified else None
    is_larger = result.value.is_integer() and 0 < root < result.value
    is_size = is_larger and sizes.is_stock_size(result, result.value / root)
    rounds = (is_size and (result.unit or is_qualified)) or sizes.is_next_whole(result, root)
    return "the result may be rounded up to a standard size" if rounds else None
