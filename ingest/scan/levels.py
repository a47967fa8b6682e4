"""The baseline and size of each letter: on the line, raised or lowered."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from statistics import median

from ingest.scan.align import Letter
from ingest.scan.marks import Mark
from ingest.scan.runs import Run
from ingest.scan.typeface import (
    AXIS,
    CAP_HEIGHT,
    OPERATORS,
    SAME_IN_BOTH_CASES,
    STOPS,
    X_HEIGHT,
    shape_of,
)

SCRIPT_SIZE = 0.7
_LARGEST_SCRIPT = 0.8  # as reported; layout tells a script by its smaller size
_LONGEST_TERM = 24  # letters
_BRACKETS = "()[]{}"


@dataclass(frozen=True, slots=True)
class Face:
    """The page's body type, in pixels."""

    em: float
    x_height: float = X_HEIGHT  # in ems
    stop_area: float = 0.0  # of a full stop's ink; 0 where the page has too few to tell


@dataclass(frozen=True, slots=True)
class Level:
    """A baseline, as it would be at the run's left end, and the size of the type on it."""

    baseline: float
    size: float


def measure_face(letters: Iterable[Letter], em: float) -> Face:
    sure = [letter for letter in letters if letter.confidence > 0.9]
    tall = [x.ink.height for x in sure if x.text in "0123456789bdhkABDEFHLMNRT"]
    short = [x.ink.height for x in sure if x.text in "aemnr"]
    if len(tall) >= 5:
        em = _body_height(tall) / CAP_HEIGHT
    short = [height for height in short if 0.4 < height / em < 0.56]
    x_height = _body_height(short) / em if len(short) >= 5 else X_HEIGHT
    stops = [x.ink.area for x in sure if x.text == "." and x.whole]
    stop_area = median(stops) if len(stops) >= 5 else 0.0
    return Face(em, x_height, stop_area)


def _body_height(heights: Sequence[int]) -> float:
    """The tallest of the common heights: scripts and small print may outnumber the body."""
    groups = [[h for h in heights if abs(h - height) <= 0.07 * height] for height in set(heights)]
    most = max(map(len, groups))
    tallest = max(median(group) for group in groups if len(group) >= max(0.4 * most, min(most, 8)))
    group = max((g for g in groups if median(g) > 0.9 * tallest), key=lambda g: (len(g), max(g)))
    return sum(group) / len(group)


def letters_to_levels(letters: Sequence[Letter], run: Run, face: Face) -> tuple[Level, list[Level]]:
    """The run's own level, and each letter's. Letters on the line share the run's exactly."""
    plain = [
        x for x in letters if x.whole and x.text.isalnum() and x.text not in SAME_IN_BOTH_CASES
    ]
    known = [level for x in plain if (level := _own_level(x, run, face, ()))]
    own = [_own_level(letter, run, face, known) for letter in letters]
    main = _main_level(letters, own, run, face)
    levels: list[Level | None] = [
        None
        if not level or letter.text in _BRACKETS
        else _line_or_script(letter, level, main, face)
        for letter, level in zip(letters, own, strict=True)
    ]
    for n in range(2, len(letters) - 1):  # no script stands in the middle of a word
        word = letters[n - 2 : n + 2]
        if all(x.text.islower() for x in word) and not any(x.space_before for x in word[1:]):
            inside = levels[n - 2] is levels[n - 1] is levels[n + 1] is main
            levels[n] = main if inside else levels[n]
    settled = [
        level or _nearest_level(letter, _neighbours(levels, n), main, run, face)
        for n, (letter, level) in enumerate(zip(letters, levels, strict=True))
    ]
    return main, _smooth(letters, settled, main)


def foot_of(ink: Mark, run: Run) -> float:
    """The ink's bottom edge, with the run's slope taken out."""
    return ink.bottom - run.slope * (ink.x - run.cells[0].left)


def _own_level(letter: Letter, run: Run, face: Face, known: Sequence[Level]) -> Level | None:
    """What the letter's ink alone says, if it is a letter whose ink says anything."""
    shape = shape_of(letter.text, face.x_height)
    if letter.text in "fJQ":  # these descend in some faces and in italics
        descends = letter.ink.height > 0.78 * run.size
        shape = shape_of("j" if descends else "I")
    if letter.text == "φ":  # with or without a stem through it
        shape = shape_of("j" if letter.ink.height > 0.76 * run.size else "p", face.x_height)
    if not shape.steady or letter.ink.height < 0.2 * run.size:
        return None
    size = letter.ink.height / shape.height
    if letter.text in SAME_IN_BOTH_CASES:
        # Whichever case it was read in, a letter of x-height or less is the small one.
        small = letter.ink.height / face.x_height
        usual = _size_around(foot_of(letter.ink, run), known, run, face)
        size = small if small < 1.2 * usual else letter.ink.height / CAP_HEIGHT
    return Level(foot_of(letter.ink, run) + shape.bottom * size, size)


def _size_around(foot: float, known: Sequence[Level], run: Run, face: Face) -> float:
    """The size of the type that a letter stands in, judged by letters of plain case."""
    if level := [x.size for x in known if abs(x.baseline - foot) < 0.08 * face.em]:
        return max(face.em, median(level))
    if below := [x.size for x in known if x.baseline > foot]:  # its subscripts
        return max(face.em, min(median(below) / SCRIPT_SIZE, 1.3 * face.em))
    return run.size if run.size > 1.6 * face.em else face.em


