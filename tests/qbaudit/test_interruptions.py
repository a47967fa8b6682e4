"""A kill, a full disk or a second run, met by a whole command, leaves each file old or new."""

import contextlib
import errno
import itertools
import os
import resource
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from bank.source import Line
from ingest.cache import Cache
from qbaudit.cli import main
from qbaudit.commands import fix
from qbaudit.saving import save
from tests.qbaudit.conftest import FAULTY, ROOT, manual
from tests.qbaudit.test_fix import accept

MENDED = manual((17, 23, 391))
FIX = ("--baseline", "b.json", "--write")
CAPTURED = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
# Each step by which a file comes to be on disk.
STEPS = ("fsync", "replace", "chmod", "unlink")

pytestmark = [
    pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork"),
    pytest.mark.filterwarnings("ignore:.*use of fork:DeprecationWarning"),
]


def in_a_child(work):
    """Its exit status, or minus the signal that ended it."""
    if (child := os.fork()) == 0:
        try:
            os._exit(work() or 0)
        finally:
            os._exit(70)
    return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])


def killed_at(step, work):
    def doomed():
        steps = itertools.count()

        def fatal(function):
            def call(*arguments, **options):
                if next(steps) == step:
                    os.kill(os.getpid(), signal.SIGKILL)
                return function(*arguments, **options)

            return call

        for name in STEPS:
            setattr(os, name, fatal(getattr(os, name)))
        return work()

    return in_a_child(doomed) == -signal.SIGKILL


def with_room_for(size, work):
    """The system itself cuts the write short, as a full disk does."""

    def cramped():
        resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))
        return work()

    return in_a_child(cramped)


@pytest.mark.parametrize("target", ["faulty.md", "bank/faulty.yaml"])
def test_a_fix_killed_at_each_step(qbaudit, target):
    qbaudit("ingest", "faulty.md", "--bank", "bank")
    accept(qbaudit, "faulty.md")
    old = Path(target).read_text()
    new, seen = old.replace("= 319", "= 391"), set()
    given = Path(target).parts[0]
    for step in itertools.count():
        Path(target).write_text(old)
        if not killed_at(step, lambda: main(["fix", given, *FIX])):
            break
        seen.add(Path(target).read_text())
        assert qbaudit("fix", given, *FIX).status == 0
        assert Path(target).read_text() == new
    assert seen == {old, new}


def test_a_first_ingest_killed_at_each_step_is_finished_by_the_next(qbaudit):
    command = ["ingest", "faulty.md", "sound.md", "--bank", "bank"]
    qbaudit(*command)
    whole = qbaudit("check", "bank", "--format", "json")
    for step in itertools.count():
        shutil.rmtree("bank")
        if not killed_at(step, lambda: main(command)):
            break
        assert qbaudit(*command).status == 0
        assert qbaudit("check", "bank", "--format", "json") == whole
        assert not list(Path("bank").rglob("*.part"))
    assert (step > len(STEPS), Path("faulty.md").read_text()) == (True, FAULTY)


@pytest.mark.parametrize(
    "command",
    [
        ["fix", "faulty.md", *FIX],
        ["fix", "bank", *FIX],
        ["ingest", "faulty.md", "sound.md", "--bank", "bank"],
        ["check", "faulty.md", "--baseline", "b.json", "--update-baseline"],
        ["check", "faulty.md", "--output", "report.json"],
    ],
    ids=["source", "bank", "ingest", "baseline", "report"],
)
def test_a_full_disk_changes_nothing(qbaudit, command):
    def snapshot():
        return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}

    qbaudit("ingest", "faulty.md", "--bank", "bank")
    qbaudit("check", "sound.md", "--output", "report.json")
    accept(qbaudit, "faulty.md")
    before = snapshot()
    assert with_room_for(40, lambda: main(command)) == 2
    assert snapshot() == before


def test_a_full_disk_is_named(qbaudit, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    accept(qbaudit, "faulty.md")
    monkeypatch.setattr(os, "fsync", full)
    assert "faulty.md: cannot be written: no space left" in qbaudit("fix", "faulty.md", *FIX).err


def test_the_cache_killed_at_each_step_or_out_of_room(tmp_path):
    cache, old, new = Cache(tmp_path), Line("old"), Line(os.urandom(500).hex())
    cache.save(old, "key")
    assert with_room_for(40, lambda: cache.save(new, "key")) == 0
    assert (cache.load(Line, "key"), list(tmp_path.rglob("*.part"))) == (old, [])
    seen = set()
    for step in itertools.count():
        if not killed_at(step, lambda: cache.save(new, "key")):
            break
        seen.add(cache.load(Line, "key"))
    assert seen == {old, new}


def test_fixes_and_an_ingest_at_once(qbaudit):
    qbaudit("ingest", "faulty.md", "--bank", "bank")
    accept(qbaudit, "faulty.md")
    commands = [["fix", "bank", *FIX], ["fix", "faulty.md", *FIX]]
    commands += [["ingest", "faulty.md", "sound.md", "--bank", "bank"]]
    environment = {**os.environ, "PYTHONPATH": str(ROOT)}
    runs = [
        subprocess.Popen(
            [sys.executable, "-m", "qbaudit", *command], env=environment, stderr=subprocess.PIPE
        )
        for command in commands
    ]
    for run in runs:
        _, complaint = run.communicate()
        assert run.returncode == 0 or b"run again" in complaint or b"not corrected" in complaint
    assert Path("faulty.md").read_text() == MENDED
    assert qbaudit(*commands[-1]).status == 0
    report = qbaudit("check", "bank", "--format", "json").json
    assert (len(report["problems"]), report["findings"], report["unread"]) == (2, [], [])


def test_two_fixes_of_one_text_at_once_drop_no_correction(qbaudit, monkeypatch):
    """The first waits inside its write for as long as the second needs to overtake it."""
    Path("two.md").write_text(manual((17, 23, 319), (12, 31, 327)))
    for index, name in enumerate(("first.json", "second.json")):
        accept(qbaudit, "two.md", only=slice(index, index + 1))
        Path("b.json").rename(name)
    second = [sys.executable, "-m", "qbaudit", "fix", "two.md", "--baseline", "second.json"]
    runs = []

    def overtaken(path, content):
        environment = {**os.environ, "PYTHONPATH": str(ROOT)}
        runs.append(subprocess.Popen([*second, "--write"], env=environment, **CAPTURED))
        runs[0].stdout.readline()  # its diff, which comes just before its write
        with contextlib.suppress(subprocess.TimeoutExpired):
            runs[0].wait(1)
        save(path, content)

    monkeypatch.setattr(fix, "save", overtaken)
    assert qbaudit("fix", "two.md", "--baseline", "first.json", "--write").status == 0
    assert (b"run again" in runs[0].communicate()[1], runs[0].returncode) == (True, 2)
    assert Path("two.md").read_text() == manual((17, 23, 391), (12, 31, 327))
