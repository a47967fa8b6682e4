import re

from PIL import Image

from bank.source import Box
from ingest.layout import draw_structure
from tests.ingest.layout.pages import bar, lines, page, text, texts
from tests.ingest.typeset import transcript

PROSE = "A steel rod hangs from the roof and carries a weight at its lower end. " * 3


def numbers(read):
    return [int(match[1]) for line in read if (match := re.match(r"(\d+)\. ", line))]


def questions(first, last):
    return "".join(f"{n}\\. {PROSE}\n\n" for n in range(first, last + 1))


def test_columns_are_read_one_after_another_under_their_title():
    columns = "#colbreak()".join(questions(n, n + 1) for n in (1, 3, 5))
    read = transcript(f"#align(center)[Rods and springs]\n#columns(3)[{columns}]")
    assert read[0] == "Rods and springs"
    assert numbers(read) == [1, 2, 3, 4, 5, 6]


def test_columns_of_short_questions_on_shared_baselines():
    short = [
        f"{n}\\. Find the torque. \\ (a) 2 N m, clockwise \\ (b) 3 N m\n\n" for n in range(1, 7)
    ]
    source = f"#columns(2)[{''.join(short[:3])} #colbreak() {''.join(short[3:])}]"
    assert numbers(transcript(source)) == [1, 2, 3, 4, 5, 6]


def test_a_second_column_that_runs_out():
    read = transcript(
        f"#columns(2)[{questions(1, 3)} #colbreak() 4\\. Find the stress in the rod.]"
    )
    assert numbers(read) == [1, 2, 3, 4]


def test_a_grid_of_long_options_is_not_two_columns():
    cells = ", ".join(
        f"[({letter}) the rod gets a little longer under its load]" for letter in "abcd"
    )
    read = transcript(f"1\\. Which? #grid(columns: (1fr, 1fr), row-gutter: 1em, {cells})\n\n" * 3)
    assert re.findall(r"\((\w)\)", " ".join(read)) == list("abcd" * 3)


def test_paired_equations_share_their_line():
    rows = [
        text(f"a = {n} × 20 + 400 + 10", 60, y) + text(f"b = {n} × 30 + 500 + 10", 320, y)
        for n, y in enumerate(range(100, 200, 20))
    ]
    assert texts(*rows)[0] == "a = 0 × 20 + 400 + 10\tb = 0 × 30 + 500 + 10"


def test_two_workings_side_by_side_each_keep_their_chain():
    left = text("a = 2 × 20 + 400", 60, 100) + text("= 440", 70, 115)
    right = text("b = 3 × 30 + 500", 320, 100) + text("= 590", 330, 115)
    assert texts(left, right) == ["a = 2 × 20 + 400", "= 440", "b = 3 × 30 + 500", "= 590"]


def test_a_ruled_table_keeps_empty_and_wrapped_cells():
    source = r"#table(columns: 4, [Question \ number], [1], [2], [3], [Key], [B], [], [4 to 5])"
    assert transcript(source) == ["Question number\t1\t2\t3", "Key\tB\t\t4 to 5"]


def test_a_question_in_a_cell_starts_with_its_number_and_keeps_an_inner_table_in_place():
    body = r"The loads on the bridge beam are these. #table(columns: 2, [P], [4]) Find M."
    assert transcript(f"#table(columns: (auto, 1fr), align(horizon)[Q.7], [{body}])") == [
        "Q.7\tThe loads on the bridge beam are these.",
        "P\t4",
        "Find M.",
    ]


def test_a_shaded_box_and_a_watermark_leave_the_text_alone():
    source = """#set page(background: rotate(-40deg, text(60pt, fill: silver)[DRAFT]))
    #rect(radius: 6pt, fill: aqua, stroke: blue, inset: 1em)[The force is $ F = 3/4 $]"""
    assert transcript(source) == ["The force is", r"$F = \frac{3}{4}$"]


def test_labels_go_with_their_figure_but_options_beside_it_do_not():
    statement = text("Find the tension in the cable that holds the boom.", 60, 100)
    labels = text("40 kN", 150, 150) + text("B", 254, 190)
    options = text("(A)  12 kN", 60, 212) + text("(B)  15 kN", 160, 212)
    assert texts(statement, labels, options, figures=(Box(120, 115, 250, 200),)) == [
        "Find the tension in the cable that holds the boom.",
        "![figure]()",
        "(A)\t12 kN\t(B)\t15 kN",
    ]


def test_a_figure_beside_a_paragraph_follows_it():
    paragraph = [text("the boom is pinned at its foot", 60, y) for y in range(100, 160, 12)]
    read = texts(*paragraph, text("Solution", 60, 200), figures=(Box(300, 90, 400, 130),))
    assert read[-2:] == ["![figure]()", "Solution"]


def test_illegible_writing_is_a_line_in_doubt_and_taints_the_line_it_touches():
    boxes = (Box(125, 90, 160, 102), Box(60, 200, 300, 260))
    read = lines(text("Find x.", 60, 60), text("x = 4 +", 85, 100), illegible=boxes)
    assert [(line.text, bool(line.doubt)) for line in read] == [
        ("Find x.", False),
        ("x = 4 +", True),
        ("[illegible]", True),
    ]


def test_an_empty_page_has_no_lines():
    assert lines() == ()
    assert lines(bar(10, 500, 40)) == ()


def test_the_structure_is_drawn_on_a_copy_where_the_line_stands():
    blank = Image.new("L", (1200, 1600), 255)
    drawn = draw_structure(blank, page(text("x = 4", 100, 100)))
    assert drawn.getpixel((220, 186)) == (0, 0, 255)
    assert blank.getextrema() == (255, 255)
