import pytest

from tests.checkers.rules.manuals import findings

RULE = "marks-total"
QUESTION = "Question 1\nDesign the bracket. {}\nSolution\n"


@pytest.mark.parametrize(
    ("carried", "scheme", "printed", "expected"),
    [
        ("", "Sketch\t2 marks\nLoads\t3 marks\nBolts\t4 marks\nTotal\t10 marks", "10", "9"),
        ("", "Sketch --- ½ mark\nLoads --- 1½ marks\n**TOTAL: 3 marks**", "3", "2"),
        ("[6 marks]", "Sketch [2M]\nLoads [3M]", "6", "5"),
    ],
)
def test_faulty(carried, scheme, printed, expected):
    (finding,) = findings(RULE, QUESTION.format(carried) + scheme)
    assert (finding.severity, finding.printed, finding.expected) == ("warning", printed, expected)


@pytest.mark.parametrize(
    ("carried", "scheme"),
    [
        ("[5 marks]", "Sketch\t2 marks\nLoads\t3 marks\nTotal\t5 marks"),
        ("[5 marks]", "Sketch [2M]\nLoads [3M]\n[5M]"),
        ("", "Sketch\t2 marks\nOR\nTable\t2 marks\nLoads\t3 marks\nTotal\t5 marks"),
        ("", "Sketch\t2 marks\nLoads\t3 rnks\nBolts\t1 mark\nTotal\t6 marks"),
        ("", "A 1 mark\nB 1 mark\nTotal 2 marks\nC 3 marks\nD 1 mark\nTotal 6 marks"),
        ("", "Dissolve the salt (2 M)\nDilute it (1 M)"),
    ],
    ids=["right", "unnamed total", "alternatives", "misread", "grand total", "molarity"],
)
def test_clean(carried, scheme):
    assert not findings(RULE, QUESTION.format(carried) + scheme)
