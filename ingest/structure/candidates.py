"""Everything that might be the heading of a problem or of a solution."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from ingest.structure.cues import ANSWER_MARK, ends_sentence
from ingest.structure.rows import Row

SOLUTION = "solution"
KEY = "key"  # the family of an answer key's entries
UNNUMBERED = "unnumbered"
LETTERED = "lettered"
INITIAL = "initial"  # "S3.", which may be the solution of "P3."
LONE = "lone"  # the family of a number that stands alone in brackets or a circle


@dataclass(frozen=True, slots=True)
class Candidate:
    row: int
    start: int
    end: int
    family: str  # its word, or the shape of a bare number: "n.", "n)", "n.n"
    number: tuple[int, ...]
    label: str
    named: bool = False
    doubtful: bool = False  # might as well be a reference, so it must fit the sequence
    letter: str = ""  # the "a" of "Q1(a)"
    terse: bool = False  # its word is one letter, which a symbol could be too

    @property
    def answers(self) -> bool:
        return self.family in (SOLUTION, KEY)


_FAMILIES = {
    SOLUTION: r"(?:s[o0][l1I](?:uti[o0]n|n)?|answer|ans|explanation)\.?"
    r"(?:\s+(?:to|of|for))?(?:\s*(?:problem|question|exercise|example|Q)\.?)?",
    "problem": r"(?:(?:sample|practice|solved|review) )?pr[o0]b(?:[l1I]em)?"
    r"|(?-i:P)(?=\.?\d| \d+[.-]\d+[.:]?(?:\s*$|\s+(?-i:[A-Z][a-z ]|[(\[]a)))",
    "example": r"(?:(?:worked|solved|numerical) )?(?:examp[l1I]e|ex)|illustration",
    "exercise": r"exercise|task|quiz|item(?= \d)",
    "question": r"questi[o0]n|ques|que|qn|qu|(?-i:Q)",
    "mcq": r"mc[qo0]|nat(?= )|msq",
}
_WORDS = "|".join(f"(?P<{family}>{words})" for family, words in _FAMILIES.items())
_DIGITS = r"(?:\d|(?-i:[lIO])(?=\d|[.-]\d)|(?<=[\d.])(?-i:[lO])(?![a-z]))"
_PREFIX = r"(?:(?-i:[A-Z])[.-]?(?=\d))??"  # F2-1
_LEVEL = rf"(?:[./-](?-i:[A-HJ-NP-Z]{{1,2}}(?=\d))?| ?\. (?=\d+\s*$)){_DIGITS}{{1,5}}"  # 3.12, 3.C2
_SUFFIX = r"(?-i:(?<=[.-]\d)|(?<=[.-]\d\d)|(?<=[.-]\d{3}))(?-i:[CE])\b"  # 2-45E
_ROMAN = r"(?<=[a-z]{3} )(?-i:(?=[IVX])X{0,3}(?:IX|IV|V?I{0,3}))(?=[.:)]|\s*$)"
_ARABIC = rf"{_PREFIX}{_DIGITS}{{1,6}}(?:{_LEVEL}){{0,2}}(?:{_SUFFIX})?"
_NUMBER_WORDS = (
    "one", "two", "three", "four", "five", "six",
    "seven", "eight", "nine", "ten", "eleven", "twelve",
)  # fmt: skip
_SPELT = rf"(?<=[a-z]{{3}} )(?:{'|'.join(_NUMBER_WORDS)})(?=[.:]|\s*$|\s+[-(\[])"
_NUMBER = rf"(?P<number>{_ARABIC}|{_ROMAN}|{_SPELT})"
_LETTER = (
    r"(?:[. ]{0,2}\((?P<bracketed>[a-h])\)|[. ]{1,2}(?P<closed>[a-h])\)"
    r"|(?-i:(?P<attached>[a-h]))(?![a-z])\)?)?"
)
_HEADING = rf"(?:{_WORDS})[\s.:#-]{{0,4}}(?:(?:no|number)\b[\s.:]{{0,3}})?{_NUMBER}(?!\d){_LETTER}"
_IN_CHAPTER = r"(?:(?:chapter|ch\.?|section|unit) ?[\d.]{1,6}[,:]? (?:- )?)?"
_NAMED = re.compile(
    rf"\s*{_IN_CHAPTER}[(\[]?{_HEADING}(?P<close>\s?[.:)\]]+(?!\d)-?|\s+-(?=\s))?", re.I
)
_NAMED_INSIDE = re.compile(rf"(?<![^\W\d]){_HEADING}(?P<close>[.:])?", re.I)
_WORD_INSIDE = re.compile(
    r"(?:MCQ|S[O0]L|PROBLEM|EXAMPLE|QUESTION|Problem|Example|Question|Q\.)\s?\d"
)
_BARE = re.compile(
    r"\s*(?:(?P<sign>#|No\. ?)|(?P<open>[(\[]))?"
    r"(?P<number>(?:[A-Z](?=\d+[.-]\d))?\d{1,6}(?:(?:[./]|--?)\d{1,4}){0,2}"
    rf"(?:{_SUFFIX})?)(?P<attached>[a-h](?=[.)]))?"
    r"(?P<close>\s?[.)\]:](?!\d)\)?|(?= *\t)|(?=\s+[A-Z(]|\s+\S{1,12}\s*=)|\s*$)"
)
_NUMBER_AND_ANSWER = re.compile(r"(?<![\w.])(?P<number>[\dOl][\dlIL]?\d?)\s?[.,]-?\s*(?=Ans\b)")
_LETTER_AND_NUMBER = re.compile(
    r"\s*(?P<letter>[A-E]|[A-Z]{2,5}-)(?:\.(?=\d+:))?(?P<number>\d{1,3})[.:)](?=\s|$)"
)
_SOLUTION_INITIAL = re.compile(
    r"\s*S[.-]?(?P<number>\d{1,4}(?:[.-]\d{1,3}){0,2})(?:[.:)](?=\s|$)|\s*$|(?=\s\s|\t| [A-Za-z]))"
)
_CIRCLED = re.compile(r"\s*([①-⑳])\s*")
_CONTENTS_ENTRY = re.compile(r"(?:\. ?){5}\s*\w{1,4}\s*$")
_REFERENCE_GOES_ON = re.compile(r"\s*(?:[,;=×+/^_]|-\s*Q|(?:and|to|&) (?:Q|\d)|[a-z]{2,}\b(?!\)))")
_CONTINUED = re.compile(r"\W*cont(?:inued|'?d)?\W*", re.IGNORECASE)
_UNIT_FOLLOWS = re.compile(r"\s*(?:[kMG]?(?:N|Pa|W|J|Hz)|K|V|A|C|F)(?:$|[^\w\s]|\s+[^a-z\d\s])")
_MISREAD_DIGITS = str.maketrans("lILOo", "11100")
_LETTER_OFFSET = 100_000
_ROMAN_DIGITS = {"I": 1, "V": 5, "X": 10}


def follows(before: tuple[int, ...], after: tuple[int, ...], reach: int = 1) -> bool:
    """Whether ``after`` is at most ``reach`` steps on, or opens the next chapter."""
    if len(before) != len(after):
        return False
    if before[:-1] == after[:-1]:
        return 0 < after[-1] - before[-1] <= reach
    return after > before and after[-1] <= reach


def find_candidates(rows: list[Row]) -> Iterator[Candidate]:
    for index, row in enumerate(rows):
        if row.plain.count(".", -40) > 4 and _CONTENTS_ENTRY.search(row.plain[-40:]):
            continue
        previous = rows[index - 1] if index else None
        first = _named(index, row, previous) or _bare(index, row) or _lettered(index, row)
        if first:
            yield first
            if first.family == LONE and not _CIRCLED.match(row.plain):
                yield replace(first, family="(n)")
        yield from _inside(index, row, first.end if first else 0)


def opens_like_heading(row: Row) -> bool:
    return bool(_NAMED.match(row.plain) or _BARE.match(row.plain))


def is_continuation(row: Row) -> bool:
    """A heading printed again at the top of the next page: "Problem 4 (continued)"."""
    if "ont" not in row.plain.lower():
        return False
    found = _NAMED.match(row.plain) or _BARE.match(row.plain)
    return bool(found and _CONTINUED.fullmatch(row.plain, found.end()))


def _named(index: int, row: Row, previous: Row | None) -> Candidate | None:
    found = _NAMED.match(row.plain)
    if not found or _is_something_else(found):
        return None
    rest, word = row.plain[found.end() :], found[0].strip(" ([")
    wrapped = previous is not None and _runs_on(previous, row) and not word[:3].isupper()
    goes_on = bool(_REFERENCE_GOES_ON.match(rest)) and not (row.emphasised or found["close"])
    # "**Solution** 1. Find the load" may number a first step rather than the solution.
    set_apart = re.search(r"(?:\t|  )\s*$", row.plain[: found.start("number")])
    first_step = bool(found[SOLUTION] and set_apart and rest.strip()) and found["number"] == "1"
    doubtful = word[0].islower() or wrapped or goes_on or first_step
    return _from_named(index, found, 0, doubtful)


def _is_something_else(found: re.Match[str]) -> bool:
    """A symbol, a cell of a table, a value or a range of questions."""
    text = found.string
    rest, opening = text[found.end() :], text[: found.start("number")].lstrip(" \t([")
    if re.match(r"\s*[=×+/^_]|[A-Z]\s*$", rest) or re.fullmatch(r"\w *\t.*", opening):
        return True
    if re.match(r"\.?\s*(?:-|to)\s*Q\.?\s*\d", text[found.end("number") :]):
        return True
    if opening in ("P", "Q") and found["number"].isdecimal() and not found["closed"]:
        return not found["close"] and not re.match(r"\s*$|\s+[A-Z(\[]", rest)
    return bool(found[SOLUTION]) and _is_a_value(found, rest)


def _is_a_value(found: re.Match[str], rest: str) -> bool:
    """ "Ans. 12" and "Solution: 3.5 kN" give a value; "Ans 12: (b)" is the answer to 12."""
    between = found.string[found.end(SOLUTION) : found.start("number")]
    if ":" in between:
        return True
    if found[SOLUTION].lower().rstrip(".") in ("ans", "answer"):
        alone = not rest.strip() and found[SOLUTION].lower() == "answer"
        return not (alone or (found["close"] and (rest.strip() or ":" in found["close"])))
    return not found["close"] and bool(re.match(r"\s*[a-z%°]", rest) or _UNIT_FOLLOWS.match(rest))


def _runs_on(previous: Row, row: Row) -> bool:
    """Whether the row only goes on with a sentence that the line above left open."""
    if row.after_blank or row.emphasised or ends_sentence(previous):
        return False
    return bool(
        re.search(
            r"\b(?:in|of|see|from|to|for|with|and|as|solve|repeat|rework)$", previous.words, re.I
        )
    )


def _inside(index: int, row: Row, start: int) -> Iterator[Candidate]:
    """Headings that a converter ran into the line before, or set beside another column."""
    if "Ans" in row.plain:
        for found in _NUMBER_AND_ANSWER.finditer(row.plain, start):
            if ANSWER_MARK.match(row.plain, found.end()) and re.search(
                r"^Ans\W*\(|^Ans:", row.plain[found.end() :]
            ):
                number = int(found["number"].translate(_MISREAD_DIGITS))
                yield Candidate(index, found.start(), found.end(), "n.", (number,), str(number))
    for hint in _WORD_INSIDE.finditer(row.plain, start):
        found_inside = _NAMED_INSIDE.match(row.plain, hint.start())
        before = row.plain[max(0, hint.start() - 12) : hint.start()]
        if not found_inside or not row.plain[: hint.start()].strip():
            continue
        set_off = before.endswith(("  ", "\t")) or (hint[0][:3].isupper() and hint[0][1] != ".")
        if set_off and not _REFERENCE_GOES_ON.match(row.plain, found_inside.end()):
            alone = hint[0][:3].isupper() and not row.plain[found_inside.end() :].strip()
            sure = alone and before.endswith(("  ", "\t"))
            yield _from_named(index, found_inside, found_inside.start(), doubtful=not sure)


def _from_named(index: int, found: re.Match[str], start: int, doubtful: bool) -> Candidate:
    family = next(name for name in _FAMILIES if found[name])
    number, label = number_and_label(found["number"])
    letter = (found["bracketed"] or found["closed"] or found["attached"] or "").lower()
    end = found.end()
    if found["bracketed"] or found["closed"]:  # the letter stays, as it may be that of a part
        end = max(found.start("bracketed") - 1, found.start("closed"))
    terse = len(found[family]) == 1
    return Candidate(index, start, end, family, number, label, True, doubtful, letter, terse)


def _lettered(index: int, row: Row) -> Candidate | None:
    """ "B2." is a question of section B, and "A2." either that or the answer to "Q2."."""
    if found := _SOLUTION_INITIAL.match(row.plain):
        number, label = number_and_label(found["number"])
        return Candidate(index, 0, found.end(), INITIAL, number, label, named=True, terse=True)
    found = _LETTER_AND_NUMBER.match(row.plain)
    if not found:
        return None
    number, label = (int(found["number"]),), found["letter"] + found["number"]
    return Candidate(index, 0, found.end(), LETTERED, number, label, named=True, terse=True)


def _bare(index: int, row: Row) -> Candidate | None:
    if circled := _CIRCLED.fullmatch(row.plain):
        value = int(unicodedata.numeric(circled[1]))
        return Candidate(index, 0, circled.end(), LONE, (value,), str(value))
    found = _BARE.match(row.plain)
    if not found or row.text.lstrip().startswith("$$"):
        return None
    rest = row.plain[found.end() :]
    family = None if re.match(r"\s*[=×+/^]", rest) else _bare_family(found, rest, row)
    if family is None:
        return None
    part = re.match(r"\s*\(?([a-h])\)", rest)
    letter = found["attached"] or (part[1] if part else "")
    number, label = number_and_label(found["number"])
    return Candidate(index, 0, found.end(), family, number, label, letter=letter)


def _bare_family(found: re.Match[str], rest: str, row: Row) -> str | None:
    printed, close = found["number"], found["close"].strip()
    if not printed.isdecimal():
        if found["open"] or printed.startswith("0.") or ("/" in printed and not row.emphasised):
            return None
        measures = _UNIT_FOLLOWS.match(rest) and not re.match(r"\s*\w+\s*=", rest)
        if (measures or re.match(r"\s*[-\d]", rest)) and not (close == "." or row.emphasised):
            return None
        return "n-n" if "-" in printed else "n.n"
    if found["sign"]:
        return "#n"
    if found["open"]:
        return "(n)" if rest.strip() else LONE
    if close:
        return "n)" if close == ")" else "n."
    if re.match(r" *\t\W*[^\W\d]", rest) or (row.emphasised and not re.match(r"\s*\d", rest)):
        return "n."
    opens_text = re.match(r"\s+(?:(?:[A-Z][a-z]+|An?) [a-z\d]|[A-Z][a-z]{3,}\b|\(a\))", rest)
    return "n" if opens_text else None


def number_and_label(printed: str) -> tuple[tuple[int, ...], str]:
    """Lettered problems, 3.C1 and on, sort after the numbered ones of their chapter."""
    if printed.lower() in _NUMBER_WORDS:
        printed = str(_NUMBER_WORDS.index(printed.lower()) + 1)
    if re.fullmatch("[IVX]+", printed):
        values = [_ROMAN_DIGITS[digit] for digit in printed]
        signed = (-a if a < b else a for a, b in pairwise([*values, 0]))
        return (sum(signed),), printed
    prefix = printed[0] if printed[0].isalpha() and printed[0] not in "lIO" else ""
    digits = printed[len(prefix) :].translate(_MISREAD_DIGITS).replace(" ", "").replace("--", "-")
    number = tuple(
        int(value) + _LETTER_OFFSET * bool(letters)
        for letters, value in re.findall(r"([A-Z]*)(\d+)", digits)
    )
    return number, prefix + (str(number[0]) if digits.isdecimal() else digits)
