"""A run that moves to disk, at sizes that a test can afford, reports as one in memory does."""

import shutil
import tempfile
from pathlib import Path

import pytest

from bank import shelf
from checkers import engine
from ingest import text
from ingest.structure import stretches
from qbaudit import checking, second_look
from tests.qbaudit.conftest import EXAMPLES, manual

REPORTS = ("r.json", "r.txt", "r.xml", "r.sarif", "r.html", "r.csv")


@pytest.fixture
def cramp(monkeypatch):
    def apply():
        monkeypatch.setattr(shelf, "MOST_HELD", 0)
        monkeypatch.setattr(shelf, "BUNDLE", 2)
        monkeypatch.setattr(text, "PIECE_BYTES", 500)
        monkeypatch.setattr(stretches, "STRETCH_LINES", 100)
        monkeypatch.setattr(stretches, "CONTEXT_LINES", 20)
        monkeypatch.setattr(checking, "BATCH_SIZE", 2)
        monkeypatch.setattr(second_look, "BATCHES_AT_ONCE", 1)

    return apply


def write_two_editions():
    sums = [(count, 31, count * 31 + 100 * (count % 20 == 0)) for count in range(11, 61)]
    Path("first.md").write_text(manual(*sums).replace("Problem 30", "Problem 29"))
    Path("second.md").write_text(manual(sums[40], sums[2]))


def test_every_report_is_the_same(qbaudit, cramp):
    def reports():
        outputs = [word for name in REPORTS for word in ("--output", name)]
        qbaudit("check", "first.md", "second.md", "bank", "--baseline", "b.json", *outputs)
        return [Path(name).read_bytes() for name in REPORTS]

    write_two_editions()
    qbaudit("ingest", EXAMPLES / "manual.md", "--bank", "bank")
    qbaudit("check", "first.md", "--baseline", "b.json", "--update-baseline")
    in_memory = reports()
    cramp()
    assert reports() == in_memory


def test_findings_across_problems_reach_their_own(qbaudit, cramp):
    write_two_editions()
    cramp()
    run = qbaudit("check", "first.md", "second.md", "--format", "json")
    assert run.found("source", "problem", "rule") == [
        ("first.md", "10", "arithmetic"),
        ("first.md", "29", "arithmetic"),
        ("first.md", "29", "repeated-number"),
        ("first.md", "50", "arithmetic"),
        ("second.md", "1", "duplicate-question"),
        ("second.md", "2", "duplicate-question"),
    ]
    assert [p["verdict"] for p in run.json["problems"][28:30]] == ["consistent", "discrepancy"]


def test_a_scan_is_read_again_a_group_at_a_time(qbaudit, cramp):
    command = ("check", EXAMPLES / "manual.scan.pdf", "--format", "json")
    in_memory = qbaudit(*command)
    assert in_memory.found("severity") == [("error",)] * 3
    cramp()
    assert qbaudit(*command) == in_memory


def test_once_there_are_workers_they_also_check_what_was_read_again(qbaudit, monkeypatch):
    monkeypatch.setattr(checking, "FEWEST_PROBLEMS_FOR_THE_POOL", 6)  # three are checked again
    monkeypatch.setattr(engine, "check_problems", None)
    shutil.copy(EXAMPLES / "manual.scan.pdf", "never-checked.pdf")
    run = qbaudit("check", "never-checked.pdf", "--jobs", "2", "--format", "json")
    assert (run.found("severity"), run.json["unread"]) == ([("error",)] * 3, [])


def test_a_bank_is_written_the_same(qbaudit, cramp):
    write_two_editions()
    qbaudit("ingest", "first.md", "second.md", "--bank", "one")
    cramp()
    qbaudit("ingest", "first.md", "second.md", "--bank", "two")
    for name in ("first.yaml", "second.yaml"):
        assert Path("two", name).read_bytes() == Path("one", name).read_bytes()


def test_a_temporary_folder_that_fails_ends_the_run_and_is_named(qbaudit, cramp, monkeypatch):
    write_two_editions()
    cramp()
    monkeypatch.setattr(tempfile, "tempdir", "gone")
    run = qbaudit("check", "first.md", "sound.md", "--output", "r.json")
    assert (run.status, Path("r.json").exists()) == (2, False)
    assert run.err.startswith("qbaudit: gone: no such file or directory; a large run needs room")
