"""A team's settings, from qbaudit.toml or the [tool.qbaudit] table of pyproject.toml."""

from __future__ import annotations

import difflib
import tomllib
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from bank.confinement import lies_within
from bank.decoding import read_decoded, split_lines
from bank.errors import InputError
from bank.findings import Finding, ProblemResult, Severity
from checkers.core.tools import check_formula_files
from checkers.settings import Settings

VERSION = 1
FILE_NAMES = ("qbaudit.toml", "pyproject.toml")
KEYS = ("version", "fail-on", "min-coverage", "baseline", "tolerance", "formulas", "rules")
ON, OFF = "on", "off"
FAIL_ON = (Severity.ERROR.value, Severity.WARNING.value)


@dataclass(frozen=True, slots=True)
class Config:
    fail_on: Severity = Severity.ERROR
    min_coverage: float = 0.0
    baseline: Path | None = None
    settings: Settings = field(default_factory=Settings)
    levels: Mapping[str, str] = field(default_factory=dict)  # rule: "off" or a severity

    def apply(self, result: ProblemResult) -> ProblemResult:
        """The result without the rules that are off, and with the chosen severities."""
        if not self.levels:
            return result
        kept = (f for f in result.findings if self.levels.get(f.rule) != OFF)
        return replace(result, findings=tuple(map(self._graded, kept)))

    def _graded(self, finding: Finding) -> Finding:
        from checkers.certainty import is_uncertain

        severity = Severity(self.levels.get(finding.rule, finding.severity))
        if severity is Severity.ERROR and is_uncertain(finding):
            severity = Severity.WARNING  # no setting makes an error of what may be a misreading
        return replace(finding, severity=severity)


def load_config(path: Path | None = None) -> Config:
    """From ``path``, or else the nearest file in or above the working directory."""
    if path is not None:
        table = _read_table(path)
        if table is None:
            raise InputError(str(path), "it has no [tool.qbaudit] table")
        return _Table(path, table).to_config()
    for folder in (Path.cwd(), *Path.cwd().parents):
        for name in FILE_NAMES:
            found = Path(name) if folder == Path.cwd() else folder / name
            if found.is_symlink() and not lies_within(found, [folder]):
                if name == FILE_NAMES[0]:
                    cause = "a link that leads out of its folder; use --config to have it read"
                    raise InputError(str(found), cause)
            elif _concerns_us(found) and (table := _read_table(found)) is not None:
                return _Table(found, table).to_config()
    return Config()


def _concerns_us(path: Path) -> bool:
    """Another project's pyproject.toml is not ours to find fault with."""
    try:
        return path.is_file() and (
            path.name == FILE_NAMES[0] or b"qbaudit" in path.read_bytes().replace(b"\0", b"")
        )
    except OSError:
        return False


def _read_table(path: Path) -> Mapping[str, Any] | None:
    text = read_decoded(path, str(path)).text
    try:
        content = tomllib.loads("\n".join(split_lines(text)))
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise InputError(str(path), f"not valid TOML: {error}") from error
    tools = content.get("tool")
    if isinstance(tools, dict) and isinstance(table := tools.get("qbaudit"), dict):
        return table
    return None if path.name == "pyproject.toml" else content


def suggestion(wrong: str, known: Collection[str]) -> str:
    """The end of a sentence that refuses a name."""
    close = difflib.get_close_matches(wrong.lower().replace("_", "-"), known, n=1)
    return f'did you mean "{close[0]}"?' if close else f"choose from {', '.join(known)}"


@dataclass(frozen=True, slots=True)
class _Table:
    path: Path
    values: Mapping[str, Any]

    def to_config(self) -> Config:
        version = self._get("version", VERSION, "a whole number from 1", _is_version)
        if version > VERSION:
            raise self._refuse(f"it is of version {version}; this qbaudit reads up to {VERSION}")
        for key in self.values:
            if key not in KEYS:
                raise self._refuse(f'unknown key "{key}"; {suggestion(key, KEYS)}')
        baseline = self._get("baseline", "", "a path", lambda value: isinstance(value, str))
        tolerance = self._get("tolerance", 0, "a fraction from 0 to 0.5", _is_between(0, 0.5))
        return Config(
            Severity(self._get("fail-on", "error", '"error" or "warning"', FAIL_ON.__contains__)),
            self._get("min-coverage", 0, "a per cent from 0 to 100", _is_between(0, 100)),
            self._path("baseline", baseline) if baseline else None,
            Settings(tolerance=float(tolerance), formula_files=self._formula_files()),
            self._levels(),
        )

    def _formula_files(self) -> tuple[Path, ...]:
        names = self._get("formulas", [], "a list of paths", _is_list_of_text)
        files = tuple(self._path("formulas", name) for name in names)
        for name, file in zip(names, files, strict=True):
            if not file.is_file():
                raise self._refuse(f'"formulas" names "{name}", which is not a file')
        check_formula_files(files)
        return files

    def _path(self, key: str, name: str) -> Path:
        """A configuration comes with a repository, so it may not reach beyond that."""
        path = self.path.parent / name
        if not lies_within(path, [self.path.parent, Path()]):
            place = "outside this file's folder and the working directory"
            raise self._refuse(f'"{key}" names "{name}", which lies {place}')
        return path

    def _levels(self) -> dict[str, str]:
        rules = self._get("rules", {}, "a table", lambda value: isinstance(value, dict))
        if not rules:
            return {}
        from checkers.registry import all_rules

        names, known = [rule.name for rule in all_rules()], [ON, OFF, *Severity]
        levels = {}
        for name, value in rules.items():
            level = (ON if value else OFF) if isinstance(value, bool) else str(value)
            if name not in names:
                raise self._refuse(f'unknown rule "{name}"; {suggestion(name, names)}')
            if level not in known:
                raise self._refuse(f'rule "{name}" is set to "{level}"; {suggestion(level, known)}')
            if level != ON:
                levels[name] = level
        return levels

    def _get(self, key: str, default: object, wanted: str, fits: Callable[[Any], bool]) -> Any:
        value = self.values.get(key, default)
        if not fits(value):
            raise self._refuse(f'"{key}" must be {wanted}, not {value!r}')
        return value

    def _refuse(self, cause: str) -> InputError:
        return InputError(str(self.path), cause)


def _is_version(value: object) -> bool:
    return type(value) is int and value >= 1


def _is_between(low: float, high: float) -> Callable[[Any], bool]:
    return lambda value: type(value) in (int, float) and low <= value <= high


def _is_list_of_text(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(item, str) for item in value)
