"""Sequences that may be too long to hold in memory."""

from __future__ import annotations

import dataclasses
import io
import pickle
import tempfile
import weakref
import zlib
from array import array
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import IO, Any, TypeVar, overload

from bank.errors import QbauditError

T = TypeVar("T")

MOST_HELD = 1000  # a shorter shelf never touches the disk
BUNDLE = 32  # items that are written and read back together
OPEN_BUNDLES = 4  # enough for a reader that walks two places at once, and looks at neighbours


class ScratchError(QbauditError):
    """The temporary folder failed. It is no fault of any one input, so it ends the run."""


class _Lazy(Sequence[T]):
    @overload
    def __getitem__(self, index: int) -> T: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[T]: ...
    def __getitem__(self, index: int | slice) -> T | Sequence[T]:
        positions = range(len(self))
        if isinstance(index, slice):
            return Selection(self, positions[index])
        return self._item(positions[index])

    def __iter__(self) -> Iterator[T]:
        return map(self._item, range(len(self)))

    def _item(self, position: int) -> T:
        raise NotImplementedError


class Selection(_Lazy[T]):
    """The items at some positions of another sequence, fetched as they are asked for."""

    def __init__(self, items: Sequence[T], positions: Sequence[int]) -> None:
        self._items = items
        self._positions = positions

    def __len__(self) -> int:
        return len(self._positions)

    def _item(self, position: int) -> T:
        return self._items[self._positions[position]]


class Shelf(_Lazy[T]):
    """A list of immutable values that only grows, and moves to a temporary file once it is long.

    The file has no name, so nothing else can write what is unpickled from it, and it goes with
    the process however that ends.
    """

    def __init__(self, items: Iterable[T] = ()) -> None:
        self._file: IO[bytes] | None = None
        self._offsets = array("q", [0])  # of each bundle, and of the end of the last
        self._open: dict[int, list[T]] = {}
        self._held: list[T] = []  # the items after the last bundle
        self.extend(items)

    def __len__(self) -> int:
        return self._written + len(self._held)

    def append(self, item: T) -> None:
        self._held.append(item)
        if len(self._held) > (MOST_HELD if self._file is None else BUNDLE):
            while len(self._held) >= BUNDLE:
                self._write(self._held[:BUNDLE])
                del self._held[:BUNDLE]

    def extend(self, items: Iterable[T]) -> Sequence[T]:
        """Returns these items as they now lie on the shelf."""
        start = len(self)
        for item in items:
            self.append(item)
        return self[start:]

    @property
    def _written(self) -> int:
        return (len(self._offsets) - 1) * BUNDLE

    def _item(self, position: int) -> T:
        number, place = divmod(position, BUNDLE)
        if number >= len(self._offsets) - 1:
            return self._held[position - self._written]
        bundle = self._open.pop(number) if number in self._open else self._read(number)
        self._open[number] = bundle
        if len(self._open) > OPEN_BUNDLES:
            del self._open[next(iter(self._open))]  # the one that was used longest ago
        return bundle[place]

    def _write(self, bundle: list[T]) -> None:
        pickled = io.BytesIO()
        _Pickler(pickled).dump(bundle)
        packed = zlib.compress(pickled.getvalue(), level=1)
        try:
            if self._file is None:
                self._file = tempfile.TemporaryFile(prefix="qbaudit-")  # noqa: SIM115
                weakref.finalize(self, _discard, self._file)
            self._file.seek(self._offsets[-1])
            self._file.write(packed)
            self._file.flush()
        except OSError as error:
            raise _scratch_error(error) from error
        self._offsets.append(self._offsets[-1] + len(packed))

    def _read(self, number: int) -> list[T]:
        assert self._file is not None
        start, end = self._offsets[number : number + 2]
        try:
            self._file.seek(start)
            bundle: list[T] = pickle.loads(zlib.decompress(self._file.read(end - start)))
        except OSError as error:
            raise _scratch_error(error) from error
        return bundle


def _discard(file: IO[bytes]) -> None:
    try:
        file.close()
    except OSError:
        return  # closing tries once more to write what a full disk refused


def _scratch_error(error: OSError) -> ScratchError:
    folder = tempfile.tempdir or "the temporary folder"
    cause = (error.strerror or str(error)).lower()
    return ScratchError(f"{folder}: {cause}; a large run needs room there (TMPDIR names another)")


class _Pickler(pickle.Pickler):
    """Writes a dataclass as a call of its constructor, which is twice as quick both ways."""

    def reducer_override(self, value: Any) -> Any:
        kind: type = type(value)
        names = _field_names(kind)
        return (kind, tuple([getattr(value, name) for name in names])) if names else NotImplemented


@cache
def _field_names(kind: type) -> tuple[str, ...]:
    return tuple(f.name for f in dataclasses.fields(kind)) if dataclasses.is_dataclass(kind) else ()
