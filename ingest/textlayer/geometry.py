"""Small operations on boxes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from bank.source import Box


def points_to_box(points: Sequence[Sequence[float]]) -> Box:
    xs = [point[0] for point in points]
    ys = [point[1] for point in points]
    return Box(min(xs), min(ys), max(xs), max(ys))


def intersection(a: Box, b: Box) -> Box | None:
    box = Box(max(a.x0, b.x0), max(a.top, b.top), min(a.x1, b.x1), min(a.bottom, b.bottom))
    return box if box.x0 <= box.x1 and box.top <= box.bottom else None


def grow(box: Box, margin: float) -> Box:
    return Box(box.x0 - margin, box.top - margin, box.x1 + margin, box.bottom + margin)


def area(box: Box | None) -> float:
    return 0.0 if box is None else box.width * box.height


def contains(outer: Box, inner: Box) -> bool:
    return (
        outer.x0 <= inner.x0
        and inner.x1 <= outer.x1
        and outer.top <= inner.top
        and inner.bottom <= outer.bottom
    )


def cluster(boxes: Iterable[Box], reach: float) -> list[tuple[Box, list[Box]]]:
    """Groups of boxes that come within reach of one another, each with its bounds."""
    groups: list[tuple[Box, list[Box]]] = []
    for box in boxes:
        whole, members = box, [box]
        while near := [group for group in groups if _is_near(group[0], whole, reach)]:
            for group in near:
                groups[:] = [other for other in groups if other is not group]
                whole = whole.union(group[0])
                group[1].extend(members)
                members = group[1]
        groups.append((whole, members))
    return groups


def _is_near(a: Box, b: Box, reach: float) -> bool:
    return (
        a.x0 - reach <= b.x1
        and b.x0 - reach <= a.x1
        and a.top - reach <= b.bottom
        and b.top - reach <= a.bottom
    )
