"""Conduction of heat."""

from checkers.core.declare import Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import INCROPERA, LENGTH

CONDUCTIVITY = Variable("k", "thermal conductivity", "W/(m*K)", "conductivity", symbols="K λ")

FILM = Variable(
    "h",
    "heat transfer coefficient",
    "W/(m^2*K)",
    "convection coefficient, convection heat transfer coefficient, film|surface coefficient",
)

HEAT_RATE = Variable(
    "Q",
    "rate of heat transfer",
    "W",
    "heat transfer|loss|flow|conduction|dissipate, heat, "
    "rate heat loss|flow|conduction|dissipate|gain, power, dissipate, loss",
    symbols="q",
)

FLUX = Variable(
    "q",
    "heat flux",
    "W/m^2",
    "flux, heat transfer|loss|flow per unit area, "
    "rate heat transfer|loss|flow per unit area, heat transfer|loss|flow per square metre, "
    "rate heat transfer|loss|flow per square metre, heat loss|transfer|flow",
)

AREA = Variable("A", "area", "m^2", "surface area, cross section area, heat transfer area")

DIFFERENCE = topic(
    "temperature difference",
    INCROPERA,
    Variable(
        "T_1",
        "first temperature",
        "K",
        "temperature, surface|face|wall temperature, *",
        Trait.IN_ORDER,
    ),
    Variable(
        "T_2",
        "second temperature",
        "K",
        "temperature, surface|face|air|ambient|fluid temperature, *",
        Trait.IN_ORDER,
    ),
    Variable(
        "dT",
        "temperature difference",
        "dK",
        "temperature decrease, differ, differ by",
        symbols="ΔT",
    ),
    Formula("temperature difference", "dT = abs(T_1 - T_2)", "T_1=400, T_2=300 -> 100"),
    context="inner surface|face, outer surface|face, inner outer, two faces|surfaces|sides, hot, "
    "cold, other face|side, state, one dimensional, conduction, transfer, opposite",
)

WALL = topic(
    "conduction through a wall",
    INCROPERA + ", one-dimensional steady conduction",
    DIFFERENCE,
    CONDUCTIVITY,
    HEAT_RATE,
    FLUX,
    AREA,
    Variable("L", "thickness", "m", "", Trait.UP),
    Variable("a", "height", "m", "by1, length"),
    Variable("b", "width", "m", "by2"),
    Variable("R", "thermal resistance", "K/W", "resistance"),
    Formula("area of the wall", "A = a*b", "a=3, b=4 -> 12"),
    Formula("Fourier's law", "q = k*dT/L", "k=0.8, dT=25, L=0.2 -> 100"),
    Formula("heat through the wall", "Q = q*A", "q=100, A=12 -> 1200"),
    Formula("resistance of a wall", "R = L/(k*A)", "L=0.2, k=0.8, A=5 -> 0.05"),
    excludes="air, fluid, water, gas, ambient, room",
    evident=True,
    cues="conductivity & wall|slab|plate|window|pane|sheet|layer, heat & wall|slab|window|pane",
    context="furnace, oven, window, pane, slab, plate, sheet, layer, insulation, insulating, "
    "fourier, flat, plane wall, pane, panel, heat leaks|escapes",
)

LAYERS = topic(
    "wall of several layers",
    INCROPERA + ", the composite wall",
    DIFFERENCE,
    HEAT_RATE,
    FLUX,
    AREA,
    *(
        Variable(
            f"L_{i}",
            f"thickness of layer {i}",
            "m",
            "thickness, *",
            Trait.IN_ORDER,
            default=None if i == 1 else 0,
        )
        for i in (1, 2, 3)
    ),
    *(
        Variable(
            f"k_{i}",
            f"conductivity of layer {i}",
            "W/(m*K)",
            "conductivity, thermal conductivity, *",
            Trait.IN_ORDER,
            symbols="k",
        )
        for i in (1, 2, 3)
    ),
    *(
        Variable(
            f"h_{i}",
            f"{side} heat transfer coefficient",
            "W/(m^2*K)",
            FILM.words + ", heat transfer coefficient, *",
            Trait.IN_ORDER | Trait.ESSENTIAL,
            symbols="h",
        )
        for i, side in ((1, "inner"), (2, "outer"))
    ),
    Variable("R_wall", "resistance of unit area of the layers", "m^2*K/W"),
    Variable("U", "overall heat transfer coefficient", "W/(m^2*K)", "overall coefficient"),
    choice(
        "layers",
        Case("three layers", "three layers", "k_3"),
        Case("two layers", "two layers", "k_2"),
        Case("one layer"),
        unstated="one layer",
    ),
    choice(
        "surface films",
        Case("with films", "", "h_1 h_2"),
        Case("between surfaces"),
        unstated="between surfaces",
    ),
    Formula(
        "resistance of one layer",
        "R_wall = L_1/k_1",
        "L_1=0.2, k_1=0.8 -> 0.25",
        "one layer & with films",
    ),
    Formula(
        "two layers in series",
        "R_wall = L_1/k_1 + L_2/k_2",
        "L_1=0.2, k_1=0.8, L_2=0.05, k_2=0.1 -> 0.75",
        "two layers",
    ),
    Formula(
        "three layers in series",
        "R_wall = L_1/k_1 + L_2/k_2 + L_3/k_3",
        "L_1=0.2, k_1=0.8, L_2=0.05, k_2=0.1, L_3=0.1, k_3=0.4 -> 1",
        "three layers",
    ),
    Formula("conductance of the layers", "U = 1/R_wall", "R_wall=0.5 -> 2", "between surfaces"),
    Formula(
        "overall coefficient",
        "U = 1/(1/h_1 + R_wall + 1/h_2)",
        "h_1=10, R_wall=0.35, h_2=20 -> 2",
        "with films",
    ),
    Formula("flux through the layers", "q = U*dT", "U=2, dT=30 -> 60"),
    Formula("heat through the layers", "Q = q*A", "q=60, A=10 -> 600"),
    evident=True,
    cues="wall|slab & composite|layers|insulation|overall",
    context="furnace, oven, layer, insulation, insulating, firebrick, plaster, series, backed, "
    "followed, lined, covered, perfect contact, inner, outer, first, second",
    drawn=True,
)

