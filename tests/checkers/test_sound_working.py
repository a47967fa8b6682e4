"""Working that is right, in all the ways that people write it. Each must be checked, and pass."""

import re

import pytest

from tests.checkers.cases import alarms, check

NOTATIONS = [
    r"$A = \frac{\pi}{4}(18)^2 = 254.5\ \text{mm}^2$",
    "A = π/4 × 18² = 254.5 mm²",
    "A = pi/4 * 18^2 = 254.5 mm^2",
    "A = 0.7854 x 18 x 18 = 254.5 mm2",
    "A = 3.14 × 18**2 / 4 = 254.34 sq. mm",
    "A = 0,7854 · 18² = 254,5 mm²",
    "A = ０.７８５４ × ３２４ = ２５４.５",
    r"$$v = \sqrt[3]{1728} = 12$$",
    "v = √(2 × 9.81 × 7) = 11.72 m/s",
    "v = √2×9.81×7 = 11.72 m/s",
    "x = 2,5 · 1,25 = 3,125\ny = 1/3,125 = 0,32",
    "p = 1500 · 1000 · 1,5 = 2.250.000 Pa = 22,5 bar",
    "t = 450 : (2 · 7,5) = 30,0 s",
    "t = 40 + 15% of 40 = 46 min",
    "n = 1 1/4 × 8 = 10",
    r"$n = 2\frac{1}{2} \times 4 = 10$",
    "n = ½ × 9 = 4.5",
    "P = 12 500 × 3 = 37 500 W",
    "C = 2,50,000 / 8 = 31,250",
    "C = Rs. 1,200 × 3 = Rs. 3,600",
    "C = $40 × 12 = $480",
    "E = 2.1e5 × 0.002 = 420 MPa",
    "q = 4 × 10<sup>3</sup> / 8 = 500",
    "p = 900 / 1.5 × 2 = 300",
    "p = 900 / 1.5 × 2 = 1200",
    "x = log 250 = 2.398",
    "x = log 250 = 5.521",
    "y = 40 sin 25 = 16.9",
    "y = 40 cos(0.5) = 35.1",
    r"$\theta = \tan^{-1}(0.6) = 30.96^\circ$",
    r"$\theta = \tan^{-1}(0.6) = 0.54$ rad",
    "θ = 41°30' + 12°45' = 54°15'",
    r"$r = e^{0.3 \times 2.5} = 2.117$",
    r"$s = \sin^2 40^\circ = 0.413$",
    "d = |3.5 − 9| = 5.5",
]
PRECISION = [
    "x = 200/3 = 66.67",
    "x = 200/3 = 66.66",
    "x = 200/3 = 67",
    "F = 4127 × 3 = 12400 N",
    "C = 22/7 × 35 = 110 cm",
    "C = π × 350 = 1099 mm",
    "k = 2/7 = 0.29\nF = 0.29 × 7000 = 2000 N",
    "d = 640/27 = 23.7 mm, say 25 mm",
    "d = 640/27 = 23.7 ≈ 25 mm",
    "n = 53/8 = 6.625 = 7 bolts",
    "m = 6 kg\nW = m g = 58.8 N",
    "m = 6 kg\nW = m g = 60 N",
]
UNITS = [
    "σ = 18 × 10³ / (30 × 12) = 50 N/mm² = 50 MPa",
    "F = 43200 / 3.6 = 12 kN",
    "F = 9 kN, A = 300 mm²\nσ = F/A = 30 MPa",
    "F = 36 kN, A = 0.004 m²\np = 36 / 0.004 = 9 MPa",
    "M = 2.4 kN-m = 2400 Nm = 2.4 × 10⁶ Nmm",
    "p = 7 Mpa = 7000 KPa = 70 bar",
    "N = 1440 rpm = 24 rev/s = 150.8 rad/s",
    "N = 1440 rpm = 24 Hz",
    "N = 720 rpm\nω = 2πN/60 = 75.4 rad/s",
    "T = 45 °C = 318 K",
    "ΔT = 45 °C = 45 K",
    "T = 200 K = -73 °C",
    "x = 15% of 600 = 90",
    "z = 0.3 × 0.4 = 0.12 pu",
    "T = 80 °F = 540 R",
    "W = 50 kgf = 490.5 N",
    "σ = 800 kg/cm² = 78.5 MPa",
    "F = 200 lb = 890 N",
    "m = 200 lb = 90.7 kg",
    "η = 340/400 = 85 %",
    "η = 340/400 × 100 = 85%",
    "η = 0.85 = 85%",
    "θ = 150° × π/180 = 2.618 rad",
    r"$E = \frac{1}{2}(4\,\text{kg}){(3\,\text{m/s})}^{2} = 18\,\text{J}$",
    r"$F = (8\ \mathrm{kg})(2.5\ \frac{\mathrm{m}}{\mathrm{s}^2}) = 20\ \mathrm{N}$",
    "r = 90/2 mm = 45 mm",
    "P = (250 N)(12 m/s) = 3 kW (4.02 hp)",
    "P = 2500 W or 2.5 kW",
    "M = (30 lb)(2.5 in.) = 75 lb·in.",
    "n = 2/7 = 0.29 rev/s = 17.1 rpm",
    "plates = 100/31 = 4",
    "t = 1.5 h = 90 min",
    "P = 15 kW, N = 500 rpm\nT = 9550 P/N = 286.5 N·m",
]
LAYOUTS = [
    "F = m a\n= 14 × 3\n= 42 N",
    "F = 14 × 3\nF = 42 N",
    "S = 12 + 15 +\n18 + 20 = 65",
    "S = 12 × 2 + 15\n+ 18 + 20 = 77",
    "S = 12 + 15\n+ 18 + 20\n= 65",
    "$$\\begin{aligned} F &= 14 \\times 3 \\\\\n&= 42\\ \\text{N} \\end{aligned}$$",
    "$$F = 14 \\times 3 \\quad a = 3$$\n$$= 42$$",
    "a = 2 × 3 = 6, b = 6 + 5 = 11; c = 11 × 2 = 22 ⇒ d = 22/4 = 5.5",
    "b = 40 mm h = 2 × 40 = 80 mm",
    "The belt therefore carries 35 × 12 = 420 N on its tight side.",
    "(a) 6 × 7 = 42",
    "R = 15 × 8 = 120 N (2)",
    "R = 15 × 8 = 120 N (tension) ... (iii)",
    "R = 15 × 8 = 120 N\t[2 marks]",
    "Useful load = 48 kN\nmargin = Useful load / 4 = 12 kN",
    "5 x + 4 = 39\nx = 7",
    "x + y = 11\nx − y = 3\nx = 7, y = 4",
    "x² − 0.1x − 2 = 0\nx = 1.465 or x = −1.365",
    "w = 8 rad/s, theta = 2 rad\nt = theta/(2 w) = 2/(2 x 8) = 0.125 s",
    "A = 40/2.1 = 19 mm², say 25 mm²",
    "v^2 = 2as = 2 x 4 x 8 = 64 ; v = 8 m/s",
    "m1 = 3 kg, m2 = 5 kg\nX = (m1 x1 + m2 x2)/(m1 + m2) = (3 x 4 + 5 x 12)/(3 + 5) = 9 m",
    "t² − 9t + 20 = 0\nt = 4 s or 5 s",
    "d³ = 16 × 90 × 10³ / (π × 45)\nd = 21.68 mm",
    "P = 6 kW, N = 300 rpm\nP = 2πNT/60\nT = 191 N·m",
]


