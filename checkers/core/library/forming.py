"""Welding, pouring, drawing and measuring."""

from checkers.core.declare import Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import GRAVITY, GROOVER

WELDING = topic(
    "heat of welding",
    GROOVER + ", welding processes",
    Variable("V", "voltage", "V", "arc voltage"),
    Variable("I", "current", "A", "welding current"),
    Variable("v", "travel speed", "m/s", "speed, welding speed"),
    Variable(
        "eta", "efficiency", "", "heat transfer efficiency, arc|thermal efficiency", default=1
    ),
    Variable("H", "heat input", "J/m", "heat input per unit length, net heat input"),
    Variable("R", "resistance", "Ω", "contact|effective resistance"),
    Variable("t", "time", "s", "*"),
    Variable("Q", "heat generated", "J", "heat, energy"),
    Formula("heat input of an arc", "H = eta*V*I/v", "eta=0.8, V=25, I=200, v=0.005 -> 8e5"),
    Formula("heat of a resistance weld", "Q = I^2*R*t", "I=1e4, R=1e-4, t=0.2 -> 2000"),
    cues="weld & current|arc|voltage",
    context="spot, arc, resistance, sheets, two sheets",
)

SPRUE = topic(
    "pouring of a mould",
    GROOVER + ", pouring",
    GRAVITY,
    Variable("h", "height of the sprue", "m", "height, head, length, sprue"),
    Variable("A", "area", "m^2", "base|gate|choke area, cross section area"),
    Variable("v", "velocity", "m/s"),
    Variable("Q", "flow rate", "m^3/s", "volume flow rate"),
    Variable("V", "volume", "m^3", "cavity"),
    Variable("t", "filling time", "s", "time, time fill, how long, pouring time"),
    Formula("speed at the foot of the sprue", "v = sqrt(2*g*h)", "g=10, h=0.2 -> 2"),
    Formula("flow into the mould", "Q = A*v", "A=2e-4, v=2 -> 4e-4"),
    Formula("time to fill", "t = V/Q", "V=2e-3, Q=4e-4 -> 5"),
    cues="sprue",
    context="mould, molten, cavity, bottom sprue, top gating|gate, casting",
)

DRAWING = topic(
    "drawing and extrusion",
    GROOVER + ", bulk deformation",
    Variable("d_1", "initial diameter", "m", "diameter, from, billet", Trait.IN_ORDER),
    Variable("d_2", "final diameter", "m", "diameter, to", Trait.IN_ORDER),
    Variable("Y", "flow stress", "Pa", "mean flow stress, yield stress|strength"),
    Variable("ratio", "extrusion ratio", ""),
    Variable("reduction", "reduction in area", "", "percent decrease area"),
    Variable("eps", "true strain", ""),
    Variable("sigma", "drawing stress", "Pa", "extrusion|ram pressure"),
    Variable("F", "force", "N", "drawing|extrusion|ram force"),
    choice("process", Case("extrusion", "extruded, extrusion"), Case("drawing", "drawing, drawn")),
    Formula("ratio of the areas", "ratio = (d_1/d_2)^2", "d_1=0.1, d_2=0.05 -> 4"),
    Formula("reduction in area", "reduction = 1 - 1/ratio", "ratio=4 -> 0.75"),
    Formula("true strain", "eps = ln(ratio)", "ratio=4 -> 1.3863"),
    Formula("ideal stress of forming", "sigma = Y*eps", "Y=2e8, eps=0.5 -> 1e8"),
    Formula("drawing force", "F = sigma*pi*d_2^2/4", "sigma=1e8, d_2=0.01 -> 7854", "drawing"),
    Formula("extrusion force", "F = sigma*pi*d_1^2/4", "sigma=1e8, d_1=0.1 -> 785398", "extrusion"),
    cues="extruded, extrusion, wire drawn|drawing & die|from",
    context="billet, die, decrease, frictionless",
    requires=("d_1 > d_2",),
)

CUP = topic(
    "blank for a drawn cup",
    GROOVER + ", sheet metal drawing",
    Variable("d", "cup diameter", "m", "diameter"),
    Variable("h", "height", "m", "depth"),
    Variable("D", "blank diameter", "m", "blank size"),
    Formula("blank of equal area", "D = sqrt(d^2 + 4*d*h)", "d=0.05, h=0.1 -> 0.15"),
    cues="cup & blank",
    context="deep, sheet, thin",
)

SINE_BAR = topic(
    "sine bar and taper",
    GROOVER + ", measurement and inspection",
    Variable("L", "length", "m", "sine bar, centre distance, over"),
    Variable("h", "height of the gauge blocks", "m", "height, slip|gauge, stack"),
    Variable("theta", "angle", "rad"),
    Variable("D", "larger diameter", "m", "diameter, large|major diameter, from"),
    Variable("d", "smaller diameter", "m", "diameter, small|minor diameter, to"),
    Variable(
        "alpha",
        "half angle of the taper",
        "rad",
        "compound rest angle, swivel angle, semi taper angle, half taper angle",
    ),
    Formula("sine bar", "h = L*sin(theta)", "L=0.2, theta=30*deg -> 0.1"),
    Formula(
        "half angle of a taper",
        "alpha = atan((D - d)/(2*L))",
        "D=0.05, d=0.03, L=0.1 -> 5.7106*deg",
    ),
    cues="sine bar, taper & turned|turning|lathe",
    context="gauge, slip",
    requires=("D > d",),
)

TOPICS = (
    WELDING,
    SPRUE,
    DRAWING,
    CUP,
    SINE_BAR,
)
