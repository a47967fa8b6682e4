"""Gases, the first law and steady flow."""

from checkers.core.declare import Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import CENGEL, MASS

GAS = topic(
    "perfect gas",
    CENGEL + ", ideal gases",
    Variable("R", "gas constant", "J/(kg*K)", "specific|characteristic gas constant"),
    Variable(
        "gamma",
        "ratio of specific heats",
        "",
        "adiabatic index|exponent, heat capacity ratio, gamma",
        symbols="k",
    ),
    Variable(
        "c_p",
        "specific heat at constant pressure",
        "J/(kg*K)",
        "specific heat, cp",
        symbols="C_p Cp",
    ),
    Variable("c_v", "specific heat at constant volume", "J/(kg*K)", "cv", symbols="C_v Cv"),
    Variable("M", "molar mass", "kg/mol", "molecular weight|mass", bare=1e-3),
    choice("gas", Case("air", "air")),
    Formula("gas constant from the molar mass", "R = R_molar/M", "M=0.028 -> 296.95"),
    Formula("Mayer's relation", "R = c_p - c_v", "c_p=1005, c_v=718 -> 287"),
    Formula("ratio of specific heats", "gamma = c_p/c_v", "c_p=1400, c_v=1000 -> 1.4"),
    Formula(
        "specific heat at constant pressure",
        "c_p = gamma*R/(gamma - 1)",
        "gamma=1.4, R=287 -> 1004.5",
    ),
    Formula("gas constant of air", "R = 287*J_kgK", " -> 287", "air"),
    Formula("ratio of specific heats of air", "gamma = 1.4", " -> 1.4", "air"),
    context="gas, perfect, nitrogen, oxygen, hydrogen, helium, argon, methane, dioxide, behave, "
    "behaviour, behavior, absolute, constant specific heats",
)

_BEFORE, _AFTER = (
    "initial, from, inlet, before",
    "final, to, outlet, after, until, end, new, reaches, becomes",
)


def _before_and_after(
    name: str, meaning: str, unit: str, words: str = ""
) -> tuple[Variable, Variable]:
    words = f"{meaning}, {words}, *"
    return (
        Variable(f"{name}_1", f"initial {meaning}", unit, words, Trait.IN_ORDER, _BEFORE),
        Variable(f"{name}_2", f"final {meaning}", unit, words, Trait.IN_ORDER, _AFTER),
    )


_CONTAINER = (
    "tank, vessel, container, cylinder, bottle, receiver, room, balloon, sealed, closed, "
    "occupy, filled, stored"
)

GAS_STATE = topic(
    "state of a gas",
    CENGEL + ", the ideal-gas equation of state",
    GAS,
    MASS,
    Variable("p", "pressure", "Pa", "absolute pressure"),
    Variable("V", "volume", "m^3", "capacity"),
    Variable("T", "temperature", "K"),
    Variable("rho", "density", "kg/m^3"),
    Variable("v", "specific volume", "m^3/kg"),
    Variable("moles", "number of moles", "mol", "moles"),
    Variable("a", "speed of sound", "m/s", "sonic|acoustic speed"),
    Variable("u", "speed", "m/s", "flies|flying|flows"),
    Variable("Ma", "Mach number", "", "mach"),
    Formula("density of a gas", "rho = p/(R*T)", "p=1e5, R=287, T=300 -> 1.16144"),
    Formula("mass of a gas", "m = rho*V", "rho=1.2, V=5 -> 6"),
    Formula("specific volume", "v = 1/rho", "rho=1.25 -> 0.8"),
    Formula("moles of a gas", "moles = p*V/(R_molar*T)", "p=1e5, V=1, T=300 -> 40.091"),
    Formula("speed of sound", "a = sqrt(gamma*R*T)", "gamma=1.4, R=287, T=300 -> 347.19"),
    Formula("Mach number", "Ma = u/a", "u=510, a=340 -> 1.5"),
    evident=True,
    cues="gas, air, nitrogen, oxygen, helium, hydrogen",
    context=_CONTAINER + ", rigid, compressed",
)

