"""Sentences that more than one format prints."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from bank.findings import Alternative, Excerpt, Finding, Recomputed, Severity
from reports.baseline import Status
from reports.excerpts import (
    Marked,
    caption,
    counted,
    mark,
    mended,
    one_per_line,
    readable,
    short_place,
)
from reports.review import Item, Review, percent
from reports.safe import inert

SIGNIFICANT_FIGURES = 4
CONTEXT = 60  # characters shown on either side of a quoted value
SYMBOLS = set("bcdefghijklmnopqrstuvwxyz")
IMAGE_READERS = ("rapidocr", "tesseract")


def number(value: float) -> str:
    """Four significant figures, but a whole number in full instead of in powers of ten."""
    if 10**SIGNIFICANT_FIGURES <= abs(value) < 10**9:
        return f"{value:.0f}"
    return f"{value:.{SIGNIFICANT_FIGURES}g}"


def sentence(text: str) -> str:
    """With a full stop, and a capital unless it starts with a symbol such as ``d``."""
    text = inert(text)
    first = text.partition(" ")[0]
    is_word = first.isascii() and first.isalpha() and first.islower() and first not in SYMBOLS
    return (text[0].upper() + text[1:] if is_word else text).rstrip(".") + "."


def answer_with_conventions(
    value: float, unit: str, convention: str, alternatives: Iterable[Alternative]
) -> str:
    """``6.33 (fixed-pinned, c = 2); 6.46 with K = 0.7``."""

    def quantity(amount: float) -> str:
        return f"{number(amount)} {unit}".strip()

    first = quantity(value) + (f" ({convention})" if convention else "")
    others = [f"{quantity(other.value)} with {other.convention}" for other in alternatives]
    return inert("; ".join([first, *others]))


def recomputation(answer: Recomputed) -> str:
    said = answer_with_conventions(
        answer.value, answer.unit, answer.convention, answer.alternatives
    )
    return f"from the statement alone, the answer is {said}"


def key_needs(finding: Finding, answer: Recomputed) -> str | None:
    """What would produce a refuted key, unless the finding's cause has said so."""
    said = answer.key_needs is None or answer.key_needs in (finding.cause or "")
    return None if said else inert(answer.key_needs or "")


def quotation(excerpt: Excerpt) -> str:
    """``page 3: σ = 41.7 MPa``."""
    where = short_place(excerpt.line.span)
    text = mark(excerpt).clipped(CONTEXT).line
    return f"{where}: {text}" if where else text


def reads_and_should_read(item: Item) -> tuple[Marked, Marked | None]:
    """The two columns of an errata slip. There is no second where no one edit is proposed."""
    edit = item.finding.correction
    at = edit.target if edit else item.finding.at

    def shown(excerpt: Excerpt) -> Marked:
        return mark(excerpt).after_caption(caption(at.line, item.problem)).clipped(CONTEXT)

    return shown(at), shown(mended(edit)) if edit else None


def correction(finding: Finding) -> str | None:
    edit = finding.correction
    if edit is None:
        return None
    elsewhere = short_place(edit.target.line.span)
    where = f" ({elsewhere})" if elsewhere != short_place(finding.at.line.span) else ""
    old, new = readable(edit.target.text), readable(edit.replacement)
    return f"{old} should read {new}{where}" if edit.replacement else f"delete {old}{where}"


def details(finding: Finding, answer: Recomputed | None = None) -> list[tuple[str, str]]:
    """Each fact of a finding beyond its message, with its label."""
    facts = [
        ("printed", finding.printed and readable(finding.printed)),
        ("expected", finding.expected and readable(finding.expected)),
        ("recomputed", answer and recomputation(answer)),
        ("key needs", answer and key_needs(finding, answer)),
        ("likely cause", finding.cause and inert(finding.cause)),
        ("correction", correction(finding)),
        *(("carries into", quotation(later)) for later in one_per_line(finding.carried_into)),
    ]
    return [(label, text) for label, text in facts if text]


def explanation(item: Item) -> str:
    """A finding as a few plain lines, for a comment or an annotation."""
    finding = item.finding
    page = f", page {finding.at.span.page}" if finding.at.span.page else ""
    lines = [f"Problem {inert(finding.problem)}{page}: {inert(finding.message)}"]
    lines += [f"{label.capitalize()}: {text}" for label, text in details(finding, item.refutation)]
    return "\n".join(lines)


def tally(items: Iterable[Item]) -> str:
    """``2 errors, 1 warning``."""
    counts = Counter(item.finding.severity for item in items)
    parts = [counted(counts[severity], severity) for severity in Severity if counts[severity]]
    return ", ".join(parts) or "no findings"


def outcome(review: Review) -> str:
    new = tally(item for item in review.items if item.status is Status.NEW)
    if all(item.status is Status.NEW for item in review.items):
        return new
    return "no new findings" if new == tally(()) else f"new findings: {new}"


def headline(review: Review) -> str:
    problems = counted(len(review.problems), "problem")
    return f"{problems}, {percent(review.coverage)} of them checked; {outcome(review)}"


def readers(review: Review) -> str:
    names = inert(", ".join(review.readers)) or "none"
    if sum(name in review.readers for name in IMAGE_READERS) == 1:
        return f"{names} (no second OCR engine: doubted numbers were reread at other scales)"
    return names


def stale(review: Review) -> list[str]:
    names = (f"{e.source}, problem {e.problem}: {e.rule} {e.printed}".strip() for e in review.stale)
    return [inert(f"{name} is in the baseline but no longer found") for name in names]
