"""Compound pendulums and pairs of rotors."""

from checkers.core.declare import Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import DENSITY, GRAVITY, LENGTH, MASS, RAO, RIGIDITY, YOUNG

_FREQUENCY = Variable(
    "omega_n",
    "natural frequency",
    "rad/s",
    "frequency, natural circular|angular frequency, frequency vibration",
)

_PERIOD = (
    Variable("period", "period", "s", "time period, periodic time"),
    Formula("period", "period = 2*pi/omega_n", "omega_n=10 -> 0.62832"),
)

COMPOUND_PENDULUM = topic(
    "compound pendulum",
    RAO + ", free vibration",
    GRAVITY,
    MASS,
    LENGTH,
    _FREQUENCY,
    *_PERIOD,
    Variable(
        "h",
        "distance of the centre of gravity from the pivot",
        "m",
        "from centre gravity|mass, centre gravity|mass below|from",
    ),
    Variable("k", "radius of gyration", "m"),
    Variable("I", "moment of inertia about the pivot", "kg*m^2"),
    choice(
        "body",
        Case(
            "uniform rod",
            "rod|bar & hinged|suspend|swings end, rod|bar & pin|pivot|hinged|suspend end, "
            "rod|bar & about one end",
        ),
    ),
    Formula("centre of a uniform rod", "h = L/2", "L=1 -> 0.5", "uniform rod"),
    Formula("radius of gyration of a rod", "k = L/sqrt(12)", "L=1.2 -> 0.34641", "uniform rod"),
    Formula(
        "frequency of a compound pendulum",
        "omega_n = sqrt(g*h/(k^2 + h^2))",
        "g=10, h=0.4, k=0.3 -> 4",
    ),
    Formula("inertia about the pivot", "I = m*(k^2 + h^2)", "m=4, k=0.3, h=0.4 -> 1"),
    cues="compound|physical pendulum, rod|bar & hinged|swings & vibration|period|frequency",
    context="vibration, slender, thin, hinged, pivot, freely, upper, pendulum, pin",
)

TWO_ROTORS = topic(
    "two rotors on a shaft",
    RAO + ", torsional vibration",
    RIGIDITY,
    LENGTH.also("apart"),
    _FREQUENCY,
    *_PERIOD,
    *(
        Variable(
            f"I_{i}",
            f"moment of inertia of rotor {i}",
            "kg*m^2",
            "inertia, moment inertia, mass moment inertia",
            Trait.IN_ORDER,
        )
        for i in (1, 2)
    ),
    Variable("d", "shaft diameter", "m", "diameter"),
    Variable("k_t", "torsional stiffness", "N*m/rad", "stiffness"),
    Formula(
        "torsional stiffness of the shaft", "k_t = G*pi*d^4/(32*L)", "G=80e9, d=0.05, L=1 -> 49087"
    ),
    Formula(
        "frequency of two rotors",
        "omega_n = sqrt(k_t*(I_1 + I_2)/(I_1*I_2))",
        "k_t=2e4, I_1=3, I_2=6 -> 100",
    ),
    cues="two rotors|discs|flywheels & frequency|vibration",
    context="torsion, vibration, free",
)

ADDED_MASS = topic(
    "mass added to a vibrating spring",
    RAO + ", free vibration",
    Variable("m", "original mass", "kg", "initial mass, unknown mass, mass"),
    Variable(
        "m_a",
        "added mass",
        "kg",
        "add, adding, additional|extra mass, mass increase by",
        Trait.ESSENTIAL,
    ),
    Variable(
        "omega_1",
        "first natural frequency",
        "rad/s",
        "natural frequency, frequency, from, initial frequency, *",
        Trait.IN_ORDER,
    ),
    Variable(
        "omega_2",
        "new natural frequency",
        "rad/s",
        "natural frequency, frequency, to, decrease to, new frequency, *",
        Trait.IN_ORDER,
    ),
    Variable("k", "stiffness", "N/m", "spring constant|rate|stiffness"),
    Formula("natural frequency", "omega_1 = sqrt(k/m)", "k=400, m=4 -> 10"),
    Formula(
        "frequency with the added mass",
        "omega_2 = omega_1*sqrt(m/(m + m_a))",
        "omega_1=10, m=4, m_a=12 -> 5",
    ),
    cues="spring & frequency & add|adding|additional|extra",
    context="spring mass, vibration, undamped, decrease, hang, suspend",
    requires=("omega_1 > omega_2",),
)

BARE_SHAFT = topic(
    "whirling of a shaft under its own mass",
    RAO + ", continuous systems",
    YOUNG,
    DENSITY,
    LENGTH.also("apart, between bearings|supports"),
    Variable("d", "diameter", "m", "shaft"),
    Variable(
        "omega_c",
        "critical speed",
        "rad/s",
        "whirling speed, first|fundamental|minimum whirling|critical speed, "
        "natural frequency, fundamental frequency",
    ),
    Variable("beta", "root of the frequency equation", ""),
    choice(
        "ends",
        Case(
            "simply supported", "simply supported, short bearings, self aligning, simple supports"
        ),
        Case("fixed ends", "long bearings, fixed both ends"),
    ),
    Formula("first root, ends simply supported", "beta = pi", " -> 3.14159", "simply supported"),
    Formula("first root, ends fixed", "beta = 4.73", " -> 4.73", "fixed ends"),
    Formula(
        "first whirling speed of a uniform shaft",
        "omega_c = beta^2*d*sqrt(E/rho)/(4*L^2)",
        "beta=3, d=0.04, E=2e11, rho=8000, L=1 -> 450",
    ),
    cues="whirl|critical & shaft & density",
    context="bare, unloaded, solid, circular, own mass|weight, two bearings, both ends",
    excludes="disc, rotor, pulley, flywheel, gear, wheel, impeller",
)

TOPICS = (COMPOUND_PENDULUM, TWO_ROTORS, ADDED_MASS, BARE_SHAFT)
