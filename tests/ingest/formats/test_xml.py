import html

import pytest

from ingest.formats import archive as archives
from ingest.formats.from_html import html_to_lines
from ingest.formats.questions import NotABankError
from tests.ingest.formats.files import archive, brief, problems, refusal, texts, transcript


def quiz(*questions):
    return '<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n' + "\n".join(questions) + "\n</quiz>"


def question(kind, text, rest="", name="Q1"):
    return (
        f'<question type="{kind}"><name><text>{name}</text></name>'
        f'<questiontext format="html"><text><![CDATA[{text}]]></text></questiontext>'
        f"{rest}</question>"
    )


def answer(text, fraction, rest=""):
    return f'<answer fraction="{fraction}"><text>{text}</text>{rest}</answer>'


UNIT = "<units><unit><multiplier>1</multiplier><unit_name>kN</unit_name></unit></units>"
PAIR = "<subquestion><text>N</text><answer><text>force</text></answer></subquestion>"


@pytest.mark.parametrize(
    ("kind", "rest", "options", "key"),
    [
        ("multichoice", answer("a", 50) + answer("b", 100), ["a", "b"], "B"),
        (
            "multichoice",
            "<single>false</single>" + answer("a", 70) + answer("b", -100) + answer("c", 30),
            ["a", "b", "c"],
            "A,C",
        ),
        ("truefalse", answer("true", 0) + answer("false", 100), ["true", "false"], "B"),
        ("numerical", answer("12", 100, "<tolerance>0.5</tolerance>") + UNIT, [], "12 ± 0.5 kN"),
        ("shortanswer", answer("Hook", 50) + answer("Hooke", 100), [], "Hooke"),
        ("matching", PAIR, [], "N → force"),
        ("essay", "", [], None),
    ],
)
def test_each_kind_of_moodle_question(tmp_path, kind, rest, options, key):
    (problem,) = problems(tmp_path, "q.xml", quiz(question(kind, "<p>Which?</p>", rest)))
    assert brief(problem) == ("1", "Which?", options, key)


def test_cloze(tmp_path):
    one = question("cloze", "Tin is a {1:MC:gas~=metal}.")
    two = question("cloze", "{1:NM:=4:0.1} and {1:SA:=five~%50%5}", name="Q2")
    assert list(map(brief, problems(tmp_path, "q.xml", quiz(one, two)))) == [
        ("1", "Tin is a _____.", ["gas", "metal"], "B"),
        ("2", "_____ and _____", [], "4 ± 0.1; five"),
    ]


def test_lines_point_into_the_file_and_names_may_repeat(tmp_path):
    feedback = (
        "<generalfeedback><text><![CDATA[<p>One</p>\n<p>2 + 2 = 4</p>]]></text></generalfeedback>"
    )
    names = ("Sum", "Sum", "Other")
    read = problems(
        tmp_path, "q.xml", quiz(*(question("essay", "Add.", feedback, n) for n in names))
    )
    assert [problem.label for problem in read] == ["Sum", "Sum (2)", "Other"]
    assert [(x.span.line, x.span.column) for x in read[0].solution][1] == (4, 3)


def test_a_key_that_is_not_read_is_reported(tmp_path):
    read = transcript(tmp_path, "q.xml", quiz(question("ddmarker", "Drag it.")))
    assert "'ddmarker'" in read.unread[0].cause


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_the_bytes_count_for_more_than_the_declaration(tmp_path, encoding):
    text = "\n" + quiz(question("essay", "Heat to 20 °C.", name="A&nbsp;b"))
    (problem,) = problems(tmp_path, "q.xml", text.encode(encoding))
    assert brief(problem)[:2] == ("A b", "Heat to 20 °C.")


@pytest.mark.parametrize(
    ("source", "lines"),
    [
        ("<p>a\n b<p>c<br>d", ["a b", "c", "d"]),
        (r"\( x^2 \) and \[y\]", ["$x^2$ and $$y$$"]),
        ("<table><tr><td><p>a</p><td>b<tr><td>1<td>2</table>", ["a\tb", "1\t2"]),
        ('<ol type="a"><li>x<li>y</ol>', ["(a) x", "(b) y"]),
        ("<b>Step</b> 1<b>2</b>5 <script>x = 1</script>", ["**Step** 125"]),
        ('<img class="equation_image" data-equation-content="a=b"><img>', ["$a=b$", "![figure]()"]),
        (
            "<math><mfrac> <mn>1</mn> <msup><mi>d</mi><mn>2</mn></msup> </mfrac><mo>=</mo>"
            "<mroot><mn>8</mn><mn>3</mn></mroot><mtext>&nbsp;mm</mtext></math>",
            [r"$\frac{1}{d^{2}}=\sqrt[3]{8}\text{ mm}$"],
        ),
        ("<div>" * 5000 + "deep", ["deep"]),
        ("<p>if a<b <!-- 1 = 2 --> then</p>", ["if a<b then"]),
    ],
    ids=range(9),
)
def test_html(source, lines):
    assert texts(html_to_lines(source, 1)) == lines


