"""See one font or one image on its own, by copying it into a tiny PDF and rendering that."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pypdfium2
from numpy.typing import NDArray
from pdfminer.pdftypes import PDFObjRef, PDFStream
from pdfminer.psparser import PSLiteral

Pixels = NDArray[np.uint8]

_EM = 40  # pixels
# The cell each glyph is drawn in, in ems about its origin: the tallest brackets span four.
_LEFT, _RIGHT, _ABOVE, _BELOW = 1, 2, 3, 4
_INK = 72  # of 255; hairlines come out grey


@dataclass(frozen=True, slots=True)
class Ink:
    """A glyph's shape, and its edges in ems from its origin, upwards being positive."""

    pixels: Pixels  # 255 where there is ink
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def stem(self) -> float:
        """The mean width of the strokes across the middle of the glyph."""
        rows = len(self.pixels)
        middle = self.pixels[rows // 3 : 2 * rows // 3 + 1]
        strokes = np.count_nonzero(np.diff(middle > _INK, axis=1, prepend=False, append=False)) / 2
        return float(middle.sum() / 255 / max(strokes, 1) / _EM)


def draw_glyphs(
    font: Mapping[str, object], strings: Sequence[bytes], em: float = 1.0, flip: int = 1
) -> list[Ink | None]:
    """The ink of each string, or None where there is none. ``em`` is in the font's own units."""
    width, height = (_LEFT + _RIGHT) * _EM, (_ABOVE + _BELOW) * _EM
    shown = b"".join(
        b"1 0 0 %d %d %d Tm <%s> Tj "
        % (flip, place * width + _LEFT * _EM, _BELOW * _EM, string.hex().encode())
        for place, string in enumerate(strings)
    )
    content = b"BT /F %f Tf %s ET" % (_EM / em, shown)
    sheet = 255 - _render({"Font": {"F": font}}, content, width * len(strings), height)
    return [_crop(sheet[:, place * width : (place + 1) * width]) for place in range(len(strings))]


def draw_image(image: PDFStream, matrix: Sequence[float], width: int, height: int) -> Pixels:
    """The image in grey on white, placed by the matrix on a sheet of this many pixels."""
    content = b"%f %f %f %f %f %f cm /I Do" % tuple(matrix)
    return _render({"XObject": {"I": image}}, content, width, height)


def _crop(cell: Pixels) -> Ink | None:
    rows = np.flatnonzero(cell.max(axis=1) > _INK)
    if not rows.size:
        return None
    top, bottom = int(rows[0]), int(rows[-1]) + 1
    columns = np.flatnonzero(cell[top:bottom].max(axis=0) > _INK)
    left, right = int(columns[0]), int(columns[-1]) + 1
    pixels = cell[top:bottom, left:right].copy()
    return Ink(
        pixels, left / _EM - _LEFT, _ABOVE - top / _EM, right / _EM - _LEFT, _ABOVE - bottom / _EM
    )


def _render(resources: object, content: bytes, width: int, height: int) -> Pixels:
    document = pypdfium2.PdfDocument(_Writer().one_page(resources, content, width, height))
    try:
        bitmap = document[0].render(grayscale=True)
        pixels: Pixels = np.array(bitmap.to_numpy(), dtype=np.uint8)
    finally:
        document.close()
    return pixels.reshape(height, width)


class _Writer:
    """Writes pdfminer's objects back out as a PDF."""

    def __init__(self) -> None:
        self._objects: list[bytes] = []
        self._spelt: dict[int, bytes] = {}

    def one_page(self, resources: object, content: bytes, width: int, height: int) -> bytes:
        shared, stream = self._spell(resources), self._add(_stream(b"", content))
        pages = len(self._objects) + 2
        page = self._add(
            b"<</Type/Page/Parent %d 0 R/MediaBox[0 0 %d %d]/Resources %s/Contents %s>>"
            % (pages, width, height, shared, stream)
        )
        tree = self._add(b"<</Type/Pages/Count 1/Kids[%s]>>" % page)
        root = self._add(b"<</Type/Catalog/Pages %s>>" % tree)
        out = bytearray(b"%PDF-1.7\n")
        table = b"xref\n0 %d\n0000000000 65535 f \n" % (len(self._objects) + 1)
        for number, body in enumerate(self._objects, start=1):
            table += b"%010d 00000 n \n" % len(out)
            out += b"%d 0 obj\n%s\nendobj\n" % (number, body)
        trailer = b"trailer<</Size %d/Root %s>>\n" % (len(self._objects) + 1, root)
        return bytes(out + table + trailer + b"startxref\n%d\n%%%%EOF" % len(out))

    def _add(self, body: bytes) -> bytes:
        self._objects.append(body)
        return b"%d 0 R" % len(self._objects)

    def _spell(self, value: object) -> bytes:
        match value:
            case PDFObjRef() as reference:
                if reference.objid not in self._spelt:
                    self._spelt[reference.objid] = b"null"  # ends an object that refers to itself
                    self._spelt[reference.objid] = self._spell(reference.resolve())
                return self._spelt[reference.objid]
            case PDFStream() as stream:
                return self._add(self._spell_stream(stream))
            case dict() as entries:
                return b"<<%s>>" % self._entries(entries)
            case list() as items:
                return b"[%s]" % b" ".join(self._spell(item) for item in items)
            case PSLiteral() as literal:
                return _name(literal.name)
            case bool() | int() as whole:
                return str(whole).lower().encode()
            case float() as number:
                return b"%.8f" % number
            case bytes() as string:
                return b"<%s>" % string.hex().encode()
        return b"null"

    def _entries(self, entries: Mapping[str, object]) -> bytes:
        return b"".join(
            b"%s %s " % (_name(key), self._spell(value))
            for key, value in entries.items()
            if key not in ("Length", "ToUnicode", "Metadata", "OC")
        )

    def _spell_stream(self, stream: PDFStream) -> bytes:
        entries = dict(stream.attrs)
        data = stream.rawdata
        if data is None:  # pdfminer has unpacked it, and kept only the result
            data = stream.get_data()
            entries.pop("Filter", None)
            entries.pop("DecodeParms", None)
        elif stream.decipher and stream.objid is not None and stream.genno is not None:
            data = stream.decipher(stream.objid, stream.genno, data, stream.attrs)
        return _stream(self._entries(entries), data)


def _stream(entries: bytes, data: bytes) -> bytes:
    return b"<<%s/Length %d>>\nstream\n%s\nendstream" % (entries, len(data), data)


def _name(name: str | bytes) -> bytes:
    raw = name.encode() if isinstance(name, str) else name
    return b"/" + (raw if raw.isalnum() else b"".join(b"#%02x" % byte for byte in raw))
