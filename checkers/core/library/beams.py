"""Beams: bending, shear and deflection."""

from checkers.core.declare import Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import BENT_SECTION, GERE, GRAVITY, LENGTH, NORMAL_SAFETY, YOUNG

_BENDING = topic(
    "bending of a section",
    GERE + ", stresses in beams",
    BENT_SECTION,
    YOUNG,
    NORMAL_SAFETY,
    Variable(
        "M",
        "bending moment",
        "N*m",
        "moment, moment resistance, sagging|hogging moment, sagging|hogging bending moment, *",
        Trait.DOWN,
        symbols="M_max",
    ),
    Variable(
        "sigma",
        "bending stress",
        "Pa",
        "stress, flexural|normal|tension|compression stress, allowable|working stress, "
        "allowable bending stress, fibre stress, extreme|outer fibre stress, "
        "stress extreme|outer fibre",
        Trait.LIMIT,
        symbols="σ_b σ_max",
    ),
    Variable(
        "V",
        "shear force",
        "N",
        "transverse|vertical shear force, shear, shear force support|supports|ends, "
        "reaction, reaction each|either support|end",
        symbols="F",
    ),
    Variable(
        "tau",
        "shear stress",
        "Pa",
        "transverse shear stress, maximum shear stress, shear stress neutral axis",
        Trait.LIMIT,
    ),
    Variable("tau_mean", "average shear stress", "Pa"),
    Variable("EI", "flexural rigidity", "N*m^2", "bending|flexural stiffness, bending rigidity"),
    Variable("R", "radius of curvature", "m", "bent radius, arc radius, radius", symbols="ρ"),
    Variable(
        "c",
        "distance to the extreme fibre",
        "m",
        "extreme|outer fibre, extreme|outer fibre neutral axis distance",
        symbols="y y_max",
    ),
    Variable("aspect", "depth to width ratio", ""),
    Formula("flexure formula", "sigma = M/Z", "M=5e3, Z=5e-5 -> 1e8"),
    Formula("distance to the extreme fibre", "c = I/Z", "I=5e-6, Z=1e-4 -> 0.05"),
    Formula("flexural rigidity", "EI = E*I", "E=200e9, I=5e-6 -> 1e6"),
    Formula("curvature", "R = EI/M", "EI=1e6, M=5e3 -> 200"),
    Formula("proportions of a rectangle", "aspect = h/b", "h=0.2, b=0.1 -> 2", "rectangular"),
    Formula("average shear stress", "tau_mean = V/A", "V=2e4, A=1e-2 -> 2e6"),
    Formula(
        "greatest shear stress in a rectangle",
        "tau = 1.5*tau_mean",
        "tau_mean=2e6 -> 3e6",
        "rectangular|square",
    ),
    Formula(
        "greatest shear stress in a circle", "tau = 4*tau_mean/3", "tau_mean=3e6 -> 4e6", "round"
    ),
    Variable("D", "diameter of the drum", "m", "pulley|drum diameter, coil diameter"),
    choice(
        "bending", Case("bent round a drum", "around|over|wound|wrapped|bent pulley|drum, coiled")
    ),
    Formula(
        "stress in a strip bent round a drum",
        "sigma = E*h/D",
        "E=200e9, h=0.001, D=0.5 -> 4e8",
        "bent round a drum & rectangular",
    ),
    Formula(
        "stress in a wire bent round a drum",
        "sigma = E*d/D",
        "E=200e9, d=0.001, D=0.5 -> 4e8",
        "bent round a drum & round",
    ),
    Formula(
        "stress from curvature", "sigma = E*h/(2*R)", "E=200e9, h=0.002, R=1 -> 2e8", "rectangular"
    ),
    context="beam, joist, girder, bending, circular, solid, horizontal, neutral axis, symmetric, "
    "symmetrical",
)

