"""Writing documents into a bank, around whatever people have changed in it."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path, PurePath

from bank.atomic import DRAFTS, replace_file
from bank.collector import collector_paused
from bank.decoding import read_decoded
from bank.errors import InputError
from bank.model import Document, Problem
from bank.store import folder
from bank.store.detail import Detail, detail_name, encode_detail
from bank.store.editing import commented_entries, new_file_text, rewrite
from bank.store.fields import SCHEMA, problems_to_fields, shown
from bank.store.matching import match_problems
from bank.store.merging import Merge, merge_problems
from bank.store.parsing import DETAIL_NAME
from bank.store.tree import parse_tree

_MARKER_TEXT = (
    f"# A qbaudit bank: each YAML file here holds one document's problems.\nschema: {SCHEMA}\n"
)
_GIT_FILES = {
    ".gitignore": f"lock\n{DRAFTS}\n",
    ".gitattributes": "*.jsonl -diff -text linguist-generated\n",
}
_MAX_NAME = 60


@dataclass(frozen=True, slots=True)
class Conflict:
    """A person's edit that the source now contradicts. The edit is kept."""

    file: str
    line: int | None
    problem: str
    cause: str

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return f"{place}: conflict in problem {self.problem}: {self.cause}"


@dataclass(frozen=True, slots=True)
class BankUpdate:
    """Counts of problems, and the conflicts."""

    added: int = 0
    changed: int = 0
    removed: int = 0
    unchanged: int = 0
    conflicts: tuple[Conflict, ...] = ()

    def __add__(self, other: BankUpdate) -> BankUpdate:
        return BankUpdate(
            self.added + other.added,
            self.changed + other.changed,
            self.removed + other.removed,
            self.unchanged + other.unchanged,
            self.conflicts + other.conflicts,
        )

    def __str__(self) -> str:
        summary = (
            f"Problems: {self.added} added, {self.changed} changed, {self.removed} removed, "
            f"{self.unchanged} unchanged. Conflicts: {len(self.conflicts)}."
        )
        return "\n".join([*map(str, self.conflicts), summary])


def update_bank(path: Path, documents: Iterable[Document]) -> BankUpdate:
    """Create or update the bank. Each document's file changes whole or not at all."""
    try:
        _refuse_other_folders(path)
        with folder.locked(path), collector_paused():
            _prepare(path)
            files = _Files(path)
            try:
                return sum((_store(files, document) for document in documents), BankUpdate())
            finally:
                with suppress(OSError):
                    _sweep(path)
    except OSError as error:
        raise InputError(
            str(path), f"cannot be written: {(error.strerror or '').lower()}"
        ) from error


def _refuse_other_folders(bank: Path) -> None:
    """Making a bank of a folder of documents would hide them from later checks."""
    if bank.is_file():
        raise InputError(str(bank), "a bank is a folder, and this is a file")
    if (bank / folder.MARKER).is_file():
        folder.open_file(bank / folder.MARKER)  # refuses a newer schema
    elif bank.exists() and not folder.is_bank(bank):
        other = next((p for p in bank.iterdir() if not folder.may_lie_in_bank(p)), None)
        if other and not (bank / folder.MARKER).is_file():
            raise InputError(str(bank), f"not a bank, and it holds {other.name}; name a new folder")


def _prepare(bank: Path) -> None:
    wanted = {bank / folder.DETAIL_FOLDER / name: text for name, text in _GIT_FILES.items()}
    for path, text in {bank / folder.MARKER: _MARKER_TEXT, **wanted}.items():
        if not path.exists():
            replace_file(path, text.encode())


class _Files:
    """Which file of the bank holds which source."""

    def __init__(self, bank: Path) -> None:
        self.bank = bank
        paths = folder.bank_files(bank)
        self._taken = {path.name.casefold() for path in paths}
        self._by_source: dict[str, list[Path]] = {}
        for path in paths:
            if source := _head_field(path, "source"):
                self._by_source.setdefault(PurePath(shown(source)).name, []).append(path)

    def origin(self, source: str) -> str:
        try:
            return Path(
                os.path.relpath(os.path.realpath(source), os.path.realpath(self.bank))
            ).as_posix()
        except ValueError:  # on another drive
            return source

    def find(self, source: str) -> tuple[Path, folder.Opened] | None:
        """The same file as before, or failing that one whose name is given the same way."""
        spelled_alike = None
        for path in self._by_source.get(PurePath(shown(source)).name, ()):
            origin = folder.origin_of(path, _head_field(path, "ingested"))
            if origin == self.origin(source):
                return path, folder.open_file(path)
            alike = os.path.normpath(_head_field(path, "source")) == os.path.normpath(source)
            if alike and not (origin and (self.bank / origin).exists()):
                spelled_alike = path
        return (spelled_alike, folder.open_file(spelled_alike)) if spelled_alike else None

    def create(self, source: str) -> Path:
        stem = re.sub(r"[^\w-]+", "-", PurePath(source).stem).strip("-")[:_MAX_NAME] or "problems"
        name, count = f"{stem}.yaml", 1
        while name.casefold() in self._taken:
            count += 1
            name = f"{stem}-{count}.yaml"
        self._taken.add(name.casefold())
        self._by_source.setdefault(PurePath(shown(source)).name, []).append(self.bank / name)
        return self.bank / name


