import pytest

from tests.ingest.formats.files import archive, brief, problems, texts, transcript


def document(*blocks, numbering="", styles=""):
    return archive(
        {
            "word/document.xml": f"<w:document><w:body>{''.join(blocks)}</w:body></w:document>",
            "word/numbering.xml": f"<w:numbering>{numbering}</w:numbering>",
            "word/styles.xml": f"<w:styles>{styles}</w:styles>",
        }
    )


def run(text, properties=""):
    return f"<w:r><w:rPr>{properties}</w:rPr><w:t>{text}</w:t></w:r>"


def paragraph(*content, properties=""):
    runs = "".join(piece if piece.startswith("<") else run(piece) for piece in content)
    return f"<w:p><w:pPr>{properties}</w:pPr>{runs}</w:p>"


def listed(text, level=0, number=1):
    numbering = f'<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="{number}"/></w:numPr>'
    return paragraph(text, properties=numbering)


def table(*rows):
    cells = ("".join(f"<w:tc>{paragraph(cell)}</w:tc>" for cell in row) for row in rows)
    return "<w:tbl>" + "".join(f"<w:tr>{row}</w:tr>" for row in cells) + "</w:tbl>"


def m(tag, *content):
    inner = "".join(c if c.startswith("<") else f"<m:r><m:t>{c}</m:t></m:r>" for c in content)
    return f"<m:{tag}>{inner}</m:{tag}>"


def lines(folder, *blocks, **parts):
    return list(filter(None, texts(transcript(folder, "a.docx", document(*blocks, **parts)).lines)))


@pytest.mark.parametrize(
    ("equation", "latex"),
    [
        (m("f", m("num", "𝑃"), m("den", "2A")), r"\frac{P}{2A}"),
        (m("sSubSup", m("e", "d"), m("sub", "o"), m("sup", "4")), "d_{o}^{4}"),
        (m("rad", m("deg", "3"), m("e", "8")), r"\sqrt[3]{8}"),
        (
            m("d", '<m:dPr><m:begChr m:val="["/><m:endChr m:val="]"/></m:dPr>', m("e", "a+b")),
            "[a+b]",
        ),
        (m("sSup", m("e", m("d", m("e", "1+x"))), m("sup", "2")), "(1+x)^{2}"),
        (m("func", m("fName", "sin"), m("e", "30°")), r"\sin 30°"),
        (m("nary", m("sub", "0"), m("sup", "L"), m("e", "x")), "∫_{0}^{L} x"),
        (m("acc", '<m:accPr><m:chr m:val="\u0307"/></m:accPr>', m("e", "m")), r"\dot{m}"),
        ("σ=60 MPa", r"σ=60\text{ MPa}"),
        ("a=1\u2003b=2", r"a=1 \quad b=2"),
        ("5% {a}", r"5\% \{a\}"),
    ],
    ids=range(11),
)
def test_equations(tmp_path, equation, latex):
    assert lines(tmp_path, paragraph("So ", m("oMath", equation))) == [f"So ${latex}$"]


def test_a_stack_of_equations_is_a_line_each(tmp_path):
    stack = m("oMathPara", m("oMath", m("eqArr", m("e", "a&amp;=2+3"), m("e", "&amp;=5"))))
    assert lines(tmp_path, paragraph(stack)) == ["$$a=2+3$$", "$$=5$$"]


def test_scripts_symbols_and_tracked_changes(tmp_path):
    changed = f"<w:del>{run('7')}</w:del><w:ins>{run('9')}</w:ins>"
    sigma = '<w:r><w:sym w:font="Symbol" w:char="F073"/></w:r>'
    raised = run("2", '<w:vertAlign w:val="superscript"/>')
    text = paragraph(run("Answer", "<w:b/>"), " ", sigma, " = ", changed, " N/mm", raised)
    assert lines(tmp_path, text) == ["**Answer** σ = 9 N/mm<sup>2</sup>"]


NUMBERING = """
<w:abstractNum w:abstractNumId="0">
  <w:lvl w:ilvl="0"><w:start w:val="4"/><w:numFmt w:val="decimal"/><w:lvlText w:val="Q%1."/></w:lvl>
  <w:lvl w:ilvl="1"><w:numFmt w:val="lowerLetter"/><w:lvlText w:val="(%2)"/></w:lvl>
</w:abstractNum>
<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>
<w:num w:numId="2"><w:abstractNumId w:val="0"/>
  <w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/></w:lvlOverride></w:num>
"""