BENDING = topic(
    "beam section",
    GERE + ", stresses in beams",
    _BENDING,
    Variable(
        "y",
        "distance from the neutral axis",
        "m",
        "above|below|from neutral axis, layer|fibre|point above|below|from neutral axis",
        Trait.ESSENTIAL,
    ),
    Variable(
        "tau_y",
        "shear stress at that distance",
        "Pa",
        "shear stress, shear stress layer|fibre|point",
    ),
    Variable(
        "sigma_y",
        "bending stress at that distance",
        "Pa",
        "stress, bending stress, bending stress layer|fibre|point",
    ),
    Formula(
        "shear stress across a rectangle",
        "tau_y = V*(h^2/4 - y^2)/(2*I)",
        "V=1e4, h=0.2, y=0.05, I=5e-5 -> 7.5e5",
        "rectangular & off the extreme fibre",
    ),
    Formula(
        "bending stress at a fibre",
        "sigma_y = M*y/I",
        "M=1e4, y=0.05, I=5e-5 -> 1e7",
        "off the extreme fibre",
    ),
    choice("place in the section", Case("off the extreme fibre", "", "y")),
    cues="bending, bent, beam & shear force, flexural, shear force & section, "
    "beam & shear stress, beam & rectangular|section|circular",
    context="circular arc, bent, band, strip, blade, tape, wire, layer, fibre",
    drawn=True,
)

_SPREAD = "distributed, udl, force per metre|length, uniform force, u.d.l"

_LOADED = topic(
    "loaded beam",
    GERE + ", deflections of beams",
    _BENDING,
    GRAVITY,
    LENGTH.also("beam|cantilever, span length, apart, over"),
    Variable(
        "W",
        "point load",
        "N",
        "force, concentrated|transverse|vertical|centre|end|tip force, "
        "centre point|concentrated force, weight, *, end force",
        Trait.DOWN,
        symbols="P F",
    ),
    Variable(
        "w",
        "load per unit length",
        "N/m",
        "distributed force, udl, intensity, force intensity, distributed force intensity, "
        "force, uniform force, uniform weight, weight per metre, *, force per metre, "
        "force per metre run, force per unit length, intensity loading",
        Trait.DOWN,
        symbols="q",
    ),
    Variable(
        "W_total",
        "total distributed load",
        "N",
        "distributed force, udl, total udl, total force",
        Trait.DOWN,
        symbols="W",
    ),
    Variable("U", "strain energy", "J", "strain energy stored, energy stored"),
    Variable("k", "stiffness", "N/m", "spring constant, transverse|lateral stiffness"),
    choice(
        "point load",
        Case("point load", "point|concentrated force, end|tip|centre force", "W k"),
        Case("no point load"),
        unstated="no point load",
    ),
    choice(
        "distributed load",
        Case("distributed load", _SPREAD + ", spread", "w W_total"),
        Case("no distributed load"),
        unstated="no distributed load",
    ),
    Formula("no point load", "W = 0", " -> 0", "no point load"),
    Formula("no distributed load", "w = 0", " -> 0", "no distributed load"),
    Formula("total distributed load", "W_total = w*L", "w=2e3, L=3 -> 6e3", "distributed load"),
    context="beam, joist, girder, bending, circular, solid, horizontal, downward, vertical, "
    "transverse, throughout, spread, entire|whole|full length|span",
    requires=("L > d", "L > h"),
)

_SAG = Variable(
    "delta",
    "deflection",
    "m",
    "sag, vertical deflection|displacement, displacement, deflection tip",
    Trait.LIMIT,
    symbols="y y_max δ_max",
)

