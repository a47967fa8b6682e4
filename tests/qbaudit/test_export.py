import json
from pathlib import Path

import pytest

from qbaudit import check
from tests.qbaudit.conftest import manual

CHOICE = """
## Problem 3

A rod of 200 mm² carries 12 kN. Find the stress.

(A) 6 MPa
(B) 50 MPa
(C) 60 MPa
(D) 600 MPa

Answer: B

**Solution**

$$\\sigma = 12000 / 200 = 60 \\text{ MPa}$$
"""
MANUAL = manual((12, 31, 372), (17, 23, 319)) + CHOICE
FIELDS = ("problem", "rule", "severity", "printed", "expected")


@pytest.fixture(autouse=True)
def _manual(qbaudit):
    Path("manual.md").write_text(MANUAL)


@pytest.mark.parametrize("name", ["q.csv", "q.xlsx", "q.xml", "q.gift", "q.zip"])
def test_an_export_has_the_findings_of_its_source(qbaudit, name):
    assert qbaudit("ingest", "manual.md", "--bank", "bank").status == 0
    assert qbaudit("export", "bank", "--output", name).status == 0
    expected = qbaudit("check", "manual.md", "--format", "json").found(*FIELDS)
    assert [row[:2] for row in expected] == [("2", "arithmetic"), ("3", "key-mismatch")]
    assert qbaudit("check", name, "--format", "json").found(*FIELDS) == expected
    qbaudit("ingest", name, "--bank", "again")
    assert qbaudit("check", "again", "--format", "json").found(*FIELDS) == expected


def test_open_errors_are_left_out_until_dismissed(qbaudit):
    export = ("export", "manual.md", "--format", "gift", "--skip-errors")
    run = qbaudit(*export)
    assert (run.status, run.out.count("::[html]")) == (0, 1)
    assert "2 problems (2, 3) left out: it has an open error" in run.err

    qbaudit("check", "manual.md", "--baseline", "known.json", "--update-baseline")
    decide("known.json", "dismissed", "arithmetic")
    assert "1 problem (3) left out" in qbaudit(*export, "--baseline", "known.json").err


def decide(baseline, decision, rule=None):
    stored = json.loads(Path(baseline).read_text())
    for entry in stored["findings"]:
        if rule in (None, entry["rule"]):
            entry["decision"] = decision
    Path(baseline).write_text(json.dumps(stored))


def test_wrong_usage(qbaudit):
    assert "needs --format" in qbaudit("export", "manual.md").err
    assert qbaudit("export", "manual.md", "--format", "gift", "--output", "manual.md").status == 2
    assert Path("manual.md").read_text() == MANUAL
    run = qbaudit("export", "sound.md", "--format", "aiken", "--output", "a.txt")
    assert (run.status, Path("a.txt").exists()) == (2, False)


def test_other_files_in_a_folder_are_passed_over(qbaudit):
    folder = Path("mixed")
    folder.mkdir()
    (folder / "marks.csv").write_text("student,mark\nx,3\n")
    (folder / "build.xml").write_text("<project/>")
    (folder / "macros.tex").write_text("\\newcommand{\\x}{y}")
    (folder / "main.tex").write_text("\\input{one}")
    (folder / "one.tex").write_text("\\begin{problem}Add 2 and 3.\\end{problem}")
    for _ in range(2):  # the second run finds the first one's reports
        run = qbaudit("check", folder, "--output", folder / "r.csv", "--output", folder / "r.xlsx")
        assert run.status == 0
    run = qbaudit("check", folder, "--format", "json")
    assert [p["source"] for p in run.json["problems"]] == [str(folder / "main.tex")]
    assert run.err.count("passed over") == 5
    assert qbaudit("check", folder / "marks.csv").status == 2


def test_columns_and_a_table_of_keys(qbaudit):
    Path("a.csv").write_text("Aufgabe;Weg\nWie viel?;17 × 23 = 319\n")
    run = qbaudit("check", "a.csv", "--column", "question=Aufgabe", "--column", "solution=Weg")
    assert run.status == 1
    report = check("a.csv", columns={"question": "Aufgabe", "solution": "Weg"})
    assert [finding.expected for finding in report.findings] == ["391"]
    Path("paper.md").write_text((CHOICE + CHOICE.replace("m 3", "m 4")).replace("Answer: B", ""))
    Path("key.csv").write_text("Q. No.,Key\n3,C\n4,A\n")
    run = qbaudit("check", "paper.md", "--key", "key.csv", "--format", "json")
    assert [problem["key"] for problem in run.json["problems"]] == ["C", "A"]


def test_fix_mends_plain_text_and_leaves_a_marked_key(qbaudit):
    source = (
        "Bars weigh 3 kg and 4 kg. Find the total mass."
        "{~7 kg =9 kg ~1 kg ~2 kg ####m \\= 3 + 4 \\= 7 kg}\n"
    )
    Path("a.gift").write_text(source)
    Path("a.tex").write_text(
        "\\begin{problem}Find it.\n\\begin{solution}\n  $17 \\times 23 = 319$\n"
    )
    qbaudit("check", "a.gift", "a.tex", "--baseline", "known.json", "--update-baseline")
    decide("known.json", "accepted")
    assert qbaudit("fix", "a.gift", "a.tex", "--baseline", "known.json", "--write").status == 1
    assert Path("a.gift").read_text() == source
    assert Path("a.tex").read_text().endswith("= 391$\n")


def test_fix_leaves_a_workbook_to_a_person(qbaudit):
    qbaudit("export", "faulty.md", "--output", "a.xlsx")
    qbaudit("check", "a.xlsx", "--baseline", "known.json", "--update-baseline")
    decide("known.json", "accepted")
    run = qbaudit("fix", "a.xlsx", "--baseline", "known.json", "--write")
    assert (run.status, "only text can be edited" in run.err) == (1, True)


def test_a_small_key_keeps_its_value_and_a_lost_remark_is_named_by_section(qbaudit):
    Path("keys.yaml").write_text(
        "problems:\n"
        "- {section: Strain, statement: Find the strain., answer: 1.2e-5}\n"
        "- {section: Force, statement: Find the force., answer: 5 kN (tension)}\n"
    )
    run = qbaudit("export", "keys.yaml", "--format", "gift")
    assert "=0.000012" in run.out
    assert "keys.yaml (Force): 1 problem (2): the remark on the key is not kept" in run.err
