"""Fluids in motion, pumps and turbines."""

from checkers.core.declare import ANY, Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import (
    DENSITY,
    FLUID,
    GRAVITY,
    LENGTH,
    POWER,
    SPEED,
    VISCOSITY,
    WHITE,
)

_DISCHARGE = Variable(
    "Q", "discharge", "m^3/s", "flow rate, volume flow rate, flow, rate, delivers, rating, capacity"
)

_SPEED = Variable(
    "v", "velocity", "m/s", "mean speed, flow speed, mean flow speed, moves, flows", symbols="V u U"
)

_PIPE = "pipe, pipeline, tube, duct, main, hose, circular, flow, horizontal"

_VISCOUS = topic(
    "viscosity",
    WHITE + ", viscosity",
    FLUID,
    VISCOSITY,
    Variable("nu", "kinematic viscosity", "m^2/s", "viscosity"),
    Formula("kinematic viscosity", "nu = mu/rho", "mu=0.09, rho=900 -> 1e-4"),
    context=FLUID.context,
)

FILM = topic(
    "viscous film",
    WHITE + ", viscosity",
    _VISCOUS,
    _SPEED.also("moves|pulled|slides"),
    Variable(
        "y",
        "film thickness",
        "m",
        "thickness, gap, apart, distance, clearance, separated, film, layer",
    ),
    Variable("A", "area", "m^2"),
    Variable("tau", "shear stress", "Pa"),
    Variable("F", "force", "N", "drag, drag|shear|viscous force"),
    Variable("P", "power", "W"),
    Formula("Newton's law of viscosity", "tau = mu*v/y", "mu=0.1, v=2, y=0.001 -> 200"),
    Formula("drag on the plate", "F = tau*A", "tau=200, A=0.5 -> 100"),
    Formula("power to move the plate", "P = F*v", "F=100, v=2 -> 200"),
    cues="viscosity",
    context="plate, flat, two plates, parallel, fixed, stationary, upper, lower, moving, other, "
    "space, filled, linear profile|distribution, horizontal, thin, between",
)

PIPE_FLOW = topic(
    "flow in a pipe",
    WHITE + ", viscous flow in ducts",
    _VISCOUS,
    _DISCHARGE,
    _SPEED,
    LENGTH.also("over"),
    Variable("d", "diameter", "m", "inner diameter, bore, pipe|tube", Trait.UP, symbols="D"),
    Variable("A", "area", "m^2", "cross section area"),
    Variable("flow", "mass flow rate", "kg/s"),
    Variable("Re", "Reynolds number", "", "reynolds"),
    Variable(
        "f",
        "friction factor",
        "",
        "darcy friction factor, darcy weisbach friction factor, darcy factor",
        Trait.COEFFICIENT,
    ),
    Variable("f_F", "Fanning friction factor", "", "fanning friction coefficient"),
    Variable("h_f", "head loss", "m", "friction head loss, head loss due friction, friction head"),
    Variable("dp", "pressure drop", "Pa", "pressure loss|difference", symbols="Δp ΔP"),
    Variable("tau", "wall shear stress", "Pa", "shear stress"),
    Variable("v_max", "centreline velocity", "m/s", "maximum speed, centre line speed"),
    Variable("P", "pumping power", "W", "power, power loss, power overcome friction"),
    choice(
        "regime",
        Case("laminar", "laminar, poiseuille, hagen poiseuille"),
        Case("turbulent", "turbulent"),
        unstated=ANY,
    ),
    Formula("area of the pipe", "A = pi*d^2/4", "d=0.2 -> 0.031416"),
    Formula("mean velocity", "v = Q/A", "Q=0.06, A=0.03 -> 2"),
    Formula("mass flow", "flow = rho*Q", "rho=900, Q=0.01 -> 9"),
    Formula("Reynolds number", "Re = v*d/nu", "v=2, d=0.05, nu=1e-6 -> 1e5"),
    Formula("laminar friction factor", "f = 64/Re", "Re=1600 -> 0.04", "laminar", "Re <= 2300"),
    Formula("Fanning friction factor", "f_F = f/4", "f=0.02 -> 0.005"),
    Formula(
        "Darcy-Weisbach equation", "h_f = f*L*v^2/(2*g*d)", "f=0.02, L=100, v=2, g=10, d=0.1 -> 4"
    ),
    Formula("pressure drop", "dp = rho*g*h_f", "rho=1000, g=10, h_f=4 -> 4e4"),
    Formula("wall shear stress", "tau = dp*d/(4*L)", "dp=4e4, d=0.1, L=100 -> 10"),
    Formula(
        "centreline velocity in laminar flow", "v_max = 2*v", "v=1.5 -> 3", "laminar", "Re <= 2300"
    ),
    Formula("power lost to friction", "P = dp*Q", "dp=4e4, Q=0.01 -> 400"),
    Variable("f_c", "coefficient of friction", ""),
    choice(
        "meaning of the coefficient of friction",
        Case("Fanning's coefficient"),
        Case("Darcy's coefficient"),
        unstated=ANY,
    ),
    Formula(
        "coefficient of friction as Fanning's",
        "f_c = f/4",
        "f=0.02 -> 0.005",
        "Fanning's coefficient",
    ),
    Formula(
        "coefficient of friction as Darcy's", "f_c = f", "f=0.02 -> 0.02", "Darcy's coefficient"
    ),
    evident=True,
    excludes="vertical",
    cues="pipe|pipeline|tube|duct|hose & flow|discharge|carries|reynolds|speed, "
    "pipe & head loss, darcy",
    context=_PIPE + ", air, darcy, weisbach, fully developed, smooth, pumped, conveys",
)

