"""Typeset a page with typst and read it back through its text layer."""

import io

import pdfplumber
import typst

from ingest.layout import drop_running_lines, page_to_lines
from ingest.textlayer import read_layer

_FONTS = typst.Fonts(include_system_fonts=False)


def typeset(source):
    return typst.compile(source.encode(), font_paths=_FONTS)


def read_pdf(data):
    with pdfplumber.open(io.BytesIO(data)) as pdf:
        return drop_running_lines([page_to_lines(read_layer(page).content) for page in pdf.pages])


def transcript(source):
    return [line.text for line in read_pdf(typeset(source))]
