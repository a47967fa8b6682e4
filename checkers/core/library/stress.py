"""Direct stress and strain, the elastic constants and plain sections."""

from checkers.core.declare import Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import (
    BENT_SECTION,
    DENSITY,
    GERE,
    GRAVITY,
    LENGTH,
    NORMAL_SAFETY,
    POISSON,
    RIGIDITY,
    SECTION,
    SHEAR_SAFETY,
    SHIGLEY,
    YOUNG,
)

_ELASTIC = topic(
    "elastic constants",
    GERE + ", Hooke's law",
    YOUNG,
    RIGIDITY,
    POISSON,
    Variable("K", "bulk modulus", "Pa", "bulk elastic modulus, volume modulus"),
    Formula("shear modulus", "G = E/(2*(1 + nu))", "E=208e9, nu=0.3 -> 80e9"),
    Formula("bulk modulus", "K = E/(3*(1 - 2*nu))", "E=210e9, nu=0.25 -> 140e9"),
)

PULL = Variable(
    "P",
    "force",
    "N",
    "axial|tension|compression force, axial tension|compression force, pull, axial pull, "
    "tension, thrust, weight, mass, *",
    Trait.DOWN,
    symbols="F W",
)

STRESS = Variable(
    "sigma",
    "stress",
    "Pa",
    "normal|axial|tension|compression|direct|longitudinal|engineering stress, "
    "allowable|working|design stress, *",
    Trait.LIMIT,
)

STRETCH = Variable(
    "delta",
    "elongation",
    "m",
    "change|increase|decrease length, shorten, deform, axial deform, deflection, compress, "
    "contract, displacement, longer, shorter",
    Trait.LIMIT,
    symbols="ΔL δL Δl δl Δ",
)

BAR_LENGTH = LENGTH.also("height, rod|bar|wire|cable")

ELASTIC_CONSTANTS = topic(
    "elastic constants",
    GERE + ", Hooke's law",
    _ELASTIC,
    Variable("p", "hydrostatic pressure", "Pa", "pressure, pressure increase, hydrostatic stress"),
    Variable(
        "eps_v",
        "volumetric strain",
        "",
        "fractional|percent|relative change|decrease volume, volume decrease",
    ),
    Variable("V", "volume", "m^3", "initial volume"),
    Variable("dV", "change in volume", "m^3", "volume decrease, volume shrinks|contracts"),
    Variable("tau", "shear stress", "Pa"),
    Variable("gamma", "shear strain", ""),
    Formula("volumetric strain under pressure", "eps_v = p/K", "p=140e6, K=140e9 -> 1e-3"),
    Formula("change in volume", "dV = eps_v*V", "eps_v=1e-3, V=0.5 -> 5e-4"),
    Formula("Hooke's law in shear", "gamma = tau/G", "tau=40e6, G=80e9 -> 5e-4"),
    Variable("a", "side", "m", "cube, edge"),
    Variable("d", "diameter", "m"),
    choice("shape", Case("cube", "cube"), Case("sphere", "sphere, ball")),
    Formula("volume of a cube", "V = a^3", "a=0.1 -> 1e-3", "cube"),
    Formula("volume of a sphere", "V = pi*d^3/6", "d=0.1 -> 5.236e-4", "sphere"),
    evident=True,
    cues="poisson, bulk modulus, rigidity modulus, shear modulus, hydrostatic & volume, "
    "pressure & volume & cube",
    context="solid, liquid, oil, water, fluid, hydrostatic, all sides, sea, submerged, immersed",
)

