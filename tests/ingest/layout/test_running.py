from ingest.layout import drop_running_lines
from tests.ingest.layout.pages import lines, text

BODIES = ["a rod is pulled", "a beam is bent", "a shaft is twisted", "a strut is pushed"]


def kept(top, bottom, **style):
    """What is left of four pages, given each page's first and last line."""
    pages = [
        lines(
            text(top(number), 60, 40, **style),
            text(body, 60, 100, **style),
            text(bottom(number), 60, 770, **style),
            number=number,
        )
        for number, body in enumerate(BODIES, start=1)
    ]
    return [line.text for line in drop_running_lines(pages)]


def test_heads_and_page_numbers_go():
    assert kept(lambda n: f"Chapter 2 Rods {n + 40}", lambda n: f"Page {n} of 4") == BODIES


def test_a_head_that_occurs_once_goes_if_it_stands_where_the_others_do():
    assert kept(lambda n: "Struts" if n == 4 else "Rods and beams", str) == BODIES


def test_a_head_misread_on_a_scan_still_goes():
    heads = ["Strength of Materials", "Strength of Materia1s", "Strenqth of Materials"] * 2
    assert kept(heads.__getitem__, str, confidence=0.9) == BODIES


def test_one_problem_to_a_page_keeps_its_heading_and_its_answer():
    read = kept(lambda n: f"PROBLEM 3.{n}", lambda n: f"Answer: {n} MPa", confidence=0.9)
    assert read[:3] == ["PROBLEM 3.1", BODIES[0], "Answer: 1 MPa"]
    assert len(read) == 12


def test_a_single_page_loses_only_its_number():
    page = lines(text("Rods", 60, 40), text("x = 4", 60, 100), text("17", 300, 770))
    assert [line.text for line in drop_running_lines([page])] == ["Rods", "x = 4"]