@pytest.mark.parametrize("working", NOTATIONS + PRECISION + UNITS + LAYOUTS)
def test_is_checked_and_passes(working):
    result = check(working)
    assert [finding.message for finding in alarms(result)] == []
    assert result.steps_checked > 0
    assert result.skipped == ()


@pytest.mark.parametrize(
    "working",
    [
        "x = 9/8 = 1,125",
        "a : b = (9 − 3) : (6 − 4) = 3 : 1",
        "G = 1/5 = 0.2 = −14 dB",
        "A = 3 × 4 = 12 m², F = 60 N\nA = π r²\np = F/A = 2 Pa",
        "$c = \\frac{1}{2} d = 25\\ \\text{mm}$",
        "w = 2 t = 18 mm",
        "π = 2.4 bar",
        "A third of 600 = 200",
        "1/4 = 900/(30 A) + 20/A = 50/A",
        "$Q = 4 \\times 22 = 88$ kW $\\approx 25$ XY",
        "$\\mathbf a \\cdot \\mathbf b = 30$\n$a = 5$, $b = 9$",
        "Load on bolt 2 = 400 N",
        "Scale: 1 cm = 5 kN",
        "Scale: 1 cm = 20 m",
        "slope = 3/1200 = 1 in 400",
        "s = 4 × 6 = 24 + 5 = 29",
        "f(3) = 14\nf = 2",
        "x = 3\ny = 2x = 6\nFor the second beam, y = 2x = 10",
        "M = 30x − 4x²\nat x = 2, M = 44",
        "d³ = 12000\nd = 25 mm",
        "v = 5 m/s, t = 2 s\na = dv/dt = 7 m/s²",
        r"$W = \int_0^2 3x\,dx = 6$",
        "x − 2 = 0\nx + 5 = 0",
        "A = 4 acres = 16187 square metres",
        "F = 4 × 103 / 8 = 500 N",
        "90 × 4\nT = = 120 N\n3",
        "Area at section 2-2 = 14 × 6 = 84 mm²",
        "M = 5·0 + 3·4 = 12",
        "tan β = −0.75\nβ = 36.9°",
        "tan β = 5/12\nβ = 67.4° from the vertical",
        "β − sin β = 1.2\nβ = 118.9°",
        "2 P = 26.4\nP = 15 kW",
        "12 n = 100\nn = 10 bolts",
        "y = 2 (m) + 3 = 11",
        "σ = 30 ± 50 = 80, 45, -20 MPa",
        "x = 30 ± 5 = 35, 2 x = 70",
        "1 week = 7 × 24 = 168 h",
        "n = 0.4 mol N2 = 1.2 mol H2",
    ],
)
def test_what_is_no_claim_of_equality_raises_no_alarm(working):
    assert [finding.message for finding in alarms(check(working))] == []


