"""For each rule on steps: a faulty solution, and the same solution mended."""

from typing import NamedTuple

import pytest

from tests.checkers.cases import alarms, check, corrected_line, only_alarm


class Erratum(NamedTuple):
    rule: str
    severity: str
    working: str  # with [wrong|right] where the two versions differ
    line: int = 1
    statement: str = ""

    def version(self, index):
        before, _, rest = self.working.partition("[")
        choice, _, after = rest.partition("]")
        return before + choice.split("|")[index] + after


ERRATA = [
    Erratum("arithmetic", "error", "W = 35 × 12.4 = [443|434] N"),
    Erratum("arithmetic", "error", r"$I = \frac{40 \times 90^3}{12} = [24.3|2.43] \times 10^6$"),
    Erratum("arithmetic", "error", "F = m a\n= 14 × 3.5\n= [59|49] N", 3),
    Erratum("arithmetic", "error", "x = 12 × 15 + 8 × 9 = [160|180] + 72"),
    Erratum("arithmetic", "warning", "x = 7 × 46.93 = [328.15|328.51]"),
    Erratum("arithmetic", "warning", "x = 56 − 14 = [-42|42]"),
    Erratum("arithmetic", "error", "h = 214.865 − 1.430 = [213.345|213.435] m"),
    Erratum("arithmetic", "warning", "τ = 0.577 × 125 = [70|72.1] MPa"),
    Erratum("arithmetic", "error", "η = 1 − 0.362 = [61.8|63.8]%"),
    Erratum("arithmetic", "error", "I = 45/36 = 1.25 A\nP = 72 × 1.25 × 0.9 = [81.9|81.0] W", 2),
    Erratum("arithmetic", "error", "N = 706 rpm\nT = 30400/73.93 = [287.84|411.20] N·m", 2),
    Erratum("carried-value", "error", "F = 26 × 14 = 364 N = [394|364] N"),
    Erratum("solved-unknown", "error", "900 = m × 4 × 1.5 = 6 m\nm = [510|150] kg", 2),
    Erratum("solved-unknown", "error", "2x + y = 19 (1)\nx − y = 2 (2)\nx = 7, y = [9|5]", 3),
    Erratum("solved-unknown", "error", "cos β = 0.5\nβ = [66|60]°", 2),
    Erratum("solved-unknown", "error", "1/k = 0.1 + 0.025 = 0.125\nk = [7.75|8.00] N/m", 2),
    Erratum("solved-unknown", "error", "5t² − 5t − 30 = 0\nt = [3.6|3.0] (s)", 2),
    Erratum("solved-unknown", "error", "84 = 7 t\nt = [14.5|12] s", 2),
    Erratum(
        "unit-prefix",
        "error",
        "p = 52.8 × 10⁶ Pa, A = 4 × 10⁻³ m²\nF = (52.8 × [10⁻⁶|10⁶])(4 × 10⁻³) = 211.2 kN",
        2,
    ),
    Erratum(
        "unit-prefix",
        "warning",
        "P = 18 kW, T = 214.5 N·m\nf = 18 × 10³/(2π(214.5[ × 10³|])) = 13.36 Hz",
        2,
    ),
    Erratum(
        "changed-given",
        "warning",
        "E = 50 × [2.7 = 135|7.2 = 360]",
        1,
        "A load of 50 N falls 7.2 m.",
    ),
    Erratum("angle-mode", "error", "H = 80 cos 35° = [-72.3|65.5] N"),
    Erratum("angle-mode", "error", "y = 50 sin(0.4 rad) = [0.349|19.47]"),
    Erratum("angle-mode", "error", "H = 80 cos 35 = [-72.3|65.5] N", 1, "A rope pulls at 35°."),
    Erratum(
        "carried-value", "warning", "r = 7.2 + 1.45 = 8.65\nI = 9/[8.35 = 1.08|8.65 = 1.04]", 2
    ),
    Erratum("wrong-logarithm", "error", "W = 200 ln 4 = [120.4|277.3] kJ"),
    Erratum("wrong-logarithm", "error", r"$G = 20 \log_{10} 50 = [78.2|34.0]$"),
    Erratum("wrong-constant", "warning", "k = π² M / D² = [9.81|9.87] × 5 / 0.4²"),
    Erratum("wrong-constant", "warning", "A = π r² = [3.41|3.14] × 6²"),
    Erratum("solved-unknown", "error", "90 = 45000 / (25 t)\nt = [2|20] mm", 2),
    Erratum("solved-unknown", "error", "x² + x − 12 = 0\nx = [4|3]", 2),
    Erratum("solved-unknown", "error", "x² + x − 12 = 0\nx = 3 or x = [−7|−4]", 2),
    Erratum("solved-unknown", "error", "2x + y = 19\nx − y = 2\nx = 7, y = [3|5]", 3),
    Erratum("solved-unknown", "error", "4800 = 320 h\nh = [320/4800 = 0.0667|4800/320 = 15]", 2),
    Erratum("substitution", "error", "V = 24 V, R = 8 Ω\nP = V² / R = 24² / [6|8]", 2),
    Erratum("substitution", "error", "F = 9 kN, A = 300 mm²\nσ = F/A = [45|30] MPa", 2),
    Erratum("substitution", "error", "b = 25 mm, t = 7 mm\nA = 2 b t = [|2 × ]25 × 7", 2),
    Erratum("substitution", "error", "M = 4186 N·m\nσ = M/Z = [4816|4186]/52", 2),
    Erratum(
        "substitution",
        "warning",
        "R1 = 47 Ω, R2 = 68 Ω\nU = V R2/(R1 + R2) = 9 × [47|68]/(47 + 68)",
        2,
    ),
    Erratum("carried-value", "error", "Q = 0.25 × 1496 = 374 W\nHence Q = [347|374] W.", 2),
    Erratum("carried-value", "error", "Q = 0.25 × 1496 = 374 W\nThe wall loses [347|374] W.", 2),
    Erratum("carried-value", "error", "a = 52.64 + 8.17 = 60.81\nb = [68.01|60.81] − 2.5", 2),
    Erratum("carried-value", "error", "F = 26 × 14 = 364 N\n= [298|364] N", 2),
    Erratum("carried-value", "warning", "v = 3(4i + 5j) = (12i + 15j)\nv = [2|](12i + 15j)", 2),
    Erratum("unit-conversion", "error", "h = 640 mm = 0.64 [mm|m]"),
    Erratum("unit-conversion", "error", "t = 8 mm = [0.08|0.008] m"),
    Erratum("unit-conversion", "error", "N = 600 rpm = [10|62.83] rad/s"),
    Erratum("unit-conversion", "error", "T = 500 K = [773|227] °C"),
    Erratum("unit-conversion", "error", "A = 250 mm² = [0.25|0.00025] m²"),
    Erratum("unit-prefix", "error", "F = 36 kN, A = 0.004 m²\np = 36 / 0.004 = 9000 [Pa|kPa]", 2),
    Erratum("unit-prefix", "error", "M = (4 kN)(2.5 m) = 10 [N·m|kN·m]"),
    Erratum("unit-prefix", "error", "N = 450 rpm\nω = 2π × 450[ = 2827|/60 = 47.12] rad/s", 2),
    Erratum("wrong-dimension", "warning", "A = (40 mm)(15 mm) = 600 [mm|mm²]"),
    Erratum("wrong-dimension", "warning", "p = (6 kg)(7 m/s) = 42 [m/s|kg·m/s]"),
    Erratum("wrong-dimension", "warning", r"$s = [N_1 - \frac{N_2}{N_1}|\frac{N_1 - N_2}{N_1}]$"),
    Erratum("speed-unit", "warning", "N = 900 [rev/s|rpm]\nω = 2π × 900 / 60 = 94.2 rad/s", 2),
    Erratum("algebra", "error", r"$U = \frac{1}{2} k (2x)^2 = [4|2] k x^2$"),
    Erratum("algebra", "warning", "$y = a - (b - c) = a - b [-|+] c$"),
    Erratum("algebra", "warning", "$v = u + a t$\n$t = \\frac{v [+|-] u}{a}$", 2),
    Erratum("algebra", "warning", "9 n = 350 + 4 n\n[13|5] n = 350", 2),
    Erratum(
        "changed-given", "error", "Given: m = [54|45] kg, h = 3 m", 1, "A 45 kg box rises 3 m."
    ),
    Erratum("changed-given", "error", "Given: L = [2.5|4] m", 1, "A rope has L = 4 m."),
    Erratum(
        "changed-given",
        "error",
        "n = [31.7 × 2 = 63.4|37.1 × 2 = 74.2]",
        1,
        "A flask holds 37.1 mL.",
    ),
    Erratum("changed-given", "warning", "Given: L = [2.8|3.5] m", 1, "A rope is 3.5 m long."),
]


