"""Explain a rule, or list them all."""

from __future__ import annotations

import argparse

from bank.errors import QbauditError
from qbaudit.console import show


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("rule", nargs="?", metavar="RULE", help="as a finding names it")


def run(arguments: argparse.Namespace) -> int:
    from checkers.registry import all_rules
    from qbaudit.config import suggestion

    rules = {rule.name: rule for rule in all_rules()}
    if arguments.rule is None:
        width = max(map(len, rules))
        show("\n".join(f"{name:{width}}  {rule.summary}" for name, rule in rules.items()))
    elif rule := rules.get(arguments.rule):
        show(f"# {rule.name}\n\n{rule.page}")
    else:
        raise QbauditError(f'unknown rule "{arguments.rule}"; {suggestion(arguments.rule, rules)}')
    return 0
