"""Cutting, tool life, solidification and rolling."""

from checkers.core.declare import ANY, Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import (
    FRICTION,
    GROOVER,
    SPEED,
)

_CUTTING_SPEED = Variable(
    "v",
    "cutting speed",
    "m/s",
    "speed, surface|peripheral speed, peripheral linear speed",
    symbols="V",
)

_SPINDLE = SPEED.also("spindle speed")

_REMOVAL = topic(
    "removal of metal",
    GROOVER + ", machining operations",
    _CUTTING_SPEED,
    _SPINDLE,
    Variable("d", "diameter", "m", "bar|rod|shaft|workpiece|drill|cutter|hole"),
    Variable("f", "feed", "m/rev", "feed rate, feed per revolution"),
    Variable("f_m", "feed per minute", "m/s", "feed, feed rate, table feed|speed"),
    Variable("L", "length", "m", "length cut, travel, plate"),
    Variable(
        "t",
        "machining time",
        "s",
        "time, cutting|turning|drilling|milling time, how long, takes, job takes",
    ),
    Variable("MRR", "material removal rate", "m^3/s", "removal rate, mrr"),
    Variable("u", "specific cutting energy", "J/m^3", "specific energy, unit power"),
    Variable("P", "power", "W", "cutting power"),
    Formula("cutting speed", "v = omega*d/2", "omega=40, d=0.05 -> 1"),
    Formula("feed rate", "f_m = f*omega/(2*pi)", "f=2e-4, omega=20*pi -> 2e-3"),
    Formula("cutting power", "P = u*MRR", "u=2e9, MRR=1e-6 -> 2000"),
    context="workpiece, work piece, cut, cutting, machined, operation, pass, cylinder, blank",
)

TURNING = topic(
    "turning",
    GROOVER + ", turning",
    _REMOVAL,
    Variable("a", "depth of cut", "m", "depth"),
    Variable(
        "F_c", "cutting force", "N", "tangential|main force, force, tangential|main cutting force"
    ),
    choice(
        "diameter at which metal is removed",
        Case("at the surface"),
        Case("at the mean diameter"),
        unstated=ANY,
    ),
    Formula("time for one pass", "t = L/f_m", "L=0.3, f_m=0.002 -> 150"),
    Formula(
        "removal rate in turning", "MRR = v*f*a", "v=2, f=2.5e-4, a=0.002 -> 1e-6", "at the surface"
    ),
    Formula(
        "removal rate at the mean diameter",
        "MRR = pi*(d - a)*a*f_m",
        "d=0.052, a=0.002, f_m=0.002 -> 6.2832e-7",
        "at the mean diameter",
    ),
    Formula("power from the cutting force", "P = F_c*v", "F_c=900, v=2 -> 1800"),
    Variable("d_f", "final diameter", "m", "to, down to, finished diameter, diameter to"),
    Formula("depth of cut from the diameters", "a = (d - d_f)/2", "d=0.05, d_f=0.046 -> 0.002"),
    evident=True,
    cues="turning|turned|lathe & cutting|feed|spindle, cutting speed, feed & revolution|rpm, "
    "peripheral speed & saw|grinding, cutting force & power, turned & pass",
    context="longitudinal, orthogonal, saw, blade, grinding wheel, cutter, drill, milling",
)

DRILLING = topic(
    "drilling",
    GROOVER + ", drilling",
    _REMOVAL,
    _REMOVAL.variables["L"].also("depth, thickness"),
    Formula("time to drill", "t = L/f_m", "L=0.03, f_m=0.002 -> 15"),
    Formula("removal rate in drilling", "MRR = pi*d^2*f_m/4", "d=0.02, f_m=0.002 -> 6.2832e-7"),
    cues="drill",
    context="hole, plate, bit, twist drill, blind",
)

MILLING = topic(
    "milling",
    GROOVER + ", milling",
    _REMOVAL,
    Variable("z", "number of teeth", "", "teeth, flutes, inserts", Trait.WHOLE),
    Variable("f_t", "feed per tooth", "m", "chip force, per tooth, / tooth, tooth"),
    Variable("a", "depth of cut", "m", "depth"),
    Variable("b", "width of cut", "m", "width"),
    Formula("feed of a cutter", "f = z*f_t", "z=8, f_t=1e-4 -> 8e-4"),
    Formula("removal rate in milling", "MRR = a*b*f_m", "a=0.003, b=0.05, f_m=0.004 -> 6e-7"),
    cues="milling, cutter & tooth",
    context="cutter, slab, slot, peripheral",
)

