"""Balancing and gyroscopes."""

from checkers.core.declare import Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import MASS, RATTAN, SPEED
from checkers.core.library.dynamics import INERTIA

ROTATING_UNBALANCE = topic(
    "rotating unbalance",
    RATTAN + ", balancing",
    SPEED,
    MASS.also("unbalance mass, disturbing mass, unbalance, rotate mass", traits=Trait.IN_ORDER),
    Variable(
        "r",
        "radius",
        "m",
        "eccentricity, distance, from axis, offset, *, off axis|centre, centre mass|gravity, off",
        Trait.IN_ORDER,
        symbols="e",
    ),
    Variable(
        "m_b",
        "balancing mass",
        "kg",
        "balance mass|weight, counterweight, counter mass|weight, countermass, mass",
        Trait.IN_ORDER,
    ),
    Variable(
        "r_b",
        "radius of the balancing mass",
        "m",
        "radius, distance",
        Trait.IN_ORDER,
        "balance, counterweight, opposite",
    ),
    Variable("F", "centrifugal force", "N", "unbalance force, force, dynamic|shaking force"),
    Formula("centrifugal force", "F = m*r*omega^2", "m=2, r=0.1, omega=50 -> 500"),
    Formula("balancing mass", "m_b = m*r/r_b", "m=10, r=0.2, r_b=0.25 -> 8"),
    evident=True,
    cues="balance, unbalance, centrifugal force, counterweight",
    context="rotor, disc, rotate, same plane, diametrically opposite, opposite, completely, "
    "statically, axis rotate, centre mass|gravity, flywheel, rim, mean",
    drawn=True,
)

TWO_MASSES = topic(
    "balancing of two masses in a plane",
    RATTAN + ", balancing",
    *(
        Variable(f"m_{i}", f"{place} mass", "kg", "mass, *", Trait.IN_ORDER, symbols=f"m_{letter}")
        for i, place, letter in ((1, "first", "a"), (2, "second", "b"))
    ),
    *(
        Variable(
            f"r_{i}",
            f"radius of the {place} mass",
            "m",
            "radius, *",
            Trait.IN_ORDER,
            symbols=f"r_{letter}",
        )
        for i, place, letter in ((1, "first", "a"), (2, "second", "b"))
    ),
    Variable("theta", "angle between the masses", "rad", "angle, apart, *"),
    Variable(
        "m_b",
        "balancing mass",
        "kg",
        "balance mass|weight, counterweight, single|third mass, mass balances",
    ),
    Variable(
        "r_b",
        "radius of the balancing mass",
        "m",
        "radius",
        Trait.IN_ORDER,
        "balance, counterweight",
    ),
    Formula(
        "mass that balances two",
        "m_b = sqrt((m_1*r_1)^2 + (m_2*r_2)^2 + 2*m_1*r_1*m_2*r_2*cos(theta))/r_b",
        "m_1=3, r_1=0.1, m_2=2, r_2=0.2, theta=90*deg, r_b=0.25 -> 2",
    ),
    choice("angle", Case("at right angles", "right angles, perpendicular each other")),
    Formula("masses at right angles", "theta = 90*deg", " -> 1.5708", "at right angles"),
    cues="balance & two masses, balance & masses & angle|apart",
    context="same plane, rotate, rigidly, perpendicular plane, between, rotor, disc, each other, "
    "coplanar, statically, completely",
)

