from pathlib import Path

import pytest

from bank.findings import Severity
from bank.source import Box, Line, Reading, Span
from qbaudit.config import Config, load_config
from tests.qbaudit.conftest import manual
from tests.reports.samples import slip


def test_a_version_1_file():
    path = Path(__file__).with_name("qbaudit-v1.toml")
    config = load_config(path)
    assert (config.fail_on, config.min_coverage) == (Severity.WARNING, 60)
    assert (config.baseline, config.settings.tolerance) == (path.with_name("known.json"), 0.005)
    assert config.levels == {"arithmetic": "warning", "key-mismatch": "off"}


@pytest.mark.parametrize(
    ("level", "severities"),
    [('"off"', []), ("false", []), ('"on"', [("error",)]), ('"note"', [("note",)])],
)
def test_a_rule_is_switched_or_graded(qbaudit, level, severities):
    Path("qbaudit.toml").write_text(f"[rules]\narithmetic = {level}\n")
    assert qbaudit("check", "faulty.md", "--format", "json").found("severity") == severities


def test_pyproject_is_found_from_a_folder_below_and_flags_override_it(qbaudit, monkeypatch):
    Path("pyproject.toml").write_text(
        '[tool.qbaudit]\nfail-on = "warning"\nrules = { arithmetic = "warning" }\n',
        encoding="utf-8-sig",
    )
    Path("below").mkdir()
    Path("below/pyproject.toml").write_text("not ours, and not TOML")
    monkeypatch.chdir("below")
    assert qbaudit("check", "../faulty.md").status == 1
    assert qbaudit("check", "../faulty.md", "--fail-on", "error").status == 0


def test_tolerance_reaches_the_rules(qbaudit):
    Path("near.md").write_text(manual((17, 23, 419)))  # 7 % above 391
    assert qbaudit("check", "near.md").status == 1
    Path("qbaudit.toml").write_text("tolerance = 0.1")
    assert qbaudit("check", "near.md").status == 0


def test_no_setting_makes_an_error_of_a_possible_misreading():
    box = Box(0, 0, 9, 9)
    lines = (Line("F = 24", Span(), (Reading(4, 6, box, 0.9, second),)) for second in ("24", "21"))
    config = Config(levels={"arithmetic": "error"})
    graded = [config.apply(slip(line=line, severity=Severity.WARNING)) for line in lines]
    assert [result.findings[0].severity for result in graded] == ["error", "warning"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("min_coverage = 5", 'unknown key "min_coverage"; did you mean "min-coverage"?'),
        ("[rules]\narithmatic = false", 'unknown rule "arithmatic"; did you mean "arithmetic"?'),
        ('[rules]\narithmetic = "warn"', 'did you mean "warning"?'),
        ("tolerance = 5", '"tolerance" must be a fraction from 0 to 0.5, not 5'),
        ('min-coverage = "all"', '"min-coverage" must be a per cent'),
        ('formulas = ["gone.toml"]', '"gone.toml", which is not a file'),
        ("version = 2\nnovelty = 1", "it is of version 2"),
        ("fail-on = ", "not valid TOML"),
    ],
)
def test_a_bad_setting_is_refused_with_the_cause(qbaudit, text, cause):
    Path("qbaudit.toml").write_text(text)
    run = qbaudit("check", "sound.md")
    assert (run.status, run.err[:23]) == (2, "qbaudit: qbaudit.toml: ")
    assert cause in run.err


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_configuration_and_a_baseline_as_windows_saves_them(qbaudit, encoding):
    qbaudit("check", "faulty.md", "--baseline", "b.json", "--update-baseline")
    known = Path("b.json").read_text().replace('"open"', '"Dismissed"')
    known = known.replace('"note": ""', '"note": "café"')
    Path("b.json").write_text(known, encoding=encoding, newline="\r\n")
    Path("qbaudit.toml").write_text('# café\nbaseline = "b.json"\n', encoding, newline="\r\n")
    run = qbaudit("check", "faulty.md", "--format", "json")
    assert (run.status, [item["note"] for item in run.json["dismissed"]]) == (0, ["café"])


def test_a_no_break_space_in_a_bank_is_named(qbaudit):
    Path("a.yaml").write_text("schema:\xa01\nproblems: []\n", encoding="utf-8")
    assert "a no-break space" in qbaudit("check", "a.yaml").err
