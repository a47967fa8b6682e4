"""YAML as a bounded tree in which every value is text and knows its lines.

Nothing is converted, so the label 5.10 keeps its zero and an option "No" is not a boolean.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import yaml

from bank.errors import InputError

MAX_DEPTH = 16
MAX_ALIASED = 5_000_000  # characters and values that aliases may repeat
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = frozenset(("", "~", "null", "Null", "NULL"))
_HINTS = {
    "mapping values are not allowed": 'put text that holds ": " in quotes, or under "|"',
    "unknown escape character": 'put LaTeX in single quotes, or under "|"',
    "cannot start any token": "indent with spaces, and quote text that starts with a sign",
    "nesting depth": f"the limit is {MAX_DEPTH}",
    "tab character": "indent with spaces",
    "did not find expected": "check the indentation and the quotes",
    "could not find expected": "check the indentation and the quotes",
}


@dataclass(slots=True)
class Node:
    value: str | list[Node] | dict[str, Node] | None
    line: int  # from 1
    column: int
    end: int  # the last line that it takes up
    style: str = ""  # "|" or ">" for block text, a quote, "{" for a flow collection, "*" an alias
    size: int = 1
    key: Node | None = None  # of a value in a mapping


def fault(file: str, line: int, cause: str) -> InputError:
    return InputError(file, f"line {line}: {cause}")


def parse_tree(text: str, file: str) -> Node | None:
    """The one document in ``text``, or None if it has only comments."""
    try:
        return _Builder(yaml.parse(text, Loader=_LOADER), file).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        if (
            error.context_mark
            and "quoted" in (error.context or "")
            and "end of" in str(error.problem)
        ):
            mark = error.context_mark
        hint = next(
            (f"; {hint}" for sign, hint in _HINTS.items() if sign in str(error.problem)), ""
        )
        if mark and any(":\xa0" in row for row in text.split("\n")[: mark.line + 1][-2:]):
            hint = '; a no-break space follows a ":" on this line or the one before'
        cause = f"not valid YAML: {error.problem}{hint}"
        raise fault(file, mark.line + 1 if mark else 1, cause) from error
    except yaml.reader.ReaderError as error:
        found = yaml.reader.Reader.NON_PRINTABLE.search(text)
        line = text.count("\n", 0, found.start() if found else 0) + 1
        raise fault(file, line, "not valid YAML: it holds a control character") from error


class _Builder:
    def __init__(self, events: Iterator[Any], file: str) -> None:
        self._events = events
        self._file = file
        self._anchors: dict[str, Node] = {}
        self._aliased = 0

    def document(self) -> Node | None:
        root = None
        for event in self._events:
            if isinstance(event, yaml.DocumentStartEvent):
                if root is not None:
                    raise self._fault(event, 'a second "---" document; keep one to a file')
                root = self._node(next(self._events), 0)
        return root

    def _fault(self, event: Any, cause: str) -> InputError:
        return fault(self._file, event.start_mark.line + 1, cause)

    def _node(self, event: Any, depth: int) -> Node:
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event)
        if event.tag is not None and not event.tag.endswith(":str"):
            raise self._fault(event, f"the YAML tag {event.tag} is not allowed")
        start, stop = event.start_mark, event.end_mark
        if isinstance(event, yaml.ScalarEvent):
            style = event.style or ""
            value = None if not style and event.value in _NULLS else event.value
            end = stop.line + (style not in ("|", ">") or stop.column > 0)
            node = Node(value, start.line + 1, start.column, end, style, 1 + len(event.value))
        else:
            if depth >= MAX_DEPTH:
                raise self._fault(event, f"nested more than {MAX_DEPTH} deep")
            node = self._collection(event, depth + 1)
        if event.anchor is not None:
            self._anchors[event.anchor] = node
        return node

    def _collection(self, opening: Any, depth: int) -> Node:
        children = []
        event = next(self._events)
        while not isinstance(event, yaml.CollectionEndEvent):
            children.append(self._node(event, depth))
            event = next(self._events)
        start = opening.start_mark
        closing: Any = event
        end = closing.end_mark.line + 1 if opening.flow_style else children[-1].end
        size = 1 + sum(child.size for child in children)
        value = self._pairs(children) if isinstance(opening, yaml.MappingStartEvent) else children
        return Node(
            value, start.line + 1, start.column, end, "{" if opening.flow_style else "", size
        )

    def _pairs(self, children: list[Node]) -> dict[str, Node]:
        pairs: dict[str, Node] = {}
        for key, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key.value, str):
                raise fault(self._file, key.line, "a field's name must be text")
            if key.value in pairs:
                cause = f'"{key.value}" is given twice; a new problem starts with "- "'
                raise fault(self._file, key.line, cause)
            value.key = key
            pairs[key.value] = value
        return pairs

    def _alias(self, event: Any) -> Node:
        target = self._anchors.get(event.anchor)
        if target is None:
            raise self._fault(
                event, f'*{event.anchor} names no anchor; quote text that starts with "*"'
            )
        self._aliased += target.size
        if self._aliased > MAX_ALIASED:
            raise self._fault(event, f"aliases repeat more than {MAX_ALIASED:,} characters")
        start = event.start_mark
        return Node(target.value, start.line + 1, start.column, start.line + 1, "*", target.size)