TOOL_LIFE = topic(
    "tool life",
    GROOVER + ", the Taylor tool life equation",
    *(
        Variable(
            f"v_{i}", f"{place} cutting speed", "m/s", "cutting speed, speed, *", Trait.IN_ORDER
        )
        for i, place in enumerate(("first", "second", "third"), 1)
    ),
    *(
        Variable(
            f"T_{i}",
            f"{place} tool life",
            "s",
            "tool life, life, lasts, how long, *",
            Trait.IN_ORDER,
        )
        for i, place in enumerate(("first", "second", "third"), 1)
    ),
    Variable("n", "Taylor exponent", "", "exponent, index, tool life exponent"),
    Variable("C", "Taylor constant", "m/s", "constant", bare=1 / 60),
    Formula("Taylor's equation", "T_1 = minute*(C/v_1)^(1/n)", "C=4, v_1=2, n=0.25 -> 960"),
    Formula(
        "life at a second speed",
        "T_2 = T_1*(v_1/v_2)^(1/n)",
        "T_1=3600, v_1=1, v_2=2, n=0.25 -> 225",
    ),
    Formula(
        "life at a third speed", "T_3 = T_1*(v_1/v_3)^(1/n)", "T_1=3600, v_1=1, v_3=3, n=0.5 -> 400"
    ),
    evident=True,
    cues="tool life, taylor, tool & lasts",
    context="cutting, turning, same tool|material|conditions|work, combination, workpiece, "
    "increase, decrease, changed, operation, obeys, new",
)

ORTHOGONAL = topic(
    "orthogonal cutting",
    GROOVER + ", theory of metal machining",
    _CUTTING_SPEED,
    FRICTION,
    Variable(
        "t_1",
        "uncut chip thickness",
        "m",
        "undeformed chip thickness, depth cut, uncut thickness, feed, cut",
        symbols="t t_0",
    ),
    Variable("t_2", "chip thickness", "m", "deform|cut chip thickness, chip", symbols="t_c"),
    Variable("b", "width of cut", "m", "width"),
    Variable("r", "chip thickness ratio", "", "cutting|chip ratio"),
    Variable("zeta", "chip reduction coefficient", ""),
    Variable("alpha", "rake angle", "rad", "rake, orthogonal rake angle", Trait.SIGNED),
    Variable("phi", "shear angle", "rad", "shear plane angle"),
    Variable("beta", "friction angle", "rad"),
    Variable("clearance", "clearance angle", "rad", "relief angle, clearance"),
    Variable("lip", "lip angle", "rad", "wedge angle, wedge, lip"),
    Variable("gamma", "shear strain", ""),
    Variable("v_c", "chip velocity", "m/s"),
    Variable("F_c", "cutting force", "N", "main|tangential cutting force"),
    Variable("F_t", "thrust force", "N", "feed force"),
    Variable("F_s", "shear force", "N", "force shear plane"),
    Variable("F_f", "friction force", "N"),
    Variable("tau", "shear stress", "Pa", "shear strength, yield shear strength"),
    Variable("P", "power", "W", "cutting power"),
    Variable("u", "specific cutting energy", "J/m^3", "specific energy"),
    choice(
        "shear angle relation",
        Case("Merchant", "merchant theory|relation|equation|relationship|criterion"),
    ),
    Formula("chip thickness ratio", "r = t_1/t_2", "t_1=2e-4, t_2=5e-4 -> 0.4"),
    Formula("chip reduction coefficient", "zeta = 1/r", "r=0.4 -> 2.5"),
    Formula(
        "shear angle",
        "phi = atan(r*cos(alpha)/(1 - r*sin(alpha)))",
        "r=0.5, alpha=0 -> 26.565*deg",
    ),
    Formula(
        "Merchant's relation",
        "phi = 45*deg + (alpha - beta)/2",
        "alpha=10*deg, beta=40*deg -> 30*deg",
        "Merchant",
    ),
    Formula(
        "angles of the wedge",
        "lip = 90*deg - alpha - clearance",
        "alpha=12*deg, clearance=8*deg -> 70*deg",
    ),
    Formula(
        "shear strain in the chip",
        "gamma = 1/tan(phi) + tan(phi - alpha)",
        "phi=30*deg, alpha=0 -> 2.3094",
    ),
    Formula("chip velocity", "v_c = r*v", "r=0.4, v=2 -> 0.8"),
    Formula("friction on the rake face", "mu = tan(beta)", "beta=30*deg -> 0.57735"),
    Formula(
        "thrust force",
        "F_t = F_c*tan(beta - alpha)",
        "F_c=1000, beta=40*deg, alpha=10*deg -> 577.35",
    ),
    Formula(
        "force along the shear plane",
        "F_s = F_c*cos(phi) - F_t*sin(phi)",
        "F_c=1000, F_t=400, phi=30*deg -> 666.03",
    ),
    Formula(
        "force along the rake face",
        "F_f = F_c*sin(alpha) + F_t*cos(alpha)",
        "F_c=1000, F_t=400, alpha=30*deg -> 846.41",
    ),
    Formula(
        "stress on the shear plane",
        "tau = F_s*sin(phi)/(b*t_1)",
        "F_s=600, phi=30*deg, b=0.003, t_1=2.5e-4 -> 4e8",
    ),
    Formula("cutting power", "P = F_c*v", "F_c=900, v=2 -> 1800"),
    Formula("specific cutting energy", "u = F_c/(b*t_1)", "F_c=1500, b=0.003, t_1=2.5e-4 -> 2e9"),
    evident=True,
    cues="orthogonal, rake, chip thickness",
    context="cutting, cut, turning, operation, workpiece, chip, cutting edge, positive, "
    "tool chip interface, merchant circle, tool|rake face",
)

