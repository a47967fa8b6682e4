"""Sentences that may change the model although each of their words is ordinary."""

from __future__ import annotations

from checkers.core.reading import clues, lexicon
from checkers.core.reading.neutral import ACTIONS
from checkers.core.reading.readings import Reading
from checkers.core.reading.scenery import ELEMENTS, THINGS
from checkers.core.reading.tokens import Kind
from checkers.core.reading.words import stem, stems

_PHYSICAL = ACTIONS | ELEMENTS | THINGS | stems("force torque moment weight mass support pressure")
_MATERIAL = stem("material")


def unread_aside(reading: Reading) -> str | None:
    """A sentence that tells of a part or a load, and from which the reading took nothing.

    "Tie rods carry the end load" gives no amount, asks nothing and selects no case. Its author
    had a reason to write it. Sentences before the first amount only set the scene.
    """
    statement = reading.statement
    tokens = statement.tokens
    cues = lexicon.mentions(tokens, statement.stems, reading.topic.cues)
    taken = {
        *sorted(cue.completed for cue in cues)[:1],
        # These name a quantity, or say what a part is made of.
        *(i for i, t in enumerate(tokens) if t.kind is Kind.SYMBOL or t.stem == _MATERIAL),
        *(given.at for given in statement.givens),
        *(index for ask in statement.asks for index in ask.span),
        *(index for places in reading.cases.stated.values() for index in places),
        *reading.comparisons.places,
        *statement.neglected,
    }
    read = {tokens[index].sentence for index in taken}
    start = min((given.at for given in statement.givens), default=len(tokens))
    for index, token in enumerate(tokens[start:], start):
        if token.sentence not in read and token.stem in _PHYSICAL:
            return statement.quote(set(clues.sentence_of(tokens, index)))
    return None
