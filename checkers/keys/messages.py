"""Phrases that the rules on keys share."""

from __future__ import annotations

from bank.findings import Abstention, Correction, Excerpt, Recomputed
from bank.model import Answer
from checkers.keys.choices import Choice
from checkers.working.digits import plain_number


def key_phrase(key: Choice) -> str:
    return f"the key ({key.letter}) is {key.text}" if key.letter else f"the answer is {key.text}"


def recomputed_phrase(recomputed: Recomputed) -> str:
    unit = f" {recomputed.unit}" if recomputed.unit else ""
    notes = [recomputed.convention] if recomputed.convention else []
    notes += [f"{plain_number(a.value, 3)} with {a.convention}" for a in recomputed.alternatives]
    remark = f" ({'; '.join(notes)})" if notes else ""
    return f"the statement recomputes to about {plain_number(recomputed.value, 3)}{unit}{remark}"


def options_phrase(letters: tuple[str, ...]) -> str:
    if not letters:
        return "no option matches"
    named = " and ".join(f"({letter})" for letter in letters)
    return f"option {named} matches" if len(letters) == 1 else f"options {named} match"


def sentence(*clauses: str) -> str:
    *most, last = [clause for clause in clauses if clause]
    return f"{', '.join(most)}{',' if len(most) > 1 else ''} and {last}"


def key_needs_phrase(recomputed: Recomputed | Abstention) -> str | None:
    needs = recomputed.key_needs if isinstance(recomputed, Recomputed) else None
    return needs and f"the key would follow from {needs}"


def new_letter(answer: Answer, letters: tuple[str, ...]) -> Correction | None:
    """Changes the key's letter, if exactly one option should have it."""
    text = answer.printed.text
    places = [i for i, character in enumerate(text) if (character.upper(),) == answer.letters]
    if len(letters) != 1 or len(places) != 1:
        return None
    letter = letters[0].lower() if text[places[0]].islower() else letters[0]
    return Correction(Excerpt(answer.printed, places[0], places[0] + 1), letter)
