"""List the formula core's formulas, or those that mention a word."""

from __future__ import annotations

import argparse

from bank.errors import QbauditError
from qbaudit import api
from qbaudit.commands import options
from qbaudit.console import show


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("words", nargs="*", metavar="WORD", help="such as buckling or gear")
    options.add_config(parser)


def run(arguments: argparse.Namespace) -> int:
    from checkers.core.tools import formulas_text

    word = " ".join(arguments.words)
    entries = api.formulas(word, config=arguments.config)
    if not entries:
        raise QbauditError(f'no formula mentions "{word}"')
    show(formulas_text(entries))
    return 0
