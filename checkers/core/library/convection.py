"""Convection, radiation and heat exchangers."""

from checkers.core.declare import Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import DENSITY, INCROPERA, LENGTH, VISCOSITY
from checkers.core.library.conduction import AREA, CONDUCTIVITY, DIFFERENCE, FILM, FLUX, HEAT_RATE

_SURROUNDINGS = (
    "air, fluid, water, oil, gas, ambient, surrounding, surroundings, stream, room, bath, "
    "environment, atmosphere, enclosure"
)

_BODY = topic(
    "surface of a body",
    INCROPERA,
    AREA,
    Variable("d", "diameter", "m", "outer diameter, ball|sphere|pipe|wire"),
    LENGTH.also("by1"),
    Variable("b", "width", "m", "by2"),
    choice(
        "shape",
        Case("sphere", "sphere, ball, bead"),
        Case("cylinder", "cylinder, pipe, tube, wire, rod"),
        Case("plate", "", "b"),
    ),
    Formula("surface of a sphere", "A = pi*d^2", "d=0.1 -> 0.031416", "sphere"),
    Formula("surface of a long cylinder", "A = pi*d*L", "d=0.1, L=2 -> 0.62832", "cylinder"),
    Formula("one face of a plate", "A = L*b", "L=0.5, b=0.4 -> 0.2", "plate"),
    context="plate, flat, hot, heated, wall, exposed",
)

CONVECTION = topic(
    "convection from a surface",
    INCROPERA + ", convection",
    _BODY,
    DIFFERENCE,
    FILM,
    HEAT_RATE.also("dissipate, convection heat loss|transfer, rate convection heat loss|transfer"),
    FLUX,
    Formula("Newton's law of cooling", "q = h*dT", "h=25, dT=60 -> 1500"),
    Formula("heat from the surface", "Q = q*A", "q=1500, A=2 -> 3000"),
    Variable("T_1", "surface temperature", "K", "temperature, wall temperature, *"),
    Variable(
        "T_2", "temperature of the fluid", "K", _SURROUNDINGS + ", air|ambient temperature, *"
    ),
    requires=("T_1 > T_2",),
    evident=True,
    cues="convection, heat transfer coefficient, heat & surface & air|room|water|fluid|ambient",
    context=_SURROUNDINGS
    + ", flow, blows, blown, cooled, newton, heater, chip, heating element, electric heater, "
    "quiescent, still air, forced|natural|free convection, breeze, panel",
)

NUMBERS = topic(
    "numbers of heat transfer",
    INCROPERA + ", dimensionless parameters",
    FILM,
    CONDUCTIVITY,
    VISCOSITY,
    DENSITY,
    Variable("L", "characteristic length", "m", "diameter, length, inner diameter"),
    Variable("c_p", "specific heat", "J/(kg*K)", "specific heat capacity", symbols="c"),
    Variable("Nu", "Nusselt number", "", "nusselt"),
    Variable("Pr", "Prandtl number", "", "prandtl"),
    Variable("Re", "Reynolds number", "", "reynolds"),
    Variable("alpha", "thermal diffusivity", "m^2/s", "diffusivity"),
    choice(
        "correlation",
        Case("Dittus-Boelter, heating", "dittus boelter & heated"),
        Case("Dittus-Boelter, cooling", "dittus boelter & cooled"),
    ),
    Formula("Nusselt number", "Nu = h*L/k", "h=600, L=0.05, k=0.6 -> 50"),
    Formula("Prandtl number", "Pr = mu*c_p/k", "mu=1e-3, c_p=4200, k=0.6 -> 7"),
    Formula("thermal diffusivity", "alpha = k/(rho*c_p)", "k=40, rho=8000, c_p=500 -> 1e-5"),
    Formula(
        "Dittus-Boelter, heating",
        "Nu = 0.023*Re^0.8*Pr^0.4",
        "Re=1e5, Pr=32 -> 920",
        "Dittus-Boelter, heating",
        "Re >= 10000",
    ),
    Formula(
        "Dittus-Boelter, cooling",
        "Nu = 0.023*Re^0.8*Pr^0.3",
        "Re=1e5, Pr=10 -> 458.91",
        "Dittus-Boelter, cooling",
        "Re >= 10000",
    ),
    evident=True,
    cues="nusselt, prandtl, diffusivity",
    context="air, water, oil, fluid, liquid, gas, flow, tube, pipe, plate, flat, turbulent, "
    "correlation",
)

