"""Further machine elements: splines, covers, pivots, levers, torsion springs and cams."""

from checkers.core.declare import ANY, Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import (
    BHANDARI,
    FRICTION,
    GERE,
    GRAVITY,
    LENGTH,
    MASS,
    POWER,
    RAO,
    RATTAN,
    RIGIDITY,
    ROTATION,
    SAFETY,
    SHEAR_STRESS,
    SHIGLEY,
    SPEED,
    TORQUE,
    YIELD,
    YOUNG,
)

REVERSED = topic(
    "completely reversed load",
    SHIGLEY + ", fatigue failure",
    SAFETY.also(default=1, traits=Trait.ESSENTIAL),
    Variable(
        "S_e",
        "endurance limit",
        "Pa",
        "endurance strength, corrected|modified endurance limit|strength",
        symbols="σ_e Se",
    ),
    Variable("K_f", "fatigue stress concentration factor", "", "", symbols="Kf", default=1),
    Variable("M", "bending moment", "N*m", "moment"),
    Variable("P", "axial load", "N", "force"),
    Variable("d", "diameter", "m", "shaft|rod|bar|axle", Trait.UP),
    Variable("sigma_a", "stress amplitude", "Pa", "stress, alternating|bending|reversed stress"),
    choice("loading", Case("bending", "", "M"), Case("axial", "", "P")),
    Formula(
        "reversed bending stress", "sigma_a = 32*M/(pi*d^3)", "M=100, d=0.02 -> 127.32e6", "bending"
    ),
    Formula(
        "reversed axial stress", "sigma_a = 4*P/(pi*d^2)", "P=1e4, d=0.01 -> 127.32e6", "axial"
    ),
    Formula(
        "factor of safety for infinite life",
        "n = S_e/(K_f*sigma_a)",
        "S_e=2.4e8, K_f=1.5, sigma_a=8e7 -> 2",
    ),
    cues="endurance & reversed, endurance & rotate & bending",
    context="infinite life, circular, solid, fatigue, ±, fail",
)

BASQUIN = topic(
    "Basquin's law from its constants",
    SHIGLEY + ", the stress-life method",
    Variable(
        "S",
        "stress amplitude",
        "Pa",
        "alternating|reversed stress, stress, fatigue strength, amplitude",
        symbols="S_f σ_a",
    ),
    Variable("a", "coefficient of the S-N line", "Pa", "constant, coefficient"),
    Variable("sigma_f", "fatigue strength coefficient", "Pa", symbols="σf' σ'f"),
    Variable("b", "exponent", "", "fatigue strength exponent, basquin exponent", Trait.SIGNED),
    Variable("N", "life", "rev", "cycles, number cycles, fatigue life, cycles fail"),
    Variable("reversals", "number of reversals", "", "reversals, reversals fail"),
    Formula("S-N line in cycles", "S = a*N^b", "a=1e9, N=1e5, b=-0.1 -> 316.23e6"),
    Formula(
        "Basquin's law in reversals",
        "S = sigma_f*reversals^b",
        "sigma_f=1e9, reversals=1e5, b=-0.1 -> 316.23e6",
    ),
    Formula("reversals", "reversals = 2*N", "N=500 -> 1000"),
    cues="basquin, fatigue & exponent|coefficient",
    context="fatigue, curve, reversed",
    requires=("b < 0",),
)

DAMAGE = topic(
    "damage from blocks of cycles",
    SHIGLEY + ", cumulative fatigue damage",
    *(
        Variable(
            f"n_{i}",
            f"cycles applied at level {i}",
            "rev",
            "cycles, applied cycles",
            Trait.IN_ORDER,
            default=None if i == 1 else 0,
        )
        for i in (1, 2, 3)
    ),
    *(
        Variable(
            f"N_{i}",
            f"life at level {i}",
            "",
            "life, life cycles, fatigue life, cycles fail",
            Trait.IN_ORDER,
            default=None if i == 1 else 1,
        )
        for i in (1, 2, 3)
    ),
    Variable(
        "D", "damage", "", "cumulative damage, damage fraction|sum, fraction life consumed|used"
    ),
    Formula(
        "Miner's sum",
        "D = n_1/N_1 + n_2/N_2 + n_3/N_3",
        "n_1=1e4, N_1=1e5, n_2=5e3, N_2=2e4, n_3=0, N_3=1 -> 0.35",
    ),
    cues="miner|palmgren|cumulative & damage|consumed",
    context="stress level, first, second, third, another, fatigue, followed",
)

