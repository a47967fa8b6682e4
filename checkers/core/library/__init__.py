"""The formula library, a module to a subject."""

from __future__ import annotations

from functools import cache
from importlib import import_module

from checkers.core.declare import Topic
from checkers.core.reading import lexicon

SUBJECTS = (
    "stress",
    "restraint",
    "bars",
    "sections",
    "beams",
    "spans",
    "columns",
    "failure",
    "strain",
    "vessels",
    "fatigue",
    "damage",
    "shafts",
    "joints",
    "welds",
    "fittings",
    "springs",
    "buffers",
    "screws",
    "gears",
    "trains",
    "mechanisms",
    "belts",
    "clutches",
    "friction",
    "bearings",
    "dynamics",
    "balancing",
    "vibration",
    "pendulums",
    "gases",
    "engines",
    "vapours",
    "conduction",
    "convection",
    "hydrostatics",
    "flow",
    "hydraulics",
    "machining",
    "forming",
)


@cache
def subjects() -> dict[str, tuple[Topic, ...]]:
    """The topics of each subject, under the first line of its module's docstring."""
    modules = (import_module(f"{__name__}.{subject}") for subject in SUBJECTS)
    return {(module.__doc__ or "").splitlines()[0]: module.TOPICS for module in modules}


@cache
def all_topics() -> tuple[Topic, ...]:
    return tuple(topic for topics in subjects().values() for topic in topics)


@cache
def deciding_words() -> frozenset[str]:
    """Words that select a topic or one of its cases, and so are never mere scenery in another."""
    lists = (case.words for t in all_topics() for choice in t.choices for case in choice.cases)
    cues = (entry for topic in all_topics() for entry in topic.cues.split(",") if "&" not in entry)
    return frozenset().union(*map(lexicon.vocabulary, (*lists, *cues)))
