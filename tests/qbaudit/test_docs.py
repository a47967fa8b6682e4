"""The documentation's examples run, and its reference is complete."""

import argparse
import doctest
import re
import shlex
from pathlib import Path

import yaml

from qbaudit.cli import build_parser
from qbaudit.config import load_config
from tests.qbaudit.conftest import ROOT
from tests.qbaudit.test_solve import OWN_FORMULA


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def blocks(name, language):
    return re.findall(rf"```{language}\n(.*?)```", page(name), re.DOTALL)


def test_the_python_examples(monkeypatch):
    monkeypatch.chdir(ROOT)
    source = "\n".join(blocks("python-api.md", "pycon"))
    examples = doctest.DocTestParser().get_doctest(source, {}, "python-api.md", None, 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
    assert (failed, attempted > 0) == (0, True)


def test_every_command_and_option_is_documented():
    (commands,) = (a for a in build_parser()._actions if isinstance(a, argparse._SubParsersAction))
    reference = page("commands.md")
    for name, command in commands.choices.items():
        assert f"qbaudit {name}" in reference
        for option in set(command._option_string_actions) - {"-h", "--help"}:
            assert f"`{option}" in reference


def test_the_configuration_example_loads(tmp_path):
    (tmp_path / "qbaudit.toml").write_text(blocks("ci.md", "toml")[0])
    (tmp_path / "formulas.toml").write_text(OWN_FORMULA)
    assert load_config(tmp_path / "qbaudit.toml").min_coverage == 60


def test_the_hook_and_the_workflow_run_as_written(qbaudit):
    qbaudit("ingest", "faulty.md", "--bank", "bank")
    (hook,) = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text())
    staged = [str(path) for path in Path().rglob("*") if re.search(hook["files"], str(path))]
    staged = [path for path in staged if not re.search(hook["exclude"], path)]
    assert staged == ["bank/faulty.yaml"]
    assert qbaudit(*shlex.split(hook["entry"])[1:], *staged).status == 1

    workflow = yaml.safe_load((ROOT / "examples/github-workflow.yml").read_text())
    (command,) = (
        step["run"]
        for step in workflow["jobs"]["audit"]["steps"]
        if step.get("run", "").startswith("qbaudit")
    )
    run = qbaudit(*shlex.split(command)[1:])
    assert (run.status, "::error file=bank/faulty.yaml,line=" in run.out) == (1, True)
    assert Path("qbaudit.sarif").exists()
    assert Path("qbaudit.html").exists()
