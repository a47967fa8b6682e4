"""Pivots, further brakes and clutches, and duty cycles of bearings."""

from checkers.core.declare import ANY, Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import (
    BHANDARI,
    FRICTION,
    MASS,
    POWER,
    RATTAN,
    ROTATION,
    SHIGLEY,
    SPEED,
    TORQUE,
)

FLAT_PIVOT = topic(
    "flat pivot",
    RATTAN + ", friction",
    ROTATION,
    FRICTION,
    TORQUE.also("friction torque|moment"),
    POWER.also("power loss|absorb, power loss friction"),
    Variable("W", "load", "N", "axial force, thrust, *"),
    Variable("d", "diameter", "m", "shaft"),
    Variable("alpha", "semi cone angle", "rad", "semi angle", default=1.5707963267949),
    Variable("apex", "cone angle", "rad", "included angle", Trait.ESSENTIAL),
    choice(
        "state of the bearing",
        Case("uniform pressure", "uniform pressure"),
        Case("uniform wear", "uniform wear"),
        unstated=ANY,
    ),
    Formula("half angle of a conical pivot", "alpha = apex/2", "apex=2 -> 1"),
    Formula(
        "pivot at uniform pressure",
        "T = mu*W*d/(3*sin(alpha))",
        "mu=0.05, W=1.2e4, d=0.15, alpha=60*deg -> 34.641",
        "uniform pressure",
    ),
    Formula(
        "pivot at uniform wear",
        "T = mu*W*d/(4*sin(alpha))",
        "mu=0.05, W=1.2e4, d=0.15, alpha=30*deg -> 45",
        "uniform wear",
    ),
    cues="footstep, foot step, flat|cone pivot",
    context="flat, pivot, thrust",
)

CALIPER = topic(
    "caliper disc brake",
    SHIGLEY + ", disk brakes",
    ROTATION,
    FRICTION,
    TORQUE.also("braking torque"),
    Variable("F", "force on each pad", "N", "force, clamping|normal|actuating force, pressed"),
    Variable("R", "effective radius", "m", "mean|friction radius, radius"),
    Variable("z", "number of pads", "", "pads", Trait.WHOLE, default=2),
    Formula("torque of a disc brake", "T = z*mu*F*R", "z=2, mu=0.4, F=5e3, R=0.12 -> 480"),
    cues="caliper, disc brake",
    context="pad, each pad, both sides",
)

CENTRIFUGAL_CLUTCH = topic(
    "centrifugal clutch",
    BHANDARI + ", clutches",
    ROTATION,
    FRICTION,
    MASS.also("mass each shoe, each"),
    Variable("z", "number of shoes", "", "shoes", Trait.WHOLE),
    Variable("r", "radius of the centre of gravity", "m", "centre gravity|mass"),
    Variable("R", "drum radius", "m", "rim radius, inner radius"),
    Variable("omega_0", "speed of engagement", "rad/s", "engage, engagement, initial engage"),
    Formula(
        "torque of a centrifugal clutch",
        "T = z*mu*m*r*R*(omega^2 - omega_0^2)",
        "z=4, mu=0.25, m=2, r=0.1, R=0.15, omega=100, omega_0=80 -> 108",
    ),
    cues="centrifugal clutch",
    context="shoe",
)

BAND_LEVER = topic(
    "simple band brake with a lever",
    BHANDARI + ", band brakes",
    FRICTION,
    TORQUE.also("braking torque"),
    Variable("theta", "angle of wrap", "rad", "wrap, angle lap|contact, embrace"),
    Variable("d", "drum diameter", "m", "diameter, drum"),
    Variable(
        "l",
        "length of the lever",
        "m",
        "lever, effort from fulcrum|pivot, force from fulcrum|pivot",
    ),
    Variable(
        "a",
        "arm of the band",
        "m",
        "band from fulcrum|pivot, attached from fulcrum|pivot, from fulcrum|pivot",
    ),
    Variable("F", "effort", "N", "force, operating force"),
    choice(
        "end on the lever",
        Case(
            "slack end on the lever",
            "slack end|side attached|lever, tight end|side fulcrum|pivot|anchored",
        ),
    ),
    Formula(
        "effort of a simple band brake",
        "F = 2*T*a/(d*l*(exp(mu*theta) - 1))",
        "T=300, a=0.1, d=0.4, l=0.5, mu=0.25, theta=4 -> 174.59",
        "slack end on the lever",
    ),
    cues="band brake & lever",
    context="fulcrum, pivot, other end",
    drawn=True,
    requires=("l > a",),
)

