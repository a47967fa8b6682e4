"""Run a page's content stream and record what it paints, in points from the top left as displayed.

pdfplumber's own character list leaves out what tells a true layer from a false one: the font's
code for each character, invisible text, clipping and the order of painting.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from math import hypot
from typing import TYPE_CHECKING, Any, NamedTuple

from pdfminer.casting import safe_rect_list
from pdfminer.pdfdevice import PDFDevice, PDFTextSeq
from pdfminer.pdffont import PDFFont
from pdfminer.pdfinterp import PDFGraphicState, PDFPageInterpreter, PDFTextState
from pdfminer.pdftypes import PDFStream, dict_value, int_value, list_value, resolve1, resolve_all
from pdfminer.utils import Matrix, PathSegment, Point, Rect, apply_matrix_pt, mult_matrix

from bank.source import Box
from ingest.textlayer.fonts import Face, face_of
from ingest.textlayer.geometry import intersection, points_to_box

if TYPE_CHECKING:
    from pdfminer.pdfcolor import PDFColorSpace
    from pdfplumber.page import Page

_INVISIBLE_MODES = (3, 7)
_FILL_AND_STROKE = 2
_HIDDEN = 0b100010  # the flags Hidden and NoView of an annotation


class Run(NamedTuple):
    """Characters shown by one operator."""

    face: Face
    codes: list[int]
    origins: list[Point]
    across: Point  # one em along the baseline
    up: Point  # one em towards the top of the letters
    lightness: float  # 0 is black, 1 white
    invisible: bool
    outlined: bool  # filled and stroked, which is how word processors embolden
    clip: Box
    order: int


class Path(NamedTuple):
    """One connected outline."""

    points: list[Point]  # ends of segments and control points
    edges: list[tuple[Point, Point]]  # the straight segments
    curved: bool
    box: Box
    stroke: float | None  # the width of the pen, if it is stroked in a visible colour
    fill: float | None  # the lightness of the fill
    order: int


class Picture(NamedTuple):
    box: Box  # as far as it shows
    stream: PDFStream | None  # None for a gradient
    matrix: Matrix  # places the whole image, of which the page may show only a part
    order: int


@dataclass(slots=True)
class Marks:
    width: float
    height: float
    runs: list[Run] = field(default_factory=list)
    paths: list[Path] = field(default_factory=list)
    pictures: list[Picture] = field(default_factory=list)


def page_to_marks(page: Page, turn: int = 0) -> Marks:
    """``turn`` is in degrees clockwise, on top of the page's own rotation."""
    source = page.page_obj
    media, crop = (points_to_box([r[:2], r[2:]]) for r in (source.mediabox, source.cropbox))
    shown = intersection(media, crop) or media
    x0, y0, x1, y1 = shown.x0, shown.top, shown.x1, shown.bottom
    rotation = (page.rotation + turn) % 360
    matrices: dict[int, Matrix] = {
        90: (0, 1, 1, 0, -y0, -x0),
        180: (-1, 0, 0, 1, x1, -y0),
        270: (0, -1, -1, 0, y1, x1),
    }
    sideways = rotation in (90, 270)
    marks = Marks(shown.height, shown.width) if sideways else Marks(shown.width, shown.height)
    interpreter = _Interpreter(page.pdf.rsrcmgr, _Recorder(page, marks))
    upright: Matrix = (1, 0, 0, -1, -x0, y1)
    ctm = matrices.get(rotation, upright)
    interpreter.render_contents(source.resources, source.contents, ctm)
    for look, matrix in _corrections(source.annots):
        painter = _Interpreter(page.pdf.rsrcmgr, _Recorder(page, marks))
        painter.render_contents(
            dict_value(look.get("Resources", {})), [look], mult_matrix(matrix, ctm)
        )
    return marks


