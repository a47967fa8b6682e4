import csv
import datetime
import io

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from bank.errors import QbauditError
from ingest.formats.sheets.columns import parse_column_map
from ingest.formats.sheets.workbook import write_workbook
from tests.ingest.formats.files import archive, brief, problems, refusal, texts, transcript

HEADER = ["Q. No.", "Question", "Option A", "Option B", "Correct Answer (A-D)", "Explanation"]
ROWS = [
    ["1", "Heat it by 2,5 °C; how much?", "5 J", "7 J", "B", "Q = 2 × 3,5\n= 7 J"],
    ["2", 'A 2" pipe holds?', "", "", "12 L", ""],
]
EXPECTED = [("1", ROWS[0][1], ["5 J", "7 J"], "B"), ("2", ROWS[1][1], [], "12 L")]


def delimited(rows, delimiter=",", ending="\r\n"):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue().replace("\r\n", ending)


def workbook(*sheets, formats=()):
    book = openpyxl.Workbook()
    book.active.append(["How to fill this in"])
    for number, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"Unit {number}")
        for row in rows:
            sheet.append(row)
        for cell, number_format in formats:
            sheet[cell].number_format = number_format
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


UNTIDY = [["Term test"], [], [f" {h.upper()}\xa0" for h in HEADER], ROWS[0], [""] * 6, ROWS[1]]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.csv", delimited([HEADER, *ROWS])),
        ("a.csv", delimited([HEADER, *ROWS], ending="\r")),
        ("a.CSV", ("sep=;\r\n" + delimited([HEADER, *ROWS], ";")).encode("cp1252")),
        ("a.txt", delimited([HEADER, *ROWS], "\t").encode("utf-16")),
        ("a.csv", delimited(UNTIDY).encode("utf-8-sig")),
        ("a.csv", delimited([HEADER, ROWS[0], HEADER, ROWS[1]])),
        ("a.xlsx", workbook(UNTIDY)),
        ("a.csv", workbook([HEADER, *ROWS])),
    ],
    ids=range(8),
)
def test_as_people_save_it(tmp_path, name, content):
    read = problems(tmp_path, name, content)
    assert list(map(brief, read)) == EXPECTED
    assert texts(read[0].solution) == ["Q = 2 × 3,5", "= 7 J"]


def test_lines_count_the_breaks_in_cells(tmp_path):
    first, second = problems(tmp_path, "a.csv", delimited([HEADER, *ROWS]))
    assert [line.span.line for line in (*first.solution, *second.statement)] == [2, 3, 4]


@pytest.mark.parametrize(
    ("text", "keys"),
    [
        ("question,a,b,c,answer\nx,5,6,7,2\ny,5,6,7,3", ["B", "C"]),
        ("question,a,b,c,answer\nx,5,6,7,0\ny,5,6,7,2", ["A", "C"]),
        ("question,a,b,c,answer\nx,3,2,1,3\ny,5,6,7,6", ["A", "B"]),
        ('question,a,b,c,answer\nx,oak,Tin,ash,tin\ny,5,6,7,"a, c"', ["B", "A,C"]),
        ("question,opt1,opt2,key\nx,oak,tin,B\ny,oak,tin,2", ["B", "2"]),
        ("question,choices,answer\nx,oak|tin,tin\ny,(a) oak (b) tin,a", ["B", "A"]),
        ("question,correct answer,wrong answer 1\nx,tin,oak", ["A"]),
        ("question,answer,tolerance,unit\nx,20,5%,kN\ny,−３,,", ["20 ± 1 kN", "−３"]),
    ],
)
def test_ways_to_give_the_key(tmp_path, text, keys):
    assert [problem.key for problem in problems(tmp_path, "a.csv", text)] == keys


def test_a_key_that_may_be_a_position_or_a_text_is_not_guessed(tmp_path):
    text = "question,a,b,answer\nx,2,1,1\n"
    assert "row 2: the key 1 may be" in refusal(tmp_path, "a.csv", text)
    for role, key in (("answer-number", "A"), ("answer-text", "B")):
        (problem,) = problems(tmp_path, "a.csv", text, parse_column_map([f"{role}=answer"]))
        assert problem.key == key