CANTILEVER = topic(
    "cantilever",
    GERE + ", deflections of beams",
    _LOADED,
    _SAG.also("free end deflection, tip deflection"),
    _BENDING.variables["M"].also(
        "bending moment fixed end, moment fixed end, fixing moment, "
        "bending moment wall|root|support|base, moment support|wall|base"
    ),
    _BENDING.variables["sigma"].also(
        "stress fixed end, bending stress fixed end, bending stress wall|root|support|base"
    ),
    Variable("theta", "slope", "rad", "free end slope, tip slope, rotate free end, angle rotate"),
    Variable(
        "x",
        "distance of the load from the fixed end",
        "m",
        "from fixed end, from wall|support, distance from fixed end",
        Trait.ESSENTIAL,
        symbols="a",
    ),
    Variable(
        "x_free",
        "distance of the load from the free end",
        "m",
        "from free end, from tip, distance from free end",
        Trait.ESSENTIAL,
    ),
    choice(
        "place of the point load",
        Case("along the span", "from free|fixed end", "x x_free"),
        Case("at the middle", "force|carries centre"),
        Case(
            "at the free end",
            "force|weight|carries free end, force tip, end force, force|weight other end, "
            "at free end, tip",
        ),
    ),
    Formula("load at the free end", "x = L", "L=2 -> 2", "at the free end|no point load"),
    Formula("place of the load", "x = L - x_free", "L=3, x_free=1 -> 2", "along the span"),
    Formula(
        "moment at the wall", "M = W*x + w*L^2/2 + M_0", "W=1e3, x=2, w=500, L=2, M_0=0 -> 3000"
    ),
    Formula("shear at the wall", "V = W + w*L", "W=1e3, w=500, L=2 -> 2000"),
    Formula(
        "tip deflection of a cantilever",
        "delta = W*x^2*(3*L - x)/(6*EI) + w*L^4/(8*EI) + M_0*L^2/(2*EI)",
        "W=3e3, x=2, L=2, EI=1e6, w=1e3, M_0=500 -> 0.011",
    ),
    Formula(
        "tip slope of a cantilever",
        "theta = W*x^2/(2*EI) + w*L^3/(6*EI) + M_0*L/EI",
        "W=1e3, x=3, L=3, EI=1e6, w=1e3, M_0=1e3 -> 0.012",
    ),
    Formula(
        "tip stiffness of a cantilever", "k = 3*EI/L^3", "EI=8e5, L=2 -> 3e5", "no distributed load"
    ),
    Formula(
        "strain energy of a cantilever",
        "U = W^2*L^3/(6*EI)",
        "W=3e3, L=2, EI=1e6 -> 12",
        "at the free end & no distributed load",
    ),
    Variable("A_M", "area of the bending moment diagram", "N*m^2"),
    Formula("first moment-area theorem", "A_M = theta*EI", "theta=0.002, EI=1e6 -> 2000"),
    Variable(
        "M_0",
        "end moment",
        "N*m",
        "couple, moment free end, applied moment, couple free end, end couple",
    ),
    choice(
        "couple", Case("end couple", "", "M_0"), Case("no end couple"), unstated="no end couple"
    ),
    Formula("no end couple", "M_0 = 0", " -> 0", "no end couple"),
    Formula("load at the middle", "x = L/2", "L=2 -> 1", "at the middle"),
    excludes="rests",
    cues="cantilever, beam & fixed one end",
    context="free other end, free other, rigidly fixed, wall, suspend, hang, hung, fixed, flat, "
    "projects, projecting, rigid wall, embedded, outer end, plank, own length",
    drawn=True,
    requires=("x <= L", "delta < L/2"),
)

_MIDSPAN = "centre force|weight, at centre, centre span"

_ANY_CENTRAL = "at midspan|no point load"

_SPAN_SAG = _SAG.also("centre deflection, centre span deflection")

