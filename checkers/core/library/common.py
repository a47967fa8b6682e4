"""Variables and groups of formulas that many topics share."""

from checkers.core.declare import ANY, Case, Formula, Trait, Variable, choice, topic

GERE = "Gere and Goodno, Mechanics of Materials"
SHIGLEY = "Budynas and Nisbett, Shigley's Mechanical Engineering Design"
BHANDARI = "Bhandari, Design of Machine Elements"
RATTAN = "Rattan, Theory of Machines"
RAO = "Rao, Mechanical Vibrations"
CENGEL = "Çengel and Boles, Thermodynamics: An Engineering Approach"
INCROPERA = "Incropera and DeWitt, Fundamentals of Heat and Mass Transfer"
WHITE = "White, Fluid Mechanics"
GROOVER = "Groover, Fundamentals of Modern Manufacturing"

GRAVITY = Variable("g", "acceleration due to gravity", "m/s^2", "gravity", default=9.81)
YOUNG = Variable(
    "E",
    "Young's modulus",
    "Pa",
    "elastic modulus, young elastic modulus, modulus, elastic modulus tension",
)
RIGIDITY = Variable(
    "G",
    "shear modulus",
    "Pa",
    "rigidity modulus, rigidity, shear elastic modulus, torsion modulus",
    symbols="C N",
)
POISSON = Variable("nu", "Poisson's ratio", "", "poisson", symbols="ν μ")
FRICTION = Variable(
    "mu",
    "coefficient of friction",
    "",
    "friction, friction factor, sliding|kinetic friction coefficient",
    symbols="μ f",
)
DENSITY = Variable(
    "rho", "density", "kg/m^3", "mass density, specific|unit weight, weight density, weight, mass"
)
SAFETY = Variable(
    "n",
    "factor of safety",
    "",
    "safety, design factor, fos",
    Trait.ESSENTIAL | Trait.DOWN,
    symbols="FS FOS FoS N",
)
YIELD = Variable(
    "S_y",
    "yield strength",
    "Pa",
    "yield, yield stress|point|limit, yield point stress|strength, "
    "tension yield strength|stress, compression yield strength|stress, elastic limit, "
    "elastic limit stress, proof stress",
    symbols="σ_y σ_yt S_yt Sy Syt",
)
ULTIMATE = Variable(
    "S_u",
    "ultimate strength",
    "Pa",
    "ultimate, ultimate stress, tension strength, tension, "
    "ultimate tension strength|stress, uts, breaking|fail|fracture stress|strength",
    symbols="σ_u σ_ut S_ut Su Sut",
)
SHEAR_STRESS = Variable(
    "tau",
    "shear stress",
    "Pa",
    "stress, shear, allowable|working|design shear stress, mean shear stress",
    Trait.LIMIT,
    symbols="τ_max",
)
TORQUE = Variable(
    "T",
    "torque",
    "N*m",
    "twisting|torsion|turning moment, torque capacity, moment, couple, mean torque, *",
    Trait.DOWN,
    symbols="M_t",
)
POWER = Variable(
    "P",
    "power",
    "W",
    "horsepower, power capacity|rating, horsepower capacity|rating, transmit, rating, hp, kw, *",
    Trait.DOWN,
)
SPEED = Variable(
    "omega",
    "rotational speed",
    "rad/s",
    "speed, angular speed, rotate, rpm, run, turn, revolution, frequency, rate rotate, *",
    symbols="N n",
)
LENGTH = Variable("L", "length", "m", "initial|gauge length, span", symbols="l")
MASS = Variable("m", "mass", "kg", "weight, *", symbols="M")
EXPANSION = Variable(
    "alpha",
    "coefficient of thermal expansion",
    "1/K",
    "expansion coefficient, linear expansion coefficient, "
    "linear thermal expansion coefficient, thermal expansion, expansivity",
)
VISCOSITY = Variable(
    "mu",
    "dynamic viscosity",
    "Pa*s",
    "viscosity, absolute viscosity, mean viscosity, coefficient viscosity",
    symbols="η Z",
)

