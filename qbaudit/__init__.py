"""Audit solution manuals and question banks. The public API is what this module exports."""

from bank.errors import QbauditError
from bank.source import Unread
from qbaudit.api import Solution, check, formulas, read, solve, solve_for
from reports.records import Finding, Problem, Report, Summary

__version__ = "0.1.0"
__all__ = [
    "Finding",
    "Problem",
    "QbauditError",
    "Report",
    "Solution",
    "Summary",
    "Unread",
    "check",
    "formulas",
    "read",
    "solve",
    "solve_for",
]
