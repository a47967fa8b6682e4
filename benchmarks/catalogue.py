"""What a catalogue of scans costs the main process, which no number of workers shortens.

    python benchmarks/catalogue.py SCAN.pdf [--titles 80 240]

Each title is a copy of the scan, whose pages are read once and then come from the cache. Their
problems are all found, checked and reported anew, and every one is a duplicate with a finding.
The peer is the scan's first audit, with an empty cache.
"""

from __future__ import annotations

import argparse
import os
import shutil
import tempfile
from pathlib import Path

import pypdfium2
from measuring import measure


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scan", type=Path)
    parser.add_argument("--titles", type=int, nargs="+", default=[80, 240])
    arguments = parser.parse_args()
    pages = len(pypdfium2.PdfDocument(arguments.scan))
    with tempfile.TemporaryDirectory() as scratch:
        scan = Path(shutil.copy(arguments.scan, Path(scratch, "scan.pdf")))
        cache, report = Path(scratch, "cache"), Path(scratch, "report.json")
        first = measure("check", scan, "--output", report, cache=cache)
        whole = (first.main_cpu + first.workers_cpu) / pages
        print(
            f"First audit: {whole:.2f} CPU seconds a page; a worker takes {first.worker_mb:.0f} MB"
        )
        print("   pages  main CPU ms a page  × peer  main MB")
        for count in arguments.titles:
            folder = Path(tempfile.mkdtemp(dir=scratch))
            for number in range(count):
                os.link(scan, folder / f"title-{number}.pdf")
            cost = measure("check", folder, "--output", report, cache=cache)
            each = cost.main_cpu / (count * pages)
            print(
                f"{count * pages:8}  {each * 1000:18.1f}  {each / whole:6.3f}  {cost.main_mb:7.0f}"
            )


if __name__ == "__main__":
    main()
