"""Reading a bank."""

from __future__ import annotations

from pathlib import Path

from bank.collector import collector_paused
from bank.errors import InputError
from bank.model import Document
from bank.store.building import build_document
from bank.store.folder import bank_files, open_file


def load_bank(path: Path) -> tuple[Document, ...]:
    """The documents of a bank's folder, or of one of its files, with a person's edits in them."""
    documents = []
    try:
        with collector_paused():
            for file in bank_files(path) if path.is_dir() else [path]:
                opened = open_file(file)
                if "problems" in opened.file.head:
                    ingested = opened.detail.document if opened.detail else None
                    documents.append(build_document(opened.file, ingested))
    except OSError as error:
        raise InputError(str(error.filename or path), (error.strerror or "").lower()) from error
    return tuple(documents)