ROUGHNESS = topic(
    "ideal surface roughness",
    GROOVER + ", surface finish in machining",
    Variable("f", "feed", "m/rev", "feed rate"),
    Variable("r", "nose radius", "m"),
    Variable(
        "h",
        "peak to valley height",
        "m",
        "maximum valley roughness, maximum height, maximum roughness",
    ),
    Variable(
        "R_a", "average roughness", "m", "centre line mean roughness, arithmetic mean roughness"
    ),
    Formula("height of the feed marks", "h = f^2/(8*r)", "f=2e-4, r=1e-3 -> 5e-6"),
    Formula("average roughness", "R_a = f^2/(32*r)", "f=4e-4, r=1e-3 -> 5e-6"),
    cues="nose radius",
    context="turning, turned, operation, surface roughness|finish, cutting",
)

CASTING = topic(
    "solidification of a casting",
    GROOVER + ", Chvorinov's rule",
    Variable("t", "solidification time", "s", "time, solidification, freezing time, how long"),
    Variable(
        "B", "mould constant", "s/m^2", "solidification constant, constant", symbols="C_m C k"
    ),
    Variable("M", "casting modulus", "m", "modulus"),
    Variable("V", "volume", "m^3"),
    Variable("A", "surface area", "m^2", "area"),
    Variable("a", "side", "m", "edge, cube"),
    Variable("d", "diameter", "m"),
    Variable("h", "height", "m", "length"),
    choice(
        "shape",
        Case("cube", "cube, cubical, cubic"),
        Case("sphere", "sphere"),
        Case("cylinder", "cylinder"),
    ),
    Formula("modulus of a casting", "M = V/A", "V=1e-3, A=0.05 -> 0.02"),
    Formula("modulus of a cube", "M = a/6", "a=0.12 -> 0.02", "cube"),
    Formula("modulus of a sphere", "M = d/6", "d=0.12 -> 0.02", "sphere"),
    Formula("modulus of a cylinder", "M = d*h/(2*d + 4*h)", "d=0.12, h=0.12 -> 0.02", "cylinder"),
    Formula("Chvorinov's rule", "t = B*M^2", "B=2e6, M=0.01 -> 200"),
    cues="solidification, chvorinov",
    context="casting, sand, mould, shaped, riser",
)

ROLLING_MILL = topic(
    "flat rolling",
    GROOVER + ", rolling",
    FRICTION,
    Variable("h_1", "initial thickness", "m", "thickness, from, inlet thickness", Trait.IN_ORDER),
    Variable("h_2", "final thickness", "m", "thickness, to, outlet thickness", Trait.IN_ORDER),
    Variable("R", "roll radius", "m", "radius"),
    Variable("draft", "draft", "m", "decrease, thickness decrease, draught"),
    Variable("L", "contact length", "m", "arc length, length arc contact, projected length"),
    Variable("alpha", "angle of bite", "rad", "bite"),
    Formula("draft", "draft = h_1 - h_2", "h_1=0.025, h_2=0.02 -> 0.005"),
    Formula("length of contact", "L = sqrt(R*draft)", "R=0.2, draft=0.002 -> 0.02"),
    Formula("angle of bite", "alpha = acos(1 - draft/(2*R))", "draft=0.004, R=0.2 -> 0.14154"),
    Formula("greatest draft", "draft = mu^2*R", "mu=0.1, R=0.3 -> 0.003"),
    cues="rolls|rolling & strip|slab|plate|sheet|draft",
    context="two high, operation, cold, hot, decrease",
    requires=("h_1 > h_2",),
)

TOPICS = (
    TURNING,
    DRILLING,
    MILLING,
    TOOL_LIFE,
    ORTHOGONAL,
    ROUGHNESS,
    CASTING,
    ROLLING_MILL,
)
