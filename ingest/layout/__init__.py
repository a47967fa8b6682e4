"""Glyphs and rules to lines of Markdown with LaTeX, by geometry alone. See docs/page-layout.md."""

from ingest.layout.drawing import draw_structure
from ingest.layout.pipeline import page_to_lines
from ingest.layout.running import drop_running_lines

__all__ = ["draw_structure", "drop_running_lines", "page_to_lines"]
