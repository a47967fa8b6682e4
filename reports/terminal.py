"""Diagnostics in the manner of a compiler, then a summary."""

from __future__ import annotations

import textwrap
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from rich.cells import cell_len

from bank.findings import Severity, Verdict
from reports import wording
from reports.baseline import Status
from reports.excerpts import caption, counted, mark, one_per_line, place
from reports.losses import losses
from reports.review import Item, Review, percent
from reports.safe import inert

BOLD, DIM, RED, GREEN, YELLOW, BLUE, CYAN = "1", "2", "1;31", "1;32", "1;33", "1;34", "1;36"
COLOUR = {Severity.ERROR: RED, Severity.WARNING: YELLOW, Severity.NOTE: CYAN}
LABEL_WIDTH = 14
LEAST_CONTEXT = 12
MOST_REASONS = 4
MOST_LATER_LINES = 4


@dataclass(frozen=True, slots=True)
class Screen:
    width: int | None = None  # None: a file or a pipe, where a wrapped message defeats grep
    colour: bool = False
    beside_errors: bool = False  # standard error has already said what could not be read

    def paint(self, text: str, style: str) -> str:
        return f"\x1b[{style}m{text}\x1b[0m" if self.colour and text else text

    def wrap(self, text: str, indent: int) -> str:
        """Wrapped to stand to the right of ``indent`` columns."""
        if self.width is None:
            return text
        width = max(self.width - indent, 2 * LEAST_CONTEXT)
        return f"\n{'':{indent}}".join(textwrap.wrap(text, width, break_on_hyphens=False))


def write_text(review: Review, screen: Screen) -> Iterator[bytes]:
    for item in review.items:
        if item.status is Status.NEW:
            yield ("\n".join(_diagnostic(item, screen)) + "\n\n").encode()
    yield ("\n".join(_summary(review, screen)) + "\n").encode()


def _diagnostic(item: Item, screen: Screen) -> Iterator[str]:
    finding, colour = item.finding, COLOUR[item.finding.severity]
    heading = f"{finding.severity}[{finding.rule}]"
    message = screen.wrap(f"{heading}: {inert(finding.message)}", 2).removeprefix(heading)
    yield screen.paint(heading, colour) + screen.paint(message, BOLD)
    where = place(finding.source, finding.at.span)
    section = f" ({finding.section})" if finding.section else ""
    yield f"  {screen.paint('-->', BLUE)} {where}, problem {inert(finding.problem + section)}"

    bar = screen.paint("   |", BLUE)
    line = mark(finding.at).after_caption(caption(finding.at.line, item.problem))
    room = (screen.width or 120) - len("   | ")
    if cell_len(line.line) > room:
        line = line.clipped(max(LEAST_CONTEXT, (room - len(line.marked)) // 2))
    if line.line:
        shown = textwrap.shorten(line.marked, room) if len(line.marked) > room else line.marked
        carets = "^" * max(1, cell_len(shown))
        yield bar
        yield f"{bar} {line.before}{screen.paint(shown, colour)}{line.after}"
        yield f"{bar} {'':{cell_len(line.before)}}{screen.paint(carets, colour)}"
    for label, text in _facts(item):
        lead = f"{screen.paint('   =', BLUE)} {screen.paint(f'{label}:'.ljust(LABEL_WIDTH), BOLD)}"
        yield lead + screen.wrap(text, len("   = ") + LABEL_WIDTH)


def _facts(item: Item) -> list[tuple[str, str]]:
    facts = wording.details(item.finding, item.refutation)
    hidden = len(one_per_line(item.finding.carried_into)) - MOST_LATER_LINES
    return [*facts[:-hidden], ("carries into", f"{hidden} more")] if hidden > 1 else facts


def _summary(review: Review, screen: Screen) -> Iterator[str]:
    for label, text in _summary_rows(review, screen):
        yield screen.paint(label.ljust(LABEL_WIDTH), DIM) + screen.wrap(text, LABEL_WIDTH)
    found = wording.outcome(review)
    if review.shortfall:
        found += f"; {review.shortfall}"
    style = {0: GREEN, 1: RED}.get(review.exit_status, YELLOW)
    yield screen.paint("Result".ljust(LABEL_WIDTH), DIM) + screen.paint(found, style)


def _summary_rows(review: Review, screen: Screen) -> Iterator[tuple[str, str]]:
    verdicts, (checked, steps) = review.totals.verdicts, review.totals.steps
    shares = ", ".join(f"{verdicts[v]:,} {v}" for v in Verdict if verdicts[v])
    yield (
        "Problems",
        f"{len(review.problems):,} in {counted(len(review.totals.sources), 'file')}: {shares}",
    )
    of_steps = f"; {checked:,} of {counted(steps, 'step')} checked" if steps else ""
    yield "Coverage", f"{percent(review.coverage)} of problems{of_steps}"
    reasons = review.totals.reasons.most_common()
    if len(reasons) > MOST_REASONS + 1:
        others = sum(count for _, count in reasons[MOST_REASONS:])
        reasons[MOST_REASONS:] = [("other reasons, which the HTML and JSON reports give", others)]
    for row, (reason, count) in enumerate(reasons):
        yield "" if row else "Unchecked", f"{count:,}: {inert(reason)}"
    yield "Readers", wording.readers(review)
    lost = losses(review.unread)
    if lost and screen.beside_errors:
        lost = [inert(", ".join(dict.fromkeys(loss.source for loss in review.unread)))]
    for row, loss in enumerate(lost):
        yield "" if row else "Incomplete", loss
    decided: Counter[Status] = Counter(
        item.status for item in review.items if item.status is not Status.NEW
    )
    if decided:
        yield "Known", ", ".join(f"{decided[s]:,} {s}" for s in Status if decided[s])
    for row, gone in enumerate(wording.stale(review)):
        yield "" if row else "Stale", gone
