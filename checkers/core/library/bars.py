"""Bars of varying section, oblique planes, strains, rings and eccentric loads."""

from checkers.core.declare import Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import (
    BENT_SECTION,
    EXPANSION,
    GERE,
    LENGTH,
    POISSON,
    RIGIDITY,
    SECTION,
    SHEAR_STRESS,
    TORQUE,
    YOUNG,
)

_PULL = Variable(
    "P",
    "force",
    "N",
    "axial|tension|compression force, axial tension|compression force, pull, axial pull, tension, thrust, *",
    Trait.DOWN,
    symbols="F W",
)
_STRETCH = Variable(
    "delta",
    "elongation",
    "m",
    "change|increase|decrease length, shorten, deform, total elongation",
    symbols="ΔL δL",
)
_STEPS = "stepped, portion, segment, step, other, another, first, second, remaining, remainder, rest, series, two portions|segments|parts|lengths|sections, all, end to end, solid, circular"


def _twice(name: str, meaning: str, unit: str, words: str = "") -> list[Variable]:
    return [
        Variable(
            f"{name}_{i}", f"{meaning} of part {i}", unit, f"{meaning}, {words}", Trait.IN_ORDER
        )
        for i in (1, 2)
    ]


STEPPED_BAR = topic(
    "stepped bar",
    GERE + ", axially loaded members",
    YOUNG,
    _PULL,
    _STRETCH,
    *_twice("L", "length", "m", "over, for"),
    *_twice("d", "diameter", "m"),
    *_twice("A", "area", "m^2", "cross section area"),
    Variable("sigma", "maximum stress", "Pa"),
    Variable("U", "strain energy", "J", "strain energy stored, energy stored"),
    *(
        Formula(f"area of part {i}", f"A_{i} = pi*d_{i}^2/4", f"d_{i}=0.02 -> 3.1416e-4")
        for i in (1, 2)
    ),
    Formula(
        "elongation of a stepped bar",
        "delta = P*(L_1/A_1 + L_2/A_2)/E",
        "P=2e4, L_1=1, A_1=2e-4, L_2=0.5, A_2=1e-4, E=200e9 -> 1e-3",
    ),
    Formula(
        "stress in the thinner part", "sigma = P/min(A_1, A_2)", "P=2e4, A_1=2e-4, A_2=1e-4 -> 2e8"
    ),
    Formula("strain energy of a bar", "U = P*delta/2", "P=2e4, delta=1e-3 -> 10"),
    cues="stepped|portion|segment & elongation|shorten|axial|pull",
    context=_STEPS + ", axial, tension",
    drawn=True,
)

STEPPED_SHAFT = topic(
    "stepped shaft",
    GERE + ", nonuniform torsion",
    RIGIDITY,
    TORQUE,
    *_twice("L", "length", "m", "over, for"),
    *_twice("d", "diameter", "m"),
    Variable("theta", "angle of twist", "rad", "twist, total twist"),
    Variable("tau", "shear stress", "Pa"),
    Variable("k_t", "torsional stiffness", "N*m/rad", "equivalent torsion stiffness"),
    Formula(
        "stiffness of a stepped shaft",
        "k_t = pi*G/(32*(L_1/d_1^4 + L_2/d_2^4))",
        "G=80e9, L_1=1, d_1=0.1, L_2=0.0625, d_2=0.05 -> 392699",
    ),
    Formula("twist of a stepped shaft", "theta = T/k_t", "T=800, k_t=4e4 -> 0.02"),
    Formula(
        "stress in the thinner part",
        "tau = 16*T/(pi*min(d_1, d_2)^3)",
        "T=100, d_1=0.03, d_2=0.02 -> 63.662e6",
    ),
    cues="stepped|portion|segment|series & torque|twist|torsion",
    context=_STEPS + ", fixed one end, free end",
    drawn=True,
)

