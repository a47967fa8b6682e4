"""The pool's tasks on a Dask cluster, whose machines share no disk with this one.

Each thread of a Dask worker hands its task to a process of ``ingest.pool``. So a page that crashes
or hangs costs one task there as it does here, and PDFium, which is not thread-safe, runs alone.
"""

from __future__ import annotations

import contextlib
import functools
import itertools
import pickle
import shutil
import tempfile
import threading
import time
import uuid
import warnings
import weakref
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self, TypeVar, cast

from bank.errors import QbauditError
from ingest.cache import source_version
from ingest.pool import TASKS_AHEAD_PER_WORKER, Failure, Pool, Portable
from ingest.worker import describe

Task = TypeVar("Task", bound=Portable)
Result = TypeVar("Result")

CONNECT_SECONDS = 15
SECONDS_WITHOUT_WORKERS = 300  # long enough for an adaptive cluster to start one
POLL_SECONDS = 2
# The scheduler holds each file until its tasks are done. One file may be larger than this.
MOST_BYTES_IN_FLIGHT = 2**30
_ENCRYPTED = ("tls", "wss")
_TASK_CODE = ("bank", "checkers", "ingest", "qbaudit")


@dataclass(frozen=True, slots=True)
class _Sent:
    """A task on its way, and the files that the cluster keeps for as long as this exists."""

    future: Any
    uploads: dict[Path, _Upload]


@dataclass(frozen=True, slots=True, weakref_slot=True)
class _Upload:
    future: Any
    size: int


class Cluster:
    """Stands in for a ``Pool``. ``most_tasks`` caps the tasks in flight."""

    is_remote = True

    def __init__(self, address: str, most_tasks: int | None = None) -> None:
        self._address = address
        self._most_tasks = most_tasks
        self._client = _connect(address)
        self._uploads: weakref.WeakValueDictionary[Path, _Upload] = weakref.WeakValueDictionary()
        self._latest: dict[Path, _Upload] = {}
        self._counted_at = self._staffed_at = time.monotonic()
        self.jobs = self._count_threads()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._client.close()  # which cancels this run's tasks, and leaves the cluster running

    def map(
        self,
        function: Callable[[Task], Result],
        tasks: Iterable[Task],
        timeout: float,
        recall: Callable[[Task], Result | None] = lambda _: None,
        ahead: int = TASKS_AHEAD_PER_WORKER,
    ) -> Iterator[Result | Failure]:
        """As ``Pool.map``. Dask runs the tasks of a worker that is lost again on another."""
        group = f"{function.__name__.strip('_')}-{uuid.uuid4().hex}"
        keys = ((group, index) for index in itertools.count())
        pending: deque[_Sent | Result | Failure] = deque()
        for task in tasks:
            known = recall(task)
            pending.append(
                self._send(function, task, timeout, next(keys)) if known is None else known
            )
            while pending and (_is_ready(pending[0]) or self._is_full(len(pending), ahead)):
                yield self._receive(pending.popleft())
        while pending:
            yield self._receive(pending.popleft())

    def _is_full(self, pending: int, ahead: int) -> bool:
        most = self._most_tasks or ahead * max(1, self.jobs)
        sizes = [upload.size for upload in self._uploads.values()]
        return pending >= most or sum(sizes) - max(sizes, default=0) > MOST_BYTES_IN_FLIGHT

    def _send(
        self, function: Callable[[Task], Result], task: Task, timeout: float, key: object
    ) -> _Sent | Failure:
        try:
            uploads = {path: self._uploads.get(path) or self._upload(path) for path in task.files}
        except OSError as error:
            return Failure(f"the file could not be sent ({error.strerror})")
        self._latest = uploads  # held for the next task, in case this one is done before it
        order = _Order(function, task, timeout, _code_version())
        parcels = (upload.future for upload in uploads.values())
        return _Sent(self._submit(functools.partial(_carry_out, order), *parcels, key=key), uploads)

    def _upload(self, path: Path) -> _Upload:
        """As a task, not by scattering, so that it outlives the worker that first held it."""
        content = path.read_bytes()
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Sending large graph")
            future = self._submit(
                functools.partial(_Parcel, path.name), content, key=f"file-{uuid.uuid4().hex}"
            )
        upload = self._uploads[path] = _Upload(future, len(content))
        return upload

    def _submit(self, function: Callable[..., object], *arguments: object, key: object) -> Any:
        """Dask is handed nothing of qbaudit's to import, since a worker that cannot do so stops."""

        def call(pickled: bytes, *rest: object) -> object:  # local, so it travels as code
            return pickle.loads(pickled)(*rest)

        with self._while_connected():
            return self._client.submit(call, pickle.dumps(function), *arguments, key=key)

    def _receive(self, sent: _Sent | Result | Failure) -> Result | Failure:
        from distributed import KilledWorker

        if not isinstance(sent, _Sent):
            return sent
        while True:
            self._watch_workers()
            with self._while_connected():
                try:
                    return cast("Result | Failure", sent.future.result(POLL_SECONDS))
                except TimeoutError:
                    continue
                except KilledWorker:
                    return Failure("each of the cluster's workers that took it was lost")

    def _watch_workers(self) -> None:
        """Follow a cluster that grows or shrinks, and do not wait for ever on an empty one."""
        now = time.monotonic()
        if now - self._counted_at < POLL_SECONDS:
            return
        self.jobs, self._counted_at = self._count_threads(), now
        if self.jobs:
            self._staffed_at = now
        elif now - self._staffed_at > SECONDS_WITHOUT_WORKERS:
            cause = f"has had no worker for {SECONDS_WITHOUT_WORKERS} seconds"
            raise QbauditError(f"the cluster at {self._address} {cause}")

    def _count_threads(self) -> int:
        with self._while_connected():
            return sum(self._client.nthreads().values())

    @contextlib.contextmanager
    def _while_connected(self) -> Iterator[None]:
        """A task's own faults come back as a Failure, so whatever is raised is the cluster's."""
        try:
            yield
        except QbauditError:
            raise
        except Exception as error:
            if isinstance(error, CancelledError | OSError) or self._client.status != "running":
                raise QbauditError(f"lost the scheduler at {self._address}") from error
            raise QbauditError(
                f"the cluster at {self._address} cannot run the tasks; install this version of "
                f"qbaudit on every worker ({describe(error)})"
            ) from error


