"""Files to transcripts: the right reader for each file, and its pages spread over the pool."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from bank.atomic import replace_file
from bank.errors import InputError
from bank.source import Line, Reading, Transcript, Unread
from ingest.cache import IMAGE_READER, PAGE_READER, Cache, content_digest
from ingest.files import Kind, kind_of, unreadable
from ingest.formats.detect import format_of
from ingest.formats.sheets.columns import ColumnMap
from ingest.options import ReadOptions
from ingest.page_tasks import PageResult, PageTask, RereadTask, draw_page, read_page, reread_page
from ingest.paged import PagedFile
from ingest.pool import Failure, Workers

T = TypeVar("T")
ReadingTask = TypeVar("ReadingTask", PageTask, RereadTask)

# Told what is being done, how many units of it are finished, and how many there are.
Progress = Callable[[str, int, int], None]
# The numbers to read again, by the file and page that they stand on, then by line.
Wanted = Mapping[tuple[str, int], Mapping[Line, Sequence[Reading]]]

# A page that --pages leaves out is listed as unread with this cause, so that a bank keeps what it
# has from there and no gap is blamed on the book. It is no failure, and reports leave it out.
NOT_CHOSEN = "not among the chosen pages"


def failures(unread: Iterable[Unread]) -> tuple[Unread, ...]:
    return tuple(loss for loss in unread if loss.cause != NOT_CHOSEN)


class Reader:
    def __init__(self, pool: Workers, options: ReadOptions, progress: Progress) -> None:
        self._pool = pool
        self.options = options
        self._progress = progress
        self._first_pages: dict[str, PageTask] = {}

    def transcripts(self, paths: Sequence[Path]) -> Iterator[Transcript | InputError]:
        """One result for each path. Pages are queued across files, so no core waits for a file."""
        plans = [self._plan(path, select=True) for path in paths]
        tasks = [task for plan in plans if isinstance(plan, list) for task in plan]
        results = self._run("Reading pages", read_page, tasks)
        for path, plan in zip(paths, plans, strict=True):
            yield self._carry_out(path, plan, results)

    def whole_transcript(self, path: Path) -> Transcript:
        """All of one file, whatever pages were selected. Raises InputError."""
        plan = self._plan(path, select=False)
        tasks = plan if isinstance(plan, list) else []
        results = self._run("Reading pages", read_page, tasks)
        transcript = self._carry_out(path, plan, results, is_key=True)
        if isinstance(transcript, InputError):
            raise transcript
        return transcript

    def reread(self, wanted: Wanted) -> Iterator[tuple[str, tuple[Line, ...]]]:
        """Each page's file, and its lines with second readings.

        A page that fails is left out: its numbers stay unconfirmed, which its findings then say.
        """
        places = [place for place in wanted if place[0] in self._first_pages]
        tasks = [
            RereadTask(
                replace(self._first_pages[source], number=number),
                tuple(wanted[source, number]),
                tuple(itertools.chain.from_iterable(wanted[source, number].values())),
            )
            for source, number in places
        ]
        results = self._run("Rereading numbers", reread_page, tasks)
        for (source, _), result in zip(places, results, strict=True):
            if not isinstance(result, Failure):
                yield source, result.lines

    def draw(self, path: Path, folder: Path) -> tuple[Unread, ...]:
        """Write a picture of each page's detected structure. Returns the pages that failed."""
        plan = self._plan(path, select=True)
        if not isinstance(plan, list):
            raise plan or InputError(str(path), "a text file has no pages to draw")
        folder.mkdir(parents=True, exist_ok=True)
        results = self._pool.map(draw_page, plan, self.options.page_timeout)
        counted = self._counted("Drawing pages", results, len(plan))
        undrawn = []
        for page, result in zip(plan, counted, strict=True):
            if isinstance(result, Failure):
                undrawn.append(Unread(str(path), f"not drawn: {result.cause}", page.number))
            else:
                replace_file(folder / f"{path.stem}-{page.number}.png", result)
        return tuple(undrawn)

    def _plan(self, path: Path, select: bool) -> list[PageTask] | InputError | None:
        """A task for each page; None for a text file."""
        try:
            kind = kind_of(path)
            if kind is Kind.TEXT:
                return None
            file = PagedFile(path, kind)
            count, digest = file.count_pages(), content_digest(path)
        except InputError as error:
            return error
        except OSError as error:
            return unreadable(path, error)
        options = self.options
        pages = options.pages if select else None
        numbers = [n for n in range(1, count + 1) if pages is None or n in pages]
        if not numbers:
            return InputError(str(path), f"none of the chosen pages is there; its last is {count}")
        first = PageTask(file, digest, count, 1, options.engine, options.lang, *self._caches)
        self._first_pages[str(path)] = first
        return [replace(first, number=number) for number in numbers]

    @functools.cached_property
    def _caches(self) -> tuple[Cache, Cache]:
        if not self.options.use_cache:
            return Cache(), Cache()
        return Cache.open(IMAGE_READER), Cache.open(PAGE_READER)

    def _run(
        self,
        doing: str,
        function: Callable[[ReadingTask], PageResult],
        tasks: Sequence[ReadingTask],
    ) -> Iterator[PageResult | Failure]:
        results = self._pool.map(function, tasks, self.options.page_timeout, self._recall)
        for task, result in zip(tasks, self._counted(doing, results, len(tasks)), strict=True):
            # A worker on this machine fills the cache itself; one elsewhere cannot.
            if self._pool.is_remote and isinstance(result, PageResult) and not self._recall(task):
                self._caches[1].save(result, *task.key)
            yield result

    def _recall(self, task: PageTask | RereadTask) -> PageResult | None:
        return self._caches[1].load(PageResult, *task.key)

    def _counted(self, doing: str, results: Iterable[T], total: int) -> Iterator[T]:
        if total:
            self._progress(doing, 0, total)
        for done, result in enumerate(results, 1):
            self._progress(doing, done, total)
            yield result

    def _carry_out(
        self,
        path: Path,
        plan: list[PageTask] | InputError | None,
        results: Iterator[PageResult | Failure],
        is_key: bool = False,
    ) -> Transcript | InputError:
        if plan is None:
            return _read_text_file(path, self.options.columns, is_key)
        if isinstance(plan, InputError):
            return plan
        pages = {task.number: next(results) for task in plan}
        return _join_pages(str(path), pages, plan[0].pages_in_file)


