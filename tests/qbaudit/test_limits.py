"""Inputs past a limit, and inputs that point outside the folders that were given."""

import json
import os
import re
import struct
from pathlib import Path

import pypdfium2
import pytest
from PIL import Image

from bank import decoding
from bank.notation import numerals, tokens
from bank.store import tree
from checkers.working import evaluate, follow
from ingest import files, paged
from ingest.formats import archive, markup
from reports.baseline import load_baseline
from tests.qbaudit.conftest import FAULTY, ROOT, SOUND
from tests.qbaudit.test_fix import accept
from tests.qbaudit.test_solve import OWN_FORMULA


def sparse(name, head, size):
    with Path(name).open("wb") as file:
        file.write(head)
        file.truncate(size)


def tiff(pages):
    """Frames of one pixel, which share their one byte of data."""
    tags = ((256, 1), (257, 1), (258, 8), (262, 1), (273, 0), (279, 1))
    fields = struct.pack("<H", len(tags)) + b"".join(
        struct.pack("<HHII", tag, 4, 1, value) for tag, value in tags
    )
    starts = [8 + page * (len(fields) + 4) for page in range(1, pages)] + [0]
    return b"II*\0\x08\0\0\0" + b"".join(fields + struct.pack("<I", start) for start in starts)


@pytest.mark.parametrize(
    ("name", "head", "size", "cause"),
    [
        ("a.pdf", b"%PDF-1.7\n", 4 * 2**30 + 1, "a file may hold at most 4 GB"),
        ("a.docx", b"PK\x03\x04", 4 * 2**30 + 1, "a file may hold at most 4 GB"),
        ("a.md", SOUND.encode(), 256 * 2**20 + 1, "a text file may hold at most 256 MB"),
        ("a.yaml", b"problems:\n", 256 * 2**20 + 1, "a text file may hold at most 256 MB"),
    ],
    ids=["pdf", "archive", "text", "bank"],
)
def test_a_file_that_is_too_large(qbaudit, name, head, size, cause):
    sparse(name, head, size)
    run = qbaudit("check", name, "sound.md")
    assert (run.status, run.err) == (3, f"qbaudit: {name}: {cause}\n")


@pytest.mark.parametrize("option", ["--baseline", "--config"])
def test_a_baseline_or_configuration_that_is_too_large(qbaudit, option):
    sparse("huge", b"{", 256 * 2**20 + 1)
    run = qbaudit("check", "sound.md", option, "huge")
    assert (run.status, run.err) == (2, "qbaudit: huge: a text file may hold at most 256 MB\n")


@pytest.mark.parametrize("name", ["a.pdf", "a.tif"])
def test_too_many_pages(qbaudit, monkeypatch, name):
    monkeypatch.setattr(paged, "MAX_PAGES", 5)

    def write(pages):
        Path("a.tif").write_bytes(tiff(pages))
        with pypdfium2.PdfDocument.new() as document:
            for _ in range(pages):
                document.new_page(100, 100)
            document.save("a.pdf")

    write(5)
    assert paged.PagedFile(Path(name), files.kind_of(Path(name))).count_pages() == 5
    write(6)
    run = qbaudit("check", name)
    assert run.err == f"qbaudit: {name}: a file may have at most 5 pages; split it\n"


@pytest.mark.parametrize(
    "side",
    ["(" * 31 + "2 + 3" + ")" * 31, " + ".join(["1"] * 201), "1" * 41 + " + 1"],
    ids=["nesting", "tokens", "digits"],
)
def test_maths_past_a_limit_is_left_unchecked(qbaudit, side):
    Path("a.md").write_text(re.sub(r"\$\$.*\$\$", f"$$M = {side} = 7$$", SOUND))
    report = qbaudit("check", "a.md", "--format", "json").json
    assert (report["findings"], report["problems"][0]["verdict"]) == ([], "unchecked")


