"""Buckling of columns."""

from checkers.core.declare import ANY, Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import (
    EXPANSION,
    GERE,
    LENGTH,
    SAFETY,
    SECTION,
    SHIGLEY,
    YIELD,
    YOUNG,
)

_HELD = "fixed|guided|welded"

_ENDS = topic(
    "end conditions",
    GERE + ", columns",
    LENGTH.also("height, unsupported length, column|strut|rod|bar"),
    Variable("K", "effective length factor", "", "effective length coefficient", Trait.COEFFICIENT),
    Variable(
        "c",
        "end fixity coefficient",
        "",
        "end condition constant|coefficient|factor, fixity factor|coefficient",
        symbols="C",
    ),
    Variable("L_e", "effective length", "m", "equivalent length", symbols="l_e Le"),
    Variable("r", "radius of gyration", "m", "minimum radius gyration", symbols="k"),
    Variable(
        "slenderness",
        "slenderness ratio",
        "",
        "slenderness, effective slenderness ratio",
        symbols="λ",
    ),
    SECTION,
    SECTION.variables["I"].also(
        "minimum moment inertia, minimum second moment area, minimum area moment inertia"
    ),
    choice(
        "end conditions",
        Case(
            "pinned-pinned",
            "hinged, pin ends, pin both ends, pin each end, hinged each end, "
            "hinged two ends, simply supported",
        ),
        Case("fixed-free", f"{_HELD} & free, cantilever, flagpole"),
        Case("fixed-pinned", f"{_HELD} & hinged, {_HELD} & pin"),
        Case("fixed-fixed", "fixed both ends, fixed ends, fixed each end, fixed two ends"),
    ),
    choice("convention for a fixed and a pinned end", Case("c = 2"), Case("K = 0.7"), unstated=ANY),
    Formula("effective length from the fixity coefficient", "K = 1/sqrt(c)", "c=4 -> 0.5"),
    Formula("both ends pinned", "K = 1", " -> 1", "pinned-pinned"),
    Formula("one end fixed, one free", "K = 2", " -> 2", "fixed-free"),
    Formula("both ends fixed", "K = 0.5", " -> 0.5", "fixed-fixed"),
    Formula(
        "one end fixed, one pinned, with c = 2",
        "K = 1/sqrt(2)",
        " -> 0.7071",
        "fixed-pinned & c = 2",
    ),
    Formula(
        "one end fixed, one pinned, with K = 0.7", "K = 0.7", " -> 0.7", "fixed-pinned & K = 0.7"
    ),
    Formula("effective length", "L_e = K*L", "K=0.7, L=3 -> 2.1"),
    Formula(
        "least second moment of a rectangle",
        "I = b*h*min(b, h)^2/12",
        "b=0.1, h=0.06 -> 1.8e-6",
        "rectangular",
    ),
    Formula("radius of gyration", "r = sqrt(I/A)", "I=4e-6, A=2.5e-3 -> 0.04"),
    Formula("slenderness ratio", "slenderness = L_e/r", "L_e=3, r=0.025 -> 120"),
    context="circular, solid, other, top, bottom, upper, lower, foot, rigid, vertical, slender",
)

