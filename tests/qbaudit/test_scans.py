"""From pages to findings, on the example manual."""

import io
import os
import shutil
import signal
import sys
from pathlib import Path

import pytest
from PIL import Image
from pypdf import PdfReader, PdfWriter

from checkers import engine
from examples.make_scan import DPI, scan, typeset
from ingest import page_tasks, pool, reader
from qbaudit import console
from tests.qbaudit.conftest import EXAMPLES, manual
from tests.qbaudit.test_fix import accept

SOURCE, SCAN = EXAMPLES / "manual.md", EXAMPLES / "manual.scan.pdf"
# 60 × 15000 / (2π × 300) = 477.46; 313939 / 50000 = 6.279; 10 mm = 0.01 m.
ERRATA = [("4.2", "747.5", "477.5"), ("4.3", "5.62", "6.28"), ("4.4", "0.1", "0.01")]
VERDICTS = ["verified", "discrepancy", "discrepancy", "discrepancy", "consistent", "unchecked"]


@pytest.fixture(scope="module")
def typeset_pdf(tmp_path_factory):
    path = tmp_path_factory.mktemp("typeset") / "manual.pdf"
    path.write_bytes(typeset(SOURCE.read_text(encoding="utf-8")))
    return path


def errata(run):
    assert {severity for (severity,) in run.found("severity")} == {"error"}
    return [
        (p, a.split()[0], b.split()[0]) for p, a, b in run.found("problem", "printed", "expected")
    ]


@pytest.mark.parametrize("form", ["source", "typeset", "scan"])
def test_each_form_of_the_manual_gives_its_three_errata(qbaudit, typeset_pdf, form):
    path = {"source": SOURCE, "typeset": typeset_pdf, "scan": SCAN}[form]
    run = qbaudit("check", path, "--format", "json")
    assert (run.status, run.err, errata(run)) == (1, "", ERRATA)
    assert [problem["verdict"] for problem in run.json["problems"]] == VERDICTS
    strut = run.json["problems"][2]
    assert (strut["key"], strut["options"]["B"], strut["recomputed"]["agrees"]) == (
        "B",
        "5.62",
        False,
    )
    assert strut["recomputed"]["value"] == pytest.approx(6.2788, abs=1e-3)
    assert run.found("page") == ([(None,)] * 3 if form == "source" else [(1,), (2,), (2,)])


def test_a_bank_gives_the_findings_of_its_scan_without_the_scan(qbaudit):
    shutil.copy(SCAN, "book.pdf")
    direct = qbaudit("check", "book.pdf", "--format", "json")
    assert qbaudit("ingest", "book.pdf", "--bank", "bank").status == 0
    Path("book.pdf").unlink()
    fields = ("id", "severity", "message", "page", "box")
    assert qbaudit("check", "bank", "--format", "json").found(*fields) == direct.found(*fields)


def test_a_second_run_neither_reads_nor_checks_again(qbaudit, monkeypatch):
    first = qbaudit("check", SCAN, "--format", "json")
    monkeypatch.setattr(pool, "_start_process", None)
    monkeypatch.setattr(engine, "check_problems", None)
    assert qbaudit("check", SCAN, "--format", "json") == first
    assert qbaudit("check", SCAN, "--no-cache").status == 2


def test_a_change_of_settings_is_not_answered_from_the_cache(qbaudit):
    Path("near.pdf").write_bytes(typeset(manual((17, 23, 419))))  # 7 % above 391
    assert qbaudit("check", "near.pdf").status == 1
    Path("qbaudit.toml").write_text("tolerance = 0.1")
    assert qbaudit("check", "near.pdf").status == 0


def test_the_reports_show_the_page(qbaudit):
    qbaudit("check", SCAN, "--output", "a.html", "--output", "a.pdf")
    assert Path("a.html").read_text(encoding="utf-8").count('<figure class="crop"') == 3
    kinds = [[a["/Subtype"] for a in p.annotations or ()] for p in PdfReader("a.pdf").pages]
    assert [page.count("/Highlight") for page in kinds] == [1, 2, 0]


