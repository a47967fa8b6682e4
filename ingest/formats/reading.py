"""The reader for each format."""

from __future__ import annotations

from pathlib import Path

from bank.decoding import MAX_TEXT_BYTES
from bank.errors import InputError
from bank.source import Line, Transcript
from ingest.formats import qti
from ingest.formats.aiken import read_aiken
from ingest.formats.archive import open_archive
from ingest.formats.detect import Format, format_of
from ingest.formats.gift import read_gift
from ingest.formats.markup import root_tag
from ingest.formats.moodle import read_moodle
from ingest.formats.questions import MarkedUp, NotABankError
from ingest.formats.sheets.columns import ColumnMap
from ingest.formats.sheets.delimited import read_csv
from ingest.formats.sheets.workbook import read_workbook
from ingest.formats.word.document import MAIN_PARTS, read_word

_HEAD_BYTES = 64 * 1024


def read_format(path: Path, form: Format, columns: ColumnMap = ()) -> Transcript:
    """A ``MarkedUp`` where the file says what its problems are. Raises InputError."""
    try:
        return _read(path, str(path), form, columns)
    except (InputError, OSError):
        raise
    except Exception as error:  # one odd file must not cost the run its other files
        cause = f"it could not be read ({type(error).__name__}: {error})"
        raise InputError(str(path), cause) from error


def _read(path: Path, source: str, form: Format, columns: ColumnMap) -> Transcript:
    match form:
        case Format.LATEX:
            from ingest.formats.latex.document import read_latex

            return read_latex(path, source)
        case Format.ARCHIVE:
            return _read_archive(path, source, columns)
        case Format.XML:
            return _read_xml(path, source)
        case Format.CSV:
            return read_csv(_content(path), source, columns)
        case Format.GIFT:
            return read_gift(_content(path), source)
        case Format.AIKEN:
            return read_aiken(_content(path), source)


def read_key(path: Path, form: Format) -> Transcript:
    """A separate answer key, which may be a table of numbers and answers."""
    try:
        return read_format(path, form)
    except NotABankError:
        table = read_format(path, form, (("question", "@A"), ("answer", "@B")))
    assert isinstance(table, MarkedUp)
    rows = (
        Line(f"{problem.statement[0].text}\t{problem.key}", problem.span)
        for problem in table.problems
        if problem.statement and problem.key
    )
    return Transcript(table.source, (Line("Question\tAnswer"), *rows), table.unread, table.readers)


def holds_no_questions(path: Path) -> bool:
    """Whether it is a file that a folder's run passes over, as an earlier report is."""
    try:
        if form := format_of(path):
            read_format(path, form)
    except (InputError, OSError) as error:
        return isinstance(error, NotABankError)
    return False


def _content(path: Path) -> bytes:
    if path.stat().st_size > MAX_TEXT_BYTES:
        raise InputError(str(path), f"a text file may hold at most {MAX_TEXT_BYTES >> 20} MB")
    return path.read_bytes()


def _read_xml(path: Path, source: str) -> Transcript:
    with path.open("rb") as file:
        root = root_tag(file.read(_HEAD_BYTES))
    if root == "quiz":
        return read_moodle(_content(path), source)
    if root == qti.ROOT:
        return qti.read_qti(_content(path), source)
    if root in qti.NEWER_ROOTS:
        raise InputError(source, qti.NEWER)
    if root is None:
        raise InputError(source, "not XML, though it is named like it")
    raise NotABankError(source, f"neither Moodle XML nor QTI 1.2: its root element is <{root}>")


def _read_archive(path: Path, source: str, columns: ColumnMap) -> Transcript:
    with open_archive(path, source) as archive:
        if any(name in archive for name in MAIN_PARTS):
            return read_word(archive, source, columns)
        if "xl/workbook.xml" in archive:
            return read_workbook(archive, source, columns)
        return qti.read_qti_package(archive, source)
