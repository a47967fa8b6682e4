"""Steam, moist air, channels, boundary layers, welding and forming."""

from checkers.core.declare import Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import (
    CENGEL,
    DENSITY,
    FLUID,
    GRAVITY,
    GROOVER,
    INCROPERA,
    MASS,
    POWER,
    SPEED,
    VISCOSITY,
    WHITE,
)

WET_STEAM = topic(
    "wet steam",
    CENGEL + ", properties of pure substances",
    Variable("x", "dryness fraction", "", "quality, dry, dryness"),
    Variable("p", "pressure", "Pa"),
    *(
        variable
        for letter, name, unit in (
            ("h", "enthalpy", "J/kg"),
            ("s", "entropy", "J/(kg*K)"),
            ("v", "volume", "m^3/kg"),
        )
        for variable in (
            Variable(letter, f"specific {name}", unit, name),
            Variable(
                f"{letter}_f",
                f"{name} of the saturated liquid",
                unit,
                f"liquid|water {name}, sensible heat",
                default=0 if letter == "v" else None,
            ),
            Variable(
                f"{letter}_g",
                f"{name} of the saturated vapour",
                unit,
                f"{name} dry saturated steam",
            ),
            Variable(
                f"{letter}_fg",
                f"{name} of evaporation",
                unit,
                f"latent heat, {name} vaporisation|vaporization",
            ),
        )
    ),
    *(
        formula
        for letter, name in (("h", "enthalpy"), ("s", "entropy"), ("v", "volume"))
        for formula in (
            Formula(
                f"{name} of evaporation",
                f"{letter}_fg = {letter}_g - {letter}_f",
                f"{letter}_g=2700, {letter}_f=700 -> 2000",
            ),
            Formula(
                f"{name} of wet steam",
                f"{letter} = {letter}_f + x*{letter}_fg",
                f"{letter}_f=700, x=0.9, {letter}_fg=2000 -> 2500",
            ),
        )
    ),
    Variable("m_v", "mass of vapour", "kg", "dry steam, vapour, steam"),
    Variable("m_l", "mass of liquid", "kg", "water, liquid, moisture"),
    Formula("dryness fraction", "x = m_v/(m_v + m_l)", "m_v=9, m_l=1 -> 0.9"),
    evident=True,
    cues="dryness, wet steam, quality & steam|vapour|refrigerant",
    context="wet, saturated, mixture, refrigerant, suspension, vapour",
    requires=("x <= 1",),
)

_ENTHALPY = "J/kg"
VAPOUR_COMPRESSION = topic(
    "vapour-compression cycle",
    CENGEL + ", refrigeration cycles",
    Variable(
        "h_1",
        "enthalpy at the compressor inlet",
        _ENTHALPY,
        "inlet compressor, outlet evaporator, before compression, suction",
    ),
    Variable(
        "h_2",
        "enthalpy at the compressor outlet",
        _ENTHALPY,
        "outlet|discharge compressor, inlet condenser, after compression",
    ),
    Variable(
        "h_3",
        "enthalpy at the condenser outlet",
        _ENTHALPY,
        "outlet condenser, inlet evaporator, after throttling|condensation",
        symbols="h_4",
    ),
    Variable("q", "refrigerating effect", _ENTHALPY, "refrigeration effect"),
    Variable("COP", "coefficient of performance", "", "cop"),
    Variable("flow", "mass flow rate", "kg/s", "flow rate"),
    Variable("Q", "refrigerating capacity", "W", "cooling|refrigeration capacity|force, capacity"),
    Variable("P", "compressor power", "W", "power"),
    Formula("refrigerating effect", "q = h_1 - h_3", "h_1=4e5, h_3=2.5e5 -> 1.5e5"),
    Formula("performance of the cycle", "COP = q/(h_2 - h_1)", "q=1.5e5, h_2=4.3e5, h_1=4e5 -> 5"),
    Formula("capacity of the plant", "Q = flow*q", "flow=0.1, q=1.5e5 -> 15000"),
    Formula("power of the compressor", "P = Q/COP", "Q=15e3, COP=5 -> 3000"),
    cues="vapour compression, refrigerant & enthalpy|effect",
    context="refrigerator, refrigeration, refrigerant, cycle, enthalpy, specific enthalpy",
)

