"""Labels as series that count up: 4.1, 4.2, 4.3 is one, and 5.1 begins another."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

from checkers.outline import Section

_LABEL = re.compile(r"(?P<prefix>(?:.{0,20}\D)?)(?P<number>\d{1,9})(?P<suffix>[A-Za-z]?)")


@dataclass(frozen=True, slots=True)
class Series:
    prefix: str
    members: tuple[tuple[int, int], ...]  # each number, with its position in the section


def numbered_series(section: Section) -> Iterator[Series]:
    by_prefix: dict[str, list[tuple[int, int]]] = {}
    for position, problem in enumerate(section.problems):
        if label := _LABEL.fullmatch(problem.label):
            members = by_prefix.setdefault(label["prefix"], [])
            number = int(label["number"])
            if not (label["suffix"] and members and members[-1][0] == number):  # 5b after 5a
                members.append((number, position))
    return (Series(prefix, tuple(members)) for prefix, members in by_prefix.items())
