"""Pinned, riveted and bolted joints."""

from checkers.core.declare import ANY, Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import (
    BHANDARI,
    NORMAL_SAFETY,
    SHEAR_SAFETY,
    SHEAR_STRESS,
    SHIGLEY,
    YOUNG,
)

LOAD = Variable(
    "P",
    "force",
    "N",
    "axial|tension|shear|transverse force, axial tension force, pull, tension, capacity, "
    "force capacity, strength, *",
    Trait.DOWN,
    symbols="F W",
)

TENSILE = Variable(
    "sigma",
    "tensile stress",
    "Pa",
    "tension, tearing stress, allowable tension stress, normal stress",
    Trait.LIMIT,
    symbols="σ_t",
)

_CRUSHING = Variable(
    "sigma_c",
    "crushing stress",
    "Pa",
    "compression|bearing stress, crushing, bearing pressure, compression, bearing, "
    "allowable crushing|compression|bearing stress, crushing strength",
    Trait.LIMIT,
)

_SHEAR = SHEAR_STRESS.also("shear stress pin|rivet|bolt|cotter")

KNUCKLE = topic(
    "knuckle joint",
    BHANDARI + ", knuckle joints",
    SHEAR_SAFETY,
    LOAD,
    TENSILE,
    _CRUSHING.also("bearing pressure eye, crushing|bearing stress eye"),
    _SHEAR,
    Variable(
        "d",
        "pin diameter",
        "m",
        "diameter, pin, knuckle pin diameter, pin hole, pin hole diameter, hole diameter",
        Trait.UP,
    ),
    Variable("d_rod", "rod diameter", "m", "rod", Trait.UP, symbols="D"),
    Variable("t", "eye thickness", "m", "eye width, single eye thickness", Trait.UP, symbols="b"),
    Variable("t_f", "fork thickness", "m", "each fork thickness, fork eye|leg thickness", Trait.UP),
    Variable(
        "sigma_f", "crushing stress in the fork", "Pa", "bearing stress|pressure fork", Trait.LIMIT
    ),
    Formula("double shear of the knuckle pin", "tau = 2*P/(pi*d^2)", "P=5e4, d=0.025 -> 50.93e6"),
    Formula("tension in the rod", "sigma = 4*P/(pi*d_rod^2)", "P=5e4, d_rod=0.025 -> 101.86e6"),
    Formula("crushing in the eye", "sigma_c = P/(d*t)", "P=6e4, d=0.03, t=0.04 -> 5e7"),
    Formula("crushing in the fork", "sigma_f = P/(2*d*t_f)", "P=6e4, d=0.03, t_f=0.025 -> 4e7"),
    Variable("D", "outer diameter of the eye", "m", "outer diameter, eye diameter"),
    Variable(
        "sigma_e", "tensile stress across the eye", "Pa", "tension stress eye, tearing stress eye"
    ),
    Variable("tau_e", "shear stress in the eye", "Pa"),
    Variable(
        "sigma_k",
        "tensile stress across the fork",
        "Pa",
        "tension stress fork, tearing stress fork",
    ),
    Formula(
        "tension across the eye", "sigma_e = P/((D - d)*t)", "P=6e4, D=0.06, d=0.03, t=0.04 -> 5e7"
    ),
    Formula("shear of the eye", "tau_e = P/((D - d)*t)", "P=6e4, D=0.06, d=0.03, t=0.04 -> 5e7"),
    Formula(
        "tension across the fork",
        "sigma_k = P/(2*(D - d)*t_f)",
        "P=6e4, D=0.06, d=0.03, t_f=0.025 -> 4e7",
    ),
    cues="knuckle",
    context="joint, double shear, two rods, circular, axial, two fork, fork, eye, each fork",
)

