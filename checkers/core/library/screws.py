"""Power screws."""

from checkers.core.declare import Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import FRICTION, GRAVITY, POWER, SHIGLEY, SPEED
from checkers.core.library.springs import FORCE

POWER_SCREW = topic(
    "power screw",
    SHIGLEY + ", power screws",
    GRAVITY,
    SPEED,
    FORCE.also("clamping force, thrust"),
    Variable("d_m", "mean diameter", "m", "pitch diameter, mean thread|screw diameter"),
    Variable("d", "major diameter", "m", "nominal|outer diameter, diameter, screw, thread"),
    Variable("d_r", "root diameter", "m", "core|minor diameter"),
    Variable("p", "pitch", "m", "thread pitch"),
    Variable("tpi", "threads per inch", "", "tpi, number threads per inch, per inch"),
    Variable("starts", "number of starts", "", "starts"),
    Variable("lead", "lead", "m", symbols="l L"),
    Variable("alpha", "lead angle", "rad", "helix angle", symbols="λ"),
    FRICTION.also("thread|screw friction, thread|screw friction coefficient"),
    Variable("phi", "friction angle", "rad"),
    Variable("beta", "half angle of the thread", "rad", "semi angle"),
    Variable("mu_c", "coefficient of collar friction", "", "collar friction"),
    Variable(
        "d_c",
        "mean collar diameter",
        "m",
        "collar diameter, collar friction diameter",
    ),
    Variable("T_s", "thread torque", "N*m", "torque thread friction"),
    Variable("T_c", "collar torque", "N*m", "collar friction torque"),
    Variable(
        "T",
        "torque",
        "N*m",
        "torque increase|lift force, total torque, lifting torque, outer torque",
    ),
    Variable("T_l", "torque to lower the load", "N*m", "torque lower|lowering", Trait.SIGNED),
    Variable("eta", "efficiency", "", "overall|combined|screw|mechanical efficiency"),
    Variable("eta_max", "maximum efficiency", ""),
    Variable(
        "v",
        "axial speed",
        "m/s",
        "linear|lifting speed, axial linear speed, speed, advances, nut advances|moves|travels",
    ),
    Variable(
        "R",
        "length of the handle",
        "m",
        "lever|handle, lever length, handle radius, tommy bar, spanner, wrench, arm",
    ),
    Variable(
        "F",
        "effort",
        "N",
        "force handle|lever, effort end handle|lever, effort end, effort end tommy bar",
    ),
    choice(
        "thread form",
        Case("square thread", "square"),
        Case("Acme thread", "acme"),
        Case("trapezoidal thread", "trapezoidal"),
        unstated="square thread",
    ),
    choice(
        "starts",
        Case("triple start", "triple"),
        Case("double start", "double"),
        Case("single start"),
        unstated="single start",
    ),
    choice(
        "collar",
        Case("with a collar", "collar", "mu_c d_c"),
        Case("no collar", "no|without collar, frictionless collar"),
        unstated="no collar",
    ),
    Formula("single start", "starts = 1", " -> 1", "single start"),
    Formula("double start", "starts = 2", " -> 2", "double start"),
    Formula("triple start", "starts = 3", " -> 3", "triple start"),
    Formula("square thread", "beta = 0", " -> 0", "square thread"),
    Formula("Acme thread", "beta = 14.5*deg", " -> 0.25307", "Acme thread"),
    Formula("trapezoidal thread", "beta = 15*deg", " -> 0.2618", "trapezoidal thread"),
    Formula("no collar friction", "T_c = 0", " -> 0", "no collar"),
    Formula("threads per inch", "tpi = inch/p", "p=0.00635 -> 4"),
    Formula("mean diameter of the thread", "d_m = d - p/2", "d=0.04, p=0.008 -> 0.036"),
    Formula("root diameter of the thread", "d_r = d - p", "d=0.04, p=0.008 -> 0.032"),
    Formula("lead", "lead = starts*p", "starts=2, p=0.006 -> 0.012"),
    Formula("lead angle", "alpha = atan(lead/(pi*d_m))", "lead=0.01, d_m=0.05 -> 0.063576"),
    Formula("friction angle", "phi = atan(mu/cos(beta))", "mu=0.1, beta=0 -> 0.099669"),
    Formula(
        "torque to raise the load",
        "T_s = P*d_m*tan(phi + alpha)/2",
        "P=1e4, d_m=0.05, phi=6*deg, alpha=4*deg -> 44.082",
    ),
    Formula(
        "collar torque", "T_c = mu_c*P*d_c/2", "mu_c=0.1, P=1e4, d_c=0.06 -> 30", "with a collar"
    ),
    Formula("total torque", "T = T_s + T_c", "T_s=44, T_c=30 -> 74"),
    Formula(
        "torque to lower the load",
        "T_l = P*d_m*tan(phi - alpha)/2 + T_c",
        "P=1e4, d_m=0.05, phi=6*deg, alpha=4*deg, T_c=0 -> 8.7302",
    ),
    Formula("efficiency of a screw", "eta = P*lead/(2*pi*T)", "P=1e4, lead=0.01, T=50 -> 0.31831"),
    Formula(
        "greatest efficiency",
        "eta_max = (1 - sin(phi))/(1 + sin(phi))",
        "phi=30*deg -> 1/3",
        "no collar",
    ),
    Formula("speed of the nut", "v = lead*omega/(2*pi)", "lead=0.01, omega=4*pi -> 0.02"),
    Formula("effort at the handle", "F = T/R", "T=60, R=0.4 -> 150"),
    Variable("power", "power", "W", POWER.words),
    Formula("power to turn the screw", "power = T*omega", "T=50, omega=6 -> 300"),
    Variable(
        "mu_both",
        "coefficient of friction of thread and collar",
        "",
        "friction both, friction both thread collar, friction thread and collar, "
        "friction screw and collar",
    ),
    Formula(
        "one coefficient for the thread", "mu = mu_both", "mu_both=0.1 -> 0.1", "one coefficient"
    ),
    Formula(
        "one coefficient for the collar", "mu_c = mu_both", "mu_both=0.1 -> 0.1", "one coefficient"
    ),
    choice("coefficients", Case("one coefficient", "", "mu_both")),
    Variable(
        "threads",
        "number of threads in the nut",
        "",
        "threads engagement, engaged threads, threads nut|contact, threads",
        Trait.UP | Trait.WHOLE,
    ),
    Variable("p_b", "bearing pressure", "Pa", "pressure, bearing stress"),
    Variable("H", "height of the nut", "m", "nut length"),
    Variable("sigma", "compressive stress", "Pa", "direct|axial stress"),
    Variable("tau", "torsional shear stress", "Pa", "shear stress"),
    Formula(
        "bearing pressure on the threads",
        "p_b = 2*P/(pi*d_m*p*threads)",
        "P=2e4, d_m=0.04, p=0.008, threads=5 -> 7.9577e6",
    ),
    Formula("height of the nut", "H = threads*p", "threads=5, p=0.008 -> 0.04"),
    Formula("direct stress in the screw", "sigma = 4*P/(pi*d_r^2)", "P=1e4, d_r=0.02 -> 31.831e6"),
    Formula("torsion in the screw", "tau = 16*T_s/(pi*d_r^3)", "T_s=100, d_r=0.02 -> 63.662e6"),
    Variable(
        "mu_min",
        "least friction for self-locking",
        "",
        "friction self locking, coefficient friction self locking",
    ),
    Formula("self-locking", "mu_min = tan(alpha)*cos(beta)", "alpha=5*deg, beta=0 -> 0.087489"),
    cues="screw, thread, jack, vise",
    context="power screw, lead screw, nut, increase force, lift, metric, initial, translation, "
    "vertical, jaws, thrust collar, increase, end lever|handle",
)

TOPICS = (POWER_SCREW,)
