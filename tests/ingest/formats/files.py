"""Small files in each format, and their problems in a form that is easy to compare."""

import io
import zipfile

import pytest

from bank.errors import InputError
from ingest.formats.detect import format_of
from ingest.formats.questions import MarkedUp
from ingest.formats.reading import read_format
from ingest.structure import find_problems


def transcript(folder, name, content, columns=()):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_format(path, format_of(path), columns)


def problems(folder, name, content, columns=()):
    read = transcript(folder, name, content, columns)
    return (read if isinstance(read, MarkedUp) else find_problems(read)).problems


def refusal(folder, name, content):
    with pytest.raises(InputError) as caught:
        transcript(folder, name, content)
    assert caught.value.source.endswith(name)
    return caught.value.cause


def texts(lines):
    return [line.text for line in lines or ()]


def brief(problem):
    options = [option.printed.text for option in problem.options]
    return problem.label, " ".join(texts(problem.statement)), options, problem.key


def archive(members):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as file:
        for name, data in members.items():
            file.writestr(name, data)
    return content.getvalue()
