"""Spur, helical and bevel gears."""

from checkers.core.declare import ANY, Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import (
    BHANDARI,
    POWER,
    RATTAN,
    SAFETY,
    SHIGLEY,
    SPEED,
)

_PINION, _WHEEL = (
    "pinion, driver, input, motor, smaller, small",
    "gear, wheel, driven, drives, output, larger, large, follower, pump",
)

TURNING = SPEED.words + ", rotate speed"


def _pair(
    name: str,
    meaning: str,
    unit: str,
    words: str,
    traits: Trait = Trait.PLAIN,
    symbols: tuple[str, str] = ("", ""),
) -> tuple[Variable, Variable]:
    """One quantity of the pinion, and the same of its mate."""
    return (
        Variable(
            f"{name}_1",
            f"{meaning} of the pinion",
            unit,
            f"{meaning}, {words}",
            traits,
            _PINION,
            symbols[0],
        ),
        Variable(
            f"{name}_2",
            f"{meaning} of the gear",
            unit,
            f"{meaning}, {words}",
            traits,
            _WHEEL,
            symbols[1],
        ),
    )


_MESH = topic(
    "pair of gears",
    SHIGLEY + ", gears",
    POWER,
    *_pair(
        "z", "number of teeth", "", "teeth", Trait.WHOLE, ("T_1 Z_1 N_p T_p", "T_2 Z_2 N_g T_g")
    ),
    *_pair("d", "pitch diameter", "m", "diameter, pitch circle diameter, pcd"),
    *_pair("omega", "speed", "rad/s", TURNING + ", *", symbols=("N_1 n_1", "N_2 n_2")),
    *_pair("T", "torque", "N*m", "*"),
    Variable(
        "i",
        "gear ratio",
        "",
        "speed ratio, decrease ratio, speed decrease, speed decrease ratio, "
        "transmit ratio, decrease, ratio",
        Trait.EITHER_WAY,
        symbols="G",
    ),
    Variable("eta", "efficiency", "", "mesh|transmit efficiency", default=1),
    Formula("gear ratio", "i = z_2/z_1", "z_2=60, z_1=20 -> 3"),
    Formula("speed of the gear", "omega_2 = omega_1/i", "omega_1=90, i=3 -> 30"),
    Formula("torque on the pinion", "T_1 = P/omega_1", "P=9e3, omega_1=90 -> 100"),
    Formula("torque on the gear", "T_2 = eta*i*T_1", "eta=0.95, i=3, T_1=100 -> 285"),
    context="gear, pinion, mesh, mating, mate, engage, pair, two gears|shafts|wheels, teeth, "
    "involute, full depth, full height, profile, outer mesh|gear, gear train, another gear",
    requires=("z_2 >= z_1", "d_2 >= d_1"),
)

MODULE = Variable("m", "module", "m", "", Trait.UP, bare=1e-3)

_PRESSURE_ANGLE = Variable(
    "phi", "pressure angle", "rad", "involute, full depth, angle obliquity, *", symbols="α ψ"
)

_TANGENTIAL = Variable(
    "F_t",
    "tangential force",
    "N",
    "transmit force, tangential tooth force, tangential component, "
    "tangential component force, driver force",
    Trait.DOWN,
    symbols="W_t P_t",
)

_RADIAL = Variable(
    "F_r",
    "radial force",
    "N",
    "separating force, radial component, radial component force",
    symbols="W_r",
)

_THRUST = Variable(
    "F_a",
    "axial force",
    "N",
    "thrust, axial thrust, thrust force, axial component, axial thrust force, end thrust",
    symbols="W_a",
)

CENTRES = Variable(
    "C",
    "centre distance",
    "m",
    "centre to centre distance, distance between centres|shafts|axes, apart",
    symbols="a",
)