_POLYTROPES = "adiabatic|polytropic"

GAS_PROCESS = topic(
    "process of a gas in a closed system",
    CENGEL + ", energy analysis of closed systems",
    GAS,
    MASS,
    *_before_and_after("p", "pressure", "Pa", "absolute pressure"),
    *_before_and_after("V", "volume", "m^3"),
    *_before_and_after("T", "temperature", "K"),
    Variable(
        "n",
        "polytropic index",
        "",
        "polytropic exponent, index, exponent, index compression|expansion",
    ),
    Variable("r_v", "compression ratio", "", "volume ratio", Trait.EITHER_WAY),
    Variable("r_p", "pressure ratio", ""),
    Variable("dT", "temperature rise", "dK", "temperature change, temperature by, heat by"),
    Variable(
        "W",
        "work",
        "J",
        "work done, boundary|displacement work, work input|output|transfer, absolute work",
    ),
    Variable(
        "w",
        "specific work",
        "J/kg",
        "work, work done, work per kg, work done per kg, work per unit mass",
    ),
    Variable(
        "Q",
        "heat transfer",
        "J",
        "heat, heat added|supplied|reject|removed|transferred, absolute heat transfer",
    ),
    Variable("dU", "change in internal energy", "J", "increase|decrease inner energy"),
    Variable("dH", "change in enthalpy", "J", "increase|decrease enthalpy"),
    Variable(
        "ds",
        "change in specific entropy",
        "J/(kg*K)",
        "change|increase|decrease entropy",
        Trait.SIGNED,
    ),
    Variable("dS", "change in entropy", "J/K", "increase|decrease entropy", Trait.SIGNED),
    choice(
        "process",
        Case("isothermal", "isothermal, constant temperature"),
        Case("adiabatic", "adiabatic"),
        Case("polytropic", "polytropic", "n"),
        Case("isobaric", "isobaric, isobarically, constant pressure"),
        Case("isochoric", "isochoric, constant volume, rigid"),
        Case("any process"),
        unstated="any process",
    ),
    Formula("equation of state", "m = p_1*V_1/(R*T_1)", "p_1=1e5, V_1=0.861, R=287, T_1=300 -> 1"),
    Formula("compression ratio", "r_v = V_1/V_2", "V_1=0.8, V_2=0.1 -> 8"),
    Formula("pressure ratio", "r_p = p_2/p_1", "p_2=8e5, p_1=1e5 -> 8"),
    Formula("combined gas law", "T_2 = T_1*r_p/r_v", "T_1=300, r_p=8, r_v=4 -> 600"),
    Formula("temperature change", "dT = abs(T_2 - T_1)", "T_1=300, T_2=380 -> 80"),
    Formula("Boyle's law", "r_p = r_v", "r_v=4 -> 4", "isothermal"),
    Formula("constant pressure", "r_p = 1", " -> 1", "isobaric"),
    Formula("constant volume", "r_v = 1", " -> 1", "isochoric"),
    Formula("index of a reversible adiabatic", "n = gamma", "gamma=1.4 -> 1.4", "adiabatic"),
    Formula("polytropic law", "r_p = r_v^n", "r_v=4, n=1.5 -> 8", _POLYTROPES),
    Formula(
        "isothermal work",
        "W = p_1*V_1*abs(ln(r_v))",
        "p_1=1e5, V_1=1, r_v=2 -> 69315",
        "isothermal",
    ),
    Formula(
        "isothermal work from the temperature",
        "w = R*T_1*abs(ln(r_v))",
        "R=287, T_1=300, r_v=2 -> 59680",
        "isothermal",
    ),
    Formula(
        "isobaric work", "W = p_1*abs(V_2 - V_1)", "p_1=2e5, V_1=0.1, V_2=0.3 -> 4e4", "isobaric"
    ),
    Formula("isobaric work from the temperature", "w = R*dT", "R=287, dT=100 -> 28700", "isobaric"),
    Formula(
        "polytropic work",
        "W = abs(p_1*V_1 - p_2*V_2)/(n - 1)",
        "p_1=1e5, V_1=1, p_2=8e5, V_2=0.25, n=1.5 -> 2e5",
        _POLYTROPES + " & closed system",
    ),
    Formula(
        "polytropic work from the temperature",
        "w = R*dT/(n - 1)",
        "R=287, dT=100, n=1.4 -> 71750",
        _POLYTROPES + " & closed system",
    ),
    Formula("work of the whole mass", "W = m*w", "m=2, w=5e4 -> 1e5"),
    Formula("change in internal energy", "dU = m*c_v*dT", "m=2, c_v=718, dT=50 -> 71800"),
    Formula("change in enthalpy", "dH = m*c_p*dT", "m=2, c_p=1005, dT=50 -> 100500"),
    Formula("heat in an isothermal process", "Q = W", "W=5e4 -> 5e4", "isothermal"),
    Formula("heat at constant pressure", "Q = dH", "dH=5e4 -> 5e4", "isobaric"),
    Formula("heat at constant volume", "Q = dU", "dU=5e4 -> 5e4", "isochoric"),
    Formula(
        "heat in a polytropic process",
        "Q = W*abs(gamma - n)/(gamma - 1)",
        "W=1e5, gamma=1.4, n=1.3 -> 25000",
        "polytropic",
    ),
    Formula(
        "entropy change at constant temperature",
        "ds = -R*ln(r_p)",
        "R=287, r_p=0.5 -> 198.93",
        "isothermal",
    ),
    Formula(
        "entropy change of a gas",
        "ds = c_p*ln(T_2/T_1) - R*ln(r_p)",
        "c_p=1005, T_2=600, T_1=300, R=287, r_p=2 -> 497.68",
        "isobaric|isochoric|polytropic|any process",
    ),
    Formula("entropy change of the whole mass", "dS = m*ds", "m=2, ds=200 -> 400"),
    choice(
        "system",
        Case("steady flow", "compressor, turbine, nozzle"),
        Case("closed system"),
        unstated="closed system",
    ),
    evident=True,
    cues="gas|air|nitrogen|oxygen|helium|hydrogen|argon & "
    "compressed|compression|expansion|heated|cooled|temperature, "
    "polytropic, isothermal",
    context=_CONTAINER
    + ", compressed, compression, expansion, heated, cooled, reversible, reversibly, "
    "quasi static, quasistatic, frictionless, increase, decrease, state, done, "
    "piston cylinder, trapped, enclosed, confined",
)

