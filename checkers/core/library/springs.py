"""Springs and power screws."""

from dataclasses import replace

from checkers.core.declare import ANY, Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import (
    BHANDARI,
    DENSITY,
    FRICTION,
    GRAVITY,
    LENGTH,
    POWER,
    RAO,
    RIGIDITY,
    SHEAR_SAFETY,
    SHEAR_STRESS,
    SHIGLEY,
    SPEED,
    YOUNG,
)

_FORCE = Variable(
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
    _FORCE,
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
        "coils|turns, active|effective coils|turns, number coils|turns, number active|effective coils|turns",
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
        "wahl correction|stress factor, wahl stress concentration|correction factor, stress concentration|correction factor, stress factor, correction factor",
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
            "neglect wahl|correction|concentration, neglect direct shear, neglect curvature & neglect direct shear, neglect curvature & direct shear, only torsion, torsion alone, uncorrected",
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
    evident=True,
    cues="spring",
    context="helical, close|closed|closely coil, coil, compression, tension, elongation, wound, circular wire, axial, stored, effect, cylinder helical, stress intensity, both ends",
    requires=("D > d",),
)

SPRING_SET = topic(
    "springs in series or parallel",
    RAO + ", combination of springs",
    GRAVITY,
    _FORCE,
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
        "combined|effective|overall|total|resultant|equivalent stiffness|rate, equivalent|combined|effective spring constant|rate, stiffness combination",
    ),
    Variable("U", "energy stored", "J", "energy"),
    Variable(
        "omega_n", "natural frequency", "rad/s", "frequency, natural circular|angular frequency"
    ),
    Variable("period", "period", "s", "time period, natural period"),
    choice(
        "arrangement",
        Case("in series", "series"),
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
    cues="spring & series|parallel|concentric",
    context="helical, coil, compression, elongation, tension, hooked, hang, hung, suspend, combination, arranged, vibration, block, end to end, vertical, other, another, one, first, second, free vibration, equal|same free length, share, nested",
    drawn=True,
)

LEAF = topic(
    "semi-elliptic leaf spring",
    BHANDARI + ", leaf springs",
    YOUNG,
    _FORCE.also("centre force"),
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
    context="semi elliptic|elliptical, each, leaf, simply supported, beam uniform strength, centre, both ends",
)