STOPPING = topic(
    "rotor brought up to speed or to rest",
    SHIGLEY + ", energy considerations",
    MASS,
    SPEED.also("from, to"),
    Variable("I", "moment of inertia", "kg*m^2", "inertia, mass moment inertia"),
    Variable("k", "radius of gyration", "m"),
    TORQUE.also("braking|friction|acceleration torque"),
    Variable("t", "time", "s", "how long, *"),
    Variable("turns", "number of revolutions", "rev", "revolutions|turns"),
    Variable(
        "U", "energy absorbed", "J", "energy, heat generated, energy|heat dissipate, kinetic energy"
    ),
    Formula("moment of inertia", "I = m*k^2", "m=100, k=0.5 -> 25"),
    Formula("time under a steady torque", "t = I*omega/T", "I=20, omega=50, T=100 -> 10"),
    Formula("energy of a rotor", "U = I*omega^2/2", "I=20, omega=30 -> 9000"),
    Formula("turns under a steady torque", "turns = U/(2*pi*T)", "U=9000, T=100 -> 14.324"),
    cues="rest|stop|standstill & inertia|gyration",
    context="acceleration, deceleration, rotate",
)

MEAN_LOAD = topic(
    "mean load of a ball bearing",
    BHANDARI + ", rolling contact bearings",
    *(
        Variable(
            f"P_{i}", f"load {i}", "N", "force, *", Trait.IN_ORDER, default=0 if i == 3 else None
        )
        for i in (1, 2, 3)
    ),
    *(
        Variable(
            f"f_{i}",
            f"share of the revolutions at load {i}",
            "",
            "time, revolutions, cycle",
            Trait.IN_ORDER,
            default=0 if i == 3 else None,
        )
        for i in (1, 2, 3)
    ),
    Variable(
        "P",
        "equivalent load",
        "N",
        "cubic mean force, mean force, equivalent constant|steady|radial force",
    ),
    Formula(
        "cubic mean load",
        "P = ((f_1*P_1^3 + f_2*P_2^3 + f_3*P_3^3)/(f_1 + f_2 + f_3))^(1/3)",
        "f_1=0.5, P_1=1e3, f_2=0.5, P_2=3e3, f_3=0, P_3=0 -> 2410.1",
    ),
    cues="ball bearing & equivalent|mean",
    context="radial, same speed",
)

ENGAGEMENT = topic(
    "two rotors clutched together",
    SHIGLEY + ", energy considerations",
    *(
        Variable(
            f"I_{i}",
            f"moment of inertia of rotor {i}",
            "kg*m^2",
            "inertia, moment inertia",
            Trait.IN_ORDER,
        )
        for i in (1, 2)
    ),
    SPEED.also("initial speed"),
    Variable("omega_f", "common speed", "rad/s", "final speed"),
    Variable("U", "energy lost", "J", "energy dissipate, heat generated, kinetic energy loss"),
    TORQUE,
    Variable("t", "time of slipping", "s", "time, how long"),
    Formula("common speed", "omega_f = omega*I_1/(I_1 + I_2)", "omega=100, I_1=1, I_2=3 -> 25"),
    Formula(
        "energy lost in slipping",
        "U = I_1*I_2*omega^2/(2*(I_1 + I_2))",
        "omega=100, I_1=1, I_2=3 -> 3750",
    ),
    Formula("time of slipping", "t = I_2*omega_f/T", "I_2=3, omega_f=25, T=50 -> 1.5"),
    cues="clutch & inertia & stationary|rest",
    context="freely, engagement, second, another, initial",
)

TOPICS = (
    FLAT_PIVOT,
    CALIPER,
    CENTRIFUGAL_CLUTCH,
    BAND_LEVER,
    STOPPING,
    ENGAGEMENT,
    MEAN_LOAD,
)