RANKINE_CYCLE = topic(
    "Rankine cycle",
    CENGEL + ", vapour power cycles",
    Variable("h_1", "enthalpy at the turbine inlet", _ENTHALPY, "inlet turbine, outlet boiler"),
    Variable(
        "h_2",
        "enthalpy at the turbine outlet",
        _ENTHALPY,
        "outlet|exhaust turbine, inlet condenser",
    ),
    Variable(
        "h_3",
        "enthalpy of the condensate",
        _ENTHALPY,
        "outlet condenser, condensate, inlet pump, feed water, feedwater",
    ),
    Variable("w_p", "pump work", _ENTHALPY, "", default=0),
    Variable("w_t", "turbine work", _ENTHALPY),
    Variable("q", "heat supplied", _ENTHALPY, "heat added|input"),
    Variable("eta", "efficiency", "", "thermal|cycle efficiency"),
    Formula("turbine work", "w_t = h_1 - h_2", "h_1=3.2e6, h_2=2.2e6 -> 1e6"),
    Formula("heat supplied", "q = h_1 - h_3 - w_p", "h_1=3.2e6, h_3=1.9e5, w_p=1e4 -> 3e6"),
    Formula("Rankine efficiency", "eta = (w_t - w_p)/q", "w_t=1e6, w_p=1e4, q=3e6 -> 0.33"),
    cues="rankine cycle",
    context="enthalpy, specific enthalpy, power plant",
)

ISENTROPIC_EFFICIENCY = topic(
    "isentropic efficiency",
    CENGEL + ", isentropic efficiencies",
    Variable("T_1", "inlet temperature", "K", "from, temperature, inlet, *"),
    Variable(
        "T_2", "outlet temperature", "K", "actual outlet temperature, outlet, delivery temperature"
    ),
    Variable("T_s", "isentropic outlet temperature", "K", "ideal outlet temperature"),
    Variable("r_p", "pressure ratio", "", "", Trait.EITHER_WAY),
    Variable("gamma", "ratio of specific heats", "", "", symbols="k", default=1.4),
    Variable("eta", "isentropic efficiency", "", "efficiency"),
    choice("machine", Case("compressor", "compressor, compressed"), Case("turbine", "turbine")),
    Formula(
        "ideal delivery temperature",
        "T_s = T_1*r_p^(1 - 1/gamma)",
        "T_1=300, r_p=8, gamma=1.4 -> 543.43",
        "compressor",
    ),
    Formula(
        "ideal exhaust temperature",
        "T_s = T_1*r_p^(1/gamma - 1)",
        "T_1=1000, r_p=8, gamma=1.4 -> 552.04",
        "turbine",
    ),
    Formula(
        "efficiency of a compressor",
        "eta = (T_s - T_1)/(T_2 - T_1)",
        "T_s=500, T_1=300, T_2=550 -> 0.8",
        "compressor",
    ),
    Formula(
        "efficiency of a turbine",
        "eta = (T_1 - T_2)/(T_1 - T_s)",
        "T_1=1000, T_2=640, T_s=600 -> 0.9",
        "turbine",
    ),
    cues="isentropic efficiency",
    context="expansion",
)

RESERVOIRS = topic(
    "heat passing between reservoirs",
    CENGEL + ", entropy",
    Variable("Q", "heat", "J", "heat transfer, *"),
    Variable(
        "T_1", "temperature of the source", "K", "from, source, temperature, *", Trait.IN_ORDER
    ),
    Variable(
        "T_2",
        "temperature of the sink",
        "K",
        "to, sink, surroundings, ambient, environment, atmosphere, *",
        Trait.IN_ORDER,
    ),
    Variable(
        "S_gen",
        "entropy generated",
        "J/K",
        "entropy generation|production, entropy change|increase universe, total|net entropy change|increase",
    ),
    Variable("X", "available energy", "J", "exergy, availability, maximum work"),
    Variable("U", "unavailable energy", "J"),
    Formula("entropy generated", "S_gen = Q*(1/T_2 - 1/T_1)", "Q=6e5, T_2=300, T_1=600 -> 1000"),
    Formula("available energy", "X = Q*(1 - T_2/T_1)", "Q=6e5, T_2=300, T_1=900 -> 4e5"),
    Formula("unavailable energy", "U = Q*T_2/T_1", "Q=6e5, T_2=300, T_1=900 -> 2e5"),
    cues="entropy & reservoir|source, available|unavailable energy, exergy",
    context="reservoir, transferred, thermal, hot, cold, another",
)

