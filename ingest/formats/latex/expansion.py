"""A document's tokens with its simple macros expanded and its included files put in."""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path

from bank.errors import InputError
from bank.source import Span
from ingest.formats.latex import macros, names
from ingest.formats.latex.files import INCLUDES, OutsideError, find_included, read_rows
from ingest.formats.latex.macros import Macro
from ingest.formats.latex.tokens import Kind, Stream, Token, source_of, split_at_document, tokenize

MAX_DEPTH = 100  # of macros within macros, and of files within files
FREE_CHARACTERS = 1_000_000  # that macros may give, besides the share below
GROWTH = 10  # times the length of the source
_SHOWS_ANSWERS = re.compile(r"if(?!no|hide).*(?:sol|ans|key|correc)", re.IGNORECASE)
_BUILT_IN = "\0"  # marks a command that \let has saved from a later definition


def where(span: Span) -> str:
    return f"{span.file}, line {span.line}" if span.file else f"line {span.line}"


class Expander:
    def __init__(self, path: Path, source: str) -> None:
        self.rows: dict[str | None, list[str]] = {}  # of each file; the document's under None
        self.losses: list[str] = []
        self.theorems: dict[str, tuple[str, str]] = {}  # its title, and what restarts its count
        self.counters: dict[str, str] = {}  # the document's own, and what restarts each
        self._path, self._source = path, source
        self._macros: dict[str, Macro] = {}
        self._environments: dict[str, tuple[Macro, Macro]] = {}
        self._list_kinds: dict[str, str] = {}
        self._switches = {"iftrue": True, "iffalse": False, "ifprintanswers": True}
        self._taken_branches = 0
        self._allowance = FREE_CHARACTERS
        self._open_files = [path.resolve()]
        self._in_preamble = False
        self._stream = Stream([])
        self._handlers: dict[str, Callable[[Token], None]] = {
            **dict.fromkeys(macros.COMMAND_DEFINERS + macros.DOCUMENT_DEFINERS, self._define),
            **dict.fromkeys(macros.PLAIN_DEFINERS, self._define),
            **dict.fromkeys(("newenvironment", "renewenvironment"), self._define_environment),
            "DeclareSIUnit": self._define_unit,
            "DeclareMathOperator": self._define_operator,
            "newtheorem": self._define_theorem,
            **dict.fromkeys(("declaretheorem", "declaretheoremstyle"), self._declare_theorem),
            "newcounter": self._new_counter,
            "newlist": self._new_list,
            "setlist": self._set_list,
            "let": self._let,
            "newif": self._new_switch,
            "else": self._else,
            "fi": self._fi,
            "endinput": self._end_input,
        }

    def expand(self, rows: list[str]) -> list[Token]:
        return self._expand_file(rows, None)

    def _expand_file(self, rows: list[str], file: str | None) -> list[Token]:
        text = "\n".join(rows) + "\n"
        self._spend(len(text) * (1 if file in self.rows else -GROWTH), Span(1, file=file))
        self.rows[file] = rows
        outer, self._stream = self._stream, Stream(tokenize(text, file))
        done: list[Token] = []
        while self._stream:
            token = self._stream.pop()
            if token.kind is Kind.COMMAND:
                done += self._command(token)
            elif token.kind in (Kind.BEGIN, Kind.END):
                done += self._environment(token)
            else:
                done.append(token)
        self._stream = outer
        return done

    def _command(self, token: Token) -> list[Token]:
        name = token.text
        self._in_preamble |= name == "documentclass"
        if name in self._macros:
            self._call(self._macros[name], token)
        elif name in (*INCLUDES, "import", "subimport"):
            return self._include(token)
        elif name in self._handlers:
            self._handlers[name](token)
        elif name in self._switches or name in macros.PRIMITIVE_TESTS:
            self._test(name)
        elif (
            setting := re.fullmatch("(.+)(true|false)", name)
        ) and f"if{setting[1]}" in self._switches:
            self._switches[f"if{setting[1]}"] = setting[2] == "true"
        else:
            return [token._replace(text=name.lstrip(_BUILT_IN)) if name[0] == _BUILT_IN else token]
        return []

    def _environment(self, token: Token) -> list[Token]:
        opens = token.kind is Kind.BEGIN
        self._in_preamble &= token.text != "document"
        if opens and token.text in names.DRAWINGS:
            self._skip_drawing(token.text)
            return [Token(Kind.COMMAND, names.FIGURE, token.span)]
        if token.text in self._environments:
            self._call(self._environments[token.text][0 if opens else 1], token)
            return []
        return [token]

    def _skip_drawing(self, name: str) -> None:
        depth = 1
        while self._stream and depth:
            token = self._stream.pop()
            if token.text == name:
                depth += (token.kind is Kind.BEGIN) - (token.kind is Kind.END)

    def _call(self, macro: Macro, call: Token) -> None:
        if call.depth >= MAX_DEPTH:
            cause = f"\\{call.text} calls itself, or macros are nested over {MAX_DEPTH} deep"
            raise InputError(self._source, f"{where(call.span)}: {cause}")
        arguments = macro.arguments(self._stream)
        read = sum(map(len, arguments))
        self._spend(macro.size(arguments) + read + 1, call.span)
        self._stream.push(macro.applied(call, arguments))

    def _spend(self, characters: int, span: Span) -> None:
        self._allowance -= characters
        if self._allowance < 0:
            cause = (
                f"macros may expand to at most {GROWTH} times the source "
                f"and {FREE_CHARACTERS:,} characters more"
            )
            raise InputError(self._source, f"{where(span)}: {cause}")

    def _define(self, token: Token) -> None:
        name = macros.read_name(self._stream)
        if token.text in macros.PLAIN_DEFINERS:
            macro = macros.read_plain_macro(self._stream)
        elif token.text in macros.DOCUMENT_DEFINERS:
            macro = macros.read_document_macro(self._stream)
        else:
            macro = macros.read_latex_macro(self._stream)
        if token.text == "providecommand" and name in self._macros:
            return
        if macro and name in names.LABEL_DEPTHS:
            self._set_labels(names.LABEL_DEPTHS[name], source_of(macro.body), token.span)
        self._macros.pop(name, None)
        # \edef\x{\x ...} means the old \x, which is not kept.
        grows = (
            macro and token.text in ("edef", "xdef") and any(t.is_command(name) for t in macro.body)
        )
        if macro and macro.is_simple and not grows and name not in names.KEPT_COMMANDS:
            self._macros[name] = macro

    def _define_environment(self, token: Token) -> None:
        name = macros.read_name(self._stream)
        opening, closing = macros.read_latex_macro(self._stream), Macro(self._stream.argument())
        known = names.QUESTIONS | names.SOLUTIONS | names.CHOICE_LISTS | {"parts", "questions"}
        is_simple = opening.is_simple and closing.is_simple
        restyles = token.text == "renewenvironment" and name not in self._environments
        if is_simple and not restyles and names.plain_name(name) not in known:
            self._environments[name] = opening, closing

    def _define_unit(self, _: Token) -> None:
        self._stream.optional()
        name = macros.read_name(self._stream)
        body = self._stream.argument()
        if not any(token.is_command(name) for token in body):
            self._macros[name] = Macro(body)

    def _define_operator(self, token: Token) -> None:
        name = macros.read_name(self._stream)
        word = source_of(self._stream.argument())
        self._macros[name] = Macro(tokenize(f"\\operatorname{{{word}}}"))

    def _define_theorem(self, _: Token) -> None:
        name = macros.read_name(self._stream)
        self._stream.optional()
        title = source_of(self._stream.argument())
        self.theorems[name] = title.strip(), source_of(self._stream.optional() or []).strip()

    def _declare_theorem(self, _: Token) -> None:
        """thmtools. A style is kept as a theorem is, since it too may say what restarts a count."""
        options = source_of(self._stream.optional() or [])
        name = macros.read_name(self._stream)
        settings = dict(re.findall(r"(\w+) *= *\{?([\w ]*\w)", options))
        inherited = self.theorems.get(settings.get("style", ""), ("", ""))[1]
        within = next(
            filter(None, map(settings.get, ("numberwithin", "parent", "within"))), inherited
        )
        self.theorems[name] = settings.get("name") or settings.get("title", name), within

    def _new_counter(self, _: Token) -> None:
        name = macros.read_name(self._stream)
        self.counters[name] = source_of(self._stream.optional() or []).strip()

    def _new_list(self, _: Token) -> None:
        name, kind, _depth = (macros.read_name(self._stream) for _ in range(3))
        if names.plain_name(name) not in names.CHOICE_LISTS | {"parts", "questions"}:
            self._list_kinds[name] = kind.removesuffix("*")
            self._define_list(name, [])

    def _set_list(self, token: Token) -> None:
        """enumitem's labels, for a list of the document's own or for a level of enumerate."""
        self._stream.take("*")
        which = source_of(self._stream.optional() or []).replace(" ", "").split(",")
        settings = self._stream.argument()
        label = re.search(r"label *= *([^,]+)", source_of(settings))
        level = next((int(word) for word in which if word in tuple("1234")), 1)
        if label and which[0] in self._list_kinds and level == 1:
            self._define_list(which[0], settings)
        elif label and "enumerate" in which:
            self._set_labels(level - 1, label[1], token.span)

    def _define_list(self, name: str, settings: list[Token]) -> None:
        kind = self._list_kinds[name]
        options = [*tokenize("["), *settings, *tokenize("]")] if settings else []
        opening = [Token(Kind.BEGIN, kind, Span()), *options]
        self._environments[name] = Macro(opening), Macro([Token(Kind.END, kind, Span())])

    def _set_labels(self, depth: int, label: str, span: Span) -> None:
        parts = {
            Kind.BEGIN: names.ITEM_LABELS,
            Kind.TEXT: f"{depth}{label}",
            Kind.END: names.ITEM_LABELS,
        }
        self._stream.push([Token(kind, text, span) for kind, text in parts.items()])

    def _let(self, _: Token) -> None:
        name = macros.read_name(self._stream)
        self._stream.take("=")
        meaning = self._stream.argument()
        if len(meaning) != 1 or meaning[0].kind is not Kind.COMMAND or name in names.KEPT_COMMANDS:
            return
        other = meaning[0]
        if other.text in self._switches:
            self._switches[name] = self._switches[other.text]
        elif other.text in ("relax", "undefined"):
            self._macros.pop(name, None)
        else:
            saved = Macro([other._replace(text=_BUILT_IN + other.text)])
            self._macros[name] = self._macros.get(other.text, saved)

    def _new_switch(self, _: Token) -> None:
        self._switches[macros.read_name(self._stream)] = False

    def _test(self, name: str) -> None:
        """Solutions are read even where a switch hides them. Other tests are taken as true."""
        holds = self._switches.get(name, True) or bool(_SHOWS_ANSWERS.match(name))
        self._taken_branches += holds or self._skip_branch() == "else"

    def _else(self, _: Token) -> None:
        if self._taken_branches:
            self._taken_branches -= 1
            self._skip_branch()

    def _fi(self, _: Token) -> None:
        self._taken_branches = max(self._taken_branches - 1, 0)

    def _skip_branch(self) -> str:
        depth = 0
        while self._stream:
            token = self._stream.pop()
            if token.kind is Kind.COMMAND:
                if not depth and token.text in ("else", "fi"):
                    return token.text
                opens = token.text in self._switches or token.text in macros.PRIMITIVE_TESTS
                depth += opens - (token.text == "fi")
        return ""

    def _end_input(self, _: Token) -> None:
        self._stream = Stream([])

    def _include(self, token: Token) -> list[Token]:
        name = self._file_name(token)
        beside = Path(token.span.file).parent if token.span.file else self._path.parent
        try:
            path = find_included(name, self._path.parent, beside)
        except OutsideError:
            return self._lose(token, f"{name} is outside the document's folder, and is not read")
        if path is None:  # in the preamble it may be one of TeX's own files
            return [] if self._in_preamble else self._lose(token, f"there is no file {name}")
        if path.resolve() in self._open_files or len(self._open_files) > MAX_DEPTH:
            return self._lose(token, f"{name} includes itself, or files are nested too deeply")
        try:
            rows = self.rows.get(str(path)) or read_rows(path, str(path))
        except InputError as error:
            return self._lose(token, str(error))
        self._open_files.append(path.resolve())
        tokens = self._expand_file(rows, str(path))
        self._open_files.pop()
        return split_at_document(tokens)[1]  # it may be a document too, as with subfiles

    def _file_name(self, token: Token) -> str:
        self._stream.skip_blanks()
        bare = (first := self._stream.peek()) and first.kind is Kind.TEXT
        parts = [self._stream.pop()] if bare else self._stream.argument()
        if token.text.endswith("import"):
            parts += [token._replace(kind=Kind.TEXT, text="/"), *self._stream.argument()]
        bodies = (self._macros.get(t.text) if t.kind is Kind.COMMAND else None for t in parts)
        return "".join(source_of(m.body if m else [t]) for t, m in zip(parts, bodies, strict=True))

    def _lose(self, token: Token, cause: str) -> list[Token]:
        self.losses.append(f"{where(token.span)}: {cause}")
        return []