COLUMN = topic(
    "column buckling",
    GERE + ", columns",
    _ENDS,
    YOUNG,
    SAFETY,
    Variable(
        "P_cr",
        "buckling load",
        "N",
        "critical force, critical buckle force, euler force, euler buckle|critical force, "
        "euler critical buckle force, rankine force, rankine buckle|critical force, "
        "johnson force, force buckle, fail force, critical axial|compression force, buckle at",
        symbols="W_cr Pcr",
    ),
    Variable(
        "P",
        "load",
        "N",
        "allowable|working|design force, axial|compression force, axial compression force, "
        "thrust, *",
        Trait.DOWN,
        symbols="W F",
    ),
    Variable(
        "sigma_cr",
        "buckling stress",
        "Pa",
        "critical stress, euler stress, critical buckle stress, euler buckle|critical stress",
    ),
    Variable("EI", "flexural rigidity", "N*m^2", "bending stiffness|rigidity"),
    YIELD.also(
        "proportional limit, proportionality limit, crushing stress|strength, "
        "compression strength, "
        "ultimate crushing|compression stress|strength",
        symbols="σ_y σ_c Sy f_c",
    ),
    Variable("a_R", "Rankine constant", "", "rankine coefficient, constant", symbols="a α"),
    Variable(
        "limit",
        "limiting slenderness ratio",
        "",
        "critical|transition|minimum slenderness ratio, below slenderness ratio, "
        "slenderness ratio cease|valid",
    ),
    EXPANSION,
    Variable("dT", "temperature rise", "dK", "temperature change, temperature", symbols="ΔT"),
    choice(
        "theory",
        Case("Euler", "euler"),
        Case("Johnson", "johnson, johnson parabolic, johnson parabola"),
        Case("Rankine", "rankine, rankine gordon, rankine force & euler force", "a_R"),
        unstated=ANY,
    ),
    Formula("flexural rigidity", "EI = E*I", "E=200e9, I=2e-6 -> 4e5"),
    Formula(
        "Euler load", "P_cr = pi^2*EI/L_e^2", "EI=2e5, L_e=2 -> 493480", "Euler", "P_cr/A <= S_y"
    ),
    Formula(
        "Euler stress",
        "sigma_cr = pi^2*E/slenderness^2",
        "E=200e9, slenderness=100 -> 197.39e6",
        "Euler",
        "sigma_cr <= S_y",
    ),
    Formula(
        "Rankine load",
        "P_cr = S_y*A/(1 + a_R*slenderness^2)",
        "S_y=320e6, A=1e-3, a_R=1/7500, slenderness=150 -> 80000",
        "Rankine",
        reference="Rajput, Strength of Materials, columns and struts",
    ),
    Formula(
        "Johnson load",
        "P_cr = A*S_y*(1 - S_y*slenderness^2/(4*pi^2*E))",
        "A=1e-3, S_y=300e6, slenderness=60, E=200e9 -> 258965",
        "Johnson",
        "slenderness <= pi*sqrt(2*E/S_y)",
        SHIGLEY,
    ),
    Formula("buckling stress", "sigma_cr = P_cr/A", "P_cr=1e5, A=1e-3 -> 1e8"),
    Formula(
        "least slenderness for Euler's formula",
        "limit = pi*sqrt(E/S_y)",
        "E=200e9, S_y=320e6 -> 78.54",
        "Euler",
    ),
    Formula("factor of safety against buckling", "n = P_cr/P", "P_cr=90e3, P=30e3 -> 3"),
    Formula(
        "temperature rise that buckles a held bar",
        "dT = sigma_cr/(E*alpha)",
        "sigma_cr=48e6, E=200e9, alpha=12e-6 -> 20",
    ),
    Variable("P_c", "crushing load", "N", "squash force"),
    Variable("P_E", "Euler load in Rankine's formula", "N", "euler force", Trait.ESSENTIAL),
    Formula(
        "Rankine load from its two limits",
        "P_cr = 1/(1/P_c + 1/P_E)",
        "P_c=6e5, P_E=3e5 -> 2e5",
        "Rankine",
        reference="Rajput, Strength of Materials, columns and struts",
    ),
    evident=True,
    cues="column, strut, buckle, euler, rankine, slenderness, stanchion, "
    "compression & hinged|fixed|guided",
    context="compression, axial, axially, post, beam, critical, instability, inner pressure, "
    "cylinder, connecting rod, push rod, safety fail, valid, right|left hand, "
    "cease apply|hold|valid, both ends, pole, prop, weaker axis, applicability, validity",
    requires=("L > d", "L > a", "L > h"),
)

TOPICS = (COLUMN,)