def test_options_typed_into_the_question(tmp_path):
    text = 'question,answer\n"Which is a metal?\n(a) oak\n(b) tin\n(c) ash\n(d) elm",b\n'
    (problem,) = problems(tmp_path, "a.csv", text)
    assert brief(problem) == ("1", "Which is a metal?", ["oak", "tin", "ash", "elm"], "B")


def test_mapped_columns(tmp_path):
    text = "Prova;;;\nEnunciado;Uma;Outra;Gabarito\nQual?;x;y;b\n"
    assert "--column question=" in refusal(tmp_path, "a.csv", text)
    mapped = parse_column_map(["question=enunciado", "A=@B", "b=Outra", "answer=Gabarito"])
    assert list(map(brief, problems(tmp_path, "a.csv", text, mapped))) == [
        ("1", "Qual?", ["x", "y"], "B")
    ]
    with pytest.raises(QbauditError, match="ROLE=HEADING"):
        parse_column_map(["stem=Text"])


def test_faulty_rows_are_named(tmp_path):
    read = transcript(tmp_path, "a.csv", "question,answer\nx,1\nIf so, why?,2\n")
    assert (len(read.problems), read.unread[0].cause[:6]) == (1, "line 3")
    assert "line 2: a quote" in refusal(tmp_path, "a.csv", 'question,answer\n"x,1\ny,2\n')


def test_cells_are_read_as_they_show(tmp_path):
    power = CellRichText("10", TextBlock(InlineFont(vertAlign="superscript"), "3"))
    rows = [["Question", "A", "B", "C", "D", "Answer"], ["x", 2.5, 0.125, 0.1 + 0.2, power, "A"]]
    content = workbook(rows, formats=[("B2", "0.00"), ("C2", "0%")])
    (problem,) = problems(tmp_path, "a.xlsx", content)
    assert brief(problem)[2] == ["2.50", "13%", "0.3", "10<sup>3</sup>"]


def test_dates_errors_and_unsaved_formulas_are_reported(tmp_path):
    rows = [
        ["Question", "Answer"],
        ["x", datetime.date(2020, 1, 2)],
        ["y", "#DIV/0!"],
        ["z", "=1+1"],
    ]
    read = transcript(tmp_path, "a.xlsx", workbook(rows))
    assert list(map(brief, read.problems)) == [("1", "z", [], None)]
    causes = " ".join(loss.cause for loss in read.unread)
    assert all(part in causes for part in ("B2 has been turned", "B3 shows #DIV/0!", "no saved"))


def test_each_sheet_is_a_section(tmp_path):
    read = problems(tmp_path, "a.xlsx", workbook([HEADER, ROWS[0]], [HEADER, ROWS[0]]))
    assert [(p.section, p.label, p.span.line) for p in read] == [
        ("Unit 1", "1", 2),
        ("Unit 2", "1", 2),
    ]


def test_a_workbook_with_entities_is_refused(tmp_path):
    content = archive({"xl/workbook.xml": '<!DOCTYPE a [<!ENTITY b "c">]><a/>'.encode("utf-16")})
    assert "entity" in refusal(tmp_path, "a.xlsx", content)


@pytest.mark.parametrize(
    "text",
    [
        "id,question_text,opt1,opt2,correct_opt,explanation_text\n1,Which?,5 J,7 J,opt2,E = 7 J",
        "Question,A,B,Correct response,Solution / Hint,Solution image\nWhich?,5 J,7 J,B,E = 7 J,x",
        "Question - max 95 characters,Answer 1 - short,Answer 2 - short,"
        "Correct answer(s) - at least one,Working\nWhich?,5 J,7 J,2,E = 7 J",
        "Question,Options,,Key,Working\n,A,B\nWhich?,5 J,7 J,B,E = 7 J",
        "No,Question,Option,Correct?,Working\n1,Which?,5 J,No,E = 7 J\n,,7 J,Yes,",
        "Question,Answer,Is correct,Working\nWhich?,5 J,0,E = 7 J\nWhich?,7 J,1,E = 7 J",
        "Question,Options,Answer,Working\nWhich?,a) 5 J,b,E = 7 J\n,b) 7 J,,",
        "Question,Answer 1,Answer 2,Working\nWhich?,5 J,*7 J,E = 7 J",
    ],
)
def test_other_layouts_of_a_sheet(tmp_path, text):
    (problem,) = problems(tmp_path, "a.csv", text)
    assert brief(problem)[:3] == ("1", "Which?", ["5 J", "7 J"])
    assert problem.answer.letters == (problem.options[1].letter,)
    assert texts(problem.solution) == ["E = 7 J"]


