"""XLSX. Formulas are never run: a cell gives the value that its spreadsheet last saved."""

from __future__ import annotations

import datetime
import io
import re
import warnings
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import ROUND_HALF_UP, Context, Decimal
from itertools import islice
from typing import Any

from bank.errors import InputError
from bank.model import Problem
from ingest.formats.archive import Archive, zipped
from ingest.formats.markup import decode_xml, parse_xml
from ingest.formats.questions import MarkedUp, Question, marked_up
from ingest.formats.sheets.columns import ColumnMap
from ingest.formats.sheets.key_sheet import find_keys, lacks_keys, with_keys
from ingest.formats.sheets.rows import (
    HEADER_REACH,
    Row,
    find_header,
    no_header,
    rows_to_questions,
    to_sheet_problems,
)
from ingest.formats.sheets.table import to_table

MAX_ROWS = 1_048_576  # Excel's own
MAX_COLUMNS = 256
_NUMBER_FORMAT = re.compile(r'[#,]*0(?:\.(0{1,15}))?(%|E\+00?)?(?:\\? ?"([^"]*)")?')
_ESCAPED = re.compile(r"_x([0-9A-Fa-f]{4})_")
_UNCALCULATED = re.compile(rb'<c (?![^>]*t="str")[^<>]*><f[^<>]*>[^<>]*</f>(?:<v ?/>|<v></v>)?</c>')
# openpyxl would flatten 10³ to 103, so raised and lowered runs get their tags beforehand.
_SCRIPT = re.compile(
    rb'(vertAlign val="(su[pb])\w+" ?/>(?:\s*<[^<>]*/>){0,12}\s*</[\w:]*rPr>\s*<[^<>]*>)([^<]+)'
)
_SCRIPT_TAGS = rb"\1&lt;\2&gt;\3&lt;/\2&gt;"
_AS_EXCEL_ROUNDS = Context(prec=400, rounding=ROUND_HALF_UP)
_WIDE, _NARROW = 60, 16
_LINE_POINTS, _TALLEST_ROW = 15, 409  # the second is Excel's limit
_FILLED_SHARE = 0.85  # of a line, when text wraps between words


def read_workbook(archive: Archive, source: str, mapped: ColumnMap = ()) -> MarkedUp:
    """Every sheet that has a header. Where there are several, each is a section."""
    # The library sees only the parts that are needed, and only once they are within the limits.
    parts = {
        archive.spelling(name): archive.read(name) for name in archive.names if _is_needed(name)
    }
    sheets = [(s, find_header(s.rows, mapped)) for s in _read_sheets(parts, source, mapped)]
    tables = [(sheet, found) for sheet, found in sheets if found]
    key_sheets = {s.title: keys for s, found in sheets if not found and (keys := find_keys(s.rows))}
    if not tables:
        raise no_header(source, mapped)
    questions: list[Question] = []
    losses = []
    if any(_UNCALCULATED.search(data) for data in parts.values()):
        losses.append("a formula has no saved value; open the workbook and save it again")
    for sheet, (index, layout) in tables:
        faults = {
            row: cause for (row, column), cause in sheet.faults.items() if layout.reads(column)
        }
        losses += [f"sheet {sheet.title!r}, {cause}" for cause in faults.values()]
        rows = [row for row in sheet.rows[index + 1 :] if row.number not in faults]
        if key_sheets and lacks_keys(layout):
            (title, keys), *others = key_sheets.items()
            keyed = None if others or len(tables) > 1 else with_keys(rows, layout, keys)
            rows, layout = keyed or (rows, layout)
            if not keyed:
                losses.append(
                    f"the keys on sheet {title!r} could not be matched with the questions on "
                    f"{sheet.title!r}; put them in a column there"
                )
        section = sheet.title if len(tables) > 1 else ""
        questions += rows_to_questions(sheet.rows[index], rows, layout, source, section)
    return marked_up(source, "xlsx", to_sheet_problems(questions), losses)


@dataclass(slots=True)
class _Sheet:
    title: str
    rows: list[Row] = field(default_factory=list)
    faults: dict[tuple[int, int], str] = field(default_factory=dict)  # by row and column


def _read_sheets(parts: Mapping[str, bytes], source: str, mapped: ColumnMap) -> list[_Sheet]:
    import openpyxl

    for name, data in parts.items():
        _refuse_entities(data, source, name)
    tagged = {name: _SCRIPT.sub(_SCRIPT_TAGS, data) for name, data in parts.items()}
    content = zipped(tagged, packed=False)
    try:
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(
                io.BytesIO(content),
                read_only=True,
                data_only=True,
                keep_links=False,
            )
            return [_read_sheet(sheet, source, mapped) for sheet in book.worksheets]
    except InputError:
        raise
    except Exception as error:  # openpyxl has no exception of its own for a damaged part
        raise InputError(source, f"the workbook is damaged ({error})") from error


