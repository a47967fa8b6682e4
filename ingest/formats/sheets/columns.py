"""Which column holds what: by its heading, or as the user maps it."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import takewhile

from bank.errors import QbauditError

# A role and a heading, or a column's letter, for each --column option.
ColumnMap = tuple[tuple[str, str], ...]

# For each role its usual headings; where a sheet has several, the earlier one here is taken.
_HEADINGS = {
    "question": "question text|question statement|question stem|question wording"
    "|problem statement|problem text|question|questions|stem|statement|problem|prompt|ques"
    "|item text|frage|pregunta|enonce|enunciado",
    "label": "label|question no|question number|q no|qno|problem no|problem number|number|no"
    "|nr|#|q #|question #|s no|sl no|sr no|sno|serial no|question id|qid|id|q"
    "|question name|name|title",
    "section": "section|chapter|category|exam|paper",
    "passage": "passage|common data|shared data|shared statement",
    "options": "options|choices|alternatives|answer choices|answer options",
    "answer": "correct option|correct options|correct choice|correct answer|correct answers"
    "|right answer|answer key|correct|is correct|correct ans|answer|ans|key|answers|final answer"
    "|correct letter|numerical answer|numeric answer|antwort|respuesta|reponse|resposta",
    "answer-number": "answer index|correct index|answer number|correct option number",
    "answer-text": "answer text|correct answer text",
    "tolerance": "tolerance|margin",
    "unit": "unit|units|answer unit|einheit|unidad|unite",
    "solution": "solution|worked solution|detailed solution|solutions|working|explanation"
    "|answer explanation|explanations|answer description"
    "|model answer|rationale|general feedback|feedback|losung|solucion",
}
ROLES = tuple(_HEADINGS)
ANSWER_ROLES = ("answer", "answer-number", "answer-text")
# Failing those, a heading with such a word, unless it names something about the column.
_TELLING_WORDS = {
    "answer": re.compile(r"^(?:correct|right) (?:ans|opt|choice|resp)|\banswer key\b|^key answer"),
    "solution": re.compile(r"\b(?:solution|explanation|rationale|working)s?\b"),
    "question": re.compile(
        r"^(?:the |mcq )?question (?:title|description|body|content|english|en)$"
    ),
}
_ABOUT_A_COLUMN = re.compile(
    r"\b(?:image|img|video|url|link|file|id|type|by$|author|status|date|time|count|rate|page|marks?"
    r"|feedback|message|[a-h1-9])\b"
)
_ONE_OPTION = ("option", "choice", "option text", "choice text", "answer option", "answer")
_OPTION_NAME = re.compile(r"[a-z]|[1-9][0-9]?")
_OPTION = re.compile(
    r"(?:(?:answer )?(?:option|opt|op|choice|alternative)|answer|ans"
    r"|antwort|respuesta|opcion|reponse|choix|resposta|alternativa)"
    r" ?(?!(?<=\w)s$)([a-z]|[1-9][0-9]?)(?: text)?"
)
_ORDINALS = ("first", "second", "third", "fourth", "fifth", "sixth")
_FEWEST_OPTIONS = 3
_FLAG = re.compile(
    r"(?:is )?correct ?([a-h1-8])|(?:option|choice|answer) ?([a-h1-8]) (?:is )?correct"
)
_STEP = re.compile(r"(?:solution |working )?step ?[0-9]{1,2}")
_DISTRACTOR = re.compile(r"(?:distractor|(?:wrong|incorrect)(?: answer| option)?) ?[0-9]*")


@dataclass(slots=True)
class Layout:
    roles: dict[str, int] = field(default_factory=dict)
    options: dict[str, int] = field(default_factory=dict)  # by letter or number
    distractors: list[int] = field(default_factory=list)
    flags: dict[str, int] = field(default_factory=dict)  # a yes or no for each option
    steps: list[int] = field(default_factory=list)  # a solution in several columns
    one_option: int | None = None  # where each option has a row of its own
    header_rows: int = 1

    @property
    def is_bank(self) -> bool:
        known = (
            self.options
            or self.distractors
            or {*ANSWER_ROLES, "options", "solution"} & {*self.roles}
        )
        return "question" in self.roles and bool(known)

    @property
    def size(self) -> int:
        return len(self.roles) + len(self.options) + len(self.distractors)

    @property
    def key_role(self) -> str | None:
        return next((role for role in ANSWER_ROLES if role in self.roles), None)

    @property
    def key_column(self) -> int | None:
        return self.roles[self.key_role] if self.key_role else None

    def reads(self, column: int) -> bool:
        """Whether the column holds part of a question, other than its name."""
        content = (at for role, at in self.roles.items() if role not in ("section", "label"))
        return column in (*content, *self.options.values(), *self.distractors, *self.steps)


def parse_column_map(pairs: Iterable[str]) -> ColumnMap:
    """From "question=Stem" and the like."""
    mapped = []
    for item in pairs:
        role, _, heading = (part.strip() for part in item.partition("="))
        if not heading or not (role.lower() in ROLES or _OPTION_NAME.fullmatch(role.lower())):
            raise QbauditError(
                f"{item!r} is not ROLE=HEADING; a role is an option's letter or number, "
                f"or one of {', '.join(ROLES)}"
            )
        mapped.append((role.lower(), heading))
    return tuple(mapped)


def find_layout(cells: Sequence[str], mapped: ColumnMap) -> Layout | None:
    """The layout, if this row is a header that has every mapped column."""
    free = dict(enumerate(_options_numbered(list(map(_plain, cells)))))
    layout = Layout()
    for role, heading in mapped:
        column = _mapped_column(heading, cells)
        if column is None:
            return None
        free.pop(column, None)
        (layout.roles if role in ROLES else layout.options)[
            role if role in ROLES else role.upper()
        ] = column
    mapped_key = any(role in ANSWER_ROLES for role, _ in mapped)
    for role, headings in _HEADINGS.items():
        columns = (c for name in headings.split("|") for c, text in free.items() if text == name)
        taken = role in layout.roles or (mapped_key and role in ANSWER_ROLES)
        if not taken and (column := next(columns, None)) is not None:
            layout.roles[role] = column
            del free[column]
    _find_options(layout, free)
    _find_by_telling_words(layout, free)
    layout.steps = [column for column, text in free.items() if _STEP.fullmatch(text)]
    singles = (c for name in _ONE_OPTION for c, text in free.items() if text == name)
    layout.one_option = layout.roles.get("options", next(singles, None))
    return layout


def _options_numbered(headings: list[str]) -> list[str]:
    """ "Second option" is "option 2". So is the second "Option", or the gap beside "Options"."""
    numbered = []
    for heading in headings:
        first, _, rest = heading.partition(" ")
        is_ordinal = first in _ORDINALS and rest in ("option", "choice", "alternative")
        numbered.append(f"option {_ORDINALS.index(first) + 1}" if is_ordinal else heading)
    names = ("option", "options", "choice", "choices")
    start = next((at for at, heading in enumerate(headings) if heading in names), len(headings))
    span = list(takewhile(lambda heading: heading in (*names, ""), headings[start:]))
    is_closed = all(span) or start + len(span) < len(headings)  # not just empty columns at the end
    if is_closed and _FEWEST_OPTIONS <= len(span) <= len(_ORDINALS):
        numbered[start : start + len(span)] = [f"option {x}" for x in "abcdef"[: len(span)]]
    return numbered


def option_named(text: str) -> str | None:
    """The letter or number in "Option B", "opt2" or "choice_3"."""
    named = _OPTION.fullmatch(_words(text))
    return named[1].upper() if named else None


def _find_by_telling_words(layout: Layout, free: Mapping[int, str]) -> None:
    taken = {*layout.options.values(), *layout.distractors}
    for column, text in free.items():
        if column in taken or _ABOUT_A_COLUMN.search(text):
            continue
        role = next((role for role, word in _TELLING_WORDS.items() if word.search(text)), None)
        if role and not (layout.key_role if role == "answer" else role in layout.roles):
            layout.roles[role] = column


def _find_options(layout: Layout, free: Mapping[int, str]) -> None:
    bare = {"a", "b"} <= {*free.values()} or {"1", "2", "3"} <= {*free.values()}
    for column, text in free.items():
        if named := _OPTION.fullmatch(text):
            layout.options.setdefault(named[1].upper(), column)
        elif bare and re.fullmatch("[a-h1-8]", text):
            layout.options.setdefault(text.upper(), column)
        elif flag := _FLAG.fullmatch(text):
            layout.flags[(flag[1] or flag[2]).upper()] = column
        elif _DISTRACTOR.fullmatch(text):
            layout.distractors.append(column)
    layout.options = dict(sorted(layout.options.items(), key=lambda o: (len(o[0]), o[0])))


def _mapped_column(heading: str, cells: Sequence[str]) -> int | None:
    if letters := re.fullmatch(r"@([A-Za-z]{1,3})", heading):
        number = 0
        for letter in letters[1].upper():
            number = number * 26 + ord(letter) - ord("A") + 1
        return number - 1 if number <= len(cells) else None
    wanted = _words(heading)
    return next((column for column, cell in enumerate(cells) if _words(cell) == wanted), None)


def _words(heading: str) -> str:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", unicodedata.normalize("NFKD", heading[:200]))
    unaccented = "".join(c for c in spaced if not unicodedata.combining(c))
    return " ".join(re.findall(r"[^\W_]+|#", unaccented.casefold()))


def _plain(heading: str) -> str:
    """Without the hint that templates add, as in "Correct answer (A-D)"."""
    heading = heading[:200].replace("(s)", "")
    return _words(
        re.sub(r"(?<=\w{2})\s*\([^()]{2,}\)\W*$|(?<=\S\S|\s\d) [-–] .{3,}", "", heading, flags=re.S)
    )
