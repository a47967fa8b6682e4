import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ingest.structure import find_problems, stretches
from ingest.structure.stretches import problems_by_stretches
from tests.ingest.structure.reading import transcript


def question(label):
    return f"## Problem {label}\n\nA drum holds 4 coils of 25 m each. Find the length of rope.\n\n"


def worked(label):
    return question(label) + "**Solution**\n\nL = 4 × 25 = 100 m\n\n"


def solution(label):
    return f"## Solution {label}\n\nL = 4 × 25 = 100 m\n\n"


def choice(label):
    return f"{label}. Which gear turns fastest?\n(a) pinion\n(b) wheel\n(c) ring\n(d) rack\n\n"


def each(write, count, first=1):
    return "".join(write(number) for number in range(first, first + count))


def key(count):
    return "## Answers\n\n" + each(lambda n: f"{n}. ({'abcd'[n % 4]})\n", count) + "\n"


CHAPTERS = {
    "worked": lambda count: each(worked, count),
    "in turn": lambda count: each(lambda n: question(n) + solution(n), count),
    "solutions after": lambda count: each(question, count) + each(solution, count),
    "key after": lambda count: each(choice, count) + key(count),
}
# A stretch that opens inside one of these cannot read it.
UNCUT = {
    "all ones": lambda count: each(lambda _: choice(1) + "   Answer: (b)\n\n", count),
    "lettered": lambda count: (
        each(lambda n: f"P{n}. A drum holds {n} coils of 25 m. Find the length.\n\n", count)
        + each(lambda n: f"S{n}. L = {n} × 25 = {n * 25} m\n\n", count)
    ),
}
LAYOUTS = CHAPTERS | UNCUT


def book(layout, counts, titled=True):
    return "".join(
        f"# Chapter {number}\n\n" * titled + CHAPTERS[layout](count)
        for number, count in enumerate(counts, 1)
    )


def by_stretches(text, length=150):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(stretches, "STRETCH_LINES", length)
        patch.setattr(stretches, "CONTEXT_LINES", length // 5)
        found = problems_by_stretches(transcript(text).lines)
        return None if found is None else tuple(found)


def whole(text):
    return find_problems(transcript(text)).problems


@pytest.mark.parametrize("layout", CHAPTERS)
def test_chapters_that_hold_their_own_answers(layout):
    text = book(layout, [8] * 12)
    found = by_stretches(text)
    assert [(p.section, p.label) for p in found] == [
        (f"Chapter {chapter}", str(number)) for chapter in range(1, 13) for number in range(1, 9)
    ]
    assert found == whole(text)


def test_one_long_section_keeps_its_title_across_the_seams():
    found = by_stretches("# Chapter 4\n\n" + each(worked, 120))
    assert [(p.section, p.label) for p in found] == [("Chapter 4", str(n)) for n in range(1, 121)]


def test_untitled_sets_are_counted_across_the_seams():
    found = by_stretches(book("worked", [6] * 9, titled=False))
    assert [p.section for p in found[::6]] == ["", *(f"set {n}" for n in range(2, 10))]


@pytest.mark.parametrize(
    "text",
    [
        each(choice, 90) + key(90),
        each(question, 90) + each(solution, 90),
        each(worked, 60) + each(worked, 60),
        UNCUT["all ones"](90),
        UNCUT["lettered"](200),
        "".join(f"# Chapter {n}\n\n" + each(choice, 9) for n in range(1, 9))
        + "".join(f"# Chapter {n}\n\n" + key(9) for n in range(1, 9)),
    ],
    ids=["key", "solutions", "numbers again", "all ones", "lettered", "keys by chapter"],
)
def test_what_reaches_back_past_a_seam_is_never_lost(text):
    assert by_stretches(text) in (None, whole(text))


def test_a_key_at_the_back_is_found_by_reading_the_whole(monkeypatch):
    text = each(choice, 90) + key(90)
    assert by_stretches(text) is None
    monkeypatch.setattr(stretches, "STRETCH_LINES", 150)
    monkeypatch.setattr(stretches, "CONTEXT_LINES", 30)
    assert [problem.key for problem in whole(text)] == ["ABCD"[n % 4] for n in range(1, 91)]


@settings(max_examples=40)
@given(st.data(), st.booleans(), st.integers(100, 400))
def test_any_book_is_divided_as_the_whole_is_or_not_at_all(data, titled, length):
    # P1 is a heading only where most are so, which a stretch and the whole may judge differently.
    layouts = data.draw(st.sampled_from([list(CHAPTERS), *([name] for name in LAYOUTS)]))
    chapter = st.tuples(st.sampled_from(layouts), st.integers(3, 30))
    text = "".join(
        f"# Chapter {number}\n\n" * titled + LAYOUTS[layout](count)
        for number, (layout, count) in enumerate(
            data.draw(st.lists(chapter, min_size=2, max_size=6)), 1
        )
    )
    assert by_stretches(text, length) in (None, whole(text))
