import json
from pathlib import Path

import pytest

from tests.qbaudit.conftest import FAULTY, manual


def accept(qbaudit, path, only=slice(None), **changes):
    qbaudit("check", path, "--baseline", "b.json", "--update-baseline")
    baseline = json.loads(Path("b.json").read_bytes())
    for entry in [e for e in baseline["findings"] if e["rule"] == "arithmetic"][only]:
        entry.update(decision="accepted", **changes)
    Path("b.json").write_text(json.dumps(baseline))


def test_the_diff_comes_first_and_changes_nothing(qbaudit):
    accept(qbaudit, "faulty.md")
    run = qbaudit("fix", "faulty.md", "--baseline", "b.json")
    assert (run.status, Path("faulty.md").read_text()) == (0, FAULTY)
    assert "\n-$$M = 17 \\times 23 = 319 " in run.out
    assert "\n+$$M = 17 \\times 23 = 391 " in run.out


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_only_the_accepted_number_changes(qbaudit, encoding):
    def saved(first):
        text = "Café crates, 319 pages\n\n" + manual((17, 23, first), (14, 19, 626)).rstrip()
        return text.replace("\n", "\r\n").encode(encoding)

    Path("a.md").write_bytes(saved(319))
    Path("a.md").chmod(0o640)
    accept(qbaudit, "a.md", only=slice(1))
    assert qbaudit("fix", "a.md", "--baseline", "b.json", "--write").status == 0
    assert Path("a.md").read_bytes() == saved(391)
    assert Path("a.md").stat().st_mode & 0o777 == 0o640


def test_an_ingested_bank_is_corrected_and_stays_so_when_ingested_again(qbaudit):
    qbaudit("ingest", "faulty.md", "--bank", "bank")
    before = Path("bank/faulty.yaml").read_text()
    accept(qbaudit, "faulty.md")
    assert qbaudit("fix", "bank", "--baseline", "b.json", "--write").status == 0
    assert Path("bank/faulty.yaml").read_text() == before.replace("= 319", "= 391")
    assert Path("faulty.md").read_text() == FAULTY
    qbaudit("ingest", "faulty.md", "--bank", "bank")
    assert qbaudit("check", "bank").status == 0


@pytest.mark.parametrize(
    "solution",
    [
        "M = 17 × 23 = {} kg  # not 319?",
        "'The pallet''s load is M = 17 × 23 = {} kg'",
        r'"$M = 17 \\times 23 = {}$ kg"',
        ">\n      The load is\n      M = 17 × 23 = {} kg",
        "|\n      Count the crates.\n      M = 17 × 23 = {} kg",
    ],
)
def test_a_bank_written_by_hand_keeps_its_style(qbaudit, solution):
    text = f"problems:\n  - statement: Find the load.\n    solution: {solution}\n"
    Path("a.yaml").write_text(text.format(319))
    accept(qbaudit, "a.yaml")
    assert qbaudit("fix", "a.yaml", "--baseline", "b.json", "--write").status == 0
    assert Path("a.yaml").read_text() == text.format(391)


def test_a_correction_other_than_the_accepted_one_is_not_made(qbaudit):
    accept(qbaudit, "faulty.md", correction="17 -> 13.87")
    run = qbaudit("fix", "faulty.md", "--baseline", "b.json", "--write")
    assert (run.status, Path("faulty.md").read_text()) == (1, FAULTY)
    assert "17 -> 13.87 was accepted, but it is now 319 -> 391" in run.err