COTTER = topic(
    "cotter joint",
    BHANDARI + ", cotter joints",
    SHEAR_SAFETY,
    LOAD,
    TENSILE,
    _CRUSHING,
    _SHEAR,
    Variable("b", "width", "m", "cotter width, mean width, by1", Trait.UP),
    Variable("t", "thickness", "m", "cotter thickness, by2", Trait.UP),
    Variable("d_s", "spigot diameter", "m", "spigot", Trait.UP),
    Variable("d_rod", "rod diameter", "m", "rod", Trait.UP),
    Variable(
        "sigma_s", "tensile stress in the spigot", "Pa", "tension stress spigot slot", Trait.LIMIT
    ),
    Formula("double shear of the cotter", "tau = P/(2*b*t)", "P=5e4, b=0.05, t=0.01 -> 5e7"),
    Formula("crushing of the spigot", "sigma_c = P/(d_s*t)", "P=5e4, d_s=0.04, t=0.01 -> 1.25e8"),
    Formula(
        "tension across the slot",
        "sigma_s = P/(pi*d_s^2/4 - d_s*t)",
        "P=5e4, d_s=0.04, t=0.01 -> 58.368e6",
    ),
    Formula("tension in the rod", "sigma = 4*P/(pi*d_rod^2)", "P=5e4, d_rod=0.025 -> 101.86e6"),
    Variable(
        "a",
        "length of the spigot beyond the slot",
        "m",
        "distance slot end spigot, end beyond slot, beyond slot",
    ),
    Variable("tau_s", "shear stress in the spigot end", "Pa", "shear stress spigot"),
    Variable("D_c", "diameter of the socket collar", "m", "socket collar"),
    Variable(
        "sigma_k", "crushing stress in the socket collar", "Pa", "crushing|bearing stress socket"
    ),
    Formula("shear of the spigot end", "tau_s = P/(2*a*d_s)", "P=4e4, a=0.02, d_s=0.04 -> 2.5e7"),
    Formula(
        "crushing of the socket collar",
        "sigma_k = P/((D_c - d_s)*t)",
        "P=4e4, D_c=0.08, d_s=0.04, t=0.01 -> 1e8",
    ),
    cues="cotter",
    context="joint, socket spigot, double shear, two rods, axial, slot, cotter slot",
)

_PLANES = topic(
    "shear planes of a fastener",
    BHANDARI + ", riveted joints",
    Variable("planes", "number of shear planes", ""),
    choice(
        "shear planes",
        Case("double shear", "double shear, double cover|strap, two cover|strap"),
        Case("single shear", "single shear, lap, single cover|strap"),
        unstated="single shear",
    ),
    choice(
        "convention for double shear",
        Case("twice single shear"),
        Case("1.875 times single shear"),
        unstated=ANY,
    ),
    Formula("single shear", "planes = 1", " -> 1", "single shear"),
    Formula("double shear", "planes = 2", " -> 2", "double shear & twice single shear"),
    Formula(
        "double shear by the boiler code",
        "planes = 1.875",
        " -> 1.875",
        "double shear & 1.875 times single shear",
    ),
    context="joint, plate, two plates, butt",
)

FASTENERS = topic(
    "rivets or bolts in shear",
    BHANDARI + ", riveted joints",
    _PLANES,
    SHEAR_SAFETY,
    LOAD,
    _SHEAR.also("*"),
    _CRUSHING,
    Variable(
        "z",
        "number of rivets",
        "",
        "rivets|bolts, number bolts",
        Trait.UP | Trait.WHOLE | Trait.LAST_RESORT,
        symbols="n N",
        default=1,
    ),
    Variable("d", "diameter", "m", "rivet|bolt|shank diameter, rivet|bolt", Trait.UP),
    Variable("t", "plate thickness", "m", "thickness, plate", Trait.UP),
    Formula(
        "shear of the fasteners",
        "tau = 4*P/(z*planes*pi*d^2)",
        "P=6e4, z=3, planes=1, d=0.02 -> 63.662e6",
    ),
    Formula(
        "crushing of the fasteners", "sigma_c = P/(z*d*t)", "P=6e4, z=3, d=0.02, t=0.01 -> 1e8"
    ),
    cues="rivet, bolts & shear & joint|plates|number|many",
    context="each rivet|bolt, share equally, identical, share, strap, gusset, cover plates, "
    "splice, axial",
    drawn=True,
)

