"""Accepted corrections as changes to files. Nothing is written here."""

from __future__ import annotations

import difflib
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from bank.confinement import lies_within
from bank.decoding import Decoded, decode, split_lines
from bank.findings import Correction
from reports.baseline import Entry, Status
from reports.edits import BankFile, Edit, NotApplicableError, TextFile
from reports.review import Item, Review


@dataclass(frozen=True, slots=True)
class FileChange:
    path: Path
    before: bytes
    after: bytes
    items: tuple[Item, ...]
    in_bank: bool

    def diff(self) -> str:
        name = str(self.path)
        old, new = (split_lines(decode(data, name).text) for data in (self.before, self.after))
        return "\n".join(difflib.unified_diff(old, new, name, name, lineterm="", n=2))


@dataclass(frozen=True, slots=True)
class Left:
    """An accepted finding that is not corrected, and why."""

    item: Item
    reason: str


def plan_fixes(
    review: Review, folders: Sequence[Path] = (Path(),)
) -> tuple[list[FileChange], list[Left]]:
    """Only files within ``folders`` are opened, whatever a bank says of its sources."""
    by_file: dict[Path, list[tuple[Item, Correction]]] = {}
    left = []
    for item in review.items:
        if item.status is Status.ACCEPTED:
            try:
                correction = _accepted_correction(item)
                by_file.setdefault(_file_of(item, correction, folders), []).append(
                    (item, correction)
                )
            except NotApplicableError as error:
                left.append(Left(item, str(error)))
    changes = []
    for path, corrections in by_file.items():
        change, refused = _change(path, corrections)
        changes += [change] if change.items else []
        left += refused
    return changes, left


def _accepted_correction(item: Item) -> Correction:
    if item.finding.correction is None:
        raise NotApplicableError("no single edit is known to mend it")
    offered = Entry.of(item.finding).correction
    # An empty one was accepted by editing the baseline, with no particular edit in view.
    if item.entry.correction not in ("", offered):
        raise NotApplicableError(f"{item.entry.correction} was accepted, but it is now {offered}")
    return item.finding.correction


def _file_of(item: Item, correction: Correction, folders: Sequence[Path]) -> Path:
    span = correction.target.line.span
    path = Path(span.stored.file if span.stored else span.file or item.finding.source)
    if not lies_within(path, folders):
        raise NotApplicableError(f"{path} lies outside the folders that were given")
    if span.stored is not None:
        return path
    if span.page is not None:
        raise NotApplicableError("a page cannot be edited; ingest it into a bank and fix that")
    if span.line is None or zipfile.is_zipfile(path):  # in a workbook the line is a row
        raise NotApplicableError("only text can be edited; ingest it into a bank and fix that")
    return path


def _change(
    path: Path, corrections: Sequence[tuple[Item, Correction]]
) -> tuple[FileChange, list[Left]]:
    before = path.read_bytes()
    decoded = decode(before, str(path))
    in_bank = corrections[0][1].target.line.span.stored is not None
    file = (BankFile if in_bank else TextFile)(decoded.text)
    wanted: dict[Edit, list[Item]] = {}
    left = []
    for item, correction in corrections:
        try:
            correction.replacement.encode(decoded.encoding)
            wanted.setdefault(file.locate(correction), []).append(item)
        except UnicodeEncodeError:
            left.append(Left(item, f"the file's encoding, {decoded.encoding}, cannot hold it"))
        except NotApplicableError as error:
            left.append(Left(item, str(error)))
    for edit in sorted(set(_overlapping(sorted(wanted)))):
        reason = "another accepted correction changes the same text differently"
        left += [Left(item, reason) for item in wanted.pop(edit)]
    items = tuple(item for items in wanted.values() for item in items)
    return FileChange(path, before, _edited(before, decoded, sorted(wanted)), items, in_bank), left


def _overlapping(edits: Sequence[Edit]) -> Iterator[Edit]:
    for index, edit in enumerate(edits):
        for later in edits[index + 1 :]:
            if later.start >= edit.end and later.start != edit.start:
                break
            yield from (edit, later)


def _edited(original: bytes, decoded: Decoded, edits: Sequence[Edit]) -> bytes:
    """Every byte outside the edits stays: the mark, the line endings and any padding at the end."""
    text = decoded.text
    padding = original[len(decoded.mark) + len(text.encode(decoded.encoding)) :]
    for edit in reversed(edits):
        text = text[: edit.start] + edit.replacement + text[edit.end :]
    return decoded.mark + text.encode(decoded.encoding) + padding