SHELLS = topic(
    "conduction through a pipe or sphere",
    INCROPERA + ", radial systems",
    DIFFERENCE,
    CONDUCTIVITY,
    HEAT_RATE,
    LENGTH,
    Variable("d_i", "inner diameter", "m", "inner, bore, diameter", symbols="r_1 r_i"),
    Variable("d_o", "outer diameter", "m", "outer, diameter", symbols="r_2 r_o"),
    Variable(
        "q_l",
        "heat loss per unit length",
        "W/m",
        "heat loss|transfer|flow, rate heat loss|transfer|flow, "
        "heat loss|transfer|flow per metre|unit length, "
        "rate heat loss|transfer|flow per metre|unit length, heat loss|transfer per metre, "
        "rate heat loss|transfer per metre",
    ),
    Variable("R", "thermal resistance", "K/W", "resistance"),
    choice("shape", Case("sphere", "sphere"), Case("cylinder", "cylinder, pipe, tube")),
    Formula(
        "conduction through a pipe wall",
        "q_l = 2*pi*k*dT/ln(d_o/d_i)",
        "k=0.1, dT=100, d_o=0.2, d_i=0.1 -> 90.647",
        "cylinder",
    ),
    Formula(
        "resistance of a pipe wall",
        "R = ln(d_o/d_i)/(2*pi*k*L)",
        "d_o=0.2, d_i=0.1, k=0.1, L=2 -> 0.55159",
        "cylinder",
    ),
    Formula(
        "resistance of a hollow sphere",
        "R = (1/d_i - 1/d_o)/(2*pi*k)",
        "d_i=0.1, d_o=0.2, k=0.5 -> 1.59155",
        "sphere",
    ),
    Formula("heat through a shell", "Q = dT/R", "dT=100, R=0.5 -> 200"),
    Variable("t", "thickness", "m", "insulation, lagging, insulation|wall thickness"),
    Variable(
        "d_p",
        "outside diameter of the lagged pipe",
        "m",
        "pipe outer diameter, pipe diameter, outer diameter, diameter",
    ),
    choice(
        "what conducts",
        Case("lagging", "lagged, lagging, insulation, insulated"),
        Case("bare wall"),
        unstated="bare wall",
    ),
    Formula("bore of the lagging", "d_i = d_p", "d_p=0.1 -> 0.1", "lagging"),
    Formula("outside of the shell", "d_o = d_i + 2*t", "d_i=0.1, t=0.02 -> 0.14"),
    excludes="air, fluid, ambient, room",
    evident=True,
    cues="conductivity & pipe|cylinder|tube|sphere, "
    "heat & pipe|sphere & insulation|lagged|lagging|wall, hollow sphere|cylinder & heat",
    context="hollow, shell, wall, steam, radial, thick, covered, layer",
    requires=("d_o > d_i",),
)

CRITICAL_RADIUS = topic(
    "critical radius of insulation",
    INCROPERA + ", radial systems",
    CONDUCTIVITY,
    FILM.also("outer heat transfer coefficient"),
    Variable("r_c", "critical radius", "m", "critical insulation radius"),
    Variable("r", "radius", "m", "outer radius"),
    Variable("t", "critical thickness", "m"),
    choice(
        "shape", Case("sphere", "sphere"), Case("cylinder", "cylinder, pipe, tube, wire, cable")
    ),
    Formula("critical radius of a cylinder", "r_c = k/h", "k=0.1, h=10 -> 0.01", "cylinder"),
    Formula("critical radius of a sphere", "r_c = 2*k/h", "k=0.1, h=10 -> 0.02", "sphere"),
    Formula("critical thickness", "t = r_c - r", "r_c=0.01, r=0.002 -> 0.008"),
    cues="critical radius|thickness",
    context="insulation, insulated, insulating, covered, coated, air, ambient, surrounding, "
    "exposed, steam, sheath, outer",
)

TOPICS = (
    WALL,
    LAYERS,
    SHELLS,
    CRITICAL_RADIUS,
)