ELLIPTIC_HOLE = topic(
    "elliptical hole",
    SHIGLEY + ", fracture mechanics",
    Variable("a", "axis across the load", "m", "major axis, semi major axis"),
    Variable("b", "axis along the load", "m", "minor axis, semi minor axis"),
    Variable("K_t", "stress concentration factor", "", "theoretical stress concentration factor"),
    Variable("sigma_0", "nominal stress", "Pa", "remote|applied|tension stress"),
    Variable("sigma", "maximum stress", "Pa"),
    Formula("Inglis's factor", "K_t = 1 + 2*a/b", "a=0.03, b=0.01 -> 7"),
    Formula("peak stress", "sigma = K_t*sigma_0", "K_t=2.5, sigma_0=1e8 -> 2.5e8"),
    cues="elliptical hole & major perpendicular|across|normal|transverse",
    context="wide, infinite, tension, edge",
)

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
    Variable("F", "load on each bolt", "N", "force per|each bolt|stud"),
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

TORSION_SPRING = topic(
    "helical torsion spring",
    SHIGLEY + ", torsion springs",
    YOUNG,
    TORQUE.also("bending moment"),
    Variable("d", "wire diameter", "m", "wire", Trait.UP),
    Variable("D", "mean coil diameter", "m", "mean|coil diameter"),
    Variable("N", "number of coils", "", "coils|turns, active coils|turns"),
    Variable("theta", "angular deflection", "rad", "angle twist|rotate, wind up, deflection"),
    Variable("k", "stiffness", "N*m/rad", "rate, spring rate, torsion stiffness"),
    Variable("sigma", "bending stress", "Pa", "stress"),
    Variable("K", "stress concentration factor", "", "correction factor", default=1),
    Formula(
        "rate of a torsion spring", "k = E*d^4/(64*D*N)", "E=200e9, d=0.004, D=0.04, N=10 -> 2"
    ),
    Formula("wind-up of a torsion spring", "theta = T/k", "T=3, k=2 -> 1.5"),
    Formula(
        "stress in a torsion spring", "sigma = 32*K*T/(pi*d^3)", "K=1, T=3, d=0.004 -> 477.46e6"
    ),
    cues="torsion spring",
    context="helical, coil, close coil, axial",
)

SPRING_IMPACT = topic(
    "weight dropped on a spring",
    GERE + ", impact loading",
    GRAVITY,
    Variable("W", "weight", "N", "force, mass, *"),
    Variable("h", "height of fall", "m", "height, fall, dropped, above"),
    Variable("k", "stiffness", "N/m", "spring rate|constant, rate"),
    Variable("delta", "compression", "m", "deflection, compress, instantaneous compression"),
    Variable("F", "greatest spring force", "N", "maximum force spring"),
    Formula(
        "compression under a falling weight",
        "delta = W*(1 + sqrt(1 + 2*k*h/W))/k",
        "W=100, k=1e4, h=0.12 -> 0.06",
    ),
    Formula("force in the spring", "F = k*delta", "k=1e4, delta=0.06 -> 600"),
    cues="spring & fall|dropped",
    context="helical, coil, freely",
)