def _main_level(
    letters: Sequence[Letter], own: Sequence[Level | None], run: Run, face: Face
) -> Level:
    """The level with the largest type and the most of it. A run seldom opens with a script."""
    pairs = [(letter, level) for letter, level in zip(letters, own, strict=True) if level]
    votes = [level for letter, level in pairs if letter.text not in _BRACKETS]
    votes = votes or [level for _, level in pairs]
    if not votes:
        return _level_of_signs(letters, run, face)
    full = max(face.em, median(vote.size for vote in votes))
    if len(votes) < _LONGEST_TERM:  # it may be a symbol with a long subscript
        full = max(full, min(votes[0].size, 1.35 * full))
    axes = [foot_of(x.ink, run) - x.ink.height / 2 for x in letters if x.text in "=≈"]

    def family(level: Level) -> list[Level]:
        return [vote for vote in votes if abs(vote.baseline - level.baseline) < 0.06 * full]

    def merit(level: Level) -> float:
        members = family(level)
        size = median(member.size for member in members)
        signs = sum(abs(y + AXIS * size - level.baseline) < 0.09 * full for y in axes)
        opens = 1.5 if votes[0] in members else 1.0
        return float((len(members) + signs) ** 0.5 * min(size / full, 1.0) ** 4 * opens)

    distinct = {round(vote.baseline): vote for vote in votes}
    members = family(max(distinct.values(), key=merit))
    size = median(member.size for member in members)
    # Heights are whole pixels and typefaces differ, so a near size is the page's own.
    slack = 0.07 if len(members) > 8 else 0.14 if len(members) > 1 else 0.2
    size = face.em if abs(size / face.em - 1) < slack else size
    return Level(median(member.baseline for member in members), size)


def _level_of_signs(letters: Sequence[Letter], run: Run, face: Face) -> Level:
    letter = max(letters, key=lambda x: (x.text in OPERATORS, x.ink.height))
    shape = shape_of(letter.text, face.x_height)
    middle = foot_of(letter.ink, run) - letter.ink.height / 2
    return Level(middle + (shape.top + shape.bottom) / 2 * face.em, face.em)


def _line_or_script(letter: Letter, own: Level, main: Level, face: Face) -> Level:
    rise, scale = (main.baseline - own.baseline) / main.size, own.size / main.size
    shape = shape_of(letter.text, face.x_height)
    head_drop = shape.top * (1 - scale) - rise  # how far its top is below where it would be
    raised = rise > 0.2 and (head_drop < 0.02 or rise > 0.3)
    raised |= rise > 0.17 and scale < 0.85 and letter.text.isdigit()  # ⁵ keeps below the capitals
    lowered = head_drop > 0.14 and ((rise < -0.06 and scale < 0.85) or rise < -0.17)
    lowered |= (
        head_drop > 0.17 and rise < -0.025 and scale < 0.78 and letter.whole and letter.text != "i"
    )
    if lowered and not letter.whole and letter.text in "ijlt":
        lowered = scale < 0.75
    if raised and letter.text in "gpqy":
        raised = rise > 0.35  # a little high only because its tail has faded
    if not raised and not lowered:
        return main
    baseline = own.baseline if raised else max(own.baseline, main.baseline + 0.1 * main.size)
    return Level(baseline, min(own.size, _LARGEST_SCRIPT * main.size))


def _neighbours(levels: Sequence[Level | None], n: int) -> list[Level]:
    before = next((level for level in reversed(levels[:n]) if level), None)
    after = next((level for level in levels[n + 1 :] if level), None)
    return [level for level in (before, after) if level]


def _nearest_level(
    letter: Letter, neighbours: Sequence[Level], main: Level, run: Run, face: Face
) -> Level:
    """Signs and stops take the level, of those around them, on which they would look as they do."""
    shape = shape_of(letter.text, face.x_height)
    middle = foot_of(letter.ink, run) - letter.ink.height / 2
    options = [main, *neighbours]
    if letter.text in "'′\"″°*·":
        return main
    if letter.text in "+−-" and all(level is main for level in neighbours):
        options.append(Level(main.baseline - 0.4 * main.size, SCRIPT_SIZE * main.size))

    def misfit(level: Level) -> float:
        error = abs(level.baseline - (shape.top + shape.bottom) / 2 * level.size - middle)
        benefit = 0.12 if letter.text in STOPS else 0.08
        if letter.text in _BRACKETS:
            error += abs(letter.ink.height - shape.height * level.size) / 3
        return error - (benefit * main.size if level is main else 0)

    nearest = min(options, key=misfit)
    if letter.text == "=" and misfit(nearest) > 0.2 * face.em:
        return Level(middle + AXIS * face.em, face.em)  # it belongs to the line beside this run
    return nearest


def _smooth(letters: Sequence[Letter], levels: Sequence[Level], main: Level) -> list[Level]:
    """Put the letters of one script on one level."""
    groups: list[list[int]] = []
    for n, level in enumerate(levels):
        last = levels[groups[-1][0]] if groups else main
        scripts = level is not main and last is not main
        if scripts and abs(level.baseline - last.baseline) < 0.11 * main.size:
            groups[-1].append(n)
        else:
            groups.append([n])
    smoothed: list[Level] = []
    for group in groups:
        members = [levels[n] for n in group]
        level = members[0]
        if len(group) > 1:
            level = Level(median(m.baseline for m in members), median(m.size for m in members))
        smoothed += [level] * len(group)
    return smoothed