TAPERED_BAR = topic(
    "tapered bar",
    GERE + ", axially loaded members",
    YOUNG,
    _PULL,
    _STRETCH,
    LENGTH.also("over"),
    *_twice("d", "diameter", "m", "from, to"),
    Formula(
        "elongation of a conical bar",
        "delta = 4*P*L/(pi*E*d_1*d_2)",
        "P=1e4, L=1, E=200e9, d_1=0.04, d_2=0.02 -> 7.9577e-5",
    ),
    cues="taper & diameter",
    context="circular, solid, cone, other end, axial, tension",
)

TENSILE_TEST = topic(
    "ductility in a tensile test",
    GERE + ", mechanical properties of materials",
    Variable(
        "L_0", "gauge length", "m", "initial length, length, initial gauge length", Trait.IN_ORDER
    ),
    Variable(
        "L_f",
        "final length",
        "m",
        "length fracture|fail, final gauge length, length, to",
        Trait.IN_ORDER,
    ),
    Variable("d_0", "initial diameter", "m", "diameter, specimen"),
    Variable("d_f", "diameter at fracture", "m", "final|neck diameter, neck, diameter fail, to"),
    Variable("elongation", "percentage elongation", ""),
    Variable("reduction", "reduction in area", "", "percent decrease area"),
    Variable("P", "maximum load", "N", "ultimate force, force"),
    Variable(
        "S_u", "ultimate tensile strength", "Pa", "tension strength, ultimate strength|stress"
    ),
    Variable("eps", "true strain", "", "true fracture strain"),
    Formula("percentage elongation", "elongation = L_f/L_0 - 1", "L_f=0.062, L_0=0.05 -> 0.24"),
    Formula("reduction in area", "reduction = 1 - (d_f/d_0)^2", "d_f=0.008, d_0=0.01 -> 0.36"),
    Formula("true strain at the neck", "eps = 2*ln(d_0/d_f)", "d_f=0.008, d_0=0.01 -> 0.44629"),
    Formula("ultimate strength", "S_u = 4*P/(pi*d_0^2)", "P=4e4, d_0=0.01 -> 509.3e6"),
    cues="tension test|specimen, fracture & specimen",
    context="fracture, broke, breaks, broken, neck, circular",
    requires=("L_f > L_0", "d_0 > d_f"),
)

SHEAR_BLOCK = topic(
    "block in shear",
    GERE + ", shear stress and strain",
    RIGIDITY,
    _PULL.also("shear|tangential force"),
    Variable("a", "length", "m", "by1, side"),
    Variable("b", "width", "m", "by2"),
    Variable("A", "area", "m^2"),
    Variable("h", "thickness", "m", "height, by3"),
    Variable("tau", "shear stress", "Pa"),
    Variable("gamma", "shear strain", ""),
    Variable(
        "x",
        "displacement",
        "m",
        "deflection, moves, shear deform|displacement, lateral displacement, move, top move",
    ),
    Variable(
        "u",
        "strain energy per unit volume",
        "J/m^3",
        "strain energy density, shear strain energy per unit volume",
    ),
    Formula("sheared area", "A = a*b", "a=0.2, b=0.1 -> 0.02"),
    Formula("shear stress", "tau = P/A", "P=4e3, A=0.02 -> 2e5"),
    Formula("Hooke's law in shear", "gamma = tau/G", "tau=2e5, G=1e6 -> 0.2"),
    Formula("displacement of the top", "x = gamma*h", "gamma=0.2, h=0.03 -> 0.006"),
    Formula("strain energy in shear", "u = tau^2/(2*G)", "tau=4e7, G=80e9 -> 1e4"),
    cues="pad|block & shear, pure shear & energy",
    context="pad, bonded, elastomeric, top, bottom, upper, lower, fixed, rigid, plan, stored",
)

