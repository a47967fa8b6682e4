import errno
import gc
import tempfile
import weakref
from dataclasses import dataclass

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bank import shelf
from bank.shelf import ScratchError, Selection, Shelf
from bank.source import Box, Line, Reading, Span, Stored


@dataclass(frozen=True)
class Token:
    number: int


@given(st.lists(st.lists(st.text(max_size=3), max_size=40), max_size=5), st.data())
def test_it_reads_like_a_list_between_any_two_additions(additions, data):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(shelf, "MOST_HELD", data.draw(st.integers(0, 9)))
        patch.setattr(shelf, "BUNDLE", data.draw(st.integers(1, 5)))
        kept, plain = Shelf(), []
        for addition in additions:
            assert list(kept.extend(addition)) == addition
            plain += addition
            cut = data.draw(st.slices(len(plain)))
            assert (len(kept), list(kept), list(kept[cut])) == (len(plain), plain, plain[cut])
            assert list(kept[cut][::-2]) == plain[cut][::-2]
        with pytest.raises(IndexError):
            kept[len(plain)]


def test_a_line_comes_back_whole():
    stored = Stored("bank/gears.yaml", 7)
    line = Line(
        "z = 18\udc80", Span(3, stored=stored), (Reading(4, 6, Box(0, 1, 2, 3), 0.5, "13"),)
    )
    first = Shelf([line] * 2000)[0]
    assert (first is line, first, first.span.stored) == (False, line, stored)


def test_a_long_shelf_lets_go_of_its_items():
    alive = weakref.WeakSet()
    kept = Shelf()
    for number in range(5000):
        kept.append(token := Token(number))
        alive.add(token)
    for token in kept:
        alive.add(token)
    gc.collect()
    assert len(alive) < 200
    assert list(Selection(kept, [4999, 0, 2500])) == [Token(4999), Token(0), Token(2500)]


def test_only_a_long_shelf_needs_the_disk_and_says_so(monkeypatch):
    def full(**_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(tempfile, "TemporaryFile", full)
    monkeypatch.setattr(tempfile, "tempdir", "/scratch")
    assert Shelf(range(1000))[-1] == 999
    with pytest.raises(ScratchError, match=r"/scratch: no space left on device.*TMPDIR"):
        Shelf(range(1001))
