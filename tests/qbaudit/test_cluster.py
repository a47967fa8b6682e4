"""--scheduler, on a cluster of two workers that listens on loopback only."""

import contextlib
import os
import shutil
import signal
import socket
import subprocess
import sys
import time
import types
from dataclasses import dataclass
from pathlib import Path

import pytest

import qbaudit as api
from ingest import cluster as remote
from ingest import reader
from ingest.cluster import Cluster
from ingest.page_tasks import read_page
from ingest.pool import Failure
from qbaudit import checking
from qbaudit.checking import _check_batch
from tests.qbaudit.conftest import EXAMPLES, ROOT, manual
from tests.qbaudit.test_solve import OWN_FORMULA

distributed = pytest.importorskip("distributed")
LOOPBACK = "127.0.0.1"


@contextlib.contextmanager
def scheduler():
    options = {"host": LOOPBACK, "protocol": "tcp://", "scheduler_port": 0, "n_workers": 0}
    # With no dashboard Dask still serves its health check, by default on every interface.
    web = {"dashboard": False, "dashboard_address": f"{LOOPBACK}:0"}
    with distributed.LocalCluster(**options, dashboard_address=None, scheduler_kwargs=web) as local:
        yield local


@dataclass
class Site:
    address: str
    folder: Path
    client: object
    workers: list

    def add_worker(self):
        """In a folder of its own, where no relative path of the run names a file."""
        home = self.folder / f"worker-{len(self.workers)}"
        home.mkdir()
        command = [sys.executable, "-m", "distributed.cli.dask_worker", self.address, "--no-nanny"]
        command += ["--host", LOOPBACK, "--no-dashboard", "--dashboard-address", f"{LOOPBACK}:0"]
        command += ["--nthreads", "1", "--local-directory", str(home)]
        environment = {**os.environ, "PYTHONPATH": str(ROOT)}
        self.workers.append(
            subprocess.Popen(command, cwd=home, env=environment, stderr=subprocess.DEVNULL)
        )

    def staff(self):
        while sum(worker.poll() is None for worker in self.workers) < 2:
            self.add_worker()
        self.client.wait_for_workers(2, timeout=120)


