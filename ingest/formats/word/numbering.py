"""The numbers and letters that Word puts before the paragraphs of a list."""

from __future__ import annotations

import re

from ingest.formats.counters import lettered, roman
from ingest.formats.markup import Node
from ingest.formats.word.properties import Styles, value, whole_number

_LEVELS = 9
_LONGEST_LABEL = 100
_BOXES = "☐☑☒"  # as bullets they say which option is right


class Numbering:
    """Call ``label`` on each paragraph, in order."""

    def __init__(self, root: Node | None, styles: Styles) -> None:
        root = root or Node("numbering", {})
        self._styles = styles
        self._lists = {node.get("numId"): node for node in root.children("num")}
        self._schemes = {node.get("abstractNumId"): node for node in root.children("abstractNum")}
        # Lists of one scheme count on from each other, unless one of them overrides the start.
        self._counts: dict[Node, dict[int, int]] = {}
        self._restarted: set[tuple[Node, int]] = set()

    def label(self, paragraph: Node) -> str:
        style = value(paragraph, "pPr", "pStyle")
        own_list = self._lists.get(
            value(self._styles.setting(paragraph, style, "pPr", "numPr", "numId"))
        )
        scheme = self._scheme(own_list)
        if own_list is None or scheme is None:
            return ""
        depth = self._depth(paragraph, style, scheme)
        counts = self._count(own_list, scheme, depth)
        level = _level(own_list, scheme, depth)
        if value(level, "numFmt") == "bullet":
            sign = value(level, "lvlText").strip()
            return sign and (sign if sign in _BOXES else "-")

        def number(found: re.Match[str]) -> str:
            at = int(found[1]) - 1
            outer = _level(own_list, scheme, at)
            form = "decimal" if level and level.find("isLgl") else value(outer, "numFmt")
            return _formatted(counts.get(at, _start(outer)), form)

        return re.sub("%([1-9])", number, value(level, "lvlText")[:_LONGEST_LABEL]).strip()

    def _scheme(self, own_list: Node | None) -> Node | None:
        scheme = self._schemes.get(value(own_list, "abstractNumId"))
        link = value(scheme, "numStyleLink")
        linked = (s for s in self._schemes.values() if link and value(s, "styleLink") == link)
        return next(linked, scheme)

    def _depth(self, paragraph: Node, style: str, scheme: Node) -> int:
        stated = self._styles.setting(paragraph, style, "pPr", "numPr", "ilvl")
        tied = (lvl for lvl in scheme.children("lvl") if style and value(lvl, "pStyle") == style)
        text = stated.get("val") if stated else next((lvl.get("ilvl") for lvl in tied), "")
        return min(whole_number(text), _LEVELS - 1)

    def _count(self, own_list: Node, scheme: Node, depth: int) -> dict[int, int]:
        counts = self._counts.setdefault(scheme, {})
        restart = value(_at_depth(own_list, "lvlOverride", depth), "startOverride")
        start = whole_number(restart, _start(_level(own_list, scheme, depth)))
        if restart and (own_list, depth) not in self._restarted:
            self._restarted.add((own_list, depth))
            counts.pop(depth, None)
        counts[depth] = counts.get(depth, start - 1) + 1
        for outer in range(depth):
            counts.setdefault(outer, _start(_level(own_list, scheme, outer)))
        for inner in range(depth + 1, _LEVELS):
            if depth < whole_number(value(_level(own_list, scheme, inner), "lvlRestart"), _LEVELS):
                counts.pop(inner, None)
        return counts


def _at_depth(parent: Node, tag: str, depth: int) -> Node | None:
    return next((node for node in parent.children(tag) if node.get("ilvl") == str(depth)), None)


def _level(own_list: Node, scheme: Node, depth: int) -> Node | None:
    override = _at_depth(own_list, "lvlOverride", depth)
    return (override and override.find("lvl")) or _at_depth(scheme, "lvl", depth)


def _start(level: Node | None) -> int:
    return whole_number(value(level, "start"), 1)


def _formatted(number: int, form: str) -> str:
    if form.endswith(("Letter", "Roman")):
        text = lettered(number) if form.endswith("Letter") else roman(number)
        return text.upper() if form.startswith("upper") else text
    return {"none": "", "decimalZero": f"{number:02}"}.get(form, str(number))
