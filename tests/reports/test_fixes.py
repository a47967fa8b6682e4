from dataclasses import replace

import pytest

from bank.findings import Correction
from bank.source import Box, Line, Span, Stored
from reports.baseline import Entry, Status
from reports.fixes import plan_fixes
from tests.reports.samples import excerpt, review_of, slip

LINE = Line("F = 14 × 3 = 24", Span(1))


@pytest.fixture
def file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "book.md").write_text(LINE.text)
    return tmp_path / "book.md"


def offering(replacement, line=LINE, label="1"):
    return slip(label, line=line, correction=Correction(excerpt(line, "24"), replacement))


def plan(*results):
    accepted = [replace(Entry.of(r.findings[0]), decision=Status.ACCEPTED) for r in results]
    changes, left = plan_fixes(review_of(*results, baseline=accepted))
    return [change.after.decode() for change in changes], [unfixed.reason for unfixed in left]


def test_two_corrections_of_one_number_are_both_left(file):
    changed, reasons = plan(offering("42"), offering("4.2", label="2"))
    assert (changed, len(reasons)) == ([], 2)
    assert "changes the same text differently" in reasons[0]


@pytest.mark.parametrize("span", [Span(1, file="../b.md"), Span(1, stored=Stored("../b.md", 1))])
def test_a_file_outside_the_given_folders_is_not_opened(file, span):
    changed, (reason,) = plan(offering("42", replace(LINE, span=span)))
    assert (changed, reason) == ([], "../b.md lies outside the folders that were given")


def test_two_findings_that_agree_make_one_edit(file):
    assert plan(offering("42"), offering("42", label="2")) == (["F = 14 × 3 = 42"], [])


@pytest.mark.parametrize(
    ("result", "reason"),
    [
        (slip(line=LINE, correction=None), "no single edit"),
        (offering("42", Line("F = 24", Span(page=1, box=Box(0, 0, 1, 1)))), "a page cannot be"),
        (offering("42", Line("G = 14 × 3 = 24", Span(1))), "marked up or joined in the file"),
    ],
)
def test_what_cannot_be_corrected_says_why(file, result, reason):
    changed, (given,) = plan(result)
    assert not changed
    assert reason in given


@pytest.mark.parametrize(
    ("row", "replacement", "outcome"),
    [
        ("{24: 240, B: 24}", "42", (["{24: 240, B: 42}"], [])),
        ("{A: 24, B: 24}", "42", ([], ["the text stands more than once in its line of the bank"])),
        ("{A: 24}", "4,200", ([], ["the corrected text needs quotes round it in the bank"])),
        ("A: 24", "4,200", (["A: 4,200"], [])),
    ],
)
def test_a_bank_is_edited_only_where_the_place_is_certain(file, row, replacement, outcome):
    file.write_text(row)
    assert plan(offering(replacement, Line("24", Span(stored=Stored("book.md", 1))))) == outcome
