"""Properties of plane sections."""

from checkers.core.declare import Case, Formula, Variable, choice, topic
from checkers.core.library.common import GERE, SECTION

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
        "moment inertia centroid|centroidal, second moment area centroid|centroidal, "
        "area moment inertia centroid|centroidal, moment inertia, second moment area, "
        "moment inertia centroidal parallel base, "
        "second moment area centroidal parallel base, "
        "area moment inertia centroidal parallel base",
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
    excludes="vertical",
    cues="triangle|triangular|semicircle|semicircular|box|base|hollow & "
    "inertia|moment|centroid|modulus, "
    "parallel axis & area",
    context="centroidal axis parallel base, axis parallel base, centroid, centroidal, lamina, "
    "outer, beam, tube, strong|major axis",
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
    excludes="vertical",
    cues="flange & web",
    context="symmetrical, symmetric, beam, strong|major axis, centroidal, neutral axis, joist",
    drawn=True,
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
        "centroid below|from top, neutral axis below|from top, "
        "distance centroid|neutral from top, below top face centroid",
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
    excludes="vertical",
    cues="tee & flange & web",
    context="flange top, centroidal, beam",
    drawn=True,
)

TOPICS = (
    SHAPES,
    I_SECTION,
    T_SECTION,
    SHEAR_FLOW,
)
