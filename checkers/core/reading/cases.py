"""Settles each choice of a topic from the words of a statement and the variables it gives."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import product

from checkers.core.declare import ANY, Choice, Topic
from checkers.core.reading import lexicon
from checkers.core.reading.statement import Statement
from checkers.core.reading.words import stem

_NEGLECT = stem("neglect")


@dataclass(frozen=True, slots=True)
class Cases:
    stated: dict[str, frozenset[int]]  # each case that words select, with those words
    settled: tuple[str, ...]  # stated, implied by the data, or usual
    assumed: tuple[str, ...]  # those of them that are merely usual
    open: tuple[Choice, ...]  # conventions, of which every case is accepted
    later: dict[str, str]  # a case that gives way to another in a second state

    @property
    def conventions(self) -> frozenset[str]:
        return frozenset(case.name for choice in self.open for case in choice.cases)

    def combinations(self) -> Iterator[tuple[str, ...]]:
        for picked in product(*(choice.cases for choice in self.open)):
            yield (*self.settled, *(case.name for case in picked))


def stated_cases(statement: Statement, choice: Choice) -> dict[str, frozenset[int]]:
    """The cases of ``choice`` that the statement names, in the order that it does."""
    found, completed = {}, {}
    for case in choice.cases:
        about_neglect = _NEGLECT in lexicon.vocabulary(case.words)
        skip = () if about_neglect else statement.neglected
        if mentions := lexicon.mentions(statement.tokens, statement.stems, case.words, skip):
            found[case.name] = frozenset().union(*(mention.places for mention in mentions))
            completed[case.name] = max(mentions, key=lambda m: len(m.places)).completed
    # "Both fixed, then both hinged" is not "fixed and hinged", and that is not merely "hinged".
    simple = [
        found[case.name] for case in choice.cases if case.name in found and "&" not in case.words
    ]
    for name in sorted(found, key=lambda name: -len(found[name])):
        others = [places for other, places in found.items() if other != name]
        cover = (
            others if found[name] in simple else [places for places in others if places in simple]
        )
        if found[name] <= frozenset().union(*cover):
            del found[name]
    return {name: found[name] for name in sorted(found, key=lambda name: completed[name])}


def read_cases(
    statement: Statement, topic: Topic, variables: Collection[str], asked: frozenset[int]
) -> Cases:
    """``asked`` are the words of the question, which select a case only if no others do."""
    stated: dict[str, frozenset[int]] = {}
    for choice in topic.choices:
        named = stated_cases(statement, choice)
        stated |= {name: at for name, at in named.items() if not at <= asked} or named
    return settle_cases(topic, stated, variables)


def settle_cases(
    topic: Topic, stated: dict[str, frozenset[int]], variables: Collection[str]
) -> Cases:
    """Each choice by the case that is stated, else the first that ``variables`` imply."""
    settled, assumed, open_choices, later = [], [], [], {}
    for choice in topic.choices:
        named = [name for name in stated if any(case.name == name for case in choice.cases)]
        implied = [
            c.name for c in choice.cases if any(n in variables for n in c.implied_by.split())
        ]
        if named:
            first, *others = named
            settled.append(first)
            later.update(dict.fromkeys(others[:1], first))
            later.update(dict.fromkeys(others[1:], ""))
        elif implied:
            settled.append(implied[0])
        elif choice.unstated == ANY:
            open_choices.append(choice)
        elif choice.unstated:
            settled.append(choice.unstated)
            assumed.append(choice.unstated)
    return Cases(stated, tuple(settled), tuple(assumed), tuple(open_choices), later)
