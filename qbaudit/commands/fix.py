"""Show the accepted corrections as a diff; with --write, apply them to the bank or text."""

from __future__ import annotations

import argparse
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from bank.atomic import folder_held
from bank.errors import InputError, QbauditError
from qbaudit.commands import options
from qbaudit.console import complain, show
from qbaudit.saving import save

if TYPE_CHECKING:
    from reports.fixes import FileChange


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_paths(parser)
    parser.add_argument(
        "--baseline", type=Path, metavar="FILE", help="the decisions, as the HTML report saves them"
    )
    parser.add_argument("--write", action="store_true", help="change the files after the diff")
    options.add_reading(parser)


def run(arguments: argparse.Namespace) -> int:
    from qbaudit.config import load_config
    from qbaudit.jobs import check_files
    from reports.baseline import load_baseline
    from reports.fixes import plan_fixes
    from reports.losses import losses

    config = load_config(arguments.config)
    baseline = arguments.baseline or config.baseline
    if baseline is None:
        raise QbauditError("fix needs --baseline FILE, which says what corrections are accepted")
    entries = load_baseline(baseline)
    with options.reading(arguments) as choices:
        review = check_files(arguments.paths, choices, config, entries)
    given = [*arguments.paths, *filter(None, [arguments.key])]
    # A LaTeX document may include the files beside it.
    changes, left = plan_fixes(review, [*given, *(p.parent for p in given if p.is_file())])
    for change in changes:
        show(change.diff())
    if arguments.write:
        for change in changes:
            _apply(change)
    complain(*losses(review.unread))
    for unfixed in left:
        finding = unfixed.item.finding
        complain(f"{finding.source}, problem {finding.problem}: not corrected: {unfixed.reason}")
    complain(*_account(changes, arguments.write))
    return 1 if left else 3 if review.unread else 0


def _apply(change: FileChange) -> None:
    from bank.store import locked
    from bank.store.folder import MARKER

    folders = change.path.resolve().parents if change.in_bank else ()
    bank = next((folder for folder in folders if (folder / MARKER).is_file()), None)
    with locked(bank) if bank else folder_held(change.path.resolve().parent):
        if change.path.read_bytes() != change.before:
            raise InputError(str(change.path), "it changed while it was being corrected; run again")
        save(change.path, change.after)


def _account(changes: Sequence[FileChange], written: bool) -> list[str]:
    from reports.excerpts import counted

    findings = [item.finding for change in changes for item in change.items]
    if not findings:
        return ["no accepted correction to apply"]
    made = f"{counted(len(findings), 'correction')} in {counted(len(changes), 'file')}"
    return [
        *(
            f"{finding.source}, problem {finding.problem}: later lines carry the old value "
            "and are left as they are; check again after the fix"
            for finding in findings
            if finding.carried_into
        ),
        f"made {made}" if written else f"nothing was changed; --write makes {made}",
    ]
