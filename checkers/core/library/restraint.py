"""Thermal stress, compound bars and impact."""

from checkers.core.declare import Case, Formula, Trait, Variable, choice, topic
from checkers.core.library.common import EXPANSION, GERE, GRAVITY, LENGTH, SECTION, YOUNG
from checkers.core.library.stress import BAR_LENGTH, PULL, STRESS, STRETCH

THERMAL = topic(
    "thermal stress",
    GERE + ", thermal effects",
    SECTION,
    YOUNG,
    EXPANSION,
    BAR_LENGTH,
    Variable(
        "dT",
        "temperature change",
        "dK",
        "temperature increase|decrease|difference, heat|cool|warm by, heat|cool through, "
        "increase|decrease by, temperature by, by",
        symbols="ΔT",
    ),
    Variable(
        "T_1",
        "initial temperature",
        "K",
        "from, temperature, stress free, unstressed, installed|laid|assembled, room temperature, *",
    ),
    Variable(
        "T_2",
        "final temperature",
        "K",
        "to, heat|cool|warm, temperature increase|decrease, temperature to, temperature, *",
    ),
    Variable(
        "delta",
        "free expansion",
        "m",
        "expansion, elongation, change|increase|decrease length, shorten, "
        "thermal expansion|elongation|shorten, longer, shorter",
    ),
    Variable("eps", "thermal strain", "", "strain"),
    Variable(
        "gap",
        "gap",
        "m",
        "clearance, yield, support|wall yield, give, expansion gap|allowance, move apart",
        default=0,
    ),
    Variable(
        "sigma",
        "thermal stress",
        "Pa",
        "stress, compression|tension|axial|normal stress, temperature stress",
    ),
    Variable(
        "P", "force", "N", "reaction, thrust, pull, compression|tension|axial force, reaction force"
    ),
    choice(
        "restraint",
        Case(
            "restrained",
            "rigid, fixed both ends, fixed ends, fixed between, "
            "expansion|shorten prevented, restrained, constrained, unyielding, immovable, "
            "walls, cannot|not expand, keep|stop|prevent expand, prevent elongation, "
            "keep|stop|prevent & expand",
            "gap",
        ),
        Case("free", "free expand, freely, unrestrained, unconstrained"),
    ),
    Formula("temperature change", "dT = abs(T_2 - T_1)", "T_1=293, T_2=353 -> 60"),
    Formula("thermal strain", "eps = alpha*dT", "alpha=12e-6, dT=50 -> 6e-4"),
    Formula("free expansion", "delta = eps*L", "eps=6e-4, L=2 -> 1.2e-3"),
    Formula(
        "stress in a restrained bar",
        "sigma = E*(eps - gap/L)",
        "E=200e9, eps=6e-4, gap=4e-4, L=2 -> 80e6",
        "restrained",
    ),
    Formula("force on the supports", "P = sigma*A", "sigma=80e6, A=5e-4 -> 4e4"),
    choice(
        "sense of the change",
        Case("cooling", "cool, decrease, tension, shorten"),
        Case("heating"),
        unstated="heating",
    ),
    Formula("temperature after heating", "T_2 = T_1 + dT", "T_1=293, dT=60 -> 353", "heating"),
    Formula("temperature after cooling", "T_2 = T_1 - dT", "T_1=353, dT=60 -> 293", "cooling"),
    choice("gap", Case("just closed", "just touch|close|meet, gap just closes")),
    Formula("gap that just closes", "gap = delta", "delta=0.004 -> 0.004", "just closed"),
    evident=True,
    cues="expansion coefficient, thermal stress|expansion|strain, "
    "temperature & rod|bar|rail|wall|support, rail & gap, expand & heated, "
    "rigid walls|supports & temperature|heated|cooled, tape & temperature|correct",
    context="heat, cool, warm, thermal, two walls|supports|ends, two rigid, fixed, stress free, "
    "unstressed, snugly, laid, track, continuously welded, no stress, both ends, strut, "
    "rigidly, abutments, anchored, unyielding abutments, throughout, no buckle, "
    "without buckle, initial stress free, initial unstressed, welded",
    drawn=True,
)

