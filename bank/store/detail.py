"""The document exactly as it was last ingested: places, confidences and the base for a merge.

It is JSON, a problem to a line, named by its content. A bank file names the one that goes with
it, so replacing that file is the single step that moves both to a new version.
"""

from __future__ import annotations

import hashlib
import json
from dataclasses import dataclass, replace

from bank.errors import InputError
from bank.model import Document, Problem
from bank.plain import from_plain, to_plain
from bank.store.fields import SCHEMA

_DIGEST_LENGTH = 12


@dataclass(frozen=True, slots=True)
class Detail:
    document: Document
    origin: str = ""  # the source's path from the bank, which no working directory changes


def encode_detail(detail: Detail) -> bytes:
    document = to_plain(replace(detail.document, problems=()))
    records = [{"schema": SCHEMA, "origin": detail.origin, "document": document}]
    records += map(to_plain, detail.document.problems)
    return "".join(json.dumps(record, separators=(",", ":")) + "\n" for record in records).encode()


def detail_name(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:_DIGEST_LENGTH]


def decode_detail(content: bytes, name: str, file: str) -> Detail:
    content = content.replace(b"\r\n", b"\n")  # git may convert line endings
    try:
        if detail_name(content) != name:
            raise ValueError(name)
        head, *records = map(json.loads, content.splitlines())
        document = from_plain(Document, head["document"])
        problems = tuple(from_plain(Problem, record) for record in records)
        return Detail(replace(document, problems=problems), str(head["origin"]))
    except (ValueError, TypeError, KeyError, RecursionError) as error:
        raise InputError(file, "damaged; restore it from version control") from error
