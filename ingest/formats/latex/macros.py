"""Definitions of simple macros: those that only put their arguments into a text."""

from __future__ import annotations

from dataclasses import dataclass

from ingest.formats.latex.tokens import Kind, Stream, Token, source_of

COMMAND_DEFINERS = ("newcommand", "renewcommand", "providecommand", "DeclareRobustCommand")
DOCUMENT_DEFINERS = ("NewDocumentCommand", "RenewDocumentCommand", "DeclareDocumentCommand")
PLAIN_DEFINERS = ("def", "gdef", "edef", "xdef")
PRIMITIVE_TESTS = frozenset(
    "if ifx ifnum ifdim ifodd ifcase ifcat ifmmode ifvmode ifhmode ifdefined ifcsname".split()
)
_PROGRAMMING = PRIMITIVE_TESTS | {"expandafter", "csname", "IfNoValueTF", "loop"}


@dataclass(frozen=True, slots=True)
class Macro:
    body: list[Token]
    count: int = 0
    default: list[Token] | None = None  # of the first argument, which is then optional

    @property
    def is_simple(self) -> bool:
        commands = [token.text for token in self.body if token.kind is Kind.COMMAND]
        tests_values = commands.count("ifthenelse") > commands.count("boolean")
        return not tests_values and not any(x in _PROGRAMMING or "@" in x[1:] for x in commands)

    def arguments(self, stream: Stream) -> list[list[Token]]:
        given = []
        if self.default is not None:
            optional = stream.optional()
            given.append(self.default if optional is None else optional)
        return given + [stream.argument() for _ in range(self.count - len(given))]

    def size(self, arguments: list[list[Token]]) -> int:
        """The characters that a call gives, known before they are made."""
        sizes = [sum(len(token.text) for token in argument) for argument in arguments]
        slots = (_slot(token, len(arguments)) for token in self.body)
        return sum(len(t.text) for t in self.body) + sum(sizes[s] for s in slots if s is not None)

    def applied(self, call: Token, arguments: list[list[Token]]) -> list[Token]:
        """The body stands where the call does; arguments keep their own lines."""
        tokens = []
        for token in self.body:
            if (slot := _slot(token, len(arguments))) is not None:
                tokens += arguments[slot]
            elif token.kind is Kind.NEWLINE:
                tokens.append(Token(Kind.SPACE, " ", call.span))
            else:
                text = token.text.replace("##", "#") if token.kind is Kind.PARAMETER else token.text
                tokens.append(Token(token.kind, text, call.span, call.depth + 1))
        return tokens


def _slot(token: Token, count: int) -> int | None:
    if token.kind is Kind.PARAMETER and len(token.text) == 2 and token.text[1].isdigit():
        return int(token.text[1]) - 1 if int(token.text[1]) <= count else None
    return None


def read_name(stream: Stream) -> str:
    stream.take("*")
    return source_of(stream.argument()).strip().removeprefix("\\")


def read_latex_macro(stream: Stream) -> Macro:
    r"""What follows the name in \newcommand and \newenvironment."""
    count = source_of(stream.optional() or []).strip()
    default = stream.optional()
    return Macro(stream.argument(), int(count) if count in tuple("123456789") else 0, default)


def read_document_macro(stream: Stream) -> Macro | None:
    signature = "".join(source_of(stream.argument()).split())
    body = stream.argument()
    return None if signature.strip("m") else Macro(body, len(signature))


def read_plain_macro(stream: Stream) -> Macro | None:
    r"""What follows the name in \def. Arguments that end at a delimiter are not simple."""
    stream.skip_blanks()
    pattern = []
    while (token := stream.peek()) and token.kind not in (Kind.OPEN, Kind.PARAGRAPH):
        pattern.append(stream.pop())
    body = stream.argument()
    undelimited = all(token.kind is Kind.PARAMETER for token in pattern)
    return Macro(body, len(pattern)) if undelimited else None
