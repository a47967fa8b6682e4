"""Linkages, flywheels and governors."""

from checkers.core.declare import Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import DENSITY, GRAVITY, MASS, RATTAN, SPEED

INERTIA = topic(
    "rotating mass",
    RATTAN,
    MASS,
    GRAVITY,
    Variable(
        "I",
        "moment of inertia",
        "kg*m^2",
        "mass moment inertia, polar moment inertia, polar inertia, inertia, "
        "polar mass moment inertia",
        Trait.UP,
        symbols="J",
    ),
    Variable("k", "radius of gyration", "m"),
    Variable("r", "radius", "m", "mean radius, rim radius, mean rim radius", symbols="R D d"),
    choice(
        "shape of the rotor",
        Case("solid disc", "disc, solid cylinder"),
        Case("thin rim", "rim, ring, hoop, rimmed, mean radius"),
    ),
    Formula("moment of inertia", "I = m*k^2", "m=100, k=0.5 -> 25"),
    Formula("radius of gyration of a disc", "k = r/sqrt(2)", "r=0.2 -> 0.14142", "solid disc"),
    Formula("radius of gyration of a rim", "k = r", "r=0.5 -> 0.5", "thin rim"),
    context="solid, circular, thin, rotor",
)

MOBILITY = topic(
    "mobility of a planar mechanism",
    RATTAN + ", mechanisms and machines",
    Variable("links", "number of links", "", "links|bars", Trait.WHOLE, symbols="n N L"),
    Variable(
        "j",
        "number of lower pairs",
        "",
        "lower pairs, revolute|turning|pin|binary|simple|hinged joints|pairs, joints, "
        "single degree freedom joints|pairs, number joints",
        Trait.WHOLE,
    ),
    Variable(
        "j_s",
        "number of sliding pairs",
        "",
        "sliding|prismatic joints|pairs",
        Trait.WHOLE,
        default=0,
    ),
    Variable(
        "h",
        "number of higher pairs",
        "",
        "higher pairs, roll slide contact|joint|pair, cam contact|pair|joint, half joints, "
        "gear contact|pair",
        Trait.WHOLE,
        default=0,
    ),
    Variable(
        "F",
        "degrees of freedom",
        "",
        "mobility, dof, number degrees freedom, freedom, independent inputs, inputs",
        Trait.SIGNED,
    ),
    Variable("centres", "number of instantaneous centres", "", "instantaneous|instant centres"),
    Formula(
        "Kutzbach's criterion",
        "F = 3*(links - 1) - 2*(j + j_s) - h",
        "links=5, j=5, j_s=0, h=1 -> 1",
    ),
    Formula("instantaneous centres", "centres = links*(links - 1)/2", "links=6 -> 15"),
    choice(
        "mobility",
        Case(
            "constrained",
            "single degree freedom linkage|mechanism, possess|have single degree freedom, "
            "constrained",
        ),
    ),
    Formula("constrained motion", "F = 1", " -> 1", "constrained"),
    cues="mobility, freedom & link, kutzbach, gruebler, grubler, instantaneous centres, "
    "links & pairs|joints",
    context="planar, kinematic chain, including frame|ground|fixed, fixed link, no higher pairs, "
    "counting ground|frame",
    drawn=True,
)