OBLIQUE = topic(
    "stress on an oblique plane",
    GERE + ", stresses on inclined sections",
    Variable(
        "sigma_x",
        "first normal stress",
        "Pa",
        "stress, tension|compression|direct|axial stress, tension, compression, principal stress",
        Trait.SIGNED | Trait.IN_ORDER,
        symbols="σ_x σ_1 σ",
    ),
    Variable(
        "sigma_y",
        "second normal stress",
        "Pa",
        "stress, tension|compression|direct stress, tension, compression, principal stress",
        Trait.SIGNED | Trait.IN_ORDER,
        symbols="σ_y σ_2",
        default=0,
    ),
    Variable(
        "theta",
        "angle of the normal to the first stress",
        "rad",
        "normal inclined|makes, normal, cross section, transverse section, major principal plane, inclined cross section",
    ),
    Variable("sigma_n", "normal stress on the plane", "Pa", "normal stress", Trait.SIGNED),
    Variable("tau", "shear stress", "Pa", "tangential stress"),
    Variable("sigma_r", "resultant stress", "Pa"),
    Formula(
        "normal stress on an oblique plane",
        "sigma_n = (sigma_x + sigma_y)/2 + (sigma_x - sigma_y)*cos(2*theta)/2",
        "sigma_x=1e8, sigma_y=2e7, theta=30*deg -> 8e7",
    ),
    Formula(
        "shear stress on an oblique plane",
        "tau = abs(sigma_x - sigma_y)*sin(2*theta)/2",
        "sigma_x=1e8, sigma_y=2e7, theta=15*deg -> 2e7",
    ),
    Formula("resultant stress", "sigma_r = sqrt(sigma_n^2 + tau^2)", "sigma_n=8e7, tau=6e7 -> 1e8"),
    cues="oblique|inclined|normal & plane & normal|section|principal & stress",
    context="oblique, inclined, angle, uniaxial, mutually perpendicular, two perpendicular, principal, major principal stress",
    drawn=True,
)

TRIAXIAL = topic(
    "triaxial stress",
    GERE + ", triaxial stress",
    YOUNG,
    POISSON,
    *(
        Variable(
            f"sigma_{axis}",
            f"stress along {axis}",
            "Pa",
            "stress, tension|compression stress, tension, compression, principal stress",
            Trait.SIGNED | Trait.IN_ORDER,
            symbols=f"σ_{i}",
            default=0 if axis == "z" else None,
        )
        for i, axis in enumerate("xyz", 1)
    ),
    Variable("eps_v", "volumetric strain", "", "dilatation", Trait.SIGNED),
    Variable(
        "eps_x",
        "strain along x",
        "",
        "strain x direction, major|maximum principal strain",
        Trait.SIGNED,
        symbols="ε_1",
    ),
    Variable("V", "volume", "m^3"),
    Variable("a", "side", "m", "cube, edge"),
    Variable("dV", "change in volume", "m^3", "", Trait.SIGNED),
    Formula(
        "volumetric strain",
        "eps_v = (sigma_x + sigma_y + sigma_z)*(1 - 2*nu)/E",
        "sigma_x=1e8, sigma_y=6e7, sigma_z=4e7, nu=0.3, E=200e9 -> 4e-4",
    ),
    Formula(
        "generalised Hooke's law",
        "eps_x = (sigma_x - nu*(sigma_y + sigma_z))/E",
        "sigma_x=1e8, sigma_y=6e7, sigma_z=4e7, nu=0.3, E=200e9 -> 3.5e-4",
        valid="sigma_x >= sigma_y",
    ),
    Formula("volume of a cube", "V = a^3", "a=0.1 -> 1e-3"),
    Formula("change in volume", "dV = eps_v*V", "eps_v=4e-4, V=1e-3 -> 4e-7"),
    cues="triaxial, perpendicular|principal|cube & volume|strain",
    context="three mutually|perpendicular|directions|faces, mutually perpendicular, two perpendicular",
)

