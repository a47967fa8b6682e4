"""Speed and memory of reading pages, through the qbaudit command, beside its peers.

    python benchmarks/reading.py --scan SCAN.pdf --text-layer DIGITAL.pdf

Every figure is a ratio of two measurements from the same run. Run it on a quiet machine.
"""

from __future__ import annotations

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import pypdfium2

from ingest.scan import render_page

SHORT_SCAN, LONG_SCAN = 30, 300  # pages
GIGABYTE = 1024**3
BARE_EXTRACTION = """
import sys, pdfplumber
with pdfplumber.open(sys.argv[1]) as pdf:
    for page in pdf.pages:
        page.chars
        page.close()
"""


@dataclass(frozen=True)
class Cost:
    wall: float
    cpu: float  # of the process and all its children
    peak: int  # bytes, in the largest of those processes

    def __str__(self) -> str:
        return f"{self.wall:.2f} s ({self.cpu:.2f} s CPU)"


@dataclass(frozen=True)
class Figure:
    name: str
    value: float
    detail: str
    most: float | None = None
    least: float | None = None

    @property
    def holds(self) -> bool:
        too_high = self.most is not None and self.value > self.most
        return not too_high and (self.least is None or self.value >= self.least)

    def __str__(self) -> str:
        target = f" (at most {self.most:g})" if self.most else ""
        target += f" (at least {self.least:g})" if self.least else ""
        verdict = "     " if not target else "ok   " if self.holds else "SHORT"
        return f"{verdict} {self.name}: {self.value:.2f}{target}; {self.detail}"


@dataclass(frozen=True)
class Bench:
    scratch: Path
    repeats: int

    def measure(self, command: Sequence[str | Path], cores: int, **variables: str) -> Cost:
        """One run of a command, held to that many cores where the system allows it."""
        pin: Callable[[], None] | None = None
        if hasattr(os, "sched_setaffinity"):
            allowed = sorted(os.sched_getaffinity(0))[:cores]
            pin = lambda: os.sched_setaffinity(0, allowed)  # noqa: E731
        with tempfile.TemporaryFile() as errors:
            start = time.perf_counter()
            process = subprocess.Popen(
                command,
                stdout=subprocess.DEVNULL,
                stderr=errors,
                env=os.environ | variables,
                preexec_fn=pin,
            )
            _, status, usage = os.wait4(process.pid, 0)
            wall = time.perf_counter() - start
            process.returncode = os.waitstatus_to_exitcode(status)
            errors.seek(0)
            complaint = errors.read().decode(errors="replace").strip()
        # Status 1 is qbaudit's for findings; from anything else it is a failure.
        if process.returncode not in ((0, 1, 3) if "qbaudit" in command else (0,)):
            sys.exit(f"{command[0]} ended with status {process.returncode}: {complaint[-500:]}")
        peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
        return Cost(wall, usage.ru_utime + usage.ru_stime, peak)

    def qbaudit(self, verb: str, document: Path, jobs: int, cache: Path | None = None) -> Cost:
        """With an empty cache, unless one is given."""
        command = [sys.executable, "-m", "qbaudit", verb, document, "--jobs", str(jobs), "--quiet"]
        folder = cache or tempfile.mkdtemp(dir=self.scratch)
        return self.measure(command, jobs, QBAUDIT_CACHE_DIR=str(folder))

    def best(self, run: Callable[[], Cost]) -> Cost:
        return min((run() for _ in range(self.repeats)), key=lambda cost: cost.wall)


def ratio(name: str, ours: Cost, peer: Cost, **target: float) -> Figure:
    return Figure(name, ours.wall / peer.wall, f"{ours} against {peer}", **target)


def tesseract_alone(bench: Bench, scan: Path) -> Cost:
    """One process over all the pages, which are decoded for it beforehand and off the clock."""
    pages = []
    for number, page in enumerate(pypdfium2.PdfDocument(scan)):
        image, dpi = render_page(page)
        pages.append(bench.scratch / f"page-{number}.pgm")
        image.save(pages[-1])
    listing = bench.scratch / "pages.txt"
    listing.write_text("\n".join(map(str, pages)), encoding="utf-8")
    command = ["tesseract", listing, "-", "--dpi", str(round(dpi))]
    return bench.best(lambda: bench.measure(command, 1, OMP_THREAD_LIMIT="1"))