def eventually(condition):
    deadline = time.monotonic() + 30
    while not (met := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return met


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    with scheduler() as local, distributed.Client(local, set_as_default=False) as client:
        site = Site(local.scheduler_address, tmp_path_factory.mktemp("cluster"), client, [])
        try:
            yield site
        finally:
            for worker in site.workers:
                worker.kill()
                worker.wait()


@pytest.fixture
def site(running):
    running.staff()
    return running


def test_nothing_here_listens_beyond_loopback(site):
    import psutil

    processes = map(psutil.Process, [os.getpid(), *(worker.pid for worker in site.workers)])
    sockets = (each for process in processes for each in process.net_connections())
    assert {each.laddr.ip for each in sockets if each.status == "LISTEN"} == {LOOPBACK}


def test_a_scan_gives_the_local_report_and_fills_the_local_cache(qbaudit, site, monkeypatch):
    shutil.copy(EXAMPLES / "manual.scan.pdf", "book.pdf")
    local = qbaudit("check", "book.pdf", "--format", "json")
    assert local.found("severity") == [("error",)] * 3  # so the numbers were read again, too
    monkeypatch.setenv("QBAUDIT_CACHE_DIR", "cold")
    command = ("check", "book.pdf", "--format", "json", "--scheduler", site.address)
    assert qbaudit(*command) == local
    eventually(lambda: not list(site.folder.rglob("book.pdf")))
    monkeypatch.setattr(Cluster, "_send", None)
    assert qbaudit(*command) == local


def kill_my_worker_once(stage):
    """Called from a task. Its parent process is a Dask worker that ``Site`` started."""
    assert Path.cwd().name.startswith("worker-")
    with contextlib.suppress(FileExistsError):
        Path("..", stage).touch(exist_ok=False)
        os.kill(os.getppid(), signal.SIGKILL)


def read_and_kill(task):
    if task.number == 2:
        kill_my_worker_once("reading")
    return read_page(task)


def check_and_kill(batch):
    if batch.problems[0].label == "51":
        kill_my_worker_once("checking")
    return _check_batch(batch)


@pytest.mark.parametrize("name", ["book.pdf", "book.md"])
def test_a_worker_killed_midway_changes_nothing(qbaudit, site, monkeypatch, name):
    from examples.make_scan import typeset

    sums = [(count, 31, count * 31 + 100 * (count % 40 == 0)) for count in range(11, 171)]
    Path("book.pdf").write_bytes(typeset(manual(*sums[:45])))
    Path("book.md").write_text(manual(*sums))
    command = ("check", name, "--no-cache", "--format", "json")
    local = qbaudit(*command)
    assert local.json["summary"]["severities"]["error"] == (1 if name == "book.pdf" else 4)
    monkeypatch.setattr(reader, "read_page", read_and_kill)
    monkeypatch.setattr(checking, "_check_batch", check_and_kill)
    run = qbaudit(*command, "--scheduler", site.address)
    assert (run.status, run.out) == (local.status, local.out)
    assert sum(worker.poll() is None for worker in site.workers) == 1


def test_the_formulas_of_the_configuration_travel(qbaudit, site):
    Path("own.toml").write_text(OWN_FORMULA)
    Path("paint.md").write_text(
        "## Problem 1\n\nA wall of area 20 m² gets paint of thickness 0.5 mm. "
        "Find the volume of paint.\n\nAnswer: 0.01 m³\n"
    )
    Path("qbaudit.toml").write_text('formulas = ["own.toml"]')
    report = api.check("paint.md", scheduler=site.address)
    assert (report.problems[0].verdict, report) == ("verified", api.check("paint.md"))


@dataclass(frozen=True)
class Errand:
    what: str
    files: tuple = ()

    def moved(self, copies):
        return Errand(self.what, tuple(copies[path] for path in self.files))


def run_errand(errand):
    if errand.what == "die":
        os._exit(7)
    if errand.what == "hang":
        time.sleep(600)
    return [errand.what, *(path.read_text() for path in errand.files)]


def test_a_task_that_dies_or_hangs_costs_no_other(qbaudit, site):
    Path("a.txt").write_text("sent along")
    with Cluster(site.address) as cluster:
        errands = [Errand("die"), Errand("read", (Path("a.txt"),)), Errand("read", (Path("gone"),))]
        assert list(cluster.map(run_errand, errands, 120)) == [
            Failure("its worker ended with status 7"),
            ["read", "sent along"],
            Failure("the file could not be sent (No such file or directory)"),
        ]
        assert list(cluster.map(run_errand, [Errand("hang")], 0.2)) == [
            Failure("timed out after 0.2 s")
        ]


def test_tasks_are_drawn_only_as_they_are_needed(site):
    errands = iter([Errand(str(number)) for number in range(100)])
    with Cluster(site.address, most_tasks=3) as cluster:
        assert next(cluster.map(run_errand, errands, 120)) == ["0"]
    assert len(list(errands)) >= 97


def test_a_worker_of_another_version_is_refused(qbaudit, site, monkeypatch):
    monkeypatch.setattr(remote, "_code_version", lambda: "older")
    run = qbaudit("check", "sound.md", "--scheduler", site.address)
    assert (run.status, "another version of qbaudit" in run.err) == (2, True)


def test_a_worker_that_cannot_import_a_task_says_so_and_lives_on(site, monkeypatch):
    here_only = types.ModuleType("here_only")
    here_only.run_errand = run_errand
    monkeypatch.setitem(sys.modules, "here_only", here_only)
    monkeypatch.setattr(run_errand, "__module__", "here_only")
    with Cluster(site.address) as cluster, pytest.raises(api.QbauditError, match="install this"):
        list(cluster.map(run_errand, [Errand("never run")], 120))
    assert len(site.client.run(os.getpid)) == 2


def test_a_cluster_with_no_worker_is_not_waited_on_for_ever(qbaudit, monkeypatch):
    monkeypatch.setattr(remote, "SECONDS_WITHOUT_WORKERS", 0)
    monkeypatch.setattr(remote, "POLL_SECONDS", 0.05)
    with scheduler() as empty:
        run = qbaudit("check", "sound.md", "--scheduler", empty.scheduler_address)
    assert (run.status, "has had no worker" in run.err) == (2, True)


def test_a_scheduler_that_goes_away_ends_the_run():
    with scheduler() as local, Cluster(local.scheduler_address) as cluster:

        def errands():
            yield Errand("never run")
            local.close()

        with pytest.raises(api.QbauditError, match="lost the scheduler"):
            list(cluster.map(run_errand, errands(), 120))


def test_an_address_where_nothing_listens(qbaudit, monkeypatch):
    monkeypatch.setattr(remote, "CONNECT_SECONDS", 0.3)
    with socket.socket() as reserved:
        reserved.bind((LOOPBACK, 0))
        address = f"tcp://{LOOPBACK}:{reserved.getsockname()[1]}"
        run = qbaudit("check", "sound.md", "--scheduler", address)
    assert (run.status, run.err) == (2, f"qbaudit: no Dask scheduler answers at {address}\n")
    assert "needs an address" in qbaudit("check", "sound.md", "--scheduler", "").err


@pytest.mark.parametrize(("scheme", "cause"), [("bogus", "scheme"), ("tls", "needs certificates")])
def test_an_address_that_cannot_be_used_starts_no_client(qbaudit, monkeypatch, scheme, cause):
    monkeypatch.setattr("distributed.Client", None)
    run = qbaudit("check", "sound.md", "--scheduler", f"{scheme}://{LOOPBACK}:0")
    assert (run.status, cause in run.err, run.err.count("\n")) == (2, True, 1)


def test_without_the_extra(qbaudit, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    run = qbaudit("check", "sound.md", "--scheduler", f"tcp://{LOOPBACK}:0")
    assert (run.status, "cluster extra" in run.err) == (2, True)
    assert qbaudit("check", "sound.md").status == 0
