"""What could not be read, in few lines."""

from __future__ import annotations

from collections.abc import Sequence

from bank.source import Unread
from reports.safe import inert


def losses(unread: Sequence[Unread]) -> list[str]:
    """One line for each file that could not be read, and one for each run of like pages."""
    pages: dict[tuple[str, str], list[int]] = {}
    for loss in unread:
        numbers = pages.setdefault((loss.source, loss.cause), [])
        if loss.page is not None and loss.page not in numbers:
            numbers.append(loss.page)
    return [
        inert(f"{source}, {_page_list(numbers)}: {cause}" if numbers else f"{source}: {cause}")
        for (source, cause), numbers in pages.items()
    ]


def _page_list(numbers: Sequence[int]) -> str:
    runs: list[list[int]] = []
    for page in sorted(numbers):
        if runs and runs[-1][-1] == page - 1:
            runs[-1].append(page)
        else:
            runs.append([page])
    listed = ", ".join(f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]) for run in runs)
    return f"pages {listed}" if len(numbers) > 1 else f"page {listed}"