def scan_speed(bench: Bench, scan: Path) -> Iterator[Figure]:
    one = bench.best(lambda: bench.qbaudit("check", scan, 1))
    if shutil.which("tesseract"):
        yield ratio(
            "audit of a scan / Tesseract alone", one, tesseract_alone(bench, scan), most=1.5
        )
    else:
        print("      Tesseract is not installed, so there is no peer for the scan")
    if (os.cpu_count() or 1) >= 2:
        two = bench.best(lambda: bench.qbaudit("check", scan, 2))
        yield ratio("one core / two cores", one, two, least=1.7)
    cache = bench.scratch / "cache"
    bench.qbaudit("check", scan, os.cpu_count() or 1, cache)
    again = bench.best(lambda: bench.qbaudit("check", scan, 1, cache))
    yield ratio("second run / first run", again, one, most=0.1)


def text_layer_speed(bench: Bench, document: Path) -> Iterator[Figure]:
    bare = bench.best(lambda: bench.measure([sys.executable, "-c", BARE_EXTRACTION, document], 1))
    audit = bench.best(lambda: bench.qbaudit("check", document, 1))
    yield ratio(f"audit of {document.name} / pdfplumber's characters", audit, bare, most=4)
    reading = bench.best(lambda: bench.qbaudit("read", document, 1))
    yield ratio(f"transcript of {document.name} / pdfplumber's characters", reading, bare)


def repeated(scan: Path, pages: int, folder: Path) -> Path:
    """The scan's pages, over and over. Each copy has its own images, as a real book would."""
    book = pypdfium2.PdfDocument.new()
    while len(book) < pages:
        source = pypdfium2.PdfDocument(scan)
        book.import_pages(source, list(range(min(len(source), pages - len(book)))))
    path = folder / f"{pages}-pages.pdf"
    book.save(path)
    return path


def scan_memory(bench: Bench, scan: Path) -> Iterator[Figure]:
    short, long = (
        bench.qbaudit("check", repeated(scan, pages, bench.scratch), 2).peak
        for pages in (SHORT_SCAN, LONG_SCAN)
    )
    sizes = f"{long / 2**20:.0f} MB against {short / 2**20:.0f} MB"
    yield Figure(f"GB in the largest process, {LONG_SCAN} pages", long / GIGABYTE, sizes, most=1)
    yield Figure(f"peak memory, {LONG_SCAN} pages / {SHORT_SCAN}", long / short, sizes, most=1.2)


def figures(bench: Bench, arguments: argparse.Namespace) -> Iterator[Figure]:
    for document in arguments.text_layer:
        yield from text_layer_speed(bench, document)
    if arguments.scan:
        yield from scan_speed(bench, arguments.scan)
        if not arguments.no_memory:
            yield from scan_memory(bench, arguments.scan)


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--scan", type=Path, help="an image-only PDF of about 30 pages")
    parser.add_argument("--text-layer", type=Path, nargs="+", default=[], help="PDFs with text")
    parser.add_argument("--repeats", type=int, default=1, help="take the best of this many runs")
    parser.add_argument("--no-memory", action="store_true", help="skip the 300-page run")
    arguments = parser.parse_args()
    if not arguments.scan and not arguments.text_layer:
        parser.error("give --scan, --text-layer or both")
    for path in filter(None, [arguments.scan, *arguments.text_layer]):
        if not path.is_file():
            parser.error(f"{path}: no such file")
    all_hold = True
    with tempfile.TemporaryDirectory() as folder:
        for figure in figures(Bench(Path(folder), max(1, arguments.repeats)), arguments):
            print(figure, flush=True)
            all_hold &= figure.holds
    return 0 if all_hold else 1


if __name__ == "__main__":
    sys.exit(main())