_UPSTREAM, _DOWNSTREAM = (
    "inlet, from, upstream, first, initial",
    "outlet, to, smaller, narrow, downstream, second, throat, nozzle, final",
)

CONTRACTION = topic(
    "change of section in a pipe",
    WHITE + ", the Bernoulli equation",
    FLUID,
    _DISCHARGE,
    *(
        variable
        for i, place, owner in ((1, "upstream", _UPSTREAM), (2, "downstream", _DOWNSTREAM))
        for variable in (
            Variable(f"d_{i}", f"{place} diameter", "m", "diameter, *", Trait.IN_ORDER, owner),
            Variable(
                f"A_{i}", f"{place} area", "m^2", "area, cross section area", Trait.IN_ORDER, owner
            ),
            Variable(
                f"v_{i}", f"{place} velocity", "m/s", "speed, mean speed, *", Trait.IN_ORDER, owner
            ),
            Variable(
                f"p_{i}",
                f"{place} pressure",
                "Pa",
                "pressure, gauge pressure, *",
                Trait.IN_ORDER | Trait.SIGNED,
                owner,
            ),
        )
    ),
    Variable(
        "dp", "pressure difference", "Pa", "pressure decrease, differential pressure", Trait.SIGNED
    ),
    Variable(
        "h",
        "differential head",
        "m",
        "head difference, pressure head difference, venturi head",
        Trait.SIGNED,
    ),
    Variable("C_d", "coefficient of discharge", "", "meter coefficient", default=1),
    Variable("h_e", "head loss", "m", "loss"),
    choice("level", Case("horizontal", "horizontal, venturi, venturimeter")),
    choice("enlargement", Case("sudden enlargement", "sudden enlargement|expansion|enlarges")),
    Formula("upstream area", "A_1 = pi*d_1^2/4", "d_1=0.2 -> 0.031416"),
    Formula("downstream area", "A_2 = pi*d_2^2/4", "d_2=0.1 -> 0.007854"),
    Formula("discharge", "Q = A_1*v_1", "A_1=0.03, v_1=2 -> 0.06"),
    Formula("continuity", "v_2 = v_1*A_1/A_2", "v_1=2, A_1=0.04, A_2=0.01 -> 8"),
    Formula(
        "Bernoulli's equation on the level",
        "h = (v_2^2 - v_1^2)/(2*g*C_d^2)",
        "v_2=8, v_1=2, g=10, C_d=1 -> 3",
        "horizontal",
    ),
    Formula("pressure difference", "dp = rho*g*h", "rho=1000, g=10, h=3 -> 3e4"),
    Formula("downstream pressure", "p_2 = p_1 - dp", "p_1=2e5, dp=3e4 -> 1.7e5"),
    Formula(
        "loss at a sudden enlargement",
        "h_e = (v_1 - v_2)^2/(2*g)",
        "v_1=6, v_2=2, g=10 -> 0.8",
        "sudden enlargement",
    ),
    evident=True,
    excludes="vertical",
    cues="pipe|duct|hose & decrease|tapers|narrows|contracts|converges, "
    "pipe|duct|hose & nozzle|reducer|enlarges|enlargement, "
    "venturi, venturimeter, continuity, bernoulli",
    context=_PIPE + ", tapers, narrows, contracts, converges, frictionless, inviscid",
    drawn=True,
)

