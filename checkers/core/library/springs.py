"""Helical and leaf springs."""

from dataclasses import replace

from checkers.core.declare import ANY, Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import (
    BHANDARI,
    DENSITY,
    GRAVITY,
    LENGTH,
    RAO,
    RIGIDITY,
    SHEAR_SAFETY,
    SHEAR_STRESS,
    SHIGLEY,
    YOUNG,
)

FORCE = Variable(
    "P",
    "force",
    "N",
    "axial|compression|tension force, axial compression force, weight, mass, pull, *",
    Trait.DOWN,
    symbols="W F",
)

_TRAVEL = Variable(
    "delta",
    "deflection",
    "m",
    "elongation, compression, compress, axial deflection, shorten, displacement, deform",
    symbols="y x",
)

_RATE = Variable(
    "k",
    "stiffness",
    "N/m",
    "spring rate|constant|stiffness, rate, rating, force constant, axial stiffness",
    symbols="K s",
)

HELICAL = topic(
    "helical spring",
    SHIGLEY + ", mechanical springs",
    SHEAR_SAFETY,
    RIGIDITY,
    GRAVITY,
    FORCE,
    _TRAVEL,
    _RATE,
    Variable("d", "wire diameter", "m", "wire, rod|bar diameter, wire size", Trait.UP),
    Variable(
        "D",
        "mean coil diameter",
        "m",
        "mean|coil|spring|pitch diameter, mean spring diameter",
        symbols="R D_m",
    ),
    Variable("D_o", "outer diameter", "m", "outer coil diameter"),
    Variable("D_i", "inner diameter", "m", "inner coil diameter"),
    Variable(
        "N",
        "number of active coils",
        "",
        "coils|turns, active|effective coils|turns, number coils|turns, "
        "number active|effective coils|turns",
        Trait.UP | Trait.WHOLE,
        symbols="n N_a",
    ),
    Variable(
        "N_t", "total number of coils", "", "total coils|turns, total number turns", Trait.ESSENTIAL
    ),
    Variable("C", "spring index", "", "index"),
    Variable(
        "K_w",
        "Wahl factor",
        "",
        "wahl correction|stress factor, wahl stress concentration|correction factor, "
        "stress concentration|correction factor, stress factor, correction factor",
        Trait.COEFFICIENT,
        symbols="K",
    ),
    Variable(
        "K_s",
        "direct shear factor",
        "",
        "shear stress factor, shear stress correction factor, direct shear correction factor",
    ),
    Variable("L_s", "solid length", "m", "solid height"),
    Variable("V", "volume of wire", "m^3", "weight, mass, volume"),
    Variable(
        "U",
        "energy stored",
        "J",
        "energy, strain energy, strain energy stored, energy absorb, work",
    ),
    SHEAR_STRESS.also("torsion stress, torsion shear stress"),
    choice(
        "stress correction",
        Case("Wahl factor", "wahl, including|considering|account curvature", "K_w"),
        Case(
            "direct shear only",
            "including|considering|account direct shear, neglect curvature",
            "K_s",
        ),
        Case(
            "no correction",
            "neglect wahl|correction|concentration, neglect direct shear, "
            "neglect curvature & neglect direct shear, neglect curvature & direct shear, "
            "only torsion, torsion alone, uncorrected",
        ),
        Case("Bergsträsser factor", "bergstrasser, bergsträsser"),
        unstated=ANY,
    ),
    choice(
        "ends",
        Case("squared and ground", "squared ground, closed ground"),
        Case("plain ends", "plain ends"),
    ),
    Formula("spring index", "C = D/d", "D=0.048, d=0.006 -> 8"),
    Formula("outside diameter of the coil", "D_o = D + d", "D=0.048, d=0.006 -> 0.054"),
    Formula("inside diameter of the coil", "D_i = D - d", "D=0.048, d=0.006 -> 0.042"),
    Formula(
        "rate of a helical spring", "k = G*d^4/(8*D^3*N)", "G=80e9, d=0.005, D=0.05, N=10 -> 5000"
    ),
    Formula("deflection of a spring", "delta = P/k", "P=200, k=5000 -> 0.04"),
    Formula("energy in a spring", "U = P*delta/2", "P=200, delta=0.04 -> 4"),
    Formula("Wahl factor", "K_w = (4*C - 1)/(4*C - 4) + 0.615/C", "C=6 -> 1.2525", valid="C >= 3"),
    Formula("direct shear factor", "K_s = 1 + 0.5/C", "C=5 -> 1.1"),
    Formula(
        "stress with the Wahl factor",
        "tau = K_w*8*P*D/(pi*d^3)",
        "K_w=1.2, P=100, D=0.05, d=0.005 -> 122.23e6",
        "Wahl factor",
    ),
    Formula(
        "stress with direct shear",
        "tau = K_s*8*P*D/(pi*d^3)",
        "K_s=1.05, P=100, D=0.05, d=0.005 -> 106.95e6",
        "direct shear only",
    ),
    Formula(
        "torsional stress in the wire",
        "tau = 8*P*D/(pi*d^3)",
        "P=100, D=0.05, d=0.005 -> 101.86e6",
        "no correction",
    ),
    Formula(
        "stress with the Bergsträsser factor",
        "tau = (4*C + 2)/(4*C - 3)*8*P*D/(pi*d^3)",
        "C=10, P=100, D=0.05, d=0.005 -> 115.62e6",
        "Bergsträsser factor",
    ),
    Formula("coils with squared and ground ends", "N_t = N + 2", "N=8 -> 10", "squared and ground"),
    Formula("coils with plain ends", "N_t = N", "N=8 -> 8", "plain ends"),
    Formula("solid length", "L_s = N_t*d", "N_t=10, d=0.005 -> 0.05", "squared and ground"),
    Formula("volume of the wire", "V = pi^2*d^2*D*N/4", "d=0.004, D=0.05, N=10 -> 1.9739e-5"),
    Variable("K_c", "curvature factor", "", "curvature|curve correction factor"),
    Formula("curvature factor", "K_c = K_w/K_s", "K_w=1.32, K_s=1.1 -> 1.2"),
    Variable("L_f", "free length", "m"),
    Variable("p", "pitch", "m", "coil pitch"),
    Variable("P_s", "force to close the spring", "N", "force solid, force compress solid"),
    Formula(
        "pitch of the coils",
        "p = (L_f - 2*d)/N",
        "L_f=0.11, d=0.005, N=10 -> 0.01",
        "squared and ground",
    ),
    Formula("force at solid length", "P_s = k*(L_f - L_s)", "k=5e3, L_f=0.11, L_s=0.06 -> 250"),
    replace(DENSITY, words=""),
    Variable("omega_s", "surge frequency", "rad/s", "natural|fundamental|critical frequency"),
    Formula(
        "surge between flat plates",
        "omega_s = d*sqrt(G/(2*rho))/(D^2*N)",
        "d=0.005, G=80e9, rho=1e4, D=0.05, N=10 -> 400",
    ),
    Variable(
        "L_c",
        "compressed length",
        "m",
        "compress to, length compress, installed|working|loaded|fitted length, compress to length",
        Trait.ESSENTIAL,
    ),
    Formula("length under load", "L_c = L_f - delta", "L_f=0.1, delta=0.03 -> 0.07"),
    evident=True,
    cues="spring",
    context="helical, close|closed|closely coil, coil, compression, tension, elongation, wound, "
    "circular wire, axial, stored, effect, cylinder helical, stress intensity, both ends, "
    "spring balance, spring scale, reads",
    requires=("D > d", "L_f - delta >= 0.99*L_s"),
)