def _head_field(path: Path, name: str) -> str:
    """Read from its own line where that is possible, to spare parsing every file of the bank."""
    head = folder.head_of(path)
    if found := re.search(rf"^{name} *:(.*)", head, re.MULTILINE):
        with suppress(InputError):
            node = parse_tree(found[1], str(path))
            if node and isinstance(node.value, str) and node.value:
                return node.value
    if not re.search(rf"\b{name}\W? *:", head):
        return ""
    return getattr(folder.open_file(path).file, name) or ""


def _store(files: _Files, document: Document) -> BankUpdate:
    document = replace(document, problems=tuple(document.problems))  # a merge needs them at hand
    found = files.find(document.source)
    if found:
        return _merge_into(*found, Detail(document, files.origin(document.source)))
    path = files.create(document.source)
    name = _write_detail(path, Detail(document, files.origin(document.source)))
    text = new_file_text(shown(document.source), name, list(problems_to_fields(document.problems)))
    replace_file(path, text.encode())
    return BankUpdate(added=len(document.problems))


def _write_detail(path: Path, detail: Detail) -> str:
    content = encode_detail(detail)
    name = detail_name(content)
    target = folder.detail_path(path, name)
    if not target.exists():
        target.parent.mkdir(exist_ok=True)
        replace_file(target, content)
    return name


def _merge_into(path: Path, opened: folder.Opened, detail: Detail) -> BankUpdate:
    file = opened.file
    before = opened.detail.document if opened.detail else Document("", ())
    document = _with_unread_pages_kept(detail.document, before)
    with suppress(OSError, ValueError):
        if before.source and Path(before.source).samefile(document.source):
            document = replace(document, source=before.source)  # spelt as it was, for a clean diff
    ours = [entry.fields for entry in file.entries]
    base, theirs = (list(problems_to_fields(d.problems)) for d in (before, document))
    merge = merge_problems(base, ours, theirs, commented_entries(file))
    name = _write_detail(path, replace(detail, document=document))
    written = rewrite(file, shown(document.source), name, merge.problems)
    if written.text != file.text:
        if read_decoded(path, file.name) != opened.decoded:
            raise InputError(file.name, "was saved while it was being updated; ingest again")
        replace_file(path, _encoded_as_before(written.text, opened))
    conflicts = [
        Conflict(file.name, line, str(merged.fields["label"]), clash.cause)
        for line, merged, clash in written.clashes
    ]
    cause = "deleted here, but changed in the source; left deleted"
    conflicts += [Conflict(file.name, None, str(f["label"]), cause) for f in merge.left_deleted]
    return replace(_counts(merge, opened), conflicts=tuple(conflicts))


def _with_unread_pages_kept(document: Document, before: Document) -> Document:
    """A page that failed this time is no reason to drop what was read from it before."""
    pages = {unread.page for unread in document.unread} - {None}
    if not pages:
        return document
    matched = match_problems(*(list(problems_to_fields(d.problems)) for d in (before, document)))
    position = {old: index for index, old in matched.items()}
    problems = [[problem] for problem in document.problems]
    leading: list[Problem] = []
    last = leading
    for index, old in enumerate(before.problems):
        lines = old.statement + (old.solution or ())
        lost = bool(pages & {old.span.page, *(line.span.page for line in lines)})
        if index in position:
            last = problems[position[index]]
            last[0] = old if lost else last[0]
        elif lost:
            last.append(old)
    return replace(document, problems=(*leading, *(p for group in problems for p in group)))


def _encoded_as_before(text: str, opened: folder.Opened) -> bytes:
    decoded = opened.decoded
    if "\r\n" in decoded.text:
        text = text.replace("\n", "\r\n")
    return decoded.mark + text.encode(decoded.encoding) if decoded.mark else text.encode()


def _counts(merge: Merge, opened: folder.Opened) -> BankUpdate:
    entries = opened.file.entries
    same = [m.fields == entries[m.entry].fields for m in merge.problems if m.entry is not None]
    return BankUpdate(
        added=len(merge.problems) - len(same),
        changed=same.count(False),
        removed=len(entries) - len(same),
        unchanged=same.count(True),
    )


def _sweep(bank: Path) -> None:
    """Remove detail that no file names any more, and what a killed run left half written."""
    paths = folder.bank_files(bank)
    named = {name for path in paths for name in folder.detail_names_in(path)}
    for parent in {path.parent for path in paths}:
        details = folder.inside(bank, parent / folder.DETAIL_FOLDER)
        stale = [
            p
            for p in details.glob("*.jsonl")
            if DETAIL_NAME.fullmatch(p.stem) and p.stem not in named
        ]
        for path in (*stale, *details.glob(DRAFTS), *parent.glob(DRAFTS)):
            path.unlink(missing_ok=True)
