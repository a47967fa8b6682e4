"""Shafts in torsion and bending, and the keys and couplings that join them."""

from dataclasses import replace

from checkers.core.declare import Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import (
    BHANDARI,
    GERE,
    LENGTH,
    POISSON,
    POWER,
    RIGIDITY,
    SAFETY,
    SECTION,
    SHEAR_SAFETY,
    SHEAR_STRESS,
    SPEED,
    TORQUE,
    YIELD,
    YOUNG,
)

_SHAFT_TORQUE = topic(
    "design torque",
    BHANDARI + ", shafts",
    TORQUE,
    POWER,
    SPEED,
    Variable("K_s", "service factor", "", "overload|application factor", default=1),
    Formula("torque from power", "T = K_s*P/omega", "K_s=1.5, P=1e4, omega=50 -> 300"),
    Variable(
        "excess",
        "excess of the peak torque over the mean",
        "",
        "maximum torque exceeds|greater|more|above mean, exceeds mean, overload, "
        "greater mean, more mean, above mean",
        Trait.ESSENTIAL,
    ),
    Formula("allowance for the peak torque", "K_s = 1 + excess", "excess=0.3 -> 1.3"),
)

TORSION = topic(
    "shaft in torsion",
    GERE + ", torsion",
    SECTION,
    _SHAFT_TORQUE,
    SHEAR_SAFETY,
    RIGIDITY,
    YOUNG,
    POISSON,
    LENGTH.also("shaft|rod|bar, over"),
    replace(
        SHEAR_STRESS,
        words="stress, shear, allowable shear stress, torsion stress, torsion shear stress, "
        "shear stress outer surface, *",
    ),
    Variable(
        "tau_i",
        "shear stress at the inner surface",
        "Pa",
        "minimum shear stress, shear stress bore, shear stress inner radius",
    ),
    Variable(
        "theta",
        "angle of twist",
        "rad",
        "twist, torsion|angular deflection|deform, angular twist, twist angle, wind up, "
        "turned, rotate, turned through",
        Trait.LIMIT,
        symbols="φ",
    ),
    Variable(
        "twist_rate",
        "twist per unit length",
        "rad/m",
        "twist, angle twist, rate twist, angle twist per length, "
        "angle twist per unit length, torsion|angular deflection, twist per metre, "
        "angle twist per metre",
        Trait.LIMIT,
    ),
    Variable("gamma", "shear strain", ""),
    Variable("k_t", "torsional stiffness", "N*m/rad", "stiffness, torsion spring constant"),
    Variable("GJ", "torsional rigidity", "N*m^2"),
    Variable("U", "strain energy", "J", "energy stored, strain energy stored, energy"),
    Variable("K_t", "stress concentration factor", "", default=1),
    Formula("torsion formula", "tau = K_t*T/Z_p", "K_t=1, T=500, Z_p=1e-5 -> 5e7"),
    Formula("shear stress at the bore", "tau_i = tau*k_d", "tau=5e7, k_d=0.6 -> 3e7", "hollow"),
    Formula("torsional rigidity", "GJ = G*J", "G=80e9, J=1e-6 -> 8e4"),
    Formula("rate of twist", "twist_rate = T/GJ", "T=800, GJ=8e4 -> 0.01"),
    Formula("angle of twist", "theta = twist_rate*L", "twist_rate=0.01, L=2 -> 0.02"),
    Formula(
        "shear strain at the surface", "gamma = twist_rate*d/2", "twist_rate=0.02, d=0.05 -> 5e-4"
    ),
    Formula("torsional stiffness", "k_t = GJ/L", "GJ=8e4, L=2 -> 4e4"),
    Formula("strain energy in torsion", "U = T*theta/2", "T=800, theta=0.02 -> 8"),
    Formula("shear modulus", "G = E/(2*(1 + nu))", "E=208e9, nu=0.3 -> 80e9"),
    evident=True,
    cues="shaft, torsion, torque, twist, rod|bar|wire & turned|rotate & relative, twisted",
    context="fixed one end, other end, free end, cylinder rod|shaft|bar, line shaft, "
    "stepped & stress concentration, fillet & stress concentration, relative other, "
    "one end, yield, first yield, yield theory, two ends, ends relative",
    requires=("L > d",),
    drawn=True,
)