# Each is right as its author meant it, and wrong with the other result.
LOOSE = [
    "x = 125^2/3 = [25|35]",
    "T = 290 × 6^0.4/1.4 = [484|448] K",
    "r = e^-0.2×3 = [0.549|0.459]",
    "s = 3 ln 500/200 = [2.749|2.479]",
    "c = √5²+12² = [13|14.5]",
    "y = 2 (−1 + √1 + 8 × 3) = [8|18]",
    "n = 40 = 2^[3|4].5",
    "a = 72\n/ 6 = [12|21] m/s²",
    "T = 650 × 0.4 = [260|280] N·m",
    "F = 40 kN = [20 kN each|20 kN Ans.]",
    "r = 130/100 = 1.3 = [30% increase|30%]",
    "b = 4 ft = [48|84]",
    "t = 3 weeks = [15|25] days",
    "σ = 30 ± 50 = 80, [-20|-40] MPa",
    "$x = \\frac{7 \\pm \\sqrt{9}}{2} = 5 \\text{ and } [2|7]$.",
    "m = (3.01e23 atoms)(40 g/mol)/(6.02e23 atoms/mol) = [20.0|26.0] g",
    "a = 3√64 = [4|6]",
    "q = 4 × 10-3 × 2 = [8|9] × 10-3",
    "Net = 640 − 25% = [480|460]",
    "b = 2-3/8 in = [60.3|63.9] mm",
    "w = 14·5 × 3 = [43·5|47·5]",
    "w = 0·05 × 74·0 = [3·7|3·2]",
    "A = 3,14 . 4² = [50,24|52,04] cm²",
    "α = tan⁻¹(−5/12) = [157.4|147.4]°",
    "α = sin⁻¹(0.6) = [143.1|134.1]°",
    "α = 1/2 tan⁻¹(−1) = [67.5|57.5]°",
    "α = 25° − 80° = [305|295]°",
    "cos α = 5/13 = [67.4|64.7]°",
    "1/C = 1/12 + 1/4 = [3|4] μF",
    "v² = 2 × 3 × 24 = [12|14] m/s",
    "ω = 60 Hz = [377|337] rad/s",
    "p = 45 psig = [59.7|69.7] psia",
    "P = 20 hp = [14.71|17.41] kW",
    "V = 5 gal = [22.73|27.23] L",
    "T = 320 × 1.25 = [127|137] °C",
    "L = 9 ft\nV = 9 × 6 × 2 = [4|6] yd³",
    "ε = 0.3/1500 = [200|220] microstrain",
    "Bill = 240 × 15 = $[36.00|360.00]",
    "Profit = 940 − 780 = $[160,000|180,000]",
    "s = 78500/370 = 212 mm, say [175|75] mm",
    "n = 4.4 g CO2 × (1 mol CO2 / 44 g CO2) = [0.10|0.15] mol",
    "n = 8.8 g C3H8 × (1 mol / 44 g) = [0.20|0.25] mol",
    "N = 5/4 = [1.2(5)|1.6(5)]",
    "a = 18/4 = [4.5|5.4] m s-2",
    "F = √(2² + -3² + 6²) = [7|9] N",
    "A = 900 N : 4,5 N/mm² = [200|260] mm²",
    "K = 12,5 · 8 = [100|130] EUR",
    "\\begin{eqnarray*}\ny &=& 18 \\times 2 \\\\\n&=& [36|39]\n\\end{eqnarray*}",
    "c = 0.012/0.25 = [0.048|0.084] M",
]


