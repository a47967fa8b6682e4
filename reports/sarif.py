"""SARIF 2.1.0, for code scanning and editors."""

from __future__ import annotations

import json
from pathlib import Path
from urllib.parse import quote

from bank.source import Unread
from reports import wording
from reports.baseline import Status, portable_path
from reports.losses import losses
from reports.places import Location, locate
from reports.review import Item, Review

SCHEMA = (
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
)

Json = dict[str, object]


def write_sarif(review: Review) -> bytes:
    names = sorted(review.rules.keys() | {item.finding.rule for item in review.items})
    checked, steps = review.totals.steps
    run = {
        "tool": {
            "driver": {
                "name": "qbaudit",
                "version": review.version,
                "rules": [_rule(review, name) for name in names],
            }
        },
        "columnKind": "unicodeCodePoints",
        "invocations": [_invocation(review)],
        "results": [_result(item, names.index(item.finding.rule)) for item in review.items],
        "properties": {
            "coverage": review.coverage,
            "verdicts": dict(review.totals.verdicts),
            "stepsChecked": checked,
            "stepsTotal": steps,
            "readers": review.readers,
        },
    }
    log = {"$schema": SCHEMA, "version": "2.1.0", "runs": [run]}
    return (json.dumps(log, indent=2) + "\n").encode()


def _rule(review: Review, name: str) -> Json:
    rule = review.rules.get(name)
    if rule is None:
        return {"id": name}
    return {
        "id": name,
        "shortDescription": _message(rule.summary),
        "fullDescription": _message(rule.summary),
        "help": {"text": rule.page, "markdown": rule.page},
    }


def _invocation(review: Review) -> Json:
    notifications = [_loss(loss) for loss in review.unread]
    notifications += [{"level": "note", "message": _message(s)} for s in wording.stale(review)]
    if review.shortfall:
        notifications.append({"level": "error", "message": _message(review.shortfall)})
    return {
        "executionSuccessful": True,
        "exitCode": review.exit_status,
        "toolExecutionNotifications": notifications,
    }


def _loss(loss: Unread) -> Json:
    return {
        "level": "warning",
        "message": _message(losses([loss])[0]),
        "locations": [{"physicalLocation": _physical(Location(portable_path(loss.source)))}],
    }


def _result(item: Item, rule_index: int) -> Json:
    finding = item.finding
    result: Json = {
        "ruleId": finding.rule,
        "ruleIndex": rule_index,
        "level": finding.severity.value,
        "message": _message(wording.explanation(item)),
        "locations": [{"physicalLocation": _physical(locate(finding.source, finding.at))}],
        "relatedLocations": [
            {
                "id": number,
                "physicalLocation": _physical(locate(finding.source, later)),
                "message": _message(f"Carries into {wording.quotation(later)}"),
            }
            for number, later in enumerate(finding.carried_into, 1)
        ],
        "partialFingerprints": {"qbaudit/v1": item.id},
        "baselineState": "new" if item.status is Status.NEW else "unchanged",
        "suppressions": [],
        "properties": {"problem": finding.problem, "page": finding.at.span.page},
    }
    if item.status is Status.DISMISSED:
        kind = "inSource" if item.in_bank else "external"
        result["suppressions"] = [{"kind": kind, "status": "accepted", "justification": item.note}]
    return result


def _physical(location: Location) -> Json:
    path = Path(location.file)
    uri = path.as_uri() if path.is_absolute() else quote(location.file, errors="surrogateescape")
    physical: Json = {"artifactLocation": {"uri": uri}}
    if location.line is not None:
        region = {"startLine": location.line}
        if location.columns:
            region["startColumn"], region["endColumn"] = location.columns
        physical["region"] = region
    return physical


def _message(text: str) -> Json:
    """In a SARIF message, ``{0}`` is a placeholder and ``[text](target)`` a link."""
    return {"text": text.replace("{", "{{").replace("}", "}}").replace("](", "] (")}
