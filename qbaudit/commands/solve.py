"""Work out one answer with the formula core, from a statement or from named inputs."""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Sequence
from dataclasses import asdict

from bank.errors import QbauditError
from qbaudit import api
from qbaudit.commands import options
from qbaudit.console import show


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "words",
        nargs="+",
        metavar="STATEMENT | NAME=VALUE",
        help="a problem's statement (- reads it from standard input), or with --find its inputs",
    )
    named = parser.add_argument_group("named inputs", "`qbaudit formulas WORD` shows the names.")
    named.add_argument("--find", metavar="NAME", help="the variable to solve for")
    named.add_argument("--topic", default="", help="needed where several topics fit")
    named.add_argument("--case", action="append", default=[], help="such as pinned-pinned")
    named.add_argument("--unit", default="", help="of the answer")
    parser.add_argument("--format", choices=("text", "json"), default="text")
    options.add_config(parser)


def run(arguments: argparse.Namespace) -> int:
    from reports.wording import answer_with_conventions

    if arguments.find:
        answer = api.solve_for(
            arguments.find,
            _inputs(arguments.words),
            topic=arguments.topic,
            cases=arguments.case,
            unit=arguments.unit,
            config=arguments.config,
        )
    elif arguments.topic or arguments.case or arguments.unit:
        raise QbauditError("--topic, --case and --unit go with --find")
    else:
        answer = api.solve(_statement(arguments.words), config=arguments.config)
    if arguments.format == "json":
        show(json.dumps(asdict(answer), indent=2))
    else:
        said = answer_with_conventions(
            answer.value, answer.unit, answer.convention, answer.alternatives
        )
        show("\n".join([said, *(f"  {step}" for step in answer.derivation)]))
    return 0


def _statement(words: Sequence[str]) -> str:
    from bank.decoding import decode

    if list(words) == ["-"]:
        return decode(sys.stdin.buffer.read(), "standard input").text
    return " ".join(words)


def _inputs(words: Sequence[str]) -> dict[str, str]:
    inputs: dict[str, str] = {}
    for word in words:
        name, _, value = (piece.strip() for piece in word.partition("="))
        if not (name and value):
            raise QbauditError(f'"{word}" is not NAME=VALUE, such as d=20mm or "E=200 GPa"')
        if name in inputs:
            raise QbauditError(f"{name} is given twice")
        inputs[name] = value
    return inputs