PLANE_STRAIN = topic(
    "strains at a point",
    GERE + ", plane strain",
    YOUNG,
    POISSON,
    Variable("eps_x", "strain in x", "", "", Trait.SIGNED),
    Variable("eps_y", "strain in y", "", "", Trait.SIGNED),
    Variable("gamma", "shear strain", "", "", Trait.SIGNED, symbols="γ_xy"),
    Variable(
        "eps_1",
        "major principal strain",
        "",
        "maximum|larger principal strain, principal strain",
        Trait.SIGNED,
    ),
    Variable(
        "eps_2",
        "minor principal strain",
        "",
        "minimum|smaller principal strain, principal strain",
        Trait.SIGNED,
    ),
    Variable("gamma_max", "maximum shear strain", "", "maximum plane shear strain"),
    Variable(
        "sigma_1", "major principal stress", "Pa", "maximum|larger principal stress", Trait.SIGNED
    ),
    choice("how the strain is given", Case("by components", "", "gamma")),
    Formula(
        "major principal strain",
        "eps_1 = (eps_x + eps_y + sqrt((eps_x - eps_y)^2 + gamma^2))/2",
        "eps_x=8e-4, eps_y=2e-4, gamma=8e-4 -> 1e-3",
        "by components",
    ),
    Formula(
        "minor principal strain",
        "eps_2 = eps_x + eps_y - eps_1",
        "eps_x=8e-4, eps_y=4e-4, eps_1=1e-3 -> 2e-4",
        "by components",
    ),
    Formula("greatest shear strain", "gamma_max = eps_1 - eps_2", "eps_1=1e-3, eps_2=2e-4 -> 8e-4"),
    Formula(
        "principal stress from the strains",
        "sigma_1 = E*(eps_1 + nu*eps_2)/(1 - nu^2)",
        "E=182e9, eps_1=1e-3, eps_2=5e-4, nu=0.3 -> 2.3e8",
    ),
    cues="principal strain, shear strain & plane",
    context="plane stress|strain, strain gauge",
    requires=("eps_1 >= eps_2",),
)

SHAPES = topic(
    "further section properties",
    GERE + ", properties of plane areas",
    Variable("b", "width", "m", "base, outer width, by1", symbols="B"),
    Variable("h", "height", "m", "depth, altitude, outer depth, by2", symbols="H D d"),
    Variable("d", "diameter", "m"),
    Variable("t", "wall thickness", "m", "thickness, wall"),
    Variable("A", "area", "m^2"),
    Variable(
        "I_c",
        "second moment about the centroid",
        "m^4",
        "moment inertia centroid|centroidal, second moment area centroid|centroidal, area moment inertia centroid|centroidal, moment inertia, second moment area, moment inertia centroidal parallel base, second moment area centroidal parallel base, area moment inertia centroidal parallel base",
    ),
    Variable(
        "I_b",
        "second moment about the base",
        "m^4",
        "moment inertia base, second moment area base, area moment inertia base",
    ),
    Variable("y", "distance between the axes", "m", "distance, from, away, offset"),
    Variable(
        "I",
        "second moment about a parallel axis",
        "m^4",
        "moment inertia parallel axis, second moment area parallel axis",
    ),
    Variable("y_c", "height of the centroid", "m", "distance centroid, centroid"),
    Variable("Z", "section modulus", "m^3"),
    choice(
        "shape",
        Case("triangle", "triangle, triangular"),
        Case("semicircle", "semicircle, semicircular"),
        Case("box", "box, hollow rectangular"),
        Case("rectangle", "rectangular"),
    ),
    Formula("second moment of a triangle", "I_c = b*h^3/36", "b=0.09, h=0.1 -> 2.5e-6", "triangle"),
    Formula("triangle about its base", "I_b = b*h^3/12", "b=0.09, h=0.1 -> 7.5e-6", "triangle"),
    Formula("rectangle about its base", "I_b = b*h^3/3", "b=0.09, h=0.1 -> 3e-5", "rectangle"),
    Formula(
        "semicircle about its diameter", "I_b = pi*d^4/128", "d=0.1 -> 2.4544e-6", "semicircle"
    ),
    Formula("centroid of a semicircle", "y_c = 2*d/(3*pi)", "d=0.3 -> 0.063662", "semicircle"),
    Formula(
        "second moment of a box",
        "I_c = (b*h^3 - (b - 2*t)*(h - 2*t)^3)/12",
        "b=0.06, h=0.1, t=0.01 -> 3.2933e-6",
        "box",
    ),
    Formula("section modulus of a box", "Z = 2*I_c/h", "I_c=4e-6, h=0.1 -> 8e-5", "box"),
    Formula("parallel axis theorem", "I = I_c + A*y^2", "I_c=2e-6, A=1e-3, y=0.1 -> 1.2e-5"),
    cues="triangle|triangular|semicircle|semicircular|box|base|hollow & inertia|moment|centroid|modulus, parallel axis & area",
    context="centroidal axis parallel base, axis parallel base, centroid, centroidal, lamina, outer, beam, tube, strong|major axis",
    drawn=True,
)

