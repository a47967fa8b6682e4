"""Plate and cone clutches, and block brakes."""

from checkers.core.declare import ANY, Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import (
    BHANDARI,
    FRICTION,
    GRAVITY,
    MASS,
    POWER,
    ROTATION,
    SHIGLEY,
    SPEED,
    TORQUE,
)

_CLUTCH_FACE = topic(
    "annular friction face",
    SHIGLEY + ", clutches and brakes",
    FRICTION,
    SPEED,
    TORQUE.also("friction|braking torque, friction moment"),
    POWER.also("power loss|absorb, friction power, horsepower loss, power loss friction"),
    Variable(
        "D",
        "outer diameter",
        "m",
        "major|larger|large diameter, outer, od, diameter",
        Trait.UP,
        symbols="r_o R_o d_o D_o r_1",
    ),
    Variable(
        "d",
        "inner diameter",
        "m",
        "minor|smaller|small|bore diameter, inner, id, bore, diameter",
        symbols="r_i R_i d_i D_i r_2",
    ),
    Variable("R", "friction radius", "m", "mean|effective radius, mean friction radius"),
    Variable(
        "W",
        "axial force",
        "N",
        "force, thrust, axial thrust, spring|clamping|actuating|engaging|operating force, "
        "axial spring force, *",
        symbols="F P",
    ),
    Variable(
        "p",
        "pressure",
        "Pa",
        "pressure intensity, contact|bearing|normal|lining|allowable pressure",
        symbols="p_max p_a",
    ),
    Variable("p_mean", "mean pressure", "Pa"),
    Variable("K_s", "service factor", "", default=1),
    choice(
        "state of the lining",
        Case(
            "uniform pressure",
            "uniform pressure, new clutch|lining, pressure uniformly distributed",
        ),
        Case("uniform wear", "uniform wear, worn, uniform rate wear, old clutch"),
        unstated=ANY,
    ),
    Formula(
        "friction radius at uniform pressure",
        "R = (D^3 - d^3)/(3*(D^2 - d^2))",
        "D=0.2, d=0.1 -> 0.077778",
        "uniform pressure",
    ),
    Formula(
        "friction radius at uniform wear", "R = (D + d)/4", "D=0.2, d=0.1 -> 0.075", "uniform wear"
    ),
    Formula(
        "axial force at uniform pressure",
        "W = p*pi*(D^2 - d^2)/4",
        "p=1e5, D=0.2, d=0.1 -> 2356.2",
        "uniform pressure",
    ),
    Formula(
        "axial force at uniform wear",
        "W = p*pi*d*(D - d)/2",
        "p=1e5, D=0.2, d=0.12 -> 1507.96",
        "uniform wear",
    ),
    Formula("mean pressure", "p_mean = 4*W/(pi*(D^2 - d^2))", "W=2356.2, D=0.2, d=0.1 -> 1e5"),
    Formula("power through the face", "P = T*omega/K_s", "T=100, omega=150, K_s=1.5 -> 1e4"),
    context="lining, liner, facing, friction, contact, dry, engage, annular, without slip, "
    "before slip",
    requires=("D > d",),
)