ORIFICE = topic(
    "orifice",
    WHITE + ", the Bernoulli equation",
    GRAVITY,
    _DISCHARGE,
    Variable("H", "head", "m", "depth, below, height, above, level, below free surface"),
    Variable("d", "diameter", "m", "orifice|hole"),
    Variable("A", "area", "m^2"),
    _SPEED.also("jet|efflux|outlet speed"),
    Variable("C_d", "coefficient of discharge", "", default=1),
    Variable("C_v", "coefficient of velocity", "", default=1),
    Formula("area of the orifice", "A = pi*d^2/4", "d=0.05 -> 1.9635e-3"),
    Formula("Torricelli's law", "v = C_v*sqrt(2*g*H)", "C_v=0.98, g=10, H=5 -> 9.8"),
    Formula(
        "discharge of an orifice", "Q = C_d*A*sqrt(2*g*H)", "C_d=0.6, A=0.002, g=10, H=5 -> 0.012"
    ),
    cues="orifice, torricelli, tank & hole|efflux|opening",
    context="tank, open, water, liquid, oil, jet, issues, sharp edged, wall, bottom, free surface, "
    "atmosphere, circular, flow, reservoir",
)

PITOT = topic(
    "Pitot tube",
    WHITE + ", fluid meters",
    FLUID,
    _SPEED,
    Variable(
        "dp",
        "dynamic pressure",
        "Pa",
        "pressure difference, differential pressure, difference stagnation static pressure",
    ),
    Variable("h", "velocity head", "m", "head, head difference, increase, dynamic head"),
    Variable("C", "coefficient of the tube", "", "coefficient, coefficient speed", default=1),
    Formula("head of a dynamic pressure", "h = dp/(rho*g)", "dp=2e4, rho=1000, g=10 -> 2"),
    Formula("speed from a Pitot tube", "v = C*sqrt(2*g*h)", "C=1, g=10, h=0.2 -> 2"),
    cues="pitot",
    context="tube, air, stream, duct, pipe, flow, tunnel, registers",
)

WEIR = topic(
    "notch or weir",
    WHITE + ", weirs",
    GRAVITY,
    _DISCHARGE,
    Variable("H", "head", "m", "head over crest|sill"),
    Variable("b", "width", "m", "length, crest length"),
    Variable("theta", "angle of the notch", "rad", "angle, *"),
    Variable("C_d", "coefficient of discharge", ""),
    choice("shape", Case("rectangular", "rectangular"), Case("triangular", "triangular, v notch")),
    choice("angle", Case("right-angled", "right angled")),
    Formula("right-angled notch", "theta = 90*deg", " -> 1.5708", "right-angled"),
    Formula(
        "rectangular weir",
        "Q = 2*C_d*b*sqrt(2*g)*H^1.5/3",
        "C_d=0.6, b=2, g=8, H=0.25 -> 0.4",
        "rectangular",
    ),
    Formula(
        "triangular notch",
        "Q = 8*C_d*sqrt(2*g)*tan(theta/2)*H^2.5/15",
        "C_d=0.6, g=8, theta=90*deg, H=0.25 -> 0.04",
        "triangular",
    ),
    cues="weir, notch & discharge",
    context="water, flow, channel, sharp crested",
)

JET = topic(
    "jet on a fixed plate",
    WHITE + ", the momentum equation",
    FLUID,
    _DISCHARGE,
    _SPEED.also("jet speed"),
    Variable("d", "diameter", "m", "jet|nozzle diameter"),
    Variable("A", "area", "m^2", "cross section area"),
    Variable("F", "force", "N", "thrust"),
    Formula("area of the jet", "A = pi*d^2/4", "d=0.05 -> 1.9635e-3"),
    Formula("discharge of the jet", "Q = A*v", "A=0.002, v=20 -> 0.04"),
    Formula("force of a normal jet", "F = rho*Q*v", "rho=1000, Q=0.04, v=20 -> 800"),
    cues="jet & plate|wall",
    context="strikes, impinges, hits, normal, perpendicular, perpendicularly, right angles, fixed, "
    "stationary, flat, vertical, horizontal, nozzle, issues, squarely, head on",
)

