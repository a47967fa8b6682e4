"""XML as a small tree that knows its lines. No entity is expanded and nothing is fetched."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator
from xml.parsers import expat

from bank.decoding import decode
from bank.errors import InputError

MAX_DEPTH = 200
MAX_TAGS = 10_000_000
_DECLARATION = re.compile(r"\s*<\?xml\s[^>]*\?>")
_DECLARED_ENCODING = re.compile(
    rb"""\s*<\?xml[^>]*encoding=["']((?i:iso|latin|windows|cp|koi|mac|gb|big|shift|euc|ks)[\w-]+)"""
)
_PROLOGUE = re.compile(r"(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE(?:[^>\[]|\[.*?\])*+>)*+", re.DOTALL)
_OPENING_TAG = re.compile(r"<(?:[\w.-]+:)?([\w.-]+)")
NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Node:
    """An element. Names have no namespace prefix; ``line`` is where the tag opens."""

    __slots__ = ("attributes", "content", "last_line", "line", "tag")

    def __init__(self, tag: str, attributes: dict[str, str], line: int = 1) -> None:
        self.tag = tag
        self.attributes = attributes
        self.content: list[Node | str] = []
        self.line = self.last_line = line

    def get(self, name: str, default: str = "") -> str:
        return self.attributes.get(name, default)

    def children(self, *tags: str) -> list[Node]:
        return [c for c in self.content if isinstance(c, Node) and (not tags or c.tag in tags)]

    def find(self, *path: str) -> Node | None:
        if not path:
            return self
        first = (c for c in self.content if isinstance(c, Node) and c.tag == path[0])
        return node.find(*path[1:]) if (node := next(first, None)) else None

    def descendants(self, *tags: str) -> Iterator[Node]:
        """The outermost elements with one of these tags."""
        for child in self.children():
            if child.tag in tags:
                yield child
            else:
                yield from child.descendants(*tags)

    def text(self, *path: str) -> str:
        node = self.find(*path)
        pieces = node.content if node else []
        return "".join(piece if isinstance(piece, str) else piece.text() for piece in pieces)

    def markup(self) -> str:
        """The content as HTML, whether the file escapes it or has it as elements."""
        return self._inner() if self.children() else self.text()

    def _inner(self) -> str:
        return "".join(
            html.escape(c) if isinstance(c, str) else f"<{c.tag}>{c._inner()}</{c.tag}>"
            for c in self.content
        )


def root_tag(head: bytes) -> str | None:
    """The document element's name, from the first bytes of a file in any usual encoding."""
    text = head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe").decode("latin-1")
    prologue = _PROLOGUE.match(text)
    opening = _OPENING_TAG.match(text, prologue.end() if prologue else 0)
    return opening[1] if opening else None


def decode_xml(data: bytes, source: str) -> str:
    """Editors keep the declaration when they change the encoding, so the bytes come first."""
    if declared := _DECLARED_ENCODING.match(data):
        for encoding in ("utf-8", declared[1].decode()):
            try:
                return data.decode(encoding)
            except (UnicodeDecodeError, LookupError):
                continue
    return decode(data, source).text


def parse_xml(text: str, source: str, member: str = "") -> Node:
    """``member`` names the file within an archive, for messages."""
    where = f"{member}, line" if member else "line"
    if text.count("<") > MAX_TAGS:
        raise InputError(source, f"an XML file may hold at most {MAX_TAGS:,} tags")
    if declaration := _DECLARATION.match(text):
        text = "\n" * declaration[0].count("\n") + text[declaration.end() :]
    parser = expat.ParserCreate()
    document = Node("", {})
    open_nodes = [document]

    def refusal(cause: str) -> InputError:
        return InputError(source, f"{where} {parser.CurrentLineNumber}: {cause}")

    def start(tag: str, attributes: dict[str, str]) -> None:
        if len(open_nodes) > MAX_DEPTH:
            raise refusal(f"elements may be nested at most {MAX_DEPTH} deep")
        local = {name.rpartition(":")[2]: value for name, value in attributes.items()}
        node = Node(tag.rpartition(":")[2], local, parser.CurrentLineNumber)
        open_nodes[-1].content.append(node)
        open_nodes.append(node)

    def end(_: str) -> None:
        open_nodes.pop().last_line = parser.CurrentLineNumber

    def characters(data: str) -> None:
        open_nodes[-1].content.append(data)

    def entity(name: str, *_: object) -> None:
        raise refusal(f"it declares the XML entity {name!r}, and entities are not expanded")

    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.EntityDeclHandler = characters, entity
    parser.UseForeignDTD(True)  # so that HTML's entities, such as &nbsp;, are no fault
    parser.SkippedEntityHandler = lambda name, _: characters(html.unescape(f"&{name};"))
    try:
        parser.Parse(NOT_IN_XML.sub(" ", text), True)
    except expat.ExpatError as error:
        cause = f"{where} {error.lineno} is not valid XML: {expat.ErrorString(error.code)}"
        raise InputError(source, cause) from error
    return document.children()[0]