LUMPED = topic(
    "lumped cooling",
    INCROPERA + ", the lumped capacitance method",
    FILM,
    CONDUCTIVITY,
    DENSITY,
    Variable("c", "specific heat", "J/(kg*K)", "specific heat capacity", symbols="c_p C"),
    Variable("d", "diameter", "m", "ball|sphere|bead|wire, *"),
    Variable("a", "side", "m", "edge"),
    Variable("L_c", "characteristic length", "m"),
    Variable("T_0", "initial temperature", "K", "initial, from, heated, uniform temperature, *"),
    Variable(
        "T_inf",
        "temperature of the fluid",
        "K",
        _SURROUNDINGS + ", ambient|air|bath|oil|water temperature",
    ),
    Variable(
        "T",
        "final temperature",
        "K",
        "to, cool, reach|attain, temperature, reach|attain temperature",
    ),
    Variable("t", "time", "s", "how long, after, *"),
    Variable("tau", "time constant", "s", "thermal time constant"),
    Variable("Bi", "Biot number", "", "biot"),
    choice(
        "shape",
        Case("sphere", "sphere, ball, bead"),
        Case("long cylinder", "cylinder, wire, rod"),
        Case("cube", "cube"),
    ),
    Formula("volume to surface of a sphere", "L_c = d/6", "d=0.06 -> 0.01", "sphere"),
    Formula("volume to surface of a long cylinder", "L_c = d/4", "d=0.04 -> 0.01", "long cylinder"),
    Formula("volume to surface of a cube", "L_c = a/6", "a=0.06 -> 0.01", "cube"),
    Formula("Biot number", "Bi = h*L_c/k", "h=100, L_c=0.01, k=50 -> 0.02"),
    Formula("time constant", "tau = rho*c*L_c/h", "rho=8000, c=500, L_c=0.001, h=100 -> 40"),
    Formula(
        "lumped cooling",
        "t = tau*ln((T_0 - T_inf)/(T - T_inf))",
        "tau=40, T_0=500, T_inf=300, T=400 -> 27.726",
        valid="Bi <= 0.1",
    ),
    evident=True,
    cues="lumped, biot, time constant, quenched, sphere|ball & specific heat & coefficient, "
    "sphere|ball & cool|reach",
    context="capacitance, capacity, heat capacity, suddenly, immersed, dipped, plunged, dropped, "
    "exposed, cooled, thermocouple, junction, furnace, removed, solid, valid, stirred, "
    "equilibrium, down",
)

RADIATION = topic(
    "radiation from a surface",
    INCROPERA + ", radiation",
    _BODY,
    Variable("T", "surface temperature", "K", "temperature, *", Trait.IN_ORDER),
    Variable(
        "T_s",
        "temperature of the surroundings",
        "K",
        "surroundings, surrounding, enclosure, room, walls, ambient",
        Trait.IN_ORDER,
        default=0,
    ),
    Variable("eps", "emissivity", "", "emittance", symbols="e"),
    Variable("sigma", "Stefan-Boltzmann constant", "W/(m^2*K^4)", "stefan constant"),
    FLUX.also(
        "emissive power, total emissive power, radiation flux, radiation heat flux, "
        "energy emit|radiation per unit area"
    ),
    HEAT_RATE.also(
        "radiation, emit, power radiation|emit, energy radiation|emit, "
        "rate energy|radiation emit, net radiation heat loss|transfer|exchange, "
        "net rate radiation heat loss|transfer, radiation heat loss|transfer, "
        "rate radiation"
    ),
    Variable(
        "wavelength",
        "peak wavelength",
        "m",
        "wavelength, wavelength maximum emit, wavelength maximum emissive power",
    ),
    choice("surface", Case("black", "black, blackbody")),
    Formula("black surface", "eps = 1", " -> 1", "black"),
    Formula("Stefan-Boltzmann constant", "sigma = sigma_SB", " -> 5.67e-8"),
    Formula(
        "Stefan-Boltzmann law",
        "q = eps*sigma*(T^4 - T_s^4)",
        "eps=0.5, sigma=5.67e-8, T=1000, T_s=500 -> 26578",
    ),
    Formula("heat radiated", "Q = q*A", "q=2e4, A=0.5 -> 1e4"),
    Formula("Wien's displacement law", "wavelength = b_Wien/T", "T=1000 -> 2.898e-6"),
    evident=True,
    cues="emissivity, black, blackbody, emissive, wien, stefan",
    context="radiation, emit, net, thermal, diffuse, furnace, filament, displacement, sun, star, "
    "grey, gray, large room|enclosure",
)