BUFFER = topic(
    "buffer spring",
    BHANDARI + ", springs",
    MASS,
    Variable("v", "speed", "m/s"),
    Variable("k", "stiffness", "N/m", "spring rate|constant, stiffness each"),
    Variable(
        "z", "number of springs", "", "springs, buffer springs, buffers", Trait.WHOLE, default=1
    ),
    Variable("delta", "compression", "m", "deflection, compress"),
    Formula("compression of a buffer", "delta = v*sqrt(m/(z*k))", "v=2, m=1000, z=2, k=2e5 -> 0.1"),
    Variable("F", "force", "N"),
    Variable("U", "energy absorbed", "J", "energy, energy stored"),
    Formula("force in a buffer spring", "F = k*delta", "k=2e5, delta=0.1 -> 2e4"),
    Formula("energy in the buffers", "U = m*v^2/2", "m=1000, v=2 -> 2000"),
    cues="spring|buffer & rest|stopped|buffer|bumper",
    context="parallel, helical",
)

FLAT_PIVOT = topic(
    "flat pivot",
    RATTAN + ", friction",
    ROTATION,
    FRICTION,
    TORQUE.also("friction torque|moment"),
    POWER.also("power loss|absorb, power loss friction"),
    Variable("W", "load", "N", "axial force, thrust, *"),
    Variable("d", "diameter", "m", "shaft"),
    Variable("alpha", "semi cone angle", "rad", "semi angle", default=1.5707963267949),
    Variable("apex", "cone angle", "rad", "included angle", Trait.ESSENTIAL),
    choice(
        "state of the bearing",
        Case("uniform pressure", "uniform pressure"),
        Case("uniform wear", "uniform wear"),
        unstated=ANY,
    ),
    Formula("half angle of a conical pivot", "alpha = apex/2", "apex=2 -> 1"),
    Formula(
        "pivot at uniform pressure",
        "T = mu*W*d/(3*sin(alpha))",
        "mu=0.05, W=1.2e4, d=0.15, alpha=60*deg -> 34.641",
        "uniform pressure",
    ),
    Formula(
        "pivot at uniform wear",
        "T = mu*W*d/(4*sin(alpha))",
        "mu=0.05, W=1.2e4, d=0.15, alpha=30*deg -> 45",
        "uniform wear",
    ),
    cues="footstep, foot step, flat|cone pivot",
    context="flat, pivot, thrust",
)

CALIPER = topic(
    "caliper disc brake",
    SHIGLEY + ", disk brakes",
    ROTATION,
    FRICTION,
    TORQUE.also("braking torque"),
    Variable("F", "force on each pad", "N", "force, clamping|normal|actuating force, pressed"),
    Variable("R", "effective radius", "m", "mean|friction radius, radius"),
    Variable("z", "number of pads", "", "pads", Trait.WHOLE, default=2),
    Formula("torque of a disc brake", "T = z*mu*F*R", "z=2, mu=0.4, F=5e3, R=0.12 -> 480"),
    cues="caliper, disc brake",
    context="pad, each pad, both sides",
)

CENTRIFUGAL_CLUTCH = topic(
    "centrifugal clutch",
    BHANDARI + ", clutches",
    ROTATION,
    FRICTION,
    MASS.also("mass each shoe, each"),
    Variable("z", "number of shoes", "", "shoes", Trait.WHOLE),
    Variable("r", "radius of the centre of gravity", "m", "centre gravity|mass"),
    Variable("R", "drum radius", "m", "rim radius, inner radius"),
    Variable("omega_0", "speed of engagement", "rad/s", "engage, engagement, initial engage"),
    Formula(
        "torque of a centrifugal clutch",
        "T = z*mu*m*r*R*(omega^2 - omega_0^2)",
        "z=4, mu=0.25, m=2, r=0.1, R=0.15, omega=100, omega_0=80 -> 108",
    ),
    cues="centrifugal clutch",
    context="shoe",
)

