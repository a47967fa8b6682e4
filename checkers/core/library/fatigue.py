"""Fatigue: endurance limits, mean stress and finite life."""

from checkers.core.declare import Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import SAFETY, SHIGLEY, ULTIMATE, YIELD

_ENDURANCE = Variable(
    "S_e",
    "endurance limit",
    "Pa",
    "endurance, endurance strength, corrected|modified endurance limit|strength, "
    "corrected endurance, fatigue limit, corrected fatigue limit|strength",
    symbols="σ_e Se",
)

_NOTCH = topic(
    "notch sensitivity",
    SHIGLEY + ", fatigue failure",
    Variable(
        "K_t",
        "theoretical stress concentration factor",
        "",
        "stress concentration factor, geometric|static stress concentration factor",
        Trait.ESSENTIAL,
        symbols="Kt k_t",
    ),
    Variable(
        "q",
        "notch sensitivity",
        "",
        "notch sensitivity factor|index",
        Trait.ESSENTIAL | Trait.LAST_RESORT,
        default=1,
    ),
    Variable(
        "K_f",
        "fatigue stress concentration factor",
        "",
        "fatigue notch factor, fatigue strength decrease factor",
        Trait.ESSENTIAL,
        symbols="Kf k_f",
    ),
    choice("notch", Case("notched", "", "K_t q K_f"), Case("plain"), unstated="plain"),
    Formula(
        "fatigue stress concentration", "K_f = 1 + q*(K_t - 1)", "q=0.8, K_t=2.5 -> 2.2", "notched"
    ),
    Formula("no notch", "K_f = 1", " -> 1", "plain"),
)

NOTCH = topic(
    "notch",
    SHIGLEY + ", fatigue failure",
    _NOTCH,
    Variable(
        "S_plain", "unnotched endurance limit", "Pa", "unnotched, plain|smooth|unnotched specimen"
    ),
    Variable("S_notched", "notched endurance limit", "Pa", "notched, notched specimen"),
    Formula(
        "fatigue notch factor from tests",
        "K_f = S_plain/S_notched",
        "S_plain=2.4e8, S_notched=1.5e8 -> 1.6",
    ),
    cues="notch sensitivity, fatigue stress concentration factor, fatigue notch factor",
    context="notch, fillet, shoulder, groove, hole, keyway, stepped, plate, fatigue, "
    "fatigue force, notched",
)

MARIN = topic(
    "endurance limit",
    SHIGLEY + ", Marin factors",
    _NOTCH,
    ULTIMATE,
    _ENDURANCE.also("component|part|actual endurance limit"),
    Variable(
        "S_e0",
        "endurance limit of the specimen",
        "Pa",
        "uncorrected|unmodified|basic endurance limit, rotate beam endurance limit, "
        "endurance limit",
        symbols="S_e' Se'",
    ),
    Variable(
        "k_a",
        "surface factor",
        "",
        "surface finish factor, surface finish, surface, surface condition factor",
        symbols="K_a ka",
        default=1,
    ),
    Variable("k_b", "size factor", "", "size", symbols="K_b kb", default=1),
    Variable("k_c", "load factor", "", "force", symbols="kc", default=1),
    Variable("k_d", "temperature factor", "", "temperature", symbols="kd", default=1),
    Variable("k_e", "reliability factor", "", "reliability", symbols="ke", default=1),
    Variable("a", "surface factor coefficient", "", "", Trait.ESSENTIAL),
    Variable("b", "surface factor exponent", "", "", Trait.SIGNED | Trait.ESSENTIAL),
    Variable("share", "endurance ratio", "", "fatigue ratio", Trait.LAST_RESORT, default=0.5),
    Formula(
        "endurance limit of a steel specimen",
        "S_e0 = share*S_u",
        "share=0.5, S_u=600e6 -> 300e6",
        valid="S_u/MPa <= 1400",
    ),
    Formula("surface factor", "k_a = a*(S_u/MPa)^b", "a=4.51, S_u=600e6, b=-0.265 -> 0.8279"),
    Formula(
        "Marin equation",
        "S_e = k_a*k_b*k_c*k_d*k_e*S_e0/K_f",
        "k_a=0.8, k_b=0.85, k_c=1, k_d=1, k_e=0.9, S_e0=300e6, K_f=1.5 -> 122.4e6",
    ),
    Variable("d", "diameter", "m", "", Trait.ESSENTIAL),
    Formula(
        "size factor in bending", "k_b = 1.24*(d/mm)^-0.107", "d=0.03 -> 0.8617", valid="d/mm <= 51"
    ),
    evident=True,
    cues="marin, endurance & surface|size|reliability factor",
    context="modifying, modification, correction, fatigue, rotate beam, other factors unity, "
    "machined, reversed bending",
)

