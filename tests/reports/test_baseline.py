import json
from dataclasses import replace
from pathlib import Path

import pytest

from bank.errors import InputError
from bank.findings import Audit, Severity, Verdict
from bank.model import Dismissal
from bank.source import Box, Line, Span
from reports.baseline import Entry, Status, dump_baseline, load_baseline
from reports.review import Gate, review_audit
from tests.reports.samples import clean, review_of, slip, unchecked, wrong_key

VERSION_1 = Path(__file__).with_name("baseline-v1.json")
KNOWN = [Entry.of(slip().findings[0])]


def statuses(review):
    return [item.status for item in review.items]


def test_a_version_1_baseline_is_read_and_written_back_unchanged():
    review = review_of(slip(), wrong_key(), baseline=load_baseline(VERSION_1))
    assert statuses(review) == [Status.ACCEPTED, Status.DISMISSED]
    assert json.loads(dump_baseline(review.baseline())) == json.loads(VERSION_1.read_bytes())


@pytest.mark.parametrize(
    "moved",
    [
        slip(row=300),
        slip(line=Line(r"$F = 14 \times 3 = 24 \text{ N}$", Span(page=9, box=Box(0, 0, 1, 1)))),
        slip(label="2.7"),
        slip(line=Line("The force is 14 × 3 = 24 N", Span(12))),
        slip(source="books/book.md"),
        slip(source="./book.md", message="worded anew by a later version"),
    ],
    ids=["line", "page", "renumbered", "reworded", "folder", "message"],
)
def test_an_entry_follows_its_finding(moved):
    review = review_of(moved, baseline=KNOWN)
    assert (statuses(review), review.stale, review.exit_status) == ([Status.OPEN], (), 0)


@pytest.mark.parametrize(
    "other", [slip(printed="25"), slip(expected="45"), slip(rule="units"), slip(source="other.md")]
)
def test_another_fault_is_new(other):
    assert review_of(other, baseline=KNOWN).exit_status == 1


def test_two_files_of_one_name_are_kept_apart(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("old").mkdir()
    for name in ("book.md", "old/book.md"):
        Path(name).touch()
    review = review_of(slip(source="old/book.md"), baseline=KNOWN)
    assert (statuses(review), review.stale) == ([Status.NEW], ())


def test_one_entry_does_not_cover_a_copy_of_the_fault():
    review = review_of(slip(label="1.1"), slip(), baseline=KNOWN)
    assert statuses(review) == [Status.NEW, Status.OPEN]


def test_a_mended_finding_is_stale_and_an_update_drops_it():
    review = review_of(clean(), wrong_key(), baseline=KNOWN)
    assert list(review.stale) == KNOWN
    assert [(e.rule, e.decision) for e in review.with_all_known().baseline()] == [
        ("key-mismatch", Status.OPEN)
    ]


def test_entries_on_what_was_not_read_are_kept():
    other_file = review_of(slip(source="other.md"), baseline=KNOWN)
    other_pages = review_audit(Audit((clean(),)), KNOWN, whole=False)
    for review in (other_file, other_pages):
        assert (review.stale, review.baseline()[0]) == ((), KNOWN[0])


@pytest.mark.parametrize(("printed", "dismissed"), [(None, True), ("24", True), ("99", False)])
def test_a_dismissal_in_the_bank(printed, dismissed):
    result = slip()
    problem = replace(result.problem, dismissed=(Dismissal("arithmetic", "as meant", printed),))
    review = review_of(replace(result, problem=problem))
    assert review.exit_status == (0 if dismissed else 1)
    assert review.totals.verdicts == {Verdict.CONSISTENT if dismissed else Verdict.DISCREPANCY: 1}
    assert len(review.baseline()) == (0 if dismissed else 1)


def test_the_gate():
    assert review_of(wrong_key()).exit_status == 0
    assert review_of(wrong_key(), gate=Gate(Severity.WARNING)).exit_status == 1
    assert review_of(slip(severity=Severity.NOTE), gate=Gate(Severity.WARNING)).exit_status == 0
    assert review_of(clean(), unchecked(), gate=Gate(min_coverage=50)).exit_status == 0
    assert review_of(clean(), unchecked(), gate=Gate(min_coverage=51)).exit_status == 1
    assert review_of(baseline=KNOWN).exit_status == 3


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_baseline_saved_by_notepad(tmp_path, encoding):
    path = tmp_path / "b.json"
    path.write_text(VERSION_1.read_text(encoding="utf-8"), encoding=encoding, newline="\r\n")
    assert load_baseline(path) == load_baseline(VERSION_1)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"qbaudit_baseline": 1', '"qbaudit_baseline": 2', "version 2; this qbaudit reads up to"),
        ('"qbaudit_baseline"', '"schema"', "not a baseline"),
        ("]", "", "not valid JSON"),
        ('"dismissed"', '"dismiss"', 'entry 2 has the decision "dismiss"'),
        ('"rule": "arithmetic",', "", 'entry 1 lacks "rule"'),
        ('"note"', '"notes"', 'unknown key "notes"'),
        ('"2.1"', "2.1", "entry 1 is not an object whose values are all strings"),
    ],
)
def test_a_bad_baseline_is_refused_with_the_cause(tmp_path, old, new, cause):
    path = tmp_path / "b.json"
    path.write_bytes(VERSION_1.read_bytes().replace(old.encode(), new.encode()))
    with pytest.raises(InputError, match=cause):
        load_baseline(path)
