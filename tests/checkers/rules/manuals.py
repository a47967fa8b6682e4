from dataclasses import replace

from checkers.engine import check_collection, check_problems
from ingest.structure import find_problems
from tests.ingest.structure.reading import transcript


def document(text, source="book.md", confidence=None):
    return replace(find_problems(transcript(text, confidence)), source=source)


def findings(rule, *books):
    """``books``: texts or documents, checked together."""
    documents = [document(book) if isinstance(book, str) else book for book in books]
    results = [result for d in documents for result in check_problems(d.source, d.problems)]
    found = [*check_collection(documents), *(f for result in results for f in result.findings)]
    return [finding for finding in found if finding.rule == rule]


def verdicts(rule, *books):
    return [(finding.problem, finding.severity) for finding in findings(rule, *books)]


def asked(*numbers):
    return "".join(f"Question {n}\nName gear {n}.\n" for n in numbers)


def solved(*numbers):
    return "".join(f"Solution {n}\nIt is a spur gear.\n" for n in numbers)