@pytest.mark.parametrize("erratum", ERRATA, ids=lambda erratum: erratum.working)
def test_the_faulty_version_has_one_finding_at_its_line(erratum):
    finding = only_alarm(erratum.version(0), erratum.statement)
    assert (finding.rule, finding.severity) == (erratum.rule, erratum.severity)
    assert finding.at.span.line == erratum.line


@pytest.mark.parametrize("erratum", ERRATA, ids=lambda erratum: erratum.working)
def test_the_mended_version_has_none(erratum):
    assert [f.message for f in alarms(check(erratum.version(1), erratum.statement))] == []


@pytest.mark.parametrize(
    ("working", "cause", "mended"),
    [
        ("W = 35 × 12.4 = 443 N", "swapped", "W = 35 × 12.4 = 434 N"),
        ("W = 35 × 12.4 = 43.4 N", "10 times too small", "W = 35 × 12.4 = 434 N"),
        ("W = 53 × 12.41 = 434.35 N", "53 is a misprint for 35", "W = 35 × 12.41 = 434.35 N"),
        ("A = 3 × 17² = 51", "exponent 2 was left out", "A = 3 × 17² = 867"),
        ("x = 4,5 · 3,1 = 19,35", "swapped", "x = 4,5 · 3,1 = 13,95"),
        ("h = 640 mm = 0.64 mm", "unit should be m", "h = 640 mm = 0.64 m"),
        ("d = 36 mm\nA = π × 18² = 4071.5 mm²", "radius and diameter", "A = π × 18² = 1017.9 mm²"),
    ],
)
def test_names_the_likely_cause_and_the_edit_that_mends_it(working, cause, mended):
    finding = only_alarm(working)
    assert cause in finding.cause
    assert corrected_line(finding) == mended