POWER_SCREW = topic(
    "power screw",
    SHIGLEY + ", power screws",
    GRAVITY,
    SPEED,
    _FORCE.also("clamping force, thrust"),
    Variable("d_m", "mean diameter", "m", "pitch diameter, mean thread|screw diameter"),
    Variable("d", "major diameter", "m", "nominal|outer diameter, diameter, screw, thread"),
    Variable("d_r", "root diameter", "m", "core|minor diameter"),
    Variable("p", "pitch", "m", "thread pitch"),
    Variable("tpi", "threads per inch", "", "tpi, number threads per inch, per inch"),
    Variable("starts", "number of starts", "", "starts"),
    Variable("lead", "lead", "m", symbols="l L"),
    Variable("alpha", "lead angle", "rad", "helix angle", symbols="λ"),
    FRICTION.also("thread|screw friction, thread|screw friction coefficient"),
    Variable("phi", "friction angle", "rad"),
    Variable("beta", "half angle of the thread", "rad", "semi angle"),
    Variable("mu_c", "coefficient of collar friction", "", "collar friction"),
    Variable(
        "d_c",
        "mean collar diameter",
        "m",
        "collar diameter, collar friction diameter",
    ),
    Variable("T_s", "thread torque", "N*m", "torque thread friction"),
    Variable("T_c", "collar torque", "N*m", "collar friction torque"),
    Variable(
        "T",
        "torque",
        "N*m",
        "torque increase|lift force, total torque, lifting torque, outer torque",
    ),
    Variable("T_l", "torque to lower the load", "N*m", "torque lower|lowering", Trait.SIGNED),
    Variable("eta", "efficiency", "", "overall|combined|screw|mechanical efficiency"),
    Variable("eta_max", "maximum efficiency", ""),
    Variable("v", "axial speed", "m/s", "linear|lifting speed, axial linear speed, speed"),
    Variable("R", "length of the handle", "m", "lever|handle, lever length, handle radius"),
    Variable("F", "effort", "N", "force handle|lever, effort end handle|lever"),
    choice(
        "thread form",
        Case("square thread", "square"),
        Case("Acme thread", "acme"),
        Case("trapezoidal thread", "trapezoidal"),
        unstated="square thread",
    ),
    choice(
        "starts",
        Case("triple start", "triple"),
        Case("double start", "double"),
        Case("single start"),
        unstated="single start",
    ),
    choice(
        "collar",
        Case("with a collar", "collar", "mu_c d_c"),
        Case("no collar", "no|without collar, frictionless collar"),
        unstated="no collar",
    ),
    Formula("single start", "starts = 1", " -> 1", "single start"),
    Formula("double start", "starts = 2", " -> 2", "double start"),
    Formula("triple start", "starts = 3", " -> 3", "triple start"),
    Formula("square thread", "beta = 0", " -> 0", "square thread"),
    Formula("Acme thread", "beta = 14.5*deg", " -> 0.25307", "Acme thread"),
    Formula("trapezoidal thread", "beta = 15*deg", " -> 0.2618", "trapezoidal thread"),
    Formula("no collar friction", "T_c = 0", " -> 0", "no collar"),
    Formula("threads per inch", "tpi = inch/p", "p=0.00635 -> 4"),
    Formula("mean diameter of the thread", "d_m = d - p/2", "d=0.04, p=0.008 -> 0.036"),
    Formula("root diameter of the thread", "d_r = d - p", "d=0.04, p=0.008 -> 0.032"),
    Formula("lead", "lead = starts*p", "starts=2, p=0.006 -> 0.012"),
    Formula("lead angle", "alpha = atan(lead/(pi*d_m))", "lead=0.01, d_m=0.05 -> 0.063576"),
    Formula("friction angle", "phi = atan(mu/cos(beta))", "mu=0.1, beta=0 -> 0.099669"),
    Formula(
        "torque to raise the load",
        "T_s = P*d_m*tan(phi + alpha)/2",
        "P=1e4, d_m=0.05, phi=6*deg, alpha=4*deg -> 44.082",
    ),
    Formula(
        "collar torque", "T_c = mu_c*P*d_c/2", "mu_c=0.1, P=1e4, d_c=0.06 -> 30", "with a collar"
    ),
    Formula("total torque", "T = T_s + T_c", "T_s=44, T_c=30 -> 74"),
    Formula(
        "torque to lower the load",
        "T_l = P*d_m*tan(phi - alpha)/2 + T_c",
        "P=1e4, d_m=0.05, phi=6*deg, alpha=4*deg, T_c=0 -> 8.7302",
    ),
    Formula("efficiency of a screw", "eta = P*lead/(2*pi*T)", "P=1e4, lead=0.01, T=50 -> 0.31831"),
    Formula(
        "greatest efficiency",
        "eta_max = (1 - sin(phi))/(1 + sin(phi))",
        "phi=30*deg -> 1/3",
        "no collar",
    ),
    Formula("speed of the nut", "v = lead*omega/(2*pi)", "lead=0.01, omega=4*pi -> 0.02"),
    Formula("effort at the handle", "F = T/R", "T=60, R=0.4 -> 150"),
    Variable("power", "power", "W", POWER.words),
    Formula("power to turn the screw", "power = T*omega", "T=50, omega=6 -> 300"),
    Variable(
        "mu_both",
        "coefficient of friction of thread and collar",
        "",
        "friction both, friction both thread collar, friction thread and collar, friction screw and collar",
    ),
    Formula(
        "one coefficient for the thread", "mu = mu_both", "mu_both=0.1 -> 0.1", "one coefficient"
    ),
    Formula(
        "one coefficient for the collar", "mu_c = mu_both", "mu_both=0.1 -> 0.1", "one coefficient"
    ),
    choice("coefficients", Case("one coefficient", "", "mu_both")),
    Variable(
        "threads",
        "number of threads in the nut",
        "",
        "threads engagement, engaged threads, threads nut|contact, threads",
        Trait.UP | Trait.WHOLE,
    ),
    Variable("p_b", "bearing pressure", "Pa", "pressure, bearing stress"),
    Variable("H", "height of the nut", "m", "nut length"),
    Variable("sigma", "compressive stress", "Pa", "direct|axial stress"),
    Variable("tau", "torsional shear stress", "Pa", "shear stress"),
    Formula(
        "bearing pressure on the threads",
        "p_b = 2*P/(pi*d_m*p*threads)",
        "P=2e4, d_m=0.04, p=0.008, threads=5 -> 7.9577e6",
    ),
    Formula("height of the nut", "H = threads*p", "threads=5, p=0.008 -> 0.04"),
    Formula("direct stress in the screw", "sigma = 4*P/(pi*d_r^2)", "P=1e4, d_r=0.02 -> 31.831e6"),
    Formula("torsion in the screw", "tau = 16*T_s/(pi*d_r^3)", "T_s=100, d_r=0.02 -> 63.662e6"),
    Variable(
        "mu_min",
        "least friction for self-locking",
        "",
        "friction self locking, coefficient friction self locking",
    ),
    Formula("self-locking", "mu_min = tan(alpha)*cos(beta)", "alpha=5*deg, beta=0 -> 0.087489"),
    cues="screw, thread, jack, vise",
    context="power screw, lead screw, nut, increase force, lift, metric, initial, translation, vertical, jaws, thrust collar, increase, end lever|handle",
)

TOPICS = (
    HELICAL,
    SPRING_SET,
    LEAF,
    POWER_SCREW,
)
