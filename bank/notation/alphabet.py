"""What each LaTeX command and look-alike character stands for."""

from __future__ import annotations

import unicodedata

_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "varsigma sigma tau upsilon phi chi psi omega"
).split()

COMMANDS: dict[str, str] = {
    **{name: chr(ord("α") + i) for i, name in enumerate(_GREEK)},
    **{name.capitalize(): chr(ord("Α") + i) for i, name in enumerate(_GREEK) if name != "varsigma"},
    "varepsilon": "ε", "varphi": "φ", "vartheta": "θ", "varrho": "ρ", "ell": "l", "hbar": "ħ",
    "times": "×", "cdot": "·", "ast": "*", "div": "÷", "pm": "±", "mp": "±", "bullet": "·",
    "approx": "≈", "simeq": "≈", "cong": "≈", "doteq": "≈", "approxeq": "≈", "equiv": "≡",
    "sim": "∼", "le": "≤", "leq": "≤", "leqslant": "≤", "ge": "≥", "geq": "≥", "geqslant": "≥",
    "ne": "≠", "neq": "≠", "lt": "<", "gt": ">", "ll": "≪", "gg": "≫", "propto": "∝",
    "to": "→", "rightarrow": "→", "longrightarrow": "→", "Rightarrow": "⇒", "implies": "⇒",
    "Longrightarrow": "⇒", "Leftrightarrow": "⇒", "iff": "⇒", "therefore": "∴", "because": "∵",
    "circ": "°", "degree": "°", "textdegree": "°", "prime": "′", "infty": "∞", "angle": "∠",
    "dots": "…", "ldots": "…", "cdots": "…", "sum": "Σ", "int": "∫", "oint": "∮", "partial": "∂",
    "lvert": "|", "rvert": "|", "vert": "|", "mid": "|", "lbrace": "{", "rbrace": "}",
    "lbrack": "[", "rbrack": "]", "AA": "Å", "ohm": "Ω", "uparrow": "↑", "downarrow": "↓",
    "blacktriangleleft": "◀", "checkmark": "✓", "perp": "⊥", "parallel": "∥", "emptyset": "∅",
    "circlearrowleft": "↺", "circlearrowright": "↻", "curvearrowleft": "↺", "leftarrow": "←",
    "curvearrowright": "↻", "nearrow": "↗", "nwarrow": "↖", "searrow": "↘", "swarrow": "↙",
    "%": "%", "{": "{", "}": "}", "&": "&", "_": "_", "#": "#", "*": "*",
}  # fmt: skip

# In plain text these are spelt out. The rest, such as "psi", are words or units as well.
SPELT_OUT = {
    name: COMMANDS[name]
    for name in "alpha beta gamma delta epsilon eta theta lambda mu rho sigma tau phi omega".split()
}

TEXT_COMMANDS = frozenset(
    "text textrm textnormal textbf textit textsf mathrm mbox hbox operatorname emph".split()
)
FRACTION_COMMANDS = frozenset({"frac", "dfrac", "tfrac", "cfrac"})
SPACE_COMMANDS = frozenset({",", ";", ":", " ", "enspace", "thinspace", "space"})
GAP_COMMANDS = frozenset({"quad", "qquad", "hfill"})
# These change how maths looks and not what it says.
SILENT_COMMANDS = frozenset(
    "left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr displaystyle textstyle limits "
    "mathit mathsf mathcal bf rm it boxed underline nonumber notag ! $".split()
)
BOLD_COMMANDS = frozenset({"mathbf", "boldsymbol", "bm"})
# These vanish with their argument.
SKIPPED_COMMANDS = frozenset({"tag", "label", "hspace", "vspace", "phantom", "color"})
ACCENTS = {
    "bar": "\u0304", "overline": "\u0304", "hat": "\u0302", "widehat": "\u0302", "dot": "\u0307",
    "ddot": "\u0308", "tilde": "\u0303", "vec": "\u20d7", "overrightarrow": "\u20d7",
}  # fmt: skip

SUPERSCRIPTS = dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ", "0123456789+-n", strict=True))
SUBSCRIPTS = dict(zip("₀₁₂₃₄₅₆₇₈₉ₐₑₒₓₕₖₗₘₙₚₛₜᵢᵣᵤᵥ", "0123456789aeoxhklmnpstiruv", strict=True))
VULGAR_FRACTIONS = "½⅓⅔¼¾⅕⅙⅛⅜⅝⅞"

_LOOK_ALIKES = {
    **dict.fromkeys("−–‐‑‒﹣", "-"),
    **dict.fromkeys("✕⨯✖", "×"),
    **dict.fromkeys("⋅∙•", "·"),
    **dict.fromkeys("º˚∘", "°"),
    **dict.fromkeys("≃≅≊≒≐", "≈"),
    **dict.fromkeys("⟹⇔⟺⇨", "⇒"),
    **dict.fromkeys("\u200b\u200c\u200d\u2060\u2061\u2062\ufeff\u00ad\r", " "),
    "∕": "/", "⁄": "/", "∗": "*", "∆": "Δ", "∑": "Σ", "′": "'", "’": "'", "∓": "±", "ℏ": "ħ",
}  # fmt: skip
_KEPT = frozenset([*SUPERSCRIPTS, *SUBSCRIPTS, *VULGAR_FRACTIONS, "…"])


def _plain_character(character: str) -> str:
    if character in _KEPT:
        return character
    if character in _LOOK_ALIKES:
        return _LOOK_ALIKES[character]
    folded = unicodedata.normalize("NFKC", character)
    return _LOOK_ALIKES.get(folded, folded) if len(folded) == 1 else character


def fold(text: str) -> str:
    """Look-alikes made one (µ and μ, − and -, full-width digits), with every offset unchanged."""
    if text.isascii():
        return text.replace("\r", " ")
    return text.translate({ord(c): _plain_character(c) for c in set(text)})