def test_harmless_drift_is_a_note():
    (finding,) = check("x = 50000/23 = 2172.8").findings  # 2173.91
    assert (finding.severity, finding.printed, finding.expected) == ("note", "2172.8", "2173.9")


def test_a_fault_is_reported_once_with_the_results_that_inherit_it():
    finding = only_alarm("F = 26 × 14 = 634 N\nM = 634 × 2 = 1268 N·m\nL = 3 × 4 = 12 m")
    assert [excerpt.text for excerpt in finding.carried_into] == ["1268 N·m"]


def test_working_that_goes_on_with_the_right_value_inherits_nothing():
    finding = only_alarm("F = 26 × 14 = 3640 N\nM = F × 2 = 364 × 2 = 728 N·m")
    assert (finding.at.span.line, finding.carried_into) == (1, ())


def test_a_misprint_between_two_right_sides_is_one_fault():
    assert only_alarm("F = 26 × 140 = 3460 N = 3.64 kN").printed == "3460"


@pytest.mark.parametrize(
    ("working", "expected"),
    [
        (r"$U = \frac{1}{2} k (2x)^2 = 4 k x^2$", "2·k·x^2"),
        ("$y = a - (b - c) = a - b - c$", "a - b + c"),
        (r"$F = \frac{3(P - 20)}{0.4} = 5.7 P - 150$", "7.5·P - 150.0"),
    ],
)
def test_says_what_a_wrong_symbolic_step_should_read(working, expected):
    assert only_alarm(working).expected == expected
