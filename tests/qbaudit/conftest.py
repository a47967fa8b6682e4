import json
import math
from dataclasses import dataclass
from pathlib import Path

import pytest

from qbaudit import console
from qbaudit.cli import main

ROOT = Path(__file__).parents[2]
EXAMPLES = ROOT / "examples"


def manual(*products):
    """A problem for each (count, mass, printed product)."""
    return "".join(
        f"## Problem {number}\n\n"
        f"A pallet holds {count} crates of {mass} kg each. Find the load on it.\n\n"
        f"**Solution**\n\n$$M = {count} \\times {mass} = {printed} \\text{{ kg}}$$\n\n"
        for number, (count, mass, printed) in enumerate(products, 1)
    )


SOUND = manual((12, 31, 372))
FAULTY = manual((17, 23, 319))  # 17 × 23 = 391


@dataclass
class Run:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    def found(self, *fields):
        return [tuple(finding[name] for name in fields) for finding in self.json["findings"]]


@pytest.fixture
def qbaudit(tmp_path, monkeypatch, capsys):
    """Runs the command in this process, in a folder that holds sound.md and faulty.md."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(console, "LOG_EVERY_SECONDS", math.inf)  # however slow the machine
    Path("sound.md").write_text(SOUND)
    Path("faulty.md").write_text(FAULTY)

    def run(*arguments):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as exit:
            status = exit.code
        return Run(status, *capsys.readouterr())

    return run
