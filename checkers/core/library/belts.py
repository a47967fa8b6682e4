"""Belts, chains and band brakes."""

from checkers.core.declare import Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import (
    DENSITY,
    FRICTION,
    POWER,
    RATTAN,
    ROTATION,
    SHIGLEY,
    SPEED,
    TORQUE,
)

_DRIVER, _DRIVEN = (
    "driver, motor, engine, input",
    "driven, drives, follower, output, machine, pump, fan, compressor, blower",
)

_TURNING = SPEED.words + ", rotate speed, *"

_WRAP = Variable(
    "theta",
    "angle of wrap",
    "rad",
    "wrap, lap, angle lap|contact|embrace|overlap, arc contact, contact, embrace, subtend",
    symbols="α β",
)

_TENSIONS = topic(
    "tensions in a flexible band",
    SHIGLEY + ", flexible mechanical elements",
    FRICTION,
    _WRAP,
    Variable(
        "T_1",
        "tight side tension",
        "N",
        "maximum|allowable tension, tight, tension tight, maximum force, tension",
        Trait.DOWN,
        symbols="F_1 P_1",
    ),
    Variable(
        "T_2",
        "slack side tension",
        "N",
        "slack, minimum tension, loose side tension, tension slack, tension",
        symbols="F_2 P_2",
    ),
    Variable("ratio", "tension ratio", "", "ratio driver tensions"),
    context="about slip, point slip, verge slip, without slip, no slip, side",
    requires=("T_1 > T_2",),
)

