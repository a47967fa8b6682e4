"""Brings the many spellings of a statement to one, before it is cut into tokens."""

from __future__ import annotations

import re
from collections.abc import Callable

from bank.notation import plain_text

BLANK_WORD = "BLANKSPACE"

Respelling = tuple[str, str | Callable[[re.Match[str]], str]]

_BLANK = re.compile(r"(?:\\?_){3,}|\.{4,}|…+|-{4,}|\\underline\{[^{}]*(?:\{[^{}]*\})?\}")
_NOUNS = {
    "stiff": "stiffness", "long": "length", "thick": "thickness", "wide": "width",
    "deep": "depth", "fast": "speed", "heavy": "mass",
}  # fmt: skip
_ADJECTIVE = "|".join(_NOUNS)
_FRACTIONS = {
    "half": 2,
    "third": 3,
    "quarter": 4,
    "fourth": 4,
    "fifth": 5,
    "sixth": 6,
    "eighth": 8,
    "tenth": 10,
}
_VOLUMES = {  # the first volume over the second, for a gas that is brought to each
    **{f"{one}{part}": size for part, size in _FRACTIONS.items() for one in ("one ", "one-", "a ")},
    "half": 2, "twice": 1 / 2, "double": 1 / 2, "three times": 1 / 3, "four times": 1 / 4,
}  # fmt: skip
_FEW = r"(?:\d|one|two|three|four|five)"
_TAYLOR = r"\b[vV] ?·?T\^\(?(0?\.\d+)\)? ?= ?"

_UNITS: tuple[Respelling, ...] = (
    (r"(?i)\bper cent\b", "percent"),
    (r"(?<=\d) ?[º˚]", "°"),
    (r"(?i)(?:°|\bdeg(?:rees?)?\.?) ?(?:C|celsius|centigrade)\b", "°C"),
    (r"(?i)(?:°|\bdeg(?:rees?)?\.?) ?(?:F|fahrenheit)\b", "°F"),
    (r"(lbm?[· -])R\b", r"\1°R"),
    (r"(?i)\bmicro[ -]?(?:radian|rad)s?\b", "μrad"),
    (r"(?i)\bmicro[ -]?strains?\b", "× 10⁻⁶ strain"),
    (r"(?<![\w.)] )(?<![\w.)/])π(?= ?(?:m|mm|rad)\b)", "3.14159265"),
    (r"(?i)\b(rpm|rps|tpi) ?= ?([\d.]+)(?! ?r)", r"\2 \1"),
    (
        r"(?<=[a-z]{4} )per (?:m²|ft²|square (?:metre|meter|foot))"
        r"(?: of [a-z ]{0,30}?(?:area|surface))?",
        "per unit area",
    ),
)

# A point that ends an abbreviation does not end the sentence, unless a capital follows.
_ABBREVIATIONS: tuple[Respelling, ...] = (
    (r"(?i)\b([ru])\.([pd])\.([msl])\b(?:\.(?! (?-i:[A-Z])))?", r"\1\2\3"),
    (r"(?i)\b(rpm|in|ft|lb|kg|sec|min|hr)\.(?= ?[,;?)]| (?-i:[a-z×\d]|[A-Z]{2}))", r"\1"),
    (r"(?i)\b(dia|approx|max|min|fig|no|sp|gr|temp|viz)\.(?! (?-i:[A-Z]))", r"\1"),
    (r"\. ?\.", "."),
    (r"(?i)\bno of\b", "number of"),
    (r"\+ ?/ ?-", "±"),
)