_PITCH_CIRCLES = topic(
    "pitch circles",
    SHIGLEY + ", gears",
    _MESH,
    MODULE,
    _PRESSURE_ANGLE,
    _TANGENTIAL,
    _RADIAL,
    Variable(
        "v", "pitch line velocity", "m/s", "pitch circle speed, peripheral|linear speed, speed"
    ),
    Variable("p_c", "circular pitch", "m", symbols="p"),
    Variable("P_d", "diametral pitch", "1/m", "pitch", bare=1 / 0.0254),
    Formula("pitch diameter of the pinion", "d_1 = m*z_1", "m=0.004, z_1=20 -> 0.08"),
    Formula("pitch diameter of the gear", "d_2 = m*z_2", "m=0.004, z_2=50 -> 0.2"),
    Formula("ratio of the pitch circles", "i = d_2/d_1", "d_2=0.2, d_1=0.08 -> 2.5"),
    Formula("circular pitch", "p_c = pi*m", "m=0.004 -> 0.012566"),
    Formula("diametral pitch", "P_d = 1/m", "m=0.004 -> 250"),
    Formula("pitch line velocity", "v = omega_1*d_1/2", "omega_1=100, d_1=0.08 -> 4"),
    Formula("pitch line velocity at the gear", "v = omega_2*d_2/2", "omega_2=40, d_2=0.2 -> 4"),
    Formula("tangential force", "F_t = 2*T_1/d_1", "T_1=100, d_1=0.08 -> 2500"),
    Formula("tangential force from power", "F_t = P/v", "P=1e4, v=4 -> 2500"),
    Formula(
        "torque from the tangential force", "T_2 = eta*F_t*d_2/2", "eta=1, F_t=2500, d_2=0.2 -> 250"
    ),
    context=_MESH.context,
)

