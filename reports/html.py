"""The editor's report: one HTML file that works offline, where findings are reviewed."""

from __future__ import annotations

import base64
import hashlib
import re
from collections import Counter
from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from importlib import resources
from pathlib import PurePath

import jinja2
from markupsafe import Markup

from bank.findings import Excerpt, ProblemResult, Severity, Verdict
from bank.model import Problem
from bank.source import Line
from reports import baseline, excerpts, wording
from reports.crops import Crop, Cropper, Pages, out_of_sight
from reports.losses import losses
from reports.review import Item, Review, percent
from reports.safe import inert
from reports.typeset import typeset

VERDICT_MEANINGS = {
    Verdict.VERIFIED: "recomputed from the statement, and right",
    Verdict.CONSISTENT: "the working holds up to the answer",
    Verdict.DOUBTFUL: "has a warning",
    Verdict.DISCREPANCY: "has an error",
    Verdict.UNCHECKED: "could not be checked",
}
MOST_EVIDENCE = 6
MOST_PROBLEM_LINES = 80
_CHAPTER_OF_LABEL = re.compile(r"(\d+)[.-]\d+")


@dataclass(frozen=True, slots=True)
class Card:
    """One finding, with all that the page shows of it."""

    item: Item
    chapter: int  # its index among the chapters
    crops: list[Crop]
    source_lines: list[Line]  # in the place of a crop, for a text file
    evidence: list[Excerpt]


@dataclass(slots=True)
class Chapter:
    name: str
    problems: int = 0
    checked: int = 0
    severities: Counter[Severity] = field(default_factory=Counter)


def write_html(
    review: Review, pages: Pages, progress: Callable[[str, int, int], None] = lambda *_: None
) -> bytes:
    total = len(review.items)
    chapters: dict[str, Chapter] = {}
    indices: dict[str, int] = {}
    cropper, cards, several = Cropper(pages), [], len(review.totals.sources) > 1
    for reviewed in review.problems:
        result = reviewed.result
        name = _chapter_name(result, several)
        chapter = chapters.setdefault(name, Chapter(name))
        index = indices.setdefault(name, len(indices))
        chapter.problems += 1
        chapter.checked += result.verdict is not Verdict.UNCHECKED
        chapter.severities.update(finding.severity for finding in result.findings)
        for item in reviewed.items:
            cards.append(_card(item, index, cropper))
            progress("Cropping pages", len(cards), total)
    style, script = _asset("report.css"), _asset("review.js")
    page = _template().render(
        review=review,
        title=_title(review),
        cards=cards,
        one_source=not several,
        chapters=list(chapters.values()),
        severities=Counter(item.finding.severity for item in review.standing),
        unchecked=_unchecked(review, several),
        unread=losses(review.unread),
        data=_data(review),
        style=Markup(style),
        script=Markup(script),
        script_digest=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )
    return page.encode()


def _title(review: Review) -> str:
    first, *others = review.totals.sources or [""]
    return PurePath(first).name + (f" and {len(others):,} more" if others else "")


def _chapter_name(result: ProblemResult, with_file: bool) -> str:
    numbered = _CHAPTER_OF_LABEL.match(result.problem.label)
    chapter = result.problem.section or (f"Chapter {numbered[1]}" if numbered else "")
    if with_file and chapter:
        return f"{result.source}: {chapter}"
    return chapter or result.source


def _card(item: Item, chapter: int, cropper: Cropper) -> Card:
    finding, lines = item.finding, _lines_of(item.problem)
    quoted = {excerpt.line for excerpt in (finding.at, *finding.carried_into)}
    evidence = excerpts.one_per_line(e for e in finding.evidence if e.line not in quoted)
    pictured = [finding.at]
    if excerpts.caption(finding.at.line, item.problem):
        # A key shows nothing by itself, so what contradicts it is pictured too.
        pictured += [other for other in evidence[:1] if out_of_sight(finding.at, other)]
    crops = [crop for part in pictured if (crop := cropper.crop(finding.source, part, lines))]
    source_lines = [] if crops else _lines_about(finding.at.line, lines)
    return Card(item, chapter, crops, source_lines, evidence[:MOST_EVIDENCE])


def _lines_of(problem: Problem) -> list[Line]:
    answer = [problem.answer.printed] if problem.answer else []
    options = [option.printed for option in problem.options]
    return [*problem.statement, *options, *(problem.solution or ()), *answer]


def _lines_about(line: Line, lines: list[Line]) -> list[Line]:
    """The line of a text file, between the problem's lines before and after it."""
    number = line.span.line
    if number is None:
        return [line]
    numbered = {n.span.line: n for n in lines if n.span.line and n.span.file == line.span.file}
    before = sorted(n for n in numbered if n < number)[-1:]
    after = sorted(n for n in numbered if n > number)[:1]
    return [*(numbered[n] for n in before), line, *(numbered[n] for n in after)]


def _unchecked(review: Review, with_file: bool) -> list[tuple[str, int, dict[str, list[str]]]]:
    """Each reason, commonest first, with its count and its problems' labels by chapter."""
    labels: dict[str, dict[str, list[str]]] = {}
    for problem in review.problems:
        if problem.reason:
            chapter = _chapter_name(problem.result, with_file)
            by_chapter = labels.setdefault(problem.reason, {})
            by_chapter.setdefault(chapter, []).append(problem.result.problem.label)
    return [
        (reason, count, labels[reason]) for reason, count in review.totals.reasons.most_common()
    ]


def _data(review: Review) -> dict[str, object]:
    """What the script needs to write a baseline."""
    return {
        "header": {baseline.VERSION_KEY: baseline.VERSION},
        "elsewhere": [asdict(entry) for entry in review.elsewhere],
        "entries": {item.id: asdict(item.entry) for item in review.items},
        # Accepting in this page accepts the correction that this page shows.
        "corrections": {i.id: baseline.Entry.of(i.finding).correction for i in review.items},
    }


def _asset(name: str) -> str:
    return (resources.files("reports") / "page" / name).read_text(encoding="utf-8")


def _as_text(value: object) -> object:
    return inert(value) if isinstance(value, str) and not isinstance(value, Markup) else value


def _template() -> jinja2.Template:
    environment = jinja2.Environment(
        loader=jinja2.FunctionLoader(_asset),
        autoescape=True,
        finalize=_as_text,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.policies["json.dumps_kwargs"] = {"sort_keys": False}
    environment.filters.update(
        typeset=typeset,
        readable=excerpts.readable,
        mended=excerpts.mended,
        one_per_line=excerpts.one_per_line,
        short_place=excerpts.short_place,
        counted=excerpts.counted,
        percent=percent,
        sentence=wording.sentence,
        thousands="{:,}".format,
    )
    environment.globals.update(
        zip=zip,
        wording=wording,
        place=excerpts.place,
        caption=excerpts.caption,
        Severity=Severity,
        VERDICT_MEANINGS=VERDICT_MEANINGS,
        MOST_PROBLEM_LINES=MOST_PROBLEM_LINES,
    )
    return environment.get_template("report.html")