LATENT = topic(
    "change of phase",
    CENGEL + ", phase change",
    MASS,
    Variable(
        "L", "latent heat", "J/kg", "latent heat fusion|vaporisation|vaporization|evaporation"
    ),
    Variable("Q", "heat", "J", "energy"),
    Variable("T", "temperature", "K"),
    Variable("dS", "change in entropy", "J/K", "increase entropy"),
    Formula("latent heat", "Q = m*L", "m=2, L=3.35e5 -> 6.7e5"),
    Formula("entropy of a change of phase", "dS = Q/T", "Q=5.46e5, T=273 -> 2000"),
    cues="latent heat",
    context="melt, ice, boil, evaporate, vaporise, vaporize, saturated",
)

MOIST_AIR = topic(
    "moist air",
    CENGEL + ", gas-vapour mixtures",
    Variable(
        "p", "total pressure", "Pa", "pressure, barometric|atmospheric pressure", default=101325
    ),
    Variable("p_v", "partial pressure of the vapour", "Pa", "vapour pressure, partial pressure"),
    Variable("p_s", "saturation pressure", "Pa", "saturation vapour pressure"),
    Variable("phi", "relative humidity", ""),
    Variable("w", "humidity ratio", "", "specific humidity, moisture content"),
    Variable("T", "temperature", "K", "dry bulb temperature"),
    Formula("relative humidity", "phi = p_v/p_s", "p_v=2e3, p_s=4e3 -> 0.5"),
    Formula("humidity ratio", "w = 0.622*p_v/(p - p_v)", "p_v=2e3, p=1.02e5 -> 0.01244"),
    cues="humidity",
    context="moist, atmospheric, dry air, vapour",
)

INDICATOR = topic(
    "indicated power",
    "Ganesan, Internal Combustion Engines",
    SPEED,
    Variable(
        "p",
        "mean effective pressure",
        "Pa",
        "mep, imep, bmep, indicated|brake mean effective pressure",
    ),
    Variable("bore", "bore", "m", "diameter"),
    Variable("stroke", "stroke", "m", "stroke length"),
    Variable("V_s", "swept volume", "m^3", "displacement, capacity"),
    Variable("z", "number of cylinders", "", "cylinders", Trait.WHOLE, default=1),
    Variable("P", "power", "W", "indicated|brake power"),
    Variable("revs", "revolutions to a cycle", ""),
    choice("cycle", Case("four-stroke", "four stroke"), Case("two-stroke", "two stroke")),
    Formula("four-stroke cycle", "revs = 2", " -> 2", "four-stroke"),
    Formula("two-stroke cycle", "revs = 1", " -> 1", "two-stroke"),
    Formula(
        "swept volume of the engine",
        "V_s = z*pi*bore^2*stroke/4",
        "z=4, bore=0.1, stroke=0.1 -> 3.1416e-3",
    ),
    Formula(
        "power from the mean effective pressure",
        "P = p*V_s*omega/(2*pi*revs)",
        "p=8e5, V_s=0.002, omega=100*pi, revs=2 -> 4e4",
    ),
    cues="mean effective pressure & stroke",
)