SLIDER_CRANK = topic(
    "slider-crank",
    RATTAN + ", dynamic force analysis",
    SPEED,
    Variable("r", "crank radius", "m", "crank, crank length"),
    Variable("l", "connecting rod length", "m", "connecting rod"),
    Variable("stroke", "stroke", "m", "stroke length"),
    Variable("n", "obliquity ratio", ""),
    Variable("theta", "crank angle", "rad", "from inner|top dead centre, angle, turned"),
    Variable("v", "piston velocity", "m/s", "slider speed"),
    Variable("v_pin", "crank pin velocity", "m/s"),
    Variable("v_mean", "mean piston speed", "m/s"),
    Variable("a", "piston acceleration", "m/s^2", "slider acceleration", Trait.SIGNED),
    Formula("stroke", "stroke = 2*r", "r=0.05 -> 0.1"),
    Formula("obliquity ratio", "n = l/r", "l=0.2, r=0.05 -> 4"),
    Formula("speed of the crank pin", "v_pin = omega*r", "omega=100, r=0.05 -> 5"),
    Formula("mean piston speed", "v_mean = stroke*omega/pi", "stroke=0.1, omega=100*pi -> 10"),
    Formula(
        "piston velocity",
        "v = omega*r*(sin(theta) + sin(2*theta)/(2*n))",
        "omega=100, r=0.05, theta=30*deg, n=4 -> 3.0413",
    ),
    Formula(
        "piston acceleration",
        "a = omega^2*r*(cos(theta) + cos(2*theta)/n)",
        "omega=100, r=0.05, theta=60*deg, n=4 -> 187.5",
    ),
    cues="crank & slider|piston|stroke",
    context="reciprocating, inline, clockwise, instant",
    drawn=True,
)

HOOKE = topic(
    "Hooke's joint",
    RATTAN + ", lower pairs",
    Variable(
        "alpha",
        "angle between the shafts",
        "rad",
        "angle, inclined, shaft angle, inclination, intersect, misalignment, *",
    ),
    Variable(
        "omega",
        "speed of the driving shaft",
        "rad/s",
        SPEED.words + ", *, mean speed",
        of="driver, input",
    ),
    Variable(
        "omega_max",
        "maximum speed of the driven shaft",
        "rad/s",
        "maximum speed, maximum angular speed, maximum",
        of="driven, output",
    ),
    Variable(
        "omega_min",
        "minimum speed of the driven shaft",
        "rad/s",
        "minimum speed, minimum angular speed, minimum",
        of="driven, output",
    ),
    Variable(
        "swing",
        "fluctuation of speed",
        "rad/s",
        "speed vary, maximum fluctuation speed, difference maximum minimum speed",
    ),
    Formula(
        "greatest speed of the driven shaft",
        "omega_max = omega/cos(alpha)",
        "omega=100, alpha=20*deg -> 106.42",
    ),
    Formula(
        "least speed of the driven shaft",
        "omega_min = omega*cos(alpha)",
        "omega=100, alpha=20*deg -> 93.969",
    ),
    Formula(
        "fluctuation of the driven shaft",
        "swing = omega_max - omega_min",
        "omega_max=106, omega_min=94 -> 12",
    ),
    Variable(
        "theta",
        "angle turned by the driving shaft",
        "rad",
        "turned, rotate through",
        Trait.ESSENTIAL,
    ),
    Variable(
        "omega_2", "speed of the driven shaft at that angle", "rad/s", "speed", of="driven, output"
    ),
    Formula(
        "speed of the driven shaft",
        "omega_2 = omega*cos(alpha)/(1 - cos(theta)^2*sin(alpha)^2)",
        "omega=100, alpha=30*deg, theta=60*deg -> 92.376",
    ),
    Variable(
        "C_s",
        "coefficient of fluctuation of speed",
        "",
        "fluctuation, total fluctuation speed, speed vary",
    ),
    Formula("coefficient of fluctuation", "C_s = swing/omega", "swing=12, omega=100 -> 0.12"),
    cues="hooke|universal|cardan joint|coupling",
    context="two shafts, axes, coupled, between, mean speed",
    requires=("alpha < pi/2",),
)

