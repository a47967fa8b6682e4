"""A PDF page's own text and drawing as glyphs and rules. See docs/page-layout.md."""

from ingest.textlayer.layer import Layer, merge, read_layer

__all__ = ["Layer", "merge", "read_layer"]
