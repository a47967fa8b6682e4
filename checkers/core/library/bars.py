"""Bars and shafts of varying section, rings and tubes."""

from checkers.core.declare import Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import (
    BENT_SECTION,
    EXPANSION,
    GERE,
    LENGTH,
    RIGIDITY,
    SHEAR_STRESS,
    TORQUE,
    YOUNG,
)

_PULL = Variable(
    "P",
    "force",
    "N",
    "axial|tension|compression force, axial tension|compression force, pull, axial pull, "
    "tension, thrust, *",
    Trait.DOWN,
    symbols="F W",
)

_STRETCH = Variable(
    "delta",
    "elongation",
    "m",
    "change|increase|decrease length, shorten, deform, total elongation",
    symbols="ΔL δL",
)

_STEPS = (
    "stepped, portion, segment, step, other, another, first, second, remaining, remainder, "
    "rest, series, two portions|segments|parts|lengths|sections, all, end to end, solid, "
    "circular"
)


def _twice(name: str, meaning: str, unit: str, words: str = "") -> list[Variable]:
    return [
        Variable(
            f"{name}_{i}", f"{meaning} of part {i}", unit, f"{meaning}, {words}", Trait.IN_ORDER
        )
        for i in (1, 2)
    ]


STEPPED_BAR = topic(
    "stepped bar",
    GERE + ", axially loaded members",
    YOUNG,
    _PULL,
    _STRETCH,
    *_twice("L", "length", "m", "over, for"),
    *_twice("d", "diameter", "m"),
    *_twice("A", "area", "m^2", "cross section area"),
    Variable("sigma", "maximum stress", "Pa"),
    Variable("U", "strain energy", "J", "strain energy stored, energy stored"),
    *(
        Formula(f"area of part {i}", f"A_{i} = pi*d_{i}^2/4", f"d_{i}=0.02 -> 3.1416e-4")
        for i in (1, 2)
    ),
    Formula(
        "elongation of a stepped bar",
        "delta = P*(L_1/A_1 + L_2/A_2)/E",
        "P=2e4, L_1=1, A_1=2e-4, L_2=0.5, A_2=1e-4, E=200e9 -> 1e-3",
    ),
    Formula(
        "stress in the thinner part", "sigma = P/min(A_1, A_2)", "P=2e4, A_1=2e-4, A_2=1e-4 -> 2e8"
    ),
    Formula("strain energy of a bar", "U = P*delta/2", "P=2e4, delta=1e-3 -> 10"),
    cues="stepped|portion|segment & elongation|shorten|axial|pull",
    context=_STEPS + ", axial, tension",
    drawn=True,
)

STEPPED_SHAFT = topic(
    "stepped shaft",
    GERE + ", nonuniform torsion",
    RIGIDITY,
    TORQUE,
    *_twice("L", "length", "m", "over, for"),
    *_twice("d", "diameter", "m"),
    Variable("theta", "angle of twist", "rad", "twist, total twist"),
    Variable("tau", "shear stress", "Pa"),
    Variable("k_t", "torsional stiffness", "N*m/rad", "equivalent torsion stiffness"),
    Formula(
        "stiffness of a stepped shaft",
        "k_t = pi*G/(32*(L_1/d_1^4 + L_2/d_2^4))",
        "G=80e9, L_1=1, d_1=0.1, L_2=0.0625, d_2=0.05 -> 392699",
    ),
    Formula("twist of a stepped shaft", "theta = T/k_t", "T=800, k_t=4e4 -> 0.02"),
    Formula(
        "stress in the thinner part",
        "tau = 16*T/(pi*min(d_1, d_2)^3)",
        "T=100, d_1=0.03, d_2=0.02 -> 63.662e6",
    ),
    cues="stepped|portion|segment|series & torque|twist|torsion",
    context=_STEPS + ", fixed one end, free end",
    drawn=True,
)

TAPERED_BAR = topic(
    "tapered bar",
    GERE + ", axially loaded members",
    YOUNG,
    _PULL,
    _STRETCH,
    LENGTH.also("over"),
    *_twice("d", "diameter", "m", "from, to"),
    Formula(
        "elongation of a conical bar",
        "delta = 4*P*L/(pi*E*d_1*d_2)",
        "P=1e4, L=1, E=200e9, d_1=0.04, d_2=0.02 -> 7.9577e-5",
    ),
    cues="taper & diameter",
    context="circular, solid, cone, other end, axial, tension",
)