GENERATION = topic(
    "heat generated in a solid",
    INCROPERA + ", conduction with energy generation",
    Variable("q", "rate of generation", "W/m^3", "generation, generates, heat generation"),
    Variable("k", "thermal conductivity", "W/(m*K)", "conductivity"),
    Variable("L", "thickness", "m"),
    Variable("d", "diameter", "m"),
    Variable("T_s", "surface temperature", "K", "surface|faces, *"),
    Variable(
        "T_0", "maximum temperature", "K", "centre temperature, centre line|plane temperature"
    ),
    Variable("dT", "temperature difference", "dK", "temperature increase"),
    choice(
        "shape",
        Case("slab", "wall|slab|plate & both"),
        Case("cylinder", "cylinder, wire, rod"),
        Case("sphere", "sphere"),
    ),
    Formula(
        "rise in a slab cooled on both faces",
        "dT = q*L^2/(8*k)",
        "q=1e6, L=0.04, k=20 -> 10",
        "slab",
    ),
    Formula("rise in a cylinder", "dT = q*d^2/(16*k)", "q=1e6, d=0.04, k=20 -> 5", "cylinder"),
    Formula("rise in a sphere", "dT = q*d^2/(24*k)", "q=1.2e6, d=0.04, k=20 -> 4", "sphere"),
    Formula("temperature at the centre", "T_0 = T_s + dT", "T_s=350, dT=10 -> 360"),
    cues="heat generation|generated|generates & temperature",
    context="volume, inner, solid, both faces|sides",
)

MANOMETER = topic(
    "manometer",
    WHITE + ", manometry",
    GRAVITY,
    Variable("h", "reading", "m", "difference, deflection, difference level, level, height, head"),
    Variable(
        "SG_m",
        "specific gravity of the gauge liquid",
        "",
        "specific gravity",
        of="mercury, manometer",
    ),
    Variable("SG", "specific gravity of the fluid", "", "specific gravity", of="oil, liquid"),
    Variable("dp", "pressure difference", "Pa", "pressure decrease"),
    Variable("H", "difference of head", "m", "difference pressure head"),
    choice("gauge liquid", Case("mercury", "mercury")),
    choice(
        "fluid", Case("other liquid", "", "SG"), Case("water", "water"), Case("gas", "air, gas")
    ),
    Formula("mercury", "SG_m = 13.6", " -> 13.6", "mercury"),
    Formula("water", "SG = 1", " -> 1", "water"),
    Formula("a gas", "SG = 0", " -> 0", "gas"),
    Formula(
        "differential manometer",
        "dp = (SG_m - SG)*rho_water*g*h",
        "SG_m=13.6, SG=1, g=10, h=0.1 -> 12600",
    ),
    Formula("difference of head", "H = h*(SG_m/SG - 1)", "h=0.1, SG_m=13.6, SG=0.8 -> 1.6"),
    cues="manometer",
    context="differential, tube, two points|pipes|sections|tappings, same level, between, orifice, venturi",
    drawn=True,
)

FLOATING = topic(
    "floating block",
    WHITE + ", buoyancy and stability",
    Variable(
        "SG",
        "specific gravity of the body",
        "",
        "specific gravity, relative density",
        Trait.IN_ORDER,
    ),
    Variable(
        "SG_l",
        "specific gravity of the liquid",
        "",
        "specific gravity, relative density",
        Trait.IN_ORDER,
        default=1,
    ),
    Variable("rho", "density of the body", "kg/m^3", "density", Trait.IN_ORDER),
    Variable("rho_l", "density of the liquid", "kg/m^3", "density", Trait.IN_ORDER),
    Variable(
        "share",
        "fraction submerged",
        "",
        "percent submerged, fraction|percent volume submerged|below|immersed, submerged",
    ),
    Variable(
        "above", "fraction above the surface", "", "percent above, fraction|percent volume above"
    ),
    Variable("h", "height", "m", "depth, side, thickness"),
    Variable("draught", "draught", "m", "draft, depth immersion|submergence, submerged depth"),
    Formula("specific gravity of the body", "SG = rho/rho_water", "rho=600 -> 0.6"),
    Formula("specific gravity of the liquid", "SG_l = rho_l/rho_water", "rho_l=1025 -> 1.025"),
    Formula("law of flotation", "share = SG/SG_l", "SG=0.6, SG_l=0.8 -> 0.75"),
    Formula("part above the surface", "above = 1 - share", "share=0.9 -> 0.1"),
    Formula("draught of a prism", "draught = share*h", "share=0.6, h=0.5 -> 0.3"),
    cues="floats & water",
    context="iceberg, ice, cube, upright, fresh",
    requires=("share <= 1",),
)

