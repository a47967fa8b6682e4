"""A merge written into the file's own text, so that comments and layout outlive it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from bank.errors import InputError
from bank.store.fields import FIELD_ORDER, Fields
from bank.store.merging import Clash, Merged
from bank.store.parsing import BankFile, Entry, parse_bank_file
from bank.store.tree import Node
from bank.store.writing import INDENT, comment_lines, field_lines, head_lines, problem_lines

_QUOTED_OR_COMMENT = re.compile(
    r"""(?<![^\s\[{,])(?:'(?:[^']|'')*'|"(?:[^"\\]|\\.)*")|(?<!\S)(?P<comment>#.*)"""
)


@dataclass(frozen=True, slots=True)
class Rewritten:
    text: str
    clashes: tuple[tuple[int, Merged, Clash], ...]  # each with the line of its comment


def new_file_text(source: str, ingested: str, problems: Sequence[Fields]) -> str:
    lines = [*head_lines(source, ingested), "problems:"]
    for fields in problems:
        lines += ["", *problem_lines(fields)]
    return "\n".join(lines) + "\n"


def commented_entries(file: BankFile) -> set[int]:
    editor = _Editor(file)
    return {index for index in range(len(file.entries)) if editor.comments_of(index)}


def rewrite(file: BankFile, source: str, ingested: str, problems: Sequence[Merged]) -> Rewritten:
    """Edit in place; where the layout defeats that, lay the file out anew around its comments."""
    editor = _Editor(file)
    lines = editor.in_place(source, ingested, problems) if editor.is_block_style else []
    written = _parsed_if_right(lines, file.name, ingested, problems)
    if written is None:
        lines = editor.afresh(source, ingested, problems)
        written = parse_bank_file(_joined(lines), file.name)
    notes: dict[int, list[tuple[Merged, Clash, int]]] = {}
    for entry, merged in zip(written.entries, problems, strict=True):
        for clash in merged.clashes:
            node = entry.nodes.get(clash.field)
            at = node.key.line if node and node.key else entry.node.line
            column = len(lines[at - 1]) - len(lines[at - 1].lstrip())
            notes.setdefault(at, []).append((merged, clash, column))
    noted: list[str] = []
    clashes = []
    for number, line in enumerate(lines, 1):
        for merged, clash, column in notes.get(number, ()):
            clashes.append((len(noted) + 1, merged, clash))
            quoted = (f"  the source has: {row}" for row in clash.source_reads)
            noted += comment_lines([f"CONFLICT: {clash.cause}", *quoted], column)
        noted.append(line)
    return Rewritten(_joined(noted), tuple(clashes))


def _joined(lines: Sequence[str]) -> str:
    return "\n".join(lines) + "\n"


def _parsed_if_right(
    lines: Sequence[str], name: str, ingested: str, problems: Sequence[Merged]
) -> BankFile | None:
    try:
        written = parse_bank_file(_joined(lines), name)
    except InputError:
        return None
    same = [entry.fields for entry in written.entries] == [merged.fields for merged in problems]
    return written if same and written.ingested == ingested else None


