"""Lines that stand between problems: chapter titles, exam heads, "Solutions", common data."""

from __future__ import annotations

import re
from dataclasses import dataclass
from enum import Enum, auto

from ingest.structure.cues import has_equation
from ingest.structure.rows import Row


class Kind(Enum):
    CHAPTER = auto()  # a chapter or an exam: numbers may start again
    DIVISION = auto()  # "Part B", "Exercises"
    SOLUTIONS = auto()
    KEY = auto()
    ASIDE = auto()  # contents, instructions, references: numbered lists here are not problems
    SHARED = auto()
    RUNNING_HEAD = auto()  # printed again at the top of a page; it parts nothing


ANSWERING = (Kind.SOLUTIONS, Kind.KEY)


@dataclass(frozen=True, slots=True)
class Banner:
    kind: Kind
    title: str = ""
    start: int = 0
    end: int | None = None  # where text that is not the banner's resumes
    numbers: tuple[int, ...] = ()  # the questions that share the data

    @property
    def numbered(self) -> bool:
        """Whether its title is like "Chapter 3" or "Part B", rather than "Exercises"."""
        named = re.match(r"(?:part|section|group|exercise|quiz|task)\b", self.title, re.IGNORECASE)
        return bool(named or _CHAPTER.fullmatch(self.title))


_MAX_TITLE_WORDS = 12
_ORDINAL = r"(?:\d{1,3}|(?-i:[IVX]{1,5}|[A-H])|one|two|three|four|five|six|seven|eight|nine|ten)"
_CHAPTER = re.compile(
    r"(?P<word>chapter|unit|module|lesson|topic|paper|(?:mock |practice |class )?test(?: paper)?|"
    r"(?:problem |exercise )?set|tutorial(?: sheet)?|assignment|homework|worksheet|sheet|week|exam)"
    rf"[\s:#.-]*(?:no\.?\s*)?(?P<number>{_ORDINAL})\b(?![.,]\d)",
    re.IGNORECASE,
)
_CHAPTER_AMID_NOISE = re.compile(r"\b(?P<word>Chapter|CHAPTER)\s?-\s?(?P<number>\d{1,3})\b")
_EXAM = re.compile(
    r"\b(?:examinations?|exam|semester|sem|mid-?term|question paper|"
    r"(?:time|duration)(?: allowed)?\s*:\s*[\d.]+\s*(?:h|min)\w*|max(?:imum|\.)? marks)\b",
    re.IGNORECASE,
)
_DIVISION = re.compile(
    r"\[?(?:part|section|group)[\s:-]*(?-i:[A-H]|[IVX]{1,4}|\d)\b(?![.,]\d).*|"
    r"(?:(?:practice|review|additional|supplementary|unsolved|solved|worked|numerical|objective|"
    r"multiple[- ]choice|end[- ]of[- ]chapter|short[- ]answer|long[- ]answer)\s+)*(?:type )?"
    r"(?:problems|exercises|questions|examples|mcqs)(?: [\d.]+)?\s*:?",
    re.IGNORECASE,
)
_QUALIFIER = (
    r"(?:(?:detail\w*|worked|model|suggested|selected|full|complete|final|hints?|and|&|with)\s+)*"
)
_SOLUTIONS = re.compile(
    rf"{_QUALIFIER}(?:solutions|explanations|answers(?= (?:and|&|with))|model answers?|"
    r"(?:answers?'?s?'?|mark(?:ing)?) scheme|memorandum|solution (?:key|manual|set))"
    r"(?:\s*(?:(?:to|for|of|and|with)\b|[&:(-]).*)?",
    re.IGNORECASE,
)
_KEY = re.compile(
    rf"{_QUALIFIER}(?:answers?[ -]?(?:keys?|sheet|section)|answers|"
    r"keys?(?=\s*:?$| to)|correct answers)"
    r"(?:\s*(?:(?:to|for|of)\b|[:(-]).*)?",
    re.IGNORECASE,
)
_ANSWER_COLUMNS = re.compile(
    r"Q(?:ue\w*)?\.? ?No\.?(?:\t.*|[\w. ]{1,20})\banswers?\b.*\bmark", re.IGNORECASE
)
_ASIDE = re.compile(
    r"(?:(?:table of )?contents|index|references|bibliography|further reading|preface|syllabus|"
    r"glossary|about the authors?|list of (?:figures|tables|symbols)|acknowledge?ments?|"
    r"(?:data|formulae?) sheet\b.*|"
    r"(?:\w+ )?(?:objectives|outcomes|outline)|appendix(?: \w{1,3}\b.*)?)\s*:?|"
    r"(?:(?:general|important) )?instructions?(?: (?:to|for) (?:the )?\w+)?\s*(?::.*)?",
    re.IGNORECASE,
)
_QUESTION_WORD = r"(?:Q(?:ue(?:stion)?)?s?|problems?|exercises?|items?)\.?\s*(?:nos?\.?\s*)?"
_NUMBERS = (
    rf"\(?\s*(?:{_QUESTION_WORD})?\(?(?P<numbers>\d[\d.]*"
    rf"(?:\s*(?:,|&|-|and|to|through)\s*(?:{_QUESTION_WORD})?\d[\d.]*){{1,12}})\s*\)?"
)
_SHARED = re.compile(
    r"(?:(?:common|linked) ?(?:data|answer|statement)|statement|data|passage|paragraph|directions?|"
    r"comprehension|(?:use|read|refer to|consider) the (?:following|data|information|passage)"
    r"[a-z ]{0,40}?|the following [a-z ]{0,40}?)"
    rf"(?:\s*(?:for|linked|answer|common|data|type|to|questions?)\b)*[\s:]*{_NUMBERS}[\s:.-]*",
    re.IGNORECASE,
)
_SHARED_NUMBERS_FIRST = re.compile(
    rf"(?:for )?(?={_QUESTION_WORD}){_NUMBERS}[\s,]*(?:refer|relate|are based|are linked|use|share|"
    r"concern)[^.:]{0,80}[.:]?\s*",
    re.IGNORECASE,
)
_MARKS_NOTICE = re.compile(r"Q\.?\s*\d+.{0,24}\bcarr(?:y|ies)\b.{0,24}\bmarks?\b.{0,12}", re.I)
_SECTION_TITLE = re.compile(r"\d{1,2}(?:\.\d{1,2}){1,2}\s+[A-Z][^.?=]{2,70}")
_MAX_SECTION_TITLE_WORDS = 8
_OPENING_LENGTH = 100
_WORD = re.compile(r"(?<![a-z])[a-z]{1,4}")
# The first four letters of a word that each of the patterns above needs.
_BANNER_WORDS = frozenset(
    _WORD.findall(
        "chapter unit module lesson topic paper test set tutorial assignment homework worksheet "
        "sheet week exam semester sem mid midterm time duration marks part section group problems "
        "exercises questions mcqs solutions explanations answers memorandum key keys contents "
        "index references bibliography further preface syllabus glossary about list objectives "
        "outcomes outline "
        "acknowledgements appendix instructions common linked statement data passage paragraph "
        "directions comprehension following information q qs que items"
    )
)


