"""Typeset manual.md with Typst, and turn its pages into the image-only manual.scan.pdf.

.venv/bin/python examples/make_scan.py
"""

from __future__ import annotations

import re
import time
from pathlib import Path

import numpy as np
import pypdfium2
import typst
from PIL import Image, ImageFilter

HERE = Path(__file__).parent
DPI = 250
SKEW_DEGREES = (0.5, -0.4, 0.3)
PREAMBLE = """
#set document(date: none)
#set page(paper: "a5", margin: (x: 16mm, y: 18mm), numbering: "1")
#set text(font: "Libertinus Serif", size: 10.5pt)
#set par(spacing: 0.9em)
#show heading.where(level: 2): set block(above: 1.6em, below: 0.8em)
#show math.equation.where(block: true): it => align(left, pad(left: 8mm, y: 1mm, it))
"""
# The little LaTeX that the manual uses, and Typst's spelling of it. Inner groups go first.
LATEX_TO_TYPST = (
    (r"\\text\{ ([^}]*)\}", r' thick "\1"'),
    (r"\\text\{([^}]*)\}", r'"\1"'),
    (r"_\{([^}]*)\}", r'_"\1"'),
    (r"\\frac\{([^}]*)\}\{([^}]*)\}", r"frac(\1, \2)"),
    (r"\\([a-z]+)", r"\1"),
)


def typeset(markdown: str) -> bytes:
    """A PDF with a text layer."""
    source = PREAMBLE + "\n".join(map(_line_to_typst, markdown.splitlines()))
    return typst.compile(source.encode(), ignore_system_fonts=True)


def _line_to_typst(line: str) -> str:
    if line.startswith("$$"):
        for latex, replacement in LATEX_TO_TYPST:
            line = re.sub(latex, replacement, line)
        return f"$ {line.strip('$')} $"
    return re.sub("^#+", lambda hashes: "=" * len(hashes[0]), line).replace("**", "*")


def scan(pdf: bytes) -> list[Image.Image]:
    """Each page as an office scanner gives it: a little askew, soft, grainy and off-white."""
    grain = np.random.default_rng(0)
    sheets = []
    for index, page in enumerate(pypdfium2.PdfDocument(pdf)):
        sheet = page.render(scale=DPI / 72, grayscale=True).to_pil().convert("L")
        skew = SKEW_DEGREES[index % len(SKEW_DEGREES)]
        sheet = sheet.rotate(skew, Image.Resampling.BICUBIC, fillcolor=255)
        pixels = np.asarray(sheet.filter(ImageFilter.GaussianBlur(0.6))) * 0.88 + 18
        pixels += grain.normal(0, 2, pixels.shape)
        sheets.append(Image.fromarray(pixels.clip(0, 255).astype("uint8")))
    return sheets


def main() -> None:
    first, *rest = scan(typeset((HERE / "manual.md").read_text(encoding="utf-8")))
    undated = dict.fromkeys(("creationDate", "modDate"), time.gmtime(0))
    path = HERE / "manual.scan.pdf"
    first.save(path, save_all=True, append_images=rest, resolution=DPI, quality=40, **undated)


if __name__ == "__main__":
    main()