FLYWHEEL = topic(
    "flywheel",
    RATTAN + ", flywheels",
    INERTIA,
    DENSITY,
    SPEED.also("mean speed, mean angular speed"),
    Variable(
        "omega_1",
        "maximum speed",
        "rad/s",
        "from, between, speed vary|fluctuation|decrease, speed, maximum, "
        "speed from|to|between, decrease|vary|slow from",
    ),
    Variable(
        "omega_2",
        "minimum speed",
        "rad/s",
        "to, between, speed vary|fluctuation|decrease, speed, minimum, "
        "speed from|to|between, decrease|vary|slow to",
    ),
    Variable(
        "C_s",
        "coefficient of fluctuation of speed",
        "",
        "coefficient fluctuation, speed fluctuation, total fluctuation speed, "
        "total speed vary|fluctuation",
        symbols="K_s",
    ),
    Variable(
        "half_swing",
        "fluctuation either side of the mean speed",
        "",
        "± , ± mean speed, speed ±, speed fluctuation|vary ±, speed fluctuation|vary ± mean",
    ),
    Variable(
        "dE",
        "fluctuation of energy",
        "J",
        "energy, energy loss|absorb|released|supplied|delivered|given, "
        "change|decrease|increase kinetic energy, excess energy, energy vary, "
        "energy give up, energy release, absorb, supply, give, release, deliver",
        symbols="ΔE",
    ),
    Variable(
        "E",
        "kinetic energy",
        "J",
        "energy stored, kinetic energy stored, energy, mean kinetic energy",
    ),
    Variable("C_e", "coefficient of fluctuation of energy", ""),
    Variable("work", "work per cycle", "J", "work done per cycle"),
    Variable("v", "rim speed", "m/s", "peripheral|linear speed, speed, mean rim speed"),
    Variable("sigma", "hoop stress", "Pa", "stress, tension|centrifugal stress"),
    Variable("T", "torque", "N*m", "acceleration torque"),
    Variable("acc", "angular acceleration", "rad/s^2"),
    Formula("mean speed", "omega = (omega_1 + omega_2)/2", "omega_1=102, omega_2=98 -> 100"),
    Formula(
        "coefficient of fluctuation of speed",
        "C_s = (omega_1 - omega_2)/omega",
        "omega_1=102, omega_2=98, omega=100 -> 0.04",
    ),
    Formula("fluctuation about the mean", "half_swing = C_s/2", "C_s=0.04 -> 0.02"),
    Formula("kinetic energy of a flywheel", "E = I*omega^2/2", "I=20, omega=30 -> 9000"),
    Formula("fluctuation of energy", "dE = 2*E*C_s", "E=9000, C_s=0.04 -> 720"),
    Formula("coefficient of fluctuation of energy", "C_e = dE/work", "dE=600, work=6000 -> 0.1"),
    Formula("rim speed", "v = omega*r", "omega=30, r=0.5 -> 15"),
    Formula("hoop stress in a rim", "sigma = rho*v^2", "rho=7200, v=25 -> 4.5e6"),
    Formula("accelerating torque", "T = I*acc", "I=20, acc=3 -> 60"),
    Variable("b", "width of the rim", "m", "width"),
    Variable("t", "thickness of the rim", "m", "thickness"),
    Variable("A", "area of the rim", "m^2", "cross section area, area"),
    Formula("section of the rim", "A = b*t", "b=0.2, t=0.05 -> 0.01"),
    Formula("mass of a rim", "m = 2*pi*r*A*rho", "r=0.5, A=0.01, rho=7200 -> 226.19", "thin rim"),
    evident=True,
    cues="flywheel",
    context="turning moment diagram, stored, punching, cycle, mean speed, slow, solid disc, cast, "
    "per cycle",
    requires=("omega_1 > omega_2",),
)

_BALLS = Variable(
    "m", "mass of each ball", "kg", "ball mass|weight, ball, each ball, mass", of="ball"
)

