"""Findings to reports."""