COMPOUND = topic(
    "compound bar",
    GERE + ", statically indeterminate bars",
    PULL,
    STRETCH,
    LENGTH,
    *(
        variable
        for index, owner, label in ((1, "#1", "first material"), (2, "#2", "second material"))
        for variable in (
            Variable(
                f"A_{index}",
                f"area of the {label}",
                "m^2",
                "area, cross section area, *",
                of=owner,
                symbols="A",
            ),
            Variable(
                f"E_{index}",
                f"modulus of the {label}",
                "Pa",
                YOUNG.words + ", young modulus",
                of=owner,
                symbols="E E_s E_c E_b E_a",
            ),
            Variable(f"sigma_{index}", f"stress in the {label}", "Pa", "stress", of=owner),
            Variable(
                f"P_{index}", f"load on the {label}", "N", "force carried|shared|taken", of=owner
            ),
        )
    ),
    Variable("modular", "modular ratio", ""),
    Formula("modular ratio", "modular = E_1/E_2", "E_1=200e9, E_2=100e9 -> 2"),
    Formula(
        "stress in the second material",
        "sigma_2 = P/(modular*A_1 + A_2)",
        "P=1e5, modular=2, A_1=5e-4, A_2=1e-3 -> 5e7",
    ),
    Formula("equal strains", "sigma_1 = modular*sigma_2", "modular=2, sigma_2=5e7 -> 1e8"),
    Formula("share of the first material", "P_1 = sigma_1*A_1", "sigma_1=1e8, A_1=5e-4 -> 5e4"),
    Formula("share of the second material", "P_2 = sigma_2*A_2", "sigma_2=5e7, A_2=1e-3 -> 5e4"),
    Formula(
        "shortening of a compound bar",
        "delta = sigma_1*L/E_1",
        "sigma_1=1e8, L=2, E_1=200e9 -> 1e-3",
    ),
    cues="compound|composite & parallel|tube|enclosed|sleeve|share|concentric, "
    "reinforced concrete, steel & tube & enclosed|inside|surrounded|concentric, "
    "steel & parallel & rigid|share, core & bonded|shell|sleeve|tube, "
    "compound|composite bar|post|column, side by side & share, modular ratio",
    context="compound, composite, tube, sleeve, enclosed, inside, surrounded, concentric, "
    "parallel, rigid, plate, share, same|equal length, short column, column, "
    "reinforcement, axial, compression, tension, bonded, core, two, shell, post, centric, "
    "side by side, ends rigidly, short, each, rigidly joined|connected|fastened, "
    "both ends, brazed, coaxial, together, rigid cap, same amount",
    drawn=True,
)

IMPACT = topic(
    "sudden and impact load on a bar",
    GERE + ", impact loading",
    SECTION,
    YOUNG,
    GRAVITY,
    BAR_LENGTH,
    PULL.also("falling weight"),
    Variable(
        "H",
        "height of fall",
        "m",
        "height, fall, fall through|distance, drop height, dropped, height dropped",
        symbols="h",
    ),
    Variable("sigma_st", "static stress", "Pa", "gradually stress"),
    Variable(
        "delta_st",
        "static deflection",
        "m",
        "static elongation, gently|gradually|statically deflection|elongation, placed deflection",
    ),
    Variable("factor", "impact factor", ""),
    STRESS.also("instantaneous|impact stress"),
    STRETCH.also("instantaneous elongation|deflection"),
    Variable("U", "strain energy", "J", "energy stored|absorb, strain energy stored|absorb"),
    choice("manner of loading", Case("falling", "fall", "H"), Case("sudden", "sudden, suddenly")),
    Formula("static stress", "sigma_st = P/A", "P=1e3, A=1e-4 -> 1e7"),
    Formula("static elongation", "delta_st = sigma_st*L/E", "sigma_st=1e7, L=2, E=200e9 -> 1e-4"),
    Formula("suddenly applied load", "factor = 2", " -> 2", "sudden"),
    Formula(
        "impact factor",
        "factor = 1 + sqrt(1 + 2*H/delta_st)",
        "H=0.012, delta_st=0.001 -> 6",
        "falling",
    ),
    Formula("impact stress", "sigma = factor*sigma_st", "factor=6, sigma_st=1e7 -> 6e7"),
    Formula("impact elongation", "delta = factor*delta_st", "factor=6, delta_st=1e-4 -> 6e-4"),
    Formula("energy absorbed", "U = sigma^2*A*L/(2*E)", "sigma=1e8, A=1e-4, L=2, E=200e9 -> 5"),
    evident=True,
    cues="sudden, impact, fall & collar, dropped & deflection|stress",
    context="collar, vertical, lower end, upper end fixed, top fixed, bottom, rigid, axial, "
    "tension, freely, hang, instantaneous, strike, beam, same weight|force, "
    "same spot|point, stop, flange, sliding, slides, rigid collar, foot",
    drawn=True,
)

