"""Three-way merge of a person's edits with a new reading of the source. The person wins."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from difflib import SequenceMatcher

from bank.store.fields import FIELD_ORDER, TEXT_FIELDS, Fields, Value
from bank.store.matching import match_problems


@dataclass(frozen=True, slots=True)
class Clash:
    field: str  # "" for the problem as a whole
    cause: str
    source_reads: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Merged:
    """One problem of the new file."""

    entry: int | None  # its position in the old file
    fields: Fields
    clashes: tuple[Clash, ...] = ()


@dataclass(slots=True)
class Merge:
    problems: list[Merged] = field(default_factory=list)
    left_deleted: list[Fields] = field(default_factory=list)  # by a person; changed in the source


_Hunk = tuple[int, int, tuple[str, ...]]


def merge_problems(
    base: Sequence[Fields], ours: Sequence[Fields], theirs: Sequence[Fields], commented: set[int]
) -> Merge:
    """``commented``: the positions in ``ours`` that hold a comment, and so count as edited."""
    base_of_ours = match_problems(base, ours)
    ours_of_base = {old: index for index, old in base_of_ours.items()}
    base_of_theirs = match_problems(base, theirs)
    still_printed = set(base_of_theirs.values())
    typed_in = _typed_in_before_printed(ours, theirs, base_of_ours, base_of_theirs)
    merge = Merge()
    kept: dict[int, Merged] = {}
    new_after: dict[int, list[Merged]] = {}
    last = -1
    for index, fields in enumerate(theirs):
        old = base_of_theirs.get(index)
        entry = typed_in.get(index) if old is None else ours_of_base.get(old)
        if entry is not None:
            kept[entry] = _merge_fields(
                entry, {} if old is None else base[old], ours[entry], fields
            )
            last = entry
        elif old is None:
            new_after.setdefault(last, []).append(Merged(None, fields))
        elif any(
            fields.get(name) != base[old].get(name) for name in (*TEXT_FIELDS, "options", "answer")
        ):
            merge.left_deleted.append(fields)
    merge.problems += new_after.get(-1, ())
    for index, fields in enumerate(ours):
        old = base_of_ours.get(index)
        if index in kept:
            merge.problems += [kept[index], *new_after.get(index, ())]
        elif old is None:
            merge.problems.append(Merged(index, fields))
        elif old not in still_printed and (fields != base[old] or index in commented):
            clash = Clash("", "edited here, but no longer in the source; kept")
            merge.problems.append(Merged(index, fields, (clash,)))
    return merge


def _typed_in_before_printed(
    ours: Sequence[Fields],
    theirs: Sequence[Fields],
    base_of_ours: dict[int, int],
    base_of_theirs: dict[int, int],
) -> dict[int, int]:
    """Problems that a person added and that the source now has too, from theirs to ours."""
    added = [index for index in range(len(ours)) if index not in base_of_ours]
    new = [index for index in range(len(theirs)) if index not in base_of_theirs]
    matched = match_problems([ours[i] for i in added], [theirs[i] for i in new])
    return {new[one]: added[other] for one, other in matched.items()}


def _merge_fields(entry: int, base: Fields, ours: Fields, theirs: Fields) -> Merged:
    fields: Fields = {}
    clashes = []
    for name in FIELD_ORDER:
        value, source_reads = _merge_value(base.get(name), ours.get(name), theirs.get(name))
        if value is not None:
            fields[name] = value
        if source_reads is not None:
            cause = f'"{name}" changed both here and in the source; the edit is kept'
            clashes.append(Clash(name, cause, source_reads))
    if "common_data" in fields and "common_to" not in fields:
        fields["common_to"] = ours.get("common_to") or theirs["common_to"]
    return Merged(entry, fields, tuple(clashes))


def _merge_value(
    base: Value | None, ours: Value | None, theirs: Value | None
) -> tuple[Value | None, tuple[str, ...] | None]:
    """The merged value, and on a conflict what the source has in the disputed place."""
    if ours in (base, theirs):
        return theirs, None
    if theirs == base:
        return ours, None
    if isinstance(base, str) and isinstance(ours, str) and isinstance(theirs, str):
        return _merge_text(base, ours, theirs)
    if isinstance(base, dict) and isinstance(ours, dict) and isinstance(theirs, dict):
        merged = {
            name: _merge_value(base.get(name), ours.get(name), theirs.get(name))
            for name in sorted({*ours, *theirs})
        }
        lost = tuple(f"{name}: {' '.join(m[1])}" for name, m in merged.items() if m[1] is not None)
        return {name: m[0] for name, m in merged.items() if m[0] is not None}, lost or None
    if theirs is None:
        return ours, ()
    return ours, tuple(str(theirs).split("\n"))


def _merge_text(base: str, ours: str, theirs: str) -> tuple[str, tuple[str, ...] | None]:
    rows = base.split("\n")
    hunks = _hunks(rows, ours.split("\n"))
    mine = list(hunks)
    lost: tuple[str, ...] | None = None
    for hunk in _hunks(rows, theirs.split("\n")):
        if hunk in mine:
            continue
        if any(_overlap(hunk, other) for other in mine):
            lost = (*(lost or ()), *hunk[2])
        else:
            hunks.append(hunk)
    for start, stop, new in sorted(hunks, reverse=True):
        rows[start:stop] = new
    return "\n".join(filter(None, rows)), lost


def _hunks(old: list[str], new: list[str]) -> list[_Hunk]:
    """The changes, line by line where as many lines replace as many."""
    hunks: list[_Hunk] = []
    for change, start, stop, first, last in SequenceMatcher(None, old, new).get_opcodes():
        if change == "replace" and stop - start == last - first:
            hunks += [(start + n, start + n + 1, (new[first + n],)) for n in range(stop - start)]
        elif change != "equal":
            hunks.append((start, stop, tuple(new[first:last])))
    return hunks


def _overlap(one: _Hunk, other: _Hunk) -> bool:
    return one[:2] == other[:2] or (one[0] < other[1] and other[0] < one[1])