SPUR = topic(
    "spur gears",
    SHIGLEY + ", spur gears",
    _PITCH_CIRCLES,
    CENTRES,
    Variable(
        "F_n",
        "normal force",
        "N",
        "resultant|total force, resultant|total|normal tooth force, force along line action",
    ),
    *_pair("d_b", "base circle diameter", "m", "base diameter"),
    *_pair("d_a", "outside diameter", "m", "addendum|tip circle diameter, tip|blank diameter"),
    Variable("a", "addendum", "m"),
    Variable("s", "tooth thickness", "m", "circular tooth thickness"),
    Variable("p_b", "base pitch", "m"),
    Variable(
        "path",
        "path of contact",
        "m",
        "length path contact, length line action, length action|contact",
    ),
    Variable("arc", "arc of contact", "m", "length arc contact"),
    Variable("ratio_c", "contact ratio", "", "number pairs teeth contact"),
    Variable(
        "z_min",
        "minimum number of teeth",
        "",
        "minimum number teeth pinion, minimum teeth, fewest teeth",
        Trait.UP | Trait.WHOLE,
    ),
    Variable("b", "face width", "m", "width, face", Trait.UP, symbols="F"),
    Variable(
        "Y",
        "Lewis form factor",
        "",
        "form factor, lewis factor, geometry factor, tooth form|geometry factor",
        Trait.COEFFICIENT,
        symbols="y J",
    ),
    Variable(
        "K_v",
        "velocity factor",
        "",
        "dynamic factor, dynamic force factor, dynamic force, "
        "combined effect dynamic force, stress intensifying|intensification factor",
        Trait.EITHER_WAY | Trait.COEFFICIENT,
        symbols="C_v",
        default=1,
    ),
    Variable("K_s", "service factor", "", "overload|application factor", symbols="C_s", default=1),
    Variable(
        "sigma",
        "bending stress",
        "Pa",
        "stress, allowable stress, allowable bending|static stress, root stress, "
        "lewis stress, bending strength",
        Trait.UP,
    ),
    Variable("F_b", "beam strength", "N", "lewis beam strength"),
    Variable("Q", "ratio factor", ""),
    Variable(
        "K_w",
        "load stress factor",
        "Pa",
        "wear factor, material combination factor, wear force factor",
        symbols="K",
    ),
    Variable("F_w", "wear strength", "N", "wear force, limiting wear force"),
    choice(
        "convention for the form factor",
        Case("Y on the module"),
        Case("y on the circular pitch"),
        unstated=ANY,
    ),
    choice(
        "mate of the pinion", Case("a gear", "", "i z_2"), Case("a rack", "rack"), unstated="a rack"
    ),
    choice("Barth's velocity factor", Case("Barth", "barth")),
    Formula("centre distance", "C = (d_1 + d_2)/2", "d_1=0.08, d_2=0.2 -> 0.14"),
    Formula("radial force", "F_r = F_t*tan(phi)", "F_t=1000, phi=20*deg -> 363.97"),
    Formula("normal force", "F_n = F_t/cos(phi)", "F_t=1000, phi=20*deg -> 1064.18"),
    Formula("base circle of the pinion", "d_b_1 = d_1*cos(phi)", "d_1=0.1, phi=20*deg -> 0.093969"),
    Formula("base circle of the gear", "d_b_2 = d_2*cos(phi)", "d_2=0.2, phi=20*deg -> 0.18794"),
    Variable("k_a", "addendum coefficient", "", "", Trait.LAST_RESORT, default=1),
    Formula("addendum", "a = k_a*m", "k_a=0.8, m=0.005 -> 0.004"),
    Formula("outside diameter of the pinion", "d_a_1 = d_1 + 2*a", "d_1=0.1, a=0.005 -> 0.11"),
    Formula("outside diameter of the gear", "d_a_2 = d_2 + 2*a", "d_2=0.2, a=0.005 -> 0.21"),
    Formula("tooth thickness", "s = p_c/2", "p_c=0.012 -> 0.006"),
    Formula("base pitch", "p_b = p_c*cos(phi)", "p_c=0.01, phi=20*deg -> 0.0093969"),
    Formula(
        "path of contact",
        "path = (sqrt(d_a_1^2 - d_b_1^2) + sqrt(d_a_2^2 - d_b_2^2))/2 - C*sin(phi)",
        "d_a_1=0.11, d_b_1=0.093969, d_a_2=0.21, d_b_2=0.187939, C=0.15, phi=20*deg -> 0.024136",
    ),
    Formula("arc of contact", "arc = path/cos(phi)", "path=0.02, phi=20*deg -> 0.021284"),
    Formula("contact ratio", "ratio_c = arc/p_c", "arc=0.024, p_c=0.015 -> 1.6"),
    Formula(
        "fewest teeth against a rack",
        "z_min = 2*k_a/sin(phi)^2",
        "k_a=1, phi=20*deg -> 17.097",
        "a rack",
        reference=RATTAN + ", interference",
    ),
    Formula(
        "fewest teeth against a gear",
        "z_min = 2*k_a/(i*(sqrt(1 + (1/i + 2)*sin(phi)^2/i) - 1))",
        "k_a=1, i=3, phi=20*deg -> 14.981",
        "a gear",
        reference=RATTAN + ", interference",
    ),
    Formula(
        "Barth's velocity factor",
        "K_v = 1 + v*second/(3*metre)",
        "v=6 -> 3",
        "Barth",
        "v*second/metre <= 10",
        BHANDARI + ", spur gears",
    ),
    Formula(
        "Lewis equation",
        "F_b = sigma*b*m*Y",
        "sigma=1e8, b=0.04, m=0.004, Y=0.3 -> 4800",
        "Y on the module",
        "Y >= 0.2",
    ),
    Formula(
        "Lewis equation with y",
        "F_b = sigma*b*p_c*Y",
        "sigma=1e8, b=0.04, p_c=0.0125, Y=0.1 -> 5000",
        "y on the circular pitch",
        "Y < 0.2",
    ),
    SAFETY.also(default=1),
    Formula(
        "load that a tooth may carry",
        "F_t = F_b/(n*K_v*K_s)",
        "F_b=6000, n=1, K_v=1.5, K_s=2 -> 2000",
    ),
    Formula("ratio factor", "Q = 2*i/(i + 1)", "i=3 -> 1.5", reference=BHANDARI + ", spur gears"),
    Formula(
        "Buckingham's wear strength",
        "F_w = d_1*b*Q*K_w",
        "d_1=0.1, b=0.04, Q=1.5, K_w=1.5e6 -> 9000",
        reference=BHANDARI + ", spur gears",
    ),
    Variable("h", "whole depth", "m", "minimum whole depth, total|full tooth depth"),
    Variable("h_f", "dedendum", "m"),
    choice(
        "clearance of the tooth system",
        Case("dedendum 1.25 m"),
        Case("dedendum 1.157 m"),
        unstated=ANY,
    ),
    Formula("dedendum", "h_f = 1.25*m", "m=0.004 -> 0.005", "dedendum 1.25 m"),
    Formula(
        "dedendum of the older system", "h_f = 1.157*m", "m=0.004 -> 0.004628", "dedendum 1.157 m"
    ),
    Formula("whole depth", "h = a + h_f", "a=0.004, h_f=0.005 -> 0.009"),
    cues="gear, pinion, module & tooth, beam strength & tooth",
    context="spur, lewis, buckingham, tooth contact, "
    "avoid|prevent|without|no interference|undercutting, undercutting, interference, "
    "tooth root, parallel shafts, standard addendum, two spur|involute gears",
    drawn=True,
)

