"""Sentences that more than one format prints."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from bank.findings import Excerpt, Finding, Recomputed, Severity
from reports.excerpts import corrected, counted, mark, readable, short_place
from reports.review import Item, Review, Status, percent
from reports.safe import inert

SIGNIFICANT_FIGURES = 4
CONTEXT = 30  # characters shown on either side of a quoted value
IMAGE_READERS = ("rapidocr", "tesseract")


def number(value: float) -> str:
    """Four significant figures, but a whole number in full instead of in powers of ten."""
    if 10**SIGNIFICANT_FIGURES <= abs(value) < 10**9:
        return f"{value:.0f}"
    return f"{value:.{SIGNIFICANT_FIGURES}g}"


def recomputation(answer: Recomputed) -> str:
    """``6.33 (fixed-pinned, c = 2); 6.46 with K = 0.7``."""

    def quantity(value: float) -> str:
        return f"{number(value)} {answer.unit}".strip()

    first = quantity(answer.value) + (f" ({answer.convention})" if answer.convention else "")
    others = [f"{quantity(other.value)} with {other.convention}" for other in answer.alternatives]
    return inert("; ".join([first, *others]))


def quotation(excerpt: Excerpt) -> str:
    """``page 3: σ = 41.7 MPa``."""
    where = short_place(excerpt.line.span)
    text = mark(excerpt).clipped(2 * CONTEXT).line
    return f"{where}: {text}" if where else text


def reads_and_should_read(finding: Finding) -> tuple[str, str]:
    """The two columns of an errata slip. The second is empty where no one edit is proposed."""
    lines = corrected(finding)
    if lines is None:
        return mark(finding.at).clipped(2 * CONTEXT).line, ""
    return lines[0].clipped(2 * CONTEXT).line, lines[1].clipped(2 * CONTEXT).line


def correction(finding: Finding) -> str | None:
    edit = finding.correction
    lines = corrected(finding)
    if edit is None or lines is None:
        return None
    elsewhere = short_place(edit.target.line.span)
    where = f" ({elsewhere})" if elsewhere != short_place(finding.at.line.span) else ""
    old, new = (line.marked.strip() for line in lines)
    return f"{old} should read {new}{where}" if edit.replacement else f"delete {old}{where}"


def details(finding: Finding, answer: Recomputed | None = None) -> list[tuple[str, str]]:
    """Each fact of a finding beyond its message, with its label."""
    facts = [
        ("printed", finding.printed and readable(finding.printed)),
        ("expected", finding.expected and readable(finding.expected)),
        ("recomputed", answer and recomputation(answer)),
        ("key needs", answer and answer.key_needs and inert(answer.key_needs)),
        ("likely cause", finding.cause and inert(finding.cause)),
        ("correction", correction(finding)),
        *(("carries into", quotation(later)) for later in finding.carried_into),
    ]
    return [(label, text) for label, text in facts if text]


def explanation(item: Item) -> str:
    """A finding as a few plain lines, for a comment or an annotation."""
    finding = item.finding
    lines = [f"Problem {inert(finding.problem)}: {inert(finding.message)}"]
    lines += [f"{label.capitalize()}: {text}" for label, text in details(finding, item.refutation)]
    return "\n".join(lines)


def tally(items: Iterable[Item]) -> str:
    """``2 errors, 1 warning``."""
    counts = Counter(item.finding.severity for item in items)
    parts = [counted(counts[severity], severity) for severity in Severity if counts[severity]]
    return ", ".join(parts) or "no findings"


def headline(review: Review) -> str:
    new = [item for item in review.items if item.status is Status.NEW]
    found = tally(new) if len(new) == len(review.items) else f"new: {tally(new)}"
    problems = counted(len(review.problems), "problem")
    return f"{problems}, {percent(review.coverage)} of them checked; {found}"


def readers(review: Review) -> str:
    names = inert(", ".join(review.readers)) or "none"
    if sum(name in review.readers for name in IMAGE_READERS) == 1:
        return f"{names} (no second OCR engine: doubted numbers were reread at other scales)"
    return names
