"""The words with which one book opens its solutions, learnt from their coming in every problem."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from ingest.structure import cues
from ingest.structure.rows import Row
from ingest.structure.unmarked import Split

_WORDS = r"[^\W\d_]{3,}(?:[ '’-][^\W\d_]+){0,4}"
_LABEL = re.compile(rf"\s*(?:({_WORDS})(?:\s*:|\.?\s*$|\.?\s\s)|([▮▌❚▶⇒→➤☞])\s)")
_OF_STATEMENT = re.compile(
    r"hint|note|fig|select|choose|options?$|choices?$|marks?\b|or$", re.IGNORECASE
)
_MIN_PROBLEMS = 3
_USUAL_SHARE = 0.6
_SAMPLE = 50


def usual_opening(problems: Sequence[Sequence[Row]]) -> str | None:
    """The first label that most problems print between their statement and their working."""
    sample = [rows for rows in problems[:_SAMPLE] if any(map(cues.is_working, rows))]
    counts = Counter(label for rows in sample for label in dict.fromkeys(_before_working(rows)))
    needed = max(_MIN_PROBLEMS, _USUAL_SHARE * len(sample))
    return next((label for label, count in counts.items() if count >= needed), None)


def split_at_opening(rows: list[Row], opening: str) -> Split | None:
    for index, row in enumerate(rows):
        if index and _label(row) == opening:
            alone = row.words.rstrip(".: ").lower() == opening
            return rows[:index], rows[index + alone :]
    return None


def _before_working(rows: Sequence[Row]) -> Iterator[str]:
    """The labels after the question, up to and on the first line of calculation."""
    stop = next((i for i in range(1, len(rows)) if cues.is_calculation(rows[i])), len(rows) - 1)
    asking = (i for i in range(stop) if cues.asks(rows[i]) and " " not in (_label(rows[i]) or ""))
    start = next(asking, 0)
    for row in rows[start + 1 : stop + 1]:
        label = _label(row)
        sets_task = label and " " not in label and cues.opens_asking(row)  # "Find:"
        if label and not sets_task and not _OF_STATEMENT.match(label):
            yield label


def _label(row: Row) -> str | None:
    found = _LABEL.match(row.plain)
    return (found[1] or found[2]).lower() if found else None
