"""Problems in an exchange format, with an account of what it could not hold.

The account is no list of known gaps: the file is read back, and each difference is reported.
"""

from __future__ import annotations

import io
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import PurePath

from bank.answers import remark_on
from bank.errors import QbauditError
from bank.model import Problem
from bank.source import Line
from ingest.formats.aiken import check_aiken, read_aiken, write_aiken
from ingest.formats.archive import open_archive
from ingest.formats.gift import read_gift, write_gift
from ingest.formats.moodle import read_moodle, write_moodle
from ingest.formats.numeric import numeric_of
from ingest.formats.qti import read_qti, read_qti_package
from ingest.formats.qti_writing import write_qti, write_qti_package
from ingest.formats.questions import MarkedUp
from ingest.formats.quiz_items import CannotHoldError, to_item, whole_statement
from ingest.formats.sheets.delimited import read_csv, write_csv
from ingest.formats.sheets.table import check_row
from ingest.formats.sheets.workbook import read_workbook, write_workbook

_BATCH = 2000  # problems read back at a time, which keeps within the readers' limits
_MARKUP = re.compile(r"\\[][()$]|\$|\*\*|</?(?:b|strong)>|\s")


@dataclass(frozen=True, slots=True)
class Loss:
    source: str
    label: str
    cause: str
    whole: bool = False  # the problem is left out
    section: str = ""


@dataclass(frozen=True, slots=True)
class Export:
    content: bytes
    written: int
    losses: tuple[Loss, ...]


@dataclass(frozen=True, slots=True)
class _Codec:
    check: Callable[[Problem], object]  # raises CannotHoldError
    write: Callable[[Sequence[Problem]], bytes]
    read: Callable[[bytes, str], MarkedUp]


def _read_xlsx(data: bytes, source: str) -> MarkedUp:
    with open_archive(io.BytesIO(data), source) as archive:
        return read_workbook(archive, source)


def _read_package(data: bytes, source: str) -> MarkedUp:
    with open_archive(io.BytesIO(data), source) as archive:
        return read_qti_package(archive, source)


CODECS = {
    "xlsx": _Codec(check_row, write_workbook, _read_xlsx),
    "csv": _Codec(check_row, write_csv, read_csv),
    "moodle": _Codec(to_item, write_moodle, read_moodle),
    "gift": _Codec(to_item, write_gift, read_gift),
    "aiken": _Codec(check_aiken, write_aiken, read_aiken),
    "qti": _Codec(to_item, write_qti_package, _read_package),
    "qti-xml": _Codec(to_item, write_qti, read_qti),
}


def export_problems(sourced: Sequence[tuple[str, Problem]], form: str) -> Export:
    """``sourced`` has each problem after the name of its document."""
    codec = CODECS[form]
    kept, losses = [], []
    for (source, original), (_, problem) in zip(sourced, _in_sections(sourced), strict=True):
        try:
            codec.check(problem)
            kept.append((source, original.section, problem))
        except CannotHoldError as error:
            losses.append(Loss(source, problem.label, str(error), True, original.section))
    if not kept:
        return Export(b"", 0, tuple(losses))
    problems = [problem for *_, problem in kept]
    content = codec.write(problems)
    for start in range(0, len(kept), _BATCH):
        batch = problems[start : start + _BATCH]
        written = content if len(batch) == len(problems) else codec.write(batch)
        back = codec.read(written, f"the {form} export").problems
        if len(back) != len(batch):
            raise QbauditError(f"{len(batch)} problems read back from {form} as {len(back)}")
        for (source, section, problem), read in zip(
            kept[start : start + _BATCH], back, strict=True
        ):
            causes = _differences(problem, read, labelled=form != "aiken")
            losses += (Loss(source, problem.label, cause, section=section) for cause in causes)
    return Export(content, len(kept), tuple(losses))


def _in_sections(sourced: Sequence[tuple[str, Problem]]) -> Iterator[tuple[str, Problem]]:
    """Of several documents, each becomes a section, so that their numbers do not clash."""
    stems = {source: PurePath(source).stem for source, _ in sourced}
    names = (
        stems if len(set(stems.values())) == len(stems) else {source: source for source in stems}
    )
    for source, problem in sourced:
        section = "/".join(filter(None, (names[source], problem.section)))
        yield source, replace(problem, section=section) if len(names) > 1 else problem


def _differences(problem: Problem, back: Problem, labelled: bool) -> Iterator[str]:
    fields = {
        "label": (problem.label, back.label if labelled else None),
        "section": (problem.section, back.section),
        "statement": (_text(whole_statement(problem)), _text(whole_statement(back))),
        "text of an option": tuple(
            [_text([o.printed]) for o in p.options] for p in (problem, back)
        ),
        "lettering of the options": tuple([o.letter for o in p.options] for p in (problem, back)),
        "key": (_key(problem), _key(back)),
        "unit of the key": tuple(p.answer and p.answer.unit for p in (problem, back)),
        "remark on the key": tuple(p.answer and remark_on(p.answer) for p in (problem, back)),
        "solution": (_text(problem.solution or ()), _text(back.solution or ())),
        "link to the shared statement": (bool(problem.shared), bool(back.shared)),
        "figure": (bool(problem.figures), bool(back.figures)),
        "dismissal of a finding": (problem.dismissed, back.dismissed),
        "binding": (problem.binding, back.binding),
    }
    for name, (before, after) in fields.items():
        if (
            before != after
            and (before or after)
            and not (name.endswith(" the key") and problem.options)
        ):
            yield f"the {name} {'reads back differently' if after else 'is not kept'}"


def _text(lines: Iterable[Line]) -> str:
    """Without spacing, bold and the delimiters of maths, which each format spells its own way."""
    return _MARKUP.sub("", " ".join(line.text for line in lines))


def _key(problem: Problem) -> object:
    answer = problem.answer
    if answer is None:
        return None
    if answer.letters:
        letters = [option.letter for option in problem.options]
        return {letters.index(x) if x in letters else x for x in answer.letters}
    if named := [i for i, o in enumerate(problem.options) if o.printed.text == answer.printed.text]:
        return {named[0]}
    numeric = numeric_of(answer)
    return (numeric.low, numeric.high) if numeric else _text([answer.printed])
