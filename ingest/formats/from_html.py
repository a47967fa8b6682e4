"""The HTML of a question to lines of Markdown with LaTeX."""

from __future__ import annotations

import re
from html.parser import HTMLParser

from bank.source import Line, Span
from ingest.formats.markup import MAX_DEPTH, Node
from ingest.formats.mathml import mathml_to_latex
from ingest.formats.questions import FIGURE
from ingest.formats.runs import Run, Style, runs_to_text

_BLOCKS = frozenset(
    "p div br hr li ul ol dl dt dd table tr caption h1 h2 h3 h4 h5 h6 pre blockquote".split()
)
_CELLS = ("td", "th")
_UNSEEN = frozenset({"script", "style", "head", "template"})
_PICTURES = frozenset({"img", "svg", "video", "object", "iframe"})
_STYLES = {"b": Style.BOLD, "strong": Style.BOLD, "sup": Style.RAISED, "sub": Style.LOWERED}
_KNOWN_TAGS = "|".join(sorted({*_BLOCKS, *_STYLES, *"span i em u a img math font code".split()}))
_HTML = re.compile(
    rf"</(?:{_KNOWN_TAGS})>|<(?:br|hr|p) ?/?>|<img\s|&(?:[a-zA-Z]{{2,8}}|#\d+|#x[0-9a-f]+);", re.I
)
_DELIMITED = re.compile(
    r"(?<!\\)\\\((?P<inline>(?:(?!\\\().)*?)\\\)|(?<!\\)\\\[(?P<display>(?:(?!\\\[).)*?)\\\]",
    re.DOTALL,
)
_COMMENT = re.compile(r"<!--.*?(?:-->|\Z)|<[!?][^<>]*>", re.DOTALL)
_NO_TAG = re.compile(r'<(?!/?[a-zA-Z][^<>"]*+(?:"[^"]*+"[^<>"]*+){0,40}>)')
_SPACES = re.compile(r"[ \t\r\n\f]+")
_CELL_EDGE = re.compile(r" *\t *")


def looks_like_html(text: str) -> bool:
    return bool(_HTML.search(text))


def text_to_lines(text: str, first: int | None, last: int | None = None) -> list[Line]:
    """Text that is no HTML. It stands from line ``first`` of its file to line ``last``."""
    rows = enumerate(re.split(r"\r\n?|\n", text))
    return _with_dollars([Line(row.strip(), _span(first, last, offset)) for offset, row in rows])


def html_to_lines(
    text: str, first: int | None, last: int | None = None, keep_breaks: bool = False
) -> list[Line]:
    """``keep_breaks`` is for Moodle's own format, in which the end of a line is a break."""
    writer = _Writer(keep_breaks)
    writer.write(_parse(text), Style.PLAIN)
    writer.end_line()
    return _with_dollars([Line(row, _span(first, last, at - 1)) for row, at in writer.rows])


def _span(first: int | None, last: int | None, offset: int) -> Span:
    return Span() if first is None else Span(min(first + offset, last or first + offset))


def _with_dollars(lines: list[Line]) -> list[Line]:
    def dollars(found: re.Match[str]) -> str:
        if found["display"] is not None:
            return f"$${found['display']}$$"
        return f"${found['inline'].strip(' ')}$" if found["inline"].strip(" ") else ""

    rows = _DELIMITED.sub(dollars, "\n".join(line.text for line in lines)).split("\n")
    return [Line(row, line.span) for row, line in zip(rows, lines, strict=False) if row.strip()]


class _TreeBuilder(HTMLParser):
    """As forgiving as a browser. Text becomes an element with no tag, which has a line."""

    def __init__(self) -> None:
        super().__init__()
        self.open = [Node("body", {})]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        tag = tag.rpartition(":")[2]
        if tag in ("p", "li", "tr", *_CELLS):  # these close the one before
            while self.open[-1].tag in (tag, "p", *(_CELLS if tag in ("tr", *_CELLS) else ())):
                self.open.pop()
        node = Node(tag, {name: value or "" for name, value in attrs}, self.getpos()[0])
        self.open[-1].content.append(node)
        if tag not in ("br", "hr", "img", "input", "meta", "link") and len(self.open) < MAX_DEPTH:
            self.open.append(node)

    def handle_endtag(self, tag: str) -> None:
        tags = [node.tag for node in self.open[1:]]
        if (tag := tag.rpartition(":")[2]) in tags:
            del self.open[len(tags) - tags[::-1].index(tag) :]

    def handle_data(self, data: str) -> None:
        node = Node("", {}, self.getpos()[0])
        node.content.append(data)
        self.open[-1].content.append(node)