AXIAL = topic(
    "bar under axial load",
    GERE + ", axially loaded members",
    SECTION,
    _ELASTIC,
    NORMAL_SAFETY,
    GRAVITY,
    PULL,
    STRESS,
    STRETCH,
    BAR_LENGTH,
    Variable(
        "eps",
        "strain",
        "",
        "axial|longitudinal|normal|linear|tension|compression|engineering strain, "
        "unit deform|elongation, percent elongation, elongation, shorten",
        Trait.LIMIT,
        symbols="ε e",
    ),
    Variable("eps_lat", "lateral strain", "", "transverse|diametral strain"),
    Variable(
        "delta_d",
        "change in diameter",
        "m",
        "decrease|increase diameter, diameter shorten|contract|shrink, lateral shorten, "
        "lateral contraction|expansion, thinner, diameter change|decrease",
    ),
    Variable("L_f", "final length", "m", "new|elongation length, compress|elongation|shorten to"),
    Variable("eps_v", "volumetric strain", ""),
    Variable("dV", "change in volume", "m^3", "increase|decrease volume"),
    Variable("k", "axial stiffness", "N/m", "stiffness, spring constant"),
    Variable(
        "U",
        "strain energy",
        "J",
        "energy, energy stored|absorb, strain energy stored|absorb, resilience",
    ),
    Variable(
        "u",
        "strain energy density",
        "J/m^3",
        "strain energy per unit volume, energy stored per unit volume, "
        "strain energy stored per unit volume",
    ),
    Variable("u_r", "modulus of resilience", "J/m^3"),
    Variable("sigma_true", "true stress", "Pa"),
    Variable("eps_true", "true strain", "", "logarithmic|natural strain"),
    choice(
        "sense of the load",
        Case("compressed", "compression, compress, shorten, shorter, short column|strut|post"),
        Case("stretched"),
        unstated="stretched",
    ),
    Formula("direct stress", "sigma = P/A", "P=50e3, A=5e-4 -> 1e8"),
    Formula("Hooke's law", "eps = sigma/E", "sigma=100e6, E=200e9 -> 5e-4"),
    Formula("elongation", "delta = eps*L", "eps=5e-4, L=2 -> 1e-3"),
    Formula("stretched length", "L_f = L + delta", "L=2, delta=0.001 -> 2.001", "stretched"),
    Formula("shortened length", "L_f = L - delta", "L=2, delta=0.1 -> 1.9", "compressed"),
    Formula("lateral strain", "eps_lat = nu*eps", "nu=0.3, eps=1e-3 -> 3e-4"),
    Formula("change in diameter", "delta_d = eps_lat*d", "eps_lat=3e-4, d=0.02 -> 6e-6"),
    Formula("volumetric strain of a bar", "eps_v = eps*(1 - 2*nu)", "eps=1e-3, nu=0.3 -> 4e-4"),
    Formula("change in volume of a bar", "dV = eps_v*A*L", "eps_v=4e-4, A=1e-3, L=2 -> 8e-7"),
    Formula("axial stiffness", "k = A*E/L", "A=1e-4, E=200e9, L=2 -> 1e7"),
    Formula("strain energy density", "u = sigma^2/(2*E)", "sigma=100e6, E=200e9 -> 25000"),
    Formula("strain energy of a bar", "U = P*delta/2", "P=2e4, delta=1e-3 -> 10"),
    Formula("modulus of resilience", "u_r = S_y^2/(2*E)", "S_y=200e6, E=200e9 -> 1e5"),
    Formula(
        "true stress", "sigma_true = sigma*(1 + eps)", "sigma=400e6, eps=0.2 -> 480e6", "stretched"
    ),
    Formula("true strain", "eps_true = ln(1 + eps)", "eps=0.2 -> 0.18232", "stretched"),
    Variable("tau", "maximum shear stress", "Pa"),
    Formula("greatest shear under axial load", "tau = sigma/2", "sigma=1e8 -> 5e7"),
    Variable("delta_b", "change in width", "m", "decrease|increase width|side"),
    Variable("delta_h", "change in thickness", "m", "decrease|increase thickness|depth"),
    Formula(
        "change in width", "delta_b = eps_lat*b", "eps_lat=2e-4, b=0.05 -> 1e-5", "rectangular"
    ),
    Formula(
        "change in the side of a square",
        "delta_b = eps_lat*a",
        "eps_lat=2e-4, a=0.03 -> 6e-6",
        "square",
    ),
    Formula(
        "change in thickness", "delta_h = eps_lat*h", "eps_lat=2e-4, h=0.01 -> 2e-6", "rectangular"
    ),
    evident=True,
    cues="tension, compression, axial, pull, elongation, strain, shorten, resilience, "
    "hang|suspend, normal|direct stress, tie, bar|rod|wire & stress & force & carry",
    context="wire, cable, rope, stored, vertical, hang, hung, suspend, uniaxial, block, post, "
    "fixed one end, fixed top|upper end, free end, lower end, within elastic limit, "
    "within elastic range, hooke, bolt, pillar, lifting, both ends pulled, each end, "
    "pulled both ends, remains elastic, hanger, eyebar, strap, guy, rigid ceiling, "
    "fixed ceiling, gradually, coupon, prism, test piece, mean stress",
    requires=("L > delta", "L > d/4"),
    drawn=True,
)

DIRECT_SHEAR = topic(
    "pin in direct shear",
    GERE + ", shear stress",
    SHEAR_SAFETY,
    PULL.also("shear force, transverse force"),
    Variable("d", "diameter", "m", "pin|bolt|dowel, pin|bolt diameter", Trait.UP),
    Variable("A", "area", "m^2", "cross section area, shear area"),
    Variable("planes", "number of shear planes", ""),
    choice(
        "shear planes",
        Case("double shear", "double shear, clevis"),
        Case("single shear", "single shear"),
    ),
    Formula("single shear", "planes = 1", " -> 1", "single shear"),
    Formula("double shear", "planes = 2", " -> 2", "double shear"),
    Formula("area of the pin", "A = pi*d^2/4", "d=0.01 -> 7.854e-5"),
    Formula("average shear stress", "tau = P/(planes*A)", "P=20e3, planes=2, A=1e-4 -> 1e8"),
    cues="pin|bolt|dowel & shear",
    context="joint, circular, solid, plate, two plates, tension",
    drawn=True,
)

