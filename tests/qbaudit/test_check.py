import io
import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from pypdf import PdfWriter

from checkers import engine
from qbaudit import checking
from tests.qbaudit.conftest import EXAMPLES, FAULTY, manual

COMMAND = [sys.executable, "-m", "qbaudit"]
SCAN = EXAMPLES / "manual.scan.pdf"


def test_exit_statuses(qbaudit):
    assert qbaudit("check", "sound.md").status == 0
    assert qbaudit("check", "faulty.md").status == 1
    assert qbaudit("check", "gone.md").status == 2
    assert qbaudit("check").status == 2
    assert qbaudit("check", "gone.md", "sound.md").status == 3
    assert qbaudit("check", "gone.md", "faulty.md").status == 1


def encrypted():
    writer, out = PdfWriter(), io.BytesIO()
    writer.add_blank_page(100, 100)
    writer.encrypt("open sesame")
    writer.write(out)
    return out.getvalue()


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("bad.pdf", None, "no such file"),
        ("bad.pdf", b"", "the file is empty"),
        ("bad.pdf", SCAN.read_bytes()[:5000], "the PDF is cut short"),
        ("bad.pdf", encrypted(), "the PDF is encrypted"),
        ("bad.pdf", b"<html>Sign in to download</html>", "not a PDF"),
        ("bad.png", b"\x89PNG\r\n\x1a\n and no more", "the image is damaged"),
        ("bad.md", b"Dear editor,\n\nThe chapter follows next week.\n", "no problems found"),
        ("bad.md", bytes(range(256)), "not a text file"),
        ("bad.mp3", b"ID3", "not a kind of file that qbaudit reads"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_input_gets_one_line_and_the_rest_is_checked(qbaudit, name, content, cause):
    if content is not None:
        Path(name).write_bytes(content)
    alone = qbaudit("check", name)
    assert (alone.status, alone.out, alone.err.count("\n")) == (2, "", 1)
    assert alone.err.startswith(f"qbaudit: {name}: {cause}")
    among = qbaudit("check", name, "sound.md", "--format", "json")
    assert (among.status, among.err) == (3, alone.err)
    assert [problem["source"] for problem in among.json["problems"]] == ["sound.md"]


def test_a_folder_of_documents_and_banks(qbaudit):
    assert qbaudit("ingest", "faulty.md", "--bank", "books/bank").status == 0
    Path("sound.md").rename("books/sound.md")
    run = qbaudit("check", "books", "--format", "json")
    assert [problem["source"] for problem in run.json["problems"]] == [
        "faulty.md",
        "books/sound.md",
    ]
    ((file, line),) = run.found("bank_file", "bank_line")
    assert "= 319" in Path(file).read_text().split("\n")[line - 1]


def test_naming_every_yaml_file_of_a_sound_bank_passes(qbaudit):
    qbaudit("ingest", "sound.md", "--bank", "bank")
    assert qbaudit("check", *Path("bank").glob("*.yaml")).status == 0


def test_a_separate_key_is_blamed_in_its_own_file(qbaudit):
    Path("paper.md").write_text(
        "".join(f"{n}. Which is ripe?\n(A) this\n(B) that\n(C) both\n\n" for n in (1, 2, 3))
    )
    Path("key.txt").write_text("1. A\n2. D\n3. C\n")
    run = qbaudit("check", "paper.md", "--key", "key.txt", "--format", "json")
    assert [problem["key"] for problem in run.json["problems"]] == ["A", "D", "C"]
    assert ("paper.md", "2", "key.txt", 2) in run.found("source", "problem", "file", "line")
    assert qbaudit("check", "paper.md", "sound.md", "--key", "key.txt").status == 2


def test_one_run_writes_several_formats(qbaudit):
    outputs = "--format text --format json --output out/a.txt --output b.sarif --output c.xml"
    run = qbaudit("check", "faulty.md", *outputs.split())
    assert run.out.startswith("error[arithmetic]")
    assert json.loads(Path("out/a.txt").read_text())["findings"][0]["expected"] == "391"
    assert json.loads(Path("b.sarif").read_text())["version"] == "2.1.0"
    assert "<testsuites" in Path("c.xml").read_text()


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("faulty.md --format json --format csv", "only one of json and csv"),
        ("faulty.md --output faulty.md", "it is an input of this run"),
        (". --output faulty.md", "it is an input of this run"),
        ("faulty.md --output .", "it is a folder"),
        ("faulty.md --output a.csv --output ./a.csv", "another report of this run"),
        ("faulty.md --jobs 0", "1 or more"),
        ("faulty.md --min-coverage 101", "not a number from 0 to 100"),
        ("faulty.md --baseline gone.json", "no such baseline"),
        ("faulty.md --update-baseline", "needs --baseline"),
    ],
)
def test_wrong_usage(qbaudit, arguments, cause):
    run = qbaudit("check", *arguments.split())
    assert (run.status, run.out, Path("faulty.md").read_text()) == (2, "", FAULTY)
    assert cause in run.err


def test_with_a_baseline_only_new_findings_fail(qbaudit):
    check = ("check", "faulty.md", "--baseline", "known.json")
    assert qbaudit(*check, "--update-baseline").status == 0
    Path("faulty.md").write_text("\n\n\n" + FAULTY)
    assert qbaudit(*check).status == 0
    Path("faulty.md").write_text(manual((17, 23, 391), (14, 19, 626)))
    run = qbaudit(*check)
    assert run.status == 1
    assert "626" in run.out
    assert "problem 1: arithmetic 319 is in the baseline but no longer found" in run.out