TENSILE_TEST = topic(
    "ductility in a tensile test",
    GERE + ", mechanical properties of materials",
    Variable(
        "L_0", "gauge length", "m", "initial length, length, initial gauge length", Trait.IN_ORDER
    ),
    Variable(
        "L_f",
        "final length",
        "m",
        "length fracture|fail, final gauge length, length, to",
        Trait.IN_ORDER,
    ),
    Variable("d_0", "initial diameter", "m", "diameter, specimen"),
    Variable("d_f", "diameter at fracture", "m", "final|neck diameter, neck, diameter fail, to"),
    Variable("elongation", "percentage elongation", ""),
    Variable("reduction", "reduction in area", "", "percent decrease area"),
    Variable("P", "maximum load", "N", "ultimate force, force"),
    Variable(
        "S_u", "ultimate tensile strength", "Pa", "tension strength, ultimate strength|stress"
    ),
    Variable("eps", "true strain", "", "true fracture strain"),
    Formula("percentage elongation", "elongation = L_f/L_0 - 1", "L_f=0.062, L_0=0.05 -> 0.24"),
    Formula("reduction in area", "reduction = 1 - (d_f/d_0)^2", "d_f=0.008, d_0=0.01 -> 0.36"),
    Formula("true strain at the neck", "eps = 2*ln(d_0/d_f)", "d_f=0.008, d_0=0.01 -> 0.44629"),
    Formula("ultimate strength", "S_u = 4*P/(pi*d_0^2)", "P=4e4, d_0=0.01 -> 509.3e6"),
    cues="tension test|specimen, fracture & specimen",
    context="fracture, broke, breaks, broken, neck, circular",
    requires=("L_f > L_0", "d_0 > d_f"),
)

SHEAR_BLOCK = topic(
    "block in shear",
    GERE + ", shear stress and strain",
    RIGIDITY,
    _PULL.also("shear|tangential force"),
    Variable("a", "length", "m", "by1, side"),
    Variable("b", "width", "m", "by2"),
    Variable("A", "area", "m^2"),
    Variable("h", "thickness", "m", "height, by3"),
    Variable("tau", "shear stress", "Pa"),
    Variable("gamma", "shear strain", ""),
    Variable(
        "x",
        "displacement",
        "m",
        "deflection, moves, shear deform|displacement, lateral displacement, move, top move",
    ),
    Variable(
        "u",
        "strain energy per unit volume",
        "J/m^3",
        "strain energy density, shear strain energy per unit volume",
    ),
    Formula("sheared area", "A = a*b", "a=0.2, b=0.1 -> 0.02"),
    Formula("shear stress", "tau = P/A", "P=4e3, A=0.02 -> 2e5"),
    Formula("Hooke's law in shear", "gamma = tau/G", "tau=2e5, G=1e6 -> 0.2"),
    Formula("displacement of the top", "x = gamma*h", "gamma=0.2, h=0.03 -> 0.006"),
    Formula("strain energy in shear", "u = tau^2/(2*G)", "tau=4e7, G=80e9 -> 1e4"),
    cues="pad|block & shear, pure shear & energy",
    context="pad, bonded, elastomeric, top, bottom, upper, lower, fixed, rigid, plan, stored",
)

ECCENTRIC = topic(
    "eccentric load on a short column",
    GERE + ", eccentric axial loads",
    BENT_SECTION,
    _PULL,
    Variable("e", "eccentricity", "m", "offset, off centre|axis, from axis|centre"),
    Variable("sigma_max", "maximum stress", "Pa", "maximum compression|normal stress"),
    Variable("sigma_min", "minimum stress", "Pa", "", Trait.SIGNED),
    Variable("e_max", "limit of eccentricity", "m", "maximum eccentricity no|without tension"),
    Formula(
        "greatest stress",
        "sigma_max = P/A + P*e/Z",
        "P=1e5, A=0.01, e=0.02, Z=2.5e-4 -> 1.8e7",
        "round|square|hollow",
    ),
    Formula(
        "least stress",
        "sigma_min = P/A - P*e/Z",
        "P=1e5, A=0.01, e=0.02, Z=2.5e-4 -> 2e6",
        "round|square|hollow",
    ),
    Formula("edge of the core", "e_max = Z/A", "Z=2.5e-4, A=0.01 -> 0.025", "round|square|hollow"),
    cues="eccentricity & column|strut|pier|post|tie|bar",
    context="column, strut, pier, post, compression, parallel axis",
    drawn=True,
)

