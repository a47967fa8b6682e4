"""Rolling and journal bearings."""

from checkers.core.declare import ANY, Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import (
    SHIGLEY,
    SPEED,
    VISCOSITY,
)

ROLLING = topic(
    "rolling bearing",
    SHIGLEY + ", rolling-contact bearings",
    SPEED,
    Variable(
        "C",
        "dynamic load rating",
        "N",
        "dynamic capacity, dynamic force capacity, basic dynamic force rating|capacity, "
        "force rating, rating, basic dynamic capacity, catalogue rating",
        Trait.UP,
        symbols="C_10",
    ),
    Variable(
        "P",
        "equivalent load",
        "N",
        "force, equivalent dynamic|radial force, radial force, *",
        Trait.DOWN,
        symbols="F F_e",
    ),
    Variable("F_r", "radial load", "N", "", Trait.ESSENTIAL),
    Variable("F_a", "axial load", "N", "thrust, thrust force, axial thrust", Trait.ESSENTIAL),
    Variable("X", "radial factor", "", "radial force factor", Trait.ESSENTIAL),
    Variable("Y", "thrust factor", "", "axial factor, axial|thrust force factor", Trait.ESSENTIAL),
    Variable("V", "rotation factor", "", "race rotate factor", default=1),
    Variable("K_s", "service factor", "", "application|shock|force factor", default=1),
    Variable(
        "L",
        "life",
        "rev",
        "rating life, fatigue life, revolutions, number revolutions, last",
        symbols="L_10",
    ),
    Variable(
        "L_h",
        "life in hours",
        "s",
        "life, rating life, hours, last, run, how long",
        symbols="L_10h",
    ),
    Variable(
        "a", "life exponent", "", "exponent, force life exponent", Trait.COEFFICIENT, symbols="k p"
    ),
    Variable("R", "reliability", "", "survival"),
    choice("rolling elements", Case("rollers", "roller, needle"), Case("balls", "ball")),
    choice("loading", Case("combined load", "", "F_a")),
    Formula("exponent for balls", "a = 3", " -> 3", "balls"),
    Formula("exponent for rollers", "a = 10/3", " -> 3.3333", "rollers"),
    Formula(
        "equivalent load",
        "P = X*V*F_r + Y*F_a",
        "X=0.56, V=1, F_r=5000, Y=1.5, F_a=2000 -> 5800",
        "combined load",
    ),
    Formula("rating life", "L = L_R*(C/(K_s*P))^a", "L_R=1e6, C=3e4, K_s=1, P=5e3, a=3 -> 216e6"),
    Formula("life in hours", "L_h = 2*pi*L/omega", "L=36e6, omega=20*pi -> 3.6e6"),
    Variable(
        "L_R",
        "life at the rated load",
        "rev",
        "based revolutions, basis revolutions, rating revolutions based",
        default=1e6,
    ),
    cues="ball|roller|rolling|antifriction & bearing",
    context="deep groove, single row, cylinder roller, taper|tapered roller, rolling contact, "
    "radial, basic, inner ring|race rotate, purely radial, pure radial, steady radial, catalogue",
    requires=("R > 0.899", "R < 0.901"),
)