BAND_LEVER = topic(
    "simple band brake with a lever",
    BHANDARI + ", band brakes",
    FRICTION,
    TORQUE.also("braking torque"),
    Variable("theta", "angle of wrap", "rad", "wrap, angle lap|contact, embrace"),
    Variable("d", "drum diameter", "m", "diameter, drum"),
    Variable(
        "l",
        "length of the lever",
        "m",
        "lever, effort from fulcrum|pivot, force from fulcrum|pivot",
    ),
    Variable(
        "a",
        "arm of the band",
        "m",
        "band from fulcrum|pivot, attached from fulcrum|pivot, from fulcrum|pivot",
    ),
    Variable("F", "effort", "N", "force, operating force"),
    choice(
        "end on the lever",
        Case(
            "slack end on the lever",
            "slack end|side attached|lever, tight end|side fulcrum|pivot|anchored",
        ),
    ),
    Formula(
        "effort of a simple band brake",
        "F = 2*T*a/(d*l*(exp(mu*theta) - 1))",
        "T=300, a=0.1, d=0.4, l=0.5, mu=0.25, theta=4 -> 174.59",
        "slack end on the lever",
    ),
    cues="band brake & lever",
    context="fulcrum, pivot, other end",
    drawn=True,
    requires=("l > a",),
)

STOPPING = topic(
    "rotor brought up to speed or to rest",
    SHIGLEY + ", energy considerations",
    MASS,
    SPEED.also("from, to"),
    Variable("I", "moment of inertia", "kg*m^2", "inertia, mass moment inertia"),
    Variable("k", "radius of gyration", "m"),
    TORQUE.also("braking|friction|acceleration torque"),
    Variable("t", "time", "s", "how long, *"),
    Variable("turns", "number of revolutions", "rev", "revolutions|turns"),
    Variable(
        "U", "energy absorbed", "J", "energy, heat generated, energy|heat dissipate, kinetic energy"
    ),
    Formula("moment of inertia", "I = m*k^2", "m=100, k=0.5 -> 25"),
    Formula("time under a steady torque", "t = I*omega/T", "I=20, omega=50, T=100 -> 10"),
    Formula("energy of a rotor", "U = I*omega^2/2", "I=20, omega=30 -> 9000"),
    Formula("turns under a steady torque", "turns = U/(2*pi*T)", "U=9000, T=100 -> 14.324"),
    cues="rest|stop|standstill & inertia|gyration",
    context="acceleration, deceleration, rotate",
)

MEAN_LOAD = topic(
    "mean load of a ball bearing",
    BHANDARI + ", rolling contact bearings",
    *(
        Variable(
            f"P_{i}", f"load {i}", "N", "force, *", Trait.IN_ORDER, default=0 if i == 3 else None
        )
        for i in (1, 2, 3)
    ),
    *(
        Variable(
            f"f_{i}",
            f"share of the revolutions at load {i}",
            "",
            "time, revolutions, cycle",
            Trait.IN_ORDER,
            default=0 if i == 3 else None,
        )
        for i in (1, 2, 3)
    ),
    Variable(
        "P",
        "equivalent load",
        "N",
        "cubic mean force, mean force, equivalent constant|steady|radial force",
    ),
    Formula(
        "cubic mean load",
        "P = ((f_1*P_1^3 + f_2*P_2^3 + f_3*P_3^3)/(f_1 + f_2 + f_3))^(1/3)",
        "f_1=0.5, P_1=1e3, f_2=0.5, P_2=3e3, f_3=0, P_3=0 -> 2410.1",
    ),
    cues="ball bearing & equivalent|mean",
    context="radial, same speed",
)

CAM = topic(
    "cam follower",
    RATTAN + ", cams",
    SPEED,
    Variable("h", "lift", "m", "stroke, increase"),
    Variable(
        "beta", "cam angle of the rise", "rad", "angle, rotate, cam rotate, ascent, outstroke, *"
    ),
    Variable("v", "maximum velocity", "m/s", "speed"),
    Variable("a", "maximum acceleration", "m/s^2", "acceleration"),
    choice(
        "motion",
        Case("simple harmonic", "harmonic, shm"),
        Case("cycloidal", "cycloidal"),
        Case("uniform acceleration", "uniform|constant acceleration, parabolic"),
    ),
    Formula(
        "greatest speed in harmonic motion",
        "v = pi*h*omega/(2*beta)",
        "h=0.04, omega=10, beta=pi/2 -> 0.4",
        "simple harmonic",
    ),
    Formula(
        "greatest acceleration in harmonic motion",
        "a = h*(pi*omega/beta)^2/2",
        "h=0.04, omega=10, beta=pi/2 -> 8",
        "simple harmonic",
    ),
    Formula(
        "greatest speed in cycloidal or parabolic motion",
        "v = 2*h*omega/beta",
        "h=0.04, omega=10, beta=2 -> 0.4",
        "cycloidal|uniform acceleration",
    ),
    Formula(
        "greatest acceleration in cycloidal motion",
        "a = 2*pi*h*(omega/beta)^2",
        "h=0.04, omega=10, beta=2 -> 6.2832",
        "cycloidal",
    ),
    Formula(
        "acceleration in parabolic motion",
        "a = 4*h*(omega/beta)^2",
        "h=0.04, omega=10, beta=2 -> 4",
        "uniform acceleration",
    ),
    cues="cam & follower",
    context="motion, deceleration, increase",
)

