"""JUnit XML: a suite for each document and a case for each problem. Unchecked is skipped."""

from __future__ import annotations

from xml.etree.ElementTree import Element, SubElement, indent, tostring

from reports import wording
from reports.baseline import Status, portable_path
from reports.excerpts import place
from reports.losses import losses
from reports.places import locate, locate_span
from reports.review import Item, Review, Reviewed
from reports.safe import inert

RUN_SUITE = "qbaudit"  # the cases that concern the run, not one problem


def write_junit(review: Review) -> bytes:
    root = Element("testsuites", name="qbaudit")
    suites = {s: SubElement(root, "testsuite", name=inert(s)) for s in review.sources}
    for problem in review.problems:
        suites[problem.result.source].append(_case(review, problem))
    if run_cases := _run_cases(review):
        SubElement(root, "testsuite", name=RUN_SUITE).extend(run_cases)
    for suite in (root, *root):
        counted = {"tests": "testcase", "failures": "failure", "errors": "error"}
        for attribute, tag in (counted | {"skipped": "skipped"}).items():
            suite.set(attribute, str(sum(1 for _ in suite.iter(tag))))
    indent(root)
    content: bytes = tostring(root, encoding="utf-8", xml_declaration=True)
    return content + b"\n"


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
