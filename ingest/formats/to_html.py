"""Lines of Markdown with LaTeX as the HTML that quiz tools show, with MathJax's delimiters."""

from __future__ import annotations

import html
import re
from collections.abc import Iterable
from itertools import groupby

from bank.source import Line

# A dollar sign that opens on a space, or closes before a digit, is money.
_MATHS = re.compile(
    r"(?<!\\)\$\$(?P<display>[^$]+)\$\$"
    r"|(?<![\\$])\$(?P<inline>[^\s$](?:[^$\n]*[^\s$\\])?| [^$\n]*[\\=^_][^$\n]*)\$(?![\d$])"
)
_BOLD = re.compile(r"(?<![\w.)*])\*\*([^\s*](?:[^*\t\n]*[^\s*])?)\*\*(?![\w*])")
_OWN_TAGS = re.compile(r"&lt;(su[bp]|b|strong)&gt;([^&\t\n]+)&lt;/\1&gt;")
_WIDE_SPACE = re.compile(" {2,}")


def lines_to_html(lines: Iterable[Line]) -> str:
    rows = _inline("\n".join(line.text.strip() for line in lines)).split("\n")
    blocks = []
    for is_table, group in groupby(filter(None, rows), lambda row: "\t" in row):
        if is_table:
            cells = ("".join(f"<td>{cell}</td>" for cell in row.split("\t")) for row in group)
            blocks.append(f"<table>{''.join(f'<tr>{row}</tr>' for row in cells)}</table>")
        else:
            blocks.append(f"<p>{'<br>'.join(group)}</p>")
    return "".join(blocks)


def _inline(text: str) -> str:
    text = _MATHS.sub(_delimited, html.escape(text, quote=False))
    text = _OWN_TAGS.sub(r"<\1>\2</\1>", _BOLD.sub(r"<b>\1</b>", text))
    return _WIDE_SPACE.sub(lambda gap: "&nbsp;" * len(gap[0]), text)


def _delimited(found: re.Match[str]) -> str:
    maths = (found["display"] or found["inline"]).replace("\t", " ")
    return rf"\[{maths}\]" if found["display"] else rf"\({maths}\)"
