"""Answer keys: tables and lists that give a bare answer for each question number."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from bank.answers import parse_answer
from bank.model import AnswerKind
from ingest.structure.banners import Banner, Kind
from ingest.structure.candidates import number_and_label
from ingest.structure.cues import has_equation
from ingest.structure.rows import Row

_MIN_UNANNOUNCED = 5  # entries that make a key of a table that no title or column names as one
_HEADER_REACH = 4
_MAX_ROW = 2000
_LABEL = r"(?:Q\.? ?)?(?P<label>\d{1,5}(?:[.-]\d{1,3})?)"
_LABEL_CELL = re.compile(rf"\(?{_LABEL}[.):]?")
_OPENS_WITH_LABEL = re.compile(rf"\s*\(?{_LABEL}")
_MARKED_LABEL = re.compile(
    rf"(?<![^\s,;]){_LABEL}(?:[.):](?!\d)\s*|\s*[-→,;]\s*(?=[(\[A-Ha-h])|"
    r"\s+-\s+|\s*(?=[(\[]\w[)\]]))"
)
_LABEL_AND_AMOUNT = re.compile(
    rf"\s*{_LABEL} (?P<value>-?\d\S*(?: [^\s\d]\S*){{1,3}})(?<!\b[A-Ha-f])"
)
_CELL = re.compile(r"[^\s](?:[^\t ]| (?![\s]))*")
_WORD = re.compile(r"\S+(?: (?:to|OR|or) \S+|(?<=[,;]) [A-H]\b,?)*")
_NAMES_QUESTION = re.compile(r"\s*(?:Q(?:ue\w*|n)?s?\b|S\.? ?No|No\b|problem|item)", re.IGNORECASE)
_NAMES_ANSWER = re.compile(r"\b(?:keys?|ans(?:wers?)?|correct)\b", re.IGNORECASE)
_PROSE = re.compile(r"\b(?![Mm]arks?\b)[A-Za-z][a-z]{3,}\s+(?!to\b|and\b|or\b)[a-z]{2,}|=.*=")

_Cell = tuple[int, int]


@dataclass(frozen=True, slots=True)
class KeyEntry:
    number: tuple[int, ...]
    label: str
    value: Row


@dataclass(frozen=True, slots=True)
class KeyTable:
    first: int
    stop: int
    entries: tuple[KeyEntry, ...]


def find_key_tables(
    rows: Sequence[Row], banners: Mapping[int, Banner], is_key: bool
) -> Iterator[KeyTable]:
    announced = False
    previous: KeyTable | None = None
    index = 0
    while index < len(rows):
        if banner := banners.get(index):
            announced = banner.kind is Kind.KEY or (announced and banner.kind is not Kind.SOLUTIONS)
        table = _across(rows, index)
        stop = table.stop if table else _end_of_numbered_rows(rows, index)
        if stop == index:
            announced = announced and not has_equation(rows[index])
            index += 1
            continue
        header = _header_above(rows, index, previous.stop if previous else 0)
        table = table or _down(rows, index, stop, header)
        opens_working = stop < len(rows) and has_equation(rows[stop])
        named = header is not None or bool(table and _NAMES_ANSWER.match(rows[stop - 1].words))
        expected = (announced or is_key or named) and not opens_working
        if table and _is_key(table, expected, previous):
            previous = KeyTable(index if header is None else header, stop, table.entries)
            yield previous
        index = stop


def _is_key(table: KeyTable, announced: bool, previous: KeyTable | None) -> bool:
    kinds = Counter(parse_answer(entry.value.line).kind for entry in table.entries)
    bracketed = sum(bool(re.fullmatch(r"\([1-5]\)", e.value.words)) for e in table.entries)
    choices = kinds[AnswerKind.LETTERS] + kinds[AnswerKind.RANGE] + bracketed
    count = len(table.entries)
    goes_on = (
        previous is not None
        and table.first - previous.stop <= 2 * _HEADER_REACH
        and table.entries[0].number > previous.entries[-1].number
    )
    if announced or goes_on:
        return count > 1 or kinds[AnswerKind.EXPRESSION] == 0
    if choices == count > table.stop - table.first + 1:  # letters alone, several to a line
        return True
    return count >= _MIN_UNANNOUNCED and choices * 2 > count


def _end_of_numbered_rows(rows: Sequence[Row], index: int) -> int:
    while index < len(rows) and _may_be_key_row(rows[index]):
        index += 1
    return index


def _may_be_key_row(row: Row) -> bool:
    found = _OPENS_WITH_LABEL.match(row.plain)
    if not found or len(row.plain) > _MAX_ROW:
        return False
    if found["label"].startswith("0."):  # a value that wrapped to the start of a line
        return False
    rest = row.plain[found.end() :]
    return bool(rest.strip(" .):\t")) and not re.search("Ans|ANS", rest) and not _PROSE.search(rest)


def _header_above(rows: Sequence[Row], index: int, floor: int) -> int | None:
    for above in range(index - 1, max(floor, index - _HEADER_REACH) - 1, -1):
        words = rows[above].words
        if has_equation(rows[above]):
            break
        if _NAMES_QUESTION.match(words) and _NAMES_ANSWER.search(words):
            return None if re.search(r"\d|[a-z]{3} [a-z]+ [a-z]+ ", words) else above
    return None


def _cells(row: Row) -> list[_Cell]:
    cells = [found.span() for found in _CELL.finditer(row.plain)]
    return cells if len(cells) > 1 else [found.span() for found in _WORD.finditer(row.plain)]


def _entry(row: Row, label: _Cell, value: _Cell, value_row: Row | None = None) -> KeyEntry | None:
    found = _LABEL_CELL.fullmatch(row.plain, *label)
    printed = (value_row or row).cut(*value)
    return KeyEntry(*number_and_label(found["label"]), printed) if found and printed else None


def _across(rows: Sequence[Row], index: int) -> KeyTable | None:
    """A row of question numbers with a row of answers under it."""
    row = rows[index]
    if index + 1 == len(rows) or not row.words[-1:].isdigit() or len(row.plain) > _MAX_ROW:
        return None
    labels = [cell for cell in _cells(row) if _LABEL_CELL.fullmatch(row.plain, *cell)]
    if len(labels) < 3 or len(labels) < len(_cells(row)) - 2:
        return None
    values = _cells(rows[index + 1])
    if not 0 <= len(values) - len(labels) <= 1:
        return None
    pairs = zip(labels, values[-len(labels) :], strict=True)
    entries = tuple(filter(None, (_entry(row, *pair, rows[index + 1]) for pair in pairs)))
    steps = {b.number[-1] - a.number[-1] for a, b in pairwise(entries)}
    return KeyTable(index, index + 2, entries) if steps == {1} else None


def _down(rows: Sequence[Row], first: int, stop: int, header: int | None) -> KeyTable | None:
    """Rows that each hold pairs of number and answer, or one record of several columns."""
    table = rows[first:stop]
    entries = _pairs(table)
    if header is not None and len(_NAMES_ANSWER.findall(rows[header].plain)) == 1:
        entries = _records(table, rows[header]) or entries
    entries = entries or _records(table, None)
    if not entries:
        return None
    if len({entry.number for entry in entries}) == len(entries):
        entries.sort(key=lambda entry: entry.number)  # a key may be set down its columns
    return KeyTable(first, stop, tuple(entries))


def _pairs(table: Sequence[Row]) -> list[KeyEntry]:
    entries: list[KeyEntry] = []
    for row in table:
        found = _marked_pairs(row) or _number_and_amount(row) or _cell_pairs(row)
        if not found:
            return []
        entries += found
    repeats = len(entries) - len({entry.number for entry in entries})
    return entries if len(entries) == len(table) or repeats * 3 < len(entries) else []


def _marked_pairs(row: Row) -> list[KeyEntry]:
    """ "1. (c)  2. (b)", "1-c, 2-b"."""
    marks: list[re.Match[str]] = []
    for mark in _MARKED_LABEL.finditer(row.plain):
        if not marks or (mark.start() > marks[-1].end() and row.plain[mark.end() :].strip()):
            marks.append(mark)
    if not marks or row.plain[: marks[0].start()].strip():
        return []
    ends = [mark.start() for mark in marks[1:]] + [len(row.plain)]
    entries = []
    for mark, end in zip(marks, ends, strict=True):
        value = row.plain[mark.end() : end].rstrip(" \t,;")
        printed = row.cut(mark.end(), mark.end() + len(value))
        if printed is None or "\t" in value.strip():
            return []
        entries.append(KeyEntry(*number_and_label(mark["label"]), printed))
    return entries


def _number_and_amount(row: Row) -> list[KeyEntry]:
    """ "4.2 35 N m" is one entry, unless it ends in what could be an option's letter."""
    found = _LABEL_AND_AMOUNT.fullmatch(row.plain.rstrip())
    value = row.cut(*found.span("value")) if found else None
    if found and value and parse_answer(value.line).unit:
        return [KeyEntry(*number_and_label(found["label"]), value)]
    return []


