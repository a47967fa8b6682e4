"""Write or update a bank: a folder of YAML that people can edit and `check` can check."""

from __future__ import annotations

import argparse
from pathlib import Path

from qbaudit.commands import options
from qbaudit.console import complain, show


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_paths(parser)
    parser.add_argument("--bank", type=Path, required=True, metavar="DIR", help="the bank's folder")
    options.add_reading(parser)


def run(arguments: argparse.Namespace) -> int:
    from qbaudit.config import load_config
    from qbaudit.jobs import ingest_files
    from reports.losses import losses

    settings = load_config(arguments.config).settings
    with options.reading(arguments) as choices:
        update, unread = ingest_files(arguments.paths, arguments.bank, choices, settings)
    complain(*losses(unread))
    show(str(update))
    return 3 if unread else 0