FIRST_LAW = topic(
    "first law for a closed system",
    CENGEL + ", the first law",
    Variable(
        "Q_in",
        "heat added",
        "J",
        "heat supplied|absorb|received|input|gained, heat transferred to",
        default=0,
    ),
    Variable(
        "Q_out",
        "heat rejected",
        "J",
        "heat loss|removed|released, heat transferred from",
        default=0,
    ),
    Variable(
        "W_out",
        "work done by the system",
        "J",
        "does|performs|delivers|produces work, work output, work done by, doing work",
        default=0,
    ),
    Variable(
        "W_in", "work input", "J", "work supplied, paddle|stirring work, receives work", default=0
    ),
    Variable("dU", "change in internal energy", "J", "increase inner energy", Trait.SIGNED),
    Formula(
        "first law",
        "dU = Q_in - Q_out - W_out + W_in",
        "Q_in=100, Q_out=10, W_out=40, W_in=5 -> 55",
    ),
    evident=True,
    cues="inner energy",
    context="closed, gas, surroundings, cylinder, expansion, fluid",
)

SENSIBLE = topic(
    "sensible heating",
    CENGEL + ", specific heats",
    MASS,
    Variable("c", "specific heat", "J/(kg*K)", "specific heat capacity", symbols="c_p C_p C"),
    *_before_and_after("T", "temperature", "K"),
    Variable(
        "dT",
        "temperature rise",
        "dK",
        "temperature change|decrease|difference, temperature by, heat|cool by, by",
    ),
    Variable(
        "Q", "heat", "J", "energy, heat energy, heat added|supplied|removed|absorb|transferred"
    ),
    Variable("flow", "mass flow rate", "kg/s", "flow, flow rate, rate"),
    Variable("rate", "rate of heat transfer", "W", "power, heat rate, heater, rate heat, heat"),
    Variable("t", "time", "s", "how long"),
    Variable("dS", "change in entropy", "J/K", "increase entropy", Trait.SIGNED),
    choice("substance", Case("water", "water")),
    Formula("specific heat of water", "c = 4186*J_kgK", " -> 4186", "water"),
    Formula("temperature change", "dT = abs(T_2 - T_1)", "T_1=293, T_2=353 -> 60"),
    Formula("sensible heat", "Q = m*c*dT", "m=2, c=900, dT=50 -> 9e4"),
    Formula("heating of a stream", "rate = flow*c*dT", "flow=0.5, c=4200, dT=10 -> 21000"),
    Formula("time to heat", "t = Q/rate", "Q=6e4, rate=500 -> 120"),
    Formula(
        "entropy change of a solid or liquid",
        "dS = m*c*ln(T_2/T_1)",
        "m=1, c=1000, T_2=600, T_1=300 -> 693.15",
    ),
    choice(
        "sense of the change",
        Case("cooling", "cool, removed, decrease, extracted"),
        Case("heating"),
        unstated="heating",
    ),
    Formula("temperature after heating", "T_2 = T_1 + dT", "T_1=293, dT=60 -> 353", "heating"),
    Formula("temperature after cooling", "T_2 = T_1 - dT", "T_1=353, dT=60 -> 293", "cooling"),
    evident=True,
    cues="specific heat, water & heated|heater|cooled, heat & increase temperature, "
    "heat needed|required",
    context="heated, cooled, warm, increase temperature, block, oil, liquid, milk, kettle, "
    "increase",
)

