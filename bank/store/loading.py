"""Reading a bank."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from bank.collector import collector_paused
from bank.errors import InputError
from bank.model import Document
from bank.store.building import build_document
from bank.store.folder import bank_files, open_file


def read_bank(path: Path) -> Iterator[Document]:
    """The documents of a bank's folder, or of one of its files, with a person's edits in them."""
    try:
        for file in bank_files(path) if path.is_dir() else [path]:
            if document := _read_file(file):
                yield document
    except OSError as error:
        raise InputError(str(error.filename or path), (error.strerror or "").lower()) from error


def _read_file(path: Path) -> Document | None:
    with collector_paused():
        opened = open_file(path)
        if "problems" not in opened.file.head:
            return None
        return build_document(opened.file, opened.detail.document if opened.detail else None)