ECCENTRIC = topic(
    "eccentric load on a short column",
    GERE + ", eccentric axial loads",
    BENT_SECTION,
    _PULL,
    Variable("e", "eccentricity", "m", "offset, off centre|axis, from axis|centre"),
    Variable("sigma_max", "maximum stress", "Pa", "maximum compression|normal stress"),
    Variable("sigma_min", "minimum stress", "Pa", "", Trait.SIGNED),
    Variable("e_max", "limit of eccentricity", "m", "maximum eccentricity no|without tension"),
    Formula(
        "greatest stress",
        "sigma_max = P/A + P*e/Z",
        "P=1e5, A=0.01, e=0.02, Z=2.5e-4 -> 1.8e7",
        "round|square|hollow",
    ),
    Formula(
        "least stress",
        "sigma_min = P/A - P*e/Z",
        "P=1e5, A=0.01, e=0.02, Z=2.5e-4 -> 2e6",
        "round|square|hollow",
    ),
    Formula("edge of the core", "e_max = Z/A", "Z=2.5e-4, A=0.01 -> 0.025", "round|square|hollow"),
    cues="eccentricity & column|strut|pier|post|tie|bar",
    context="column, strut, pier, post, compression, parallel axis",
    drawn=True,
)

SHRUNK_RING = topic(
    "thin ring shrunk on a wheel",
    GERE + ", thermal effects",
    YOUNG,
    EXPANSION,
    Variable("D", "diameter of the wheel", "m", "diameter, wheel|shaft", of="wheel, shaft"),
    Variable(
        "d",
        "inner diameter of the ring",
        "m",
        "inner diameter, bore, diameter",
        of="tyre, tire, ring, hoop, collar",
    ),
    Variable("sigma", "hoop stress", "Pa", "stress"),
    Variable("dT", "temperature rise", "dK", "heat by, temperature"),
    Formula("stress in a shrunk ring", "sigma = E*(D - d)/d", "E=2e9, D=1.05, d=1 -> 1e8"),
    Formula(
        "heating that lets it slip on", "dT = (D - d)/(alpha*d)", "D=1.03, d=1, alpha=1e-4 -> 300"
    ),
    cues="shrunk, shrink, tyre|tire|ring & slip",
    context="thin, rigid, heated, slip",
    requires=("D > d",),
)

THIN_TUBE = topic(
    "thin tube in torsion",
    GERE + ", thin-walled tubes",
    TORQUE,
    RIGIDITY,
    LENGTH,
    SHEAR_STRESS,
    Variable("d", "mean diameter", "m"),
    Variable("t", "wall thickness", "m", "thickness, wall", Trait.UP),
    Variable("theta", "angle of twist", "rad", "twist"),
    Formula(
        "Bredt's formula",
        "tau = T/(2*A_m*t)",
        "T=1000, A_m=0.01, t=0.002 -> 25e6",
    ),
    Formula(
        "twist of a thin tube",
        "theta = 4*T*L/(pi*G*d^3*t)",
        "T=1000, L=1, G=80e9, d=0.1, t=0.002 -> 0.0079577",
    ),
    Variable("a", "side", "m", "by1, square"),
    Variable("b", "second side", "m", "by2"),
    Variable("A_m", "area enclosed by the wall", "m^2", "enclosed area, mean area"),
    choice("shape", Case("box", "", "b"), Case("square", "", "a"), Case("round", "", "d")),
    Formula("area within a round wall", "A_m = pi*d^2/4", "d=0.1 -> 7.854e-3", "round"),
    Formula("area within a square wall", "A_m = a^2", "a=0.1 -> 0.01", "square"),
    Formula("area within a box", "A_m = a*b", "a=0.1, b=0.05 -> 5e-3", "box"),
    cues="tube & mean diameter & torque|twist, thin & tube|box & centreline|median|enclosed",
    context="thin, circular, closed, square, rectangular, box, centreline, centre line, median line, mean",
)

