"""The baseline file: findings that a team knows of, and an editor's decision on each.

An entry names a finding by what it says, never by its line or page, so it survives both moving.
"""

from __future__ import annotations

import json
import os
from collections.abc import Callable, Iterable, Sequence
from dataclasses import asdict, dataclass, fields, replace
from enum import StrEnum
from pathlib import Path, PurePosixPath

from bank.decoding import read_decoded
from bank.errors import InputError
from bank.findings import Finding

VERSION = 1
VERSION_KEY = "qbaudit_baseline"


class Status(StrEnum):
    NEW = "new"  # only these fail a run; a baseline holds one only for the sake of its note
    OPEN = "open"  # known, and not yet judged
    ACCEPTED = "accepted"  # a true erratum, which `qbaudit fix` may correct
    DISMISSED = "dismissed"  # no erratum


@dataclass(frozen=True, slots=True)
class Entry:
    source: str
    problem: str
    rule: str
    section: str = ""
    printed: str = ""
    expected: str = ""
    text: str = ""  # the printed line, without its white space
    correction: str = ""  # the edit that was on offer when the decision was made
    decision: Status = Status.OPEN
    note: str = ""

    @classmethod
    def of(cls, finding: Finding) -> Entry:
        edit = finding.correction
        return cls(
            source=portable_path(finding.source),
            problem=finding.problem,
            rule=finding.rule,
            section=finding.section,
            printed=finding.printed or "",
            expected=finding.expected or "",
            text="".join(finding.at.line.text.split()),
            correction=f"{edit.target.text} -> {edit.replacement}" if edit else "",
        )


def portable_path(source: str) -> str:
    """With forward slashes, and relative to the working directory where it lies below that."""
    path = Path(os.path.normpath(source))
    if path.is_absolute() and path.is_relative_to(Path.cwd()):
        path = path.relative_to(Path.cwd())
    return path.as_posix()


def same_source(one: str, other: str) -> bool:
    """Whether two paths may be one file, named from different working directories."""
    if one != other and _exists(one) and _exists(other):
        return Path(one).samefile(other)
    tails = ([p for p in reversed(PurePosixPath(path).parts) if p != ".."] for path in (one, other))
    return all(a == b for a, b in zip(*tails, strict=False))


# From the surest likeness to the loosest. An entry is spent by the first finding that it matches.
_LIKENESSES: tuple[Callable[[Entry], tuple[str, ...] | None], ...] = (
    lambda e: (e.source, e.section, e.problem, e.printed, e.expected, e.text),
    lambda e: (e.section, e.problem, e.printed, e.expected, e.text),
    lambda e: (e.printed, e.expected, e.text),  # the problem was renumbered
    lambda e: (e.problem, e.printed, e.expected) if e.printed else None,  # the line was reworded
)


def match_entries(findings: Sequence[Entry], entries: Sequence[Entry]) -> dict[int, int]:
    """For each finding that the baseline holds, by index, the index of its entry."""
    matched: dict[int, int] = {}
    for likeness in _LIKENESSES:
        spent = set(matched.values())
        waiting: dict[object, list[int]] = {}
        for index, entry in enumerate(entries):
            if index not in spent and (key := likeness(entry)):
                waiting.setdefault((entry.rule, key), []).append(index)
        for index, finding in enumerate(findings):
            alike = [] if index in matched else waiting.get((finding.rule, likeness(finding)), [])
            for candidate in alike:
                if same_source(finding.source, entries[candidate].source):
                    matched[index] = candidate
                    alike.remove(candidate)
                    break
    return matched


def dump_baseline(entries: Iterable[Entry]) -> bytes:
    content = {VERSION_KEY: VERSION, "findings": [asdict(entry) for entry in entries]}
    text = json.dumps(content, indent=2, ensure_ascii=False) + "\n"
    return text.encode(errors="backslashreplace")


def load_baseline(path: Path) -> tuple[Entry, ...]:
    """Its entries, with paths from the working directory wherever they were written from."""
    entries = _read_entries(path)
    return _moved(entries, _root_of(entries, path), Path.cwd())


def updated_baseline(path: Path, entries: Iterable[Entry]) -> bytes:
    """The content for this file, with paths from the same folder as those that it has now."""
    root = _root_of(_read_entries(path), path) if path.exists() else Path.cwd()
    return dump_baseline(_moved(tuple(entries), Path.cwd(), root))


def _root_of(entries: Sequence[Entry], path: Path) -> Path:
    """The folder from which most of their paths lead to a file; of equals, the working one."""
    sources = {entry.source for entry in entries}
    folders = (Path.cwd(), path.resolve().parent, *Path.cwd().parents)
    return max(folders, key=lambda folder: sum(_exists(folder / source) for source in sources))


def _moved(entries: tuple[Entry, ...], old: Path, new: Path) -> tuple[Entry, ...]:
    """A path that leads nowhere, as a bank's absent scan does, is a mere name and stays."""
    if old == new:
        return entries
    moved = {
        source: Path(os.path.relpath(old / source, new)).as_posix()
        for source in {entry.source for entry in entries}
        if not Path(source).is_absolute() and _exists(old / source)
    }
    return tuple(replace(e, source=moved.get(e.source, e.source)) for e in entries)


def _exists(path: Path | str) -> bool:
    return os.path.exists(path)  # noqa: PTH110  (Path.exists raises on some names)


def _read_entries(path: Path) -> tuple[Entry, ...]:
    if not path.exists():
        raise InputError(str(path), "no such baseline (--update-baseline writes one)")
    text = read_decoded(path, str(path)).text
    try:
        content = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(str(path), f"not a baseline: it is not valid JSON ({error})") from error
    version = content.get(VERSION_KEY) if isinstance(content, dict) else None
    if isinstance(version, int) and version > VERSION:
        cause = f"a baseline of version {version}; this qbaudit reads up to version {VERSION}"
        raise InputError(str(path), cause)
    if version != VERSION or not isinstance(content.get("findings"), list):
        raise InputError(str(path), f'not a baseline: it lacks "{VERSION_KEY}" or "findings"')
    return tuple(_entry(path, number, row) for number, row in enumerate(content["findings"], 1))


def _entry(path: Path, number: int, row: object) -> Entry:
    def refuse(cause: str) -> InputError:
        return InputError(str(path), f"entry {number} {cause}")

    if not isinstance(row, dict) or not all(isinstance(value, str) for value in row.values()):
        raise refuse("is not an object whose values are all strings")
    if missing := [name for name in ("source", "problem", "rule") if name not in row]:
        raise refuse(f'lacks "{missing[0]}"')
    if unknown := sorted(row.keys() - {field.name for field in fields(Entry)}):
        raise refuse(f'has the unknown key "{unknown[0]}"')
    decision = row.get("decision", Status.OPEN).strip().lower()  # people type these
    if decision not in list(Status):
        raise refuse(f'has the decision "{decision}", which is none of {", ".join(Status)}')
    return Entry(**{**row, "decision": Status(decision)})
