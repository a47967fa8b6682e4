"""The labels of a list's items."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ingest.formats.counters import lettered, roman

_BY_DEPTH = ("1.", "(a)", "i.", "A.")
_NO_LABELS = ("resume", "nosep", "noitemsep", "wide")
COUNTERS = {"arabic": "1", "alph": "a", "Alph": "A", "roman": "i", "Roman": "I"}
_PATTERN = re.compile(r"(?P<before>.*)(?<![A-Za-z])(?P<form>[1aAiI])(?P<after>[^A-Za-z0-9]*)")


@dataclass(slots=True)
class ItemList:
    pattern: str  # "(a)", "Q1."; "-" if its items are not counted
    count: int = 0

    def next_label(self) -> str:
        self.count += 1
        found = _PATTERN.fullmatch(self.pattern)
        if not found:
            return self.pattern
        return found["before"] + in_form(self.count, found["form"]) + found["after"]


def in_form(count: int, form: str) -> str:
    """``form`` is how it writes 1: one of the values of ``COUNTERS``."""
    text = {"a": lettered, "i": roman}.get(form.lower(), str)(count)
    return text.upper() if form.isupper() else text


def counted_list(options: str, depth: int, last_count: int, usual_label: str) -> ItemList:
    """``options`` are those of the enumitem package, or a pattern such as "(a)"."""
    settings = {k.strip(): v.strip() for k, _, v in (o.partition("=") for o in options.split(","))}
    own = next((key for key, value in settings.items() if not value and key not in _NO_LABELS), "")
    older = re.sub(r"tsk\[(\w)\]", r"\1", settings.get("counter-format", ""))  # of tasks
    label = settings.get("label") or older or own or usual_label
    label = re.sub(r"\{?enumi*v?\}?(?![a-z])", "*", label).replace("{", "").replace("}", "")
    label = re.sub(r"\\(arabic|[aA]lph|[rR]oman)\*", lambda name: f"\0{COUNTERS[name[1]]}", label)
    label = re.sub(r"\\(?:textbf|textit|emph|bfseries|bf)", "", label)
    label = re.sub(r"(?<=[A-Za-z])(?=\0|1)", " ", label).replace("\0", "").strip()
    is_known = len(label) < 20 and "\\" not in label and _PATTERN.fullmatch(label)
    start = settings.get("start", "")
    count = int(start) - 1 if re.fullmatch("[0-9]{1,6}", start) else 0
    pattern = label if is_known else _BY_DEPTH[depth % len(_BY_DEPTH)]
    return ItemList(pattern, last_count if "resume" in settings else count)