CORIOLIS = topic(
    "slider on a rotating link",
    RATTAN + ", acceleration analysis",
    SPEED,
    Variable("v", "sliding velocity", "m/s", "speed, slides"),
    Variable(
        "a", "Coriolis acceleration", "m/s^2", "coriolis component, coriolis component acceleration"
    ),
    Formula("Coriolis acceleration", "a = 2*omega*v", "omega=10, v=1.5 -> 30"),
    cues="coriolis",
    context="slider, outward, outwards, radially, relative, slotted",
)

QUICK_RETURN = topic(
    "crank and slotted lever",
    RATTAN + ", inversions of the slider-crank chain",
    Variable("r", "crank radius", "m", "crank, crank length, driver crank length"),
    Variable(
        "C",
        "distance between the fixed centres",
        "m",
        "centre distance, fixed link, between centres|pivots",
    ),
    Variable(
        "ratio",
        "quick return ratio",
        "",
        "time ratio, ratio cutting return time, ratio time cutting return stroke",
    ),
    Formula("quick return ratio", "ratio = pi/acos(r/C) - 1", "r=0.1, C=0.2 -> 2"),
    cues="slotted lever",
    context="quick return motion, shaper",
)

FRICTION_WHEELS = topic(
    "cylinders in rolling contact",
    RATTAN + ", gears",
    Variable("d_1", "diameter of the smaller cylinder", "m", "diameter", of="smaller, small"),
    Variable("d_2", "diameter of the larger cylinder", "m", "diameter", of="larger, large"),
    Variable("i", "speed ratio", "", "", Trait.EITHER_WAY),
    Variable("C", "centre distance", "m"),
    choice(
        "contact",
        Case("internal", "same direction, inner contact"),
        Case("external", "opposite directions, outer contact"),
    ),
    Formula("ratio of rolling cylinders", "i = d_2/d_1", "d_2=0.3, d_1=0.1 -> 3"),
    Formula(
        "centres in external contact", "C = (d_2 + d_1)/2", "d_2=0.3, d_1=0.1 -> 0.2", "external"
    ),
    Formula(
        "centres in internal contact", "C = (d_2 - d_1)/2", "d_2=0.3, d_1=0.1 -> 0.1", "internal"
    ),
    cues="rolling contact & cylinders|wheels, friction wheels",
    context="two shafts, two parallel, parallel",
)

RACK = topic(
    "rack and pinion",
    RATTAN + ", gears",
    SPEED,
    TORQUE,
    Variable("m", "module", "m", "", bare=1e-3),
    Variable("z", "number of teeth", "", "teeth", Trait.WHOLE),
    Variable("d", "pitch diameter", "m", "diameter, pitch circle diameter"),
    Variable("v", "speed of the rack", "m/s", "speed, linear speed"),
    Variable("F", "force on the rack", "N", "force"),
    Variable("turns", "number of revolutions", "rev", "revolutions|turns"),
    Variable("s", "travel of the rack", "m", "travel, distance, advance, move"),
    Formula("pitch diameter", "d = m*z", "m=0.004, z=20 -> 0.08"),
    Formula("speed of a rack", "v = omega*d/2", "omega=10, d=0.08 -> 0.4"),
    Formula("force on a rack", "F = 2*T/d", "T=40, d=0.08 -> 1000"),
    Formula("travel of a rack", "s = pi*d*turns", "d=0.1, turns=2 -> 0.62832"),
    cues="rack & pinion",
    context="spur",
)

