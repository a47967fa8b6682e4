"""The files of a bank: finding them, reading them and locking the folder."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from bank.confinement import lies_within
from bank.decoding import Decoded, read_decoded
from bank.errors import InputError
from bank.store.detail import Detail, decode_detail
from bank.store.parsing import DETAIL_NAME, BankFile, parse_bank_file
from bank.store.tree import fault

MARKER = "bank.yaml"
DETAIL_FOLDER = ".ingested"
LOCK_WAIT_SECONDS = 300
_SUFFIXES = (".yaml", ".yml")
_LISTS_PROBLEMS = re.compile(r"""^\{?\s*["']?problems["']?\s*:""", re.MULTILINE)
_BESIDE_A_BANK = re.compile(r"readme|licen[cs]e|changelog|makefile|.*\.(?:ya?ml|toml|json)$", re.I)
_HEAD_BYTES = 1 << 16
_READ_ATTEMPTS = 5


@dataclass(frozen=True, slots=True)
class Opened:
    decoded: Decoded
    file: BankFile
    detail: Detail | None


def is_bank(path: Path) -> bool:
    """A bank's folder, or one YAML file of problems."""
    try:
        if not path.is_dir():
            return _is_yaml(path) and path.is_file()
        if (path / MARKER).is_file():
            return True
        files = [p for p in path.iterdir() if p.is_file() and not p.name.startswith(".")]
        return all(map(may_lie_in_bank, files)) and any(
            _is_yaml(p) and lies_within(p, [path]) and _LISTS_PROBLEMS.search(head_of(p))
            for p in files
        )
    except OSError:
        return False


def may_lie_in_bank(path: Path) -> bool:
    return path.name.startswith(".") or bool(_BESIDE_A_BANK.match(path.name))


def bank_files(bank: Path) -> list[Path]:
    """Every YAML file under the folder, chapter 2 before chapter 10."""
    found = []
    for folder, folders, names in os.walk(bank):
        folders[:] = [name for name in folders if not name.startswith(".")]
        paths = (Path(folder, name) for name in names if not name.startswith("."))
        found += [inside(bank, path) for path in paths if _is_yaml(path)]
    return sorted(found, key=lambda path: re.sub(r"[0-9]+", lambda n: n[0].zfill(12), str(path)))


def head_of(path: Path) -> str:
    """The start of a file, near enough to find its top-level fields in any encoding."""
    with path.open("rb") as file:
        head = file.read(_HEAD_BYTES)
    return head.replace(b"\0", b"").decode("utf-8", "ignore").lstrip("\ufeff")


def detail_path(path: Path, name: str) -> Path:
    return inside(path.parent, path.parent / DETAIL_FOLDER / f"{name}.jsonl")


def detail_names_in(path: Path) -> list[str]:
    """Every name that might be meant, however the file is laid out or broken."""
    text = path.read_bytes().replace(b"\0", b"").decode("ascii", "ignore")
    return re.findall(rf"ingested\W+({DETAIL_NAME.pattern})", text)


def origin_of(path: Path, name: str) -> str:
    """Where the file's source lay, read from the first line of its detail alone."""
    if not DETAIL_NAME.fullmatch(name):
        return ""
    try:
        with detail_path(path, name).open("rb") as detail:
            return str(json.loads(detail.readline())["origin"])
    except (OSError, ValueError, KeyError, TypeError):
        return ""  # opening the file says what is wrong


def inside(folder: Path, path: Path) -> Path:
    if not lies_within(path, [folder]):
        raise InputError(str(path), "a link that leads out of the bank")
    if path.exists() and not (path.is_file() or path.is_dir()):  # a pipe would be waited on
        raise InputError(str(path), "not a regular file")
    return path


def open_file(path: Path) -> Opened:
    """Takes no lock: if an ingest replaces the file meanwhile, it is read again."""
    for _ in range(_READ_ATTEMPTS):
        decoded = read_decoded(path, str(path))
        file = parse_bank_file(re.sub(r"\r\n?", "\n", decoded.text), str(path))
        if file.ingested is None:
            return Opened(decoded, file, None)
        beside = detail_path(path, file.ingested)
        try:
            content = beside.read_bytes()
        except FileNotFoundError:
            if read_decoded(path, str(path)) == decoded:
                break
            continue
        return Opened(decoded, file, decode_detail(content, file.ingested, str(beside)))
    cause = f'{beside} is missing; restore it, or delete the "ingested" line to go on without it'
    raise fault(str(path), file.head["ingested"].line, cause)


@contextmanager
def locked(bank: Path) -> Iterator[None]:
    """Hold the bank against other writers. The system frees the lock if the process dies."""
    from filelock import FileLock, Timeout

    folder = inside(bank, bank / DETAIL_FOLDER)
    folder.mkdir(parents=True, exist_ok=True)
    try:
        with FileLock(inside(bank, folder / "lock"), timeout=LOCK_WAIT_SECONDS):
            yield
    except Timeout as error:
        cause = f"another run has been writing to this bank for {LOCK_WAIT_SECONDS} seconds"
        raise InputError(str(bank), cause) from error


def _is_yaml(path: Path) -> bool:
    return path.suffix.lower() in _SUFFIXES
