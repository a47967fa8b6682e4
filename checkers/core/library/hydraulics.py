"""Manometers, floating bodies, channels and boundary layers."""

from checkers.core.declare import Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import DENSITY, FLUID, GRAVITY, POWER, SPEED, VISCOSITY, WHITE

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
    context="differential, tube, two points|pipes|sections|tappings, same level, between, "
    "orifice, venturi",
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
    cues="hammer, valve & closed|closure|shut & suddenly|instantaneously|instantly, "
    "sound & bulk modulus",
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
    MANOMETER,
    FLOATING,
    WEIGHED,
    STOKES,
    BOUNDARY_LAYER,
    CHANNEL,
    MINOR_LOSS,
    WATER_HAMMER,
    AFFINITY,
)
