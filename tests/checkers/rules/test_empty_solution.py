import pytest

from tests.checkers.rules.manuals import findings, solved

RULE = "empty-solution"


@pytest.mark.parametrize(("body", "line"), [("", 3), ("Given that\n", 4), ("**TODO**\n", 4)])
def test_faulty(body, line):
    (finding,) = findings(RULE, f"{solved(1)}Solution 2\n{body}{solved(3)}")
    assert (finding.problem, finding.severity, finding.at.span.line) == ("2", "warning", line)


@pytest.mark.parametrize(
    "body", ["Helical.\n", "![figure]()\n", "Ans: (b)\n", "Given that x = 2\n"]
)
def test_clean(body):
    assert not findings(RULE, f"{solved(1)}Solution 2\n{body}{solved(3)}")
