"""Oblique planes, triaxial stress and strains at a point."""

from checkers.core.declare import Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import GERE, POISSON, YOUNG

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
        "normal inclined|makes, normal, cross section, transverse section, "
        "major principal plane, inclined cross section",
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
    context="oblique, inclined, angle, uniaxial, mutually perpendicular, two perpendicular, "
    "principal, major principal stress",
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
    context="three mutually|perpendicular|directions|faces, mutually perpendicular, "
    "two perpendicular",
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

TOPICS = (
    OBLIQUE,
    TRIAXIAL,
    PLANE_STRAIN,
)
