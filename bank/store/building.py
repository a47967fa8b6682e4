"""A bank file's fields, joined with their machine detail, as the model's problems."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from difflib import SequenceMatcher
from typing import Any

from bank.answers import parse_answer
from bank.model import Answer, Binding, Dismissal, Document, Option, Problem, SharedData
from bank.parts import mark_parts
from bank.source import Line, Span, Stored
from bank.store.fields import problems_to_fields, shown
from bank.store.matching import match_problems
from bank.store.parsing import BankFile, Entry, option_nodes
from bank.store.tree import Node

_NOTHING = Problem("")


def build_document(file: BankFile, ingested: Document | None) -> Document:
    ingested = ingested or Document(file.name, ())
    base = list(problems_to_fields(ingested.problems))
    matched = match_problems(base, [entry.fields for entry in file.entries])
    builder = _Builder(file)
    problems = tuple(
        builder.problem(entry, ingested.problems[matched[index]] if index in matched else _NOTHING)
        for index, entry in enumerate(file.entries)
    )
    same_source = shown(ingested.source) == file.source
    source = ingested.source if same_source else file.source or file.name
    return replace(ingested, source=source, problems=problems)


class _Builder:
    def __init__(self, file: BankFile) -> None:
        self._name = file.name
        self._rows = file.text.split("\n")
        self._elsewhere = file.name if file.source else None
        self._awaited: dict[tuple[str, str], SharedData] = {}

    def problem(self, entry: Entry, base: Problem) -> Problem:
        fields: dict[str, Any] = entry.fields
        label, section = fields["label"], fields.get("section", "")
        span = self._heading(entry, base)
        options = self._options(entry, base)
        figures = int(fields.get("figures", 0))
        return Problem(
            label=base.label if shown(base.label).strip() == label else label,
            span=span,
            section=base.section if shown(base.section).strip() == section else section,
            statement=self._text(entry, "statement", base.statement),
            options=options,
            answer=self._answer(entry, base, options),
            solution=self._text(entry, "solution", base.solution or ())
            if "solution" in fields
            else None,
            shared=self._shared(entry, base, (section, label)),
            figures=base.figures if figures == len(base.figures) else (span,) * figures,
            binding=_binding(fields["binding"]) if fields.get("binding") else None,
            dismissed=tuple(Dismissal(**given) for given in fields.get("dismissed", ())),
        )

    def _heading(self, entry: Entry, base: Problem) -> Span:
        if base is _NOTHING:
            span = self._here(entry.node.line, entry.node.column)
        else:
            span = self._stored(base.span, entry.node.line)
        page = entry.fields.get("page")
        if isinstance(page, str) and int(page) != span.page:
            span = replace(span, page=int(page), box=None)
        return span

    def _here(self, line: int, column: int) -> Span:
        """The place of text that was typed into the bank and is in no source."""
        return Span(line, column, file=self._elsewhere, stored=Stored(self._name, line))

    def _stored(self, span: Span, line: int) -> Span:
        return Span(
            span.line, span.column, span.page, span.box, span.file, Stored(self._name, line)
        )

    def _shared(self, entry: Entry, base: Problem, place: tuple[str, str]) -> SharedData | None:
        inherited = self._awaited.pop(place, None)
        labels = entry.fields.get("common_to")
        if labels is None:
            return inherited
        statement = self._text(entry, "common_data", base.shared.statement if base.shared else ())
        shared = SharedData(tuple(map(str, labels)), statement)
        self._awaited.update({(place[0], o): shared for o in shared.labels if o != place[1]})
        return shared

    def _options(self, entry: Entry, base: Problem) -> tuple[Option, ...]:
        texts = entry.fields.get("options")
        if not isinstance(texts, dict):
            return ()
        before = {option.letter: option.printed for option in base.options}
        return tuple(
            Option(letter, self._line(str(texts[letter]), node, before.get(letter)))
            for letter, node in option_nodes(entry.nodes["options"], self._name).items()
        )

    def _answer(self, entry: Entry, base: Problem, options: Sequence[Option]) -> Answer | None:
        text = entry.fields.get("answer")
        if not isinstance(text, str) or not (text or base.answer):
            return None
        printed = self._line(
            text, entry.nodes["answer"], base.answer.printed if base.answer else None
        )
        letters = [option.letter for option in options]
        # Letters may come from a quiz's markup. Any other key is read anew from its print.
        if (
            base.answer
            and base.answer.letters
            and printed == base.answer.printed
            and letters == [o.letter for o in base.options]
        ):
            return replace(base.answer, printed=printed)
        return parse_answer(printed, letters) if text else None

    def _line(self, text: str, node: Node, before: Line | None) -> Line:
        line = node.line + (node.style in ("|", ">"))
        if before is None:
            return Line(text, self._here(line, self._column(line, text)))
        kept = before if shown(before.text).strip() == text else _edited(before, text)
        return self._placed(kept, line)

    def _placed(self, line: Line, at: int) -> Line:
        span = self._stored(line.span, at)
        return Line(line.text, span, line.readings, line.confidence, line.doubt, line.part)

    def _column(self, line: int, text: str) -> int:
        return max(self._rows[line - 1].rfind(text), 0) if line <= len(self._rows) else 0

    def _text(self, entry: Entry, name: str, before: Sequence[Line]) -> tuple[Line, ...]:
        node = entry.nodes.get(name)
        rows = _numbered_rows(node) if node else []
        printed = [shown(line.text) for line in before]
        if list(filter(None, printed)) == [text for _, text in rows]:
            places = iter(at for at, _ in rows)
            at = (node or entry.node).line
            return tuple(
                self._placed(line, at := next(places) if text else at)
                for line, text in zip(before, printed, strict=True)
            )
        lines = self._aligned(rows, before, printed)
        return tuple(lines) if name == "common_data" else mark_parts(lines)

    def _aligned(
        self, rows: Sequence[tuple[int, str]], before: Sequence[Line], printed: list[str]
    ) -> list[Line]:
        """Untouched lines keep their detail, and a changed line keeps its place on the page."""
        lines = []
        matcher = SequenceMatcher(None, printed, [text for _, text in rows])
        for change, start, stop, first, last in matcher.get_opcodes():
            for offset, (at, text) in enumerate(rows[first:last]):
                if change == "equal":
                    lines.append(self._placed(before[start + offset], at))
                elif start + offset < stop:
                    lines.append(self._placed(_edited(before[start + offset], text), at))
                else:
                    lines.append(Line(text, self._here(at, self._column(at, text))))
        return lines


def _binding(given: dict[str, Any]) -> Binding:
    sequences: dict[str, Any] = {
        "cases": tuple(given.get("cases", ())),
        "inputs": tuple(given.get("inputs", {}).items()),
    }
    return Binding(**given | sequences)


def _numbered_rows(node: Node) -> list[tuple[int, str]]:
    """The lines of a text field that are not blank, each with its line in the file."""
    if not isinstance(node.value, str):
        return []
    first = node.line + (node.style in ("|", ">"))
    step = node.style == "|"  # other styles fold, so only their start is known
    rows = ((first + step * n, shown(text)) for n, text in enumerate(node.value.split("\n")))
    return [row for row in rows if row[1]]


def _alike(one: str, other: str) -> int:
    """How many characters the two have in common at their start."""
    pairs = enumerate(zip(one, other, strict=False))
    return next((index for index, (a, b) in pairs if a != b), min(len(one), len(other)))


def _edited(before: Line, text: str) -> Line:
    """What a person typed is certain; the numbers they left keep their readings."""
    old = before.text.rstrip()
    head = _alike(old, text)
    tail = _alike(old[head:][::-1], text[head:][::-1])
    shift = len(text) - len(old)
    readings = [r for r in before.readings if r.end < head]
    readings += [
        replace(r, start=r.start + shift, end=r.end + shift)
        for r in before.readings
        if r.start > len(old) - tail
    ]
    return Line(text, before.span, tuple(readings), part=before.part)