ROTATION = topic(
    "rotating power",
    SHIGLEY,
    TORQUE,
    POWER,
    SPEED,
    Formula("power of a torque", "P = T*omega", "T=200, omega=50 -> 10000"),
)

NORMAL_SAFETY = topic(
    "factor of safety in tension",
    SHIGLEY,
    SAFETY,
    YIELD,
    ULTIMATE.also("crushing|compression strength"),
    Variable("sigma", "stress", "Pa", "", Trait.LIMIT),
    choice(
        "strength that the factor of safety is taken on",
        Case("on yield", "based|against|respect|basis yield, safety on yield", "S_y"),
        Case(
            "on ultimate",
            "based|against|respect|basis ultimate|fracture|rupture, safety on ultimate",
            "S_u",
        ),
    ),
    Formula(
        "factor of safety on yield", "n = S_y/sigma", "S_y=300e6, sigma=120e6 -> 2.5", "on yield"
    ),
    Formula(
        "factor of safety on ultimate strength",
        "n = S_u/sigma",
        "S_u=480e6, sigma=120e6 -> 4",
        "on ultimate",
    ),
    context="safety fail",
)

SHEAR_SAFETY = topic(
    "factor of safety in shear",
    SHIGLEY,
    SAFETY,
    SHEAR_STRESS,
    Variable(
        "S_s",
        "shear strength",
        "Pa",
        "ultimate|yield shear strength|stress, allowable shear stress, "
        "torsion yield strength, yield|fail shear",
        symbols="S_sy τ_y τ_u S_ys",
    ),
    YIELD,
    choice(
        "yield in shear",
        Case(
            "maximum shear stress theory",
            "shear stress theory, shear theory, tresca, tresca|guest theory",
        ),
        Case(
            "distortion energy theory",
            "distortion energy, distortion energy theory, von mises, von mises theory",
        ),
        unstated=ANY,
    ),
    choice(
        "source of the shear strength",
        Case("shear strength stated", "", "S_s"),
        Case("tensile yield stated", "", "S_y"),
    ),
    Formula("factor of safety in shear", "n = S_s/tau", "S_s=180e6, tau=60e6 -> 3"),
    Formula(
        "shear yield by Tresca",
        "S_s = S_y/2",
        "S_y=400e6 -> 200e6",
        "tensile yield stated & maximum shear stress theory",
    ),
    Formula(
        "shear yield by von Mises",
        "S_s = S_y/sqrt(3)",
        "S_y=400e6 -> 230.94e6",
        "tensile yield stated & distortion energy theory",
    ),
    choice("state of the part", Case("on the point of yielding", "causes yield, just yield")),
    Formula("no margin at yield", "n = 1", " -> 1", "on the point of yielding"),
    context="safety fail, against yield",
)

