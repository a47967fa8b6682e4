"""Keys written in the blank before a question's number, "__B__ 4.", moved below its options."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise

from ingest.structure.options import end_of_options
from ingest.structure.rows import Row, led_in, present

_FILLED_BLANK = re.compile(r"\s*_+ ?(?P<key>[A-Ea-e]) ?_+\s*(?=\d+[.)]\s)")


def with_margin_keys_moved(rows: Sequence[Row]) -> list[Row]:
    blanks = {i: found for i, row in enumerate(rows) if (found := _FILLED_BLANK.match(row.text))}
    moved = list(rows[: min(blanks, default=len(rows))])
    for start, stop in pairwise([*blanks, len(rows)]):
        first, blank = rows[start], blanks[start]
        own = present(first.cut(blank.end()), *rows[start + 1 : stop])
        end = end_of_options(own) or len(own)
        while end < len(own) and own[end].words[:1].islower() and "=" not in own[end].words:
            end += 1  # the last option wraps
        letter = first.line.cut(*blank.span("key"))
        moved += [*own[:end], led_in(Row(letter, letter.text), "Answer: "), *own[end:]]
    return moved
