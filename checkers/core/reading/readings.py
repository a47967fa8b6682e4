"""Every way in which a topic accounts for a whole statement."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import IntEnum, auto
from itertools import pairwise

from bank.units import Unit
from checkers.core.declare import Formula, Topic, Trait, Variable
from checkers.core.reading import clues, coverage, lexicon, roles
from checkers.core.reading.asks import Ask
from checkers.core.reading.cases import Cases, read_cases
from checkers.core.reading.clues import Clues
from checkers.core.reading.factors import Factor, ratio_sides
from checkers.core.reading.neutral import COMPARING, MEASURES, NEUTRAL
from checkers.core.reading.roles import Assignment, Role
from checkers.core.reading.scenery import ELEMENTS
from checkers.core.reading.statement import Given, Statement
from checkers.core.reading.tokens import Kind
from checkers.core.reading.words import stem, stems

ASKED_RATIO = Variable("ratio_asked", "ratio", "")
_CHANGE = stems("change increase decrease")
_UNTELLING = NEUTRAL | stems("tension compression")
_DRIVE_ROLES = stems("driver driven input output follower")
_RELATIVE = stems("ratio factor times percent")
_LATER = stems("second latter")
_SECOND_STATE = COMPARING | stems("if when made becomes than")
_CLEAR_LEAD = 0.15  # by which a variable must beat the next, where no unit helps to tell them apart


class Progress(IntEnum):
    """How far a topic got with a statement. One with foreign words stays below them all."""

    STATES = 2
    QUESTION = auto()
    AMOUNTS = auto()
    WORDS = auto()
    SOLVING = auto()
    TORN = auto()  # it solves the statement in two ways


class NoReading(Exception):  # noqa: N818
    """Why a topic does not fit. ``progress`` ranks the reasons: the furthest is reported."""

    def __init__(self, reason: str, progress: float) -> None:
        super().__init__(reason)
        self.reason = reason
        self.progress = progress


@dataclass(frozen=True, slots=True)
class Datum:
    given: Given
    role: Role
    variable: Variable


@dataclass(slots=True)
class Comparisons:
    """What a statement says by comparison and not by value."""

    relations: list[Formula] = field(default_factory=list)  # between two variables
    changes: dict[str, float] = field(default_factory=dict)  # the factor from one state to the next
    roles: list[Role] = field(default_factory=list)
    places: set[int] = field(default_factory=set)

    def relate(self, subject: Role, size: float, other: Role, words: str) -> None:
        text = f"{subject.name} = {size * subject.size / other.size:.10g}*{other.name}"
        self.relations.append(Formula(f'from "{words}"', text, ""))
        self.roles += [subject, other]


@dataclass(frozen=True, slots=True)
class Reading:
    statement: Statement
    topic: Topic
    data: tuple[Datum, ...]
    asked: tuple[Role, ...]
    cases: Cases
    comparisons: Comparisons
    comparing: bool  # two states of one thing are set side by side
    score: float

    @property
    def units(self) -> tuple[Unit, ...]:
        return tuple(datum.given.unit for datum in self.data if datum.given.unit)

    @property
    def targets(self) -> tuple[str, ...]:
        return tuple(role.name for role in self.asked)


def readings(
    statement: Statement, topic: Topic, free: frozenset[int], units: Sequence[Unit | None]
) -> list[Reading]:
    """The apt readings, the best first. ``units`` are those that the options are written in."""
    comparisons = Comparisons()
    for factor in statement.factors:
        _read_factor(statement, topic, factor, comparisons)
    givens = [g for g in statement.givens if not _read_ratio(statement, topic, g, comparisons)]
    slots = [roles.roles_of_given(statement, topic, given) for given in givens]
    for given, slot in zip(givens, slots, strict=True):
        if not slot:
            amount = statement.tokens[given.at].text
            raise NoReading(
                f'"{amount}" may matter, and no formula for {topic.name} takes it', Progress.AMOUNTS
            )
    found: list[Reading] = []
    failures: list[NoReading] = []
    for comparing in (True,) if comparisons.changes else (False, True):
        try:
            asks = list(_ask_slots(statement, topic, units, comparisons, comparing))
        except NoReading as failure:
            failures.append(failure)
            continue
        for assignment in roles.assignments(slots, asks, topic, comparing):
            try:
                found.append(
                    _reading(statement, topic, givens, assignment, comparisons, comparing, free)
                )
            except NoReading as failure:
                failures.append(failure)
    if found:
        # If "the fork's thickness" leads nowhere, it is not therefore the thickness of the eye.
        return [r for r in found if _is_as_faithful(r, found[0])]
    clash = NoReading(f"two amounts would be the same variable of {topic.name}", Progress.AMOUNTS)
    raise max(failures, key=lambda failure: failure.progress, default=clash)


def _is_as_faithful(reading: Reading, best: Reading) -> bool:
    is_as_apt = reading.score > best.score - _CLEAR_LEAD
    return is_as_apt or reading.comparing != best.comparing or _naming(reading) >= _naming(best)


def _naming(reading: Reading) -> set[tuple[int, int]]:
    """Each amount, with each telling word that its variable takes from beside it."""
    tokens = reading.statement.tokens
    return {
        (datum.given.at, index)
        for datum in reading.data
        for index in datum.role.places
        if datum.given.clues.get(index, 0) >= clues.OWNER and tokens[index].stem not in _UNTELLING
    }


def _sole_role(
    statement: Statement, topic: Topic, words: Clues, unit: str | None = None
) -> Role | None:
    found = roles.roles_of_words(statement, topic, words)
    found = [role for role in found if role.variable and unit in (None, role.variable.unit)]
    name = {index for index in _own(words) if statement.tokens[index].stem in MEASURES}
    found = [role for role in found if not name or name & role.places]
    rivals = [role.variable for role in found if role.score > found[0].score - _CLEAR_LEAD]
    is_sequence = all(variable and Trait.IN_ORDER in variable.traits for variable in rivals)
    return found[0] if len(rivals) == 1 or (rivals and is_sequence and unit is None) else None


def _pair(
    statement: Statement, topic: Topic, first: Clues, second: Clues
) -> tuple[Role, Role] | None:
    """Two different variables of one dimension."""
    subject = _sole_role(statement, topic, first)
    unit = subject.variable.unit if subject and subject.variable else None
    other = _sole_role(statement, topic, second, unit)
    return (subject, other) if subject and other and subject.name != other.name else None


def _read_factor(statement: Statement, topic: Topic, factor: Factor, into: Comparisons) -> None:
    into.places.update(factor.places)
    words = statement.quote({*factor.places, *factor.object, *_own(factor.subject)})
    if not factor.is_change and _is_about_scenery(statement, topic, factor.object):
        return
    pair = None if factor.is_change else _pair(statement, topic, factor.subject, factor.object)
    if pair:
        into.relate(pair[0], factor.value, pair[1], words)
        return
    role = _sole_role(statement, topic, factor.object) or _sole_role(
        statement, topic, factor.subject
    )
    if role is None or role.name in into.changes or factor.value <= 0 or factor.value == 1:
        raise NoReading(f'it is not clear what "{words}" applies to', Progress.AMOUNTS)
    if not factor.is_change and statement.stems.isdisjoint(_SECOND_STATE):
        raise NoReading(f'it is not clear what "{words}" is compared with', Progress.AMOUNTS)
    is_backwards = not factor.is_change and _measures_first_by_second(statement, factor)
    into.changes[role.name] = 1 / factor.value if is_backwards else factor.value
    into.roles.append(role)


def _measures_first_by_second(statement: Statement, factor: Factor) -> bool:
    """As in "the first is twice as long as the second", or "A ... as B" where A came first."""
    tokens = statement.tokens
    start = factor.places[0]
    own = range(clues.sentence_of(tokens, start).start, start)
    other = [index for index in factor.object if index > start]
    if any(tokens[i].stem in _LATER for i in other):
        return True
    texts = [token.text for token in tokens]
    labels = [
        [texts.index(texts[i]) for i in sorted(side) if tokens[i].kind is Kind.SYMBOL]
        for side in (own, other)
    ]
    return all(labels) and labels[0][-1] < labels[1][-1]


def _is_about_scenery(statement: Statement, topic: Topic, words: Clues) -> bool:
    """As in "as long as the hub is thick": a size that no formula of the topic holds."""
    owners = {statement.tokens[i].stem for i, weight in words.items() if weight < clues.OWN}
    names = ", ".join(f"{v.meaning}, {v.words}, {v.of}" for v in topic.variables.values())
    return bool(owners & ELEMENTS - lexicon.vocabulary(f"{topic.cues}, {names}"))


def _own(words: Clues) -> list[int]:
    return [index for index, weight in words.items() if weight >= clues.OWN]


def _read_ratio(statement: Statement, topic: Topic, given: Given, into: Comparisons) -> bool:
    """Takes "the ratio of A to B is 3" as a relation, if the topic knows both A and B."""
    span = clues.clause_before(statement.tokens, given.at)
    sides = None if given.unit or given.symbol else ratio_sides(statement.tokens, span)
    pair = sides and _pair(statement, topic, *sides)
    if not pair:
        return False
    into.relate(pair[0], given.value, pair[1], statement.quote({*span, given.at}))
    return True


def _ask_slots(
    statement: Statement, topic: Topic, units: Sequence[Unit | None], comparisons: Comparisons,
    comparing: bool,
) -> Iterator[list[Role]]:  # fmt: skip
    for position, ask in enumerate(statement.asks):
        unit = ask.unit or (units[position] if len(units) == len(statement.asks) else None)
        found = roles.roles_of_ask(statement, topic, ask, unit, comparing)
        if not found and not comparing and len(statement.asks) == 1:
            found = _asked_ratio(statement, topic, ask, comparisons)
        if not found:
            name = ask.words(statement.tokens)
            raise NoReading(f'no formula for {topic.name} gives the "{name}"', Progress.QUESTION)
        yield found


def _asked_ratio(statement: Statement, topic: Topic, ask: Ask, into: Comparisons) -> list[Role]:
    sides = ratio_sides(statement.tokens, ask.span)
    pair = sides and _pair(statement, topic, *sides)
    if not pair or not any(statement.tokens[index].stem == "ratio" for index in ask.head):
        return []
    above, below = pair
    text = f"{ASKED_RATIO.name} = {below.size / above.size:g}*{above.name}/{below.name}"
    into.relations.append(Formula("the ratio asked for", text, ""))
    into.roles += pair
    return [Role(ASKED_RATIO, clues.OWN, frozenset(ask.head) | above.places | below.places)]


def _reading(
    statement: Statement, topic: Topic, givens: Sequence[Given], assignment: Assignment,
    comparisons: Comparisons, comparing: bool, free: frozenset[int],
) -> Reading:  # fmt: skip
    data = tuple(
        Datum(given, role, role.variable)
        for given, role in zip(givens, assignment.givens, strict=True)
        if role.variable
    )
    used = [*assignment.givens, *comparisons.roles]
    asked = frozenset().union(*(role.places for role in assignment.asks))
    cases = read_cases(statement, topic, {role.name for role in (*used, *assignment.asks)}, asked)
    if (cases.later and not comparing) or "" in cases.later.values():
        raise NoReading(
            f"the statement names more than one case: {', '.join(cases.stated)}", Progress.WORDS
        )
    names = [datum.variable.name for datum in data]
    if comparing and not _sets_two_states(statement, names, assignment, comparisons, cases):
        raise NoReading(f"two amounts would be the same variable of {topic.name}", Progress.STATES)
    settled = {*free, *statement.spent, *comparisons.places, *(datum.given.at for datum in data)}
    stated = frozenset().union(*cases.stated.values())
    left = coverage.unaccounted(statement, topic, settled, stated, used, assignment.asks, comparing)
    if left:
        raise NoReading(unused_words(statement, left), Progress.WORDS)
    _refuse_neglected(statement, data)
    _refuse_reversed_drive(statement, data)
    _refuse_split_list(statement, data)

    return Reading(
        statement, topic, data, assignment.asks, cases, comparisons, comparing, assignment.score
    )


def _refuse_reversed_drive(statement: Statement, data: Sequence[Datum]) -> None:
    """The library takes the pinion for the driver. Where the gear drives, "driven" misleads."""
    tokens = statement.tokens
    verbs = [index for index, token in enumerate(tokens) if token.stem == stem("drives")]
    if not verbs or not statement.stems & _DRIVE_ROLES:
        return
    for datum in data:
        at = datum.given.at
        is_subject = at < verbs[0] and tokens[at].sentence == tokens[verbs[0]].sentence
        if is_subject and stem("driven") in lexicon.owners(datum.variable, tokens):
            raise NoReading("it is not clear which member drives", Progress.AMOUNTS)


def _refuse_split_list(statement: Statement, data: Sequence[Datum]) -> None:
    """Both of "friction radii 60 mm and 90 mm" are friction radii, or neither is."""
    tokens = statement.tokens
    for first, second in pairwise(data):
        shared = {*_own(first.given.clues)} & {*_own(second.given.clues)}
        is_list = second.given.at == first.given.at + 2 and tokens[first.given.at + 1].stem == "and"
        is_plural = any(tokens[i].text in ("radii", "diameters") for i in shared)
        if is_list and is_plural and shared & (first.role.places ^ second.role.places):
            raise NoReading(
                f'it is not clear what "{statement.quote(shared)}" are', Progress.AMOUNTS
            )


def _refuse_neglected(statement: Statement, data: Sequence[Datum]) -> None:
    """A correction that is both given and to be neglected is not for the solver to decide."""
    words = lexicon.strongest(statement.tokens, dict.fromkeys(statement.neglected, clues.OWN))
    for datum in data:
        variable = datum.variable
        is_correction = variable.default is not None or Trait.ESSENTIAL in variable.traits
        shared = words.keys() & lexicon.vocabulary(variable.meaning) - MEASURES
        if is_correction and shared:
            raise NoReading(
                f"the {variable.meaning} is given, and may be meant to be neglected", Progress.WORDS
            )


def unused_words(statement: Statement, places: Sequence[int]) -> str:
    words = list(dict.fromkeys(statement.tokens[index].text for index in places))
    listed = ", ".join(f'"{word}"' for word in words[:4])
    return f"words that may change the model went unused: {listed}"


def _sets_two_states(
    statement: Statement,
    given: Sequence[str],
    assignment: Assignment,
    comparisons: Comparisons,
    cases: Cases,
) -> bool:
    """Whether something changes, and the question is how another thing changes with it.

    Two diameters alone are not two states: they may be the steps of one shaft.
    """
    if comparisons.changes:
        return True
    ask, role = statement.asks[0], assignment.asks[0]
    start = clues.sentence_of(statement.tokens, ask.span.start)
    words = {statement.tokens[index].stem for index in start if index not in role.places}
    is_change = any(statement.tokens[index].stem in _CHANGE for index in {*ask.head} - role.places)
    is_relative = role.name in given or bool(words & _RELATIVE) or is_change
    return is_relative and (bool(cases.later) or len(set(given)) < len(given))
