"""Reduces words to stems, so that a phrase matches however a book inflects or spells it."""

from __future__ import annotations

import re
from functools import cache, lru_cache
from itertools import product

Phrase = tuple[str, ...]

# Words that look inflected but mean something other than their stem.
_WHOLE_WORDS = """
bearing spring string ring coupling lining rating casting forced closed driven driver gas has was is
as its this thus series plus bus during being bring thing wing sling ceiling opening housing shed
bed red building one does stokes means times ends
note noted noting fine pine crossed mine mining roughly
"""
_WHOLE = frozenset(_WHOLE_WORDS.split())

# Each line lists words that a statement uses for one another. The first stands for the rest.
_SYNONYMS = """
diameter dia diam diametre radius radii diameters
outer outside external outermost
inner inside internal innermost
maximum max greatest largest highest peak biggest
minimum min least smallest lowest
allowable working permissible permitted admissible safe allowed allow permit safely
force load
life lives lifetime

larger greater bigger
smaller lesser
generate generation
precession precess precessional
separate separation
submerged immersed
centreline centerline

cool chill

power horsepower hp

speed velocity
width breadth
thickness thicknesses
weight weigh
tension tensile
compression compressive
torsion torsional
friction frictional
rotate rotation rotational revolve spin rotary rotative
elongation elongate extension stretch lengthen extend
deflection deflect
shorten contraction
longitudinal lengthwise
stop halt
centre center central centrally centred centered middle midspan midpoint mid
mean average avg
initial original originally start beginning begin
hinged hinge pinned pivoted pin-ended pin-jointed pin-connected
fixed clamped built-in encastre fix
coefficient co-efficient coeff
modulus moduli
circular round circle
rectangular rectangle
cylinder cylindrical
sphere spherical
cone conical
disc disk
tooth teeth toothed
coil coiled
section sectional
driver driving
increase rise raise rose risen gain grow grew climb
decrease reduce reduction drop fall lowered lowers diminish fell
neglect ignore disregard negligible
theory criterion criteria hypothesis
vibration vibrate oscillation oscillate vibratory oscillatory
resonance resonant resonate
eccentricity eccentric eccentrically
elastic elasticity
inlet entry enter entrance
outlet exit leave
efficiency efficient
loss lost lose
percent percentage

mould mold
vapour vapor
aluminium aluminum
gauge gage
fibre fiber
rating rated
convection convective
radiation radiate radiative radiant
conduction conduct conductive
refrigerator fridge freezer
absorb absorption
reject rejection
emit emission
dissipate dissipation
transmit transmission
expansion expand
acceleration accelerate
deceleration decelerate retardation retard
fluctuation fluctuate
vary variation
deform deformation
fail failure
buckle crippling cripple
isothermal isothermally
adiabatic adiabatically isentropic isentropically
gravity gravitational
volume volumetric
lubricant lubricating lubricated lubrication
unbalance imbalance unbalanced out-of-balance
solidification solidify
distortion distortional
slip slippage
perpendicular perpendicularly
stationary motionless
"""

# Words that a phrase may leave out, and that may stand between its words.
GLUE = frozenset(
    {"the", "a", "an", "of", "its", "their", "in", "on", "at", "for", "with", "is", "are"}
)

_DOUBLED = re.compile(r"([bdgmnprt])\1$")
_SHORTEST_STEM = 3


def _strip(word: str) -> str:
    if word.endswith(("ies", "ied")) and len(word) > len("lies"):
        return word[:-3] + "y"
    if word.endswith("s") and not word.endswith(("ss", "us", "is")) and word not in _WHOLE:
        word = word[:-1]
    if word in _WHOLE:
        return word
    if word.endswith("ly") and len(word) > len("simply"):
        word = word[:-2]
    for ending in ("ing", "ed"):
        root = word.removesuffix(ending)
        if root != word and len(root) >= _SHORTEST_STEM and not word.endswith("eed"):
            word = _DOUBLED.sub(r"\1", root) if len(root) > _SHORTEST_STEM else root
    return word[:-1] if word.endswith("e") and len(word) > _SHORTEST_STEM else word


# "driving" has the stem of "drive", but names the driver: such words match only as they stand.
_AS_SPELLED = frozenset(
    {
        "driving",
        "drives",
        "takes",
        "speeding",
        "working",
        "rated",
        "pinned",
        "lowered",
        "lowers",
        "centred",
    }
)


@cache
def _synonyms() -> dict[str, str]:
    groups = (line.split() for line in _SYNONYMS.strip().splitlines())
    return {
        word if word in _AS_SPELLED else _strip(word): _strip(group[0])
        for group in groups
        for word in group
    }


def is_compound(word: str) -> bool:
    """Whether a hyphenated word is read as one, like "built-in"."""
    return _strip(word.lower()) in _synonyms()


@lru_cache(maxsize=20_000)
def stem(word: str) -> str:
    word = word.lower().removesuffix("'s").removesuffix("'")
    if word in GLUE:
        return word
    stripped = word if word in _AS_SPELLED else _strip(word)
    return _synonyms().get(stripped, stripped)


def stems(text: str) -> frozenset[str]:
    return frozenset(map(stem, text.split()))


@cache
def phrases(words: str) -> tuple[Phrase, ...]:
    """The phrases of a declaration's word list, as stems, with alternatives spelled out."""
    found: dict[Phrase, None] = {}
    for text in words.split(","):
        slots = [
            slot.split("|")
            for slot in text.replace("-", " ").replace("how long", "how length").split()
        ]
        for chosen in product(*slots):
            kept = [word for word in chosen if word not in GLUE] or chosen
            found[tuple(dict.fromkeys(map(stem, kept)))] = None
    return tuple(phrase for phrase in found if phrase)
