"""Free, damped and forced vibration, and the whirling of shafts."""

from checkers.core.declare import Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import GRAVITY, LENGTH, MASS, RAO, RIGIDITY, SECTION, SPEED, YOUNG

_NATURAL = topic(
    "natural frequency",
    RAO + ", free vibration",
    Variable(
        "omega_n",
        "natural frequency",
        "rad/s",
        "undamped natural frequency, natural circular|angular frequency, frequency, "
        "frequency free vibration, resonance frequency|speed, resonance, "
        "fundamental frequency",
        symbols="f_n",
    ),
    Variable("period", "period", "s", "time period, natural period, periodic time", symbols="T"),
    Formula("period", "period = 2*pi/omega_n", "omega_n=10 -> 0.62832"),
    context="vibration, free vibration, freely, small vibration, undamped, simple harmonic motion, "
    "natural, period free vibration, free",
)

SPRING_MASS = topic(
    "mass on a spring",
    RAO + ", single degree of freedom systems",
    _NATURAL,
    GRAVITY,
    MASS.also("machine|block|body|engine|motor|instrument"),
    Variable(
        "k",
        "stiffness",
        "N/m",
        "spring constant|rate|stiffness, total|combined|equivalent stiffness, *",
        symbols="s K",
    ),
    Variable(
        "delta_st",
        "static deflection",
        "m",
        "deflection, elongation, compress, static elongation|compression, sag, settles, sinks",
        symbols="δ Δ",
    ),
    Variable(
        "c",
        "damping coefficient",
        "N*s/m",
        "damping constant, damper, damping, viscous damping coefficient, dashpot",
    ),
    Variable(
        "c_c",
        "critical damping coefficient",
        "N*s/m",
        "critical damping, critical damping constant, "
        "critically damped damping coefficient, damping critically, "
        "damping coefficient critically",
    ),
    Variable(
        "zeta",
        "damping ratio",
        "",
        "damping factor, damping, critical damping, critical",
        symbols="ξ",
    ),
    Variable(
        "omega_d",
        "damped natural frequency",
        "rad/s",
        "damped frequency, frequency damped vibration, damped circular|angular frequency, "
        "damped natural circular|angular frequency, frequency vibration",
    ),
    Variable(
        "period_d", "damped period", "s", "period damped vibration, damped time period, period"
    ),
    Variable("decrement", "logarithmic decrement", "", "log decrement", symbols="δ"),
    Variable(
        "x_0",
        "initial amplitude",
        "m",
        "amplitude from, from, first amplitude, successive|consecutive amplitudes|peaks",
        Trait.IN_ORDER,
    ),
    Variable(
        "x_n",
        "later amplitude",
        "m",
        "amplitude to, to, final amplitude, successive|consecutive amplitudes|peaks",
        Trait.IN_ORDER,
    ),
    Variable(
        "decay",
        "ratio of successive amplitudes",
        "",
        "ratio consecutive amplitudes, amplitude ratio, amplitude decrease factor, "
        "ratio peak next, ratio peak displacement next, ratio successive peaks",
        Trait.EITHER_WAY,
    ),
    Variable(
        "left",
        "fraction of the amplitude left",
        "",
        "amplitude decrease to, initial value|amplitude",
    ),
    Variable(
        "cycles",
        "number of cycles",
        "",
        "cycles, complete cycles|vibrations, vibrations",
        Trait.LAST_RESORT,
        default=1,
    ),
    Variable(
        "omega",
        "forcing frequency",
        "rad/s",
        "excitation|exciting|operating|disturbing frequency, frequency, speed, run, "
        "rotate, force frequency, harmonic force, excited, forced frequency, forced, driven",
    ),
    Variable("r", "frequency ratio", ""),
    Variable(
        "F_0",
        "amplitude of the force",
        "N",
        "harmonic|exciting|excitation|disturbing|sinusoidal|periodic|unbalance force, "
        "force, harmonic force amplitude",
        symbols="F",
    ),
    Variable(
        "X",
        "steady state amplitude",
        "m",
        "amplitude, amplitude vibration, forced vibration amplitude, steady amplitude, "
        "displacement amplitude",
    ),
    Variable(
        "MF",
        "magnification factor",
        "",
        "dynamic magnifier, amplification factor, dynamic magnification factor",
    ),
    Variable(
        "TR",
        "transmissibility",
        "",
        "transmissibility ratio, force transmissibility, isolation factor, transmit, "
        "fraction force transmit, percent force transmit, ratio transmit force, "
        "force reach, unbalance force reach|transmit, force passed",
    ),
    Variable(
        "F_T", "transmitted force", "N", "force transmit foundation, amplitude force transmit"
    ),
    choice(
        "damping",
        Case("damped", "", "c zeta decrement x_0 decay left omega_d c_c"),
        Case("undamped"),
        unstated="undamped",
    ),
    choice("critical damping", Case("critically damped", "critically damped")),
    Formula("critically damped", "zeta = 1", " -> 1", "critically damped"),
    choice("forcing", Case("at resonance", "at resonance")),
    Formula("no damping", "zeta = 0", " -> 0", "undamped"),
    Formula("resonance", "r = 1", " -> 1", "at resonance"),
    Formula("natural frequency", "omega_n = sqrt(k/m)", "k=4000, m=10 -> 20"),
    Formula(
        "natural frequency from the static deflection",
        "omega_n = sqrt(g/delta_st)",
        "g=10, delta_st=0.004 -> 50",
    ),
    Formula("critical damping", "c_c = 2*m*omega_n", "m=10, omega_n=20 -> 400"),
    Formula("damping ratio", "zeta = c/c_c", "c=100, c_c=400 -> 0.25", "damped"),
    Formula(
        "damped frequency",
        "omega_d = omega_n*sqrt(1 - zeta^2)",
        "omega_n=20, zeta=0.6 -> 16",
        "damped",
    ),
    Formula("damped period", "period_d = 2*pi/omega_d", "omega_d=10 -> 0.62832", "damped"),
    Formula(
        "logarithmic decrement",
        "decrement = 2*pi*zeta/sqrt(1 - zeta^2)",
        "zeta=0.6 -> 4.7124",
        "damped",
    ),
    Formula(
        "decay over several cycles",
        "decay = exp(cycles*decrement)",
        "cycles=4, decrement=0.25 -> 2.7183",
        "damped",
    ),
    Formula(
        "amplitude after the decay", "x_n = x_0/decay", "x_0=0.01, decay=4 -> 0.0025", "damped"
    ),
    Formula("fraction of the amplitude left", "left = 1/decay", "decay=4 -> 0.25", "damped"),
    Formula("frequency ratio", "r = omega/omega_n", "omega=60, omega_n=20 -> 3"),
    Formula(
        "magnification factor", "MF = 1/sqrt((1 - r^2)^2 + (2*zeta*r)^2)", "r=2, zeta=1 -> 0.2"
    ),
    Formula("forced amplitude", "X = MF*F_0/k", "MF=2, F_0=100, k=1e4 -> 0.02"),
    Formula(
        "transmissibility", "TR = MF*sqrt(1 + (2*zeta*r)^2)", "MF=0.2, zeta=0.1875, r=2 -> 0.25"
    ),
    Formula("transmitted force", "F_T = TR*F_0", "TR=0.25, F_0=400 -> 100"),
    Variable("unbalance", "rotating unbalance", "kg*m", "unbalance"),
    Variable("m_u", "unbalanced mass", "kg", "", Trait.ESSENTIAL),
    Variable("e", "eccentricity", "m", "radius", Trait.ESSENTIAL),
    Formula("unbalance", "unbalance = m_u*e", "m_u=2, e=0.01 -> 0.02"),
    Formula("force of an unbalance", "F_0 = unbalance*omega^2", "unbalance=0.02, omega=100 -> 200"),
    Variable(
        "Y",
        "amplitude of the support",
        "m",
        "base|support|floor amplitude, base|support|floor vibration amplitude",
        Trait.ESSENTIAL,
    ),
    Formula("motion passed from the support", "X = TR*Y", "TR=0.25, Y=0.004 -> 0.001"),
    Variable("isolation", "isolation efficiency", "", "isolation, percent isolation"),
    Formula("isolation efficiency", "isolation = 1 - TR", "TR=0.2 -> 0.8"),
    Variable(
        "z", "number of springs", "", "springs|isolators|mounts|pads", Trait.WHOLE | Trait.ESSENTIAL
    ),
    Variable(
        "k_1", "stiffness of each spring", "N/m", "stiffness|rate each, each", Trait.ESSENTIAL
    ),
    Formula("springs that share the mass", "k_1 = k/z", "z=4, k=2e5 -> 5e4"),
    evident=True,
    cues="vibration, natural frequency, damping, damper, spring mass, transmissibility, "
    "decrement, resonance, magnification, spring & period, mounts|isolators & stiffness, "
    "isolator, frequency ratio",
    context="spring, single degree freedom, sdof, viscous, viscously, damped, damper, dashpot, "
    "underdamped, hang, hung, suspend, vertical, block, isolator, mounts, pads, harmonic, "
    "forced, excited, response, state, amplitude decrease|decay, successive, consecutive, "
    "helical, coil, after, same sign|side|direction, critically damped, undamped, "
    "linear spring, dashpot, released, oscillator, freely, damped free vibration, mounted, "
    "shaken, no|without damping, sits",
)