def _connect(address: str) -> Any:
    try:
        import distributed
    except ImportError as error:
        raise QbauditError(
            "--scheduler needs Dask: install qbaudit with its cluster extra"
        ) from error
    if not address.strip():
        raise QbauditError("--scheduler needs an address, such as tcp://HOST:8786")
    client: Any = distributed.Client
    try:
        _refuse_unusable(address)
        return client(address, timeout=CONNECT_SECONDS, set_as_default=False, name="qbaudit")
    except OSError as error:
        raise QbauditError(f"no Dask scheduler answers at {address}") from error
    except (ValueError, TypeError, RuntimeError) as error:
        raise QbauditError(f"cannot use the scheduler at {address} ({describe(error)})") from error


def _refuse_unusable(address: str) -> None:
    """Before Dask does: a client that fails on these then hangs for half a minute as it closes."""
    from distributed import Security
    from distributed.comm import addressing, registry

    scheme, _ = addressing.parse_address(address)
    registry.get_backend(scheme)
    security: Any = Security
    if scheme in _ENCRYPTED and not security().get_connection_args("client")["ssl_context"]:
        raise QbauditError(f"{address} needs certificates, and Dask's configuration names none")


def _is_ready(pending: object) -> bool:
    return not isinstance(pending, _Sent) or pending.future.done()


@functools.cache
def _code_version() -> str:
    return source_version(_TASK_CODE)


# The rest runs on the cluster's workers.


@dataclass(frozen=True, slots=True)
class _Order:
    function: Callable[[Any], object]
    task: Portable
    timeout: float
    version: str


class _Parcel:
    """A file's content. The copy on a worker's disk goes when Dask forgets the parcel."""

    def __init__(self, name: str, content: bytes) -> None:
        self._name = name  # a formula file's name is the reference of its formulas
        self._content = content
        self._copy: Path | None = None
        self._writing = threading.Lock()

    def __reduce__(self) -> tuple[type[_Parcel], tuple[str, bytes]]:
        return _Parcel, (self._name, self._content)

    def __sizeof__(self) -> int:
        return len(self._content)  # by which Dask places tasks and spills to disk

    def on_disk(self) -> Path:
        from distributed import get_worker

        with self._writing:
            if self._copy is None:
                folder = tempfile.mkdtemp(prefix="qbaudit-", dir=get_worker().local_directory)
                weakref.finalize(self, shutil.rmtree, folder, ignore_errors=True)
                Path(folder, self._name).write_bytes(self._content)
                self._copy = Path(folder, self._name)
            return self._copy


_this_thread = threading.local()


def _carry_out(order: _Order, *parcels: _Parcel) -> object:
    if order.version != _code_version():
        raise QbauditError(
            "a worker of the cluster has another version of qbaudit; install this one"
        )
    try:
        copies = [parcel.on_disk() for parcel in parcels]
    except OSError as error:
        return Failure(f"its worker could not store the file ({error.strerror})")
    task = order.task.moved(dict(zip(dict.fromkeys(order.task.files), copies, strict=True)))
    if not hasattr(_this_thread, "pool"):
        _this_thread.pool = Pool(1)  # its process ends when the Dask worker's pipes close
    return _this_thread.pool.run(order.function, task, order.timeout)
