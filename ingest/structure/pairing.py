"""Questions joined with their solutions and keys, and sorted into sections."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence, Set
from dataclasses import dataclass, field
from itertools import count

from bank.source import Span
from ingest.structure import cues
from ingest.structure.banners import Kind
from ingest.structure.blocks import Block
from ingest.structure.rows import Row
from ingest.structure.runs import Run, blocks_to_runs, looks_like_solution

_STRAY = "text"
_MAX_RIVALS = 100  # the latest sections with a label, among which its question is sought
_MAX_LINKED = 30


@dataclass(slots=True)
class Draft:
    """A problem's rows before they are sorted into statement, options, answer and solution."""

    label: str
    span: Span
    question: list[Row] = field(default_factory=list)  # may hold the solution too
    solution: list[Row] | None = None  # from a heading of its own
    key: Row | None = None  # from an answer key
    shared: tuple[tuple[str, ...], list[Row]] | None = None
    among_solutions: bool = False  # its neighbours are solutions without questions


@dataclass(slots=True, eq=False)
class Section:
    title: str
    division: str
    position: int
    drafts: list[Draft] = field(default_factory=list)
    by_label: dict[str, Draft] = field(default_factory=dict)
    has: set[bool] = field(default_factory=set)  # True: a key; False: solutions

    def add(self, draft: Draft) -> None:
        self.drafts.append(draft)
        self.by_label[draft.label] = draft


class _Index:
    """The sections of questions met so far."""

    def __init__(self) -> None:
        self.by_label: dict[str, list[Section]] = {}
        self.by_title: dict[str, list[Section]] = {}

    def add(self, section: Section) -> None:
        self.by_title.setdefault(section.title, []).append(section)
        for label in section.by_label:
            self.by_label.setdefault(label, []).append(section)

    def only_draft(self, block: Block) -> Draft | None:
        """A label such as 5.23 names its question from anywhere in the book."""
        sections = self.by_label.get(block.label, [])
        compound = block.heading is not None and len(block.heading.number) > 1
        return sections[-1].by_label[block.label] if compound and sections else None

    def answered_by(self, run: Run, to_come: int) -> list[Section]:
        """``to_come``: this run and the like ones after it, which answer as many series."""
        titled = self.by_title.get(run.title, []) if run.numbered_title else []
        overlap = Counter(
            s for label in run.labels for s in self.by_label.get(label, [])[-_MAX_RIVALS:]
        )
        overlap |= {s: len(run.labels & s.by_label.keys()) for s in titled[-_MAX_RIVALS:]}
        rivals = sorted(
            (s for s, n in overlap.items() if 2 * n >= min(len(run.labels), len(s.by_label))),
            key=lambda section: section.position,
        )
        waiting = _series([section for section in rivals if run.is_key not in section.has])
        if not waiting:
            return _series(rivals)[-1] if rivals and run.announced else []
        named = [series for series in waiting if any(section in titled for section in series)]
        choice = named if named and (to_come == 1 or named[-1] is not waiting[-1]) else waiting
        choice = choice[-to_come:] if choice is waiting or len(choice) > 1 else choice
        if to_come > 1:
            return choice[0]
        return max(choice, key=lambda series: sum(overlap[section] for section in series))


def _series(sections: Sequence[Section]) -> list[list[Section]]:
    """Sections whose numbers run on from one to the next, which one key may answer together."""
    series: list[list[Section]] = []
    taken: set[str] = set()
    for section in sections:
        if not series or not taken.isdisjoint(section.by_label):
            series.append([])
            taken.clear()
        series[-1].append(section)
        taken.update(section.by_label)
    return series


class Namer:
    """Only sections whose labels would clash need different names."""

    def __init__(self) -> None:
        self._taken: dict[str, set[str]] = defaultdict(set)
        self._sets: Counter[str] = Counter()
        self._strays = count(1)

    def name(self, section: Section, labels: Set[str]) -> str:
        title = section.title
        if section.division and not self._taken[title].isdisjoint(labels):
            title = f"{title} {section.division}".strip()
        name = title
        while not self.add(name, labels):
            self._sets[title] += 1
            name = f"{title} set {self._sets[title] + 1}".strip()
        return name

    def add(self, name: str, labels: Set[str]) -> bool:
        """Gives the section of that name these labels too, unless it has one of them."""
        are_free = self._taken[name].isdisjoint(labels)
        if are_free:
            self._taken[name].update(labels)
        return are_free

    def number_strays(self, drafts: Sequence[Draft]) -> None:
        for draft in drafts:
            if draft.label == _STRAY:
                draft.label = f"{_STRAY}-{next(self._strays)}"


