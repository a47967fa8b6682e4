"""Heat engines and refrigerators."""

from checkers.core.declare import Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import CENGEL, SPEED, TORQUE
from checkers.core.library.gases import GAS

_HOT, _COLD = (
    "source, hot, high, higher, upper, receives, furnace",
    "sink, cold, low, lower, reject",
)

_RESERVOIRS = (
    "reservoir, two reservoirs, thermal, temperature limits, cycle, between, surroundings, "
    "atmosphere, ambient, environment"
)

_IDEAL = choice(
    "cycle",
    Case(
        "reversible",
        "carnot, reversible, reversed carnot, ideal, maximum|minimum possible|theoretical, "
        "maximum efficiency|cop, maximum coefficient performance, minimum power|work",
    ),
)

HEAT_ENGINE = topic(
    "heat engine",
    CENGEL + ", the second law",
    _IDEAL,
    Variable("T_H", "source temperature", "K", "temperature, *", of=_HOT, symbols="T_1"),
    Variable("T_L", "sink temperature", "K", "temperature, *", of=_COLD, symbols="T_2 T_C"),
    Variable("eta", "efficiency", "", "thermal efficiency, carnot efficiency"),
    *(
        variable
        for suffix, unit, rate, output in (
            (
                "",
                "J",
                "",
                "work, work done, net work, work output, net work output, produces|delivers",
            ),
            (
                "_rate",
                "W",
                "rate of ",
                "power, power output, net power, net power output, output, "
                "produces|delivers|develops",
            ),
        )
        for variable in (
            Variable(
                f"Q_H{suffix}",
                f"{rate}heat supplied",
                unit,
                "heat supplied|input|added|absorb|received|drawn|taken, "
                "receives|absorb|draws|takes|extracts, heat source",
            ),
            Variable(
                f"Q_L{suffix}",
                f"{rate}heat rejected",
                unit,
                "heat reject, reject, waste heat, heat sink",
            ),
            Variable(f"W{suffix}", f"{rate}work", unit, output),
        )
    ),
    Formula("Carnot efficiency", "eta = 1 - T_L/T_H", "T_L=300, T_H=800 -> 0.625", "reversible"),
    Formula("work of an engine", "W = eta*Q_H", "eta=0.4, Q_H=500 -> 200"),
    Formula("heat rejected by an engine", "Q_L = Q_H - W", "Q_H=500, W=200 -> 300"),
    Formula("power of an engine", "W_rate = eta*Q_H_rate", "eta=0.4, Q_H_rate=5e3 -> 2e3"),
    Formula(
        "rate of heat rejection", "Q_L_rate = Q_H_rate - W_rate", "Q_H_rate=5e3, W_rate=2e3 -> 3e3"
    ),
    evident=True,
    cues="heat engine, carnot & engine|efficiency, engine|plant & thermal efficiency, "
    "engine & source|reservoir",
    context=_RESERVOIRS + ", per cycle, power plant, steam, working between, reservoirs",
    requires=("T_H > T_L",),
    drawn=True,
)

REFRIGERATOR = topic(
    "refrigerator or heat pump",
    CENGEL + ", refrigerators and heat pumps",
    _IDEAL,
    Variable("T_H", "higher temperature", "K", "temperature, *", symbols="T_1"),
    Variable("T_L", "lower temperature", "K", "temperature, *", symbols="T_2 T_C"),
    Variable("COP", "coefficient of performance", "", "cop"),
    *(
        variable
        for suffix, unit, rate, work in (
            ("", "J", "", "work, work input, consumes"),
            (
                "_rate",
                "W",
                "rate of ",
                "power, power input|consumption|consumed, input, compressor power, "
                "consumes|draws, work input",
            ),
        )
        for variable in (
            Variable(
                f"Q_L{suffix}",
                f"{rate}heat removed",
                unit,
                "heat removed|extracted|absorb|drawn|removal, removes|extracts|absorb, "
                "cooling force|capacity|effect, "
                "refrigerating|refrigeration effect|capacity|force, heat leak",
            ),
            Variable(
                f"Q_H{suffix}",
                f"{rate}heat delivered",
                unit,
                "heat delivered|reject|supplied|output, delivers|supplies|reject, "
                "heating force|capacity|effect, heat loss",
            ),
            Variable(f"W{suffix}", f"{rate}work", unit, work),
        )
    ),
    Variable("COP_R", "cooling effect per unit of work", ""),
    choice(
        "purpose",
        Case("heat pump", "heat pump"),
        Case(
            "refrigerator",
            "refrigerator, refrigeration, refrigerating, conditioner, chiller, cold storage|store",
        ),
    ),
    Formula(
        "Carnot refrigerator", "COP_R = T_L/(T_H - T_L)", "T_L=250, T_H=300 -> 5", "reversible"
    ),
    Formula("performance of a refrigerator", "COP = COP_R", "COP_R=4 -> 4", "refrigerator"),
    Formula("performance of a heat pump", "COP = COP_R + 1", "COP_R=4 -> 5", "heat pump"),
    Formula("heat removed", "Q_L = COP_R*W", "COP_R=4, W=100 -> 400"),
    Formula("heat delivered", "Q_H = Q_L + W", "Q_L=400, W=100 -> 500"),
    Formula("rate of heat removal", "Q_L_rate = COP_R*W_rate", "COP_R=4, W_rate=1e3 -> 4e3"),
    Formula(
        "rate of heat delivery", "Q_H_rate = Q_L_rate + W_rate", "Q_L_rate=4e3, W_rate=1e3 -> 5e3"
    ),
    Variable(
        "tons",
        "capacity in tons of refrigeration",
        "",
        "tons refrigeration, tonnes refrigeration, tr, ton",
    ),
    Formula("ton of refrigeration", "Q_L_rate = 3517*watt*tons", "tons=2 -> 7034"),
    cues="refrigerator, refrigeration, refrigerating, heat pump, conditioner, chiller",
    context=_RESERVOIRS
    + ", room, space, compartment, cabinet, chamber, kitchen, interior, outer, inner, "
    "outdoor, indoor, air, cold, hot, warm, evaporator, condenser, source, sink, winter, "
    "reject heat",
    requires=("T_H > T_L",),
    drawn=True,
)

