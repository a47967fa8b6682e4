"""Running text, lists, tables and displayed maths, written out as Markdown."""

from __future__ import annotations

import re
from collections.abc import Callable

from bank.notation.alphabet import COMMANDS
from bank.source import Line, Span
from ingest.formats.latex import names
from ingest.formats.latex.lists import COUNTERS, ItemList, counted_list, in_form
from ingest.formats.latex.maths import inline_maths, maths_rows
from ingest.formats.latex.outline import Outline
from ingest.formats.latex.page import Page
from ingest.formats.latex.siunitx import UNKNOWN, read_quantity
from ingest.formats.latex.tokens import Kind, Token
from ingest.formats.latex.tree import DISPLAY, GROUP, INLINE, Block, Cursor, Item, words
from ingest.formats.questions import BLANK, FIGURE, one_line
from ingest.formats.runs import Style

Handler = Callable[[Token, Cursor], None]

_LIGATURES = {"---": "—", "--": "–", "``": "“", "''": "”", "~": " "}
_LIGATURE = re.compile("|".join(_LIGATURES))
_STYLES = {"textbf": Style.BOLD, "textsuperscript": Style.RAISED, "textsubscript": Style.LOWERED}
_COUNTED_LISTS = ("enumerate", "compactenum", "inparaenum", "tasks", "exercises", "problems")
_LISTS = (*_COUNTED_LISTS, "itemize", "description", "compactitem", "list", "subparts")
_REFERENCES = ("ref", "eqref", "cref", "Cref", "autoref")