STOKES = topic(
    "sphere settling in a viscous fluid",
    WHITE + ", creeping flow",
    GRAVITY,
    VISCOSITY,
    Variable("d", "diameter", "m"),
    Variable(
        "rho_s",
        "density of the sphere",
        "kg/m^3",
        "density",
        of="sphere, ball, particle, steel, sand",
    ),
    Variable(
        "rho",
        "density of the fluid",
        "kg/m^3",
        "density",
        of="oil, water, fluid, liquid, air, glycerine",
    ),
    Variable("v", "terminal velocity", "m/s", "speed, settling speed"),
    Variable("F", "drag", "N", "drag force"),
    Formula(
        "terminal velocity",
        "v = (rho_s - rho)*g*d^2/(18*mu)",
        "rho_s=7800, rho=900, g=10, d=0.003, mu=1.5 -> 0.023",
    ),
    Formula("Stokes's law", "F = 3*pi*mu*d*v", "mu=1, d=0.01, v=0.1 -> 0.0094248"),
    cues="stokes, terminal|settling speed",
    context="fall, settles, sphere",
)

BOUNDARY_LAYER = topic(
    "laminar boundary layer",
    WHITE + ", the flat-plate boundary layer",
    DENSITY,
    VISCOSITY,
    Variable("U", "velocity", "m/s", "free stream speed"),
    Variable("x", "distance from the leading edge", "m", "from leading edge, length"),
    Variable("nu", "kinematic viscosity", "m^2/s", "viscosity"),
    Variable("Re", "Reynolds number", "", "local|critical reynolds number"),
    Variable("delta", "boundary layer thickness", "m"),
    Formula("kinematic viscosity", "nu = mu/rho", "mu=0.09, rho=900 -> 1e-4"),
    Formula("Reynolds number on a plate", "Re = U*x/nu", "U=3, x=0.5, nu=1.5e-5 -> 1e5"),
    Formula(
        "Blasius thickness", "delta = 5*x/sqrt(Re)", "x=0.5, Re=2.5e5 -> 0.005", valid="Re <= 5e5"
    ),
    cues="boundary layer, leading edge, flat plate & reynolds",
    context="laminar, blasius, flat, smooth, thin, parallel, trailing edge",
)

CHANNEL = topic(
    "rectangular channel",
    WHITE + ", open-channel flow",
    GRAVITY,
    Variable("b", "width", "m"),
    Variable("y", "depth", "m", "flow depth, upstream depth, depth before"),
    Variable("v", "velocity", "m/s", "mean speed"),
    Variable("Q", "discharge", "m^3/s", "flow rate, flow"),
    Variable("q", "discharge per unit width", "m^2/s"),
    Variable("Fr", "Froude number", "", "froude, upstream froude number"),
    Variable("y_c", "critical depth", "m"),
    Variable("y_2", "depth after the jump", "m", "sequent|conjugate|downstream depth"),
    Variable("S", "bed slope", "", "slope"),
    Variable("n", "Manning's coefficient", "", "manning, roughness coefficient"),
    Variable("E", "specific energy", "m"),
    Formula("discharge per unit width", "q = v*y", "v=2, y=1.5 -> 3"),
    Formula("discharge of a channel", "Q = q*b", "q=3, b=4 -> 12"),
    Formula("Froude number", "Fr = v/sqrt(g*y)", "v=6, g=10, y=0.4 -> 3"),
    Formula("critical depth", "y_c = (q^2/g)^(1/3)", "q=9, g=10.125 -> 2"),
    Formula("hydraulic jump", "y_2 = y*(sqrt(1 + 8*Fr^2) - 1)/2", "y=0.5, Fr=6 -> 4"),
    Formula("specific energy", "E = y + v^2/(2*g)", "y=1, v=2, g=10 -> 1.2"),
    Formula(
        "Manning's formula",
        "v = (b*y/((b + 2*y)*metre))^(2/3)*sqrt(S)*metre/(n*second)",
        "b=4, y=2, S=0.0009, n=0.015 -> 2",
    ),
    cues="channel, flume, hydraulic jump",
    context="rectangular, open",
)