_MEMBERS = "rod|bar|shaft|wire|column|strut|axle|cable|tube|pipe"
SECTION = topic(
    "cross-section",
    GERE,
    Variable(
        "d",
        "diameter",
        "m",
        f"outer diameter, od, circular, {_MEMBERS}, shaft size",
        Trait.UP,
        symbols="D d_o D_o",
    ),
    Variable(
        "d_i", "inner diameter", "m", "bore, bore diameter, id, inner", Trait.DOWN, symbols="D_i d"
    ),
    Variable("t", "wall thickness", "m", "wall, thickness", Trait.UP),
    Variable("k_d", "diameter ratio", "", "inner outer diameter ratio"),
    Variable("b", "width", "m", "by1", Trait.UP),
    Variable("h", "depth", "m", "thickness, height, by2", Trait.UP, symbols="d t"),
    Variable("a", "side", "m", "square, side length, square side, edge, by1, by2, width", Trait.UP),
    Variable(
        "A", "area", "m^2", "cross section area, section, cross section, metallic area", Trait.UP
    ),
    Variable(
        "I",
        "second moment of area",
        "m^4",
        "moment inertia, area moment inertia, second moment, second area moment",
    ),
    Variable(
        "J",
        "polar moment of area",
        "m^4",
        "polar moment, polar moment inertia, polar second moment area, polar area moment inertia",
        symbols="I_p",
    ),
    Variable("Z", "section modulus", "m^3", "elastic section modulus", Trait.UP, symbols="S"),
    Variable("Z_p", "polar section modulus", "m^3", "polar modulus, torsion section modulus"),
    choice(
        "shape of the section",
        Case("hollow", "hollow, tube, tubular, pipe, annular", "d_i k_d"),
        Case("round", "", "d"),
        Case("rectangular", "rectangular, flat bar, strip", "b h"),
        Case("square", "square", "a"),
    ),
    Formula("area of a circle", "A = pi*d^2/4", "d=0.02 -> 3.1416e-4", "round"),
    Formula("second moment of a circle", "I = pi*d^4/64", "d=0.1 -> 4.9087e-6", "round"),
    Formula("polar moment of a circle", "J = pi*d^4/32", "d=0.1 -> 9.8175e-6", "round"),
    Formula("section modulus of a circle", "Z = pi*d^3/32", "d=0.1 -> 9.8175e-5", "round"),
    Formula("polar modulus of a circle", "Z_p = pi*d^3/16", "d=0.1 -> 1.9635e-4", "round"),
    Formula("wall of a tube", "t = (d - d_i)/2", "d=0.05, d_i=0.04 -> 0.005", "hollow"),
    Formula("diameter ratio of a tube", "k_d = d_i/d", "d=0.05, d_i=0.04 -> 0.8", "hollow"),
    Formula("area of a tube", "A = pi*(d^2 - d_i^2)/4", "d=0.05, d_i=0.03 -> 1.2566e-3", "hollow"),
    Formula(
        "second moment of a tube",
        "I = pi*(d^4 - d_i^4)/64",
        "d=0.1, d_i=0.05 -> 4.6019e-6",
        "hollow",
    ),
    Formula(
        "polar moment of a tube",
        "J = pi*(d^4 - d_i^4)/32",
        "d=0.1, d_i=0.05 -> 9.2039e-6",
        "hollow",
    ),
    Formula("section modulus of a tube", "Z = 2*I/d", "I=4e-6, d=0.1 -> 8e-5", "hollow"),
    Formula("polar modulus of a tube", "Z_p = 2*J/d", "J=8e-6, d=0.1 -> 1.6e-4", "hollow"),
    Formula("area of a rectangle", "A = b*h", "b=0.03, h=0.05 -> 1.5e-3", "rectangular"),
    Formula("area of a square", "A = a^2", "a=0.03 -> 9e-4", "square"),
    Formula("second moment of a square", "I = a^4/12", "a=0.06 -> 1.08e-6", "square"),
    Formula("section modulus of a square", "Z = a^3/6", "a=0.06 -> 3.6e-5", "square"),
    context="circular, solid",
)

BENT_SECTION = topic(
    "cross-section in bending",
    GERE,
    SECTION,
    Formula("second moment of a rectangle", "I = b*h^3/12", "b=0.06, h=0.1 -> 5e-6", "rectangular"),
    Formula(
        "section modulus of a rectangle", "Z = b*h^2/6", "b=0.06, h=0.1 -> 1e-4", "rectangular"
    ),
    context="circular, solid",
)

FLUID = topic(
    "density of a fluid",
    WHITE,
    GRAVITY,
    DENSITY,
    Variable("SG", "specific gravity", "", "relative density, sg, sp gr", symbols="S s"),
    choice(
        "fluid", Case("other fluid", "sea water", "SG rho"), Case("water", "water, fresh water")
    ),
    Formula("specific gravity", "rho = SG*rho_water", "SG=0.85 -> 850"),
    Formula("density of water", "rho = rho_water", " -> 1000", "water"),
    context="fluid, liquid, oil, incompressible, glycerine, kerosene, petrol, gasoline, crude, "
    "lubricant, newtonian",
)
