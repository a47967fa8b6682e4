"""Several lines read as one text, and the way back from an offset to its line."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

from bank.findings import Excerpt
from bank.source import Line


@dataclass(frozen=True, slots=True)
class Passage:
    lines: tuple[Line, ...]
    text: str
    starts: tuple[int, ...]

    @classmethod
    def of(cls, lines: Sequence[Line]) -> Passage:
        starts = accumulate((len(line.text) + 1 for line in lines[:-1]), initial=0)
        return cls(tuple(lines), "\n".join(line.text for line in lines), tuple(starts))

    def line_index(self, offset: int) -> int:
        return bisect_right(self.starts, offset) - 1

    def line_at(self, offset: int) -> Line:
        return self.lines[self.line_index(offset)]

    def excerpts(self, start: int, end: int) -> tuple[Excerpt, ...]:
        """The stretch, one excerpt for each line it touches."""
        first, last = self.line_index(start), self.line_index(max(start, end - 1))
        return tuple(
            Excerpt(line, max(start - offset, 0), min(end - offset, len(line.text)))
            for line, offset in zip(
                self.lines[first : last + 1], self.starts[first : last + 1], strict=True
            )
        )

    def excerpt(self, start: int, end: int) -> Excerpt:
        return self.excerpts(start, end)[0]
