"""Fatigue: reversed loads and cumulative damage."""

from checkers.core.declare import Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import SAFETY, SHIGLEY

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
    DUTY_CYCLE,
    ELLIPTIC_HOLE,
)