GOVERNOR = topic(
    "Watt or Porter governor",
    RATTAN + ", governors",
    GRAVITY,
    _BALLS,
    SPEED.also("equilibrium speed"),
    Variable(
        "M",
        "mass on the sleeve",
        "kg",
        "sleeve mass|weight|force, centre force|mass|weight, sleeve, dead weight",
        Trait.ESSENTIAL,
        "sleeve, centre",
    ),
    Variable(
        "h",
        "height",
        "m",
        "governor height, vertical height, below pivot, far below pivot, "
        "distance below pivot, below point suspension",
    ),
    Variable("l", "length of the arms", "m", "arm, length, each arm length"),
    Variable("r", "radius of rotation", "m", "radius, ball radius"),
    Variable("theta", "angle of the arms", "rad", "inclined vertical, angle vertical, inclined"),
    choice("type", Case("Porter", "porter"), Case("Watt", "watt")),
    Formula("height from the arms", "h = sqrt(l^2 - r^2)", "l=0.25, r=0.15 -> 0.2"),
    Formula("height from the angle", "h = l*cos(theta)", "l=0.3, theta=60*deg -> 0.15"),
    Formula("height of a Watt governor", "h = g/omega^2", "g=9.81, omega=10 -> 0.0981", "Watt"),
    Formula(
        "height of a Porter governor with equal arms",
        "h = (m + M)*g/(m*omega^2)",
        "m=2, M=18, g=9.81, omega=20 -> 0.24525",
        "Porter",
    ),
    cues="governor",
    context="equal arms, all arms, four arms, upper lower arms, arms equal length, hinged axis, "
    "axis rotate, two balls, links",
)

HARTNELL = topic(
    "spring-loaded governor",
    RATTAN + ", governors",
    _BALLS,
    Variable("omega_1", "maximum speed", "rad/s", "between, speed, maximum, *"),
    Variable("omega_2", "minimum speed", "rad/s", "between, speed, minimum, *"),
    Variable("sensitiveness", "sensitiveness", "", "sensitivity, coefficient sensitiveness"),
    Variable("F_1", "controlling force at the greatest radius", "N"),
    Variable("F_2", "controlling force at the least radius", "N"),
    Variable("r_1", "maximum radius", "m", "maximum radius rotate, radius"),
    Variable("r_2", "minimum radius", "m", "minimum radius rotate, radius"),
    Variable("a", "ball arm", "m", "ball arm length"),
    Variable("b", "sleeve arm", "m", "sleeve arm length"),
    Variable("s", "spring stiffness", "N/m", "stiffness, spring rate"),
    Variable("lift", "lift of the sleeve", "m"),
    Formula(
        "sensitiveness",
        "sensitiveness = 2*(omega_1 - omega_2)/(omega_1 + omega_2)",
        "omega_1=31, omega_2=29 -> 0.066667",
    ),
    Formula(
        "controlling force at the top", "F_1 = m*omega_1^2*r_1", "m=2, omega_1=30, r_1=0.1 -> 180"
    ),
    Formula(
        "controlling force at the bottom", "F_2 = m*omega_2^2*r_2", "m=2, omega_2=20, r_2=0.1 -> 80"
    ),
    Formula("lift of the sleeve", "lift = (r_1 - r_2)/arms", "r_1=0.12, r_2=0.08, arms=2 -> 0.02"),
    Formula(
        "stiffness of a Hartnell spring",
        "s = 2*arms^2*(F_1 - F_2)/(r_1 - r_2)",
        "arms=2, F_1=180, F_2=80, r_1=0.12, r_2=0.08 -> 20000",
    ),
    Variable("arms", "ratio of the ball arm to the sleeve arm", ""),
    choice("arms", Case("equal arms", "equal arms")),
    Formula("equal arms", "arms = 1", " -> 1", "equal arms"),
    Formula("ratio of the arms", "arms = a/b", "a=0.1, b=0.05 -> 2"),
    cues="governor & hartnell|sensitiveness|sensitivity",
    context="equilibrium, range, porter, watt, each ball, ball, sleeve, bell crank, rotate, "
    "minimum|maximum sleeve position, minimum|maximum position, spring loaded|controlled",
    requires=("omega_1 > omega_2", "r_1 > r_2"),
)

TOPICS = (
    MOBILITY,
    SLIDER_CRANK,
    HOOKE,
    FLYWHEEL,
    GOVERNOR,
    HARTNELL,
)