def test_questions_in_the_same_words_keep_their_own_options(tmp_path):
    text = "Question,Options,Answer\nWhich is least?,5|7,A\nWhich is least?,9|8,B"
    assert [brief(p)[2:] for p in problems(tmp_path, "a.csv", text)] == [
        (["5", "7"], "A"),
        (["9", "8"], "B"),
    ]


def test_an_exported_row_is_as_tall_as_its_text(tmp_path):
    read = problems(tmp_path, "a.csv", f"Question,Answer\nShort?,1\n{'long ' * 50},2")
    rows = openpyxl.load_workbook(io.BytesIO(write_workbook(read))).active.row_dimensions
    assert rows[3].height >= 4 * 15  # 250 characters in a column of 60


@pytest.mark.parametrize(
    "text",
    [
        "Question,First option,Second option,Third option,Answer\nx,5,6,7,B",
        "Question,Option,Option,Option,Answer\nx,5,6,7,B",
        "Question,Options,,,Answer\nx,5,6,7,B",
        "Question,Options,,,Answer\nx,5 | 6 | 7,,,B",
        "Question,Choice A,Correct A,Choice B,Correct B,Choice C,Correct C\nx,5,no,6,yes,7,no",
        "question,choices,answer\nx,\"['5', '6', '7']\",B",
        "Question,A,B,C,Answer\nx,5,6,7,B - 6",
    ],
)
def test_other_ways_to_give_options_and_key(tmp_path, text):
    assert list(map(brief, problems(tmp_path, "a.csv", text))) == [("1", "x", [*"567"], "B")]


@pytest.mark.parametrize(
    "text",
    [
        "Question,Step 1,Step 2,Answer\nx,a = 2,b = 3,3",
        'Question,Step-by-step solution,Answer\nx,"a = 2\nb = 3",3',
        'Problem,Model answer,Numerical answer\nx,"a = 2\nb = 3",3',
    ],
)
def test_other_headings_for_the_working(tmp_path, text):
    (problem,) = problems(tmp_path, "a.csv", text)
    assert (texts(problem.solution), problem.key) == (["a = 2", "b = 3"], "3")


UNKEYED = [["No.", "Question", "A", "B"], [1, "x", 5, 6], [2, "y", 7, 8]]


def test_keys_on_a_sheet_of_their_own(tmp_path):
    content = workbook(UNKEYED, [["No.", "Answer"], [2, "A"], [1, "B"]])
    assert [problem.key for problem in problems(tmp_path, "a.xlsx", content)] == ["B", "A"]


def test_a_sheet_of_keys_that_does_not_fit_is_reported(tmp_path):
    read = transcript(tmp_path, "a.xlsx", workbook(UNKEYED, [["No.", "Answer"], [3, "A"]]))
    assert [problem.key for problem in read.problems] == [None, None]
    assert "keys on sheet 'Unit 2' could not be matched" in read.unread[0].cause


@pytest.mark.parametrize(
    "header", ["Question;A;B;C;Solution", "Frage;Antwort A;Antwort B;Antwort C;Lösung"]
)
def test_a_solution_column_of_letters_is_the_key(tmp_path, header):
    (problem,) = problems(tmp_path, "a.csv", f"{header}\nx;5;6;7;b")
    assert (problem.answer.letters, len(problem.options), problem.solution) == (("B",), 3, None)