_SWING = "vary, fluctuation, cycle, range, between, alternate"


def _extremes(name: str, kind: str, unit: str) -> tuple[Variable, Variable]:
    """The greatest and least value of something that fluctuates, stated in either order."""
    either = f"{kind}, {kind} vary|fluctuation|cycle|range"
    if kind != "pressure":  # an amount in pascals that merely varies is a stress
        either += f", {_SWING}"
    return (
        Variable(
            f"{name}_max",
            f"maximum {kind}",
            unit,
            f"maximum, {either}" if kind != "pressure" else either,
            Trait.SIGNED,
        ),
        Variable(
            f"{name}_min",
            f"minimum {kind}",
            unit,
            f"minimum, {either}" if kind != "pressure" else either,
            Trait.SIGNED,
        ),
    )


FLUCTUATING = topic(
    "fluctuating stress",
    SHIGLEY + ", fatigue failure criteria",
    _NOTCH,
    SAFETY.also(traits=Trait.LAST_RESORT | Trait.ESSENTIAL, default=1),
    YIELD,
    ULTIMATE,
    _ENDURANCE,
    *_extremes("sigma", "stress", "Pa"),
    *_extremes("P", "force", "N"),
    *_extremes("M", "moment", "N*m"),
    *_extremes("p", "pressure", "Pa"),
    Variable(
        "sigma_m",
        "mean stress",
        "Pa",
        "mean, steady|static|midrange stress, mean component",
        Trait.SIGNED,
    ),
    Variable(
        "sigma_a",
        "stress amplitude",
        "Pa",
        "amplitude, alternating|variable stress, alternating, "
        "alternating stress amplitude, alternating component, reversed stress, ±",
        symbols="σ_v",
    ),
    Variable("sigma_r", "stress range", "Pa"),
    Variable("R", "stress ratio", "", "ratio, ratio minimum maximum stress", Trait.SIGNED),
    Variable("A_r", "amplitude ratio", ""),
    Variable("d", "diameter", "m", "rod|bar|shaft", Trait.UP),
    Variable("t", "thickness", "m", "wall thickness", Trait.UP),
    Variable("A", "area", "m^2", "cross section area", Trait.UP),
    choice(
        "criterion",
        Case("Soderberg", "soderberg"),
        Case("Langer", "langer, against yielding"),
        Case("Goodman", "goodman, modified goodman"),
        Case("Gerber", "gerber, gerber parabola"),
        Case("ASME elliptic", "elliptic, asme elliptic"),
    ),
    choice(
        "what fluctuates",
        Case("axial force", "", "P_max"),
        Case("bending moment", "", "M_max"),
        Case("pressure", "", "p_max"),
    ),
    choice(
        "shape of the vessel",
        Case("sphere", "sphere"),
        Case("cylinder", "cylinder vessel|shell|tank"),
    ),
    Formula("area of the bar", "A = pi*d^2/4", "d=0.02 -> 3.1416e-4", "axial force"),
    *(
        formula
        for end in ("max", "min")
        for formula in (
            Formula(
                f"{end}imum axial stress",
                f"sigma_{end} = P_{end}/A",
                f"P_{end}=4e4, A=4e-4 -> 1e8",
                "axial force",
            ),
            Formula(
                f"{end}imum bending stress",
                f"sigma_{end} = 32*M_{end}/(pi*d^3)",
                f"M_{end}=100, d=0.02 -> 127.32e6",
                "bending moment",
            ),
            Formula(
                f"{end}imum stress in a sphere",
                f"sigma_{end} = p_{end}*d/(4*t)",
                f"p_{end}=4e6, d=0.4, t=0.004 -> 1e8",
                "pressure & sphere",
            ),
            Formula(
                f"{end}imum hoop stress",
                f"sigma_{end} = p_{end}*d/(2*t)",
                f"p_{end}=4e6, d=0.4, t=0.004 -> 2e8",
                "pressure & cylinder",
            ),
        )
    ),
    Formula(
        "mean stress",
        "sigma_m = (sigma_max + sigma_min)/2",
        "sigma_max=200e6, sigma_min=-40e6 -> 80e6",
    ),
    Formula(
        "stress amplitude",
        "sigma_a = (sigma_max - sigma_min)/2",
        "sigma_max=200e6, sigma_min=-40e6 -> 120e6",
    ),
    Formula("stress range", "sigma_r = 2*sigma_a", "sigma_a=6e7 -> 1.2e8"),
    Formula("stress ratio", "R = sigma_min/sigma_max", "sigma_max=200e6, sigma_min=-40e6 -> -0.2"),
    Formula("amplitude ratio", "A_r = sigma_a/sigma_m", "sigma_a=6e7, sigma_m=1.2e8 -> 0.5"),
    Formula(
        "Soderberg line",
        "n = 1/(K_f*sigma_a/S_e + sigma_m/S_y)",
        "K_f=1, sigma_a=5e7, S_e=2e8, sigma_m=1e8, S_y=4e8 -> 2",
        "Soderberg",
        "sigma_m/MPa >= 0",
    ),
    Formula(
        "Goodman line",
        "n = 1/(K_f*sigma_a/S_e + sigma_m/S_u)",
        "K_f=1.2, sigma_a=5e7, S_e=2e8, sigma_m=6e7, S_u=6e8 -> 2.5",
        "Goodman",
        "sigma_m/MPa >= 0",
    ),
    Formula(
        "Gerber parabola",
        "n = 2/(K_f*sigma_a/S_e + sqrt((K_f*sigma_a/S_e)^2 + 4*(sigma_m/S_u)^2))",
        "K_f=1, sigma_a=6e7, S_e=2e8, sigma_m=1.2e8, S_u=6e8 -> 2.5",
        "Gerber",
        "sigma_m/MPa >= 0",
    ),
    Formula(
        "ASME ellipse",
        "n = 1/sqrt((K_f*sigma_a/S_e)^2 + (sigma_m/S_y)^2)",
        "K_f=1, sigma_a=6e7, S_e=2e8, sigma_m=1.6e8, S_y=4e8 -> 2",
        "ASME elliptic",
    ),
    Variable(
        "sigma_rev",
        "equivalent reversed stress",
        "Pa",
        "equivalent alternating stress, equivalent reversed stress amplitude, "
        "equivalent stress amplitude",
    ),
    Formula(
        "equivalent reversed stress by Goodman",
        "sigma_rev = sigma_a/(1 - sigma_m/S_u)",
        "sigma_a=9e7, sigma_m=1.5e8, S_u=6e8 -> 1.2e8",
        "Goodman",
    ),
    Formula(
        "equivalent reversed stress by Soderberg",
        "sigma_rev = sigma_a/(1 - sigma_m/S_y)",
        "sigma_a=9e7, sigma_m=1e8, S_y=4e8 -> 1.2e8",
        "Soderberg",
    ),
    Formula(
        "equivalent reversed stress by Gerber",
        "sigma_rev = sigma_a/(1 - (sigma_m/S_u)^2)",
        "sigma_a=9e7, sigma_m=3e8, S_u=6e8 -> 1.2e8",
        "Gerber",
    ),
    Formula(
        "Langer line",
        "n = S_y/(sigma_a + sigma_m)",
        "S_y=4e8, sigma_a=6e7, sigma_m=1e8 -> 2.5",
        "Langer",
        "sigma_m/MPa >= 0",
    ),
    evident=True,
    cues="soderberg, goodman, gerber, fatigue, endurance, cyclic, fluctuation stress, "
    "stress amplitude, alternating stress, stress vary|cycle, stress oscillates",
    context="axial, bending, tension, compression, high cycle, infinite life, circular, solid, "
    "fail, thin, pressure vessel, inner pressure, normal stress, repeated, sinusoidal, "
    "superimposed, diagram, " + _SWING + ", centre, line, parabola, stress swings",
    requires=("sigma_max > sigma_min", "P_max > P_min", "M_max > M_min", "p_max > p_min"),
)