# Designations, and laws that are printed as equations, as the amounts that they state.
_SHORTHAND: tuple[Respelling, ...] = (
    (r"(?i)\b(\d/\d+|\d)(?: in)? ?-\d+ UN[CF]\b", r"\1 in diameter"),
    (r"\bM ?(\d+) ?[×x] ?(\d(?:\.\d+)?)(?! ?mm)\b", r"\1 mm diameter \2 mm pitch"),
    (r"\bM ?(\d\d?)(?= (?:bolt|stud|screw|steel))", r"\1 mm diameter"),
    (r"(?i)\b(four|five|six|eight)-bar\b", r"\1 links"),
    (r"(?i)\b(fixed|pinned|hinged|clamped)[-–]\1\b", r"both ends \1"),
    (r"\bS ?[-–] ?N\b", "fatigue"),
    (r"(?i)(?:poisson'?s ratio,? )?\(?\b1/m\)? ?= ?(?=0\.)", "Poisson's ratio = "),
    (r"\bT[- ](?=section|beam)", "tee "),
    (r"\bT ?= ?(0\.\d+) ?·?F(?:_?i)? ?·?d\b", r"torque coefficient \1"),
    (r"\b[pP] ?[vV]\^\(?(\d\.\d+)\)? ?= ?(?:constant|const|[cCK])\b", r"polytropic index \1"),
    (_TAYLOR + r"(?:constant|const|[CK])\b", r"Taylor exponent \1"),
    (
        _TAYLOR + r"(\d+(?:\.\d+)?)(?!.*\bV (?:is )?in (?!m/min|ft/min))"
        r"(?:,? ?\(?(?:with |where )?V (?:is )?in (\w+/min),? (?:and )?T (?:is )?in min\w*\)?"
        r"|(?!.*ft/min))",
        lambda law: f"Taylor exponent {law[1]}, Taylor constant {law[2]} {law[3] or 'm/min'}",
    ),
)

_IDIOMS: tuple[Respelling, ...] = (
    (r"(?i)\bas (?:shown|illustrated|depicted)\b", "figure"),
    (r"(?i)\bbuilt in\b", "built-in"),
    (r"(?i)\bnon-zero\b", "nonzero"),
    (
        r"(?i),? \(?(?:taken|defined) as (?:the )?(?:speed )?range(?: of speed)? "
        r"(?:over|divided by) "
        r"(?:the )?mean speed[,)]?",
        "",
    ),
    (
        r"(?i)\b(?:starts?|begins?|initiates?) (?:to )?(yield|buckl|slip)(?:ing|e)?\b",
        lambda found: f"causes {found[1]}ing",
    ),
    (r"(?i)\b(?:the )?(?:onset|start|beginning|initiation) of (yield|buckling|slip)", r"\1"),
    (r"(?i)\bsteel flat\b(?! (?:bar|belt|plate|strip|spring|key))", "steel flat bar"),
    (
        r"\. (?:It|The \w+) (emits|transmits|stores|dissipates|radiates|absorbs)(?: about)? ?$",
        r". The amount it \1 is",
    ),
    (r"(?i)\b(?:kept|keep|stays?|remains?|held) (?:below|under|within)(?= \d)", "limited to"),
    (r"(?i)\b(?:goes|go|went|shoots?) up\b", "increases"),
    (r"(?i)\b(?:goes|go|went|comes?|dies?|died) (?:down|away)\b", "decreases"),
    (r"(?i)\b(?:gets?|passe[sd]) through to\b", "transmitted to"),
    (r"(?i)\bat least (?=BLANK)", ""),
    (
        r"(?i)\b(?:rests?|resting|carried) on (?:two )?supports(?= [\d.]+ \w+ apart)",
        "simply supported",
    ),
    (r"(?i)\b(wraps|embraces) three[ -](?:quarters|fourths) of\b", r"\1 270° of"),
    (r"(?i)\b(?:throws?|thrown) (?:away|out)\b|\b(?:dumps|discards)\b", "rejects"),
    (r"(?i)\ball at once\b", "suddenly"),
    (r"(?i)\b(must|should|to) be left\b", r"\1 be provided"),
    (r"(?i)\bhow many (kilograms|kg|grams|pounds) of\b", r"what mass in \1 of"),
    (r"(?i)\btakes in(?= \d| heat)", "receives"),
    (r"(?i)\b(?:locked|stored) up\b", "stored"),
    (r"(?i)\bon all (?:of )?(?:its|the|six) (?:faces|sides)\b", "hydrostatic"),
    (
        r"(°|degrees?) (?:in|over) (?=[\d.]+ ?(?:m|mm|ft)\b(?! (?:length|long)))",
        r"\1 over a length of ",
    ),
    (
        rf"\bto ({'|'.join(_VOLUMES)}) (?:of )?(?:its|the) (?:original |initial )?volume\b",
        lambda found: f"with a volume ratio of {_VOLUMES[found[1]]}",
    ),
    (
        r"\b(hollow[\w ]{0,40}? (?:with|has|of|having)) diameters (?:of )?"
        r"(\d+(?:\.\d+)?)(?: mm)? and (\d+(?:\.\d+)?) mm\b(?! (?:in|out|ext|resp))",
        lambda found: "{} inner diameter {} mm and outer diameter {} mm".format(
            found[1], *sorted(found.group(2, 3), key=float)
        ),
    ),
    (r"(?i)\b90 ?(?:%|percent) of (?:such|the|these|identical) bearings\b", "the bearing"),
    (r"(?i)\bin one plane\b", "in the same plane"),
    (r"(?i)\bin (?:magnitude|value|all)\b(?= ?[,.)]| is\b)", ""),
    (r"(?i)\b(?:works?|comes?) out (?:to be|to|at|as)\b", "is"),
    (r"(?i)\bby means of\b", "by"),
    (
        rf"\b(twice|half|times) as ({_ADJECTIVE}) as it is ({_ADJECTIVE})\b",
        lambda found: f"with {_NOUNS[found[2]]} {found[1]} the {_NOUNS[found[3]]}",
    ),
    (
        rf"\b(?:is|are) (\S+ times|twice|half) as ({_ADJECTIVE}) as (?:the )?(\w+)",
        lambda found: f"{_NOUNS[found[2]]} is {found[1]} the {found[3]} {_NOUNS[found[2]]}",
    ),
    (
        r"(?i)\b(?:(?:not|never|without|cannot|no)(?: to| be| being)? ((?:[a-z]+ ){0,4}?)"
        r"(?:exceed(?:s|ed|ing)?|(?:more|greater|larger|higher) than|go beyond)|at most)\b",
        r"\1 limited to",
    ),
)

