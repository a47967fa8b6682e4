"""The source PDF, with a highlight, a comment and a bookmark for each finding."""

from __future__ import annotations

import codecs
import io
import logging
from collections.abc import Iterable

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.errors import PyPdfError
from pypdf.generic import (
    ArrayObject,
    ByteStringObject,
    DecodedStreamObject,
    DictionaryObject,
    Fit,
    FloatObject,
    NameObject,
    NumberObject,
    PdfObject,
    TextStringObject,
)

from bank.errors import InputError, QbauditError
from bank.findings import Severity
from bank.source import Box
from reports import wording
from reports.baseline import Status
from reports.crops import Pages
from reports.excerpts import counted
from reports.losses import losses
from reports.review import Item, Review, percent
from reports.safe import inert

Rect = tuple[float, float, float, float]  # left, bottom, right, top, in the page's own space
Colour = tuple[float, float, float]

# The highlight's fill, and the darker frame that still shows on a black and white print.
COLOURS: dict[Severity, tuple[Colour, Colour]] = {
    Severity.ERROR: ((1.0, 0.76, 0.72), (0.71, 0.14, 0.09)),
    Severity.WARNING: ((1.0, 0.9, 0.5), (0.6, 0.38, 0.0)),
    Severity.NOTE: ((0.78, 0.88, 1.0), (0.1, 0.35, 0.65)),
}
PADDING = 2.0
NOTE_ICON = Box(12, 12, 32, 32)
PRINTS = 4  # the annotation flag


def write_pdf(review: Review, pages: Pages) -> bytes:
    """Several sources follow one another in one file. Text sources have no pages to mark."""
    logging.getLogger("pypdf").setLevel(logging.ERROR)  # it reports each flaw that it repairs
    by_file: dict[str, list[Item]] = {source: [] for source in review.totals.sources}
    for item in review.standing:
        by_file.setdefault(item.finding.at.span.file or item.finding.source, []).append(item)
    writer = PdfWriter()
    placed: list[tuple[Item, int]] = []
    for file, items in by_file.items():
        first = len(writer.pages)
        _append(writer, file, pages.pdfs(file))
        count = len(writer.pages) - first
        on_pages = ((item, item.finding.at.span.page or 0) for item in items)
        placed += [(item, first + page - 1) for item, page in on_pages if 1 <= page <= count]
    if not writer.pages:
        raise QbauditError("--format pdf marks up a PDF or an image, and this run has none at hand")
    _add_summary(writer, review, unplaced=sum(map(len, by_file.values())) - len(placed))
    if placed:
        bookmarks = writer.add_outline_item(title="Errata", page_number=placed[0][1])
        writer.page_mode = "/UseOutlines"
    for item, index in placed:
        *_, top = _mark(writer, index, item)
        title = f"{item.finding.problem}: {item.finding.severity}, {item.finding.rule}"
        near = Fit.xyz(0, top + 72) if not writer.pages[index].rotation else Fit.fit()
        writer.add_outline_item(title=inert(title), page_number=index, parent=bookmarks, fit=near)
    out = io.BytesIO()
    writer.write(out)
    return out.getvalue()


def _append(writer: PdfWriter, file: str, pdfs: Iterable[bytes]) -> None:
    try:
        for content in pdfs:
            writer.append(PdfReader(io.BytesIO(content)))
    except PyPdfError as error:
        raise InputError(file, f"the PDF is too damaged to annotate ({error})") from error


def _add_summary(writer: PdfWriter, review: Review, unplaced: int) -> None:
    checked = f"{percent(review.coverage)} of {counted(len(review.problems), 'problem')} checked"
    lines = [f"{checked}: {wording.tally(review.standing)}."]
    lines += [
        f"Unchecked, {count}: {inert(why)}" for why, count in review.totals.reasons.most_common()
    ]
    lines += [f"Incomplete: {loss}" for loss in losses(review.unread)]
    if unplaced:
        lines.append(f"Findings with no page in this file: {unplaced}")
    note = _annotation("/Text", _to_rect(writer.pages[0], NOTE_ICON), "Summary", "\n".join(lines))
    note.update(_dictionary(Name=NameObject("/Comment"), C=_numbers(COLOURS[Severity.NOTE][0])))
    writer.add_annotation(0, note)


