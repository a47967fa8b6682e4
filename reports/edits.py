"""Where a correction goes in a file's text: a line of a text source, or a scalar of a bank."""

from __future__ import annotations

import bisect
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import yaml

from bank.findings import Correction

_ESCAPES: dict[str | None, Callable[[str], str]] = {
    "'": lambda text: text.replace("'", "''"),
    '"': lambda text: text.replace("\\", "\\\\").replace('"', '\\"'),
}
# What would end an unquoted scalar, or give it another meaning.
_BREAKS_PLAIN = re.compile(r"""^(?:$|[\[\]{}#&*!|>'"%@`,]|[-?:](?:\s|$))|:(?:\s|$)|\s#""")
_BREAKS_FLOW = re.compile(r"[,\[\]{}]")


class NotApplicableError(Exception):
    """Why a correction is left to a person."""


@dataclass(frozen=True, slots=True, order=True)
class Edit:
    start: int
    end: int
    replacement: str


class TextFile:
    def __init__(self, text: str) -> None:
        self._text = text
        ending = "\n" if "\n" in text else "\r"
        self._row_starts = [0, *(match.end() for match in re.finditer(ending, text))]

    def locate(self, correction: Correction) -> Edit:
        target, span = correction.target, correction.target.line.span
        if span.line is not None and span.line <= len(self._row_starts):
            first = self._row_starts[span.line - 1] + span.column
            # The whole line must be there, or the reader has joined or tidied it.
            if self._text.startswith(target.line.text, first):
                return Edit(first + target.start, first + target.end, correction.replacement)
        raise NotApplicableError(
            "its line is marked up or joined in the file; ingest it into a bank and fix that"
        )


@dataclass(frozen=True, slots=True)
class _Scalar:
    start: int
    end: int
    style: str | None
    in_flow: bool


class BankFile(TextFile):
    def __init__(self, text: str) -> None:
        super().__init__(text)
        self._values = list(_value_scalars(text))

    def locate(self, correction: Correction) -> Edit:
        stored = correction.target.line.span.stored
        assert stored is not None
        row_start, row_end = [*self._row_starts, len(self._text)][stored.line - 1 : stored.line + 1]
        first = bisect.bisect_right(self._values, row_start, key=lambda scalar: scalar.end)
        last = bisect.bisect_left(self._values, row_end, key=lambda scalar: scalar.start)
        found = [
            (scalar, edit)
            for scalar in self._values[first:last]
            for edit in self._places(scalar, row_start, row_end, correction)
        ]
        if len(found) != 1:
            how = "more than once in its line of" if found else "in another form in"
            raise NotApplicableError(f"the text stands {how} the bank")
        ((scalar, edit),) = found
        new = self._text[scalar.start : edit.start] + edit.replacement
        new += self._text[edit.end : scalar.end]
        breaks = _BREAKS_PLAIN.search(new) or (scalar.in_flow and _BREAKS_FLOW.search(new))
        if not scalar.style and breaks:
            raise NotApplicableError("the corrected text needs quotes round it in the bank")
        return edit

    def _places(
        self, scalar: _Scalar, row_start: int, row_end: int, correction: Correction
    ) -> Iterator[Edit]:
        escape, target = _ESCAPES.get(scalar.style, str), correction.target
        before, meant, after = (
            # Any style but "|" may wrap a line over several rows.
            r"\s+".join(map(re.escape, re.split(r"\s+", escape(piece))))
            for piece in (
                target.line.text[: target.start].lstrip(),
                target.text,
                target.line.text[target.end :].rstrip(),
            )
        )
        pattern = re.compile(rf"(?<![\w.]){before}({meant}){after}(?!\w|\.\d)")
        start, end = (row_start, row_end) if scalar.style == "|" else (scalar.start, scalar.end)
        for match in pattern.finditer(self._text, start, end):
            yield Edit(*match.span(1), escape(correction.replacement))


def _value_scalars(text: str) -> Iterator[_Scalar]:
    depth, is_key = 0, False
    for token in yaml.scan(text, Loader=yaml.SafeLoader):
        depth += isinstance(token, yaml.FlowMappingStartToken | yaml.FlowSequenceStartToken)
        depth -= isinstance(token, yaml.FlowMappingEndToken | yaml.FlowSequenceEndToken)
        if isinstance(token, yaml.ScalarToken) and not is_key:
            yield _Scalar(token.start_mark.index, token.end_mark.index, token.style, depth > 0)
        is_key = isinstance(token, yaml.KeyToken)
