"""What kind of answer a printed key is."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection
from decimal import Decimal

from bank.model import Answer, AnswerKind
from bank.source import Line

ROMAN_OPTIONS = {"i": "1", "ii": "2", "iii": "3", "iv": "4"}

_LATEX_WRAPPER = re.compile(r"\\(?:text\w*|math(?:rm|bf|it)|operatorname|boxed)\s*\{([^{}]*)\}")
_MOST_WRAPPERS = 3  # one inside another
_LATEX_SPACE = re.compile(r"\\[,;:! ]|\\q?quad|~")
_MARKUP = re.compile(r"\*\*|\$|</?(?:b|u|i|strong|em)>|\\left|\\right|\\boxed")
_SUPERSCRIPT = re.compile("[⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_SPELLINGS = {
    r"\times": "×", r"\cdot": "·", r"^\circ": "°", r"^{\circ}": "°", r"\%": "%", r"\mu ": "μ",
    r"\mu": "μ", r"\Omega": "Ω", "{,}": ",", "−": "-", "⋅": "·", "∙": "·",
}  # fmt: skip

_NUMBER = (
    r"[-+]? ?(?:\d{1,3}(?: \d{3})+(?:\.\d+)?|\d+(?:,\d+)*(?:\.\d+)?|\.\d+)"
    r"(?:[eE][-+]?\d+| ?[×xX*·] ?10 ?\^ ?(?:\{ ?[-+]?\d+ ?\}|[-+]?\d+))?"
)
_UNIT = r"(?:(?:[^\W\d_π]|[%°])(?:[^\W\d_]|[%°/·. -]|\^\{?-?\d\}?|(?<=m)[234]\b){0,24}?)?"
_REMARK = r"(?: \([^()\d]*\))?"
_NAMED = r"(?:[^=≈]{0,30}[=≈] ?)?(?:(?:[₹€£]|Rs\.?) ?)?"
_QUANTITY = re.compile(rf"{_NAMED}(?P<low>{_NUMBER}) ?(?P<unit>{_UNIT}){_REMARK}")
# The first number is taken whole, or 1.2e-5 would run from 1.2 "e" to 5.
_RANGE = re.compile(
    rf"(?:(?:range|between|from):? )?\[?(?P<low>(?>{_NUMBER})) ?(?:(?![Tt][Oo]|and){_UNIT})?"
    rf" ?(?:to|TO|To|and|[-–—]|\.\.) ?(?P<high>{_NUMBER})\]? ?(?P<unit>{_UNIT})"
)
_DECIMAL = r"[-+]?(?:\d{1,30}(?:\.\d{0,30})?|\.\d{1,30})(?:[eE][-+]?\d{1,3})?"
_TOLERANCE = re.compile(
    rf"{_NAMED}\(?(?P<value>{_DECIMAL}) ?(?P<own_unit>{_UNIT}) ?(?:±|\+/-|\\pm) ?"
    rf"(?P<margin>{_DECIMAL}) ?(?P<relative>%)?\)? ?(?P<unit>{_UNIT})"
)
_MARKS_TO_ALL = re.compile(
    r"\(?(?:MTA|(?:full )?marks? (?:given |awarded )?to all\b.*|bonus|grace(?: marks?)?"
    r"|(?:question )?(?:dropped|cancell?ed|deleted|withdrawn))\)?",
    re.IGNORECASE,
)
_LETTER = r"[(\[]? ?[A-Ha-h¢©] ?[)\]]?"
_LETTERS = re.compile(rf"{_LETTER}(?: ?(?:[,;&/+]|,? ?and|or|OR|(?<=\))| ) ?{_LETTER}){{0,7}}")
_LETTERS_RUN_TOGETHER = re.compile(r"\(?(?=\w\w)A?B?C?D?E?\)?")
_LETTER_WITH_TEXT = re.compile(r"(?:\(([A-Ha-h¢])\)|([A-Ha-h])\)|([A-H])[.:]) ?[^=]+")
_OPTION_WORD = re.compile(r"^(?:option|choice|alternative)s? ?", re.IGNORECASE)
_DIGIT_OPTIONS = re.compile(r"\(?[1-6]\)?(?: ?(?:[,;&]|and) ?\(?[1-6]\)?)*")
_ALGEBRA = re.compile(r"[a-z]|pi|[a-z] [a-z]")
_SENTENCE = re.compile(r"[A-Z][a-z]{3,} \w+ \w+")
_ONE_LETTER_UNITS = frozenset("mgshlt")


def parse_answer(printed: Line, letters: Collection[str] = ()) -> Answer:
    """``letters`` are those of the problem's options: with numbered options, "2" names one."""
    text = _bare(printed.text)
    if _MARKS_TO_ALL.fullmatch(text):
        return Answer(AnswerKind.MARKS_TO_ALL, printed)
    if named := _letters_named(_OPTION_WORD.sub("", text), letters):
        return Answer(AnswerKind.LETTERS, printed, named)
    text = text[1:-1] if re.fullmatch(r"\([^()]*\)", text) else text
    if found := _TOLERANCE.fullmatch(text):
        unit = found["unit"].strip() or found["own_unit"].strip()
        return Answer(AnswerKind.RANGE, printed, (), *_within_tolerance(found), unit)
    found = _RANGE.fullmatch(text)
    if found and _rises(found["low"], found["high"]):
        low, high = found["low"].strip(), found["high"].strip()
        return Answer(AnswerKind.RANGE, printed, (), low, high, found["unit"].strip())
    found = _QUANTITY.fullmatch(text)
    if found and _is_unit(found["unit"].strip()):
        low = found["low"].strip()
        return Answer(AnswerKind.NUMBER, printed, (), low, low, found["unit"].strip())
    return Answer(AnswerKind.EXPRESSION, printed)


