"""RapidOCR's line recogniser, run straight from its ONNX file."""

from __future__ import annotations

import string
from collections.abc import Iterator, Sequence
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import numpy as np

from bank.errors import QbauditError
from ingest.scan.clean import Pixels
from ingest.scan.strips import Guess, Setting, Strip

_MODEL = "models/PP-OCRv6_rec_small.onnx"
_FRAME = 8  # pixels of a strip to one output of the network
_BATCH_WIDTH = 640  # short strips are set side by side, and lend each other context
_FAINTEST_RIVAL = 0.002

_ALPHABET = (
    string.ascii_letters
    + string.digits
    + "!\"#$%&'()*+,-./:;<=>?@[]^{|}~"
    + "αβγδεζηθλμνξπρστφχψωΓΔΘΛΠΣΦΨΩ"
    + "×÷±°·≈≠≡≤≥∝∞∂∫√∴∵→←↑↓⇒•£€₹Å½¼¾"
    + "àáâäçèéêíîñóôöúüßÄÉÖÜ"
)
# The network's other names for the same ink. Raised and lowered digits are told by geometry.
_LOOK_ALIKES = {
    **{
        digit: "⁰¹²³⁴⁵⁶⁷⁸⁹"[n] + "₀₁₂₃₄₅₆₇₈₉"[n] + chr(0xFF10 + n)
        for n, digit in enumerate("0123456789")
    },
    "-": "−–—―⁻₋－一",
    "=": "＝二⁼",
    "+": "＋十⁺₊",
    "(": "（⁽₍",
    ")": "）⁾₎",
    ",": "，、",
    ".": "．",
    ":": "：∶",
    ";": "；",
    "'": "‘’′`´",
    '"': "“”″",
    "/": "／∕",
    "~": "～∼",
    "·": "⋅∙",
    "°": "º",
    "%": "％",
    "?": "？",
    "μ": "µ",
    "φ": "ϕøØ∅",
    "ε": "ϵ∈",
    "θ": "ϑ",
    "Δ": "∆△",
    "Σ": "∑",
    "≈": "≃≅",
    "≤": "≦",
    "≥": "≧",
    "→": "⟶",
    "⇒": "⟹",
}
_CLASSES = ("", " ", *_ALPHABET)
_BLANK, _SPACE = 0, 1


class Network:
    settings: tuple[Setting, ...] = (Setting(32, 27, 9), Setting(48, 42, 16), Setting(48, 34, 17))

    def read(self, strips: Sequence[Strip]) -> list[list[Guess]]:
        return [guesses for batch in _batches(strips) for guesses in _read_batch(batch)]


def _batches(strips: Sequence[Strip]) -> Iterator[list[Strip]]:
    batch: list[Strip] = []
    for strip in strips:
        if batch and sum(s.darkness.shape[1] for s in (*batch, strip)) > _BATCH_WIDTH:
            yield batch
            batch = []
        batch.append(strip)
    if batch:
        yield batch


def _read_batch(strips: Sequence[Strip]) -> Iterator[list[Guess]]:
    session, folding = _load()
    images = [np.pad(s.darkness, ((0, 0), (0, -s.darkness.shape[1] % _FRAME))) for s in strips]
    plane = 1 - np.hstack(images).astype(np.float32) / 127.5
    frames = session.run(None, {"x": np.repeat(plane[None, None], 3, axis=1)})[0][0] @ folding
    start = 0
    for image in images:
        end = start + image.shape[1] // _FRAME
        yield _decode(frames[start:end])
        start = end


def _decode(frames: Pixels) -> list[Guess]:
    """A character is a stretch of frames with the same likeliest class."""
    best = frames.argmax(axis=1)
    starts = np.flatnonzero(np.diff(best, prepend=-1)).tolist()
    guesses = []
    spaced = False
    for start, end in zip(starts, [*starts[1:], len(best)], strict=True):
        chosen = int(best[start])
        if chosen in (_BLANK, _SPACE):
            spaced |= chosen == _SPACE
            continue
        peak = frames[start + int(frames[start:end, chosen].argmax())]
        # Whether there is a character at all is for the ink to say; the doubt here is which.
        odds = peak[_SPACE + 1 :] / peak[_SPACE + 1 :].sum()
        rivals = tuple(
            (_ALPHABET[i], float(odds[i])) for i in np.flatnonzero(odds > _FAINTEST_RIVAL)
        )
        x = (start + end) / 2 * _FRAME
        guesses.append(Guess(_CLASSES[chosen], x, float(odds.max()), spaced, rivals))
        spaced = False
    return guesses


@cache
def _load() -> tuple[Any, Pixels]:
    """The session, and the matrix that folds its outputs into our classes."""
    import onnx
    import onnxruntime

    package = find_spec("rapidocr")  # importing it would load a detector and a downloader
    path = Path(package.origin).parent / _MODEL if package and package.origin else None
    if path is None or not path.is_file():
        raise QbauditError(f"rapidocr's {_MODEL} is missing; reinstall qbaudit's dependencies")
    model = onnx.load(path)
    listed = next(entry.value for entry in model.metadata_props if entry.key == "character")
    names = ["", *listed.splitlines(), " "]
    ours = {name: n for n, name in enumerate(_CLASSES)}
    ours |= {other: ours[name] for name, others in _LOOK_ALIKES.items() for other in others}
    kept = [n for n, name in enumerate(names) if name in ours]
    _keep_classes(model, kept, len(names))
    _free_height(model)
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    options.log_severity_level = 3
    session = onnxruntime.InferenceSession(
        model.SerializeToString(), options, providers=["CPUExecutionProvider"]
    )
    return session, np.eye(len(_CLASSES), dtype=np.float32)[[ours[names[n]] for n in kept]]


def _keep_classes(model: Any, kept: Sequence[int], total: int) -> None:
    """Cut the last layer down to the alphabet: no Chinese for an equals sign, and less to do."""
    from onnx import numpy_helper

    for tensor in model.graph.initializer:
        if tensor.dims and tensor.dims[-1] == total:
            trimmed = numpy_helper.to_array(tensor)[..., kept]
            tensor.CopyFrom(numpy_helper.from_array(trimmed, tensor.name))
    model.graph.output[0].type.tensor_type.shape.dim[2].dim_value = len(kept)
    del model.graph.value_info[:]


def _free_height(model: Any) -> None:
    """Let strips be lower than 48 pixels. Only the pooling that ends the backbone forbids it."""
    from onnx import helper

    nodes = model.graph.node
    at, pool = next((n, node) for n, node in enumerate(nodes) if node.op_type == "AveragePool")
    for attribute in pool.attribute:
        if attribute.name in ("kernel_shape", "strides"):
            attribute.ints[0] = 1
    mean = helper.make_node("ReduceMean", [pool.input[0]], ["one_row"], axes=[2], keepdims=1)
    pool.input[0] = "one_row"
    nodes.insert(at, mean)
    model.graph.input[0].type.tensor_type.shape.dim[2].dim_param = "height"
