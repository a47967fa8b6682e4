import errno
import multiprocessing
import os
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bank.errors import InputError
from bank.source import Span, Unread
from bank.store import update_bank
from tests.bank.store.samples import book, edit, load_bank, problem

THREE = book(problem("1"), problem("2"), problem("3"))
REVISED = book(problem("1", answer="7"), problem("2"), problem("3"))
forking = pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")


@pytest.fixture
def file(tmp_path):
    update_bank(tmp_path, [THREE])
    return tmp_path / "book.yaml"


def stored(file):
    return load_bank(file)[0].problems


def snapshot(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_ingesting_the_same_again_changes_no_byte(file):
    edit(file, "answer: '6'", "answer:   7   # checked")
    before = snapshot(file.parent)
    assert update_bank(file.parent, [THREE]).unchanged == 3
    assert snapshot(file.parent) == before


def test_a_change_in_the_source_is_a_small_diff(file):
    before = file.read_text(encoding="utf-8").split("\n")
    update = update_bank(file.parent, [REVISED])
    after = file.read_text(encoding="utf-8").split("\n")
    changed = [
        new.split(":")[0].strip() for old, new in zip(before, after, strict=True) if old != new
    ]
    assert (changed, update.changed) == (["ingested", "answer"], 1)
    assert len(list(file.parent.glob(".ingested/*.jsonl"))) == 1


def test_edits_and_comments_outlive_an_ingest(file):
    edit(file, "schema: 1", "# For the second printing\nschema: 1")
    edit(file, "    answer: '6'", "    # ask the author\n    answer: '6'  # or 7?")
    edit(
        file,
        "So it is six.",
        "So it is six, #6.\n    dismissed:\n      - {rule: units, reason: fine}",
    )
    revised = problem("1", solution=("x = 2 × 3.0", "= 6", "So it is six."), answer="7")
    assert not update_bank(file.parent, [book(revised, problem("2"), problem("3"))]).conflicts
    first = stored(file)[0]
    assert [line.text for line in first.solution] == ["x = 2 × 3.0", "= 6", "So it is six, #6."]
    assert (first.key, first.dismissed[0].reason) == ("7", "fine")
    text = file.read_text(encoding="utf-8")
    assert [text.count(c) for c in ("# For the second", "# ask the author", "# or 7?", "#6")] == [
        1
    ] * 4


def test_a_conflict_keeps_the_edit_and_says_where(file):
    edit(file, "answer: '6'", "answer: 8")
    (conflict,) = update_bank(file.parent, [REVISED]).conflicts
    rows = file.read_text(encoding="utf-8").split("\n")
    assert (conflict.problem, stored(file)[0].key) == ("1", "8")
    assert "CONFLICT" in rows[conflict.line - 1]
    assert rows[conflict.line].endswith("the source has: 7")
    assert not update_bank(file.parent, [REVISED]).conflicts


def test_the_same_fix_on_both_sides_is_no_conflict(file):
    edit(file, "answer: '6'", "answer: 7")
    assert not update_bank(file.parent, [REVISED]).conflicts


def test_an_edit_follows_its_problem_when_the_book_is_renumbered(file):
    edit(file, "answer: '6'", "answer: 8")
    moved = [replace(p, label=str(n)) for n, p in enumerate(THREE.problems, 2)]
    update = update_bank(file.parent, [book(problem("1", "A new opener?", ("y = 1",)), *moved)])
    assert [(p.label, p.key) for p in stored(file)] == [
        ("1", "6"),
        ("2", "8"),
        ("3", "6"),
        ("4", "6"),
    ]
    assert (update.added, update.conflicts) == (1, ())


def test_problems_added_and_deleted_by_hand_stay_so(file):
    head, _, second, third = file.read_text(encoding="utf-8").split("\n\n")
    file.write_text(
        "\n\n".join([head, second, third + "  - {label: X, answer: 1}\n"]), encoding="utf-8"
    )
    (conflict,) = update_bank(file.parent, [REVISED]).conflicts
    assert [p.label for p in stored(file)] == ["2", "3", "X"]
    assert "deleted here" in conflict.cause


def test_a_problem_gone_from_the_source_goes_unless_it_was_edited(file):
    edit(file, "  - label: '2'", "  # keep this one\n  - label: '2'")
    update = update_bank(file.parent, [book(problem("1"))])
    assert [p.label for p in stored(file)] == ["1", "2"]
    assert (update.removed, [c.problem for c in update.conflicts]) == (1, ["2"])


def test_an_unread_page_loses_nothing(tmp_path):
    paged = [replace(problem(str(n)), span=Span(page=n)) for n in (1, 2, 3)]
    update_bank(tmp_path, [book(*paged)])
    update_bank(tmp_path, [book(paged[0], paged[2], unread=(Unread("book.md", "timed out", 2),))])
    assert stored(tmp_path) == tuple(paged)


def test_a_file_in_another_layout_keeps_its_comments(tmp_path):
    file = tmp_path / "mine.yaml"
    file.write_text("# top\n{source: book.md, problems: [\n {label: X, answer: 1}, # why\n]}\n")
    (tmp_path / "bank.yaml").write_text("schema: 1\n")
    update_bank(tmp_path, [THREE])
    assert [p.label for p in stored(file)] == ["1", "2", "3", "X"]
    assert [file.read_text(encoding="utf-8").count(c) for c in ("# top", "# why")] == [1, 1]


def test_line_endings_and_byte_order_mark_are_kept(file):
    file.write_bytes(b"\xef\xbb\xbf" + file.read_bytes().replace(b"\n", b"\r\n"))
    update_bank(file.parent, [REVISED])
    content = file.read_bytes()
    assert content.startswith(b"\xef\xbb\xbf")
    assert content.count(b"\n") == content.count(b"\r\n")
    assert stored(file)[0].key == "7"


def test_sources_are_told_apart_by_path_however_it_is_spelled(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    sources = ["one/ch.md", "two/ch.md", "./one/ch.md", str(tmp_path / "two" / "ch.md"), "bank.md"]
    for source in sources:
        update_bank(Path("bank"), [replace(THREE, source=source)])
    assert sorted(p.name for p in Path("bank").glob("*.yaml")) == [
        "bank-2.yaml", "bank.yaml", "ch-2.yaml", "ch.yaml",
    ]  # fmt: skip


@pytest.mark.parametrize("name", ["bank.yaml", "book.yaml"])
def test_a_newer_bank_is_not_written_to(file, name):
    edit(file.with_name(name), "schema: 1", "schema: 7")
    before = snapshot(file.parent)
    with pytest.raises(InputError, match="schema 7 is newer"):
        update_bank(file.parent, [REVISED])
    assert snapshot(file.parent) == before


def interrupted(calls, interrupt):
    """``os.fsync``, which follows every write and rename, but failing after some calls."""
    remaining = iter(range(calls))
    return lambda descriptor: interrupt() if next(remaining, None) is None else None


def die_in_update(bank, calls):
    os.fsync = interrupted(calls, lambda: os._exit(9))
    update_bank(bank, [REVISED])


@forking
@pytest.mark.parametrize("calls", range(4))
def test_a_kill_leaves_the_old_bank_or_the_new(file, calls):
    child = multiprocessing.get_context("fork").Process(
        target=die_in_update, args=(file.parent, calls)
    )
    child.start()
    child.join()
    assert child.exitcode == 9
    assert load_bank(file.parent) in ((THREE,), (REVISED,))
    assert not update_bank(file.parent, [REVISED]).conflicts
    assert load_bank(file.parent) == (REVISED,)
    assert not list(file.parent.rglob("*.part"))


@pytest.mark.parametrize("calls", [0, 2])
def test_a_full_disk_leaves_the_bank_as_it_was(file, monkeypatch, calls):
    def full():
        raise OSError(errno.ENOSPC, "No space left on device")

    before = snapshot(file.parent)
    monkeypatch.setattr(os, "fsync", interrupted(calls, full))
    with pytest.raises(InputError, match="no space left"):
        update_bank(file.parent, [REVISED])
    assert snapshot(file.parent) == before


def keep_updating(bank, name):
    for round_ in range(8):
        update_bank(
            bank, [book(problem("1", answer=str(round_))), replace(THREE, source=f"{name}/own.md")]
        )


@forking
def test_runs_at_once_lose_nothing_and_a_reader_never_fails(file):
    context = multiprocessing.get_context("fork")
    writers = [context.Process(target=keep_updating, args=(file.parent, name)) for name in "abc"]
    for writer in writers:
        writer.start()
    while any(writer.is_alive() for writer in writers):
        assert stored(file)
    assert [writer.exitcode for writer in writers] == [0, 0, 0]
    assert sorted(d.source for d in load_bank(file.parent)) == [
        "a/own.md", "b/own.md", "book.md", "c/own.md",
    ]  # fmt: skip


rows = st.lists(st.sampled_from(["a = 1", "b = 2", "# c", "  d: e", "f"]), max_size=5)


@given(rows, rows, st.sampled_from(["", "    # mine\n", "    notes: mine\n"]))
def test_an_untouched_problem_always_follows_its_source(tmp_path_factory, old, new, mine):
    bank = tmp_path_factory.mktemp("bank")
    update_bank(bank, [book(problem("1", solution=old), problem("2"))])
    edit(bank / "book.yaml", "    answer:", f"{mine}    answer:")
    revised = book(problem("1", solution=new), problem("3", "Another?", ("z",)))
    assert not update_bank(bank, [revised]).conflicts
    assert load_bank(bank) == (revised,)
    assert mine in (bank / "book.yaml").read_text(encoding="utf-8")