def find_banner(row: Row) -> Banner | None:
    words = row.words
    if not _may_be_banner(words):
        return None
    indent = len(row.plain) - len(row.plain.lstrip())
    if shared := _SHARED.match(words) or _SHARED_NUMBERS_FIRST.match(words):
        numbers = (
            int(n.rstrip(".").split(".")[-1][:6])
            for n in re.findall(r"\d[\d.]*", shared["numbers"])
        )
        return Banner(Kind.SHARED, end=indent + shared.end(), numbers=tuple(numbers))
    if _ANSWER_COLUMNS.match(words):
        return Banner(Kind.SOLUTIONS)
    if _ASIDE.fullmatch(words) and words[0].isupper():
        return Banner(Kind.ASIDE, words)
    if _could_be_title(row) and (banner := _title_banner(" ".join(words.split()))):
        return banner
    if noisy := _CHAPTER_AMID_NOISE.search(row.plain):
        return Banner(Kind.CHAPTER, _chapter_title(noisy), noisy.start(), noisy.end())
    return None


def _may_be_banner(words: str) -> bool:
    """A quick test that spares most lines the patterns."""
    opening = set(_WORD.findall(words[:_OPENING_LENGTH].lower()))
    return not opening.isdisjoint(_BANNER_WORDS) or "Chapter" in words


def is_section_title(row: Row) -> bool:
    """A textbook's "4.2 Gear Trains", set off as a title."""
    words = row.words
    return (
        row.emphasised
        and len(words.split()) <= _MAX_SECTION_TITLE_WORDS
        and bool(_SECTION_TITLE.fullmatch(words))
    )


def is_filler(row: Row) -> bool:
    """A short line in capitals, such as "TWO MARKS", or a title that belongs to what follows."""
    words = row.words
    if has_equation(row) or len(words.split()) > _MAX_TITLE_WORDS:
        return False
    if row.text.startswith("#") or _MARKS_NOTICE.fullmatch(words):
        return True
    return words.isupper() and "$" not in row.text and bool(re.match(r"\W*[A-Z]{3}", words))


def _could_be_title(row: Row) -> bool:
    words = row.words
    return (
        bool(words)
        and len(words.split()) <= _MAX_TITLE_WORDS
        and not words[0].islower()
        and not has_equation(row)
        and (row.emphasised or not words.endswith((".", ",", "?")))
    )


def _title_banner(words: str) -> Banner | None:
    chapter = _CHAPTER.search(words)
    title = _chapter_title(chapter) if chapter else ""
    if _SOLUTIONS.fullmatch(words):
        return Banner(Kind.SOLUTIONS, title)
    if _KEY.fullmatch(words) and not re.search(r":\s*\S", words):
        return Banner(Kind.KEY, title)
    if chapter and chapter.start() == 0 and not re.match(r"\s+[a-z]", words[chapter.end() :]):
        rest = words[chapter.end() :].strip(" :-")
        kind = Kind.SOLUTIONS if _SOLUTIONS.fullmatch(rest) else Kind.CHAPTER
        return Banner(Kind.KEY if _KEY.fullmatch(rest) else kind, title)
    if _DIVISION.fullmatch(words) and not re.search(r"\b[a-z]+ [a-z]+ [a-z]+", words):
        return Banner(Kind.DIVISION, words.strip("[]: "))
    if _EXAM.search(words) and not re.search(r"\b[a-z]+ [a-z]+ [a-z]+|^\W*\w{0,2}\d+[.)]", words):
        return Banner(Kind.CHAPTER, "" if ":" in words else words)
    return None


def _chapter_title(found: re.Match[str]) -> str:
    return f"{found['word'].capitalize()} {found['number']}"