def _parse(text: str) -> Node:
    builder = _TreeBuilder()
    # HTMLParser takes quadratic time over tags that never close, and "a<b" is no tag anyway.
    text = _COMMENT.sub(lambda comment: "\n" * comment[0].count("\n"), text)
    builder.feed(_NO_TAG.sub("&lt;", text))
    builder.close()
    return builder.open[0]


def _without_blanks(node: Node) -> Node:
    """MathML counts an element's children, so the space between them must not be one."""
    node.content = [
        child.text() if not child.tag else _without_blanks(child) for child in node.children()
    ]
    return node


class _Writer:
    def __init__(self, keep_breaks: bool) -> None:
        self.rows: list[tuple[str, int]] = []
        self._keep_breaks = keep_breaks
        self._runs: list[Run] = []
        self._line: int | None = None
        self._in_cell = False

    def write(self, node: Node, style: Style) -> None:
        if not node.tag:
            self._text(node, style)
        elif node.tag == "math":
            fence = "$$" if node.get("display") == "block" else "$"
            if latex := mathml_to_latex(_without_blanks(node)):
                self._add(Run(fence + latex + fence), node.line)
        elif node.tag in _PICTURES:
            self._picture(node)
        elif node.tag in _CELLS:
            self._cell(node, style)
        elif node.tag not in _UNSEEN:
            self._element(node, _STYLES.get(node.tag, style))

    def end_line(self) -> None:
        text = _CELL_EDGE.sub("\t", re.sub(" +", " ", runs_to_text(self._runs)))
        if text.strip():
            self.rows.append((text.replace("\xa0", " ").strip(), self._line or 1))
        self._runs, self._line = [], None

    def _break(self) -> None:
        if self._in_cell:
            self._runs.append(Run(" "))
        else:
            self.end_line()

    def _add(self, run: Run, line: int) -> None:
        if self._line is None and run.text.strip():
            self._line = line
        self._runs.append(run)

    def _text(self, node: Node, style: Style) -> None:
        for offset, row in enumerate(node.text().split("\n")):
            if offset and self._keep_breaks:
                self._break()
            self._add(Run(" " * bool(offset) + _SPACES.sub(" ", row), style), node.line + offset)

    def _element(self, node: Node, style: Style) -> None:
        if node.tag in _BLOCKS:
            self._break()
        kept, self._keep_breaks = self._keep_breaks, self._keep_breaks or node.tag == "pre"
        items = 0
        for child in node.children():
            if node.tag == "ol" and child.tag == "li":
                items += 1
                child.content.insert(0, _marker(items, node.get("type"), child.line))
            self.write(child, style)
        self._keep_breaks = kept
        if node.tag in _BLOCKS:
            self._break()

    def _cell(self, node: Node, style: Style) -> None:
        outer, self._in_cell = self._in_cell, True
        self._element(node, style)
        self._in_cell = outer
        self._runs.append(Run("\t"))

    def _picture(self, node: Node) -> None:
        """Canvas and Moodle's TeX filter show an equation as a picture that carries its LaTeX."""
        is_equation = {"equation_image", "texrender"} & set(node.get("class").split())
        latex = node.get("data-equation-content") or (is_equation and node.get("alt"))
        if latex:
            self._add(Run(f"${' '.join(latex.removeprefix('LaTeX:').split())}$"), node.line)
        else:
            self._break()
            self._add(Run(FIGURE), node.line)
            self._break()


def _marker(number: int, kind: str, line: int) -> Node:
    node = Node("", {}, line)
    lettered = kind.lower() == "a" and number <= 26
    node.content.append(f"({chr(ord('a') + number - 1)}) " if lettered else f"{number}. ")
    return node