def test_the_page_of_limits_states_those_of_the_code():
    page = (ROOT / "docs" / "limits.md").read_text(encoding="utf-8")
    rows = dict(re.findall(r"^\| (.+?) \| (.+?) \|$", page, re.MULTILINE))
    stated = {
        "Any file": f"{files.MAX_FILE_BYTES >> 30} GB",
        "A text file": f"{decoding.MAX_TEXT_BYTES >> 20} MB",
        "Pages in a file": f"{paged.MAX_PAGES:,}",
        "Pixels in a page": f"{paged.MAX_PIXELS // 10**6} million",
        "Members of an archive": f"{archive.MAX_MEMBERS:,}",
        "An archive's text, expanded": f"{archive.MAX_EXPANDED_BYTES >> 20} MB",
        "XML nesting": markup.MAX_DEPTH,
        "YAML nesting": tree.MAX_DEPTH,
        "Text that YAML aliases repeat": f"{tree.MAX_ALIASED // 10**6} million",
        "Nesting of brackets, fractions, roots and scripts": tokens.MAX_DEPTH,
        "Tokens in one side of an equation": tokens.MAX_TOKENS,
        "Ambiguous stretches, one inside another": tokens.MAX_AMBIGUITY,
        "Digits in a number": numerals.MAX_DIGITS,
        "Ways to read one side": evaluate.MAX_READINGS,
        "Sides in a chain": follow.MAX_SIDES,
        "Failing steps in a problem": follow.MAX_FAILURES,
    }
    for what, limit in stated.items():
        assert re.match(rf"{limit}(?!,?\d)", rows[what]), what


@pytest.fixture
def project(qbaudit, monkeypatch):
    """Works in a folder of its own, so that sound.md and faulty.md lie outside."""
    Path("project/books").mkdir(parents=True)
    monkeypatch.chdir("project")
    Path("books/own.md").write_text(SOUND)
    return qbaudit


def test_a_link_out_of_a_folder_is_followed_only_when_named(project):
    Path("books/linked.md").symlink_to("../../faulty.md")
    Path("books/up").symlink_to("../..")
    Path("books/same.md").symlink_to("own.md")
    run = project("check", "books", "--format", "json")
    assert (run.status, [problem["source"] for problem in run.json["problems"]]) == (
        3,
        ["books/own.md"],
    )
    assert "books/linked.md: a link that leads out" in run.err
    assert "passed over books/up: a link that leads out" in run.err
    run = project("check", "books", "books/linked.md", "--format", "json")
    assert (run.status, run.json["unread"]) == (1, [])


@pytest.mark.parametrize(
    "setting",
    [
        'baseline = "../known.json"',
        'baseline = "up/known.json"',
        'formulas = ["../own.toml"]',
        'formulas = ["up/own.toml"]',
        r'baseline = "a\u0000b"',
    ],
)
def test_a_configuration_names_nothing_outside(project, setting):
    Path("up").symlink_to("..")
    Path("../own.toml").write_text(OWN_FORMULA)
    Path("qbaudit.toml").write_text(setting)
    run = project("check", "books", "--update-baseline")
    assert (run.status, "lies outside" in run.err) == (2, True)
    assert not Path("../known.json").exists()


def test_a_configuration_below_may_name_a_file_of_the_working_directory(project):
    Path("books/settings.toml").write_text('baseline = "../known.json"')
    project("check", "books", "--config", "books/settings.toml", "--update-baseline")
    assert load_baseline(Path("known.json")) == ()


def test_a_configuration_that_is_a_link_out_is_read_only_when_named(project):
    Path("../team.toml").write_text("min-coverage = 10")
    Path("qbaudit.toml").symlink_to("../team.toml")
    assert "a link that leads out" in project("check", "books").err
    assert project("check", "books", "--config", "qbaudit.toml").status == 0


@pytest.mark.parametrize("source", ["../faulty.md", "../page.png"])
def test_a_banks_source_outside_is_neither_shown_nor_changed(project, source):
    Image.new("L", (100, 100)).save("../page.png")
    project("ingest", "../faulty.md", "--bank", "bank")
    file = Path("bank/faulty.yaml")
    file.write_text(file.read_text().replace("../faulty.md", source))
    accept(project, "bank")
    assert "has none at hand" in project("check", "bank", "--output", "a.pdf").err
    assert project("fix", "bank", "--baseline", "b.json", "--write").status == 0
    assert (Path("../faulty.md").read_text(), "= 391" in file.read_text()) == (FAULTY, True)


def test_a_baseline_cannot_aim_a_fix_outside(project):
    accept(project, "../faulty.md")
    assert json.loads(Path("b.json").read_text())["findings"][0]["source"] == "../faulty.md"
    run = project("fix", "books", "--baseline", "b.json", "--write")
    assert ("no accepted correction" in run.err, Path("../faulty.md").read_text()) == (True, FAULTY)


def test_a_pipe_in_a_bank_is_not_waited_on(project):
    project("ingest", "books", "--bank", "bank")
    os.mkfifo("bank/pipe.yaml")
    assert "pipe.yaml: not a regular file" in project("check", "bank").err