DRAG = topic(
    "drag and lift",
    WHITE + ", flow past immersed bodies",
    DENSITY,
    _SPEED.also("travels|moving|flies"),
    Variable("A", "frontal area", "m^2", "area, projected|wing|planform area"),
    Variable("C_D", "drag coefficient", ""),
    Variable("C_L", "lift coefficient", ""),
    Variable("D", "drag", "N", "drag force, aerodynamic drag, aerodynamic drag force"),
    Variable("L", "lift force", "N", "lift"),
    Variable("P", "power", "W", "power overcome drag"),
    Formula("drag", "D = C_D*rho*A*v^2/2", "C_D=0.3, rho=1.2, A=2, v=30 -> 324"),
    Formula("lift", "L = C_L*rho*A*v^2/2", "C_L=1, rho=1.2, A=20, v=50 -> 3e4"),
    Formula("power against drag", "P = D*v", "D=324, v=30 -> 9720"),
    cues="drag|lift coefficient",
    context="air, water, wing, aerodynamic",
)

_WATER_POWER = topic(
    "water power",
    WHITE + ", turbomachinery",
    FLUID,
    _DISCHARGE,
    Variable("H", "head", "m", "total|net|effective|manometric head, height, lift"),
    Variable("P_w", "water power", "W", "hydraulic|fluid power"),
    Variable("eta", "efficiency", "", "overall efficiency", default=1),
    choice(
        "fluid",
        Case(
            "other fluid",
            "sea water, oil, kerosene, petrol, gasoline, crude, glycerine, liquid",
            "SG rho",
        ),
        Case("water", "water"),
        unstated="water",
    ),
    Formula("water power", "P_w = rho*g*Q*H", "rho=1000, g=9.81, Q=0.1, H=20 -> 19620"),
    context=FLUID.context,
)

PUMP = topic(
    "pump",
    WHITE + ", turbomachinery",
    _WATER_POWER,
    POWER.also("shaft|input|brake|motor power"),
    Formula("power to drive a pump", "P = P_w/eta", "P_w=15e3, eta=0.75 -> 2e4"),
    SPEED,
    Variable("N_s", "specific speed", ""),
    Formula(
        "specific speed of a pump, in rpm, m³/s and m",
        "N_s = omega*minute/(2*pi)*sqrt(Q*second/metre^3)/(H/metre)^0.75",
        "omega=50*pi, Q=0.04, H=16 -> 37.5",
    ),
    cues="pump & head|height|lifts|raises",
    context="centrifugal, lifts, increase, tank, reservoir, overhead, sump, well",
)

TURBINE = topic(
    "water turbine",
    WHITE + ", turbomachinery",
    _WATER_POWER,
    POWER.also("shaft|output power, develops|produces"),
    Formula("power of a turbine", "P = eta*P_w", "eta=0.9, P_w=1e6 -> 9e5"),
    SPEED,
    Variable("N_s", "specific speed", ""),
    Formula(
        "specific speed of a turbine, in rpm, kW and m",
        "N_s = omega*minute/(2*pi)*sqrt(P/(1000*watt))/(H/metre)^1.25",
        "omega=10*pi, P=1e7, H=81 -> 123.457",
    ),
    cues="turbine|hydroelectric|pelton & head",
    context="francis, kaplan, pelton wheel, hydro, hydroelectric, power plant|station",
)

PELTON = topic(
    "Pelton wheel",
    WHITE + ", impulse turbines",
    _WATER_POWER,
    SPEED,
    POWER,
    Variable("v", "jet velocity", "m/s", "speed, absolute speed, water speed"),
    Variable("u", "bucket speed", "m/s", "peripheral|blade speed"),
    Variable("D", "wheel diameter", "m", "diameter, mean diameter, runner diameter"),
    Variable("C_v", "coefficient of velocity", "", "nozzle coefficient", default=1),
    Variable("ratio", "speed ratio", ""),
    Variable("beta", "angle of deflection", "rad", "deflection"),
    choice("running point", Case("best speed", "maximum power|efficiency")),
    Formula("jet from the nozzle", "v = C_v*sqrt(2*g*H)", "C_v=0.98, g=10, H=125 -> 49"),
    Formula("bucket speed", "u = omega*D/2", "omega=30, D=1.5 -> 22.5"),
    Formula("speed ratio", "ratio = u/sqrt(2*g*H)", "u=23, g=10, H=125 -> 0.46"),
    Formula("best bucket speed", "u = v/2", "v=50 -> 25", "best speed"),
    Formula(
        "power of a Pelton wheel",
        "P = rho*Q*u*(v - u)*(1 - cos(beta))",
        "rho=1000, Q=1, u=20, v=50, beta=120*deg -> 9e5",
    ),
    cues="pelton",
    context="wheel, jet, bucket, nozzle",
)

TOPICS = (
    FILM,
    PIPE_FLOW,
    CONTRACTION,
    ORIFICE,
    PITOT,
    WEIR,
    JET,
    DRAG,
    PUMP,
    TURBINE,
    PELTON,
)
