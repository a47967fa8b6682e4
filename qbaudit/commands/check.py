"""Check documents or banks, and report each discrepancy."""

from __future__ import annotations

import argparse
from dataclasses import replace
from pathlib import Path

from bank.errors import QbauditError
from bank.findings import Severity
from qbaudit.commands import options
from qbaudit.console import complain
from qbaudit.outputs import FORMATS, plan_outputs, refuse_bad_destinations, write_outputs
from qbaudit.saving import save


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_paths(parser)
    reports = parser.add_argument_group(
        "reports",
        "Repeat these for several reports: each --output goes with the --format before it.",
    )
    # One list keeps their order; a format is a str in it, and an output a Path.
    reports.add_argument(
        "--format",
        dest="outputs",
        action="append",
        choices=FORMATS,
        metavar="FORMAT",
        help=f"{', '.join(FORMATS)} (default: by the suffix of --output, or else text)",
    )
    reports.add_argument(
        "--output",
        dest="outputs",
        action="append",
        type=Path,
        metavar="FILE",
        help="write the report there instead of to standard output",
    )
    gate = parser.add_argument_group("passing and failing")
    gate.add_argument(
        "--fail-on",
        choices=(Severity.ERROR.value, Severity.WARNING.value),
        help="the least severity that gives exit status 1 (default: error)",
    )
    gate.add_argument(
        "--min-coverage",
        type=options.number_between(0, 100),
        metavar="PERCENT",
        help="also fail when fewer of the problems could be checked",
    )
    gate.add_argument("--baseline", type=Path, metavar="FILE", help="known findings do not fail")
    gate.add_argument(
        "--update-baseline",
        action="store_true",
        help="add the new findings to the baseline, and drop its stale entries",
    )
    options.add_reading(parser)


def run(arguments: argparse.Namespace) -> int:
    from ingest.originals import Originals
    from qbaudit.config import load_config
    from qbaudit.jobs import check_files
    from reports.baseline import load_baseline, updated_baseline
    from reports.losses import losses
    from reports.wording import headline

    config = load_config(arguments.config)
    if arguments.fail_on:
        config = replace(config, fail_on=Severity(arguments.fail_on))
    if arguments.min_coverage is not None:
        config = replace(config, min_coverage=arguments.min_coverage)
    baseline, updating = arguments.baseline or config.baseline, arguments.update_baseline
    if updating and baseline is None:
        raise QbauditError("--update-baseline needs --baseline FILE")
    entries = load_baseline(baseline) if baseline and (baseline.exists() or not updating) else ()
    key = [arguments.key] if arguments.key else []
    outputs = plan_outputs(arguments.outputs or [])
    refuse_bad_destinations(outputs, [*arguments.paths, *key, *filter(None, [baseline])])

    with options.reading(arguments) as choices:
        review = check_files(arguments.paths, choices, config, entries)
    complain(*losses(review.unread))
    if baseline and updating:
        review = review.with_all_known()
        save(baseline, updated_baseline(baseline, review.baseline()))
    write_outputs(review, outputs, Originals([*arguments.paths, *key]), arguments.quiet)
    if not arguments.quiet and all(output.path for output in outputs):
        complain(headline(review))
    if review.shortfall and not any(o.format == "text" and not o.path for o in outputs):
        complain(review.shortfall)
    return review.exit_status