def _is_needed(name: str) -> bool:
    return name.endswith((".xml", ".rels")) and not name.startswith(("xl/pivot", "xl/external"))


def _refuse_entities(data: bytes, source: str, name: str) -> None:
    if b"<!ENTITY" in data.replace(b"\0", b""):
        parse_xml(decode_xml(data, source), source, name)


def _read_sheet(worksheet: Any, source: str, mapped: ColumnMap) -> _Sheet:
    sheet = _Sheet(worksheet.title)
    worksheet.reset_dimensions()  # some programs state them wrongly
    rows = _rows(worksheet, sheet, source)
    sheet.rows += islice(rows, HEADER_REACH)
    if find_header(sheet.rows, mapped):
        sheet.rows += rows
    return sheet


def _rows(worksheet: Any, sheet: _Sheet, source: str) -> Iterator[Row]:
    for number, cells in enumerate(worksheet.iter_rows(), 1):
        if number > MAX_ROWS:
            raise InputError(source, f"a sheet may have at most {MAX_ROWS:,} rows")
        filled = {
            column: cell
            for column, cell in enumerate(cells[:MAX_COLUMNS])
            if cell.value is not None
        }
        texts = [""] * (max(filled, default=-1) + 1)
        for column, cell in filled.items():
            texts[column] = _shown(cell.value, cell.number_format or "")
            if cell.data_type == "e":
                sheet.faults[number, column] = f"cell {cell.coordinate} shows {cell.value}"
            elif isinstance(cell.value, datetime.date | datetime.time | datetime.timedelta):
                sheet.faults[number, column] = (
                    f"cell {cell.coordinate} has been turned into a date or time, "
                    "as happens to 1/2 and 3:4; format it as text and type it again"
                )
        if any(text.strip() for text in texts):
            yield Row(number, tuple(texts))


def _shown(value: object, number_format: str) -> str:
    """As the cell shows it: the digits shown are the precision that is checked."""
    if isinstance(value, bool) or not isinstance(value, int | float):
        return _ESCAPED.sub(_unescaped, str(value)).replace("\r\n", "\n").replace("\r", "\n")
    known = _NUMBER_FORMAT.fullmatch(number_format.partition(";")[0])
    if not known:
        return f"{value:.15g}"
    places, sign, unit = len(known[1] or ""), known[2] or "", (known[3] or "").strip()
    if sign.startswith("E"):
        return f"{value:.{places}e} {unit}".strip()
    number = Decimal(f"{value:.15g}") * (100 if sign else 1)
    rounded = _AS_EXCEL_ROUNDS.quantize(number, Decimal(1).scaleb(-places))
    return f"{rounded:f}{sign} {unit}".strip()


def _unescaped(found: re.Match[str]) -> str:
    code = int(found[1], 16)
    return chr(code) if chr(code) in "\r\n\t_" else found[0]


def write_workbook(problems: Sequence[Problem]) -> bytes:
    import xlsxwriter

    content = io.BytesIO()
    table = to_table(problems)
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        book.set_properties({"created": datetime.datetime(2000, 1, 1)})  # equal banks, equal bytes
        sheet = book.add_worksheet("Questions")
        # Text, so that "=", "1/2" and "5.10" stay as they are when a cell is edited.
        look = {"num_format": "@", "quote_prefix": True, "text_wrap": True, "valign": "top"}
        body, heading = book.add_format(look), book.add_format({**look, "bold": True})
        sheet.freeze_panes(1, 0)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(0)
        widths = [_WIDE if x in ("Passage", "Question", "Solution") else _NARROW for x in table[0]]
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width, body)
        for number, row in enumerate(table):
            sheet.set_row(number, _height(row, widths))
            for column, text in enumerate(row):
                if text.startswith("<r>") and text.endswith("</r>"):
                    text += " "  # XlsxWriter would take it for its own markup
                if text:
                    sheet.write_string(number, column, text, body if number else heading)
    return content.getvalue()


def _height(row: Sequence[str], widths: Sequence[int]) -> int:
    """Stated, since LibreOffice does not fit a row to its wrapped text as the file opens."""
    lines = (
        sum(1 + int(len(line) / (width * _FILLED_SHARE)) for line in cell.split("\n"))
        for cell, width in zip(row, widths, strict=True)
    )
    return min(_TALLEST_ROW, _LINE_POINTS * max(lines))