def _mark(writer: PdfWriter, index: int, item: Item) -> Rect:
    finding, page = item.finding, writer.pages[index]
    box = finding.at.span.box or NOTE_ICON
    padded = Box(box.x0 - PADDING, box.top - PADDING, box.x1 + PADDING, box.bottom + PADDING)
    left, bottom, right, top = rect = _to_rect(page, padded)
    comment = wording.explanation(item)
    if item.status is Status.ACCEPTED:
        comment += "\nDecision: accepted"
    if item.note:
        comment += f"\nNote: {inert(item.note)}"
    fill, frame = COLOURS[finding.severity]
    mark = _annotation("/Highlight", rect, f"{finding.severity}: {finding.rule}", comment)
    mark.update(
        _dictionary(
            NM=TextStringObject(item.id),
            C=_numbers(fill),
            QuadPoints=_numbers((left, top, right, top, left, bottom, right, bottom)),
            AP=_dictionary(N=writer._add_object(_appearance(rect, fill, frame))),
        )
    )
    writer.add_annotation(index, mark)
    return rect


def _annotation(kind: str, rect: Rect, subject: str, comment: str) -> DictionaryObject:
    return _dictionary(
        Type=NameObject("/Annot"),
        Subtype=NameObject(kind),
        Rect=_numbers(rect),
        F=NumberObject(PRINTS),
        T=TextStringObject("qbaudit"),
        Subj=TextStringObject(subject),
        Contents=ByteStringObject(codecs.BOM_UTF16_BE + comment.encode("utf-16-be")),
    )


def _appearance(rect: Rect, fill: Colour, frame: Colour) -> DecodedStreamObject:
    """Drawn out, because viewers that invent a highlight's look do not agree on it."""
    width, height = rect[2] - rect[0], rect[3] - rect[1]
    fill_with, frame_with = (" ".join(map(str, colour)) for colour in (fill, frame))
    shape = f"0.4 0.4 {width - 0.8:.2f} {height - 0.8:.2f} re"
    form = DecodedStreamObject()
    form.set_data(f"/Ink gs {fill_with} rg {frame_with} RG 0.8 w {shape} B".encode())
    see_through = _dictionary(Ink=_dictionary(BM=NameObject("/Multiply")))
    form.update(
        _dictionary(
            Type=NameObject("/XObject"),
            Subtype=NameObject("/Form"),
            BBox=_numbers((0, 0, width, height)),
            Resources=_dictionary(ExtGState=see_through),
        )
    )
    return form


def _to_rect(page: PageObject, box: Box) -> Rect:
    """From the top left of the page as displayed to the PDF's own axes, cropped and turned."""
    crop, media = ([float(edge) for edge in area] for area in (page.cropbox, page.mediabox))
    left, right = sorted([*crop[0::2], *media[0::2]])[1:3]  # where the two overlap
    bottom, top = sorted([*crop[1::2], *media[1::2]])[1:3]

    def point(x: float, y: float) -> tuple[float, float]:
        return {
            0: (left + x, top - y),
            90: (left + y, bottom + x),
            180: (right - x, bottom + y),
            270: (right - y, top - x),
        }[int(page.rotation) // 90 % 4 * 90]

    (x0, y0), (x1, y1) = point(box.x0, box.top), point(box.x1, box.bottom)
    return min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)


def _numbers(values: Iterable[float]) -> ArrayObject:
    return ArrayObject(FloatObject(round(value, 2)) for value in values)


def _dictionary(**entries: PdfObject) -> DictionaryObject:
    return DictionaryObject({NameObject(f"/{key}"): value for key, value in entries.items()})