HELICAL_GEARS = topic(
    "helical gears",
    SHIGLEY + ", helical gears",
    _PITCH_CIRCLES,
    CENTRES,
    _THRUST,
    Variable("m", "transverse module", "m", "", bare=1e-3),
    Variable("m_n", "normal module", "m", "", bare=1e-3),
    Variable("psi", "helix angle", "rad", "helix", symbols="β α"),
    Variable("phi_n", "normal pressure angle", "rad"),
    Variable("phi", "transverse pressure angle", "rad"),
    Variable("p_c", "transverse circular pitch", "m", "transverse pitch"),
    Variable("p_n", "normal circular pitch", "m", "normal pitch"),
    Variable("p_a", "axial pitch", "m"),
    *_pair(
        "z_v",
        "virtual number of teeth",
        "",
        "formative|equivalent number teeth, virtual|formative teeth",
    ),
    Formula("transverse module", "m = m_n/cos(psi)", "m_n=0.004, psi=30*deg -> 0.0046188"),
    Formula("normal pitch", "p_n = pi*m_n", "m_n=0.004 -> 0.012566"),
    Formula("axial pitch", "p_a = p_c/tan(psi)", "p_c=0.01, psi=30*deg -> 0.017321"),
    Formula(
        "transverse pressure angle",
        "phi = atan(tan(phi_n)/cos(psi))",
        "phi_n=20*deg, psi=30*deg -> 22.796*deg",
    ),
    Formula("centre distance", "C = (d_1 + d_2)/2", "d_1=0.08, d_2=0.2 -> 0.14"),
    Formula("radial force", "F_r = F_t*tan(phi)", "F_t=1000, phi=20*deg -> 363.97"),
    Formula("axial thrust", "F_a = F_t*tan(psi)", "F_t=1000, psi=30*deg -> 577.35"),
    Formula(
        "virtual teeth of the pinion", "z_v_1 = z_1/cos(psi)^3", "z_1=20, psi=30*deg -> 30.792"
    ),
    Formula("virtual teeth of the gear", "z_v_2 = z_2/cos(psi)^3", "z_2=40, psi=30*deg -> 61.584"),
    cues="helical & gear|pinion",
    context="parallel, parallel shafts",
)

BEVEL = topic(
    "bevel gears at right angles",
    SHIGLEY + ", bevel gears",
    _PITCH_CIRCLES,
    _THRUST.also("axial force|thrust pinion"),
    *_pair("gamma", "pitch angle", "rad", "pitch cone angle, cone angle"),
    Variable("A", "cone distance", "m", "pitch cone distance, slant height"),
    Variable("shaft_angle", "shaft angle", "rad", "shafts, intersect, axes, *"),
    Variable(
        "z_v",
        "virtual number of teeth of the pinion",
        "",
        "formative|equivalent number teeth pinion",
    ),
    Formula("shafts at right angles", "shaft_angle = 90*deg", " -> 1.5708"),
    Formula(
        "pitch angle of the pinion",
        "gamma_1 = atan(sin(shaft_angle)/(i + cos(shaft_angle)))",
        "shaft_angle=60*deg, i=2 -> 19.107*deg",
    ),
    Formula(
        "pitch angle of the gear",
        "gamma_2 = shaft_angle - gamma_1",
        "shaft_angle=90*deg, gamma_1=30*deg -> 60*deg",
    ),
    Formula("cone distance", "A = d_1/(2*sin(gamma_1))", "d_1=0.1, gamma_1=30*deg -> 0.1"),
    Formula(
        "radial force on the pinion",
        "F_r = F_t*tan(phi)*cos(gamma_1)",
        "F_t=1000, phi=20*deg, gamma_1=30*deg -> 315.21",
    ),
    Formula(
        "thrust on the pinion",
        "F_a = F_t*tan(phi)*sin(gamma_1)",
        "F_t=1000, phi=20*deg, gamma_1=30*deg -> 181.99",
    ),
    Formula(
        "virtual teeth of a bevel pinion", "z_v = z_1/cos(gamma_1)", "z_1=20, gamma_1=60*deg -> 40"
    ),
    cues="bevel",
    context="right angles, perpendicular, intersecting, differential, mean radius",
)

TOPICS = (
    SPUR,
    HELICAL_GEARS,
    BEVEL,
)