MINOR_LOSS = topic(
    "loss in a fitting",
    WHITE + ", minor losses",
    FLUID,
    Variable("K", "loss coefficient", "", "minor loss coefficient"),
    Variable("v", "velocity", "m/s", "mean speed"),
    Variable("Q", "discharge", "m^3/s", "flow rate"),
    Variable("d", "diameter", "m", "pipe"),
    Variable("h", "head loss", "m"),
    Variable("dp", "pressure drop", "Pa", "pressure loss"),
    Formula("mean velocity", "v = 4*Q/(pi*d^2)", "Q=0.031416, d=0.2 -> 1"),
    Formula("minor loss", "h = K*v^2/(2*g)", "K=5, v=2, g=10 -> 1"),
    Formula("pressure drop", "dp = rho*g*h", "rho=1000, g=10, h=4 -> 4e4"),
    cues="loss coefficient",
    context="bend, elbow, fitting, globe",
)

WATER_HAMMER = topic(
    "water hammer",
    WHITE + ", unsteady flow",
    FLUID,
    Variable("v", "flow velocity", "m/s", "speed, flows"),
    Variable("c", "wave speed", "m/s", "speed sound, celerity, pressure wave speed"),
    Variable("K", "bulk modulus", "Pa"),
    Variable("dp", "pressure rise", "Pa", "water hammer pressure"),
    Formula("speed of sound in a liquid", "c = sqrt(K/rho)", "K=2.25e9, rho=1000 -> 1500"),
    Formula("Joukowsky's equation", "dp = rho*c*v", "rho=1000, c=1400, v=2 -> 2.8e6"),
    cues="hammer, valve & closed|closure|shut & suddenly|instantaneously|instantly, sound & bulk modulus",
    context="rigid, pipeline",
)

AFFINITY = topic(
    "similar pumps",
    WHITE + ", the similarity rules",
    SPEED,
    Variable("D", "impeller diameter", "m", "diameter"),
    Variable("Q", "discharge", "m^3/s", "flow rate, flow, delivers"),
    Variable("H", "head", "m"),
    POWER.also("absorb, draws, consumes"),
    Variable("C_Q", "flow coefficient", ""),
    Variable("C_H", "head coefficient of the pump", "s^2/m"),
    Variable("C_P", "power coefficient of the pump", "kg/m^3"),
    Formula("discharge of similar pumps", "Q = C_Q*omega*D^3", "C_Q=0.1, omega=100, D=0.2 -> 0.08"),
    Formula("head of similar pumps", "H = C_H*omega^2*D^2", "C_H=0.01, omega=100, D=0.2 -> 4"),
    Formula("power of similar pumps", "P = C_P*omega^3*D^5", "C_P=10, omega=100, D=0.2 -> 3200"),
    cues="pump|fan & speed|rpm|affinity|run, pump|fan",
    context="affinity, geometrically similar",
)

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

WEIGHED = topic(
    "body weighed in air and in water",
    WHITE + ", buoyancy",
    GRAVITY,
    Variable("W_a", "weight in air", "N", "weight, air", of="air"),
    Variable("W_w", "weight in water", "N", "weight, water, submerged", of="water, submerged"),
    Variable("SG", "specific gravity", "", "relative density"),
    Variable("V", "volume", "m^3"),
    Variable("rho", "density", "kg/m^3"),
    Formula("specific gravity by weighing", "SG = W_a/(W_a - W_w)", "W_a=500, W_w=400 -> 5"),
    Formula(
        "volume by weighing", "V = (W_a - W_w)/(rho_water*g)", "W_a=500, W_w=400, g=10 -> 0.01"
    ),
    Formula("density", "rho = SG*rho_water", "SG=5 -> 5000"),
    cues="weight & air & water",
    context="casting",
    requires=("W_a > W_w",),
)

TOPICS = (
    WET_STEAM,
    VAPOUR_COMPRESSION,
    RANKINE_CYCLE,
    ISENTROPIC_EFFICIENCY,
    RESERVOIRS,
    LATENT,
    MOIST_AIR,
    INDICATOR,
    GENERATION,
    MANOMETER,
    FLOATING,
    STOKES,
    BOUNDARY_LAYER,
    CHANNEL,
    MINOR_LOSS,
    WATER_HAMMER,
    AFFINITY,
    WELDING,
    SPRUE,
    DRAWING,
    CUP,
    SINE_BAR,
    WEIGHED,
)
