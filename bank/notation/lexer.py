"""Markdown with LaTeX, plain or Unicode maths to tokens.

The lexer reads what a reader sees. Braces that only group, and commands that only restyle, leave
no token, so ``{(3\\text{ m)}}^2`` is ``(3 m)^2``.
"""

from __future__ import annotations

import re
import unicodedata

from bank.notation import alphabet
from bank.notation.tokens import MAX_DEPTH, Kind, Style, Token, Tokens, TooComplexError
from bank.units import unit_factors

_SUP, _SUB = "".join(alphabet.SUPERSCRIPTS), "".join(alphabet.SUBSCRIPTS)
_LETTER = rf"(?:(?![{_SUP}{_SUB}{alphabet.VULGAR_FRACTIONS}])[^\W\d_])"
_THIN = r"(?:\\[,; ]|[ ])"
_COMMA = r"(?:,|\{,\})"
_NUMBER = rf"""
    (?: [1-9][0-9]{{0,2}} (?:{_COMMA}[0-9]{{2}}){{0,6}} (?:{_COMMA}[0-9]{{3}})+
        (?![0-9]) (?:\.[0-9]+)?
      | [1-9][0-9]{{0,2}} (?:\.[0-9]{{3}})+ (?:{_COMMA}[0-9]+|\.[0-9]{{3}}(?![0-9]))
      | [1-9][0-9]{{0,2}} (?:{_THIN}[0-9]{{3}})+ (?![0-9]) (?:[.,][0-9]+)?
      | [0-9]+ \. (?:[0-9]{{3}}{_THIN})+ [0-9]{{1,3}} (?![0-9.])
      | [0-9]+ (?:(?:\.|{_COMMA})[0-9]+)?
      | (?<![\w.)}}])\.[0-9]+
    ) (?:[eE][-+]?[0-9]{{1,3}}(?![0-9.]))?"""
_LEXEME = re.compile(
    rf"""(?P<space>[ ]+)
      | (?P<number>{_NUMBER})
      | (?P<currency>Rs\.?(?=\ ?[0-9])|[₹€£]|(?:EUR|USD|GBP|INR|CHF)\b)
      | (?P<initials>(?:r\.p\.[ms]|[A-Z](?:\.[A-Z])+)(?![\w^])\.?|i\.e\b\.?|(?:sq|cu)\.)
      | (?P<word>(?:{_LETTER}[\u0300-\u036f\u20d7]?)+)
      | (?P<ignored>!\[[^\]\n]{{0,200}}\]\([^)\n]{{0,300}}\)|</?(?:b|i|u|em|strong|br|p)\ ?/?>)
      | (?P<tag><su[bp]>[^<\n]{{0,40}}</su[bp]>)
      | (?P<environment>\\(?:begin|end)\{{[a-zA-Z*]+\}}(?:\{{[lcr| ]+\}})?)
      | (?P<row>\\\\(?:\[[0-9.]+[a-z]{{2}}\])?|\n)
      | (?P<delimiter>\$\$?|\\[][()])
      | (?P<command>\\(?:[a-zA-Z]+|.))
      | (?P<script>[{_SUP}]+|[{_SUB}]+)
      | (?P<sign>=>|<=|>=|!=|->|~=|\.{{2,}}|-{{2,}}|\*\*|.)""",
    re.VERBOSE,
)
_PLAIN_EXPONENT = re.compile(r"[-+]?[0-9]+(?:\.[0-9]+)?")
_PLAIN_SUBSCRIPT = re.compile(r"[^\W_]+")
_PRICE = re.compile(r"[0-9][^$\n]*(?:\$[0-9]|\n|\Z)")
_UNBRACED = re.compile(r" *(\\[a-zA-Z]+|[^\s$}]?)")
_ONE_LETTER = re.compile(r" ?(\{[^\W\d_]\}|[^\W\d_])")
_ABBREVIATIONS = frozenset("in ft lb lbs oz hr hrs min sec kg cm gal".split())
_MATHS_GOES_ON = re.compile(r"\}* ?(?:[])^/·×=²³⁴+-]|\\(?:cdot|times|right)|$)")
_DISPLAY_ENVIRONMENT = re.compile(r"\\\w+\{(?:equation|eqnarray|align|gather|multline)\*?\}")
_BRACE = re.compile(r"\\.|[{}]")

