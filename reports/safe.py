"""A document's text stays text."""

from __future__ import annotations

import re

# Control codes, the marks that reverse the direction of text, and what UTF-8 or XML cannot hold.
_UNSHOWABLE = re.compile(
    "[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)


def inert(text: str) -> str:
    """One line that a terminal, an XML parser or a log shows as it stands."""
    return _UNSHOWABLE.sub(_show_code, text)


def _show_code(match: re.Match[str]) -> str:
    return " " if match[0] in "\t\n\r" else ascii(match[0])[1:-1]