class _Editor:
    """Line numbers here count from 1, and ranges include both ends."""

    def __init__(self, file: BankFile) -> None:
        self._file = file
        self._lines = file.text.removesuffix("\n").split("\n")
        self._literal = {line for entry in file.entries for line in _block_text_lines(entry.node)}
        problems = file.head.get("problems")
        self._opening = problems.key.line if problems and problems.key else 0
        self._ends = [self._trimmed(entry.node.line, entry.node.end) for entry in file.entries]
        self.is_block_style = bool(problems and not problems.style and file.entries) and all(
            self._lines[entry.node.line - 1].lstrip().startswith("- ") for entry in file.entries
        )

    def _between(self, first: int, last: int) -> list[str]:
        return self._lines[first - 1 : last]

    def _trimmed(self, first: int, last: int) -> int:
        last = min(last, len(self._lines))
        while last > first and not self._lines[last - 1].strip():
            last -= 1
        return last

    def _start_of(self, index: int) -> int:
        """A problem owns the comments and blank lines above it."""
        return (self._ends[index - 1] if index else self._opening) + 1

    def _comments(self, first: int, last: int, column: int) -> list[str]:
        return [
            " " * column + found["comment"]
            for number, line in enumerate(self._between(first, last), first)
            if "#" in line and number not in self._literal
            for found in _QUOTED_OR_COMMENT.finditer(line)
            if found["comment"]
        ]

    def comments_of(self, index: int, column: int = INDENT) -> list[str]:
        return self._comments(self._start_of(index), self._ends[index], column)

    def afresh(self, source: str, ingested: str, problems: Sequence[Merged]) -> list[str]:
        lines = [*self._comments(1, self._opening, 0), *head_lines(source, ingested), "problems:"]
        for merged in problems:
            comments = [] if merged.entry is None else self.comments_of(merged.entry)
            lines += ["", *comments, *problem_lines(merged.fields)]
        return lines + self._comments(self._start_of(len(self._ends)), len(self._lines), 0)

    def in_place(self, source: str, ingested: str, problems: Sequence[Merged]) -> list[str]:
        first = self._lines[self._file.entries[0].node.line - 1]
        dash = len(first) - len(first.lstrip())
        lines = self._head(source, ingested)
        for merged in problems:
            if merged.entry is None:
                lines += ["", *problem_lines(merged.fields, dash)]
            else:
                lines += self._problem(merged.entry, merged.fields, dash)
        return lines + self._between(self._ends[-1] + 1, len(self._lines))

    def _head(self, source: str, ingested: str) -> list[str]:
        lines = self._between(1, self._opening)
        for name, value in (("source", source), ("ingested", ingested)):
            node = self._file.head.get(name)
            if node is None:
                lines[-1] = "\n".join([*field_lines(name, value, 0), lines[-1]])
            elif node.value != value and node.line < self._opening:
                comments = self._comments(node.line, node.line, 0)
                lines[node.line - 1] = "  ".join([*field_lines(name, value, 0), *comments])
        return "\n".join(lines).split("\n")

    def _problem(self, index: int, fields: Fields, dash: int) -> list[str]:
        entry, start, end = self._file.entries[index], self._start_of(index), self._ends[index]
        if fields == entry.fields and "label" in entry.nodes:
            return self._between(start, end)
        if entry.node.style:
            return ["", *self.comments_of(index, dash), *problem_lines(fields, dash)]
        column = entry.node.column
        body = self._fields(entry, fields, column)
        opening = next(n for n, line in enumerate(body) if line.strip()[:1] not in ("", "#"))
        body[opening] = self._lines[entry.node.line - 1][:column] + body[opening][column:]
        return self._between(start, entry.node.line - 1) + body

    def _fields(self, entry: Entry, fields: Fields, column: int) -> list[str]:
        """The problem's lines without its dash."""
        missing = [name for name in FIELD_ORDER if name in fields and name not in entry.nodes]
        body: list[str] = []
        done = entry.node.line - 1
        for name, node in entry.nodes.items():
            while missing and FIELD_ORDER.index(missing[0]) < FIELD_ORDER.index(name):
                body += field_lines(missing[0], fields[missing.pop(0)], column)
            first = (node.key or node).line
            last = self._trimmed(first, node.end)
            body += self._between(done + 1, first - 1)
            if fields.get(name) == entry.fields.get(name):
                body += [
                    " " * column + self._lines[first - 1][column:],
                    *self._between(first + 1, last),
                ]
            else:
                body += self._comments(first, last, column)
                body += field_lines(name, fields[name], column) if name in fields else []
            done = last
        return body + [line for name in missing for line in field_lines(name, fields[name], column)]


def _block_text_lines(node: Node) -> Iterator[int]:
    """The lines on which "#" is text."""
    if node.style in ("|", ">"):
        yield from range(node.line + 1, node.end + 1)
    elif node.style != "*" and isinstance(node.value, list | dict):
        for child in node.value.values() if isinstance(node.value, dict) else node.value:
            yield from _block_text_lines(child)