SIMPLE_BEAM = topic(
    "simply supported beam",
    GERE + ", deflections of beams",
    _LOADED,
    _SPAN_SAG,
    _BENDING.variables["M"].also("bending moment centre, bending moment under force"),
    Variable(
        "theta",
        "slope at the supports",
        "rad",
        "slope, end slope, slope ends, slope either|each end|support",
    ),
    Variable(
        "x",
        "distance of the load from the left support",
        "m",
        "from left, from left|one end|support, distance from left|one end|support, from support",
        Trait.ESSENTIAL,
        symbols="a",
    ),
    Variable("R_1", "left reaction", "N", "reaction left support|end, reaction nearer support"),
    Variable("R_2", "right reaction", "N", "reaction right support|end"),
    Variable(
        "delta_W",
        "deflection under the load",
        "m",
        "deflection point force, deflection beneath|below force",
        symbols="δ y",
    ),
    choice(
        "place of the point load", Case("off centre", "", "x x_2"), Case("at midspan", _MIDSPAN)
    ),
    Formula("moment at midspan", "M = W*L/4 + w*L^2/8", "W=2e3, L=4, w=1e3 -> 4000", _ANY_CENTRAL),
    Formula("shear at the supports", "V = (W + w*L)/2", "W=2e3, w=1e3, L=4 -> 3000", _ANY_CENTRAL),
    Formula("equal reactions, left", "R_1 = V", "V=3e3 -> 3e3", _ANY_CENTRAL),
    Formula("equal reactions, right", "R_2 = V", "V=3e3 -> 3e3", _ANY_CENTRAL),
    Formula(
        "midspan deflection",
        "delta = W*L^3/(48*EI) + 5*w*L^4/(384*EI)",
        "W=3e3, L=4, EI=1e6, w=3e3 -> 0.014",
        _ANY_CENTRAL,
    ),
    Formula(
        "slope at the supports",
        "theta = W*L^2/(16*EI) + w*L^3/(24*EI)",
        "W=2e3, L=4, EI=1e6, w=3e3 -> 0.01",
        _ANY_CENTRAL,
    ),
    Formula(
        "midspan stiffness",
        "k = 48*EI/L^3",
        "EI=1e6, L=4 -> 7.5e5",
        "no distributed load & at midspan",
    ),
    Formula(
        "strain energy under a central load",
        "U = W^2*L^3/(96*EI)",
        "W=3e3, L=4, EI=1e6 -> 6",
        "at midspan & no distributed load",
    ),
    Formula(
        "left reaction", "R_1 = W*(L - x)/L + w*L/2", "W=1e4, L=5, x=2, w=0 -> 6000", "off centre"
    ),
    Formula(
        "right reaction", "R_2 = W*x/L + w*L/2", "W=1e4, L=5, x=2, w=1e3 -> 6500", "off centre"
    ),
    Formula(
        "moment under an off-centre load",
        "M = W*x*(L - x)/L",
        "W=1e4, L=5, x=2 -> 12000",
        "off centre & no distributed load",
    ),
    Formula(
        "deflection under an off-centre load",
        "delta_W = W*x^2*x_2^2/(3*EI*L)",
        "W=9e3, x=1, x_2=2, L=3, EI=1e6 -> 0.004",
        "off centre & no distributed load",
    ),
    Variable(
        "x_2",
        "distance of the load from the right support",
        "m",
        "from right, from right|other end|support, distance from right end|support",
        symbols="b",
    ),
    Formula("place of the load", "x_2 = L - x", "L=3, x=1 -> 2", "off centre"),
    cues="simply supported, simple supports|beam|span, freely supported",
    context="two supports|ends, rests, suspend, hang, hung, both ends, each end, plank, "
    "freely supported, knife edges",
    drawn=True,
    requires=("x <= L", "delta < L/2"),
)

FIXED_BEAM = topic(
    "beam fixed at both ends",
    GERE + ", statically indeterminate beams",
    _LOADED,
    _SPAN_SAG,
    _BENDING.variables["M"].also(
        "fixed end moment, fixing moment, bending moment fixed end, moment support|ends, "
        "bending moment support|ends"
    ),
    choice("place of the point load", Case("at midspan", _MIDSPAN)),
    Formula("fixing moment", "M = W*L/8 + w*L^2/12", "W=2e3, L=6, w=1e3 -> 4500", _ANY_CENTRAL),
    Formula(
        "midspan deflection with fixed ends",
        "delta = W*L^3/(192*EI) + w*L^4/(384*EI)",
        "W=3e3, L=4, EI=1e6, w=3e3 -> 0.003",
        _ANY_CENTRAL,
    ),
    cues="beam & fixed both ends, fixed beam & both ends, fixed ended beam, fixed beam",
    context="rigidly",
    drawn=True,
)

TWO_LOADS = topic(
    "simply supported beam with two equal loads",
    GERE + ", deflections of beams",
    _BENDING,
    LENGTH,
    Variable("W", "each load", "N", "force, point|concentrated force, force each"),
    Variable(
        "x",
        "distance of each load from its support",
        "m",
        "from each|either|nearer support|end, from supports|ends",
        symbols="a",
    ),
    _SPAN_SAG,
    Formula("moment between the loads", "M = W*x", "W=1e4, x=1.5 -> 15000"),
    Formula(
        "midspan deflection under two loads",
        "delta = W*x*(3*L^2 - 4*x^2)/(24*EI)",
        "W=2.4e3, x=1, L=3, EI=1e6 -> 2.3e-3",
    ),
    cues="simply supported & two equal|symmetric|symmetrically forces, "
    "simply supported & two forces each, four point bending",
    context="point, concentrated, symmetrically, each, between forces, both ends",
    drawn=True,
    requires=("2*x < L",),
)

TOPICS = (
    BENDING,
    CANTILEVER,
    SIMPLE_BEAM,
    FIXED_BEAM,
    TWO_LOADS,
)
