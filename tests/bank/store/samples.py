from bank.answers import parse_answer
from bank.model import Binding, Dismissal, Document, Option, Problem, SharedData
from bank.source import Box, Line, Reading, Span, Unread
from bank.store import read_bank


def lines(*texts):
    return tuple(Line(text, Span(number)) for number, text in enumerate(texts, 1))


def problem(label, statement=None, solution=("x = 2 × 3", "= 6", "So it is six."), answer="6"):
    return Problem(
        label,
        Span(1),
        statement=lines(statement or f"Question {label}: what is twice three?"),
        solution=lines(*solution),
        answer=parse_answer(Line(answer, Span(9))),
    )


def book(*problems, source="book.md", unread=()):
    return Document(source, problems, unread)


def scanned_book():
    """Every field of the model, as a scan would fill it."""
    box = Box(72.0, 100.5, 300.25, 112.0)
    place = Span(page=3, box=box)
    readings = (
        Reading(4, 6, box, 0.97, "12"),
        Reading(9, 10, box, 0.5),
        Reading(13, 15, box, 0.99),
    )
    shared = SharedData(("5.10", "5.11"), (Line("A beam spans 4 m.", place),))
    first = Problem(
        "5.10",
        place,
        "Chapter 5",
        (Line("(a) Find $M$: the moment", place, part="a"),),
        (Option("A", Line("No", place)), Option("B", Line("48 kN·m", place))),
        parse_answer(Line("(B)", Span(page=1, file="key.pdf")), "AB"),
        (Line("M = 12 × 4 = 48", place, readings, 0.9, "a smudge"), Line("\tin a table\t", place)),
        shared,
        (place,),
        dismissed=(Dismissal("arithmetic", "Rounded on purpose.", "48"),),
        binding=Binding(expression="P*L", inputs=(("P", "12 kN"), ("L", "4 m")), unit="kN m"),
    )
    second = Problem("5.11", place, "Chapter 5", shared=shared, solution=())
    return Document("scan.pdf", (first, second), (Unread("scan.pdf", "blank", 9),), ("rapidocr",))


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


def load_bank(path):
    return tuple(read_bank(path))