SPRING_SET = topic(
    "springs in series or parallel",
    RAO + ", combination of springs",
    GRAVITY,
    FORCE,
    _TRAVEL,
    *(
        Variable(
            f"k_{i}",
            f"stiffness of the {place} spring",
            "N/m",
            _RATE.words + ", stiffness, *",
            Trait.IN_ORDER,
            ("outer, first", "inner, second", "third")[i - 1],
        )
        for i, place in enumerate(("first", "second", "third"), 1)
    ),
    Variable(
        "k",
        "equivalent stiffness",
        "N/m",
        "combined|effective|overall|total|resultant|equivalent stiffness|rate, "
        "equivalent|combined|effective spring constant|rate, stiffness combination",
    ),
    Variable("U", "energy stored", "J", "energy"),
    Variable(
        "omega_n", "natural frequency", "rad/s", "frequency, natural circular|angular frequency"
    ),
    Variable("period", "period", "s", "time period, natural period"),
    choice(
        "arrangement",
        Case("in series", "series, joined|connected|hooked end to end"),
        Case("in parallel", "parallel, concentric, side by side"),
    ),
    choice(
        "number of springs",
        Case("three springs", "three springs", "k_3"),
        Case(
            "two like springs",
            "two identical springs, two springs each, two springs & each",
        ),
        Case("two springs", "two springs", "k_2"),
    ),
    Formula("two like springs", "k_2 = k_1", "k_1=500 -> 500", "two like springs"),
    Formula(
        "two springs in series",
        "k = 1/(1/k_1 + 1/k_2)",
        "k_1=300, k_2=600 -> 200",
        "in series & two springs|two like springs",
    ),
    Formula(
        "two springs in parallel",
        "k = k_1 + k_2",
        "k_1=300, k_2=600 -> 900",
        "in parallel & two springs|two like springs",
    ),
    Formula(
        "three springs in series",
        "k = 1/(1/k_1 + 1/k_2 + 1/k_3)",
        "k_1=200, k_2=300, k_3=600 -> 100",
        "in series & three springs",
    ),
    Formula(
        "three springs in parallel",
        "k = k_1 + k_2 + k_3",
        "k_1=200, k_2=300, k_3=600 -> 1100",
        "in parallel & three springs",
    ),
    Formula("deflection of the set", "delta = P/k", "P=100, k=2000 -> 0.05"),
    Formula("energy in the set", "U = P*delta/2", "P=100, delta=0.05 -> 2.5"),
    Formula(
        "natural frequency of the hung mass", "omega_n = sqrt(g/delta)", "g=10, delta=0.001 -> 100"
    ),
    Formula("period", "period = 2*pi/omega_n", "omega_n=10 -> 0.62832"),
    *(
        Variable(
            f"P_{i}", f"load on the {place} spring", "N", "force, share, share force", of=owner
        )
        for i, place, owner in ((1, "first", "outer, first"), (2, "second", "inner, second"))
    ),
    *(
        Formula(
            f"share of spring {i}",
            f"P_{i} = k_{i}*delta",
            f"k_{i}=2e3, delta=0.05 -> 100",
            "in parallel",
        )
        for i in (1, 2)
    ),
    cues="spring & series|parallel|concentric, spring & end to end, spring & side by side",
    context="helical, coil, compression, elongation, tension, hooked, hang, hung, suspend, "
    "combination, arranged, vibration, block, end to end, vertical, other, another, one, "
    "first, second, free vibration, equal|same free length, share, nested",
    drawn=True,
)