def blocks_to_sections(blocks: Sequence[Block]) -> list[Section]:
    sections, namer = pair_blocks(blocks), Namer()
    for section in sections:
        section.title = namer.name(section, section.by_label.keys())
        namer.number_strays(section.drafts)
    return sections


def pair_blocks(blocks: Sequence[Block]) -> list[Section]:
    """The sections under their printed titles, which may repeat."""
    sections: list[Section] = []
    index = _Index()
    runs = blocks_to_runs(blocks)
    for run, to_come in zip(runs, _answering_in_a_row(runs), strict=True):
        if run.answers and (series := index.answered_by(run, to_come)):
            _add_answers(series, run, index)
            continue
        section = Section(run.title, run.division, len(sections))
        sections.append(section)
        if run.is_key:
            _add_answers([section], run, index)
        else:
            _add_questions(section, run, index)
        if run.is_key or not run.answers:
            index.add(section)
    return [section for section in sections if section.drafts]


def _answering_in_a_row(runs: Sequence[Run]) -> list[int]:
    counts = []
    ahead: Counter[bool] = Counter()
    for run in reversed(runs):
        if not run.answers:
            ahead.clear()
        ahead[run.is_key] += run.answers
        counts.append(ahead[run.is_key])
    return counts[::-1]


def _add_questions(section: Section, run: Run, index: _Index) -> None:
    for block in run.blocks:
        if block.heading is None:
            _add_stray(section, block)
        elif block.heading.answers:
            _add_solution(section, block, index)
        elif draft := _repeated_heading(section, block):
            if draft.question and not block.heading.letter:
                draft.solution = block.rows
            else:
                draft.question += block.rows
        else:
            section.add(Draft(block.label, block.span, block.rows, among_solutions=run.answers))
    _share_data(section, run)


def _repeated_heading(section: Section, block: Block) -> Draft | None:
    """The problem just before, when this heading repeats its number above a part or solution."""
    draft = section.drafts[-1] if section.drafts else None
    if draft is None or draft.label != block.label or draft.solution is not None:
        return None
    lettered = block.heading is not None and bool(block.heading.letter)
    return draft if lettered or not draft.question or looks_like_solution(block) else None


def _add_answers(series: Sequence[Section], run: Run, index: _Index) -> None:
    owners = {label: section for section in series for label in section.by_label}
    for section in series:
        section.has.add(run.is_key)
    section = series[0]
    for block in run.blocks:
        section = owners.get(block.label, section)  # one with no question stays with the last
        if block.heading is None:
            shares = block.banner is not None and block.banner.kind is Kind.SHARED
            _add_stray(section, Block(rows=block.rows) if shares else block)
        elif run.is_key:
            _draft_for(section, block, index).key = block.rows[0]
        else:
            _add_solution(section, block, index)


def _add_solution(section: Section, block: Block, index: _Index) -> None:
    section.has.add(False)
    draft = _draft_for(section, block, index)
    draft.solution = draft.solution or []
    draft.solution += block.rows


def _draft_for(section: Section, block: Block, index: _Index) -> Draft:
    whole = block.label.rstrip("abcdefgh")  # "Solution 3a" under "Problem 3"
    draft = (
        section.by_label.get(block.label) or section.by_label.get(whole) or index.only_draft(block)
    )
    if draft is None:
        draft = Draft(block.label, block.span)
        section.add(draft)
    return draft


def _add_stray(section: Section, block: Block) -> None:
    """Working outside every problem is kept as a problem of its own, so that it is checked."""
    if block.banner and block.banner.kind is Kind.SHARED:
        return
    if any(map(cues.is_working, block.rows)):
        section.drafts.append(Draft(_STRAY, block.rows[0].line.span, solution=block.rows))


def _share_data(section: Section, run: Run) -> None:
    for position, block in enumerate(run.blocks):
        if not (block.banner and block.banner.kind is Kind.SHARED):
            continue
        low, high = min(block.banner.numbers), max(block.banner.numbers)
        labels = tuple(
            dict.fromkeys(
                later.label
                for later in run.blocks[position + 1 : position + 1 + _MAX_LINKED]
                if later.heading and low <= later.heading.number[-1] <= high
            )
        )
        drafts = [section.by_label[label] for label in labels if label in section.by_label]
        drafts = [draft for draft in drafts if draft.shared is None]
        for draft in drafts:
            draft.shared = (tuple(draft.label for draft in drafts), block.rows)
        if not drafts:
            _add_stray(section, Block(rows=block.rows))
