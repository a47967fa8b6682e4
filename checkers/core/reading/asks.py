"""Finds what a statement asks for, and in which unit."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import takewhile

from bank.units import Unit
from checkers.core.reading import clues
from checkers.core.reading.clues import Clues
from checkers.core.reading.neutral import (
    ALTERING,
    LINKING,
    MEASURES,
    NEUTRAL,
    PREPOSITIONS,
    SUBORDINATING,
)
from checkers.core.reading.scenery import ELEMENTS
from checkers.core.reading.tokens import Kind, Token
from checkers.core.reading.words import stem, stems

_COMMANDS = frozenset(
    {"find", "determine", "calculate", "compute", "estimate", "evaluate", "obtain", "predict",
     "what", "how", "which"}
)  # fmt: skip
_REQUESTS = frozenset(
    {"give", "state", "deduce", "derive", "report", "select", "specify", "choose", "establish",
     "ascertain", "assess", "recommend", "express"}
)  # fmt: skip
_THE_ANSWER = stems("answer result")
_CONDITIONS = stems("if when given assuming assume using take whose where provided while") | {";"}
_CLAUSE_STARTS = stems("then hence therefore") | {",", ";", ":"}

_VAGUE = ([stem("factor")], [stem("angle")])  # "by a factor of" does not say of what
_COMPARED = stems("ratio factor percent increase decrease change times new")


@dataclass(frozen=True, slots=True)
class Ask:
    clues: Clues
    head: tuple[int, ...]  # the words that name it; the variable must account for them all
    span: range
    unit: Unit | None
    name: frozenset[int] = frozenset()  # the head, and the "gyration" of "radius of gyration"

    def words(self, tokens: Sequence[Token]) -> str:
        return " ".join(tokens[index].text for index in self.head)


def find_asks(tokens: Sequence[Token]) -> list[Ask]:
    starts = list(_commanded(tokens)) or list(_left_open(tokens)) or list(_queried(tokens))
    starts = starts or list(_requested(tokens))
    spans = [part for start in starts for part in _conjuncts(tokens, _reach(tokens, start))]
    found = [ask for span in spans if (ask := _ask(tokens, span, spans))]
    gap = _gap(tokens)
    is_named_after = gap and any(tokens[index].stem in MEASURES for index in gap.head)
    return [gap] if gap and (is_named_after or not found) else found


def _gap(tokens: Sequence[Token]) -> Ask | None:
    """A question that is a unit in a clause: "it stores ___ J of energy", "how many kW"."""
    units = [
        index
        for index, token in enumerate(tokens)
        if token.kind is Kind.UNIT
        and (tokens[index - 1].kind is Kind.BLANK or tokens[index - 1].stem == "many")
    ]
    if len(units) != 1:
        return None
    at = units[0]
    span = clues.clause_before(tokens, at - 1)
    after = clues.clues_after(tokens, at)
    head = tuple(i for i, w in after.items() if w > clues.OWNER and tokens[i].stem not in NEUTRAL)
    before = {i: min(w, clues.OWNER) for i, w in clues.clues_before(tokens, span).items()}
    whole = range(span.start, max(after, default=at) + 1)
    return Ask(clues.merge(before, after), head, whole, tokens[at].unit, frozenset(head))


def _commanded(tokens: Sequence[Token]) -> Iterator[int]:
    """Where the object of each "find" or "what" begins."""
    last = -3
    for index, token in enumerate(tokens):
        word = token.text.lower()
        opens = index == 0 or tokens[index - 1].sentence != token.sentence
        if word not in _COMMANDS or index + 1 == len(tokens) or (word == "which" and not opens):
            continue
        is_purpose = word == "obtain" and tokens[index - 1].stem == "to"
        if index > last + 2 and not is_purpose:
            yield index + (word != "how")
        last = index


def _requested(tokens: Sequence[Token]) -> Iterator[int]:
    """Where the object of "give" or "work out" begins. These ask only if nothing else does."""
    for index, token in enumerate(tokens[:-2]):
        before = tokens[index - 1]
        opens = index == 0 or before.sentence != token.sentence or before.stem in _CLAUSE_STARTS
        pair = (token.text.lower(), tokens[index + 1].text)
        if opens and pair in (("work", "out"), ("solve", "for")):
            yield index + 2
        elif opens and pair[0] in _REQUESTS and tokens[index + 2].stem not in _THE_ANSWER:
            yield index + 1


def _left_open(tokens: Sequence[Token]) -> Iterator[int]:
    """Where the subject of a sentence that the answer completes begins."""
    if not tokens:
        return
    blank = next((i for i, token in enumerate(tokens) if token.kind is Kind.BLANK), None)
    end = len(tokens) - 1 if blank is None else blank
    sentence = clues.sentence_of(tokens, end)
    if blank is None and tokens[end].text == ")":  # data in brackets after the question
        end = max((i for i in sentence if tokens[i].text == "("), default=end + 1) - 1
        end = max(end, sentence.start)
    closing = [t for t in tokens[max(sentence.start, end - 7) : end + 1] if t.kind is not Kind.MARK]
    is_open = any(token.stem in LINKING for token in closing) or tokens[end].stem in PREPOSITIONS
    if blank is None and (not closing or not is_open or clues.is_amount(closing[-1])):
        return
    last = end - (blank is not None)
    runs = clues.groups(tokens, range(sentence.start, last))
    if tokens[last].stem == "of" and runs and [tokens[i].stem for i in runs[-1]] not in _VAGUE:
        yield runs[-1][0]  # "... has an efficiency of"
        return
    candidates = [i for i in range(sentence.start, end) if _may_open(tokens, i, sentence.start)]
    subjects = [start for start in candidates if _is_unvalued(tokens, start, end)]
    with_article = [start for start in subjects if tokens[start].stem in ("the", "its")]
    yield from (with_article or subjects)[:1]


def _queried(tokens: Sequence[Token]) -> Iterator[int]:
    """Where a bare name with a question mark begins: "Least diameter in mm?"."""
    for index, token in enumerate(tokens):
        if token.text == "?":
            first = clues.sentence_of(tokens, index).start
            opens = (i for i in range(first, index) if _may_open(tokens, i, first))
            yield from [start for start in opens if _is_unvalued(tokens, start, index)][:1]


def _may_open(tokens: Sequence[Token], index: int, first: int) -> bool:
    token = tokens[index]
    if token.stem in SUBORDINATING | _CLAUSE_STARTS | LINKING or token.kind not in (
        Kind.WORD,
        Kind.SYMBOL,
    ):
        return False
    if token.stem in stems("and or respectively other all"):
        return False
    before = tokens[index - 1]
    if index == first or before.stem in _CLAUSE_STARTS:
        return not token.text.lower().endswith(("bling", "lving", "pling"))  # "Doubling the span"
    if token.stem not in ("the", "its"):
        return False
    # The comma is often left out: "By this theory the torque is".
    after_opening = (
        tokens[first].stem in SUBORDINATING and index > first + 2 and clues.is_word(before)
    )
    is_after_noun = after_opening and (
        before.stem in MEASURES or not before.text.endswith(("ing", "s"))
    )
    return (
        clues.is_amount(before)
        or before.text.endswith("ed")
        or is_after_noun
        or before.stem in ALTERING
    )


def _is_unvalued(tokens: Sequence[Token], start: int, end: int) -> bool:
    """Whether the clause at ``start`` names something without going on to give its value."""
    span = _reach(tokens, start)
    head = _head(tokens, span)
    if not head:
        return False
    verb = next((i for i in range(head[-1], end) if tokens[i].stem in LINKING), end)
    after_head = tokens[head[-1] + 1 : head[-1] + 3]
    if after_head and (clues.is_amount(after_head[0]) or after_head[0].text == "="):
        return after_head[-1].kind is Kind.BLANK or head[-1] + 1 == end
    if (
        start > clues.sentence_of(tokens, start).start
        and span.stop <= end
        and not any(tokens[i].stem in stems("with for having") for i in range(head[-1], span.stop))
        and tokens[span.stop - 1].text == "="
        and clues.is_amount(tokens[span.stop])
    ):
        return False
    if verb > span.stop:
        return True
    return not any(clues.is_amount(token) for token in tokens[verb : min(verb + 3, end + 1)])


def _reach(tokens: Sequence[Token], start: int) -> range:
    """From ``start`` to the first condition, amount or blank."""
    stop = clues.sentence_of(tokens, start).stop
    for index in range(start + 1, stop):
        token = tokens[index]
        is_next = token.text.lower() in _COMMANDS and token.stem != "which"
        if token.stem in _CONDITIONS or token.kind is Kind.BLANK or (is_next and index > start + 1):
            return range(start, index)
        if token.text == "(" and _opens_datum(tokens[index + 1 : index + 4]):
            return range(start, index)
        if clues.is_amount(token) and tokens[index - 1].stem != "many":
            return range(start, index)
    return range(start, stop)


def _opens_datum(tokens: Sequence[Token]) -> bool:
    """As after the bracket of "find the stretch (E = 70 GPa)"."""
    return [token.text for token in tokens[1:2]] == ["="] and clues.is_amount(tokens[-1])


def _head(tokens: Sequence[Token], span: range) -> tuple[int, ...]:
    """The first group of words that says something: "value of" and "will be" do not."""
    for run in clues.groups(tokens, span):
        name = tuple(takewhile(lambda index: not _is_verb(tokens, index, run[0]), run))  # noqa: B023
        if any(tokens[index].stem not in NEUTRAL for index in name):
            return name
    return ()


def _is_verb(tokens: Sequence[Token], at: int, first: int) -> bool:
    """The "deflects" of "what load deflects the tip"."""
    if at == first or at + 1 == len(tokens) or tokens[at - 1].stem not in MEASURES:
        return False
    word, following = tokens[at].text, tokens[at + 1]
    is_inflected = word.endswith("s") and not word.endswith(("ss", "us"))
    return is_inflected and (
        following.stem in clues.ARTICLES | {"it", "out"} or clues.is_amount(following)
    )


def _conjuncts(tokens: Sequence[Token], span: range) -> list[range]:
    """The parts of "the torque and the power"."""
    parts, start = [], span.start
    for index in span[:-1]:
        if tokens[index].stem != "and" or not _head(tokens, range(start, index)):
            continue
        if any(token.stem in stems("between both") for token in tokens[start:index]):
            continue
        rest = range(index + 1, span.stop)
        head = _head(tokens, rest)
        leads_to_amount = span.stop < len(tokens) and clues.is_amount(tokens[span.stop])
        is_name = any(tokens[i].stem in MEASURES for i in head) or tokens[index + 1].stem == "the"
        if head and is_name and not (leads_to_amount and head[-1] >= span.stop - 3):
            parts.append(range(start, index))
            start = index + 1
    return [*parts, range(start, span.stop)]


def _ask(tokens: Sequence[Token], span: range, all_spans: list[range]) -> Ask | None:
    head = _head(tokens, span)
    if not head and tokens[span.start].stem == "how":  # "the diameter shrinks by how much?"
        span = clues.clause_before(tokens, span.start)
        head = _head(tokens, span)
    if not head:
        return None
    own_end = span.stop
    if span.stop < len(tokens) and clues.is_amount(tokens[span.stop]):
        datum = clues.clues_before(tokens, clues.clause_before(tokens, span.stop))
        is_linked = tokens[span.stop - 1].stem not in clues.ARTICLES  # not "to lift a 5 kN load"
        name_end = head[-1] + 2 * (tokens[head[-1] + 1].stem == "of")
        taken = [i for i, w in datum.items() if is_linked and w > clues.OWNER and i > name_end]
        own_end = min((i for i in taken if clues.is_word(tokens[i])), default=span.stop)
    weights = dict.fromkeys(range(span.start, own_end), clues.OWNER - 0.1)
    aside = next((i for i in range(head[-1], own_end) if tokens[i].text == ","), own_end)
    weights |= dict.fromkeys(range(aside, own_end), clues.FAR)
    weights |= dict.fromkeys(range(span.start, head[-1] + 1), clues.OWN)
    if all(tokens[i].stem in _COMPARED | NEUTRAL for i in head):
        subject = clues.clause_before(tokens, span.start)  # "the life rises by what factor?"
        named = _head(tokens, range(head[-1] + 1, own_end)) or _head(tokens, subject)
        weights |= dict.fromkeys(named, clues.OWN)
    following = next((other for other in all_spans if other.start == span.stop + 1), None)
    if following and not any(tokens[i].stem in MEASURES for i in head):
        weights |= dict.fromkeys(
            _head(tokens, following)[-1:], clues.OWNER
        )  # "hoop and axial stress"
    rest = clues.groups(tokens, range(head[-1] + 1, own_end))[:1]
    joined = [
        i for run in rest if run[0] == head[-1] + 2 and tokens[run[0] - 1].stem == "of" for i in run
    ]
    weights |= dict.fromkeys(joined, clues.OWN - 0.1)
    name = frozenset({*head, *(i for i in joined if tokens[i].stem not in ELEMENTS)})
    unit = _unit(tokens, span, len(all_spans) == 1)
    return Ask(weights, head, range(span.start, own_end), unit, name)


def _unit(tokens: Sequence[Token], span: range, is_alone: bool) -> Unit | None:
    sentence = clues.sentence_of(tokens, span.start)
    places = [*span]
    if is_alone:
        places += [*range(span.stop, len(tokens)), *range(sentence.start, span.start)]
    if sum(tokens[index].kind is Kind.UNIT for index in span) > 1:
        return None  # those of an empirical formula's terms
    return next((tokens[i].unit for i in places if tokens[i].kind is Kind.UNIT), None)
