"""Pressure vessels."""

from checkers.core.declare import ANY, Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import (
    FLUID,
    GERE,
    LENGTH,
    NORMAL_SAFETY,
    POISSON,
    SHIGLEY,
    YOUNG,
)

_PRESSURE = Variable(
    "p",
    "pressure",
    "Pa",
    "inner|gauge|working|steam|fluid|gas|air|allowable pressure, inner gauge pressure, *",
    Trait.DOWN,
    symbols="P p_i",
)

_VESSEL = (
    "vessel, pressure vessel, shell, tank, boiler, drum, pipe, pipeline, tube, receiver, "
    "reservoir, container, penstock, gas, air, compressed, steam, storage, store, plate, wall, "
    "fluid, water, oil, closed, seamless, pressurised, pressurized, main"
)

THIN_SHELL = topic(
    "thin shell",
    GERE + ", pressure vessels",
    NORMAL_SAFETY,
    YOUNG,
    POISSON,
    FLUID,
    _PRESSURE,
    Variable(
        "d",
        "diameter",
        "m",
        "inner|mean diameter, bore, pipe|tank|cylinder|sphere",
        symbols="D r R",
    ),
    Variable("t", "thickness", "m", "wall|plate|shell thickness, wall, plate", Trait.UP),
    LENGTH,
    Variable("H", "head of liquid", "m", "head, height, depth", Trait.ESSENTIAL),
    Variable(
        "eta",
        "joint efficiency",
        "",
        "efficiency, longitudinal joint efficiency, weld|seam efficiency, "
        "longitudinal seam|weld efficiency, riveted|welded joint efficiency",
        default=1,
    ),
    Variable(
        "sigma",
        "hoop stress",
        "Pa",
        "stress, circumferential|tangential|tension|membrane|normal|principal stress, "
        "allowable|working stress, allowable tension stress, circumferential hoop stress, "
        "allowable",
        Trait.LIMIT,
        symbols="σ_h σ_c",
    ),
    Variable("sigma_l", "longitudinal stress", "Pa", "axial stress", Trait.LIMIT),
    Variable("tau", "maximum shear stress", "Pa", "shear stress"),
    Variable("tau_plane", "maximum in-plane shear stress", "Pa"),
    Variable("tau_abs", "absolute maximum shear stress", "Pa"),
    Variable(
        "eps", "hoop strain", "", "circumferential|normal|diametral strain, strain", Trait.LIMIT
    ),
    Variable("eps_l", "longitudinal strain", "", "axial strain"),
    Variable("eps_v", "volumetric strain", ""),
    Variable("delta_d", "change in diameter", "m", "increase diameter"),
    Variable("delta_L", "change in length", "m", "increase length, elongation"),
    Variable("dV", "change in volume", "m^3", "increase volume"),
    choice(
        "shape",
        Case("sphere", "sphere"),
        Case(
            "cylinder",
            "cylinder, longitudinal seam|joint, pipe, pipeline, boiler, tube, penstock, drum, main",
            "sigma_l L",
        ),
    ),
    choice(
        "meaning of maximum shear", Case("in the plane"), Case("in three dimensions"), unstated=ANY
    ),
    Formula("pressure of a standing liquid", "p = rho*g*H", "rho=1000, g=9.81, H=10 -> 98100"),
    Formula(
        "hoop stress in a cylinder",
        "sigma = p*d/(2*t*eta)",
        "p=2e6, d=1, t=0.01, eta=1 -> 1e8",
        "cylinder",
        "d/t >= 10",
    ),
    Formula(
        "longitudinal stress in a cylinder",
        "sigma_l = p*d/(4*t)",
        "p=2e6, d=1, t=0.01 -> 5e7",
        "cylinder",
        "d/t >= 10",
    ),
    Formula(
        "stress in a sphere",
        "sigma = p*d/(4*t*eta)",
        "p=2e6, d=1, t=0.01, eta=0.8 -> 6.25e7",
        "sphere",
        "d/t >= 10",
    ),
    Formula(
        "shear in the wall of a cylinder",
        "tau_plane = p*d/(8*t)",
        "p=2e6, d=1, t=0.01 -> 2.5e7",
        "cylinder",
    ),
    Formula("absolute shear in a shell", "tau_abs = sigma/2", "sigma=1e8 -> 5e7"),
    Formula(
        "maximum shear in the plane", "tau = tau_plane", "tau_plane=2e7 -> 2e7", "in the plane"
    ),
    Formula(
        "maximum shear in three dimensions",
        "tau = tau_abs",
        "tau_abs=5e7 -> 5e7",
        "in three dimensions",
    ),
    Formula(
        "hoop strain in a cylinder",
        "eps = p*d*(2 - nu)/(4*t*E)",
        "p=2e6, d=1, nu=0.3, t=0.01, E=200e9 -> 4.25e-4",
        "cylinder",
    ),
    Formula(
        "longitudinal strain in a cylinder",
        "eps_l = p*d*(1 - 2*nu)/(4*t*E)",
        "p=2e6, d=1, nu=0.3, t=0.01, E=200e9 -> 1e-4",
        "cylinder",
    ),
    Formula(
        "volumetric strain of a cylinder",
        "eps_v = 2*eps + eps_l",
        "eps=4e-4, eps_l=1e-4 -> 9e-4",
        "cylinder",
    ),
    Formula(
        "strain in a sphere",
        "eps = p*d*(1 - nu)/(4*t*E)",
        "p=2e6, d=1, nu=0.3, t=0.01, E=200e9 -> 1.75e-4",
        "sphere",
    ),
    Formula("volumetric strain of a sphere", "eps_v = 3*eps", "eps=2e-4 -> 6e-4", "sphere"),
    Formula("change in diameter", "delta_d = eps*d", "eps=4e-4, d=2 -> 8e-4"),
    Formula("change in length", "delta_L = eps_l*L", "eps_l=1e-4, L=3 -> 3e-4", "cylinder"),
    Formula(
        "change in volume of a cylinder",
        "dV = eps_v*pi*d^2*L/4",
        "eps_v=1e-3, d=2, L=1 -> 3.1416e-3",
        "cylinder",
    ),
    Formula(
        "change in volume of a sphere",
        "dV = eps_v*pi*d^3/6",
        "eps_v=6e-4, d=1 -> 3.1416e-4",
        "sphere",
    ),
    evident=True,
    cues="thin, hoop, vessel, boiler, shell, "
    "tank|pipe|cylinder|sphere|receiver|penstock & thickness|wall, "
    "receiver|drum|tank|cylinder|sphere & plate & pressure",
    context=_VESSEL
    + ", thin walled, outer cylinder surface, vertical, upright, both ends, welded, riveted, "
    "seam, rolled, closed ends, capped, autoclave, canister, bottle, sheet, oxygen, "
    "nitrogen, hydrogen, propane, charged, filled gas",
    requires=("d > 2*t",),
)