_SPAN = topic(
    "span",
    GERE + ", shear forces and bending moments",
    LENGTH,
    Variable("M", "bending moment", "N*m", "moment"),
    Variable("EI", "flexural rigidity", "N*m^2"),
    YOUNG,
    SECTION.variables["I"],
    Formula("flexural rigidity", "EI = E*I", "E=200e9, I=5e-6 -> 1e6"),
    context="beam",
)

TRIANGULAR_LOAD = topic(
    "beam under a triangular load",
    GERE + ", shear forces and bending moments",
    _SPAN,
    Variable("w", "greatest intensity", "N/m", "to, intensity, force, *"),
    Variable("delta", "deflection", "m", "free end deflection, tip deflection"),
    choice(
        "supports",
        Case("simply supported", "simply supported & other"),
        Case("cantilever", "cantilever & zero free end, cantilever & zero tip"),
    ),
    Formula(
        "moment in a span under a triangular load",
        "M = w*L^2/(9*sqrt(3))",
        "w=9e3, L=3 -> 5196.2",
        "simply supported",
    ),
    Formula(
        "moment at the wall under a triangular load",
        "M = w*L^2/6",
        "w=6e3, L=2 -> 4000",
        "cantilever",
    ),
    Formula(
        "tip deflection under a triangular load",
        "delta = w*L^4/(30*EI)",
        "w=3e3, L=2, EI=1e6 -> 0.0016",
        "cantilever",
    ),
    cues="zero & vary|increase|triangular & beam|cantilever",
    context="distributed, fixed end, wall",
    drawn=True,
)

PROPPED = topic(
    "propped cantilever",
    GERE + ", statically indeterminate beams",
    _SPAN,
    Variable("w", "load per unit length", "N/m", "distributed force, udl, *", default=0),
    Variable("W", "central load", "N", "centre point|concentrated force, force centre", default=0),
    Variable("R", "reaction of the prop", "N", "prop force, force prop"),
    _SPAN.variables["M"].also("fixed end moment, fixing moment, bending moment fixed end"),
    Formula("reaction of a level prop", "R = 3*w*L/8 + 5*W/16", "w=2e3, L=4, W=1.6e3 -> 3500"),
    Formula(
        "fixing moment of a propped cantilever",
        "M = w*L^2/8 + 3*W*L/16",
        "w=2e3, L=4, W=1.6e3 -> 5200",
    ),
    cues="propped cantilever, cantilever & prop",
    context="free end, rigid, same level, distributed, udl, fixed one end, level fixed end, level support",
    drawn=True,
)

SHEAR_FLOW = topic(
    "shear stress in a beam of any section",
    GERE + ", shear stresses in beams",
    SECTION.variables["I"],
    Variable("V", "shear force", "N", "*"),
    Variable("Q", "first moment of area", "m^3", "first moment"),
    Variable("t", "web thickness", "m", "width, thickness"),
    Variable("tau", "shear stress", "Pa"),
    Variable("q", "shear flow", "N/m"),
    Formula("shear flow", "q = V*Q/I", "V=5e4, Q=2e-4, I=5e-5 -> 2e5"),
    Formula("shear formula", "tau = q/t", "q=2e5, t=0.01 -> 2e7"),
    cues="first moment, shear flow",
    context="beam, neutral axis, web",
)

I_SECTION = topic(
    "symmetrical I-section",
    GERE + ", properties of plane areas",
    Variable("H", "overall depth", "m", "depth, height, total depth"),
    Variable("B", "flange width", "m", "width, by1", of="flange"),
    Variable("t_f", "flange thickness", "m", "thickness, by2", of="flange"),
    Variable("t_w", "web thickness", "m", "thickness", of="web"),
    Variable("I", "second moment of area", "m^4", "moment inertia, area moment inertia"),
    Variable("Z", "section modulus", "m^3", "elastic section modulus"),
    Variable("M", "bending moment", "N*m", "moment, moment resistance"),
    Variable("sigma", "bending stress", "Pa", "stress"),
    Formula(
        "second moment of an I-section",
        "I = (B*H^3 - (B - t_w)*(H - 2*t_f)^3)/12",
        "B=0.1, H=0.2, t_w=0.01, t_f=0.02 -> 3.5947e-5",
    ),
    Formula("section modulus of an I-section", "Z = 2*I/H", "I=4e-5, H=0.2 -> 4e-4"),
    Formula("flexure formula", "sigma = M/Z", "M=5e3, Z=5e-5 -> 1e8"),
    cues="flange & web",
    context="symmetrical, symmetric, beam, strong|major axis, centroidal, neutral axis, joist",
    drawn=True,
)

