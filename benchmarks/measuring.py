"""Runs a qbaudit command, and measures its main process apart from its workers."""

from __future__ import annotations

import json
import os
import resource
import subprocess
import sys
import time
from dataclasses import asdict, dataclass
from pathlib import Path

PEAK_UNIT = 2**20 if sys.platform == "darwin" else 2**10  # of ru_maxrss, in a megabyte


@dataclass(frozen=True)
class Cost:
    seconds: float
    main_cpu: float
    workers_cpu: float
    main_mb: float
    worker_mb: float  # of the largest; never less than the main process had when it began


def measure(*arguments: str | Path, cache: Path) -> Cost:
    environment = {**os.environ, "QBAUDIT_CACHE_DIR": str(cache)}
    command = [sys.executable, __file__, *map(str, arguments), "--quiet"]
    run = subprocess.run(command, env=environment, stdout=subprocess.PIPE, text=True, check=True)
    return Cost(**json.loads(run.stdout.splitlines()[-1]))


def _run_and_print(arguments: list[str]) -> int:
    start = time.perf_counter()
    from qbaudit.cli import main

    status = main(arguments)
    own, workers = map(resource.getrusage, (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
    cost = Cost(
        time.perf_counter() - start,
        own.ru_utime + own.ru_stime,
        workers.ru_utime + workers.ru_stime,
        own.ru_maxrss / PEAK_UNIT,
        workers.ru_maxrss / PEAK_UNIT,
    )
    print(json.dumps(asdict(cost)))
    return 0 if status in (0, 1) else status  # 1 is for findings


if __name__ == "__main__":
    # A program inherits the peak of the one that starts it, but a fork counts from its own size.
    if child := os.fork():
        sys.exit(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]))
    sys.exit(_run_and_print(sys.argv[1:]))
