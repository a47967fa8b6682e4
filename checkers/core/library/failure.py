"""Plane stress and the failure theories."""

from checkers.core.declare import ANY, Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import (
    GERE,
    POISSON,
    SAFETY,
    SHIGLEY,
    YIELD,
    YOUNG,
)

_THEORIES = choice(
    "failure theory",
    Case("maximum shear stress theory", "shear stress theory, shear theory, tresca, guest"),
    Case(
        "distortion energy theory",
        "distortion energy, von mises, mises, mises hencky, shear strain energy theory, octahedral",
    ),
    Case("maximum normal stress theory", "normal|principal stress theory, rankine"),
    Case("Coulomb-Mohr theory", "coulomb mohr"),
    Case(
        "maximum strain energy theory",
        "total strain energy theory, maximum strain energy theory, haigh, beltrami",
    ),
    Case("maximum strain theory", "principal|normal strain theory, venant, saint|st venant"),
)

_FAILURE = topic(
    "failure theories",
    SHIGLEY + ", failures from static loading",
    SAFETY,
    POISSON,
    _THEORIES,
    YIELD.also(
        "yield simple|uniaxial tension, yield strength|stress simple|uniaxial tension",
        traits=Trait.UP,
        symbols="σ_yt S_yt Sy Syt",
    ),
    Variable(
        "sigma_1",
        "major principal stress",
        "Pa",
        "maximum|larger|first principal stress, principal stress, "
        "maximum normal|tension stress, tension|compression principal stress",
        Trait.SIGNED,
        symbols="σ1",
    ),
    Variable(
        "sigma_2",
        "minor principal stress",
        "Pa",
        "minimum|smaller|second principal stress, principal stress, minimum normal stress, "
        "tension|compression principal stress",
        Trait.SIGNED,
        symbols="σ2",
    ),
    Variable(
        "sigma_3",
        "third principal stress",
        "Pa",
        "principal stress, tension|compression principal stress",
        Trait.SIGNED,
        symbols="σ3",
        default=0,
    ),
    Variable("tau_abs", "absolute maximum shear stress", "Pa", "absolute shear stress"),
    Variable(
        "sigma_vm", "von Mises stress", "Pa", "von mises equivalent|effective stress, von mises"
    ),
    Variable(
        "sigma_eq",
        "equivalent stress",
        "Pa",
        "effective stress, tresca stress, equivalent tension|uniaxial stress",
    ),
    Formula(
        "absolute maximum shear stress",
        "tau_abs = (max(sigma_1, sigma_2, sigma_3) - min(sigma_1, sigma_2, sigma_3))/2",
        "sigma_1=100e6, sigma_2=40e6, sigma_3=0 -> 50e6",
    ),
    Formula(
        "von Mises stress",
        "sigma_vm = sqrt(((sigma_1 - sigma_2)^2 + (sigma_2 - sigma_3)^2 + "
        "(sigma_3 - sigma_1)^2)/2)",
        "sigma_1=80e6, sigma_2=30e6, sigma_3=0 -> 70e6",
    ),
    Formula(
        "Tresca's criterion",
        "sigma_eq = 2*tau_abs",
        "tau_abs=50e6 -> 1e8",
        "maximum shear stress theory",
    ),
    Formula(
        "von Mises' criterion",
        "sigma_eq = sigma_vm",
        "sigma_vm=7e7 -> 7e7",
        "distortion energy theory",
    ),
    Formula(
        "Rankine's criterion",
        "sigma_eq = max(abs(sigma_1), abs(sigma_2), abs(sigma_3))",
        "sigma_1=8e7, sigma_2=-3e7, sigma_3=0 -> 8e7",
        "maximum normal stress theory",
    ),
    Formula(
        "Saint-Venant's criterion",
        "sigma_eq = (1 + nu)*max(sigma_1, sigma_2, sigma_3) - nu*(sigma_1 + sigma_2 + sigma_3)",
        "sigma_1=1e8, nu=0.3, sigma_2=-5e7, sigma_3=0 -> 1.15e8",
        "maximum strain theory",
        "sigma_1 >= abs(sigma_2)",
    ),
    Formula(
        "factor of safety against yield", "n = S_y/sigma_eq", "S_y=350e6, sigma_eq=140e6 -> 2.5"
    ),
    Variable(
        "S_s",
        "yield strength in shear",
        "Pa",
        "shear yield stress, yield pure shear, shear strength, "
        "yield strength|stress pure shear, torsion yield strength",
    ),
    Formula(
        "shear yield by Tresca", "S_s = S_y/2", "S_y=400e6 -> 200e6", "maximum shear stress theory"
    ),
    Formula(
        "shear yield by von Mises",
        "S_s = S_y/sqrt(3)",
        "S_y=400e6 -> 230.94e6",
        "distortion energy theory",
    ),
    Variable("S_ut", "ultimate tensile strength", "Pa", "tension strength", symbols="Sut"),
    Variable("S_uc", "ultimate compressive strength", "Pa", "compression strength", symbols="Suc"),
    Formula(
        "Coulomb-Mohr criterion",
        "n = 1/(max(sigma_1, 0)/S_ut - min(sigma_2, 0)/S_uc)",
        "sigma_1=5e7, S_ut=2e8, sigma_2=-1.5e8, S_uc=6e8 -> 2",
        "Coulomb-Mohr theory",
    ),
    Formula(
        "Haigh's criterion",
        "sigma_eq = sqrt(sigma_1^2 + sigma_2^2 + sigma_3^2 - 2*nu*(sigma_1*sigma_2 + "
        "sigma_2*sigma_3 + sigma_3*sigma_1))",
        "sigma_1=1e8, sigma_2=5e7, sigma_3=0, nu=0.25 -> 1e8",
        "maximum strain energy theory",
    ),
    choice("state of the part", Case("on the point of yielding", "causes yield, just yield")),
    Formula("no margin at yield", "n = 1", " -> 1", "on the point of yielding"),
    context="fail, against yield, yield theory",
)

