"""Cams, racks, idlers and other mechanisms."""

from checkers.core.declare import Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import RATTAN, SPEED, TORQUE

CAM = topic(
    "cam follower",
    RATTAN + ", cams",
    SPEED,
    Variable("h", "lift", "m", "stroke, increase"),
    Variable(
        "beta", "cam angle of the rise", "rad", "angle, rotate, cam rotate, ascent, outstroke, *"
    ),
    Variable("v", "maximum velocity", "m/s", "speed"),
    Variable("a", "maximum acceleration", "m/s^2", "acceleration"),
    choice(
        "motion",
        Case("simple harmonic", "harmonic, shm"),
        Case("cycloidal", "cycloidal"),
        Case("uniform acceleration", "uniform|constant acceleration, parabolic"),
    ),
    Formula(
        "greatest speed in harmonic motion",
        "v = pi*h*omega/(2*beta)",
        "h=0.04, omega=10, beta=pi/2 -> 0.4",
        "simple harmonic",
    ),
    Formula(
        "greatest acceleration in harmonic motion",
        "a = h*(pi*omega/beta)^2/2",
        "h=0.04, omega=10, beta=pi/2 -> 8",
        "simple harmonic",
    ),
    Formula(
        "greatest speed in cycloidal or parabolic motion",
        "v = 2*h*omega/beta",
        "h=0.04, omega=10, beta=2 -> 0.4",
        "cycloidal|uniform acceleration",
    ),
    Formula(
        "greatest acceleration in cycloidal motion",
        "a = 2*pi*h*(omega/beta)^2",
        "h=0.04, omega=10, beta=2 -> 6.2832",
        "cycloidal",
    ),
    Formula(
        "acceleration in parabolic motion",
        "a = 4*h*(omega/beta)^2",
        "h=0.04, omega=10, beta=2 -> 4",
        "uniform acceleration",
    ),
    cues="cam & follower",
    context="motion, deceleration, increase",
)

CORIOLIS = topic(
    "slider on a rotating link",
    RATTAN + ", acceleration analysis",
    SPEED,
    Variable("v", "sliding velocity", "m/s", "speed, slides"),
    Variable(
        "a", "Coriolis acceleration", "m/s^2", "coriolis component, coriolis component acceleration"
    ),
    Formula("Coriolis acceleration", "a = 2*omega*v", "omega=10, v=1.5 -> 30"),
    cues="coriolis",
    context="slider, outward, outwards, radially, relative, slotted",
)

QUICK_RETURN = topic(
    "crank and slotted lever",
    RATTAN + ", inversions of the slider-crank chain",
    Variable("r", "crank radius", "m", "crank, crank length, driver crank length"),
    Variable(
        "C",
        "distance between the fixed centres",
        "m",
        "centre distance, fixed link, between centres|pivots",
    ),
    Variable(
        "ratio",
        "quick return ratio",
        "",
        "time ratio, ratio cutting return time, ratio time cutting return stroke",
    ),
    Formula("quick return ratio", "ratio = pi/acos(r/C) - 1", "r=0.1, C=0.2 -> 2"),
    cues="slotted lever",
    context="quick return motion, shaper",
)

FRICTION_WHEELS = topic(
    "cylinders in rolling contact",
    RATTAN + ", gears",
    Variable("d_1", "diameter of the smaller cylinder", "m", "diameter", of="smaller, small"),
    Variable("d_2", "diameter of the larger cylinder", "m", "diameter", of="larger, large"),
    Variable("i", "speed ratio", "", "", Trait.EITHER_WAY),
    Variable("C", "centre distance", "m"),
    choice(
        "contact",
        Case("internal", "same direction, inner contact"),
        Case("external", "opposite directions, outer contact"),
    ),
    Formula("ratio of rolling cylinders", "i = d_2/d_1", "d_2=0.3, d_1=0.1 -> 3"),
    Formula(
        "centres in external contact", "C = (d_2 + d_1)/2", "d_2=0.3, d_1=0.1 -> 0.2", "external"
    ),
    Formula(
        "centres in internal contact", "C = (d_2 - d_1)/2", "d_2=0.3, d_1=0.1 -> 0.1", "internal"
    ),
    cues="rolling contact & cylinders|wheels, friction wheels",
    context="two shafts, two parallel, parallel",
)

RACK = topic(
    "rack and pinion",
    RATTAN + ", gears",
    SPEED,
    TORQUE,
    Variable("m", "module", "m", "", bare=1e-3),
    Variable("z", "number of teeth", "", "teeth", Trait.WHOLE),
    Variable("d", "pitch diameter", "m", "diameter, pitch circle diameter"),
    Variable("v", "speed of the rack", "m/s", "speed, linear speed"),
    Variable("F", "force on the rack", "N", "force"),
    Variable("turns", "number of revolutions", "rev", "revolutions|turns"),
    Variable("s", "travel of the rack", "m", "travel, distance, advance, move"),
    Formula("pitch diameter", "d = m*z", "m=0.004, z=20 -> 0.08"),
    Formula("speed of a rack", "v = omega*d/2", "omega=10, d=0.08 -> 0.4"),
    Formula("force on a rack", "F = 2*T/d", "T=40, d=0.08 -> 1000"),
    Formula("travel of a rack", "s = pi*d*turns", "d=0.1, turns=2 -> 0.62832"),
    cues="rack & pinion",
    context="spur",
)

IDLER = topic(
    "simple train with an idler",
    RATTAN + ", gear trains",
    Variable(
        "z_1",
        "teeth on the driver",
        "",
        "teeth",
        Trait.WHOLE | Trait.IN_ORDER,
        "driver, pinion, input, first",
    ),
    Variable(
        "z_i",
        "teeth on the idler",
        "",
        "teeth",
        Trait.WHOLE | Trait.IN_ORDER,
        "idler, intermediate",
    ),
    Variable(
        "z_2",
        "teeth on the last gear",
        "",
        "teeth",
        Trait.WHOLE | Trait.IN_ORDER,
        "gear, driven, output, follower, last",
    ),
    Variable(
        "omega_1",
        "speed of the driver",
        "rad/s",
        SPEED.words + ", *",
        of="driver, pinion, input, first",
    ),
    Variable(
        "omega_2",
        "speed of the last gear",
        "rad/s",
        SPEED.words,
        of="gear, driven, output, follower, last",
    ),
    Formula(
        "speed through an idler", "omega_2 = omega_1*z_1/z_2", "omega_1=90, z_1=20, z_2=60 -> 30"
    ),
    cues="idler & teeth",
    context="train, spur, turn",
    drawn=True,
)

TOPICS = (
    CAM,
    CORIOLIS,
    QUICK_RETURN,
    FRICTION_WHEELS,
    RACK,
    IDLER,
)