def test_a_finding_dismissed_in_the_bank(qbaudit):
    Path("bank.yaml").write_text(
        "problems:\n"
        "  - statement: Find the load.\n"
        "    solution: M = 17 × 23 = 319 kg\n"
        "    dismissed: [{rule: arithmetic, reason: a spot-the-mistake exercise}]\n"
    )
    run = qbaudit("check", "bank.yaml", "--format", "json")
    assert (run.status, run.json["findings"]) == (0, [])
    assert run.json["dismissed"][0]["note"] == "a spot-the-mistake exercise"


def test_a_bank_nobody_could_check_does_not_pass(qbaudit):
    Path("words.md").write_text("## Problem 1\n\nWhy is oil used?\n\n**Solution**\n\nIt cools.\n")
    assert qbaudit("check", "words.md").status == 0
    run = qbaudit("check", "words.md", "--min-coverage", "50", "--format", "json")
    assert (run.status, run.err) == (1, "qbaudit: coverage is 0%, below the minimum of 50%\n")


def test_the_pool_gives_the_report_that_one_process_gives(qbaudit, monkeypatch):
    products = [(n, 7 + n, n * (7 + n) + (90 if n % 20 == 0 else 0)) for n in range(11, 71)]
    Path("long.md").write_text(manual(*products))
    alone = qbaudit("check", "long.md", "--format", "json")
    monkeypatch.setattr(checking, "FEWEST_PROBLEMS_FOR_THE_POOL", 10)
    monkeypatch.setattr(engine, "check_problems", None)  # so only a worker can have checked
    assert qbaudit("check", "long.md", "--format", "json", "--jobs", "2").out == alone.out
    assert [p for p, rule in alone.found("problem", "rule") if rule == "arithmetic"] == [
        "10",
        "30",
        "50",
    ]


def test_a_fault_in_a_rule_costs_one_problem(qbaudit, monkeypatch):
    real = engine.check_problems

    def brittle(source, problems, settings):
        if any(problem.label == "1" for problem in problems):
            raise ZeroDivisionError("oops")
        return real(source, problems, settings)

    monkeypatch.setattr(engine, "check_problems", brittle)
    Path("two.md").write_text(manual((12, 31, 372), (17, 23, 319)))
    first, second = qbaudit("check", "two.md", "--format", "json").json["problems"]
    assert first["reason"] == "the check failed: ZeroDivisionError: oops"
    assert (first["verdict"], second["verdict"]) == ("unchecked", "discrepancy")
    otherwise_clean = qbaudit("check", "sound.md")
    assert otherwise_clean.status == 3
    assert otherwise_clean.err.startswith("qbaudit: sound.md: problem 1: the check failed")


def test_explain(qbaudit):
    assert "arithmetic" in qbaudit("explain").out
    assert "## What it does" in qbaudit("explain", "arithmetic").out
    misspelt = qbaudit("explain", "arithmatic")
    assert misspelt.status == 2
    assert 'did you mean "arithmetic"?' in misspelt.err


def test_help_loads_no_heavy_library():
    done = subprocess.run(
        [sys.executable, "-X", "importtime", *COMMAND[1:], "--help"], capture_output=True, text=True
    )
    loaded = {row.rpartition("|")[2].strip() for row in done.stderr.splitlines()}
    assert "qbaudit.cli" in loaded
    assert not loaded & {"numpy", "sympy", "pint", "PIL", "yaml", "rich", "jinja2", "pypdfium2"}


def test_a_closed_pipe_ends_quietly(tmp_path):
    (tmp_path / "a.md").write_text(FAULTY)
    reading, writing = os.pipe()
    os.close(reading)
    done = subprocess.run(
        [*COMMAND, "read", tmp_path / "a.md"], stdout=writing, stderr=subprocess.PIPE
    )
    os.close(writing)
    assert (done.returncode, done.stderr) == (141, b"")


def test_ctrl_c_ends_with_one_line(tmp_path):
    with subprocess.Popen(
        [*COMMAND, "check", SCAN],
        env={**os.environ, "QBAUDIT_CACHE_DIR": str(tmp_path)},
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while not any(tmp_path.iterdir()) and process.poll() is None:  # until reading begins
            time.sleep(0.01)
        process.send_signal(signal.SIGINT)
        assert process.communicate() == (b"", b"qbaudit: interrupted\n")
    assert process.returncode == 130


def test_a_baseline_serves_from_any_folder_and_keeps_files_of_one_name_apart(qbaudit, monkeypatch):
    for folder in ("north", "south"):
        Path(folder).mkdir()
        Path(folder, "unit.md").write_text(FAULTY)
    qbaudit("check", "north", "--baseline", "b.json", "--update-baseline")
    monkeypatch.chdir("south")
    assert qbaudit("check", "unit.md", "--baseline", "../b.json").status == 1
    qbaudit("check", "unit.md", "--baseline", "../b.json", "--update-baseline")
    entries = json.loads(Path("../b.json").read_text())["findings"]
    assert [entry["source"] for entry in entries] == ["north/unit.md", "south/unit.md"]
    run = qbaudit("check", "unit.md", "--baseline", "../b.json", "--format", "json")
    assert (run.status, run.json["stale"]) == (0, [])


def test_ingesting_a_file_by_another_path_changes_nothing(qbaudit):
    qbaudit("ingest", "faulty.md", "--bank", "bank")
    before = Path("bank/faulty.yaml").read_text()
    qbaudit("ingest", Path("faulty.md").resolve(), "--bank", "bank")
    assert Path("bank/faulty.yaml").read_text() == before


def test_a_finding_in_a_typed_bank_gives_its_place_once(qbaudit):
    Path("own.yaml").write_text("problems:\n- solution: M = 17 × 23 = 319 kg\n")
    assert "--> own.yaml:2:27, problem 1" in qbaudit("check", "own.yaml").out
