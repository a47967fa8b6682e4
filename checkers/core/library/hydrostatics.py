"""Fluids at rest."""

from checkers.core.declare import Case, Formula, Variable, choice, topic
from checkers.core.library.common import FLUID, WHITE

HYDROSTATICS = topic(
    "liquid at rest",
    WHITE + ", pressure distribution in a fluid",
    FLUID,
    Variable(
        "h",
        "depth",
        "m",
        "head, height, column, below, below free surface, pressure head, below surface, "
        "under sea|water|surface, down",
    ),
    Variable("p", "gauge pressure", "Pa", "pressure, hydrostatic pressure"),
    Variable(
        "p_atm", "atmospheric pressure", "Pa", "atmosphere, barometric pressure", default=101325
    ),
    Variable("p_abs", "absolute pressure", "Pa"),
    choice("liquid metal", Case("mercury", "mercury")),
    Formula("density of mercury", "SG = 13.6", " -> 13.6", "mercury"),
    Formula("hydrostatic pressure", "p = rho*g*h", "rho=1000, g=9.81, h=5 -> 49050"),
    Formula("absolute pressure", "p_abs = p_atm + p", "p_atm=1e5, p=5e4 -> 1.5e5"),
    evident=True,
    cues="pressure & depth|head|column|below|bottom|height, pressure & diver|submarine, "
    "pressure & mercury",
    context="tank, open, lake, sea, ocean, reservoir, diver, submarine, bottom, filled, "
    "free surface, equivalent, pool, foot",
)

GATE = topic(
    "force on a submerged plane",
    WHITE + ", hydrostatic forces on plane surfaces",
    FLUID,
    Variable("b", "width", "m", "by1"),
    Variable("a", "height", "m", "depth, by2"),
    Variable("d", "diameter", "m"),
    Variable("A", "area", "m^2"),
    Variable("h_c", "depth of the centroid", "m", "centroid|centre below, centroid|centre depth"),
    Variable("top", "depth of the top edge", "m", "top|upper edge below"),
    Variable(
        "F",
        "hydrostatic force",
        "N",
        "force, total pressure, thrust, total pressure force, resultant force",
    ),
    Variable(
        "h_p", "depth of the centre of pressure", "m", "centre pressure, position centre pressure"
    ),
    choice("shape", Case("circular", "circular", "d"), Case("rectangular", "rectangular", "b")),
    choice(
        "top edge",
        Case(
            "at the surface",
            "top|upper edge coincides|level|flush, top|upper edge surface, "
            "top|upper edge free surface",
        ),
    ),
    Formula("top edge at the surface", "top = 0", " -> 0", "at the surface"),
    Formula("area of a rectangular gate", "A = b*a", "b=2, a=3 -> 6", "rectangular"),
    Formula("area of a circular gate", "A = pi*d^2/4", "d=2 -> 3.1416", "circular"),
    Formula("depth of the centroid", "h_c = top + a/2", "top=1, a=3 -> 2.5", "rectangular"),
    Formula("force on a plane surface", "F = rho*g*h_c*A", "rho=1000, g=9.81, h_c=2, A=5 -> 98100"),
    Formula(
        "centre of pressure of a rectangle",
        "h_p = h_c + a^2/(12*h_c)",
        "h_c=1.5, a=3 -> 2",
        "rectangular",
    ),
    Formula(
        "centre of pressure of a circle",
        "h_p = h_c + d^2/(16*h_c)",
        "h_c=2, d=2 -> 2.125",
        "circular",
    ),
    cues="vertical & gate|plate & water|oil|liquid",
    context="immersed, submerged, free surface, sluice, tank",
    drawn=True,
)

BUOYANCY = topic(
    "buoyancy",
    WHITE + ", buoyancy",
    FLUID,
    Variable("V", "volume", "m^3", "displaces, displaced volume"),
    Variable("F", "buoyant force", "N", "buoyancy, upthrust, buoyancy force"),
    Formula("Archimedes' principle", "F = rho*g*V", "rho=1000, g=9.81, V=0.2 -> 1962"),
    cues="buoyant|buoyancy|upthrust & submerged|immersed|displaces",
    context="completely, block, solid",
)

PRESS = topic(
    "hydraulic press",
    WHITE + ", Pascal's law",
    Variable(
        "d_1", "diameter of the plunger", "m", "diameter, *", of="plunger, small, smaller, input"
    ),
    Variable("d_2", "diameter of the ram", "m", "diameter, *", of="ram, large, larger, output"),
    Variable(
        "F_1",
        "force on the plunger",
        "N",
        "force, effort",
        of="plunger, small, smaller, input, effort",
    ),
    Variable(
        "F_2",
        "load on the ram",
        "N",
        "force, weight, weight|force lifted",
        of="ram, large, larger, output, lift, lifted",
    ),
    Formula("Pascal's law", "F_2 = F_1*(d_2/d_1)^2", "F_1=100, d_2=0.2, d_1=0.02 -> 1e4"),
    cues="hydraulic press|jack|lift",
    requires=("d_2 > d_1",),
)

SURFACE_TENSION = topic(
    "surface tension",
    WHITE + ", surface tension",
    FLUID,
    Variable("sigma", "surface tension", "N/m"),
    Variable("d", "diameter", "m", "inner diameter, bore"),
    Variable("theta", "contact angle", "rad", default=0),
    Variable("h", "capillary rise", "m", "increase, height"),
    Variable(
        "dp",
        "excess pressure",
        "Pa",
        "pressure, gauge pressure, pressure difference, pressure inner, excess pressure inner",
    ),
    choice("surface", Case("soap bubble", "soap bubble"), Case("droplet", "droplet, raindrop")),
    Formula(
        "capillary rise",
        "h = 4*sigma*cos(theta)/(rho*g*d)",
        "sigma=0.075, theta=0, rho=1000, g=10, d=0.001 -> 0.03",
    ),
    Formula("pressure in a droplet", "dp = 4*sigma/d", "sigma=0.07, d=0.001 -> 280", "droplet"),
    Formula(
        "pressure in a soap bubble", "dp = 8*sigma/d", "sigma=0.03, d=0.04 -> 6", "soap bubble"
    ),
    cues="surface tension",
    context="capillary, tube, clean, dipped, immersed, vertical, air, sphere, solution, contact",
)

TOPICS = (
    HYDROSTATICS,
    GATE,
    BUOYANCY,
    PRESS,
    SURFACE_TENSION,
)
