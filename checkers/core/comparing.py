"""Ratio questions: sorts a reading into two states, and takes the answer in the form asked."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence

from checkers.core import states
from checkers.core.chain import State
from checkers.core.declare import Topic, Trait
from checkers.core.outcome import Form
from checkers.core.reading import clues, lexicon
from checkers.core.reading.factors import ratio_sides
from checkers.core.reading.neutral import MEASURES
from checkers.core.reading.readings import Datum, Reading
from checkers.core.reading.tokens import Kind
from checkers.core.reading.words import stem, stems
from checkers.core.states import Change, Unsolved

_SAMENESS = stems("same identical equal unchanged unaltered constant")
_OLD, _NEW = stems("initial old first former previous earlier"), stems("new second latter modified")
_RATIO_WORDS = stems("ratio factor times fraction")
_RELATIVE_WORDS = _RATIO_WORDS | stems("increase decrease change multiplied")
_CAPACITY = stems("can capacity allowable strength")
_CHANGE_WORDS = stems("increase decrease change")


def solve_comparison(
    reading: Reading, topic: Topic, cases: Collection[str], values: Sequence[Sequence[float]]
) -> tuple[Form, list[list[float]], State]:
    """The form of the answer, its accepted values in each trial, and the second state.

    ``values`` holds the value of every datum for each trial.
    """
    if len(reading.asked) > 1:
        raise Unsolved("two states are compared and more than one thing is asked")
    target, size = reading.targets[0], reading.asked[0].size
    solved = [
        states.solve_change(_change(reading, topic, cases, row), trial)
        for trial, row in enumerate(values)
    ]
    pairs = [
        (first.values[target] / size, second.values[target] / size) for first, second in solved
    ]
    is_symbolic = any(
        datum.given.symbol and datum.variable.name == target for datum in reading.data
    )
    form, answers = _answers(reading, pairs, is_symbolic)
    return form, answers, solved[0][1]


def _change(reading: Reading, topic: Topic, cases: Collection[str], row: Sequence[float]) -> Change:
    before: dict[str, float] = {}
    after: dict[str, float] = {}
    for datum, value in zip(reading.data, row, strict=True):
        is_later = datum.variable.name in before or _is_new_value(reading, datum)
        (after if is_later else before)[datum.variable.name] = value
    target = reading.targets[0]
    changes = {n: size for n, size in reading.comparisons.changes.items() if n not in after}
    restated = reading.comparisons.changes.items() - changes.items()  # "tripled, to 6 kN"
    if target in after or any(
        not states.is_same(after[n], before.get(n, 0) * x) for n, x in restated
    ):
        raise Unsolved("it is not clear which values belong to which state")
    if _is_asked_first(reading):
        before, after = before | after, {name: before[name] for name in after}
    later: Mapping[str, str] = {old: new for new, old in reading.cases.later.items()}
    second_cases = [later.get(case, case) for case in cases]
    held = [name for name in _held(reading) if name not in (*changes, *after, target)]
    is_capacity = Trait.DOWN in topic.variables[target].traits and bool(
        reading.statement.stems & _CAPACITY
    )
    return Change(topic, target, (cases, second_cases), before, after, changes, held, is_capacity)


def _is_new_value(reading: Reading, datum: Datum) -> bool:
    """As in "the speed is raised to 900 rpm"."""
    tokens, at = reading.statement.tokens, datum.given.at
    words = [token.stem for token in tokens[max(0, at - 2) : at]]
    if words[-1:] == ["by"]:
        raise Unsolved(f'it is not clear what "by {tokens[at].text}" is added to')
    return words[-1:] == ["to"] and words[0] in _CHANGE_WORDS


def _is_asked_first(reading: Reading) -> bool:
    """As in "what is the life at 8 kN, if it is 900 hours at 4 kN?"."""
    tokens, ask = reading.statement.tokens, reading.statement.asks[0]
    known = [d.given.at for d in reading.data if d.variable.name == reading.targets[0]]
    names = [datum.variable.name for datum in reading.data]
    twice = [datum.given.at for datum in reading.data if names.count(datum.variable.name) > 1]
    return bool(known and twice) and ask.span.start < twice[0] < known[0] and (
        tokens[twice[0] - 1].stem != "from"
    )  # fmt: skip


def _held(reading: Reading) -> list[str]:
    """The variables named beside "same", "identical" or "unchanged"."""
    tokens = reading.statement.tokens
    held: list[str] = []
    for at, token in enumerate(tokens):
        if token.stem not in _SAMENESS:
            continue
        end = at + 1
        while end < len(tokens) and (
            clues.is_word(tokens[end]) or tokens[end].stem in ("and", ",")
        ):
            end += 1
        is_before = end > at + 1 and clues.is_word(tokens[at + 1])
        span = range(at + 1, end) if is_before else clues.clause_before(tokens, at)
        for run in clues.groups(tokens, span):
            words = lexicon.strongest(tokens, dict.fromkeys(run, clues.OWN))
            scores = {
                n: lexicon.match_name(v, words)[0] for n, v in reading.topic.variables.items()
            }
            best = max(scores.values())
            if best >= clues.OWN:
                held += [name for name, score in scores.items() if score == best]
            elif words.keys() & MEASURES:
                raise Unsolved(f'no formula holds the "{reading.statement.quote(run)}" the same')
    return held


def _answers(
    reading: Reading, pairs: list[tuple[float, float]], is_symbolic: bool
) -> tuple[Form, list[list[float]]]:
    tokens, ask = reading.statement.tokens, reading.statement.asks[0]
    closing = range(ask.span.start, clues.sentence_of(tokens, ask.span.start).stop)
    is_open_ended = tokens[-1].stem in ("by", "of", ":") or tokens[-1].kind is Kind.BLANK
    span = {*ask.span, *(closing[-6:] if is_open_ended else ())} - reading.comparisons.places
    words = {tokens[index].stem for index in span - reading.asked[0].places}
    if any(old == 0 for old, _ in pairs):
        raise Unsolved("the first value is zero")
    ratios = [new / old for old, new in pairs]
    in_percent = stem("percent") in words or (ask.unit is not None and ask.unit.text == "%")
    is_absolute = is_symbolic or states.is_same(pairs[0][1], pairs[1][1])
    if is_absolute and not (words & _RATIO_WORDS or in_percent):
        is_difference = any(tokens[i].stem in _CHANGE_WORDS for i in ask.head) or "by" in {
            token.stem for token in tokens[-3:]
        }
        return Form.VALUE, [[abs(new - old) if is_difference else new] for old, new in pairs]
    said = {tokens[index].stem for index in closing} - {
        tokens[i].stem for i in reading.asked[0].places
    }
    has_amounts = any(datum.given.unit for datum in reading.data)
    wants_amount = has_amounts and not (said & _RELATIVE_WORDS or in_percent)
    if wants_amount or not states.is_same(ratios[0], ratios[1]):
        raise Unsolved(
            f"the data do not fix the {reading.topic.variables[reading.targets[0]].meaning}"
        )
    if in_percent:
        return Form.PERCENT, [[ratio - 1] for ratio in ratios]
    return Form.RATIO, [
        [ratio**way for way in _directions(reading, words, ratio)] for ratio in ratios
    ]


def _directions(reading: Reading, words: Collection[str], ratio: float) -> tuple[int, ...]:
    """1 for the second state over the first, -1 for the reverse; both if the wording is open."""
    tokens = reading.statement.tokens
    sides = ratio_sides(tokens, reading.statement.asks[0].span)
    if sides is None:
        if "ratio" in words and not _NEW.intersection(words):
            return (1, -1) if reading.comparisons.changes else (-1, 1)
        return (-1, 1) if stem("decrease") in words and ratio < 1 else (1,)
    above, below = ({tokens[index].stem for index in side} for side in sides)
    if above & _NEW or below & _OLD:
        return (1,)
    if above & _OLD or below & _NEW:
        return (-1,)
    labels = [[i for i in side if tokens[i].kind is Kind.SYMBOL] for side in sides]
    if all(labels):
        texts = [token.text for token in tokens]
        first, second = (texts.index(texts[side[-1]]) for side in labels)
        return (-1,) if first < second else (1,)
    return (1, -1)