PLANE_STRESS = topic(
    "plane stress",
    GERE + ", analysis of stress and strain",
    _FAILURE,
    YOUNG,
    Variable(
        "sigma_x",
        "normal stress in x",
        "Pa",
        "stress, normal|direct|bending|axial|tension|compression stress, tension, "
        "compression, x direction",
        Trait.SIGNED,
        symbols="σ_xx σx σ σxx",
    ),
    Variable(
        "sigma_y",
        "normal stress in y",
        "Pa",
        "stress, normal|direct|tension|compression stress, tension, compression, y direction",
        Trait.SIGNED,
        symbols="σ_yy σy σyy",
    ),
    Variable(
        "tau_xy",
        "shear stress",
        "Pa",
        "shear, torsion shear stress, torsion stress",
        Trait.SIGNED,
        symbols="τ τxy σ_xy τ_yx σ_yx",
    ),
    Variable(
        "centre", "centre of Mohr's circle", "Pa", "mean normal stress, centre circle", Trait.SIGNED
    ),
    Variable("R", "maximum in-plane shear stress", "Pa", "radius mohr circle, radius circle"),
    Variable("tau_max", "maximum shear stress", "Pa", symbols="τ_max"),
    Variable(
        "theta_p",
        "angle of the principal plane",
        "rad",
        "orientation|inclination|direction principal plane, principal angle, "
        "angle|orientation|inclination major principal plane, principal plane inclined, "
        "angle principal plane inclined, angle inclined",
        Trait.SIGNED,
    ),
    Variable(
        "eps_x",
        "strain in x",
        "",
        "strain x direction, normal strain x",
        Trait.SIGNED,
        symbols="ε_x",
    ),
    Variable(
        "eps_y",
        "strain in y",
        "",
        "strain y direction, normal strain y",
        Trait.SIGNED,
        symbols="ε_y",
    ),
    choice(
        "how the stress is given",
        Case("by components", "", "sigma_x sigma_y tau_xy"),
        Case("by principal stresses"),
        unstated="by principal stresses",
    ),
    choice(
        "second normal stress",
        Case("biaxial", "", "sigma_y"),
        Case("uniaxial"),
        unstated="uniaxial",
    ),
    choice(
        "shear", Case("with shear", "", "tau_xy"), Case("without shear"), unstated="without shear"
    ),
    choice("first normal stress", Case("pure shear", "pure shear")),
    choice(
        "meaning of maximum shear", Case("in the plane"), Case("in three dimensions"), unstated=ANY
    ),
    Formula("no second normal stress", "sigma_y = 0", " -> 0", "by components & uniaxial"),
    Formula("no shear stress", "tau_xy = 0", " -> 0", "by components & without shear"),
    Formula("pure shear", "sigma_x = 0", " -> 0", "pure shear"),
    Formula(
        "centre of Mohr's circle",
        "centre = (sigma_x + sigma_y)/2",
        "sigma_x=80e6, sigma_y=20e6 -> 50e6",
        "by components",
    ),
    Formula(
        "radius of Mohr's circle",
        "R = sqrt(((sigma_x - sigma_y)/2)^2 + tau_xy^2)",
        "sigma_x=80e6, sigma_y=20e6, tau_xy=40e6 -> 50e6",
        "by components",
    ),
    Formula(
        "major principal stress",
        "sigma_1 = centre + R",
        "centre=50e6, R=30e6 -> 80e6",
        "by components",
    ),
    Formula(
        "minor principal stress",
        "sigma_2 = centre - R",
        "centre=50e6, R=30e6 -> 20e6",
        "by components",
    ),
    Formula(
        "radius from principal stresses",
        "R = (sigma_1 - sigma_2)/2",
        "sigma_1=80e6, sigma_2=-20e6 -> 50e6",
        "by principal stresses",
    ),
    Formula(
        "centre from principal stresses",
        "centre = (sigma_1 + sigma_2)/2",
        "sigma_1=80e6, sigma_2=-20e6 -> 30e6",
        "by principal stresses",
    ),
    Formula(
        "maximum shear in the plane",
        "tau_max = R",
        "R=5e7 -> 5e7",
        "in the plane",
        "abs(sigma_3/MPa) <= 0",
    ),
    Formula(
        "maximum shear in three dimensions",
        "tau_max = tau_abs",
        "tau_abs=5e7 -> 5e7",
        "in three dimensions",
    ),
    Formula(
        "principal direction",
        "theta_p = atan(2*tau_xy/(sigma_x - sigma_y))/2",
        "tau_xy=3e7, sigma_x=8e7, sigma_y=2e7 -> 22.5*deg",
        "by components",
        "sigma_x > sigma_y",
    ),
    Formula(
        "strain in x",
        "eps_x = (sigma_x - nu*sigma_y)/E",
        "sigma_x=1e8, nu=0.3, sigma_y=5e7, E=200e9 -> 4.25e-4",
    ),
    Formula(
        "strain in y",
        "eps_y = (sigma_y - nu*sigma_x)/E",
        "sigma_x=1e8, nu=0.3, sigma_y=5e7, E=200e9 -> 1e-4",
    ),
    evident=True,
    cues="principal, mohr, plane stress, biaxial, state stress, von mises, tresca, "
    "shear stress theory, distortion energy, stress element, perpendicular & stress",
    context="mohr circle, two dimensional, mutually perpendicular, two perpendicular|mutually, "
    "right angles, two|three principal, other stress components zero, other stresses zero, "
    "critical point, stressed, strained, plate, accompanied, bolt, complementary, x axis, "
    "all other stress components zero, all other stresses zero, brittle, "
    "inclined principal plane, same plane, one direction, yield, first yield, ductile, "
    "nonzero principal",
    requires=("sigma_1 >= sigma_2",),
    drawn=True,
)

TOPICS = (PLANE_STRESS,)
