"""Recognises a text file that is the raw output of an OCR tool."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from bank.shelf import Shelf
from bank.source import Line

# What OCR makes of exponents, subscripts and stacked fractions, and no typist writes.
_SCARS = re.compile(
    r"""10[°"”’®]|[0-9)][’”®]|m[’”®]|[¢£®§¥]|=\s*=|=\s*$|[A-Za-z][,;]\s?=|—{2}|=—"""
)
_LEAST_SCARS = 8
_SCARRED_SHARE = 0.1  # of the lines with an equals sign


def mark_ocr_output(lines: Sequence[Line]) -> Sequence[Line]:
    """If the text came from OCR, its lines get a confidence: the share of equations unscarred."""
    equations = scarred = 0
    for text in (line.text for line in lines if "=" in line.text):
        equations += 1
        scarred += "$" not in text and bool(_SCARS.search(text))
    if scarred < max(_LEAST_SCARS, _SCARRED_SHARE * equations):
        return lines
    confidence = round(1 - scarred / equations, 2)
    return Shelf(replace(line, confidence=confidence) for line in lines)