STEADY_FLOW = topic(
    "turbine, compressor or nozzle",
    CENGEL + ", steady-flow devices",
    *_before_and_after("h", "enthalpy", "J/kg", "specific enthalpy"),
    *_before_and_after("v", "speed", "m/s"),
    Variable("dh", "enthalpy drop", "J/kg", "enthalpy change|increase"),
    Variable("flow", "mass flow rate", "kg/s", "flow, flow rate, rate"),
    Variable("P", "power", "W", "power output|input"),
    choice(
        "device", Case("nozzle", "nozzle"), Case("turbine or compressor", "turbine, compressor")
    ),
    choice("inlet speed", Case("stated", "", "v_1"), Case("from rest"), unstated="from rest"),
    Formula("negligible inlet speed", "v_1 = 0", " -> 0", "from rest & nozzle"),
    Formula("change in enthalpy", "dh = abs(h_1 - h_2)", "h_1=3.2e6, h_2=2.5e6 -> 7e5"),
    Formula(
        "power of a turbine or compressor",
        "P = flow*dh",
        "flow=2, dh=7e5 -> 1.4e6",
        "turbine or compressor",
    ),
    Formula("speed from a nozzle", "v_2 = sqrt(v_1^2 + 2*dh)", "v_1=300, dh=8e4 -> 500", "nozzle"),
    evident=True,
    cues="enthalpy & turbine|nozzle|compressor",
    context="steam, gas, air, adiabatic, insulated, expansion, flow",
)

TOPICS = (
    GAS_STATE,
    GAS_PROCESS,
    FIRST_LAW,
    SENSIBLE,
    STEADY_FLOW,
)
