"""Torsion springs, and springs under impact."""

from checkers.core.declare import Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import BHANDARI, GERE, GRAVITY, MASS, SHIGLEY, TORQUE, YOUNG

TORSION_SPRING = topic(
    "helical torsion spring",
    SHIGLEY + ", torsion springs",
    YOUNG,
    TORQUE.also("bending moment"),
    Variable("d", "wire diameter", "m", "wire", Trait.UP),
    Variable("D", "mean coil diameter", "m", "mean|coil diameter"),
    Variable("N", "number of coils", "", "coils|turns, active coils|turns"),
    Variable("theta", "angular deflection", "rad", "angle twist|rotate, wind up, deflection"),
    Variable("k", "stiffness", "N*m/rad", "rate, spring rate, torsion stiffness"),
    Variable("sigma", "bending stress", "Pa", "stress"),
    Variable("K", "stress concentration factor", "", "correction factor", default=1),
    Formula(
        "rate of a torsion spring", "k = E*d^4/(64*D*N)", "E=200e9, d=0.004, D=0.04, N=10 -> 2"
    ),
    Formula("wind-up of a torsion spring", "theta = T/k", "T=3, k=2 -> 1.5"),
    Formula(
        "stress in a torsion spring", "sigma = 32*K*T/(pi*d^3)", "K=1, T=3, d=0.004 -> 477.46e6"
    ),
    cues="torsion spring",
    context="helical, coil, close coil, axial",
)

SPRING_IMPACT = topic(
    "weight dropped on a spring",
    GERE + ", impact loading",
    GRAVITY,
    Variable("W", "weight", "N", "force, mass, *"),
    Variable("h", "height of fall", "m", "height, fall, dropped, above"),
    Variable("k", "stiffness", "N/m", "spring rate|constant, rate"),
    Variable("delta", "compression", "m", "deflection, compress, instantaneous compression"),
    Variable("F", "greatest spring force", "N", "maximum force spring"),
    Formula(
        "compression under a falling weight",
        "delta = W*(1 + sqrt(1 + 2*k*h/W))/k",
        "W=100, k=1e4, h=0.12 -> 0.06",
    ),
    Formula("force in the spring", "F = k*delta", "k=1e4, delta=0.06 -> 600"),
    cues="spring & fall|dropped",
    context="helical, coil, freely",
)

BUFFER = topic(
    "buffer spring",
    BHANDARI + ", springs",
    MASS,
    Variable("v", "speed", "m/s"),
    Variable("k", "stiffness", "N/m", "spring rate|constant, stiffness each"),
    Variable(
        "z", "number of springs", "", "springs, buffer springs, buffers", Trait.WHOLE, default=1
    ),
    Variable("delta", "compression", "m", "deflection, compress"),
    Formula("compression of a buffer", "delta = v*sqrt(m/(z*k))", "v=2, m=1000, z=2, k=2e5 -> 0.1"),
    Variable("F", "force", "N"),
    Variable("U", "energy absorbed", "J", "energy, energy stored"),
    Formula("force in a buffer spring", "F = k*delta", "k=2e5, delta=0.1 -> 2e4"),
    Formula("energy in the buffers", "U = m*v^2/2", "m=1000, v=2 -> 2000"),
    cues="spring|buffer & rest|stopped|buffer|bumper",
    context="parallel, helical",
)

SPRING_WORK = topic(
    "spring between two deflections",
    SHIGLEY + ", mechanical springs",
    Variable("k", "stiffness", "N/m", "spring rate|constant|stiffness, rate, *"),
    Variable(
        "x_1",
        "initial deflection",
        "m",
        "already compress|elongation|deflection, initial compress|elongation, "
        "precompressed, preloaded, compress|elongation|deflection from, from",
    ),
    Variable("x_2", "final deflection", "m", "to, compress|elongation|deflection to"),
    Variable(
        "x",
        "further deflection",
        "m",
        "further|additional|another|more|extra, "
        "further|additional|extra compress|elongation|deflection",
    ),
    Variable(
        "U",
        "work",
        "J",
        "additional|extra|further work|energy, work done, energy, additional|extra energy stored",
    ),
    Variable("F", "final force", "N", "total force"),
    Formula("final deflection", "x_2 = x_1 + x", "x_1=0.02, x=0.03 -> 0.05"),
    Formula(
        "work between two deflections",
        "U = k*(x_2^2 - x_1^2)/2",
        "k=2000, x_1=0.02, x_2=0.05 -> 2.1",
    ),
    Formula("force of a spring", "F = k*x_2", "k=2000, x_2=0.05 -> 100"),
    cues="spring & further|additional|already|precompressed, spring & work & from",
    context="helical, coil, compression, tension, elongation",
)

CUT_SPRING = topic(
    "spring cut into equal parts",
    SHIGLEY + ", mechanical springs",
    Variable(
        "k", "stiffness of the whole spring", "N/m", "stiffness, spring rate|constant, rate, *"
    ),
    Variable(
        "z",
        "number of parts",
        "",
        "parts|pieces|halves|lengths|springs, equal parts|pieces|halves|lengths",
        Trait.WHOLE,
    ),
    Variable(
        "k_1",
        "stiffness of each part",
        "N/m",
        "stiffness|rate each, stiffness|rate each half|piece|spring, "
        "spring constant each half|piece|part, stiffness|rate one half|piece|part",
    ),
    choice("cut", Case("in half", "cut in half, cut into halves")),
    Formula("two halves", "z = 2", " -> 2", "in half"),
    Formula("stiffness of a part", "k_1 = z*k", "z=3, k=2000 -> 6000"),
    cues="spring & cut equal|half|halves|identical",
    context="helical, coil, close coil, compression, tension, two halves",
)

TOPICS = (TORSION_SPRING, SPRING_IMPACT, BUFFER, SPRING_WORK, CUT_SPRING)
