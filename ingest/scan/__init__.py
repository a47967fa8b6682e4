"""Page images to glyphs and rules: structure from geometry, characters from a line recogniser."""

from ingest.scan.reader import read_image
from ingest.scan.render import render_page
from ingest.scan.reread import reread_numbers
from ingest.scan.tesseract import available_readers

__all__ = ["available_readers", "read_image", "render_page", "reread_numbers"]