RECIPROCATING = topic(
    "reciprocating unbalance",
    RATTAN + ", balancing of reciprocating masses",
    SPEED,
    MASS.also("reciprocating mass, mass reciprocating parts"),
    Variable("r", "crank radius", "m", "crank, crank length"),
    Variable("stroke", "stroke", "m"),
    Variable("l", "connecting rod length", "m", "connecting rod"),
    Variable("n", "obliquity ratio", ""),
    Variable("theta", "crank angle", "rad", "from inner|top dead centre, angle", default=0),
    Variable(
        "F_p", "primary force", "N", "primary unbalance|inertia|disturbing force", Trait.SIGNED
    ),
    Variable(
        "F_s", "secondary force", "N", "secondary unbalance|inertia|disturbing force", Trait.SIGNED
    ),
    Variable("c", "fraction balanced", "", "balanced, reciprocating, balance", Trait.ESSENTIAL),
    Variable(
        "a",
        "distance between the cylinders",
        "m",
        "cylinders apart, distance between cylinder centre lines",
    ),
    Variable("couple", "swaying couple", "N*m"),
    Variable("swing", "variation of tractive force", "N", "vary tractive effort"),
    Formula("stroke", "stroke = 2*r", "r=0.05 -> 0.1"),
    Formula("obliquity ratio", "n = l/r", "l=0.2, r=0.05 -> 4"),
    Formula(
        "primary force",
        "F_p = m*omega^2*r*cos(theta)",
        "m=2, omega=100, r=0.05, theta=60*deg -> 500",
    ),
    Formula(
        "secondary force",
        "F_s = m*omega^2*r*cos(2*theta)/n",
        "m=2, omega=100, r=0.05, theta=0, n=4 -> 250",
    ),
    Formula(
        "swaying couple",
        "couple = (1 - c)*m*omega^2*r*a/sqrt(2)",
        "c=0.5, m=200, omega=10, r=0.3, a=0.7 -> 1484.9",
    ),
    Formula(
        "variation of tractive force",
        "swing = sqrt(2)*(1 - c)*m*omega^2*r",
        "c=0.5, m=200, omega=10, r=0.3 -> 4242.6",
    ),
    Variable("m_b", "balancing mass", "kg", "balance mass|weight"),
    Variable("r_b", "radius of the balancing mass", "m", "radius"),
    Variable("hammer", "hammer blow", "N"),
    Formula(
        "mass that balances a fraction", "m_b = c*m*r/r_b", "c=0.6, m=50, r=0.2, r_b=0.3 -> 20"
    ),
    Formula("hammer blow", "hammer = m_b*omega^2*r_b", "m_b=20, omega=10, r_b=0.6 -> 1200"),
    cues="primary|secondary & force & reciprocating|crank|stroke, swaying couple, tractive, "
    "hammer blow, reciprocating & balance",
    context="single cylinder, reciprocating, horizontal, vertical, wheel, balance",
)

GYROSCOPE = topic(
    "gyroscopic couple",
    RATTAN + ", gyroscopes",
    INERTIA,
    SPEED.also("rotate speed, rotor speed"),
    Variable(
        "omega_p",
        "rate of precession",
        "rad/s",
        "precession, precesses, precessional speed, angular speed precession, "
        "speed precession, pitching|yawing|steering, pitches|yaws|steers, turn rate, turn, "
        "ship|aircraft turn",
    ),
    Variable("v", "forward speed", "m/s", "speed, flying|travel|sailing|moving"),
    Variable("R", "radius of the turn", "m", "curve|path|track radius, turn, curve"),
    Variable(
        "C",
        "gyroscopic couple",
        "N*m",
        "gyroscopic moment|torque, couple, torque, reaction|reactive couple, "
        "gyroscopic reaction couple",
    ),
    Formula("precession in a turn", "omega_p = v/R", "v=50, R=500 -> 0.1"),
    Formula("gyroscopic couple", "C = I*omega*omega_p", "I=20, omega=300, omega_p=0.1 -> 600"),
    Variable("l", "overhang", "m", "pivoted, from pivot, from centre, distance pivot, arm"),
    Formula(
        "couple of an overhung rotor", "C = m*g*l", "m=5, g=10, l=0.1 -> 5", "under its own weight"
    ),
    choice("source of the couple", Case("under its own weight", "", "l")),
    Variable("amplitude", "amplitude of pitching", "rad", "amplitude, pitches, above below"),
    Variable("period", "period", "s", "time period, periodic time"),
    Formula(
        "fastest pitching",
        "omega_p = 2*pi*amplitude/period",
        "amplitude=0.1, period=20 -> 0.031416",
    ),
    cues="gyroscopic, gyroscope, precession, precession",
    context="rotor, left, right, clockwise, anticlockwise, viewed, looking, front, rear, stern, "
    "bow, nose, flying, flies, steers, vertical axis, horizontal, perpendicular axis, "
    "turbojet, jet, wheel, flywheel, rotate parts, port, starboard, circular path, "
    "simple harmonic, harmonic motion, pivot, pitching, uniform disc, supported",
)

TOPICS = (
    ROTATING_UNBALANCE,
    TWO_MASSES,
    RECIPROCATING,
    GYROSCOPE,
)
