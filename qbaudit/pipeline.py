"""The stages in order: find the files, read them, check them, reread what findings rest on."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, islice
from pathlib import Path

from bank.errors import InputError, QbauditError
from bank.findings import Audit, ProblemResult
from bank.model import Document, Problem
from bank.shelf import Shelf
from bank.source import Transcript, Unread
from bank.store import is_bank, read_bank
from bank.store.folder import MARKER
from checkers.settings import Settings
from ingest.files import find_inputs
from ingest.formats.detect import is_marked_up
from ingest.formats.questions import MarkedUp, NotABankError
from ingest.options import ENGINES
from ingest.pool import Workers
from ingest.reader import Progress, Reader, failures
from ingest.worker import describe
from qbaudit.checking import Checker, failed_checks
from qbaudit.filing import file_findings
from qbaudit.second_look import confirm_across, confirm_results


@dataclass(frozen=True, slots=True)
class Inputs:
    documents: tuple[Document, ...]
    refused: tuple[Unread, ...]  # whole files
    passed_over: tuple[Unread, ...] = ()  # files in a folder that hold something else

    @property
    def unread(self) -> tuple[Unread, ...]:
        return self.refused + failures(loss for d in self.documents for loss in d.unread)

    @property
    def whole(self) -> bool:
        return not any(document.unread for document in self.documents)


class NothingUsableError(QbauditError):
    """No input gave a problem to check. Prints as one line for each file."""

    def __init__(self, refused: Sequence[Unread]) -> None:
        lines = [f"{file.source}: {file.cause}" for file in refused]
        super().__init__(*lines or ["no file to read was named"])

    def __str__(self) -> str:
        return "\n".join(self.args)


class _OnlyAMarkerError(InputError):
    """``bank/*.yaml`` names the bank's marker too, which is no loss."""


class Pipeline:
    def __init__(
        self, pool: Workers, reader: Reader, settings: Settings, progress: Progress
    ) -> None:
        self._reader = reader
        self._checker = Checker(pool, settings, progress, reader.options.use_cache)

    def load(self, paths: Sequence[Path], key: Path | None, but_not: Path | None = None) -> Inputs:
        """The documents in these files, folders and banks. A file that fails is set aside."""
        found = list(find_inputs(paths, is_bank, [path for path in (key, but_not) if path]))
        files = [path for path in found if isinstance(path, Path) and not is_bank(path)]
        key_lines = self._read_key(key, len(files)) if key else None
        transcripts = self._reader.transcripts(files)
        unbanked = set(files)
        shelf: Shelf[Problem] = Shelf()
        documents: list[Document] = []
        refused: list[Unread] = []
        passed_over: list[Unread] = []
        for path in found:
            try:
                if isinstance(path, InputError):
                    raise path
                if path in unbanked:
                    documents.append(_shelved(_to_document(next(transcripts), key_lines), shelf))
                else:
                    documents += _load_bank(path, shelf)
            except InputError as error:
                is_other = isinstance(error, _OnlyAMarkerError) or (
                    isinstance(error, NotABankError) and path not in paths
                )
                (passed_over if is_other else refused).append(Unread(error.source, error.cause))
        if not documents:
            raise NothingUsableError(refused + passed_over)
        return Inputs(tuple(documents), tuple(refused), tuple(passed_over))

    def confirm(self, documents: Sequence[Document]) -> Sequence[Document]:
        """The documents with a second reading of each number that a finding would rest on."""
        if not _are_scanned(documents):
            return documents
        documents, _ = confirm_across(documents, self._reader, self._checker)
        problems = (result.problem for result in self._results(documents, for_bank=True))
        shelf: Shelf[Problem] = Shelf()
        return [
            replace(document, problems=shelf.extend(islice(problems, len(document.problems))))
            for document in documents
        ]

    def audit(self, inputs: Inputs, graded: Callable[[ProblemResult], ProblemResult]) -> Audit:
        documents, across = confirm_across(inputs.documents, self._reader, self._checker)
        filed = file_findings(across, documents)
        results = Shelf(
            graded(replace(result, findings=(*result.findings, *filed.pop(position, ()))))
            for position, result in enumerate(self._results(documents))
        )
        readers = dict.fromkeys(name for d in documents for name in d.readers)
        return Audit(results, inputs.unread + failed_checks(results), tuple(readers))

    def _results(
        self, documents: Sequence[Document], for_bank: bool = False
    ) -> Iterator[ProblemResult]:
        batches = self._checker.check(documents)
        if _are_scanned(documents):
            batches = confirm_results(batches, self._reader, self._checker, for_bank)
        return chain.from_iterable(batches)

    def _read_key(self, path: Path, documents: int) -> Transcript:
        if documents != 1:
            raise QbauditError(f"--key goes with exactly one document, not {documents}")
        key = self._reader.whole_transcript(path)
        lines = (replace(line, span=replace(line.span, file=key.source)) for line in key.lines)
        return replace(key, lines=tuple(lines))


def _are_scanned(documents: Sequence[Document]) -> bool:
    return any(name in ENGINES for document in documents for name in document.readers)


def _shelved(document: Document, shelf: Shelf[Problem]) -> Document:
    return replace(document, problems=shelf.extend(document.problems))


def _to_document(transcript: Transcript | InputError, key: Transcript | None) -> Document:
    from ingest.structure import find_problems

    if isinstance(transcript, InputError):
        raise transcript
    if isinstance(transcript, MarkedUp) and key is None:
        return Document(
            transcript.source, transcript.problems, transcript.unread, transcript.readers
        )
    try:
        document = find_problems(transcript, key)
    except QbauditError:
        raise
    except Exception as error:  # one odd file must not cost the run its other files
        cause = f"its problems could not be told apart ({describe(error)})"
        raise InputError(transcript.source, cause) from error
    if not document.problems:
        is_other = is_marked_up(Path(transcript.source)) and not transcript.unread
        refusal = NotABankError if is_other else InputError
        raise refusal(transcript.source, _why_no_problems(transcript))
    return document


def _why_no_problems(transcript: Transcript) -> str:
    for first in failures(transcript.unread):
        where = f"page {first.page}: " if first.page else ""
        return f"no problems found in what could be read ({where}{first.cause})"
    if not any(line.text.strip() for line in transcript.lines):
        return "no problems found: it holds no text"
    return "no problems found: no numbered question or solution (`qbaudit read` shows its text)"


def _load_bank(path: Path, shelf: Shelf[Problem]) -> list[Document]:
    documents = [_shelved(document, shelf) for document in read_bank(path) if document.problems]
    if not documents:
        if path.name == MARKER:
            raise _OnlyAMarkerError(str(path), "it only marks its folder as a bank")
        raise InputError(str(path), "the bank holds no problems")
    return documents
