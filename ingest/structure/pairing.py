"""Questions joined with their solutions, and sorted into sections."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from bank.source import Span
from ingest.structure import cues
from ingest.structure.banners import Kind
from ingest.structure.blocks import Block
from ingest.structure.rows import Row

STRAY_LABEL = "text"
_STATEMENT_WORDS = 150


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


@dataclass(slots=True)
class Section:
    title: str
    drafts: list[Draft] = field(default_factory=list)
    by_label: dict[str, Draft] = field(default_factory=dict)
    answered: bool = False

    def add(self, draft: Draft) -> None:
        self.drafts.append(draft)
        self.by_label[draft.label] = draft


@dataclass(slots=True)
class _Run:
    """Blocks that count up together."""

    title: str
    under: Kind | None  # SOLUTIONS or KEY, when such a banner is in force
    blocks: list[Block] = field(default_factory=list)
    labels: set[str] = field(default_factory=set)

    @property
    def headed(self) -> list[Block]:
        return [block for block in self.blocks if block.heading]


def blocks_to_sections(blocks: Sequence[Block]) -> list[Section]:
    sections: list[Section] = []
    known: dict[str, list[Section]] = {}
    runs = list(_runs(blocks))
    answering = [_answers(run) for run in runs]
    to_come = [0] * (len(runs) + 1)  # answering runs in a row, from each one on
    for index in range(len(runs) - 1, -1, -1):
        to_come[index] = to_come[index + 1] + 1 if answering[index] else 0
    for index, run in enumerate(runs):
        section = _section_answered(run, known, to_come[index]) if answering[index] else None
        if section is None:
            section = Section(run.title)
            sections.append(section)
            _add_questions(section, run, answering[index])
            if not answering[index]:
                for label in section.by_label:
                    known.setdefault(label, []).append(section)
        else:
            _add_solutions(section, run, known)
    return _named_apart([section for section in sections if section.drafts])


def _runs(blocks: Sequence[Block]) -> Iterator[_Run]:
    run = _Run("", None)
    title, under, fresh = "", None, False
    waiting: list[Block] = []
    last: Block | None = None
    for block in blocks:
        if block.heading is None:
            waiting.append(block)
            if banner := block.banner:
                if banner.kind in (Kind.SOLUTIONS, Kind.KEY):
                    under, fresh = banner.kind, fresh or under is None or bool(banner.title)
                elif banner.kind is Kind.CHAPTER and banner.title:
                    fresh = fresh or _is_numbered(banner.title) and banner.title != run.title
                if banner.title and _names_section(banner.kind, banner.title, title, len(waiting)):
                    title = banner.title
            continue
        if run.labels and (fresh or _starts_again(run, last, block, bool(waiting))):
            yield run
            run = _Run("", None)
        if not run.labels:
            run.title, run.under = title, under
        run.blocks += [*waiting, block]
        if (
            not block.heading.answers
            or not run.labels
            or (last and last.heading and last.heading.answers)
        ):
            run.labels.add(block.label)
        waiting, fresh, last = [], False, block
    run.blocks += waiting
    yield run


def _is_numbered(title: str) -> bool:
    return len(title.split()) == 2


def _names_section(kind: Kind, new: str, old: str, banners_in_a_row: int) -> bool:
    if kind in (Kind.DIVISION, Kind.ASIDE):
        return False
    return banners_in_a_row == 1 or _is_numbered(new) or not old


def _starts_again(run: _Run, last: Block | None, block: Block, after_banner: bool) -> bool:
    assert block.heading and last and last.heading
    heading, previous = block.heading, last.heading
    if block.label not in run.labels:
        return after_banner and heading.number < previous.number and heading.number[-1] == 1
    if heading.answers and not previous.answers:
        return block.label != last.label
    if block.label == last.label:
        return after_banner and heading.number[-1] == 1
    return (
        after_banner
        or heading.number[-1] == 1
        or heading.family != previous.family
        or (_looks_like_solution(block) and not _looks_like_solution(last))
    )


def _looks_like_solution(block: Block) -> bool:
    if block.heading and block.heading.answers:
        return True
    for row in cues.first_words(block.rows, _STATEMENT_WORDS):
        if cues.asks(row):
            return False
        marked = cues.ANSWER_MARK.match(row.plain) or cues.solution_mark(row)
        if marked:
            return row is block.rows[0]
        if cues.is_working(row) or cues.opens_with_given(row):
            return True
    return False


def _answers(run: _Run) -> bool:
    """Whether the run gives solutions, and sets no questions of its own."""
    headed = run.headed
    if run.under is not None:
        asking = sum(
            any(map(cues.asks, cues.first_words(block.rows, _STATEMENT_WORDS))) for block in headed
        )
        restated = any(
            block.banner and block.banner.kind is run.under
            for block in run.blocks[: len(run.blocks) - len(headed) + 1]
        )
        if restated or asking * 2 <= len(headed):
            return True
    votes = Counter(_looks_like_solution(block) for block in headed)
    if any(block.heading and not block.heading.answers for block in headed):
        return votes[True] > votes[False]
    return bool(headed)


def _section_answered(run: _Run, known: dict[str, list[Section]], to_come: int) -> Section | None:
    """The section whose questions the run answers."""
    overlap: Counter[int] = Counter()
    sections: dict[int, Section] = {}
    for label in sorted(run.labels):
        for section in known.get(label, ())[-_MAX_RIVALS:]:
            overlap[id(section)] += 1
            sections[id(section)] = section
    rivals = [
        s for s in sections.values() if overlap[id(s)] * 2 >= min(len(run.labels), len(s.by_label))
    ]
    if not rivals:
        return None
    open_ = [section for section in rivals if not section.answered]
    titled = [section for section in open_ if section.title == run.title]
    if len(titled) == 1 and (
        to_come == 1 or _is_numbered(run.title) and titled[0] is not open_[-1]
    ):
        return titled[0]
    if open_:
        return open_[max(0, len(open_) - to_come)]
    return rivals[-1] if run.under else None


_MAX_RIVALS = 200


def _add_questions(section: Section, run: _Run, among_solutions: bool) -> None:
    for block in run.blocks:
        if block.heading is None:
            _add_stray(section, block)
        elif block.heading.answers and (draft := section.by_label.get(block.label)):
            draft.solution = (draft.solution or []) + block.rows
            section.answered = True
        elif block.heading.answers:
            section.add(Draft(block.label, block.span, solution=block.rows))
        elif (draft := _repeated_heading(section, block)) is not None:
            draft.question += block.rows
        else:
            section.add(Draft(block.label, block.span, block.rows, among_solutions=among_solutions))
    _share_data(section, run)


def _repeated_heading(section: Section, block: Block) -> Draft | None:
    """The problem just before, when this heading only repeats its number above the solution."""
    draft = section.drafts[-1] if section.drafts else None
    if draft is None or draft.label != block.label or draft.solution is not None:
        return None
    lettered = block.heading is not None and bool(block.heading.letter)
    return draft if lettered or not draft.question or _looks_like_solution(block) else None


def _add_solutions(section: Section, run: _Run, known: dict[str, list[Section]]) -> None:
    section.answered = True
    for block in run.blocks:
        if block.heading is None:
            _add_stray(section, block)
            continue
        draft = section.by_label.get(block.label)
        if draft is None and len(known.get(block.label, ())) == 1 and len(block.heading.number) > 1:
            draft = known[block.label][0].by_label[block.label]
        if draft is None:
            section.add(Draft(block.label, block.span, solution=block.rows))
        else:
            draft.solution = (draft.solution or []) + block.rows


def _add_stray(section: Section, block: Block) -> None:
    """Working outside every problem is kept as a problem of its own, so that it is checked."""
    if block.banner and block.banner.kind is Kind.SHARED:
        return
    if any(map(cues.is_working, block.rows)):
        section.drafts.append(Draft(STRAY_LABEL, block.rows[0].line.span, solution=block.rows))


def _share_data(section: Section, run: _Run) -> None:
    for index, block in enumerate(run.blocks):
        if not (block.banner and block.banner.kind is Kind.SHARED):
            continue
        low, high = min(block.banner.numbers), max(block.banner.numbers)
        labels = tuple(
            dict.fromkeys(
                later.label
                for later in run.blocks[index + 1 : index + 2 * min(high - low + 2, _MAX_RIVALS)]
                if later.heading and low <= later.heading.number[-1] <= high
            )
        )
        for label in labels:
            section.by_label[label].shared = (labels, block.rows)
        if not labels:
            _add_stray(section, Block(rows=block.rows))


def _named_apart(sections: list[Section]) -> list[Section]:
    seen: Counter[str] = Counter()
    for section in sections:
        seen[section.title] += 1
        if seen[section.title] > 1 or (not section.title and len(sections) > 1):
            section.title = f"{section.title or 'Set'} ({seen[section.title]})"
    strays = [
        draft for section in sections for draft in section.drafts if draft.label == STRAY_LABEL
    ]
    for number, draft in enumerate(strays, 1):
        draft.label = f"{STRAY_LABEL}-{number}"
    return sections
