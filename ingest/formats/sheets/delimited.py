"""CSV, with whichever delimiter its header has."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Iterator, Sequence
from itertools import islice

from bank.decoding import decode, split_lines
from bank.errors import InputError
from bank.model import Problem
from ingest.formats.places import place_questions
from ingest.formats.questions import MarkedUp, marked_up
from ingest.formats.sheets.columns import ColumnMap
from ingest.formats.sheets.rows import (
    HEADER_REACH,
    Row,
    find_header,
    no_header,
    rows_to_questions,
    to_sheet_problems,
)
from ingest.formats.sheets.table import to_table

_DELIMITERS = ",;\t|"
# A spreadsheet runs a cell that opens so; after an apostrophe it is text.
_FORMULA = re.compile(r"'*\s*[=+\-@＝＋－＠]")


def read_csv(data: bytes, source: str, mapped: ColumnMap = ()) -> MarkedUp:
    text = decode(data, source).text
    # Excel on old Macs ends a row with CR, and a line within a cell with LF.
    lines = split_lines(text if "\r\n" in text else text.replace("\r", "\n"))
    delimiter = _find_delimiter(lines, mapped)
    rows = list(_rows(lines, delimiter, source)) if delimiter else []
    if not (found := find_header(rows, mapped)):
        raise no_header(source, mapped)
    index, layout = found
    header, sound, losses = rows[index], [], []
    width = max(len(row.cells) for row in rows[index + 1 - layout.header_rows : index + 1])
    for row in rows[index + 1 :]:
        if any(cell.strip() for cell in row.cells[width:]):
            losses.append(
                f"line {row.number} has more cells than the header; "
                f"put quotes round a cell that holds {delimiter!r}"
            )
        else:
            sound.append(row)
    questions = rows_to_questions(header, sound, layout, source)
    place_questions(questions, {None: lines})
    return marked_up(source, "csv", to_sheet_problems(questions), losses)


def _find_delimiter(lines: Sequence[str], mapped: ColumnMap) -> str:
    """The one that gives a header with the most known columns, or none."""
    sizes = {"": 0}
    for delimiter in _DELIMITERS:
        for rows in (_rows(lines, delimiter, ""), _rows_by_line(lines, delimiter)):
            try:
                found = find_header(list(islice(rows, HEADER_REACH)), mapped)
            except InputError:
                continue
            sizes[delimiter] = found[1].size if found else 0
            break
    return max(sizes, key=sizes.__getitem__)


def _rows_by_line(lines: Sequence[str], delimiter: str) -> Iterator[Row]:
    """For a file whose quotes are faulty, so that its header is found and the fault is named."""
    return (Row(n, tuple(line.split(delimiter))) for n, line in enumerate(lines, 1))


def _rows(lines: Sequence[str], delimiter: str, source: str) -> Iterator[Row]:
    end_mark = "\0"  # no text holds it; it ends up inside a cell whose quote is never closed
    fed = (line.replace("\r", " ") + "\n" for line in (*lines, end_mark))
    reader = csv.reader(fed, delimiter=delimiter, skipinitialspace=True)
    first = 1
    try:
        for cells in reader:
            if reader.line_num > len(lines):
                if first <= len(lines):
                    raise InputError(source, f"line {first}: a quote is opened and never closed")
            elif any(cell.strip() for cell in cells):
                yield Row(first, tuple(map(_unguarded, cells)), spans_lines=True)
            first = reader.line_num + 1
    except csv.Error as error:
        cause = f"a cell has over {csv.field_size_limit():,} characters; is a quote left open?"
        raise InputError(source, f"line {first}: {cause}") from error


def _unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell


def write_csv(problems: Sequence[Problem]) -> bytes:
    """With a byte-order mark, without which Excel does not take it for UTF-8."""
    text = io.StringIO()
    # Quotes round every cell keep it whole where the delimiter is expected to be a semicolon.
    csv.writer(text, quoting=csv.QUOTE_ALL).writerows(
        [f"'{cell}" if _FORMULA.match(cell) else cell for cell in row] for row in to_table(problems)
    )
    return codecs.BOM_UTF8 + text.getvalue().encode()