def _read_text_file(path: Path, columns: ColumnMap, is_key: bool) -> Transcript | InputError:
    from ingest.text import read_text

    try:
        if form := format_of(path):
            from ingest.formats.reading import read_format, read_key

            return read_key(path, form) if is_key else read_format(path, form, columns)
        return read_text(path, str(path))
    except InputError as error:
        return error
    except OSError as error:
        return unreadable(path, error)


def _join_pages(
    source: str, pages: Mapping[int, PageResult | Failure], count: int
) -> Transcript | InputError:
    from ingest.layout import drop_running_lines

    read = [page for page in pages.values() if isinstance(page, PageResult)]
    unread = tuple(
        Unread(source, cause, number) for number, page in pages.items() if (cause := _loss(page))
    )
    if not read:
        return InputError(source, f"no page could be read: {unread[0].cause}")
    unread += tuple(Unread(source, NOT_CHOSEN, n) for n in range(1, count + 1) if n not in pages)
    readers = tuple(dict.fromkeys(name for page in read for name in page.readers))
    return Transcript(source, drop_running_lines([page.lines for page in read]), unread, readers)


def _loss(page: PageResult | Failure) -> str | None:
    if isinstance(page, Failure):
        return page.cause
    return "some of its writing is unreadable (handwriting?)" if page.illegible else None