_SIGNS: dict[str, tuple[Kind, str]] = {
    **{sign: (Kind.OPERATOR, sign) for sign in "+-/±·"},
    **dict.fromkeys("×*", (Kind.OPERATOR, "×")),
    "÷": (Kind.OPERATOR, "/"),
    **{sign: (Kind.OPEN, sign) for sign in "([{"},
    **{sign: (Kind.CLOSE, sign) for sign in ")]}"},
    "=": (Kind.RELATION, "="),
    **dict.fromkeys(("≈", "~="), (Kind.RELATION, "≈")),
    **{sign: (Kind.RELATION, sign) for sign in (*"<>≤≥≠≪≫∝≡∼~", "<=", ">=", "!=")},
    **{sign: (Kind.BREAK, sign) for sign in ",;:.∴∵⇒→◀◄◂■□✓"},
    "=>": (Kind.BREAK, "⇒"),
    "->": (Kind.BREAK, "→"),
    **dict.fromkeys("\t…—↑↓←↗↖↘↙↺↻⤹⤸", (Kind.GAP, "\t")),
    **{sign: (Kind.WORD, sign) for sign in "°%"},
    "℃": (Kind.WORD, "°C"),
    "℉": (Kind.WORD, "°F"),
    "√": (Kind.ROOT, "√"),
}
_WIDE_SPACE = 3  # blanks in prose that part two things on a line


