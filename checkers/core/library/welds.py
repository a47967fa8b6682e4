"""Welds and punching."""

from checkers.core.declare import Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import (
    GROOVER,
    NORMAL_SAFETY,
    RATTAN,
    SHEAR_SAFETY,
    SHEAR_STRESS,
    SHIGLEY,
    TORQUE,
)
from checkers.core.library.joints import LOAD, TENSILE

FILLET_WELD = topic(
    "fillet weld",
    SHIGLEY + ", welded joints",
    SHEAR_SAFETY,
    LOAD,
    SHEAR_STRESS.also("tension stress, shear stress throat"),
    Variable(
        "h",
        "leg size",
        "m",
        "leg, size, weld size, leg length, thickness, fillet, fillet weld, plate thickness",
        Trait.UP,
        symbols="s",
    ),
    Variable("t", "throat", "m", "throat thickness|size", Trait.UP),
    Variable(
        "l",
        "length",
        "m",
        "weld length, effective length, length each, each length, length each weld",
        Trait.UP,
        symbols="L",
    ),
    Variable(
        "l_total",
        "total length",
        "m",
        "total weld length, combined length, total effective length",
        Trait.UP,
    ),
    Variable(
        "welds",
        "number of welds",
        "",
        "welds, fillet welds, parallel|transverse fillet welds, runs, fillets",
        Trait.WHOLE,
    ),
    Variable("A", "throat area", "m^2", "minimum throat area"),
    choice(
        "number of welds",
        Case(
            "two welds",
            "double fillet, double parallel|transverse, both sides, two sides|edges, "
            "double fillet & each, double parallel|transverse & each, "
            "both|two sides|edges & each",
        ),
        Case("several welds", "each"),
        Case("one weld"),
        unstated="one weld",
    ),
    Formula("a single weld", "welds = 1", " -> 1", "one weld"),
    Formula("a double weld", "welds = 2", " -> 2", "two welds"),
    Formula("throat of a fillet", "t = h/sqrt(2)", "h=0.01 -> 0.007071"),
    Formula("length of weld", "l_total = welds*l", "welds=2, l=0.05 -> 0.1"),
    Formula("throat area", "A = t*l_total", "t=0.007, l_total=0.1 -> 7e-4"),
    Formula("shear on the throat", "tau = P/A", "P=56e3, A=7e-4 -> 8e7"),
    cues="fillet & weld",
    context="parallel, transverse, longitudinal, joint, lap, plate, two plates, equal legs, "
    "gusset, axial, welded, strap, bracket, static, share, share equally",
)

BUTT_WELD = topic(
    "butt weld",
    SHIGLEY + ", welded joints",
    NORMAL_SAFETY,
    LOAD,
    TENSILE.also("stress"),
    Variable("t", "thickness", "m", "plate thickness, throat, throat thickness", Trait.UP),
    Variable("l", "length", "m", "weld length, width", Trait.UP),
    Variable("eta", "joint efficiency", "", "efficiency, weld efficiency", default=1),
    Formula(
        "tension in a butt weld", "sigma = P/(t*l*eta)", "P=8e4, t=0.01, l=0.1, eta=0.8 -> 1e8"
    ),
    cues="butt & weld",
    context="joint, plate, two plates, full penetration, groove, axial",
)

RING_WELD = topic(
    "circular fillet weld",
    SHIGLEY + ", welded joints in torsion",
    TORQUE,
    SHEAR_STRESS,
    Variable("d", "diameter", "m", "shaft|rod"),
    Variable("h", "leg size", "m", "leg, size, weld size, fillet", Trait.UP),
    Formula(
        "torsion of a ring of fillet weld",
        "tau = 2*sqrt(2)*T/(pi*h*d^2)",
        "T=1000, h=0.01, d=0.05 -> 36.013e6",
    ),
    cues="fillet & weld & torque|torsion",
    context="circular, solid, circumferential, all around|circular, periphery, flat plate, plate, "
    "throat, treating weld line",
)

PUNCHING = topic(
    "punching",
    GROOVER + ", sheet metal cutting",
    Variable(
        "P",
        "force",
        "N",
        "punching|blanking|cutting|shear|punch force, press capacity|force",
        Trait.UP,
        symbols="F",
    ),
    Variable("d", "diameter", "m", "hole|blank|punch diameter, hole"),
    Variable("a", "side", "m", "square, square side"),
    Variable("b", "width", "m", "by1"),
    Variable("l", "length", "m", "by2"),
    Variable("perimeter", "perimeter", "m", "cut length"),
    Variable("t", "thickness", "m", "plate|sheet thickness, plate|sheet"),
    Variable(
        "S_s", "shear strength", "Pa", "ultimate shear strength|stress, shear stress|resistance"
    ),
    Variable(
        "sigma_c", "compressive stress in the punch", "Pa", "compression|crushing stress|strength"
    ),
    Variable("U", "energy", "J", "work"),
    choice(
        "shape of the hole",
        Case("round", "", "d"),
        Case("square", "square", "a"),
        Case("rectangular", "rectangular", "b"),
    ),
    Formula("perimeter of a round hole", "perimeter = pi*d", "d=0.02 -> 0.062832", "round"),
    Formula("perimeter of a square hole", "perimeter = 4*a", "a=0.02 -> 0.08", "square"),
    Formula(
        "perimeter of a rectangular hole",
        "perimeter = 2*(b + l)",
        "b=0.02, l=0.03 -> 0.1",
        "rectangular",
    ),
    Formula("punching force", "P = S_s*perimeter*t", "S_s=3e8, perimeter=0.1, t=0.002 -> 6e4"),
    Formula("stress in the punch", "sigma_c = 4*P/(pi*d^2)", "P=1e5, d=0.02 -> 318.31e6", "round"),
    Formula(
        "energy of punching",
        "U = P*t/2",
        "P=1e5, t=0.01 -> 500",
        reference=RATTAN + ", punching presses",
    ),
    cues="punch, blanking, blanked, piercing",
    context="circular, hole, plate, sheet, strip, disc, washer, die, cut",
)

TOPICS = (
    FILLET_WELD,
    BUTT_WELD,
    RING_WELD,
    PUNCHING,
)
