"""Characters are counted against the ink, whatever the recogniser says."""

import numpy as np
import pytest

from ingest.scan.align import guesses_to_letters
from ingest.scan.levels import Face
from ingest.scan.setting import set_run
from ingest.scan.strips import Guess, Setting, run_to_strip
from ingest.scan.survey import survey_image
from tests.ingest.scan.pages import printed


def as_set(source, seen):
    """The page's one run, given a recogniser that is sure of ``seen``; it skips each "_"."""
    survey = survey_image(printed(source))
    (run,) = survey.runs
    strip = run_to_strip(run, survey.sheet.darkness, Setting(32, 27))
    guesses = [
        Guess(text, float(np.mean(span)), 1.0)
        for text, span in zip(seen, strip.spans, strict=True)
        if text != "_"
    ]
    letters = guesses_to_letters(guesses, run, strip)
    return set_run(run, letters, Face(survey.sheet.em)).letters


@pytest.mark.parametrize(
    ("source", "seen", "expected"),
    [
        ("$N = 53337$", "N=53_37", "N=53337"),
        ("$N = 52.47$", "N=52_47", "N=52.47"),
        ("$-5247 N$", "_5247N", "−5247N"),
        ("$N = 5247$", "N_5247", "N=5247"),
        ("$N = 5247$", "N=52_7", "N=52\ufffd7"),
        ("$N = 524^7$", "N=524_", "N=524\ufffd"),
    ],
)
def test_ink_that_was_passed_over_is_restored_or_marked(source, seen, expected):
    letters = as_set(source, seen)
    assert "".join(letter.text for letter in letters) == expected
    assert letters[seen.index("_")].confidence < 1
