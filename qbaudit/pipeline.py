"""The stages in order: find the files, read them, check them, reread what findings rest on."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from bank.errors import InputError, QbauditError
from bank.findings import Audit, Finding, ProblemResult
from bank.model import Document
from bank.source import Transcript, Unread
from bank.store import is_bank, load_bank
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
from qbaudit.second_look import check_and_reread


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
        documents: list[Document] = []
        refused: list[Unread] = []
        passed_over: list[Unread] = []
        for path in found:
            try:
                if isinstance(path, InputError):
                    raise path
                if path in unbanked:
                    documents.append(_to_document(next(transcripts), key_lines))
                else:
                    documents.extend(_load_bank(path))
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
        if not any(name in ENGINES for document in documents for name in document.readers):
            return documents
        return check_and_reread(documents, self._reader, self._checker).documents

    def audit(self, inputs: Inputs) -> Audit:
        checked = check_and_reread(inputs.documents, self._reader, self._checker)
        readers = dict.fromkeys(name for d in inputs.documents for name in d.readers)
        unread = inputs.unread + failed_checks(checked.results)
        return Audit(_with_findings(checked.results, checked.across), unread, tuple(readers))

    def _read_key(self, path: Path, documents: int) -> Transcript:
        if documents != 1:
            raise QbauditError(f"--key goes with exactly one document, not {documents}")
        key = self._reader.whole_transcript(path)
        lines = (replace(line, span=replace(line.span, file=key.source)) for line in key.lines)
        return replace(key, lines=tuple(lines))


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


def _load_bank(path: Path) -> tuple[Document, ...]:
    documents = tuple(document for document in load_bank(path) if document.problems)
    if not documents:
        if path.name == MARKER:
            raise _OnlyAMarkerError(str(path), "it only marks its folder as a bank")
        raise InputError(str(path), "the bank holds no problems")
    return documents


def _with_findings(
    results: Sequence[ProblemResult], findings: Sequence[Finding]
) -> tuple[ProblemResult, ...]:
    """File each finding of the rules that look across problems under the problem it names."""
    named: dict[tuple[str, str], list[int]] = {}
    for index, result in enumerate(results):
        named.setdefault((result.source, result.problem.label), []).append(index)
    filed = list(results)
    for finding in findings:
        # A repeated number names two problems, and a missing one names none.
        candidates = named.get((finding.source, finding.problem)) or [
            index for index, result in enumerate(results) if result.source == finding.source
        ]
        index = max(candidates, key=lambda index: _nearness(results[index], finding))
        filed[index] = replace(filed[index], findings=(*filed[index].findings, finding))
    return tuple(filed)


def _nearness(result: ProblemResult, finding: Finding) -> tuple[bool, bool, tuple[float, ...]]:
    """Greatest for the last problem of the finding's section that starts at or before it."""
    start, at = (
        (span.page or 0, span.line or 0, span.box.top if span.box else 0)
        for span in (result.problem.span, finding.at.line.span)
    )
    return result.problem.section == finding.section, start <= at, start
