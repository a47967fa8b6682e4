"""RapidOCR's line recogniser, run straight from its ONNX file."""

from __future__ import annotations

import string
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import groupby
from typing import Any

import numpy as np

from ingest.scan.clean import Pixels
from ingest.scan.strips import Guess, Setting, Strip

_FRAME = 8  # pixels of a strip to one output of the network
_BATCH_WIDTH = 640  # short strips are set side by side, and lend each other context
_FAINTEST = 0.08
_FAINTEST_RIVAL = 0.002

_DEGREES = {"℃": "C", "℉": "F"}  # one class to the network, two characters on the page
_ALPHABET = (
    string.ascii_letters
    + string.digits
    + "!\"#$%&'()*+,-./:;<=>?@[]^{|}~"
    + "αβγδεζηθλμνξπρστφχψωΓΔΘΛΠΣΦΨΩ"
    + "×÷±°·≈≠≡≤≥∝∞∂∫√∴∵→←↑↓⇒•■✓©®£€₹Å½¼¾"
    + "".join(_DEGREES)
)
# The network's other names for the same ink. Raised and lowered digits are told by geometry.
_LOOK_ALIKES = {
    **{
        digit: "⁰¹²³⁴⁵⁶⁷⁸⁹"[n] + "₀₁₂₃₄₅₆₇₈₉"[n] + chr(0xFF10 + n)
        for n, digit in enumerate("0123456789")
    },
    # In English an accent is a speck, or the arrow of a vector.
    "a": "àáâä",
    "e": "èéê",
    "i": "íî",
    "n": "ñ",
    "o": "óôö",
    "u": "úü",
    "E": "É",
    "β": "ß",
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
    "≈": "≃≅≒",
    "≤": "≦",
    "≥": "≧",
    "→": "⟶",
    "•": "●",
    "⇒": "⟹",
}
_CLASSES = ("", " ", *_ALPHABET)  # the first is the blank between characters
_SPACE = 1


class Network:
    settings: tuple[Setting, ...] = (
        Setting(32, 25, 15),
        Setting(32, 38, 20, levels_scripts=True),
        Setting(48, 38, 20),
    )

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
    session, order, starts = _load()
    images = [np.pad(s.darkness, ((0, 0), (0, -s.darkness.shape[1] % _FRAME))) for s in strips]
    plane = 1 - np.hstack(images).astype(np.float32) / 127.5
    outputs = session.run(None, {"x": np.repeat(plane[None, None], 3, axis=1)})[0][0]
    # Not a matrix product: that would wake NumPy's threads, which then spin on the other cores.
    frames = np.add.reduceat(outputs[:, order], starts, axis=1)
    start = 0
    for image in images:
        end = start + image.shape[1] // _FRAME
        yield [part for guess in _decode(frames[start:end]) for part in _spell_out(guess)]
        start = end


def _decode(frames: Pixels) -> list[Guess]:
    """A character is a stretch of frames with the same likeliest class.

    Faint characters are kept too, and the ink decides whether they are there.
    """
    odds = frames[:, _SPACE + 1 :]
    presence = odds.sum(axis=1)
    likeliest = np.where(presence > _FAINTEST, odds.argmax(axis=1), -1).tolist()
    spaces = frames[:, _SPACE].tolist()
    guesses = []
    start = previous_end = 0
    for chosen, group in groupby(likeliest):
        end = start + len(list(group))
        if chosen >= 0:
            at = start + int(presence[start:end].argmax())
            peak = odds[at] / presence[at]
            rivals = tuple(
                (_ALPHABET[i], float(peak[i])) for i in np.flatnonzero(peak > _FAINTEST_RIVAL)
            )
            spaced = max(spaces[previous_end : at + 1]) > 0.4
            x = (at + 0.5) * _FRAME
            guesses.append(
                Guess(
                    _ALPHABET[chosen],
                    x,
                    float(peak[chosen]),
                    spaced,
                    presence=float(presence[at]),
                    rivals=rivals,
                )
            )
            previous_end = at + 1
        start = end
    return guesses


def _spell_out(guess: Guess) -> list[Guess]:
    if guess.text not in _DEGREES:
        return [guess]
    ring = replace(guess, text="°", x=guess.x - _FRAME, spread=_FRAME, rivals=())
    return [ring, replace(ring, text=_DEGREES[guess.text], x=guess.x, space_before=False)]


@cache
def _load() -> tuple[Any, Pixels, Pixels]:
    """The session, an order of its outputs by our classes, and where each class starts in it."""
    from ingest.scan.weights import load_session

    ours = {name: n for n, name in enumerate(_CLASSES)}
    ours |= {other: ours[name] for name, others in _LOOK_ALIKES.items() for other in others}
    session, names = load_session(ours)
    classes = np.array([ours[name] for name in names])
    order = np.argsort(classes, kind="stable")
    return session, order, np.searchsorted(classes[order], range(len(_CLASSES)))
