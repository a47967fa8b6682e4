"""Beams under triangular loads, and propped cantilevers."""

from checkers.core.declare import Case, Formula, Variable, choice, topic
from checkers.core.library.common import GERE, LENGTH, SECTION, YOUNG

_SPAN = topic(
    "span",
    GERE + ", shear forces and bending moments",
    LENGTH,
    Variable("M", "bending moment", "N*m", "moment"),
    Variable("EI", "flexural rigidity", "N*m^2"),
    YOUNG,
    SECTION.variables["I"],
    Formula("flexural rigidity", "EI = E*I", "E=200e9, I=5e-6 -> 1e6"),
    context="beam",
)

TRIANGULAR_LOAD = topic(
    "beam under a triangular load",
    GERE + ", shear forces and bending moments",
    _SPAN,
    Variable("w", "greatest intensity", "N/m", "to, intensity, force, *"),
    Variable("delta", "deflection", "m", "free end deflection, tip deflection"),
    choice(
        "supports",
        Case("simply supported", "simply supported & other"),
        Case("cantilever", "cantilever & zero free end, cantilever & zero tip"),
    ),
    Formula(
        "moment in a span under a triangular load",
        "M = w*L^2/(9*sqrt(3))",
        "w=9e3, L=3 -> 5196.2",
        "simply supported",
    ),
    Formula(
        "moment at the wall under a triangular load",
        "M = w*L^2/6",
        "w=6e3, L=2 -> 4000",
        "cantilever",
    ),
    Formula(
        "tip deflection under a triangular load",
        "delta = w*L^4/(30*EI)",
        "w=3e3, L=2, EI=1e6 -> 0.0016",
        "cantilever",
    ),
    cues="zero & vary|increase|triangular & beam|cantilever",
    context="distributed, fixed end, wall",
    drawn=True,
)

PROPPED = topic(
    "propped cantilever",
    GERE + ", statically indeterminate beams",
    _SPAN,
    Variable("w", "load per unit length", "N/m", "distributed force, udl, *", default=0),
    Variable("W", "central load", "N", "centre point|concentrated force, force centre", default=0),
    Variable(
        "R",
        "reaction of the prop",
        "N",
        "prop force, force prop, reaction prop end, reaction prop free end, prop reaction",
    ),
    _SPAN.variables["M"].also("fixed end moment, fixing moment, bending moment fixed end"),
    Formula("reaction of a level prop", "R = 3*w*L/8 + 5*W/16", "w=2e3, L=4, W=1.6e3 -> 3500"),
    Formula(
        "fixing moment of a propped cantilever",
        "M = w*L^2/8 + 3*W*L/16",
        "w=2e3, L=4, W=1.6e3 -> 5200",
    ),
    Variable("R_A", "reaction at the fixed end", "N", "reaction wall, shear force fixed end"),
    Formula("reaction at the fixed end", "R_A = 5*w*L/8 + 11*W/16", "w=8e3, L=4, W=16e3 -> 31000"),
    cues="propped cantilever, cantilever & prop",
    context="free end, rigid, same level, distributed, udl, fixed one end, level fixed end, "
    "level support, unyielding, simply supported other end, wall",
    drawn=True,
)

TOPICS = (
    TRIANGULAR_LOAD,
    PROPPED,
)