PENDULUM = topic(
    "simple pendulum",
    RAO + ", free vibration",
    _NATURAL,
    GRAVITY,
    LENGTH,
    MASS.also("bob"),
    Formula("frequency of a pendulum", "omega_n = sqrt(g/L)", "g=10, L=0.4 -> 5"),
    cues="simple pendulum",
    context="string, swing",
)

TORSIONAL = topic(
    "disc on a shaft",
    RAO + ", torsional vibration",
    _NATURAL,
    RIGIDITY,
    LENGTH,
    MASS,
    Variable("d", "shaft diameter", "m", "diameter, wire|rod diameter", of="shaft, wire, rod"),
    Variable(
        "I",
        "moment of inertia",
        "kg*m^2",
        "mass moment inertia, inertia, polar mass moment inertia",
        symbols="J",
    ),
    Variable("k_g", "radius of gyration", "m"),
    Variable(
        "k_t", "torsional stiffness", "N*m/rad", "stiffness, torsion spring constant", symbols="q"
    ),
    Formula("moment of inertia of the rotor", "I = m*k_g^2", "m=100, k_g=0.3 -> 9"),
    Formula(
        "torsional stiffness of the shaft", "k_t = G*pi*d^4/(32*L)", "G=80e9, d=0.05, L=1 -> 49087"
    ),
    Formula("torsional natural frequency", "omega_n = sqrt(k_t/I)", "k_t=4e4, I=4 -> 100"),
    evident=True,
    cues="torsion & vibration|frequency|pendulum|period",
    context="disc, rotor, flywheel, fixed one end, other end, free end, fixed other, solid, "
    "circular, vertical, upper|lower end, fixed",
    drawn=True,
)

