"""A problem as the fields that a person sees in a bank file."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import TypeAlias

from bank.model import Binding, Dismissal, Problem, SharedData
from bank.source import Line

SCHEMA = 1

Value: TypeAlias = "str | list[Value] | dict[str, Value]"
Fields: TypeAlias = "dict[str, Value]"

TEXT_FIELDS = ("common_data", "statement", "solution")
FIELD_ORDER = (
    "label", "section", "page", "figures", "common_to", "common_data", "statement", "options",
    "answer", "solution", "binding", "dismissed", "notes",
)  # fmt: skip

# What YAML forbids or takes for a line break. The exact text is kept with the machine detail.
_UNPRINTABLE = re.compile(
    "[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029\ufeff\ud800-\udfff\ufffe\uffff]"
)


def shown(text: str) -> str:
    """One line as a bank file shows it."""
    return _UNPRINTABLE.sub(" ", text).rstrip()


def shown_block(rows: Iterable[str]) -> str:
    return "\n".join(filter(None, map(shown, rows)))


def problems_to_fields(problems: Sequence[Problem]) -> Iterator[Fields]:
    """Common data is written once, with the first of the questions that share it."""
    awaited: dict[tuple[str, str], SharedData] = {}
    for problem in problems:
        inherited = awaited.pop((problem.section, problem.label), None)
        states_data = problem.shared is not None and problem.shared != inherited
        if problem.shared and states_data:
            others = (label for label in problem.shared.labels if label != problem.label)
            awaited.update({(problem.section, label): problem.shared for label in others})
        yield _to_fields(problem, states_data)


def _to_fields(problem: Problem, states_data: bool) -> Fields:
    fields: Fields = {"label": shown(problem.label).strip()}
    if problem.section:
        fields["section"] = shown(problem.section).strip()
    if problem.span.page is not None:
        fields["page"] = str(problem.span.page)
    if problem.figures:
        fields["figures"] = str(len(problem.figures))
    if problem.shared and states_data:
        fields["common_to"] = [shown(label).strip() for label in problem.shared.labels]
        fields["common_data"] = _block(problem.shared.statement)
    if statement := _block(problem.statement):
        fields["statement"] = statement
    if problem.options:
        fields["options"] = {o.letter: shown(o.printed.text).strip() for o in problem.options}
    if problem.answer:
        fields["answer"] = shown(problem.answer.printed.text).strip()
    if problem.solution is not None:
        fields["solution"] = _block(problem.solution)
    if problem.binding:
        fields["binding"] = _binding(problem.binding)
    if problem.dismissed:
        fields["dismissed"] = [_dismissal(dismissal) for dismissal in problem.dismissed]
    return fields


def _block(lines: Iterable[Line]) -> str:
    return shown_block(line.text for line in lines)


def _binding(binding: Binding) -> Value:
    given: dict[str, Value] = {
        "topic": binding.topic,
        "cases": list(binding.cases),
        "expression": binding.expression,
        "inputs": dict(binding.inputs),
        "find": binding.find,
        "unit": binding.unit,
    }
    return {name: value for name, value in given.items() if value}


def _dismissal(dismissal: Dismissal) -> Value:
    printed = {} if dismissal.printed is None else {"printed": dismissal.printed}
    return {"rule": dismissal.rule, **printed, "reason": dismissal.reason}
