"""Audits made by hand, so that the reports are tested apart from the readers and the rules."""

from dataclasses import replace

from bank.findings import (
    Abstention,
    Alternative,
    Audit,
    Correction,
    Excerpt,
    Finding,
    ProblemResult,
    Recomputed,
    Severity,
    Skipped,
)
from bank.model import Answer, AnswerKind, Option, Problem
from bank.source import Line, Span, Unread
from reports.review import review_audit

AWKWARD = '=1+1 <b>&amp;</b> </script><img src=x> "q" 100% ::stop:: {0} \x1b[2J \x00 a\nb'
NO_FORMULA = Abstention("no formula fits")


def excerpt(line, text):
    start = line.text.rindex(text)
    return Excerpt(line, start, start + len(text))


def slip(label="2.1", row=12, source="book.md", line=None, **changes):
    """A problem whose product, 14 × 3, is printed as 24 and carried into the next line."""
    line = line or Line(r"$F = 14 \times 3 = 24 \text{ N}$", Span(row))
    later = Line(r"$M = 24 \times 2 = 48$", Span(row + 2))
    at = excerpt(line, "24")
    finding = Finding(
        source,
        label,
        "arithmetic",
        Severity.ERROR,
        at,
        "the product is 42, not 24",
        printed="24",
        expected="42",
        cause="two digits are swapped",
        correction=Correction(at, "42"),
        carried_into=(excerpt(later, "48"),),
    )
    problem = Problem(label, Span(row - 2), solution=(line, later))
    return ProblemResult(source, problem, (replace(finding, **changes),), 2, (), NO_FORMULA, None)


def wrong_key():
    key = Line("(A)", Span(30, 8))
    options = (Option("A", Line("7.5", Span(24))), Option("B", Line("9.0", Span(25))))
    answer = Answer(AnswerKind.LETTERS, key, ("A",))
    problem = Problem("3.1", Span(20), options=options, answer=answer)
    message = "the key is 7.5 but the working ends at 9.0"
    finding = Finding(
        "book.md",
        "3.1",
        "key-mismatch",
        Severity.WARNING,
        Excerpt.whole(key),
        message,
        "7.5",
        "9.0",
    )
    others = (Alternative(9.2, "g = 10"),)
    recomputed = Recomputed(
        9.03, "kN", False, "g = 9.81", others, ("B",), ("m = 920 kg", "W = m g")
    )
    return ProblemResult("book.md", problem, (finding,), 1, (), recomputed, None)


def unchecked(label="3.2"):
    skipped = (Skipped(Excerpt.whole(Line("x = ??", Span(41))), "unreadable"),)
    return ProblemResult(
        "book.md", Problem(label, Span(40)), (), 0, skipped, NO_FORMULA, "no working"
    )


def clean(label="3.3"):
    return ProblemResult("book.md", Problem(label, Span(50)), (), 3, (), NO_FORMULA, None)


def awkward():
    line = Line(f"{AWKWARD} 24", Span(12))
    texts = dict.fromkeys(("message", "cause", "printed", "section"), AWKWARD)
    return slip(label=AWKWARD, source="a, b: <c>\n.md", line=line, **texts)


def book():
    unread = (Unread("scan.pdf", "timed out after 300 s", 4),)
    return Audit((slip(), wrong_key(), unchecked(), clean()), unread, ("text",))


def review_of(*results, baseline=(), **changes):
    return replace(review_audit(Audit(results) if results else book(), baseline), **changes)
