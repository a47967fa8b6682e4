"""What a PDF says about a font: its style, its size, and the character behind each code."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from statistics import StatisticsError, correlation, median
from typing import Any

from pdfminer.fontmetrics import FONT_METRICS
from pdfminer.pdffont import PDFFont, PDFType3Font, PDFUnicodeNotDefined
from pdfminer.pdftypes import list_value, resolve1, stream_value
from pdfminer.psparser import PSLiteral, literal_name

from ingest.textlayer.encodings import SYMBOL, name_to_text, spell_plainly
from ingest.textlayer.specimen import Ink, draw_glyphs

_BOLD_NAME = re.compile(r"(?i)bold|black|heavy|demi|-medi(?!um)|^(?:cm|sf|ec)\w*b[xi]?(?:ti)?\d")
_ITALIC_NAME = re.compile(r"(?i:ital|oblique)|-(?:Bold)?It\b|(?:MI|TI|SL)\d")
_ITALIC_FLAG, _BOLD_FLAG = 1 << 6, 1 << 18
_BUILT_IN_NAME = re.compile(rb"dup (\d+) ?/(\S+) put")
# The Symbol font has none of these: its codes have been taken for Latin-1.
_NOT_IN_SYMBOL = re.compile("[A-Za-z£¥´¸¹º»¼À-ÖØ-öø-þ]")
_FONT_FILES = ("FontFile", "FontFile2", "FontFile3")
_FEWEST_LETTERS = 8  # whose widths can show that a font is an ordinary text font
# Word maps a glyph that has no Unicode, such as an exponent's form of a digit, to its own number.
_GLYPH_NUMBERS = range(0x0500, 0x2000)
_USUAL_ADVANCE = 0.55  # ems


class Advances(dict[int, float]):
    """The width of each code at font size 1, looked up once."""

    def __init__(self, font: PDFFont) -> None:
        self._font = font

    def __missing__(self, code: int) -> float:
        self[code] = self._font.char_width(code)
        return self[code]


class Claims:
    def __init__(self, font: PDFFont, spec: Mapping[str, Any], flip: int) -> None:
        """``flip`` is -1 for a font whose glyphs are upside down until the page mirrors them."""
        self._font, self._spec = font, spec
        self._name = re.sub(r"^[A-Z]{6}\+", "", str(font.fontname))
        self._mapped: Mapping[int, str] = getattr(
            getattr(font, "unicode_map", None), "cid2unichr", {}
        )
        self._is_symbol = bool(re.match(r"Symbol(MT)?\b", self._name))
        self.advances = Advances(font)
        self.is_type3 = isinstance(font, PDFType3Font)
        self.is_embedded = self.is_type3 or any(key in font.descriptor for key in _FONT_FILES)
        self.bold = bool(_BOLD_NAME.search(self._name) or font.flags & _BOLD_FLAG)
        self.italic = bool(
            _ITALIC_NAME.search(self._name) or font.italic_angle or font.flags & _ITALIC_FLAG
        )
        # dvips sets bitmap fonts in pixels: their font size says nothing of the type's.
        self.is_unscaled = not 0.3 < self.rough_em < 3
        self.flip = flip if self.is_type3 else 1

    def text(self, code: int) -> str | None:
        mapped = self._mapped.get(code, "")
        if mapped and ord(mapped[0]) == code and code in _GLYPH_NUMBERS:
            return None
        if self._is_symbol and _NOT_IN_SYMBOL.fullmatch(mapped):
            return SYMBOL.get(ord(mapped))
        if spell_plainly(mapped):
            return mapped
        if code in self._names:
            return name_to_text(self._names[code])
        if self._is_symbol and not self._font.is_multibyte():
            return SYMBOL.get(code, " ")
        with suppress(PDFUnicodeNotDefined):
            return self._font.to_unichr(code)
        return None

    def draw(self, codes: Sequence[int], em: float | None = None) -> list[Ink | None]:
        if not codes:
            return []
        spec = dict(self._spec)
        if self._font.is_multibyte():
            spec["Encoding"] = PSLiteral("Identity-H")  # pdfminer has turned codes into CIDs
        length = 2 if self._font.is_multibyte() else 1
        strings = [code.to_bytes(length) for code in codes]
        return draw_glyphs(spec, strings, em or self.rough_em, self.flip)

    @cached_property
    def codes(self) -> list[int]:
        """The codes that the font has glyphs for, as far as the PDF lists them."""
        if self.is_type3:
            return [code for code in sorted(self._names) if code < 256 and self.advances[code] > 0]
        return [code for code in self._mapped or range(0x21, 0x7F) if self.advances[code] > 0]

    @cached_property
    def rough_em(self) -> float:
        """The size of the type at font size 1, to within a factor of two."""
        widths = [self.advances[code] for code in self.codes] if self.is_type3 else []
        return median(widths) / _USUAL_ADVANCE if widths else 1.0

    @cached_property
    def is_text_font(self) -> bool:
        """Whether the letters it claims are wide and narrow as letters are, in any typeface."""
        texts = {code: self.text(code) or "" for code in self.codes}
        if self.is_type3 or any(text > "\U0001d400" for text in texts.values()):
            return False  # a maths font has brackets in many sizes, which must be measured
        usual = FONT_METRICS["Times-Roman"][1]
        letters = {c: t for c, t in texts.items() if len(t) == 1 and t.isascii() and t.isalpha()}
        with suppress(StatisticsError):
            if len(letters) >= _FEWEST_LETTERS:
                own = [self.advances[code] for code in letters]
                return correlation(own, [usual[text] for text in letters.values()]) > 0.85
        return False

    @cached_property
    def _names(self) -> dict[int, str]:
        """Glyph names, from the PDF's changes to the encoding or else from the font program."""
        encoding = resolve1(self._spec.get("Encoding"))
        if encoding is None and "FontFile" in self._font.descriptor:
            program = stream_value(self._font.descriptor["FontFile"]).get_data()
            pairs = _BUILT_IN_NAME.findall(program.partition(b"eexec")[0])
            return {int(code): name.decode("latin-1") for code, name in pairs}
        names = {}
        code = 0
        changes = encoding.get("Differences", []) if isinstance(encoding, dict) else []
        for entry in list_value(changes):
            if isinstance(entry, int):
                code = entry
            elif isinstance(entry, PSLiteral):
                names[code] = literal_name(entry)
                code += 1
        return names