WHIRLING = topic(
    "whirling of a shaft",
    RAO + ", whirling of rotating shafts",
    SECTION,
    YOUNG,
    GRAVITY,
    MASS,
    LENGTH.also("apart, between supports|bearings"),
    Variable(
        "omega_c",
        "critical speed",
        "rad/s",
        "whirling speed, natural frequency, first|fundamental critical speed, "
        "critical whirling speed, natural circular|angular frequency, frequency, "
        "frequency transverse vibration, whirl",
    ),
    SPEED.also("operating|running speed"),
    Variable("k", "stiffness", "N/m", "lateral|transverse|bending stiffness"),
    Variable("delta", "static deflection", "m", "deflection, sag"),
    Variable("e", "eccentricity", "m", "offset"),
    Variable("y", "amplitude of whirl", "m", "amplitude, whirl radius, dynamic deflection"),
    choice(
        "supports",
        Case(
            "simply supported", "simply supported, short bearings, self aligning, simple supports"
        ),
        Case("fixed ends", "long bearings, fixed both ends"),
        Case("overhung", "cantilever"),
    ),
    choice(
        "place of the rotor",
        Case("at midspan", "centre, midway"),
        Case("at the free end", "free end, tip"),
    ),
    Formula(
        "stiffness between short bearings",
        "k = 48*EI/L^3",
        "EI=2000, L=1 -> 96000",
        "simply supported & at midspan",
    ),
    Formula(
        "stiffness between long bearings",
        "k = 192*EI/L^3",
        "EI=2000, L=1 -> 384000",
        "fixed ends & at midspan",
    ),
    Formula(
        "stiffness of an overhung shaft",
        "k = 3*EI/L^3",
        "EI=2000, L=1 -> 6000",
        "overhung & at the free end",
    ),
    Formula("static deflection", "delta = m*g/k", "m=10, g=10, k=1e5 -> 1e-3"),
    Formula("critical speed", "omega_c = sqrt(g/delta)", "g=10, delta=1e-3 -> 100"),
    Formula(
        "amplitude of whirl",
        "y = e/abs((omega_c/omega)^2 - 1)",
        "e=1e-4, omega_c=100, omega=200 -> 1.3333e-4",
    ),
    Variable("EI", "flexural rigidity", "N*m^2"),
    Formula("flexural rigidity", "EI = E*I", "E=200e9, I=2e-6 -> 4e5"),
    cues="whirl, critical speed, beam|shaft|cantilever & natural frequency",
    context="disc, rotor, pulley, flywheel, bearings, two bearings, horizontal, vertical, "
    "massless, weightless, transverse vibration, beam, under weight, span, both ends",
    drawn=True,
)

DUNKERLEY = topic(
    "shaft with several loads",
    RAO + ", Dunkerley's formula",
    GRAVITY,
    *(
        Variable(
            f"omega_{i}",
            f"critical speed with the {place} load alone",
            "rad/s",
            "critical speed, frequency, natural frequency, *",
            Trait.IN_ORDER,
        )
        for i, place in enumerate(("first", "second"), 1)
    ),
    Variable(
        "omega_c",
        "combined critical speed",
        "rad/s",
        "critical speed, natural frequency, fundamental frequency, minimum critical speed, "
        "minimum natural frequency, critical speed both|together, frequency both|together",
    ),
    Formula(
        "Dunkerley's formula",
        "omega_c = 1/sqrt(1/omega_1^2 + 1/omega_2^2)",
        "omega_1=30, omega_2=40 -> 24",
    ),
    cues="dunkerley",
    context="two discs|rotors|masses|forces, alone, each, separately, individually, disc, rotor, "
    "only, two pulleys|gears",
)

TOPICS = (
    SPRING_MASS,
    PENDULUM,
    TORSIONAL,
    WHIRLING,
    DUNKERLEY,
)