IDLER = topic(
    "simple train with an idler",
    RATTAN + ", gear trains",
    Variable(
        "z_1",
        "teeth on the driver",
        "",
        "teeth",
        Trait.WHOLE | Trait.IN_ORDER,
        "driver, pinion, input, first",
    ),
    Variable(
        "z_i",
        "teeth on the idler",
        "",
        "teeth",
        Trait.WHOLE | Trait.IN_ORDER,
        "idler, intermediate",
    ),
    Variable(
        "z_2",
        "teeth on the last gear",
        "",
        "teeth",
        Trait.WHOLE | Trait.IN_ORDER,
        "gear, driven, output, follower, last",
    ),
    Variable(
        "omega_1",
        "speed of the driver",
        "rad/s",
        SPEED.words + ", *",
        of="driver, pinion, input, first",
    ),
    Variable(
        "omega_2",
        "speed of the last gear",
        "rad/s",
        SPEED.words,
        of="gear, driven, output, follower, last",
    ),
    Formula(
        "speed through an idler", "omega_2 = omega_1*z_1/z_2", "omega_1=90, z_1=20, z_2=60 -> 30"
    ),
    cues="idler & teeth",
    context="train, spur, turn",
    drawn=True,
)

_FREQUENCY = Variable(
    "omega_n",
    "natural frequency",
    "rad/s",
    "frequency, natural circular|angular frequency, frequency vibration",
)
_PERIOD = (
    Variable("period", "period", "s", "time period, periodic time"),
    Formula("period", "period = 2*pi/omega_n", "omega_n=10 -> 0.62832"),
)
COMPOUND_PENDULUM = topic(
    "compound pendulum",
    RAO + ", free vibration",
    GRAVITY,
    MASS,
    LENGTH,
    _FREQUENCY,
    *_PERIOD,
    Variable(
        "h",
        "distance of the centre of gravity from the pivot",
        "m",
        "from centre gravity|mass, centre gravity|mass below|from",
    ),
    Variable("k", "radius of gyration", "m"),
    Variable("I", "moment of inertia about the pivot", "kg*m^2"),
    choice(
        "body",
        Case(
            "uniform rod",
            "rod|bar & hinged|suspend|swings end, rod|bar & pin|pivot|hinged|suspend end, rod|bar & about one end",
        ),
    ),
    Formula("centre of a uniform rod", "h = L/2", "L=1 -> 0.5", "uniform rod"),
    Formula("radius of gyration of a rod", "k = L/sqrt(12)", "L=1.2 -> 0.34641", "uniform rod"),
    Formula(
        "frequency of a compound pendulum",
        "omega_n = sqrt(g*h/(k^2 + h^2))",
        "g=10, h=0.4, k=0.3 -> 4",
    ),
    Formula("inertia about the pivot", "I = m*(k^2 + h^2)", "m=4, k=0.3, h=0.4 -> 1"),
    cues="compound|physical pendulum, rod|bar & hinged|swings & vibration|period|frequency",
    context="vibration, slender, thin, hinged, pivot, freely, upper, pendulum, pin",
)

TWO_ROTORS = topic(
    "two rotors on a shaft",
    RAO + ", torsional vibration",
    RIGIDITY,
    LENGTH.also("apart"),
    _FREQUENCY,
    *_PERIOD,
    *(
        Variable(
            f"I_{i}",
            f"moment of inertia of rotor {i}",
            "kg*m^2",
            "inertia, moment inertia, mass moment inertia",
            Trait.IN_ORDER,
        )
        for i in (1, 2)
    ),
    Variable("d", "shaft diameter", "m", "diameter"),
    Variable("k_t", "torsional stiffness", "N*m/rad", "stiffness"),
    Formula(
        "torsional stiffness of the shaft", "k_t = G*pi*d^4/(32*L)", "G=80e9, d=0.05, L=1 -> 49087"
    ),
    Formula(
        "frequency of two rotors",
        "omega_n = sqrt(k_t*(I_1 + I_2)/(I_1*I_2))",
        "k_t=2e4, I_1=3, I_2=6 -> 100",
    ),
    cues="two rotors|discs|flywheels & frequency|vibration",
    context="torsion, vibration, free",
)

