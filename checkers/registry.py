"""Finds the rules. Adding a module to ``checkers.rules`` is all it takes to register one."""

from __future__ import annotations

import inspect
import pkgutil
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from importlib import import_module

from bank.findings import Finding
from bank.model import Document
from checkers import rules
from checkers.case import Case, rule_name
from checkers.outline import Section


@dataclass(frozen=True, slots=True)
class Rule:
    name: str
    page: str  # Markdown; its first line is the summary
    check: Callable[[Case], Iterator[Finding]] | None
    check_section: Callable[[Section], Iterator[Finding]] | None
    check_documents: Callable[[Sequence[Document]], Iterator[Finding]] | None

    @property
    def summary(self) -> str:
        return self.page.partition("\n")[0]


@cache
def all_rules() -> tuple[Rule, ...]:
    names = sorted(module.name for module in pkgutil.iter_modules(rules.__path__))
    modules = (import_module(f"{rules.__name__}.{name}") for name in names)
    return tuple(
        Rule(
            rule_name(module.__name__),
            inspect.getdoc(module) or "",
            getattr(module, "check", None),
            getattr(module, "check_section", None),
            getattr(module, "check_documents", None),
        )
        for module in modules
    )