RIVETED_SEAM = topic(
    "riveted seam",
    BHANDARI + ", riveted joints",
    _PLANES,
    Variable("p", "pitch", "m", "rivet pitch"),
    Variable("d", "diameter", "m", "rivet|hole diameter, rivet hole diameter, rivet"),
    Variable("t", "plate thickness", "m", "thickness"),
    Variable("rows", "number of rivets per pitch", "", "rivets per pitch, rows"),
    TENSILE,
    _SHEAR,
    _CRUSHING,
    Variable(
        "P_t", "tearing strength", "N", "tearing resistance, tearing strength|resistance per pitch"
    ),
    Variable(
        "P_s", "shearing strength", "N", "shear resistance, shear strength|resistance per pitch"
    ),
    Variable(
        "P_c",
        "crushing resistance",
        "N",
        "crushing|bearing strength, crushing strength|resistance per pitch",
    ),
    Variable("P", "strength of the joint", "N", "strength per pitch, force per pitch"),
    Variable("eta_t", "tearing efficiency", "", "efficiency plate"),
    Variable("eta", "efficiency", "", "joint efficiency"),
    choice(
        "rows of rivets",
        Case("single riveted", "single riveted|row"),
        Case("double riveted", "double riveted"),
    ),
    Formula("one row", "rows = 1", " -> 1", "single riveted"),
    Formula("two rows", "rows = 2", " -> 2", "double riveted"),
    Formula(
        "tearing of the plate", "P_t = (p - d)*t*sigma", "p=0.06, d=0.02, t=0.01, sigma=1e8 -> 4e4"
    ),
    Formula(
        "shearing of the rivets",
        "P_s = rows*planes*pi*d^2*tau/4",
        "rows=2, planes=1, d=0.02, tau=8e7 -> 50265",
    ),
    Formula(
        "crushing of the rivets",
        "P_c = rows*d*t*sigma_c",
        "rows=2, d=0.02, t=0.01, sigma_c=1.5e8 -> 6e4",
    ),
    Formula("strength of the seam", "P = min(P_t, P_s, P_c)", "P_t=4e4, P_s=5e4, P_c=6e4 -> 4e4"),
    Formula("tearing efficiency", "eta_t = (p - d)/p", "p=0.08, d=0.02 -> 0.75"),
    Formula(
        "efficiency of the seam", "eta = P/(p*t*sigma)", "P=4.2e4, p=0.06, t=0.01, sigma=1e8 -> 0.7"
    ),
    cues="rivet & pitch",
    context="per pitch length, boiler, seam, hole size same, hole",
    requires=("p > d",),
)

