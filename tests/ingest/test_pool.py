import itertools
import os
import signal
import sys
import time

import pytest

from ingest.pool import TASKS_AHEAD_PER_WORKER, Failure, Pool

PATIENCE = 60


def work(task):
    if task == "raise":
        raise ValueError("no ink\nsecond line")
    if task == "die":
        os.kill(os.getpid(), signal.SIGKILL)
    if task == "hang":
        time.sleep(600)
    if task == "print":
        print("noise on standard output", flush=True)
    return os.getpid() if task == "pid" else task


def is_running(pid):
    try:
        os.kill(pid, 0)
    except ProcessLookupError:
        return False
    return True


def test_results_keep_the_order_of_their_tasks():
    with Pool(2) as pool:
        assert list(pool.map(abs, range(0, -100, -1), PATIENCE)) == list(range(100))


def test_a_task_that_raises_dies_or_prints_costs_no_other():
    with Pool(1) as pool:
        results = list(pool.map(work, [1, "raise", 2, "die", "print", 3], PATIENCE))
    died = results.pop(3)
    assert results == [1, Failure("ValueError: no ink"), 2, "print", 3]
    assert "signal" in died.cause


def test_a_task_that_hangs_is_ended_and_the_worker_replaced():
    with Pool(1) as pool:
        (first,) = pool.map(work, ["pid"], PATIENCE)
        assert list(pool.map(work, ["hang"], 0.2)) == [Failure("timed out after 0.2 s")]
        assert not is_running(first)
        assert list(pool.map(work, [7], PATIENCE)) == [7]


def test_an_interruption_leaves_no_worker_behind():
    with pytest.raises(KeyboardInterrupt), Pool(1) as pool:
        pid = next(pool.map(work, ["pid", "hang", "hang"], PATIENCE))
        raise KeyboardInterrupt
    assert not is_running(pid)


def test_tasks_are_drawn_only_as_they_are_needed():
    endless = itertools.count()
    with Pool(1) as pool:
        assert list(itertools.islice(pool.map(abs, endless, PATIENCE), 3)) == [0, 1, 2]
    assert next(endless) <= 3 + TASKS_AHEAD_PER_WORKER


def test_a_recalled_result_goes_to_no_worker():
    with Pool(1) as pool:
        assert list(pool.map(work, ["die"], PATIENCE, recall=str.upper)) == ["DIE"]


def test_a_folder_named_like_a_package_is_not_imported(tmp_path, monkeypatch):
    (tmp_path / "bank.py").write_text("raise SystemExit(9)")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("sys.path", [entry for entry in sys.path if entry])
    with Pool(1) as pool:
        assert list(pool.map(abs, [-4], PATIENCE)) == [4]
