"""Formatting in Word, which is set on the text itself or comes down a chain of styles."""

from __future__ import annotations

from collections.abc import Iterator

from ingest.formats.markup import Node


def value(node: Node | None, *path: str) -> str:
    found = node.find(*path) if node else None
    return found.get("val") if found else ""


def is_on(switch: Node | None) -> bool:
    return switch is not None and switch.get("val", "1") not in ("0", "false", "off")


def whole_number(text: str, default: int = 0) -> int:
    return int(text) if text.isascii() and text.isdigit() and len(text) < 10 else default


class Styles:
    def __init__(self, root: Node | None) -> None:
        self._by_id = (
            {style.get("styleId"): style for style in root.children("style")} if root else {}
        )

    def chain(self, name: str) -> Iterator[Node]:
        """The style, then those that it is based on."""
        seen = set()
        while name not in seen and (style := self._by_id.get(name)):
            seen.add(name)
            yield style
            name = value(style, "basedOn")

    def setting(self, own: Node, style: str, *path: str) -> Node | None:
        """``own`` is a paragraph or a run, whose setting comes before its style's."""
        return own.find(*path) or next(
            filter(None, (s.find(*path) for s in self.chain(style))), None
        )