EQUAL_SHAFTS = topic(
    "hollow shaft in place of a solid one",
    BHANDARI + ", hollow shafts",
    Variable("d_s", "diameter of the solid shaft", "m", "solid, solid diameter", of="solid"),
    Variable("d", "outer diameter", "m", "outer, od, hollow outer diameter", of="hollow"),
    Variable("d_i", "inner diameter", "m", "inner, bore, hollow inner diameter", of="hollow"),
    Variable("k_d", "diameter ratio", ""),
    Variable(
        "saving",
        "percentage of weight saved",
        "",
        "weight|material|mass saved|saving, percent saving|saved, percent weight|material decrease",
    ),
    Formula("diameter ratio", "k_d = d_i/d", "d_i=0.06, d=0.1 -> 0.6"),
    Formula("equal strength in torsion", "d_s = d*(1 - k_d^4)^(1/3)", "d=0.1, k_d=0.5 -> 0.097872"),
    Formula(
        "weight saved", "saving = 1 - (d^2 - d_i^2)/d_s^2", "d=0.1, d_i=0.08, d_s=0.08 -> 0.4375"
    ),
    cues="hollow & solid & equal|same strength|strong, hollow & solid & same torque & same stress",
    context="replace, instead, torsion, same material|length, circular, "
    "same allowable|maximum shear stress",
)

COMBINED = topic(
    "shaft in bending and torsion",
    BHANDARI + ", shafts",
    SECTION,
    _SHAFT_TORQUE,
    SAFETY,
    YIELD,
    Variable("M", "bending moment", "N*m", "bending"),
    TORQUE.also("torsion"),
    Variable(
        "k_b",
        "shock factor in bending",
        "",
        "bending factor, shock fatigue factor bending",
        symbols="K_m K_b C_m",
        default=1,
    ),
    Variable(
        "k_t",
        "shock factor in torsion",
        "",
        "torsion factor, shock fatigue factor torsion",
        symbols="K_t C_t",
        default=1,
    ),
    Variable("T_e", "equivalent torque", "N*m", "equivalent twisting|torsion moment"),
    Variable("M_e", "equivalent bending moment", "N*m"),
    SHEAR_STRESS,
    Variable(
        "sigma_1",
        "principal stress",
        "Pa",
        "normal stress, major principal stress, allowable tension|normal stress",
        Trait.LIMIT,
    ),
    Variable("sigma_b", "bending stress", "Pa"),
    Variable("tau_t", "torsional shear stress", "Pa"),
    Variable("sigma_vm", "von Mises stress", "Pa", "von mises equivalent stress"),
    choice(
        "failure theory",
        Case("maximum shear stress theory", "shear stress theory, shear theory, tresca, guest"),
        Case("distortion energy theory", "distortion energy, von mises"),
        Case("maximum normal stress theory", "normal|principal stress theory, rankine"),
    ),
    Formula(
        "equivalent torque",
        "T_e = sqrt((k_b*M)^2 + (k_t*T)^2)",
        "k_b=1, M=300, k_t=1, T=400 -> 500",
    ),
    Formula("equivalent bending moment", "M_e = (k_b*M + T_e)/2", "k_b=1, M=300, T_e=500 -> 400"),
    Formula("greatest shear stress", "tau = T_e/Z_p", "T_e=500, Z_p=1e-5 -> 5e7"),
    Formula("greatest principal stress", "sigma_1 = M_e/Z", "M_e=400, Z=5e-6 -> 8e7"),
    Formula("bending stress", "sigma_b = k_b*M/Z", "k_b=1, M=300, Z=5e-6 -> 6e7"),
    Formula("torsional stress", "tau_t = k_t*T/Z_p", "k_t=1, T=400, Z_p=1e-5 -> 4e7"),
    Formula(
        "von Mises stress in a shaft",
        "sigma_vm = sqrt(sigma_b^2 + 3*tau_t^2)",
        "sigma_b=6e7, tau_t=4e7 -> 9.1652e7",
    ),
    Formula(
        "factor of safety by Tresca",
        "n = S_y/(2*tau)",
        "S_y=300e6, tau=5e7 -> 3",
        "maximum shear stress theory",
    ),
    Formula(
        "factor of safety by von Mises",
        "n = S_y/sigma_vm",
        "S_y=300e6, sigma_vm=1e8 -> 3",
        "distortion energy theory",
    ),
    Formula(
        "factor of safety by Rankine",
        "n = S_y/sigma_1",
        "S_y=300e6, sigma_1=1.2e8 -> 2.5",
        "maximum normal stress theory",
    ),
    Formula(
        "greatest shear from the two stresses",
        "tau = sqrt(sigma_b^2/4 + tau_t^2)",
        "sigma_b=8e7, tau_t=3e7 -> 5e7",
    ),
    Formula(
        "principal stress from the two stresses",
        "sigma_1 = sigma_b/2 + tau",
        "sigma_b=6e7, tau=5e7 -> 8e7",
    ),
    choice("state of the part", Case("on the point of yielding", "causes yield, just yield")),
    Formula("no margin at yield", "n = 1", " -> 1", "on the point of yielding"),
    evident=True,
    cues="bending & torque|torsion|twisting|power|transmit, equivalent bending|twisting|torque",
    context="combined, simultaneous, fail, critical section",
    drawn=True,
)