PARALLEL_PLATES = topic(
    "radiation between parallel plates",
    INCROPERA + ", radiation exchange",
    FLUX.also(
        "net radiation, radiation exchange, radiation heat flux|exchange, "
        "heat exchange per unit area"
    ),
    *(
        Variable(f"T_{i}", f"temperature of plate {i}", "K", "temperature, *", Trait.IN_ORDER)
        for i in (1, 2)
    ),
    *(
        Variable(f"eps_{i}", f"emissivity of plate {i}", "", "emissivity", Trait.IN_ORDER)
        for i in (1, 2)
    ),
    Variable("sigma", "Stefan-Boltzmann constant", "W/(m^2*K^4)"),
    Formula("Stefan-Boltzmann constant", "sigma = sigma_SB", " -> 5.67e-8"),
    Formula(
        "exchange between grey plates",
        "q = sigma*abs(T_1^4 - T_2^4)/(1/eps_1 + 1/eps_2 - 1)",
        "sigma=5.67e-8, T_1=1000, T_2=500, eps_1=0.5, eps_2=0.5 -> 17719",
    ),
    cues="parallel plates|planes|surfaces & emissivity",
    context="two, infinite, radiation, net, diffuse, exchange",
)

FIN = topic(
    "pin fin",
    INCROPERA + ", extended surfaces",
    DIFFERENCE,
    FILM,
    CONDUCTIVITY,
    HEAT_RATE,
    LENGTH,
    Variable("d", "diameter", "m"),
    Variable("m", "fin parameter", "1/m"),
    Variable("eta", "fin efficiency", "", "efficiency"),
    Variable("effectiveness", "effectiveness", ""),
    choice(
        "tip",
        Case("insulated tip", "insulated|adiabatic tip|end"),
        Case("very long", "infinitely long, very long, infinite, long fin|rod"),
    ),
    Formula("fin parameter", "m = sqrt(4*h/(k*d))", "h=25, k=100, d=0.01 -> 10"),
    Formula(
        "heat from a very long fin",
        "Q = k*pi*d^2*m*dT/4",
        "k=100, d=0.01, m=10, dT=100 -> 7.854",
        "very long",
    ),
    Formula(
        "heat from a fin with an insulated tip",
        "Q = k*pi*d^2*m*dT*tanh(m*L)/4",
        "k=100, d=0.01, m=10, dT=100, L=0.1 -> 5.9816",
        "insulated tip",
    ),
    Formula("fin efficiency", "eta = tanh(m*L)/(m*L)", "m=10, L=0.1 -> 0.76159", "insulated tip"),
    Formula(
        "effectiveness of a very long fin",
        "effectiveness = k*m/h",
        "k=100, m=10, h=25 -> 40",
        "very long",
    ),
    cues="fin, very|infinitely long & rod",
    context=_SURROUNDINGS + ", pin, circular, cylinder, wall, protrudes, exposed, root",
)

_STREAMS = (
    ("h", "hot", "hot, oil, gas, cooled, exhaust"),
    ("c", "cold", "cold, coolant, heated, warm, water"),
)

