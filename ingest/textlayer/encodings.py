"""What a font's codes and glyph names stand for, where the PDF gives no Unicode for them."""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

from pdfminer.encodingdb import name2unicode


def _table(*stretches: tuple[int, str]) -> dict[int, str]:
    """Consecutive characters from each starting code; a space marks a gap."""
    return {
        code: character
        for start, characters in stretches
        for code, character in enumerate(characters, start)
        if character != " "
    }


_ASCII = "".join(map(chr, range(0x21, 0x7F)))

SYMBOL = _table(
    (0x21, "!∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾"),
    (0x61, "αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼"),
    (0xA1, "ϒ′≤/∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓"),
    (0xE0, "◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪ ⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭"),
)

# TeX's text, maths italic, symbol and extension encodings, which bitmap fonts follow unnamed.
_CAPITALS = "ΓΔΘΛΞΠΣΥΦΨΩ"
TEX_TEXT = _table(
    (0x21, _ASCII),
    (0x00, _CAPITALS + "ﬀﬁﬂﬃﬄı ` ˇ ¯˚ ßæœøÆŒØ"),
    (0x13, "´"),
    (0x22, "”"),
    (0x27, "’"),
    (0x5C, "“]ˆ˙‘"),
    (0x7B, "–— ˜¨"),
)
TEX_CORK = _table((0x21, _ASCII), (0x10, "“”„«»–—"), (0x1B, "ﬀﬁﬂﬃﬄ"), (0x27, "’"))
TEX_ITALIC = _table(
    (0x00, _CAPITALS + "αβγδεζηθικλμνξπρστυφχψωεϑϖρςφ"),
    (0x30, "0123456789.,</>⋆∂ABCDEFGHIJKLMNOPQRSTUVWXYZ"),
    (0x60, "ℓabcdefghijklmnopqrstuvwxyz   \u20d7"),
)
TEX_SYMBOLS = _table(
    (0x00, "−⋅×∗÷⋄±∓⊕⊖⊗⊘⊙◯∘•≍≡⊆⊇≤≥⪯⪰∼≈⊂⊃≪≫≺≻←→↑↓↔↗↘≃⇐⇒⇑⇓⇔↖↙∝′∞∈∋△▽\u0338"),
    (0x62, "⌊⌋⌈⌉{}⟨⟩|‖"),
    (0x70, "√ ∇∫"),
)
TEX_EXTENSION = _table(
    (0x00, "()[]⌊⌋⌈⌉{}⟨⟩⏐‖/ ()()[]⌊⌋⌈⌉{}⟨⟩/ ()[]⌊⌋⌈⌉{}⟨⟩/ / ⎛⎞⎡⎤⎣⎦⎢⎥⎧⎫⎩⎭⎨⎬⎪⏐⎝⎠⎜⎟⟨⟩"),
    (0x48, "∮∮"),
    (0x50, "∑∏∫     ∑∏∫"),
    (0x62, "ˆˆˆ˜˜˜[]⌊⌋⌈⌉{}√√√√⎷⏐⏐"),
)

# Adobe's private codes for the pieces of tall brackets, and look-alikes that mean the same.
_SAME = {
    **_table((0xF8E5, "‾⏐⎯®©™⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪⎮⎞⎟⎠⎤⎥⎦⎫⎬⎭")),
    **{ord(a): b for a, b in zip("µ∆Ω∕⁄∙∣〈〉\xad‐‑⩽⩾", "μΔΩ//⋅|⟨⟩---≤≥", strict=True)},
    0x2126: "Ω",
    0x2103: "°C",
    0x2109: "°F",
}
_NAMES = {
    "prime": "′",
    "epsilon1": "ε",
    "rho1": "ρ",
    "lscript": "ℓ",
    "vector": "\u20d7",
    "negationslash": "\u0338",
    "similarequal": "≃",
    "lessmuch": "≪",
    "greatermuch": "≫",
    "lessorequalslant": "≤",
    "greaterorequalslant": "≥",
    "radicalbt": "⎷",
    "radicalvertex": "⏐",
    "radicaltp": "⏐",
    "vextendsingle": "⏐",
    "bardbl": "‖",
    "hat": "ˆ",
}
_SIZE_SUFFIX = re.compile(r"(?:[bB]igg?|text|display|wide(?:r|st)?)$")


class Spelling(NamedTuple):
    text: str
    italic: bool = False
    bold: bool = False


def name_to_text(name: str) -> str | None:
    """The character a glyph name stands for, by Adobe's list or TeX's additions to it."""
    for stem in (name, _SIZE_SUFFIX.sub("", name)):
        if stem in _NAMES:
            return _NAMES[stem]
        try:
            return name2unicode(stem)
        except (KeyError, ValueError):
            continue
    return None


def spell_plainly(text: str) -> Spelling | None:
    """Ordinary letters for styled ones and ligatures; None if the text says nothing."""
    if len(text) == 2 and text[0] == text[1] and not text.isascii():
        text = text[0]  # some converters map each half of a surrogate pair to the whole letter
    if len(text) == 1 and 0xF021 <= ord(text) <= 0xF0FF:
        text = SYMBOL.get(ord(text) - 0xF000, "")
    if text == "\uf020" or text.isspace() or text in ("\u200b", "\u2061", "\u2062", "\ufeff"):
        return Spelling(" ")
    text = text.translate(_SAME)
    if not text or any(c == "\ufffd" or unicodedata.category(c)[0] == "C" for c in text):
        return None
    name = unicodedata.name(text[0], "")
    if name.startswith(("MATHEMATICAL", "LATIN SMALL LIGATURE", "FULLWIDTH", "PLANCK")):
        italic = "ITALIC" in name or text == "ℎ"
        return Spelling(unicodedata.normalize("NFKC", text), italic, "BOLD" in name)
    return Spelling(text)
