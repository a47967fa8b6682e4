"""Worm drives and gear trains."""

from checkers.core.declare import Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import FRICTION, POWER, RATTAN, SHIGLEY
from checkers.core.library.gears import CENTRES, MODULE, TURNING

WORM = topic(
    "worm and wheel",
    SHIGLEY + ", worm gears",
    FRICTION,
    CENTRES,
    POWER,
    Variable("starts", "number of starts", "", "starts, threads, number threads", Trait.WHOLE),
    Variable("z", "number of teeth", "", "teeth", Trait.WHOLE),
    Variable("d_w", "pitch diameter of the worm", "m", "pitch diameter, diameter", of="worm"),
    Variable(
        "d_g", "pitch diameter of the wheel", "m", "pitch diameter, diameter", of="wheel, gear"
    ),
    Variable("omega_w", "speed of the worm", "rad/s", TURNING, of="worm, input, motor"),
    Variable("omega_g", "speed of the wheel", "rad/s", TURNING, of="wheel, gear, output"),
    Variable(
        "i", "speed ratio", "", "gear|decrease|transmit ratio, speed decrease", Trait.EITHER_WAY
    ),
    MODULE.also("axial module"),
    Variable("p", "axial pitch", "m", "circular|linear pitch, pitch"),
    Variable("lead", "lead", "m"),
    Variable("gamma", "lead angle", "rad", "helix angle gear|wheel", symbols="λ"),
    Variable(
        "phi_n", "normal pressure angle", "rad", "pressure angle", Trait.LAST_RESORT, default=0
    ),
    Variable("eta", "efficiency", ""),
    choice(
        "starts",
        Case("quadruple start", "quadruple"),
        Case("triple start", "triple"),
        Case("double start", "double"),
        Case("single start", "single initial|thread"),
    ),
    *(
        Formula(f"{name} start", f"starts = {count}", f" -> {count}", f"{name} start")
        for count, name in enumerate(("single", "double", "triple", "quadruple"), 1)
    ),
    Formula("ratio of a worm drive", "i = z/starts", "z=40, starts=2 -> 20"),
    Formula("speed of the wheel", "omega_g = omega_w/i", "omega_w=100, i=20 -> 5"),
    Formula("axial pitch", "p = pi*m", "m=0.005 -> 0.015708"),
    Formula("pitch diameter of the wheel", "d_g = m*z", "m=0.005, z=40 -> 0.2"),
    Formula("lead of the worm", "lead = starts*p", "starts=2, p=0.015 -> 0.03"),
    Formula(
        "lead angle of the worm",
        "gamma = atan(lead/(pi*d_w))",
        "lead=0.031416, d_w=0.05 -> 11.31*deg",
    ),
    Formula("centre distance", "C = (d_w + d_g)/2", "d_w=0.05, d_g=0.2 -> 0.125"),
    Formula(
        "efficiency of a worm drive",
        "eta = (cos(phi_n) - mu*tan(gamma))/(cos(phi_n) + mu/tan(gamma))",
        "phi_n=0, mu=0.05, gamma=atan(0.2) -> 0.792",
    ),
    Variable(
        "T_g", "torque on the wheel", "N*m", "output torque, torque", of="wheel, gear, output"
    ),
    Variable("v_s", "sliding velocity", "m/s", "rubbing speed"),
    Formula("torque on the wheel", "T_g = eta*P/omega_g", "eta=0.8, P=2e3, omega_g=5 -> 320"),
    Formula(
        "sliding velocity",
        "v_s = omega_w*d_w/(2*cos(gamma))",
        "omega_w=100, d_w=0.06, gamma=20*deg -> 3.19253",
    ),
    cues="worm",
    context="mesh, thread, initial, right|left hand|handed",
)