FINITE_LIFE = topic(
    "S-N line",
    SHIGLEY + ", the stress-life method",
    ULTIMATE,
    _ENDURANCE.also("fatigue strength, strength, *"),
    Variable("S_3", "fatigue strength at a thousand cycles", "Pa", "fatigue strength, strength, *"),
    Variable(
        "N_3",
        "life at the start of the line",
        "rev",
        "cycles, life",
        Trait.LAST_RESORT,
        default=1e3,
    ),
    Variable("N_e", "life at the endurance limit", "rev", "cycles, life", default=1e6),
    Variable(
        "f",
        "fatigue strength fraction",
        "",
        "fraction",
        Trait.LAST_RESORT | Trait.COEFFICIENT,
        default=0.9,
    ),
    Variable(
        "S",
        "alternating stress",
        "Pa",
        "stress amplitude, reversed stress, reversed bending stress, "
        "reversed stress amplitude, amplitude, stress, fatigue strength",
    ),
    Variable("b", "fatigue strength exponent", "", "basquin exponent", Trait.SIGNED),
    Variable(
        "N", "life", "rev", "fatigue life, number cycles, cycles, cycles fail, number cycles fail"
    ),
    Formula("strength at a thousand cycles", "S_3 = f*S_u", "f=0.9, S_u=600e6 -> 540e6"),
    Formula(
        "slope of the S-N line",
        "b = ln(S_e/S_3)/ln(N_e/N_3)",
        "S_e=5e7, S_3=5e8, N_e=1e6, N_3=1e3 -> -1/3",
    ),
    Formula(
        "Basquin's equation",
        "N = N_3*(S/S_3)^(1/b)",
        "N_3=1e3, S=1e8, S_3=5e8, b=-1/3 -> 125000",
        valid="S >= S_e",
    ),
    evident=True,
    cues="fatigue|endurance & life|cycles",
    context="cylinder shaft, reversed, bending, curve, log, basquin, diagram, rotate beam",
    requires=("S_3 > S_e", "N_e/N_3 > 999", "N_e/N_3 < 10001", "S < S_3"),
)

MINER = topic(
    "cumulative damage",
    SHIGLEY + ", cumulative fatigue damage",
    Variable("n_1", "cycles run at the first stress", "rev", "applied|run|subjected|undergone"),
    Variable("N_1", "life at the first stress", "rev", "life, fatigue life"),
    Variable("N_2", "life at the second stress", "rev", "life, fatigue life"),
    Variable(
        "n_2",
        "remaining life",
        "rev",
        "remaining|further|more|additional cycles, remaining|further|additional number cycles",
    ),
    Formula("Miner's rule", "n_2 = N_2*(1 - n_1/N_1)", "N_2=2e5, n_1=1e4, N_1=4e4 -> 1.5e5"),
    cues="miner, palmgren, cumulative damage",
    context="stress level, first, second, lower, higher, fatigue, fail, level, after cycles",
)

TOPICS = (
    NOTCH,
    MARIN,
    FLUCTUATING,
    FINITE_LIFE,
    MINER,
)