EXCHANGER = topic(
    "heat exchanger",
    INCROPERA + ", heat exchangers",
    HEAT_RATE.also("duty, heat duty|force, transfers"),
    AREA.also(traits=Trait.UP),
    *(
        variable
        for side, name, owner in _STREAMS
        for variable in (
            Variable(
                f"T_{side}i",
                f"inlet temperature of the {name} fluid",
                "K",
                "inlet, inlet temperature, from",
                of=owner,
            ),
            Variable(
                f"T_{side}o",
                f"outlet temperature of the {name} fluid",
                "K",
                "outlet, outlet temperature, to",
                of=owner,
            ),
            Variable(
                f"m_{side}",
                f"flow rate of the {name} fluid",
                "kg/s",
                "flow, mass flow rate, rate, *",
                of=owner,
            ),
            Variable(
                f"c_{side}",
                f"specific heat of the {name} fluid",
                "J/(kg*K)",
                "specific heat, *",
                of=owner,
            ),
            Variable(
                f"C_{side}",
                f"heat capacity rate of the {name} fluid",
                "W/K",
                "heat capacity rate, capacity rate",
                of=owner,
            ),
        )
    ),
    Variable(
        "dT_1",
        "temperature difference at one end",
        "dK",
        "temperature difference, terminal temperature difference",
        Trait.IN_ORDER,
    ),
    Variable(
        "dT_2",
        "temperature difference at the other end",
        "dK",
        "temperature difference, terminal temperature difference",
        Trait.IN_ORDER,
    ),
    Variable(
        "LMTD",
        "log mean temperature difference",
        "dK",
        "lmtd, logarithmic mean temperature difference",
    ),
    Variable(
        "U",
        "overall heat transfer coefficient",
        "W/(m^2*K)",
        "overall coefficient, heat transfer coefficient",
    ),
    Variable("NTU", "number of transfer units", "", "ntu"),
    Variable(
        "C_r",
        "capacity ratio",
        "",
        "heat capacity ratio, capacity rate ratio, heat capacity rate ratio",
    ),
    Variable("eps", "effectiveness", ""),
    Variable("C_min", "minimum heat capacity rate", "W/K", "smaller heat capacity rate"),
    choice(
        "arrangement",
        Case("counterflow", "counterflow, counter flow|current, countercurrent"),
        Case("parallel flow", "parallel flow, cocurrent, co current"),
    ),
    Formula("capacity rate of the hot fluid", "C_h = m_h*c_h", "m_h=2, c_h=2000 -> 4000"),
    Formula("capacity rate of the cold fluid", "C_c = m_c*c_c", "m_c=1, c_c=4200 -> 4200"),
    Formula("heat given up", "Q = C_h*(T_hi - T_ho)", "C_h=4000, T_hi=400, T_ho=360 -> 1.6e5"),
    Formula("heat taken up", "Q = C_c*(T_co - T_ci)", "C_c=4200, T_co=330, T_ci=300 -> 1.26e5"),
    Formula(
        "hot end in counterflow", "dT_1 = T_hi - T_co", "T_hi=400, T_co=330 -> 70", "counterflow"
    ),
    Formula(
        "cold end in counterflow", "dT_2 = T_ho - T_ci", "T_ho=360, T_ci=300 -> 60", "counterflow"
    ),
    Formula(
        "inlet end in parallel flow",
        "dT_1 = T_hi - T_ci",
        "T_hi=400, T_ci=300 -> 100",
        "parallel flow",
    ),
    Formula(
        "outlet end in parallel flow",
        "dT_2 = T_ho - T_co",
        "T_ho=360, T_co=330 -> 30",
        "parallel flow",
    ),
    Formula(
        "log mean temperature difference",
        "LMTD = (dT_1 - dT_2)/ln(dT_1/dT_2)",
        "dT_1=80, dT_2=40 -> 57.708",
    ),
    Formula("duty of an exchanger", "Q = U*A*LMTD", "U=500, A=4, LMTD=50 -> 1e5"),
    Formula("smaller capacity rate", "C_min = min(C_h, C_c)", "C_h=4000, C_c=4200 -> 4000"),
    Formula("capacity ratio", "C_r = C_min/max(C_h, C_c)", "C_min=2000, C_h=2000, C_c=4000 -> 0.5"),
    Formula("transfer units", "NTU = U*A/C_min", "U=500, A=8, C_min=2000 -> 2"),
    Formula(
        "effectiveness",
        "eps = Q/(C_min*(T_hi - T_ci))",
        "Q=1.2e5, C_min=2000, T_hi=400, T_ci=300 -> 0.6",
    ),
    Formula(
        "effectiveness in parallel flow",
        "eps = (1 - exp(-NTU*(1 + C_r)))/(1 + C_r)",
        "NTU=2, C_r=0.5 -> 0.63348",
        "parallel flow",
    ),
    Formula(
        "effectiveness in counterflow",
        "eps = (1 - exp(-NTU*(1 - C_r)))/(1 - C_r*exp(-NTU*(1 - C_r)))",
        "NTU=2, C_r=0.5 -> 0.7746",
        "counterflow",
    ),
    cues="exchanger, lmtd, counterflow",
    context="heat exchanger, double pipe|tube, concentric tube, water, air, fluid, stream, liquid, "
    "cooler, two ends, both ends",
    requires=("T_hi > T_ho", "T_co > T_ci", "T_hi > T_co", "T_ho > T_ci"),
)

TOPICS = (
    CONVECTION,
    NUMBERS,
    LUMPED,
    RADIATION,
    PARALLEL_PLATES,
    FIN,
    EXCHANGER,
)
