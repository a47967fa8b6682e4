import gzip
import os
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from bank.source import Box, Line, Reading, Span
from ingest.cache import PAGE_READER, Cache, reader_version
from ingest.page import Glyph, PageContent
from ingest.page_tasks import PageResult

BOX = Box(10.25, 20.5, 80.125, 31.0)
PAGE = PageResult(
    (Line("F = 12 kN", Span(page=3, box=BOX), (Reading(4, 6, BOX, 0.93, "12"),), 0.9),),
    ("rapidocr",),
)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("QBAUDIT_CACHE_DIR", str(tmp_path / "cache"))
    return tmp_path / "cache"


def entries(folder):
    return [path for path in folder.rglob("*") if path.is_file()]


def test_a_page_comes_back_as_it_was_under_its_own_key_only(folder):
    Cache.open(PAGE_READER).save(PAGE, "digest", 3)
    assert Cache.open(PAGE_READER).load(PageResult, "digest", 3) == PAGE
    assert Cache.open(PAGE_READER).load(PageResult, "digest", 4) is None


def test_numpy_numbers_are_stored_as_plain_ones(folder):
    glyph = Glyph("7", BOX, np.float32(30.5), np.float64(10), bold=np.True_)
    content = PageContent(1, 595, 842, (glyph,), transform=(0.5, 0, 1, 0, 0.5, 2))
    cache = Cache.open(PAGE_READER)
    cache.save(content, "key")
    assert cache.load(PageContent, "key") == content


@pytest.mark.parametrize(
    "damage",
    [lambda whole: whole[:20], lambda _: b"", lambda _: gzip.compress(b'[["odd"], 1, 2, 3]')],
)
def test_a_damaged_entry_is_a_miss(folder, damage):
    cache = Cache.open(PAGE_READER)
    cache.save(PAGE, "key")
    (entry,) = entries(folder)
    entry.write_bytes(damage(entry.read_bytes()))
    assert cache.load(PageResult, "key") is None


def test_a_cache_that_cannot_be_written_is_done_without(folder):
    folder.write_text("a file stands in the way")
    cache = Cache.open(PAGE_READER)
    cache.save(PAGE, "key")
    assert cache.load(PageResult, "key") is None


def test_writers_at_once_leave_one_whole_entry(folder):
    cache = Cache.open(PAGE_READER)

    def save_and_load(_):
        cache.save(PAGE, "key")
        return cache.load(PageResult, "key")

    with ThreadPoolExecutor(4) as threads:
        assert set(threads.map(save_and_load, range(40))) == {PAGE}
    assert len(entries(folder)) == 1


def test_the_version_follows_the_source_of_the_readers(tmp_path):
    (tmp_path / "scan/__pycache__").mkdir(parents=True)
    (tmp_path / "scan/ink.py").write_text("THRESHOLD = 1")
    first = reader_version(("scan",), tmp_path)
    (tmp_path / "scan/__pycache__/ink.pyc").write_text("compiled")
    assert reader_version(("scan",), tmp_path) == first
    (tmp_path / "scan/ink.py").write_text("THRESHOLD = 2")
    assert reader_version(("scan",), tmp_path) != first


def test_only_our_own_long_unused_versions_are_deleted(folder):
    old, recent, other = (
        folder / n for n in ("readers-" + "a" * 16, "readers-" + "b" * 16, "mine")
    )
    for path, days in ((old, 45), (recent, 5), (other, 45)):
        path.mkdir(parents=True)
        os.utime(path, (time.time() - days * 86400,) * 2)
    Cache.open(PAGE_READER)
    assert [path.exists() for path in (old, recent, other)] == [False, True, True]