HANGING = topic(
    "bar under its own weight",
    GERE + ", axially loaded members",
    YOUNG,
    DENSITY,
    GRAVITY,
    BAR_LENGTH,
    STRETCH,
    Variable("sigma", "stress", "Pa", "tension stress"),
    Formula("stress at the top", "sigma = rho*g*L", "rho=8000, g=10, L=100 -> 8e6"),
    Formula(
        "elongation under own weight", "delta = sigma*L/(2*E)", "sigma=8e6, L=100, E=200e9 -> 2e-3"
    ),
    Variable("A", "area", "m^2", "cross section area"),
    Variable("d", "diameter", "m"),
    cues="own|self weight",
    context="hang, hung, suspend, vertical, freely, wire, cable, top, upper end, fixed",
)

SECTIONS = topic(
    "section properties",
    GERE + ", moments of inertia",
    BENT_SECTION,
    Variable("r", "radius of gyration", "m", symbols="k"),
    Formula("radius of gyration", "r = sqrt(I/A)", "I=9e-6, A=1e-2 -> 0.03"),
    Variable(
        "I_min",
        "least second moment of area",
        "m^4",
        "minimum moment inertia, minimum area moment inertia, minimum second moment",
    ),
    Variable("r_min", "least radius of gyration", "m"),
    Variable("r_p", "polar radius of gyration", "m"),
    Formula(
        "least second moment of a rectangle",
        "I_min = b*h*min(b, h)^2/12",
        "b=0.1, h=0.06 -> 1.8e-6",
        "rectangular",
    ),
    Formula(
        "least second moment of a regular section",
        "I_min = I",
        "I=2e-6 -> 2e-6",
        "round|hollow|square",
    ),
    Formula("least radius of gyration", "r_min = sqrt(I_min/A)", "I_min=4e-6, A=0.01 -> 0.02"),
    Formula(
        "polar moment of a rectangle",
        "J = b*h*(b^2 + h^2)/12",
        "b=0.06, h=0.1 -> 6.8e-6",
        "rectangular",
    ),
    Formula("polar moment of a square", "J = a^4/6", "a=0.06 -> 2.16e-6", "square"),
    Formula("polar radius of gyration", "r_p = sqrt(J/A)", "J=9e-6, A=0.01 -> 0.03"),
    excludes="vertical, base, side",
    evident=True,
    cues="second moment, section modulus, polar modulus, "
    "moment inertia & section|area|circular|rectangular|square, radius gyration & section, "
    "moment inertia & tube|pipe|shaft, "
    "radius gyration & circular|rectangular|square|tube|pipe, "
    "polar moment & circular|diameter",
    context="centroid, centroidal, centroidal axis parallel width, neutral axis, beam, "
    "about diameter, diametral, horizontal centroidal, strong|major axis",
    drawn=True,
)

CONCENTRATION = topic(
    "stress concentration",
    SHIGLEY + ", stress concentration",
    NORMAL_SAFETY,
    PULL,
    Variable("w", "width", "m", "plate width", symbols="b W"),
    Variable("t", "thickness", "m", "plate thickness", Trait.UP),
    Variable("d", "hole diameter", "m", "hole, diameter"),
    Variable(
        "K_t",
        "stress concentration factor",
        "",
        "theoretical|geometric stress concentration factor",
        symbols="Kt",
    ),
    Variable("sigma_0", "nominal stress", "Pa", "mean stress, net stress, nominal tension stress"),
    Variable("sigma", "maximum stress", "Pa", "stress, allowable stress, maximum tension stress"),
    Formula(
        "nominal stress at a hole",
        "sigma_0 = P/((w - d)*t)",
        "P=20e3, w=0.05, d=0.01, t=0.005 -> 1e8",
    ),
    Formula("peak stress", "sigma = K_t*sigma_0", "K_t=2.5, sigma_0=1e8 -> 2.5e8"),
    Variable("K_f", "fatigue stress concentration factor", "", "", symbols="Kf"),
    Variable("sigma_a", "stress amplitude", "Pa", "alternating stress"),
    Formula("stress amplitude at the notch", "sigma_a = K_f*sigma_0", "K_f=2, sigma_0=5e7 -> 1e8"),
    cues="stress concentration, hole & plate|bar|strip & net|concentration",
    context="plate, flat, strip, centre hole, circular hole, transverse hole, hole edge, drilled, "
    "net section, net area, notch, fillet, axial, tension, rectangular, reversed, "
    "force amplitude",
)

TOPICS = (
    ELASTIC_CONSTANTS,
    AXIAL,
    DIRECT_SHEAR,
    HANGING,
    CONCENTRATION,
    SECTIONS,
)