class ProseWriter:
    def __init__(self, outline: Outline) -> None:
        self.outline = outline
        self.page = Page(outline)
        self.handlers: dict[str, Handler] = {
            **dict.fromkeys(names.HEADINGS, self._heading),
            **dict.fromkeys(names.UNITS, self._quantity),
            **dict.fromkeys(names.BREAKS, self._break),
            **dict.fromkeys(names.ACCENTS, self._accent),
            **dict.fromkeys((*names.COMPUTED, *_REFERENCES), self._unknown_value),
            **dict.fromkeys(_STYLES, self._styled),
            **dict.fromkeys(("item", "task", "subpart"), self._item),
            **dict.fromkeys(("includegraphics", names.FIGURE), self._figure),
            "ensuremath": self._maths,
            **dict.fromkeys(("setcounter", "addtocounter"), self._set_counter),
            **dict.fromkeys(("stepcounter", "refstepcounter"), self._step_counter),
            **dict.fromkeys(COUNTERS, self._show_counter),
            "underline": self._underline,
        }
        self.lists: list[ItemList] = []
        self._last_count = 0
        self._labels: dict[int, str] = {}  # as the document redefines them, by depth
        self._in_table = False

    def write(self, items: list[Item] | Cursor) -> None:
        cursor = items if isinstance(items, Cursor) else Cursor(items)
        for item in cursor:
            if isinstance(item, Block):
                self._block(item)
            elif item.kind is Kind.COMMAND:
                self._command(item, cursor)
            else:
                self._characters(item)

    def line_of(self, items: list[Item] | None, span: Span) -> Line:
        with self.page.aside() as lines:
            self.write(items or [])
        return one_line([line for line in lines if line.text], span)

    def environment(self, name: str, block: Block, cursor: Cursor) -> None:
        if name in _LISTS:
            self._list(name, cursor)
        elif block.name in names.TABLES:
            cursor.skip_settings(names.TABLES[block.name])
            outer, self._in_table = self._in_table, True
            self.write(cursor)
            self._in_table = outer
        elif name == names.ITEM_LABELS:
            setting = words(block.items)
            self._set_labels(int(setting[0]), setting[1:])
        elif name == "frame":
            cursor.optional()
            if isinstance(cursor.peek(), Block):
                self._heading(Token(Kind.COMMAND, "frametitle", block.span), cursor)
            self.write(cursor)
        else:
            cursor.optional()
            cursor.skip_settings(names.ENVIRONMENT_SETTINGS.get(name, 0))
            self.write(cursor)

    def _characters(self, token: Token) -> None:
        if token.is_text("&"):
            self.page.add("\t", token.span)
        elif token.kind is Kind.TEXT:
            self.page.add(_LIGATURE.sub(lambda found: _LIGATURES[found[0]], token.text), token.span)
        elif token.kind is Kind.NEWLINE and self.page.is_unfinished:
            self.page.add(" ", token.span)
        elif token.kind in (Kind.NEWLINE, Kind.PARAGRAPH) and not self._in_table:
            self.page.end_line()
            if token.kind is Kind.PARAGRAPH and self.outline.question is None:
                self.outline.target.append(Line("", token.span))
        else:
            self.page.add(" ", token.span)

    def _block(self, block: Block) -> None:
        cursor, name = Cursor(block.items), block.name.removesuffix("*")
        if name == GROUP:
            first = cursor.peek()
            is_bold = isinstance(first, Token) and first.is_command("bf", "bfseries")
            with self.page.styled(Style.BOLD if is_bold else self.page.style):
                self.write(cursor)
        elif name == INLINE:
            self._inline(block.items, block.span)
        elif name == DISPLAY or name in names.DISPLAYS:
            cursor.skip_settings(names.ENVIRONMENT_SETTINGS.get(name, 0))
            self._display(cursor)
        elif name == "minipage" and self._in_table:  # a cell, which the row goes on after
            self.environment(name, block, cursor)
        else:
            self.page.end_line()
            self.environment(name, block, cursor)
            self.page.end_line()

    def _inline(self, items: list[Item], span: Span) -> None:
        if text := inline_maths(items):
            self.page.add(f"${text}{'{}' if text.endswith(chr(92)) else ''}$", span)

    def _display(self, cursor: Cursor) -> None:
        self.page.end_line()
        rows = maths_rows(cursor)
        if len(rows) == 1:
            self.page.line(f"$${rows[0].text}$$", rows[0].span)
        elif rows:
            self.page.line("$$", rows[0].span)
            for row in rows:
                self.page.line(row.text, row.span)
            self.page.line("$$", rows[-1].span)

    def _command(self, token: Token, cursor: Cursor) -> None:
        """An unknown command leaves its arguments as text."""
        name = token.text
        if handler := self.handlers.get(name):
            handler(token, cursor)
        elif name in names.SETTINGS:
            cursor.skip_settings(names.SETTINGS[name])
            self.page.add(" " * (name == "hspace"), token.span)
        elif name in ("frac", "nicefrac", "sfrac", "sqrt"):
            groups = [cursor.group() for _ in range(1 if name == "sqrt" else 2)]
            self._inline([token, *(Block(GROUP, token.span, g or []) for g in groups)], token.span)
        elif name in names.SIGNS or name in COMMANDS:
            self.page.add(names.SIGNS.get(name, COMMANDS.get(name, "")), token.span)
        elif name.startswith("the") and self.outline.is_counter(name[3:]):
            self.page.add(str(self.outline.counts[name[3:]]), token.span)
        elif isinstance(after := cursor.peek(), Token) and after.is_text("["):
            cursor.optional()

    def _break(self, token: Token, cursor: Cursor) -> None:
        if token.text == "\\":
            cursor.take("*")
            if isinstance(after := cursor.peek(), Token) and after.is_text("["):
                cursor.optional()
        self.page.end_line()

    def _heading(self, token: Token, cursor: Cursor) -> None:
        starred = cursor.take("*")
        cursor.optional()
        title = self.line_of(cursor.group(), token.span).text.replace("**", "")
        self.page.end_line()
        if token.text in ("chapter", "section"):
            self.outline.heading(token.text, title, numbered=not starred)
        if title:
            self.page.line(f"{'#' * names.HEADINGS[token.text]} {title}", token.span)

    def _quantity(self, token: Token, cursor: Cursor) -> None:
        self.page.add(read_quantity(token.text, cursor, in_maths=False) or "", token.span)

    def _accent(self, token: Token, cursor: Cursor) -> None:
        after = cursor.peek()
        bare = isinstance(after, Token) and after.kind is Kind.TEXT
        text = words([next(cursor)] if bare else cursor.group()).replace("\\", "")
        marked = text[0] + names.ACCENTS[token.text] + text[1:] if text else token.text
        self.page.add(marked, token.span)

    def _unknown_value(self, token: Token, cursor: Cursor) -> None:
        cursor.group()
        self.page.add("(ref)" if token.text in _REFERENCES else UNKNOWN, token.span)

    def _styled(self, token: Token, cursor: Cursor) -> None:
        with self.page.styled(_STYLES[token.text]):
            self.write(cursor.group() or [])

    def _underline(self, token: Token, cursor: Cursor) -> None:
        line = self.line_of(cursor.group(), token.span)
        self.page.add(line.text or BLANK, line.span)

    def _maths(self, token: Token, cursor: Cursor) -> None:
        self._inline(cursor.group() or [], token.span)

    def _figure(self, token: Token, cursor: Cursor) -> None:
        if token.text == "includegraphics":
            cursor.skip_settings(1)
        self.page.end_line()
        self.page.line(FIGURE, token.span)

    def _list(self, name: str, cursor: Cursor) -> None:
        options = words(cursor.optional())
        cursor.skip_settings(names.ENVIRONMENT_SETTINGS.get(name, 0))
        if (
            name == "tasks"
            and isinstance(columns := cursor.peek(), Token)
            and columns.text[0] == "("
        ):
            next(cursor)
        depth = 1 if name == "tasks" else self._depth()  # tasks are lettered wherever they stand
        counted = counted_list(options, depth, self._last_count, self._labels.get(depth, ""))
        uncounted = ItemList("i." if name == "subparts" else "-")
        self.lists.append(counted if name in _COUNTED_LISTS else uncounted)
        self.write(cursor)
        closed = self.lists.pop()
        if not self.lists and name in _COUNTED_LISTS:
            self._last_count = closed.count

    def _depth(self) -> int:
        return sum(outer.pattern != "-" for outer in self.lists)

    def _set_labels(self, depth: int, label: str) -> None:
        """Within a list of that depth it holds for that list alone."""
        if self._depth() == depth + 1 and self.lists[-1].pattern != "-":
            self.lists[-1].pattern = counted_list("", depth, 0, label).pattern
        else:
            self._labels[depth] = label

    def _item(self, token: Token, cursor: Cursor) -> None:
        own = cursor.optional()
        if own is not None and token.text != "subpart":  # whose option is its marks
            self.page.label(self.line_of(own, token.span).text, token.span)
        else:
            self.page.label(self.lists[-1].next_label() if self.lists else "-", token.span)

    def _set_counter(self, token: Token, cursor: Cursor) -> None:
        counter, number = words(cursor.group()), words(cursor.group())
        if not re.fullmatch("-?[0-9]{1,6}", number):
            return
        adds = token.text == "addtocounter"
        if counter.startswith("enum") and self.lists:
            self.lists[-1].count = int(number) + adds * self.lists[-1].count
        else:
            self.outline.counts[counter] = int(number) + adds * self.outline.counts[counter]

    def _step_counter(self, _: Token, cursor: Cursor) -> None:
        counter = words(cursor.group())
        if counter.startswith("enum") and self.lists:
            self.lists[-1].count += 1
        else:
            self.outline.step(counter)

    def _show_counter(self, token: Token, cursor: Cursor) -> None:
        count = self.outline.counts[words(cursor.group())]
        self.page.add(in_form(count, COUNTERS[token.text]), token.span)
