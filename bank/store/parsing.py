"""A bank file's YAML checked against the schema, with the line of each fault."""

from __future__ import annotations

import difflib
import re
import string
from collections.abc import Collection
from dataclasses import dataclass

from bank.errors import InputError
from bank.store.fields import FIELD_ORDER, SCHEMA, TEXT_FIELDS, Fields, Value, shown, shown_block
from bank.store.tree import Node, fault, parse_tree

_FILE_FIELDS = ("schema", "source", "ingested", "problems")
_DISMISSAL_FIELDS = ("rule", "printed", "reason")
_BINDING_FIELDS = ("topic", "cases", "expression", "inputs", "find", "unit")
_USUAL_NAMES = {
    "question": "statement", "text": "statement", "choices": "options", "key": "answer",
    "working": "solution", "id": "label", "number": "label", "chapter": "section",
    "questions": "problems",
}  # fmt: skip
_MERGE_MARK = re.compile(r"^(?:<{7}|>{7}) ", re.MULTILINE)
DETAIL_NAME = re.compile(r"[0-9a-f]{12}")


@dataclass(frozen=True, slots=True)
class Entry:
    """One problem as it stands in the file."""

    node: Node
    nodes: dict[str, Node]
    fields: Fields


@dataclass(frozen=True, slots=True)
class BankFile:
    name: str
    text: str
    head: dict[str, Node]
    source: str | None
    ingested: str | None  # names the machine detail that goes with this text
    entries: tuple[Entry, ...]


def parse_bank_file(text: str, name: str) -> BankFile:
    if mark := _MERGE_MARK.search(text):
        raise fault(name, text.count("\n", 0, mark.start()) + 1, "an unresolved merge conflict")
    root = parse_tree(text, name)
    if root is None or root.value is None:
        raise InputError(name, "the file is empty")
    reader = _Reader(name)
    if isinstance(root.value, dict) and "schema" in root.value:
        reader.check_schema(root.value["schema"])
    head = reader.mapping(
        root, 'a bank file, which lists its problems under "problems:"', _FILE_FIELDS
    )
    ingested = reader.text(head["ingested"], "ingested") if "ingested" in head else None
    if ingested is not None and not DETAIL_NAME.fullmatch(ingested):
        raise fault(
            name, head["ingested"].line, '"ingested" was changed; restore or delete the line'
        )
    source = reader.text(head["source"], "source") if "source" in head else None
    items = reader.items(head["problems"], "problems") if "problems" in head else []
    entries = tuple(reader.entry(item, position) for position, item in enumerate(items, 1))
    return BankFile(name, text, head, source, ingested, entries)


class _Reader:
    def __init__(self, file: str) -> None:
        self._file = file

    def _fault(self, node: Node, cause: str) -> InputError:
        return fault(self._file, (node.key or node).line, cause)

    def check_schema(self, node: Node) -> None:
        version = self._count(node, "schema")
        if int(version) > SCHEMA:
            cause = f"schema {version} is newer than schema {SCHEMA}, which this qbaudit reads"
            raise self._fault(node, cause + "; upgrade qbaudit")
        if int(version) < 1:
            raise self._fault(node, f'"schema" must be {SCHEMA}')

    def mapping(self, node: Node, what: str, names: Collection[str] | None) -> dict[str, Node]:
        if not isinstance(node.value, dict):
            raise self._fault(node, f'expected "name: value" lines for {what}')
        for name, child in node.value.items():
            if names is not None and name not in names:
                raise self._fault(child, f'unknown field "{name}"; {_suggestion(name, names)}')
        return node.value

    def items(self, node: Node, name: str) -> list[Node]:
        if node.value is not None and not isinstance(node.value, list):
            raise self._fault(node, f'"{name}" must be a list, each item starting with "- "')
        return node.value or []

    def text(self, node: Node, name: str) -> str:
        if node.value is not None and not isinstance(node.value, str):
            raise self._fault(node, f'"{name}" must be text; put it in single quotes, or under "|"')
        return node.value or ""

    def _one_line(self, node: Node, name: str) -> str:
        return shown(self.text(node, name)).strip()

    def _count(self, node: Node, name: str) -> str:
        text = self.text(node, name)
        if not re.fullmatch(r"[0-9]{1,6}", text):
            raise self._fault(node, f'"{name}" must be a whole number below a million')
        return str(int(text))

    def entry(self, node: Node, position: int) -> Entry:
        nodes = self.mapping(node, "a problem", FIELD_ORDER)
        fields: Fields = {"label": str(position)}
        for name, child in nodes.items():
            if child.value is not None or name == "solution":
                fields[name] = self._field(child, name)
        if "common_data" in fields and "common_to" not in fields:
            raise self._fault(nodes["common_data"], '"common_data" needs "common_to", its labels')
        if not fields["label"]:
            raise self._fault(nodes["label"], '"label" is empty')
        return Entry(node, nodes, fields)

    def _field(self, node: Node, name: str) -> Value:
        if name in TEXT_FIELDS or name == "notes":
            return shown_block(self.text(node, name).split("\n"))
        if name in ("page", "figures"):
            return self._count(node, name)
        if name == "common_to":
            return [self._one_line(item, name) for item in self.items(node, name)]
        if name == "options":
            return self._options(node)
        if name == "binding":
            return self._binding(node)
        if name == "dismissed":
            return [self._dismissal(item) for item in self.items(node, name)]
        if name == "answer" and isinstance(node.value, list):
            return ", ".join(self._one_line(item, name) for item in node.value)
        return self._one_line(node, name)

    def _options(self, node: Node) -> Value:
        options: dict[str, Value] = {}
        for letter, child in option_nodes(node, self._file).items():
            options[letter] = self._one_line(child, f"option {letter}")
        return options

    def _binding(self, node: Node) -> Value:
        binding: dict[str, Value] = {}
        for name, child in self.mapping(node, "a binding", _BINDING_FIELDS).items():
            if not child.value:
                continue
            if name == "cases":
                binding[name] = [self._one_line(item, name) for item in self.items(child, name)]
            elif name == "inputs":
                inputs = self.mapping(child, "the inputs", None).items()
                binding[name] = {symbol: self._one_line(value, symbol) for symbol, value in inputs}
            else:
                binding[name] = self._one_line(child, name)
        return binding

    def _dismissal(self, node: Node) -> Value:
        nodes = self.mapping(node, "a dismissal", _DISMISSAL_FIELDS)
        given = {name: self.text(child, name).strip() for name, child in nodes.items()}
        for name in ("rule", "reason"):
            if not given.get(name):
                raise self._fault(node, f'a dismissal needs a "{name}"')
        return dict(given)


def option_nodes(node: Node, file: str) -> dict[str, Node]:
    """Options by upper-case letter, whether written as a mapping or as a plain list."""
    if isinstance(node.value, list) and len(node.value) <= len(string.ascii_uppercase):
        return dict(zip(string.ascii_uppercase, node.value, strict=False))
    if not isinstance(node.value, dict):
        raise fault(file, node.line, '"options" must be lines such as "A: 12 kN", or a short list')
    options: dict[str, Node] = {}
    for name, child in node.value.items():
        letter = name.upper()
        if letter in options or not re.fullmatch(r"[A-Z]{1,2}|[0-9]{1,2}", letter):
            raise fault(file, child.line, f'"{name}" is not a new option letter or number')
        options[letter] = child
    return options


def _suggestion(name: str, names: Collection[str]) -> str:
    close = difflib.get_close_matches(_USUAL_NAMES.get(name.lower(), name.lower()), names, 1)
    return f'did you mean "{close[0]}"?' if close else f"the fields here are {', '.join(names)}"
