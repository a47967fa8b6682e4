"""Standard output for reports; standard error for progress and complaints."""

from __future__ import annotations

import os
import shutil
import sys
import time
from collections.abc import Iterable
from typing import TYPE_CHECKING, Self

from bank.atomic import in_pieces
from reports.safe import inert

if TYPE_CHECKING:
    from rich.progress import Progress, TaskID

    from reports.terminal import Screen

QUIET_SECONDS = 0.5  # shorter work shows no bar
LOG_EVERY_SECONDS = 15.0


def complain(*lines: str) -> None:
    for line in lines:
        print(f"qbaudit: {inert(line)}", file=sys.stderr)


def emit(content: bytes | Iterable[bytes]) -> None:
    """Write UTF-8 or binary output, whatever the locale."""
    sys.stdout.flush()
    for piece in in_pieces(content):
        unwritten = memoryview(piece)
        while unwritten:  # with PYTHONUNBUFFERED, one write may take only a part
            unwritten = unwritten[sys.stdout.buffer.write(unwritten) :]
    sys.stdout.buffer.flush()


def show(text: str) -> None:
    """Print lines that may hold a document's words."""
    lines = ("\t".join(map(inert, line.split("\t"))) for line in text.rstrip("\n").split("\n"))
    emit("".join(f"{line}\n" for line in lines).encode())


def stdout_screen() -> Screen:
    from reports.terminal import Screen

    terminal = sys.stdout.isatty()
    able = terminal and os.environ.get("TERM") != "dumb"
    colour = (able or bool(os.environ.get("FORCE_COLOR"))) and not os.environ.get("NO_COLOR")
    return Screen(
        shutil.get_terminal_size().columns if terminal else None, colour, beside_errors=True
    )


class ProgressMeter:
    """A bar on a terminal; in a log, a line now and then."""

    def __init__(self, quiet: bool = False) -> None:
        self._quiet = quiet
        self._last_shown = time.monotonic()
        self._bar: Progress | None = None
        self._task: tuple[str, TaskID] | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._bar is not None:
            self._bar.stop()

    def __call__(self, doing: str, done: int, total: int) -> None:
        waited = time.monotonic() - self._last_shown
        if self._quiet:
            return
        if sys.stderr.isatty() and os.environ.get("TERM") != "dumb":
            if self._bar is not None or (waited >= QUIET_SECONDS and done < total):
                self._draw(doing, done, total)
        elif waited >= LOG_EVERY_SECONDS:
            self._last_shown = time.monotonic()
            print(f"{doing}: {done:,} of {total:,}", file=sys.stderr, flush=True)

    def _draw(self, doing: str, done: int, total: int) -> None:
        bar = self._bar = self._bar or _start_bar()
        if self._task is None or self._task[0] != doing:
            if self._task is not None:
                bar.remove_task(self._task[1])
            self._task = doing, bar.add_task(doing, total=total, completed=done)
        bar.update(self._task[1], completed=done, total=total)


def _start_bar() -> Progress:
    from rich import progress
    from rich.console import Console

    bar = progress.Progress(
        progress.TextColumn("{task.description}"),
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TimeRemainingColumn(),
        console=Console(stderr=True),
        transient=True,
        redirect_stdout=False,
        refresh_per_second=4,
    )
    bar.start()
    return bar
