"""The ``qbaudit`` command: choose a subcommand, and turn every way of ending into a status."""

from __future__ import annotations

import argparse
import gc
import os
import signal
import sys
from collections.abc import Sequence

from bank.errors import InputError, QbauditError
from qbaudit import __version__
from qbaudit.commands import check, explain, export, fix, formulas, ingest, read, solve
from qbaudit.console import complain

COMMANDS = (check, ingest, read, export, fix, explain, formulas, solve)
EXIT_STATUSES = """\
exit status:
  0  nothing at or above --fail-on
  1  findings, or coverage below --min-coverage
  2  wrong usage, or nothing usable in the input
  3  no such findings, but a file or page could not be read"""
# As a shell reports a command that these signals ended.
INTERRUPTED, PIPE_CLOSED, TERMINATED = 130, 141, 143
# Start-up builds many objects and frees few. At Python's 700, scanning them is a fifth of its time.
OBJECTS_BETWEEN_COLLECTIONS = 50_000


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="qbaudit",
        description="Recompute what a solution manual or question bank prints, and report errata.",
        epilog=EXIT_STATUSES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"qbaudit {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for module in COMMANDS:
        summary = module.__doc__ or ""
        command = commands.add_parser(
            module.__name__.rpartition(".")[2],
            help=summary[:1].lower() + summary[1:].rstrip("."),
            description=summary,
            allow_abbrev=False,
        )
        module.add_arguments(command)
        command.set_defaults(run=module.run)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    arguments = build_parser().parse_args(argv)
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    # Leave by an exception, so that workers are ended and no half-written file stays behind.
    usual = signal.signal(signal.SIGTERM, lambda *_: sys.exit(TERMINATED))
    try:
        return int(arguments.run(arguments))
    except KeyboardInterrupt:
        complain("interrupted")
        return INTERRUPTED
    except BrokenPipeError:
        # Python flushes standard output once more as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return PIPE_CLOSED
    except Exception as error:
        if os.environ.get("QBAUDIT_DEBUG"):
            raise
        complain(*_describe(error))
        return getattr(error, "exit_status", QbauditError.exit_status)
    finally:
        signal.signal(signal.SIGTERM, usual)


def _describe(error: Exception) -> list[str]:
    if isinstance(error, InputError):
        return [str(error)]
    if isinstance(error, QbauditError):
        return [str(line) for line in error.args]
    if isinstance(error, OSError) and error.strerror:
        return [f"{error.filename or 'output'}: {error.strerror.lower()}"]
    return [f"internal error: {type(error).__name__}: {error} (QBAUDIT_DEBUG=1 shows where)"]
