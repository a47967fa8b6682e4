"""Audit solution manuals and question banks."""
