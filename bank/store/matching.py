"""Which problem of one version of a file is which problem of another."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Sequence

from bank.store.fields import Fields


def _place(fields: Fields) -> Hashable:
    return str(fields.get("section", "")), str(fields["label"])


def _wording(fields: Fields) -> Hashable:
    return str(fields.get("statement") or fields.get("solution", ""))


def _everything(fields: Fields) -> Hashable:
    return _place(fields), _wording(fields)


def _wording_and_options(fields: Fields) -> Hashable:
    return _wording(fields) and (_wording(fields), str(fields.get("options")))


def _working(fields: Fields) -> Hashable:
    return str(fields.get("solution", ""))


def _label(fields: Fields) -> Hashable:
    return str(fields["label"])


# Wording comes before the label, so that an edit follows its problem when a book is renumbered.
_KEYS: tuple[Callable[[Fields], Hashable], ...] = (
    _everything, _wording_and_options, _wording, _working, _place, _label,
)  # fmt: skip


def match_problems(old: Sequence[Fields], new: Sequence[Fields]) -> dict[int, int]:
    """For each position in ``new`` that has a counterpart, its position in ``old``."""
    matched: dict[int, int] = {}
    for key in _KEYS:
        taken = set(matched.values())
        waiting: dict[Hashable, deque[int]] = defaultdict(deque)
        for index, fields in enumerate(old):
            if index not in taken and (value := key(fields)):
                waiting[value].append(index)
        for index, fields in enumerate(new):
            rivals = None if index in matched else waiting.get(key(fields))
            if rivals and (len(rivals) == 1 or key in (_everything, _place)):
                matched[index] = rivals.popleft()
    return matched
