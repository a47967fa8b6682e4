"""Which words of a sentence describe an amount, and how surely.

Grammar is used only to rank nearness: "the diameter of the shaft is 20 mm", "a shaft of 20 mm
diameter" and "20 mm in diameter" all put "diameter" first. What the words mean is the topic's
business.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from checkers.core.reading.neutral import LINKING, MEASURES, NEUTRAL, PREPOSITIONS, QUALIFIERS
from checkers.core.reading.tokens import Kind, Token
from checkers.core.reading.words import stems

Clues = dict[int, float]  # the position of a token, and its weight

OWN = 1.0  # the amount's own name
OWNER = 0.8  # "the diameter of the shaft": the shaft
NEAR = 0.55  # elsewhere in the clause
FAR = 0.25  # elsewhere in the sentence

ARTICLES = stems("a an the its their each this")
_CLAUSE_BREAKS = stems(
    ", ; and but or if when while whereas where which whose that so then assuming take"
)
_COPULAS = LINKING - stems("has have had") | {"=", ":", "as"}
_AFTER_IN = MEASURES | stems("tension compression shear bending torsion crushing size side pitch")


def is_word(token: Token) -> bool:
    """Whether ``token`` can be part of a name."""
    return (
        (token.kind in (Kind.WORD, Kind.SYMBOL) or token.is_spelled)
        and token.stem not in PREPOSITIONS
        and token.stem not in LINKING
        and token.stem not in ARTICLES
        and token.stem not in _CLAUSE_BREAKS
    )


def is_amount(token: Token) -> bool:
    return token.kind is Kind.NUMBER and not token.is_spelled


def sentence_of(tokens: Sequence[Token], at: int) -> range:
    inside = [i for i, token in enumerate(tokens) if token.sentence == tokens[at].sentence]
    return range(inside[0], inside[-1] + 1)


def groups(tokens: Sequence[Token], span: Iterable[int]) -> list[list[int]]:
    """The runs of name words in ``span``. Brackets and units do not end a run."""
    runs: list[list[int]] = [[]]
    for index in span:
        if is_word(tokens[index]):
            runs[-1].append(index)
        elif (
            tokens[index].text not in ("(", ")", "that", "which")
            and tokens[index].kind is not Kind.UNIT
        ):
            runs.append([])
    return [run for run in runs if run]


def clause_before(tokens: Sequence[Token], at: int) -> range:
    """From the last break or amount up to ``at``."""
    start = at
    while start > 0 and tokens[start - 1].sentence == tokens[at].sentence:
        before = tokens[start - 1]
        if is_amount(before) or (
            before.stem in _CLAUSE_BREAKS and not _is_inner(tokens, start, at)
        ):
            break
        start -= 1
    return range(start, at)


def _is_inner(tokens: Sequence[Token], after: int, at: int) -> bool:
    """Whether the break before ``after`` lies within the name of the amount at ``at``.

    It does in "the modulus, E = 200 GPa" and "the friction between belt and pulley is 0.3".
    """
    if tokens[after - 1].text == ",":
        rest = tokens[after:at]
        return bool(rest) and all(t.kind is Kind.SYMBOL or t.stem in _COPULAS for t in rest)
    if tokens[after - 1].stem in ("that", "which"):  # "a force that varies from"
        return after > 1 and tokens[after - 2].stem in MEASURES
    if tokens[after - 1].stem != "and":
        return False
    for token in reversed(tokens[max(0, after - 6) : after]):
        if is_amount(token) or token.text.endswith("ed"):
            return False
        if token.stem in stems("between both"):
            return True
    return False


def clues_before(tokens: Sequence[Token], span: range) -> Clues:
    """The weights of the words of a clause that ends in an amount."""
    clues: Clues = {index: NEAR for index in span if tokens[index].kind is not Kind.MARK}
    if span and tokens[span[-1]].stem in ("a", "an"):
        return clues  # "of a 2 m rod": the amount opens a name of its own
    linked = any(tokens[index].stem in _COPULAS for index in span[-4:])
    ends_in_name = bool(span) and is_word(tokens[span[-1]])
    weight = OWN
    for run in reversed(groups(tokens, span)):
        opener = _opener(tokens, run[0], span)
        has_article = run[0] - 1 in span and tokens[run[0] - 1].stem in ARTICLES
        is_definite = has_article and tokens[run[0] - 1].stem not in ("a", "an")
        is_named = not is_definite and any(tokens[index].stem in MEASURES for index in run)
        is_owner = opener in PREPOSITIONS and (
            (linked and (has_article or opener != "of") and not (is_named and opener != "of"))
            or (ends_in_name and opener == "of" and has_article)
        )
        clues.update(dict.fromkeys(run, min(weight, OWNER) if is_owner else weight))
        if not is_owner and not _is_neutral(tokens, run):
            weight = min(weight, OWNER + 0.1) if opener in ("of", "per") else NEAR
    if subject := _named_subject(tokens, span):
        clues = {index: min(weight, OWNER) for index, weight in clues.items()} | subject
    if span and tokens[span[-1]].stem in PREPOSITIONS:
        clues[span[-1]] = OWN
    return clues


def _named_subject(tokens: Sequence[Token], span: range) -> Clues:
    """The name in "the length of a rod under load is", however far it is from the amount."""
    verb = next((index for index in reversed(span) if tokens[index].stem in _COPULAS), None)
    if verb is None or any(tokens[i].stem in MEASURES for i in range(verb, span.stop)):
        return {}
    runs = groups(tokens, range(span.start, verb))
    for position, run in enumerate(runs):
        if _opener(tokens, run[0], span) in PREPOSITIONS | LINKING:
            continue
        if any(tokens[index].stem in MEASURES for index in run):
            rest = [r for r in runs[position + 1 :][:1] if tokens[r[0] - 1].stem in ("of", "per")]
            return dict.fromkeys(run, OWN) | {i: OWNER + 0.1 for r in rest for i in r}
    return {}


def _opener(tokens: Sequence[Token], first: int, span: range) -> str:
    before = (tokens[index].stem for index in range(first - 1, span.start - 1, -1))
    return next((word for word in before if word not in ARTICLES), "")


def _is_neutral(tokens: Sequence[Token], run: list[int]) -> bool:
    return all(tokens[i].kind is Kind.SYMBOL or tokens[i].stem in NEUTRAL for i in run)


def clues_after(tokens: Sequence[Token], at: int) -> Clues:
    """The weights of the words that follow an amount: its name, then a phrase that places it."""
    stop = sentence_of(tokens, at).stop
    clues: Clues = {}
    index = at + 1
    if tokens[at].unit is None and index < stop and tokens[index].unit and is_amount(tokens[index]):
        index += 1  # "six 12 mm bolts"
    if index + 1 < stop and tokens[index].stem in ("in", "of", "("):
        is_label = tokens[index].stem == "(" and tokens[index + 1].stem in QUALIFIERS
        is_name = is_label or tokens[index + 1].stem in _AFTER_IN
        index += is_name or (tokens[index].stem == "of" and is_word(tokens[index + 1]))
    weight = OWN
    while index < stop and is_word(tokens[index]) and not _starts_datum(tokens, index, stop):
        clues[index] = weight
        weight = NEAR + 0.2 if tokens[index].stem in MEASURES else weight - 0.02
        index += 1
    if index < stop and tokens[index].stem in PREPOSITIONS:
        tail = _tail(tokens, index, stop)
        clues.update(dict.fromkeys(tail, OWNER if index == at + 1 else NEAR))
    return clues


def _starts_datum(tokens: Sequence[Token], index: int, stop: int) -> bool:
    return index + 1 < stop and tokens[index + 1].text == "="


def _tail(tokens: Sequence[Token], start: int, stop: int) -> range:
    """A prepositional phrase, unless it leads up to an amount of its own: "at a speed of 3 m/s"."""
    end = start + 1
    while end < stop and (is_word(tokens[end]) or tokens[end].stem in ARTICLES):
        end += 1
    following = tokens[end : min(end + 2, stop)]
    if following and (is_amount(following[0]) or following[0].text == "="):
        return range(0)
    if len(following) == 2 and following[0].stem in _COPULAS | {"of"} and is_amount(following[1]):
        return range(0)
    return range(start, end)


def merge(*sources: Clues) -> Clues:
    merged: Clues = {}
    for source in sources:
        for index, weight in source.items():
            merged[index] = max(weight, merged.get(index, 0.0))
    return merged


def clues_of(tokens: Sequence[Token], at: int) -> Clues:
    """Everything in its sentence that may describe the amount at ``at``."""
    far = dict.fromkeys(range(sentence_of(tokens, at).start, at), FAR)
    span = clause_before(tokens, at)
    before = clues_before(tokens, span)
    if span.start > 0 and is_amount(tokens[span.start - 1]):
        for index, weight in clues_after(tokens, span.start - 1).items():
            is_linked = index + 1 == at or (index + 2 == at and tokens[index + 1].stem == "of")
            if index in before and weight > NEAR and not is_linked:
                before[index] = min(before[index], NEAR - 0.1)
        if _resumes(tokens, span) and not _has_name_after(tokens, at):
            before |= _subject(tokens, span.start - 1)
    if _is_attribute(tokens, at, span):
        last = groups(tokens, span)[-1]
        before = {i: w if i >= last[0] else min(w, FAR) for i, w in before.items()}
    elif not _has_name_after(tokens, at):
        before |= _waiting_subject(tokens, span)
    after = clues_after(tokens, at)
    is_count = tokens[at].unit is None and tokens[at].value >= 1 and tokens[at - 1].text != "="
    if is_count and after.get(at + 1) == OWN and tokens[at + 1].text.endswith("s"):
        before = {index: min(weight, OWNER - 0.1) for index, weight in before.items()}  # "4 pairs"
    return merge(far, before, after)


def _is_attribute(tokens: Sequence[Token], at: int, span: range) -> bool:
    """Whether, as in "the sag of a beam of 5 m span", an amount describes the thing before it."""
    runs = groups(tokens, span)
    if len(runs) < 2 or tokens[at - 1].stem != "of" or not _has_name_after(tokens, at):
        return False
    is_thing = not any(tokens[index].stem in MEASURES for index in runs[-1])
    return is_thing and tokens[runs[-1][0] - 1].stem in ARTICLES


def _waiting_subject(tokens: Sequence[Token], span: range) -> Clues:
    """The "sag" of "the sag of a beam of 5 m span under 2 kN is limited to", past other amounts."""
    verb = next((index for index in span if tokens[index].stem in _COPULAS - {"=", ":"}), None)
    if verb is None or verb > span.start + 1 or not is_amount(tokens[span.start - 1]):
        return {}
    opening = range(sentence_of(tokens, verb).start, verb)
    has_verb = any(tokens[index].stem in LINKING | {",", ";"} for index in opening)
    is_bare = all(tokens[index].stem in NEUTRAL for index in range(verb, span.stop))
    runs = groups(tokens, opening)
    if has_verb or not is_bare or not runs or tokens[opening.start].stem != "the":
        return {}
    is_owned = tokens[runs[0][-1] + 1].stem in ("of", "in") and (
        tokens[runs[0][-1] + 2].stem in ARTICLES
    )
    is_name = any(tokens[index].stem in MEASURES for index in runs[0])
    return dict.fromkeys(runs[0], OWN) if is_owned and is_name else {}


def _has_name_after(tokens: Sequence[Token], at: int) -> bool:
    return any(w == OWN and tokens[i].stem in MEASURES for i, w in clues_after(tokens, at).items())


def _resumes(tokens: Sequence[Token], span: range) -> bool:
    """Whether a clause takes up a subject after another amount: "the life at 5 kN is 900 h"."""
    verb = next((index for index in span if tokens[index].stem in _COPULAS - {"="}), None)
    if verb is None or any(tokens[index].stem not in NEUTRAL for index in range(verb, span.stop)):
        return False
    return len(groups(tokens, range(span.start, verb))) <= 1 and tokens[span[-1]].stem in _COPULAS


def _subject(tokens: Sequence[Token], amount: int) -> Clues:
    """The name that opens the clause of ``amount``, unless it is that amount's own."""
    span = clause_before(tokens, amount)
    runs = groups(tokens, span)
    if not runs or (len(runs) == 1 and tokens[span[-1]].stem in _COPULAS | {"of"}):
        return {}
    joined = len(runs) > 1 and _opener(tokens, runs[1][0], span) == "of"
    return dict.fromkeys(runs[0], OWN) | dict.fromkeys(runs[1] if joined else (), OWNER)


def list_items(tokens: Sequence[Token], at: int) -> list[range]:
    """The stretches parted by commas and "and" between the last amount and ``at``."""
    items: list[range] = []
    end = at
    while True:
        span = clause_before(tokens, end) if end > 0 else range(0)
        if span:
            items.insert(0, span)
        end = span.start - 1
        if (
            end < 0
            or tokens[end].stem not in ("and", ",")
            or tokens[end].sentence != tokens[at].sentence
        ):
            return items
