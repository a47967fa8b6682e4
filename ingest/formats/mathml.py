"""Presentation MathML to LaTeX."""

from __future__ import annotations

import re

from ingest.formats import equations
from ingest.formats.markup import Node

_UNSEEN = ("annotation", "annotation-xml", "mphantom", "none", "mprescripts")


def mathml_to_latex(math: Node) -> str:
    tables = [child for child in _unwrapped(math).children() if child.tag not in _UNSEEN]
    if [table.tag for table in tables] == ["mtable"]:  # lines of working, not a matrix
        return r" \\ ".join(" ".join(row) for row in _cells(tables[0]))
    return equations.tidied(_latex(math))


def _unwrapped(node: Node) -> Node:
    inner = [child for child in node.children() if child.tag not in _UNSEEN]
    wraps = len(inner) == 1 and inner[0].tag in ("mrow", "semantics", "mstyle")
    return _unwrapped(inner[0]) if wraps else node


def _cells(table: Node) -> list[list[str]]:
    return [[_latex(cell) for cell in row.children()] for row in table.children()]


def _latex(node: Node) -> str:
    if node.tag in _UNSEEN:
        return ""
    if node.tag in ("mi", "mn", "mo", "mtext", "ms", "mspace"):
        return _token(node)
    if node.tag == "mtable":
        return equations.stacked(_cells(node))
    return _layout(node, [_latex(child) for child in node.children()])


def _token(node: Node) -> str:
    text = node.text()
    if node.tag == "mspace":
        return r"\quad " if re.match(r"[1-9][\d.]*em", node.get("width")) else r"\,"
    if node.tag == "mtext":
        return rf"\text{{{equations.characters(text)}}}" if text.strip() else text[:1]
    text = text.strip(" \n\t")
    is_word = len(text) > 1 and text.isalpha()
    if node.tag != "mn" and (is_word or node.get("mathvariant") == "normal"):
        return equations.upright(text)
    return equations.characters(text)


def _layout(node: Node, parts: list[str]) -> str:
    match node.tag, parts:
        case "mfrac", [above, below]:
            if re.fullmatch(r"0+\D*", node.get("linethickness")):
                return equations.stacked([[above], [below]])
            return equations.fraction(above, below)
        case "msqrt", _:
            return equations.root("".join(parts))
        case "mroot", [radicand, index]:
            return equations.root(radicand, index)
        case "msub" | "munder", [base, below]:
            return equations.scripted(base, below)
        case "msup", [base, above]:
            return equations.scripted(base, "", above)
        case "mover", [base, above]:
            return equations.accented(base, above) or equations.scripted(base, "", above)
        case "msubsup" | "munderover", [base, below, above]:
            return equations.scripted(base, below, above)
        case "mfenced", _:
            opening, closing = node.get("open", "("), node.get("close", ")")
            inner = node.get("separators", ",")[:1].join(parts)
            return equations.characters(opening) + inner + equations.characters(closing)
    return equations.with_words_joined("".join(parts))