SHRUNK_RING = topic(
    "thin ring shrunk on a wheel",
    GERE + ", thermal effects",
    YOUNG,
    EXPANSION,
    Variable("D", "diameter of the wheel", "m", "diameter, wheel|shaft", of="wheel, shaft"),
    Variable(
        "d",
        "inner diameter of the ring",
        "m",
        "inner diameter, bore, diameter",
        of="tyre, tire, ring, hoop, collar",
    ),
    Variable("sigma", "hoop stress", "Pa", "stress"),
    Variable("dT", "temperature rise", "dK", "heat by, temperature"),
    Formula("stress in a shrunk ring", "sigma = E*(D - d)/d", "E=2e9, D=1.05, d=1 -> 1e8"),
    Formula(
        "heating that lets it slip on", "dT = (D - d)/(alpha*d)", "D=1.03, d=1, alpha=1e-4 -> 300"
    ),
    cues="shrunk, shrink, tyre|tire|ring & slip",
    context="thin, rigid, heated, slip",
    requires=("D > d",),
)

THIN_TUBE = topic(
    "thin tube in torsion",
    GERE + ", thin-walled tubes",
    TORQUE,
    RIGIDITY,
    LENGTH,
    SHEAR_STRESS,
    Variable("d", "mean diameter", "m"),
    Variable("t", "wall thickness", "m", "thickness, wall", Trait.UP),
    Variable("theta", "angle of twist", "rad", "twist"),
    Formula(
        "Bredt's formula",
        "tau = T/(2*A_m*t)",
        "T=1000, A_m=0.01, t=0.002 -> 25e6",
    ),
    Formula(
        "twist of a thin tube",
        "theta = 4*T*L/(pi*G*d^3*t)",
        "T=1000, L=1, G=80e9, d=0.1, t=0.002 -> 0.0079577",
    ),
    Variable("a", "side", "m", "by1, square"),
    Variable("b", "second side", "m", "by2"),
    Variable("A_m", "area enclosed by the wall", "m^2", "enclosed area, mean area"),
    choice("shape", Case("box", "", "b"), Case("square", "", "a"), Case("round", "", "d")),
    Formula("area within a round wall", "A_m = pi*d^2/4", "d=0.1 -> 7.854e-3", "round"),
    Formula("area within a square wall", "A_m = a^2", "a=0.1 -> 0.01", "square"),
    Formula("area within a box", "A_m = a*b", "a=0.1, b=0.05 -> 5e-3", "box"),
    cues="tube & mean diameter & torque|twist, thin & tube|box & centreline|median|enclosed",
    context="thin, circular, closed, square, rectangular, box, centreline, centre line, "
    "median line, mean",
)

HELD_BAR = topic(
    "bar held at both ends and loaded between them",
    GERE + ", statically indeterminate bars",
    LENGTH,
    Variable("P", "axial force", "N", "force, *"),
    Variable("T", "torque", "N*m", "*"),
    Variable("x", "distance from the left end", "m", "from left, from left end|support"),
    Variable("R_1", "left reaction", "N", "reaction left end|support"),
    Variable("R_2", "right reaction", "N", "reaction right end|support"),
    Variable("T_1", "torque at the left end", "N*m", "reaction torque left, left reaction"),
    Variable("T_2", "torque at the right end", "N*m", "reaction torque right, right reaction"),
    Formula("left reaction", "R_1 = P*(L - x)/L", "P=1e4, L=2, x=0.5 -> 7500"),
    Formula("right reaction", "R_2 = P*x/L", "P=1e4, L=2, x=0.5 -> 2500"),
    Formula("left fixing torque", "T_1 = T*(L - x)/L", "T=800, L=2, x=0.5 -> 600"),
    Formula("right fixing torque", "T_2 = T*x/L", "T=800, L=2, x=0.5 -> 200"),
    cues="fixed both ends & axial|torque & left",
    context="rigid",
    drawn=True,
    requires=("x < L",),
)

TOPICS = (
    STEPPED_BAR,
    STEPPED_SHAFT,
    TAPERED_BAR,
    TENSILE_TEST,
    SHEAR_BLOCK,
    HELD_BAR,
    SHRUNK_RING,
    THIN_TUBE,
    ECCENTRIC,
)