THICK_CYLINDER = topic(
    "thick cylinder",
    SHIGLEY + ", pressurised cylinders",
    _PRESSURE,
    Variable("d_i", "inner diameter", "m", "bore, inner, diameter"),
    Variable("d", "outer diameter", "m", "outer, diameter", Trait.UP),
    Variable("t", "wall thickness", "m", "thickness", Trait.UP),
    Variable(
        "sigma",
        "hoop stress",
        "Pa",
        "circumferential|tangential|tension stress, stress, "
        "hoop|circumferential|tangential stress inner surface, hoop stress bore",
    ),
    Variable(
        "sigma_o",
        "hoop stress at the outer surface",
        "Pa",
        "minimum hoop|circumferential stress, circumferential|tangential stress outer surface",
    ),
    Formula("wall of a thick cylinder", "t = (d - d_i)/2", "d=0.3, d_i=0.2 -> 0.05"),
    Formula(
        "Lamé hoop stress at the bore",
        "sigma = p*(d^2 + d_i^2)/(d^2 - d_i^2)",
        "p=30e6, d=0.2, d_i=0.1 -> 50e6",
    ),
    Formula(
        "Lamé hoop stress outside",
        "sigma_o = 2*p*d_i^2/(d^2 - d_i^2)",
        "p=30e6, d=0.2, d_i=0.1 -> 20e6",
    ),
    cues="thick cylinder|walled|pipe|tube, lame, lamé",
    context=_VESSEL + ", cylinder",
    requires=("d > d_i",),
)

TOPICS = (
    THIN_SHELL,
    THICK_CYLINDER,
)