HELD_BAR = topic(
    "bar held at both ends and loaded between them",
    GERE + ", statically indeterminate bars",
    LENGTH,
    Variable("P", "axial force", "N", "force, *"),
    Variable("T", "torque", "N*m", "*"),
    Variable("x", "distance from the left end", "m", "from left, from left end|support"),
    Variable("R_1", "left reaction", "N", "reaction left end|support"),
    Variable("R_2", "right reaction", "N", "reaction right end|support"),
    Variable("T_1", "torque at the left end", "N*m", "reaction torque left, left reaction"),
    Variable("T_2", "torque at the right end", "N*m", "reaction torque right, right reaction"),
    Formula("left reaction", "R_1 = P*(L - x)/L", "P=1e4, L=2, x=0.5 -> 7500"),
    Formula("right reaction", "R_2 = P*x/L", "P=1e4, L=2, x=0.5 -> 2500"),
    Formula("left fixing torque", "T_1 = T*(L - x)/L", "T=800, L=2, x=0.5 -> 600"),
    Formula("right fixing torque", "T_2 = T*x/L", "T=800, L=2, x=0.5 -> 200"),
    cues="fixed both ends & axial|torque & left",
    context="rigid",
    drawn=True,
    requires=("x < L",),
)

T_SECTION = topic(
    "T-section",
    GERE + ", properties of plane areas",
    Variable("B", "flange width", "m", "width, by1", of="flange"),
    Variable("t_f", "flange thickness", "m", "thickness, by2", of="flange"),
    Variable("t_w", "web thickness", "m", "thickness", of="web"),
    Variable("h", "depth of the web", "m", "depth, height", of="web"),
    Variable("H", "overall depth", "m", "total depth"),
    Variable(
        "y",
        "depth of the centroid below the top",
        "m",
        "centroid below|from top, neutral axis below|from top, distance centroid|neutral from top, below top face centroid",
    ),
    Variable(
        "y_b", "height of the centroid above the bottom", "m", "centroid above|from bottom|base"
    ),
    Variable("I", "second moment of area", "m^4", "moment inertia"),
    Formula("overall depth", "H = h + t_f", "h=0.1, t_f=0.02 -> 0.12"),
    Formula(
        "centroid of a T-section",
        "y = (B*t_f^2/2 + t_w*h*(t_f + h/2))/(B*t_f + t_w*h)",
        "B=0.2, t_f=0.005, t_w=0.01, h=0.1 -> 0.02875",
    ),
    Formula("centroid from the bottom", "y_b = H - y", "H=0.12, y=0.04 -> 0.08"),
    Formula(
        "second moment of a T-section",
        "I = (B*t_f^3 + t_w*(H^3 - t_f^3))/3 - (B*t_f + t_w*h)*y^2",
        "B=0.1, t_f=0.02, t_w=0.02, H=0.12, h=0.1, y=0.04 -> 5.3333e-6",
    ),
    cues="tee & flange & web",
    context="flange top, centroidal, beam",
    drawn=True,
)

TOPICS = (
    STEPPED_BAR,
    STEPPED_SHAFT,
    TAPERED_BAR,
    TENSILE_TEST,
    SHEAR_BLOCK,
    OBLIQUE,
    TRIAXIAL,
    PLANE_STRAIN,
    SHAPES,
    ECCENTRIC,
    SHRUNK_RING,
    THIN_TUBE,
    TRIANGULAR_LOAD,
    PROPPED,
    SHEAR_FLOW,
    I_SECTION,
    HELD_BAR,
    T_SECTION,
)