def _corrections(annotations: object) -> Iterator[tuple[PDFStream, Matrix]]:
    """Boxes and text that someone laid over the page in a PDF viewer, and where each goes."""
    for annotation in map(dict_value, list_value(annotations or [])):
        look = resolve1(dict_value(annotation.get("AP", {})).get("N"))
        kind = getattr(annotation.get("Subtype"), "name", None)
        is_hidden = int_value(annotation.get("F", 0)) & _HIDDEN
        if kind not in ("Square", "FreeText") or is_hidden or not isinstance(look, PDFStream):
            continue
        rect, bbox = (
            safe_rect_list(resolve_all(r)) for r in (annotation.get("Rect"), look.get("BBox"))
        )
        if rect and bbox and bbox[0] != bbox[2] and bbox[1] != bbox[3] and _is_upright(look):
            across = (rect[2] - rect[0]) / (bbox[2] - bbox[0])
            up = (rect[3] - rect[1]) / (bbox[3] - bbox[1])
            yield look, (across, 0, 0, up, rect[0] - across * bbox[0], rect[1] - up * bbox[1])


def _is_upright(form: PDFStream) -> bool:
    return not any(list_value(form.get("Matrix", []))[1:3])


def _lightness(colour: object, space: PDFColorSpace) -> float:
    if isinstance(colour, int | float):
        # One number is a grey level, or else an amount of ink or an index into a palette.
        return float(colour) if space.name in ("DeviceGray", "CalGray", "ICCBased") else 0.0
    if isinstance(colour, tuple) and all(isinstance(part, int | float) for part in colour):
        if len(colour) == 3:
            return min(round(float(sum(colour)) / 3, 2), 1.0)
        if len(colour) == 4:
            return float((1 - sum(colour[:3]) / 3) * (1 - colour[3]))
    return 0.5  # a pattern


class _Recorder(PDFDevice):
    ctm: Matrix

    def __init__(self, page: Page, marks: Marks) -> None:
        super().__init__(page.pdf.rsrcmgr)
        self.marks = marks
        self.specs: dict[PDFFont, dict[str, Any]] = {}
        self.clip = Box(0, 0, marks.width, marks.height)
        self.opaque = True
        self.saved: list[tuple[Box, bool]] = []
        self._forms: list[tuple[Matrix, Box, bool, int]] = []

    def _next(self) -> int:
        return len(self.marks.runs) + len(self.marks.paths) + len(self.marks.pictures)

    def narrow_clip(self, points: Sequence[Point]) -> None:
        if points:
            self.clip = intersection(self.clip, points_to_box(points)) or Box(0, 0, 0, 0)

    def begin_figure(self, name: str, bbox: Rect, matrix: Matrix) -> None:
        self._forms.append((self.ctm, self.clip, self.opaque, len(self.saved)))
        placed = mult_matrix(matrix, self.ctm)
        self.narrow_clip([apply_matrix_pt(placed, (x, y)) for x in bbox[::2] for y in bbox[1::2]])

    def end_figure(self, name: str) -> None:
        self.ctm, self.clip, self.opaque, depth = self._forms.pop()
        del self.saved[depth:]

    def render_image(self, name: str, stream: PDFStream | None) -> None:
        if self.clip.width > 0 or self.clip.height > 0:  # begin_figure has clipped to the image
            self.marks.pictures.append(Picture(self.clip, stream, self.ctm, self._next()))

    def paint_path(
        self,
        graphicstate: PDFGraphicState,
        stroke: bool,
        fill: bool,
        evenodd: bool,
        path: Sequence[PathSegment],
    ) -> None:
        state = graphicstate
        scale = hypot(*self.ctm[:2])
        pen = (
            state.linewidth * scale if stroke and _lightness(state.scolor, state.scs) < 1 else None
        )
        tint = _lightness(state.ncolor, state.ncs) if fill else None
        outlines = _outlines(path, self.ctm)
        if tint == 1 and (len(outlines) > 1 or not self.opaque):
            tint = None  # may have holes or let the page through, so it hides nothing
        order = self._next()
        for points, edges, curved in outlines if pen is not None or tint is not None else ():
            box = intersection(points_to_box(points), self.clip)
            if box is not None:
                self.marks.paths.append(Path(points, edges, curved, box, pen, tint, order))

    def render_string(
        self,
        textstate: PDFTextState,
        seq: PDFTextSeq,
        ncs: PDFColorSpace,
        graphicstate: PDFGraphicState,
    ) -> None:
        font, size = textstate.font, textstate.fontsize
        if font is None or font not in self.specs:
            return
        a, b, c, d, e, f = mult_matrix(textstate.matrix, self.ctm)
        face = face_of(font, self.specs[font], -1 if a * d > b * c else 1)
        scaling = textstate.scaling / 100
        em, letter_space = size * scaling, textstate.charspace * scaling
        word_space = 0.0 if font.is_multibyte() else textstate.wordspace * scaling
        x, y = textstate.linematrix
        e, f = e + c * (y + textstate.rise), f + d * (y + textstate.rise)
        codes, origins = [], []
        for item in seq:
            if isinstance(item, bytes):
                for code in font.decode(item):
                    codes.append(code)
                    origins.append((a * x + e, b * x + f))
                    x += (
                        face.claims.advances[code] * em + letter_space + (word_space * (code == 32))
                    )
            elif isinstance(item, int | float):
                x -= item * em / 1000
        textstate.linematrix = (x, y)
        self.marks.runs.append(
            Run(
                face=face,
                codes=codes,
                origins=origins,
                across=(a * em, b * em),
                up=(c * size * face.claims.flip, d * size * face.claims.flip),
                lightness=_lightness(graphicstate.ncolor, ncs),
                invisible=textstate.render in _INVISIBLE_MODES,
                outlined=textstate.render == _FILL_AND_STROKE,
                clip=self.clip,
                order=self._next(),
            )
        )