REINFORCED = topic(
    "reinforced concrete column",
    GERE + ", statically indeterminate bars",
    PULL,
    Variable("a", "side", "m", "square, by1"),
    Variable("b", "second side", "m", "by2"),
    Variable("D", "diameter of the column", "m", "column diameter"),
    Variable("z", "number of bars", "", "bars|rods", Trait.WHOLE),
    Variable("d", "diameter of the bars", "m", "bar|rod diameter, bars|rods, diameter"),
    Variable("A_s", "area of the steel", "m^2", "bars area"),
    Variable("A", "gross area", "m^2"),
    Variable("modular", "modular ratio", "", symbols="m"),
    Variable("sigma_c", "stress in the concrete", "Pa"),
    Variable("sigma_s", "stress in the steel", "Pa", "stress bars"),
    choice("shape", Case("rectangular", "", "b"), Case("square", "", "a"), Case("round", "", "D")),
    Formula("area of a rectangular column", "A = a*b", "a=0.3, b=0.4 -> 0.12", "rectangular"),
    Formula("area of a square column", "A = a^2", "a=0.3 -> 0.09", "square"),
    Formula("area of a round column", "A = pi*D^2/4", "D=0.4 -> 0.125664", "round"),
    Formula("area of the bars", "A_s = z*pi*d^2/4", "z=4, d=0.02 -> 1.25664e-3"),
    Formula(
        "stress in the concrete",
        "sigma_c = P/(A + (modular - 1)*A_s)",
        "P=5.2e5, A=0.09, modular=15, A_s=1e-3 -> 5e6",
    ),
    Formula("stress in the bars", "sigma_s = modular*sigma_c", "modular=15, sigma_c=5e6 -> 7.5e7"),
    cues="concrete & column & bars|rods",
    context="reinforced, reinforcing, axial, compression, circular, longitudinal",
)

HEATED_PAIR = topic(
    "two materials joined and heated",
    GERE + ", thermal effects",
    *(
        variable
        for i, which in ((1, "first"), (2, "second"))
        for variable in (
            Variable(
                f"A_{i}",
                f"area of the {which} material",
                "m^2",
                "area, cross section area, *",
                of=f"#{i}",
            ),
            Variable(
                f"E_{i}",
                f"modulus of the {which} material",
                "Pa",
                "modulus, elastic modulus, young modulus",
                of=f"#{i}",
                symbols="E",
            ),
            Variable(
                f"alpha_{i}",
                f"expansion coefficient of the {which} material",
                "1/K",
                "expansion coefficient, thermal expansion coefficient, *",
                of=f"#{i}",
                symbols="α",
            ),
            Variable(
                f"sigma_{i}",
                f"stress in the {which} material",
                "Pa",
                "stress, tension|compression|thermal stress",
                of=f"#{i}",
            ),
        )
    ),
    Variable(
        "dT",
        "temperature change",
        "dK",
        "temperature increase|decrease, heat|cool|warm by, heat|cool through, increase|decrease by",
    ),
    Variable("P", "force between the two", "N", "force"),
    Formula(
        "force between joined bars",
        "P = abs(alpha_1 - alpha_2)*dT/(1/(A_1*E_1) + 1/(A_2*E_2))",
        "alpha_1=1e-5, alpha_2=2e-5, dT=50, A_1=1e-3, E_1=2e11, A_2=2e-3, E_2=1e11 -> 5e4",
    ),
    Formula("stress in the first material", "sigma_1 = P/A_1", "P=5e4, A_1=1e-3 -> 5e7"),
    Formula("stress in the second material", "sigma_2 = P/A_2", "P=5e4, A_2=2e-3 -> 2.5e7"),
    cues="tube|sleeve|compound|composite & joined|fastened|connected|brazed & "
    "heated|cooled|temperature",
    context="rigidly, both ends, equal|same length, assembly, inside, enclosed, concentric, "
    "coaxial, stress free, unstressed, initial",
)

TOPICS = (THERMAL, COMPOUND, REINFORCED, IMPACT, HEATED_PAIR)