def test_automatic_numbering_gives_labels_and_options(tmp_path):
    options = [listed(text, 1) for text in ("oak", "tin", "ash", "elm")]
    blocks = [listed("Which is a metal?"), *options, paragraph("Answer: (b)")]
    content = document(*blocks, *blocks, numbering=NUMBERING)
    assert list(map(brief, problems(tmp_path, "a.docx", content))) == [
        (label, "Which is a metal?", ["oak", "tin", "ash", "elm"], "B") for label in "45"
    ]


def test_numbering_by_style_and_a_restart(tmp_path):
    styles = (
        '<w:style w:styleId="Base"><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr></w:style>'
        '<w:style w:styleId="Ask"><w:basedOn w:val="Base"/></w:style>'
    )
    blocks = [
        paragraph("a", properties='<w:pStyle w:val="Ask"/>'),
        listed("b", 0, 2),
        listed("c", 0, 2),
    ]
    assert lines(tmp_path, *blocks, numbering=NUMBERING, styles=styles) == [
        "Q4. a",
        "Q1. b",
        "Q2. c",
    ]


def test_tables(tmp_path):
    assert lines(tmp_path, table(["d", "20 mm"], ["L", "3 m"])) == ["d\t20 mm", "L\t3 m"]
    bank = table(["No", "Question", "A", "B", "Answer"], ["7", "Metal?", "oak", "tin", "B"])
    read = problems(tmp_path, "a.docx", document(paragraph("Term test"), bank))
    assert list(map(brief, read)) == [("7", "Metal?", ["oak", "tin"], "B")]


def test_an_old_equation_is_reported_and_its_line_doubted(tmp_path):
    old = '<w:r><w:object><o:OLEObject ProgID="Equation.DSMT4"/></w:object></w:r>'
    read = transcript(tmp_path, "a.docx", document(paragraph("Then 2 × ", old, " = 9")))
    assert read.lines[0].doubt
    (loss,) = read.unread
    assert loss.cause.startswith("1 equation is an old embedded object")
    assert "'Then 2 ×'" in loss.cause


def test_a_row_of_further_terms_joins_the_row_above(tmp_path):
    stack = m("oMath", m("eqArr", m("e", "s=2"), m("e", "+3"), m("e", "=5")))
    assert lines(tmp_path, paragraph(stack)) == ["$s=2 +3$", "$=5$"]


def test_a_ticked_box_as_a_bullet_is_kept(tmp_path):
    numbering = (
        '<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:numFmt w:val="bullet"/>'
        '<w:lvlText w:val="☒"/></w:lvl></w:abstractNum>'
        '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>'
    )
    assert lines(tmp_path, listed("9 m"), numbering=numbering) == ["☒ 9 m"]


def test_a_power_that_is_only_moved_off_the_line(tmp_path):
    raised = '<w:position w:val="8"/>'
    assert lines(tmp_path, paragraph("1.5", run("2", raised))) == ["1.5<sup>2</sup>"]
    assert lines(tmp_path, paragraph(run("1.5", raised), run("2", raised))) == ["1.52"]


def test_lines_of_working_saved_as_a_matrix(tmp_path):
    rows = m("mr", m("e", "s"), m("e", "=2+3")), m("mr", m("e", ""), m("e", "=5"))
    assert lines(tmp_path, paragraph(m("oMath", m("m", *rows)))) == ["$s =2+3$", "$=5$"]


def test_a_table_with_the_options_in_the_questions_cell(tmp_path):
    content = document(table(["No.", "Question", "Answer"], ["4", "Least? (a) 5 (b) 3 (c) 8", "b"]))
    assert list(map(brief, problems(tmp_path, "a.docx", content))) == [
        ("4", "Least?", ["5", "3", "8"], "B")
    ]


def test_a_table_of_worked_problems_keeps_its_doubts(tmp_path):
    old_equation = '<w:fldSimple w:instr="EQ \\f(1,2)"/>'
    content = document(
        table(["Question", "Solution"], ["Add.", "2 + 3 = 5"], ["Halve.", old_equation])
    )
    first, second = problems(tmp_path, "a.docx", content)
    assert (texts(first.solution), first.solution[0].doubt) == (["2 + 3 = 5"], None)
    assert "could not be read" in second.solution[0].doubt
