"""What was read from a page, kept by the file's content and the version of the readers.

The cache is only ever a shortcut: an entry that is missing, damaged or cannot be written means
that the page is read again. Entries are compressed JSON, so loading one runs no code.
"""

from __future__ import annotations

import contextlib
import functools
import gzip
import hashlib
import json
import os
import re
import shutil
import tempfile
import time
import zlib
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from bank.plain import from_plain, to_plain

T = TypeVar("T")

FOLDER_VARIABLE = "QBAUDIT_CACHE_DIR"
UNUSED_FOR_SECONDS = 30 * 24 * 3600
VERSION_DIGITS = 16

_ROOT = Path(__file__).resolve().parents[1]
# What an image reading depends on; a change to layout alone does not repeat the slow OCR.
IMAGE_READER = (
    "bank/plain.py",
    "bank/source.py",
    "ingest/page.py",
    "ingest/paged.py",
    "ingest/scan",
)
PAGE_READER = (*IMAGE_READER, "ingest/page_tasks.py", "ingest/layout", "ingest/textlayer")
_LIBRARIES = (
    "numpy",
    "onnx",
    "onnxruntime",
    "opencv-python-headless",
    "pdfminer.six",
    "pdfplumber",
    "pillow",
    "pypdfium2",
    "rapidocr",
)


def cache_folder() -> Path:
    if chosen := os.environ.get(FOLDER_VARIABLE):
        return Path(chosen).absolute()
    import platformdirs

    return platformdirs.user_cache_path("qbaudit")


def content_digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def reader_version(parts: tuple[str, ...], root: Path = _ROOT) -> str:
    """A digest of the readers' own source, their libraries' versions and Tesseract's binary."""
    versions = _outside_programs() + source_version(parts, root)
    return hashlib.sha256(versions.encode()).hexdigest()[:VERSION_DIGITS]


def source_version(parts: tuple[str, ...], root: Path = _ROOT) -> str:
    """A digest of these files and folders of qbaudit, the same wherever it is installed."""
    digest = hashlib.sha256()
    for part in (root / name for name in parts):
        for path in sorted(part.rglob("*")) if part.is_dir() else [part]:
            if path.is_file() and "__pycache__" not in path.parts:
                digest.update(path.relative_to(root).as_posix().encode() + path.read_bytes())
    return digest.hexdigest()[:VERSION_DIGITS]


@functools.cache
def _outside_programs() -> str:
    from importlib import metadata

    versions = []
    for library in _LIBRARIES:
        with contextlib.suppress(metadata.PackageNotFoundError):
            versions.append(f"{library} {metadata.version(library)}")
    if tesseract := shutil.which("tesseract"):
        binary = Path(tesseract).stat()
        versions.append(f"tesseract {binary.st_size} {binary.st_mtime}")
    return "\n".join(versions)


@dataclass(frozen=True, slots=True)
class Cache:
    """The entries of one reader version. With no folder, it holds nothing."""

    folder: Path | None = None

    @classmethod
    def open(cls, parts: tuple[str, ...]) -> Cache:
        """The cache of these readers. Versions that nothing has used for a month are deleted."""
        root = cache_folder()
        folder = root / f"readers-{reader_version(parts)}"
        try:
            root.mkdir(parents=True, exist_ok=True)
            folder.mkdir(mode=0o700, exist_ok=True)  # it holds unpublished text
            os.utime(folder)
        except OSError:
            return cls()
        _delete_unused_versions(root)
        return cls(folder)

    def load(self, kind: type[T], *key: object) -> T | None:
        if self.folder is None:
            return None
        try:
            packed = _entry(self.folder, key).read_bytes()
            return from_plain(kind, json.loads(gzip.decompress(packed)))
        except (OSError, EOFError, zlib.error, ValueError, TypeError, KeyError, AttributeError):
            return None

    def save(self, value: object, *key: object) -> None:
        if self.folder is None:
            return
        packed = gzip.compress(json.dumps(to_plain(value)).encode(), compresslevel=1)
        entry = _entry(self.folder, key)
        with contextlib.suppress(OSError):
            entry.parent.mkdir(exist_ok=True)
            descriptor, draft = tempfile.mkstemp(dir=entry.parent, suffix=".part")
            try:
                with os.fdopen(descriptor, "wb") as file:
                    file.write(packed)
                Path(draft).replace(entry)
            finally:
                Path(draft).unlink(missing_ok=True)


def key_digest(*key: object) -> str:
    """Stands for a large key, so that it is walked once for both a load and a save."""
    return hashlib.sha256(json.dumps(to_plain(key)).encode()).hexdigest()


def _entry(folder: Path, key: tuple[object, ...]) -> Path:
    name = key_digest(*key)
    return folder / name[:2] / f"{name[2:]}.json.gz"


def _delete_unused_versions(root: Path) -> None:
    with contextlib.suppress(OSError):
        for folder in root.iterdir():
            ours = re.fullmatch(rf"readers-[0-9a-f]{{{VERSION_DIGITS}}}", folder.name)
            if ours and time.time() - folder.stat().st_mtime > UNUSED_FOR_SECONDS:
                shutil.rmtree(folder, ignore_errors=True)