def item(response, conditions, title="Q1"):
    return (
        f'<item ident="{title}" title="{title}"><presentation><material>'
        '<mattext texttype="text/html">'
        f"{html.escape('<p>Which?</p>')}</mattext></material>{response}</presentation>"
        f"<resprocessing>{conditions}</resprocessing></item>"
    )


def scores(test, score="100", action="Set"):
    setting = f'<setvar action="{action}">{score}</setvar>'
    return f"<respcondition><conditionvar>{test}</conditionvar>{setting}</respcondition>"


def equal(value):
    return f"<varequal>{value}</varequal>"


def interop(*items):
    return (
        '<!DOCTYPE questestinterop SYSTEM "ims_qtiasiv1p2.dtd"><questestinterop>'
        f'<assessment title="Quiz"><section>{"".join(items)}</section></assessment>'
        "</questestinterop>"
    )


LABELS = (
    f'<response_label ident="i{x}"><material><mattext>{x}</mattext></material></response_label>'
    for x in "xyz"
)
CHOICE = f"<response_lid><render_choice>{''.join(LABELS)}</render_choice></response_lid>"
BLANK = "<response_str><render_fib/></response_str>"


@pytest.mark.parametrize(
    ("response", "conditions", "key"),
    [
        (CHOICE, scores(equal("ix"), "0") + scores(equal("iy")), "B"),
        (CHOICE, scores(equal("iz"), "SCORE.max"), "C"),
        (CHOICE, scores(f"<and>{equal('ix')}<not>{equal('iy')}</not>{equal('iz')}</and>"), "A,C"),
        (CHOICE, scores(equal("ix"), "1", "Add") + scores(equal("iy"), "2", "Add"), "A,B"),
        (BLANK, scores(f"<or>{equal(4)}<vargte>3.9</vargte><varlte>4.1</varlte></or>"), "4 ± 0.1"),
        (BLANK, scores("<vargt>2.9999999999999996</vargt><varlte>5</varlte>"), "3 to 5"),
        (BLANK, scores(equal("Hooke")), "Hooke"),
        (BLANK, "", None),
    ],
    ids=range(8),
)
def test_qti_keys_in_a_file_and_in_a_package(tmp_path, response, conditions, key):
    text = interop(item(response, conditions))
    package = archive(
        {"../../a.xml": text, "copy/a.xml.qti": text, "imsmanifest.xml": "<manifest/>"}
    )
    for name, content in (("q.xml", text), ("q.zip", package)):
        (problem,) = problems(tmp_path, name, content)
        assert (problem.section, problem.key) == ("Quiz", key)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["q.xml", "q.zip"]


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        (
            "a.xml",
            '<!DOCTYPE quiz [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><quiz>&b;</quiz>',
            "entity",
        ),
        ("a.xml", '<!DOCTYPE quiz [<!ENTITY a SYSTEM "other.txt">]><quiz>&a;</quiz>', "entity"),
        ("a.xml", "<quiz>" + "<a>" * 300, "nested at most 200"),
        ("a.xml", "<quiz>\n<question>\n</quiz>", "line 3 is not valid XML"),
        ("a.xml", "<assessmentItem/>", "export it as QTI 1.2"),
        ("a.zip", archive({"a.xml": interop()})[:-30], "damaged or cut short"),
        ("a.docx", b"\xd0\xcf\x11\xe0" + bytes(60), "password"),
        ("a.xls", b"\xd0\xcf\x11\xe0" + bytes(60), "save it as .xlsx"),
    ],
    ids=range(8),
)
def test_refusals_name_their_cause(tmp_path, name, content, cause):
    assert cause in refusal(tmp_path, name, content)


@pytest.mark.parametrize("member", ["a.xml", "word/document.xml", "xl/workbook.xml"])
def test_an_archive_that_expands_too_far(tmp_path, monkeypatch, member):
    monkeypatch.setattr(archives, "MAX_EXPANDED_BYTES", 2**20)
    content = archive({member: interop() + " " * 2**20})
    assert "at most 1 MB" in refusal(tmp_path, "a.zip", content)


@pytest.mark.parametrize(("name", "content"), [("a.xml", "<svg/>"), ("a.zip", archive({"a": "b"}))])
def test_other_content_is_no_bank(tmp_path, name, content):
    with pytest.raises(NotABankError):
        transcript(tmp_path, name, content)


def test_a_unit_whose_letters_mathml_parts(tmp_path):
    letters = "".join(f'<mi mathvariant="normal">{letter}</mi>' for letter in "kg")
    text = f"<text><![CDATA[<p><math><mn>6</mn>{letters}</math></p>]]></text>"
    question = (
        f'<question type="essay"><questiontext format="html">{text}</questiontext></question>'
    )
    (problem,) = problems(tmp_path, "a.xml", f"<quiz>{question}</quiz>")
    assert problem.statement[0].text == r"$6\text{kg}$"
