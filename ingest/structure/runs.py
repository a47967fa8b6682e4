"""Blocks grouped into runs that count up together, each either of questions or of answers."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from ingest.structure import cues
from ingest.structure.banners import ANSWERING, Banner, Kind
from ingest.structure.blocks import Block
from ingest.structure.candidates import KEY, UNNUMBERED, Candidate
from ingest.structure.options import end_of_options
from ingest.structure.published import states_verdict

_STATEMENT_WORDS = 150
_SAMPLE = 100  # blocks that decide for a long run


@dataclass(slots=True)
class Run:
    title: str = ""
    numbered_title: bool = False  # "Chapter 3", which may come again above its solutions
    announced: bool = False  # stands straight under "Solutions" or "Answers"
    blocks: list[Block] = field(default_factory=list)
    labels: set[str] = field(default_factory=set)
    first: Candidate | None = None
    answers: bool = False
    division: str = ""  # "Exercises", "Part B"

    @property
    def is_key(self) -> bool:
        return self.first is not None and self.first.family == KEY


def blocks_to_runs(blocks: Sequence[Block]) -> list[Run]:
    runs = list(_group(blocks))
    titles: set[str] = set()
    before: Run | None = None
    for run in runs:
        # The solutions at the back of a book go on under the titles of its chapters.
        goes_on = before is not None and before.answers and (run.title in titles)
        run.answers = _answers(run, expected=goes_on)
        titles.add(run.title)
        before = run
    return runs


def looks_like_solution(block: Block) -> bool:
    if _opens_as_solution(block):
        return True
    opening = cues.first_words(block.rows, _STATEMENT_WORDS)
    works = any(cues.is_working(row) or cues.opens_with_given(row) for row in opening)
    return works and not _looks_like_question(block)


def _opens_as_solution(block: Block) -> bool:
    if block.heading and block.heading.answers:
        return True
    return any(
        cues.ANSWER_MARK.match(row.plain)
        or cues.SOLUTION_MARK.match(row.plain)
        or cues.opens_with_given(row)
        or states_verdict(row)
        for row in block.rows[:1]
    )


def _looks_like_question(block: Block) -> bool:
    if _opens_as_solution(block):
        return False
    marked = (i for i, row in enumerate(block.rows) if cues.solution_mark(row))
    opening = cues.first_words(block.rows, _STATEMENT_WORDS)
    prose = [row for row in opening if not (row.text.startswith("#") and cues.is_title(row))]
    return bool(
        next(marked, 0)
        or any(map(cues.asks, opening[:3] + prose[:3]))
        or end_of_options(opening) is not None
    )


def _answers(run: Run, expected: bool) -> bool:
    headed = [block for block in run.blocks if block.heading]
    if run.announced or (run.first is not None and run.first.answers):
        return True
    if expected:
        return sum(map(_looks_like_question, headed)) * 2 < len(headed)
    own = [block for block in headed if block.heading and not block.heading.answers]
    if len(own) < len(headed):
        return False
    sample = own[:: len(own) // _SAMPLE + 1]
    return sum(map(looks_like_solution, sample)) > sum(map(_looks_like_question, sample))


def _group(blocks: Sequence[Block]) -> Iterator[Run]:
    run = Run()
    waiting: list[Block] = []
    last: Block | None = None
    for block in blocks:
        if block.heading is None:
            waiting.append(block)
            continue
        banners = [b.banner for b in waiting if b.banner and b.banner.kind is not Kind.SHARED]
        if last is None or _starts_again(run, last, block, banners):
            if last is not None:
                yield run
            run = _open_run(run, banners, block.heading)
        run.blocks += [*waiting, block]
        run.labels.add(block.label)
        waiting, last = [], block
    run.blocks += waiting
    yield run


def _open_run(before: Run, banners: Sequence[Banner], first: Candidate) -> Run:
    titled = [b for b in banners if b.title and b.kind not in (Kind.ASIDE, Kind.DIVISION)]
    numbered = [banner for banner in titled if banner.numbered]
    named = numbered[-1:] or titled[:1]
    kinds = [
        b.kind
        for b in banners
        if b.kind in ANSWERING or (b.kind is Kind.DIVISION and not b.numbered)
    ]
    announced = bool(kinds) and kinds[-1] in ANSWERING
    division = next((b.title for b in banners if b.kind is Kind.DIVISION), "")
    title = (named[0].title, named[0].numbered) if named else (before.title, before.numbered_title)
    return Run(*title, announced, first=first, division=division)


def _starts_again(run: Run, last: Block, block: Block, banners: Sequence[Banner]) -> bool:
    assert block.heading and last.heading and run.first
    heading, previous = block.heading, last.heading
    if (heading.family == KEY) != run.is_key:
        return True
    if any(b.kind is Kind.CHAPTER and b.numbered and b.title != run.title for b in banners):
        return True
    if UNNUMBERED in (heading.family, previous.family) and block.label not in run.labels:
        return False
    if heading.answers and not run.first.answers:
        return False  # it joins the question with its label, wherever in the run that is
    if run.first.answers and not heading.answers and not looks_like_solution(block):
        return True
    if heading.number > previous.number or (block.label == last.label and not banners):
        return False
    if heading.letter and heading.number == previous.number and heading.letter >= previous.letter:
        return False
    if previous.answers and not run.first.answers and block.label not in run.labels:
        return bool(banners) and heading.number[-1] == 1
    if banners:
        return block.label in run.labels or heading.number[-1] == 1
    return block.label in run.labels and (
        heading.number[-1] == 1
        or heading.named != run.first.named
        or (looks_like_solution(block) and not looks_like_solution(last))
    )