BELT = topic(
    "belt drive",
    RATTAN + ", belts, ropes and chains",
    _TENSIONS,
    POWER,
    DENSITY,
    Variable(
        "d_1",
        "diameter of the driving pulley",
        "m",
        "diameter, pulley|sheave, pitch diameter",
        Trait.IN_ORDER,
        _DRIVER + ", smaller, small",
    ),
    Variable(
        "d_2",
        "diameter of the driven pulley",
        "m",
        "diameter, pulley|sheave, pitch diameter",
        Trait.IN_ORDER,
        _DRIVEN + ", larger, large",
    ),
    Variable(
        "omega_1",
        "speed of the driving pulley",
        "rad/s",
        _TURNING,
        Trait.IN_ORDER,
        _DRIVER + ", smaller, small",
    ),
    Variable(
        "omega_2",
        "speed of the driven pulley",
        "rad/s",
        _TURNING,
        Trait.IN_ORDER,
        _DRIVEN + ", larger, large",
    ),
    Variable("i", "speed ratio", "", "", Trait.EITHER_WAY),
    Variable("slip", "slip", "", "total slip", default=0),
    Variable(
        "C",
        "centre distance",
        "m",
        "apart, distance between centres|shafts|pulleys, centre to centre distance, centres apart",
        symbols="x",
    ),
    Variable("L", "belt length", "m", "length, pitch length"),
    Variable("v", "belt speed", "m/s", "speed, linear|peripheral speed"),
    Variable(
        "groove",
        "groove angle",
        "rad",
        "included angle, groove, included groove angle",
        Trait.ESSENTIAL,
    ),
    Variable("T_0", "initial tension", "N"),
    Variable(
        "F", "effective tension", "N", "net tension|pull, effective pull, difference tensions"
    ),
    Variable("torque", "torque", "N*m"),
    Variable(
        "w",
        "mass per unit length",
        "kg/m",
        "mass, weight, mass per metre, mass per metre length, linear density",
    ),
    Variable("T_c", "centrifugal tension", "N"),
    Variable(
        "v_best",
        "speed for maximum power",
        "m/s",
        "optimum speed, belt speed maximum power, speed maximum|most power",
    ),
    Variable("b", "width", "m", "by1", Trait.UP),
    Variable("t", "thickness", "m", "by2"),
    Variable("sigma", "stress", "Pa", "allowable|working stress, tension stress"),
    DENSITY.also(traits=Trait.ESSENTIAL),
    choice("layout", Case("crossed", "crossed, cross belt"), Case("open", "open"), unstated="open"),
    choice(
        "belt section",
        Case("V-belt", "v belt, vee, grooved, rope", "groove"),
        Case("flat belt", "flat"),
        unstated="flat belt",
    ),
    choice(
        "mass of the belt",
        Case("heavy belt", "", "w rho T_c"),
        Case("light belt"),
        unstated="light belt",
    ),
    Formula("no centrifugal tension", "T_c = 0", " -> 0", "light belt"),
    Formula(
        "speed ratio of a belt",
        "omega_2 = omega_1*d_1*(1 - slip)/d_2",
        "omega_1=100, d_1=0.2, slip=0.02, d_2=0.4 -> 49",
    ),
    Formula("speed ratio", "i = omega_1/omega_2", "omega_1=100, omega_2=40 -> 2.5"),
    Formula("belt speed", "v = omega_1*d_1/2", "omega_1=100, d_1=0.2 -> 10"),
    Formula(
        "length of an open belt",
        "L = 2*C + pi*(d_1 + d_2)/2 + (d_2 - d_1)^2/(4*C)",
        "C=2, d_1=0.2, d_2=0.6 -> 5.2766",
        "open",
    ),
    Formula(
        "length of a crossed belt",
        "L = 2*C + pi*(d_1 + d_2)/2 + (d_1 + d_2)^2/(4*C)",
        "C=2, d_1=0.2, d_2=0.6 -> 5.3366",
        "crossed",
    ),
    Formula(
        "wrap on the smaller pulley",
        "theta = pi - 2*asin(abs(d_2 - d_1)/(2*C))",
        "d_1=0.2, d_2=0.6, C=2 -> 2.9413",
        "open",
    ),
    Formula(
        "wrap of a crossed belt",
        "theta = pi + 2*asin((d_1 + d_2)/(2*C))",
        "d_1=0.2, d_2=0.6, C=2 -> 3.5443",
        "crossed",
    ),
    Formula(
        "limiting ratio of a flat belt",
        "ratio = exp(mu*theta)",
        "mu=0.3, theta=pi -> 2.5663",
        "flat belt",
    ),
    Formula(
        "limiting ratio of a V-belt",
        "ratio = exp(mu*theta/sin(groove/2))",
        "mu=0.2, theta=2.5, groove=60*deg -> 2.7183",
        "V-belt",
    ),
    Formula(
        "slack side tension", "T_2 = T_c + (T_1 - T_c)/ratio", "T_c=100, T_1=1100, ratio=2.5 -> 500"
    ),
    Formula("effective tension", "F = T_1 - T_2", "T_1=1000, T_2=400 -> 600"),
    Formula("power of a belt", "P = F*v", "F=600, v=10 -> 6000"),
    Formula("torque on the driving pulley", "torque = F*d_1/2", "F=600, d_1=0.2 -> 60"),
    Formula("initial tension", "T_0 = (T_1 + T_2)/2", "T_1=1000, T_2=400 -> 700"),
    Formula("mass of the belt", "w = rho*b*t", "rho=1000, b=0.1, t=0.005 -> 0.5", "heavy belt"),
    Formula("centrifugal tension", "T_c = w*v^2", "w=0.5, v=20 -> 200", "heavy belt"),
    Formula(
        "speed for the most power", "v_best = sqrt(T_1/(3*w))", "T_1=600, w=0.5 -> 20", "heavy belt"
    ),
    Formula("stress in the belt", "sigma = T_1/(b*t)", "T_1=1000, b=0.1, t=0.005 -> 2e6"),
    cues="belt, pulley & rope|tight|drives, pulley & slip",
    context="two pulleys|shafts, parallel shafts, pulley, sheave, two parallel, each pulley, "
    "thin belt, endless, light belt, two sides",
    requires=("2*C > d_1 + d_2",),
)