KEY = topic(
    "sunk key",
    BHANDARI + ", keys",
    _SHAFT_TORQUE,
    SHEAR_SAFETY,
    Variable("d", "shaft diameter", "m", "diameter, shaft", symbols="D"),
    Variable("b", "width", "m", "key width, by1, side", Trait.UP, symbols="w"),
    Variable(
        "h",
        "height",
        "m",
        "thickness, depth, key height|thickness|depth, by2",
        Trait.UP,
        symbols="t",
    ),
    Variable("l", "length", "m", "key length, by3, effective length", Trait.UP, symbols="L"),
    Variable("F", "tangential force", "N", "force, shear force"),
    Variable(
        "sigma_c",
        "crushing stress",
        "Pa",
        "compression|bearing stress, crushing, bearing pressure, compression, "
        "allowable crushing|compression|bearing stress",
        Trait.LIMIT,
    ),
    choice("shape of the key", Case("square key", "square")),
    Formula("force on the key", "F = 2*T/d", "T=500, d=0.05 -> 20000"),
    Formula("shear in the key", "tau = F/(b*l)", "F=2e4, b=0.01, l=0.05 -> 4e7"),
    Formula("crushing of the key", "sigma_c = 2*F/(h*l)", "F=2e4, h=0.008, l=0.05 -> 1e8"),
    Formula("square key", "h = b", "b=0.01 -> 0.01", "square key"),
    Variable(
        "proportion",
        "width of the key over the shaft diameter",
        "",
        "",
        Trait.LAST_RESORT,
        default=0.25,
    ),
    Formula(
        "usual proportion of a square key",
        "b = proportion*d",
        "proportion=0.25, d=0.04 -> 0.01",
        "square key",
    ),
    cues="key",
    context="sunk, rectangular, flat, parallel, hub, pulley, gear, sprocket, coupling, flywheel, "
    "keyed, shear, shear fail, fixed, high, keyed, gib, feather",
)

COUPLING = topic(
    "flange coupling",
    BHANDARI + ", couplings",
    _SHAFT_TORQUE,
    SHEAR_SAFETY,
    Variable("z", "number of bolts", "", "bolts", Trait.UP | Trait.WHOLE, symbols="n N"),
    Variable(
        "D",
        "bolt circle diameter",
        "m",
        "pitch circle diameter, pitch|bolt circle, pcd, circle diameter, "
        "bolt pitch circle diameter, circle",
    ),
    Variable("d", "bolt diameter", "m", "diameter, bolt", Trait.UP),
    Variable(
        "F",
        "force on each bolt",
        "N",
        "force per bolt, shear force each|per bolt, tangential force each|per bolt",
    ),
    Formula("force on a coupling bolt", "F = 2*T/(z*D)", "T=1200, z=6, D=0.2 -> 2000"),
    Formula("shear in a coupling bolt", "tau = 4*F/(pi*d^2)", "F=2000, d=0.01 -> 25.465e6"),
    cues="coupling & bolt",
    context="flange, rigid, each bolt, two shafts, equally spaced, share equally, arranged, "
    "protected, identical, reamed",
    requires=("D > d",),
)

BUSHED_PIN = topic(
    "bushed-pin coupling",
    BHANDARI + ", flexible couplings",
    _SHAFT_TORQUE,
    Variable("z", "number of pins", "", "pins|bushes", Trait.WHOLE),
    Variable("D", "pitch circle diameter", "m", "pitch circle, pcd"),
    Variable("d", "diameter of the bushes", "m", "outer diameter, diameter"),
    Variable("l", "length of the bushes", "m", "length"),
    Variable("p", "bearing pressure", "Pa", "pressure"),
    Formula(
        "torque through the bushes", "T = z*p*d*l*D/2", "z=6, p=1e6, d=0.03, l=0.04, D=0.2 -> 720"
    ),
    cues="coupling & bush",
    context="flexible, pin",
)

TOPICS = (
    TORSION,
    EQUAL_SHAFTS,
    COMBINED,
    KEY,
    COUPLING,
    BUSHED_PIN,
)