@pytest.mark.parametrize("working", LOOSE)
def test_loose_writing_is_taken_as_meant_and_still_checked(working):
    right, wrong = (re.sub(r"\[(.*)\|(.*)\]", choice, working) for choice in (r"\1", r"\2"))
    assert [finding.message for finding in alarms(check(right))] == []
    assert [finding.severity for finding in alarms(check(wrong))] == ["error"]


@pytest.mark.parametrize(
    ("statement", "working"),
    [
        ("A wave has u = 9 sin(314t). Find u at 2 ms.", "f = 314/2π = 50 Hz"),
        ("A duct is 3 m wide and 1.4 m deep.", "R = 4.2/5.8 = 0.724 m\nv = 2 × 1.4 = 2.8"),
        ("", "c = 2.4 × 10^-4\np = −log(2.4 × 10^-4) = 3.613"),
        ("", "T = 215.4 N·m, d = 0.04 m\nF = 215.4 × 10³/40 = 5385 N"),
        ("A rod is 400 mm long.", "e = (8000/20000)(90/60 + 70/50) = 0.4 (1.5 + 1.4) = 1.16 mm"),
        ("A wall 70 mm thick is at 30 °C.", "t = 30 + 10⁵ × 0.035²/2 = 30 + 61.25 = 91.25"),
        ("", "R = 5 + 20||60 = 5 + 15 = 20 ohm\nV = 10 V\nI = V/R = 10/20 = 0.5 A"),
    ],
)
def test_a_chance_likeness_between_numbers_raises_no_alarm(statement, working):
    assert [finding.message for finding in alarms(check(working, statement))] == []


def test_a_power_parts_two_statements_where_no_space_does():
    working = r"$A_{2}=90\text{ mm}^{2}$" "\n" r"$A_{1}=30\text{ mm}^{2}A_{2}=90\text{ mm}^{2}$"
    assert alarms(check(working)) == []


def test_a_short_result_may_hide_the_digits_of_its_own_inputs():
    # The 0.25 is 0.252, and 0.172/0.005952 is 28.90.
    working = "J = 0.48 × 0.0124 = 0.006\nT = 0.25 − 0.08 = 0.17\na = 0.17/0.006 = 28.90"
    assert [finding.severity for finding in alarms(check(working))] == ["warning"]