PLATE_CLUTCH = topic(
    "plate clutch or thrust collar",
    SHIGLEY + ", frictional-contact axial clutches",
    _CLUTCH_FACE,
    Variable(
        "z",
        "number of friction surfaces",
        "",
        "pairs, pairs contact|friction surfaces, "
        "friction|contact|active|effective surfaces|faces, number pairs, "
        "number contact surfaces, collars, number pairs contact|friction surfaces",
        Trait.UP | Trait.WHOLE,
        symbols="n",
    ),
    Variable(
        "discs",
        "number of discs",
        "",
        "discs|plates, total number discs|plates",
        Trait.ESSENTIAL | Trait.WHOLE,
    ),
    choice(
        "faces in contact",
        Case(
            "both sides",
            "both sides|faces, either side, single plate|disc & both sides|faces, "
            "single plate|disc & two sides|faces",
        ),
        Case("several plates", "multi, multiple, multiplate, multidisc", "discs discs_1"),
        Case(
            "one face",
            "one side|face|pair|surface, single pair|face, collar, washer, pivot, "
            "footstep, thrust bearing, single plate|disc & one side|face",
        ),
        Case("single plate", "single plate|disc"),
        unstated="one face",
    ),
    choice("faces of a single plate", Case("two faces"), Case("one face only"), unstated=ANY),
    Formula("one friction face", "z = 1", " -> 1", "one face"),
    Formula("a plate gripped on both sides", "z = 2", " -> 2", "both sides"),
    Formula("a single plate, gripped on both sides", "z = 2", " -> 2", "single plate & two faces"),
    Formula(
        "a single plate, gripped on one side", "z = 1", " -> 1", "single plate & one face only"
    ),
    Formula("faces of a stack of discs", "z = discs - 1", "discs=5 -> 4", "several plates"),
    Formula("torque of a plate clutch", "T = z*mu*W*R", "z=2, mu=0.3, W=2000, R=0.1 -> 120"),
    Variable(
        "discs_1",
        "number of driving discs",
        "",
        "driver, driver discs|plates, discs|plates driver shaft",
        Trait.ESSENTIAL | Trait.WHOLE,
    ),
    Variable(
        "discs_2",
        "number of driven discs",
        "",
        "driven, driven discs|plates, discs|plates driven shaft",
        Trait.ESSENTIAL | Trait.WHOLE,
    ),
    Formula(
        "discs in the stack",
        "discs = discs_1 + discs_2",
        "discs_1=3, discs_2=2 -> 5",
        "several plates",
    ),
    cues="clutch, thrust collar|washer|bearing, collar & friction, coupling & friction & axial",
    context="disc, plate, effective, active, flat, coupling",
    drawn=True,
)

CONE_CLUTCH = topic(
    "cone clutch",
    SHIGLEY + ", cone clutches",
    _CLUTCH_FACE,
    Variable(
        "alpha",
        "semi cone angle",
        "rad",
        "semi angle, half cone angle, face angle, semi vertical|apex angle",
    ),
    Variable("apex", "included angle", "rad", "included cone angle, apex angle, total cone angle"),
    Variable("b", "face width", "m", "width, slant length, length cone"),
    Variable("F_n", "normal force", "N"),
    Formula("included angle of the cone", "apex = 2*alpha", "alpha=0.2 -> 0.4"),
    Formula(
        "face of the cone", "b = (D - d)/(2*sin(alpha))", "D=0.3, d=0.25, alpha=30*deg -> 0.05"
    ),
    Formula("normal force on the cone", "F_n = W/sin(alpha)", "W=1000, alpha=30*deg -> 2000"),
    Formula("torque of a cone clutch", "T = mu*F_n*R", "mu=0.25, F_n=2000, R=0.15 -> 75"),
    cues="cone & clutch",
)

BLOCK_BRAKE = topic(
    "block brake",
    BHANDARI + ", brakes",
    ROTATION,
    FRICTION,
    TORQUE.also("braking|friction torque"),
    POWER.also("power absorb|dissipate, heat generated, rate heat generated"),
    Variable("d", "drum diameter", "m", "diameter, drum|wheel"),
    Variable(
        "N", "normal force", "N", "normal reaction, radial force, pressed force, force pressing"
    ),
    Variable("F", "friction force", "N", "tangential|braking force, tangential braking force"),
    Formula("friction on a short shoe", "F = mu*N", "mu=0.3, N=2000 -> 600"),
    Formula("torque of a block brake", "T = F*d/2", "F=600, d=0.5 -> 150"),
    cues="block|shoe & brake",
    context="drum, wheel, lining, pressed",
    drawn=True,
)

BRAKING = topic(
    "energy absorbed by a brake",
    BHANDARI + ", brakes",
    GRAVITY,
    MASS,
    Variable("v", "speed", "m/s", "initial speed, travel|moving"),
    Variable("s", "stopping distance", "m", "distance"),
    Variable(
        "U",
        "energy absorbed",
        "J",
        "energy, kinetic energy, heat generated, energy|heat dissipate, heat",
    ),
    Variable("F", "braking force", "N", "force"),
    Formula("kinetic energy of a vehicle", "U = m*v^2/2", "m=1000, v=20 -> 2e5"),
    Formula("braking force", "F = U/s", "U=2e5, s=50 -> 4000"),
    cues="brake & rest|stop",
    context="brought, bring, level road, complete stop",
)

TOPICS = (
    PLATE_CLUTCH,
    CONE_CLUTCH,
    BLOCK_BRAKE,
    BRAKING,
)
