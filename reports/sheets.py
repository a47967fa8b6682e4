"""The errata sheet, as CSV and as XLSX."""

from __future__ import annotations

import csv
import io
import math
from datetime import datetime
from typing import Any

from bank.findings import Verdict
from reports import wording
from reports.baseline import Status
from reports.excerpts import Marked
from reports.losses import losses
from reports.review import Item, Review
from reports.safe import inert

Cell = str | int | Marked

COLUMN_WIDTHS = {
    "Page": 7,
    "Problem": 10,
    "Reads": 42,
    "Should read": 42,
    "Reason": 64,
    "Decision": 11,
    "Note": 28,
    "Severity": 10,
    "Rule": 20,
    "File": 26,
    "Line": 7,
    "Section": 22,
}
FORMULA_SIGNS = ("=", "+", "-", "@")
LINE_POINTS = 15
# Fixed, so that the same findings give the same bytes.
CREATED = datetime(2000, 1, 1)


def _row(item: Item) -> list[Cell]:
    finding = item.finding
    reads, should_read = wording.reads_and_should_read(item)
    span = (finding.correction.target if finding.correction else finding.at).span
    reason = wording.sentence(finding.message)
    if finding.cause:
        reason += f" Likely cause: {inert(finding.cause).rstrip('.')}."
    return [
        span.page or "",
        inert(finding.problem),
        reads,
        should_read or "",
        reason,
        "" if item.status is Status.NEW else item.status.value,
        inert(item.note),
        finding.severity.value,
        finding.rule,
        inert(span.file or finding.source),
        span.line or "",
        inert(finding.section),
    ]


def _text(cell: Cell) -> str:
    return cell.line if isinstance(cell, Marked) else str(cell)


def write_csv(review: Review) -> bytes:
    out = io.StringIO()
    writer = csv.writer(out)
    writer.writerow(COLUMN_WIDTHS)
    for item in review.items:
        # A spreadsheet would run a cell that starts like a formula, as lines of working do.
        cells = map(_text, _row(item))
        writer.writerow(f"'{c}" if c.lstrip().startswith(FORMULA_SIGNS) else c for c in cells)
    return out.getvalue().encode("utf-8-sig")  # without the mark, Excel misreads π


def write_xlsx(review: Review) -> bytes:
    import xlsxwriter

    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        book.set_properties({"title": "Errata", "created": CREATED})
        _add_errata(book, review)
        _add_coverage(book, review)
    return out.getvalue()


def _add_errata(book: Any, review: Review) -> None:
    sheet = book.add_worksheet("Errata")
    heading = book.add_format({"bold": True, "bottom": 2, "bg_color": "#EEF1F5"})
    ruled = {"valign": "top", "align": "left", "bottom": 1, "bottom_color": "#D5DAE1"}
    plain = book.add_format({**ruled, "text_wrap": True, "num_format": "@"})
    whole_number = book.add_format(ruled)
    marked = book.add_format({"bold": True, "underline": True})
    for column, (title, width) in enumerate(COLUMN_WIDTHS.items()):
        sheet.set_column(column, column, width)
        sheet.write_string(0, column, title, heading)
    for row, cells in enumerate(map(_row, review.items), 1):
        sizes = zip(cells, COLUMN_WIDTHS.values(), strict=True)
        sheet.set_row(row, LINE_POINTS * max(math.ceil(len(_text(c)) / w) for c, w in sizes) + 6)
        for column, cell in enumerate(cells):
            if isinstance(cell, int):
                sheet.write_number(row, column, cell, whole_number)
            elif isinstance(cell, Marked) and cell.marked and cell.line != cell.marked:
                pieces = [
                    piece for piece in (cell.before, marked, cell.marked, cell.after) if piece
                ]
                sheet.write_rich_string(row, column, *pieces, plain)
            else:
                _write_text(sheet, row, column, _text(cell), plain)
    sheet.freeze_panes(1, 2)
    sheet.autofilter(0, 0, len(review.items), len(COLUMN_WIDTHS) - 1)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0)


def _add_coverage(book: Any, review: Review) -> None:
    sheet = book.add_worksheet("Coverage")
    sheet.set_column(0, 0, 70)
    sheet.fit_to_pages(1, 0)
    checked, steps = review.totals.steps
    verdicts = review.totals.verdicts
    counts = [
        ("Problems", len(review.problems)),
        *((verdict.capitalize(), verdicts[verdict]) for verdict in Verdict),
        *(
            (f"Unchecked: {inert(why)}", count)
            for why, count in review.totals.reasons.most_common()
        ),
        ("Steps of working", steps),
        ("Steps checked", checked),
    ]
    for row, (label, count) in enumerate(counts):
        _write_text(sheet, row, 0, label)
        sheet.write_number(row, 1, count)
    remarks = [f"Readers: {wording.readers(review)}"]
    remarks += [f"Incomplete: {loss}" for loss in losses(review.unread)]
    for row, remark in enumerate(remarks, len(counts) + 1):
        _write_text(sheet, row, 0, remark)


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any = None) -> None:
    # XlsxWriter takes a string that is wrapped in <r> tags for its own XML, and writes it raw.
    looks_like_xml = text.startswith("<r>") and text.endswith("</r>")
    sheet.write_string(row, column, f"{text} " if looks_like_xml else text, style)
