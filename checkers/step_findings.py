"""The finding for a step that fails, worded the same way by every rule on steps."""

from __future__ import annotations

import math
import re
from dataclasses import replace

from bank.findings import Correction, Excerpt, Finding, Severity
from bank.notation import Side, plain_text
from bank.notation.tree import Literal, Number, as_literal, numbers_in
from bank.units import Unit, other_prefixes, unit_factors
from checkers.case import Case
from checkers.units import measure
from checkers.working.causes import Cause, Slip
from checkers.working.compare import Grade
from checkers.working.digits import SWAPPED, digits_like, plain_number, significant
from checkers.working.facts import Fact, is_close
from checkers.working.scales import is_thousands
from checkers.working.steps import Step, Working

_UNIT_WORD = re.compile(r"[A-Za-zμΩ]+")
_MAX_SHOWN = 90  # characters of an expression in a message
_VISIBLE_SLIP = 0.001  # swapped digits that change a value by less are harmless
# In units of the last digit. Rounding may mimic a swap of the last two, but hardly one further up.
_TELLING_SWAP = 85


def shown(working: Working, side: Side) -> str:
    """A side as plain text."""
    passage = working.solution.passage
    text = passage.text[side.start : side.end]
    in_maths = "\\" in text or "{" in text
    plain = plain_text(f"$${text.replace('$', '')}$$" if in_maths else text.replace("$", ""))
    return plain if len(plain) <= _MAX_SHOWN else f"{plain[: _MAX_SHOWN - 1]}…"


def number_text(digits: str, model: Number, negative: bool = False) -> str:
    mantissa, _, exponent = digits.partition("e")
    power = model.power + int(exponent or 0)
    times = f" × {plain_text(f'10^{power}')}" if power else ""
    return ("-" if negative else "") + mantissa + times


def printed_text(literal: Literal) -> str:
    return number_text(literal.number.digits, literal.number, literal.negative)


def expected_text(value: float, model: Literal) -> str:
    """The value in the manner of the printed one."""
    number = model.number
    if value and number.power and not 0.1 <= abs(value) / 10.0**number.power < 1000:
        power = math.floor(math.log10(abs(value)))
        number = replace(number, power=power if abs(power) > 3 else 0)
    return number_text(digits_like(value, number), number, value < 0)


def with_unit(text: str, literal: Literal | Fact) -> str:
    if literal.unit is None:
        return text
    return text + ("" if literal.unit.text[0] in "°%/" else " ") + literal.unit.text


def fact_text(fact: Fact) -> str:
    number = fact.number
    text = number_text(number.digits, number, fact.value.mid < 0) if number else None
    return with_unit(text or plain_number(fact.value.mid), fact)


def digits_excerpt(working: Working, number: Number) -> Excerpt:
    return working.excerpt(number.start, number.digits_end)


def corrected(working: Working, literal: Literal, value: float) -> Correction | None:
    """Puts new digits in a result's place, where that alone makes it right."""
    digits = digits_like(value, literal.number)
    if (value < 0) != literal.negative or "e" in digits or not literal.number.last_place:
        return None
    target = digits_excerpt(working, literal.number)
    if "." in literal.number.digits and "." not in target.text:
        digits = digits.replace(".", "·" if "·" in target.text else ",")
    return Correction(target, digits)


def severity_of(step: Step, cause: Cause | None) -> Severity:
    assert step.comparison
    grade, expected = step.comparison.grade, step.comparison.expected.mid
    miss = abs(expected - step.comparison.printed)
    is_swap = cause is not None and cause.text.startswith(SWAPPED)
    is_telling = is_swap and step.result and miss > _TELLING_SWAP * step.result.number.last_place
    # Where coarse rounding explains a miss, some swap of digits is likely to fit by chance.
    if step.certain and (grade is Grade.WRONG or (is_telling and grade is Grade.DRIFTS)):
        return Severity.ERROR
    is_visible = is_swap and miss > _VISIBLE_SLIP * abs(expected)
    return Severity.WARNING if grade > Grade.DRIFTS or is_visible else Severity.NOTE