def remark_on(answer: Answer) -> str:
    """The "(upward)" of "5 kN (upward)", which its number and unit do not hold."""
    found = re.search(rf"{_REMARK}$", _bare(answer.printed.text)) if answer.low else None
    return found[0].strip() if found else ""


def _bare(text: str) -> str:
    for _ in range(_MOST_WRAPPERS):
        text = _LATEX_WRAPPER.sub(r"\1", text)
    text = _LATEX_SPACE.sub(" ", _MARKUP.sub("", text))
    text = _SUPERSCRIPT.sub(lambda power: "^{" + power[0] + "}", text)
    text = unicodedata.normalize("NFKC", text)
    for spelling, sign in _SPELLINGS.items():
        text = text.replace(spelling, sign)
    return " ".join(text.split()).rstrip(". ")


def _letters_named(text: str, letters: Collection[str]) -> tuple[str, ...]:
    if "1" in letters and text.strip("()") in ROMAN_OPTIONS:
        return (ROMAN_OPTIONS[text.strip("()")],)
    if "1" in letters and _DIGIT_OPTIONS.fullmatch(text):
        return tuple(re.findall(r"\d", text))
    if _LETTERS.fullmatch(text) or _LETTERS_RUN_TOGETHER.fullmatch(text):
        found = re.findall(r"[A-Ha-h¢©]", text.replace("and", ""))
    elif (first := _LETTER_WITH_TEXT.fullmatch(text)) and not re.search(r"\([b-h]\)", text[3:]):
        # Without options, "(a) 12 kN" answers part (a).
        found = (
            [first[first.lastindex or 1]] if letters or not text.startswith(("(a)", "a)")) else []
        )
    else:
        return ()
    return tuple(dict.fromkeys("C" if letter in "¢©" else letter.upper() for letter in found))


def _within_tolerance(found: re.Match[str]) -> tuple[str, str]:
    value, margin = Decimal(found["value"]), abs(Decimal(found["margin"]))
    if found["relative"] and found["own_unit"].strip() != "%":
        margin = (abs(value) * margin / 100).normalize()
    return f"{value - margin:f}", f"{value + margin:f}"


def _rises(low: str, high: str) -> bool:
    try:
        return float(re.sub("[ ,]", "", low)) <= float(re.sub("[ ,]", "", high))
    except ValueError:
        return True  # powers of ten: only a range is written so


def _is_unit(unit: str) -> bool:
    is_algebra = bool(_ALGEBRA.fullmatch(unit)) and unit not in _ONE_LETTER_UNITS
    return not is_algebra and not _SENTENCE.match(unit)
