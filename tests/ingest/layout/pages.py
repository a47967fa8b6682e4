"""Pages made by placing type by hand: every glyph is half an em wide."""

from bank.source import Box
from ingest.layout import page_to_lines
from ingest.page import Glyph, PageContent, Rule


def text(string, x, baseline, size=10, **style):
    return [
        Glyph(
            character,
            Box(left, baseline - 0.7 * size, left + size / 2, baseline),
            baseline,
            size,
            **style,
        )
        for place, character in enumerate(string)
        for left in [x + place * size / 2]
        if character != " "
    ]


def bar(x0, x1, y):
    return [Rule(Box(x0, y - 0.2, x1, y + 0.2))]


def post(x, top, bottom):
    return [Rule(Box(x - 0.2, top, x + 0.2, bottom))]


def page(*things, number=1, **fields):
    flat = [thing for group in things for thing in group]
    glyphs = tuple(thing for thing in flat if isinstance(thing, Glyph))
    rules = tuple(thing for thing in flat if isinstance(thing, Rule))
    return PageContent(number, 600, 800, glyphs, rules, **fields)


def lines(*things, **fields):
    return page_to_lines(page(*things, **fields))


def texts(*things, **fields):
    return [line.text for line in lines(*things, **fields)]