def _outlines(
    path: Sequence[Any], ctm: Matrix
) -> list[tuple[list[Point], list[tuple[Point, Point]], bool]]:
    a, b, c, d, e, f = ctm
    parts: list[tuple[list[Point], list[tuple[Point, Point]], list[str]]] = []
    for operator, *numbers in path:
        if operator == "m" or not parts:
            parts.append(([], [], []))
        points, edges, operators = parts[-1]
        pairs = zip(numbers[::2], numbers[1::2], strict=False)
        new = [(a * x + c * y + e, b * x + d * y + f) for x, y in pairs] or points[:1]
        if operator in "lh" and points and new[0] != points[-1]:
            edges.append((points[-1], new[0]))
        points += new
        operators.append(operator)
    return [
        (points, edges, not {"c", "v", "y"}.isdisjoint(operators))
        for points, edges, operators in parts
        if len(points) > 1
    ]


class _Interpreter(PDFPageInterpreter):
    """Adds clipping, transparency and gradients, which pdfminer passes over."""

    device: _Recorder

    def init_resources(self, resources: dict[object, object]) -> None:
        super().init_resources(resources)
        specs = dict_value(dict_value(resources or {}).get("Font", {}))
        for name, font in self.fontmap.items():
            self.device.specs[font] = dict_value(specs[name])

    def do_q(self) -> None:
        super().do_q()
        self.device.saved.append((self.device.clip, self.device.opaque))

    def do_Q(self) -> None:  # noqa: N802
        if self.gstack:
            self.device.clip, self.device.opaque = self.device.saved.pop()
        super().do_Q()

    def do_W(self) -> None:  # noqa: N802
        outlines = _outlines(self.curpath, self.ctm)
        self.device.narrow_clip([point for points, _, _ in outlines for point in points])

    def do_W_a(self) -> None:  # noqa: N802
        self.do_W()

    def do_gs(self, name: Any) -> None:
        states = dict_value(dict_value(self.resources or {}).get("ExtGState", {}))
        state = dict_value(states.get(getattr(name, "name", None), {}))
        if "ca" in state:
            self.device.opaque = state["ca"] == 1

    def do_sh(self, name: object) -> None:
        self.device.render_image("", None)