def test_a_tiff_of_several_pages_and_a_choice_of_them(qbaudit, typeset_pdf):
    first, *rest = scan(typeset_pdf.read_bytes())
    first.save("book.tif", save_all=True, append_images=rest, dpi=(DPI, DPI))
    run = qbaudit("read", "book.tif", "--pages", "3-", "--draw", "drawn")
    assert (run.status, run.out.count("<!-- page")) == (0, 1)
    assert run.out.startswith("<!-- page 3 -->")
    assert "353.2" in run.out
    with Image.open("drawn/book-3.png") as drawn:
        assert any(red != blue for _, (red, _, blue) in drawn.getcolors(2**24))
    assert "its last is 3" in qbaudit("read", "book.tif", "--pages", "4").err


def test_each_page_gets_the_reader_that_it_needs(qbaudit, typeset_pdf):
    mixed = PdfWriter()
    mixed.append(typeset_pdf, pages=(0, 2))
    mixed.append(SCAN, pages=(2, 3))
    mixed.write("mixed.pdf")
    report = qbaudit("check", "mixed.pdf", "--format", "json").json
    assert [problem["verdict"] for problem in report["problems"]] == VERDICTS
    assert report["summary"]["readers"][:2] == ["text-layer", "rapidocr"]


def test_ingesting_some_pages_keeps_the_problems_of_the_others(qbaudit, typeset_pdf):
    qbaudit("ingest", typeset_pdf, "--bank", "bank")
    assert qbaudit("ingest", typeset_pdf, "--bank", "bank", "--pages", "3").status == 0
    run = qbaudit("check", "bank", "--format", "json")
    assert (errata(run), run.json["unread"]) == (ERRATA, [])


def die_on_page_two(task):
    if task.number == 2:
        os.kill(os.getpid(), signal.SIGKILL)
    return page_tasks.read_page(task)


def test_a_page_that_kills_its_worker_is_reported_and_the_rest_go_on(
    qbaudit, typeset_pdf, monkeypatch
):
    monkeypatch.setattr(reader, "read_page", die_on_page_two)
    run = qbaudit("check", typeset_pdf, "--pages", "2-3", "--no-cache", "--format", "json")
    assert [problem["label"] for problem in run.json["problems"]] == ["4.5", "4.6"]
    assert run.status == 3
    assert run.err.startswith(f"qbaudit: {typeset_pdf}, page 2: its worker was ended by a signal")


def test_a_terminal_gets_a_progress_bar_and_the_report_stays_clean(
    qbaudit, typeset_pdf, monkeypatch
):
    class Terminal(io.StringIO):
        def isatty(self):
            return True

    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(console, "QUIET_SECONDS", 0)
    monkeypatch.setattr(sys, "stderr", Terminal())
    run = qbaudit(
        "check", typeset_pdf, "--format", "json", "--format", "html", "--output", "a.html"
    )
    assert len(run.json["problems"]) == 6
    assert "Reading pages" in sys.stderr.getvalue()
    assert "Cropping pages" in sys.stderr.getvalue()


def test_a_page_that_takes_too_long(qbaudit):
    run = qbaudit("read", SCAN, "--no-cache", "--page-timeout", "0.01")
    assert (run.status, run.out) == (2, "")
    assert run.err.endswith("no page could be read: timed out after 0.01 s\n")


@pytest.mark.skipif(not shutil.which("tesseract"), reason="Tesseract is not installed")
def test_the_other_engine(qbaudit):
    report = qbaudit("check", SCAN, "--pages", "3", "--ocr", "tesseract", "--format", "json").json
    assert [problem["label"] for problem in report["problems"]] == ["4.5", "4.6"]
    assert report["summary"]["readers"][0] == "tesseract"


def test_what_follows_from_a_fix_in_a_scanned_bank_is_an_error_too(qbaudit):
    qbaudit("ingest", SCAN, "--bank", "bank")
    accept(qbaudit, "bank")
    qbaudit("fix", "bank", "--baseline", "b.json", "--write")
    found = qbaudit("check", "bank", "--format", "json").found("problem", "printed", "severity")
    assert ("4.2", "747.5", "error") in found  # the next line still has the old torque