AIR_CYCLE = topic(
    "air-standard cycle",
    CENGEL + ", gas power cycles",
    GAS,
    Variable("r", "compression ratio", "", "", Trait.EITHER_WAY),
    Variable("r_c", "cut off ratio", "", "cutoff ratio"),
    Variable("r_p", "pressure ratio", ""),
    Variable("V_s", "swept volume", "m^3", "stroke|displacement volume, displacement"),
    Variable("V_c", "clearance volume", "m^3"),
    Variable("bore", "bore", "m", "diameter"),
    Variable("stroke", "stroke", "m", "stroke length"),
    Variable(
        "eta", "efficiency", "", "thermal efficiency, air standard efficiency, cycle efficiency"
    ),
    Variable(
        "T_1",
        "temperature at the start of compression",
        "K",
        "initial|inlet|minimum|intake temperature, inlet",
    ),
    Variable(
        "T_2",
        "temperature at the end of compression",
        "K",
        "temperature after compression, compressor outlet temperature",
    ),
    Variable("q", "heat added", "J/kg", "heat supplied|input"),
    Variable(
        "w", "net work", "J/kg", "work, work output, net work output, specific net work output"
    ),
    Variable("W", "work per cycle", "J", "net work, work, work done per cycle"),
    Variable("mep", "mean effective pressure", "Pa", "mep"),
    choice(
        "cycle",
        Case("Otto", "otto"),
        Case("Diesel", "diesel"),
        Case("Brayton", "brayton, joule, gas turbine"),
    ),
    Formula("working fluid of an air-standard cycle", "gamma = 1.4", " -> 1.4"),
    Formula("swept volume", "V_s = pi*bore^2*stroke/4", "bore=0.1, stroke=0.1 -> 7.854e-4"),
    Formula("compression ratio", "r = 1 + V_s/V_c", "V_s=7e-4, V_c=1e-4 -> 8"),
    Formula("Otto efficiency", "eta = 1 - r^(1 - gamma)", "r=8, gamma=1.4 -> 0.56472", "Otto"),
    Formula(
        "Diesel efficiency",
        "eta = 1 - r^(1 - gamma)*(r_c^gamma - 1)/(gamma*(r_c - 1))",
        "r=16, gamma=1.4, r_c=2 -> 0.6138",
        "Diesel",
    ),
    Formula(
        "Brayton efficiency",
        "eta = 1 - r_p^(1/gamma - 1)",
        "r_p=8, gamma=1.4 -> 0.44796",
        "Brayton",
    ),
    Formula(
        "temperature after compression",
        "T_2 = T_1*r^(gamma - 1)",
        "T_1=300, r=8, gamma=1.4 -> 689.22",
        "Otto|Diesel",
    ),
    Formula(
        "temperature after the compressor",
        "T_2 = T_1*r_p^(1 - 1/gamma)",
        "T_1=300, r_p=8, gamma=1.4 -> 543.43",
        "Brayton",
    ),
    Formula("net work of the cycle", "w = eta*q", "eta=0.5, q=1e6 -> 5e5"),
    Formula("mean effective pressure", "mep = W/V_s", "W=800, V_s=1e-3 -> 8e5"),
    cues="otto, diesel cycle, brayton, air standard",
    context="cycle, cold air standard, spark ignition, cylinder, fluid",
)

ENGINE_TEST = topic(
    "performance of an engine",
    "Ganesan, Internal Combustion Engines",
    SPEED,
    TORQUE.also("brake torque"),
    Variable(
        "BP", "brake power", "W", "power, power output, develops|delivers|produces, shaft power"
    ),
    Variable("IP", "indicated power", "W"),
    Variable("FP", "friction power", "W"),
    Variable("eta_m", "mechanical efficiency", ""),
    Variable("eta_b", "brake thermal efficiency", "", "thermal|overall efficiency"),
    Variable(
        "fuel",
        "fuel consumption",
        "kg/s",
        "consumes|burns|uses, fuel flow rate, fuel, fuel consumption rate",
    ),
    Variable("CV", "calorific value", "J/kg", "heating value, lower calorific|heating value"),
    Variable("sfc", "specific fuel consumption", "kg/J", "brake specific fuel consumption, bsfc"),
    Formula("brake power", "BP = T*omega", "T=200, omega=150 -> 3e4"),
    Formula("mechanical efficiency", "eta_m = BP/IP", "BP=4e4, IP=5e4 -> 0.8"),
    Formula("friction power", "FP = IP - BP", "IP=5e4, BP=4e4 -> 1e4"),
    Formula(
        "brake thermal efficiency", "eta_b = BP/(fuel*CV)", "BP=4e4, fuel=0.0025, CV=4e7 -> 0.4"
    ),
    Formula("specific fuel consumption", "sfc = fuel/BP", "fuel=0.002, BP=4e4 -> 5e-8"),
    evident=True,
    cues="brake|indicated power, calorific, fuel consumption",
    context="fuel, four|two stroke, cylinder",
)

TOPICS = (
    HEAT_ENGINE,
    REFRIGERATOR,
    AIR_CYCLE,
    ENGINE_TEST,
)
