"""Times `qbaudit check` on generated banks of different worked problems.

    python benchmarks/checking.py [--sizes 1000 10000] [--jobs N] [--form text|bank]

The problems are in one Markdown file, or in a bank with 1,000 to a file.
Every 25th problem has a planted misprint, and the run fails unless exactly those are reported.
The peer is SymPy parsing and evaluating one line of the same working, which is less than a check.
"""

from __future__ import annotations

import argparse
import json
import math
import os
import random
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from measuring import Cost, measure

MISPRINT_EVERY = 25
PEER_SAMPLE = 300
PROBLEMS_PER_TITLE = 1000
PLACES = "mill hoist press lathe crane pump winch kiln dredger conveyor turbine mixer".split()
MATERIALS = "steel brass bronze aluminium titanium copper nickel iron".split()


@dataclass(frozen=True)
class Worked:
    statement: str
    lines: tuple[str, ...]  # the last has a place for the answer
    answer: float
    unit: str
    plain: str  # its last line, as SymPy reads it


def tie(rng: random.Random, what: str) -> Worked:
    d, load = rng.randint(12, 90), rng.randint(101, 999) / 10
    area = round(math.pi / 4 * d * d, 1)
    return Worked(
        f"A {what} rod of diameter {d} mm carries a tensile load of {load} kN. Find the stress.",
        (
            f"Given: $d = {d}$ mm, $P = {load}$ kN.",
            rf"$$A = \frac{{\pi}}{{4}} d^2 = \frac{{\pi}}{{4}} ({d})^2 = {area}\ \text{{mm}}^2$$",
            rf"$$\sigma = \frac{{P}}{{A}} = \frac{{{load} \times 10^3}}{{{area}}}"
            rf" = @\ \text{{MPa}}$$",
        ),
        load * 1e3 / area,
        "MPa",
        f"{load}*10**3/{area}",
    )


def shaft(rng: random.Random, what: str) -> Worked:
    power, speed = rng.randint(11, 999) / 10, rng.randint(120, 2900)
    omega = round(math.tau * speed / 60, 2)
    return Worked(
        f"A {what} shaft transmits {power} kW at {speed} rpm. Find the torque.",
        (
            f"P = {power} kW = {power * 1000:.0f} W and N = {speed} rpm.",
            f"ω = 2πN/60 = 2π × {speed}/60 = {omega} rad/s",
            f"T = P/ω = {power * 1000:.0f}/{omega} = @ N·m",
        ),
        power * 1000 / omega,
        "N·m",
        f"{power * 1000:.0f}/{omega}",
    )


def block(rng: random.Random, what: str) -> Worked:
    mass, height = rng.randint(11, 999) / 10, rng.randint(11, 400) / 10
    energy = round(mass * 9.81 * height, 1)
    return Worked(
        f"A {what} block of mass {mass} kg falls {height} m from rest. How fast does it land?",
        (
            rf"$$E = mgh = ({mass}\,\text{{kg}})(9.81\,\text{{m/s}}^2)({height}\,\text{{m}})"
            rf" = {energy}\,\text{{J}}$$",
            "All of it becomes kinetic energy, so",
            rf"$${energy} = \frac{{1}}{{2}} \times {mass} \times v^2$$",
            r"$$v = @\ \text{m/s}$$",
        ),
        math.sqrt(2 * energy / mass),
        "m/s",
        f"sqrt(2*{energy}/{mass})",
    )


KINDS: tuple[Callable[[random.Random, str], Worked], ...] = (tie, shaft, block)


def generate(count: int) -> list[Worked]:
    rng = random.Random(1)
    problems: dict[str, Worked] = {}
    while len(problems) < count:
        worked = rng.choice(KINDS)(rng, f"{rng.choice(MATERIALS)} {rng.choice(PLACES)}")
        problems.setdefault(worked.statement, worked)
    return list(problems.values())


def to_markdown(number: int, worked: Worked) -> str:
    printed = worked.answer * (0.7 if number % MISPRINT_EVERY == 0 else 1)
    working = "\n\n".join(worked.lines).replace("@", f"{printed:.2f}")
    answer = f"Answer: {worked.answer:.2f} {worked.unit}"
    return f"## Problem {number}\n\n{worked.statement}\n\n**Solution**\n\n{working}\n\n{answer}\n\n"


def time_peer(problems: list[Worked]) -> float:
    """CPU seconds for one problem."""
    from sympy import sympify  # on this script's own strings, never on a user's

    sample = problems[:PEER_SAMPLE]
    sympify("sqrt(2)").evalf()
    start = time.process_time()
    for worked in sample:
        sympify(worked.plain).evalf()
    return (time.process_time() - start) / len(sample)


def write_problems(problems: list[Worked], form: str, folder: Path) -> Path:
    texts = [to_markdown(number, worked) for number, worked in enumerate(problems, 1)]
    per_file = len(texts) if form == "text" else PROBLEMS_PER_TITLE
    titles, bank = folder / "titles", folder / "bank"
    titles.mkdir()
    for start in range(0, len(texts), per_file):
        (titles / f"{start}.md").write_text("".join(texts[start : start + per_file]), "utf-8")
    if form == "text":
        return titles
    measure("ingest", titles, "--bank", bank, cache=folder / "cache")
    return bank


def time_check(problems: list[Worked], form: str, jobs: str) -> tuple[Cost, set[int]]:
    """What the check costs, and the problems that it finds an error in."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        path, report = write_problems(problems, form, folder), folder / "report.json"
        cost = measure("check", path, "--output", report, "--jobs", jobs, cache=folder / "cache")
        findings = json.loads(report.read_text(encoding="utf-8"))["findings"]
    return cost, {int(f["problem"]) for f in findings if f["severity"] == "error"}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sizes", type=int, nargs="+", default=[1000, 10000])
    parser.add_argument("--jobs", default=str(os.cpu_count()))
    parser.add_argument("--form", choices=("text", "bank"), default="text")
    arguments = parser.parse_args()
    wrong = 0
    print("problems  seconds  CPU ms each  × peer  main MB  worker MB  missed  false")
    for size in arguments.sizes:
        problems = generate(size)
        cost, flagged = time_check(problems, arguments.form, arguments.jobs)
        planted = set(range(MISPRINT_EVERY, size + 1, MISPRINT_EVERY))
        each = (cost.main_cpu + cost.workers_cpu) / size
        missed, false = len(planted - flagged), len(flagged - planted)
        print(
            f"{size:8}  {cost.seconds:7.1f}  {each * 1000:11.2f}  {each / time_peer(problems):6.1f}"
            f"  {cost.main_mb:7.0f}  {cost.worker_mb:9.0f}  {missed:6}  {false:5}"
        )
        wrong += missed + false
    return int(wrong > 0)


if __name__ == "__main__":
    sys.exit(main())