BOLT = topic(
    "bolt in tension",
    SHIGLEY + ", bolted joints",
    NORMAL_SAFETY,
    LOAD.also("outer force, outer tension force, separating force"),
    Variable(
        "z",
        "number of bolts",
        "",
        "bolts|studs, number studs",
        Trait.UP | Trait.WHOLE | Trait.LAST_RESORT,
        default=1,
    ),
    Variable("d_c", "core diameter", "m", "root|minor diameter", Trait.UP),
    Variable("d", "nominal diameter", "m", "diameter, major diameter, bolt|stud", Trait.UP),
    Variable(
        "A", "tensile stress area", "m^2", "stress|core|root area, area", Trait.UP, symbols="A_t"
    ),
    TENSILE.also("stress"),
    Variable(
        "F_i",
        "preload",
        "N",
        "initial tension|force, tightening force, axial tightening force, pretension, "
        "pre force, clamping force, initial preload, tightened tension, tighten",
        Trait.ESSENTIAL,
    ),
    Variable("k_b", "bolt stiffness", "N/m", "stiffness", of="bolt"),
    Variable(
        "k_m",
        "member stiffness",
        "N/m",
        "stiffness",
        of="member, part, plate, flange, gasket, fixed",
    ),
    Variable(
        "C",
        "joint constant",
        "",
        "joint stiffness constant|factor|coefficient, stiffness constant|factor, force factor",
    ),
    Variable(
        "F_b",
        "bolt load",
        "N",
        "resultant bolt force|tension, total bolt force|tension, tension bolt, resultant force",
    ),
    Variable(
        "F_m",
        "load on the members",
        "N",
        "remaining|residual clamping force, resultant force members, compression members",
    ),
    Variable(
        "P_0",
        "separation load",
        "N",
        "force separate|separation, outer force separate|separation, force open, "
        "force initial separate, outer tension force separate",
    ),
    Variable("S_p", "proof strength", "Pa", "proof stress"),
    Variable("F_p", "proof load", "N"),
    Variable("K", "torque coefficient", "", "nut|torque factor", Trait.COEFFICIENT),
    Variable("T", "tightening torque", "N*m", "torque, wrench torque"),
    choice(
        "tightening",
        Case("preloaded", "", "F_i C k_b T"),
        Case("not preloaded"),
        unstated="not preloaded",
    ),
    Formula("core area", "A = pi*d_c^2/4", "d_c=0.01 -> 7.854e-5"),
    Formula("share of one bolt", "F_b = P/z", "P=4e4, z=4 -> 1e4", "not preloaded"),
    Formula("stress in a bolt", "sigma = F_b/A", "F_b=1e4, A=1e-4 -> 1e8"),
    Formula("joint constant", "C = k_b/(k_b + k_m)", "k_b=1e8, k_m=3e8 -> 0.25", "preloaded"),
    Formula(
        "load on a preloaded bolt",
        "F_b = F_i + C*P/z",
        "F_i=2e4, C=0.25, P=8e3, z=1 -> 22000",
        "preloaded",
    ),
    Formula(
        "load on the clamped members",
        "F_m = F_i - (1 - C)*P/z",
        "F_i=2e4, C=0.25, P=8e3, z=1 -> 14000",
        "preloaded",
    ),
    Formula(
        "load that opens the joint",
        "P_0 = z*F_i/(1 - C)",
        "z=1, F_i=1.5e4, C=0.25 -> 20000",
        "preloaded",
    ),
    Formula("proof load", "F_p = S_p*A", "S_p=6e8, A=1e-4 -> 6e4"),
    Formula("tightening torque", "T = K*F_i*d", "K=0.2, F_i=2e4, d=0.012 -> 48", "preloaded"),
    YOUNG,
    Variable("grip", "grip length", "m", "grip, length"),
    Formula(
        "stiffness of a plain shank",
        "k_b = pi*d^2*E/(4*grip)",
        "d=0.01, E=200e9, grip=0.05 -> 3.1416e8",
    ),
    Variable("n_0", "factor of safety against separation", "", "safety separation|opening"),
    Formula("safety against separation", "n_0 = P_0/P", "P_0=2e4, P=8e3 -> 2.5"),
    cues="bolt, stud, eyebolt",
    context="joint, tighten, thread, nut, eye, axial, two members|plates|parts, share equally, "
    "identical, cover, cylinder head, lifting, metric, preloaded, permanent, reusable, "
    "clamps, clamped together, lubricant, dry, wrench, spanner",
    drawn=True,
)

BOLT_GROUP = topic(
    "eccentric bolt group",
    SHIGLEY + ", shear joints with eccentric loading",
    SHEAR_SAFETY,
    LOAD.also("eccentricity force"),
    Variable("z", "number of bolts", "", "bolts|rivets, number rivets", Trait.WHOLE),
    Variable("e", "eccentricity", "m", "force from centroid, force distance centroid"),
    Variable(
        "r",
        "radius of the bolt circle",
        "m",
        "pitch circle radius, circle radius, bolt|rivet from centroid, each from centroid",
    ),
    Variable("d", "bolt diameter", "m", "diameter, rivet diameter", Trait.UP),
    Variable("theta", "angle between the primary and secondary forces", "rad", "angle"),
    Variable("F_1", "primary shear force", "N", "direct shear force, primary force"),
    Variable("F_2", "secondary shear force", "N", "secondary force"),
    Variable("F", "resultant force", "N", "resultant shear force"),
    Formula("primary shear", "F_1 = P/z", "P=2e4, z=4 -> 5000"),
    Formula(
        "secondary shear, bolts equally far from the centroid",
        "F_2 = P*e/(z*r)",
        "P=2e4, e=0.2, z=4, r=0.1 -> 1e4",
    ),
    Formula(
        "resultant on a bolt",
        "F = sqrt(F_1^2 + F_2^2 + 2*F_1*F_2*cos(theta))",
        "F_1=3e3, F_2=5e3, theta=60*deg -> 7000",
    ),
    Formula("shear stress in the bolt", "tau = 4*F/(pi*d^2)", "F=7e3, d=0.01 -> 89.127e6"),
    cues="bolt|rivet & eccentricity|secondary",
    context="group, joint, each bolt|rivet, equally spaced, identical, centroid, plate",
    drawn=True,
)

TOPICS = (
    KNUCKLE,
    COTTER,
    FASTENERS,
    RIVETED_SEAM,
    BOLT,
    BOLT_GROUP,
)
