"""Gives each amount and each question of a statement a variable of one topic."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from bank.units import Unit
from checkers.core.declare import Topic, Trait, Variable
from checkers.core.dimensions import Conversion, conversion
from checkers.core.reading import clues, lexicon
from checkers.core.reading.asks import Ask
from checkers.core.reading.clues import Clues
from checkers.core.reading.factors import ratio_sides
from checkers.core.reading.neutral import (
    CALLED,
    COMPARING,
    MEASURES,
    NEUTRAL,
    PREPOSITIONS,
    QUALIFIERS,
)
from checkers.core.reading.scenery import ELEMENTS
from checkers.core.reading.statement import Given, Statement
from checkers.core.reading.tokens import Kind, Token
from checkers.core.reading.words import stem, stems

MARGIN = 0.55  # a reading this much less apt than the best is not a reading of the statement
_USUAL_SCORE = 0.55  # of the variable that an amount with no name usually is
_SYMBOL_SCORE = 1.0
_RIGHT_OWNER = 0.4
_WRONG_OWNER = 0.9
_OUT_OF_ORDER = 0.6
_MASS_FOR_WEIGHT = 0.3
_MOST_TRIED = 20_000  # partial assignments; real statements need a few hundred
_EVIDENT_NOUNS = stems("length diameter thickness width stress force speed temperature angle")
_STRONGEST = 2e10  # Pa; beyond any stress in a solid, so such an amount is a modulus
_ADDED = stems("add added")
_BORE = stem("bore")
_ALTERED = stems("increase decrease heated cooled warmed compressed stretched shortened")
_DRIVES = stem("drives")
_DIAMETER = stem("diameter")


@dataclass(frozen=True, slots=True)
class Role:
    """One way to take an amount or a question."""

    variable: Variable | None  # None: a number in words that is only grammar
    score: float
    places: frozenset[int] = frozenset()  # the words that it accounts for
    conversion: Conversion = field(default_factory=lambda: Conversion(1.0))
    size: float = 1.0  # 2 for a radius that stands for a diameter, 0.5 for the reverse
    named: bool = True

    @property
    def name(self) -> str:
        return self.variable.name if self.variable else ""


@dataclass(frozen=True, slots=True)
class Assignment:
    givens: tuple[Role, ...]
    asks: tuple[Role, ...]
    score: float


def roles_of_given(statement: Statement, topic: Topic, given: Given) -> list[Role]:
    tokens = statement.tokens
    words = lexicon.strongest(tokens, given.clues) | dict.fromkeys(
        given.tags, (clues.OWN, given.at)
    )
    fitting = {
        variable: found
        for variable in topic.variables.values()
        if (found := _conversion(given, variable)) is not None
    }
    near = [
        index
        for index, w in given.clues.items()
        if w >= clues.OWNER and clues.is_word(tokens[index])
    ]
    ends = (max((i for i in near if i < given.at), default=None), given.at + 1)
    beside = {tokens[index].stem for index in ends if index in near and index is not None}
    direct = [variable for variable, found in fitting.items() if not found.gravity] or fitting
    kinds = {(variable.of and "owned") or variable.name for variable in direct}
    is_evident = given.unit is not None and len(kinds) == 1 and not _is_percent(given.unit)
    owner = _owner(tokens, given.clues, given.at, list(fitting))
    roles = []
    for variable, converted in fitting.items():
        implied = CALLED.get(variable.unit, frozenset()) & _EVIDENT_NOUNS if given.unit else ()
        score, places = lexicon.match_name(variable, words, implied, beside)
        score += _symbol_score(tokens, given, variable)
        if given.unit is None and not given.symbol and score < clues.NEAR:
            continue  # a bare number has nothing but its name to go by
        is_sole = is_evident and variable in direct
        named = score > clues.FAR or is_sole or variable.unit == "K"
        if not score and not is_sole and not _takes_unnamed(given, variable):
            continue
        if score <= clues.FAR:
            score = _USUAL_SCORE if _takes_unnamed(given, variable) else clues.FAR
        score -= _MASS_FOR_WEIGHT * abs(converted.gravity)
        score, places = _with_owner(variable, owner, score, places, tokens)
        named = named or owner in places
        roles.append(
            Role(variable, score, places, converted, _size(tokens, variable, places), named)
        )
    if given.unit and not _is_percent(given.unit) and all(r.score <= clues.FAR for r in roles):
        # Nothing names it, so it can only be what the formulas lack; it must then be used.
        unnamed = (v for v in fitting if all(role.variable != v for role in roles))
        roles += [Role(v, 0.0, frozenset(), fitting[v], named=False) for v in list(unnamed)]
    roles = [role for role in roles if _is_named_rightly(tokens, given, role)]
    if tokens[given.at].is_spelled and given.at not in statement.spent:
        roles = [role for role in roles if _is_counted(tokens, given, role)] + [Role(None, 0.0)]
    return sorted(roles, key=lambda role: -role.score)


def _conversion(given: Given, variable: Variable) -> Conversion | None:
    if given.symbol or (given.value == 0 and given.unit is None):
        return Conversion(1.0)
    found = conversion(given.unit, variable)
    is_stress = variable.unit == "Pa" and "modulus" not in variable.meaning
    if found and is_stress and found.apply(abs(given.value)) > _STRONGEST:
        return None

    return conversion(None, variable) if found is None and given.borrowed_unit else found


def _is_percent(unit: Unit) -> bool:
    return unit.factors == (("percent", 1),)


def _takes_unnamed(given: Given, variable: Variable) -> bool:
    return given.unit is not None and lexicon.UNNAMED in lexicon.names_of(variable)


def _symbol_score(tokens: Sequence[Token], given: Given, variable: Variable) -> float:
    """What the symbol in "E = 200 GPa" or "modulus (E) of 200 GPa" says for ``variable``."""
    printed = {
        tokens[index].text.replace("_", "")
        for index, weight in given.clues.items()
        if weight >= clues.OWNER and tokens[index].kind is Kind.SYMBOL and index < given.at
    }
    if variable.of.startswith("#"):  # "Es" is the modulus of the steel
        printed = {
            text[0]
            for text in printed
            if len(text) == 1
            or any(o.startswith(text[1:]) for o in lexicon.owners(variable, tokens))
        }
    if given.symbol:
        return _SYMBOL_SCORE / 2 if given.symbol in lexicon.symbols_of(variable) else 0.0
    return _SYMBOL_SCORE if printed & lexicon.symbols_of(variable) else 0.0


def _is_named_rightly(tokens: Sequence[Token], given: Given, role: Role) -> bool:
    """An amount that is called a length is not a diameter, whatever else stands near it."""
    if role.variable is None or _symbol_score(tokens, given, role.variable):
        return True
    added = {i for i, w in given.clues.items() if w >= clues.OWN and tokens[i].stem in _ADDED}
    if added and role.variable.unit in ("kg", "N") and not added & role.places:
        return False  # a load that is added is not the whole load
    if _is_end_value(tokens, given.at) and _is_a_change(role.variable):
        return False
    if role.variable.unit == "dK" and tokens[given.at - 1].stem == "at":
        return False
    after = given.at + 1
    if given.clues.get(after) == clues.OWN and tokens[after].stem == _BORE:
        return after in role.places
    names = MEASURES if given.symbol else CALLED.get(role.variable.unit, frozenset())
    called = {
        index
        for index, weight in given.clues.items()
        if weight > clues.OWNER and tokens[index].stem in names and not _is_sense(tokens, index)
    }
    return not called or bool(called & role.places)


def _is_end_value(tokens: Sequence[Token], at: int) -> bool:
    """As in "rises to 80 °C" or "is stretched to 2.1 m", neither of which says by how much."""
    return at > 1 and tokens[at - 1].stem == "to" and tokens[at - 2].stem in _ALTERED


def _is_a_change(variable: Variable) -> bool:
    return variable.unit == "dK" or (variable.unit == "m" and variable.name == "delta")


def _is_counted(tokens: Sequence[Token], given: Given, role: Role) -> bool:
    """Whether a number in words is this variable: "six bolts", "the ratio is two"."""
    names_it = any(given.at < index <= given.at + 3 for index in role.places)
    is_count = role.variable is not None and role.variable.unit in ("", "rev")
    is_linked = tokens[given.at - 1].stem in ("is", "are", "be", "of", "=", "as")
    if given.value == 1:
        return (
            names_it
            and is_count
            and role.variable is not None
            and Trait.WHOLE in role.variable.traits
        )
    return role.score >= clues.OWNER and (is_linked or names_it or given.value == 0)


def _is_sense(tokens: Sequence[Token], at: int) -> bool:
    """Whether this is the "tension" of "5 kN in tension" or "5 kN (tensile)"."""
    return tokens[at].stem == stem("tension") and tokens[at - 1].stem in ("in", "(")


def _owner(tokens: Sequence[Token], found: Clues, at: int, rivals: list[Variable]) -> int | None:
    """The word that says whose amount this is: the nearest that any of ``rivals`` knows."""
    known = frozenset().union(*(lexicon.owners(variable, tokens) for variable in rivals))
    near = [
        (weight, index)
        for index, weight in found.items()
        if weight > clues.FAR
        and tokens[index].stem in known
        and (index < at or tokens[index].stem != _DRIVES)  # what is driven comes after the verb
    ]
    if near:
        nearest = max(near)[1]
        is_qualified = any(i == nearest - 1 and tokens[i].stem in QUALIFIERS for _, i in near)
        return nearest - is_qualified  # "hot water" is the hot one
    earlier = [index for index in range(at) if tokens[index].stem in known - PREPOSITIONS]
    clause = clues.clause_before(tokens, at)
    has_no_subject = bool(clause) and tokens[clause.start].text.endswith("s")
    same_sentence = [i for i in earlier if tokens[i].sentence == tokens[at].sentence]
    if has_no_subject and tokens[clause.start - 1].stem == "and" and same_sentence:
        return same_sentence[0]
    if same_sentence:
        return same_sentence[-1]
    is_one_thing = len({tokens[index].stem for index in earlier}) == 1
    return earlier[-1] if is_one_thing else None


def _with_owner(
    variable: Variable, owner: int | None, score: float, places: frozenset[int],
    tokens: Sequence[Token],
) -> tuple[float, frozenset[int]]:  # fmt: skip
    if owner is None or not variable.of:
        return score, places
    if tokens[owner].stem in lexicon.owners(variable, tokens):
        return score + _RIGHT_OWNER, places | {owner}
    return score - _WRONG_OWNER, places


def _size(tokens: Sequence[Token], variable: Variable, places: frozenset[int]) -> float:
    printed = [tokens[i].text.lower() for i in places if tokens[i].stem == _DIAMETER]
    if printed and variable.unit == "Pa" and "radius" in variable.words:  # of Mohr's circle
        return 1.0 if printed[0].startswith("rad") else 0.5
    if not printed or variable.unit != "m":
        return 1.0
    return (2.0 if printed[0].startswith("rad") else 1.0) / (
        2 if "radius" in variable.meaning else 1
    )


def roles_of_words(statement: Statement, topic: Topic, found: Clues) -> list[Role]:
    """The variables that some words name, the likeliest first."""
    tokens = statement.tokens
    words = lexicon.strongest(tokens, found)
    matched = {v: lexicon.match_name(v, words) for v in topic.variables.values()}
    if all(tokens[index].kind is Kind.SYMBOL for index, w in found.items() if w >= clues.OWN):
        printed = {
            tokens[index].text.replace("_", "") for index, w in found.items() if w >= clues.OWN
        }
        matched |= {
            v: (_SYMBOL_SCORE, frozenset()) for v in matched if printed & lexicon.symbols_of(v)
        }
    named = [variable for variable, (score, _) in matched.items() if score > clues.NEAR]
    owner = _owner(tokens, found, max(found, default=0), named)
    roles = []
    for variable in named:
        score, places = _with_owner(variable, owner, *matched[variable], tokens)
        roles.append(Role(variable, score, places, size=_size(tokens, variable, places)))
    return sorted(roles, key=lambda role: -role.score)


def roles_of_ask(
    statement: Statement, topic: Topic, ask: Ask, unit: Unit | None, comparing: bool
) -> list[Role]:
    """The variables that account for the name of what is asked, and fit its unit."""
    tokens = statement.tokens
    telling = {
        index
        for index in ask.head
        if tokens[index].kind is Kind.WORD
        and tokens[index].stem not in NEUTRAL
        and not (comparing and tokens[index].stem in COMPARING)
    }
    telling -= {index for index in telling if tokens[index].stem in ELEMENTS}
    needed = {index for index in telling if tokens[index].stem in MEASURES}
    if len(needed) > 1:  # the "energy" of "the distortion energy factor of safety" names a case
        cases = ", ".join(case.words for choice in topic.choices for case in choice.cases)
        needed -= lexicon.mentioned(tokens, statement.stems, cases) - {max(needed)}
    printed = {tokens[i].text.replace("_", "") for i in ask.head if tokens[i].kind is Kind.SYMBOL}
    roles = [
        role
        for role in roles_of_words(statement, topic, ask.clues)
        if needed <= role.places and (not telling or telling & role.places)
    ]
    if not telling and not roles:
        variables = topic.variables.values()
        roles = [Role(v, _SYMBOL_SCORE) for v in variables if printed & lexicon.symbols_of(v)]
    if unit and not ask.head:  # only its unit says what is asked
        roles = [role for role in roles if role.variable and conversion(unit, role.variable)] or [
            Role(variable, clues.FAR)
            for variable in topic.variables.values()
            if (found := conversion(unit, variable)) and not found.gravity
        ]
    if roles and roles[0].variable:  # "the speed of the pulley" is not the speed of the belt
        owners = lexicon.owners(roles[0].variable, tokens)
        if any(index in ask.span and tokens[index].stem in owners for index in roles[0].places):
            lead = roles[0].score - _RIGHT_OWNER
            roles = [r for r in roles if (r.variable and r.variable.of) or r.score > lead + 1e-9]
    if comparing and ratio_sides(tokens, ask.span):  # "the ratio of the new frequency to the old"
        first = next(index for index in ask.span if tokens[index].stem == "ratio")
        roles = [role for role in roles if first not in role.places]
    if unit is None or (comparing and _is_percent(unit)):
        return roles
    return [role for role in roles if role.variable and conversion(unit, role.variable)]


def assignments(
    givens: Sequence[list[Role]], asks: Sequence[list[Role]], topic: Topic, comparing: bool
) -> list[Assignment]:
    """The apt ways to give every amount and question a variable of its own, the best first.

    When two states are compared, a variable may be given once for each, and asked for as well.
    """
    slots = [*givens, *asks]
    floor = sum(roles[0].score for roles in slots) - 4 * MARGIN
    found = []
    for chosen in _combinations(slots, floor, 2 if comparing else 1):
        score = sum(role.score for role in chosen) - _OUT_OF_ORDER * _disorder(chosen, topic)
        found.append(Assignment(chosen[: len(givens)], chosen[len(givens) :], score))
    found.sort(key=lambda assignment: -assignment.score)
    return [assignment for assignment in found if assignment.score >= found[0].score - MARGIN]


def _combinations(
    slots: Sequence[list[Role]], floor: float, most: int
) -> Iterator[tuple[Role, ...]]:
    still_to_gain = [sum(roles[0].score for roles in slots[i:]) for i in range(len(slots) + 1)]
    waiting: list[tuple[tuple[Role, ...], float]] = [((), 0.0)]
    for _ in range(_MOST_TRIED):
        if not waiting:
            return
        chosen, score = waiting.pop()
        if len(chosen) == len(slots):
            yield chosen
            continue
        for role in reversed(slots[len(chosen)]):
            is_free = not role.name or sum(other.name == role.name for other in chosen) < most
            if is_free and score + role.score + still_to_gain[len(chosen) + 1] >= floor:
                waiting.append(((*chosen, role), score + role.score))


def _disorder(chosen: Sequence[Role], topic: Topic) -> int:
    """How often like variables are taken out of their declared order, or the first is passed."""
    ordered = [v for v in topic.variables.values() if Trait.IN_ORDER in v.traits]
    count = 0
    for letter in {variable.name.partition("_")[0] for variable in ordered}:
        family = [
            variable.name for variable in ordered if variable.name.partition("_")[0] == letter
        ]
        ranks = [family.index(role.name) for role in chosen if role.name in family]
        count += sum(later != earlier + 1 for earlier, later in pairwise([-1, *ranks])) > 0
    return count