ENGAGEMENT = topic(
    "two rotors clutched together",
    SHIGLEY + ", energy considerations",
    *(
        Variable(
            f"I_{i}",
            f"moment of inertia of rotor {i}",
            "kg*m^2",
            "inertia, moment inertia",
            Trait.IN_ORDER,
        )
        for i in (1, 2)
    ),
    SPEED.also("initial speed"),
    Variable("omega_f", "common speed", "rad/s", "final speed"),
    Variable("U", "energy lost", "J", "energy dissipate, heat generated, kinetic energy loss"),
    TORQUE,
    Variable("t", "time of slipping", "s", "time, how long"),
    Formula("common speed", "omega_f = omega*I_1/(I_1 + I_2)", "omega=100, I_1=1, I_2=3 -> 25"),
    Formula(
        "energy lost in slipping",
        "U = I_1*I_2*omega^2/(2*(I_1 + I_2))",
        "omega=100, I_1=1, I_2=3 -> 3750",
    ),
    Formula("time of slipping", "t = I_2*omega_f/T", "I_2=3, omega_f=25, T=50 -> 1.5"),
    cues="clutch & inertia & stationary|rest",
    context="freely, engagement, second, another, initial",
)

DUTY_CYCLE = topic(
    "life under a repeated duty cycle",
    SHIGLEY + ", cumulative fatigue damage",
    *(
        Variable(
            f"f_{i}",
            f"share of the cycles at level {i}",
            "",
            "time, cycles, spends, *",
            Trait.IN_ORDER,
        )
        for i in (1, 2, 3)
    ),
    *(
        Variable(f"N_{i}", f"life at level {i}", "rev", "life, cycles, life cycles", Trait.IN_ORDER)
        for i in (1, 2, 3)
    ),
    Variable("N", "total life", "rev", "life, number cycles, expected|resulting life"),
    choice("levels", Case("three levels", "", "N_3"), Case("two levels"), unstated="two levels"),
    Formula("the rest of two levels", "f_2 = 1 - f_1", "f_1=0.3 -> 0.7", "two levels"),
    Formula(
        "the rest of three levels", "f_3 = 1 - f_1 - f_2", "f_1=0.3, f_2=0.5 -> 0.2", "three levels"
    ),
    Formula(
        "life at two levels",
        "N = 1/(f_1/N_1 + f_2/N_2)",
        "f_1=0.5, N_1=1e4, f_2=0.5, N_2=4e4 -> 16000",
        "two levels",
    ),
    Formula(
        "life at three levels",
        "N = 1/(f_1/N_1 + f_2/N_2 + f_3/N_3)",
        "f_1=0.2, N_1=1e4, f_2=0.3, N_2=2e4, f_3=0.5, N_3=1e5 -> 25000",
        "three levels",
    ),
    cues="miner|palmgren",
    context="rest, remainder, level, fatigue, another, cumulative damage",
    requires=("f_1 < 1", "f_2 < 1", "N_1 > 1", "N_2 > 1"),
)

TOPICS = (
    REVERSED,
    BASQUIN,
    DAMAGE,
    ELLIPTIC_HOLE,
    BOLT_COMBINED,
    COVER,
    SPLINE,
    MUFF,
    UNWIN,
    TORSION_SPRING,
    SPRING_IMPACT,
    BUFFER,
    FLAT_PIVOT,
    CALIPER,
    CENTRIFUGAL_CLUTCH,
    BAND_LEVER,
    STOPPING,
    MEAN_LOAD,
    CAM,
    CORIOLIS,
    QUICK_RETURN,
    FRICTION_WHEELS,
    RACK,
    IDLER,
    COMPOUND_PENDULUM,
    TWO_ROTORS,
    ENGAGEMENT,
    DUTY_CYCLE,
)
