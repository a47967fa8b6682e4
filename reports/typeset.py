"""A printed line as HTML: prose as text and LaTeX as MathML, which browsers set with no script.

A document's LaTeX can ask for links, styles and raw text. Only the MathML elements and attributes
listed here are written, and all text is escaped on the way out.
"""

from __future__ import annotations

import html
import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element
from markupsafe import Markup

from bank.findings import Excerpt
from bank.notation import parse_unit
from reports.excerpts import Marked, mark, readable
from reports.safe import inert

_MATHS = re.compile(r"(?<!\\)(\$\$?)(.+?)(?<!\\)\1|\\\((.+?)\\\)|\\\[(.+?)\\\]")
# A colour that no book uses carries the mark through the conversion.
_MARK_COLOUR = "#010203"
_LONGEST_FORMULA = 2000
_ELEMENTS = re.compile(
    "m(?:[ino]|enclose|frac|over|padded|phantom|root|row|space|sqrt|style|su[bp]|subsup"
    "|table|t[dr]|text|under|underover)"
)
_ATTRIBUTES = ("accent", "fence", "form", "linethickness", "mathvariant", "stretchy", "width")
# Read from a page, a unit has no \text round it, and would be set as a product of symbols.
_BARE_UNIT = re.compile(r"(?<=[\d}]) +((?:[A-Za-zµμΩ°]++(?:\^\{-?\d\})?[ /·-]?)+?) *(?=$|[=≈,;])")
_TEXT = re.compile(r"\\text(?:rm|bf|it)?\{[^{}]*\}")
_SPACE_BEFORE_TEXT = re.compile(r"(?<=[\d}]) +(?=\\(?:text|mathrm)\{[^ ~])")
_COMMAND_OR_WORDS = re.compile(
    r"\\(?:[dt]?frac|sqrt)|\\[A-Za-z]+(?:\{[^{}]*\})?"
    r"|(?P<words>[A-Za-z][a-z]{3,}(?: [A-Za-z][a-z]+)*)"
)
_UNIT_WORD = re.compile(r"[^\W\d]+(?:-[^\W\d]+)*|°")
_RELATIONS = frozenset("=≈≃⇒∴")
_OPERATORS = _RELATIONS | frozenset("×·÷−±≤≥")  # the converter knows them only by command

# Text to put into a formula: where, its order among those at one place, and the text.
Insertion = tuple[int, int, str]
_CLOSES_TEXT, _CLOSES_MARK, _SPACE, _OPENS_MARK, _OPENS_TEXT = range(5)


def typeset(excerpt: Excerpt, marked: bool = True) -> Markup:
    """The excerpt's whole line. One that cannot be typeset is given as plain maths."""
    text = excerpt.line.text
    start, end = (excerpt.start, excerpt.end) if marked else (0, 0)
    try:
        return _typeset(text, start, end)
    except Exception:  # latex2mathml's errors share no base class
        return _html(mark(excerpt)) if marked else Markup.escape(readable(text))


def _html(line: Marked) -> Markup:
    return Markup("{}<mark>{}</mark>{}").format(line.before, line.marked, line.after)


def _typeset(text: str, start: int, end: int) -> Markup:
    pieces, position = [], 0
    for match in _MATHS.finditer(text):
        first, last = match.span(match.lastindex or 0)
        pieces.append(_prose(text[position : match.start()], start - position, end - position))
        pieces.append(_formula(text[first:last], start - first, end - first))
        position = match.end()
    pieces.append(_prose(text[position:], start - position, end - position))
    return Markup("").join(pieces)


def _split(text: str, start: int, end: int) -> tuple[str, str, str]:
    start, end = max(0, start), max(0, end)
    return text[:start], text[start:end], text[end:]


def _prose(text: str, start: int, end: int) -> Markup:
    if re.search(r"[\\$^]", text):
        raise ValueError("maths outside dollar signs")
    line = Marked(*(inert(piece.replace("**", "")) for piece in _split(text, start, end)))
    return _html(line) if line.marked.strip() else Markup.escape(line.line)


def _formula(latex: str, start: int, end: int) -> Markup:
    if len(latex) > _LONGEST_FORMULA:
        raise ValueError("too long to typeset")
    insertions = sorted(
        [*_upright_units(latex), *_upright_words(latex), *_marking(latex, start, end)], reverse=True
    )
    for position, _, text in insertions:
        latex = latex[:position] + text + latex[position:]
    (row,) = convert_to_element(latex)
    # A browser cannot break a formula across lines, so each side of an equality is its own.
    sides: list[list[Element]] = [[]]
    for element in row:
        if html.unescape(element.text or "") in _RELATIONS and sides[-1]:
            sides.append([])
        sides[-1].append(element)
    template = Markup('<math displaystyle="true">{}</math>')
    return Markup("<wbr>").join(
        template.format(Markup("").join(map(_element, side))) for side in sides
    )


def _marking(latex: str, start: int, end: int) -> Iterator[Insertion]:
    for words in _TEXT.finditer(latex):  # which can hold no command, so is marked whole or not
        start = words.start() if words.start() < start < min(end, words.end()) else start
        end = words.end() if max(start, words.start()) < end < words.end() else end
    before, marked, _ = _split(latex, start, end)
    if marked.count("{") != marked.count("}"):
        before, marked = "", latex
    if marked.strip():
        yield len(before), _OPENS_MARK, rf"{{\color{{{_MARK_COLOUR}}} "
        yield len(before + marked), _CLOSES_MARK, "}"


def _upright_units(latex: str) -> Iterator[Insertion]:
    for space in _SPACE_BEFORE_TEXT.finditer(latex):
        yield space.end(), _SPACE, r"\,"
    for unit in _BARE_UNIT.finditer(latex):
        if parse_unit(unit[1]) is not None:
            for word in _UNIT_WORD.finditer(latex, *unit.span(1)):
                if latex[word.start() - 1] == " ":
                    yield word.start(), _SPACE, r"\,"
                yield word.start(), _OPENS_TEXT, r"\text{"
                yield word.end(), _CLOSES_TEXT, "}"


def _upright_words(latex: str) -> Iterator[Insertion]:
    for match in _COMMAND_OR_WORDS.finditer(latex):
        if match["words"] and parse_unit(match["words"]) is None:
            yield match.start(), _OPENS_TEXT, r"\text{"
            yield match.end(), _CLOSES_TEXT, "}"


def _element(element: Element) -> Markup:
    text = inert(html.unescape(element.text or ""))
    if text.startswith("\\") or "\\color" in text:
        raise ValueError("a command that the converter does not know")
    if element.tag == "mi" and text == "&":  # the tab stop of an aligned block
        return Markup()
    tag = "mo" if text in _OPERATORS else element.tag
    attributes = {name: value for name, value in element.items() if name in _ATTRIBUTES}
    if element.get("mathcolor") == _MARK_COLOUR:
        attributes["class"] = "mark"
    if element.tag == "mo" and text in "()[]|" and "fence" not in attributes:
        attributes.setdefault("stretchy", "false")
    return Markup("<{tag}{attributes}>{text}{children}</{tag}>").format(
        tag=tag if _ELEMENTS.fullmatch(tag) else "mrow",
        attributes=Markup("").join(Markup(' {}="{}"').format(*a) for a in attributes.items()),
        text=text,
        children=Markup("").join(map(_element, element)),
    )
