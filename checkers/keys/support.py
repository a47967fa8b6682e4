"""Whether the working leads to the published answer."""

from __future__ import annotations

import re
from dataclasses import dataclass
from enum import Enum, auto

from bank.findings import Abstention, Recomputed
from bank.model import Problem
from bank.notation import Side, plain_text
from bank.notation.tree import Symbol, symbols_in
from checkers.keys.choices import Amount, Choice, distance, options_of, published
from checkers.working.equivalence import equivalent
from checkers.working.facts import Fact, Origin, is_close
from checkers.working.interval import exactly
from checkers.working.steps import StepKind, Working

FITS = 0.006
NEAREST = 0.05  # the nearest option is the right one if it is no further than this
_DESIGN_STEP = 0.25  # how far a size or a count may be rounded to the safe side
_CORROBORATES = 0.03
_DESIGN_WORDS = re.compile(
    r"\b(minimum|smallest|least|standard|required|suitable|safe|permissible|number of|how many)\b",
    re.IGNORECASE,
)
_SETTLES_FOR = re.compile(r"\b(nearest|closest|appropriate|near)\b", re.IGNORECASE)


class Link(Enum):
    LEADS = auto()  # the working gives the published answer
    CONTRADICTS = auto()  # it ends at something else
    PASSES = auto()  # it has the answer on its way, but goes on to another option
    UNKNOWN = auto()


@dataclass(frozen=True, slots=True)
class Support:
    link: Link
    options: tuple[Choice, ...]
    key: Choice | None
    final: Fact | None  # the number at which the working ends
    final_formula: Side | None  # or the expression
    fitting: tuple[Choice, ...]  # the options that this is
    corroborated: bool  # the formula core gets the same


def find_support(
    problem: Problem, working: Working, recomputed: Recomputed | Abstention
) -> Support:
    options = options_of(problem)
    key = published(problem.answer, options) if problem.answer else None
    final, formula = _final_value(working), _final_formula(working)
    fitting = tuple(option for option in options if _is_result(option, final, formula))
    corroborated = final is not None and _corroborates(recomputed, final)
    link = Link.UNKNOWN
    if key and key.formula is not None:
        link = _formula_link(key, working, fitting)
    elif key and key.amounts:
        refuted = corroborated and isinstance(recomputed, Recomputed) and recomputed.agrees is False
        link = _value_link(key, options, final, working, refuted)
        if link is Link.LEADS and fitting and key not in fitting and not _is_near(final, key):
            link = Link.PASSES
    return Support(link, options, key, final, formula, fitting, corroborated)


def _is_near(final: Fact | None, key: Choice) -> bool:
    return final is None or len(key.amounts) > 1 or _fits(final, key.amounts[0], NEAREST)


def _results(working: Working) -> list[Fact]:
    """What the solution works out or concludes, as against the data it lists first."""
    facts = [fact for fact in working.table.facts if fact.position >= 0]
    first = next((i for i, fact in enumerate(facts) if fact.origin is Origin.DERIVED), len(facts))
    return facts[first:]


def _last_side(working: Working) -> Side | None:
    chains = [chain for chain in working.solution.chains if not chain.aside]
    return max((chain.sides[-1] for chain in chains), key=lambda side: side.start, default=None)


def _final_value(working: Working) -> Fact | None:
    last = _last_side(working)
    return next((f for f in _results(working) if last and f.position == last.start), None)


def _final_formula(working: Working) -> Side | None:
    last = _last_side(working)
    return last if last and symbols_in(last.expr) and not isinstance(last.expr, Symbol) else None


def _is_result(option: Choice, final: Fact | None, formula: Side | None) -> bool:
    if option.formula is not None:
        return formula is not None and bool(equivalent(option.formula, formula.expr))
    return final is not None and len(option.amounts) == 1 and _fits(final, option.amounts[0])


def _fits(fact: Fact, amount: Amount, within: float = FITS) -> bool:
    apart = distance(fact, amount)
    return apart is not None and apart <= within


def _corroborates(recomputed: Recomputed | Abstention, final: Fact) -> bool:
    if not isinstance(recomputed, Recomputed):
        return False
    values = (recomputed.value, *(other.value for other in recomputed.alternatives))
    return any(_fits(final, Amount(exactly(value), None), _CORROBORATES) for value in values)


def _formula_link(key: Choice, working: Working, fitting: tuple[Choice, ...]) -> Link:
    assert key.formula is not None
    sides = [side for chain in working.solution.chains for side in chain.sides]
    names = symbols_in(key.formula)
    if any(symbols_in(side.expr) == names and equivalent(key.formula, side.expr) for side in sides):
        return Link.LEADS
    return Link.CONTRADICTS if fitting else Link.UNKNOWN


def _value_link(
    key: Choice, options: tuple[Choice, ...], final: Fact | None, working: Working, refuted: bool
) -> Link:
    results = [final] if final and refuted else _results(working)
    if all(any(_fits(fact, amount) for fact in results) for amount in key.amounts):
        return Link.LEADS
    if final is None or len(key.amounts) > 1:
        return Link.UNKNOWN
    apart = distance(final, key.amounts[0])
    if apart is None or (not refuted and _is_concluded_in_words(key, final, working)):
        return Link.UNKNOWN
    others = [distance(final, o.amounts[0]) for o in options if o is not key and o.amounts]
    nearest_other = min((other for other in others if other is not None), default=1)
    allowance = NEAREST if options else 2 * FITS
    if apart <= min(allowance, nearest_other):
        return Link.LEADS
    if nearest_other > FITS and apart <= _DESIGN_STEP and _is_design_choice(key, working):
        return Link.LEADS
    return Link.CONTRADICTS


def _is_concluded_in_words(key: Choice, final: Fact, working: Working) -> bool:
    """As in "r = 20 mm, so the diameter is 40 mm"."""
    passage = working.solution.passage
    return any(
        literal.number.start > final.position
        and is_close(abs(literal.value), abs(key.amounts[0].value.mid), FITS)
        and not _SETTLES_FOR.search(passage.line_at(literal.number.start).text)
        and passage.line_at(literal.number.start).span != key.printed.span
        for literal in working.solution.literals
    )


def _is_design_choice(key: Choice, working: Working) -> bool:
    is_whole = key.amounts[0].value.mid.is_integer()
    return is_whole and bool(_DESIGN_WORDS.search(working.statement.passage.text))


def is_asked_for(final: Fact, working: Working) -> bool:
    """Whether the question's last sentence names the quantity: "factor of safety" for FOS."""
    sentences = re.split(r"(?<=[.?])\s+(?=[A-Z])", plain_text(working.statement.passage.text))
    words = re.findall(r"[^\W_]+", sentences[-1].replace("_", ""))
    initials = "".join(word[0] for word in words).lower()
    lowered = " ".join(words).lower()
    return any(
        (len(name) > 3 and name in lowered)
        or (name in words and name not in ("a", "A"))
        or (len(name) == 3 and name.isupper() and name.lower() in initials)
        or (name == "FS" and "fos" in initials)
        for name in final.names
    )


def gap_in_working(problem: Problem, working: Working, support: Support) -> str | None:
    """Why the working does not vouch for the answer, or None if it does."""
    steps = [step for step in working.steps if step.kind is not StepKind.SUBSTITUTION]
    if not problem.solution:
        return "it has no working"
    if not steps:
        return "its working has no numerical step"
    if not any(step.comparison for step in steps):
        return "no step of its working could be checked"
    if steps[-1].skipped:
        return "the last step of its working could not be checked"
    if problem.answer and support.link not in (Link.LEADS, Link.PASSES):
        return "its working could not be tied to the published answer"
    return None
