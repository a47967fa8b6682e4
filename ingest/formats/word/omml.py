"""Word's equations (Office Math Markup) to LaTeX."""

from __future__ import annotations

import re
from collections.abc import Callable

from bank.notation import parse_unit
from ingest.formats import equations
from ingest.formats.markup import Node
from ingest.formats.word.properties import is_on, value

_REMOVED = ("del", "moveFrom")
# A number, then letters after a space: a unit, though Word slants it like any symbol.
_UNIT_AFTER_NUMBER = re.compile(r"(?<=[0-9}]) +([A-Za-z]{2,})(?![A-Za-z{])")


def equation_rows(equation: Node) -> list[str]:
    """One string of LaTeX for each line of the equation."""
    content = [child for child in equation.children() if not child.tag.endswith("Pr")]
    if [child.tag for child in content] == ["eqArr"]:
        rows = [_latex(row) for row in content[0].children("e")]
    elif [child.tag for child in content] == ["m"] and "=" in _latex(content[0]):
        # A matrix without brackets is how LibreOffice saves lines of working.
        rows = [" ".join(map(_latex, row.children("e"))) for row in content[0].children("mr")]
    else:
        rows = _latex(equation).split("\n")
    # In a stack of equations "&" aligns, and "#" sets off an equation's number.
    rows = [row.replace("\\&", "").replace("\\#", r"\quad ") for row in rows]
    rows = [_UNIT_AFTER_NUMBER.sub(_as_unit, equations.tidied(row)) for row in rows]
    joined: list[str] = []
    for row in filter(None, rows):
        if joined and equations.goes_on(row):
            joined[-1] += f" {row}"
        else:
            joined.append(row)
    return joined


def _as_unit(found: re.Match[str]) -> str:
    return rf"\text{{ {found[1]}}}" if parse_unit(found[1]) else found[0]


def _latex(node: Node | None) -> str:
    if node is None or node.tag.endswith("Pr") or node.tag in _REMOVED:
        return ""
    if convert := _CONVERTERS.get(node.tag):
        return convert(node)
    return equations.with_words_joined("".join(map(_latex, node.children())))


def _part(node: Node, tag: str) -> str:
    return _latex(node.find(tag)).replace("\n", " ")


def _setting(node: Node, name: str, default: str) -> str:
    setting = node.find(f"{node.tag}Pr", name)
    return default if setting is None else setting.get("val")


def _run(node: Node) -> str:
    text = "".join(t.text() for t in node.descendants("t", *_REMOVED) if t.tag == "t")
    properties = node.children("rPr")
    upright = any(is_on(p.find("nor")) or value(p, "sty") in ("p", "b") for p in properties)
    ending = "\n" if node.find("br") else ""
    return (equations.upright(text) if upright else equations.characters(text)) + ending


def _fraction(node: Node) -> str:
    above, below = _part(node, "num"), _part(node, "den")
    if _setting(node, "type", "bar") == "noBar":
        return equations.stacked([[above], [below]])
    return equations.fraction(above, below)


def _scripts(node: Node) -> str:
    base, below, above = _part(node, "e"), _part(node, "sub"), _part(node, "sup")
    if node.tag == "sPre":
        return equations.scripted("", below, above) + base
    inner = node.find("e")
    if inner and inner.children("f", "sSup", "sSubSup"):
        base = f"({base})"
    return equations.scripted(base, below, above)


def _root(node: Node) -> str:
    hidden = is_on(node.find("radPr", "degHide"))
    return equations.root(_part(node, "e"), "" if hidden else _part(node, "deg"))


def _delimited(node: Node) -> str:
    opening, closing = _setting(node, "begChr", "("), _setting(node, "endChr", ")")
    inner = _setting(node, "sepChr", "|").join(_latex(part) for part in node.children("e"))
    return equations.characters(opening) + inner.replace("\n", " ") + equations.characters(closing)


def _big_operator(node: Node) -> str:
    sign = equations.scripted(_setting(node, "chr", "∫"), _part(node, "sub"), _part(node, "sup"))
    return f"{sign} {_part(node, 'e')}"


def _function(node: Node) -> str:
    name, argument = _part(node, "fName"), _part(node, "e")
    if name.strip() in equations.FUNCTIONS:
        name = equations.upright(name)
    inner = node.find("e")
    is_sum = inner is not None and any(re.search(r".[-+−]", r.text()) for r in inner.children("r"))
    return f"{name}({argument})" if is_sum and argument[0] != "(" else f"{name} {argument}"


def _accent(node: Node) -> str:
    mark = "¯" if node.tag == "bar" else _setting(node, "chr", "^")
    base = _part(node, "e")
    if node.tag == "bar" and _setting(node, "pos", "bot") == "bot":
        return base  # an underlined result
    return equations.accented(base, mark) or base + equations.characters(mark)


def _limit(node: Node) -> str:
    base, limit = _part(node, "e"), _part(node, "lim")
    return equations.scripted(base, *((limit, "") if node.tag == "limLow" else ("", limit)))


def _matrix(node: Node) -> str:
    rows = [[_latex(cell) for cell in row.children("e")] for row in node.children("mr")]
    return equations.stacked(rows or [[_latex(row)] for row in node.children("e")])


def _phantom(node: Node) -> str:
    shown = node.find("phantPr", "show")
    return _part(node, "e") if shown is None or is_on(shown) else ""


_CONVERTERS: dict[str, Callable[[Node], str]] = {
    "r": _run,
    "f": _fraction,
    **dict.fromkeys(("sSub", "sSup", "sSubSup", "sPre"), _scripts),
    "rad": _root,
    "d": _delimited,
    "nary": _big_operator,
    "func": _function,
    **dict.fromkeys(("acc", "bar"), _accent),
    **dict.fromkeys(("limLow", "limUpp"), _limit),
    **dict.fromkeys(("m", "eqArr"), _matrix),
    "phant": _phantom,
}
