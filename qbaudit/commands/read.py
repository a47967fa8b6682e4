"""Print a file's transcript, as Markdown with LaTeX."""

from __future__ import annotations

import argparse
from pathlib import Path

from qbaudit.commands import options
from qbaudit.console import complain, show


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a PDF, an image or a text file")
    parser.add_argument(
        "--draw",
        type=Path,
        metavar="DIR",
        help="also write each page there as a PNG, with the detected structure drawn over it",
    )
    options.add_reading(parser)


def run(arguments: argparse.Namespace) -> int:
    from qbaudit.jobs import read_file, to_markdown
    from reports.losses import losses

    with options.reading(arguments) as choices:
        transcript = read_file(arguments.file, choices, arguments.draw)
    complain(*losses(transcript.unread))
    show(to_markdown(transcript))
    return 3 if transcript.unread else 0
