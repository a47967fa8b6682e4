"""Writes the formula reference: ``python -m checkers.core.reference > docs/formulas.md``."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterator

from checkers.core.declare import ANY, Topic
from checkers.core.display import unit_text
from checkers.core.library import all_topics, subjects
from checkers.core.tools import entry_of

_INTRODUCTION = """\
# Formulas

The library of the [formula core](formula-core.md) has {formulas} formulas in {topics} topics.
This page is generated from it by `python -m checkers.core.reference > docs/formulas.md`.

Equations and examples are in the SI units listed with each variable. An example gives the inputs,
then the value of the left side. Names such as `MPa`, `minute` and `deg` stand for one of that unit.
The references name a standard textbook and subject where each formula can be looked up; they were
written from a model's knowledge of the books, without editions or pages.
"""


def reference_page() -> str:
    topics = all_topics()
    count = len({formula.text for topic in topics for formula in topic.formulas})
    lines = [
        _INTRODUCTION.format(formulas=count, topics=len(topics)),
        "| Subject | Topics |",
        "|---|---|",
    ]
    for subject, members in subjects().items():
        links = ", ".join(f"[{topic.name}](#{_anchor(topic.name)})" for topic in members)
        lines.append(f"| {subject.rstrip('.')} | {links} |")
    for part, heading in _sections():
        lines += ["", heading, "", *_section(part)]
    return "\n".join(lines) + "\n"


def _anchor(heading: str) -> str:
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


def _sections() -> Iterator[tuple[Topic, str]]:
    """Each topic, then each group of formulas that topics share."""
    yield from ((topic, f"## {topic.name}") for topic in all_topics())
    shared = dict.fromkeys(part for topic in all_topics() for part in _parts(topic))
    yield from ((part, f"## shared: {part.name}") for part in shared)


def _parts(topic: Topic) -> Iterator[Topic]:
    for part in topic.parts:
        yield from (part, *_parts(part))


def _section(topic: Topic) -> Iterator[str]:
    links = [f"[{part.name}](#{_anchor(f'shared: {part.name}')})" for part in topic.parts]
    yield f"{topic.reference}." + (f" Includes {', '.join(links)}." if links else "")
    if topic.own_variables:
        yield ""
        yield "Variables: " + "; ".join(
            f"`{v.name}` {v.meaning}"
            + (f" ({unit_text(v.unit)})" if v.unit else "")
            + ("" if v.default is None else f", {v.default:g} unless stated")
            for v in topic.own_variables
        ) + "."  # fmt: skip
    if topic.own_choices:
        yield ""
    for choice in topic.own_choices:
        usual = {ANY: " Unless one is stated, each is accepted.", None: ""}
        cases = ", ".join(f"`{case.name}`" for case in choice.cases)
        note = usual.get(choice.unstated, f" Unless stated, `{choice.unstated}`.")
        yield f"- {choice.name[0].upper()}{choice.name[1:]}: {cases}.{note}"
    if topic.own_formulas:
        yield from ("", "| Formula | Equation | Holds | Example |", "|---|---|---|---|")
    for formula in topic.own_formulas:
        entry = entry_of(topic, formula)
        name = f"{entry.name} ({formula.reference})" if formula.reference else entry.name
        holds = "; ".join(
            filter(None, (entry.conditions, entry.valid_for and f"`{entry.valid_for}`"))
        )
        yield f"| {name} | `{entry.equation}` | {holds} | `{entry.example}` |"


if __name__ == "__main__":
    sys.stdout.buffer.write(reference_page().encode())
