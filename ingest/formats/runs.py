"""Styled stretches of text, as Word and HTML have them, to a line of Markdown."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum, auto
from itertools import groupby
from typing import NamedTuple


class Style(Enum):
    PLAIN = auto()
    BOLD = auto()
    RAISED = auto()
    LOWERED = auto()


class Run(NamedTuple):
    text: str
    style: Style = Style.PLAIN


_TAGS = {Style.RAISED: "sup", Style.LOWERED: "sub"}
_RAISED_ANYWAY = {"o": "°", "°": "°", "º": "°", "′": "′", "'": "'"}


def runs_to_text(runs: Sequence[Run]) -> str:
    merged = [
        Run("".join(run.text for run in group), style)
        for style, group in groupby((run for run in runs if run.text), lambda run: run.style)
    ]
    pieces = []
    for index, (text, style) in enumerate(merged):
        core = text.strip()
        before, _, after = text.partition(core) if core else ("", "", text)
        if core and style in _TAGS:
            sign = _RAISED_ANYWAY.get(core) if style is Style.RAISED else None
            core = sign or f"<{_TAGS[style]}>{core}</{_TAGS[style]}>"
        elif core and style is Style.BOLD:
            left = before or (merged[index - 1].text if index else "")
            right = after or (merged[index + 1].text if index + 1 < len(merged) else "")
            # Stars within a number or a word would read as a power.
            if not (left[-1:].isalnum() or left[-1:] in (")", ".") or right[:1].isalnum()):
                scripted = not after and any(
                    r.style in _TAGS for r in merged[index + 1 : index + 2]
                )
                core = core if scripted or "\t" in core else f"**{core}**"
        pieces += [before, core, after]
    return "".join(pieces)