def _cell_pairs(row: Row) -> list[KeyEntry]:
    cells = _cells(row)
    if len(cells) % 2:
        return []
    entries = [_entry(row, *pair) for pair in zip(cells[::2], cells[1::2], strict=True)]
    return [entry for entry in entries if entry] if all(entries) else []


def _records(table: Sequence[Row], header: Row | None) -> list[KeyEntry]:
    """Columns are counted from the right, where a cell that is missing or split matters least."""
    records = [(row, cells) for row in table if len(cells := _cells(row)) > 1]
    if not records:
        return []
    width = Counter(len(cells) for _, cells in records).most_common(1)[0][0]
    column = _named_column(header, width) or max(
        range(-1, -width, -1), key=lambda column: _answer_likeness(records, column)
    )
    entries = (
        _entry(row, cells[0], cells[column]) for row, cells in records if len(cells) > -column
    )
    return [entry for entry in entries if entry]


def _named_column(header: Row | None, width: int) -> int | None:
    names = [header.plain[start:end] for start, end in _cells(header)] if header else []
    if len(names) != width:
        return None
    return next(
        (n - width for n, name in enumerate(names) if n and _NAMES_ANSWER.search(name)), None
    )


def _answer_likeness(records: Sequence[tuple[Row, list[_Cell]]], column: int) -> tuple[int, int]:
    """Distinct letters and ranges first; then distinct numbers, which marks have few of."""
    values = {
        row.plain[slice(*cells[column])]: row.line.cut(*cells[column])
        for row, cells in records
        if len(cells) > -column
    }
    kinds = Counter(parse_answer(line).kind for line in values.values())
    return kinds[AnswerKind.LETTERS] + kinds[AnswerKind.RANGE], kinds[AnswerKind.NUMBER]
