"""A Word document's paragraphs and tables as lines, with tracked changes accepted."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from bank.errors import InputError
from bank.source import Line, Span, Transcript, Unread
from ingest.formats.archive import Archive
from ingest.formats.markup import Node, decode_xml, parse_xml
from ingest.formats.questions import FIGURE, Question, marked_up, one_line
from ingest.formats.runs import Run, Style, runs_to_text
from ingest.formats.sheets.columns import ColumnMap, Layout
from ingest.formats.sheets.rows import Row, find_header, rows_to_questions, to_sheet_problems
from ingest.formats.word.numbering import Numbering
from ingest.formats.word.omml import equation_rows
from ingest.formats.word.properties import Styles, is_on, value

UNREAD_EQUATION = "[equation]"
MAIN_PARTS = ("word/document.xml", "word/document2.xml")  # the second is Word for the web's
_OLD_EQUATION = re.compile(r"Equation|MathType|DSMT|opendocument\.Math", re.IGNORECASE)
_REMOVED = ("del", "moveFrom", "Fallback")
_CHARACTERS = {"tab": "\t", "ptab": "\t", "noBreakHyphen": "-"}
_POSITIONS = {"superscript": Style.RAISED, "subscript": Style.LOWERED}
_LEAST_SHIFT = 4  # half-points
_SCRIPT_TEXT = re.compile(r"[^\s=]{1,6} ?")
_HEADING = re.compile(r"heading ([1-6])", re.IGNORECASE)
_SYMBOL_AREA = 0xF000  # where Word puts the characters of a symbol font
_CONTEXT = 40  # characters quoted to show where something is


def read_word(archive: Archive, source: str, mapped: ColumnMap = ()) -> Transcript:
    def part(name: str) -> Node | None:
        present = name in archive
        return parse_xml(decode_xml(archive.read(name), source), source, name) if present else None

    root = next(filter(None, map(part, MAIN_PARTS)), None)
    if root is None:
        raise InputError(source, "not a Word document, though it is named like one")
    styles = Styles(part("word/styles.xml"))
    reader = _Reader(styles, Numbering(part("word/numbering.xml"), styles))
    lines = reader.blocks(root)
    losses = [*_old_equations(lines), *reader.losses]
    questions = [
        question
        for rows in reader.tables
        if (found := find_header(rows, mapped)) and (mapped or _is_bank(rows, *found))
        for question in rows_to_questions(rows[found[0]], rows[found[0] + 1 :], found[1], source)
    ]
    if len(questions) > reader.loose_paragraphs / 2:  # a bank kept as a table, under a title
        return marked_up(
            source, "docx", to_sheet_problems(list(map(_with_doubts, questions))), losses
        )
    return Transcript(source, tuple(lines), tuple(Unread(source, x) for x in losses), ("docx",))


def _is_bank(rows: list[Row], header: int, layout: Layout) -> bool:
    """In other tables an "Answer" column is as likely to hold working."""
    keys = [row.text(layout.roles.get("answer")) for row in rows[header + 1 :]]
    letters = sum(bool(re.fullmatch(r"\W*[A-Ha-h]\W*", key)) for key in keys)
    return bool(layout.options) or "solution" in layout.roles or letters * 2 > len(keys)


def _with_doubts(question: Question) -> Question:
    return replace(
        question,
        statement=list(map(_doubted, question.statement)),
        choices=list(map(_doubted, question.choices)),
        solution=question.solution and list(map(_doubted, question.solution)),
    )


def _doubted(line: Line) -> Line:
    is_unread = UNREAD_EQUATION in line.text
    return replace(line, doubt="it holds an equation that could not be read") if is_unread else line


def _old_equations(lines: list[Line]) -> Iterator[str]:
    before, _, _ = (text := " ".join(line.text for line in lines)).partition(UNREAD_EQUATION)
    if count := text.count(UNREAD_EQUATION):
        what = "1 equation is an old" if count == 1 else f"{count} equations are each an old"
        context = " ".join(before.split())[-_CONTEXT:]
        yield (
            f"{what} embedded object (Equation Editor 3, MathType or an EQ field) and cannot be "
            f"read, the first after {context!r}; convert them to Office Math in Word"
        )


@dataclass(slots=True)
class _Paragraph:
    style: str
    rows: list[list[Run]] = field(default_factory=lambda: [[]])
    beside: list[Line] = field(default_factory=list)  # its figures and text boxes
    baseline: int | None = None  # how far its first run is raised

    def add(self, text: str, style: Style = Style.PLAIN) -> None:
        self.rows[-1].append(Run(text, style))

    def end_row(self) -> None:
        self.rows.append([])


class _Reader:
    def __init__(self, styles: Styles, numbering: Numbering) -> None:
        self.losses: list[str] = []
        self.tables: list[list[Row]] = []
        self.loose_paragraphs = 0
        self._styles = styles
        self._numbering = numbering

    def blocks(self, parent: Node) -> list[Line]:
        lines: list[Line] = []
        for node in parent.descendants("p", "tbl", "altChunk", "oMathPara", *_REMOVED):
            if node.tag == "tbl":
                lines += [*self._table(node), Line("")]
            elif node.tag == "altChunk":
                self.losses.append("a part is embedded in another format; save it again in Word")
            elif node.tag not in _REMOVED:
                own = self._paragraph(node)
                self.loose_paragraphs += bool(own) and parent.tag != "tc"
                lines += own or [Line("")]
        return lines

    def _table(self, table: Node) -> Iterator[Line]:
        rows = []
        for row in table.descendants("tr"):
            if not row.find("trPr", "del"):
                cells = [[x for x in self.blocks(cell) if x.text] for cell in row.descendants("tc")]
                texts = tuple("\n".join(line.text for line in cell) for cell in cells)
                rows.append(Row(None, texts))
                yield from _row_to_lines([cell for cell in cells if cell])
        self.tables.append(rows)

    def _paragraph(self, node: Node) -> list[Line]:
        paragraph = _Paragraph(value(node, "pPr", "pStyle"))
        label = self._numbering.label(node)
        self._inline(node if node.tag == "p" else _holding(node), paragraph)
        texts = [text for row in paragraph.rows if (text := runs_to_text(row).strip())]
        names = (value(style, "name") for style in self._styles.chain(paragraph.style))
        heading = next(filter(None, map(_HEADING.fullmatch, names)), None)
        if label and (texts or label != "-"):
            texts[:1] = [f"{label} {texts[0]}" if texts else label]
        if heading and texts:
            texts[0] = f"{'#' * int(heading[1])} {texts[0].replace('**', '')}"
        return [*(_doubted(Line(text)) for text in texts), *paragraph.beside]

    def _inline(self, parent: Node, paragraph: _Paragraph, display: bool = False) -> None:
        for node in parent.children():
            if node.tag == "r":
                self._run(node, node, paragraph)
            elif node.tag == "oMath":
                fence = "$$" if display else "$"
                for index, row in enumerate(equation_rows(node)):
                    if index or (display and paragraph.rows[-1]):
                        paragraph.end_row()
                    paragraph.add(fence + row + fence)
            elif node.tag == "fldSimple" and _is_equation_field(node.get("instr")):
                paragraph.add(UNREAD_EQUATION)
            elif node.tag not in _REMOVED and not node.tag.endswith("Pr"):
                self._inline(node, paragraph, display or node.tag == "oMathPara")

    def _run(self, run: Node, parent: Node, paragraph: _Paragraph) -> None:
        for node in parent.children():
            if node.tag in ("t", "sym", *_CHARACTERS):
                text = self._text(run, node)
                paragraph.add(text, self._shift(run, text, paragraph) or self._style(run))
            elif node.tag in ("br", "cr"):
                paragraph.end_row()
            elif node.tag == "instrText" and _is_equation_field(node.text()):
                paragraph.add(UNREAD_EQUATION)
            elif node.tag in ("drawing", "pict", "object"):
                self._picture(node, paragraph)
            elif node.tag == "AlternateContent":
                self._run(run, node.find("Choice") or node, paragraph)

    def _setting(self, run: Node, name: str) -> Node | None:
        return self._styles.setting(run, value(run, "rPr", "rStyle"), "rPr", name)

    def _style(self, run: Node) -> Style:
        position = _POSITIONS.get(value(self._setting(run, "vertAlign")))
        return position or (Style.BOLD if is_on(self._setting(run, "b")) else Style.PLAIN)

    def _shift(self, run: Node, text: str, paragraph: _Paragraph) -> Style | None:
        """A script that is made by moving a few characters off the line."""
        stated = value(self._setting(run, "position"))
        height = int(stated) if re.fullmatch("-?[0-9]{1,4}", stated) else 0
        if paragraph.baseline is None:
            paragraph.baseline = height
        shift = height - paragraph.baseline
        if not height or abs(shift) < _LEAST_SHIFT or not _SCRIPT_TEXT.fullmatch(text):
            return None
        return Style.RAISED if shift > 0 else Style.LOWERED

    def _text(self, run: Node, node: Node) -> str:
        if node.tag == "sym":
            code = node.get("char")
            text = chr(int(code, 16)) if re.fullmatch("[0-9A-Fa-f]{4}", code) else ""
            return _from_symbol_font(text) if node.get("font") == "Symbol" else " "
        text = _CHARACTERS.get(node.tag) or node.text().replace("\n", " ")
        fonts = self._setting(run, "rFonts")
        is_symbol = fonts is not None and fonts.get("ascii") == "Symbol" and node.tag == "t"
        return _from_symbol_font(text) if is_symbol else text

    def _picture(self, node: Node, paragraph: _Paragraph) -> None:
        objects = node.descendants("OLEObject", "objectEmbed")
        if any(_OLD_EQUATION.search(o.get("ProgID") + o.get("progId")) for o in objects):
            paragraph.add(UNREAD_EQUATION)
            return
        boxes = [self.blocks(box) for box in node.descendants("txbxContent")]
        # Several boxes in one drawing are its labels; a lone one is text in a frame.
        paragraph.beside += boxes[0] if len(boxes) == 1 else [Line(FIGURE)]


def _holding(node: Node) -> Node:
    paragraph = Node("p", {})
    paragraph.content.append(node)
    return paragraph


def _is_equation_field(instruction: str) -> bool:
    return bool(re.match(r"\s*EQ\b", instruction, re.IGNORECASE))


def _from_symbol_font(text: str) -> str:
    from ingest.textlayer.encodings import SYMBOL

    codes = (ord(c) - _SYMBOL_AREA if ord(c) > _SYMBOL_AREA else ord(c) for c in text)
    return "".join(SYMBOL.get(code, c) for code, c in zip(codes, text, strict=True))


def _row_to_lines(cells: list[list[Line]]) -> list[Line]:
    """Short cells stand beside the first line of a long one; several long ones come in turn."""
    long = [index for index, cell in enumerate(cells) if len(cell) > 1]
    beside = cells if len(long) < 2 else cells[: long[0] + 1]
    if not beside:
        return []
    firsts = [cell[0] for cell in beside]
    first = replace(one_line(firsts, Span()), text="\t".join(line.text for line in firsts))
    rest = [line for cell in beside for line in cell[1:]]
    return [first, *rest, *(line for cell in cells[len(beside) :] for line in cell)]