COMPOUND_TRAIN = topic(
    "two-stage gear train",
    RATTAN + ", gear trains",
    *(
        Variable(f"z_{i}", f"teeth on the {role}", "", "teeth", Trait.IN_ORDER | Trait.WHOLE)
        for i, role in enumerate(
            ("first driver", "first driven gear", "second driver", "second driven gear"), 1
        )
    ),
    Variable(
        "omega_in",
        "input speed",
        "rad/s",
        TURNING + ", *",
        Trait.IN_ORDER,
        of="input, motor, first, driver",
    ),
    Variable(
        "omega_out", "output speed", "rad/s", TURNING, Trait.IN_ORDER, of="output, last, final"
    ),
    Variable("T_in", "input torque", "N*m"),
    Variable("T_out", "output torque", "N*m"),
    Variable(
        "i",
        "overall ratio",
        "",
        "speed|gear|decrease ratio, overall speed|gear ratio, speed decrease",
    ),
    Formula("ratio of a compound train", "i = i_1*i_2", "i_1=3, i_2=4 -> 12"),
    Formula("output speed", "omega_out = omega_in/i", "omega_in=120, i=12 -> 10"),
    Formula(
        "output torque", "T_out = eta*eta_s^2*i*T_in", "eta=1, eta_s=0.9, i=12, T_in=10 -> 97.2"
    ),
    *(
        Variable(
            f"i_{n}",
            f"ratio of stage {n}",
            "",
            "stage ratio, ratio, decrease ratio, decrease",
            Trait.IN_ORDER | Trait.EITHER_WAY,
        )
        for n in (1, 2)
    ),
    Variable(
        "eta_s",
        "efficiency of each stage",
        "",
        "efficiency per stage|mesh, efficiency each mesh|pair",
        default=1,
    ),
    Variable("eta", "overall efficiency", "", "efficiency", default=1),
    Formula("ratio of the first stage", "i_1 = z_2/z_1", "z_1=20, z_2=60 -> 3"),
    Formula("ratio of the second stage", "i_2 = z_4/z_3", "z_3=15, z_4=60 -> 4"),
    POWER,
    Formula("input torque", "T_in = P/omega_in", "P=3e3, omega_in=150 -> 20"),
    cues="compound & gear & drives|meshes, two stage & gear|pinion & drives|meshes, "
    "two stage & reducer|gearbox|ratio, double decrease & gear|gearbox, compound & train, reverted",
    context="gear, pinion, train, mesh, spur, same shaft, keyed, intermediate, second, decrease, "
    "turn, countershaft, stage",
    drawn=True,
    requires=("z_2 > z_1", "z_4 > z_3"),
)

_RING = "ring, annulus, annular, inner"

EPICYCLIC = topic(
    "epicyclic train",
    RATTAN + ", epicyclic gear trains",
    Variable("z_s", "teeth on the sun", "", "teeth, number teeth", Trait.WHOLE, "sun"),
    Variable("z_p", "teeth on a planet", "", "teeth, number teeth", Trait.WHOLE, "planet"),
    Variable("z_r", "teeth on the ring", "", "teeth, number teeth", Trait.WHOLE, _RING),
    Variable("omega_s", "speed of the sun", "rad/s", TURNING + ", *", of="sun"),
    Variable("omega_r", "speed of the ring", "rad/s", TURNING + ", *", of=_RING),
    Variable("omega_a", "speed of the arm", "rad/s", TURNING + ", *", of="arm, carrier"),
    choice(
        "member that is held",
        Case("ring held", "ring|annulus|annular|inner fixed|stationary|held|locked"),
        Case("sun held", "sun fixed|stationary|held|locked"),
        Case("arm held", "arm|carrier fixed|stationary|held|locked"),
    ),
    Formula("teeth on the ring", "z_r = z_s + 2*z_p", "z_s=20, z_p=30 -> 80"),
    Formula(
        "arm speed with the ring held",
        "omega_a = omega_s*z_s/(z_s + z_r)",
        "omega_s=100, z_s=20, z_r=80 -> 20",
        "ring held",
    ),
    Formula(
        "arm speed with the sun held",
        "omega_a = omega_r*z_r/(z_s + z_r)",
        "omega_r=100, z_s=20, z_r=80 -> 80",
        "sun held",
    ),
    Formula(
        "ring speed with the arm held",
        "omega_r = omega_s*z_s/z_r",
        "omega_s=100, z_s=20, z_r=80 -> 25",
        "arm held",
    ),
    Variable(
        "i",
        "speed ratio",
        "",
        "gear|decrease|train ratio, speed decrease, speed ratio sun to carrier|arm",
        Trait.EITHER_WAY,
    ),
    Formula("reduction with the ring held", "i = 1 + z_r/z_s", "z_r=80, z_s=20 -> 5", "ring held"),
    cues="epicyclic, planetary, sun & planet|ring|annulus",
    context="gear, wheel, train, mesh, input, output, clockwise, anticlockwise, counterclockwise, "
    "counter, same module, stationary, each planet, set, gearset",
    requires=("z_r > z_s",),
)

TOPICS = (
    WORM,
    COMPOUND_TRAIN,
    EPICYCLIC,
)