LEAF = topic(
    "semi-elliptic leaf spring",
    BHANDARI + ", leaf springs",
    YOUNG,
    FORCE.also("centre force"),
    _TRAVEL.also("centre deflection"),
    LENGTH.also("effective length"),
    Variable(
        "z",
        "number of leaves",
        "",
        "leaves|plates, number plates",
        Trait.UP | Trait.WHOLE,
        symbols="n",
    ),
    Variable("b", "width", "m", "by1", Trait.UP),
    Variable("t", "thickness", "m", "by2", Trait.UP),
    Variable("sigma", "bending stress", "Pa", "stress", Trait.LIMIT),
    Formula(
        "stress in the leaves",
        "sigma = 3*P*L/(2*z*b*t^2)",
        "P=6e3, L=1, z=10, b=0.05, t=0.01 -> 1.8e8",
    ),
    Formula(
        "deflection of a leaf spring",
        "delta = 3*P*L^3/(8*E*z*b*t^3)",
        "P=8e3, L=1, E=200e9, z=10, b=0.05, t=0.01 -> 0.03",
    ),
    cues="leaf|laminated|carriage spring",
    context="semi elliptic|elliptical, each, leaf, simply supported, beam uniform strength, "
    "centre, both ends",
)

TOPICS = (
    HELICAL,
    SPRING_SET,
    LEAF,
)
