"""JUnit XML: a suite for each document and a case for each problem. Unchecked is skipped."""

from __future__ import annotations

from array import array
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import chain
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from bank.shelf import Selection, Shelf
from reports import wording
from reports.baseline import Status, portable_path
from reports.excerpts import place
from reports.losses import losses
from reports.places import locate, locate_span
from reports.review import Item, Review, Reviewed
from reports.safe import inert

RUN_SUITE = "qbaudit"  # the cases that concern the run, not one problem
_COUNTED = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}


@dataclass(slots=True)
class _Suite:
    name: str
    tags: Counter[str] = field(default_factory=Counter)
    cases: array[int] = field(default_factory=lambda: array("L"))  # positions among all cases


def write_junit(review: Review) -> Iterator[bytes]:
    """Each suite opens with its counts, so the cases wait on a shelf until all are counted."""
    suites = {source: _Suite(inert(source)) for source in review.totals.sources}
    of_run = _Suite(RUN_SUITE)
    written: Shelf[bytes] = Shelf()
    for suite, case in chain(
        ((suites[problem.result.source], _case(review, problem)) for problem in review.problems),
        ((of_run, case) for case in _run_cases(review)),
    ):
        suite.tags.update(element.tag for element in case.iter())
        suite.cases.append(len(written))
        indent(case, level=2)
        written.append(b"    " + tostring(case, encoding="utf-8") + b"\n")
    filled = [suite for suite in (*suites.values(), of_run) if suite.cases]
    yield b"<?xml version='1.0' encoding='utf-8'?>\n"
    yield _opening("testsuites", "qbaudit", sum((suite.tags for suite in filled), Counter()))
    for suite in filled:
        yield b"  " + _opening("testsuite", suite.name, suite.tags)
        yield from Selection(written, suite.cases)
        yield b"  </testsuite>\n"
    yield b"</testsuites>\n"


def _opening(tag: str, name: str, tags: Counter[str]) -> bytes:
    counts = {attribute: str(tags[counted]) for attribute, counted in _COUNTED.items()}
    empty: bytes = tostring(Element(tag, {"name": name, **counts}), encoding="utf-8")
    return empty.removesuffix(b" />") + b">\n"


def _case(review: Review, reviewed: Reviewed) -> Element:
    source, problem = reviewed.result.source, reviewed.result.problem
    failing = [item for item in reviewed.items if review.gate.fails(item)]
    location = (
        locate(source, failing[0].finding.at) if failing else locate_span(source, problem.span)
    )
    name = f"Problem {problem.label}" + (f" ({problem.section})" if problem.section else "")
    case = Element("testcase", classname=inert(source), name=inert(name), file=inert(location.file))
    if location.line is not None:
        case.set("line", str(location.line))
    if failing:
        first = failing[0].finding
        failure = SubElement(case, "failure", type=first.rule, message=inert(first.message))
        failure.text = "\n\n".join(map(_account, failing))
    elif reviewed.reason:
        SubElement(case, "skipped", message=inert(reviewed.reason))
    if others := [item for item in reviewed.items if not review.gate.fails(item)]:
        SubElement(case, "system-out").text = "\n\n".join(map(_account, others))
    return case


def _account(item: Item) -> str:
    finding = item.finding
    status = "" if item.status is Status.NEW else f" ({item.status})"
    heading = f"{finding.severity}[{finding.rule}]{status} {place(finding.source, finding.at.span)}"
    return f"{heading}\n{wording.explanation(item)}"


def _run_cases(review: Review) -> list[Element]:
    cases = []
    for loss in review.unread:
        file = inert(portable_path(loss.source))
        name = f"Read {file}" + (f", page {loss.page}" if loss.page else "")
        cases.append(Element("testcase", classname=RUN_SUITE, name=name, file=file))
        SubElement(cases[-1], "error", type="unread", message=losses([loss])[0])
    if review.gate.min_coverage:
        cases.append(Element("testcase", classname=RUN_SUITE, name="Coverage"))
        if review.shortfall:
            SubElement(cases[-1], "failure", type="coverage", message=review.shortfall)
    if review.stale:
        cases.append(Element("testcase", classname=RUN_SUITE, name="Baseline"))
        SubElement(cases[-1], "system-out").text = "\n".join(wording.stale(review))
    return cases
