"""Worker processes that survive their tasks: a crash or a timeout costs one task, not the run.

Each worker is a fresh interpreter running ``ingest.worker``. Unlike ``multiprocessing``, that
neither forks a threaded parent nor imports the caller's main script again, and one worker can
be killed without breaking the others.
"""

from __future__ import annotations

import contextlib
import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol, Self, TypeVar, cast

Task = TypeVar("Task")
Result = TypeVar("Result")
PortableTask = TypeVar("PortableTask", bound="Portable")

# Results come back in order, so this many tasks a worker may finish ahead of a slow one.
TASKS_AHEAD_PER_WORKER = 16
# Parallelism is by task. Libraries that also start a thread for each core only contend.
ONE_THREAD = dict.fromkeys(("OMP_THREAD_LIMIT", "OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"), "1")


@dataclass(frozen=True, slots=True)
class Failure:
    """Stands in the place of the result of a task that raised, crashed or ran out of time."""

    cause: str


class Portable(Protocol):
    """A task that another machine can run, given copies of its files."""

    @property
    def files(self) -> tuple[Path, ...]: ...

    def moved(self, copies: Mapping[Path, Path]) -> Self:
        """The same task, naming no path but those copies."""


class Workers(Protocol):
    """What runs tasks: a ``Pool`` on this machine, or an ``ingest.cluster.Cluster``."""

    jobs: int
    is_remote: bool

    def map(
        self,
        function: Callable[[PortableTask], Result],
        tasks: Iterable[PortableTask],
        timeout: float,
        recall: Callable[[PortableTask], Result | None] = ...,
        ahead: int = ...,
    ) -> Iterator[Result | Failure]: ...


def usable_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


class Pool:
    """Up to ``jobs`` workers, each started when a task first needs it."""

    is_remote = False

    def __init__(self, jobs: int) -> None:
        self.jobs = jobs
        self._workers = [_Worker() for _ in range(jobs)]
        # Last in, first out: a worker that has loaded its models is preferred to a cold one.
        self._idle: queue.LifoQueue[_Worker] = queue.LifoQueue()
        for worker in self._workers:
            self._idle.put(worker)
        self._threads = ThreadPoolExecutor(jobs)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)
        for worker in self._workers:
            worker.retire()
        self._threads.shutdown()
        for worker in self._workers:
            worker.release()

    def map(
        self,
        function: Callable[[Task], Result],
        tasks: Iterable[Task],
        timeout: float,
        recall: Callable[[Task], Result | None] = lambda _: None,
        ahead: int = TASKS_AHEAD_PER_WORKER,
    ) -> Iterator[Result | Failure]:
        """The result of each task, in order. ``tasks`` is drawn on only as workers need it.

        A task whose result ``recall`` already knows goes to no worker.
        """
        most_pending = ahead * self.jobs
        pending: deque[Future[Result | Failure]] = deque()
        for task in tasks:
            if (known := recall(task)) is None:
                pending.append(self._threads.submit(self.run, function, task, timeout))
            else:
                pending.append(Future())
                pending[-1].set_result(known)
            while pending and (pending[0].done() or len(pending) >= most_pending):
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()

    def run(
        self, function: Callable[[Task], Result], task: Task, timeout: float
    ) -> Result | Failure:
        """One task, as soon as a worker is idle."""
        worker = self._idle.get()
        try:
            return cast("Result | Failure", worker.run(pickle.dumps((function, task)), timeout))
        finally:
            self._idle.put(worker)


class _Worker:
    """One process at a time, replaced after it dies."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        self._retired = False
        self._starting = threading.Lock()

    def run(self, request: bytes, timeout: float) -> object:
        with self._starting:
            if self._retired:
                return Failure("interrupted")
            if self._process is None or self._process.poll() is not None:
                self.release()
                self._process = _start_process()
            process = self._process
        assert process.stdin and process.stdout
        timed_out = threading.Event()

        def give_up() -> None:
            timed_out.set()
            _kill(process)

        timer = threading.Timer(timeout, give_up)
        timer.start()
        try:
            process.stdin.write(request)
            process.stdin.flush()
            return pickle.load(process.stdout)
        except (EOFError, OSError, pickle.UnpicklingError):
            _kill(process)
            status = process.wait()
            return Failure(
                f"timed out after {timeout:g} s" if timed_out.is_set() else _died(status)
            )
        finally:
            timer.cancel()

    def retire(self) -> None:
        with self._starting:
            self._retired = True
            if self._process is not None:
                _kill(self._process)

    def release(self) -> None:
        """Close the pipes of a process that has ended."""
        if self._process is not None:
            # Closing flushes, which fails if the process died before reading its request.
            with contextlib.suppress(OSError), self._process:
                pass


def _start_process() -> subprocess.Popen[bytes]:
    return subprocess.Popen(
        # -P: a folder of the user's that is named like one of our packages must not be imported.
        [sys.executable, "-P", "-m", "ingest.worker"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env={**ONE_THREAD, **os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
        # Ctrl-C then reaches only the parent, which ends each worker along with its children.
        start_new_session=True,
    )


def _kill(process: subprocess.Popen[bytes]) -> None:
    if process.poll() is not None:
        return
    with contextlib.suppress(ProcessLookupError, PermissionError):
        if sys.platform == "win32":
            process.kill()
        else:
            os.killpg(process.pid, signal.SIGKILL)


def _died(status: int) -> str:
    if status >= 0:
        return f"its worker ended with status {status}"
    return f"its worker was ended by a signal ({signal.strsignal(-status)})"