JOURNAL = topic(
    "journal bearing",
    SHIGLEY + ", lubrication and journal bearings",
    SPEED,
    VISCOSITY,
    Variable(
        "d", "journal diameter", "m", "diameter, shaft diameter, journal|shaft, by1", symbols="D r"
    ),
    Variable(
        "d_b",
        "bore",
        "m",
        "bush|bushing bore|diameter, bearing bore, bore diameter, inner diameter",
    ),
    Variable("l", "length", "m", "bearing|bush length, width, by2", symbols="L"),
    Variable("c", "radial clearance", "m", "", symbols="c_r"),
    Variable("c_d", "diametral clearance", "m"),
    Variable("clearance", "clearance", "m"),
    Variable("ratio", "clearance ratio", "", "", Trait.EITHER_WAY, symbols="c"),
    Variable("W", "load", "N", "radial force, *", Trait.DOWN),
    Variable(
        "p",
        "bearing pressure",
        "Pa",
        "pressure, unit force, unit bearing pressure|force, mean pressure, projected area pressure",
        symbols="P",
    ),
    Variable("S", "Sommerfeld number", "", "sommerfeld"),
    Variable("f", "coefficient of friction", "", "friction", symbols="μ"),
    Variable("tau", "shear stress", "Pa", "viscous shear stress"),
    Variable("T", "friction torque", "N*m", "torque, torque loss, viscous|resisting torque"),
    Variable(
        "H",
        "power loss",
        "W",
        "power, friction power, heat generated, power dissipate, friction power loss, "
        "rate heat generated",
    ),
    Variable("v", "rubbing speed", "m/s", "surface|sliding|peripheral speed"),
    Variable("eps", "eccentricity ratio", "", "attitude"),
    Variable("e", "eccentricity", "m"),
    Variable("h_0", "minimum film thickness", "m", "minimum oil film thickness"),
    choice(
        "meaning of clearance", Case("radial clearance"), Case("diametral clearance"), unstated=ANY
    ),
    choice(
        "source of friction",
        Case("from the load", "", "f W"),
        Case("Petroff", "petroff, petrov, lightly force"),
        Case("McKee", "mckee"),
        unstated="Petroff",
    ),
    Formula("clearance taken as radial", "clearance = c", "c=5e-5 -> 5e-5", "radial clearance"),
    Formula(
        "clearance taken as diametral", "clearance = c_d", "c_d=1e-4 -> 1e-4", "diametral clearance"
    ),
    Formula("diametral clearance", "c_d = 2*c", "c=5e-5 -> 1e-4"),
    Formula("bore of the bush", "d_b = d + c_d", "d=0.05, c_d=1e-4 -> 0.0501"),
    Formula("clearance ratio", "ratio = d/c_d", "d=0.05, c_d=5e-5 -> 1000"),
    Formula("bearing pressure", "p = W/(l*d)", "W=5e3, l=0.05, d=0.05 -> 2e6"),
    Formula("rubbing speed", "v = omega*d/2", "omega=100, d=0.05 -> 2.5"),
    Formula(
        "Sommerfeld number",
        "S = ratio^2*mu*omega/(2*pi*p)",
        "ratio=1000, mu=0.02, omega=20*pi, p=2e6 -> 0.1",
    ),
    Formula("shear stress in the film", "tau = mu*v/c", "mu=0.02, v=2.5, c=5e-5 -> 1000"),
    Formula(
        "Petroff's torque", "T = tau*pi*d^2*l/2", "tau=1000, d=0.1, l=0.1 -> 1.5708", "Petroff"
    ),
    Formula("friction in a journal", "T = f*W*d/2", "f=0.005, W=4e3, d=0.1 -> 1"),
    Formula("power lost in a journal", "H = T*omega", "T=1.5, omega=100 -> 150"),
    Formula("eccentricity", "e = eps*c", "eps=0.6, c=5e-5 -> 3e-5"),
    Formula("minimum film thickness", "h_0 = c*(1 - eps)", "c=5e-5, eps=0.6 -> 2e-5"),
    Formula(
        "Petroff's equation", "f = 2*pi^2*S/ratio", "S=0.1, ratio=1000 -> 0.0019739", "Petroff"
    ),
    Variable("k", "end leakage factor", "", "leakage factor", Trait.COEFFICIENT, default=0.002),
    Formula(
        "McKee's equation",
        "f = 19.8*S/ratio + k",
        "S=0.1, ratio=1000, k=0.002 -> 0.00398",
        "McKee",
        reference="Khurmi and Gupta, Machine Design, sliding contact bearings",
    ),
    evident=True,
    cues="journal, sommerfeld, petroff, sleeve bearing, bearing & viscosity",
    context="bearing, hydrodynamic, lubricant, oil, liquid, film, bush, sleeve, concentric, "
    "natural feed, viscous, full journal, plain journal",
)

TOPICS = (
    ROLLING,
    JOURNAL,
)
