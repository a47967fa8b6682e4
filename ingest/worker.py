"""The process at the far end of ``ingest.pool``: run each request, answer, and stop at EOF."""

from __future__ import annotations

import contextlib
import os
import pickle
import sys
import traceback

from bank.errors import InputError
from ingest.pool import Failure


def serve() -> None:
    # Answers get a descriptor of their own, so a library that prints cannot corrupt them.
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    debugging = bool(os.environ.get("QBAUDIT_DEBUG"))
    noise = os.dup(sys.stderr.fileno()) if debugging else os.open(os.devnull, os.O_WRONLY)
    for stream in (sys.stdout, sys.stderr):
        os.dup2(noise, stream.fileno())
    with contextlib.suppress(EOFError, BrokenPipeError):
        while True:
            function, task = pickle.load(sys.stdin.buffer)
            try:
                answer = pickle.dumps(function(task))
            except Exception as error:
                traceback.print_exc()
                answer = pickle.dumps(Failure(describe(error)))
            answers.write(answer)
            answers.flush()


def describe(error: Exception) -> str:
    """An exception as one line."""
    if isinstance(error, InputError):
        return error.cause
    first_line = str(error).strip().partition("\n")[0]
    return f"{type(error).__name__}: {first_line}" if first_line else type(error).__name__


if __name__ == "__main__":
    serve()
