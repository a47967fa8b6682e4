"""Stemming must not let a word that changes a model pass for a harmless one."""

from checkers.core.reading.neutral import MEASURES, NEUTRAL
from checkers.core.reading.scenery import ELEMENTS
from checkers.core.reading.words import stem

DECISIVE = """
    not no non without except unless each hollow tapered suddenly twice half double partly open
    closed free fixed thin shared different opposite reversed inclined bent curved worn cracked
    cut split welded bored stepped eccentric extra second self rigid flexible braced propped
    rounded rough gauge absolute net initial minimum fin pin crossed upward inside outside below
"""


def test_no_decisive_word_is_harmless():
    harmless = NEUTRAL | MEASURES | ELEMENTS
    assert [word for word in DECISIVE.split() if stem(word) in harmless] == []


def test_inflections_and_synonyms_share_a_stem():
    assert stem("Stresses") == stem("stress")
    assert stem("outside") == stem("external") != stem("internal")
    assert stem("driving") != stem("driven")
