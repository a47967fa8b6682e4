"""Numbers in running prose, and how far the unit after one reaches."""

from __future__ import annotations

import re

from bank.units import Factors, Unit, unit_factors

_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺−", "0123456789-+-")
_EXPONENT = r"[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,2}"
NUMBER = re.compile(
    rf"""(?x)
    (?P<sign>(?<![\w)°%])[-−–+](?=[\d.]))?
    (?: 10(?P<bare>{_EXPONENT})
      | (?:(?P<whole>\d{{1,3}})[ -])?(?P<above>\d{{1,3}})/(?P<below>[1-9]\d{{0,4}})(?![\d.]\d)
      | (?P<first>\d{{1,4}}(?:\.\d+)?)\ ?:\ ?(?P<second>[1-9]\d{{0,3}}(?:\.\d+)?)
      | (?P<digits>(?:\d{{1,3}}(?:(?:,\d\d)*(?:,\d{{3}})+|(?:\ \d{{3}})+)(?!\d)|\d{{1,30}})
          (?:\.\d+)?|\.\d+)
        (?:[eE](?P<e>[-+]?\d\d?)|\ ?[×xX·]\ ?10\ ?(?P<power>{_EXPONENT}))?
    )(?:\ (?P<times>million|thousand|lakh|billion)s?)?
    """
)
_TIMES = {"thousand": 1e3, "lakh": 1e5, "million": 1e6, "billion": 1e9, None: 1.0}
_UNITS_DIGITS = "zero one two three four five six seven eight nine ten eleven twelve"
SPELLED = {word: float(value) for value, word in enumerate(_UNITS_DIGITS.split())} | {
    "fifteen": 15.0, "sixteen": 16.0, "eighteen": 18.0, "twenty": 20.0, "thirty": 30.0,
    "forty": 40.0, "fifty": 50.0, "sixty": 60.0,
}  # fmt: skip

_ITEM = re.compile(
    rf"(?:(?P<size>sq|square|cu|cubic)\.? ?)?(?P<word>°[CFKR]\b|[°%\"]|[A-Za-zμµΩ]+)"
    rf"(?:(?P<raised>{_EXPONENT})|(?<=[mstn])(?P<flat>[234])(?!\d))?(?![A-Za-z_\d]*_| ?=)"
)
_JOINER = re.compile(r"(?P<divides> ?/ ?| per )\(?|(?P<times> ?[·×] ?|[.-])| |")
_SIZES = {"sq": 2, "square": 2, "cu": 3, "cubic": 3, None: 1}
_AFTER_SPACE = frozenset(
    {"m", "mm", "cm", "s", "sec", "K", "°C", "°F", "ft", "lb", "lbf", "h", "hr"}
)
_PREPOSITION = re.compile(
    r" (?:[A-Z][a-z]+\w|the|an?|both|this|all|bending|torsion|shear|tension|number)\b"
)
_COUNTS = "count"
_MULTIPLIERS = re.compile(r" ?(?:(millions?)(?: of)?|[×x] ?10(" + _EXPONENT + "))")


def number_value(found: re.Match[str]) -> float:
    if found["bare"]:
        size = 10.0 ** int(found["bare"].translate(_RAISED))
    elif found["above"]:
        size = int(found["whole"] or 0) + int(found["above"]) / int(found["below"])
    elif found["first"]:
        size = float(found["first"]) / float(found["second"])
    else:
        exponent = (found["e"] or found["power"] or "0").translate(_RAISED)
        size = float(f"{re.sub('[, ]', '', found['digits'])}e{exponent}")
    return size * _TIMES[found["times"]] * (-1 if found["sign"] not in (None, "+") else 1)


def last_place(found: re.Match[str]) -> float:
    """One unit of the last printed digit; 0 for a fraction, a ratio or a power of ten."""
    if not found["digits"]:
        return 0.0
    exponent = int((found["e"] or found["power"] or "0").translate(_RAISED))
    return 10.0 ** (exponent - len(found["digits"].partition(".")[2])) * _TIMES[found["times"]]


def scan_unit(text: str, start: int) -> tuple[Unit | None, int]:
    """The unit that follows ``text[:start]``, and where it ends."""
    factors: Factors = ()
    at, sign = start, 1
    if (many := _MULTIPLIERS.match(text, at)) and many[1]:
        factors, at = (("million", 1),), many.end()
    while joiner := _JOINER.match(text, at):
        item = _ITEM.match(text, joiner.end())
        found = item and _item_factors(item, text)
        if not item or not found or not _continues(factors, joiner, item):
            break
        sign = -1 if joiner["divides"] else sign
        factors += tuple((name, exponent * sign) for name, exponent in found)
        at = item.end()
    if not factors:
        return None, start
    at += text.count("(", start, at) > text.count(")", start, at) and text.startswith(")", at)
    at += (
        text.startswith(".", at) and text.endswith("in", 0, at) and text[at + 2 : at + 3].islower()
    )
    return Unit(factors, text[start:at].strip(" -")), at


def _item_factors(item: re.Match[str], text: str) -> Factors | None:
    word = item["word"].replace("µ", "μ")
    factors = unit_factors("inch" if word == '"' else word)
    if factors is None or (word == "in" and _PREPOSITION.match(text, item.end())):
        return None
    if factors[0][0] == _COUNTS:  # "teeth" is the name of a number; "cycles per second" is a unit
        is_rate = word.startswith("cycle") and text.startswith(("/", " per "), item.end())
        return (("revolution", 1),) if is_rate else None
    raised = int((item["raised"] or item["flat"] or "1").translate(_RAISED)) * _SIZES[item["size"]]
    return tuple((name, exponent * raised) for name, exponent in factors)


def _continues(factors: Factors, joiner: re.Match[str], item: re.Match[str]) -> bool:
    word = item["word"]
    if word == '"':
        return not factors and not joiner[0]
    if not factors or factors[-1][0] == "million":
        return joiner[0] in ("", " ", "-") or bool(joiner["divides"])
    if joiner["divides"]:
        return True
    if joiner["times"]:
        return word != "A" and not (joiner[0] == "." and word == "In")
    return word in _AFTER_SPACE or "⁻" in (item["raised"] or "")