CHAIN = topic(
    "chain drive",
    SHIGLEY + ", roller chain",
    POWER,
    Variable(
        "z_1",
        "teeth on the driving sprocket",
        "",
        "teeth, number teeth",
        Trait.WHOLE | Trait.IN_ORDER,
        _DRIVER + ", smaller, small",
    ),
    Variable(
        "z_2",
        "teeth on the driven sprocket",
        "",
        "teeth, number teeth",
        Trait.WHOLE | Trait.IN_ORDER,
        _DRIVEN + ", larger, large",
    ),
    Variable(
        "omega_1",
        "speed of the driving sprocket",
        "rad/s",
        _TURNING,
        Trait.IN_ORDER,
        _DRIVER + ", smaller, small",
    ),
    Variable(
        "omega_2",
        "speed of the driven sprocket",
        "rad/s",
        _TURNING,
        Trait.IN_ORDER,
        _DRIVEN + ", larger, large",
    ),
    Variable("p", "pitch", "m", "chain pitch"),
    Variable("d_1", "pitch diameter", "m", "pitch circle diameter"),
    Variable("C", "centre distance", "m", "apart"),
    Variable(
        "links",
        "number of links",
        "",
        "length pitches, chain length, length",
        Trait.UP | Trait.WHOLE,
    ),
    Variable("v", "chain speed", "m/s", "speed, mean|linear speed"),
    Variable("F", "chain tension", "N", "tension, pull, force"),
    Formula(
        "speed ratio of a chain", "omega_2 = omega_1*z_1/z_2", "omega_1=90, z_1=20, z_2=60 -> 30"
    ),
    Formula("pitch diameter of a sprocket", "d_1 = p/sin(pi/z_1)", "p=0.02, z_1=18 -> 0.115175"),
    Formula("chain speed", "v = z_1*p*omega_1/(2*pi)", "z_1=20, p=0.02, omega_1=20*pi -> 4"),
    Formula("chain tension", "F = P/v", "P=8e3, v=4 -> 2000"),
    Formula(
        "length of a chain",
        "links = 2*C/p + (z_1 + z_2)/2 + p*(z_2 - z_1)^2/(4*pi^2*C)",
        "C=0.8, p=0.02, z_1=20, z_2=60 -> 121.01",
    ),
    cues="sprocket",
    context="roller chain, chain, two sprockets",
)

BAND_BRAKE = topic(
    "band brake",
    SHIGLEY + ", band-type clutches and brakes",
    _TENSIONS,
    ROTATION,
    TORQUE.also("braking|friction torque, braking torque capacity"),
    POWER.also("power absorb|dissipate, absorb"),
    Variable("d", "drum diameter", "m", "diameter, drum|wheel", symbols="D r R"),
    Variable("b", "band width", "m", "width", Trait.UP),
    Variable("t", "band thickness", "m", "thickness", Trait.UP),
    Variable("p", "maximum pressure", "Pa", "pressure, lining|contact pressure"),
    Variable("sigma", "tensile stress", "Pa", "stress"),
    Formula("limiting ratio of a band", "ratio = exp(mu*theta)", "mu=0.25, theta=4 -> 2.7183"),
    Formula("tight side tension", "T_1 = ratio*T_2", "ratio=3, T_2=500 -> 1500"),
    Formula("torque of a band brake", "T = (T_1 - T_2)*d/2", "T_1=1500, T_2=500, d=0.4 -> 200"),
    Formula(
        "greatest pressure under the band", "p = 2*T_1/(b*d)", "T_1=4000, b=0.05, d=0.4 -> 4e5"
    ),
    Formula("stress in the band", "sigma = T_1/(b*t)", "T_1=4000, b=0.05, t=0.002 -> 4e7"),
    cues="band & brake, capstan, bollard, band & drum",
    context="drum, lining, rope",
    drawn=True,
)

TOPICS = (
    BELT,
    CHAIN,
    BAND_BRAKE,
)