# Instructions on the form of the answer, marks, and names of materials that hold digits.
_NOISE: tuple[Respelling, ...] = (
    (
        r"(?i)(?:round(?:ed|ing)?(?:[ -]off)? |correct |accurate )?(?:up ?)?to (?:the )?"
        rf"(?:{_FEW} (?:decimal(?: (?:place|point|digit))?|significant (?:figure|digit))s?"
        r"|nearest (?:integer|whole number))",
        " ",
    ),
    (r"(?i)(?:answer )?in integer|\bround up(?: to (?:a|the next) (?:whole number|integer))?", " "),
    (r"(?i)(?:π|\bpi) ?(?:=|as) ?(?:3\.14\d*|22/7)|[(\[]\d+ marks?[)\]]", " "),
    (r"\b(?:(?:SAE|AISI|ASTM|EN|FG|Fe) ?[A-Z]?\d+|\d\dC\d|\d{4}-T\d)\b", " "),
)

_RESPELLINGS = tuple(
    (re.compile(pattern), replacement)
    for pattern, replacement in (*_ABBREVIATIONS, *_UNITS, *_SHORTHAND, *_IDIOMS, *_NOISE)
)


def statement_text(markdown: str) -> str:
    """Plain text in one spelling, with ``BLANK_WORD`` where the answer is to be written."""
    text = plain_text(_BLANK.sub(f" {BLANK_WORD} ", markdown).replace("’", "'"))
    for pattern, replacement in _RESPELLINGS:
        text = pattern.sub(replacement, text)
    return " ".join(text.split())
