"""Pieces of LaTeX that the readers of MathML and of Word's equations both put together."""

from __future__ import annotations

import re
import unicodedata

_ESCAPES = str.maketrans(
    {
        **{sign: f"\\{sign}" for sign in "{}%#&$_"},
        **dict.fromkeys("\u2061\u2062\u2063\u200b", ""),  # invisible operators
        **dict.fromkeys("\xa0\n\t\u2009\u202f", " "),
        "\\": "∖",
    }
)
_ACCENTS = {
    **dict.fromkeys("¯‾―_\u0304\u0305", "bar"),
    **dict.fromkeys("˙.\u0307", "dot"),
    **dict.fromkeys("¨\u0308", "ddot"),
    **dict.fromkeys("^ˆ\u0302", "hat"),
    **dict.fromkeys("~˜\u0303", "tilde"),
    **dict.fromkeys("→\u20d7\u20d1", "vec"),
}
FUNCTIONS = frozenset(
    "sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh ln log lg exp max min".split()
)
_WIDE_GAP = re.compile("[\u2001\u2003\u3000]+| {4,}")
_GOES_ON = re.compile(r"(?:[\s&{}]|\\[,;:! ]|\\q?quad)*(?:[+×]|\\(?:times|cdot)\b|[-−][^=≈]*$)")
_FIRST_STYLED_LETTER = "\U0001d400"


def characters(text: str) -> str:
    """Printed characters as LaTeX, with the letters of the mathematical alphabets made plain."""
    plain = (unicodedata.normalize("NFKC", c) if c >= _FIRST_STYLED_LETTER else c for c in text)
    return "".join(plain).translate(_ESCAPES)


def upright(text: str) -> str:
    """Words and units keep their spaces and stay apart from the symbols."""
    text = characters(text)
    if text.strip() in FUNCTIONS:
        return f"\\{text.strip()} "
    return re.sub(r" *[A-Za-z]+(?: +[A-Za-z]+)* *", r"\\text{\g<0>}", text)


def with_words_joined(latex: str) -> str:
    """Word splits a word into runs at will, and MathML may give each letter an element."""
    pieces = r"\\text\{([^{}]*(?:\}\\text\{[^{}]*)+)\}"
    return re.sub(pieces, lambda found: "\\text{" + found[1].replace("}\\text{", "") + "}", latex)


def tidied(latex: str) -> str:
    """On one line. A wide gap parts two equations, so it must outlast the spaces around it."""
    return " ".join(_WIDE_GAP.sub(r" \\quad ", latex.strip()).split())


def goes_on(row: str) -> bool:
    """Whether a row of a display only holds further terms of the row above."""
    return bool(_GOES_ON.match(row))


def scripted(base: str, below: str = "", above: str = "") -> str:
    return (base or "{}") + (f"_{{{below}}}" if below else "") + (f"^{{{above}}}" if above else "")


def fraction(above: str, below: str) -> str:
    return rf"\frac{{{above}}}{{{below}}}"


def root(radicand: str, index: str = "") -> str:
    return rf"\sqrt[{index}]{{{radicand}}}" if index.strip() else rf"\sqrt{{{radicand}}}"


def accented(base: str, mark: str) -> str | None:
    name = _ACCENTS.get(mark.strip().removeprefix("\\"))
    return rf"\{name}{{{base}}}" if name else None


def stacked(rows: list[list[str]], environment: str = "matrix") -> str:
    body = r" \\ ".join(" & ".join(row) for row in rows)
    return rf"\begin{{{environment}}}{body}\end{{{environment}}}"