class _Lexer:
    def __init__(self, text: str, start: int, stop: int, style: Style, depth: int) -> None:
        if depth > MAX_DEPTH:
            raise TooComplexError
        self.text, self.at, self.stop, self.depth = text, start, stop, depth
        self.style = style
        self.outer_styles: list[Style] = []  # one for each open brace
        self.display = self.in_environment = False
        self.spaced = self.edge = False
        self.tokens: list[Token] = []

    def run(self) -> Tokens:
        while self.at < self.stop:
            found = _LEXEME.match(self.text, self.at, self.stop)
            assert found and found.lastgroup  # the last alternative takes any character
            self.at = found.end()
            try:
                getattr(self, f"on_{found.lastgroup}")(found.group(), found.start())
            except TooComplexError:
                if self.depth:
                    raise
                self.refuse_line(found.start())
        return tuple(self.tokens)

    def refuse_line(self, start: int) -> None:
        end = self.text.find("\n", start, self.stop)
        self.at = self.stop if end < 0 else end
        self.emit(Kind.OTHER, TOO_DEEP, start)

    def emit(self, kind: Kind, text: str, start: int, *parts: Tokens) -> None:
        self.tokens.append(
            Token(kind, text, start, self.at, self.spaced, self.style, parts, self.edge)
        )
        self.spaced = self.edge = False

    def on_space(self, text: str, start: int) -> None:
        if len(text) >= _WIDE_SPACE and self.style is Style.PROSE:
            self.emit(Kind.GAP, "\t", start)
        self.spaced = True

    def on_number(self, text: str, start: int) -> None:
        self.emit(Kind.NUMBER, text, start)

    def on_currency(self, text: str, start: int) -> None:
        """Money is checked as plain numbers."""

    def on_initials(self, text: str, start: int) -> None:
        self.emit(Kind.WORD, text.replace(".", ""), start)

    def on_word(self, text: str, start: int) -> None:
        last = self.tokens[-1] if self.tokens else None
        # "°C" and "μm" are one unit however their halves were typeset.
        joins = last and (
            (last.text == "°" and text in "CFKR")
            or (last.text == "μ" and self.style is Style.UPRIGHT)
            or (last.text in "kM" and text == "Ω" and last.style is not Style.ITALIC)
        )
        if last and joins and last.kind is Kind.WORD and (last.text == "°" or not self.spaced):
            self.tokens[-1] = last._replace(text=last.text + text, end=self.at, style=self.style)
            self.spaced = self.edge = False
        else:
            hugs_number = last is not None and last.kind is Kind.NUMBER and not self.spaced
            self.emit(Kind.WORD, alphabet.SPELT_OUT.get(text, text), start)
            if (
                hugs_number
                and len(text) == 2
                and self.style is Style.PROSE
                and not unit_factors(text)
            ):
                self.tokens[-1] = self.tokens[-1]._replace(style=Style.ITALIC)  # the "as" of 2as

    def on_ignored(self, text: str, start: int) -> None:
        self.spaced = self.spaced or "br" in text

    def on_tag(self, text: str, start: int) -> None:
        kind = Kind.SUPERSCRIPT if text.startswith("<sup") else Kind.SUBSCRIPT
        self.emit(kind, "", start, self.inner(start + len("<sup>"), self.at - len("</sup>")))

    def on_environment(self, text: str, start: int) -> None:
        if "matrix" in text or "cases" in text:
            self.emit(Kind.OTHER, "∎", start)
        elif _DISPLAY_ENVIRONMENT.match(text) and not self.depth:
            # It opens a display of its own, unless it stands inside $$ already.
            opens = text.startswith(r"\begin") and self.style is Style.PROSE
            if opens or self.in_environment:
                self.display = self.in_environment = opens
                self.style = Style.ITALIC if opens else Style.PROSE

    def on_row(self, text: str, start: int) -> None:
        if self.depth and text == "\n":
            self.spaced = True
            return
        if text == "\n" and not self.display:
            self.style, self.outer_styles = Style.PROSE, []
        self.emit(Kind.NEWLINE, "\n", start)

    def on_delimiter(self, text: str, start: int) -> None:
        opening = self.style is Style.PROSE
        is_price = text == "$" and opening and _PRICE.match(self.text, self.at)
        if self.depth or is_price or self.text[start - 1 : self.at + 1] == "{$}":
            return
        self.style, self.outer_styles = Style.ITALIC if opening else Style.PROSE, []
        self.edge = True
        if text in ("$$", r"\[", r"\]"):
            self.display = opening
            self.emit(Kind.NEWLINE, "", start)

    def on_script(self, text: str, start: int) -> None:
        raised = text[0] in alphabet.SUPERSCRIPTS
        table = alphabet.SUPERSCRIPTS if raised else alphabet.SUBSCRIPTS
        plain = "".join(table[character] for character in text)
        inner = _Lexer(plain, 0, len(plain), Style.ITALIC, self.depth + 1).run()
        placed = tuple(t._replace(start=t.start + start, end=t.end + start) for t in inner)
        self.emit(Kind.SUPERSCRIPT if raised else Kind.SUBSCRIPT, "", start, placed)

    def on_command(self, text: str, start: int) -> None:
        name = text[1:]
        if name in alphabet.COMMANDS:
            self.character(alphabet.COMMANDS[name], start)
        elif name in alphabet.TEXT_COMMANDS:
            self.open_text()
        elif name in alphabet.FRACTION_COMMANDS:
            self.emit(Kind.FRACTION, "", start, self.argument(), self.argument())
        elif name == "sqrt":
            self.emit(Kind.ROOT, "√", start, self.index(), self.argument())
        elif name in alphabet.ACCENTS:
            self.accent(alphabet.ACCENTS[name], start)
        elif name in alphabet.SPACE_COMMANDS:
            self.spaced = True
        elif name in alphabet.GAP_COMMANDS:
            self.emit(Kind.GAP, "\t", start)
        elif name in alphabet.SKIPPED_COMMANDS:
            self.argument()
        elif name in alphabet.BOLD_COMMANDS:
            if _ONE_LETTER.match(self.text, self.at):  # a vector; anything else is only stressed
                self.accent(alphabet.ACCENTS["vec"], start)
        elif name not in alphabet.SILENT_COMMANDS:
            self.emit(Kind.WORD if name in FUNCTION_COMMANDS else Kind.OTHER, name, start)

    def on_sign(self, text: str, start: int) -> None:
        in_maths = self.style is not Style.PROSE
        if text in "^_" or (text == "**" and self.is_power(start)):
            self.script(Kind.SUBSCRIPT if text == "_" else Kind.SUPERSCRIPT, start)
        elif text == "{" and in_maths:
            self.outer_styles.append(self.style)
        elif text == "}" and in_maths:
            self.style = self.outer_styles.pop() if self.outer_styles else self.style
        elif text == "&" and in_maths:
            self.emit(Kind.GAP, "&", start)
        elif text == "~" and in_maths:
            self.spaced = True
        elif text.startswith(("..", "--")):
            self.emit(Kind.GAP, "\t", start)
        elif text in alphabet.VULGAR_FRACTIONS:
            halves = unicodedata.normalize("NFKC", text).split("⁄")
            parts = [(Token(Kind.NUMBER, half, start, self.at),) for half in halves]
            self.emit(Kind.FRACTION, "", start, *parts)
        elif text != "**" and not self.is_emphasis(text, start):
            self.character(text, start)

    def is_power(self, start: int) -> bool:
        before, after = self.text[start - 1 : start], self.text[self.at : self.at + 1]
        return (before.isalnum() or before == ")") and after.isdigit()

    def is_emphasis(self, text: str, start: int) -> bool:
        """A star that hugs a word on one side only is Markdown's, not a times sign."""
        before, after = self.text[start - 1 : start], self.text[self.at : self.at + 1]
        return (
            text == "*"
            and self.style is Style.PROSE
            and (before.isalpha() or after.isalpha())
            and not (before.strip() and (after.isalnum() or after == "("))
        )

    def character(self, text: str, start: int) -> None:
        if text.isalpha():
            self.on_word(text, start)
            return
        folded = alphabet.fold(text)
        kind, meaning = _SIGNS.get(folded, (Kind.OTHER, folded))
        if text == "." and self.ends_abbreviation():
            return
        if text == "." and self.dot_multiplies(start):
            kind, meaning = Kind.OPERATOR, "·"
        self.emit(kind, meaning, start)

    def ends_abbreviation(self) -> bool:
        """As in "(1.5 in.)²", where the maths goes on after the stop."""
        is_short = bool(self.tokens) and self.tokens[-1].text in _ABBREVIATIONS
        return is_short and bool(_MATHS_GOES_ON.match(self.text, self.at, self.stop))

    def dot_multiplies(self, start: int) -> bool:
        after = self.text[self.at : self.at + 2]
        if self.spaced and after[:1] == " " and after[1:].isdigit():  # 3,14 . 25
            return bool(self.tokens) and self.tokens[-1].kind is not Kind.WORD
        if self.style is not Style.PROSE and after[:1] == " ":
            after = after[1:]
        if not after or not self.tokens or after == "\\\\":
            return False
        return after[0].isalpha() or after[0] == "(" or (after[0] == "\\" and self.is_letter_next())

    def is_letter_next(self) -> bool:
        name = _UNBRACED.match(self.text, self.at)
        return bool(name) and alphabet.COMMANDS.get(name[1][1:] if name else "", "").isalpha()

    def open_text(self) -> None:
        if self.text.startswith("{", self.at):
            self.at += 1
            self.outer_styles.append(self.style)
            self.style = Style.UPRIGHT

    def accent(self, mark: str, start: int) -> None:
        letters = "".join(token.text for token in self.argument())
        self.emit(Kind.WORD if letters.isalpha() else Kind.OTHER, letters + mark, start)

    def script(self, kind: Kind, start: int) -> None:
        plain = _PLAIN_EXPONENT if kind is Kind.SUPERSCRIPT else _PLAIN_SUBSCRIPT
        # LaTeX takes one character, but whoever types 10^-3 or S_ut means them all.
        greedy = kind is Kind.SUPERSCRIPT or self.style is Style.PROSE
        if greedy and (found := plain.match(self.text, self.at, self.stop)):
            self.at = found.end()
            inner = self.inner(found.start(), found.end())
        elif self.text.startswith("(", self.at):
            self.emit(kind, "(", start)  # the bracket that follows is its content
            return
        else:
            inner = self.argument()
        if [token.text for token in inner] in (["°"], ["o"]) and kind is Kind.SUPERSCRIPT:
            self.emit(Kind.WORD, "°", start)
        elif inner and all(token.text == "'" for token in inner):
            self.tokens.extend(inner)
        elif inner:
            self.emit(kind, "", start, inner)

    def inner(self, start: int, stop: int) -> Tokens:
        style = Style.UPRIGHT if self.style is Style.UPRIGHT else Style.ITALIC
        return _Lexer(self.text, start, stop, style, self.depth + 1).run()

    def index(self) -> Tokens:
        end = self.text.find("]", self.at, self.stop)
        if not self.text.startswith("[", self.at) or end < 0:
            return ()
        start, self.at = self.at + 1, end + 1
        return self.inner(start, end)

    def argument(self) -> Tokens:
        found = _UNBRACED.match(self.text, self.at, self.stop)
        assert found  # every part of the pattern is optional
        start, self.at = found.start(1), found.end()
        if found[1][1:] in alphabet.TEXT_COMMANDS and self.text.startswith("{", self.at):
            return self.argument()
        if found[1] != "{":
            return self.inner(start, self.at)
        depth = 0
        for brace in _BRACE.finditer(self.text, start, self.stop):
            depth += (brace[0] == "{") - (brace[0] == "}")
            if depth > 3 * MAX_DEPTH:
                raise TooComplexError
            if depth == 0:
                self.at = brace.end()
                return self.inner(start + 1, brace.start())
        return (Token(Kind.OTHER, "{", start, self.at),)


TOO_DEEP = "⋱"
FUNCTION_COMMANDS = frozenset(
    "sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh ln log lg exp max min".split()
)


def tokenize(text: str) -> Tokens:
    return _Lexer(alphabet.fold(text), 0, len(text), Style.PROSE, 0).run()
