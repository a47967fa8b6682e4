"""GitHub Actions workflow commands, which show as annotations on a pull request."""

from __future__ import annotations

from bank.findings import Severity
from reports import wording
from reports.baseline import Status, portable_path
from reports.losses import losses
from reports.places import locate
from reports.review import Item, Review
from reports.safe import inert

LEVEL = {Severity.ERROR: "error", Severity.WARNING: "warning", Severity.NOTE: "notice"}


def write_annotations(review: Review) -> bytes:
    # The totals come first, because GitHub shows only the first few annotations of each level.
    lines = [_command("notice", wording.headline(review), title="qbaudit")]
    if review.shortfall:
        lines.append(_command("error", review.shortfall, title="qbaudit"))
    lines += [
        _command("warning", losses([loss])[0], file=portable_path(loss.source), title="Incomplete")
        for loss in review.unread
    ]
    lines += [_annotation(item) for item in review.items if item.status is Status.NEW]
    lines += [_command("notice", gone, title="Stale entry") for gone in wording.stale(review)]
    return "".join(f"{line}\n" for line in lines).encode()


def _annotation(item: Item) -> str:
    finding = item.finding
    location = locate(finding.source, finding.at)
    return _command(
        LEVEL[finding.severity],
        wording.explanation(item),
        file=location.file,
        line=location.line,
        col=location.columns and location.columns[0],
        endColumn=location.columns and location.columns[1] - 1,
        title=f"qbaudit ({finding.rule})",
    )


def _command(level: str, message: str, **properties: object) -> str:
    settings = ",".join(
        f"{name}={_escape(inert(str(value))).replace(':', '%3A').replace(',', '%2C')}"
        for name, value in properties.items()
        if value is not None
    )
    # A message has no escape for a colon, so a space parts any two.
    parted = message.replace("::", ": :").replace("::", ": :")
    return f"::{level} {settings}::{_escape(parted)}"


def _escape(text: str) -> str:
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")