def step_finding(case: Case, module: str, step: Step, cause: Cause | None, claim: str) -> Finding:
    """``claim`` says what gives the expected value: "2 × 3 is"."""
    working, comparison, result = case.working, step.comparison, step.result
    assert comparison
    value = comparison.expected.mid
    severity = severity_of(step, cause)
    correction = None
    if result is None:
        printed, expected = plain_number(comparison.printed), plain_number(value)
        message = f"{claim} {expected}, but {shown(working, step.right)} is {printed}"
    else:
        printed, expected = printed_text(result), expected_text(value, result)
        message = f"{claim} {with_unit(expected, result)}, not {with_unit(printed, result)}"
        if cause is None or cause.slip is not Slip.OPERAND:
            correction = corrected(working, result, value)
    if cause and cause.operand:
        correction = Correction(digits_excerpt(working, cause.operand), cause.replacement)
    return case.finding(
        module,
        severity,
        working.excerpt(step.right.start, step.right.end),
        message,
        printed=printed,
        expected=expected,
        cause=cause.text if cause else None,
        correction=correction,
        evidence=(*working.excerpts(step.left), *(fact.at for fact in step.inputs)),
        carried_into=() if severity is Severity.NOTE else carried_into(working, step),
    )


def carried_into(working: Working, fault: Step) -> tuple[Excerpt, ...]:
    """The later results that were worked out from this step's."""
    tainted = [fault.result.number] if fault.result else []
    results = []
    for step in working.steps:
        if step.right.start <= fault.right.start or step.result is None or not step.holds:
            continue
        used = numbers_in(step.left.expr) + [fact.number for fact in step.inputs if fact.number]
        if step.left == fault.right or any(_is_same(a, b) for a in used for b in tainted):
            tainted.append(step.result.number)
            results.append(working.excerpt(step.right.start, step.right.end))
    return tuple(results)


def _is_same(used: Number, result: Number) -> bool:
    is_distinctive = len(significant(result.digits)) > 1
    return is_distinctive and is_thousands(used.value / result.value)


def with_right_prefix(finding: Finding, working: Working, step: Step) -> Finding:
    """The finding reworded, if another prefix on the unit would make the printed digits right."""
    result, comparison = step.result, step.comparison
    if not (result and result.unit and comparison and comparison.expected.mid and result.value):
        return finding
    unit = respelt(result.unit, comparison.expected.mid / result.value)
    source = as_literal(step.left.expr)
    if unit is None or (source and source.unit and source.unit.text == unit):
        return finding
    whole = working.excerpt(result.number.end, result.end)
    first_word = _UNIT_WORD.match(result.unit.text)
    assert first_word
    place = whole.text.rfind(first_word[0]) if "/" not in result.unit.text else -1
    correction = None
    if place >= 0 and _UNIT_WORD.match(whole.text, place):
        start = whole.start + place
        correction = Correction(Excerpt(whole.line, start, start + len(first_word[0])), unit)
    text = result.unit.text.replace(first_word[0], unit, 1)
    return replace(
        finding,
        printed=with_unit(printed_text(result), result),
        expected=f"{printed_text(result)} {text}",
        cause=f"the unit should be {text}",
        correction=correction,
    )


def respelt(unit: Unit, ratio: float) -> str | None:
    """The unit's first word with the prefix that makes the unit ``ratio`` times as large."""
    word = _UNIT_WORD.match(unit.text)
    for spelling in other_prefixes(word[0]) if word else ():
        factors = unit_factors(spelling) or ()
        exponent = unit.factors[0][1]
        other = Unit(((factors[0][0], exponent), *unit.factors[1:]))
        if is_close(measure(other).scale / measure(unit).scale, ratio, 0.04):
            return spelling
    return None
