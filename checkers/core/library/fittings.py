"""Cover bolts, splines and sleeves."""

from checkers.core.declare import Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import BHANDARI, ROTATION, SAFETY, SHEAR_STRESS, YIELD

BOLT_COMBINED = topic(
    "bolt in tension and shear",
    BHANDARI + ", threaded joints",
    SAFETY,
    YIELD,
    Variable("P", "axial load", "N", "pull, axial pull, tension, tension force"),
    Variable("F", "shear load", "N", "shear, transverse shear|force, transverse shear force"),
    Variable("d", "core diameter", "m", "diameter", Trait.UP),
    Variable("A", "area", "m^2", "core|stress area", Trait.UP),
    Variable("sigma", "allowable stress", "Pa", "allowable tension stress, equivalent stress"),
    Variable("sigma_1", "principal stress", "Pa"),
    Variable("tau", "maximum shear stress", "Pa", "allowable shear stress"),
    choice(
        "failure theory",
        Case("maximum shear stress theory", "shear stress theory, tresca, guest"),
        Case("distortion energy theory", "distortion energy, von mises"),
        Case("maximum normal stress theory", "normal|principal stress theory, rankine"),
    ),
    Formula("core area", "A = pi*d^2/4", "d=0.01 -> 7.854e-5"),
    Formula("greatest shear stress", "tau = sqrt(P^2/4 + F^2)/A", "P=6e3, F=4e3, A=1e-4 -> 5e7"),
    Formula(
        "greatest principal stress", "sigma_1 = P/(2*A) + tau", "P=6e3, A=1e-4, tau=5e7 -> 8e7"
    ),
    Formula(
        "Rankine's criterion",
        "sigma = sigma_1",
        "sigma_1=8e7 -> 8e7",
        "maximum normal stress theory",
    ),
    Formula("Tresca's criterion", "sigma = 2*tau", "tau=5e7 -> 1e8", "maximum shear stress theory"),
    Formula(
        "von Mises' criterion",
        "sigma = sqrt(P^2 + 3*F^2)/A",
        "P=6e3, F=4e3, A=1e-4 -> 9.1652e7",
        "distortion energy theory",
    ),
    Formula("factor of safety on yield", "n = S_y/sigma", "S_y=300e6, sigma=120e6 -> 2.5"),
    cues="bolt & shear & axial|tension|pull",
    context="fail, elastic limit",
)

COVER = topic(
    "bolts of a cylinder cover",
    BHANDARI + ", threaded joints",
    Variable(
        "D",
        "cylinder diameter",
        "m",
        "diameter, bore, effective|inner diameter",
        of="cylinder, cover, vessel, head",
    ),
    Variable("p", "pressure", "Pa", "steam|gas|inner pressure"),
    Variable("z", "number of bolts", "", "bolts|studs, number studs", Trait.UP | Trait.WHOLE),
    Variable("d", "core diameter", "m", "root diameter", Trait.UP),
    Variable("A", "stress area", "m^2", "core area, tension stress area"),
    Variable("F", "load on each bolt", "N", "force per|each bolt|stud, each bolt|stud carries"),
    Variable("sigma", "tensile stress", "Pa", "stress"),
    Formula("load on a cover bolt", "F = p*pi*D^2/(4*z)", "p=1e6, D=0.2, z=8 -> 3927"),
    Formula("core area", "A = pi*d^2/4", "d=0.01 -> 7.854e-5"),
    Formula("stress in a cover bolt", "sigma = F/A", "F=4e3, A=1e-4 -> 4e7"),
    cues="cover|head & bolts|studs & pressure",
    context="each",
)

SPLINE = topic(
    "splined shaft",
    BHANDARI + ", splines",
    ROTATION,
    Variable("D", "major diameter", "m", "outer diameter"),
    Variable("d", "minor diameter", "m", "inner|root diameter"),
    Variable("z", "number of splines", "", "splines|teeth", Trait.WHOLE),
    Variable("l", "length", "m", "hub length", Trait.UP),
    Variable("p", "pressure", "Pa", "bearing|normal pressure, bearing stress"),
    Formula(
        "torque of a spline", "T = p*l*z*(D^2 - d^2)/8", "p=6e6, l=0.05, z=8, D=0.06, d=0.05 -> 330"
    ),
    cues="spline",
    context="sided, flank, sliding",
    requires=("D > d",),
)

MUFF = topic(
    "muff coupling",
    BHANDARI + ", couplings",
    ROTATION,
    SHEAR_STRESS,
    Variable("D", "outer diameter", "m", "sleeve|muff diameter", Trait.UP),
    Variable("d", "shaft diameter", "m", "inner diameter, bore, shaft"),
    Formula(
        "torsion of the sleeve",
        "tau = 16*T*D/(pi*(D^4 - d^4))",
        "T=1000, D=0.1, d=0.05 -> 5.4325e6",
    ),
    cues="muff, sleeve coupling",
    context="sleeve, two shafts, hollow",
    requires=("D > d",),
)

UNWIN = topic(
    "size of a rivet",
    BHANDARI + ", riveted joints",
    Variable("t", "plate thickness", "m", "thickness, plate"),
    Variable("d", "rivet diameter", "m", "diameter, rivet hole diameter", Trait.UP),
    Formula("Unwin's formula", "d = 6*sqrt(t*mm)", "t=0.016 -> 0.024", valid="t/mm >= 8"),
    cues="unwin",
    context="rivet",
)

TOPICS = (
    BOLT_COMBINED,
    COVER,
    SPLINE,
    MUFF,
    UNWIN,
)
