"""Steam, vapour cycles, entropy and moist air."""

from checkers.core.declare import Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import CENGEL, INCROPERA, MASS, SPEED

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
        "entropy generation|production, entropy change|increase universe, "
        "total|net entropy change|increase",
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
)
